/* Formulas: operators, implied products, names and numerals. */
#include "tableau/reader.h"

#include <ctype.h>
#include <string.h>

void *expression_unexpected(reader_t *reader) {
    const lexeme_t *next = &reader->cursor.next;
    if (next->kind == LEXEME_END || next->kind == '\n')
        return reader_fail(reader, reader->cursor.previous_end,
                           "the formula ends too early; is a bracket or a number missing?");
    return reader_fail(reader, next->start, "unexpected %s",
                       reader_quote(reader, next->start, next->end));
}

const operand_t *expression_within(reader_t *reader, const char *start, const char *end) {
    cursor_t outer = reader->cursor;
    reader->cursor.limit = end;
    reader->cursor.skips_newlines = true;
    cursor_move(&reader->cursor, start);
    const operand_t *x = expression_read(reader, false);
    if (x && reader->cursor.next.kind != LEXEME_END)
        x = expression_unexpected(reader);
    reader->cursor = outer;
    return x;
}

/* Fraction("1/3"), or a number in JSON. */
static const operand_t *read_quoted(reader_t *reader) {
    const lexeme_t *open = &reader->cursor.next;
    const char *close = open->end;
    while (close < reader->cursor.limit && *close != open->kind && *close != '\n')
        close++;
    if (close == reader->cursor.limit || *close == '\n')
        return expression_unexpected(reader);
    const operand_t *x = expression_within(reader, open->end, close);
    if (x)
        cursor_move(&reader->cursor, close + 1);
    return x;
}

/* A file has one variable: the one in P(x) = ..., or else z, or else x. */
static bool is_variable(const char *name, const binding_t *binding, reader_t *reader) {
    bool usual = strcmp(name, "z") == 0 || (strcmp(name, "x") == 0 && reader->allows_x && !binding);
    if (!*reader->variable && usual && !(binding && binding->value))
        (void)snprintf(reader->variable, sizeof reader->variable, "%s", name);
    return strcmp(name, reader->variable) == 0;
}

static const operand_t *read_bound_name(const binding_t *binding, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    const operand_t *x = binding_value(binding, reader);
    if (!x)
        return NULL;
    cursor_advance(cursor);
    bool is_function = binding->is_function || (!x->depth && !operand_is_constant(x));
    if (is_function && !cursor->next.spaced && cursor_take(cursor, '(')) {
        if (cursor_take(cursor, '-') && !(x = operand_reflect(reader, x)))
            return NULL;
        if (!*reader->variable && word_among(cursor->next.name, " z x "))
            memcpy(reader->variable, cursor->next.name, sizeof reader->variable);
        if (!*reader->variable || strcmp(cursor->next.name, reader->variable) != 0)
            return expression_unexpected(reader);
        cursor_advance(cursor);
        return cursor_take(cursor, ')') ? x : expression_unexpected(reader);
    }
    while (x && x->depth && !cursor->next.spaced &&
           (cursor->next.kind == '(' || cursor->next.kind == '[')) {
        subscripts_t subscripts;
        x = array_read_subscripts(&subscripts, x, reader) ? operand_select(reader, x, subscripts)
                                                          : NULL;
    }
    return x;
}

static const operand_t *read_name(reader_t *reader) {
    lexeme_t name = reader->cursor.next;
    const binding_t *binding = reader_binding(reader, name.name);
    bool has_value = binding && binding->value, called = cursor_peek(&reader->cursor).kind == '(';
    if (is_variable(name.name, binding, reader)) {
        cursor_advance(&reader->cursor);
        return operand_variable(reader);
    }
    /* Julia's T[1 2], with a type in front. */
    if (!has_value && *name.end == '[' && word_among(name.name, " T FT RT ")) {
        cursor_advance(&reader->cursor);
        return array_read(reader);
    }
    if (!binding && strcmp(name.name, "Half") == 0) { /* SymPy's S.Half */
        cursor_advance(&reader->cursor);
        return operand_of_fraction(reader, 1, 2);
    }
    if (function_is_known(name.name) && (!binding || name.is_command || (!has_value && called)))
        return function_read(reader);
    if (binding)
        return read_bound_name(binding, reader);
    if (!word_among(name.name, " pi Pi PI MPI "))
        return reader_fail(reader, name.start, "%s " UNDEFINED_NAME,
                           reader_quote(reader, name.start, name.end));
    cursor_advance(&reader->cursor);
    return operand_times_pi(reader, operand_of_entry(reader, reader->one), 1);
}

