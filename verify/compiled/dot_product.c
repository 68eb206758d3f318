#include "compiled/dot_product.h"

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

__extension__ typedef __int128 wide_t;
__extension__ typedef unsigned __int128 unsigned_wide_t;

/* A sum of SUM_BITS leaves a wide_t room for its sign and a carry. */
enum { SUM_BITS = 125, LEAST_WIDTH = 32 };

int digits_width(slong length, slong bits) {
    ulong products = (ulong)(length + 1) * (ulong)(bits / LEAST_WIDTH + 1);
    return (SUM_BITS - (int)FLINT_BIT_COUNT(products)) / 2;
}

static slong digit_at(const ulong *limbs, slong place, int width) {
    slong bit = place * width;
    unsigned_wide_t window =
        (unsigned_wide_t)limbs[bit / FLINT_BITS + 1] << FLINT_BITS | limbs[bit / FLINT_BITS];
    return (slong)((ulong)(window >> bit % FLINT_BITS) & ((UWORD(1) << width) - 1));
}

void digits_init(digits_t *digits, const fmpz *entries, slong length, int width, arena_t *arena) {
    slong bits = FLINT_ABS(_fmpz_vec_max_bits(entries, length));
    slong places = (bits + width - 1) / width, limb_count = bits / FLINT_BITS + 2;
    *digits = (digits_t){width, places, length, ARENA_NEW(slong, places * length, arena),
                         ARENA_NEW(interval_t, places, arena)};
    ulong *limbs = ARENA_NEW(ulong, limb_count, arena);
    fmpz_t magnitude;
    fmpz_init(magnitude);
    for (slong place = 0; place < places; place++)
        digits->support[place] = (interval_t){length, -1};
    for (slong k = 0; k < length; k++) {
        slong sign = fmpz_sgn(&entries[k]), size = (slong)fmpz_bits(&entries[k]);
        if (sign == 0)
            continue;
        fmpz_abs(magnitude, &entries[k]);
        fmpz_get_ui_array(limbs, limb_count, magnitude);
        for (slong place = 0; place * width < size; place++) {
            digits->digits[place * length + k] = sign * digit_at(limbs, place, width);
            digits->support[place] = (interval_t){FLINT_MIN(digits->support[place].first, k), k};
        }
    }
    fmpz_clear(magnitude);
}

/* The dot product of the digits at place a of the left and at place b of the right. */
static wide_t place_dot(const digits_t *left, slong a, const digits_t *right, slong b) {
    const slong *x = left->digits + a * left->length, *y = right->digits + b * right->length;
    slong k = FLINT_MAX(left->support[a].first, right->support[b].first);
    slong last = FLINT_MIN(left->support[a].last, right->support[b].last);
    wide_t even = 0, odd = 0;
    for (; k < last; k += 2) {
        even += (wide_t)x[k] * y[k];
        odd += (wide_t)x[k + 1] * y[k + 1];
    }
    if (k == last)
        even += (wide_t)x[k] * y[k];
    return even + odd;
}

/* The digits of the result are found from the lowest up, and packed into limbs as a number in two's
 * complement. `pending` holds the `filled` bits that do not yet make a limb. */
void digits_dot(fmpz_t dot, const digits_t *left, const digits_t *right) {
    const int width = left->width;
    /* The last three places take only carries, and end as copies of the sign. */
    const slong places = left->places + right->places + 3;
    const slong limb_count = places * width / FLINT_BITS;
    enum { FEW_LIMBS = 64 };
    ulong few[FEW_LIMBS];
    ulong *limbs = limb_count <= FEW_LIMBS ? few : flint_malloc((size_t)limb_count * sizeof(ulong));
    wide_t carry = 0;
    unsigned_wide_t pending = 0;
    slong filled = 0, written = 0;
    for (slong place = 0; written < limb_count; place++) {
        for (slong a = FLINT_MAX(0, place - right->places + 1); a <= place && a < left->places; a++)
            carry += place_dot(left, a, right, place - a);
        pending |= (unsigned_wide_t)((ulong)carry & ((UWORD(1) << width) - 1)) << filled;
        carry >>= width;
        filled += width;
        if (filled >= FLINT_BITS) {
            limbs[written++] = (ulong)pending;
            pending >>= FLINT_BITS;
            filled -= FLINT_BITS;
        }
    }
    if (carry < 0)
        mpn_neg(limbs, limbs, limb_count);
    fmpz_set_ui_array(dot, limbs, limb_count);
    if (carry < 0)
        fmpz_neg(dot, dot);
    if (limbs != few)
        flint_free(limbs);
}
