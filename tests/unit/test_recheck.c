/* A recheck of certificates that were edited and given a right digest again. */
#include <string.h>

#include "certificate/read.h"
#include "certificate/set.h"
#include "certificate/write.h"
#include "suite/recheck.h"
#include "support/fixture.h"

enum { S_MAX = 14 };

static certificates_t load(const char *folder) {
    certificates_t certificates;
    ck_assert_msg(certificates_read(&certificates, arena_printf(arena, "tests/fixtures/%s", folder),
                                    &fault, arena),
                  "%s", fault.message);
    return certificates;
}

static certificates_t load_edition(int edition) {
    return load(arena_printf(arena, "editions/%d", edition));
}

static recheck_t recheck_of(const certificates_t *certificates, long s_max) {
    recheck_t recheck = {.s_max = s_max, .jobs = 1, .arena = arena};
    recheck_all(&recheck, certificates);
    return recheck;
}

static void expect_among(const names_t *sentences, const char *words) {
    const char *all = names_join(sentences, arena);
    ck_assert_msg(*words ? strstr(all, words) != NULL : !*all, "'%s' in '%.900s'", words, all);
}

/* If this fails after a change of wording, raise the edition as suite/recheck.c says, and add the
 * new edition's certificates. */
START_TEST(each_edition_passes) {
    certificates_t certificates = load_edition(_i);
    ck_assert(certificates_pass(&certificates));
    ck_assert_int_eq(certificates.items[0]->edition, _i);
    recheck_t part = recheck_of(&certificates, 3), whole = recheck_of(&certificates, S_MAX);
    expect_among(&part.problems, "");
    expect_among(&part.unrepeated, "the sweeps for 3 < s <= 14");
    expect_among(&whole.problems, "");
    if (_i == CERTIFICATE_EDITION)
        expect_among(&whole.unrepeated, "");
}
END_TEST

START_TEST(a_record_holds_one_statement) {
    certificates_t certificates = load("two-defs-in-one-record");
    recheck_t recheck = recheck_of(&certificates, 1);
    expect_among(&recheck.problems, "the text of def f is not that one statement");
}
END_TEST

START_TEST(a_sweep_that_edition_0_clipped_is_named) {
    certificates_t certificates = load("clipped-sweep");
    recheck_t recheck = recheck_of(&certificates, 2);
    expect_among(&recheck.problems, "");
    expect_among(&recheck.unrepeated, "the sweep of wide");
}
END_TEST

static certificate_t *resealed(json_t *object) {
    text_t text = {0};
    json_seal(object);
    json_print_line(&text, object);
    return certificate_parse(text_finish(&text, arena), "edited", &fault, arena);
}

typedef struct {
    const char *changes[7]; /* pairs of an old and a new text, in pochhammer.json; each is changed
                               everywhere */
    const char *problem;
    bool named_in_edition_0;
} edit_t;

static const edit_t EDITS[] = {
    {{"{\"statement\":\"\\\\mathrm{twice}", "{\"statement\":\"2\\\\mathrm{twice}"},
     "\"latex.statement\" is",
     true},
    {{"\"latex\":\"\\\\mathrm{twice}", "\"latex\":\"3 + \\\\mathrm{twice}"},
     "def twice: \"latex\" is",
     true},
    {{"\"method\":\"squares\"", "\"method\":\"by hand\""}, "\"proof.method\" is \"by hand\"", true},
    {{"is off the poles", "is prime"}, "\"proof.conditions[", true},
    {{"\"proved\":false", "\"proved\":true"}, "the proof does not replay", false},
    {{"\"cases\":105", "\"cases\":1000000105", "\"cases_by_s\":[", "\"cases_by_s\":[100000000"},
     "cases at s = 1, but the sweeps have",
     false},
    {{"the 200 smallest", "the 900 smallest"}, ".description\" is", true},
    {{"\"def twice(n) = 2*n\"", "\"def twice(n) = 2*n\\ndef other = 1\""},
     "not the one statement",
     false},
    {{"is given.\\\"\"", "is given.\\\"\\nclaim \\\"more\\\"\\n  show 1 = 2\""},
     "not the one statement",
     false},
    {{"\"definitions\":[{",
      "\"definitions\":[{\"name\":\"u\",\"text\":\"def u = 1\",\"latex\":\"\"},{"},
     "but its claims use 2",
     false},
    {{"\"premises\":{}", "\"premises\":{\"sum\":\"0\"}"}, "\"premises\" is not", false},
    {{"{\"s\":\"1/3\"}", "{\"s\":\"3\"}"}, "does not give the recorded", false},
    {{"\"verdict\":\"pass\"", "\"verdict\":\"fail\",\"error\":\"gone\""},
     "it records no error",
     false},
};

static void edit(certificates_t *certificates, const char *const *changes) {
    text_t text = {0};
    json_print_line(&text, json_keep(certificate_to_json(certificates->items[0]), arena));
    const char *rest = text_finish(&text, arena);
    for (; *changes; changes += 2) {
        ck_assert_msg(strstr(rest, changes[0]), "no '%s'", changes[0]);
        for (const char *at; (at = strstr(rest, changes[0])); rest = at + strlen(changes[0]))
            text_printf(&text, "%.*s%s", (int)(at - rest), rest, changes[1]);
        text_add(&text, rest);
        rest = text_finish(&text, arena);
    }
    certificates->items[0] = resealed(json_keep(json_loads(rest, 0, NULL), arena));
    ck_assert_msg(certificates->items[0], "%s", fault.message);
}

