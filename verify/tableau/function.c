/* The functions that a method file may call. */
#include "tableau/reader.h"

#include <string.h>

enum { MAX_ARGUMENTS = LIMIT_STAGES };

typedef struct {
    const char *name;
    const operand_t *at[MAX_ARGUMENTS];
    int count;
} call_t;

static const operand_t *call_same(const call_t *call, reader_t *reader) {
    (void)reader;
    return call->at[0];
}

static const operand_t *call_fraction(const call_t *call, reader_t *reader) {
    return call->count == 1 ? call->at[0] : operand_combine(reader, call->at[0], '/', call->at[1]);
}

static const operand_t *call_power(const call_t *call, reader_t *reader) {
    return operand_combine(reader, call->at[0], '^', call->at[1]);
}

static const operand_t *call_root(const call_t *call, reader_t *reader) {
    slong index = *call->name == 'c' ? 3 : 2;
    if (call->count == 2 &&
        !operand_get_integer(&index, call->at[1], 1, LIMIT_FIELD_DEGREE, reader))
        return NULL;
    return operand_root(reader, call->at[0], index);
}

static const operand_t *call_transpose(const call_t *call, reader_t *reader) {
    return operand_transpose(reader, call->at[0]);
}

static bool get_rational(fmpq_t result, const operand_t *x, reader_t *reader) {
    entry_t entry;
    if (!operand_get_entry(&entry, x, reader))
        return false;
    fmpq_poly_get_coeff_fmpq(result, entry.value, 0);
    return real_is_rational(entry.value) ||
           reader_fail(reader, reader->cursor.previous_end, "a rational number is needed here");
}

static const operand_t *finish(const real_t *value, const char *problem, reader_t *reader) {
    return problem ? reader_fail(reader, reader->cursor.previous_end, "%s", problem)
                   : operand_of_entry(reader, (entry_t){.value = value});
}

static const operand_t *cosine_of_turns(const operand_t *half_turns, reader_t *reader) {
    real_t *value = real_vector(1, reader->field);
    fmpq *angle = arena_rationals(1, reader->arena);
    if (!get_rational(angle, half_turns, reader))
        return NULL;
    return finish(value, real_cos_pi(value, angle, reader->field), reader);
}

static const operand_t *call_circular(const call_t *call, reader_t *reader) {
    if (!operand_is_constant(call->at[0]) || call->at[0]->pi_power != 1)
        return reader_fail(reader, reader->cursor.previous_end,
                           "the angle of %s must be a rational multiple of pi", call->name);
    const operand_t *angle = operand_times_pi(reader, call->at[0], -1);
    if (word_among(call->name, " cos Cos "))
        return cosine_of_turns(angle, reader);
    const operand_t *sine = cosine_of_turns(
        operand_combine(reader, operand_of_fraction(reader, 1, 2), '-', angle), reader);
    if (!sine || word_among(call->name, " sin Sin "))
        return sine;
    return operand_combine(reader, sine, '/', cosine_of_turns(angle, reader));
}

static const operand_t *call_rootof(const call_t *call, reader_t *reader) {
    const operand_t *f = call->at[0];
    real_t *value = real_vector(1, reader->field);
    fmpq *near = arena_rationals(2, reader->arena), *coefficient = near + 1;
    if (f->depth || f->denominator.length || f->pi_power)
        return finish(value, "rootof needs a polynomial in z and a number near its zero", reader);
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    bool rational = get_rational(near, call->at[1], reader);
    for (slong i = 0; rational && i < f->numerator.length; i++) {
        rational =
            get_rational(coefficient, operand_of_entry(reader, f->numerator.terms[i]), reader);
        fmpq_poly_set_coeff_fmpq(polynomial, i, coefficient);
    }
    const operand_t *zero =
        rational ? finish(value, real_nearest_zero(value, polynomial, near, reader->field), reader)
                 : NULL;
    fmpq_poly_clear(polynomial);
    return zero;
}

