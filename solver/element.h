/* Element kernels. An element's integration points lie side by side in the lanes of one vector, or of two for
   the nine of a wedge15; spare lanes have no volume. Tensors are xx, yy, zz, xy, yz, xz with engineering
   shears.

   Creep conserves volume, so an element with too many volume constraints would lock. Its dilatation is
   therefore projected onto fewer modes: onto the mean, or for a wedge15 onto a linear field. Hex20 needs
   nothing at 2x2x2 points. */
#ifndef SOLDERLIFE_SOLVER_ELEMENT_H
#define SOLDERLIFE_SOLVER_ELEMENT_H

#include "core/vectorise.h"
#include "mesh/mesh.h"

enum { LANE_COUNT = 8, BLOCK_LIMIT = 2, ELEMENT_UNKNOWN_LIMIT = 3 * SHAPE_NODE_LIMIT };

typedef double lanes __attribute__((vector_size(LANE_COUNT * sizeof(double)), aligned(sizeof(double))));

/* Component c of point p is at[p / LANE_COUNT][c][p % LANE_COUNT]. */
typedef struct {
    lanes at[BLOCK_LIMIT][6];
} point_tensors;

typedef struct {
    const int *nodes;
    int node_count, point_count, block_count;
    int mode_count; /* of the dilatation; 0 leaves it as it is */
    int part;
    int first_point;        /* in the arrays of inelastic points; -1 for an elastic element */
    const lanes *volumes;   /* [block], mm3 */
    const lanes *gradients; /* [block][node][axis], 1/mm */
    const lanes *modes;     /* [mode][block], orthonormal under `volumes` */
} element;

/* How many vectors element_prepare needs for its geometry. */
size_t element_storage(shape_kind kind);

/* `incompressible` asks for the projection in the shapes where it is optional, tet10 and wedge15. */
void element_prepare(shape_cache *shapes, const mesh *m, int index, bool incompressible, lanes *storage,
                     element *e);

/* The symmetric stiffness matrix, of 3 node_count rows, for Hooke's matrix plus, if `shear` is not NULL, a
   deviatoric stiffness of shear[p] (that is 2G) at each point. */
void element_stiffness(const element *e, const double hooke[6][6], const double *shear, double *matrix);

ALWAYS_INLINE double lanes_sum(const lanes *v)
{
    return (((*v)[0] + (*v)[4]) + ((*v)[2] + (*v)[6])) + (((*v)[1] + (*v)[5]) + ((*v)[3] + (*v)[7]));
}

/* Replaces the trace by its projection. The operator is its own adjoint, so it serves for stresses too. */
ALWAYS_INLINE void element_project(const element *e, point_tensors *t)
{
    if (!e->mode_count) return;
    lanes trace[BLOCK_LIMIT] = {{0}}, change[BLOCK_LIMIT] = {{0}};
    for (int b = 0; b < e->block_count; b++) trace[b] = t->at[b][0] + t->at[b][1] + t->at[b][2];
    for (int k = 0; k < e->mode_count; k++) {
        const lanes *mode = e->modes + k * e->block_count;
        lanes product = {0};
        for (int b = 0; b < e->block_count; b++) product += e->volumes[b] * mode[b] * trace[b];
        const double amount = lanes_sum(&product);
        for (int b = 0; b < e->block_count; b++) change[b] += amount * mode[b];
    }
    for (int b = 0; b < e->block_count; b++)
        for (int i = 0; i < 3; i++) t->at[b][i] += (change[b] - trace[b]) * (1.0 / 3);
}

/* `displacement` has three numbers for each node of the mesh. */
ALWAYS_INLINE void element_strain(const element *e, const double *displacement, point_tensors *strain)
{
    const lanes *g = e->gradients;
    for (int b = 0; b < e->block_count; b++) {
        lanes xx = {0}, yy = {0}, zz = {0}, xy = {0}, yz = {0}, xz = {0};
        for (int a = 0; a < e->node_count; a++, g += 3) {
            const double *u = displacement + 3 * (size_t)e->nodes[a];
            xx += u[0] * g[0];
            yy += u[1] * g[1];
            zz += u[2] * g[2];
            xy += u[0] * g[1] + u[1] * g[0];
            yz += u[1] * g[2] + u[2] * g[1];
            xz += u[0] * g[2] + u[2] * g[0];
        }
        lanes *out = strain->at[b];
        out[0] = xx, out[1] = yy, out[2] = zz, out[3] = xy, out[4] = yz, out[5] = xz;
    }
    element_project(e, strain);
}

/* For a Hooke's matrix whose axes are the model's, so that normal and shear terms do not couple. */
ALWAYS_INLINE void element_stress(const element *e, const double hooke[6][6], const point_tensors *strain,
                                  point_tensors *stress)
{
    for (int b = 0; b < e->block_count; b++) {
        const lanes *in = strain->at[b];
        for (int i = 0; i < 3; i++) {
            stress->at[b][i] = hooke[i][0] * in[0] + hooke[i][1] * in[1] + hooke[i][2] * in[2];
            stress->at[b][3 + i] = hooke[3 + i][3 + i] * in[3 + i];
        }
    }
}

/* Adds the nodal forces of `stress`, which it overwrites. */
ALWAYS_INLINE void element_add_forces(const element *e, point_tensors *stress, double *forces)
{
    element_project(e, stress);
    const lanes *g = e->gradients;
    for (int b = 0; b < e->block_count; b++) {
        const lanes *s = stress->at[b], w = e->volumes[b];
        const lanes xx = w * s[0], yy = w * s[1], zz = w * s[2], xy = w * s[3], yz = w * s[4], xz = w * s[5];
        for (int a = 0; a < e->node_count; a++, g += 3) {
            double *f = forces + 3 * (size_t)e->nodes[a];
            const lanes x = xx * g[0] + xy * g[1] + xz * g[2];
            const lanes y = xy * g[0] + yy * g[1] + yz * g[2];
            const lanes z = xz * g[0] + yz * g[1] + zz * g[2];
            f[0] += lanes_sum(&x);
            f[1] += lanes_sum(&y);
            f[2] += lanes_sum(&z);
        }
    }
}

#endif
