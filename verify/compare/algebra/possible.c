#include "compare/algebra/possible.h"

#include <isl/aff.h>
#include <isl/local_space.h>
#include <isl/options.h>
#include <isl/set.h>
#include <isl/space.h>
#include <isl/val.h>
#include <isl/val_gmp.h>

#include "base/limits.h"
#include "compare/algebra/formal.h"
#include "compare/algebra/trees.h"

/* What one question costs, in bytes of the budget. */
enum { QUESTION_COST = 256 << 10, MOST_COORDINATES = 32 };

/* A question is first made linear, which may refuse, and only then put to isl, whose objects no
 * arena would free. */
typedef struct {
    errand_t *errand;
    expr_list_t gaps;      /* the differences that are not linear in integers */
    variable_list_t signs; /* the unknown for each */
    variable_list_t coordinates;
    isl_ctx *isl;
} inquiry_t;

static bool is_numeral(const expr_t *expr) {
    return expr->kind == EXPR_NUMBER || (expr->kind == EXPR_NEG && is_numeral(expr->args[0]));
}

static bool is_linear_in_integers(const expr_t *expr, const errand_t *errand) {
    switch (expr->kind) {
    case EXPR_NUMBER:
        return true;
    case EXPR_VARIABLE:
        return tree_is_integer(expr, errand);
    case EXPR_MUL:
        if (!is_numeral(expr->args[0]) && !is_numeral(expr->args[1]))
            return false;
        break;
    case EXPR_DIV:
        if (expr->args[1]->kind != EXPR_NUMBER || expr_is_zero(expr->args[1]))
            return false;
        break;
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MIN:
    case EXPR_MAX:
    case EXPR_FLOOR:
    case EXPR_CEIL:
        break;
    default:
        return false;
    }
    for (int i = 0; i < expr->count; i++)
        if (!is_linear_in_integers(expr->args[i], errand))
            return false;
    return true;
}

/* A linear formula that has the sign and the parity of this one. */
static const expr_t *linear_stand_in(inquiry_t *inquiry, const expr_t *gap) {
    errand_t *errand = inquiry->errand;
    arena_t *arena = errand->arena;
    if (is_linear_in_integers(gap, errand))
        return gap;
    const expr_t *constant = formal_constant(gap, errand);
    if (constant)
        return constant;
    FOR_EACH (known, inquiry->gaps) {
        const expr_t *sign = expr_variable(inquiry->signs.items[known_index], arena);
        if (formal_equal(gap, known, errand))
            return sign;
        if (formal_equal(expr_unary(EXPR_NEG, gap, arena), known, errand))
            return expr_unary(EXPR_NEG, sign, arena);
    }
    const variable_t *sign = variable_new("sign", VARIABLE_INTEGER, arena);
    LIST_ADD(inquiry->gaps, gap, arena);
    LIST_ADD(inquiry->signs, sign, arena);
    return expr_variable(sign, arena);
}

/* In the result, each comparison and each parity has one linear operand, to be compared with 0. */
static const expr_t *linear_condition(inquiry_t *inquiry, const expr_t *condition) {
    arena_t *arena = inquiry->errand->arena;
    const expr_kind_t kind = condition->kind;
    if (kind == EXPR_EVEN || kind == EXPR_ODD)
        return expr_unary(kind, linear_stand_in(inquiry, condition->args[0]), arena);
    if (expr_is_comparison(condition)) {
        const expr_t *gap = expr_binary(EXPR_SUB, condition->args[0], condition->args[1], arena);
        return expr_unary(kind, linear_stand_in(inquiry, gap), arena);
    }
    if (kind != EXPR_AND && kind != EXPR_OR && kind != EXPR_NOT)
        errand_refuse(inquiry->errand, "a condition is of a kind that is not compared");
    expr_t *copy = expr_copy_node(condition, arena);
    for (int i = 0; i < condition->count; i++)
        copy->args[i] = linear_condition(inquiry, condition->args[i]);
    return copy;
}

static isl_local_space *inquiry_space(const inquiry_t *inquiry) {
    return isl_local_space_from_space(
        isl_space_set_alloc(inquiry->isl, 0, (unsigned)inquiry->coordinates.count));
}

static isl_pw_aff *affine_of_number(const inquiry_t *inquiry, const fmpq_t number) {
    mpq_t value;
    mpq_init(value);
    fmpq_get_mpq(value, number);
    isl_val *constant = isl_val_from_gmp(inquiry->isl, mpq_numref(value), mpq_denref(value));
    mpq_clear(value);
    return isl_pw_aff_from_aff(isl_aff_val_on_domain(inquiry_space(inquiry), constant));
}

