#include "report/report_claims.h"

#include <string.h>

#include "report/account.h"
#include "suite/describe.h"
#include "suite/recheck.h"

/* A longer value cannot break over lines; the certificate has all of it. */
enum { VALUE_BYTES = 70 };

static const char *shortened(const char *value, arena_t *arena) {
    return strlen(value) <= VALUE_BYTES ? value
                                        : arena_printf(arena, "%.*s...", VALUE_BYTES, value);
}

const char *counterexample_in_words(const json_t *counterexample, arena_t *arena) {
    const char *point = point_in_words(counterexample, arena);
    return arena_printf(arena, "Fails%s%s: the left side is %s, the right side %s.",
                        *point ? " at " : "", point,
                        shortened(field_text(counterexample, "left"), arena),
                        shortened(field_text(counterexample, "right"), arena));
}

static void open_formula(document_t *document) {
    document_markup(document, "\\begin{formula}$\\displaystyle ", "<div class=\"formula\">");
}

static void close_formula(document_t *document) {
    document_markup(document, "$\\end{formula}\n", "</div>\n");
}

static void add_definition(document_t *document, const definition_t *definition) {
    open_formula(document);
    typeset_definition(&document->text, definition, document->markup);
    close_formula(document);
}

static bool is_set_earlier(const definition_t *definition, const claim_t *claim,
                           const program_t *program) {
    for (int i = 0; i < claim->index; i++)
        for (int k = 0; k < program->claims[i]->defined_count; k++)
            if (program->claims[i]->defined[k] == definition)
                return true;
    return false;
}

static void add_statement(document_t *document, const json_t *record, const program_t *program,
                          arena_t *arena) {
    const claim_t *claim = program ? program_claim(program, field_text(record, "id")) : NULL;
    if (claim && claim->kind == CLAIM_FORMULA) {
        open_formula(document);
        typeset_expr(&document->text, statement_to_typeset(claim, arena), document->markup);
        close_formula(document);
    }
    for (int i = 0; claim && i < claim->defined_count; i++) {
        document_markup(document, i ? "\\pagebreak[0]" : "", "");
        if (i == 0 || !is_set_earlier(claim->defined[i], claim, program))
            add_definition(document, claim->defined[i]);
    }
    document_markup(document, "\\begin{details}", "<div class=\"details\">");
    if (claim && claim->kind == CLAIM_FORMULA && claim->variable_count > 0) {
        document_open_paragraph(document);
        document_markup(document, "For $", "For ");
        typeset_domain(&document->text, claim, document->markup);
        document_markup(document, "$.", ".");
        document_close_paragraph(document);
    } else if (!claim && *field_text(record, "statement")) {
        /* A checker that it uses left no claims to parse it with. */
        document_paragraph(document, field_text(record, "statement"));
        document_paragraph(document, field_text(record, "domain"));
    }
}

static void add_sentence(document_t *document, const char *opening, const char *words) {
    if (!*words)
        return;
    document_open_paragraph(document);
    document_text(document, opening);
    document_text(document, words);
    document_text(document, words[strlen(words) - 1] == '.' ? "" : ".");
    document_close_paragraph(document);
}

static void add_names(document_t *document, const char *opening, const json_t *names,
                      void (*add_name)(document_t *, const char *)) {
    if (json_array_size(names) == 0)
        return;
    document_open_paragraph(document);
    FOR_EACH (name, names) {
        document_text(document, name_index ? ", " : opening);
        add_name(document, item_text(name));
    }
    document_text(document, ".");
    document_close_paragraph(document);
}

static void add_evidence(document_t *document, const json_t *evidence, arena_t *arena) {
    long cases = field_integer(evidence, "cases");
    add_sentence(document,
                 arena_printf(arena, "Evaluated on %s case%s: ", count_in_words(cases, arena),
                              cases == 1 ? "" : "s"),
                 field_text(evidence, "description"));
    FOR_EACH (note, json_object_get(evidence, "notes"))
        add_sentence(document, "Note: ", item_text(note));
}

