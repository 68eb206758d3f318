#include "report/report_claims.h"

#include <string.h>

#include "certificate/assemble.h"
#include "certificate/describe.h"
#include "report/account.h"

/* A longer value cannot break over lines; the certificate has all of it. */
enum { VALUE_BYTES = 70 };

static const char *shortened(const char *value, arena_t *arena) {
    return strlen(value) <= VALUE_BYTES ? value
                                        : arena_printf(arena, "%.*s...", VALUE_BYTES, value);
}

const char *counterexample_in_words(const counterexample_t *counterexample, arena_t *arena) {
    const char *point = point_in_words(counterexample, arena);
    return arena_printf(arena, "Fails%s%s: the left side is %s, the right side %s.",
                        *point ? " at " : "", point, shortened(counterexample->left, arena),
                        shortened(counterexample->right, arena));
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

static void add_statement(document_t *document, const record_t *record, const program_t *program,
                          arena_t *arena) {
    const claim_t *claim = program ? program_claim(program, record->id) : NULL;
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
    } else if (!claim && record->kind == CLAIM_FORMULA) {
        /* A checker that it uses left no claims to parse it with. */
        document_paragraph(document, record->statement);
        document_paragraph(document, record->domain);
    }
}

static void add_sentence(document_t *document, const char *opening, const char *words) {
    if (!words || !*words)
        return;
    document_open_paragraph(document);
    document_text(document, opening);
    document_text(document, words);
    document_text(document, words[strlen(words) - 1] == '.' ? "" : ".");
    document_close_paragraph(document);
}

static void add_names(document_t *document, const char *opening, const names_t *names,
                      void (*add_name)(document_t *, const char *)) {
    if (names->count == 0)
        return;
    document_open_paragraph(document);
    FOR_EACH (name, *names) {
        document_text(document, name_index ? ", " : opening);
        add_name(document, name);
    }
    document_text(document, ".");
    document_close_paragraph(document);
}

static void add_dependencies(document_t *document, const record_t *claim, arena_t *arena) {
    names_t declared = {0};
    FOR_EACH (id, claim->depends)
        if (!names_contain(&claim->parts, id) && !names_contain(&claim->cites, id))
            names_add(&declared, id, arena);
    add_names(document, "Consists of ", &claim->parts, document_link);
    add_names(document, "Cites ", &claim->cites, document_link);
    add_names(document, "Is declared to rest on ", &declared, document_link);
    add_names(document, "Assumes ", &claim->standing.assumes, document_link);
}

static void add_findings(document_t *document, const record_t *claim, arena_t *arena) {
    if (claim->counterexample)
        document_paragraph(document, counterexample_in_words(claim->counterexample, arena));
    if (claim->corrected)
        add_names(document, "Corrected as ", &(names_t){(const char *[]){claim->corrected}, 1},
                  document_link);
    if (claim->proof && claim->proof->proved)
        add_sentence(document, "Method of proof: ", claim->proof->method);
    add_sentence(document, "Not proved: ", claim->standing.reason);
    if (!claim->standing.reached)
        add_sentence(document, "It should be: ", status_name(claim->declared));
    FOR_EACH (evidence, claim->evidence) {
        add_sentence(
            document,
            arena_printf(arena, "Checked on %s: ", counted(evidence->cases, "case", arena)),
            evidence->description);
        FOR_EACH (note, evidence->notes)
            add_sentence(document, "Note: ", note);
    }
}

static void add_claim(document_t *document, const record_t *claim, const program_t *program,
                      const overview_t *overview) {
    arena_t *arena = overview->arena;
    const char *number = or_empty(claim->number), *title = or_empty(claim->title);
    document_markup(document, "\\medskip\\pagebreak[1]\n", "<div class=\"claim\"><p>");
    const char *gap = !*number ? "" : number[strlen(number) - 1] == ')' ? " " : ". ";
    document_strong(document, arena_printf(arena, "%s%s%s", number, gap, title));
    document_markup(document, *number || *title ? "\\\\*\n" : "", *number || *title ? "<br>" : "");
    document_anchor(document, claim->id);
    document_markup(document, "\\quad", "&emsp;");
    document_status(document, status_name(claim->standing.status), claim->standing.status);
    if (names_contain(&overview->accepted, claim->id))
        document_text(document, ", accepted by Coq");
    document_close_paragraph(document);
    add_statement(document, claim, program, arena);
    add_sentence(document, "", claim->words);
    add_names(document, "Defines ", &claim->defines, document_code);
    add_sentence(document, "Note: ", claim->note);
    add_findings(document, claim, arena);
    add_dependencies(document, claim, arena);
    document_markup(document, "\\end{details}\n", "</div></div>\n");
}

static void add_definitions(document_t *document, map_t *shown, const certificate_t *certificate,
                            const program_t *program) {
    bool first = true;
    FOR_EACH (record, certificate->definitions) {
        const definition_t *definition = program ? program_definition(program, record->name) : NULL;
        if (!definition || !map_mark(shown, record->text))
            continue;
        if (first)
            document_paragraph(
                document, "Definitions that are first used here, and have no entry of their own:");
        first = false;
        add_definition(document, definition);
        document_markup(document, "\\pagebreak[0]", "");
    }
}

map_t *report_labelled_definitions(const overview_t *overview) {
    map_t *labelled = map_new(overview->arena);
    FOR_EACH (certificate, overview->certificates)
        FOR_EACH (claim, certificate->claims)
            FOR_EACH (definition, certificate->definitions)
                if (names_contain(&claim->defines, definition->name))
                    map_mark(labelled, definition->text);
    return labelled;
}

void report_claims(document_t *document, map_t *shown, const certificate_t *certificate,
                   const overview_t *overview) {
    fault_t unparsed;
    const program_t *program =
        certificate_program(certificate, &overview->certificates, &unparsed, overview->arena);
    add_sentence(document, "The checker did not finish: ", certificate->error);
    add_definitions(document, shown, certificate, program);
    FOR_EACH (claim, certificate->claims)
        add_claim(document, claim, program, overview);
}
