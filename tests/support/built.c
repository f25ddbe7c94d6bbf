#include "tests/support/built.h"

status package_read(context *ctx, const char *text, const package_kind **kind, const void **geometry)
{
    const xml_node *node = parsed(ctx, string_format(ctx, "<case>%s</case>", text))->children[0];
    for (const package_kind *const *entry = package_kinds; *entry; entry++)
        if (strcmp((*entry)->spec->name, node->name) == 0) {
            *kind = *entry;
            return (*entry)->read(ctx, node, geometry);
        }
    return FAILURE(ctx, "There is no package <%s>.", node->name);
}

assembly package_built(context *ctx, const char *text, const build_options *options)
{
    const package_kind *kind = NULL;
    const void *geometry = NULL;
    assembly model = {0};
    status outcome = package_read(ctx, text, &kind, &geometry);
    if (outcome == STATUS_OK)
        outcome = kind->build(ctx, geometry, options ? options : &(build_options){0}, &model);
    if (outcome != STATUS_OK) fail_msg("%s\n%s", text, ctx->error);
    return model;
}

void assert_package_refused(context *ctx, const char *text, const char *phrase, const char *other_phrase)
{
    const package_kind *kind = NULL;
    const void *geometry = NULL;
    const status outcome = package_read(ctx, text, &kind, &geometry);
    assert_refused(ctx, outcome, phrase);
    assert_refused(ctx, outcome, other_phrase);
    assert_refused(ctx, outcome, "case.xml:");
}

void assert_estimate_near(context *ctx, const char *text, double tolerance)
{
    const package_kind *kind = NULL;
    const void *geometry = NULL;
    const double estimate = package_read(ctx, text, &kind, &geometry) == STATUS_OK
                                ? kind->estimate_nodes(geometry, &(build_options){0})
                                : NAN;
    assert_close(estimate, package_built(ctx, text, NULL).mesh.node_count, tolerance);
}

double built_part_volume(const assembly *model, const char *name)
{
    shape_cache cache = {0};
    double sum = 0, volumes[SHAPE_POINT_LIMIT];
    for (int e = 0; e < model->mesh.element_count; e++)
        if (strcmp(model->parts[model->element_parts[e]].name, name) == 0)
            sum += mesh_point_volumes(&cache, &model->mesh, e, volumes);
    return sum;
}

double built_region_volume(const assembly *model, int region_index)
{
    shape_cache cache = {0};
    const region *volume = &model->regions[region_index];
    double sum = 0, volumes[SHAPE_POINT_LIMIT];
    for (int i = 0; i < volume->count; i++)
        sum += mesh_point_volumes(&cache, &model->mesh, volume->elements[i], volumes);
    return sum;
}
