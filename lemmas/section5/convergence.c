#include "section5/convergence.h"

#include "energy/rounding.h"
#include "section5/example.h"

enum { ERROR_DIGITS = 3, ORDER_PLACES = 2, MORE_DIGITS = 3, MAX_ROWS = 16 };

typedef struct {
    const char *quantity, *printed;
    bool is_order;
} column_t;

/* Each error is followed by its order. */
enum { SOLUTION_COLUMN = 0, ENERGY_COLUMN = 2, COLUMN_COUNT = 4 };
static const column_t TABLE_COLUMNS[COLUMN_COUNT] = {
    {"error", "printed_error", false},
    {"order of error", "printed_error_order", true},
    {"energy error", "printed_energy", false},
    {"order of energy error", "printed_energy_order", true},
};

/* For one s and tau, each column has the true value and how far round-off may move it. */
typedef struct {
    slong block, index; /* both count from 1; a block has the rows of one s */
    slong s;
    fmpq *tau;
    arb_ptr values, allowances;
} error_row_t;

/* Fills in the two columns of errors. False on a fault. */
static bool measure_errors(error_row_t *row, const example_t *example, source_t *source) {
    slong precision = example->precision;
    stepper_t stepper;
    fmpq *roundoff = arena_rationals(1, source->arena);
    if (!stepper_read(&stepper, example, row->s, row->tau, source) ||
        !source_rational(roundoff, "step_roundoff", 0, NULL, source))
        return false;
    arb_mat_struct *flow = balls_new(example->size, example->size, source->arena);
    arb_mat_struct *exact = balls_new(example->size, 1, source->arena);
    arb_mat_struct *u = balls_new(example->size, 1, source->arena);
    arb_ptr energy = ball_vector_new(2, source->arena), scale = energy + 1;
    arb_ptr error = row->values + SOLUTION_COLUMN, energy_error = row->values + ENERGY_COLUMN;
    arb_set_fmpq(scale, example->end, precision);
    arb_mat_scalar_mul_arb(flow, example->l, scale, precision);
    arb_mat_exp(flow, flow, precision);
    arb_mat_mul(exact, flow, example->start, precision);
    arb_mat_pow_ui(flow, stepper.step, (ulong)stepper.steps, precision);
    arb_mat_mul(u, flow, example->start, precision);

    balls_dot(energy, u, u, precision);
    balls_dot(energy_error, exact, exact, precision);
    arb_sub(energy_error, energy_error, energy, precision);
    arb_abs(energy_error, energy_error);
    arb_mat_sub(u, u, exact, precision);
    balls_dot(error, u, u, precision);
    arb_sqrtpos(error, error, precision);

    /* To first order: N steps move u by N roundoff |u|, and its energy by twice that times |u|. */
    fmpq_mul_si(roundoff, roundoff, stepper.steps);
    arb_set_fmpq(scale, roundoff, precision);
    arb_mul(row->allowances + ENERGY_COLUMN, energy, scale, precision);
    arb_mul_2exp_si(row->allowances + ENERGY_COLUMN, row->allowances + ENERGY_COLUMN, 1);
    arb_sqrtpos(energy, energy, precision);
    arb_mul(row->allowances + SOLUTION_COLUMN, energy, scale, precision);
    return true;
}

/* The order of the error in `column`, from the row above. */
static void measure_order(error_row_t *row, const error_row_t *above, int column, slong precision,
                          arena_t *arena) {
    arb_ptr order = row->values + column + 1, allowance = row->allowances + column + 1;
    arb_ptr refinement = ball_vector_new(2, arena), other = refinement + 1;
    arb_set_fmpq(refinement, above->tau, precision);
    arb_set_fmpq(other, row->tau, precision);
    arb_div(refinement, refinement, other, precision);
    arb_log(refinement, refinement, precision);
    arb_div(order, above->values + column, row->values + column, precision);
    arb_log(order, order, precision);
    arb_div(order, order, refinement, precision);
    arb_div(allowance, row->allowances + column, row->values + column, precision);
    arb_div(other, above->allowances + column, above->values + column, precision);
    arb_add(allowance, allowance, other, precision);
    arb_div(allowance, allowance, refinement, precision);
    arb_abs(allowance, allowance);
}

/* The ball as the table would print it with `more` digits; NULL if it is too wide. */
static const char *print_rounded(fmpq_t rounded, const arb_t ball, bool is_order, slong more,
                                 arena_t *arena) {
    if (is_order) {
        if (!round_to_places(rounded, ball, ORDER_PLACES + more))
            return NULL;
        return decimal_fixed(rounded, ORDER_PLACES + more, arena);
    }
    if (!round_to_digits(rounded, ball, ERROR_DIGITS + more))
        return NULL;
    return decimal_scientific(rounded, ERROR_DIGITS + more, arena);
}

