/* The operators of a formula, from the tightest to the loosest, and where a formula ends. */
#include "method/expression/expression.h"

#include <ctype.h>
#include <string.h>

static const operand_t *read_signed(reader_t *reader);

void expression_unexpected(reader_t *reader) {
    const lexeme_t *next = &reader->cursor.next;
    if (next->kind == LEXEME_END || next->kind == '\n')
        FAIL_HERE(reader, "the formula ends too early; is a bracket or a number missing?");
    FAIL(reader, next->start, "unexpected %s", reader_quote(reader, next->start, next->end));
}

void expression_refuse(reader_t *reader, const char *start, const char *cause) {
    FAIL(reader, start, "%s %s", reader_quote(reader, start, reader->cursor.previous_end), cause);
}

/* Refuses a formula that has a value in its language, though people disagree on which. */
static _Noreturn void refuse_as_ambiguous(const char *start, const char *mend, reader_t *reader) {
    FAIL_IN_DOUBT(reader, start, "%s is ambiguous; add %s",
                  reader_quote(reader, start, reader->cursor.previous_end), mend);
}

void expression_expect(reader_t *reader, int kind) {
    if (!cursor_take(&reader->cursor, kind))
        expression_unexpected(reader);
}

typedef struct {
    const operand_t *(*read)(reader_t *);
    const operand_t *result;
} operand_attempt_t;

static void run_operand_attempt(reader_t *reader, void *context) {
    operand_attempt_t *attempt = context;
    attempt->result = attempt->read(reader);
}

const operand_t *expression_try(reader_t *reader, const operand_t *(*read)(reader_t *)) {
    operand_attempt_t attempt = {read, NULL};
    return reader_attempt(reader, run_operand_attempt, &attempt) ? attempt.result : NULL;
}

/* Reads one level deeper, within the limit on nesting. */
static const operand_t *nested(const operand_t *(*read)(reader_t *), reader_t *reader) {
    reader_descend(reader, reader->cursor.next.start);
    const operand_t *x = read(reader);
    reader->nesting--;
    return x;
}

const operand_t *expression_within(reader_t *reader, const char *start, const char *end) {
    cursor_t outer = reader->cursor;
    reader->cursor =
        (cursor_t){.limit = end, .skips_newlines = true, .decimal_comma = outer.decimal_comma};
    cursor_move(&reader->cursor, start);
    const operand_t *x = expression_read(reader);
    expression_expect(reader, LEXEME_END);
    reader->cursor = outer;
    return x;
}

static const operand_t *read_primary(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    cursor_take(cursor, '@'); /* Julia's @SMatrix */
    lexeme_t first = cursor->next;
    const char *string_end = skip_string(first.start, false, LANGUAGE_NONE);
    if (lexeme_nesting(&first) > 0)
        return expression_brackets(reader);
    if (first.kind == LEXEME_NAME)
        return expression_name(reader);
    if (string_end > first.start && string_end <= cursor->limit) { /* "1/3" in JSON */
        cursor_move(cursor, string_end);
        return operand_as_floats(reader,
                                 expression_within(reader, first.start + 1, string_end - 1));
    }
    if (cursor_take(cursor, LEXEME_NUMBER))
        return decimal_read(reader, first.start, first.end);
    if (cursor_take(cursor, LEXEME_FRACTION))
        return operand_of_fraction(reader, first.numerator, first.denominator);
    /* A fraction in small digits begins with superscripts. */
    if (cursor_peek(cursor).kind == '/' && cursor_take(cursor, LEXEME_SUPERSCRIPT))
        return operand_of_fraction(reader, first.numerator, 1);
    expression_unexpected(reader);
}

const operand_t *expression_primary(reader_t *reader) {
    return nested(read_primary, reader);
}

static const operand_t *factorial(const operand_t *x, reader_t *reader) {
    real_t *value = real_vector(1, reader->field);
    real_set_si(value, 1);
    fmpz_fac_ui(value->coeffs, (ulong)operand_integer(reader, x, 0, 4 * LIMIT_STAGES));
    real_field_charge(reader->field, 4 * real_bits(value));
    return operand_of_entry(reader, (entry_t){.value = value});
}

/* Moves past the mark in b', b.T, b^T or b^{\top}. If it is none, the cursor stops at the fault. */
static bool take_transpose_mark(cursor_t *cursor) {
    int braces = 0;
    if (!cursor_take(cursor, '^'))
        return cursor_take(cursor, '\'');
    while (cursor_take(cursor, '{'))
        braces++;
    bool found = cursor_take_word(cursor, "T t top intercal");
    while (braces > 0 && cursor_take(cursor, '}'))
        braces--;
    return found && braces == 0;
}

