#include "study/sizing.h"

#include <limits.h>
#include <unistd.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/text.h"
#include "solver/basis.h"
#include "solver/single_factor.h"

#define PROCESS_BYTES 5e7 /* the libraries and MPI, for each rank */
#define MESHER_BYTES 5e7  /* Gmsh, on the first rank */
#define WITH_FRONTS 1.25  /* a factorisation's workspace over its factor */
#define USABLE_SHARE 0.9

/* What the estimate depends on. */
typedef struct {
    double unknowns;
    double couplings;        /* matrix entries in a row */
    double element_bytes;    /* in all */
    double inelastic_points; /* in all */
} model_shape;

/* Nested dissection of a solid gives a factor that grows as unknowns^(4/3). The coefficients are fitted to
   the resistor, whose factor is the largest for its size; bench/ prints the estimate beside each measured
   peak. */
static double estimate_bytes(model_shape s, linear_method method, int rank_count)
{
    const double entries = s.unknowns * s.couplings;
    const double common = MESHER_BYTES + PROCESS_BYTES * rank_count + s.element_bytes +
                          s.unknowns * (4 * BASIS_LIMIT + 400) + 600 * s.inelastic_points;
    if (method == METHOD_MULTIGRID) return common + 36 * entries;
    const double factor_entries = (15 + 0.04 * s.couplings) * pow(s.unknowns, 4.0 / 3);
    return common + (single_factor_available() ? 1 : 2) * (8 * entries + 4 * WITH_FRONTS * factor_entries);
}

static double machine_bytes(void)
{
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE), limit = 0;
    char line[32] = "";
    FILE *container = fopen("/sys/fs/cgroup/memory.max", "r");
    if (!container) return bytes;
    if (fgets(line, sizeof line, container) && text_number(line, &limit)) bytes = fmin(bytes, limit);
    fclose(container);
    return bytes;
}

double sizing_available_bytes(const study_case *c, machine_set machines)
{
    if (c->settings.memory > 0) return c->settings.memory;
    return machines.machine_count ? USABLE_SHARE * machine_bytes() * machines.machine_count : INFINITY;
}

static status choose(context *ctx, const study_case *c, model_shape s, machine_set machines, model_size *size)
{
    const double available = sizing_available_bytes(c, machines);
    linear_method method = c->settings.solver.method;
    if (method == METHOD_AUTO) {
        const double direct = estimate_bytes(s, METHOD_DIRECT, machines.rank_count);
        method = direct <= fmax(available, estimate_bytes(s, METHOD_MULTIGRID, machines.rank_count))
                     ? METHOD_DIRECT
                     : METHOD_MULTIGRID;
    }
    *size = (model_size){s.unknowns, estimate_bytes(s, method, machines.rank_count), method};
    const char *remedy = c->package->estimate_nodes ? "Lower its refine attribute" : "Use a coarser mesh";
    if (s.unknowns > INT_MAX / 8)
        return BAD_INPUT(
            ctx, c->package_node->where, "<%s> would have about %s unknowns, past the limit of %s. %s.",
            c->package_node->name, text_grouped(ctx, s.unknowns), text_grouped(ctx, INT_MAX >> 3), remedy);
    if (size->bytes <= available) {
        if (method == METHOD_MULTIGRID && c->settings.solver.method == METHOD_AUTO)
            context_warn(
                ctx, c->package_node->where,
                "a factorisation would need about %.2g GB, and only %.2g GB may be used, so multigrid is "
                "taken. On thin solder it can be a hundred times slower. %s, or run on more machines.",
                estimate_bytes(s, METHOD_DIRECT, machines.rank_count) / 1e9, available / 1e9, remedy);
        return STATUS_OK;
    }
    return BAD_INPUT(
        ctx, c->package_node->where,
        "<%s> has about %s unknowns and needs about %.3g GB of memory, but only %.3g GB may be used. "
        "%s, or run on more machines. <solver memory> sets the limit.",
        c->package_node->name, text_grouped(ctx, s.unknowns), size->bytes / 1e9, available / 1e9, remedy);
}

status sizing_foresee(context *ctx, const study_case *c, const build_options *options, machine_set machines,
                      model_size *size)
{
    *size = (model_size){0};
    if (!c->package->estimate_nodes) return STATUS_OK;
    const double nodes = c->package->estimate_nodes(c->geometry, options);
    const char *kind = xml_value(c->package_node, "element");
    /* A quarter of the elements are taken to be solder. */
    const bool linear = kind && strcasecmp(kind, "hex8") == 0;
    const double elements = nodes / (linear ? 1.2 : 4.5);
    const double bytes =
        elements * (double)(element_storage(linear ? SHAPE_HEX8 : SHAPE_HEX20) * sizeof(lanes));
    return choose(ctx, c, (model_shape){3 * nodes, linear ? 75 : 160, bytes, 2 * elements}, machines, size);
}

status sizing_foresee_final(context *ctx, const study_case *c, const build_options *options,
                            machine_set machines, model_size *size)
{
    const int count = c->package->fine_joint_count ? c->package->fine_joint_count(c->geometry) : 0;
    bool *fine = NEW(ctx, bool, LIMIT_ARRAY_JOINTS);
    for (int i = 0; i < count && i < LIMIT_ARRAY_JOINTS; i++) fine[i] = true;
    build_options final = *options;
    if (count) final.fine_joints = fine;
    return sizing_foresee(ctx, c, &final, machines, size);
}

status sizing_measure(context *ctx, const study_case *c, const study_model *model, machine_set machines,
                      model_size *size)
{
    static const double couplings[SHAPE_COUNT] = {
        [SHAPE_HEX8] = 75,  [SHAPE_HEX20] = 160, [SHAPE_TET4] = 45,
        [SHAPE_TET10] = 85, [SHAPE_WEDGE6] = 60, [SHAPE_WEDGE15] = 125};
    const mesh *m = &model->assembly.mesh;
    model_shape s = {.unknowns = 3.0 * m->node_count};
    for (int e = 0; e < m->element_count; e++) {
        s.couplings += couplings[m->shapes[e]] / m->element_count;
        s.element_bytes += (double)(element_storage(m->shapes[e]) * sizeof(lanes));
        if (material_is_inelastic(&model->materials[model->assembly.element_parts[e]]))
            s.inelastic_points += shape_of(m->shapes[e])->point_count;
    }
    return choose(ctx, c, s, machines, size);
}
