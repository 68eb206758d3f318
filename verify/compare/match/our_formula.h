/* A claim or a def as a formula to lay beside one that the paper prints. */
#ifndef PADECERT_COMPARE_OUR_FORMULA_H
#define PADECERT_COMPARE_OUR_FORMULA_H

#include "compare/symbols/lexicon.h"

/* Two members of a printed chain, and what holds between them. */
typedef struct {
    expr_kind_t relation;
    const expr_t *left, *right;
    bool left_is_symbol;
    const expr_t *condition; /* or NULL */
    variable_list_t subjects;
    variable_list_t variables;     /* the free ones of both sides */
    definition_list_t definitions; /* those that the sides name */
} printed_link_t;

/* Its variables are the errand's, and it calls only the defs that the link calls, or that cannot be
 * unfolded. */
typedef struct {
    expr_kind_t relation;
    const expr_t *left, *right;
    const expr_t *domain;      /* or NULL */
    variable_list_t variables; /* the claim's, or one for each parameter that is no function */
    bool has_operators;
    /* Where the link is an instance, as a_0 is of a_n, these variables have those values. */
    variable_list_t fixed;
    expr_list_t values;
    definition_list_t unfolded; /* the defs that were written out for it */
} our_formula_t;

/* Both set the errand's integers. The claim must show a comparison. */
our_formula_t our_claim(const housed_claim_t *housed, const printed_link_t *link, errand_t *errand);

/* The link's left side is a symbol in which `call` stands. Of a def that chooses among others, only
 * the case that calls one of `cases` is taken, if there is such a case. `range` may be NULL. */
our_formula_t our_definition(const expr_t *call, const expr_t *range, const printed_link_t *link,
                             const definition_list_t *cases, errand_t *errand);

/* The condition that its fixed variables have their values; NULL if it has none. */
const expr_t *our_instance(const our_formula_t *ours, arena_t *arena);

/* A case of a formula: its value where the condition holds. */
typedef struct {
    const expr_t *condition, *value;
} formula_case_t;

typedef LIST(formula_case_t) formula_cases_t;

/* Splits at each `if` outside the terms of sums. Our cases are tried in order; on a page, each row
 * holds wherever its own condition does. */
typedef enum { ROWS_IN_ORDER, ROWS_AS_PRINTED } row_order_t;
formula_cases_t formula_cases(const expr_t *expr, row_order_t order, errand_t *errand);

/* Refuses the errand if `diff` stands in the formula, which may be NULL. */
void refuse_derivatives(const expr_t *formula, errand_t *errand);

#endif
