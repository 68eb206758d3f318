#include "energy/rounding.h"

#include <string.h>

/* A ball beyond 2^(+-this) is not turned into a rational. */
enum { EXPONENT_LIMIT = 1 << 20 };

void decimal_power(fmpq_t result, slong exponent) {
    fmpq_set_si(result, 10, 1);
    fmpq_pow_si(result, result, exponent);
}

slong decimal_exponent(const fmpq_t number) {
    if (fmpq_is_zero(number))
        return 0;
    fmpq_t size, power;
    fmpq_init(size);
    fmpq_init(power);
    fmpq_abs(size, number);
    slong exponent = fmpz_flog_ui(fmpq_numref(size), 10) - fmpz_flog_ui(fmpq_denref(size), 10);
    decimal_power(power, exponent);
    if (fmpq_cmp(size, power) < 0)
        exponent--;
    fmpq_clear(size);
    fmpq_clear(power);
    return exponent;
}

/* The integer nearest to number * 10^places. */
static void nearest_units(fmpz_t units, const fmpq_t number, slong places) {
    fmpq_t scaled;
    fmpq_init(scaled);
    decimal_power(scaled, places);
    fmpq_mul(scaled, scaled, number);
    fmpq_mul_2exp(scaled, scaled, 1);
    fmpq_add_si(scaled, scaled, 1);
    fmpq_div_2exp(scaled, scaled, 1);
    fmpz_fdiv_q(units, fmpq_numref(scaled), fmpq_denref(scaled));
    fmpq_clear(scaled);
}

static void round_number_to_places(fmpq_t number, slong places) {
    fmpz_t units;
    fmpz_init(units);
    nearest_units(units, number, places);
    decimal_power(number, -places);
    fmpq_mul_fmpz(number, number, units);
    fmpz_clear(units);
}

static void round_number_to_digits(fmpq_t number, slong digits) {
    round_number_to_places(number, digits - 1 - decimal_exponent(number));
}

/* False if the number is past EXPONENT_LIMIT. */
static bool get_moderate(fmpq_t result, const arf_t number) {
    if (!arf_is_zero(number) && (arf_cmpabs_2exp_si(number, EXPONENT_LIMIT) > 0 ||
                                 arf_cmpabs_2exp_si(number, -EXPONENT_LIMIT) < 0))
        return false;
    arf_get_fmpq(result, number);
    return true;
}

/* Rounding is monotonic, so the two ends decide for the whole ball. */
static bool round_ends(fmpq_t result, const arb_t ball, void (*round_number)(fmpq_t, slong),
                       slong count) {
    arf_t radius;
    fmpq_t reach, upper;
    arf_init(radius);
    fmpq_init(reach);
    fmpq_init(upper);
    arf_set_mag(radius, arb_radref(ball));
    bool decided = arb_is_finite(ball) && get_moderate(result, arb_midref(ball)) &&
                   get_moderate(reach, radius);
    if (decided) {
        fmpq_add(upper, result, reach);
        fmpq_sub(result, result, reach);
        round_number(upper, count);
        round_number(result, count);
        decided = fmpq_equal(result, upper);
    }
    arf_clear(radius);
    fmpq_clear(reach);
    fmpq_clear(upper);
    return decided;
}

bool round_to_places(fmpq_t result, const arb_t ball, slong places) {
    return round_ends(result, ball, round_number_to_places, places);
}

bool round_to_digits(fmpq_t result, const arb_t ball, slong digits) {
    return round_ends(result, ball, round_number_to_digits, digits);
}

const char *decimal_fixed(const fmpq_t number, slong places, arena_t *arena) {
    fmpz_t units;
    fmpz_init(units);
    nearest_units(units, number, places);
    const char *sign = fmpz_sgn(units) < 0 ? "-" : "";
    fmpz_abs(units, units);
    char *digits = arena_alloc(fmpz_sizeinbase(units, 10) + 2, 1, arena);
    fmpz_get_str(digits, 10, units);
    fmpz_clear(units);
    while ((slong)strlen(digits) <= places)
        digits = arena_printf(arena, "0%s", digits);
    int whole = (int)((slong)strlen(digits) - places);
    return arena_printf(arena, "%s%.*s%s%s", sign, whole, digits, places ? "." : "",
                        digits + whole);
}

const char *decimal_scientific(const fmpq_t number, slong digits, arena_t *arena) {
    fmpq *mantissa = arena_rationals(2, arena), *scale = mantissa + 1;
    fmpq_set(mantissa, number);
    round_number_to_digits(mantissa, digits);
    slong exponent = decimal_exponent(mantissa);
    decimal_power(scale, -exponent);
    fmpq_mul(mantissa, mantissa, scale);
    return arena_printf(arena, "%se%ld", decimal_fixed(mantissa, digits - 1, arena),
                        (long)exponent);
}
