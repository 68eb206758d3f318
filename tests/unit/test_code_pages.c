/* Files in code pages: read where the foreign bytes cannot matter, refused where they can. */
#include "support/test.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/unicode.h"
#include "formula/program.h"
#include "method/load/load.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define LOST "\uFFFD"

static const char *const TITLES[] = {
    "M\351thode de Pad\351 \226 Kutta\222s r\350gle \340 4 \351tages", /* Windows-1252 */
    "M\374ller \251",                                                  /* Latin-1 */
    "Metoda czwartego rz\352du \263\363d\237",                         /* Windows-1250 */
    "\314\345\362\356\344 4-\343\356 \357\356\360\377\344\352\340",    /* Windows-1251 */
    "Pad\216 \320 \216t\216",                                          /* Mac Roman */
    /* In these three, second bytes look like a bar, a bracket or a backslash. */
    "\203\213\203\223\203\121\226\100 4\216\237 \203\174\201\133\203\147\225\134", /* Shift-JIS */
    "\313\304\275\327\301\372\270\361\261\355\201\174\325\134",                    /* GBK */
    "\245\174\266\245\300\163\256\346\244\350\252\153\263\134",                    /* Big5 */
};

static program_t *load(const char *text, fault_t *fault) {
    char path[] = "/tmp/padecert-test-XXXXXX";
    const int descriptor = mkstemp(path);
    ck_assert(descriptor >= 0 && close(descriptor) == 0);
    ck_assert(file_write_atomic(path, text, strlen(text), fault));
    program_t *program = program_load(path, fault);
    unlink(path);
    return program;
}

START_TEST(claims_have_foreign_prose) {
    arena_t *arena = arena_new();
    fault_t fault;
    const char *words = TITLES[_i];
    program_t *program =
        load(arena_printf(arena,
                          "# %s\r\nclaim \"a\" # %s\r\n title \"%s\" note \"x\"\r\n"
                          "  \"%s\"\r\n number \"%s\" show 1 = 1\r\n",
                          words, words, words, words, words),
             &fault);
    ck_assert_msg(program, "%s", fault.message);
    const claim_t *claim = program_claim(program, "a");
    ck_assert(utf8_is_valid(claim->title) && strstr(claim->title, LOST));
    ck_assert_str_eq(claim->note, arena_printf(arena, "x %s", claim->title));
    ck_assert_int_eq(claim->statement->where.line, 5);
    program_free(program);
    arena_free(arena);
}
END_TEST

static const struct {
    const char *text, *title, *message;
} CLAIMS[] = {
    {"claim \"a\" show 1 = 1 title \"Pad\351\"", "Pad" LOST, NULL},
    {"claim \"a\" show 1 = 1 title \"\\\"\351\\\" x\"", "\"" LOST "\" x", NULL},
    {"claim \"a\" show 1 = 1 title \"\351\\\\\"", LOST "\\", NULL},
    {"claim \"a\" show 1 = 1 title \"\225\\\" # \"x\"", LOST LOST, NULL},
    {"claim \"a\" show 1 = 1 title \"\225\\\\\"x\"", LOST LOST "\"x", NULL},
    {"claim \"a\" title \"\225\\\" where 1 < 2 # \"\n show 1 = 1", NULL,
     ":1:18: the file is not valid UTF-8, and whether the next quote ends"},
    {"claim \"Pad\351\" show 1 = 1", NULL, ":1:11: " FOREIGN_BYTE_CAUSE},
    {"claim \"a\" title \"x\" needs \"\351\" show 1 = 1", NULL, ":1:28: " FOREIGN_BYTE_CAUSE},
    {"use \"\351\"", NULL, ":1:6: " FOREIGN_BYTE_CAUSE},
    {"# \351\nclaim \"a\" show 2 \327 3 = 6", NULL, ":2:18: " FOREIGN_BYTE_CAUSE},
    /* In UTF-8 these two bytes are a multiplication sign, but the file is not UTF-8. */
    {"claim \"a\" show 2 \303\227 3 = 6 # \351", NULL, ":1:18: " FOREIGN_BYTE_CAUSE},
    {"\357\273\277# \351", NULL, ":1:3: this is not valid UTF-8"},
};

