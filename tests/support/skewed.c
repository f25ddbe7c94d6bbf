#include "tests/support/skewed.h"

#include <string.h>

/* The edges on which the mid-side nodes lie come from the faces. */
void add_skewed_element(context *ctx, mesh *m, shape_kind kind)
{
    static const double hex[8][3] = {{0, 0, 0},   {2, 0.1, 0},   {2.3, 1.2, 0.1}, {0, 1, -0.1},
                                     {0.1, 0, 1}, {1.9, 0, 1.2}, {2, 1, 0.9},     {-0.2, 1.1, 1}};
    static const int tet[4] = {0, 1, 3, 4}, wedge[6] = {0, 1, 3, 4, 5, 7};
    const shape *s = shape_of(kind);
    double positions[SHAPE_NODE_LIMIT][3] = {{0}};
    for (int a = 0; a < s->corner_count; a++)
        memcpy(positions[a],
               hex[s->corner_count == 8   ? a
                   : s->corner_count == 4 ? tet[a]
                                          : wedge[a]],
               sizeof hex[0]);
    for (const shape_face *f = s->faces; f < s->faces + s->face_count; f++)
        for (int i = f->corner_count; i < f->node_count; i++)
            for (int k = 0; k < 3; k++)
                positions[f->nodes[i]][k] = 0.5 * (positions[f->nodes[i - f->corner_count]][k] +
                                                   positions[f->nodes[(i + 1) % f->corner_count]][k]);
    int nodes[SHAPE_NODE_LIMIT] = {0};
    for (int a = 0; a < s->node_count; a++) nodes[a] = mesh_add_node(ctx, m, positions[a]);
    mesh_add_element(ctx, m, kind, nodes);
}
