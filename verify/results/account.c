#include "results/account.h"

#include "suite/decide.h"

const char *count_in_words(long count, arena_t *arena) {
    if (count < 1000)
        return arena_printf(arena, "%ld", count);
    return arena_printf(arena, "%s,%03ld", count_in_words(count / 1000, arena), count % 1000);
}

const char *counted(long count, const char *noun, arena_t *arena) {
    return arena_printf(arena, "%s %s%s", count_in_words(count, arena), noun,
                        count == 1 ? "" : "s");
}

const char *point_in_words(const counterexample_t *counterexample, arena_t *arena) {
    text_t text = {0};
    for (int i = 0; i < counterexample->count; i++)
        text_printf(&text, "%s%s = %s", i ? ", " : "", counterexample->names[i],
                    counterexample->values[i]);
    return text_finish(&text, arena);
}

const char *list_in_words(const names_t *names, arena_t *arena) {
    enum { MOST_NAMES = 24 };
    if (names->count == 0)
        return "";
    if (names->count == 1)
        return names->items[0];
    const names_t first = {names->items, FLINT_MIN(names->count - 1, MOST_NAMES)};
    const int rest = names->count - first.count;
    const char *last = rest == 1 ? names->items[first.count] : arena_printf(arena, "%d more", rest);
    return arena_printf(arena, "%s and %s", names_join(&first, arena), last);
}

const char *name_in_words(const record_t *claim) {
    return *or_empty(claim->number) ? claim->number : claim->id;
}

const char *with_checks(const char *words, const char *joint, const record_t *claim,
                        arena_t *arena) {
    if (claim->kind != CLAIM_FORMULA || record_fails(claim))
        return words;
    FOR_EACH (evidence, claim->evidence)
        if (evidence->kind == EVIDENCE_CHECK)
            words = arena_printf(arena, "%s%s%s", words, *words ? joint : "", evidence->method);
    return words;
}

static void add_counterexample(text_t *text, const counterexample_t *counterexample,
                               arena_t *arena) {
    text_printf(text, "%s%s: left = %s, right = %s", counterexample->count ? " at " : "",
                point_in_words(counterexample, arena), counterexample->left, counterexample->right);
    if (counterexample->cause)
        text_printf(text, " (%s)", counterexample->cause);
}

const char *status_in_words(const record_t *claim, arena_t *arena) {
    const standing_t *standing = &claim->standing;
    text_t text = {0};
    text_add(&text, status_name(standing->status));
    if (claim->counterexample)
        add_counterexample(&text, claim->counterexample, arena);
    if (standing->status == STATUS_CHECKED) {
        text_printf(&text, " on %s", counted(standing->cases, "case", arena));
        if (standing->implied)
            text_printf(&text, " (%s implied)", count_in_words(standing->implied, arena));
        text_add(&text, ", not proved");
    }
    if (standing->status == STATUS_PROVED && claim->proof &&
        same_text(claim->proof->method, BY_EVALUATION))
        text_add(&text, " by evaluation");
    if (standing->status == STATUS_PROVED && standing->assumes.count)
        text_printf(&text, ", assuming %s", names_join(&standing->assumes, arena));
    if (standing->reason)
        text_printf(&text, "%s %s", claim->counterexample ? ";" : ":", standing->reason);
    if (standing->status == STATUS_CHECKED && claim->proof && claim->proof->tried)
        text_printf(&text, "; tried %s", claim->proof->tried);
    return text_finish(&text, arena);
}

const char *failure_in_words(const record_t *claim, const char *folder, arena_t *arena) {
    text_t text = {0};
    text_printf(&text, "%s%s%s:%ld: %s: %s", or_empty(folder), folder ? "/" : "", claim->file,
                claim->line, claim->id, status_in_words(claim, arena));
    if (claim->declared != STATUS_PROVED)
        text_printf(&text, " (declared %s)", status_name(claim->declared));
    return text_finish(&text, arena);
}

void text_add_line(text_t *text, const char *line) {
    text_add_escaped(text, line, ESCAPE_TERMINAL);
    text_add(text, "\n");
}
