#include "search/search.h"

#include <string.h>

#include "base/limits.h"
#include "print/plain.h"
#include "search/finder.h"
#include "search/generalize.h"
#include "search/plans.h"
#include "search/question.h"
#include "search/shape.h"
#include "search/suspects.h"
#include "search/term_ratio.h"

enum { LONGEST_SUBJECT = 160, MOST_CONDITIONS = 400, MOST_CLAUSES = 3 };

/* What the observer has gathered in one run of the core. */
typedef struct {
    attempt_t *attempt;
    const claim_t *claim;
    arena_t *arena;
    int failure_count;
    int *first_suspects; /* of each failure */
    int until_hopeless;  /* the failures up to the first that no other plan would mend; or 0 */
} account_t;

static const char *describe(const expr_t *subject, const char *predicate, arena_t *arena) {
    text_t text = {0};
    if (subject) {
        print_expr(&text, subject);
        if (text.length > LONGEST_SUBJECT) {
            /* Cutting at a space keeps the text valid UTF-8. */
            size_t end = LONGEST_SUBJECT;
            while (end > 0 && text.bytes[end] != ' ')
                end--;
            text.length = end;
            text_add(&text, " ...");
        }
        text_add(&text, *predicate ? " " : "");
    }
    text_add(&text, predicate);
    return text_finish(&text, arena);
}

static void note_condition(void *context, const expr_t *subject, const char *holds,
                           const char *how) {
    account_t *account = context;
    attempt_t *attempt = account->attempt;
    if (attempt->condition_count > MOST_CONDITIONS)
        return;
    side_condition_t met = {"further side conditions", "met in the same ways, and not listed"};
    if (attempt->condition_count < MOST_CONDITIONS)
        met = (side_condition_t){describe(subject, holds, account->arena), how};
    for (int i = 0; i < attempt->condition_count; i++)
        if (strcmp(attempt->conditions[i].condition, met.condition) == 0)
            return;
    *ARENA_PUSH(side_condition_t, attempt->conditions, attempt->condition_count, account->arena) =
        met;
}

/* Copies trees out of a piece's arena, variables included. */
typedef struct {
    arena_t *arena;
    int count;
    const variable_t *(*pairs)[2];
} rescue_t;

static const variable_t *rescue_variable(rescue_t *rescue, const variable_t *variable) {
    for (int i = 0; i < rescue->count; i++)
        if (rescue->pairs[i][0] == variable)
            return rescue->pairs[i][1];
    rescue->pairs = arena_grow((void *)rescue->pairs, (size_t)rescue->count, sizeof *rescue->pairs,
                               rescue->arena);
    rescue->pairs[rescue->count][0] = variable;
    rescue->pairs[rescue->count][1] = variable_new(variable->name, VARIABLE_SYMBOL, rescue->arena);
    return rescue->pairs[rescue->count++][1];
}

