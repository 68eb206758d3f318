#include "points/grid.h"

/* With these sizes no sum of products below overflows. */
enum { MAX_COEFFICIENT_BITS = 20, MAX_CONSTANT_BITS = 58, MAX_ROWS = 256, NARROWING_ROUNDS = 16 };

/* constant + the sum of coefficient * variable is >= 0, or > 0 if it is strict. */
struct grid_row {
    slong coefficients[LIMIT_VARIABLES];
    const fmpq *constant;
    bool strict;
    slong at_origin; /* the constant of the same condition, not strict, on the offsets */
};

static bool is_constant(const expr_t *expr, const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++)
        if (expr_mentions(expr, claim->variables[i]))
            return false;
    return true;
}

static bool is_affine(const expr_t *expr, const claim_t *claim) {
    switch (expr->kind) {
    case EXPR_VARIABLE:
        return true;
    case EXPR_NEG:
        return is_affine(expr->args[0], claim);
    case EXPR_ADD:
    case EXPR_SUB:
        return is_affine(expr->args[0], claim) && is_affine(expr->args[1], claim);
    case EXPR_MUL:
    case EXPR_DIV:
        if (is_constant(expr->args[1], claim))
            return is_affine(expr->args[0], claim);
        return expr->kind == EXPR_MUL && is_constant(expr->args[0], claim) &&
               is_affine(expr->args[1], claim);
    default:
        return is_constant(expr, claim);
    }
}

/* The coefficients of an affine formula and then its constant, from its values at 0 and at the
 * unit vectors. NULL unless all are rational. */
static fmpq *affine_form(const expr_t *expr, const claim_t *claim, arena_t *arena) {
    enum { FORM_STEPS = 100000 };
    int count = claim->variable_count;
    fmpq *form = arena_rationals((size_t)count + 1, arena);
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_budget(evaluator, FORM_STEPS);
    value_t result;
    value_init(&result);
    for (int unit = count; unit >= 0 && result.kind == VALUE_RATIONAL; unit--) {
        value_t point[LIMIT_VARIABLES];
        for (int i = 0; i < count; i++)
            point[i] = (value_t){.rational = {i == unit ? 1 : 0, 1}};
        evaluate_expr(&result, expr, count, claim->variables, point, evaluator);
        /* The first round, at 0, finds form[count] still 0 and so sets the constant. */
        fmpq_sub(&form[unit], &result.rational, &form[count]);
    }
    bool rational = result.kind == VALUE_RATIONAL;
    value_clear(&result);
    evaluator_free(evaluator);
    return rational ? form : NULL;
}

/* Adds larger >= smaller, or >, if that is linear with small coefficients. Leaving a condition out
 * only prunes less. */
static void add_row(grid_t *grid, const expr_t *larger, const expr_t *smaller, bool strict,
                    arena_t *arena) {
    const claim_t *claim = grid->claim;
    int count = claim->variable_count;
    const expr_t *difference = expr_binary(EXPR_SUB, larger, smaller, arena);
    if (grid->row_count == MAX_ROWS || !is_affine(difference, claim))
        return;
    fmpq *form = affine_form(difference, claim, arena);
    if (!form)
        return;
    fmpz *multiple = fmpq_numref(arena_rationals(1, arena));
    fmpz_one(multiple);
    for (int i = 0; i < count; i++)
        fmpz_lcm(multiple, multiple, fmpq_denref(&form[i]));
    grid_row_t row = {.constant = &form[count], .strict = strict};
    fmpq_mul_fmpz(&form[count], &form[count], multiple);
    for (int i = 0; i < count; i++) {
        fmpq_mul_fmpz(&form[i], &form[i], multiple);
        if (fmpz_bits(fmpq_numref(&form[i])) > MAX_COEFFICIENT_BITS)
            return;
        row.coefficients[i] = fmpz_get_si(fmpq_numref(&form[i]));
    }
    *ARENA_PUSH(grid_row_t, grid->rows, grid->row_count, arena) = row;
}

