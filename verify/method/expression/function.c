/* The functions that a method file may call. */
#include "method/expression/expression.h"

#include <string.h>

typedef struct {
    const char *name;
    const operand_t *const *at; /* the arguments */
    int count;
    bool has_type;
} call_t;

/* A conversion to another type keeps the numbers. */
static const operand_t *call_same(const call_t *call, reader_t *reader) {
    return operand_as_floats(reader, call->at[0]);
}

/* NumPy takes the type from the entries, unless it is given. */
static const operand_t *call_array(const call_t *call, reader_t *reader) {
    operand_t *x = operand_as_floats(reader, call->at[0]);
    x->is_int = call->at[0]->is_int && !call->has_type;
    return x;
}

static const operand_t *call_fraction(const call_t *call, reader_t *reader) {
    return call->count == 1 ? call_same(call, reader)
                            : operand_combine(reader, call->at[0], '/', call->at[1]);
}

static const operand_t *call_power(const call_t *call, reader_t *reader) {
    return operand_combine(reader, call_same(call, reader), '^', call->at[1]);
}

static const operand_t *call_root(const call_t *call, reader_t *reader) {
    if (call->count == 1)
        return operand_root(reader, call->at[0], same_text(call->name, "cbrt") ? 3 : 2);
    return operand_root(reader, call->at[0],
                        operand_integer(reader, call->at[1], 1, LIMIT_FIELD_DEGREE));
}

static const operand_t *call_transpose(const call_t *call, reader_t *reader) {
    return operand_transpose(reader, call->at[0]);
}

static const fmpq *rational(entry_t entry, reader_t *reader) {
    fmpq *result = arena_rationals(1, reader->arena);
    if (!real_is_rational(entry.value))
        FAIL_HERE(reader, "a rational number is needed here");
    fmpq_poly_get_coeff_fmpq(result, entry.value, 0);
    return result;
}

static const operand_t *number_or_problem(const real_t *value, const char *problem,
                                          reader_t *reader) {
    if (problem)
        FAIL_HERE(reader, "%s", problem);
    return operand_of_entry(reader, (entry_t){.value = value});
}

/* Returns cos(pi half_turns). */
static const operand_t *cosine_of_turns(const operand_t *half_turns, reader_t *reader) {
    real_t *value = real_vector(1, reader->field);
    const fmpq *angle = rational(operand_entry(reader, half_turns), reader);
    return number_or_problem(value, real_cos_pi(value, angle, reader->field), reader);
}

static const operand_t *call_circular(const call_t *call, reader_t *reader) {
    if (!operand_is_constant(call->at[0]) || call->at[0]->pi_power != 1)
        FAIL_HERE(reader, "the angle of %s must be a rational multiple of pi", call->name);
    const operand_t *angle = operand_times_pi(reader, call->at[0], -1);
    if (word_among(call->name, "cos Cos"))
        return cosine_of_turns(angle, reader);
    const operand_t *sine = cosine_of_turns(
        operand_combine(reader, operand_of_fraction(reader, 1, 2), '-', angle), reader);
    if (word_among(call->name, "sin Sin"))
        return sine;
    return operand_combine(reader, sine, '/', cosine_of_turns(angle, reader));
}

static const operand_t *call_rootof(const call_t *call, reader_t *reader) {
    const operand_t *f = call->at[0];
    if (f->depth || f->denominator.length || f->pi_power)
        FAIL_HERE(reader, "rootof needs a polynomial in z and a number near its zero");
    const fmpq *near = rational(operand_entry(reader, call->at[1]), reader);
    fmpq *coefficients = arena_rationals((size_t)f->numerator.length, reader->arena);
    for (slong i = 0; i < f->numerator.length; i++)
        fmpq_set(coefficients + i, rational(f->numerator.terms[i], reader));
    real_t *value = real_vector(1, reader->field);
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    for (slong i = 0; i < f->numerator.length; i++)
        fmpq_poly_set_coeff_fmpq(polynomial, i, coefficients + i);
    const char *problem = real_nearest_zero(value, polynomial, near, reader->field);
    fmpq_poly_clear(polynomial);
    return number_or_problem(value, problem, reader);
}

static const operand_t *repeated(const operand_t *x, const operand_t *times, reader_t *reader) {
    return operand_repeat(reader, x, operand_integer(reader, times, 1, LIMIT_STAGES + 1));
}

/* A list of these sizes that holds x throughout. The sizes may come as one list, and in MATLAB one
 * size gives a square. */
static const operand_t *filled(const operand_t *x, const operand_t *const *sizes, slong count,
                               reader_t *reader) {
    language_t language = reader->cursor.language;
    if (count == 1 && sizes[0]->depth == 1 && sizes[0]->count > 0)
        return filled(x, sizes[0]->items, sizes[0]->count, reader);
    if (count == 1 && language == LANGUAGE_MATLAB)
        x = repeated(x, sizes[0], reader);
    for (slong i = count; i > 0; i--)
        x = repeated(x, sizes[i - 1], reader);
    bool is_row = x->depth == 2 && x->count == 1 && (!language || language == LANGUAGE_MATLAB);
    operand_t *result = operand_copy(reader, is_row ? x->items[0] : x);
    result->may_be_square = count == 1 && !language;
    return result;
}

