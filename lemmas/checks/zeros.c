#include "checks/zeros.h"

#include "checks/source.h"
#include "energy/roots.h"
#include "energy/rounding.h"

/* A figure shows the zeros for at most this many s. */
enum { PLOTTED_DEGREES = 10 };

static bool read_polynomial(fmpq_poly_t polynomial, const claim_t *claim, slong s,
                            source_t *source) {
    const expr_t *formula = claim->statement->args[0];
    if (expr_mentions(formula, claim->variables[2]))
        return fault_set(&source->fault, claim->where, "the polynomial has a second symbol");
    const fmpq_mat_struct *form = source_form(formula, claim->variables, s, source);
    if (!form)
        return false;
    fmpq_poly_zero(polynomial);
    for (slong i = fmpq_mat_nrows(form) - 1; i >= 0; i--)
        fmpq_poly_set_coeff_fmpq(polynomial, i, fmpq_mat_entry(form, i, 0));
    return true;
}

/* False on a fault. */
static bool isolate(roots_t *roots, const claim_t *claim, slong s, source_t *source) {
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    bool is_read = read_polynomial(polynomial, claim, s, source);
    bool is_isolated = is_read && roots_isolate(roots, polynomial, source->arena);
    fmpq_poly_clear(polynomial);
    if (is_read && !is_isolated)
        fault_set(&source->fault, claim->where,
                  "at s = %ld, root isolation cannot tell on which side of the "
                  "imaginary axis each zero lies",
                  (long)s);
    return is_isolated;
}

/* Refutes the claim with the first zero that is not on the right. Returns whether there is one. */
static bool refute_on_left(check_result_t *result, const roots_t *roots, slong s, arena_t *arena) {
    for (slong i = 0; i < roots->count; i++) {
        const root_t *root = roots->roots + i;
        if (root->on_right)
            continue;
        check_refute(result,
                     arena_printf(arena, "a zero near %s + %s i",
                                  decimal_fixed(root->real, ROOT_PLACES, arena),
                                  decimal_fixed(root->imaginary, ROOT_PLACES, arena)),
                     "a real part above 0");
        check_point(result, "s", arena_printf(arena, "%ld", (long)s));
        return true;
    }
    return false;
}

/* Records a lower bound for the real parts. Rounding down would never decide an exact value such as
 * 2, so the bound is one unit below the nearest decimal. */
static void record_bound(json_t *bounds, const roots_t *roots, slong s, arena_t *arena) {
    if (roots->count == 0)
        return;
    fmpq *bound = arena_rationals(1, arena);
    decimal_power(bound, -ROOT_PLACES);
    fmpq_sub(bound, roots->roots[0].real, bound);
    json_array_append_new(bounds, json_pack("[ss]", arena_printf(arena, "%ld", (long)s),
                                            decimal_fixed(bound, ROOT_PLACES, arena)));
}

static void record_zeros(json_t *zeros, const roots_t *roots, slong s, arena_t *arena) {
    for (slong i = 0; i < roots->count; i++)
        json_array_append_new(
            zeros, json_pack("[sss]", arena_printf(arena, "%ld", (long)s),
                             decimal_fixed(roots->roots[i].real, ROOT_PLACES, arena),
                             decimal_fixed(roots->roots[i].imaginary, ROOT_PLACES, arena)));
}

void check_right_zeros(check_result_t *result, const check_context_t *context, arena_t *arena) {
    const claim_t *claim = context->claim;
    source_t *source = source_begin(result, "root isolation", context, arena);
    if (!source_has_form_variables(claim, source))
        return;
    if (claim->statement->kind != EXPR_RIGHT_ZEROS) {
        fault_set(&source->fault, claim->where, "the checker needs right_zeros(...) here");
        return;
    }
    long last = FLINT_MIN(context->settings->roots_max, context->settings->s_max), zeros = 0;
    long stride = (last + PLOTTED_DEGREES - 1) / PLOTTED_DEGREES;
    result->data = json_pack("{s[]s[]}", "bounds", "zeros");
    for (long s = 1; s <= last; s++) {
        roots_t roots = {0};
        if (!source_admits(claim, s, source))
            continue;
        if (!isolate(&roots, claim, s, source) || refute_on_left(result, &roots, s, arena))
            return;
        record_bound(json_object_get(result->data, "bounds"), &roots, s, arena);
        if ((last - s) % stride == 0)
            record_zeros(json_object_get(result->data, "zeros"), &roots, s, arena);
        result->cases++;
        zeros += roots.count;
    }
    result->verdict = CHECK_HELD;
    result->message = NULL;
    result->description = arena_printf(arena,
                                       "for each s <= %ld of the domain, every zero is enclosed in "
                                       "a ball in the open right half-plane (%ld zeros)",
                                       last, zeros);
}
