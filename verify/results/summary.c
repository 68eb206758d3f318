#include "results/summary.h"

#include "certificate/write.h"
#include "results/account.h"

static json_t *summarise_claim(const record_t *claim, const char *checker,
                               const overview_t *overview) {
    static const char *const KEPT[] = {
        "number",  "title",   "status",         "declared",  "reached", "method",
        "reason",  "swept",   "coverage",       "offset",    "cases",   "implied",
        "depends", "assumes", "counterexample", "corrected",
    };
    json_t *row = json_object(), *whole = record_to_json(claim);
    json_put(row, "id", json_of_text(claim->id));
    json_put(row, "checker", json_of_text(checker));
    for (size_t i = 0; i < sizeof KEPT / sizeof *KEPT; i++)
        json_put(row, KEPT[i], json_incref(json_object_get(whole, KEPT[i])));
    json_decref(whole);
    FOR_EACH (erratum, overview->errata)
        if (erratum.claim == claim) {
            json_put(row, "theorems", json_of_names(&erratum.theorems));
            json_put(row, "theorems_hold", json_boolean(erratum.theorems_hold));
        }
    return row;
}

json_t *summary_new(const overview_t *overview) {
    json_t *checkers = json_array(), *claims = json_array();
    FOR_EACH (certificate, overview->certificates) {
        json_array_append_new(checkers, json_pack("{sossssso*}", "checker",
                                                  json_of_text(certificate->checker), "section",
                                                  SECTION_WORDS[certificate->labels.section],
                                                  "verdict", certificate->passed ? "pass" : "fail",
                                                  "error", json_of_text(certificate->error)));
        FOR_EACH (claim, certificate->claims)
            json_array_append_new(claims, summarise_claim(claim, certificate->checker, overview));
    }
    return json_pack("{sisssIsbsoso}", "format", CERTIFICATE_FORMAT, "verdict",
                     overview->total.passed ? "pass" : "fail", "s_max",
                     (json_int_t)overview->settings.s_max, "whole", overview->whole, "checkers",
                     checkers, "claims", claims);
}

static void add_attribute(text_t *text, const char *name, const char *value) {
    text_printf(text, " %s=\"", name);
    text_add_escaped(text, value, ESCAPE_XML);
    text_add(text, "\"");
}

typedef enum { CASE_PASSED, CASE_FAILED, CASE_ERROR, CASE_SKIPPED, CASE_KINDS } junit_case_t;

typedef struct {
    const char *checker;
    text_t cases;
    long tests, counts[CASE_KINDS];
} junit_suite_t;

static void add_junit_case(junit_suite_t *suite, const char *name, junit_case_t outcome,
                           const char *message) {
    static const char *const TAGS[] = {
        [CASE_FAILED] = "failure", [CASE_ERROR] = "error", [CASE_SKIPPED] = "skipped"};
    text_t *text = &suite->cases;
    suite->tests++;
    suite->counts[outcome]++;
    text_add(text, "    <testcase");
    add_attribute(text, "classname", suite->checker);
    add_attribute(text, "name", name);
    if (outcome == CASE_PASSED) {
        text_add(text, "><system-out>");
        text_add_escaped(text, message, ESCAPE_XML);
        text_add(text, "</system-out></testcase>\n");
    } else {
        text_printf(text, "><%s", TAGS[outcome]);
        add_attribute(text, "message", message);
        text_add(text, "/></testcase>\n");
    }
}

/* Nothing was tested of an assumption or a definition. */
static junit_case_t junit_case_of(const standing_t *standing) {
    if (!standing->reached)
        return standing->status == STATUS_ERROR ? CASE_ERROR : CASE_FAILED;
    if (standing->status == STATUS_ASSUMED || standing->status == STATUS_DEFINITION)
        return CASE_SKIPPED;
    return CASE_PASSED;
}

static void add_junit_suite(text_t *text, const certificate_t *certificate, arena_t *arena) {
    junit_suite_t suite = {.checker = certificate->checker};
    if (certificate->error)
        add_junit_case(&suite, suite.checker, CASE_ERROR, certificate->error);
    FOR_EACH (claim, certificate->claims)
        add_junit_case(&suite, claim->id, junit_case_of(&claim->standing),
                       claim->standing.reached ? status_in_words(claim, arena)
                                               : failure_in_words(claim, NULL, arena));
    text_add(text, "  <testsuite");
    add_attribute(text, "name", suite.checker);
    text_printf(
        text, " tests=\"%ld\" failures=\"%ld\" errors=\"%ld\" skipped=\"%ld\">\n%s  </testsuite>\n",
        suite.tests, suite.counts[CASE_FAILED], suite.counts[CASE_ERROR],
        suite.counts[CASE_SKIPPED], text_string(&suite.cases));
    text_clear(&suite.cases);
}

void junit_print(text_t *text, const overview_t *overview) {
    text_add(text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"padecert\">\n");
    FOR_EACH (certificate, overview->certificates)
        add_junit_suite(text, certificate, overview->arena);
    text_add(text, "</testsuites>\n");
}
