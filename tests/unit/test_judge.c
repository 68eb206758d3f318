/* A search that lies gets no claim proved. */
#include "base/limits.h"
#include "prove/judge.h"
#include "prove/wellformed.h"
#include "search/shape.h"
#include "support/test.h"

static const char *const CLAIMS = "def same(a) = a\n"
                                  "def first(f(_)) = f(1)\n"
                                  "def fold(f(_), m) = if m = 0 then f(0) else fold(f, m - 1)\n"
                                  "claim \"true\" for integer n show n + n = 2*n\n"
                                  "claim \"narrow\" for integer n where n >= 0 show n + n = 2*n\n"
                                  "claim \"empty\" for integer n where n < 0 < n show n + n = 2*n\n"
                                  "claim \"false\" for integer n show n = 0\n"
                                  "claim \"twin\" for integer n show n = 0\n"
                                  "claim \"at-zero\" for integer n where n = 0 show n = 0\n"
                                  "claim \"circular\" for integer n show n = 0 using \"false\"(n)\n"
                                  "claim \"order\" for integer n show n < n + 1\n"
                                  "claim \"function\" for function f(_) show f(same(0)) = f(0)\n";

static program_t *program;
static arena_t *arena;
static const plan_t *proposal; /* NULL if the judge is not to be asked */

static void setup(void) {
    fault_t fault;
    program = program_parse(CLAIMS, "test", &fault);
    ck_assert_msg(program, "%s", fault.message);
    arena = program->arena;
}

static void teardown(void) {
    program_free(program);
}

static const claim_t *named(const char *id) {
    return program_claim(program, id);
}

/* Reports a proof, whatever the judge said. */
static const attempt_t *lying_search(judge_t *judge, const claim_t *claim, unsigned record,
                                     arena_t *memory) {
    (void)claim;
    (void)record;
    attempt_t *attempt = ARENA_NEW(attempt_t, 1, memory);
    if (proposal)
        judge_plan(attempt, judge, proposal, &(observer_t){0}, &(long){0});
    *attempt = (attempt_t){.proved = true, .empty_domain = true, .rule_count = 99};
    return attempt;
}

static const attempt_t *judged(const char *id, const plan_t *plan) {
    proposal = plan;
    const attempt_t *attempt = attempt_by(lying_search, named(id), 0, arena);
    proposal = NULL;
    return attempt;
}

static bool follows(const char *id, const claim_t *cited, bool as_lemma) {
    const plan_t plan = {.using = shape_citation(cited, named(id), arena),
                         .lemma = as_lemma ? cited : NULL};
    const attempt_t *attempt = judged(id, &plan);
    ck_assert(!attempt->empty_domain);
    return attempt->proved;
}

START_TEST(the_verdict_is_not_the_search_s) {
    ck_assert(judged("true", &(plan_t){0})->proved);
    ck_assert(!judged("true", NULL)->proved);
    const attempt_t *attempt = judged("false", &(plan_t){0});
    ck_assert(!attempt->proved && !attempt->empty_domain);
    ck_assert_int_eq(attempt->rule_count, 0);
}
END_TEST

static const attempt_t *switching_search(judge_t *judge, const claim_t *claim, unsigned record,
                                         arena_t *memory) {
    (void)judge;
    (void)claim;
    (void)record;
    (void)memory;
    return judged("at-zero", &(plan_t){0});
}

START_TEST(the_proof_of_another_claim_does_not_count) {
    ck_assert(judged("at-zero", &(plan_t){0})->proved);
    ck_assert(!attempt_by(switching_search, named("false"), 0, arena)->proved);
}
END_TEST

START_TEST(a_plan_cannot_bring_in_an_unproved_claim) {
    ck_assert(follows("narrow", named("true"), true));
    ck_assert(!follows("narrow", named("true"), false));
    ck_assert(!follows("true", named("narrow"), true));
    ck_assert(!follows("true", named("empty"), true));
    ck_assert(!follows("empty", named("true"), true));
    ck_assert(!follows("false", named("false"), false));
    ck_assert(!follows("false", named("false"), true));
    ck_assert(!follows("false", named("twin"), true));
    ck_assert(!follows("false", named("at-zero"), true));
    ck_assert(!follows("false", named("circular"), true));
}
END_TEST

START_TEST(a_forged_claim_is_not_the_dependency) {
    const claim_t forged = *named("false");
    ck_assert(follows("circular", named("false"), false));
    ck_assert(!follows("circular", &forged, false));
    claim_t silent = *named("circular");
    silent.depend_count = 0;
    ck_assert(!follows("false", &silent, true));
}
END_TEST

/* With the index named n, the coordinates of the two would be taken for one. */
START_TEST(an_index_cannot_be_a_variable_of_the_claim) {
    const variable_t *n = named("true")->variables[0];
    const expr_t *zero = expr_integer(0, arena);
    plan_t plan = {.using = expr_range(EXPR_SUM, n, zero, zero, zero, arena)};
    ck_assert(!judged("true", &plan)->proved);
    plan.using =
        expr_range(EXPR_SUM, variable_new("n", VARIABLE_INTEGER, arena), zero, zero, zero, arena);
    ck_assert(judged("true", &plan)->proved);
}
END_TEST

