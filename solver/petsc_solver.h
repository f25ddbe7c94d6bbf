/* The linear solvers that PETSc runs: a factorisation in double precision, conjugate gradients with algebraic
   multigrid, or whatever its options ask for. All collective. */
#ifndef SOLDERLIFE_SOLVER_PETSC_SOLVER_H
#define SOLDERLIFE_SOLVER_PETSC_SOLVER_H

#include <petscksp.h>

#include "solver/stiffness.h"

/* Starts as all zeros. */
typedef struct {
    const domain *domain;
    Mat matrix;
    KSP solver;
    Vec right, answer;
} petsc_solver;

/* Whether the user's options say anything of the linear solver. */
status petsc_solver_asked_for(context *ctx, bool *asked);

/* Assembles, and factors or builds the coarse levels. It may be called again with other moduli. */
status petsc_solver_set_up(context *ctx, const stiffness *k, petsc_solver *p);

void petsc_solver_destroy(petsc_solver *p);

/* Replaces the forces on the owned nodes by their displacement. */
status petsc_solver_solve(context *ctx, petsc_solver *p, double *values);

#endif
