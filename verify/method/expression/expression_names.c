/* What a name in a formula stands for: a type, the variable, a call, a binding or a constant. */
#include "method/expression/expression.h"

#include <string.h>

/* Moves past a number type, as in dtype=float, zeros(T, 4) or Rational{Int}[1 2], if one of the
 * signs in `followers` comes after it. */
static bool take_type(cursor_t *cursor, const char *followers, const reader_t *reader) {
    static const char TYPES[] = "float float32 float64 double longdouble object Float64 BigFloat "
                                "Rational Fraction T T1 T2 FT RT";
    cursor_t at = *cursor;
    if (cursor_take_word(&at, "dtype"))
        cursor_take(&at, '=');
    if (binding_is_known(binding_find(reader, at.next.name)) || !cursor_take_word(&at, TYPES))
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
        return expression_primary(reader);
    cursor_move(&reader->cursor, start + 1);
    return operand_of_fraction(reader, *start - '0', 1);
}

/* Reads what follows \sqrt: an optional [index], and the radicand. */
static const operand_t *read_latex_root(reader_t *reader) {
    slong index = 2;
    if (cursor_take(&reader->cursor, '[')) {
        index = operand_integer(reader, expression_primary(reader), 1, LIMIT_FIELD_DEGREE);
        expression_expect(reader, ']');
    }
    return operand_root(reader, read_latex_argument(reader), index);
}

/* A function such as sqrt needs no parentheses. But F 2 could be a product, and in cos pi/18 it is
 * unclear where the angle ends. */
static const operand_t *read_bare_call(lexeme_t name, reader_t *reader) {
    const lexeme_t *next = &reader->cursor.next;
    bool is_one_letter = !name.name[1];
    bool has_unclear_angle = word_among(name.name, "cos sin tan") && next->kind == LEXEME_NAME &&
                             !strstr(next->name, "frac");
    if (is_one_letter || has_unclear_angle)
        FAIL(reader, name.start, "`%s` needs its argument in brackets", name.name);
    operands_t arguments = {0};
    LIST_ADD(arguments, expression_primary(reader), reader->arena);
    return function_apply(name.name, arguments, false, reader);
}

/* Reads the arguments that follow the name of a known function, and applies it. */
static const operand_t *read_call(lexeme_t name, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    if (has_prefix(name.end, ".(")) /* Julia's broadcast */
        cursor_advance(cursor);
    if (name.is_command && strstr(name.name, "frac")) {
        const operand_t *top = read_latex_argument(reader);
        return operand_combine(reader, top, '/', read_latex_argument(reader));
    }
    if (name.is_command && strcmp(name.name, "sqrt") == 0)
        return read_latex_root(reader);
    if (cursor->next.kind != '(')
        return read_bare_call(name, reader);
    operands_t arguments = {0};
    bool has_type = false, skipped_newlines = cursor->skips_newlines;
    cursor->skips_newlines = true;
    do {
        cursor_advance(cursor);
        /* NumPy names the offset of a diagonal, as in diag(v, k=-1). */
        bool may_name_offset =
            arguments.count == 1 && strstr(name.name, "diag") && cursor_peek(cursor).kind == '=';
        if (may_name_offset && cursor_take_word(cursor, "k"))
            cursor_advance(cursor);
        if (take_type(cursor, ",)", reader))
            has_type = true;
        else if (cursor->next.kind != ')')
            LIST_ADD(arguments, expression_read(reader), reader->arena);
    } while (cursor->next.kind == ',');
    cursor->skips_newlines = skipped_newlines;
    expression_expect(reader, ')');
    return function_apply(name.name, arguments, has_type, reader);
}

/* The power in \cos^2(x) is that of the value. A negative one would mean the inverse function. */
static const operand_t *read_call_with_power(lexeme_t name, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    lexeme_t mark = cursor->next;
    bool has_power = mark.kind == '^' || mark.kind == LEXEME_SUPERSCRIPT;
    if (!has_power || !word_among(name.name, "cos sin tan"))
        return read_call(name, reader);
    cursor_advance(cursor);
    const operand_t *power = mark.kind == '^' ? read_latex_argument(reader)
                                              : operand_of_fraction(reader, mark.numerator, 1);
    operand_integer(reader, power, 1, LIMIT_STAGES);
    return operand_combine(reader, read_call(name, reader), '^', power);
}

/* A file has one variable: the one in P(x) = ..., or else z, or else x. If it has none yet, and
 * this name can be it, the name becomes the variable. */
static bool is_variable(const char *name, reader_t *reader) {
    const binding_t *binding = binding_find(reader, name);
    bool usual = strcmp(name, "z") == 0 ||
                 (strcmp(name, "x") == 0 && reader->allows_x && !(binding && binding->times_set));
    if (!*reader->variable && usual && !binding_is_known(binding))
        (void)snprintf(reader->variable, sizeof reader->variable, "%s", name);
    return *name && strcmp(name, reader->variable) == 0;
}

/* The value of a name, with the subscripts of a list, or the (z) or (-z) of a function. */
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
    bool has_parenthesis = cursor_take(cursor, '(');
    if (has_parenthesis && cursor_take(cursor, '-'))
        x = operand_reflect(reader, x);
    reader->allows_x = true;
    if (!is_variable(cursor->next.name, reader))
        expression_unexpected(reader);
    expression_expect(reader, LEXEME_NAME);
    expression_expect(reader, ')');
    return x;
}

const operand_t *expression_name(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    lexeme_t name = cursor->next, entry = name;
    binding_t *binding = binding_find(reader, name.name);
    if (take_type(cursor, function_is_known(name.name) ? "[" : "[(", reader))
        return operand_as_floats(reader, expression_brackets(reader));
    cursor_advance(cursor);
    if (is_variable(name.name, reader))
        return operand_variable(reader);
    if (function_is_known(name.name) && (!binding || name.is_command))
        return read_call_with_power(name, reader);
    if (cursor_take_entry(cursor, &entry, reader) && binding_find(reader, entry.name))
        binding = binding_find(reader, entry.name);
    if (binding)
        return read_bound_name(binding, reader);
    if (word_among(name_without_owner(name.name), "Half")) /* SymPy's S.Half */
        return operand_of_fraction(reader, 1, 2);
    if (word_among(name_without_owner(name.name), "pi Pi PI MPI M_PI"))
        return operand_times_pi(reader, operand_of_entry(reader, reader->one), 1);
    binding_list_t elsewhere = bindings_elsewhere(reader, name.name);
    if (elsewhere.count == 1 && elsewhere.items[0]->value)
        return read_bound_name(elsewhere.items[0], reader);
    reader_charge(reader, 5 * reader->undefined.count);
    names_add_once(&reader->undefined, copy_text(name_without_owner(name.name), reader->arena),
                   reader->arena);
    expression_refuse(reader, name.start, "is not defined");
}
