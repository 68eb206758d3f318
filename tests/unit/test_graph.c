/* Statuses, from records written by hand. */
#include <string.h>

#include "suite/certificate.h"
#include "suite/graph.h"
#include "support/test.h"

#define PROOF "'proof': {'proved': true, 'method': 'algebra'}"
#define POINTS "'evidence': [{'cases': 5}]"
#define FALSE_AT "'counterexample': {'point': {}, 'left': '0', 'right': '1'}"

/* JSON with ' for ". */
static json_t *parse(const char *source) {
    text_t text = {0};
    for (; *source; source++)
        text_add_bytes(&text, *source == '\'' ? "\"" : source, 1);
    json_t *value = json_loads(text_string(&text), 0, NULL);
    ck_assert_msg(value, "%s", text_string(&text));
    text_clear(&text);
    return value;
}

/* By default, a formula that is declared proved. */
static json_t *add(json_t *index, const char *id, const char *fields) {
    json_t *claim = json_pack("{ssssss}", "id", id, "kind", "formula", "declared", "proved");
    text_t text = {0};
    text_printf(&text, "{%s}", fields);
    json_t *given = parse(text_string(&text));
    json_object_update(claim, given);
    json_object_set_new(index, id, claim);
    json_decref(given);
    text_clear(&text);
    return claim;
}

static json_t *new_foundation(void) {
    json_t *index = json_object();
    add(index, "true", PROOF ", " POINTS);
    add(index, "open", POINTS);
    add(index, "false", FALSE_AT);
    add(index, "notation", "'kind': 'definition', 'declared': 'definition'");
    add(index, "axiom", "'kind': 'assumption', 'declared': 'assumed'");
    add(index, "misprint", FALSE_AT ", 'declared': 'erratum', 'corrected': 'true'");
    add(index, "mended", "'kind': 'group', 'parts': ['misprint'], 'depends': ['misprint']");
    return index;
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
    {"'evidence': [{'cases': 1, 'decides': true}]", "checked", false},
    {"'kind': 'computed', 'evidence': [{'cases': 1, 'decides': true}]", "proved", true},
    {"'kind': 'computed', " PROOF ", " POINTS, "checked", false},
    {"'kind': 'definition', 'declared': 'definition', 'depends': ['open']", "checked", false},
    {"'kind': 'group', 'parts': ['true', 'notation']", "proved", true},
    {"'kind': 'group', 'parts': ['axiom']", "assumed", false},
    {"'kind': 'group', 'parts': ['true', 'misprint']", "erratum", true},
    {"'kind': 'group', 'parts': ['misprint', 'open']", "checked", false},
    {"'kind': 'group', 'parts': ['open', 'false']", "refuted", false},
    {"'kind': 'group', 'parts': ['true'], 'depends': ['true', 'open']", "checked", false},
    {"'kind': 'group', 'parts': []", "error", false},
};

START_TEST(status_follows_from_the_evidence) {
    json_t *index = new_foundation(), *claim = add(index, "claim", CASES[_i].fields);
    graph_resolve(index);
    ck_assert_str_eq(field_text(claim, "status"), CASES[_i].status);
    ck_assert_int_eq(field_true(claim, "reached"), CASES[_i].reached);
    json_decref(index);
}

START_TEST(assumptions_and_failures_pass_upward) {
    json_t *index = new_foundation();
    json_t *top = add(index, "top", PROOF ", 'depends': ['middle']");
    add(index, "middle", PROOF ", 'depends': ['axiom', 'true']");
    graph_resolve(index);
    ck_assert_str_eq(field_text(top, "status"), "proved");
    ck_assert(list_has_text(json_object_get(top, "assumes"), "axiom"));
    json_object_del(json_object_get(index, "true"), "proof");
    graph_resolve(index);
    ck_assert_str_eq(field_text(top, "status"), "checked");
    json_decref(index);
}

START_TEST(a_group_sums_cases_and_shares_a_range) {
    json_t *index = json_object();
    add(index, "a", "'evidence': [{'cases': 3, 'range': [1, 4]}, {'cases': 4, 'range': [5, 9]}]");
    add(index, "b", "'evidence': [{'cases': 6}, {'cases': 10, 'range': [2, 20]}]");
    json_t *group = add(index, "group", "'kind': 'group', 'parts': ['a', 'b']");
    graph_resolve(index);
    ck_assert_int_eq(field_integer(group, "cases"), 17);
    ck_assert_int_eq(item_integer(json_object_get(group, "swept"), 0), 2);
    ck_assert_int_eq(item_integer(json_object_get(group, "swept"), 1), 9);
    json_decref(index);
}

START_TEST(an_erratum_names_the_theorems_above_its_correction) {
    json_t *index = new_foundation(), *erratum = json_object_get(index, "misprint");
    add(index, "step", PROOF ", 'number': 'Lemma 1, proof', 'depends': ['true']");
    add(index, "apart", PROOF ", 'number': 'Theorem 2'");
    json_t *theorem = add(index, "theorem", PROOF ", 'number': 'Theorem 3', 'depends': ['step']");
    graph_resolve(index);
    graph_note_errata(index);
    const json_t *theorems = json_object_get(erratum, "theorems");
    ck_assert(json_array_size(theorems) == 1 && list_has_text(theorems, "Theorem 3"));
    ck_assert(field_true(erratum, "theorems_hold"));
    json_object_del(theorem, "proof");
    graph_resolve(index);
    graph_note_errata(index);
    ck_assert(!field_true(erratum, "theorems_hold"));
    json_decref(index);
}

#define CLAIM(id) "{'id': '" id "', 'kind': 'formula', 'declared': 'proved', 'sha256': 'x', " PROOF
#define LEMMA "{'claims': [" CLAIM("lemma") "}]}"
#define USER(hash)                                                                                 \
    "{'premises': {'lemma': '" hash "'}, 'claims': [" CLAIM("user") ", 'depends': ['lemma']}]}"

static const struct {
    const char *certificates;
    bool pass;
} SUITES[] = {
    {"[" USER("x") ", " LEMMA "]", true},
    {"[" USER("y") ", " LEMMA "]", false},
    {"[" USER("x") "]", false},
    {"[" LEMMA ", " LEMMA "]", false},
    {"[" LEMMA ", {'claims': []}]", false},
    {"[]", false},
};

START_TEST(certificates_pass_only_if_they_fit_together) {
    json_t *certificates = parse(SUITES[_i].certificates);
    graph_collect(certificates);
    ck_assert_int_eq(certificates_pass(certificates), SUITES[_i].pass);
    json_decref(certificates);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("graph");
    TCase *cases = tcase_create("graph");
    tcase_set_timeout(cases, 120);
    tcase_add_loop_test(cases, status_follows_from_the_evidence, 0, sizeof CASES / sizeof *CASES);
    tcase_add_test(cases, assumptions_and_failures_pass_upward);
    tcase_add_test(cases, a_group_sums_cases_and_shares_a_range);
    tcase_add_test(cases, an_erratum_names_the_theorems_above_its_correction);
    tcase_add_loop_test(cases, certificates_pass_only_if_they_fit_together, 0,
                        sizeof SUITES / sizeof *SUITES);
    suite_add_tcase(suite, cases);
    return suite;
}
