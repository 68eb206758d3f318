/* Formulas: operators, brackets, calls and subscripts. Where the languages disagree, the cursor's
 * decides; without one, the formula is refused. */
#include "method/reader/reader.h"

#include <ctype.h>
#include <string.h>

static const operand_t *read_primary(reader_t *reader);
static const operand_t *read_signed(reader_t *reader);

void expression_unexpected(reader_t *reader) {
    const lexeme_t *next = &reader->cursor.next;
    if (next->kind == LEXEME_END || next->kind == '\n')
        FAIL_HERE(reader, "the formula ends too early; is a bracket or a number missing?");
    FAIL(reader, next->start, "unexpected %s", reader_quote(reader, next->start, next->end));
}

/* About the formula from `start` to the cursor. */
static _Noreturn void refuse(const char *start, const char *cause, reader_t *reader) {
    FAIL(reader, start, "%s %s", reader_quote(reader, start, reader->cursor.previous_end), cause);
}

/* The same for a formula that has a value in its language, though people disagree on which. */
static _Noreturn void refuse_as_ambiguous(const char *start, const char *mend, reader_t *reader) {
    FAIL_IN_DOUBT(reader, start, "%s is ambiguous; add %s",
                  reader_quote(reader, start, reader->cursor.previous_end), mend);
}

static void expect(int kind, reader_t *reader) {
    if (!cursor_take(&reader->cursor, kind))
        expression_unexpected(reader);
}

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
    expect(LEXEME_END, reader);
    reader->cursor = outer;
    return x;
}

/* Brackets */

/* MATLAB's brackets join what they hold. */
static void add_item(operands_t *items, const operand_t *x, int joined_depth, reader_t *reader) {
    bool joins = x->depth == joined_depth && reader->cursor.language == LANGUAGE_MATLAB;
    for (slong i = 0; i < (joins ? x->count : 1); i++)
        LIST_ADD(*items, joins ? x->items[i] : x, reader->arena);
}

/* Returns whether spaces separate the items. */
static bool read_row(operands_t *row, int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool is_matlab = cursor->language == LANGUAGE_MATLAB, has_commas = false, has_spaces = false;
    const char *start = cursor->next.start;
    while (cursor->next.kind != closer && !lexeme_among(&cursor->next, ";\n")) {
        const operand_t *x =
            cursor->skips_newlines ? expression_read(reader) : expression_in_row(reader);
        add_item(row, x, 1, reader);
        cursor_t ahead = *cursor;
        if ((cursor_take(&ahead, '\n') && is_matlab) || !cursor_take(&ahead, ',')) {
            if (cursor->next.kind == closer || lexeme_among(&cursor->next, ";\n"))
                break;
            if (!cursor->next.spaced || cursor->skips_newlines || (x->depth && !is_matlab))
                expression_unexpected(reader);
            has_spaces = true;
            continue;
        }
        has_commas = true;
        while (!is_matlab && cursor_take(&ahead, '\n'))
            continue;
        *cursor = ahead;
    }
    if (has_commas && has_spaces && !is_matlab)
        refuse(start, "has both commas and spaces between its entries; use one of them", reader);
    return has_spaces;
}

/* One row is a flat list. Among several, a row that is one list stands for that list. */
static const operand_t *read_rows(int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool around_array = cursor->next.kind == LEXEME_MATRIX_BEGIN, has_spaces = false;
    operands_t rows = {0}, row = {0};
    int row_count = 0;
    while (cursor->next.kind != closer) {
        if (cursor_take(cursor, '\n') || cursor_take(cursor, ';'))
            continue;
        row = (operands_t){0};
        has_spaces = read_row(&row, closer, reader);
        add_item(&rows,
                 row.count == 1 && row.items[0]->depth ? row.items[0] : operand_list(reader, row),
                 2, reader);
        row_count++;
    }
    if (row_count > 1 ||
        (row.count == 1 && row.items[0]->depth && cursor->language == LANGUAGE_MATLAB))
        return operand_list(reader, rows);
    /* \left[ and \right] add no level, and neither do the outer braces of C++'s std::array. */
    if (row.count == 1 && (around_array || (closer == '}' && row.items[0]->depth == 2)))
        return row.items[0];
    operand_t *list = operand_list(reader, row);
    list->is_plain = cursor->language == LANGUAGE_PYTHON || (!cursor->language && !has_spaces);
    return list;
}

