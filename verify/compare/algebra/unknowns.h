/* The field in which formal.c computes: FLINT's rational functions, each of whose variables is
 * given to one unknown. Elements live in the errand's arena, and each operation is charged to it.
 */
#ifndef PADECERT_COMPARE_UNKNOWNS_H
#define PADECERT_COMPARE_UNKNOWNS_H

#define NEED_MPOLY_Q
#include "base/flint_shim.h"
#include "base/limits.h"
#include "compare/algebra/errand.h"

typedef const fmpz_mpoly_q_struct *quotient_t;

typedef struct {
    expr_kind_t kind;
    const void *owner; /* the variable or the def, if the kind has one */
    int level;         /* of an index, or of the range that binds it, from 1; otherwise 0 */
    int count;
    quotient_t args[LIMIT_VARIABLES];
    bool is_integer;
    uint64_t indices; /* a bit for the level of each index on which it depends */
} unknown_t;

typedef struct {
    errand_t *errand;
    fmpz_mpoly_ctx_struct *context;
    LIST(unknown_t) unknowns;
    int room;       /* for so many unknowns */
    bool is_full;   /* there were more, so its elements mean nothing */
    bool undefined; /* something was divided by 0 */
} unknown_field_t;

/* The room is at most LIMIT_COMPARE_UNKNOWNS. Each operation takes time in proportion to it. */
unknown_field_t *unknowns_new(errand_t *errand, int room);

/* A new element, which is 0, for the caller to set. */
fmpz_mpoly_q_struct *quotient_new(unknown_field_t *field);

quotient_t quotient_of_integer(unknown_field_t *field, slong number);

/* The variable of that unknown, which is added if it is new. Its `indices` are worked out here. */
quotient_t quotient_of_unknown(unknown_field_t *field, unknown_t unknown);

/* The kind is that of +, -, * or /. */
quotient_t quotient_combine(unknown_field_t *field, expr_kind_t kind, quotient_t left,
                            quotient_t right);
quotient_t quotient_power(unknown_field_t *field, quotient_t base, const fmpz_t exponent);

bool quotient_equal(const unknown_field_t *field, quotient_t left, quotient_t right);

/* NULL unless it is constant. */
const fmpq *quotient_constant(unknown_field_t *field, quotient_t value);

/* Whether it is a polynomial over the integers in unknowns that are integers. */
bool quotient_is_integer(const unknown_field_t *field, quotient_t value);

/* The power laws. They are in formal_power.c. */
quotient_t quotient_raise(unknown_field_t *field, quotient_t base, quotient_t exponent);

#endif
