#include "suite/sweep_evidence.h"

#include "compiled/compiled.h"
#include "suite/finding.h"

static const char *describe_sweep(const finding_t *total, const claim_t *claim, arena_t *arena) {
    const evidence_t *evidence = &total->evidence;
    span_t span = evidence->swept;
    text_t text = {0};
    if (total->own) {
        text_add(&text, span.coverage == COVERAGE_ALL
                            ? "every point for "
                            : "the points that its check in C chose for ");
        sweep_describe_range(&text, claim, span.first, span.last);
    } else if (same_text(evidence->method, METHOD_COEFFICIENTS)) {
        text_printf(&text, "every coefficient of the polynomials in %s for ",
                    claim->variables[1]->name);
        sweep_describe_range(&text, claim, span.first, span.last);
    } else {
        sweep_result_t merged = {.coverage = span.coverage, .clipped = total->clipped};
        text_add(&text,
                 sweep_description(claim, claim->sweep, span.first, span.last, &merged, arena));
    }
    if (evidence->implied)
        text_printf(&text, "; %ld compared, and %ld implied by the method",
                    evidence->cases - evidence->implied, evidence->implied);
    return text_finish(&text, arena);
}

void sweep_evidence_end(sweep_evidence_t *entry) {
    evidence_t *evidence = &entry->total.evidence;
    if (evidence->method) {
        evidence->kind = EVIDENCE_SWEEP;
        evidence->swept.offset = sweep_offset(entry->claim);
        evidence->description = describe_sweep(&entry->total, entry->claim, entry->arena);
        finding_record(entry->record, &entry->total, entry->arena);
    }
    entry->total = (finding_t){0};
}

/* An s with no case starts no entry, but what was left out there counts against one. */
void sweep_evidence_extend(sweep_evidence_t *entry, const finding_t *finding) {
    const evidence_t *found = &finding->evidence;
    evidence_t *total = &entry->total.evidence;
    if (found->cases || found->undecided) {
        if (total->method && !same_text(total->method, found->method))
            sweep_evidence_end(entry);
        total->method = found->method;
        if (!total->swept.first)
            total->swept.first = found->swept.first;
        total->swept.last = found->swept.last;
        if (finding->own)
            entry->total.own = true;
    } else if (!finding->clipped && found->swept.coverage != COVERAGE_SAMPLED) {
        return;
    }
    total->cases = count_add(total->cases, found->cases);
    total->implied = count_add(total->implied, found->implied);
    total->undecided = count_add(total->undecided, found->undecided);
    total->swept.coverage = FLINT_MAX(total->swept.coverage, found->swept.coverage);
    if (finding->clipped)
        entry->total.clipped = true;
}
