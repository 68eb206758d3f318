#include "compare/outcome/labelled_rows.h"

#include "base/limits.h"
#include "compare/symbols/without_layout.h"

typedef struct {
    errand_t *errand;
    const paper_label_t *display;
    tex_phrase_t phrase;
    bool is_indented;
} row_draft_t;

static void strip_row(void *context) {
    row_draft_t *row = context;
    if (row->display->formula.failure)
        errand_refuse(row->errand, "its macros could not be expanded: %s",
                      row->display->formula.failure);
    row->phrase = without_layout(row->display->formula.tokens, row->errand);
    row->is_indented = phrase_has_at(row->phrase, 0, "\\quad");
    while (phrase_has_at(row->phrase, 0, "\\quad"))
        row->phrase = phrase_from(row->phrase, 1);
}

/* The display of the label so many places away; empty if that is none, or cannot be read. */
static row_draft_t neighbour_row(const paper_source_t *paper, const paper_label_t *display,
                                 int offset, errand_t *errand) {
    const long place = display->name ? display - paper->labels.items + offset : -1;
    if (place < 0 || place >= paper->labels.count ||
        paper->labels.items[place].kind != LABEL_DISPLAY)
        return (row_draft_t){0};
    row_draft_t row = {errand, .display = &paper->labels.items[place]};
    errand_try(errand, strip_row, &row);
    return row;
}

/* Whether the second row goes on with the last member of the first. */
static bool runs_on(const row_draft_t *first, const row_draft_t *second) {
    const tex_phrase_t next = second->phrase;
    int last = first->phrase.count - 1;
    while (phrase_has_at(first->phrase, last, "\\quad"))
        last--;
    if (phrase_has_at(first->phrase, last, RELATIONS " + - \\cdot /") ||
        phrase_has_at(next, 0, "+ \\cdot /"))
        return true;
    return (second->is_indented || phrase_has_at(next, 0, "-")) && !phrase_has(next, RELATIONS);
}

static tex_phrase_t joined_rows(tex_phrase_t first, tex_phrase_t second, errand_t *errand) {
    if (first.count + second.count > LIMIT_COMPARE_TOKENS)
        errand_refuse(errand, "its chain has more than %d tokens", LIMIT_COMPARE_TOKENS);
    const char **tokens = ARENA_NEW(const char *, first.count + second.count, errand->arena);
    for (int i = 0; i < first.count; i++)
        tokens[i] = first.items[i];
    for (int i = 0; i < second.count; i++)
        tokens[first.count + i] = second.items[i];
    return (tex_phrase_t){tokens, first.count + second.count};
}

printed_statements_t read_labelled_rows(display_reader_t *reader, const paper_source_t *paper,
                                        const paper_label_t *display) {
    errand_t *errand = reader->errand;
    row_draft_t own = {errand, .display = display};
    strip_row(&own);
    const row_draft_t previous = neighbour_row(paper, display, -1, errand);
    const row_draft_t next = neighbour_row(paper, display, 1, errand);
    if (next.phrase.count > 0 && runs_on(&own, &next))
        errand_refuse(errand, "it goes on under the next label");
    if (previous.phrase.count > 0 && runs_on(&previous, &own))
        errand_refuse(errand, "it goes on from the label before");
    if (!phrase_has_at(own.phrase, 0, RELATIONS))
        return read_display(reader, own.phrase);
    tex_phrase_t before = {0};
    for (int offset = -1; before.count == 0 || phrase_has_at(before, 0, RELATIONS); offset--) {
        const tex_phrase_t row = neighbour_row(paper, display, offset, errand).phrase;
        if (row.count == 0)
            errand_refuse(errand, "it opens with a relation, and no labelled row precedes it");
        before = joined_rows(row, before, errand);
    }
    const printed_statements_t earlier = read_display(reader, before);
    if (earlier.count != 1 || earlier.items->condition)
        errand_refuse(errand, "it goes on with a display that is more than one chain");
    const printed_statements_t all = read_display(reader, joined_rows(before, own.phrase, errand));
    all.items->given = earlier.items->members.count;
    return all;
}
