#include <locale.h>

#include "mesh/gmsh_session.h"
#include "tests/support/check.h"

/* A 1 x 2 x 3 box, with its volume in two groups. */
static const char *const box =
    "Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 2, 0}; Point(4) = {0, 2, 0};\n"
    "Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};\n"
    "Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Transfinite Curve{1:4} = 3; Transfinite Surface{1};\n"
    "%s out[] = Extrude {0, 0, 3} { Surface{1}; Layers{2}; %s };\n"
    "Physical Volume(\"box\") = {out[1]}; Physical Volume(7) = {out[1]};\n"
    "Physical Surface(\"floor\") = {1}; Physical Point(\"origin\") = {1}; Mesh.ElementOrder = %d;\n";

static status mesh_script(context *ctx, const char *script, mesh *result)
{
    GMSH_TRY(ctx, gmshOpen, scratch_file(ctx, "model.geo", script));
    GMSH_TRY(ctx, gmshModelMeshGenerate, 3);
    return gmsh_session_mesh(ctx, NOWHERE, 10, result);
}

static status mesh_in_session(context *ctx, const char *script, mesh *result)
{
    TRY(gmsh_session_open(ctx));
    const status outcome = mesh_script(ctx, script, result);
    gmsh_session_close();
    return outcome;
}

static void assert_middles_halve_their_edges(const mesh *m, int element)
{
    const shape *s = shape_of(m->shapes[element]);
    double at[SHAPE_NODE_LIMIT * 3];
    mesh_element_positions(m, element, at);
    for (const shape_face *face = s->faces; face < s->faces + s->face_count; face++)
        for (int a = 0; a < face->node_count - face->corner_count; a++)
            for (int i = 0; i < 3; i++)
                assert_near(
                    2 * at[3 * face->nodes[face->corner_count + a] + i],
                    at[3 * face->nodes[a] + i] + at[3 * face->nodes[(a + 1) % face->corner_count] + i], 1e-6);
}

static void every_shape_arrives_in_our_order_with_its_groups(void **state)
{
    shape_cache cache = {0};
    context *ctx = *state;
    for (shape_kind kind = 0; kind < SHAPE_COUNT; kind++) {
        const shape *s = shape_of(kind);
        const bool quadratic = s->node_count > s->corner_count;
        mesh m = {0};
        assert_ok(ctx,
                  mesh_in_session(ctx,
                                  string_format(ctx, box, s->corner_count == 8 ? "Recombine Surface{1};" : "",
                                                s->corner_count > 4 ? "Recombine;" : "", 1 + quadratic),
                                  &m));
        double volume = 0, volumes[SHAPE_POINT_LIMIT];
        for (int e = 0; e < m.element_count; e++) {
            assert_int_equal(m.shapes[e], kind);
            assert_middles_halve_their_edges(&m, e);
            volume += mesh_point_volumes(&cache, &m, e, volumes);
        }
        assert_close(volume, 6000, 1e-9);
        assert_int_equal(mesh_find_set(&m, "box", SET_ELEMENTS)->count, m.element_count);
        assert_int_equal(mesh_find_set(&m, "volume7", SET_NODES)->count, m.node_count);
        assert_int_equal(mesh_find_set(&m, "floor", SET_FACES)->count, s->corner_count == 8 ? 4 : 8);
        assert_int_equal(mesh_find_set(&m, "origin", SET_NODES)->count, 1);
    }
    assert_string_equal(setlocale(LC_ALL, NULL), "C");
}

static void errors_carry_gmshs_message(void **state)
{
    context *ctx = *state;
    mesh m;
    assert_int_equal(mesh_in_session(ctx, "Line(1) = {1, 2};\n", &m), STATUS_FAILED);
    assert_non_null(strstr(ctx->error, "Gmsh reports"));
    assert_null(strstr(ctx->error, "without a message"));
    assert_refused(ctx, mesh_in_session(ctx, "Point(1) = {0, 0, 0};\n", &m), "no volume elements");
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(every_shape_arrives_in_our_order_with_its_groups),
                                       TEST(errors_carry_gmshs_message)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