START_TEST(claims_are_read_or_refused) {
    fault_t fault = {0};
    program_t *program = load(CLAIMS[_i].text, &fault);
    ck_assert_msg(CLAIMS[_i].title ? program != NULL
                                   : !program && strstr(fault.message, CLAIMS[_i].message),
                  "%s", fault.message);
    if (program)
        ck_assert_str_eq(program->claims[0]->title, CLAIMS[_i].title);
    program_free(program);
}
END_TEST

/* Certificates hold claims as text in memory. */
START_TEST(records_stay_unicode) {
    fault_t fault;
    ck_assert_ptr_null(program_parse("# \351", "in", &fault));
    ck_assert_ptr_nonnull(strstr(fault.message, "in:1:3: this is not valid UTF-8"));
}
END_TEST

/* The numbers of a method as text, or the message. */
static const char *method_of(const char *text, arena_t *arena) {
    real_field_t *field = real_field_new(arena);
    scheme_t scheme;
    fault_t fault;
    if (!scheme_read(&scheme, text, "in", (method_options_t){0}, &fault, field))
        return arena_printf(arena, "%s", fault.message);
    const entry_poly_t parts[] = {{scheme.a, scheme.stages * scheme.stages},
                                  {scheme.b, scheme.stages * scheme.weight_rows},
                                  scheme.p,
                                  {scheme.q.terms, scheme.stages ? 0 : scheme.q.length}};
    text_t numbers = {0};
    for (int i = 0; i < COUNT(parts); i++)
        for (slong k = 0; k < parts[i].length; k++) {
            char *number = fmpq_poly_get_str(parts[i].terms[k].value);
            text_printf(&numbers, "%s; ", number);
            flint_free(number);
        }
    return text_finish(&numbers, arena);
}

/* Each sample of each format, under a foreign title and above a foreign comment. A title in another
 * script than the Latin one must be a comment too. */
START_TEST(methods_have_foreign_titles) {
    glob_t files;
    ck_assert_int_eq(glob("tests/methods/same/*", 0, NULL, &files), 0);
    int compared = 0;
    for (char **path = files.gl_pathv; *path; path++) {
        arena_t *arena = arena_new();
        fault_t fault;
        const char *text = file_read_text(*path, LIMIT_METHOD_BYTES, &fault, arena), *at = text;
        while (*at && !(*at & 0x80))
            at++;
        const char *expected = method_of(text, arena);
        /* Where a comment holds the data, all comments count, so such files are left out. */
        bool is_suitable = !*at && !strchr("/#", *text);
        const char *titled = arena_printf(arena, "Some method\n%s\n%% Some method\n", text);
        if (is_suitable && strcmp(method_of(titled, arena), expected) == 0) {
            const char *found =
                method_of(arena_printf(arena, "%s%s\n%s\n%% %s\n", *TITLES[_i] & 0x80 ? "# " : "",
                                       TITLES[_i], text, TITLES[_i]),
                          arena);
            ck_assert_msg(strcmp(found, expected) == 0, "%s: %s", *path, found);
            compared++;
        }
        arena_free(arena);
    }
    ck_assert_int_gt(compared, 40);
    globfree(&files);
}
END_TEST

static const char *const HEUN[] = {
    "A = [0 0; 1 0]  // M\374ller\nb = [1/2 1/2]%\351t\351",
    "{\"name\": \"Pad\351\", \"A\": [[0, 0], [1, 0]], \"b\": [0.5, 0.5]}",
    "\\caption{M\351thode}\\begin{array}{c|cc}0\\\\1&1\\\\&1/2&1/2\\end{array}",
    "M\351thode;;\nn\234uds;a1;a2\n0;0;0\n1;1;0\npond\351ration;0,5;0,5",
    "# R\350gle\n# 0 |\n# 1 | 1\n# --+----\n#   | 1/2 1/2",
};

START_TEST(methods_have_foreign_labels) {
    arena_t *arena = arena_new();
    ck_assert_str_eq(method_of(HEUN[_i], arena), method_of("A = [0 0; 1 0]\nb = [1/2 1/2]", arena));
    arena_free(arena);
}
END_TEST

