/* The exact value of a numeral or a fraction, and the error that it carries if it looks rounded. */
#include "tableau/reader.h"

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

static bool split_numeral(numeral_t *numeral, const char *at, const char *end) {
    for (; at < end && !isalpha((unsigned char)*at); at++) {
        if (!isdigit((unsigned char)*at)) {
            numeral->has_point = true;
            continue;
        }
        if (numeral->count == MAX_DIGITS)
            return false;
        numeral->places += numeral->has_point;
        if (numeral->count > 0 || *at != '0')
            numeral->digits[numeral->count++] = *at;
    }
    if (at < end && strchr("eEdD", *at) && at[-1] != '\\') {
        long exponent = strtol(at + 1, NULL, 10);
        if (exponent < -MAX_DIGITS || exponent > MAX_DIGITS)
            return false;
        numeral->places -= exponent;
    }
    return numeral->places <= MAX_DIGITS;
}

/* Such as 0.225, 0.0625 or 0.50000: too simple a fraction to have come from rounding. */
static bool is_simple(const real_t *value, const numeral_t *numeral) {
    slong bits = (slong)fmpz_bits(value->den);
    return fmpz_cmp_ui(value->den, SMALL_DENOMINATOR) <= 0 ||
           (slong)fmpz_val2(value->den) == bits - 1 || 2 * bits <= 3 * numeral->places - 6;
}

static bool ends_as_a_third(const numeral_t *numeral) {
    return word_among(numeral->digits + numeral->count - 2, " 33 66 67 ");
}

/* The decimal place in which the numeral may be off by one, or 0 if it is exact. A numeral far
 * shorter than the file's longest has only lost its final zeros. */
static slong uncertain_place(const numeral_t *numeral, bool simple, const reader_t *reader) {
    if (reader->digits == 0 || numeral->places <= 0)
        return 0;
    if (numeral->count <= FEW_DIGITS)
        return !simple && numeral->places >= reader->places ? numeral->places : 0;
    if (!simple && (3 * numeral->count > reader->digits || ends_as_a_third(numeral)))
        return numeral->places;
    return numeral->places + FLINT_MAX(reader->digits - numeral->count, 0);
}

slong rounding_trusted_digits(method_options_t options, slong longest_decimal) {
    enum { USUAL_DIGITS = 8 };
    return options.tolerance_digits ? options.tolerance_digits
                                    : FLINT_MAX(USUAL_DIGITS, longest_decimal / 4);
}

static mag_struct tenth_power(slong exponent) {
    mag_struct result = {0};
    mag_set_ui_lower(&result, 10);
    mag_pow_ui_lower(&result, &result, (ulong)exponent);
    mag_inv(&result, &result);
    return result;
}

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
    (numeral->places > 0 ? fmpq_poly_scalar_div_fmpz : fmpq_poly_scalar_mul_fmpz)(value, value, n);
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
    reader->scheme->has_decimals = true;
    if (!simple && numeral.count > FEW_DIGITS) {
        reader->scheme->rounded_digits = FLINT_MAX(reader->scheme->rounded_digits, numeral.count);
        reader->places_seen = FLINT_MAX(reader->places_seen, numeral.places);
    }
    slong place = uncertain_place(&numeral, simple, reader);
    if (place)
        set_error(&entry, place, reader->digits, reader);
    return operand_of_entry(reader, entry);
}

static bool is_whole(const operand_t *x) {
    return operand_is_constant(x) && real_is_rational(x->numerator.terms->value) &&
           fmpz_is_one(x->numerator.terms->value->den);
}

/* The best fractions p/q for an irrational number are off by less than 1/q^2. */
const operand_t *decimal_quotient(reader_t *reader, const operand_t *x, const operand_t *y) {
    enum { LONG_NUMERATOR = 1000, LONG_DENOMINATOR = 100000 };
    const operand_t *quotient = operand_calculate(reader, x, '/', y);
    if (quotient->pi_power || !is_whole(x) || !is_whole(y))
        return quotient;
    entry_t entry = *quotient->numerator.terms;
    const fmpz *top = entry.value->coeffs, *bottom = entry.value->den;
    if (fmpz_cmp_ui(bottom, LONG_DENOMINATOR) < 0 || fmpz_cmpabs(top, &(fmpz){LONG_NUMERATOR}) < 0)
        return quotient;
    fmpz *size = fmpq_numref(arena_rationals(1, reader->arena));
    fmpz_abs(size, top);
    slong below = fmpz_flog_ui(bottom, 10) + 1, digits = below + fmpz_flog_ui(size, 10) + 1;
    reader->scheme->fraction_digits = FLINT_MAX(reader->scheme->fraction_digits, digits);
    set_error(&entry, 2 * (below - 1), digits, reader);
    return operand_of_entry(reader, entry);
}