static isl_pw_aff *affine_of(const inquiry_t *inquiry, const expr_t *expr) {
    if (expr->kind == EXPR_NUMBER)
        return affine_of_number(inquiry, expr->number);
    FOR_EACH (coordinate, inquiry->coordinates)
        if (coordinate == expr->variable)
            return isl_pw_aff_var_on_domain(inquiry_space(inquiry), isl_dim_set,
                                            (unsigned)coordinate_index);
    isl_pw_aff *first = affine_of(inquiry, expr->args[0]);
    switch (expr->kind) {
    case EXPR_NEG:
        return isl_pw_aff_neg(first);
    case EXPR_FLOOR:
        return isl_pw_aff_floor(first);
    case EXPR_CEIL:
        return isl_pw_aff_ceil(first);
    case EXPR_ADD:
        return isl_pw_aff_add(first, affine_of(inquiry, expr->args[1]));
    case EXPR_SUB:
        return isl_pw_aff_sub(first, affine_of(inquiry, expr->args[1]));
    case EXPR_MUL:
        return isl_pw_aff_mul(first, affine_of(inquiry, expr->args[1]));
    case EXPR_DIV:
        return isl_pw_aff_div(first, affine_of(inquiry, expr->args[1]));
    case EXPR_MIN:
        return isl_pw_aff_min(first, affine_of(inquiry, expr->args[1]));
    case EXPR_MAX:
        return isl_pw_aff_max(first, affine_of(inquiry, expr->args[1]));
    default:
        return isl_pw_aff_free(first);
    }
}

static isl_set *set_of(const inquiry_t *inquiry, const expr_t *condition) {
    const expr_t *const *args = condition->args;
    if (condition->kind == EXPR_NOT)
        return isl_set_complement(set_of(inquiry, args[0]));
    if (condition->kind == EXPR_AND)
        return isl_set_intersect(set_of(inquiry, args[0]), set_of(inquiry, args[1]));
    if (condition->kind == EXPR_OR)
        return isl_set_union(set_of(inquiry, args[0]), set_of(inquiry, args[1]));
    isl_pw_aff *gap = affine_of(inquiry, args[0]);
    isl_pw_aff *bound = affine_of_number(inquiry, &(const fmpq){condition->kind == EXPR_ODD, 1});
    switch (condition->kind) {
    case EXPR_EVEN:
    case EXPR_ODD:
        return isl_pw_aff_eq_set(isl_pw_aff_mod_val(gap, isl_val_int_from_si(inquiry->isl, 2)),
                                 bound);
    case EXPR_EQ:
        return isl_pw_aff_eq_set(gap, bound);
    case EXPR_NE:
        return isl_pw_aff_ne_set(gap, bound);
    case EXPR_LT:
        return isl_pw_aff_lt_set(gap, bound);
    case EXPR_LE:
        return isl_pw_aff_le_set(gap, bound);
    case EXPR_GT:
        return isl_pw_aff_gt_set(gap, bound);
    default:
        return isl_pw_aff_ge_set(gap, bound);
    }
}

bool condition_is_possible(const expr_t *condition, errand_t *errand) {
    if (!condition)
        return true;
    arena_charge(QUESTION_COST, errand->arena);
    inquiry_t inquiry = {.errand = errand};
    const expr_t *linear = linear_condition(&inquiry, condition);
    tree_free_variables(&inquiry.coordinates, linear, errand->arena);
    if (inquiry.coordinates.count > MOST_COORDINATES)
        errand_refuse(errand, "its conditions are too many to compare");
    inquiry.isl = isl_ctx_alloc();
    isl_options_set_on_error(inquiry.isl, ISL_ON_ERROR_CONTINUE);
    isl_ctx_set_max_operations(inquiry.isl, LIMIT_COMPARE_ISL_OPERATIONS);
    isl_set *set = set_of(&inquiry, linear);
    const isl_bool is_empty = isl_set_is_empty(set);
    isl_set_free(set);
    isl_ctx_free(inquiry.isl);
    if (is_empty == isl_bool_error) {
        errand->spent = FLINT_MAX(errand->spent, errand->budget);
        errand_refuse(errand, "its conditions are too hard to compare");
    }
    return is_empty == isl_bool_false;
}

bool condition_implies(const expr_t *premise, const expr_t *conclusion, errand_t *errand) {
    arena_t *arena = errand->arena;
    return !conclusion ||
           !condition_is_possible(tree_and(premise, tree_not(conclusion, arena), arena), errand);
}

bool conditions_agree(const expr_t *left, const expr_t *right, errand_t *errand) {
    return condition_implies(left, right, errand) && condition_implies(right, left, errand);
}
