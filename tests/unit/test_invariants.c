/* A broken invariant ends the process with status 2 and says where, also under NDEBUG. */
#ifndef NDEBUG
#define NDEBUG
#endif

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/invariant.h"
#include "base/random.h"
#include "certificate/graph.h"
#include "prove/affine.h"
#include "prove/atoms.h"
#include "prove/facts.h"
#include "prove/squares.h"
#include "search/search.h"
#include "support/fixture.h"

static const claim_t *claim_of(const char *text) {
    return parse(text)->claims[0];
}

static const claim_t *plain_claim(void) {
    return claim_of("def f(a) = a\nclaim \"c\" for integer n show f(n) = n");
}

START_TEST(a_true_condition_is_evaluated_once) {
    int count = 0;
    INVARIANT(++count == 1);
    ck_assert_int_eq(count, 1);
}
END_TEST

static void say_goodbye(void) {
    (void)puts("exit handler");
}

static void break_with_a_verdict_pending(void) {
    (void)atexit(say_goodbye);
    (void)setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
    (void)fputs("proved", stdout);
    INVARIANT(getpid() < 0);
}
enum { LINE_OF_THE_BREAK = __LINE__ - 2 };

/* Runs the action in a process of its own, which must end with status 2. Returns both outputs. */
static const char *last_words(void (*action)(void)) {
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    (void)fflush(NULL);
    const pid_t child = fork();
    ck_assert_int_ge(child, 0);
    if (child == 0) {
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        action();
        _Exit(EXIT_PASSED);
    }
    close(ends[1]);
    FILE *stream = fdopen(ends[0], "r");
    text_t output = {0};
    ck_assert(stream && stream_read_bytes(&output, stream));
    (void)fclose(stream);
    int status = 0;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_msg(WIFEXITED(status) && WEXITSTATUS(status) == 2, "status %d: %s", status,
                  text_string(&output));
    return text_finish(&output, arena);
}

START_TEST(a_false_condition_says_where_and_nothing_else) {
    const char *said = last_words(break_with_a_verdict_pending);
    const char *expected =
        arena_printf(arena, "padecert: internal error: %s:%d: `getpid() < 0` does not hold\n",
                     __FILE__, LINE_OF_THE_BREAK);
    ck_assert_str_eq(said, expected);
}
END_TEST

static void add_forms_of_two_sizes(void) {
    linear_add(linear_zero(3, arena), linear_zero(2, arena), arena);
}

static void compare_forms_of_two_sizes(void) {
    linear_equal(linear_zero(2, arena), linear_zero(3, arena));
}

static void copy_into_a_smaller_form(void) {
    linear_copy(linear_zero(3, arena), 2, arena);
}

static void divide_a_form_by_zero(void) {
    linear_divide(linear_zero(2, arena), arena_rationals(1, arena), arena);
}

static void give_isl_a_fraction(void) {
    linear_t *form = linear_zero(2, arena);
    fmpq_set_si(form->at + 1, 1, 2);
    lattice_find(linear_zero(2, arena), 0, NULL, form, 1000, lattice_new(arena));
}

static void run_task(task_t task) {
    const claim_t *claim = plain_claim();
    prover_t prover = {.claim = claim,
                       .plan = &claim->plan,
                       .observer = &(observer_t){0},
                       .lattice = lattice_new(arena)};
    piece_prove_everywhere(&prover, task, claim->statement);
}

static bool foreign_form_task(piece_t *piece, const void *statement) {
    (void)statement;
    return piece_decide(piece, linear_zero(piece->size + 1, arena));
}

static void ask_about_a_form_of_another_piece(void) {
    run_task(foreign_form_task);
}

static bool no_range_task(piece_t *piece, const void *statement) {
    return affine_each_term(piece, statement, no_range_task, statement);
}

static void take_the_terms_of_an_equation(void) {
    run_task(no_range_task);
}

static bool root_of_minus_one_task(piece_t *piece, const void *statement) {
    (void)statement;
    linear_t *half = linear_zero(piece->size, arena);
    fmpq_set_si(half->at, 1, 2);
    return atoms_number_power(&(atoms_t){.piece = piece}, &(fmpq){-1, 1}, half) != NULL;
}

static void take_the_root_of_minus_one(void) {
    run_task(root_of_minus_one_task);
}

static bool one_variable_task(piece_t *piece, const void *statement) {
    return prove_squares(piece, statement, piece->variables[1], piece->variables[1], false);
}

static void seek_squares_in_one_variable(void) {
    run_task(one_variable_task);
}

static void instantiate_what_is_no_citation(void) {
    const expr_t *statement = plain_claim()->statement;
    fact_instance(statement, statement, arena);
}

