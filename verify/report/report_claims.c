#include "report/report_claims.h"

#include <string.h>

#include "report/report_proof.h"
#include "results/account.h"
#include "results/errata.h"
#include "results/statement.h"
#include "results/testing.h"

/* Adds a paragraph that ends with a full stop, or nothing if `words` is NULL or empty. */
static void add_remark(document_t *document, const char *opening, const char *words,
                       void (*add_words)(document_t *, const char *)) {
    if (!words || !*words)
        return;
    document_open_paragraph(document);
    document_text(document, opening);
    add_words(document, words);
    if (words[strlen(words) - 1] != '.')
        document_text(document, ".");
    document_close_paragraph(document);
}

static void add_links(document_t *document, const char *opening, const names_t *ids) {
    if (ids->count == 0)
        return;
    document_open_paragraph(document);
    FOR_EACH (id, *ids) {
        document_text(document, id_index ? ", " : opening);
        document_link(document, id);
    }
    document_text(document, ".");
    document_close_paragraph(document);
}

/* The citations of a proved claim are left out, since its proof shows them. */
static void add_dependencies(document_t *document, const record_t *claim, arena_t *arena) {
    names_t declared = {0};
    FOR_EACH (id, claim->depends)
        if (!names_contain(&claim->parts, id) && !names_contain(&claim->cites, id))
            names_add(&declared, id, arena);
    add_links(document, "Consists of ", &claim->parts);
    if (!claim->proof || !claim->proof->proved)
        add_links(document, "Cites ", &claim->cites);
    add_links(document, "Is declared to rest on ", &declared);
    add_links(document, "Assumes ", &claim->standing.assumes);
}

static const char *evidence_in_words(const evidence_t *evidence, arena_t *arena) {
    if (evidence->kind == EVIDENCE_SWEEP) {
        const standing_t swept = {
            .cases = evidence->cases, .implied = evidence->implied, .swept = evidence->swept};
        return test_in_words(&swept, arena);
    }
    if (evidence->kind == EVIDENCE_SYMBOLIC)
        return arena_printf(arena, "%s as rational functions",
                            counted(evidence->cases, "case", arena));
    return counted(evidence->cases, "sample", arena);
}

/* Where they are all the evidence, or a check in C made them, the cases are described. */
static void add_evidence(document_t *document, const record_t *claim, arena_t *arena) {
    names_t tests = {0};
    FOR_EACH (evidence, claim->evidence) {
        const char *cases = counted(evidence->cases, "case", arena);
        if (evidence->kind == EVIDENCE_CHECK || claim->standing.status == STATUS_CHECKED)
            add_remark(document, arena_printf(arena, "Checked on %s: ", cases),
                       evidence->description, document_text);
        else
            names_add(&tests, evidence_in_words(evidence, arena), arena);
        FOR_EACH (note, evidence->notes)
            add_remark(document, "Note: ", note, document_text);
    }
    add_remark(document, "Tested on ", list_in_words(&tests, arena), document_prose);
}

static void add_findings(document_t *document, const record_t *claim, const overview_t *overview) {
    if (claim->counterexample) {
        document_open_paragraph(document);
        document_text(document, "False ");
        errata_add_counterexample(document, errata_plainest_counterexample(claim, overview),
                                  overview->arena);
        document_text(document, ".");
        document_close_paragraph(document);
    }
    if (claim->corrected)
        add_links(document, "Corrected as ", &(names_t){(const char *[]){claim->corrected}, 1});
    report_proof(document, claim, overview);
    const bool is_proved = claim->standing.status == STATUS_PROVED;
    add_remark(document, is_proved ? "Unexpected: " : "Not proved: ", claim->standing.reason,
               document_text);
    if (!claim->standing.reached)
        add_remark(document, "It should be: ", status_name(claim->declared), document_text);
    add_evidence(document, claim, overview->arena);
}

/* The parts of a group have their own entries, so only a short named result repeats them. */
static bool entry_shows_statement(const record_t *claim, const overview_t *overview) {
    enum { MOST_PARTS = 4 };
    if (claim->kind != CLAIM_GROUP)
        return true;
    return is_named_result(claim, &overview->graph) &&
           statement_leaves(claim, overview).count <= MOST_PARTS;
}

static void add_claim(document_t *document, const record_t *claim, const overview_t *overview) {
    document_markup(document, "\\medskip\\pagebreak[1]\n", "<div class=\"claim\"><p>");
    document_claim_heading(document, claim->number, claim->title);
    if (*or_empty(claim->number) || *or_empty(claim->title))
        document_markup(document, "\\\\*\n", "<br>");
    document_anchor(document, claim->id);
    document_markup(document, "\\quad", "&emsp;");
    document_status(document, status_name(claim->standing.status), claim->standing.status);
    if (names_contain(&overview->accepted, claim->id))
        document_text(document, ", accepted by Coq");
    if (names_contain(&overview->refuted_in_coq, claim->id))
        document_text(document, ", refuted in Coq too");
    document_close_paragraph(document);
    if (entry_shows_statement(claim, overview))
        statement_add(document, claim, overview);
    document_markup(document, "\\begin{details}", "<div class=\"details\">");
    add_remark(document, "Note: ", claim->note, document_prose);
    add_findings(document, claim, overview);
    add_dependencies(document, claim, overview->arena);
    document_markup(document, "\\end{details}\n", "</div></div>\n");
}

void report_claims(document_t *document, const certificate_t *certificate,
                   const overview_t *overview) {
    add_remark(document, "The checker did not finish: ", certificate->error, document_text);
    const records_t ordered = claims_in_order_of_paper(&certificate->claims, &overview->graph);
    FOR_EACH (claim, ordered)
        add_claim(document, claim, overview);
}

/* "mu(s, i, j)", or the bare name if it has no parameters. */
static const char *signature_of(const definition_t *definition, arena_t *arena) {
    if (definition->parameter_count == 0)
        return definition->name;
    names_t parameters = {0};
    for (int i = 0; i < definition->parameter_count; i++)
        names_add(&parameters, definition->parameters[i]->name, arena);
    return arena_printf(arena, "%s(%s)", definition->name, names_join(&parameters, arena));
}

static void add_symbol(document_t *document, const definition_t *definition,
                       const program_t *program, const overview_t *overview) {
    document_markup(
        document, "\\pagebreak[0]\\smallskip",
        arena_printf(overview->arena, "<div class=\"claim\" id=\"def-%s\">", definition->name));
    statement_add_definition(document, definition, program, overview->arena);
    document_markup(document, "\\begin{details}", "<p class=\"details\">");
    document_code(document, signature_of(definition, overview->arena));
    FOR_EACH (claim, overview->graph.records)
        if (names_contain(&claim->defines, definition->name)) {
            document_text(document,
                          arena_printf(overview->arena, "; %s ", or_empty(claim->number)));
            document_link(document, claim->id);
        }
    document_markup(document, "\\end{details}\n", "</p></div>\n");
}

void report_notation(document_t *document, const overview_t *overview) {
    map_t *shown = map_new(overview->arena);
    const certificates_t ordered =
        checkers_in_order_of_paper(&overview->certificates, overview->arena);
    FOR_EACH (certificate, ordered) {
        if (certificate->claims.count == 0)
            continue;
        const program_t *program = overview_program(overview, certificate->claims.items[0]);
        if (!program)
            continue;
        FOR_EACH (record, certificate->definitions) {
            const definition_t *definition = program_definition(program, record->name);
            if (definition && !definition->unfolded && map_mark(shown, record->text))
                add_symbol(document, definition, program, overview);
        }
    }
}