/* Sets the printed figure beside the true value. Round-off explains a difference of less than the
 * allowance plus half a unit in the last place. False if the balls are too wide. */
static bool judge_figure(table_figure_t *figure, const fmpq_t printed, const error_row_t *row,
                         int column, slong precision, arena_t *arena) {
    bool is_order = TABLE_COLUMNS[column].is_order;
    arb_srcptr value = row->values + column;
    fmpq *rounded = arena_rationals(2, arena), *half_unit = rounded + 1;
    *figure =
        (table_figure_t){.s = row->s, .tau = row->tau, .quantity = TABLE_COLUMNS[column].quantity};
    figure->printed = is_order ? decimal_fixed(printed, ORDER_PLACES, arena)
                               : decimal_scientific(printed, ERROR_DIGITS, arena);
    figure->precise = print_rounded(rounded, value, is_order, MORE_DIGITS, arena);
    figure->rounded = print_rounded(rounded, value, is_order, 0, arena);
    if (!figure->precise || !figure->rounded)
        return false;
    if (fmpq_equal(rounded, printed))
        return true;
    arb_ptr distance = ball_vector_new(2, arena), reach = distance + 1;
    slong last_place = is_order ? -ORDER_PLACES : decimal_exponent(printed) + 1 - ERROR_DIGITS;
    decimal_power(half_unit, last_place);
    fmpq_div_2exp(half_unit, half_unit, 1);
    arb_set_fmpq(reach, half_unit, precision);
    arb_add(reach, reach, row->allowances + column, precision);
    arb_set_fmpq(distance, printed, precision);
    arb_sub(distance, distance, value, precision);
    arb_abs(distance, distance);
    figure->agreement = arb_lt(distance, reach) ? FIGURE_ROUNDOFF : FIGURE_WRONG;
    return arb_ne(distance, reach);
}

/* This and fill_table return false on a fault, and clear `decided` where the balls are too wide. */
static bool add_row(convergence_t *table, bool *decided, error_row_t *row, const error_row_t *above,
                    const example_t *example, source_t *source) {
    arena_t *arena = source->arena;
    fmpq *printed = arena_rationals(1, arena);
    row->tau = arena_rationals(1, arena);
    row->values = ball_vector_new(COLUMN_COUNT, arena);
    row->allowances = ball_vector_new(COLUMN_COUNT, arena);
    if (!source_integer(&row->s, "table_s", 1, &row->block, 1, EXAMPLE_MAX_S, source) ||
        !source_rational(row->tau, "table_tau", 1, &row->index, source) ||
        !measure_errors(row, example, source))
        return false;
    for (int column = 0; column < COLUMN_COUNT; column++) {
        if (TABLE_COLUMNS[column].is_order && row->index == 1)
            continue;
        if (TABLE_COLUMNS[column].is_order)
            measure_order(row, above, column - 1, example->precision, arena);
        if (!source_rational(printed, TABLE_COLUMNS[column].printed, 2,
                             (const slong[]){row->block, row->index}, source))
            return false;
        table_figure_t *figure = ARENA_PUSH(table_figure_t, table->figures, table->count, arena);
        if (!judge_figure(figure, printed, row, column, example->precision, arena))
            *decided = false;
    }
    return true;
}

static bool fill_table(convergence_t *table, bool *decided, const example_t *example,
                       source_t *source) {
    slong blocks = 0, rows = 0;
    if (!source_integer(&blocks, "table_blocks", 0, NULL, 1, MAX_ROWS, source) ||
        !source_integer(&rows, "table_rows", 0, NULL, 1, MAX_ROWS, source))
        return false;
    *table = (convergence_t){0};
    error_row_t above = {0};
    for (slong i = 0; i < blocks * rows; i++) {
        error_row_t row = {.block = i / rows + 1, .index = i % rows + 1};
        if (!add_row(table, decided, &row, &above, example, source))
            return false;
        above = row;
    }
    return true;
}

bool convergence_compute(convergence_t *table, const char *name, source_t *source) {
    for (slong precision = EXAMPLE_FIRST_PRECISION; precision <= EXAMPLE_LAST_PRECISION;
         precision *= 2) {
        example_t example;
        bool decided = true;
        if (!example_read(&example, name, precision, source) ||
            !fill_table(table, &decided, &example, source))
            return false;
        if (decided)
            return true;
    }
    return fault_set(&source->fault, (location_t){.file = source->program->file},
                     "%d bits do not decide the table's digits", EXAMPLE_LAST_PRECISION);
}
