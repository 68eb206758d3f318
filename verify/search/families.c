#include "search/families.h"

#include "field/field.h"
#include "field/term_ratio.h"
#include "search/shape.h"
#include "search/special_terms.h"

enum { LARGEST_POWER = 4 };

typedef LIST(const expr_t *) products_t;

typedef struct {
    families_t families;
    const variable_t *index;
    const expr_t *sum; /* whose term is being sorted */
    arena_t *arena;
} sorter_t;

static products_t products_in(const sorter_t *sorter, const expr_t *expr);

/* Each product of `left` times, or over, each of `right`. */
static products_t multiplied(expr_kind_t kind, products_t left, products_t right, arena_t *arena) {
    products_t products = {0};
    FOR_EACH (first, left)
        FOR_EACH (second, right)
            LIST_ADD(products, expr_binary(kind, first, second, arena), arena);
    return products;
}

static products_t one_product(const expr_t *expr, arena_t *arena) {
    products_t products = {0};
    LIST_ADD(products, expr, arena);
    return products;
}

static products_t products_in_sum(const sorter_t *sorter, const expr_t *sum) {
    products_t products = products_in(sorter, sum->args[0]);
    const products_t right = products_in(sorter, sum->args[1]);
    FOR_EACH (product, right)
        LIST_ADD(products,
                 sum->kind == EXPR_ADD ? product : expr_unary(EXPR_NEG, product, sorter->arena),
                 sorter->arena);
    return products;
}

static products_t products_in_power(const sorter_t *sorter, const expr_t *power) {
    arena_t *arena = sorter->arena;
    const products_t base = products_in(sorter, power->args[0]);
    slong exponent = 0;
    if (base.count < 2 || !term_gap(&exponent, power->args[1], expr_integer(0, arena), arena) ||
        exponent < 1 || exponent > LARGEST_POWER)
        return one_product(power, arena);
    products_t products = base;
    for (slong i = 1; i < exponent; i++)
        products = multiplied(EXPR_MUL, products, base, arena);
    return products;
}

/* A special value is left to the core. The usual one keeps its condition, since it may be undefined
 * at the special index. */
static products_t products_in_choice(const sorter_t *sorter, const expr_t *choice) {
    arena_t *arena = sorter->arena;
    const expr_t *condition = choice->args[0];
    if (condition->kind == EXPR_EVEN || condition->kind == EXPR_ODD)
        return products_in(sorter, shape_without_parity(choice, arena));
    const int usual = special_usual_branch(choice, sorter->index, sorter->sum, arena);
    if (!usual)
        return one_product(choice, arena);
    const expr_t *zero = expr_integer(0, arena);
    const products_t products = products_in(sorter, choice->args[usual]);
    FOR_EACH (product, products)
        products.items[product_index] = usual == 1 ? expr_if(condition, product, zero, arena)
                                                   : expr_if(condition, zero, product, arena);
    return products;
}

/* Multiplies out all brackets but rational functions. */
static products_t products_in(const sorter_t *sorter, const expr_t *expr) {
    arena_t *arena = sorter->arena;
    const expr_t *const *args = expr->args;
    products_t products = {0};
    if (expr_is_zero(expr))
        return products;
    if (shape_is_rational(expr, arena))
        return one_product(expr, arena);
    switch (expr->kind) {
    case EXPR_CALL:
        return products_in(sorter, expr_unfold(expr, arena));
    case EXPR_NEG:
        return multiplied(EXPR_MUL, one_product(expr_integer(-1, arena), arena),
                          products_in(sorter, args[0]), arena);
    case EXPR_ADD:
    case EXPR_SUB:
        return products_in_sum(sorter, expr);
    case EXPR_MUL:
        products = products_in(sorter, args[0]);
        return multiplied(EXPR_MUL, products, products_in(sorter, args[1]), arena);
    case EXPR_DIV:
        return multiplied(EXPR_DIV, products_in(sorter, args[0]), one_product(args[1], arena),
                          arena);
    case EXPR_POW:
        return products_in_power(sorter, expr);
    case EXPR_IF:
        return products_in_choice(sorter, expr);
    default:
        return one_product(expr, arena);
    }
}

static const expr_t *unrounded(const expr_t *expr, arena_t *arena) {
    if (expr->kind == EXPR_FLOOR || expr->kind == EXPR_CEIL)
        return unrounded(expr->args[0], arena);
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = unrounded(expr->args[i], arena);
    return copy;
}

/* Whether two bounds differ by at most a constant, whatever the variables are. */
static bool stay_near(const expr_t *left, const expr_t *right, arena_t *arena) {
    if (left->kind == right->kind && (left->kind == EXPR_MIN || left->kind == EXPR_MAX))
        return stay_near(left->args[0], right->args[0], arena) &&
               stay_near(left->args[1], right->args[1], arena);
    const expr_t *gap = unrounded(expr_binary(EXPR_SUB, left, right, arena), arena);
    field_t *field = field_new(&gap, 1, arena);
    const element_t *value = field_read(field, gap);
    return expr_equal(left, right) || (value && field_number(field, value));
}

/* The member joins the first family that it is like, or else starts one. */
static void add_member(sorter_t *sorter, member_t member) {
    arena_t *arena = sorter->arena;
    for (int i = 0; i < sorter->families.count; i++) {
        family_t *family = sorter->families.items + i;
        const member_t *first = family->items;
        if (stay_near(first->sum->args[0], member.sum->args[0], arena) &&
            stay_near(first->sum->args[1], member.sum->args[1], arena))
            member.quotient = term_quotient(member.term, first->term, arena);
        if (member.quotient) {
            LIST_ADD(*family, member, arena);
            return;
        }
    }
    family_t family = {0};
    member.quotient = expr_integer(1, arena);
    LIST_ADD(family, member, arena);
    LIST_ADD(sorter->families, family, arena);
}

static void add_sum(sorter_t *sorter, const placed_sum_t *place) {
    arena_t *arena = sorter->arena;
    const expr_t *sum = place->sum;
    if (shape_sum_is_short(sum, arena))
        return;
    const expr_t *term =
        expr_replace(sum->args[2], sum->variable, expr_variable(sorter->index, arena), arena);
    sorter->sum = sum;
    const products_t products =
        products_in(sorter, expr_binary(EXPR_MUL, place->factor, term, arena));
    FOR_EACH (product, products)
        add_member(sorter, (member_t){sum, product, place->guard, NULL});
}

families_t families_of(const claim_t *claim, const variable_t *index, arena_t *arena) {
    sorter_t sorter = {.index = index, .arena = arena};
    const placed_sums_t places = shape_sums(claim, arena);
    FOR_EACH (place, places)
        add_sum(&sorter, &place);
    return sorter.families;
}

const expr_t **family_multiples(const family_t *family, const variable_t *n, int order,
                                arena_t *arena) {
    const expr_t *ratio = order > 0 ? term_ratio(family->items[0].term, n, arena) : NULL;
    if (order > 0 && !ratio)
        return NULL;
    const expr_t **multiples = ARENA_NEW(const expr_t *, (order + 1) * family->count, arena);
    FOR_EACH (member, *family) {
        const expr_t **row = multiples + member_index * (order + 1);
        row[0] = member.quotient;
        for (int shift = 1; shift <= order; shift++)
            row[shift] =
                expr_binary(EXPR_MUL, ratio, term_shifted(row[shift - 1], n, 1, arena), arena);
    }
    return multiples;
}
