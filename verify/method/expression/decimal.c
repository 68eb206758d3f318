/* The exact value of a numeral or a fraction, and the error that it carries if it looks rounded.
 *
 * Only the numerals that go into the method count, and none looks rounded under --exact.
 *
 * - A decimal with three or more digits is rounded, unless it is a simple fraction or is far
 *   shorter than the method's others.
 * - A long fraction has at least four digits above the bar and six below. It is rounded if it
 *   stands beside rounded decimals, or if an order condition fails by less than 1e-6 of its
 *   size, or down to 1e-12 for longer ones.
 * - A short fraction has four or more digits in all, as 408/1393 does. It is rounded if no
 *   decimal is, no fraction has more than 11 digits, and the first order condition that fails is
 *   of order 6 at most, and is missed by less than 1e-3 of its size and by about their rounding
 *   at most.
 * - Fractions are also rounded if a top coefficient of P or Q is 0 within their rounding. The
 *   tableaux of Dormand and Prince, Fehlberg and Verner stay exact.
 *
 * A rounded decimal may be off by just under one unit in its last place, and a long fraction p/q
 * by about 1/q^2. Either may be off by 1e-8 of its size if that is more, and beyond 32 digits, a
 * quarter of them are trusted. A short fraction may be off by 1/q^2, but by at least 1e-6 of its
 * size, and by at most 5e-6 of its size or of 1. --digits N replaces the 8 and the 6. */
#include "method/expression/expression.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = LIMIT_ENTRY_BITS / 4, FEW_DIGITS = 2, SMALL_DENOMINATOR = 50 };

/* Below 2^-48, an entry of a tableau may be what floating point left of a zero. */
enum { NOISE_EXPONENT = -48 };

/* The value is digits / 10^places. */
typedef struct {
    char digits[MAX_DIGITS + 1]; /* without zeros in front */
    slong count, places;
    bool has_point;
} numeral_t;

/* Fills a zeroed numeral from its text. False if it has too many digits or places. */
static bool split_numeral(numeral_t *numeral, const char *at, const char *end) {
    for (; at < end && !isalpha((unsigned char)*at); at++) {
        if (!isdigit((unsigned char)*at)) {
            numeral->has_point = true;
            continue;
        }
        if (numeral->count == MAX_DIGITS)
            return false;
        if (numeral->has_point)
            numeral->places++;
        if (numeral->count > 0 || *at != '0')
            numeral->digits[numeral->count++] = *at;
    }
    if (at < end && strchr("eEdD", *at) && at[-1] != '\\') { /* The d of \dots is no exponent. */
        long exponent = strtol(at + 1, NULL, 10);
        if (exponent < -MAX_DIGITS || exponent > MAX_DIGITS)
            return false;
        numeral->places -= exponent;
    }
    return numeral->places <= MAX_DIGITS;
}

/* Whether it is too simple a fraction to come from rounding, as 0.225, 0.0625 and 0.50000 are. */
static bool is_simple(const real_t *value, const numeral_t *numeral) {
    slong bits = (slong)fmpz_bits(value->den);
    bool is_small = fmpz_cmp_ui(value->den, SMALL_DENOMINATOR) <= 0;
    bool is_power_of_two = (slong)fmpz_val2(value->den) == bits - 1;
    /* The denominator has less than half the bits of 10^places. */
    bool cancels_much = 2 * bits <= 3 * numeral->places - 6;
    return is_small || is_power_of_two || cancels_much;
}

static bool ends_as_a_third(const numeral_t *numeral) {
    return word_among(numeral->digits + numeral->count - 2, "33 66 67");
}

/* The decimal place in which the numeral may be off by one, or 0 if it is exact. A numeral far
 * shorter than the file's longest has only lost its final zeros. */
static slong uncertain_place(const numeral_t *numeral, bool simple, const reader_t *reader) {
    if (reader->longest.digits == 0 || numeral->places <= 0)
        return 0;
    if (numeral->count <= FEW_DIGITS)
        return !simple && numeral->places >= reader->longest.places ? numeral->places : 0;
    if (!simple && (3 * numeral->count > reader->longest.digits || ends_as_a_third(numeral)))
        return numeral->places;
    return numeral->places + FLINT_MAX(reader->longest.digits - numeral->count, 0);
}

/* An upper bound on 10^-exponent. */
static mag_struct tenth_power(slong exponent) {
    mag_struct result = {0};
    mag_set_ui_lower(&result, 10);
    mag_pow_ui_lower(&result, &result, (ulong)exponent);
    mag_inv(&result, &result);
    return result;
}

/* The entry may be off by a unit in this decimal place, or by as much as numerals of so many digits
 * are trusted to, if that is more. */
static void set_error(entry_t *entry, slong place, slong digits, const reader_t *reader) {
    mag_struct size = entry_size((entry_t){.value = entry->value}, false, reader->field);
    mag_struct floor = tenth_power(rounding_trusted_digits(reader->options, digits));
    mag_mul(&floor, &floor, &size);
    /* Just under one unit covers truncation, and keeps 0.499 apart from 1/2. */
    entry->error = tenth_power(place + 2);
    mag_mul_ui(&entry->error, &entry->error, 99);
    mag_max(&entry->error, &entry->error, &floor);
    if (reader->has_tableau && mag_cmp_2exp_si(&size, NOISE_EXPONENT) < 0)
        mag_set_ui_2exp_si(&entry->error, 1, NOISE_EXPONENT);
}