static const operand_t *call_zeros(const call_t *call, reader_t *reader) {
    return filled(operand_of_entry(reader, reader->zero), call->at, call->count, reader);
}

static const operand_t *call_ones(const call_t *call, reader_t *reader) {
    return filled(operand_of_entry(reader, reader->one), call->at, call->count, reader);
}

/* Julia's fill takes the value first. */
static const operand_t *call_fill(const call_t *call, reader_t *reader) {
    return filled(call->at[0], call->at + 1, 1, reader);
}

/* NumPy's full takes the value last. */
static const operand_t *call_full(const call_t *call, reader_t *reader) {
    return filled(call->at[1], call->at, 1, reader);
}

/* The square with the entries on the diagonal that lies `offset` above the main one. */
static const operand_t *call_diagonal(const call_t *call, reader_t *reader) {
    const operand_t *entries = call->at[0], *zero = operand_of_entry(reader, reader->zero);
    slong offset =
        call->count == 2 ? operand_integer(reader, call->at[1], -LIMIT_STAGES, LIMIT_STAGES) : 0;
    if (word_among(call->name, "eye identity"))
        entries = repeated(operand_of_entry(reader, reader->one), entries, reader);
    if (entries->depth != 1 || entries->count > LIMIT_STAGES)
        FAIL_HERE(reader, "diag needs a row of numbers");
    operands_t rows = {0};
    for (slong i = 0, size = entries->count + FLINT_ABS(offset); i < size; i++) {
        operands_t row = {0};
        for (slong j = 0; j < size; j++)
            LIST_ADD(row, j - i == offset ? entries->items[FLINT_MIN(i, j)] : zero, reader->arena);
        LIST_ADD(rows, operand_list(reader, row), reader->arena);
    }
    operand_t *square = operand_list(reader, rows);
    square->is_int = entries->is_int;
    return square;
}

static const operand_t *call_vector(const call_t *call, reader_t *reader) {
    if (call->count == 1)
        return call->at[0];
    return operand_list(reader, (operands_t){(const operand_t **)call->at, call->count});
}

typedef struct {
    const char *names;
    int fewest, most; /* arguments */
    const operand_t *(*apply)(const call_t *call, reader_t *reader);
} function_t;

static const function_t FUNCTIONS[] = {
    {"sqrt Sqrt SQRT sqrtl cbrt", 1, 1, call_root},
    {"root nthroot", 2, 2, call_root},
    {"pow power", 2, 2, call_power},
    {"frac tfrac dfrac cfrac nicefrac sfrac Fraction Frac Fr F Rational R mpq QQ", 1, 2,
     call_fraction},
    {"cos sin tan Cos Sin Tan", 1, 1, call_circular},
    {"rootof", 2, 2, call_rootof},
    {"zeros", 1, 2, call_zeros},
    {"zero", 0, 0, call_zeros},
    {"ones", 1, 2, call_ones},
    {"one", 0, 0, call_ones},
    {"fill", 2, 2, call_fill},
    {"full", 2, 2, call_full},
    {"diag", 1, 2, call_diagonal},
    {"eye identity", 1, 1, call_diagonal},
    {"SVector", 1, LIMIT_STAGES, call_vector},
    {"transpose", 1, 1, call_transpose},
    {"array asarray matrix tensor", 1, 1, call_array},
    {"Matrix SMatrix SA float float64 Float64 double big BigFloat convert Decimal mpf sym S "
     "sympify Integer Polynomial poly1d sparse map",
     1, 1, call_same},
};

static const function_t *find_function(const char *name) {
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++)
        if (word_among(name_without_owner(name), FUNCTIONS[i].names))
            return FUNCTIONS + i;
    return NULL;
}

bool function_is_known(const char *name) {
    return find_function(name) != NULL;
}

bool function_is_same(const char *name, const char *other) {
    const function_t *function = find_function(name);
    if (!function || function != find_function(other))
        return false;
    /* In other rows of the table, such as that of cos and sin, the names differ in meaning. */
    bool are_synonyms = function->apply == call_fraction || function->apply == call_same;
    return are_synonyms || same_text(name_without_owner(name), name_without_owner(other));
}

const operand_t *function_apply(const char *name, operands_t arguments, bool has_type,
                                reader_t *reader) {
    const function_t *function = find_function(name);
    call_t call = {name_without_owner(name), arguments.items, arguments.count, has_type};
    if (call.count < function->fewest || call.count > function->most)
        FAIL_HERE(reader, "`%s` has the wrong number of arguments", name);
    if (word_among(name, "Sqrt Cos Sin Tan") && call.at[0]->count == 1)
        call.at = call.at[0]->items; /* Mathematica's Sqrt[3] */
    return function->apply(&call, reader);
}

bool looks_like_data(const char *start, const char *limit) {
    bool has_number = false;
    for (cursor_t at = cursor_over(start, limit, false); at.next.kind; cursor_advance(&at)) {
        int kind = at.next.kind;
        if (kind == LEXEME_NUMBER || kind == LEXEME_FRACTION || strcmp(at.next.name, "z") == 0)
            has_number = true;
        else if (kind == LEXEME_NAME && !function_is_known(at.next.name))
            return false;
    }
    return has_number;
}
