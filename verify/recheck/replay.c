#include "recheck/replay.h"

#include <string.h>

#include "base/hash.h"
#include "base/limits.h"
#include "certificate/assemble.h"
#include "certificate/describe.h"
#include "certificate/graph.h"
#include "certificate/write.h"
#include "points/sweep.h"
#include "recheck/edition.h"
#include "suite/catalog.h"
#include "suite/finding.h"
#include "suite/run.h"

typedef struct {
    recheck_t *recheck;
    const certificate_t *stored;
    certificate_t *fresh;
    records_t renewed;  /* of an earlier edition, the records to print */
    long first_foreign; /* the least s that was swept in another way than in this run */
    arena_t *arena;
} replay_t;

#define PROBLEM(replay, id, ...)                                                                   \
    recheck_problem((replay)->recheck, (replay)->stored, id, __VA_ARGS__)

#define NOT_REPEATED(replay, ...)                                                                  \
    recheck_not_repeated((replay)->recheck, arena_printf((replay)->arena, __VA_ARGS__))

static void not_repeated_in_c(const replay_t *replay) {
    NOT_REPEATED(replay, "the checks in %s.c, and so its computed claims", replay->stored->checker);
}

/* The hash is of the stored texts, which need not be what this version would print. */
static const char *hash_as_stored(const record_t *record, const replay_t *replay) {
    text_t text = {0};
    FOR_EACH (name, record->definitions) {
        const definition_record_t *definition = certificate_definition(replay->stored, name);
        text_printf(&text, "%s\n", definition ? definition->text : "");
    }
    text_printf(&text, "%s\n", record->text);
    return hash_text(&text, replay->arena);
}

static bool read_rational(fmpq_t value, const char *text) {
    const size_t length = strlen(text);
    if (length > LIMIT_LITERAL_DIGITS || strspn(text, "-/0123456789") != length)
        return false;
    if (fmpq_set_str(value, text, 10) != 0 || fmpz_is_zero(fmpq_denref(value)))
        return false;
    fmpq_canonicalise(value);
    return true;
}

/* NULL unless each variable has a rational value, as a function variable has not. */
static const fmpq *read_point(const counterexample_t *point, const claim_t *claim, arena_t *arena) {
    fmpq *values = arena_rationals((size_t)claim->variable_count, arena);
    if (point->count != claim->variable_count)
        return NULL;
    for (int i = 0; i < point->count; i++) {
        if (!same_text(point->names[i], claim->variables[i]->name))
            return NULL;
        if (!read_rational(values + i, point->values[i]))
            return NULL;
    }
    return values;
}

static bool same_values(const counterexample_t *one, const counterexample_t *other) {
    return one && same_text(one->left, other->left) && same_text(one->right, other->right);
}

/* The stored counterexample may lie beyond what was repeated, so its own point is evaluated. */
static void replay_counterexample(const replay_t *replay, const record_t *stored, record_t *fresh,
                                  const claim_t *claim) {
    if (!stored->counterexample) {
        if (fresh->counterexample)
            PROBLEM(replay, stored->id, "it is false at a point, which is not recorded");
        return;
    }
    replay->recheck->counterexamples++;
    point_t point = {.values = read_point(stored->counterexample, claim, replay->arena)};
    if (point.values)
        fresh->counterexample = point_counterexample(claim, &point, replay->arena);
    if (!same_values(fresh->counterexample, stored->counterexample))
        PROBLEM(replay, stored->id, "the counterexample does not give the recorded values");
}

static void replay_formula(replay_t *replay, const record_t *stored, record_t *fresh,
                           const claim_t *claim) {
    if (stored->proof && stored->proof->proved) {
        replay->recheck->proofs++;
        if (!fresh->proof->proved)
            PROBLEM(replay, stored->id, "the proof does not replay: %s", fresh->proof->missing);
    }
    if (stored->proof && stored->proof->tried && !fresh->proof->proved) {
        proof_record_t *proof = ARENA_NEW(proof_record_t, 1, replay->arena);
        *proof = *fresh->proof;
        proof->tried = stored->proof->tried;
        fresh->proof = proof;
        NOT_REPEATED(replay, "the searches for a certificate that gave no proof");
    }
    replay_counterexample(replay, stored, fresh, claim);
    if (replay->stored->edition == 0 && claim->sweep == SWEEP_EXHAUSTIVE &&
        stopped_at_a_limit(fresh)) {
        replay->first_foreign = 1;
        NOT_REPEATED(replay,
                     "the sweep of %s. It is too large to do whole, and "
                     "edition 0 may have left points out",
                     stored->id);
    } else if (fresh->error && !record_fails(stored)) {
        PROBLEM(replay, stored->id, "%s", fresh->error);
    }
    replay->recheck->cases = count_add(replay->recheck->cases, fresh->standing.cases);
}

