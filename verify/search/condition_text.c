#include "search/condition_text.h"

#include <string.h>

#include "base/list.h"
#include "formula/syntax.h"
#include "print/plain.h"
#include "print/tidy.h"

enum { LONGEST_SUBJECT = 160, LONGEST_CASE = 60 };

const char *subject_with_predicate(const expr_t *subject, const char *predicate, arena_t *arena) {
    text_t text = {0};
    if (subject) {
        print_expr(&text, subject);
        if (text.length > LONGEST_SUBJECT) {
            /* Cutting at a space keeps the text valid UTF-8. */
            size_t end = LONGEST_SUBJECT;
            while (end > 0 && text.bytes[end] != ' ')
                end--;
            text.length = end;
            text_add(&text, " ...");
        }
        text_add(&text, *predicate ? " " : "");
    }
    text_add(&text, predicate);
    return text_finish(&text, arena);
}

static bool reads_the_index(const expr_t *subject, const enclosure_t *inner,
                            const enclosure_t *range) {
    for (; inner != range; inner = inner->outer)
        if (inner->condition && expr_mentions(inner->condition, range->range->variable))
            return true;
    return expr_mentions(subject, range->range->variable);
}

/* What one enclosure says; NULL if the index of its range says it already. */
static const expr_t *case_of(const enclosure_t *one, const expr_t *subject,
                             const enclosure_t *innermost, arena_t *arena) {
    if (one->condition)
        return one->holds ? one->condition : condition_negated(one->condition, arena);
    if (one->range->endless || reads_the_index(subject, innermost, one))
        return NULL;
    return expr_binary(EXPR_LE, one->range->args[0], one->range->args[1], arena);
}

/* Adds the text of each conjunct that is new. */
static void add_case_parts(names_t *parts, const expr_t *condition, arena_t *arena) {
    if (condition->kind == EXPR_AND && !expr_is_chain(condition)) {
        add_case_parts(parts, condition->args[0], arena);
        add_case_parts(parts, condition->args[1], arena);
        return;
    }
    text_t text = {0};
    print_expr(&text, expr_tidy(condition, arena));
    const char *part = text_finish(&text, arena);
    names_add_once(parts, condition->kind == EXPR_OR ? arena_printf(arena, "(%s)", part) : part,
                   arena);
}

/* From the outermost enclosure inwards. */
static void add_cases(names_t *parts, const enclosure_t *one, const expr_t *subject,
                      const enclosure_t *innermost, arena_t *arena) {
    if (!one)
        return;
    add_cases(parts, one->outer, subject, innermost, arena);
    const expr_t *condition = case_of(one, subject, innermost, arena);
    if (condition)
        add_case_parts(parts, condition, arena);
}

static const char *case_in_words(const expr_t *subject, const enclosure_t *enclosure,
                                 arena_t *arena) {
    names_t parts = {0};
    add_cases(&parts, enclosure, subject, enclosure, arena);
    text_t text = {0};
    FOR_EACH (part, parts)
        text_printf(&text, "%s%s", part_index ? " and " : "", part);
    const char *where = text_finish(&text, arena);
    return strlen(where) > LONGEST_CASE ? CASE_UNSAID : where;
}

const char *condition_with_case(const char *bare, const char *earlier, const expr_t *subject,
                                const enclosure_t *enclosure, arena_t *arena) {
    if (same_text(earlier, bare) || !enclosure)
        return bare;
    arena_t *scratch = arena_new();
    const char *where = case_in_words(subject, enclosure, scratch);
    const char *text = bare;
    if (*where) {
        const bool is_other_case =
            earlier && !same_text(earlier + strlen(bare) + strlen(CASE_JOINT), where);
        text =
            arena_printf(scratch, "%s" CASE_JOINT "%s", bare, is_other_case ? CASE_UNSAID : where);
    }
    const char *kept = same_text(text, earlier) ? earlier : copy_text(text, arena);
    arena_free(scratch);
    return kept;
}