static const operand_t *read_primary(reader_t *reader) {
    lexeme_t first = reader->cursor.next;
    if (lexeme_nesting(&first) > 0)
        return array_read(reader);
    switch (first.kind) {
    case LEXEME_NUMBER:
        cursor_advance(&reader->cursor);
        return decimal_read(reader, first.start, first.end);
    case LEXEME_FRACTION:
        cursor_advance(&reader->cursor);
        return operand_of_fraction(reader, first.numerator, first.denominator);
    case LEXEME_SUPERSCRIPT: /* the numerator of a fraction in small digits */
        cursor_advance(&reader->cursor);
        return reader->cursor.next.kind == '/' ? operand_of_fraction(reader, first.numerator, 1)
                                               : expression_unexpected(reader);
    case LEXEME_NAME:
        return read_name(reader);
    case '"':
    case '\'':
        return read_quoted(reader);
    case '@': /* Julia's @SMatrix */
        cursor_advance(&reader->cursor);
        return reader->cursor.next.kind == LEXEME_NAME ? read_name(reader)
                                                       : expression_unexpected(reader);
    default:
        return expression_unexpected(reader);
    }
}

static const operand_t *nested(const operand_t *(*read)(reader_t *), reader_t *reader) {
    if (reader->nesting == LIMIT_METHOD_NESTING)
        return reader_fail(reader, reader->cursor.next.start,
                           "the formula is nested deeper than the limit of %d",
                           LIMIT_METHOD_NESTING);
    reader->nesting++;
    const operand_t *x = read(reader);
    reader->nesting--;
    return x;
}

const operand_t *expression_primary(reader_t *reader) {
    return nested(read_primary, reader);
}

static const operand_t *factorial(const operand_t *x, reader_t *reader) {
    slong n;
    if (!operand_get_integer(&n, x, 0, 4 * LIMIT_STAGES, reader))
        return NULL;
    real_t *value = real_vector(1, reader->field);
    real_set_si(value, 1);
    for (; n > 1; n--)
        real_mul_si(value, value, n);
    real_field_charge(reader->field, 4 * real_bits(value));
    return operand_of_entry(reader, (entry_t){.value = value});
}

/* After the caret of b^T or b^{\top}. */
static bool take_transpose_mark(cursor_t *cursor) {
    bool braced = cursor_take(cursor, '{');
    if (braced && cursor->next.kind == '{')
        return cursor_peek(cursor).kind == LEXEME_NAME && take_transpose_mark(cursor) &&
               cursor_take(cursor, '}');
    return word_among(cursor->next.name, " T t top intercal ") &&
           cursor_take(cursor, LEXEME_NAME) && (!braced || cursor_take(cursor, '}'));
}

/* NumPy's .copy() and .astype(float). */
static bool take_idle_method(cursor_t *cursor) {
    cursor_t ahead = *cursor;
    if (!cursor_take(&ahead, '.') || !word_among(ahead.next.name, " copy astype flatten ravel ") ||
        !cursor_take(&ahead, LEXEME_NAME) || !cursor_take(&ahead, '('))
        return false;
    if (word_among(ahead.next.name, " float float64 double object "))
        cursor_advance(&ahead);
    if (!cursor_take(&ahead, ')'))
        return false;
    *cursor = ahead;
    return true;
}

static const operand_t *read_signed(reader_t *reader);

static const operand_t *read_power(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    const operand_t *x = expression_primary(reader);
    while (x) {
        lexeme_t mark = cursor->next;
        if (mark.kind == '!' && !mark.spaced && cursor_peek(cursor).kind != '!') {
            cursor_advance(cursor);
            x = factorial(x, reader);
        } else if (x->depth && cursor_take(cursor, '\''))
            x = operand_transpose(reader, x);
        else if (cursor_take(cursor, LEXEME_SUPERSCRIPT))
            x = operand_combine(reader, x, '^', operand_of_fraction(reader, mark.numerator, 1));
        else if (x->depth && cursor_take(cursor, '^'))
            x = take_transpose_mark(cursor) ? operand_transpose(reader, x)
                                            : expression_unexpected(reader);
        else if (cursor_take(cursor, '^'))
            return operand_combine(reader, x, '^', nested(read_signed, reader));
        else if (!x->depth || !take_idle_method(cursor))
            break;
    }
    return x;
}

