#include "compare/grammar/display_reader.h"

#include "base/limits.h"
#include "compare/algebra/formal.h"
#include "compare/algebra/trees.h"

#define PARITIES UPRIGHT("even") " " UPRIGHT("odd")

static const char NO_CONDITION[] = "the grammar has no such condition";

expr_kind_t relation_of_token(const char *token) {
    static const struct {
        const char *token;
        expr_kind_t kind;
    } KINDS[] = {
        {"\\ne", EXPR_NE}, {"<", EXPR_LT}, {"\\le", EXPR_LE}, {">", EXPR_GT}, {"\\ge", EXPR_GE}};
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        if (same_text(token, KINDS[i].token))
            return KINDS[i].kind;
    return EXPR_EQ;
}

static expr_list_t read_list(display_reader_t *reader, tex_phrase_t phrase) {
    arena_t *arena = reader->errand->arena;
    const tex_phrases_t parts = phrase_split(phrase, ",", arena);
    if (parts.count > LIMIT_COMPARE_MEMBERS)
        display_stop(reader, "the list is too long", phrase);
    expr_list_t values = {0};
    FOR_EACH (part, parts) {
        const expr_t *value = read_value(reader, part);
        LIST_ADD(values, value, arena);
    }
    return values;
}

static void add_subjects(variable_list_t *subjects, const expr_list_t *values, arena_t *arena) {
    FOR_EACH (value, *values)
        tree_free_variables(subjects, value, arena);
}

/* Reads k = 1, 2, 3 and k = 0, 1, \dots, n. */
static const expr_t *read_enumeration(display_reader_t *reader, const expr_t *subject,
                                      tex_phrase_t list) {
    errand_t *errand = reader->errand;
    arena_t *arena = errand->arena;
    const int dots = phrase_find(list, 0, "\\dots");
    const expr_list_t given = read_list(reader, phrase_part(list, 0, dots - (dots < list.count)));
    const expr_t *condition = expr_binary(EXPR_EQ, subject, given.items[0], arena);
    if (dots == list.count) {
        for (int i = 1; i < given.count; i++)
            condition =
                tree_or(condition, expr_binary(EXPR_EQ, subject, given.items[i], arena), arena);
        return condition;
    }
    bool counts_up = phrase_has_at(list, dots - 1, ",");
    for (int i = 1; i < given.count; i++)
        counts_up &= formal_equal(given.items[i], expr_offset(given.items[0], i, arena), errand);
    if (!counts_up || (dots + 1 < list.count && !phrase_has_at(list, dots + 1, ",")))
        display_stop(reader, "a list with dots must count up by 1", list);
    condition = expr_binary(EXPR_LE, given.items[0], subject, arena);
    if (dots + 1 == list.count)
        return condition;
    const expr_t *last = read_value(reader, phrase_from(list, dots + 2));
    return tree_and(condition, expr_binary(EXPR_LE, subject, last, arena), arena);
}

/* A chain bounds its inner members. A single comparison bounds its left side, or else its right. */
static const expr_t *read_comparisons(display_reader_t *reader, tex_phrase_t phrase,
                                      variable_list_t *subjects) {
    arena_t *arena = reader->errand->arena;
    const tex_phrases_t members = phrase_split(phrase, RELATIONS, arena);
    if (members.count < 2 || members.count > LIMIT_COMPARE_MEMBERS || phrase_has(phrase, ":="))
        display_stop(reader, NO_CONDITION, phrase);
    expr_list_t before = read_list(reader, members.items[0]);
    variable_list_t own = {0};
    if (members.count == 2)
        add_subjects(&own, &before, arena);
    const expr_t *condition = NULL;
    int place = members.items[0].count;
    for (int i = 1; i < members.count; place += 1 + members.items[i++].count) {
        const expr_kind_t kind = relation_of_token(phrase.items[place]);
        if (kind == EXPR_EQ && members.count == 2 && before.count == 1) {
            condition = read_enumeration(reader, before.items[0], members.items[1]);
            break;
        }
        const expr_list_t after = read_list(reader, members.items[i]);
        FOR_EACH (left, before)
            FOR_EACH (right, after)
                condition = tree_and(condition, expr_binary(kind, left, right, arena), arena);
        if (i + 1 < members.count || own.count == 0)
            add_subjects(&own, &after, arena);
        before = after;
    }
    FOR_EACH (variable, own)
        tree_free_variables(subjects, expr_variable(variable, arena), arena);
    return tree_unshared(condition, arena);
}