/* With letters for their foreign bytes, most of these would be read, as another method. */
static const struct {
    const char *text, *message;
} REFUSED[] = {
    {"Pad\351\nA = [0 0; 1 0]\nb = [\275 \275]", "in:3: " FOREIGN_BYTE_CAUSE},
    {"Pad\351\n\240a21 = 1\na11 = 0\nb1 = 1/2\nb2 = 1/2", "in:2: " FOREIGN_BYTE_CAUSE},
    {"\240\240\240a21 = 1\na11 = 0\nb1 = 1/2\nb2 = 1/2", "in:1: " FOREIGN_BYTE_CAUSE},
    {"P = 1\nQ\240= 2", "in:2: " FOREIGN_BYTE_CAUSE},
    {"P = 1 + z\n\226z^2/2\nQ = 1", "in:2: " FOREIGN_BYTE_CAUSE},
    {"w = 2\nP = 1 + z + z\262", "in:2: " FOREIGN_BYTE_CAUSE},
    {"w = 2\nP = 1 + \275*z", "in:2: " FOREIGN_BYTE_CAUSE},
    {"0,0,0\n1,1,0\n,\275,\275\n,1,0", "in:3: " FOREIGN_BYTE_CAUSE},
    {"0 0 0\n1 1 0\n\243\260\243\256\243\265 \243\260\243\256\243\265\n1 0",
     "in:3: " FOREIGN_BYTE_CAUSE},
    {"\340\341\342 = 1\n\343\344\345 = 2\nP = 1 + \340\341\342*z", "in:1: " FOREIGN_BYTE_CAUSE},
    {"A = zeros(2,2)\nA(2,1) \243\275 1\nb = [1/2 1/2]", "in:2: " FOREIGN_BYTE_CAUSE},
    {"0 |\n1 | 1\n--+--\n\201\100p=2 | 1/2 1/2\np=1 | 1 0", "in:4: " FOREIGN_BYTE_CAUSE},
    {"0 |\n1 | 1\n--+--\n  \263 1/2 1/2 b\n  | 1 0", "in:4: " FOREIGN_BYTE_CAUSE},
    {"0,0,0\n1,1,0\nb,1\243\2572,1\243\2572\nb,1,0", "in:3: " FOREIGN_BYTE_CAUSE},
    {"\243\341\243\262\243\261\243\275\243\261\na11 = 0\nb1 = 1/2\nb2 = 1/2",
     "in:1: " FOREIGN_BYTE_CAUSE},
    {"a21 \243\275 sqrt(2)\na11 = 0\nb1 = 1/2\nb2 = 1/2", "in:1: " FOREIGN_BYTE_CAUSE},
    {"gamma = 1/2\ngamma \201\201 1/4\nA = [gamma]; b = [1]", "in:2: " FOREIGN_BYTE_CAUSE},
    {"gamma = 1/2\n\312gamma = 1/4\nA = [gamma]; b = [1]", "in:2: cannot follow"},
    {"# g = \275\nP = 1 + g*z", "in:2: `g` is not defined"},
    {"# Pad\351\n0 |\n2 | 1\n--+----\n  | 0 1", "in:3: c_2 is 2"},
};

START_TEST(foreign_entries_are_refused) {
    arena_t *arena = arena_new();
    const char *message = method_of(REFUSED[_i].text, arena);
    ck_assert_msg(strstr(message, REFUSED[_i].message), "%s", message);
    arena_free(arena);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("code pages");
    TCase *tests = tcase_create("code pages");
    tcase_add_loop_test(tests, claims_have_foreign_prose, 0, COUNT(TITLES));
    tcase_add_loop_test(tests, claims_are_read_or_refused, 0, COUNT(CLAIMS));
    tcase_add_test(tests, records_stay_unicode);
    tcase_add_loop_test(tests, methods_have_foreign_titles, 0, COUNT(TITLES));
    tcase_add_loop_test(tests, methods_have_foreign_labels, 0, COUNT(HEUN));
    tcase_add_loop_test(tests, foreign_entries_are_refused, 0, COUNT(REFUSED));
    suite_add_tcase(suite, tests);
    return suite;
}
