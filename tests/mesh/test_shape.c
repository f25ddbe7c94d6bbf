#include "mesh/faces.h"
#include "mesh/layer.h"
#include "tests/mesh/blocks.h"

#define EACH_SHAPE(kind) for (shape_kind kind = SHAPE_HEX8; (kind) < SHAPE_COUNT; (kind)++)

static void each_function_is_one_at_its_own_node_and_zero_at_the_others(void **state)
{
    EACH_SHAPE(kind)
    for (int a = 0; a < shape_of(kind)->node_count; a++) {
        const int *ends = edge_of(kind, a);
        double at[3], other[3], values[SHAPE_NODE_LIMIT], derivatives[SHAPE_NODE_LIMIT][3];
        shape_corner(kind, ends[0], at);
        shape_corner(kind, ends[1], other);
        for (int i = 0; i < 3; i++) at[i] = 0.5 * (at[i] + other[i]);
        shape_functions(kind, at, values, derivatives);
        for (int b = 0; b < shape_of(kind)->node_count; b++) assert_near(values[b], a == b, 1e-14);
    }
}

static void functions_sum_to_one_and_match_their_derivatives(void **state)
{
    EACH_SHAPE(kind)
    for (int i = 0; i < 3; i++) {
        double at[3] = {0.21, 0.13, 0.37}, values[3][SHAPE_NODE_LIMIT], slopes[3][SHAPE_NODE_LIMIT][3],
               sum = 0;
        for (int k = 0; k < 3; k++) {
            shape_functions(kind, at, values[k], slopes[k]);
            at[i] += 1e-5;
        }
        for (int a = 0; a < shape_of(kind)->node_count; a++) {
            sum += values[1][a];
            assert_near(slopes[1][a][i], (values[2][a] - values[0][a]) / 2e-5, 1e-9);
        }
        assert_near(sum, 1, 1e-14);
    }
}

static void point_functions_are_one_at_their_own_point(void **state)
{
    EACH_SHAPE(kind)
    for (int p = 0; p < shape_of(kind)->point_count; p++) {
        double values[SHAPE_POINT_LIMIT];
        shape_point_functions(kind, shape_of(kind)->points[p], values);
        for (int q = 0; q < shape_of(kind)->point_count; q++) assert_near(values[q], p == q, 1e-14);
    }
}

static mesh sheared_block(context *ctx, shape_kind kind)
{
    mesh m = unit_block(ctx, kind, 2);
    for (double *x = m.positions; x < m.positions + 3 * (size_t)m.node_count; x += 3) {
        x[0] = 2 * x[0] + 0.3 * x[1] - 0.2 * x[2];
        x[1] = 3 * x[1] + 0.4 * x[2];
    }
    return m;
}

static void volumes_add_up(void **state)
{
    EACH_SHAPE(kind)
    {
        const mesh m = sheared_block(*state, kind);
        assert_close(volume_of(&m, NULL), 6, 1e-13);
    }
}

/* Every element holds a linear field exactly, so the gradient of position is the identity. */
static void one_cache_serves_every_shape(void **state)
{
    shape_cache cache = {0};
    EACH_SHAPE(kind)
    for (int p = 0; p < shape_of(kind)->point_count; p++) {
        const mesh m = sheared_block(*state, kind);
        double positions[SHAPE_NODE_LIMIT * 3], gradients[SHAPE_NODE_LIMIT][3], sums[9] = {0};
        mesh_element_positions(&m, 0, positions);
        const double determinant = shape_point_gradients(&cache, kind, positions, p, gradients);
        for (int a = 0; a < shape_of(kind)->node_count; a++)
            for (int k = 0; k < 9; k++) sums[k] += positions[3 * a + k / 3] * gradients[a][k % 3];
        for (int k = 0; k < 9; k++) assert_near(sums[k], k % 4 == 0, 1e-13);
        assert_close(shape_corner_determinant(&cache, kind, positions, p % 4), determinant, 1e-13);
    }
}

/* By the divergence theorem, a unit pressure's forces f at x give a sum of x_i f_j of -V when i = j, else 0.
 */
