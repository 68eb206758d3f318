/* The part of a recheck that parses, proves and evaluates again. */
#include "suite/recheck.h"

#include <string.h>

#include "base/limits.h"
#include "suite/certificate.h"
#include "suite/describe.h"
#include "suite/finding.h"
#include "suite/run.h"

/* What the text of a claim fixes. The hash is last, so that a more telling field is named first.
 * The LaTeX is left to the digest, since another version may typeset differently. */
static const char *const STATED_FIELDS[] = {
    "kind",    "number", "title",     "note",    "words",       "statement", "domain", "declared",
    "depends", "parts",  "corrected", "defines", "definitions", "text",      "sha256", NULL,
};

/* NULL unless each variable has a rational value, as a function variable has not. */
static const fmpq *read_point(const json_t *point, const claim_t *claim, arena_t *arena) {
    fmpq *values = arena_rationals((size_t)claim->variable_count, arena);
    for (int i = 0; i < claim->variable_count; i++) {
        const char *text = field_text(point, claim->variables[i]->name);
        size_t length = strlen(text);
        if (length > LIMIT_LITERAL_DIGITS || strspn(text, "-/0123456789") != length ||
            fmpq_set_str(values + i, text, 10) != 0 || fmpz_is_zero(fmpq_denref(values + i)))
            return NULL;
        fmpq_canonicalise(values + i);
    }
    return values;
}

static bool same_counterexample(const json_t *left, const json_t *right) {
    return left && right && field_agrees(left, right, "point") &&
           field_agrees(left, right, "left") && field_agrees(left, right, "right");
}

static bool counterexample_stands(const json_t *stored, const json_t *fresh, const claim_t *claim,
                                  arena_t *arena) {
    if (same_counterexample(stored, fresh))
        return true;
    point_t point = {.values = read_point(json_object_get(stored, "point"), claim, arena)};
    const counterexample_t *found =
        point.values ? point_counterexample(claim, &point, arena) : NULL;
    json_t *again = found ? finding_of_counterexample(found) : NULL;
    bool stands = same_counterexample(stored, again);
    json_decref(again);
    return stands;
}

static bool has_evidence(const json_t *record, const char *kind) {
    FOR_EACH (evidence, json_object_get(record, "evidence"))
        if (field_is(evidence, "kind", kind))
            return true;
    return false;
}

/* A sweep starts where the domain does, and ends at s_max unless the domain ends before. */
static void compare_range(recheck_t *recheck, const json_t *certificate, const json_t *stored,
                          const json_t *fresh, const claim_t *claim, arena_t *arena) {
    const json_t *range = json_object_get(stored, "swept");
    long first = item_integer(json_object_get(fresh, "swept"), 0), last = item_integer(range, 1);
    if (claim->sweep == SWEEP_SMALL && range)
        recheck_problem(recheck, certificate, stored, "it has a range, but no `sweep` clause");
    if (claim->sweep == SWEEP_SMALL || finding_fails(stored) || finding_fails(fresh))
        return;
    if (item_integer(range, 0) != first &&
        (first || (range && item_integer(range, 0) <= recheck->s_max)))
        recheck_problem(recheck, certificate, stored,
                        "its range starts at %ld, but the sweep starts at %ld",
                        item_integer(range, 0), first);
    else if (last > 0 && last < field_integer(certificate, "s_max") &&
             sweep_unit(claim, SWEEP_SAMPLED, last + 1, arena).cases > 0)
        recheck_problem(recheck, certificate, stored, "its range ends at %ld, short of s_max = %ld",
                        last, field_integer(certificate, "s_max"));
}

static void compare_formula(recheck_t *recheck, const json_t *certificate, const json_t *stored,
                            const json_t *fresh, const claim_t *claim, arena_t *arena) {
    const json_t *proof = json_object_get(fresh, "proof");
    const json_t *counterexample = json_object_get(stored, "counterexample");
    const json_t *found = json_object_get(fresh, "counterexample");
    if (field_true(json_object_get(stored, "proof"), "proved")) {
        recheck->proofs++;
        if (!field_true(proof, "proved"))
            recheck_problem(recheck, certificate, stored, "the proof does not replay: %s",
                            field_text(proof, "missing"));
    }
    if (counterexample) {
        recheck->counterexamples++;
        if (!counterexample_stands(counterexample, found, claim, arena))
            recheck_problem(recheck, certificate, stored,
                            "the counterexample does not give the recorded values");
    } else if (found) {
        recheck_field(recheck, certificate, stored, fresh, "counterexample", "evaluation");
    } else if (field_has(fresh, "error") && !field_has(stored, "error")) {
        recheck_problem(recheck, certificate, stored, "%s", field_text(fresh, "error"));
    }
    recheck->cases = count_add(recheck->cases, field_integer(fresh, "cases"));
    compare_range(recheck, certificate, stored, fresh, claim, arena);
}