static const operand_t *filled(const operand_t *x, const operand_t *const *sizes, slong count,
                               reader_t *reader) {
    if (count == 1 && sizes[0]->depth == 1 && sizes[0]->count > 0)
        return filled(x, sizes[0]->items, sizes[0]->count, reader);
    for (slong i = count; x && i > 0; i--)
        x = operand_repeat(reader, x, sizes[i - 1]);
    return x;
}

static const operand_t *call_filled(const call_t *call, reader_t *reader) {
    if (word_among(call->name, " fill full ")) { /* Julia's value comes first, NumPy's last */
        int value = call->name[1] == 'u';
        return filled(call->at[value], call->at + 1 - value, 1, reader);
    }
    return filled(operand_of_entry(reader, *call->name == 'z' ? reader->zero : reader->one),
                  call->at, call->count, reader);
}

/* The square with `entries` on the diagonal that lies `offset` above the main one. */
static const operand_t *diagonal(const operand_t *entries, slong offset, reader_t *reader) {
    slong size = entries->count + FLINT_ABS(offset);
    const operand_t *zero = operand_of_entry(reader, reader->zero);
    const operand_t **rows = ARENA_NEW(const operand_t *, size + 1, reader->arena);
    for (slong i = 0; i < size; i++) {
        const operand_t **row = ARENA_NEW(const operand_t *, size, reader->arena);
        for (slong j = 0; j < size; j++)
            row[j] = j - i == offset ? entries->items[FLINT_MIN(i, j)] : zero;
        rows[i] = operand_list(reader, row, size);
    }
    return operand_list(reader, rows, size);
}

static const operand_t *call_diagonal(const call_t *call, reader_t *reader) {
    const operand_t *entries = call->at[0];
    slong offset = 0;
    if (*call->name != 'd')
        entries = operand_repeat(reader, operand_of_entry(reader, reader->one), entries);
    if (!entries || (call->count == 2 && !operand_get_integer(&offset, call->at[1], -LIMIT_STAGES,
                                                              LIMIT_STAGES, reader)))
        return NULL;
    if (entries->depth != 1 || entries->count > LIMIT_STAGES)
        return reader_fail(reader, reader->cursor.previous_end, "diag needs a row of numbers");
    return diagonal(entries, offset, reader);
}

static const operand_t *call_vector(const call_t *call, reader_t *reader) {
    const operand_t **items = ARENA_NEW(const operand_t *, call->count, reader->arena);
    memcpy((void *)items, (const void *)call->at, (size_t)call->count * sizeof *items);
    return call->count == 1 ? call->at[0] : operand_list(reader, items, call->count);
}

typedef struct {
    const char *names;
    int fewest, most;
    const operand_t *(*apply)(const call_t *call, reader_t *reader);
} function_t;

static const function_t FUNCTIONS[] = {
    {" sqrt Sqrt SQRT sqrtl cbrt ", 1, 1, call_root},
    {" root nthroot ", 2, 2, call_root},
    {" pow power ", 2, 2, call_power},
    {" frac tfrac dfrac cfrac nicefrac sfrac Fraction Frac Fr F Rational R mpq QQ ", 1, 2,
     call_fraction},
    {" cos sin tan Cos Sin Tan ", 1, 1, call_circular},
    {" rootof ", 2, 2, call_rootof},
    {" zeros ones ", 1, 2, call_filled},
    {" fill full ", 2, 2, call_filled},
    {" diag ", 1, 2, call_diagonal},
    {" eye identity ", 1, 1, call_diagonal},
    {" SVector ", 1, MAX_ARGUMENTS, call_vector},
    {" transpose ", 1, 1, call_transpose},
    {" array asarray matrix Matrix tensor SMatrix SA float float64 Float64 double big "
     "BigFloat Decimal mpf sym S sympify Integer Polynomial poly1d ",
     1, 1, call_same},
};

static const function_t *find_function(const char *name) {
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++)
        if (word_among(name, FUNCTIONS[i].names))
            return FUNCTIONS + i;
    return NULL;
}

bool function_is_known(const char *name) {
    return find_function(name) != NULL;
}

/* Without braces, LaTeX takes one digit: \frac12. */
static const operand_t *read_latex_argument(reader_t *reader) {
    const char *start = reader->cursor.next.start;
    if (reader->cursor.next.kind != LEXEME_NUMBER || *start == '.')
        return expression_primary(reader);
    cursor_move(&reader->cursor, start + 1);
    return operand_of_fraction(reader, *start - '0', 1);
}

