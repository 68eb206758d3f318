/* tests/methods/given/ and again/ have their expected.json. Each file of same/ has the P, Q and
 * verdict of the built-in method that begins its name, also without its suffix, and each of
 * refused/ has its message in its first line. Many short files of these two kinds, each under a
 * line with "===", its name and any message, are in layouts.txt, in ordinary.txt, where other code
 * surrounds the method, and in traps.txt. */
#include "support/test.h"

#include <glob.h>
#include <jansson.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "method/analysis/analysis.h"
#include "method/load/load.h"

/* The output, or {"exit": 2, "message": ...}. */
static json_t *run(const char *spec, const char *content, bool exact) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    method_options_t options = {.exact = exact};
    scheme_t scheme;
    analysis_t analysis;
    fault_t fault;
    text_t text = {0};
    bool is_read = content ? scheme_read(&scheme, content, spec, options, &fault, field)
                           : scheme_load(&scheme, spec, options, &fault, field);
    bool done = is_read && analysis_run(&analysis, &scheme, options, &fault, field);
    if (done)
        analysis_print_json(&text, &analysis, field);
    json_t *output = done ? json_loads(text_string(&text), 0, NULL)
                          : json_pack("{si ss}", "exit", 2, "message", fault.message);
    text_clear(&text);
    arena_free(arena);
    return output;
}

static void expect_fields(const char *spec, json_t *output, json_t *expected) {
    const char *key;
    json_t *value;
    ck_assert_uint_gt(json_object_size(expected), 0);
    if (json_is_true(json_object_get(expected, "may_refuse")) && json_object_get(output, "exit"))
        expected = NULL;
    json_object_foreach (expected, key, value) {
        if (strcmp(key, "may_refuse") == 0 || strcmp(key, "note") == 0)
            continue;
        bool negated = strcmp(key, "verdict_is_not") == 0;
        json_t *found = json_object_get(output, negated ? "verdict" : key);
        if (!found || json_equal(found, value) == negated)
            ck_abort_msg("%s: %s in %.1500s", spec, key,
                         json_dumps(found ? found : output, JSON_ENCODE_ANY));
    }
    json_decref(output);
}

START_TEST(given_cases) {
    const char *folder = _i ? "tests/methods/again/" : "tests/methods/given/";
    char spec[200];
    (void)snprintf(spec, sizeof spec, "%sexpected.json", folder);
    json_t *cases = json_load_file(spec, 0, NULL), *expected;
    const char *name;
    ck_assert_uint_gt(json_object_size(cases), 0);
    json_object_foreach (cases, name, expected) {
        (void)snprintf(spec, sizeof spec, "%s%s", strchr(name, ':') ? "" : folder, name);
        expect_fields(spec, run(spec, NULL, false), expected);
    }
    json_decref(cases);
}
END_TEST

static void expect_builtin(const char *path, const char *content) {
    char name[200];
    const char *base = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(base, "."), base);
    json_t *builtin = run(name, NULL, false);
    json_t *expected =
        json_pack("{sO sO sO}", "p", json_object_get(builtin, "p"), "q",
                  json_object_get(builtin, "q"), "verdict", json_object_get(builtin, "verdict"));
    expect_fields(content, run(path, content, false), expected);
    expect_fields(content, run("standard input", content, false), expected);
    json_decref(expected);
    json_decref(builtin);
}

static void expect_refusal(const char *path, const char *content, const char *cause) {
    json_t *output = run(path, content, false);
    const char *message = json_string_value(json_object_get(output, "message"));
    ck_assert_msg(message && strstr(message, cause), "%s: %s", content ? content : path,
                  message ? message : "read");
    json_decref(output);
}

START_TEST(all_formats_agree) {
    glob_t files;
    ck_assert_int_eq(glob("tests/methods/same/*", 0, NULL, &files), 0);
    arena_t *arena = arena_new();
    fault_t fault;
    for (char **path = files.gl_pathv; *path; path++)
        expect_builtin(*path, file_read_typed(*path, LIMIT_METHOD_BYTES, &fault, arena));
    arena_free(arena);
    globfree(&files);
}
END_TEST

START_TEST(refusals_name_their_cause) {
    glob_t files;
    arena_t *arena = arena_new();
    fault_t fault;
    ck_assert_int_eq(glob("tests/methods/refused/*", 0, NULL, &files), 0);
    for (char **path = files.gl_pathv; *path; path++) {
        char *cause = file_read_text(*path, LIMIT_METHOD_BYTES, &fault, arena) + strlen("# ");
        cause[strcspn(cause, "\n")] = 0;
        expect_refusal(*path, NULL, cause);
    }
    expect_refusal("tests/methods/given/long-fractions-order8-typo.m", NULL, "row 10 of A");
    arena_free(arena);
    globfree(&files);
}
END_TEST