static void add_findings(document_t *document, const json_t *claim, arena_t *arena) {
    const json_t *counterexample = json_object_get(claim, "counterexample");
    const json_t *proof = json_object_get(claim, "proof");
    if (counterexample)
        document_paragraph(document, counterexample_in_words(counterexample, arena));
    if (*field_text(claim, "corrected")) {
        json_t *corrected = json_pack("[O]", json_object_get(claim, "corrected"));
        add_names(document, "Corrected as ", corrected, document_link);
        json_decref(corrected);
    }
    if (field_true(proof, "proved"))
        add_sentence(document, "Method of proof: ", field_text(proof, "method"));
    add_sentence(document, "Not proved: ", field_text(claim, "reason"));
    if (!field_true(claim, "reached"))
        add_sentence(document, "It should be: ", field_text(claim, "declared"));
    FOR_EACH (evidence, json_object_get(claim, "evidence"))
        add_evidence(document, evidence, arena);
    add_names(document, field_is(claim, "kind", "group") ? "Consists of " : "Rests on ",
              json_object_get(claim, "depends"), document_link);
    add_names(document, "Assumes ", json_object_get(claim, "assumes"), document_link);
}

static void add_claim(document_t *document, const json_t *claim, const program_t *program,
                      arena_t *arena) {
    status_t status = field_status(claim, "status");
    const char *number = field_text(claim, "number"), *title = field_text(claim, "title");
    document_markup(document, "\\medskip\\pagebreak[1]\n", "<div class=\"claim\"><p>");
    const char *gap = !*number ? "" : number[strlen(number) - 1] == ')' ? " " : ". ";
    document_strong(document, arena_printf(arena, "%s%s%s", number, gap, title));
    document_markup(document, *number || *title ? "\\\\*\n" : "", *number || *title ? "<br>" : "");
    document_anchor(document, field_text(claim, "id"));
    document_markup(document, "\\quad", "&emsp;");
    document_status(document, status_name(status), status);
    document_close_paragraph(document);
    add_statement(document, claim, program, arena);
    add_sentence(document, "", field_text(claim, "words"));
    add_names(document, "Defines ", json_object_get(claim, "defines"), document_code);
    add_sentence(document, "Note: ", field_text(claim, "note"));
    add_findings(document, claim, arena);
    document_markup(document, "\\end{details}\n", "</div></div>\n");
}

static void add_definitions(document_t *document, json_t *shown, const json_t *certificate,
                            const program_t *program) {
    bool first = true;
    FOR_EACH (record, json_object_get(certificate, "definitions")) {
        const definition_t *definition =
            program ? program_definition(program, field_text(record, "name")) : NULL;
        if (!definition || json_object_get(shown, field_text(record, "text")))
            continue;
        json_object_set_new(shown, field_text(record, "text"), json_true());
        if (first)
            document_paragraph(
                document, "Definitions that are first used here, and have no entry of their own:");
        first = false;
        add_definition(document, definition);
        document_markup(document, "\\pagebreak[0]", "");
    }
}

json_t *report_labelled_definitions(const json_t *certificates) {
    json_t *labelled = json_object();
    FOR_EACH (certificate, certificates)
        FOR_EACH (claim, json_object_get(certificate, "claims"))
            FOR_EACH (record, json_object_get(certificate, "definitions"))
                if (list_has_text(json_object_get(claim, "defines"), field_text(record, "name")))
                    json_object_set_new(labelled, field_text(record, "text"), json_true());
    return labelled;
}

void report_claims(document_t *document, json_t *shown, const json_t *certificate,
                   const overview_t *overview) {
    fault_t unparsed;
    program_t *program = certificate_program(certificate, overview->certificates, &unparsed);
    add_sentence(document, "The checker did not finish: ", field_text(certificate, "error"));
    add_definitions(document, shown, certificate, program);
    FOR_EACH (claim, json_object_get(certificate, "claims"))
        add_claim(document, claim, program, overview->arena);
    if (program)
        program_free(program);
}
