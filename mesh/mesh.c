#include "mesh/mesh.h"

#include <string.h>
#include <strings.h>

#include "core/memory.h"

int mesh_add_node(context *ctx, mesh *m, const double position[3])
{
    m->positions = memory_reserve(ctx, m->positions, (size_t)m->node_count + 1, 3 * sizeof(double));
    memcpy(m->positions + 3 * (size_t)m->node_count, position, 3 * sizeof(double));
    return m->node_count++;
}

int mesh_add_element(context *ctx, mesh *m, shape_kind kind, const int *nodes)
{
    const int element = m->element_count, count = shape_of(kind)->node_count;
    m->first = memory_reserve(ctx, m->first, (size_t)element + 2, sizeof(int));
    m->first[element + 1] = m->first[element] + count;
    m->nodes = memory_reserve(ctx, m->nodes, (size_t)m->first[element + 1], sizeof(int));
    memcpy(m->nodes + m->first[element], nodes, (size_t)count * sizeof(int));
    PUSH(ctx, m->shapes, m->element_count, kind);
    return element;
}

void mesh_release(context *ctx, mesh *m)
{
    const void *const arrays[] = {m->positions, m->shapes, m->first, m->nodes};
    for (int i = 0; i < COUNT_OF(arrays); i++) memory_release(ctx, arrays[i]);
    *m = (mesh){0};
}

const mesh_set *mesh_find_set(const mesh *m, const char *name, set_kind kind)
{
    /* Backwards, since a set that is being filled is usually the newest. */
    for (int i = m->set_count - 1; i >= 0; i--)
        if (m->sets[i].kind == kind && strcasecmp(m->sets[i].name, name) == 0) return &m->sets[i];
    return NULL;
}

void mesh_add_to_set(context *ctx, mesh *m, const char *name, set_kind kind, int member)
{
    const mesh_set *found = mesh_find_set(m, name, kind);
    const int index = found ? (int)(found - m->sets) : m->set_count;
    if (!found) PUSH(ctx, m->sets, m->set_count, (mesh_set){.name = string_copy(ctx, name), .kind = kind});
    PUSH(ctx, m->sets[index].members, m->sets[index].count, member);
}

void mesh_element_positions(const mesh *m, int element, double positions[SHAPE_NODE_LIMIT * 3])
{
    for (int at = m->first[element]; at < m->first[element + 1]; at++, positions += 3)
        memcpy(positions, m->positions + 3 * (size_t)m->nodes[at], 3 * sizeof(double));
}

double mesh_point_volumes(shape_cache *cache, const mesh *m, int element, double volumes[SHAPE_POINT_LIMIT])
{
    const shape *s = shape_of(m->shapes[element]);
    double positions[SHAPE_NODE_LIMIT * 3], sum = 0;
    mesh_element_positions(m, element, positions);
    for (int p = 0; p < s->point_count; p++) {
        volumes[p] = s->weights[p] * shape_point_gradients(cache, m->shapes[element], positions, p, NULL);
        sum += volumes[p];
    }
    return sum;
}

void mesh_point_positions(const mesh *m, int element, double positions[SHAPE_POINT_LIMIT][3])
{
    const shape *s = shape_of(m->shapes[element]);
    double nodes[SHAPE_NODE_LIMIT * 3];
    mesh_element_positions(m, element, nodes);
    for (int p = 0; p < s->point_count; p++)
        shape_position(m->shapes[element], nodes, s->points[p], positions[p]);
}

long mesh_element_label(const mesh *m, int element)
{
    return m->element_labels ? m->element_labels[element] : element + 1;
}

const char *mesh_position_text(context *ctx, const double position[3])
{
    return string_format(ctx, "(%.6g, %.6g, %.6g) mm", position[0] + 0.0, position[1] + 0.0,
                         position[2] + 0.0);
}