static const operand_t *read_latex_rows(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    operands_t rows = {0}, row = {0};
    while (cursor->next.kind != LEXEME_MATRIX_END || row.count) {
        int kind = cursor->next.kind;
        bool is_blank = kind == '&' || kind == LEXEME_ROW_END || kind == LEXEME_MATRIX_END;
        LIST_ADD(row, is_blank ? operand_of_entry(reader, reader->blank) : expression_read(reader),
                 reader->arena);
        if (cursor_take(cursor, '&'))
            continue;
        if (cursor->next.kind != LEXEME_MATRIX_END)
            expect(LEXEME_ROW_END, reader);
        LIST_ADD(rows, operand_list(reader, row), reader->arena);
        row = (operands_t){0};
    }
    return rows.count == 1 ? rows.items[0] : operand_list(reader, rows);
}

/* In parentheses, and in braces but for C's, it takes a comma to make a list. */
static const operand_t *read_group(int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    if (closer == '}' && cursor->language == LANGUAGE_C)
        return read_rows(closer, reader);
    const operand_t *x = expression_read(reader);
    if (cursor_take(cursor, LEXEME_OVER))
        return operand_combine(reader, x, '/', expression_read(reader));
    if (cursor->next.kind != ',')
        return x;
    operands_t items = {0};
    LIST_ADD(items, x, reader->arena);
    while (cursor_take(cursor, ',') && cursor->next.kind != closer)
        LIST_ADD(items, expression_read(reader), reader->arena);
    operand_t *list = operand_list(reader, items);
    list->is_plain =
        cursor->language == LANGUAGE_PYTHON || (!cursor->language && cursor->in_script);
    return list;
}

static const operand_t *read_brackets(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    int opener = cursor->next.kind;
    int closer = opener == '('   ? ')'
                 : opener == '[' ? ']'
                 : opener == '{' ? '}'
                                 : LEXEME_MATRIX_END;
    bool skipped_newlines = cursor->skips_newlines;
    cursor->skips_newlines =
        opener != '[' || cursor->language == LANGUAGE_PYTHON || cursor->language == LANGUAGE_DATA;
    cursor_advance(cursor);
    const operand_t *x = opener == '['                   ? read_rows(closer, reader)
                         : opener == LEXEME_MATRIX_BEGIN ? read_latex_rows(reader)
                                                         : read_group(closer, reader);
    cursor->skips_newlines = skipped_newlines;
    expect(closer, reader);
    return x;
}

const operand_t *expression_bare_rows(reader_t *reader) {
    reader->cursor.skips_newlines = false;
    return read_rows(LEXEME_END, reader);
}

/* Subscripts. They count from `origin`, which is -1 if it is not known. */

static slong read_place(int *origin, reader_t *reader) {
    if (*origin && cursor_take_word(&reader->cursor, " end ")) {
        *origin = 1;
        return -1;
    }
    slong place = operand_integer(reader, expression_read(reader), *origin > 0 ? 1 : -LIMIT_STAGES,
                                  LIMIT_STAGES + 1);
    *origin = place < 0 ? 0 : *origin;
    if (*origin < 0)
        FAIL_HERE(reader, "whether subscripts start at 0 or 1 " DEPENDS_ON_LANGUAGE);
    return place - *origin;
}

/* Python's range leaves out its end. */
static index_range_t read_range(int *origin, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    slong first = cursor->next.kind == ':' ? 0 : read_place(origin, reader);
    if (!cursor_take(cursor, ':'))
        return (index_range_t){first, first, true};
    if (lexeme_among(&cursor->next, ",)]"))
        return (index_range_t){first, -1, false};
    slong last = read_place(origin, reader);
    if (*origin == 0 && last-- == 0)
        FAIL_HERE(reader, "the range is empty");
    return (index_range_t){first, last, false};
}

