#include "export/coq/residue.h"

#include <flint/ulong_extras.h>

/* Larger numbers are kept only by this modulus, so that no product overflows. It has the divisors
 * that formulas tend to have. */
enum { LARGEST = 64 * 27 * 25 * 7 * 11 * 13 };

static slong common_divisor(slong one, slong other) {
    return (slong)n_gcd((ulong)FLINT_ABS(one), (ulong)FLINT_ABS(other));
}

static residue_t reduced(slong rest, slong modulus) {
    if (modulus > LARGEST || (modulus == 0 && FLINT_ABS(rest) > LARGEST))
        modulus = common_divisor(modulus, LARGEST);
    if (modulus == 0)
        return (residue_t){rest, 0};
    return (residue_t){(rest % modulus + modulus) % modulus, modulus};
}

residue_t residue_of(const fmpz_t number) {
    if (fmpz_bits(number) < FLINT_BITS / 2)
        return reduced(fmpz_get_si(number), 0);
    return reduced((slong)fmpz_fdiv_ui(number, LARGEST), LARGEST);
}

residue_t residue_negated(residue_t operand) {
    return reduced(-operand.rest, operand.modulus);
}

residue_t residue_sum(residue_t left, residue_t right) {
    return reduced(left.rest + right.rest, common_divisor(left.modulus, right.modulus));
}

residue_t residue_product(residue_t left, residue_t right) {
    const slong crossed = common_divisor(left.rest * right.modulus, right.rest * left.modulus);
    return reduced(left.rest * right.rest, common_divisor(crossed, left.modulus * right.modulus));
}

residue_t residue_either(residue_t one, residue_t other) {
    const slong shared = common_divisor(one.modulus, other.modulus);
    return reduced(one.rest, common_divisor(shared, one.rest - other.rest));
}

residue_t residue_quotient(residue_t dividend, slong divisor) {
    if (divisor < 0)
        return residue_quotient(residue_negated(dividend), -divisor);
    if (dividend.modulus % divisor != 0)
        return ANY_INTEGER;
    const slong remainder = (dividend.rest % divisor + divisor) % divisor;
    return reduced((dividend.rest - remainder) / divisor, dividend.modulus / divisor);
}
