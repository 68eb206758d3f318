#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/list.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/suggest.h"
#include "base/text.h"
#include "base/unicode.h"
#include "support/fixture.h"

#define BYTES(literal) literal, sizeof(literal) - 1

START_TEST(text_grows) {
    text_t text = {0};
    ck_assert_str_eq(text_string(&text), "");
    for (int i = 0; i < 1000; i++)
        text_printf(&text, "%03d", i);
    text_add_fmpq(&text, &(fmpq){-7, 2});
    ck_assert_uint_eq(text.length, 3004);
    ck_assert_str_eq(text_finish(&text, arena) + 2997, "999-7/2");
    ck_assert_uint_eq(text.length, 0);
}
END_TEST

static const struct {
    escape_t escape;
    const char *plain, *escaped;
} ESCAPES[] = {
    {ESCAPE_LATEX, "\\input{a_b}%$&#", "\\textbackslash{}input\\{a\\_b\\}\\%\\$\\&\\#"},
    {ESCAPE_LATEX, "^^41\n\n[x]", "\\textasciicircum{}\\textasciicircum{}41  {[}x{]}"},
    {ESCAPE_LATEX, "Pad\u00E9 \u03B2\u4E2D --", "Pad\u00E9 \\ensuremath{\\beta}{[}U+4E2D{]} -{}-"},
    {ESCAPE_XML, "<a b=\"c\">&'\x01\xFF", "&lt;a b=&quot;c&quot;&gt;&amp;&#39;\uFFFD\uFFFD"},
    {ESCAPE_MARKDOWN, "a|*b*\n[c]", "a\\|\\*b\\* \\[c\\]"},
    {ESCAPE_GP, "\");quit\\\n", "\\\");quit\\\\ "},
    {ESCAPE_TERMINAL, "\033[2J\r\u202E\u00E9", "?[2J??\u00E9"},
};

START_TEST(escaped_text_stays_text) {
    text_t text = {0};
    text_add_escaped(&text, ESCAPES[_i].plain, ESCAPES[_i].escape);
    ck_assert_str_eq(text_finish(&text, arena), ESCAPES[_i].escaped);
}
END_TEST

START_TEST(utf8_round_trips) {
    for (uint32_t code = 1; code <= 0x110000; code += 1 + code / 64) {
        char bytes[UTF8_MAX_BYTES + 1] = {0};
        uint32_t read = 0;
        const size_t length = utf8_write(bytes, code);
        ck_assert_int_eq(length == 0, code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF));
        ck_assert(length == 0 || (utf8_read(&read, bytes) == length && read == code));
    }
}
END_TEST

static const struct {
    const char *bytes;
    size_t size;
    const char *text, *message;
} ENCODINGS[] = {
    {BYTES(""), "", NULL},
    {BYTES("\xEF\xBB\xBFx\r\ny\rz\n\n"), "x\ny\nz\n\n", NULL},
    {BYTES("\xFF\xFEx\0\x12\x22\r\0\n\0"), "x\u2212\n", NULL},
    {BYTES("\xFE\xFF\0x\xD8\x35\xDC\x00"), "x\U0001D400", NULL},
    {BYTES("x\0y\0"), "xy", NULL},
    {BYTES("\0x\0y"), "xy", NULL},
    {BYTES("\xFF\xFE\0\0x\0\0\0"), "x", NULL},
    {BYTES("\0\0\0x\0\0\0y"), "xy", NULL},
    {BYTES("x\nPad\xE9\n"), NULL, "in:2:4: this is not valid UTF-8"},
    {BYTES("\xC0\x80"), NULL, "in:1:1: this is not valid UTF-8"},
    {BYTES("\xED\xA0\x80"), NULL, "in:1:1: this is not valid UTF-8"},
    {BYTES("xy\xE2\x88"), NULL, "in:1:3: this is not valid UTF-8"},
    {BYTES("\xFF\xFEx\0\x35\xD8"), NULL, "in:1:2: this is not valid UTF-16"},
    {BYTES("\xFF\xFEx\0y"), NULL, "in:1:2: this is not valid UTF-16"},
    {BYTES("xyz\0"), NULL, "in:1:4: a NUL byte"},
};

START_TEST(text_is_decoded_or_refused) {
    const char *text = text_decode(ENCODINGS[_i].bytes, ENCODINGS[_i].size, "in", &fault, arena);
    ck_assert_pstr_eq(text, ENCODINGS[_i].text);
    ck_assert_msg(text || strstr(fault.message, ENCODINGS[_i].message), "%s", fault.message);
}
END_TEST