const operand_t *expression_subscripted(reader_t *reader, const operand_t *x,
                                        const operand_t *part) {
    cursor_t *cursor = &reader->cursor;
    language_t language = cursor->language;
    bool square = cursor->next.kind == '[', is_column = strncmp(cursor->next.start, "(:)", 3) == 0;
    int count = 0, origin = language == LANGUAGE_PYTHON || language == LANGUAGE_C ? 0
                            : !square || language_is_code(language)               ? 1
                                                                                  : -1;
    index_range_t ranges[2], *first = ranges;
    do {
        cursor_advance(cursor);
        ranges[count++] = read_range(&origin, reader);
    } while (count < 2 &&
             (cursor->next.kind == ',' ||
              (ranges->is_single && *cursor->next.end == '[' && cursor_take(cursor, ']'))));
    expect(square ? ']' : ')', reader);
    if (!square && count == 2 && x->may_be_square)
        x = operand_repeat(reader, x, x->count);
    else if (!square && count == 2 && x->depth == 1 && ranges->first <= 0 && ranges->last <= 0) {
        first++; /* b(1, j) */
        count--;
    }
    if (origin == 1 && count == 1 && x->depth == 2 && x->items[0]->count > 1)
        FAIL_HERE(reader, "a matrix needs two subscripts");
    if (part)
        return operand_replace(reader, x, first, count, part);
    x = operand_select(reader, x, first, count);
    if (!square && x->depth == 1 && (is_column || (count == 2 && first[1].is_single)))
        return x->count == 1 ? x->items[0] : operand_transpose(reader, x); /* a column stays one */
    return x;
}

/* Calls and names */

/* A number type, as in dtype=float, zeros(T, 4) or Rational{Int}[1 2]. */
static bool take_type(cursor_t *cursor, const char *followers, const reader_t *reader) {
    cursor_t at = *cursor;
    if (cursor_take_word(&at, " dtype "))
        cursor_take(&at, '=');
    const binding_t *binding = reader_binding(reader, at.next.name);
    if ((binding && binding->value) ||
        !cursor_take_word(
            &at, " float float32 float64 double longdouble object Float64 BigFloat Rational "
                 "Fraction T T1 T2 FT RT "))
        return false;
    if (at.next.kind == '{')
        cursor_skip(&at);
    if (!lexeme_among(&at.next, followers))
        return false;
    *cursor = at;
    return true;
}

/* Without braces, LaTeX takes one digit: \frac12. */
static const operand_t *read_latex_argument(reader_t *reader) {
    const char *start = reader->cursor.next.start;
    if (reader->cursor.next.kind != LEXEME_NUMBER || *start == '.')
        return nested(read_primary, reader);
    cursor_move(&reader->cursor, start + 1);
    return operand_of_fraction(reader, *start - '0', 1);
}

static const operand_t *read_call(lexeme_t name, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    operands_t arguments = {0};
    bool has_type = false, skipped_newlines = cursor->skips_newlines;
    if (strncmp(name.end, ".(", 2) == 0) /* Julia's broadcast */
        cursor_advance(cursor);
    if (name.is_command && strstr(name.name, "frac")) {
        const operand_t *top = read_latex_argument(reader);
        return operand_combine(reader, top, '/', read_latex_argument(reader));
    }
    if (name.is_command && strcmp(name.name, "sqrt") == 0) {
        slong index = 2;
        if (cursor_take(cursor, '[')) {
            index = operand_integer(reader, nested(read_primary, reader), 1, LIMIT_FIELD_DEGREE);
            expect(']', reader);
        }
        return operand_root(reader, read_latex_argument(reader), index);
    }
    if (cursor->next.kind != '(') {
        if (!name.name[1] ||
            (word_among(name.name, " cos sin tan ") && cursor->next.kind == LEXEME_NAME &&
             !strstr(cursor->next.name, "frac")))
            FAIL(reader, name.start, "`%s` needs its argument in brackets", name.name);
        LIST_ADD(arguments, nested(read_primary, reader), reader->arena);
        return function_apply(name.name, arguments, false, reader);
    }
    cursor->skips_newlines = true;
    do {
        cursor_advance(cursor);
        if (arguments.count == 1 && strstr(name.name, "diag") && cursor_peek(cursor).kind == '=' &&
            cursor_take_word(cursor, " k "))
            cursor_advance(cursor);
        if (take_type(cursor, ",)", reader))
            has_type = true;
        else if (cursor->next.kind != ')')
            LIST_ADD(arguments, expression_read(reader), reader->arena);
    } while (cursor->next.kind == ',');
    cursor->skips_newlines = skipped_newlines;
    expect(')', reader);
    return function_apply(name.name, arguments, has_type, reader);
}