START_TEST(an_edit_is_a_problem) {
    const edit_t *trial = &EDITS[_i / 2];
    int edition = _i % 2 ? 0 : CERTIFICATE_EDITION;
    certificates_t certificates = load_edition(edition);
    edit(&certificates, trial->changes);
    recheck_t recheck = recheck_of(&certificates, 2);
    if (edition == 0 && trial->named_in_edition_0)
        expect_among(&recheck.unrepeated, "is of an earlier edition and differs now");
    else
        expect_among(&recheck.problems, trial->problem);
}
END_TEST

START_TEST(a_sweep_cannot_be_made_to_cover_more) {
    static const char *const CHANGES[][3] = {{"\"coverage\":\"sampled\"", "\"coverage\":\"all\""},
                                             {",\"offset\":\"1/3\"", ""}};
    certificates_t certificates = load_edition(CERTIFICATE_EDITION);
    edit(&certificates, CHANGES[_i]);
    recheck_t recheck = recheck_of(&certificates, 8);
    expect_among(&recheck.problems, _i ? "offset" : "its coverage at s = ");
}
END_TEST

typedef struct {
    certificates_t certificates;
    json_t *whole;
    int tried;
} walk_t;

/* Of the fields that `recheck` names as labels. */
static bool is_label(const char *key) {
    static const char *const LABELS[] = {"file", "line",    "highlights",
                                         "uses", "checker", "section"};
    return names_contain(&(names_t){(const char **)LABELS, COUNT(LABELS)}, key);
}

static void expect_noticed(walk_t *walk, const char *key) {
    walk->certificates.items[1] = resealed(json_keep(json_copy(walk->whole), arena));
    walk->tried++;
    if (!walk->certificates.items[1])
        return;
    /* Less the replay of the other certificate, which is the slow one. */
    recheck_t recheck = {.s_max = S_MAX, .jobs = 1, .arena = arena};
    recheck_set(&recheck, &walk->certificates);
    recheck_replay(&recheck, walk->certificates.items[1], &walk->certificates);
    recheck_records(&recheck, &walk->certificates);
    ck_assert_msg(recheck.problems.count || recheck.unrepeated.count, "a change of \"%s\" passes",
                  key);
}

static void change_each_value(walk_t *walk, json_t *value, const char *key) {
    const char *name = NULL;
    size_t index = 0;
    json_t *member = NULL;
    json_object_foreach (value, name, member)
        if (!is_label(name) && !(value == walk->whole && same_text(name, "title")))
            change_each_value(walk, member, name);
    json_array_foreach (value, index, member)
        change_each_value(walk, member, key);
    if (json_is_integer(value)) {
        json_integer_set(value, json_integer_value(value) + 1);
        expect_noticed(walk, key);
        json_integer_set(value, json_integer_value(value) - 1);
    } else if (json_is_string(value)) {
        const char *old = copy_text(json_string_value(value), arena);
        json_string_set(value, arena_printf(arena, "%s1", old));
        expect_noticed(walk, key);
        json_string_set(value, old);
    }
}

START_TEST(no_number_or_string_can_change_unnoticed) {
    walk_t walk = {load_edition(CERTIFICATE_EDITION), NULL, 0};
    walk.whole = json_keep(certificate_to_json(walk.certificates.items[1]), arena);

    change_each_value(&walk, walk.whole, "");
    ck_assert_int_gt(walk.tried, 100);
}
END_TEST

START_TEST(a_field_of_another_type_or_name_is_refused) {
    static const char *const KEYS[] = {"status", "kind", "cases", "depends", "sha256", "extra"};
    json_t *whole = json_keep(certificate_to_json(load_edition(0).items[0]), arena);
    json_put(json_array_get(json_object_get(whole, "claims"), 1), KEYS[_i], json_null());
    ck_assert_ptr_null(resealed(whole));
    ck_assert_ptr_nonnull(strstr(fault.message, arena_printf(arena, "\"claims[1].%s\"", KEYS[_i])));
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("recheck");
    TCase *cases = tcase_create("recheck");
    tcase_set_timeout(cases, 300);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_loop_test(cases, each_edition_passes, 0, CERTIFICATE_EDITION + 1);
    tcase_add_test(cases, a_record_holds_one_statement);
    tcase_add_test(cases, a_sweep_that_edition_0_clipped_is_named);
    tcase_add_loop_test(cases, an_edit_is_a_problem, 0, 2 * COUNT(EDITS));
    tcase_add_loop_test(cases, a_sweep_cannot_be_made_to_cover_more, 0, 2);
    tcase_add_test(cases, no_number_or_string_can_change_unnoticed);
    tcase_add_loop_test(cases, a_field_of_another_type_or_name_is_refused, 0, 6);
    suite_add_tcase(suite, cases);
    return suite;
}