static const real_t *value_of(const numeral_t *numeral, real_field_t *field) {
    real_t *value = real_vector(1, field);
    fmpz_t n;
    fmpz_init(n);
    fmpz_set_str(n, numeral->count ? numeral->digits : "0", 10);
    fmpq_poly_set_fmpz(value, n);
    fmpz_set_ui(n, 10);
    fmpz_pow_ui(n, n, (ulong)FLINT_ABS(numeral->places));
    if (numeral->places > 0)
        fmpq_poly_scalar_div_fmpz(value, value, n);
    else
        fmpq_poly_scalar_mul_fmpz(value, value, n);
    real_field_charge(field, 4 * real_bits(value));
    fmpz_clear(n);
    return value;
}

const operand_t *decimal_read(reader_t *reader, const char *start, const char *end) {
    numeral_t numeral = {0};
    if (!split_numeral(&numeral, start, end))
        FAIL(reader, start, "%s has more than %d digits", reader_quote(reader, start, end),
             MAX_DIGITS);
    if (*start == '0' && end > start + 1 && isdigit((unsigned char)start[1]))
        FAIL(reader, start,
             "%s begins with a zero; has a spreadsheet turned a fraction into a date?",
             reader_quote(reader, start, end));
    entry_t entry = {.value = value_of(&numeral, reader->field)};
    if (fmpz_is_one(entry.value->den)) {
        operand_t *integer = operand_of_entry(reader, entry);
        integer->is_int = start + strspn(start, "0123456789") >= end;
        return integer;
    }
    bool simple = is_simple(entry.value, &numeral);
    entry.numerals.has_decimals = true;
    if (!simple && numeral.count > FEW_DIGITS) {
        entry.numerals.digits = (int)numeral.count;
        entry.numerals.places = (int)numeral.places;
    }
    reader->seen = numerals_longer(reader->seen, entry.numerals);
    slong place = uncertain_place(&numeral, simple, reader);
    if (place)
        set_error(&entry, place, reader->longest.digits, reader);
    return operand_of_entry(reader, entry);
}

static bool is_whole(const operand_t *x) {
    return operand_is_constant(x) && real_is_rational(x->numerator.terms->value) &&
           fmpz_is_one(x->numerator.terms->value->den);
}

enum { MOST_SHORT_DIGITS = 11 };

bool numerals_are_short_fractions(numerals_t longest) {
    return !longest.digits && longest.fraction_digits &&
           longest.fraction_digits <= MOST_SHORT_DIGITS;
}

/* MATLAB's `format rat` stops at the first convergent that is within 1e-6 of the number's size, and
 * its rat() within 1e-6 of the matrix's. A convergent p/q is off by less than 1/q^2. */
static void set_short_error(entry_t *entry, const reader_t *reader) {
    enum { MATRIX_SIZE = 5 };
    mag_struct unit = tenth_power(rounding_trusted_short_digits(reader->options));
    mag_struct least = {0}, most = {0};
    mag_struct size = entry_size(*entry, false, reader->field);
    mag_mul(&least, &unit, &size);
    mag_max(&most, &unit, &least);
    mag_mul_ui(&most, &most, MATRIX_SIZE);
    mag_set_fmpz_lower(&entry->error, entry->value->den);
    mag_mul_lower(&entry->error, &entry->error, &entry->error);
    mag_inv(&entry->error, &entry->error);
    mag_min(&entry->error, &entry->error, &most);
    mag_max(&entry->error, &entry->error, &least);
}

/* Beside decimals or long fractions that are rounded, a short fraction is exact. */
const operand_t *decimal_quotient(reader_t *reader, const operand_t *x, const operand_t *y) {
    enum { FEWEST_DIGITS = 4, LONG_ABOVE = 4, LONG_BELOW = 6 };
    const operand_t *quotient = operand_calculate(reader, x, '/', y);
    if (quotient->pi_power || !is_whole(x) || !is_whole(y) || is_whole(quotient))
        return quotient;
    entry_t entry = *quotient->numerator.terms;
    fmpz *size = fmpq_numref(arena_rationals(1, reader->arena));
    fmpz_abs(size, entry.value->coeffs);
    slong above = fmpz_flog_ui(size, 10) + 1, below = fmpz_flog_ui(entry.value->den, 10) + 1;
    bool is_long = above >= LONG_ABOVE && below >= LONG_BELOW;
    if (above + below < FEWEST_DIGITS)
        return quotient;
    /* A fraction such as 1/10^10 is neither long nor short. Its many digits show that the method's
     * other fractions were not shortened. */
    bool is_short = !is_long && above + below <= MOST_SHORT_DIGITS;
    entry.numerals.fraction_digits =
        (int)(is_short ? FLINT_MIN(above + below, LONG_FRACTION_DIGITS - 1) : above + below);
    reader->seen = numerals_longer(reader->seen, entry.numerals);
    if (numerals_are_short_fractions(reader->longest))
        set_short_error(&entry, reader);
    else if (is_long)
        set_error(&entry, 2 * (below - 1), above + below, reader);
    return operand_of_entry(reader, entry);
}