START_TEST(layouts_are_read_and_traps_refused) {
    arena_t *arena = arena_new();
    fault_t fault;
    static const char *const PATHS[] = {"tests/methods/traps.txt", "tests/methods/layouts.txt",
                                        "tests/methods/ordinary.txt"};
    char *next = file_read_text(PATHS[_i], LIMIT_METHOD_BYTES, &fault, arena);
    for (char *head = next; head; head = next) {
        head += strlen("=== ");
        char *content = strchr(head, '\n');
        *content++ = 0;
        next = strstr(content, "\n=== ");
        if (next)
            *next++ = 0;
        if (_i == 0)
            expect_refusal(arena_printf(arena, "%.*s", (int)strcspn(head, ":"), head), content,
                           head);
        else
            expect_builtin(head, content);
    }
    arena_free(arena);
}
END_TEST

#define VERDICT(name, order) "'verdict': '" name "', 'linear_order': " #order
#define GAINS(order) VERDICT("not-strongly-stable", order)
#define ALEXANDER "A = [g; (1 - g)/2, g; -(6g^2 - 16g + 1)/4, (6g^2 - 20g + 5)/4, g]; b = A(3, :)"

#define TWO_REGISTERS                                                                              \
    "A = [0 -567301805773/1357537059087 -2404267990393/2016746695238 "                             \
    "-3550918686646/2091501179385 -1275806237668/842570457699]\n"                                  \
    "B = [1432997174477/9575080441755 5161836677717/13612068292357 1720146321549/2090206949498 "   \
    "3134564353537/4481467310338 2277821191437/14882151754819]\n"                                  \
    "C = [0 1432997174477/9575080441755 2526269341429/6820363962896 "                              \
    "2006345519317/3224310063776 2802321613138/2924317926251]"
#define VERNER                                                                                     \
    "A = [1/6; 4/75 16/75; 5/6 -8/3 5/2; -165/64 55/6 -425/64 85/96\n"                             \
    "12/5 -8 4015/612 -11/36 88/255; -8263/15000 124/75 -643/680 -81/250 2484/10625 0\n"           \
    "3501/1720 -300/43 297275/52632 -319/2322 24068/84065 0 3850/26703]\n"                         \
    "b = [3/40 0 875/2244 23/72 264/1955 0 125/11592 43/616]"
#define SSP33 "A = [1; 1/4 1/4]; b = [1 1 4]/6; "

/* A text with `=` is a file's content; after `!` it is read literally, and after `2` the
 * fields are those of its second row of weights. */
