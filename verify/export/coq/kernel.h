/* A run of coqc and coqchk on generated statements and on a folder of proofs.
 *
 * coqchk checks the statements and the proofs again, and takes the standard library as checked.
 * It fails the run for an admitted step, an axiom or a disabled check in a proof file, whether
 * that is used or not. An axiom of an allowed name from another library does not pass. The work
 * folder has a _CoqProject for an editor, with copies of the proofs that each run overwrites. */
#ifndef PADECERT_EXPORT_COQ_KERNEL_H
#define PADECERT_EXPORT_COQ_KERNEL_H

#include "base/error.h"
#include "base/list.h"

/* The full names of the generated file, and of the folder of proofs. */
#define KERNEL_GENERATED "Generated.Statements"
#define KERNEL_PROOFS "Proofs"

typedef struct {
    const char *proofs, *work; /* folders */
    const char *statements;    /* the text of Statements.v */
    names_t statement_files;   /* those among the proofs that hold statements, without ".v" */
    /* Full names of Props, such as Generated.Statements.Claim.sum. The other files must have a
     * theorem `sum` of that type. */
    names_t wanted;
} kernel_task_t;

/* Writes the work folder afresh. */
bool kernel_prepare(const kernel_task_t *task, fault_t *fault, arena_t *arena);

/* The make that then compiles and checks it; ends with NULL. */
const char *const *kernel_command(const kernel_task_t *task, int jobs, arena_t *arena);

/* After that has succeeded: the axioms on which the theorems together rest. False, with the cause,
 * if a proof file assumes anything, or if one of them is not an axiom of Coq's real numbers. */
bool kernel_read_axioms(names_t *axioms, const kernel_task_t *task, fault_t *fault, arena_t *arena);

#endif
