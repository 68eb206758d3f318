#include "algebraic/real_field.h"

#include <stdlib.h>
#include <string.h>

static void add_fmpz(text_t *text, const fmpz_t n) {
    char *digits = fmpz_get_str(NULL, 10, n);
    text_add(text, digits);
    flint_free(digits);
}

/* The exponents are the digits of `product`, in the mixed radix of the steps' degrees. */
static void add_radicals(text_t *text, slong product, notation_t notation,
                         const real_field_t *field) {
    const char *separator = "";
    for (int i = 0; i < field->step_count; i++) {
        const real_step_t *step = field->steps + i;
        slong exponent = product % step->degree;
        product /= step->degree;
        if (exponent == 0)
            continue;
        text_printf(text, "%s%s", separator, step->names[notation]);
        if (exponent > 1)
            text_printf(text, notation == NOTATION_LATEX ? "^{%ld}" : "^%ld", exponent);
        separator = notation == NOTATION_LATEX ? "" : "*";
    }
}

static void add_numerator(text_t *text, const fmpz_t factor, slong product, notation_t notation,
                          const real_field_t *field) {
    bool has_radicals = product != 0;
    if (!has_radicals || !fmpz_is_one(factor)) {
        add_fmpz(text, factor);
        if (has_radicals && notation == NOTATION_PLAIN)
            text_add(text, "*");
    }
    add_radicals(text, product, notation, field);
}

/* Adds the positive number `size` times a product of radicals. */
static void add_term(text_t *text, const fmpq_t size, slong product, notation_t notation,
                     const real_field_t *field) {
    if (fmpz_is_one(fmpq_denref(size))) {
        add_numerator(text, fmpq_numref(size), product, notation, field);
    } else if (notation == NOTATION_LATEX) {
        text_add(text, "\\frac{");
        add_numerator(text, fmpq_numref(size), product, notation, field);
        text_add(text, "}{");
        add_fmpz(text, fmpq_denref(size));
        text_add(text, "}");
    } else {
        add_numerator(text, fmpq_numref(size), product, notation, field);
        text_add(text, "/");
        add_fmpz(text, fmpq_denref(size));
    }
}

void real_print(text_t *text, const real_t *x, notation_t notation, real_field_t *field) {
    slong products = real_is_rational(x) ? 1 : fmpq_poly_degree(field->modulus);
    bool first = true;
    fmpq_t coefficient, part;
    fmpq_init(coefficient);
    fmpq_init(part);
    for (slong product = 0; product < products; product++) {
        fmpq_zero(coefficient);
        for (slong i = 0; i < x->length; i++) {
            fmpq_poly_get_coeff_fmpq(part, x, i);
            fmpq_addmul(coefficient, part, fmpq_mat_entry(field->to_radicals, product, i));
        }
        if (fmpq_is_zero(coefficient))
            continue;
        if (fmpq_sgn(coefficient) < 0)
            text_add(text, first ? "-" : " - ");
        else if (!first)
            text_add(text, " + ");
        fmpq_abs(coefficient, coefficient);
        add_term(text, coefficient, product, notation, field);
        first = false;
    }
    if (first)
        text_add(text, "0");
    fmpq_clear(coefficient);
    fmpq_clear(part);
}

/* Rewrites "1.2500e-7" as "1.25e-7", or with a power of ten for LaTeX. */
static void add_tidy_decimal(text_t *text, const char *decimal, notation_t notation) {
    size_t mantissa = strcspn(decimal, "e"), kept = mantissa;
    if (memchr(decimal, '.', mantissa)) {
        while (decimal[kept - 1] == '0')
            kept--;
        if (decimal[kept - 1] == '.')
            kept--;
    }
    text_add_bytes(text, decimal, kept);
    if (decimal[mantissa])
        text_printf(text, notation == NOTATION_LATEX ? " \\cdot 10^{%ld}" : "e%ld",
                    strtol(decimal + mantissa + 1, NULL, 10));
}

void real_print_decimal(text_t *text, const real_t *x, int digits, notation_t notation,
                        real_field_t *field) {
    arb_t ball;
    arb_init(ball);
    real_enclose(ball, x, 4 * digits + 64, field);
    char *decimal = arb_get_str(ball, digits, ARB_STR_NO_RADIUS);
    add_tidy_decimal(text, decimal, notation);
    flint_free(decimal);
    arb_clear(ball);
}

const char *real_string(const real_t *x, notation_t notation, real_field_t *field) {
    text_t text = {0};
    real_print(&text, x, notation, field);
    return text_finish(&text, field->arena);
}
