/* Random formulas that are hard to rearrange: their defs repeat their arguments, their sums are
 * nested, and a few names serve for variables, indices, parameters and defs alike. */
#ifndef PADECERT_TESTS_RANDOM_FORMULAS_H
#define PADECERT_TESTS_RANDOM_FORMULAS_H

#include "base/random.h"
#include "exact/value.h"
#include "formula/program.h"

typedef enum {
    FORMULAS_TOTAL,        /* rational at every point */
    FORMULAS_PARTIAL,      /* with quotients everywhere, so also undefined or irrational */
    FORMULAS_OF_OPERATORS, /* polynomials in the operators x and y */
} formula_family_t;

/* The texts of a program, in the arena. */
typedef struct {
    const char *definitions;
    const char *integers[2]; /* the names of the two integer variables */
    const char *variables;   /* the `for` clauses: those two, and then any operators */
    const char *formula;
    const char *whole; /* a second formula, which is a small integer at each point if it is total */
} random_formula_t;

random_formula_t random_formula(random_t *random, formula_family_t family, arena_t *arena);

/* The one claim of a program with these defs and variables, and then those clauses. */
const claim_t *random_formula_claim(const random_formula_t *formula, const char *clauses,
                                    const char *file, arena_t *arena);

/* By the reference evaluator, with the claim's variables at these integers. */
typedef struct {
    value_kind_t kind;
    const char *text;
    slong work;
} formula_value_t;

formula_value_t formula_value(const expr_t *expr, const claim_t *claim, const slong *point,
                              arena_t *arena);

#endif
