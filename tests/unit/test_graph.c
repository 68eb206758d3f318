/* Statuses, from records written by hand. */
#include "certificate/set.h"
#include "results/theorems.h"
#include "support/records.h"

#define DECIDED "'evidence': [" EVIDENCE("check", "'cases': 1, 'decides': true") "]"
#define SWEEP(fields) EVIDENCE("sweep", fields)

static graph_t new_foundation(void) {
    graph_t graph = graph_new(arena);
    add(&graph, "true", PROOF ", " POINTS);
    add(&graph, "open", POINTS);
    add(&graph, "false", FALSE_AT);
    add(&graph, "notation", "'kind': 'definition', 'declared': 'definition'");
    add(&graph, "axiom", "'kind': 'assumption', 'declared': 'assumed'");
    add(&graph, "misprint", FALSE_AT ", 'declared': 'erratum', 'corrected': 'true'");
    add(&graph, "mended", "'kind': 'group', 'parts': ['misprint'], 'depends': ['misprint']");
    return graph;
}

static const struct {
    const char *fields, *status;
    bool reached;
} CASES[] = {
    {PROOF, "proved", true},
    {PROOF ", 'depends': ['true', 'notation', 'axiom']", "proved", true},
    {PROOF ", 'depends': ['true', 'open']", "checked", false},
    {PROOF ", 'depends': ['false']", "checked", false},
    {PROOF ", 'depends': ['misprint']", "checked", false},
    {PROOF ", 'depends': ['mended']", "checked", false},
    {PROOF ", 'depends': ['absent']", "checked", false},
    {PROOF ", 'depends': ['claim']", "error", false},
    {PROOF ", " FALSE_AT, "error", false},
    {PROOF ", " FALSE_AT ", 'depends': ['false']", "refuted", false},
    {PROOF ", 'error': 'its domain is empty'", "error", false},
    {PROOF ", 'declared': 'checked'", "proved", true},
    {PROOF ", 'declared': 'erratum', 'corrected': 'true'", "proved", false},
    {POINTS, "checked", false},
    {POINTS ", 'status': 'proved', 'reached': true", "checked", false},
    {POINTS ", 'declared': 'checked'", "checked", true},
    {POINTS ", 'declared': 'assumed'", "checked", false},
    {"'declared': 'checked'", "error", false},
    {"'declared': 'error'", "error", false},
    {FALSE_AT ", 'declared': 'erratum', 'corrected': 'true'", "erratum", true},
    {FALSE_AT ", 'declared': 'erratum', 'corrected': 'open'", "refuted", false},
    {FALSE_AT ", 'declared': 'erratum', 'corrected': 'axiom'", "refuted", false},
    {DECIDED, "checked", false},
    {"'kind': 'computed', " DECIDED, "proved", true},
    {"'kind': 'computed', " PROOF ", " POINTS, "checked", false},
    {"'kind': 'definition', 'declared': 'definition', 'depends': ['open']", "checked", false},
    {"'kind': 'group', 'parts': ['true', 'notation']", "proved", true},
    {"'kind': 'group', 'parts': ['axiom']", "assumed", false},
    {"'kind': 'group', 'parts': ['true', 'misprint']", "erratum", true},
    {"'kind': 'group', 'parts': ['misprint', 'open']", "checked", false},
    {"'kind': 'group', 'parts': ['open', 'false']", "refuted", false},
    {"'kind': 'group', 'parts': ['true'], 'depends': ['true', 'open']", "checked", false},
    {"'kind': 'group'", "error", false},
};

START_TEST(status_follows_from_the_evidence) {
    graph_t graph = new_foundation();
    const record_t *claim = add(&graph, "claim", CASES[_i].fields);
    graph_resolve(&graph);
    ck_assert_str_eq(status_name(claim->standing.status), CASES[_i].status);
    ck_assert_int_eq(claim->standing.reached, CASES[_i].reached);
}

START_TEST(assumptions_and_failures_pass_upward) {
    graph_t graph = new_foundation();
    const record_t *top = add(&graph, "top", PROOF ", 'depends': ['middle']");
    add(&graph, "middle", PROOF ", 'depends': ['axiom', 'true']");
    graph_resolve(&graph);
    ck_assert_int_eq(top->standing.status, STATUS_PROVED);
    ck_assert(names_contain(&top->standing.assumes, "axiom"));

    graph_find(&graph, "true")->proof = NULL;
    graph_resolve(&graph);
    ck_assert_int_eq(top->standing.status, STATUS_CHECKED);
}

