/* A parsed claims file with all that it uses. Immutable, so threads may share it. */
#ifndef PADECERT_FORMULA_PROGRAM_H
#define PADECERT_FORMULA_PROGRAM_H

#include "base/map.h"
#include "formula/expr.h"

typedef enum {
    STATUS_PROVED,
    STATUS_CHECKED,
    STATUS_REFUTED,
    STATUS_ERRATUM,
    STATUS_DEFINITION,
    STATUS_ASSUMED,
    STATUS_ERROR,
} status_t;

const char *status_name(status_t status);

/* The clause that gives a claim its content; there is exactly one. */
typedef enum {
    CLAIM_FORMULA,    /* show F */
    CLAIM_GROUP,      /* parts "id", ...: their conjunction */
    CLAIM_DEFINITION, /* defines name, ..., or defines "words" for notation with no formula */
    CLAIM_ASSUMPTION, /* assume "words" */
    CLAIM_COMPUTED,   /* computed "words": decided by a check in the checker's C file */
} claim_kind_t;

typedef enum {
    METHOD_ALGEBRA,    /* no `by` */
    METHOD_INDUCTION,  /* by induction(measure): `using` may cite the claim itself */
    METHOD_SIGN,       /* by sign(e): an inequality whose left minus right is e */
    METHOD_SQUARES,    /* by squares(N, M) */
    METHOD_SPECTRUM,   /* by spectrum("id"(args)) */
    METHOD_GOSPER,     /* by gosper(R) */
    METHOD_WZ,         /* by wz(n, R) */
    METHOD_ZEILBERGER, /* by zeilberger(n, k, (p0, p1, ...), (R, ...)) */
    METHOD_RECURRENCE, /* by recurrence(n, (p0, p1, ...)) */
} method_t;

enum { PLAN_ARGUMENTS = 4 };

typedef struct {
    method_t method;
    const expr_t *args[PLAN_ARGUMENTS]; /* those that it lacks are NULL */
    /* For gosper and wz: the statement's first sum, left to right. R is read in the scope of its
     * index. */
    const expr_t *sum;
    const expr_t *using; /* NULL if there is none */
    /* The defs of `keep f, g`, whose calls stay folded. */
    int keep_count;
    const definition_t *const *keep;
    /* Only the search sets this: a claim that its own plan proves first, to be cited. */
    const claim_t *lemma;
    /* The `by` clause that an earlier search found, or "" if it found none. It stands in for the
     * search. The parser leaves it NULL. */
    const char *found;
} plan_t;

/* The first sum from left to right, where the body of a def counts before the arguments of its
 * call. NULL if there is none. */
const expr_t *statement_first_sum(const expr_t *expr);

typedef enum {
    SWEEP_SMALL,      /* no `sweep`: small points only */
    SWEEP_SAMPLED,    /* sweep sampled: each s <= S_MAX, with a sample of the other variables */
    SWEEP_EXHAUSTIVE, /* sweep exhaustive: each point with s <= S_MAX */
} sweep_mode_t;

struct claim {
    const char *id;
    location_t where;
    int index; /* in the program's list */
    claim_kind_t kind;
    /* The `status` clause. By default it is proved, or definition or assumed for those kinds. */
    status_t declared;
    /* Each of these may be NULL. `words` is the text of `defines`, `assume` or `computed`. */
    const char *title, *number, *note, *words;

    int variable_count, slot_count;
    const variable_t *const *variables;
    const expr_t *domain;    /* all `where` conditions joined by `and`; NULL if there is none */
    const expr_t *statement; /* one comparison, or one of the three predicates */
    plan_t plan;

    sweep_mode_t sweep;
    int symbolic_bound; /* symbolic N: also as rational functions, for integers up to N; or 0 */

    const claim_t *corrected; /* corrected "id": required of an erratum, and of nothing else */
    int part_count, need_count, depend_count, defined_count;
    const claim_t *const *parts;
    const claim_t *const *needs; /* needs "id", ...: rests on these without citing them */
    /* Parts, needs and cited claims other than this one, each once. There is no cycle. */
    const claim_t *const *depends;
    const definition_t *const *defined;
};

typedef struct {
    arena_t *arena;
    const char *file; /* the same pointer as where.file of that file's own claims */
    int definition_count, claim_count;
    const definition_t *const *definitions;
    const claim_t *const *claims; /* in the order read: those of a used file come first */
    map_t *definitions_by_name, *claims_by_id;
} program_t;

/* Returns NULL, with the place and cause, on bad input. `use` paths are relative to the using file.
 * The caller frees the program, or hands it to program_keep. */
program_t *program_load(const char *path, fault_t *fault);

/* The same, but with each pFq spelled as in certificates before edition 3. That spelling is wrong
 * where a lower parameter meets a pole, so it serves only to compare such a certificate's text. */
program_t *program_load_as_edition_2(const char *path, fault_t *fault);

/* As program_load, from memory, where `use` is refused. */
program_t *program_parse(const char *text, const char *name, fault_t *fault);

/* Does nothing for NULL. */
void program_free(program_t *program);

/* Hands the program, which may be NULL, to the arena. */
program_t *program_keep(program_t *program, arena_t *arena);

/* NULL if there is none. */
const claim_t *program_claim(const program_t *program, const char *id);
const definition_t *program_definition(const program_t *program, const char *name);

#endif
