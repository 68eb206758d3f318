#include "fast/sequence.h"

#include <flint/fmpq_vec.h>

/* An entry as numerator/denominator times a product. */
typedef struct {
    fmpz_t numerator;
    const fmpz *denominator;
    product_t product;
} entry_t;

/* Returns whether the entry is other than zero. */
static bool entry_set(entry_t *entry, const patch_t *patch, const slong *point) {
    if (patch->cofactor.count == 0)
        return false;
    slong halves[AXES];
    trace_halve(halves, point);
    patch_cofactor(entry->numerator, patch, halves);
    fmpz_mul(entry->numerator, entry->numerator, fmpq_numref(patch->scale));
    entry->denominator = fmpq_denref(patch->scale);
    product_set(&entry->product, patch->common, patch->common_count, halves);
    entry->product.sign *= fmpz_sgn(entry->numerator);
    fmpz_abs(entry->numerator, entry->numerator);
    return entry->product.sign != 0;
}

static void entry_ratio(fmpq_t ratio, const entry_t *top, const entry_t *bottom) {
    fmpz_mul(fmpq_numref(ratio), top->numerator, bottom->denominator);
    fmpz_mul(fmpq_denref(ratio), bottom->numerator, top->denominator);
    product_scale(fmpq_numref(ratio), fmpq_denref(ratio), &top->product, &bottom->product);
}

bool sequence_init(sequence_t *sequence, atlas_t *atlas, slong s, slong row, span_t span) {
    const fmpz one = 1;
    sequence->length = span_length(span);
    sequence->ratios = _fmpq_vec_init(sequence->length + 1);
    fmpq_init(sequence->scale);
    fmpz_init(sequence->lead);

    entry_t entries[2];
    int previous = 0;
    fmpz_init_set_ui(entries[0].numerator, 1);
    fmpz_init(entries[1].numerator);
    entries[0].denominator = &one;
    product_set(&entries[0].product, NULL, 0, NULL);
    const patch_t *patches[2] = {NULL, NULL};
    slong reaches[2] = {0, 0}, k = 0;
    for (; k < sequence->length; k++) {
        const slong point[AXES] = {s, row, span.first + k};
        if (reaches[k % 2]-- == 0)
            patches[k % 2] = atlas_find(&reaches[k % 2], atlas, point);
        const patch_t *patch = patches[k % 2];
        if (!patch || !patch->is_polynomial || patch->has_root)
            break;
        if (entry_set(&entries[!previous], patch, point)) {
            entry_ratio(&sequence->ratios[k], &entries[!previous], &entries[previous]);
            previous = !previous;
        }
    }
    fmpz_clear(entries[0].numerator);
    fmpz_clear(entries[1].numerator);
    return k == sequence->length;
}

void sequence_clear(sequence_t *sequence) {
    _fmpq_vec_clear(sequence->ratios, sequence->length + 1);
    fmpq_clear(sequence->scale);
    fmpz_clear(sequence->lead);
}

static void multiply_unreduced(fmpq_t product, const fmpq_t factor) {
    fmpz_mul(fmpq_numref(product), fmpq_numref(product), fmpq_numref(factor));
    fmpz_mul(fmpq_denref(product), fmpq_denref(product), fmpq_denref(factor));
}

void sequence_twist(sequence_t *sequence, const fmpq *ratios) {
    slong used = 0;
    for (slong k = 0; k < sequence->length; k++)
        if (!fmpq_is_zero(&sequence->ratios[k]))
            for (; used <= k; used++)
                multiply_unreduced(&sequence->ratios[k], &ratios[used]);
}

static slong first_nonzero(const sequence_t *sequence) {
    slong k = 0;
    while (k < sequence->length && fmpq_is_zero(&sequence->ratios[k]))
        k++;
    return k;
}

void sequence_settle(sequence_t *sequence) {
    slong first = first_nonzero(sequence);
    fmpz_one(sequence->lead);
    fmpq_one(sequence->scale);
    if (first == sequence->length)
        return;
    fmpz_t entry, common, missing;
    fmpz_init_set_ui(entry, 1);
    fmpz_init(common);
    fmpz_init(missing);
    for (slong k = first + 1; k < sequence->length; k++) {
        const fmpq *ratio = &sequence->ratios[k];
        if (fmpq_is_zero(ratio))
            continue;
        /* What does not divide this entry has to go into all the earlier ones. */
        fmpz_mul(entry, entry, fmpq_numref(ratio));
        fmpz_gcd(common, entry, fmpq_denref(ratio));
        fmpz_divexact(entry, entry, common);
        fmpz_divexact(missing, fmpq_denref(ratio), common);
        if (!fmpz_is_one(missing))
            fmpz_mul(sequence->lead, sequence->lead, missing);
    }
    fmpz_set(fmpq_numref(sequence->scale), fmpq_numref(&sequence->ratios[first]));
    fmpz_mul(fmpq_denref(sequence->scale), sequence->lead, fmpq_denref(&sequence->ratios[first]));
    _fmpq_canonicalise(fmpq_numref(sequence->scale), fmpq_denref(sequence->scale));
    fmpz_clear(entry);
    fmpz_clear(common);
    fmpz_clear(missing);
}

void sequence_get(fmpz *entries, const sequence_t *sequence, const fmpz_t multiple) {
    const fmpz *previous = NULL;
    for (slong k = 0; k < sequence->length; k++) {
        const fmpq *ratio = &sequence->ratios[k];
        if (fmpq_is_zero(ratio)) {
            fmpz_zero(&entries[k]);
            continue;
        }
        if (previous) {
            fmpz_mul(&entries[k], previous, fmpq_numref(ratio));
            fmpz_divexact(&entries[k], &entries[k], fmpq_denref(ratio));
        } else {
            fmpz_mul(&entries[k], sequence->lead, multiple);
        }
        previous = &entries[k];
    }
}