START_TEST(a_group_sums_cases_and_shares_a_range) {
    graph_t graph = graph_new(arena);
    const record_t *a =
        add(&graph, "a",
            "'evidence': [" SWEEP("'cases': 3, 'range': [1, 4], 'coverage': 'all'") ", " SWEEP(
                "'cases': 4, 'implied': 4, 'range': [5, 9], 'coverage': 'all'") "]");
    add(&graph, "b",
        "'evidence': [" EVIDENCE("points", "'cases': 6") ", " SWEEP(
            "'cases': 10, 'range': [2, 20], 'coverage': 'sampled'") "]");
    const standing_t *group =
        &add(&graph, "group", "'kind': 'group', 'parts': ['a', 'b']")->standing;
    graph_resolve(&graph);
    ck_assert_int_eq(a->standing.swept.coverage, COVERAGE_ALL);
    ck_assert_int_eq(group->cases, 17);
    ck_assert_int_eq(group->implied, 4);
    ck_assert_int_eq(group->swept.first, 2);
    ck_assert_int_eq(group->swept.last, 9);
    ck_assert_int_eq(group->swept.coverage, COVERAGE_MIXED);
}

START_TEST(an_erratum_names_the_theorems_above_its_correction) {
    graph_t graph = new_foundation();
    add(&graph, "step", PROOF ", 'number': 'Lemma 1, proof', 'depends': ['true']");
    add(&graph, "apart", PROOF ", 'number': 'Theorem 2'");
    record_t *theorem =
        add(&graph, "theorem", PROOF ", 'number': 'Theorem 3', 'depends': ['step']");
    graph_resolve(&graph);
    erratum_t erratum = errata_of(&graph).items[0];
    ck_assert_str_eq(names_join(&erratum.theorems, arena), "Theorem 3");
    ck_assert(erratum.theorems_hold);

    theorem->proof = NULL;
    graph_resolve(&graph);
    ck_assert(!errata_of(&graph).items[0].theorems_hold);
}

static const struct {
    const char *title;
    int named;
} TITLES[] = {{"Lemma 2.1", 1},           {"Lemmas 1.7, 2.1", 2},  {"Lemma 2.1: sums, products", 1},
              {"Lemma 2.10", 0},          {"Lemma 12.1", 0},       {"Section 2.1", 0},
              {"Lemmas 1.7 to 2.1", 0},   {"Lemmas 1.7, 2.1.", 0}, {"Lemmas 1.7, 1.8", 0},
              {"Lemma 1.7/Lemma 2.1", 0}, {"Lemma 2.1,", 0},       {"", 0}};

START_TEST(a_title_names_results_only_if_all_of_it_is_understood) {
    graph_t graph = graph_new(arena);
    add(&graph, "earlier", "'number': 'Lemma 1.7'");
    add(&graph, "lemma", "'number': 'Lemma 2.1'");
    add(&graph, "lemma/step", "'number': 'Lemma 2.1'");
    ck_assert_int_eq(results_named_by(TITLES[_i].title, &graph.records, &graph).count,
                     TITLES[_i].named);
}

/* l is a lemma; u and w use it, by its hash and by another; e is a certificate with no claim. */
static const struct {
    const char *certificates;
    bool pass;
} SUITES[] = {{"ul", true}, {"wl", false}, {"u", false}, {"ll", false}, {"le", false}, {"", false}};

START_TEST(certificates_pass_only_if_they_fit_together) {
    certificates_t certificates = {0};
    for (const char *kind = SUITES[_i].certificates; *kind; kind++) {
        certificate_t *certificate = *kind == 'l'
                                         ? certificate_with("lemma", PROOF)
                                         : certificate_with("user", PROOF ", 'depends': ['lemma']");
        if (*kind != 'l')
            LIST_ADD(certificate->premises, ((pair_t){"lemma", *kind == 'w' ? "y" : "x"}), arena);
        certificate->claims.count -= *kind == 'e';
        LIST_ADD(certificates, certificate, arena);
    }
    graph_collect(&certificates, arena);
    ck_assert_int_eq(certificates_pass(&certificates), SUITES[_i].pass);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("graph");
    TCase *cases = tcase_create("graph");
    tcase_set_timeout(cases, 120);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_loop_test(cases, status_follows_from_the_evidence, 0, COUNT(CASES));
    tcase_add_test(cases, assumptions_and_failures_pass_upward);
    tcase_add_test(cases, a_group_sums_cases_and_shares_a_range);
    tcase_add_test(cases, an_erratum_names_the_theorems_above_its_correction);
    tcase_add_loop_test(cases, a_title_names_results_only_if_all_of_it_is_understood, 0,
                        COUNT(TITLES));
    tcase_add_loop_test(cases, certificates_pass_only_if_they_fit_together, 0, COUNT(SUITES));
    suite_add_tcase(suite, cases);
    return suite;
}
