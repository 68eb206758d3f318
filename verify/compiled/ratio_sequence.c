#include "compiled/ratio_sequence.h"

#include <flint/fmpq_vec.h>

/* An entry as numerator/denominator times a product. */
typedef struct {
    fmpz_t numerator;
    const fmpz *denominator;
    factorial_product_t product;
} sequence_entry_t;

/* False if the work runs out. A zero entry has the sign 0. */
static bool entry_set(sequence_entry_t *entry, const branch_t *branch, const slong *point,
                      work_t *work) {
    entry->product.sign = 0;
    if (branch->cofactor.count == 0)
        return true;
    slong halves[AXES];
    trace_halve(halves, point);
    if (!branch_cofactor(entry->numerator, branch, halves, work))
        return false;
    fmpz_mul(entry->numerator, entry->numerator, fmpq_numref(branch->scale));
    entry->denominator = fmpq_denref(branch->scale);
    factorial_product_set(&entry->product, branch->common, branch->common_count, halves);
    entry->product.sign *= fmpz_sgn(entry->numerator);
    fmpz_abs(entry->numerator, entry->numerator);
    return true;
}

static bool entry_ratio(fmpq_t ratio, const sequence_entry_t *top, const sequence_entry_t *bottom,
                        work_t *work) {
    fmpz_mul(fmpq_numref(ratio), top->numerator, bottom->denominator);
    fmpz_mul(fmpq_denref(ratio), bottom->numerator, top->denominator);
    return factorial_product_scale(fmpq_numref(ratio), fmpq_denref(ratio), &top->product,
                                   &bottom->product, work);
}

/* Returns the length if all entries are 0. The ratios have one to spare there, which is 0. */
static slong first_nonzero(const sequence_t *sequence) {
    slong k = 0;
    while (k < sequence->length && fmpq_is_zero(&sequence->ratios[k]))
        k++;
    return k;
}

/* No entry is longer than all ratios after the first together, and the first goes to the scale. */
static bool afford_entries(sequence_t *sequence, effort_t *effort) {
    slong first = first_nonzero(sequence), bits = 0;
    for (slong k = first + 1; k < sequence->length; k++)
        bits += FLINT_MAX(integer_bits(fmpq_numref(&sequence->ratios[k])),
                          integer_bits(fmpq_denref(&sequence->ratios[k])));
    sequence->words = 1 + bits / 64;
    const slong words = sequence->words, length = FLINT_MAX(sequence->length, 1);
    slong scale_words = words + rational_words(&sequence->ratios[first]);
    return words <= (effort->words.limit - effort->words.done) / length &&
           work_spend(&effort->steps, work_of_product(scale_words, scale_words)) &&
           work_spend_each(&effort->steps, length, work_of_multiplying(words, words / length + 1));
}

/* False unless every entry is traced and rational, and the work lasts. */
static bool trace_ratios(sequence_t *sequence, piecewise_t *piecewise, slong s, slong row,
                         slong first, work_t *work) {
    const fmpz one = 1;
    /* The entry in hand and the last nonzero one, which starts as 1, take turns in these. */
    sequence_entry_t entries[2];
    sequence_entry_t *previous = &entries[0], *entry = &entries[1];
    fmpz_init_set_ui(previous->numerator, 1);
    fmpz_init(entry->numerator);
    previous->denominator = &one;
    factorial_product_set(&previous->product, NULL, 0, NULL);
    /* Even and odd k each have their own branch, which holds for `reaches` more of them. */
    const branch_t *branches[2] = {NULL, NULL};
    slong reaches[2] = {0, 0}, k = 0;
    for (; k < sequence->length; k++) {
        const slong point[AXES] = {s, row, first + k}, parity = k % 2;
        if (reaches[parity] == 0)
            branches[parity] = piecewise_find(&reaches[parity], piecewise, point, work);
        else
            reaches[parity]--;
        const branch_t *branch = branches[parity];
        if (!branch || !branch->is_polynomial || branch->has_root ||
            !entry_set(entry, branch, point, work))
            break;
        if (entry->product.sign == 0)
            continue;
        if (!entry_ratio(&sequence->ratios[k], entry, previous, work))
            break;
        sequence_entry_t *spare = previous;
        previous = entry;
        entry = spare;
    }
    fmpz_clear(entries[0].numerator);
    fmpz_clear(entries[1].numerator);
    return k == sequence->length;
}

bool sequence_init(sequence_t *sequence, piecewise_t *piecewise, slong s, slong row,
                   interval_t interval, effort_t *effort) {
    enum { MOST_LENGTH = 1 << 17, ENTRY_STEPS = 8 };
    const slong length = interval_length(interval);
    const bool fits = length <= MOST_LENGTH && work_spend(&effort->steps, ENTRY_STEPS * length);
    sequence->length = fits ? length : 0;
    sequence->ratios = _fmpq_vec_init(sequence->length + 1);
    fmpq_init(sequence->scale);
    fmpz_init(sequence->lead);
    return fits && trace_ratios(sequence, piecewise, s, row, interval.first, &effort->steps) &&
           afford_entries(sequence, effort);
}

void sequence_clear(sequence_t *sequence) {
    _fmpq_vec_clear(sequence->ratios, sequence->length + 1);
    fmpq_clear(sequence->scale);
    fmpz_clear(sequence->lead);
}

void sequence_multiply(sequence_t *sequence, const fmpq *ratios) {
    slong used = 0;
    for (slong k = 0; k < sequence->length; k++)
        if (!fmpq_is_zero(&sequence->ratios[k]))
            for (; used <= k; used++)
                multiply_unreduced(&sequence->ratios[k], &ratios[used]);
}

void sequence_find_scale(sequence_t *sequence) {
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