/* The power in \cos^2(x) is that of the value. A negative one would mean the inverse function. */
static const operand_t *read_call_with_power(lexeme_t name, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    lexeme_t mark = cursor->next;
    if (!word_among(name.name, " cos sin tan ") ||
        (!cursor_take(cursor, '^') && !cursor_take(cursor, LEXEME_SUPERSCRIPT)))
        return read_call(name, reader);
    const operand_t *power = mark.kind == '^' ? read_latex_argument(reader)
                                              : operand_of_fraction(reader, mark.numerator, 1);
    operand_integer(reader, power, 1, LIMIT_STAGES);
    return operand_combine(reader, read_call(name, reader), '^', power);
}

/* A file has one variable: the one in P(x) = ..., or else z, or else x. */
static bool is_variable(const char *name, reader_t *reader) {
    const binding_t *binding = reader_binding(reader, name);
    bool usual = strcmp(name, "z") == 0 ||
                 (strcmp(name, "x") == 0 && reader->allows_x && !(binding && binding->times_set));
    if (!*reader->variable && usual && !(binding && binding->value))
        (void)snprintf(reader->variable, sizeof reader->variable, "%s", name);
    return *name && strcmp(name, reader->variable) == 0;
}

static const operand_t *read_bound_name(binding_t *binding, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    binding->is_used = true;
    const operand_t *x = binding_value(binding, reader);
    if (cursor->next.spaced || !lexeme_among(&cursor->next, "(["))
        return x;
    if (x->depth)
        return expression_subscripted(reader, x, NULL);
    if (operand_is_constant(x) && !binding->is_function)
        return x;
    if (cursor_take(cursor, '(') && cursor_take(cursor, '-'))
        x = operand_reflect(reader, x);
    reader->allows_x = true;
    if (!is_variable(cursor->next.name, reader) || !cursor_take(cursor, LEXEME_NAME) ||
        !cursor_take(cursor, ')'))
        expression_unexpected(reader);
    return x;
}

static const operand_t *read_name(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    lexeme_t name = cursor->next, entry = name;
    binding_t *binding = reader_binding(reader, name.name);
    if (take_type(cursor, function_is_known(name.name) ? "[" : "[(", reader))
        return operand_as_floats(reader, read_brackets(reader));
    cursor_advance(cursor);
    if (is_variable(name.name, reader))
        return operand_variable(reader);
    if (function_is_known(name.name) && (!binding || name.is_command))
        return read_call_with_power(name, reader);
    if (cursor_take_entry(cursor, &entry, reader) && reader_binding(reader, entry.name))
        binding = reader_binding(reader, entry.name);
    if (binding)
        return read_bound_name(binding, reader);
    if (word_among(name_without_owner(name.name), " Half ")) /* SymPy's S.Half */
        return operand_of_fraction(reader, 1, 2);
    if (word_among(name_without_owner(name.name), " pi Pi PI MPI M_PI "))
        return operand_times_pi(reader, operand_of_entry(reader, reader->one), 1);
    binding_list_t elsewhere = reader_bindings_elsewhere(reader, name.name);
    if (elsewhere.count == 1 && elsewhere.items[0]->value)
        return read_bound_name(elsewhere.items[0], reader);
    reader_charge(reader, 5 * reader->undefined.count);
    names_add_once(&reader->undefined, copy_text(name_without_owner(name.name), reader->arena),
                   reader->arena);
    refuse(name.start, "is not defined", reader);
}

/* Operators */

