#include "solver/element.h"

#include <gsl/gsl_cblas.h>
#include <math.h>
#include <string.h>

enum { MODE_LIMIT = 4 };

static int block_count(const shape *s)
{
    return (s->point_count + LANE_COUNT - 1) / LANE_COUNT;
}

static int mode_count(shape_kind kind, bool incompressible)
{
    switch (kind) {
    case SHAPE_HEX8:
    case SHAPE_WEDGE6:
        return 1;
    case SHAPE_TET10:
        return incompressible ? 1 : 0;
    case SHAPE_WEDGE15:
        return incompressible ? MODE_LIMIT : 0;
    default:
        return 0;
    }
}

size_t element_storage(shape_kind kind)
{
    const shape *s = shape_of(kind);
    return (size_t)block_count(s) * (size_t)(1 + 3 * s->node_count + mode_count(kind, true));
}

static double inner_product(const element *e, const lanes *a, const lanes *b)
{
    lanes product = {0};
    for (int block = 0; block < e->block_count; block++) product += e->volumes[block] * a[block] * b[block];
    return lanes_sum(&product);
}

/* Gram-Schmidt on 1, r, s and t. */
static void prepare_modes(const shape *s, const element *e, lanes *modes)
{
    for (int k = 0; k < e->mode_count; k++) {
        lanes *mode = modes + k * e->block_count;
        for (int p = 0; p < s->point_count; p++)
            mode[p / LANE_COUNT][p % LANE_COUNT] = k ? s->points[p][k - 1] : 1;
        for (const lanes *earlier = modes; earlier < mode; earlier += e->block_count) {
            const double overlap = inner_product(e, earlier, mode);
            for (int b = 0; b < e->block_count; b++) mode[b] -= overlap * earlier[b];
        }
        const double norm = sqrt(inner_product(e, mode, mode));
        for (int b = 0; b < e->block_count; b++) mode[b] /= norm;
    }
}

void element_prepare(shape_cache *shapes, const mesh *m, int index, bool incompressible, lanes *storage,
                     element *e)
{
    const shape_kind kind = m->shapes[index];
    const shape *s = shape_of(kind);
    const int blocks = block_count(s);
    lanes *volumes = storage, *gradients = volumes + blocks, *modes = gradients + 3 * s->node_count * blocks;
    *e = (element){.nodes = m->nodes + m->first[index],
                   .node_count = s->node_count,
                   .point_count = s->point_count,
                   .block_count = blocks,
                   .mode_count = mode_count(kind, incompressible),
                   .first_point = -1,
                   .volumes = volumes,
                   .gradients = gradients,
                   .modes = modes};
    double positions[ELEMENT_UNKNOWN_LIMIT], at_point[SHAPE_NODE_LIMIT][3];
    mesh_element_positions(m, index, positions);
    for (int p = 0; p < s->point_count; p++) {
        const int block = p / LANE_COUNT, lane = p % LANE_COUNT;
        volumes[block][lane] = s->weights[p] * shape_point_gradients(shapes, kind, positions, p, at_point);
        for (int a = 0; a < s->node_count; a++)
            for (int i = 0; i < 3; i++) gradients[(block * s->node_count + a) * 3 + i][lane] = at_point[a][i];
    }
    prepare_modes(s, e, modes);
}

/* The strain of a unit displacement of one node along one axis. */
ALWAYS_INLINE void unit_strain(const element *e, int node, int axis, point_tensors *strain)
{
    static const int component[3][3] = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};
    for (int b = 0; b < e->block_count; b++) {
        memset(strain->at[b], 0, sizeof strain->at[b]);
        for (int j = 0; j < 3; j++)
            strain->at[b][component[axis][j]] = e->gradients[(b * e->node_count + node) * 3 + j];
    }
    element_project(e, strain);
}

VECTORISED void element_stiffness(const element *e, const double hooke[6][6], const double *shear,
                                  double *matrix)
{
    const int size = 3 * e->node_count;
    point_tensors strains[ELEMENT_UNKNOWN_LIMIT], stresses[ELEMENT_UNKNOWN_LIMIT];
    lanes moduli[BLOCK_LIMIT] = {{0}};
    for (int p = 0; shear && p < e->point_count; p++) moduli[p / LANE_COUNT][p % LANE_COUNT] = shear[p];
    for (int k = 0; k < size; k++) {
        unit_strain(e, k / 3, k % 3, &strains[k]);
        element_stress(e, hooke, &strains[k], &stresses[k]);
        for (int b = 0; b < e->block_count; b++) {
            const lanes *strain = strains[k].at[b], mean = (strain[0] + strain[1] + strain[2]) * (1.0 / 3);
            lanes *stress = stresses[k].at[b];
            for (int i = 0; i < 3; i++) {
                stress[i] = e->volumes[b] * (stress[i] + moduli[b] * (strain[i] - mean));
                stress[3 + i] = e->volumes[b] * (stress[3 + i] + 0.5 * moduli[b] * strain[3 + i]);
            }
        }
    }
    const int stride = sizeof(point_tensors) / sizeof(double);
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, size, size, e->block_count * 6 * LANE_COUNT, 1,
                (const double *)strains, stride, (const double *)stresses, stride, 0, matrix, size);
}
