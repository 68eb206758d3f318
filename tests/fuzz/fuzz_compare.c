/* Any bytes as a paper to compare with the suite of tests/fixtures/compared. What follows a form
 * feed is read as further declarations. Each outcome has its details, and the JSON can be read
 * back. */
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/json.h"
#include "compare/outcome/comparison_text.h"
#include "compare/symbols/declarations.h"

#define FOLDER "tests/fixtures/compared"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static lexicon_t *small_lexicon(arena_t *arena) {
    static const program_t *program;
    fault_t fault;
    if (!program)
        program = program_load(FOLDER "/small.claims", &fault);
    if (!program)
        abort();
    program_list_t programs = {0};
    LIST_ADD(programs, program, arena);
    lexicon_t *lexicon = lexicon_new(&programs, arena);
    if (!declarations_read(lexicon, FOLDER, MISSING_IS_FAULT, &fault))
        abort();
    return lexicon;
}

static void check(const comparison_t *comparison, arena_t *arena) {
    FOR_EACH (display, comparison->labelled) {
        if (!*display_outcome_detail(&display, arena))
            abort();
        if (display.outcome == DISPLAY_DIFFERS &&
            !(display.ours && display.parting.paper && display.parting.ours))
            abort();
    }
    FOR_EACH (display, comparison->unlabelled)
        if (display.outcome == DISPLAY_DIFFERS)
            abort();
    text_t text = {0};
    comparison_print(&text, comparison, arena);
    if (strchr(text_finish(&text, arena), '\033'))
        abort();
    comparison_print_json(&text, comparison, arena);
    if (!json_keep(json_loads(text_finish(&text, arena), 0, NULL), arena))
        abort();
}

static bool compare_text(char *text, fault_t *fault, arena_t *arena) {
    lexicon_t *lexicon = small_lexicon(arena);
    char *declarations = strchr(text, '\f');
    if (declarations) {
        *declarations = '\0';
        if (!declarations_parse(lexicon, declarations + 1, "input", MISSING_IS_FAULT, fault))
            return false;
    }
    /* The folder does not exist, so that \input reads nothing. */
    const paper_source_t *paper = paper_source_parse(text, "no-such-folder/input", fault, arena);
    if (paper)
        check(compare_paper(paper, lexicon, arena), arena);
    return paper != NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    arena_t *arena = arena_new();
    fault_t fault = {0};
    char *text = text_decode_typed(data, size, "input", &fault, arena);
    if (!(text && compare_text(text, &fault, arena)) && !*fault.message)
        abort();
    arena_free(arena);
    return 0;
}
