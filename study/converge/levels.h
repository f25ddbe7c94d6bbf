/* Inside a convergence study: its meshes, and what each gives. */
#ifndef SOLDERLIFE_STUDY_CONVERGE_LEVELS_H
#define SOLDERLIFE_STUDY_CONVERGE_LEVELS_H

#include "study/converge/converge.h"
#include "study/converge/richardson.h"

typedef struct {
    double refinement; /* 0 for a user's mesh */
    const char *mesh;  /* NULL for a built-in package */

    /* From level_measure. */
    uint64_t fingerprint;
    double size;         /* of the elements where the answer is read, mm */
    double overall_size; /* of all elements, mm */

    /* From level_solve; the reference belongs to the level. */
    json_t *summary;
} level;

typedef struct {
    const converge_request *request;
    team *team;
    study_case study;
    const char *saved;       /* the folder of checkpoints */
    const bool *fine_joints; /* the same on every level */
    level *levels;           /* the coarsest first */
    int count;
    int solved;         /* how many of them, from the first */
    const char *region; /* whose energy is studied: the choice of the finest level solved */

    /* Every level is solved with the case's tolerances tightened `tightness` times. */
    int tightness;
    double energy_noise, life_noise; /* the error that those leave, as fractions */
} mesh_study;

/* Builds a level's mesh, to check it and its memory and to find its sizes. */
status level_measure(context *ctx, mesh_study *study, level *chosen);

/* The caller releases `*summary`. `*region_name` is the one that was asked for, or else where the crack
   starts on this mesh. It fails if the case has changed since the first level was measured. */
status level_solve(context *ctx, mesh_study *study, const level *chosen, int tightness, json_t **summary,
                   const char **region_name);

/* Its mesh's file, or "refinement 1.5". */
const char *level_name(context *ctx, const level *chosen);

/* Each step of tightness divides the errors of time steps, equilibrium and settling by this, or more. */
#define TIGHTENING 3.0
solver_settings settings_tightened(const study_case *c, int tightness);

/* From a run's summary: a key of a region's last cycle; or with no region, a key of its life. Else NAN. */
double level_value(const json_t *summary, const char *region_name, const char *key);

/* The same over the solved levels. */
mesh_series levels_series(context *ctx, const mesh_study *study, const char *region_name, const char *key);

/* Whether the last two refinements differ in how much of them went to where the answer is read. */
bool levels_are_uneven(const mesh_study *study);

/* Chooses and measures the first levels. A series that cannot show convergence is bad input. */
status levels_plan(context *ctx, mesh_study *study);

/* Appends the next finer level. Bad input, with the reason, if there is none or it does not fit. */
status levels_extend(context *ctx, mesh_study *study);

#endif