static bool accepts(plan_t plan) {
    return plan_is_wellformed(named("true"), &plan, &(long){0});
}

static bool accepts_hint(const expr_t *hint) {
    return accepts((plan_t){.using = hint});
}

START_TEST(malformed_hints_are_refused) {
    const expr_t *n = expr_variable(named("true")->variables[0], arena);
    const variable_t *real = variable_new("s", VARIABLE_GENERIC, arena);
    ck_assert(accepts_hint(n));
    ck_assert(
        !plan_is_wellformed(named("true"), &(plan_t){.using = n}, &(long){LIMIT_PROOF_STEPS}));
    ck_assert(!accepts_hint(expr_variable(real, arena)));
    ck_assert(!accepts_hint(expr_unary(EXPR_ADD, n, arena)));
    ck_assert(!accepts_hint(expr_range(EXPR_SUM, real, n, n, n, arena)));
    ck_assert(!accepts_hint(expr_range(EXPR_IF, n->variable, n, n, n, arena)));
    ck_assert(!accepts_hint(shape_citation(named("function"), named("true"), arena)));
    ck_assert(!accepts((plan_t){.method = METHOD_INDUCTION}));
    ck_assert(!accepts((plan_t){.method = METHOD_SQUARES, .args = {n}}));
    ck_assert(!accepts((plan_t){.method = METHOD_GOSPER, .args = {n}}));

    definition_t forged = *program_definition(program, "same");
    expr_t *call = expr_new(EXPR_CALL, 1, arena);
    call->definition = &forged;
    call->args[0] = n;
    ck_assert(accepts_hint(call));
    forged.body = n;
    ck_assert(!accepts_hint(call));

    expr_t *function = expr_new(EXPR_FUNCTION, 0, arena);
    call->definition = program_definition(program, "first");
    call->args[0] = function;
    function->definition = program_definition(program, "same");
    ck_assert(accepts_hint(call));
    function->definition = call->definition;
    ck_assert(!accepts_hint(call));
}
END_TEST

START_TEST(a_forged_recursive_def_is_refused) {
    const definition_t *sound = program_definition(program, "fold");
    const expr_t *n = expr_variable(named("true")->variables[0], arena);
    expr_t *same = expr_new(EXPR_FUNCTION, 0, arena);
    same->definition = program_definition(program, "same");
    const expr_t *const arguments[] = {same, n};
    ck_assert(accepts_hint(expr_call(sound, arguments, arena)));

    expr_t *other_function = expr_copy_node(sound->body->args[2], arena);
    other_function->args[0] = same;
    definition_t forged[] = {*sound, *sound, *sound, *sound, *sound};
    forged[0].body = n;
    forged[1].body = expr_variable(sound->self, arena);
    forged[2].body = other_function;
    forged[3].descending = -1;
    forged[4].descending = 2;
    for (size_t i = 0; i < sizeof forged / sizeof *forged; i++)
        ck_assert(!accepts_hint(expr_call(forged + i, arguments, arena)));
}
END_TEST

START_TEST(malformed_lemmas_are_refused) {
    ck_assert(accepts((plan_t){.lemma = named("function")}));
    ck_assert(!accepts((plan_t){.lemma = named("order")}));
    const claim_t *sound = named("narrow");
    const variable_t *const twice[] = {sound->variables[0], sound->variables[0]};
    claim_t lemmas[] = {*sound, *sound, *sound, *sound, *sound};
    lemmas[0].statement = named("true")->statement;
    lemmas[1].domain = named("empty")->domain;
    lemmas[2].plan.lemma = sound;
    lemmas[3].plan.method = METHOD_INDUCTION;
    lemmas[4].variable_count = 2;
    lemmas[4].variables = twice;
    for (size_t i = 0; i < sizeof lemmas / sizeof *lemmas; i++)
        ck_assert(!accepts((plan_t){.lemma = lemmas + i}));
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("judge");
    TCase *tests = tcase_create("judge");
    tcase_set_timeout(tests, 600);
    tcase_add_checked_fixture(tests, setup, teardown);
    tcase_add_test(tests, the_verdict_is_not_the_search_s);
    tcase_add_test(tests, the_proof_of_another_claim_does_not_count);
    tcase_add_test(tests, a_plan_cannot_bring_in_an_unproved_claim);
    tcase_add_test(tests, a_forged_claim_is_not_the_dependency);
    tcase_add_test(tests, an_index_cannot_be_a_variable_of_the_claim);
    tcase_add_test(tests, malformed_hints_are_refused);
    tcase_add_test(tests, a_forged_recursive_def_is_refused);
    tcase_add_test(tests, malformed_lemmas_are_refused);
    suite_add_tcase(suite, tests);
    return suite;
}