/* The entry of the record's sweep that has this s, or NULL. */
static const evidence_t *sweep_entry_at(const record_t *record, long s) {
    FOR_EACH (evidence, record->evidence)
        if (evidence->swept.first <= s && s <= evidence->swept.last)
            return evidence;
    return NULL;
}

/* Whether all of the stored sweep was repeated, by its own methods. */
static bool replay_sweep(replay_t *replay, const record_t *stored, const record_t *fresh) {
    long repeated = replay->fresh->settings.s_max, s_max = replay->stored->settings.s_max;
    bool same = true;
    for (long s = 1; s <= repeated; s++) {
        const evidence_t *then = sweep_entry_at(stored, s), *now = sweep_entry_at(fresh, s);
        if (!then || !now)
            continue;
        if (!same_text(then->method, now->method)) {
            replay->first_foreign = FLINT_MIN(replay->first_foreign, s);
            NOT_REPEATED(replay,
                         "the method \"%s\" in %s.json; its values of s were swept by another",
                         then->method, replay->stored->checker);
            same = false;
        }
        if (then->swept.coverage < now->swept.coverage) {
            PROBLEM(replay, stored->id, "its coverage at s = %ld is \"%s\", not \"%s\"", s,
                    COVERAGE_WORDS[now->swept.coverage], COVERAGE_WORDS[then->swept.coverage]);
            return false;
        }
    }
    if (stored->standing.swept.last <= repeated)
        return same;
    NOT_REPEATED(replay,
                 "the sweeps for %ld < s <= %ld. So neither are their totals, "
                 "coverage and descriptions",
                 repeated, s_max);
    return false;
}

/* A sweep starts where the domain does, and ends at s_max unless the domain ends before. */
static void replay_range(const replay_t *replay, const record_t *stored, const record_t *fresh,
                         const claim_t *claim) {
    span_t range = stored->standing.swept;
    long first = fresh->standing.swept.first, s_max = replay->stored->settings.s_max;
    const bool starts_beyond_replay = !first && range.first > replay->fresh->settings.s_max;
    if (range.first != first && !starts_beyond_replay)
        PROBLEM(replay, stored->id, "its range starts at %ld, but the sweep starts at %ld",
                range.first, first);
    else if (range.first && range.last < s_max &&
             sweep_at_s(claim, SWEEP_SAMPLED, range.last + 1, replay->arena).cases > 0)
        PROBLEM(replay, stored->id, "its range ends at %ld, short of s_max = %ld", range.last,
                s_max);
}

/* Gives `fresh` the evidence that `stored` should have: its own samples, the stored checks in C,
 * and its own sweep if that repeats the stored one whole. */
static void replay_evidence(replay_t *replay, const record_t *stored, record_t *fresh,
                            const claim_t *claim) {
    const bool swept = claim->sweep != SWEEP_SMALL;
    const record_t *sweep_source = fresh;
    if (swept && !replay_sweep(replay, stored, fresh))
        sweep_source = stored;
    if (swept && !record_fails(stored) && !record_fails(fresh))
        replay_range(replay, stored, fresh, claim);
    if (!swept && claim->kind != CLAIM_GROUP && stored->standing.swept.first)
        PROBLEM(replay, stored->id, "it has a range, but no `sweep` clause");
    record_t expected = {0};
    FOR_EACH (evidence, fresh->evidence)
        if (evidence->kind < EVIDENCE_SWEEP)
            LIST_ADD(expected.evidence, evidence, replay->arena);
    FOR_EACH (evidence, stored->evidence)
        if (evidence->kind == EVIDENCE_CHECK &&
            (claim->kind == CLAIM_FORMULA || claim->kind == CLAIM_COMPUTED)) {
            LIST_ADD(expected.evidence, evidence, replay->arena);
            not_repeated_in_c(replay);
        }
    FOR_EACH (evidence, sweep_source->evidence)
        if (evidence->kind == EVIDENCE_SWEEP) {
            evidence_t *entry = ARENA_NEW(evidence_t, 1, replay->arena);
            *entry = *evidence;
            entry->swept.offset = sweep_offset(claim);
            LIST_ADD(expected.evidence, entry, replay->arena);
        }
    fresh->evidence = expected.evidence;
}