static void pressure_on_a_closed_surface_points_inwards(void **state)
{
    EACH_SHAPE(kind)
    {
        const mesh m = sheared_block(*state, kind);
        double positions[SHAPE_NODE_LIMIT * 3], forces[FACE_NODE_LIMIT][3], moments[9] = {0};
        mesh_element_positions(&m, 0, positions);
        for (int face = 0; face < shape_of(kind)->face_count; face++) {
            const shape_face *f = &shape_of(kind)->faces[face];
            shape_pressure_forces(kind, face, positions, forces);
            for (int a = 0; a < f->node_count; a++)
                for (int k = 0; k < 9; k++)
                    moments[k] += (1 + positions[3 * f->nodes[a] + k / 3]) * forces[a][k % 3];
        }
        for (int k = 0; k < 9; k++)
            assert_near(moments[k],
                        k % 4 ? 0 : -volume_of(&m, &(mesh_set){.count = 1, .members = (int[]){0}}), 1e-13);
    }
}

static void an_eight_node_face_has_the_textbook_forces(void **state)
{
    const mesh m = unit_block(*state, SHAPE_HEX20, 1);
    double forces[FACE_NODE_LIMIT][3];
    shape_pressure_forces(SHAPE_HEX20, 0, m.positions, forces);
    for (int a = 0; a < 8; a++) assert_near(forces[a][2], a < 4 ? -1.0 / 12 : 1.0 / 3, 1e-14);
}

/* The layer above those faces on z = 0 that lie within x <= `reach`. Gives its volume and first moments. */
static void measure_layer(context *ctx, const mesh *m, double reach, double thickness, double sums[4])
{
    mesh_set all = {0}, bottom = {0};
    for (int e = 0; e < m->element_count; e++) PUSH(ctx, all.members, all.count, e);
    for (int face = 0; face < m->element_count * SHAPE_FACE_LIMIT; face++) {
        int nodes[FACE_NODE_LIMIT], on = 0;
        const int count = mesh_face_nodes(m, face, nodes)->node_count;
        for (int a = 0; a < count; a++)
            on += mesh_position(m, nodes[a])[2] == 0 && mesh_position(m, nodes[a])[0] <= reach;
        if (count && on == count) PUSH(ctx, bottom.members, bottom.count, face);
    }
    const region layer = mesh_layer(ctx, m, &all, &bottom, thickness);
    memset(sums, 0, 4 * sizeof *sums);
    for (int i = 0; i < layer.count; i++) {
        double points[SHAPE_POINT_LIMIT][3];
        mesh_point_positions(m, layer.elements[i], points);
        for (int p = 0; p < shape_of(m->shapes[layer.elements[i]])->point_count; p++)
            for (int k = 0; k < 4; k++)
                sums[k] += layer.weights[i * SHAPE_POINT_LIMIT + p] * (k < 3 ? points[p][k] : 1);
    }
}

static void a_flat_layer_averages_a_linear_field_exactly(void **state)
{
    const double thicknesses[] = {0.03, 0.3, 0.5, 0.77};
    EACH_SHAPE(kind)
    for (int t = 0; t < COUNT_OF(thicknesses); t++) {
        const mesh m = unit_block(*state, kind, 2);
        double sums[4];
        measure_layer(*state, &m, 1, thicknesses[t], sums);
        assert_close(sums[3], thicknesses[t], 1e-12);
        if (kind == SHAPE_TET4) continue; /* its one point holds only a constant */
        assert_close(sums[0] / sums[3], 0.5, 1e-12);
        assert_close(sums[2] / sums[3], thicknesses[t] / 2, 1e-12);
    }
}

static void a_layer_rounds_the_edge_of_its_interface(void **state)
{
    EACH_SHAPE(kind)
    {
        const mesh m = unit_block(*state, kind, 4);
        double sums[4];
        measure_layer(*state, &m, 0.5, 0.3, sums);
        assert_close(sums[3], 0.5 * 0.3 + M_PI / 4 * 0.3 * 0.3, 0.005);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(each_function_is_one_at_its_own_node_and_zero_at_the_others),
                                       TEST(functions_sum_to_one_and_match_their_derivatives),
                                       TEST(point_functions_are_one_at_their_own_point),
                                       TEST(volumes_add_up),
                                       TEST(one_cache_serves_every_shape),
                                       TEST(pressure_on_a_closed_surface_points_inwards),
                                       TEST(an_eight_node_face_has_the_textbook_forces),
                                       TEST(a_flat_layer_averages_a_linear_field_exactly),
                                       TEST(a_layer_rounds_the_edge_of_its_interface)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