/* Moves past these very characters, if they are next. */
static bool take_text(cursor_t *cursor, const char *text) {
    if (!has_prefix(cursor->next.start, text))
        return false;
    cursor_move(cursor, cursor->next.start + strlen(text));
    return true;
}

/* Reads a primary with the marks after it: factorials, transposes, copies and superscripts. */
static const operand_t *read_postfix(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    const operand_t *x = expression_primary(reader);
    for (;;) {
        lexeme_t mark = cursor->next;
        if (mark.kind == '!' && !mark.spaced && cursor_peek(cursor).kind != '!') {
            cursor_advance(cursor);
            x = factorial(x, reader);
        } else if (x->depth && lexeme_among(&mark, "^'")) {
            if (!take_transpose_mark(cursor))
                expression_unexpected(reader);
            x = operand_transpose(reader, x);
        } else if (x->depth && take_text(cursor, ".copy()"))
            continue;
        else if (x->depth && take_text(cursor, ".astype(float)"))
            x = operand_as_floats(reader, x);
        else if (cursor_take(cursor, LEXEME_SUPERSCRIPT))
            x = operand_combine(reader, x, '^', operand_of_fraction(reader, mark.numerator, 1));
        else
            return x;
    }
}

/* Python and Julia read 2^3^2 from the right, and MATLAB from the left. */
static const operand_t *read_power(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    language_t language = cursor->language;
    const char *start = cursor->next.start;
    const operand_t *x = read_postfix(reader);
    bool is_caret = *cursor->next.start == '^';
    if (!cursor_take(cursor, '^'))
        return x;
    reader->last_power = NULL;
    x = operand_combine(reader, x, '^', nested(read_signed, reader));
    bool is_chain = reader->last_power == cursor->previous_end;
    reader->last_power = cursor->previous_end;
    if (is_caret && (language == LANGUAGE_PYTHON || language == LANGUAGE_C))
        expression_refuse(reader, start, "is no power in this language");
    if (is_chain && language != LANGUAGE_PYTHON && language != LANGUAGE_JULIA)
        refuse_as_ambiguous(start, "brackets", reader);
    return x;
}

static const operand_t *read_signed(reader_t *reader) {
    int sign = reader->cursor.next.kind;
    if (sign != '+' && sign != '-')
        return read_power(reader);
    cursor_advance(&reader->cursor);
    const operand_t *x = nested(read_signed, reader);
    operand_t *result =
        operand_combine(reader, x, '*', operand_of_fraction(reader, sign == '-' ? -1 : 1, 1));
    result->is_int = x->is_int;
    return result;
}

/* Julia's fraction binds tighter than a slash: x/1//2 is 2x. */
static const operand_t *read_factor(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    const char *start = cursor->next.start;
    const operand_t *x = read_signed(reader);
    while (lexeme_is_double_slash(&cursor->next)) {
        cursor_advance(cursor);
        x = operand_combine(reader, x, '/', read_signed(reader));
        if (cursor->in_script && cursor->language != LANGUAGE_JULIA)
            expression_refuse(reader, start,
                              cursor->language ? "is a fraction only in Julia"
                                               : DEPENDS_ON_LANGUAGE);
    }
    return x;
}

static bool at_implied_factor(const cursor_t *cursor, bool in_row) {
    int kind = cursor->next.kind;
    if (in_row && cursor->next.spaced)
        return false;
    if (kind == LEXEME_NAME)
        return cursor_peek(cursor).kind != '=';
    return kind == '(' || kind == '{' || kind == LEXEME_MATRIX_BEGIN;
}

/* Reads a factor that has no * before it. The product so far begins at `start`, and `divisor` is
 * its last factor if a slash came before that, or else NULL. 1/2z and 1/2 (1 + z) can only mean a
 * polynomial, but people disagree on 1/2g, 1/(1-z)(1+z) and 1\frac12. */
