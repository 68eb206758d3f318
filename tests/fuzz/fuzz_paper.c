/* Any bytes as a paper's source: a refusal has a message, and each display has its text and line.
 */
#include <stdint.h>
#include <stdlib.h>

#include "base/file.h"
#include "report/paper_source.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check(const paper_source_t *paper) {
    FOR_EACH (label, paper->labels)
        if (label.where.line < 1 || label.macro_count > paper->macros.count ||
            (label.kind == LABEL_DISPLAY) != (label.source && label.math))
            abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char PATH[] = "no-such-folder/input"; /* so that \input reads nothing */
    arena_t *arena = arena_new();
    fault_t fault = {0};
    const char *text = text_decode_typed(data, size, PATH, &fault, arena);
    const paper_source_t *paper = text ? paper_source_parse(text, PATH, &fault, arena) : NULL;
    if (paper)
        check(paper);
    else if (!*fault.message)
        abort();
    arena_free(arena);
    return 0;
}