START_TEST(files_are_whole_or_absent) {
    char *folder = arena_printf(arena, "/tmp/padecert test-XXXXXX");
    ck_assert_ptr_nonnull(mkdtemp(folder));
    const char *inner = arena_printf(arena, "%s/new", folder);
    const char *path = arena_printf(arena, "%s/file", inner);
    const char *link = arena_printf(arena, "%s/link", inner);
    ck_assert(file_write_atomic(path, BYTES("first"), &fault));
    ck_assert_int_eq(symlink("file", link), 0);
    ck_assert(file_write_atomic(link, BYTES("second"), &fault));
    ck_assert_str_eq(file_read_text(path, 6, &fault, arena), "second");

    ck_assert_ptr_null(file_read_text(path, 5, &fault, arena));
    ck_assert_ptr_nonnull(strstr(fault.message, "over the limit of 5 bytes"));
    ck_assert_ptr_null(file_read_text(inner, 100, &fault, arena));
    ck_assert(!file_write_atomic(inner, BYTES("x"), &fault));
    ck_assert(!file_write_atomic(arena_printf(arena, "%s/below", path), BYTES("x"), &fault));
    ck_assert_ptr_nonnull(strstr(fault.message, "file/below: cannot write"));

    /* The folder can be removed only if no temporary file is left. */
    ck_assert(unlink(link) == 0 && unlink(path) == 0 && rmdir(inner) == 0 && rmdir(folder) == 0);
    ck_assert_ptr_null(file_read_text(path, 100, &fault, arena));
}
END_TEST

static void count_visit(long index, void *visits) {
    ((atomic_int *)visits)[index]++;
}

START_TEST(each_task_runs_once) {
    enum { TASKS = 500 };
    atomic_int visits[TASKS] = {0};
    parallel_for(0, _i, count_visit, visits);
    parallel_for(TASKS, _i, count_visit, visits);
    for (int i = 0; i < TASKS; i++)
        ck_assert_int_eq(visits[i], 1);
    ck_assert_int_ge(parallel_cores(), 1);
}
END_TEST

START_TEST(the_stream_is_splitmix64) {
    random_t random = {0};
    ck_assert_uint_eq(random_next(&random), UINT64_C(0xe220a8397b1dcdaf));
    ck_assert_uint_eq(random_next(&random), UINT64_C(0x6e789e6aa1b965f4));
    unsigned seen = 0;
    for (int i = 0; i < 200; i++)
        seen |= 1U << (random_between(&random, -2, 2) + 3);
    ck_assert_uint_eq(seen, 0x3E);
    ck_assert_int_ne(random_between(&random, LONG_MIN, LONG_MAX),
                     random_between(&random, LONG_MIN, LONG_MAX));
}
END_TEST

static const char *const SUGGESTIONS[][2] = {
    {"verfiy", "verify"}, {"chek", "check"},       {"Recheck", "recheck"},
    {"exp", "export"},    {"rechecks", "recheck"}, {"banana", NULL},
    {"x", NULL},
};

START_TEST(the_nearest_name_is_suggested) {
    static const char *const NAMES[] = {"check", "recheck", "verify", "export"};
    suggestion_t suggestion = {.typed = SUGGESTIONS[_i][0]};
    for (int i = 0; i < COUNT(NAMES); i++)
        suggestion_offer(&suggestion, NAMES[i]);
    ck_assert_pstr_eq(suggestion.best, SUGGESTIONS[_i][1]);
    ck_assert_int_eq(*suggestion_hint(&suggestion) != '\0', suggestion.best != NULL);
}
END_TEST

static const struct {
    const char *word, *words;
    bool among;
} WORDS[] = {
    {"for", "for while do", true},
    {"while", "for while do", true},
    {"do", "for while do", true},
    {"do", "  for   do  ", true},
    {"!", ") !", true},
    {"for", "format for", true},
    {"fo", "for while", false},
    {"or", "for while", false},
    {"fore", "for while", false},
    {"For", "for while", false},
    {"for while", "for while", false},
    {"", "for  while", false},
    {"", "", false},
    {"for", "", false},
};

START_TEST(only_a_whole_word_is_among_words) {
    ck_assert_int_eq(word_among(WORDS[_i].word, WORDS[_i].words), WORDS[_i].among);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("base");
    TCase *tests = tcase_create("base");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, text_grows);
    tcase_add_loop_test(tests, escaped_text_stays_text, 0, COUNT(ESCAPES));
    tcase_add_test(tests, utf8_round_trips);
    tcase_add_loop_test(tests, text_is_decoded_or_refused, 0, COUNT(ENCODINGS));
    tcase_add_test(tests, files_are_whole_or_absent);
    tcase_add_loop_test(tests, each_task_runs_once, 0, 4);
    tcase_add_test(tests, the_stream_is_splitmix64);
    tcase_add_loop_test(tests, the_nearest_name_is_suggested, 0, COUNT(SUGGESTIONS));
    tcase_add_loop_test(tests, only_a_whole_word_is_among_words, 0, COUNT(WORDS));
    suite_add_tcase(suite, tests);
    return suite;
}