static const operand_t *read_primary(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    cursor_take(cursor, '@'); /* Julia's @SMatrix */
    lexeme_t first = cursor->next;
    const char *string_end = skip_string(first.start, false, LANGUAGE_NONE);
    if (lexeme_nesting(&first) > 0)
        return read_brackets(reader);
    if (first.kind == LEXEME_NAME)
        return read_name(reader);
    if (string_end > first.start && string_end <= cursor->limit) { /* "1/3" in JSON */
        cursor_move(cursor, string_end);
        return operand_as_floats(reader,
                                 expression_within(reader, first.start + 1, string_end - 1));
    }
    if (cursor_take(cursor, LEXEME_NUMBER))
        return decimal_read(reader, first.start, first.end);
    if (cursor_take(cursor, LEXEME_FRACTION))
        return operand_of_fraction(reader, first.numerator, first.denominator);
    if (cursor_peek(cursor).kind == '/' && cursor_take(cursor, LEXEME_SUPERSCRIPT))
        return operand_of_fraction(reader, first.numerator, 1); /* of a fraction in small digits */
    expression_unexpected(reader);
}

static const operand_t *factorial(const operand_t *x, reader_t *reader) {
    real_t *value = real_vector(1, reader->field);
    real_set_si(value, 1);
    fmpz_fac_ui(value->coeffs, (ulong)operand_integer(reader, x, 0, 4 * LIMIT_STAGES));
    real_field_charge(reader->field, 4 * real_bits(value));
    return operand_of_entry(reader, (entry_t){.value = value});
}

/* b', b.T, b^T or b^{\top}. */
static bool take_transpose_mark(cursor_t *cursor) {
    int braces = 0;
    if (!cursor_take(cursor, '^'))
        return cursor_take(cursor, '\'');
    while (cursor_take(cursor, '{'))
        braces++;
    bool found = cursor_take_word(cursor, " T t top intercal ");
    while (braces > 0 && cursor_take(cursor, '}'))
        braces--;
    return found && braces == 0;
}

static const operand_t *read_power(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    language_t language = cursor->language;
    const char *start = cursor->next.start;
    const operand_t *x = nested(read_primary, reader);
    for (;;) {
        lexeme_t mark = cursor->next;
        if (mark.kind == '!' && !mark.spaced && cursor_peek(cursor).kind != '!' &&
            cursor_take(cursor, '!'))
            x = factorial(x, reader);
        else if (x->depth && lexeme_among(&mark, "^'")) {
            if (!take_transpose_mark(cursor))
                expression_unexpected(reader);
            x = operand_transpose(reader, x);
        } else if (x->depth && strncmp(mark.start, ".copy()", strlen(".copy()")) == 0)
            cursor_move(cursor, mark.start + strlen(".copy()"));
        else if (x->depth && strncmp(mark.start, ".astype(float)", strlen(".astype(float)")) == 0) {
            cursor_move(cursor, mark.start + strlen(".astype(float)"));
            x = operand_as_floats(reader, x);
        } else if (cursor_take(cursor, LEXEME_SUPERSCRIPT))
            x = operand_combine(reader, x, '^', operand_of_fraction(reader, mark.numerator, 1));
        else
            break;
    }
    bool is_caret = *cursor->next.start == '^';
    if (!cursor_take(cursor, '^'))
        return x;
    reader->last_power = NULL;
    x = operand_combine(reader, x, '^', nested(read_signed, reader));
    bool is_chain = reader->last_power == cursor->previous_end;
    reader->last_power = cursor->previous_end;
    if (is_caret && (language == LANGUAGE_PYTHON || language == LANGUAGE_C))
        refuse(start, "is no power in this language", reader);
    if (is_chain && language != LANGUAGE_PYTHON && language != LANGUAGE_JULIA)
        refuse_as_ambiguous(start, "brackets", reader);
    return x;
}

static const operand_t *read_signed(reader_t *reader) {
    int sign = reader->cursor.next.kind;
    if (!cursor_take(&reader->cursor, '+') && !cursor_take(&reader->cursor, '-'))
        return read_power(reader);
    const operand_t *x = nested(read_signed, reader);
    operand_t *result =
        operand_combine(reader, x, '*', operand_of_fraction(reader, sign == '-' ? -1 : 1, 1));
    result->is_int = x->is_int;
    return result;
}

