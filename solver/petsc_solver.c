#include "solver/petsc_solver.h"

#include "solver/matrix.h"
#include "solver/runtime.h"

/* Each multigrid answer only adds a direction to the subspace, so it need not be exact. */
#define MULTIGRID_TOLERANCE 1e-2

status petsc_solver_asked_for(context *ctx, bool *asked)
{
    static const char *const prefixes[] = {"-ksp_", "-pc_", "-mat_mumps_", "-mat_cholmod_"};
    char *options = NULL;
    CHECKED(ctx, PetscOptionsGetAll(NULL, &options));
    *asked = false;
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++)
        *asked |= strstr(options, prefixes[i]) != NULL;
    CHECKED(ctx, PetscFree(options));
    return STATUS_OK;
}

/* NULL if this PETSc has no factorisation for that many ranks. */
static MatSolverType factorisation_package(int rank_count)
{
#ifdef PETSC_HAVE_SUITESPARSE
    if (rank_count == 1) return MATSOLVERCHOLMOD;
#endif
#ifdef PETSC_HAVE_MUMPS
    return MATSOLVERMUMPS;
#else
    return rank_count == 1 ? MATSOLVERPETSC : NULL;
#endif
}

static status default_option(context *ctx, const char *name, const char *value)
{
    PetscBool given = PETSC_FALSE;
    CHECKED(ctx, PetscOptionsHasName(NULL, NULL, name, &given));
    if (!given) CHECKED(ctx, PetscOptionsSetValue(NULL, name, value));
    return STATUS_OK;
}

static status choose_factorisation(context *ctx, petsc_solver *p, PC method, MatSolverType package)
{
    CHECKED(ctx, KSPSetType(p->solver, KSPPREONLY));
    CHECKED(ctx, PCSetType(method, PCCHOLESKY));
    CHECKED(ctx, PCFactorSetMatSolverType(method, package));
    return STATUS_OK;
}

static status choose_multigrid(context *ctx, petsc_solver *p, PC method)
{
    CHECKED(ctx, KSPSetType(p->solver, KSPCG));
    CHECKED(ctx, KSPSetNormType(p->solver, KSP_NORM_NATURAL));
    CHECKED(ctx, KSPSetTolerances(p->solver, MULTIGRID_TOLERANCE, 0, PETSC_DEFAULT, 2000));
    CHECKED(ctx, PCSetType(method, PCGAMG));
    return default_option(ctx, "-pc_gamg_threshold", "0.02");
}

static status set_rigid_modes(context *ctx, const petsc_solver *p)
{
    const domain *d = p->domain;
    Vec positions = NULL;
    MatNullSpace modes = NULL;
    CHECKED(ctx, VecCreateMPIWithArray(d->comm, 3, 3 * d->owned_count, PETSC_DECIDE, d->mesh.positions,
                                       &positions));
    CHECKED(ctx, MatNullSpaceCreateRigidBody(positions, &modes));
    CHECKED(ctx, MatSetNearNullSpace(p->matrix, modes));
    CHECKED(ctx, MatNullSpaceDestroy(&modes));
    CHECKED(ctx, VecDestroy(&positions));
    return STATUS_OK;
}

/* The storage follows the method that is left after the user's options. */
static status create_matrix(context *ctx, const body *b, petsc_solver *p, PC method)
{
    PetscBool cholesky = PETSC_FALSE;
    MatSolverType package = NULL;
    CHECKED(ctx, PetscObjectTypeCompare((PetscObject)method, PCCHOLESKY, &cholesky));
    if (cholesky) CHECKED(ctx, PCFactorGetMatSolverType(method, &package));
    if (package && strcmp(package, MATSOLVERCHOLMOD) == 0)
        return matrix_create(ctx, b, MATSBAIJ, 1, &p->matrix);
    if (package && strcmp(package, MATSOLVERMUMPS) == 0)
        return matrix_create(ctx, b, MATSBAIJ, 3, &p->matrix);
    TRY(matrix_create(ctx, b, MATAIJ, 3, &p->matrix));
    return set_rigid_modes(ctx, p);
}

static status create_solver(context *ctx, const body *b, petsc_solver *p)
{
    const domain *d = p->domain;
    MatSolverType package = factorisation_package(d->rank_count);
    char asked[64] = "";
    CHECKED(ctx, PetscOptionsGetString(NULL, NULL, "-pc_type", asked, sizeof asked, NULL));
    const bool direct = *asked ? strcmp(asked, PCCHOLESKY) == 0 || strcmp(asked, PCLU) == 0
                               : d->settings.method != METHOD_MULTIGRID;
    PC method = NULL;
    CHECKED(ctx, KSPCreate(d->comm, &p->solver));
    CHECKED(ctx, KSPGetPC(p->solver, &method));
    TRY(direct && package ? choose_factorisation(ctx, p, method, package) : choose_multigrid(ctx, p, method));
    CHECKED(ctx, KSPSetFromOptions(p->solver));
    TRY(create_matrix(ctx, b, p, method));
    CHECKED(ctx, MatCreateVecs(p->matrix, &p->answer, &p->right));
    return STATUS_OK;
}

status petsc_solver_set_up(context *ctx, const stiffness *k, petsc_solver *p)
{
    p->domain = k->body->domain;
    double started = MPI_Wtime();
    if (!p->solver) TRY(create_solver(ctx, k->body, p));
    TRY(matrix_assemble(ctx, k, p->matrix));
    effort_add(p->domain->spent, WORK_ASSEMBLY, started);
    started = MPI_Wtime();
    CHECKED(ctx, KSPSetOperators(p->solver, p->matrix, p->matrix));
    CHECKED(ctx, KSPSetUp(p->solver));
    effort_add(p->domain->spent, WORK_FACTORISATION, started);
    return STATUS_OK;
}

void petsc_solver_destroy(petsc_solver *p)
{
    KSPDestroy(&p->solver);
    MatDestroy(&p->matrix);
    VecDestroy(&p->right);
    VecDestroy(&p->answer);
}

static status check_outcome(context *ctx, const petsc_solver *p)
{
    KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
    CHECKED(ctx, KSPGetConvergedReason(p->solver, &reason));
    if (reason > 0) return STATUS_OK;
    if (reason != KSP_DIVERGED_PC_FAILED)
        return FAILURE(ctx,
                       "the iterative linear solver did not converge (%s). Try <solver method=\"direct\"/>.",
                       KSPConvergedReasons[reason]);
    PC method = NULL;
    PCFailedReason cause = PC_NOERROR;
    CHECKED(ctx, KSPGetPC(p->solver, &method));
    CHECKED(ctx, PCGetFailedReason(method, &cause));
    if (cause == PC_FACTOR_OUTMEMORY)
        return FAILURE(ctx, "the factorisation ran out of memory. Use a coarser mesh, more nodes, or <solver "
                            "method=\"multigrid\"/>.");
    return FAILURE(ctx, "the stiffness matrix is singular: some part can move freely, or a single row of "
                        "hex20 elements can hourglass. "
                        "Check the supports, and use two elements or more through each thickness.");
}

status petsc_solver_solve(context *ctx, petsc_solver *p, double *values)
{
    PetscInt iterations = 0;
    CHECKED(ctx, VecPlaceArray(p->answer, values));
    CHECKED(ctx, VecCopy(p->answer, p->right));
    CHECKED(ctx, KSPSolve(p->solver, p->right, p->answer));
    CHECKED(ctx, VecResetArray(p->answer));
    CHECKED(ctx, KSPGetIterationNumber(p->solver, &iterations));
    p->domain->spent->krylov_iterations += iterations;
    return check_outcome(ctx, p);
}
