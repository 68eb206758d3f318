/* Any bytes are refused with a place, or else print as text that reads back the same. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "export/coq/statements.h"
#include "export/gp/gp_formula.h"
#include "print/plain.h"
#include "print/shorthand.h"
#include "print/shown_formula.h"
#include "report/proof_steps.h"

static void require(bool condition, const char *detail) {
    if (!condition) {
        (void)fprintf(stderr, "%s\n", detail);
        abort();
    }
}

static void print_in_other_forms(const program_t *program) {
    text_t text = {0};
    arena_t *arena = arena_new();
    for (int i = 0; i < program->definition_count; i++) {
        typeset_definition(&text, program->definitions[i], MARKUP_LATEX);
        gp_definition(&text, program->definitions[i]);
    }
    for (int i = 0; i < program->claim_count; i++) {
        const claim_t *claim = program->claims[i];
        typeset_domain(&text, claim, MARKUP_MATHML);
        shorthand_prose(&text, or_empty(claim->title), MARKUP_MATHML);
        if (claim->statement) {
            typeset_expr(&text, display_claim(claim, program, arena).statement, MARKUP_MATHML);
            steps_of(claim, &(proof_record_t){0}, arena);
        }
        if (claim->plan.using)
            typeset_expr(&text, claim->plan.using, MARKUP_LATEX);
    }
    coq_write_statements(
        &text, &(claims_t){(const claim_t **)program->claims, program->claim_count}, arena);
    text_clear(&text);
    arena_free(arena);
}

static void check_round_trip(const program_t *program) {
    text_t first = {0}, second = {0};
    fault_t fault;
    print_program(&first, program);
    program_t *again = program_parse(text_string(&first), "printed", &fault);
    require(again, fault.message);
    print_program(&second, again);
    require(strcmp(text_string(&first), text_string(&second)) == 0, text_string(&first));
    program_free(again);
    text_clear(&first);
    text_clear(&second);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    arena_t *arena = arena_new();
    fault_t fault;
    const char *text = text_decode(bytes, size, "input", &fault, arena);
    program_t *program = text ? program_parse(text, "input", &fault) : NULL;
    require(program || strncmp(fault.message, "input:", strlen("input:")) == 0, fault.message);
    if (program) {
        check_round_trip(program);
        print_in_other_forms(program);
    }
    program_free(program);
    arena_free(arena);
    return 0;
}