static bool at_julia_fraction(const cursor_t *cursor) {
    const lexeme_t *next = &cursor->next;
    return next->kind == '/' && next->end - next->start > 1 && next->end[-2] == '/';
}

/* Julia's fraction binds tighter than a slash: x/1//2 is 2x. */
static const operand_t *read_factor(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    const char *start = cursor->next.start;
    const operand_t *x = read_signed(reader);
    while (at_julia_fraction(cursor) && cursor_take(cursor, '/')) {
        x = operand_combine(reader, x, '/', read_signed(reader));
        if (cursor->in_script && cursor->language != LANGUAGE_JULIA)
            refuse(start, cursor->language ? "is a fraction only in Julia" : DEPENDS_ON_LANGUAGE,
                   reader);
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

/* 1/2z and 1/2 (1 + z) can only mean a polynomial, but people disagree on 1/2g and 1/(1-z)(1+z). */
static const operand_t *read_product(reader_t *reader, bool in_row) {
    cursor_t *cursor = &reader->cursor;
    const char *start = cursor->next.start;
    const operand_t *x = read_factor(reader), *divisor = NULL;
    for (;;) {
        int operation = cursor->next.kind;
        if (cursor_take(cursor, '*') || cursor_take(cursor, '/')) {
            const operand_t *y = read_factor(reader);
            divisor = operation == '/' ? y : NULL;
            if (divisor && x->is_int && y->is_int && cursor->language == LANGUAGE_C)
                refuse(start, "divides integers in C; add a decimal point", reader);
            x = operand_combine(reader, x, operation, y);
            continue;
        }
        if (!at_implied_factor(cursor, in_row))
            return x;
        bool binds_tighter = cursor->language == LANGUAGE_JULIA &&
                             (reader->last_power == cursor->previous_end ||
                              memchr(start, '/', (size_t)(cursor->previous_end - start)));
        bool mixed_number = cursor->next.is_command && strstr(cursor->next.name, "frac") &&
                            *start != '\\' &&
                            start + strspn(start, "+-0123456789") >= cursor->previous_end;
        const operand_t *y = read_power(reader);
        if (mixed_number || binds_tighter ||
            (divisor && (!operand_is_constant(divisor) || operand_is_constant(y))))
            refuse_as_ambiguous(start, "brackets or a *", reader);
        x = operand_combine(reader, x, '*', y);
    }
}

static const operand_t *read_sum(reader_t *reader, bool in_row) {
    cursor_t *cursor = &reader->cursor;
    const operand_t *x = read_product(reader, in_row);
    while (lexeme_among(&cursor->next, "+-") &&
           !(in_row && cursor->next.spaced && !isspace((unsigned char)*cursor->next.end))) {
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

const operand_t *expression_value(reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    bool is_code = language_is_code(cursor->language);
    const operand_t *x = expression_read(reader);
    if (!x->depth && !is_code && cursor->next.kind == ',' &&
        isdigit((unsigned char)*cursor->next.end)) {
        *cursor = start; /* g = 0,25 */
        cursor->decimal_comma = true;
        cursor_move(cursor, start.previous_end);
        x = expression_read(reader);
        cursor->decimal_comma = start.decimal_comma;
    }
    lexeme_t value = cursor_peek(cursor);
    if (!is_code && (cursor->next.kind == '=' || cursor->next.kind == LEXEME_ABOUT) &&
        value.kind == LEXEME_NUMBER && memchr(value.start, '.', (size_t)(value.end - value.start)))
        cursor_move(cursor, value.end);
    int kind = cursor->next.kind, after = cursor_peek(cursor).kind;
    bool ends = kind == LEXEME_END || lexeme_among(&cursor->next, "\n;)}") ||
                (kind == ',' && after != LEXEME_NUMBER);
    bool ends_as_text =
        kind == LEXEME_ROW_END || kind == LEXEME_WORD || kind == LEXEME_ABOUT ||
        (kind == LEXEME_NAME && after == '=') ||
        (kind == '.' && after != LEXEME_NUMBER &&
         (after < LEXEME_NUMBER ? !after || strchr("\n)", after) : cursor_peek(cursor).spaced));
    if (!ends && (!ends_as_text || is_code))
        expression_unexpected(reader);
    return x;
}