/* Reads `n even`, `n is odd` and `a \equiv b \pmod 2`. NULL if the phrase is none of these. */
static const expr_t *read_parity(display_reader_t *reader, tex_phrase_t phrase) {
    static const char *const MODULUS[] = {"\\pmod", "{", "2", "}"};
    arena_t *arena = reader->errand->arena;
    int end = phrase.count - 1;
    if (phrase_has_at(phrase, end, PARITIES)) {
        const expr_kind_t kind = phrase_has_at(phrase, end, UPRIGHT("odd")) ? EXPR_ODD : EXPR_EVEN;
        end -= phrase_has_at(phrase, end - 1, UPRIGHT("is"));
        return expr_unary(kind, read_value(reader, phrase_part(phrase, 0, end)), arena);
    }
    const int sign = phrase_find(phrase, 0, "\\equiv"), modulus = phrase_find(phrase, 0, "\\pmod");
    if (sign > modulus || !phrase_equal(phrase_from(phrase, modulus), (tex_phrase_t){MODULUS, 4}))
        return NULL;
    const expr_t *left = read_value(reader, phrase_part(phrase, 0, sign));
    const expr_t *right = read_value(reader, phrase_part(phrase, sign + 1, modulus));
    return expr_unary(EXPR_EVEN, expr_binary(EXPR_SUB, left, right, arena), arena);
}

static const expr_t *read_logic(display_reader_t *reader, tex_phrase_t phrase,
                                variable_list_t *subjects) {
    static const char *const CONNECTIVES[] = {UPRIGHT("or"), UPRIGHT("and")};
    arena_t *arena = reader->errand->arena;
    for (int i = 0; i < 2; i++) {
        const tex_phrases_t parts = phrase_split(phrase, CONNECTIVES[i], arena);
        const expr_t *joined = NULL;
        for (int j = 0; parts.count > 1 && j < parts.count; j++) {
            const expr_t *part = read_condition(reader, parts.items[j], subjects);
            joined = joined ? expr_binary(i == 0 ? EXPR_OR : EXPR_AND, joined, part, arena) : part;
        }
        if (joined)
            return joined;
    }
    if (phrase_has_at(phrase, 0, UPRIGHT("not")))
        return tree_not(read_condition(reader, phrase_from(phrase, 1), subjects), arena);
    if (phrase_is_bracketed(phrase))
        return read_condition(reader, phrase_part(phrase, 1, phrase.count - 1), subjects);
    const expr_t *parity = read_parity(reader, phrase);
    return parity ? parity : read_comparisons(reader, phrase, subjects);
}

const expr_t *read_condition(display_reader_t *reader, tex_phrase_t phrase,
                             variable_list_t *subjects) {
    variable_list_t unused = {0};
    display_descend(reader, phrase);
    const expr_t *condition = read_logic(reader, phrase, subjects ? subjects : &unused);
    reader->depth--;
    return condition;
}

static tex_phrase_t without_punctuation(tex_phrase_t phrase) {
    return phrase_part(phrase, 0, phrase.count - phrase_has_at(phrase, phrase.count - 1, ", ; ."));
}

/* A comma here joins two whole comparisons, as in n > 0, k = 0, or else is part of a list. */
static const expr_t *read_row_condition(display_reader_t *reader, tex_phrase_t phrase) {
    arena_t *arena = reader->errand->arena;
    const tex_phrases_t parts = phrase_split(phrase, ",", arena);
    bool are_whole = true;
    FOR_EACH (part, parts)
        are_whole &= phrase_has(part, RELATIONS " \\equiv " PARITIES);
    if (!are_whole || parts.count == 1)
        return read_condition(reader, phrase, NULL);
    if (comma_is_in_list(phrase, parts.items[0].count))
        return read_condition(reader, phrase, NULL);
    const expr_t *condition = NULL;
    FOR_EACH (part, parts)
        condition = tree_and(condition, read_condition(reader, part, NULL), arena);
    return condition;
}

bool comma_is_in_list(tex_phrase_t phrase, int comma) {
    return !token_is_letter(phrase_at(phrase, 0)) &&
           phrase_has_at(phrase, comma - 2, ", " INEQUALITIES) &&
           token_is_letter(phrase_at(phrase, comma - 1)) &&
           token_is_letter(phrase_at(phrase, comma + 1)) &&
           phrase_has_at(phrase, comma + 2, INEQUALITIES);
}

const expr_t *read_cases(display_reader_t *reader, tex_phrase_t phrase) {
    arena_t *arena = reader->errand->arena;
    tex_phrases_t rows = phrase_split(phrase, "\\\\", arena);
    if (rows.count > 1 && rows.items[rows.count - 1].count == 0)
        rows.count--;
    if (rows.count > LIMIT_COMPARE_CASES)
        display_stop(reader, "there are too many cases", phrase);
    const expr_t *cases = expr_variable(&UNSTATED, arena);
    for (int i = rows.count - 1; i >= 0; i--) {
        const tex_phrases_t cells = phrase_split(rows.items[i], "&", arena);
        if (cells.count != 2)
            display_stop(reader, "a case needs a value and a condition", rows.items[i]);
        const expr_t *value = read_value(reader, without_punctuation(cells.items[0]));
        tex_phrase_t condition = without_punctuation(cells.items[1]);
        if (i == rows.count - 1 && condition.count == 1 &&
            phrase_has_at(condition, 0, UPRIGHT("otherwise") " " UPRIGHT("else"))) {
            cases = value;
            continue;
        }
        condition = phrase_from(condition, phrase_has_at(condition, 0, LEADING_WORDS));
        cases = expr_if(read_row_condition(reader, condition), value, cases, arena);
    }
    return cases;
}
