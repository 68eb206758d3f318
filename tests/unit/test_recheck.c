/* A recheck of certificates that were edited and given a right digest again. */
#include <string.h>

#include "base/random.h"
#include "certificate/read.h"
#include "certificate/set.h"
#include "certificate/write.h"
#include "recheck/recheck.h"
#include "recheck/replay.h"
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

/* If this fails after a change of wording, raise the edition as recheck/edition.c says, and add the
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
    {{"\"right\":\"2/3\"", "\"right\":\"5/7\""}, "does not give the recorded", false},
    {{"{\"s\":\"1/3\"}", "{\"s\":\"any\"}"}, "\"counterexample.point.s\" is", false},
    {{"\"kind\":\"assumption\"",
      "\"kind\":\"assumption\",\"counterexample\":{\"point\":{},\"left\":\"1\",\"right\":\"2\"}"},
     "\"counterexample\" is",
     false},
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

/* Whether it is one of the fields that `recheck` names as labels. */
static bool is_label(const char *key) {
    return word_among(key, "file line highlights uses checker section");
}

static void expect_noticed(walk_t *walk, const char *key) {
    walk->certificates.items[1] = resealed(json_keep(json_copy(walk->whole), arena));
    walk->tried++;
    if (!walk->certificates.items[1])
        return;
    /* This is recheck_all without the replay of the other certificate, which is the slow one. */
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

/* A number or a string in a claim's record, below one of the fields that an edition excuses. */
typedef struct {
    json_t *value;
    const char *field, *key;
    bool of_samples;
} leaf_t;

typedef LIST(leaf_t) leaves_t;

static void add_leaves(leaves_t *leaves, leaf_t at) {
    const char *name = NULL, *kind = json_string_value(json_object_get(at.value, "kind"));
    size_t index = 0;
    json_t *member = NULL;
    if (json_is_integer(at.value) || json_is_string(at.value))
        LIST_ADD(*leaves, at, arena);
    json_object_foreach (at.value, name, member)
        add_leaves(leaves, (leaf_t){member, at.field, name, kind && !same_text(kind, "sweep")});
    json_array_foreach (at.value, index, member)
        add_leaves(leaves, (leaf_t){member, at.field, at.key, false});
}

static leaf_t random_leaf(json_t *certificate, random_t *random) {
    static const char *const FIELDS[] = {"latex", "cites", "proof", "evidence", "counterexample"};
    json_t *claims = json_object_get(certificate, "claims");
    leaves_t leaves = {0};
    while (leaves.count == 0) {
        const char *field = FIELDS[random_between(random, 0, COUNT(FIELDS) - 1)];
        for (size_t i = 0; i < json_array_size(claims); i++)
            add_leaves(&leaves, (leaf_t){json_object_get(json_array_get(claims, i), field), field,
                                         field, false});
    }
    return leaves.items[random_between(random, 0, leaves.count - 1)];
}

static bool is_wording(const leaf_t *leaf) {
    return word_among(leaf->field, "latex proof") ||
           word_among(leaf->key, "description method cause") ||
           (leaf->of_samples && same_text(leaf->key, "undecided"));
}

static const char *as_printed(const certificates_t *certificates) {
    text_t text = {0};
    FOR_EACH (certificate, *certificates)
        FOR_EACH (record, certificate->claims)
            json_print_line(&text, json_keep(record_to_json(record), arena));
    return text_finish(&text, arena);
}

/* A certificate is given any earlier edition and one forged field. A forged value is a problem, and
 * what is no problem does not change what is printed. The method of a sweep may be a check's own in
 * every edition, and so is left alone. */
START_TEST(an_earlier_edition_excuses_no_value) {
    enum { ROUNDS = 16, FORGED_NUMBER = 7654321 };
    random_t random = {27 + (uint64_t)_i};
    int excused = 0, refused = 0;
    certificates_t honest = load_edition(_i);
    honest.count = 1; /* the first rests on no other */
    honest.items[0]->edition = 0;
    ck_assert_msg(recheck_renew(&honest, 1, &fault, arena), "%s", fault.message);
    for (int round = 0; round < ROUNDS; round++) {
        certificates_t forged = load_edition(_i);
        forged.count = 1;
        forged.items[0]->edition =
            random_between(&random, 0, FLINT_MIN(_i, CERTIFICATE_EDITION - 1));
        json_t *whole = json_keep(certificate_to_json(forged.items[0]), arena);
        const leaf_t leaf = random_leaf(whole, &random);
        if (json_is_integer(leaf.value))
            json_integer_set(leaf.value, FORGED_NUMBER);
        else
            json_string_set(leaf.value, arena_printf(arena, "%d", FORGED_NUMBER));
        forged.items[0] = resealed(whole);
        if (!forged.items[0] || (same_text(leaf.key, "method") && !leaf.of_samples &&
                                 same_text(leaf.field, "evidence")))
            continue;
        recheck_t recheck = {.s_max = S_MAX, .jobs = 1, .partial = true, .arena = arena};
        recheck_all(&recheck, &forged);
        if (recheck.problems.count > 0) {
            refused++;
            continue;
        }
        excused++;
        ck_assert_msg(is_wording(&leaf), "a forged \"%s\" passes", leaf.key);
        ck_assert_msg(recheck_renew(&forged, 1, &fault, arena), "%s", fault.message);
        ck_assert_msg(same_text(as_printed(&forged), as_printed(&honest)),
                      "a forged \"%s\" is printed", leaf.key);
    }
    ck_assert_int_gt(excused, ROUNDS / 8);
    ck_assert_int_gt(refused, ROUNDS / 8);
}
END_TEST

START_TEST(what_cannot_be_replayed_is_not_printed) {
    certificates_t certificates = load_edition(0);
    certificates_t rest = {&certificates.items[1], 1};
    ck_assert_ptr_nonnull(strstr(as_printed(&rest), "\"proof\""));
    ck_assert(recheck_renew(&rest, 1, &fault, arena));
    ck_assert_ptr_null(strstr(as_printed(&rest), "\"proof\""));
    ck_assert_ptr_nonnull(strstr(as_printed(&rest), "\"status\":\"proved\""));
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
    tcase_add_loop_test(cases, an_earlier_edition_excuses_no_value, 0, CERTIFICATE_EDITION + 1);
    tcase_add_test(cases, what_cannot_be_replayed_is_not_printed);
    tcase_add_loop_test(cases, a_field_of_another_type_or_name_is_refused, 0, 6);
    suite_add_tcase(suite, cases);
    return suite;
}
