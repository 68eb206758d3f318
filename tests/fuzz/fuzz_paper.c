/* Any bytes as a paper's source: a refusal has a message, each display has its text and line, and
 * TeX would read in what we write for it only commands of the vocabulary. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "paper/paper_source.h"
#include "paper/tex_tokens.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_formula(tex_formula_t formula, const paper_source_t *paper, arena_t *arena) {
    tex_written_t written = tex_vocabulary_write(paper->vocabulary, formula.tokens, arena);
    if (written.failure)
        return;
    if (strstr(written.math, "^^") || strchr(written.math, '\n'))
        abort();
    names_t tokens = tex_split(written.math, false, arena);
    FOR_EACH (token, tokens)
        if (tex_is_command(token) && !tex_vocabulary_signature(paper->vocabulary, token) &&
            !tex_is(token, "\\end") && strstr(token, "\\padecertalias") != token)
            abort();
}

static void check(const paper_source_t *paper, arena_t *arena) {
    FOR_EACH (label, paper->labels) {
        if (label.where.line < 1 || (label.kind == LABEL_DISPLAY) != (label.source != NULL))
            abort();
        check_formula(label.formula, paper, arena);
    }
    FOR_EACH (declaration, paper->declarations)
        if (strpbrk(or_empty(tex_vocabulary_write_declaration(declaration, arena)), "^/%"))
            abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char PATH[] = "no-such-folder/input"; /* so that \input reads nothing */
    arena_t *arena = arena_new();
    fault_t fault = {0};
    const char *text = text_decode_typed(data, size, PATH, &fault, arena);
    const paper_source_t *paper = text ? paper_source_parse(text, PATH, &fault, arena) : NULL;
    if (paper)
        check(paper, arena);
    else if (!*fault.message)
        abort();
    arena_free(arena);
    return 0;
}