static const char *const CASES[][2] = {
    {"P = 1", VERDICT("unconditional", 0) ", 'gamma': [], 'l_stable': false"},
    {"P = 0; Q = 1 - z", VERDICT("unconditional", null) ", 'p': ['0'], 'l_stable': true"},
    {"P = 2 + z", GAINS(null)},
    {"P = 1 + z; Q = 2", VERDICT("conditional", null) ", 'q': ['1']"},
    {"R = (1 - z)/(1 + z)", GAINS(0) ", 'beta': ['0', '0'], 'a_stable': false"},
    {"R = 1/(1 + z)", GAINS(0) ", 'beta': ['0', '-1']"},
    {"R = 1/(1 + z^2)", GAINS(0)},
    {"R = z/(1 - z + z^2)", "'a_stable': true"},
    {"R = (1 + 1/10^20) z/(1 - z + z^2)", "'a_stable': false"},
    {"A = [1/2 0; 0 -1]; b = [1 0]", VERDICT("unconditional", 2) ", 'common_factor': ['1', '1']"},
    {"P = z; Q = z - z^2", VERDICT("unconditional", 1) ", 'q': ['1', '-1']"},
    {"w = 1/(2 - 2^(1/3)); v = 1 - 2w; A = [w/2; w v/2; w v w/2]; b = [w v w]", GAINS(4)},
    {"P = 1 + z + z^2/2 + z^3/4", GAINS(2)},
    {"A = [0.49]; b = [1]", GAINS(1) ", 'rounded': false"},
    {"A = [0.499]; b = [1]", VERDICT("undecided", 1)},
    {"!A = [0.499]; b = [1]", GAINS(1)},
    {"g = 0.4359; " ALEXANDER, VERDICT("unconditional", 3) ", 'l_stable': true"},
    {"A = [0.2113 0; 0.5774 0.2113]; b = [.5 .5]", GAINS(3)},
    {"A = [0.15731 0; 0.31462 0.34269]; b = [0.31462 0.68538]",
     VERDICT("undecided", 2) ", 'a_stable': null"},
    {"P = 1 + z + 0.5z^2 + 0.1250000001z^3", VERDICT("undecided", 2) ", 'witness': null"},
    {"!P = 1 + z + 0.5z^2 + 0.1250000001z^3", VERDICT("conditional", 2)},
    {"A = [0.377; 0.377 0.377; 0.164 0.164 0.164; 0.149 0.148 0.148 0.342]\n"
     "b = [0.197 0.118 0.117 0.270 0.298]",
     VERDICT("conditional", 3)},
    {"P = 1 + 1.000000123456789z + z^2/2 + z^3/6", VERDICT("undecided", 0)},
    {"P = 1 + 1.00000000031234000000z + z^2/2 + z^3/6", VERDICT("conditional", 3)},
    {"P = 1 + z + z^2/2 + z^3/6 + z^4/24 + 0.004166666667z^5 - 0.002777777778z^6", GAINS(4)},
    {"P = 1 + z + z^2/2 + z^3/6 + z^4/24 + 0.006944444444z^5", VERDICT("undecided", 4)},
    {"A = [-2.775557561562891e-17 0 0; 5/24 1/3 -1/24; 1/6 2/3 1/6]; b = [1 4 1]/6",
     VERDICT("unconditional", 4)},
    {TWO_REGISTERS, "'linear_order': 4, 'rounded': true"},
    {"!" TWO_REGISTERS, "'linear_order': 0, 'rounded': false"},
    {"g = 1767732205903/4055673282236; " ALEXANDER,
     VERDICT("unconditional", 3) ", 'rounded': true"},
    {"A = [169/577 0; 408/577 169/577]; b = A(2, :)", VERDICT("unconditional", 2)},
    {"g = 275807/941664; A = [g; 1 - g, g]; b = [1 - g, g]", VERDICT("unconditional", 2)},
    {"g = 1234567/7654321; A = [0 0; g 0]; b = [1 - 1/(2g), 1/(2g)]",
     GAINS(2) ", 'rounded': false"},
    {"P = 1 + z + z^2/2 + 1250000001/10000000000 z^3",
     VERDICT("conditional", 2) ", 'rounded': false"},
    {"A = [408/1393 0; 985/1393 408/1393]; b = A(2, :)",
     VERDICT("unconditional", 2) ", 'l_stable': true"},
    {"!A = [408/1393 0; 985/1393 408/1393]; b = A(2, :)", GAINS(1)},
    {"h = 0.012345; A = [408/1393 0; 985/1393 408/1393]; b = A(2, :); c = [408/1393 1]",
     VERDICT("unconditional", 2)},
    {"A = [780/989 0; -780/1351 780/989]; b = [1/2 1/2]; c = [780/989 780/3691]",
     VERDICT("unconditional", 3) ", 'rounded': true"},
    {"A = [1/4 -195/5042; 1358/2521 1/4]; b = [1/2 1/2]; c = [780/3691 780/989]",
     VERDICT("unconditional", 4) ", 'rounded': true"},
    {VERNER, "'linear_order': 6, 'rounded': false"},
    {"fehlberg", "'rounded': false"},
    {"dormand-prince", "'rounded': false"},
    {"sdirk-5-4", "'rounded': false"},
    {"tol = 1.2345e-7; A = [0 0; 1000003/1234567 0]; b = [765439 1234567]/2000006",
     GAINS(2) ", 'rounded': false, 'notes': []"},
    {"A = [1/2 0; 1/2 1/2]; b = [1/2 1/2]", VERDICT("unconditional", 1)},
    {"A = [1 0; 1/2 1/2]; b = [1/2 1/2]; c = [1 1]", VERDICT("unconditional", 1)},
    {"P = 1 + z + z^2/2 + z^3/6 + (1/24 - 1/10^7) z^4", "'linear_order': 3, 'rounded': false"},
    {"P = 1 + z + z^2/2 + z^3/6 + z^4/24 + (1/120 - 1/10^10) z^5",
     "'linear_order': 4, 'rounded': false"},
    {SSP33 "\nn = 3\nshow(n)\nshow(b,\n A)",
     "'notes': ['Skipped as text or other code: lines 3, 4.', 'Skipped code that mentions the "
     "method was taken to leave it unchanged: lines 4, 5.']"},
    {"A = [0 0; 1//2 0]; b = [0 1]",
     "'notes': ['No language was named; the text was read as Julia.']"},
    {"A = [0 0; 1 0]; b = [1/4, 1/4] * 2",
     "'notes': ['No language was named; the text gives this method in each of MATLAB, Julia.']"},
    {"2" SSP33 "bhat = [1/2 1/2 0]", GAINS(2) ", 'p': ['1', '1', '1/2']"},
    {"2A = [1; 1/4 1/4]; b = [1 0 0; 1/6 1/6 2/3]",
     VERDICT("conditional", 3) ", 'step_bound': '1'"},
    {SSP33 "b_err = [1 1 -2]/3", "'embedded': [null], 'step_bound': '1'"},
    {SSP33 "b2 = [1 1 0]", "'notes': ['Row 2 of the weights is `b2`.', 'Row 2 of the weights does "
                           "not sum to 1; check the input.']"},
    {"g = 0\n0    |\n0    | 0\n-5/4 | -1/4 -1\n---\n     | 7/4 6 -27/4", "'q': ['1']"},
    {"rk4", "'step_bound': null, 'step_limit': null, 'embedded': []"},
    {"!ssprk53", GAINS(0)},
    {"ssprk54", GAINS(4)},
    {"SSPRK(10,4)", VERDICT("conditional", 4)},
    {"fehlberg", GAINS(5)},
    {"dormand-prince", VERDICT("conditional", 5)},
    {"taylor:12", GAINS(12)},
    {"gauss-3", VERDICT("unconditional", 6)},
    {"lobatto-iiic-4", VERDICT("unconditional", 6) ", 'l_stable': true"},
    {"sdirk-3-3", VERDICT("unconditional", 3) ", 'l_stable': true"},
    {"sdirk-3-4", VERDICT("unconditional", 4) ", 'l_stable': false"},
    {"pade:65,1", "'exit': 2"},
};