static void add_rows(grid_t *grid, const expr_t *condition, arena_t *arena) {
    expr_kind_t kind = condition->kind;
    if (kind == EXPR_AND) {
        add_rows(grid, condition->args[0], arena);
        add_rows(grid, condition->args[1], arena);
    }
    if (kind == EXPR_EQ || kind == EXPR_GE || kind == EXPR_GT)
        add_row(grid, condition->args[0], condition->args[1], kind == EXPR_GT, arena);
    if (kind == EXPR_EQ || kind == EXPR_LE || kind == EXPR_LT)
        add_row(grid, condition->args[1], condition->args[0], kind == EXPR_LT, arena);
}

void grid_init(grid_t *grid, const claim_t *claim, arena_t *arena) {
    *grid = (grid_t){.claim = claim};
    grid->origin = arena_rationals((size_t)claim->variable_count + 1, arena);
    if (claim->domain)
        add_rows(grid, claim->domain, arena);
    grid_update(grid);
}

void grid_update(grid_t *grid) {
    fmpq_t sum;
    fmpq_t product;
    fmpz_t rounded;
    fmpq_init(sum);
    fmpq_init(product);
    fmpz_init(rounded);
    for (int index = 0; index < grid->row_count; index++) {
        grid_row_t *row = &grid->rows[index];
        fmpq_set(sum, row->constant);
        for (int i = 0; i < grid->claim->variable_count; i++) {
            fmpq_mul_si(product, &grid->origin[i], row->coefficients[i]);
            fmpq_add(sum, sum, product);
        }
        fmpz_fdiv_q(rounded, fmpq_numref(sum), fmpq_denref(sum));
        if (row->strict && fmpz_is_one(fmpq_denref(sum)))
            fmpz_sub_ui(rounded, rounded, 1);
        if (fmpz_bits(rounded) > MAX_CONSTANT_BITS) /* no offset can change its sign */
            row->at_origin = fmpz_sgn(rounded) * (WORD(1) << MAX_CONSTANT_BITS);
        else
            row->at_origin = fmpz_get_si(rounded);
    }
    fmpq_clear(sum);
    fmpq_clear(product);
    fmpz_clear(rounded);
}

/* The row's largest value in the box is the room that each variable has to move from its best
 * end. */
static bool narrow_by_row(box_t *box, const grid_row_t *row, int count, bool *changed) {
    slong room = row->at_origin;
    for (int i = 0; i < count; i++)
        room += row->coefficients[i] * (row->coefficients[i] > 0 ? box->high[i] : box->low[i]);
    if (room < 0)
        return false;
    for (int i = 0; i < count; i++) {
        slong coefficient = row->coefficients[i];
        if (coefficient == 0 || room >= FLINT_ABS(coefficient) * (box->high[i] - box->low[i]))
            continue;
        *changed = true;
        if (coefficient > 0)
            box->low[i] = box->high[i] - room / coefficient;
        else
            box->high[i] = box->low[i] + room / -coefficient;
    }
    return true;
}

bool grid_narrow(box_t *box, grid_t *grid) {
    enum { BOX_WORK = 32 };
    grid->work += BOX_WORK;
    bool changed = true;
    for (int round = 0; changed && round < NARROWING_ROUNDS; round++) {
        changed = false;
        grid->work += grid_size(grid);
        for (int i = 0; i < grid->row_count; i++)
            if (!narrow_by_row(box, &grid->rows[i], grid->claim->variable_count, &changed))
                return false;
    }
    return true;
}

slong grid_size(const grid_t *grid) {
    return (slong)grid->row_count * grid->claim->variable_count;
}

void grid_corner(fmpq *values, const box_t *box, const grid_t *grid) {
    for (int i = 0; i < grid->claim->variable_count; i++)
        fmpq_add_si(&values[i], &grid->origin[i], box->low[i]);
}
