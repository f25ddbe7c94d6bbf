/* Between an element's lanes and the rows of the body's point arrays. */
#ifndef SOLDERLIFE_SOLVER_POINTS_H
#define SOLDERLIFE_SOLVER_POINTS_H

#include <math.h>
#include <string.h>

#include "solver/element.h"

#define ROOT_SIXTH 0.4082482904638630

/* How many lanes of a block hold points. */
ALWAYS_INLINE int points_in_block(const element *e, int block)
{
    const int left = e->point_count - block * LANE_COUNT;
    return left < LANE_COUNT ? left : LANE_COUNT;
}

ALWAYS_INLINE void points_store(const element *e, int block, const lanes *values, double *row)
{
    const int count = points_in_block(e, block);
    double *to = row + e->first_point + block * LANE_COUNT;
    if (count == LANE_COUNT)
        memcpy(to, values, sizeof *values);
    else
        memcpy(to, values, (size_t)count * sizeof(double));
}

/* Spare lanes are zero. */
ALWAYS_INLINE void points_load(const element *e, int block, const double *row, lanes *values)
{
    const int count = points_in_block(e, block);
    const double *from = row + e->first_point + block * LANE_COUNT;
    *values = (lanes){0};
    if (count == LANE_COUNT)
        memcpy(values, from, sizeof *values);
    else
        memcpy(values, from, (size_t)count * sizeof(double));
}

/* deviator_from_tensor, across the lanes, for a strain with engineering shears. */
ALWAYS_INLINE void points_deviator(const lanes t[6], lanes d[5])
{
    d[0] = (t[0] - t[1]) * M_SQRT1_2;
    d[1] = (2 * t[2] - t[0] - t[1]) * ROOT_SIXTH;
    for (int i = 0; i < 3; i++) d[2 + i] = t[3 + i] * M_SQRT1_2;
}

/* deviator_to_tensor, across the lanes, for a stress with its mean. */
ALWAYS_INLINE void points_tensor(const lanes d[5], const lanes *mean, lanes t[6])
{
    t[0] = *mean + d[0] * M_SQRT1_2 - d[1] * ROOT_SIXTH;
    t[1] = *mean - d[0] * M_SQRT1_2 - d[1] * ROOT_SIXTH;
    t[2] = *mean + d[1] * (2 * ROOT_SIXTH);
    for (int i = 0; i < 3; i++) t[3 + i] = d[2 + i] * M_SQRT1_2;
}

#endif
