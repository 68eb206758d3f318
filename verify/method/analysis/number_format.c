#include "method/analysis/number_format.h"

#include <string.h>

enum { LONGEST_EXACT_BITS = 24, SHORTENED_DIGITS = 10 };

const char *format_decimal(const real_t *x, int digits, const number_format_t *format) {
    text_t text = {0};
    real_print_decimal(&text, x, digits, format->notation, format->field);
    return text_finish(&text, real_field_arena(format->field));
}

const char *format_real(const real_t *x, const number_format_t *format) {
    if (format->shortens && real_bits(x) > LONGEST_EXACT_BITS)
        return format_decimal(x, SHORTENED_DIGITS, format);
    return real_string(x, format->notation, format->field);
}

const char *format_power(const char *base, slong exponent, const number_format_t *format) {
    arena_t *arena = real_field_arena(format->field);
    if (exponent == 0)
        return "";
    if (exponent == 1)
        return base;
    if (format->notation == NOTATION_LATEX)
        return arena_printf(arena, "%s^{%ld}", base, exponent);
    return arena_printf(arena, "%s^%ld", base, exponent);
}

/* Adds x times `what`, which may be "". A sum gets brackets, and a factor 1 is left out. */
static void add_term(text_t *text, const real_t *x, const char *what, bool is_first,
                     const number_format_t *format) {
    bool is_negative = real_sign(x, format->field) < 0;
    real_t *size = real_vector(1, format->field);
    real_mul_si(size, x, is_negative ? -1 : 1);
    if (!is_first)
        text_add(text, is_negative ? " - " : " + ");
    else if (is_negative)
        text_add(text, "-");
    if (*what && fmpq_poly_is_one(size)) {
        text_add(text, what);
        return;
    }
    const char *number = format_real(size, format);
    bool is_sum = strstr(number, " + ") || strstr(number, " - ");
    if (!is_sum)
        text_add(text, number);
    else if (format->notation == NOTATION_LATEX)
        text_printf(text, "\\left(%s\\right)", number);
    else
        text_printf(text, "(%s)", number);
    if (*what)
        text_printf(text, " %s", what);
}

const char *format_term(const real_t *x, const char *what, const number_format_t *format) {
    text_t text = {0};
    add_term(&text, x, what, false, format);
    return text_finish(&text, real_field_arena(format->field));
}

const char *format_polynomial(real_poly_t f, const char *variable, const number_format_t *format) {
    if (f.length == 0)
        return "0";
    text_t text = {0};
    for (slong k = 0; k < f.length; k++)
        if (!real_is_zero(f.coeffs + k))
            add_term(&text, f.coeffs + k, format_power(variable, k, format), text.length == 0,
                     format);
    return text_finish(&text, real_field_arena(format->field));
}

/* The number of places if x is a finite decimal with a long denominator, or else 0. */
static slong decimal_places(const real_t *x) {
    enum { LONGEST_PLAIN_DENOMINATOR = 100 };
    fmpz_t rest, five;
    fmpz_init(rest);
    fmpz_init_set_ui(five, 5);
    slong fives = fmpz_remove(rest, x->den, five), twos = (slong)fmpz_val2(rest);
    bool rest_is_power_of_two = (slong)fmpz_bits(rest) == twos + 1;
    bool is_decimal = real_is_rational(x) && rest_is_power_of_two &&
                      fmpz_cmp_ui(x->den, LONGEST_PLAIN_DENOMINATOR) > 0;
    fmpz_clear(rest);
    fmpz_clear(five);
    return is_decimal ? FLINT_MAX(fives, twos) : 0;
}

static const char *format_entry(const real_t *x, const scheme_t *scheme,
                                const number_format_t *format) {
    slong places = scheme->has_decimals ? decimal_places(x) : 0;
    if (places == 0)
        return format_real(x, format);
    slong most_whole_digits = real_bits(x) / 3 + 1;
    return format_decimal(x, (int)(most_whole_digits + places), format);
}

const char **format_tableau(const scheme_t *scheme, const number_format_t *format) {
    slong s = scheme->stages, rows = s + scheme->weight_rows, count = rows * (s + 1);
    const char **cells = ARENA_NEW(const char *, count, real_field_arena(format->field));
    for (slong i = 0; i < rows; i++) {
        const char **line = cells + i * (s + 1);
        const entry_t *row;
        if (i < s) {
            row = scheme->a + i * s;
            line[0] = format_entry(entry_sum(row, s, format->field), scheme, format);
        } else {
            row = scheme->b + (i - s) * s;
            line[0] = "";
        }
        for (slong j = 0; j < s; j++)
            line[j + 1] = format_entry(row[j].value, scheme, format);
    }
    return cells;
}
