/* Small meshes for tests: a block of cells, each one brick, two wedges or six tetrahedra. */
#ifndef SOLDERLIFE_TESTS_MESH_BLOCKS_H
#define SOLDERLIFE_TESTS_MESH_BLOCKS_H

#include "mesh/mesh.h"
#include "tests/support/check.h"

/* The corners that a node lies between, in Abaqus's numbering; a corner gives itself twice. */
static inline const int *edge_of(shape_kind kind, int node)
{
    static const int hex[12][2] = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6},
                                   {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}};
    static const int tet[6][2] = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};
    static const int wedge[9][2] = {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}};
    static const int own[8][2] = {{0, 0}, {1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}, {6, 6}, {7, 7}};
    const int corners = shape_of(kind)->corner_count;
    if (node < corners) return own[node];
    return corners == 8 ? hex[node - 8] : corners == 6 ? wedge[node - 6] : tet[node < 4 ? 0 : node - 4];
}

static inline int node_at(context *ctx, mesh *m, const double position[3])
{
    for (int node = 0; node < m->node_count; node++) {
        const double *own = mesh_position(m, node);
        if (fabs(own[0] - position[0]) + fabs(own[1] - position[1]) + fabs(own[2] - position[2]) < 1e-12)
            return node;
    }
    return mesh_add_node(ctx, m, position);
}

/* Fills the cube with its lowest corner at (x, y, z). A corner's digit has the bits 1, 2 and 4 for its axes.
 */
static inline void add_cube(context *ctx, mesh *m, shape_kind kind, const double low[3], double size)
{
    const shape *s = shape_of(kind);
    const char *corners = s->corner_count == 8   ? "01324576"
                          : s->corner_count == 6 ? "013457032476"
                                                 : "013703270267064704570517";
    for (; *corners; corners += s->corner_count) {
        int nodes[SHAPE_NODE_LIMIT];
        for (int a = 0; a < s->node_count; a++) {
            const int *ends = edge_of(kind, a);
            double position[3];
            for (int i = 0; i < 3; i++)
                position[i] =
                    low[i] + 0.5 * size * ((corners[ends[0]] >> i & 1) + (corners[ends[1]] >> i & 1));
            nodes[a] = node_at(ctx, m, position);
        }
        mesh_add_element(ctx, m, kind, nodes);
    }
}

/* The unit cube in n x n x n cells. */
static inline mesh unit_block(context *ctx, shape_kind kind, int n)
{
    mesh m = {0};
    for (int k = 0; k < n * n * n; k++) {
        const int x = k % n, y = k / n % n, z = k / (n * n);
        add_cube(ctx, &m, kind, (double[]){(double)x / n, (double)y / n, (double)z / n}, 1.0 / n);
    }
    return m;
}

static inline double volume_of(const mesh *m, const mesh_set *set)
{
    shape_cache cache = {0};
    double sum = 0, shares[SHAPE_POINT_LIMIT];
    for (int i = 0; i < (set ? set->count : m->element_count); i++)
        sum += mesh_point_volumes(&cache, m, set ? set->members[i] : i, shares);
    return sum;
}

#endif