static void replay_claim(replay_t *replay, const record_t *stored, record_t *fresh,
                         const claim_t *claim) {
    replay->recheck->claims++;
    if (claim->kind == CLAIM_FORMULA && !replay->stored->error)
        replay_formula(replay, stored, fresh, claim);
    if (replay->stored->error && !stored->error)
        PROBLEM(replay, stored->id, "its checker did not finish, but it records no error");
    replay_evidence(replay, stored, fresh, claim);
    if (claim->kind == CLAIM_COMPUTED) {
        fresh->counterexample = stored->counterexample;
        fresh->error = NULL; /* It has one only for want of its check in C. */
        not_repeated_in_c(replay);
    }
    fresh->file = stored->file;
    fresh->line = stored->line;
    fresh->sha256 = hash_as_stored(stored, replay);
    fresh->standing = stored->standing; /* recheck_records derives it again. */
    if (replay->stored->edition < CERTIFICATE_EDITION) {
        edition_compare_values(replay->recheck, replay->stored, stored, fresh);
        LIST_ADD(replay->renewed, edition_renew_record(stored, fresh, replay->arena),
                 replay->arena);
    }
    /* A stored error is believed: it can only lower a status, and its cause may be gone. */
    if (stored->error)
        fresh->error = stored->error;
    edition_compare(replay->recheck, replay->stored, stored->id, record_to_json(stored),
                    record_to_json(fresh), "the claim's text");
}

/* Edition 0 may have left points out, and a check in C counts in its own way. */
static void replay_counts(const replay_t *replay) {
    const certificate_t *stored = replay->stored;
    FOR_EACH (now, replay->fresh->cases_by_s) {
        const long s = now_index + 1;
        const long then =
            now_index < stored->cases_by_s.count ? stored->cases_by_s.items[now_index] : 0;
        if (then == now)
            continue;
        if (s >= replay->first_foreign || (then < now && stored->edition == 0))
            NOT_REPEATED(replay, "the counts of cases in %s.json, which differ from s = %ld on",
                         stored->checker, s);
        else
            PROBLEM(replay, NULL, "it counts %ld cases at s = %ld, but the sweeps have %ld", then,
                    s, now);
        return;
    }
    if (stored->cases_by_s.count && !replay->fresh->cases_by_s.count)
        PROBLEM(replay, NULL, "it counts cases by s, but no claim has a `sweep` clause");
}

static bool premises_agree(const replay_t *replay, const certificates_t *certificates) {
    const pairs_t *stored = &replay->stored->premises, *fresh = &replay->fresh->premises;
    if (stored->count != fresh->count)
        return false;
    const graph_t graph = graph_of(certificates, replay->arena);
    FOR_EACH (premise, *stored) {
        const record_t *below = graph_find(&graph, premise.key);
        if (!below || !same_text(premise.key, fresh->items[premise_index].key) ||
            !same_text(premise.value, below->sha256))
            return false;
    }
    return true;
}

/* Checks what the claims use: the defs, and the claims of other certificates. */
static void replay_context(const replay_t *replay, const certificates_t *certificates) {
    const certificate_t *stored = replay->stored, *fresh = replay->fresh;
    FOR_EACH (definition, stored->definitions) {
        const definition_record_t *again = certificate_definition(fresh, definition->name);
        if (again)
            edition_compare(replay->recheck, stored,
                            arena_printf(replay->arena, "def %s", definition->name),
                            definition_to_json(definition), definition_to_json(again), "its text");
    }
    if (stored->definitions.count != fresh->definitions.count)
        PROBLEM(replay, NULL, "it has %d defs, but its claims use %d", stored->definitions.count,
                fresh->definitions.count);
    if (!premises_agree(replay, certificates))
        PROBLEM(replay, NULL,
                "\"premises\" is not the list of the other certificates' claims that it rests on");
}

/* Before edition 3, some pFq had another spelling, which was undefined at more points. It stands
 * for the claim of the file, unless that has other values at the recorded counterexample. */
static bool matches_older_spelling(const replay_t *replay, const record_t *record,
                                   const claim_t *claim, const program_t *older) {
    const claim_t *spelled = older ? program_claim(older, record->id) : NULL;
    if (!spelled || !same_text(record->sha256, describe_hash(spelled, replay->arena)))
        return false;
    const counterexample_t *failure = record->counterexample;
    const point_t point = {.values = failure ? read_point(failure, claim, replay->arena) : NULL};
    if (point.values)
        return same_values(point_counterexample(claim, &point, replay->arena), failure);
    return !failure || same_values(sweep_small(claim, replay->arena).failure, failure);
}

/* Both sides are hashed as this version prints them. `older` is NULL, or the file as edition 2 read
 * it. */
static bool matches_file(const replay_t *replay, const record_t *record, const program_t *program,
                         const program_t *older) {
    const claim_t *claim = program_claim(program, record->id);
    if (!is_own_claim(claim, program))
        return false;
    return same_text(record->sha256, describe_hash(claim, replay->arena)) ||
           matches_older_spelling(replay, record, claim, older);
}

