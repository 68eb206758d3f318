#include "points/turning_points.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>

enum {
    LEAST_TURNING_POINT = 8,
    MOST_TURNING_NODES = 200000,
    MOST_TURNING_DEGREE = 12,
    MOST_TURNING_BITS = 256,
    UNFOLDED_NODE_COST = 4,
};

typedef struct {
    const variable_t *variable; /* all others count as 0 */
    turning_points_t found;
    int first; /* of the points of this variable */
    bool met_recursion;
    slong nodes; /* visited so far */
    arena_t *arena;
} turning_search_t;

static bool is_small_polynomial(const fmpq_poly_t polynomial) {
    return fmpq_poly_degree(polynomial) <= MOST_TURNING_DEGREE &&
           FLINT_ABS(_fmpz_vec_max_bits(polynomial->coeffs, polynomial->length)) <=
               MOST_TURNING_BITS &&
           fmpz_bits(polynomial->den) <= MOST_TURNING_BITS;
}

static void add_turning_point(turning_search_t *search, const fmpz_poly_t linear) {
    fmpq *next = &search->found.values[search->found.count];
    fmpz *root = fmpq_numref(next);
    fmpq_zero(next);
    if (fmpz_sgn(&linear->coeffs[0]) == fmpz_sgn(&linear->coeffs[1]))
        fmpz_cdiv_q(root, &linear->coeffs[0], &linear->coeffs[1]);
    else
        fmpz_fdiv_q(root, &linear->coeffs[0], &linear->coeffs[1]);
    fmpz_neg(root, root);
    bool fresh =
        fmpz_cmp_si(root, LEAST_TURNING_POINT) >= 0 || fmpz_cmp_si(root, -LEAST_TURNING_POINT) <= 0;
    for (int i = search->first; fresh && i < search->found.count; i++)
        fresh = !fmpq_equal(next, &search->found.values[i]);
    if (fresh)
        search->found.count++;
}

static void add_rational_roots(turning_search_t *search, const fmpq_poly_t polynomial) {
    if (fmpq_poly_degree(polynomial) < 1)
        return;
    fmpz_poly_t whole;
    fmpz_poly_init(whole);
    fmpq_poly_get_numerator(whole, polynomial);
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, whole);
    search->nodes += 10 * whole->length;
    const int first = search->found.count;
    for (slong i = 0; i < factors->num && search->found.count < MAX_TURNING_POINTS; i++)
        if (fmpz_poly_degree(&factors->p[i]) == 1)
            add_turning_point(search, &factors->p[i]);
    /* The order of the factors differs between versions of FLINT. */
    for (int i = first; i < search->found.count; i++)
        for (int j = i + 1; j < search->found.count; j++)
            if (fmpq_cmp(&search->found.values[j], &search->found.values[i]) < 0)
                fmpq_swap(&search->found.values[i], &search->found.values[j]);
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(whole);
}

/* Replaces `left` by the operation on it and `right`. False, with nothing changed, if that is no
 * polynomial. A rounding is left out, since it moves a root but little. */
static bool combine_polynomials(expr_kind_t kind, fmpq_poly_t left, const fmpq_poly_t right) {
    const bool is_constant = fmpq_poly_degree(right) == 0;
    if (kind == EXPR_NEG)
        fmpq_poly_neg(left, left);
    else if (kind == EXPR_ADD)
        fmpq_poly_add(left, left, right);
    else if (kind == EXPR_SUB)
        fmpq_poly_sub(left, left, right);
    else if (kind == EXPR_MUL)
        fmpq_poly_mul(left, left, right);
    else if (kind == EXPR_DIV && is_constant)
        fmpq_poly_div(left, left, right);
    else if (kind == EXPR_POW && is_constant && fmpz_is_one(right->den) &&
             fmpz_sgn(right->coeffs) > 0 && fmpz_cmp_si(right->coeffs, MOST_TURNING_DEGREE) <= 0)
        fmpq_poly_pow(left, left, fmpz_get_ui(right->coeffs));
    else
        return kind == EXPR_FLOOR || kind == EXPR_CEIL;
    return true;
}