static const operand_t *read_signed(reader_t *reader) {
    while (cursor_take(&reader->cursor, '\n'))
        continue;
    if (cursor_take(&reader->cursor, '+'))
        return nested(read_signed, reader);
    if (!cursor_take(&reader->cursor, '-'))
        return read_power(reader);
    const operand_t *x = nested(read_signed, reader);
    return operand_combine(reader, x, '*', operand_of_fraction(reader, -1, 1));
}

static bool at_implied_factor(const cursor_t *cursor, bool in_row) {
    int kind = cursor->next.kind;
    if (in_row && cursor->next.spaced)
        return false;
    if (kind == LEXEME_NAME)
        return cursor_peek(cursor).kind != '=';
    return kind == '(' || kind == '{' || kind == LEXEME_MATRIX_BEGIN;
}

static bool at_latex_fraction(const cursor_t *cursor) {
    return cursor->next.is_command && strstr(cursor->next.name, "frac");
}

/* It binds tighter than a slash: x/1//2 is 2x. */
static bool at_julia_fraction(const cursor_t *cursor) {
    return cursor->next.kind == '/' && strncmp(cursor->next.start, "//", 2) == 0;
}

/* 1/2z and 1/2 (1 + z) can only mean a polynomial, but people disagree on 1/2g and 1/(1-z)(1+z). */
static const operand_t *read_product(reader_t *reader, bool in_row) {
    cursor_t *cursor = &reader->cursor;
    const char *start = cursor->next.start;
    const operand_t *x = read_signed(reader), *divisor = NULL;
    /* Python's [1/6] * 3. */
    if (x && *start == '[' && x->depth == 1 && x->count == 1 && reader->counts_from_zero &&
        cursor_take(cursor, '*'))
        x = operand_repeat(reader, x->items[0], read_signed(reader));
    while (x) {
        int operation = cursor->next.kind;
        if (operation == '*' || operation == '/') {
            bool is_rational = at_julia_fraction(cursor);
            cursor_advance(cursor);
            const operand_t *y = read_signed(reader);
            while (y && !is_rational && at_julia_fraction(cursor) && cursor_take(cursor, '/'))
                y = operand_combine(reader, y, '/', read_signed(reader));
            divisor = operation == '/' ? y : NULL;
            x = operand_combine(reader, x, operation, y);
            continue;
        }
        if (!at_implied_factor(cursor, in_row))
            break;
        bool mixed_number = at_latex_fraction(cursor) && *start != '\\' &&
                            start + strspn(start, "+-0123456789") >= cursor->previous_end;
        const operand_t *y = read_power(reader);
        if (y && (mixed_number ||
                  (divisor && (!operand_is_constant(divisor) || operand_is_constant(y)))))
            return reader_fail(reader, start, "%s is ambiguous; add brackets or a *",
                               reader_quote(reader, start, cursor->previous_end));
        x = operand_combine(reader, x, '*', y);
    }
    return x;
}

/* Moves to the sign of a further term, which may begin the next line. */
static bool at_further_term(cursor_t *cursor, bool in_row, bool outermost) {
    cursor_t ahead = *cursor;
    bool wrapped = !in_row && cursor_take(&ahead, '\n');
    if (ahead.next.kind != '+' && ahead.next.kind != '-')
        return false;
    char after = *ahead.next.end;
    bool loose = after == ' ' || after == '\t' || after == '\n';
    if (in_row && ahead.next.spaced && !loose)
        return false;
    if (wrapped && !loose && !(outermost && (isalnum((unsigned char)after) || after == '(')))
        return false;
    *cursor = ahead;
    return true;
}

const operand_t *expression_read(reader_t *reader, bool in_row) {
    const operand_t *x = read_product(reader, in_row);
    while (x && !(x->depth && reader->cursor.next.kind == '\n') &&
           at_further_term(&reader->cursor, in_row, reader->nesting == 0)) {
        int operation = reader->cursor.next.kind;
        cursor_advance(&reader->cursor);
        x = operand_combine(reader, x, operation, read_product(reader, in_row));
    }
    return x;
}