static const operand_t *read_latex_root(reader_t *reader) {
    slong index = 2;
    if (cursor_take(&reader->cursor, '[')) {
        if (!operand_get_integer(&index, expression_primary(reader), 1, LIMIT_FIELD_DEGREE, reader))
            return NULL;
        if (!cursor_take(&reader->cursor, ']'))
            return expression_unexpected(reader);
    }
    return operand_root(reader, read_latex_argument(reader), index);
}

/* Julia's Rational{Int}. */
static void skip_type_parameter(cursor_t *cursor) {
    cursor_t ahead = *cursor;
    if (cursor_take(&ahead, '{') && strstr(ahead.next.name, "Int") &&
        cursor_take(&ahead, LEXEME_NAME) && cursor_take(&ahead, '}'))
        *cursor = ahead;
}

/* A number type, as in dtype=float or zeros(Float64, 4), changes nothing here. */
static bool take_number_type(cursor_t *cursor) {
    cursor_t ahead = *cursor;
    if (strcmp(ahead.next.name, "dtype") == 0) {
        cursor_advance(&ahead);
        cursor_take(&ahead, '=');
    }
    if (!word_among(
            ahead.next.name,
            " float float64 double longdouble object Float64 BigFloat Rational Fraction ") ||
        !cursor_take(&ahead, LEXEME_NAME))
        return false;
    skip_type_parameter(&ahead);
    if (ahead.next.kind != ',' && ahead.next.kind != ')')
        return false;
    *cursor = ahead;
    return true;
}

static bool read_arguments(call_t *call, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool skipped_newlines = cursor->skips_newlines;
    cursor->skips_newlines = true;
    do {
        cursor_advance(cursor);
        if (cursor->next.kind == ')' || take_number_type(cursor))
            continue;
        if (call->count == 1 && strcmp(call->name, "diag") == 0 &&
            strcmp(cursor->next.name, "k") == 0 && cursor_peek(cursor).kind == '=')
            cursor_move(cursor, cursor_peek(cursor).end);
        if (call->count == MAX_ARGUMENTS)
            return expression_unexpected(reader);
        if (!(call->at[call->count++] = expression_read(reader, false)))
            return false;
    } while (cursor->next.kind == ',');
    cursor->skips_newlines = skipped_newlines;
    return cursor_take(cursor, ')') || expression_unexpected(reader);
}

const operand_t *function_read(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    lexeme_t name = cursor->next;
    const function_t *function = find_function(name.name);
    call_t call = {.name = name.name};
    cursor_advance(cursor);
    skip_type_parameter(cursor);
    if (strncmp(name.end, ".(", 2) == 0) /* Julia's broadcast */
        cursor_advance(cursor);
    if (name.is_command && function->apply == call_root)
        return read_latex_root(reader);
    if (name.is_command && function->apply == call_fraction) {
        const operand_t *top = read_latex_argument(reader);
        return top ? operand_combine(reader, top, '/', read_latex_argument(reader)) : NULL;
    }
    bool bare_angle = function->apply == call_circular && cursor->next.kind == LEXEME_NAME &&
                      !strstr(cursor->next.name, "frac");
    if (bare_angle || (strlen(name.name) == 1 && cursor->next.kind != '('))
        return reader_fail(reader, name.start, "`%s` needs its argument in brackets", name.name);
    if (cursor->next.kind == '(' ? !read_arguments(&call, reader)
                                 : !(call.at[call.count++] = expression_primary(reader)))
        return NULL;
    if (function->apply != call_same && function->apply != call_transpose &&
        function->apply != call_filled && function->apply != call_diagonal && call.count == 1 &&
        call.at[0]->depth == 1 && call.at[0]->count == 1)
        call.at[0] = call.at[0]->items[0]; /* Mathematica's Sqrt[3] */
    if (call.count < function->fewest || call.count > function->most)
        return reader_fail(reader, name.start, "`%s` has the wrong number of arguments", name.name);
    return function->apply(&call, reader);
}