START_TEST(edge_cases) {
    const char *spec = CASES[_i][0];
    char fields[400];
    (void)snprintf(fields, sizeof fields, "{%s}", CASES[_i][1]);
    for (char *quote = strchr(fields, '\''); quote; quote = strchr(quote, '\''))
        *quote = '"';
    json_t *expected = json_loads(fields, 0, NULL);
    const char *text = *spec == '!' || *spec == '2' ? spec + 1 : spec;
    const char *content = strchr(spec, '=') ? text : NULL;
    json_t *output = run(content ? "test" : text, content, *spec == '!');
    json_t *row =
        json_incref(*spec == '2' ? json_array_get(json_object_get(output, "embedded"), 0) : output);
    json_decref(output);
    expect_fields(spec, row, expected);
    json_decref(expected);
}
END_TEST

/* Its first failing condition is missed by 4e-7 of its size, and many of its fractions are short.
 */
START_TEST(a_typed_pade_approximant_stays_exact) {
    json_t *builtin = run("pade:12,12", NULL, false), *coefficient;
    text_t text = {0};
    size_t k;
    json_array_foreach (json_object_get(builtin, "p"), k, coefficient)
        text_printf(&text, "%s %s * z^%zu", k ? " +" : "P =", json_string_value(coefficient), k);
    text_add(&text, "; Q = P(-z)");
    json_t *expected = json_pack("{si sb}", "linear_order", 24, "rounded", false);
    expect_fields("P", run("test", text_string(&text), false), expected);
    json_decref(expected);
    json_decref(builtin);
    text_clear(&text);
}
END_TEST

/* Its functions call each other far deeper than the limit on nesting. */
START_TEST(a_long_module_is_read) {
    text_t text = {0};
    text_add(&text, "A = [[0, 0], [1, 0]]\nb = [0.5, 0.5]\n");
    for (int i = 0; i < 900; i++)
        text_printf(&text, "def f%d(x, y):\n    z = x[0] // 2\n    return f%d(z, y)\n", i, i + 1);
    expect_builtin("ssprk22.py", text_string(&text));
    text_clear(&text);
}
END_TEST

START_TEST(builtins_are_consistent_and_decided) {
    for (int i = 0; i < BUILTIN_SCHEME_COUNT; i++) {
        json_t *output = run(BUILTIN_SCHEMES[i].name, NULL, false);
        json_t *expected = json_pack("{ss}", "verdict_is_not", "undecided");
        ck_assert_int_ge(json_integer_value(json_object_get(output, "linear_order")), 1);
        expect_fields(BUILTIN_SCHEMES[i].name, output, expected);
        json_decref(expected);
    }
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("method");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300);
    tcase_add_loop_test(tests, given_cases, 0, 2);
    tcase_add_test(tests, all_formats_agree);
    tcase_add_test(tests, refusals_name_their_cause);
    tcase_add_loop_test(tests, layouts_are_read_and_traps_refused, 0, 3);
    tcase_add_loop_test(tests, edge_cases, 0, sizeof CASES / sizeof *CASES);
    tcase_add_test(tests, a_typed_pade_approximant_stays_exact);
    tcase_add_test(tests, a_long_module_is_read);
    tcase_add_test(tests, builtins_are_consistent_and_decided);
    suite_add_tcase(suite, tests);
    return suite;
}
