#include "prove/judge.h"

#include "base/invariant.h"
#include "formula/syntax.h"
#include "prove/wellformed.h"

struct judge {
    const claim_t *claim;
    arena_t *arena;
    attempt_t verdict; /* its method is NULL before the first plan */
};

static void list_rules(attempt_t *attempt, const prover_t *prover, arena_t *arena) {
    static const char *const names[RULE_COUNT] = {[RULE_CASES] = "cases",
                                                  [RULE_NORMAL_FORM] = "normal form",
                                                  [RULE_TERMWISE] = "termwise",
                                                  [RULE_CITATION] = "citation",
                                                  [RULE_CONTINUATION] = "continuation",
                                                  [RULE_INDUCTION] = "induction",
                                                  [RULE_TELESCOPE] = "telescope",
                                                  [RULE_REINDEX] = "reindex",
                                                  [RULE_SWAP] = "swap",
                                                  [RULE_SIGN] = "sign",
                                                  [RULE_SQUARE_ROOT] = "square root",
                                                  [RULE_OPERATORS] = "operators",
                                                  [RULE_SQUARES] = "squares",
                                                  [RULE_SPECTRUM] = "spectrum",
                                                  [RULE_RECURSION] = "recursion"};
    for (int rule = 0; rule < RULE_COUNT; rule++)
        if (prover->used[rule])
            *ARENA_PUSH(const char *, attempt->rules, attempt->rule_count, arena) = names[rule];
}

static const char *method_name(method_t method) {
    INVARIANT((unsigned)method <= METHOD_RECURRENCE);
    return method == METHOD_ALGEBRA ? "algebra" : METHOD_WORDS[method];
}

/* The plan must be well formed. */
static attempt_t verdict_on(const judge_t *judge, const plan_t *plan, const observer_t *observer,
                            long *steps) {
    const claim_t *claim = judge->claim;
    arena_t *scratch = arena_new();
    prover_t prover = {.claim = claim,
                       .plan = plan,
                       .observer = observer,
                       .lattice = lattice_new(scratch),
                       .steps = *steps};
    attempt_t verdict = {.proved = prove_claim(&prover)};
    *steps = prover.steps;
    arena_free(scratch);

    /* A method that the claim names is shown, also where the search has turned it into others. */
    const bool names_method = claim->plan.method != METHOD_ALGEBRA;
    verdict.method = method_name(names_method ? claim->plan.method : plan->method);
    verdict.piece_count = prover.pieces;
    verdict.hit_limit = prover.limit != NULL;
    verdict.empty_domain =
        !plan->lemma && !prover.inhabited && !prover.limit && prover.failures == 0;
    if (verdict.proved)
        list_rules(&verdict, &prover, judge->arena);
    else if (prover.limit)
        verdict.missing =
            arena_printf(judge->arena, "the proof is past the limit on %s", prover.limit);
    else if (verdict.empty_domain)
        verdict.missing = "the domain is empty";
    return verdict;
}

static void set_verdict(attempt_t *attempt, const attempt_t *verdict) {
    INVARIANT(!verdict->proved || (!verdict->empty_domain && !verdict->hit_limit));
    attempt->proved = verdict->proved;
    attempt->empty_domain = verdict->empty_domain;
    attempt->hit_limit = verdict->hit_limit;
    attempt->method = verdict->method;
    attempt->piece_count = verdict->piece_count;
    attempt->rule_count = verdict->rule_count;
    attempt->rules = verdict->rules;
}

void judge_plan(attempt_t *attempt, judge_t *judge, const plan_t *plan, const observer_t *observer,
                long *steps) {
    attempt_t verdict = {.method = method_name(judge->claim->plan.method),
                         .missing = "the plan is malformed or too large"};
    const bool wellformed = plan_is_wellformed(judge->claim, plan, steps);
    if (wellformed)
        verdict = verdict_on(judge, plan, observer, steps);
    INVARIANT(!verdict.proved || (wellformed && !verdict.missing));
    if (verdict.proved || !judge->verdict.method)
        judge->verdict = verdict;
    set_verdict(attempt, &verdict);
    if (verdict.proved || verdict.missing)
        attempt->missing = verdict.missing;
}

const attempt_t *attempt_by(search_t *search, const claim_t *claim, unsigned record,
                            arena_t *arena) {
    INVARIANT(claim->kind == CLAIM_FORMULA);
    judge_t judge = {.claim = claim, .arena = arena};
    attempt_t *attempt = ARENA_NEW(attempt_t, 1, arena);
    *attempt = *search(&judge, claim, record, arena);
    set_verdict(attempt, &judge.verdict);
    return attempt;
}
