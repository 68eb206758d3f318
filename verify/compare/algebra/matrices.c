#include "compare/algebra/matrices.h"

#include "compare/algebra/formal.h"
#include "compare/algebra/trees.h"

const variable_t MATRIX_ROW = {"i", VARIABLE_INTEGER, 0, -1};
const variable_t MATRIX_COLUMN = {"j", VARIABLE_INTEGER, 0, -1};

static const variable_t FULL_MATRIX = {"matrix", VARIABLE_FUNCTION, 3, -1};
static const variable_t DIAGONAL_MATRIX = {"diagonal", VARIABLE_FUNCTION, 3, -1};
static const variable_t TRANSPOSED = {"transposed", VARIABLE_FUNCTION, 1, -1};

const expr_t *matrix_node(const expr_t *entry, const expr_t *first, const expr_t *last,
                          bool is_diagonal, arena_t *arena) {
    return expr_range(EXPR_APPLY, is_diagonal ? &DIAGONAL_MATRIX : &FULL_MATRIX, first, last, entry,
                      arena);
}

const expr_t *matrix_transposed(const expr_t *matrix, arena_t *arena) {
    expr_t *node = expr_new(EXPR_APPLY, 1, arena);
    node->variable = &TRANSPOSED;
    node->args[0] = matrix;
    return node;
}

bool matrix_is_in(const expr_t *expr) {
    return expr_mentions(expr, &FULL_MATRIX) || expr_mentions(expr, &DIAGONAL_MATRIX);
}

static bool is_diagonal_formula(const expr_t *matrix) {
    return !expr_mentions(matrix, &FULL_MATRIX);
}

static const expr_t *declared_entry(matrix_frame_t *frame, const expr_t *matrix, const expr_t *row,
                                    const expr_t *column) {
    errand_t *errand = frame->errand;
    arena_t *arena = errand->arena;
    if (frame->first && !(formal_equal(frame->first, matrix->args[0], errand) &&
                          formal_equal(frame->last, matrix->args[1], errand)))
        errand_refuse(errand, "its matrices are declared with different bounds");
    frame->first = matrix->args[0];
    frame->last = matrix->args[1];
    const expr_t *entry =
        expr_substitute(matrix->args[2], 2, (const variable_t *[]){&MATRIX_ROW, &MATRIX_COLUMN},
                        (const expr_t *[]){row, column}, arena);
    if (matrix->variable == &FULL_MATRIX || row == column)
        return entry;
    return expr_if(expr_binary(EXPR_EQ, row, column, arena), entry, expr_integer(0, arena), arena);
}

static const expr_t *product_entry(matrix_frame_t *frame, const expr_t *left, const expr_t *right,
                                   const expr_t *row, const expr_t *column) {
    arena_t *arena = frame->errand->arena;
    if (!matrix_is_in(left))
        return expr_binary(EXPR_MUL, left, matrix_entry(frame, right, row, column), arena);
    if (!matrix_is_in(right))
        return expr_binary(EXPR_MUL, matrix_entry(frame, left, row, column), right, arena);
    const variable_t *index = variable_new("k", VARIABLE_INTEGER, arena);
    const expr_t *middle = expr_variable(index, arena);
    if (is_diagonal_formula(left))
        middle = row;
    else if (is_diagonal_formula(right))
        middle = column;
    const expr_t *first = matrix_entry(frame, left, row, middle);
    const expr_t *term =
        expr_binary(EXPR_MUL, first, matrix_entry(frame, right, middle, column), arena);
    if (middle->variable != index)
        return term;
    return expr_range(EXPR_SUM, index, frame->first, frame->last, term, arena);
}

static bool is_small_power(const expr_t *expr) {
    enum { LARGEST_POWER = 9 };
    const fmpq *exponent = expr->kind == EXPR_POW ? expr->args[1]->number : NULL;
    return exponent && fmpz_is_one(fmpq_denref(exponent)) && fmpq_sgn(exponent) > 0 &&
           fmpz_cmp_ui(fmpq_numref(exponent), LARGEST_POWER) <= 0;
}

const expr_t *matrix_entry(matrix_frame_t *frame, const expr_t *matrix, const expr_t *row,
                           const expr_t *column) {
    arena_t *arena = frame->errand->arena;
    const expr_t *const *args = matrix->args;
    if (expr_is_zero(matrix))
        return matrix;
    if (matrix->variable == &FULL_MATRIX || matrix->variable == &DIAGONAL_MATRIX)
        return declared_entry(frame, matrix, row, column);
    if (matrix->variable == &TRANSPOSED)
        return matrix_entry(frame, args[0], column, row);
    if (matrix->kind == EXPR_NEG)
        return expr_unary(EXPR_NEG, matrix_entry(frame, args[0], row, column), arena);
    if (matrix->kind == EXPR_MUL)
        return product_entry(frame, args[0], args[1], row, column);
    if (matrix->kind == EXPR_DIV && !matrix_is_in(args[1]))
        return expr_binary(EXPR_DIV, matrix_entry(frame, args[0], row, column), args[1], arena);
    if (matrix->kind == EXPR_ADD || matrix->kind == EXPR_SUB) {
        const expr_t *first = matrix_entry(frame, args[0], row, column);
        return expr_binary(matrix->kind, first, matrix_entry(frame, args[1], row, column), arena);
    }
    if (!is_small_power(matrix))
        errand_refuse(frame->errand, "a matrix stands beside a number, or in other than a sum, a "
                                     "product or a transpose");
    const expr_t *power = args[0];
    for (slong i = fmpz_get_si(fmpq_numref(args[1]->number)); i > 1; i--)
        power = expr_binary(EXPR_MUL, power, tree_unshared(args[0], arena), arena);
    return matrix_entry(frame, power, row, column);
}
