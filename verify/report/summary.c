#include "report/summary.h"

#include "report/account.h"
#include "suite/certificate.h"

static json_t *summarise_claim(const json_t *claim, const json_t *certificate) {
    static const char *const KEPT[] = {
        "number",  "title",          "status",    "declared", "reached",
        "method",  "reason",         "swept",     "cases",    "depends",
        "assumes", "counterexample", "corrected", "theorems", "theorems_hold",
    };
    json_t *row = json_object();
    field_copy(row, claim, "id");
    field_copy(row, certificate, "checker");
    for (size_t i = 0; i < sizeof KEPT / sizeof *KEPT; i++)
        field_copy(row, claim, KEPT[i]);
    return row;
}

json_t *summary_new(const overview_t *overview) {
    json_t *summary = json_pack("{sisssIsb}", "format", CERTIFICATE_FORMAT, "verdict",
                                overview->total.passed ? "pass" : "fail", "s_max",
                                (json_int_t)overview->s_max, "whole", overview->whole);
    json_t *checkers = field_new_list(summary, "checkers");
    json_t *claims = field_new_list(summary, "claims");
    FOR_EACH (certificate, overview->certificates) {
        json_t *row = json_object();
        field_copy(row, certificate, "checker");
        field_copy(row, certificate, "section");
        field_copy(row, certificate, "verdict");
        field_copy(row, certificate, "error");
        json_array_append_new(checkers, row);
        FOR_EACH (claim, json_object_get(certificate, "claims"))
            json_array_append_new(claims, summarise_claim(claim, certificate));
    }
    return summary;
}

static void add_attribute(text_t *text, const char *name, const char *value) {
    text_printf(text, " %s=\"", name);
    text_add_escaped(text, value, ESCAPE_XML);
    text_add(text, "\"");
}

typedef struct {
    text_t cases;
    long tests, failures, errors;
} junit_suite_t;

/* `outcome` is "failure", "error" or NULL. */
static void add_case(junit_suite_t *suite, const char *checker, const char *name,
                     const char *outcome, const char *message) {
    text_t *text = &suite->cases;
    suite->tests++;
    text_add(text, "    <testcase");
    add_attribute(text, "classname", checker);
    add_attribute(text, "name", name);
    if (outcome) {
        text_printf(text, "><%s", outcome);
        add_attribute(text, "message", message);
        text_add(text, "/></testcase>\n");
    } else {
        text_add(text, "><system-out>");
        text_add_escaped(text, message, ESCAPE_XML);
        text_add(text, "</system-out></testcase>\n");
    }
}

static void add_suite(text_t *text, const json_t *certificate, arena_t *arena) {
    const char *checker = field_text(certificate, "checker");
    junit_suite_t suite = {0};
    if (field_has(certificate, "error")) {
        suite.errors++;
        add_case(&suite, checker, checker, "error", field_text(certificate, "error"));
    }
    FOR_EACH (claim, json_object_get(certificate, "claims")) {
        const char *id = field_text(claim, "id");
        bool error = field_status(claim, "status") == STATUS_ERROR;
        if (field_true(claim, "reached")) {
            add_case(&suite, checker, id, NULL, status_in_words(claim, arena));
            continue;
        }
        ++*(error ? &suite.errors : &suite.failures);
        add_case(&suite, checker, id, error ? "error" : "failure",
                 failure_in_words(claim, NULL, arena));
    }
    text_add(text, "  <testsuite");
    add_attribute(text, "name", checker);
    text_printf(text, " tests=\"%ld\" failures=\"%ld\" errors=\"%ld\">\n%s  </testsuite>\n",
                suite.tests, suite.failures, suite.errors, text_string(&suite.cases));
    text_clear(&suite.cases);
}

void junit_print(text_t *text, const overview_t *overview) {
    text_add(text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"padecert\">\n");
    FOR_EACH (certificate, overview->certificates)
        add_suite(text, certificate, overview->arena);
    text_add(text, "</testsuites>\n");
}
