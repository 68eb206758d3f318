#include "search/condition_text.h"

#include "base/list.h"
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

const char *condition_in_its_case(const expr_t *subject, const char *holds,
                                  const enclosure_t *enclosure, arena_t *arena) {
    const char *bare = subject_with_predicate(subject, holds, arena);
    const expr_t *whole = NULL;
    for (const enclosure_t *one = enclosure; one; one = one->outer) {
        const expr_t *part = case_of(one, subject, enclosure, arena);
        if (part)
            whole = whole ? expr_binary(EXPR_AND, part, whole, arena) : part;
    }
    if (!whole)
        return bare;
    text_t text = {0};
    print_expr(&text, whole);
    const char *condition = text.length > LONGEST_CASE ? CASE_TOO_LONG : text_string(&text);
    const char *result = arena_printf(arena, "%s" CASE_JOINT "%s", bare, condition);
    text_clear(&text);
    return result;
}
