#include "method/analysis/number_format.h"

#include <string.h>

enum { SHORT_BITS = 24, SHOWN_DIGITS = 10 };

const char *display_number(const real_t *x, const number_format_t *display) {
    if (!display->shortens || real_bits(x) <= SHORT_BITS)
        return real_string(x, display->notation, display->field);
    text_t text = {0};
    real_print_decimal(&text, x, SHOWN_DIGITS, display->notation, display->field);
    return text_finish(&text, real_field_arena(display->field));
}

/* " + x what" or " - |x| what", with brackets around a sum and without a factor 1. */
static void add_term(text_t *text, const real_t *x, const char *what, bool is_first,
                     const number_format_t *display) {
    bool latex = display->notation == NOTATION_LATEX, negative = real_sign(x, display->field) < 0;
    real_t *size = real_vector(1, display->field);
    real_mul_si(size, x, negative ? -1 : 1);
    const char *number = display_number(size, display);
    text_add(text, is_first ? (negative ? "-" : "") : (negative ? " - " : " + "));
    if (strstr(number, " + ") || strstr(number, " - "))
        text_printf(text, latex ? "\\left(%s\\right)" : "(%s)", number);
    else if (!*what || !fmpq_poly_is_one(size))
        text_add(text, number);
    text_printf(text, "%s%s", *what && !fmpq_poly_is_one(size) ? " " : "", what);
}

static const char *power_of(const char *base, slong exponent, const number_format_t *display) {
    if (exponent <= 1)
        return exponent ? base : "";
    return arena_printf(real_field_arena(display->field),
                        display->notation == NOTATION_LATEX ? "%s^{%ld}" : "%s^%ld", base,
                        exponent);
}

const char *display_polynomial(real_poly_t f, const char *variable,
                               const number_format_t *display) {
    text_t text = {0};
    for (slong k = 0; k < f.length; k++)
        if (!real_is_zero(f.coeffs + k))
            add_term(&text, f.coeffs + k, power_of(variable, k, display), text.length == 0,
                     display);
    text_add(&text, f.length ? "" : "0");
    return text_finish(&text, real_field_arena(display->field));
}

/* The number of places if x is a finite decimal with a long denominator, or else 0. */
static slong decimal_places(const real_t *x) {
    enum { LONGEST_PLAIN_DENOMINATOR = 100 };
    fmpz_t rest, five;
    fmpz_init(rest);
    fmpz_init_set_ui(five, 5);
    slong fives = fmpz_remove(rest, x->den, five), twos = (slong)fmpz_val2(rest);
    bool is_decimal = real_is_rational(x) && (slong)fmpz_bits(rest) == twos + 1 &&
                      fmpz_cmp_ui(x->den, LONGEST_PLAIN_DENOMINATOR) > 0;
    fmpz_clear(rest);
    fmpz_clear(five);
    return is_decimal ? FLINT_MAX(fives, twos) : 0;
}

static const char *display_entry(const real_t *x, const scheme_t *scheme,
                                 const number_format_t *display) {
    slong places = scheme->has_decimals ? decimal_places(x) : 0;
    if (places == 0)
        return display_number(x, display);
    text_t text = {0};
    real_print_decimal(&text, x, (int)(places + real_bits(x) / 3 + 1), display->notation,
                       display->field);
    return text_finish(&text, real_field_arena(display->field));
}

const char **display_tableau(const scheme_t *scheme, const number_format_t *display) {
    slong s = scheme->stages, rows = s + scheme->weight_rows;
    const char **cells = ARENA_NEW(const char *, rows *(s + 1), real_field_arena(display->field));
    for (slong i = 0; i < rows; i++) {
        const entry_t *row = i < s ? scheme->a + i * s : scheme->b + (i - s) * s;
        cells[i * (s + 1)] =
            i < s ? display_entry(entry_sum(row, s, display->field), scheme, display) : "";
        for (slong j = 0; j < s; j++)
            cells[i * (s + 1) + j + 1] = display_entry(row[j].value, scheme, display);
    }
    return cells;
}

/* tau^power ||L^k vector||^2, or with the seminorm if the power is odd. */
static const char *energy_term(const real_t *x, slong power, const number_format_t *display) {
    bool latex = display->notation == NOTATION_LATEX;
    arena_t *arena = real_field_arena(display->field);
    slong k = power / 2;
    const char *norm = power % 2
                           ? arena_printf(arena, latex ? "|%s%su^{(%ld)}|_L^2" : "|%s%su_%ld|_L^2",
                                          power_of("L", k, display), k ? " " : "", k)
                           : arena_printf(arena, latex ? "\\|%s%sw\\|^2" : "||%s%sw||^2",
                                          power_of("L", k, display), k ? " " : "");
    const char *step = power_of(latex ? "\\tau" : "tau", power, display);
    text_t text = {0};
    add_term(&text, x, arena_printf(arena, "%s%s%s", step, power ? " " : "", norm), false, display);
    return text_finish(&text, arena);
}

