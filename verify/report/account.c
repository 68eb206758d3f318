#include "report/account.h"

#include <string.h>

const char *count_in_words(long count, arena_t *arena) {
    if (count < 1000)
        return arena_printf(arena, "%ld", count);
    return arena_printf(arena, "%s,%03ld", count_in_words(count / 1000, arena), count % 1000);
}

const char *point_in_words(const json_t *counterexample, arena_t *arena) {
    text_t text = {0};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (json_object_get(counterexample, "point"), name, value)
        text_printf(&text, "%s%s = %s", text.length ? ", " : "", name, item_text(value));
    return text_finish(&text, arena);
}

const char *range_in_words(const json_t *range, arena_t *arena) {
    return range ? arena_printf(arena, "%ld..%ld", item_integer(range, 0), item_integer(range, 1))
                 : "";
}

static void add_counterexample(text_t *text, const json_t *counterexample, arena_t *arena) {
    const char *point = point_in_words(counterexample, arena);
    text_printf(text, "%s%s: left = %s, right = %s", *point ? " at " : "", point,
                field_text(counterexample, "left"), field_text(counterexample, "right"));
    if (field_has(counterexample, "cause"))
        text_printf(text, " (%s)", field_text(counterexample, "cause"));
}

const char *status_in_words(const json_t *claim, arena_t *arena) {
    const json_t *assumes = json_object_get(claim, "assumes");
    status_t status = field_status(claim, "status");
    long cases = field_integer(claim, "cases");
    text_t text = {0};
    text_add(&text, status_name(status));
    if (field_has(claim, "counterexample"))
        add_counterexample(&text, json_object_get(claim, "counterexample"), arena);
    if (status == STATUS_CHECKED)
        text_printf(&text, " on %s case%s, not proved", count_in_words(cases, arena),
                    cases == 1 ? "" : "s");
    if (status == STATUS_PROVED && json_array_size(assumes)) {
        text_add(&text, ", assuming ");
        list_print(&text, assumes);
    }
    if (field_has(claim, "reason"))
        text_printf(&text, "%s %s", field_has(claim, "counterexample") ? ";" : ":",
                    field_text(claim, "reason"));
    return text_finish(&text, arena);
}

const char *failure_in_words(const json_t *claim, const char *folder, arena_t *arena) {
    text_t text = {0};
    text_printf(&text, "%s%s%s:%ld: %s: %s", folder ? folder : "", folder ? "/" : "",
                field_text(claim, "file"), field_integer(claim, "line"), field_text(claim, "id"),
                status_in_words(claim, arena));
    if (!field_is(claim, "declared", "proved"))
        text_printf(&text, " (declared %s)", field_text(claim, "declared"));
    return text_finish(&text, arena);
}

const char *impact_in_words(const json_t *erratum, arena_t *arena) {
    const json_t *theorems = json_object_get(erratum, "theorems");
    if (field_status(erratum, "status") != STATUS_ERRATUM)
        return "Not confirmed: it must be refuted, and its correction proved.";
    if (json_array_size(theorems) == 0)
        return "No theorem of this run rests on the correction.";
    text_t text = {0};
    text_add(&text, field_true(erratum, "theorems_hold")
                        ? "No theorem is affected. Proved from the correction: "
                        : "Not all that rests on the correction is proved: ");
    list_print(&text, theorems);
    text_add(&text, ".");
    return text_finish(&text, arena);
}

void text_add_line(text_t *text, const char *line) {
    text_add_escaped(text, line, ESCAPE_TERMINAL);
    text_add(text, "\n");
}