static void compare_with_file(const replay_t *replay) {
    fault_t fault;
    run_t run = {0};
    const catalog_t catalog = {.folder = replay->recheck->lemmas};
    const program_t *program =
        catalog_load(&catalog, replay->stored->checker, &fault, replay->arena);
    run_select_own(&run, program, replay->arena);
    if (!program) {
        PROBLEM(replay, NULL, "%s", fault.message);
        return;
    }
    const program_t *older = NULL;
    if (replay->stored->edition < 3)
        older = program_keep(program_load_as_edition_2(program->file, &fault), replay->arena);
    map_t *certified = map_new(replay->arena);
    FOR_EACH (record, replay->fresh->claims) {
        map_mark(certified, record->id);
        if (!matches_file(replay, record, program, older))
            PROBLEM(replay, record->id, "it no longer matches %s", program->file);
    }
    FOR_EACH (claim, run.claims)
        if (!map_get(certified, claim->id))
            PROBLEM(replay, NULL, "it lacks %s, which %s states", claim->id, program->file);
}

/* Only a checker that ran alone can have searched for a counterexample to a claim that is declared
 * proved and has its proof: it does so if the claim rests on one that is not proved. */
static bool ran_alone(const certificate_t *certificate) {
    FOR_EACH (record, certificate->claims)
        FOR_EACH (evidence, record->evidence)
            if (evidence->kind == EVIDENCE_SEARCH && record->declared == STATUS_PROVED &&
                record->proof && record->proof->proved)
                return true;
    return false;
}

static certificate_t *run_again(run_t *run, const certificate_t *stored, fault_t *fault,
                                arena_t *arena) {
    map_t *seen = map_new(arena);
    FOR_EACH (record, stored->claims) {
        if (!map_mark(seen, record->id)) {
            fault_set(fault, NO_LOCATION, "the id %s is that of two claims", record->id);
            return NULL;
        }
        LIST_ADD(run->claims, program_claim(run->program, record->id), arena);
    }
    if (stored->error)
        return run_failed(run, stored->error, arena);
    return run_certify(run, fault, arena);
}

/* Nothing is searched for: each claim gets the clause that was found for it. The program was read
 * for this replay alone, and no thread has it yet. */
static void supply_clauses(const program_t *program, const certificates_t *certificates,
                           arena_t *arena) {
    const graph_t graph = graph_of(certificates, arena);
    for (int i = 0; i < program->claim_count; i++) {
        const proof_record_t *proof = graph_find(&graph, program->claims[i]->id)->proof;
        ((claim_t *)program->claims[i])->plan.found = proof ? or_empty(proof->found) : "";
    }
}

static certificate_t *certificate_to_show(const replay_t *replay) {
    certificate_t *shown = ARENA_NEW(certificate_t, 1, replay->arena);
    *shown = *replay->stored;
    if (shown->edition == CERTIFICATE_EDITION)
        return shown;
    shown->claims = replay->renewed;
    shown->cases_by_s.items = NULL;
    shown->cases_by_s.count = 0;
    FOR_EACH (cases, replay->stored->cases_by_s) {
        const bool repeated = cases_index < replay->fresh->cases_by_s.count &&
                              cases_index + 1 < replay->first_foreign;
        LIST_ADD(shown->cases_by_s, repeated ? replay->fresh->cases_by_s.items[cases_index] : cases,
                 replay->arena);
    }
    return shown;
}

void recheck_replay(recheck_t *recheck, const certificate_t *certificate,
                    const certificates_t *certificates) {
    replay_t replay = {recheck, certificate, .first_foreign = LIMIT_S_MAX + 1,
                       .arena = recheck->arena};
    fault_t fault;
    run_t run = {.name = certificate->checker,
                 .program = certificate_program(certificate, certificates, &fault, replay.arena),
                 .settings.s_max = FLINT_MIN(recheck->s_max, certificate->settings.s_max),
                 .jobs = recheck->jobs,
                 .deferred = !ran_alone(certificate)};
    if (run.program) {
        supply_clauses(run.program, certificates, replay.arena);
        replay.fresh = run_again(&run, certificate, &fault, replay.arena);
    }
    if (!replay.fresh) {
        PROBLEM(&replay, NULL, "%s", fault.message);
        return;
    }
    if (recheck->lemmas)
        compare_with_file(&replay);
    FOR_EACH (record, certificate->claims)
        replay_claim(&replay, record, replay.fresh->claims.items[record_index],
                     run.claims.items[record_index]);
    replay_context(&replay, certificates);
    if (certificate->passed)
        replay_counts(&replay);
    LIST_ADD(recheck->shown, certificate_to_show(&replay), replay.arena);
}
