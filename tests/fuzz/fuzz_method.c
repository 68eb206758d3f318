/* Any bytes as a method file, in a language that their number picks: a refusal has a message, and a
 * small method gets a sound analysis. */
#include <stdint.h>
#include <stdlib.h>

#include "base/file.h"
#include "method/analysis/analysis.h"
#include "method/load/load.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Larger ones cost time without reaching other code. */
static bool is_small(const scheme_t *scheme) {
    enum { MAX_SIZE = 8, MAX_BITS = 100 };
    const entry_poly_t parts[] = {
        {scheme->a, scheme->stages * (scheme->stages + 1)}, scheme->p, scheme->q};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        for (slong k = 0; k < parts[i].length; k++)
            if (real_bits(parts[i].terms[k].value) > MAX_BITS)
                return false;
    return scheme->stages <= MAX_SIZE && scheme->p.length <= MAX_SIZE &&
           scheme->q.length <= MAX_SIZE;
}

static void print_all(const analysis_t *analysis, real_field_t *field) {
    const stability_t *stability = &analysis->stability;
    if ((stability->verdict == STABILITY_NOT_STRONG) != (stability->witness != NULL) ||
        stability->ground == GROUND_NO_WITNESS)
        abort();
    const step_bound_t *bound = analysis->step_bound;
    if (bound && bound->limit && fmpq_poly_cmp(bound->limit->step, bound->lambda) <= 0)
        abort();
    text_t text = {0};
    analysis_print_text(&text, analysis, field);
    analysis_print_latex(&text, analysis, field);
    analysis_print_json(&text, analysis, field);
    text_clear(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    method_options_t options = {.language = (language_t)(size % (LANGUAGE_C + 1))};
    fault_t fault = {0};
    scheme_t scheme;
    analysis_t analysis;
    const char *text = text_decode_typed(data, size, "input", &fault, arena);
    if (!text || !scheme_read(&scheme, text, "input", options, &fault, field)) {
        if (!*fault.message)
            abort();
    } else if (is_small(&scheme) && analysis_run(&analysis, &scheme, options, &fault, field))
        print_all(&analysis, field);
    arena_free(arena);
    return 0;
}