static void compare_claim(recheck_t *recheck, const json_t *certificate, const json_t *stored,
                          const json_t *fresh, const claim_t *claim, arena_t *arena) {
    const char *const *key = STATED_FIELDS;
    while (*key && recheck_field(recheck, certificate, stored, fresh, *key, "the claim's text"))
        key++;
    recheck->claims++;
    if (claim->kind == CLAIM_FORMULA)
        compare_formula(recheck, certificate, stored, fresh, claim, arena);
    if (has_evidence(stored, "check") || claim->kind == CLAIM_COMPUTED)
        list_add_text(recheck->unrepeated,
                      arena_printf(arena, "the checks in %s.c, and so its computed claims",
                                   field_text(certificate, "checker")));
    if (item_integer(json_object_get(stored, "swept"), 1) > recheck->s_max)
        list_add_text(recheck->unrepeated,
                      arena_printf(arena, "the sweeps for %ld < s <= %ld", recheck->s_max,
                                   field_integer(certificate, "s_max")));
}

static bool select_claims(run_t *run, const json_t *records, fault_t *fault, arena_t *arena) {
    json_t *seen = json_object();
    bool found = true;
    FOR_EACH (record, records) {
        const char *id = field_text(record, "id");
        const claim_t *claim = program_claim(run->program, id);
        if (!claim || field_has(seen, id))
            found = fault_set(fault, NO_LOCATION, "the id %s is not that of one claim's text", id);
        json_object_set_new(seen, id, json_true());
        *ARENA_PUSH(const claim_t *, run->claims, run->claim_count, arena) = claim;
    }
    json_decref(seen);
    return found;
}

static void replay(recheck_t *recheck, const json_t *certificate, const json_t *certificates) {
    const json_t *records = json_object_get(certificate, "claims");
    if (json_array_size(records) == 0)
        return;
    arena_t *arena = arena_new();
    fault_t fault;
    program_t *program = certificate_program(certificate, certificates, &fault);
    checker_t checker = {.name = field_text(certificate, "checker")};
    run_t run = {.checker = &checker, .program = program, .jobs = recheck->jobs, .deferred = true};
    run.settings.s_max = FLINT_MIN(recheck->s_max, field_integer(certificate, "s_max"));
    json_t *fresh =
        program && select_claims(&run, records, &fault, arena) ? run_certify(&run, &fault) : NULL;
    if (!fresh)
        recheck_problem(recheck, certificate, NULL, "%s", fault.message);
    FOR_EACH (record, json_object_get(fresh, "claims"))
        compare_claim(recheck, certificate, json_array_get(records, record_index), record,
                      run.claims[record_index], arena);
    json_decref(fresh);
    arena_free(arena);
    if (program)
        program_free(program);
}

static void compare_with_file(recheck_t *recheck, const json_t *certificate, arena_t *arena) {
    const char *path =
        arena_printf(arena, "%s/%s.claims", recheck->lemmas, field_text(certificate, "checker"));
    fault_t fault;
    program_t *program = program_load(path, &fault);
    if (!program) {
        recheck_problem(recheck, certificate, NULL, "%s", fault.message);
        return;
    }
    run_t run = {.program = program};
    run_select_own(&run, arena);
    json_t *hashes = json_object(), *hash = NULL;
    for (int i = 0; i < run.claim_count; i++)
        json_object_set_new(hashes, run.claims[i]->id, describe_hash(run.claims[i]));
    FOR_EACH (record, json_object_get(certificate, "claims")) {
        if (!field_is(record, "sha256", field_text(hashes, field_text(record, "id"))))
            recheck_problem(recheck, certificate, record, "it no longer matches %s", path);
        json_object_del(hashes, field_text(record, "id"));
    }
    const char *id = NULL;
    json_object_foreach (hashes, id, hash)
        recheck_problem(recheck, certificate, NULL, "it lacks %s, which %s states", id, path);
    json_decref(hashes);
    program_free(program);
}

static void compare_with_lemmas(recheck_t *recheck, const json_t *certificates) {
    arena_t *arena = arena_new();
    names_t checkers = {0};
    fault_t fault;
    if (!folder_checkers(&checkers, recheck->lemmas, &fault, arena))
        recheck_problem(recheck, NULL, NULL, "%s", fault.message);
    for (int i = 0; i < checkers.count && !recheck->partial; i++)
        if (!certificates_find(certificates, checkers.names[i]))
            recheck_problem(recheck, NULL, NULL, "%s/%s.claims has no certificate", recheck->lemmas,
                            checkers.names[i]);
    FOR_EACH (certificate, certificates)
        compare_with_file(recheck, certificate, arena);
    arena_free(arena);
}

void recheck_all(recheck_t *recheck, const json_t *certificates) {
    recheck_set(recheck, certificates); /* first, so that a cause precedes its consequences */
    FOR_EACH (certificate, certificates)
        replay(recheck, certificate, certificates);
    recheck_records(recheck, certificates);
    FOR_EACH (certificate, certificates)
        if (!certificate_is_sealed(certificate))
            recheck_problem(recheck, certificate, NULL, "it was edited: its digest is wrong");
    if (recheck->lemmas)
        compare_with_lemmas(recheck, certificates);
}