static const operand_t *read_implied_factor(const char *start, const operand_t *divisor,
                                            reader_t *reader) {
    const cursor_t *cursor = &reader->cursor;
    const char *end = cursor->previous_end;
    /* In Julia, an implied product binds tighter than a slash, and goes into an exponent. */
    bool binds_tighter = cursor->language == LANGUAGE_JULIA &&
                         (reader->last_power == end || memchr(start, '/', (size_t)(end - start)));
    bool follows_integer = *start != '\\' && start + strspn(start, "+-0123456789") >= end;
    bool is_mixed_number =
        follows_integer && cursor->next.is_command && strstr(cursor->next.name, "frac");
    const operand_t *factor = read_power(reader);
    bool may_divide = divisor && (!operand_is_constant(divisor) || operand_is_constant(factor));
    if (binds_tighter || is_mixed_number || may_divide)
        refuse_as_ambiguous(start, "brackets or a *", reader);
    return factor;
}

static const operand_t *read_product(reader_t *reader, bool in_row) {
    cursor_t *cursor = &reader->cursor;
    const char *start = cursor->next.start;
    const operand_t *x = read_factor(reader), *divisor = NULL;
    for (;;) {
        int operation = cursor->next.kind;
        if (operation == '*' || operation == '/') {
            cursor_advance(cursor);
            const operand_t *y = read_factor(reader);
            divisor = operation == '/' ? y : NULL;
            if (divisor && x->is_int && y->is_int && cursor->language == LANGUAGE_C)
                expression_refuse(reader, start, "divides integers in C; add a decimal point");
            x = operand_combine(reader, x, operation, y);
        } else if (at_implied_factor(cursor, in_row))
            x = operand_combine(reader, x, '*', read_implied_factor(start, divisor, reader));
        else
            return x;
    }
}

static const operand_t *read_sum(reader_t *reader, bool in_row) {
    cursor_t *cursor = &reader->cursor;
    const operand_t *x = read_product(reader, in_row);
    while (lexeme_among(&cursor->next, "+-")) {
        /* In a row, a sign with a space only before it begins the next cell. */
        if (in_row && cursor->next.spaced && !isspace((unsigned char)*cursor->next.end))
            break;
        int operation = cursor->next.kind;
        cursor_advance(cursor);
        x = operand_combine(reader, x, operation, read_product(reader, in_row));
    }
    return x;
}

const operand_t *expression_read(reader_t *reader) {
    return read_sum(reader, false);
}

const operand_t *expression_in_row(reader_t *reader) {
    return read_sum(reader, true);
}

/* Whether a definition may end here in any language. */
static bool at_definition_end(const cursor_t *cursor) {
    if (cursor->next.kind == ',')
        return cursor_peek(cursor).kind != LEXEME_NUMBER;
    return cursor->next.kind == LEXEME_END || lexeme_among(&cursor->next, "\n;)}");
}

/* Whether it may end here in prose: before a word, the next definition, or a full stop. */
static bool at_prose_end(const cursor_t *cursor) {
    int kind = cursor->next.kind;
    lexeme_t after = cursor_peek(cursor);
    if (kind == LEXEME_NAME)
        return after.kind == '=';
    if (kind == '.') {
        bool starts_sentence = after.kind > LEXEME_NUMBER && after.spaced;
        return after.kind == LEXEME_END || lexeme_among(&after, "\n)") || starts_sentence;
    }
    return kind == LEXEME_ROW_END || kind == LEXEME_WORD || kind == LEXEME_ABOUT;
}

/* Skips the "= 0.333" of g = 1/3 = 0.333. */
static void skip_decimal_value(cursor_t *cursor) {
    if (cursor->next.kind != '=' && cursor->next.kind != LEXEME_ABOUT)
        return;
    lexeme_t value = cursor_peek(cursor);
    if (value.kind == LEXEME_NUMBER && memchr(value.start, '.', (size_t)(value.end - value.start)))
        cursor_move(cursor, value.end);
}

const operand_t *expression_value(reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    bool is_prose = !language_is_code(cursor->language);
    const operand_t *x = expression_read(reader);
    bool stops_in_numeral = cursor->next.kind == ',' && isdigit((unsigned char)*cursor->next.end);
    if (is_prose && !x->depth && stops_in_numeral) {
        /* A value such as g = 0,25 is read again, with a decimal comma. */
        *cursor = start;
        cursor->decimal_comma = true;
        cursor_move(cursor, start.previous_end);
        x = expression_read(reader);
        cursor->decimal_comma = start.decimal_comma;
    }
    if (is_prose)
        skip_decimal_value(cursor);
    if (!at_definition_end(cursor) && !(is_prose && at_prose_end(cursor)))
        expression_unexpected(reader);
    return x;
}
