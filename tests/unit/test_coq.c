/* What is made of Coq's answers, and of results/coq.json. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "export/coq/coq_words.h"
#include "export/coq/kernel.h"
#include "export/coq/layout.h"
#include "export/coq/verdict.h"
#include "support/records.h"

static char *folder;

static const char *put(const char *name, const char *text) {
    const char *path = arena_printf(arena, "%s/%s", folder, name);
    ck_assert(file_write_atomic(path, text, strlen(text), &fault));
    return path;
}

static void enter(void) {
    set_up();
    folder = mkdtemp(arena_printf(arena, "/tmp/padecert-test-XXXXXX"));
    ck_assert(folder);
}

static void leave(void) {
    static const char *const FILES[] = {"coq.json", "coqchk.txt", "axioms.out"};
    for (int i = 0; i < COUNT(FILES); i++)
        unlink(arena_printf(arena, "%s/%s", folder, FILES[i]));
    rmdir(folder);
    tear_down();
}

#define SUMMARY "CONTEXT SUMMARY\n* Axioms:\n    Coq.Logic.Classical_Prop.classic\n"
#define REALS "Axioms:\nsig_forall_dec\n  : forall P,\n    P\n"

static const struct {
    const char *summary, *assumptions, *expected;
    bool good;
} ANSWERS[] = {
    {SUMMARY, REALS, "ClassicalDedekindReals.sig_forall_dec", true},
    {SUMMARY, "Closed under the global context\n", "", true},
    {SUMMARY "    Proofs.A.unused\n", REALS, "Proofs.A.unused is admitted", false},
    {"", REALS, "no summary", false},
    {SUMMARY, "", "no list of axioms", false},
    {SUMMARY, REALS "JMeq.JMeq_eq : P\n", "use JMeq.JMeq_eq, which", false},
    {SUMMARY, REALS "ClassicalDedekindReals.sig_not_dec : False\n",
     "use ClassicalDedekindReals.sig_not_dec, which", false},
    {SUMMARY, REALS "loop is assumed to be guarded.\n", "use loop, which", false},
    {SUMMARY, "Section Variables:\nx : False\n" REALS, "no list of axioms", false},
};

START_TEST(only_the_axioms_of_the_reals_pass) {
    names_t axioms = {0};
    put("coqchk.txt", ANSWERS[_i].summary);
    put("axioms.out", ANSWERS[_i].assumptions);
    const kernel_task_t task = {.proofs = "proofs", .work = folder};
    ck_assert_int_eq(kernel_read_axioms(&axioms, &task, &fault, arena), ANSWERS[_i].good);
    if (ANSWERS[_i].good)
        ck_assert_str_eq(names_join(&axioms, arena), ANSWERS[_i].expected);
    else
        ck_assert_msg(strstr(fault.message, ANSWERS[_i].expected), "%s", fault.message);
}

START_TEST(a_claim_is_covered_only_while_its_hash_and_its_parts_are) {
    acceptance_t entries[] = {{"part", .sha256 = "x"}, {"group", .sha256 = "x"}};
    const char *path = acceptances_path(folder, arena);
    coq_verdict_t read;
    ck_assert(coq_verdict_read(&read, path, &fault, arena) && read.accepted.count == 0);
    ck_assert(coq_verdict_write(&(coq_verdict_t){.accepted = {entries, 2}}, path, &fault, arena));
    ck_assert(coq_verdict_read(&read, path, &fault, arena));
    graph_t graph = graph_new(arena);
    const record_t *group = add(&graph, "group", "'kind': 'group', 'parts': ['part']");
    ck_assert(!acceptances_cover(&read.accepted, group, &graph));
    record_t *part = add(&graph, "part", "");
    ck_assert(acceptances_cover(&read.accepted, group, &graph));
    ck_assert(!acceptances_cover(&read.accepted, add(&graph, "other", ""), &graph));
    part->sha256 = "y";
    ck_assert(!acceptances_cover(&read.accepted, part, &graph));
    ck_assert(!acceptances_cover(&read.accepted, group, &graph));
}

START_TEST(refuted_claims_and_handwritten_statements_are_read_back) {
    acceptance_t accepted[] = {
        {"plain", .sha256 = "x"},
        {"words", "x", .statements = {(const char *[]){"A.b"}, 1}, .not_exported = true}};
    acceptance_t refuted[] = {{"wrong", .sha256 = "x"}};
    const char *path = acceptances_path(folder, arena);
    coq_verdict_t read;
    ck_assert(
        coq_verdict_write(&(coq_verdict_t){{accepted, 2}, {refuted, 1}}, path, &fault, arena));
    ck_assert(coq_verdict_read(&read, path, &fault, arena));
    graph_t graph = graph_new(arena);
    const acceptance_t *plain = acceptances_find(&read.accepted, add(&graph, "plain", ""));
    ck_assert(!plain->not_exported && plain->statements.count == 0);
    const acceptance_t *words = acceptances_find(&read.accepted, add(&graph, "words", ""));
    ck_assert(words->not_exported);
    ck_assert_str_eq(names_join(&words->statements, arena), "A.b");
    const record_t *wrong = add(&graph, "wrong", "");
    ck_assert(acceptances_find(&read.refuted, wrong) && !acceptances_find(&read.accepted, wrong));
}

START_TEST(comments_and_strings_have_no_words) {
    coq_reader_t reader = {"a'(* b (* c *) \"*)\" d *)\n\"e (*\" F.g_1 (*) h *)", 1};
    names_t words = {0};
    for (const char *word = coq_next_word(&reader, arena); word;
         word = coq_next_word(&reader, arena))
        names_add(&words, word, arena);
    ck_assert_str_eq(names_join(&words, arena), "a', F, g_1");
    ck_assert_int_eq(reader.line, 2);
}

/* Wherever the margin falls, the call stays on one line. */
START_TEST(no_line_ends_inside_a_call) {
    static const char CALL[] = "poch (s - j + 1 / 2) (if b then i - 1 else 0) f";
    const char *body = arena_printf(arena, "%0*d * %s / %s", _i, 1, CALL, CALL);
    const char *first = strstr(layout_definition("x", "", "R", body, arena), CALL);
    ck_assert(first && strstr(first + 1, CALL));
}