const char **display_energy_terms(const analysis_t *analysis, const number_format_t *display) {
    slong s = analysis->identity.s, count = 0;
    const char **terms = ARENA_NEW(const char *, 2 * s + 3, real_field_arena(display->field));
    for (slong k = 0; k <= s; k++)
        if (!real_is_zero(analysis->identity.beta + k))
            terms[count++] = energy_term(analysis->identity.beta + k, 2 * k, display);
    real_t *weight = real_vector(1, display->field);
    for (slong k = 0; analysis->upsilon.u && k < s; k++) {
        real_neg(weight, analysis->upsilon.d + k);
        if (!real_is_zero(weight))
            terms[count++] = energy_term(weight, 2 * k + 1, display);
    }
    if (!analysis->upsilon.u)
        terms[count++] = display->notation == NOTATION_LATEX
                             ? " + \\sum_{i,j} \\gamma_{ij} \\tau^{i+j+1} [L^i w, L^j w]_L"
                             : " + sum_ij gamma_ij tau^(i+j+1) [L^i w, L^j w]_L";
    if (count == 0)
        terms[0] = " 0";
    return terms;
}

const char *display_row(const analysis_t *analysis, slong k, const number_format_t *display) {
    slong s = analysis->identity.s;
    return display_polynomial(real_poly_of(analysis->upsilon.u + k * s + k, s - k),
                              display->notation == NOTATION_LATEX ? "(\\tau L)" : "(tau L)",
                              display);
}

const char *display_step(const real_t *step, const number_format_t *display) {
    text_t text = {0};
    real_print_decimal(&text, step, SHARP_MOST_DIGITS, display->notation, display->field);
    return text_finish(&text, real_field_arena(display->field));
}

const char **display_bound_terms(const analysis_t *analysis, const number_format_t *display) {
    const char *lambda = display->notation == NOTATION_LATEX ? "\\lambda" : "lambda";
    arena_t *arena = real_field_arena(display->field);
    slong s = analysis->identity.s, count = 0;
    const char **terms = ARENA_NEW(const char *, s + 2, arena);
    real_t *factor = real_vector(2, display->field);
    for (slong j = 0; j <= s; j++) {
        real_set(factor, analysis->identity.beta + j);
        real_mul_si(factor + 1, analysis->step_bound->delta + j, 2);
        if (real_poly_of(factor, 2).length)
            terms[count++] = arena_printf(
                arena, " + (%s) %s", display_polynomial(real_poly_of(factor, 2), lambda, display),
                power_of(lambda, 2 * j, display));
    }
    return terms;
}

const char *display_sharp_bound(const sharp_bound_t *bound, const number_format_t *display) {
    const char *math = display->notation == NOTATION_LATEX ? "$" : "";
    return arena_printf(real_field_arena(display->field),
                        "no step up to %s%s%s gains energy, and one of size %s%s%s does", math,
                        display_step(bound->lower.lambda, display), math, math,
                        display_step(bound->upper.witness->step, display), math);
}

const char *display_embedded(const analysis_t *analysis, int row, real_field_t *field) {
    number_format_t display = {false, NOTATION_PLAIN, field};
    text_t text = {0};
    text_printf(&text, "Embedded method, row %d of the weights: %s", row,
                stability_verdict_name(analysis->stability.verdict));
    if (analysis->step_bound)
        text_printf(&text, ", with the step bound %s",
                    display_step(analysis->step_bound->lambda, &display));
    text_printf(&text, ". Linear order: %ld%s. A-stable: %s. L-stable: %s.", analysis->linear_order,
                analysis->is_rounded ? ", within the rounding" : "", analysis_a_stability(analysis),
                analysis_l_stability(analysis));
    if (analysis->sharp_bound)
        text_printf(&text, " Sharp step bound: %s.",
                    display_sharp_bound(analysis->sharp_bound, &display));
    else if (analysis->step_bound)
        text_add(&text, " No sharp step bound was found within the limits.");
    if (analysis->narrow_miss)
        text_printf(&text, " %s", analysis->narrow_miss);
    return text_finish(&text, real_field_arena(field));
}
