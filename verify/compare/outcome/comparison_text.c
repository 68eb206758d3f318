#include "compare/outcome/comparison_text.h"

#include <string.h>

#include "base/json.h"
#include "results/account.h"

enum { COMPARISON_FORMAT = 1 };

const char *display_outcome_word(display_outcome_t outcome) {
    static const char *const WORDS[DISPLAY_OUTCOME_COUNT] = {[DISPLAY_DIFFERS] = "differs",
                                                             [DISPLAY_NOT_COMPARED] =
                                                                 "not compared",
                                                             [DISPLAY_SAME] = "same"};
    return WORDS[outcome];
}

static const char *counterparts_in_words(const compared_display_t *display, arena_t *arena) {
    names_t names = {0};
    FOR_EACH (name, display->definitions)
        names_add(&names, arena_printf(arena, "def %s", name), arena);
    FOR_EACH (id, display->claims)
        names_add(&names, arena_printf(arena, "claim %s", id), arena);
    return names_join(&names, arena);
}

const char *display_outcome_detail(const compared_display_t *display, arena_t *arena) {
    if (display->outcome == DISPLAY_NOT_COMPARED)
        return display->reason;
    if (display->outcome == DISPLAY_SAME)
        return counterparts_in_words(display, arena);
    return arena_printf(arena, "the paper has %s where %s has %s", display->parting.paper,
                        counterparts_in_words(display, arena), display->parting.ours);
}

const char *comparison_counts(const comparison_t *comparison, arena_t *arena) {
    const int same = comparison->counts[DISPLAY_SAME], differ = comparison->counts[DISPLAY_DIFFERS];
    const int others = comparison->counts[DISPLAY_NOT_COMPARED];
    return arena_printf(arena, "Of %s, %d %s the same as ours, %d %s and %d %s not compared.",
                        counted(comparison->labelled.count, "labelled display", arena), same,
                        same == 1 ? "is" : "are", differ, differ == 1 ? "differs" : "differ",
                        others, others == 1 ? "was" : "were");
}

/* The display as it was typed, on one line. A comment has left only its sign behind. */
static const char *source_on_one_line(const compared_display_t *display, arena_t *arena) {
    static const char BLANKS[] = " \t\n";
    text_t text = {0};
    const char *rest = display->source->source;
    for (rest += strspn(rest, BLANKS); *rest; rest += strspn(rest, BLANKS)) {
        const size_t length = strcspn(rest, BLANKS);
        const bool ends_in_comment =
            rest[length - 1] == '%' && (length == 1 || rest[length - 2] != '\\');
        text_printf(&text, "%s%.*s", text.length > 0 ? " " : "", (int)(length - ends_in_comment),
                    rest);
        rest += length;
    }
    return text_finish(&text, arena);
}

static void add_safe_line(text_t *text, const char *opening, const char *line) {
    text_add(text, opening);
    text_add_escaped(text, line, ESCAPE_TERMINAL);
    text_add(text, "\n");
}

static void print_display(text_t *text, const compared_display_t *display, arena_t *arena) {
    const paper_label_t *source = display->source;
    add_safe_line(text, "",
                  arena_printf(arena, "%s:%d: %s: %s: %s", source->where.file, source->where.line,
                               source->name ? source->name : "(no label)",
                               display_outcome_word(display->outcome),
                               display_outcome_detail(display, arena)));
    if (display->outcome == DISPLAY_DIFFERS) {
        add_safe_line(text, "  paper: ", source_on_one_line(display, arena));
        add_safe_line(text, "  ours:  ", display->ours);
    }
}

/* What needs a reader comes last, since the end of the output is what a terminal shows. */
void comparison_print(text_t *text, const comparison_t *comparison, arena_t *arena) {
    if (comparison->declarations.count > 0)
        text_add(text, "These declarations are trusted:\n");
    FOR_EACH (declaration, comparison->declarations)
        add_safe_line(text, "  ", declaration);
    if (comparison->declarations.count > 0)
        text_add(text, "\n");
    FOR_EACH (display, comparison->unlabelled)
        if (display.outcome == DISPLAY_SAME)
            print_display(text, &display, arena);
    for (int outcome = DISPLAY_OUTCOME_COUNT - 1; outcome >= 0; outcome--)
        FOR_EACH (display, comparison->labelled)
            if ((int)display.outcome == outcome)
                print_display(text, &display, arena);
    text_printf(text, "\n%s\n", comparison_counts(comparison, arena));
    if (comparison->unlabelled.count > 0)
        text_printf(text, "Of %s with no label, a claim or def fits %d.\n",
                    counted(comparison->unlabelled.count, "display", arena),
                    comparison->unlabelled_same);
    text_printf(text, "%s\nSHA-256 of the source: %s\n", PROSE_IS_NOT_COMPARED,
                comparison->paper->digest);
}

static json_t *json_of_display(const compared_display_t *display, arena_t *arena) {
    json_t *object = json_object();
    json_put(object, "label", json_of_text(display->source->name));
    json_put(object, "file", json_of_text(display->source->where.file));
    json_put(object, "line", json_integer(display->source->where.line));
    json_put(object, "outcome", json_string(display_outcome_word(display->outcome)));
    json_put(object, "reason", json_of_text(display->reason));
    if (display->outcome != DISPLAY_NOT_COMPARED) {
        json_put(object, "claims", json_of_names(&display->claims));
        json_put(object, "defs", json_of_names(&display->definitions));
    }
    if (display->outcome == DISPLAY_DIFFERS) {
        json_t *place = json_object();
        json_put(place, "paper", json_of_text(display->parting.paper));
        json_put(place, "ours", json_of_text(display->parting.ours));
        json_put(object, "paper", json_of_text(source_on_one_line(display, arena)));
        json_put(object, "ours", json_of_text(display->ours));
        json_put(object, "first_difference", place);
    }
    return object;
}

static json_t *json_of_displays(const compared_displays_t *displays, arena_t *arena) {
    json_t *array = json_array();
    FOR_EACH (display, *displays)
        json_array_append_new(array, json_of_display(&display, arena));
    return array;
}

void comparison_print_json(text_t *text, const comparison_t *comparison, arena_t *arena) {
    json_t *object = json_keep(json_object(), arena);
    json_put(object, "format", json_integer(COMPARISON_FORMAT));
    json_put(object, "sha256", json_string(comparison->paper->digest));
    json_put(object, "note", json_string(PROSE_IS_NOT_COMPARED));
    json_put(object, "declarations", json_of_names(&comparison->declarations));
    json_put(object, "displays", json_of_displays(&comparison->labelled, arena));
    json_put(object, "unlabelled", json_of_displays(&comparison->unlabelled, arena));
    json_print(text, object);
}