#define ENTRY "{\"id\": \"a\", \"sha256\": \"x\", \"axioms\": []"

static const char *const DAMAGED[][2] = {
    {"{\"format\": 1, \"claims\": [], \"refuted\": 1}", "expected a list \"refuted\""},
    {"{\"format\": 1, \"claims\": [], \"refuted\": [{}]}", "refuted[0] needs"},
    {"{\"format\": 1, \"claims\": [" ENTRY ", \"statements\": 1}]}", "needs a list"},
    {"{\"format\": 1, \"claims\": [" ENTRY ", \"exported\": 0}]}", "needs true or false"},
    {"{\"format\": 1,\n", "coq.json:2"},
    {"{\"format\": 2, \"claims\": []}", "expected \"format\": 1"},
    {"{\"format\": 1, \"claims\": [{\"id\": \"a\", \"axioms\": []}]}", "claims[0] needs"},
};

START_TEST(a_damaged_file_is_refused) {
    coq_verdict_t read;
    ck_assert(!coq_verdict_read(&read, put("coq.json", DAMAGED[_i][0]), &fault, arena));
    ck_assert_msg(strstr(fault.message, DAMAGED[_i][1]), "%s", fault.message);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("coq");
    TCase *tests = tcase_create("answers");
    tcase_add_checked_fixture(tests, enter, leave);
    tcase_add_loop_test(tests, only_the_axioms_of_the_reals_pass, 0, COUNT(ANSWERS));
    tcase_add_test(tests, a_claim_is_covered_only_while_its_hash_and_its_parts_are);
    tcase_add_test(tests, refuted_claims_and_handwritten_statements_are_read_back);
    tcase_add_test(tests, comments_and_strings_have_no_words);
    tcase_add_loop_test(tests, no_line_ends_inside_a_call, 1, 90);
    tcase_add_loop_test(tests, a_damaged_file_is_refused, 0, COUNT(DAMAGED));
    suite_add_tcase(suite, tests);
    return suite;
}