static const expr_t *rescue_expr(rescue_t *rescue, const expr_t *expr) {
    if (expr->kind == EXPR_NUMBER)
        return expr_number(expr->number, rescue->arena);
    if (expr->kind == EXPR_VARIABLE)
        return expr_variable(rescue_variable(rescue, expr->variable), rescue->arena);
    expr_t *copy = expr_new(expr->kind, expr->count, rescue->arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = rescue_expr(rescue, expr->args[i]);
    return copy;
}

static void note_identity(void *context, const identity_t *identity) {
    account_t *account = context;
    arena_t *arena = account->arena;
    rescue_t rescue = {.arena = arena};
    final_identity_t copy = {rescue_expr(&rescue, identity->zero), identity->root_count,
                             ARENA_NEW(const variable_t *, identity->root_count, arena),
                             ARENA_NEW(const expr_t *, identity->root_count, arena)};
    for (int i = 0; i < identity->root_count; i++) {
        copy.roots[i] = rescue_variable(&rescue, identity->roots[i]);
        copy.squares[i] = rescue_expr(&rescue, identity->squares[i]);
    }
    *ARENA_PUSH(final_identity_t, account->attempt->identities, account->attempt->identity_count,
                arena) = copy;
}

static void note_domain(void *context, piece_t *piece) {
    account_t *account = context;
    if (!account->attempt->domain_point && piece->prover->claim == account->claim)
        account->attempt->domain_point = suspects_any_point(piece, account->arena);
}

/* Facts are 0, so if all sums have cancelled and something is left, any plan leaves it. And no fact
 * makes the statement defined. */
static bool is_hopeless(const piece_t *piece, const expr_t *subject, const char *reason) {
    const prover_t *prover = piece->prover;
    if (!strstr(reason, "normal form"))
        return !prover->plan->using;
    return !subject && piece->size - 1 == prover->claim->variable_count;
}

/* The core takes a power with a half-integer exponent only as a power of a square root. */
static const char *with_root_advice(const expr_t *subject, const char *reason, arena_t *arena) {
    if (!subject || subject->kind != EXPR_POW || !strstr(reason, "integer exponent"))
        return reason;
    slong twice = 0;
    const expr_t *exponent = subject->args[1];
    if (!term_gap(&twice, exponent, expr_unary(EXPR_NEG, exponent, arena), arena))
        return reason;
    const expr_t *root = expr_unary(EXPR_SQRT, subject->args[0], arena);
    if (twice != 1)
        root = expr_binary(EXPR_POW, root, expr_integer(twice, arena), arena);
    return arena_printf(arena, "%s; write `%s`", reason, describe(root, "", arena));
}

static void note_failure(void *context, piece_t *piece, const expr_t *subject, const char *reason,
                         const linear_t *vanishing) {
    account_t *account = context;
    attempt_t *attempt = account->attempt;
    const int earlier = piece->prover->failures;
    /* Failures that another route has mended are forgotten, with their suspects. */
    if (earlier < account->failure_count) {
        attempt->suspect_count = account->first_suspects[earlier];
        account->failure_count = earlier;
    }
    if (account->until_hopeless == 0 || account->until_hopeless > earlier)
        account->until_hopeless = is_hopeless(piece, subject, reason) ? earlier + 1 : 0;
    *ARENA_PUSH(int, account->first_suspects, account->failure_count, account->arena) =
        attempt->suspect_count;
    if (earlier == 0) {
        const prover_t *prover = piece->prover;
        if (!subject && !prover->plan->using && piece->size - 1 > prover->claim->variable_count)
            reason = arena_printf(piece->arena, "%s, term by term", reason);
        reason = with_root_advice(subject, reason, piece->arena);
        attempt->missing = describe(subject, reason, account->arena);
    }
    suspects_add(attempt, piece, subject, vanishing, account->arena);
}

/* The plans from one `by` clause, or from none. They share one budget of steps. */
typedef struct {
    judge_t *judge;
    const claim_t *claim;  /* the judge's */
    const claim_t *hinted; /* the same, with that clause */
    unsigned record;
    arena_t *arena;
    long steps;
    bool hopeless; /* by the latest plan */
} plan_series_t;

static attempt_t *attempt_plan(plan_series_t *effort, const plan_t *plan) {
    attempt_t *attempt = ARENA_NEW(attempt_t, 1, effort->arena);
    account_t account = {.attempt = attempt, .claim = effort->claim, .arena = effort->arena};
    const observer_t observer = {
        &account, effort->record & ATTEMPT_CONDITIONS ? note_condition : NULL,
        effort->record & ATTEMPT_IDENTITIES ? note_identity : NULL, note_domain, note_failure};
    judge_plan(attempt, effort->judge, plan, &observer, &effort->steps);
    effort->hopeless = account.until_hopeless > 0;
    if (attempt->proved)
        attempt->suspect_count = 0;
    return attempt;
}

/* Variations on a found clause stop at a hopeless failure; those on a typed one are all tried. */
static bool goes_on(const plan_series_t *effort) {
    return effort->steps < LIMIT_PROOF_STEPS &&
           !(effort->hopeless && effort->hinted != effort->claim);
}

/* A proof that goes through a wider claim; NULL if none is found. */
static attempt_t *attempt_wider(plan_series_t *effort) {
    const claim_t *claim = effort->claim;
    const wider_claims_t wider = wider_claims(effort->hinted, &effort->steps, effort->arena);
    for (int i = 0; i < wider.count && effort->steps < LIMIT_PROOF_STEPS; i++) {
        claim_t *lemma = wider.claims[i];
        const plans_t plans = plans_for(lemma, &lemma->plan, &effort->steps, effort->arena);
        const plan_t plan = {.using = shape_citation(lemma, claim, effort->arena), .lemma = lemma};
        effort->hopeless = false;
        for (int k = 0; k < plans.count && goes_on(effort); k++) {
            lemma->plan = plans.plans[k];
            attempt_t *attempt = attempt_plan(effort, &plan);
            if (attempt->proved)
                return attempt;
        }
    }
    return NULL;
}

/* The side itself if it is plainly symmetric in the operators. */
static const expr_t *symmetric_side(plan_series_t *effort, const expr_t *side) {
    const expr_t *symmetric = symmetric_part(effort->claim, side, effort->arena);
    claim_t question = *effort->claim;
    question.statement = expr_binary(EXPR_EQ, side, symmetric, effort->arena);
    question.plan = (plan_t){0};
    return question_holds(&question, &effort->steps) ? side : symmetric;
}

/* An equation between operators that fails may have been meant for one vector. */
static const char *with_symmetric_form(plan_series_t *effort, const char *missing) {
    const claim_t *claim = effort->claim;
    const char *names[2] = {NULL, NULL};
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind == VARIABLE_OPERATOR)
            names[names[0] != NULL] = claim->variables[i]->name;
    if (!names[1] || claim->statement->kind != EXPR_EQ)
        return missing;
    const expr_t *left = symmetric_side(effort, claim->statement->args[0]);
    const expr_t *right = symmetric_side(effort, claim->statement->args[1]);
    if (left == claim->statement->args[0] && right == claim->statement->args[1])
        return missing;
    return arena_printf(effort->arena,
                        "%s; %s^i %s^j stands for <(tau L)^i w, (tau L)^j v>, with two vectors, so "
                        "for v = w state the symmetric form `%s %s`",
                        missing, names[0], names[1], describe(left, "=", effort->arena),
                        describe(right, "", effort->arena));
}