static bool read_or_search(fmpq_poly_t result, const expr_t *expr, turning_search_t *search);

static void search_formula(const expr_t *expr, turning_search_t *search) {
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    if (read_or_search(polynomial, expr, search))
        add_rational_roots(search, polynomial);
    fmpq_poly_clear(polynomial);
}

static slong nodes_of(const expr_t *expr) {
    slong nodes = 1;
    for (int i = 0; i < expr->count; i++)
        nodes += nodes_of(expr->args[i]);
    return nodes;
}

/* The body at the call's arguments, in which a def's calls of itself are left as they are. */
static const expr_t *body_at(const expr_t *call, turning_search_t *search) {
    const definition_t *definition = call->definition;
    if (definition->self)
        search->met_recursion = true;
    search->nodes += UNFOLDED_NODE_COST * nodes_of(definition->body);
    return expr_substitute(definition->body, call->count, definition->parameters, call->args,
                           search->arena);
}

/* The index of a sum or product is put at each end in turn. */
static void search_range(const expr_t *range, turning_search_t *search) {
    for (int end = range->endless ? 0 : 1; end >= 0; end--) {
        search->nodes += UNFOLDED_NODE_COST * nodes_of(range->args[2]);
        search_formula(range->args[end], search);
        search_formula(
            expr_replace(range->args[2], range->variable, range->args[end], search->arena), search);
    }
}

/* As read_or_search, for a node with one or two operands. */
static bool read_operation(fmpq_poly_t result, const expr_t *expr, turning_search_t *search) {
    fmpq_poly_t right;
    fmpq_poly_init(right);
    const bool has_left = read_or_search(result, expr->args[0], search);
    const bool has_right = expr->count == 1 || read_or_search(right, expr->args[1], search);
    const bool has_both = has_left && has_right;
    const bool is_read = has_both && combine_polynomials(expr->kind, result, right);
    const bool compares = expr_is_comparison(expr) || expr->kind == EXPR_MIN ||
                          expr->kind == EXPR_MAX || expr->kind == EXPR_BINOMIAL;
    if (has_both && compares) {
        fmpq_poly_sub(result, result, right);
        add_rational_roots(search, result);
    } else if (!is_read) {
        if (has_left)
            add_rational_roots(search, result);
        if (has_right)
            add_rational_roots(search, right);
    }
    fmpq_poly_clear(right);
    return is_read;
}

/* Reads the formula as a small polynomial. If it is none, adds the roots of its largest parts that
 * are, and returns false. */
static bool read_or_search(fmpq_poly_t result, const expr_t *expr, turning_search_t *search) {
    search->nodes++;
    if (search->nodes > MOST_TURNING_NODES)
        return false;
    if (expr->kind == EXPR_NUMBER) {
        fmpq_poly_set_fmpq(result, expr->number);
        return is_small_polynomial(result);
    }
    if (expr->kind == EXPR_VARIABLE) {
        fmpq_poly_zero(result);
        fmpq_poly_set_coeff_si(result, 1, expr->variable == search->variable ? 1 : 0);
        return true;
    }
    if (expr_is_call(expr))
        return read_or_search(result, body_at(expr, search), search);
    if (expr_binds(expr)) {
        search_range(expr, search);
        return false;
    }
    if (expr->kind >= EXPR_NEG && expr->count <= 2)
        return read_operation(result, expr, search) && is_small_polynomial(result);
    for (int i = 0; i < expr->count; i++)
        search_formula(expr->args[i], search);
    return false;
}

turning_points_t claim_turning_points(const claim_t *claim, arena_t *arena) {
    turning_search_t search = {.found.values = arena_rationals(MAX_TURNING_POINTS, arena),
                               .arena = arena_new()};
    for (int i = 0; i < claim->variable_count; i++) {
        search.variable = claim->variables[i];
        search.first = search.found.count;
        if (search.variable->kind == VARIABLE_INTEGER)
            search_formula(claim->statement, &search);
        for (int j = search.first; j < search.found.count; j++)
            search.found.positions[j] = i;
    }
    arena_free(search.arena);
    if (!search.met_recursion)
        search.found.count = 0;
    return search.found;
}
