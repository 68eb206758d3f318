/* FLINT factors the image of a polynomial at small integers, and then tries all subsets of the
 * image's factors. Polynomials that come from binomials split completely at such points even if
 * they are irreducible, so a degree of 40 takes 2^39 tries. Moved far from the origin, a polynomial
 * almost always has images that split only as it does itself. */
#include "prove/factoring.h"

#include <stdlib.h>

#include "base/arena.h"
#include "base/random.h"

enum { HARMLESS_DEGREE = 10, SHIFT_BITS = 20, COUNTLESS_TERMS = 1 << 24 };

static bool needs_shift(const fmpz_mpoly_t polynomial, const fmpz_mpoly_ctx_t context) {
    slong highest = 0, variables = 0;
    for (slong i = 0; i < fmpz_mpoly_ctx_nvars(context); i++) {
        const slong degree = fmpz_mpoly_degree_si(polynomial, i, context);
        highest = FLINT_MAX(highest, degree);
        if (degree > 0)
            variables++;
    }
    return variables > 1 && highest > HARMLESS_DEGREE;
}

/* A shifted polynomial is dense, within its degrees and its total degree. */
factoring_size_t factoring_size(const fmpz_mpoly_t polynomial, const fmpz_mpoly_ctx_t context) {
    const slong bits = FLINT_ABS(fmpz_mpoly_max_bits(polynomial));
    if (!needs_shift(polynomial, context))
        return (factoring_size_t){polynomial->length, 1 + bits / FLINT_BITS};
    const slong total = FLINT_MIN(fmpz_mpoly_total_degree_si(polynomial, context), COUNTLESS_TERMS);
    slong in_box = 1, in_simplex = 1, variables = 0;
    for (slong i = 0; i < fmpz_mpoly_ctx_nvars(context); i++) {
        const slong degree = FLINT_MIN(fmpz_mpoly_degree_si(polynomial, i, context), total);
        if (degree == 0)
            continue;
        variables++;
        in_box = FLINT_MIN(in_box * (degree + 1), COUNTLESS_TERMS);
        in_simplex = FLINT_MIN(in_simplex * (total + variables) / variables, COUNTLESS_TERMS);
    }
    return (factoring_size_t){FLINT_MIN(in_box, in_simplex),
                              1 + (bits + total * SHIFT_BITS) / FLINT_BITS};
}

/* Adds sign times a fixed large number to each variable. The result must not be the operand. */
static bool shift_variables(fmpz_mpoly_t result, const fmpz_mpoly_t polynomial, slong sign,
                            const fmpz_mpoly_ctx_t context) {
    const size_t count = (size_t)fmpz_mpoly_ctx_nvars(context);
    fmpz_mpoly_struct *images = checked_calloc(count, sizeof(fmpz_mpoly_struct));
    fmpz_mpoly_struct **pointers =
        (fmpz_mpoly_struct **)checked_calloc(count, sizeof(fmpz_mpoly_struct *));
    random_t random = {0};
    for (size_t i = 0; i < count; i++) {
        const slong offset = random_between(&random, 1 << (SHIFT_BITS - 1), 1 << SHIFT_BITS);
        pointers[i] = images + i;
        fmpz_mpoly_init(images + i, context);
        fmpz_mpoly_gen(images + i, (slong)i, context);
        fmpz_mpoly_add_si(images + i, images + i, sign * offset, context);
    }
    const bool done =
        fmpz_mpoly_compose_fmpz_mpoly_horner(result, polynomial, pointers, context, context);
    for (size_t i = 0; i < count; i++)
        fmpz_mpoly_clear(images + i, context);
    free((void *)pointers);
    free(images);
    return done;
}

bool factoring_run(fmpz_mpoly_factor_struct *found, const fmpz_mpoly_t polynomial,
                   const fmpz_mpoly_ctx_t context) {
    if (!needs_shift(polynomial, context))
        return fmpz_mpoly_factor(found, polynomial, context);
    fmpz_mpoly_t moved;
    fmpz_mpoly_init(moved, context);
    bool done =
        shift_variables(moved, polynomial, 1, context) && fmpz_mpoly_factor(found, moved, context);
    for (slong i = 0; done && i < found->num; i++) {
        fmpz_mpoly_swap(moved, found->poly + i, context);
        done = shift_variables(found->poly + i, moved, -1, context);
    }
    fmpz_mpoly_clear(moved, context);
    return done;
}