/* The attempt that proves the claim, or else the first. Says whether wider claims are worth a try.
 */
static attempt_t *attempt_plans(plan_series_t *effort, bool *widen) {
    const plans_t plans =
        plans_for(effort->claim, &effort->hinted->plan, &effort->steps, effort->arena);
    attempt_t *first = attempt_plan(effort, plans.plans);
    *widen = false;
    if (first->proved || first->empty_domain)
        return first;
    if (plans.doubt)
        first->missing = plans.doubt;
    if (plans.doubt || first->hit_limit)
        return first;
    for (int i = 1; i < plans.count && goes_on(effort); i++) {
        attempt_t *other = attempt_plan(effort, plans.plans + i);
        if (other->proved)
            return other;
    }
    *widen = plans.for_a_sum && goes_on(effort);
    return first;
}

/* As if the claim had the clause; NULL if the text is none. */
static attempt_t *attempt_clause(plan_series_t effort, const char *clause) {
    effort.arena = arena_child(effort.arena);
    effort.hinted = claim_with_clause(effort.claim, clause, effort.arena);
    effort.steps = 0;
    if (!effort.hinted)
        return NULL;
    bool widen = false;
    attempt_t *attempt = attempt_plans(&effort, &widen);
    attempt_t *wider = widen ? attempt_wider(&effort) : NULL;
    attempt = wider ? wider : attempt;
    attempt->found = clause;
    return attempt;
}

static bool is_equation_without_hint(const claim_t *claim) {
    return claim->plan.method == METHOD_ALGEBRA && !claim->plan.using &&
           claim->statement->kind == EXPR_EQ;
}

/* The attempt that proves the claim, or else that with the first clause; NULL if there is none. */
static attempt_t *attempt_found(const plan_series_t *effort, const char **tried) {
    const claim_t *claim = effort->claim;
    if (claim->plan.found)
        return attempt_clause(*effort, claim->plan.found);
    finder_t finder = {.claim = claim};
    attempt_t *first = NULL;
    for (int i = 0; i < MOST_CLAUSES; i++) {
        const char *clause = finder_next(&finder, effort->arena);
        if (!clause)
            break;
        attempt_t *attempt = attempt_clause(*effort, clause);
        if (attempt && attempt->proved)
            return attempt;
        first = first ? first : attempt;
    }
    *tried = finder.tried.count > 0 ? names_join(&finder.tried, effort->arena) : NULL;
    return first;
}

/* If no plan works, the account is that of the first, with what a found clause adds to it. */
const attempt_t *search_plans_unless(known_false_t *known_false, judge_t *judge,
                                     const claim_t *claim, unsigned record, arena_t *arena) {
    plan_series_t effort = {judge, claim, claim, record, arena, 0, false};
    bool widen = false;
    attempt_t *first = attempt_plans(&effort, &widen);
    if (first->proved || first->empty_domain || first->hit_limit)
        return first;
    const bool seeks_clause = !effort.hopeless && is_equation_without_hint(claim);
    const bool is_false = (seeks_clause || widen) && known_false && known_false(claim);
    const attempt_t *found =
        seeks_clause && !is_false ? attempt_found(&effort, &first->tried) : NULL;
    if (found && found->proved)
        return found;
    const attempt_t *wider = widen && !is_false ? attempt_wider(&effort) : NULL;
    if (wider)
        return wider;
    if (found) {
        first->found = found->found;
        first->missing = found->missing;
        for (int i = 0; i < found->suspect_count; i++)
            *ARENA_PUSH(suspect_t, first->suspects, first->suspect_count, arena) =
                found->suspects[i];
    }
    first->missing = with_symmetric_form(&effort, first->missing);
    return first;
}

const attempt_t *search_plans(judge_t *judge, const claim_t *claim, unsigned record,
                              arena_t *arena) {
    return search_plans_unless(NULL, judge, claim, record, arena);
}