static void unfold_a_call_that_lacks_an_argument(void) {
    expr_t *call = expr_copy_node(plain_claim()->statement->args[0], arena);
    call->count = 0;
    expr_unfold(call, arena);
}

static void attempt_an_assumption(void) {
    attempt_claim(claim_of("claim \"c\" assume \"anything\""), 0, arena);
}

static void add_a_record_with_no_id(void) {
    graph_t graph = graph_new(arena);
    graph_add(&graph, record_new(NULL, arena));
}

static const struct {
    void (*action)(void);
    const char *file, *condition;
} MISUSES[] = {
    {add_forms_of_two_sizes, "linear.c", "left->size == right->size"},
    {compare_forms_of_two_sizes, "linear.c", "left->size == right->size"},
    {copy_into_a_smaller_form, "linear.c", "size >= form->size"},
    {divide_a_form_by_zero, "linear.c", "!fmpq_is_zero(divisor)"},
    {give_isl_a_fraction, "lattice.c", "rational_is_integer"},
    {ask_about_a_form_of_another_piece, "piece.c", "form->size == piece->size"},
    {take_the_terms_of_an_equation, "affine.c", "expr_binds(range)"},
    {take_the_root_of_minus_one, "atoms.c", "rational_is_integer"},
    {seek_squares_in_one_variable, "squares.c", "x != y"},
    {instantiate_what_is_no_citation, "facts.c", "EXPR_FACT"},
    {unfold_a_call_that_lacks_an_argument, "expr.c", "parameter_count"},
    {attempt_an_assumption, "judge.c", "CLAIM_FORMULA"},
    {add_a_record_with_no_id, "graph.c", "record->id"},
};

START_TEST(each_misuse_breaks_its_own_invariant) {
    const char *said = last_words(MISUSES[_i].action);
    ck_assert_msg(strstr(said, "internal error") && strstr(said, MISUSES[_i].file) &&
                      strstr(said, MISUSES[_i].condition),
                  "%s", said);
}
END_TEST

START_TEST(a_misuse_ends_the_process) {
    ck_assert_ptr_nonnull(freopen("/dev/null", "w", stderr));
    MISUSES[_i].action();
}
END_TEST

/* Any mix of fields may come from a forged certificate, with cycles and with ids that repeat. */
static record_t *forged_record(random_t *random) {
    static const char *const IDS[] = {"a", "b", "c", "d"};
    static const proof_record_t PROOF = {.proved = true, .method = "algebra"};
    static const evidence_t DECIDED = {.method = "check", .cases = 1, .decides = true};
    static const counterexample_t FALSE_AT = {.left = "0", .right = "1"};
    record_t *record = record_new(IDS[random_between(random, 0, COUNT(IDS) - 1)], arena);
    record->kind = (claim_kind_t)random_between(random, CLAIM_FORMULA, CLAIM_COMPUTED);
    record->declared = (status_t)random_between(random, STATUS_PROVED, STATUS_ERROR);
    record->standing.status = STATUS_PROVED;
    for (int i = 0; i < COUNT(IDS); i++) {
        if (random_between(random, 0, 5) == 0)
            names_add(&record->depends, IDS[i], arena);
        if (random_between(random, 0, 3) == 0)
            names_add(&record->parts, IDS[i], arena);
        if (random_between(random, 0, 15) == 0)
            record->corrected = IDS[i];
    }
    if (random_between(random, 0, 3) > 0)
        record->proof = &PROOF;
    if (random_between(random, 0, 1) == 0)
        LIST_ADD(record->evidence, &DECIDED, arena);
    if (random_between(random, 0, 7) == 0)
        record->counterexample = &FALSE_AT;
    if (random_between(random, 0, 7) == 0)
        record->error = "forged";
    return record;
}

START_TEST(forged_records_break_no_invariant) {
    random_t random = {0};
    int proved = 0;
    for (int round = 0; round < 5000; round++) {
        graph_t graph = graph_new(arena);
        for (int i = 0; i < 5; i++)
            graph_add(&graph, forged_record(&random));
        graph_resolve(&graph);
        FOR_EACH (record, graph.records)
            if (record->standing.status == STATUS_PROVED)
                proved++;
    }
    ck_assert_int_gt(proved, 1000);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("invariants");
    TCase *tests = tcase_create("invariants");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, a_true_condition_is_evaluated_once);
    tcase_add_test(tests, a_false_condition_says_where_and_nothing_else);
    tcase_add_loop_test(tests, each_misuse_breaks_its_own_invariant, 0, COUNT(MISUSES));
    tcase_add_loop_exit_test(tests, a_misuse_ends_the_process, 2, 0, COUNT(MISUSES));
    tcase_add_test(tests, forged_records_break_no_invariant);
    suite_add_tcase(suite, tests);
    return suite;
}
