#include "print/form.h"

#include "print/derivative_operand.h"
#include "print/naming.h"

enum { MOST_FACTORS = 4000 };

const definition_t INNER_PRODUCT = {.name = "inner"}, SEMI_INNER_PRODUCT = {.name = "semi"};

/* Which operators a formula mentions: the first acts on the left, and the second on the right. */
typedef enum { ON_NEITHER, ON_LEFT, ON_RIGHT, ON_BOTH } sides_t;

typedef struct {
    const variable_t *const *operators;
    bool semi; /* semi-inner products are kept */
    bool failed;
    int factors; /* that have been read so far */
    arena_t *arena;
} expansion_t;

/* A product, as one product for each of the sides_t; NULL stands for 1. The last factor that acts
 * on both sides is kept apart, to be multiplied out. */
typedef struct {
    const expr_t *on[ON_BOTH + 1], *last;
    bool semi; /* it has one more factor, -x - y */
} sided_product_t;

static sides_t sides_of(const expansion_t *expansion, const expr_t *expr) {
    const bool left = expr_mentions(expr, expansion->operators[0]);
    const bool right = expr_mentions(expr, expansion->operators[1]);
    if (left)
        return right ? ON_BOTH : ON_LEFT;
    return right ? ON_RIGHT : ON_NEITHER;
}

/* NULL stands for 1, in the result too. */
static const expr_t *times(const expr_t *left, const expr_t *right, arena_t *arena) {
    if (!left)
        return right;
    if (!right)
        return left;
    return expr_binary(EXPR_MUL, left, right, arena);
}

/* Whether a formula that mentions both operators is -x - y. */
static bool is_semi(const expr_t *expr) {
    return expr->kind == EXPR_SUB && expr->args[0]->kind == EXPR_NEG &&
           expr->args[0]->args[0]->kind == EXPR_VARIABLE && expr->args[1]->kind == EXPR_VARIABLE;
}

/* Multiplies the product by the formula, whose factors each go to the side that they act on. */
static void add_factors(sided_product_t *product, expansion_t *expansion, const expr_t *expr) {
    arena_t *arena = expansion->arena;
    const sides_t sides = sides_of(expansion, expr);
    const expr_t *first = expr->count > 0 ? expr->args[0] : expr;
    expansion->factors++;
    if (expansion->factors > MOST_FACTORS) {
        expansion->failed = true;
    } else if (sides == ON_NEITHER || (sides != ON_BOTH && expr->kind != EXPR_MUL)) {
        product->on[sides] = times(product->on[sides], expr, arena);
    } else if (expr->kind == EXPR_CALL && !is_derivative_call(expr)) {
        add_factors(product, expansion, expr_unfold(expr, arena));
    } else if (expr->kind == EXPR_NEG) {
        add_factors(product, expansion, times(expr_integer(-1, arena), first, arena));
    } else if (expr->kind == EXPR_MUL) {
        add_factors(product, expansion, first);
        add_factors(product, expansion, expr->args[1]);
    } else if (expr->kind == EXPR_DIV && sides_of(expansion, expr->args[1]) == ON_NEITHER) {
        const expr_t *inverse = expr_binary(EXPR_DIV, expr_integer(1, arena), expr->args[1], arena);
        add_factors(product, expansion, times(first, inverse, arena));
    } else if (expr->kind == EXPR_POW && first->kind == EXPR_MUL) {
        for (int i = 0; i < 2; i++)
            add_factors(product, expansion,
                        expr_binary(EXPR_POW, first->args[i], expr->args[1], arena));
    } else if (expansion->semi && !product->semi && is_semi(expr)) {
        product->semi = true;
    } else {
        product->on[ON_BOTH] = times(product->on[ON_BOTH], product->last, arena);
        product->last = expr;
    }
}

static const expr_t *expand(expansion_t *expansion, const expr_t *expr,
                            const sided_product_t *outer);

/* The position of the first argument that the other factors are multiplied into. */
static int first_term_of(const expr_t *expr) {
    if (expr->kind == EXPR_SUM)
        return 2;
    return expr->kind == EXPR_IF ? 1 : 0;
}

/* Writes the product, less its scalar factors, in inner products. */
static const expr_t *multiplied_out(expansion_t *expansion, const sided_product_t *product) {
    arena_t *arena = expansion->arena;
    const expr_t *last = product->last;
    if (!last) {
        expr_t *call = expr_new(EXPR_CALL, 2, arena);
        call->definition = product->semi ? &SEMI_INNER_PRODUCT : &INNER_PRODUCT;
        for (int i = 0; i < 2; i++)
            call->args[i] =
                product->on[ON_LEFT + i] ? product->on[ON_LEFT + i] : expr_integer(1, arena);
        return call;
    }
    const expr_kind_t kind = last->kind;
    if (kind != EXPR_SUM && kind != EXPR_IF && kind != EXPR_ADD && kind != EXPR_SUB)
        expansion->failed = true;
    /* The other factors move into a sum, and may have come from another copy of that very sum. */
    expr_t *result = last->kind == EXPR_SUM ? with_new_index(last, last->variable->name, arena)
                                            : expr_copy_node(last, arena);
    for (int i = first_term_of(last); i < last->count && !expansion->failed; i++)
        result->args[i] =
            expand(expansion, times(product->on[ON_BOTH], result->args[i], arena), product);
    return result;
}

/* Writes in inner products the formula times what `outer` has on the left and on the right. */
static const expr_t *expand(expansion_t *expansion, const expr_t *expr,
                            const sided_product_t *outer) {
    arena_t *arena = expansion->arena;
    if (expr_is_zero(expr))
        return expr;
    if (expr->kind == EXPR_NEG)
        return expr_unary(EXPR_NEG, expand(expansion, expr->args[0], outer), arena);
    sided_product_t product = {.semi = outer->semi};
    add_factors(&product, expansion, expr);
    for (int side = ON_LEFT; side <= ON_RIGHT; side++)
        product.on[side] = times(product.on[side], outer->on[side], arena);
    const expr_t *form = multiplied_out(expansion, &product), *scalar = product.on[ON_NEITHER];
    if (scalar && scalar->kind == EXPR_NUMBER && fmpq_is_pm1(scalar->number))
        return fmpq_is_one(scalar->number) ? form : expr_unary(EXPR_NEG, form, arena);
    return times(scalar, form, arena);
}

const expr_t *form_in_inner_products(const expr_t *expr, const variable_t *const operators[2],
                                     bool semi, arena_t *arena) {
    expansion_t expansion = {operators, semi, .arena = arena};
    const expr_t *form = expand(&expansion, expr, &(sided_product_t){0});
    return expansion.failed ? NULL : form;
}

bool claim_operators(const variable_t *operators[2], const claim_t *claim) {
    int count = 0;
    for (int i = 0; i < claim->variable_count && count < 2; i++)
        if (claim->variables[i]->kind == VARIABLE_OPERATOR)
            operators[count++] = claim->variables[i];
    return count == 2;
}
