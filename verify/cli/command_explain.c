/* padecert explain: one claim, proved afresh, with all that went into the proof. */
#include <string.h>

#include "base/file.h"
#include "base/parallel.h"
#include "certificate/graph.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "print/plain.h"
#include "report/conditions.h"
#include "report/proof_steps.h"
#include "results/account.h"
#include "suite/run.h"

static const char EXPLAIN_COMMAND[] = "padecert explain";

static const char EXPLAIN_OPENING[] =
    "Usage: padecert explain [OPTION]... ID\n"
    "Prove the claim ID and all that it rests on. Print it as parsed, with its\n"
    "definitions, its side conditions and how each was met, the rules used, and what\n"
    "it depends on. Sweeps and the checks in C are left to 'padecert verify'.\n"
    "ID may be the number of a display or a theorem, if only one claim has it.";
static const char EXPLAIN_CLOSING[] =
    "Exit status: 0 if the claim was found, whatever its status; otherwise 2.";

static void add_heading(text_t *text, const char *heading) {
    text_printf(text, "\n%s:\n", heading);
}

static void print_sentence(text_t *text, const char *opening, const sentence_t *sentence,
                           arena_t *arena) {
    text_t line = {0};
    text_add(&line, opening);
    FOR_EACH (part, *sentence) {
        if (part.formula)
            print_expr(&line, part.formula);
        else if (part.cited)
            text_add(&line, part.cited->id);
        else
            text_add(&line, part.words);
    }
    const char *words = text_finish(&line, arena);
    if (sentence->count > 0)
        text_add_line(text, words);
}

static void print_steps(text_t *text, const claim_t *claim, const proof_record_t *proof,
                        arena_t *arena) {
    const proof_steps_t steps = steps_of(claim, proof, arena);
    add_heading(text, "Steps");
    print_sentence(text, "  ", &steps.opening, arena);
    FOR_EACH (equation, steps.equations)
        print_sentence(text, arena_printf(arena, "  %d. ", equation_index + 1), &equation, arena);
    print_sentence(text, "  ", &steps.closing, arena);
}

static void print_proof(text_t *text, const claim_t *claim, const program_t *program,
                        const proof_record_t *proof, arena_t *arena) {
    add_heading(text, proof->proved ? "Proof" : "Attempted proof");
    text_add_line(text,
                  arena_printf(arena, "  method: %s\n  pieces of the domain: %ld\n  rules: %s",
                               proof->method, proof->pieces,
                               proof->rules.count ? names_join(&proof->rules, arena) : "none"));
    if (proof->found)
        text_add_line(text, arena_printf(arena, "  found: %s", proof->found));
    if (proof->tried)
        text_add_line(text, arena_printf(arena, "  tried: %s", proof->tried));
    if (proof->missing)
        text_add_line(text, arena_printf(arena, "  missing: %s", proof->missing));
    if (proof->proved)
        print_steps(text, claim, proof, arena);
    const conditions_t conditions = conditions_simplified(proof, claim, program, arena);
    if (conditions.count > 0)
        add_heading(text, "Side conditions, each within the ranges of its indices");
    FOR_EACH (condition, conditions) {
        text_t line = {0};
        text_printf(&line, "  %s", condition.text);
        if (*condition.holds)
            text_printf(&line, " %s", condition.holds);
        if (*condition.where)
            text_printf(&line, " where %s", condition.where);
        text_printf(&line, ": %s", condition.how);
        text_add_line(text, text_finish(&line, arena));
    }
}

static bool reaches_computed(const claim_t *claim, map_t *seen) {
    if (!map_mark(seen, claim->id))
        return false;
    for (int i = 0; i < claim->depend_count; i++)
        if (reaches_computed(claim->depends[i], seen))
            return true;
    return claim->kind == CLAIM_COMPUTED;
}

/* Only a checker can run a computed claim, so here nothing that rests on one can be confirmed. */
static const char *status_here(const claim_t *claim, const graph_t *graph) {
    const record_t *record = graph_find(graph, claim->id);
    if (!record->counterexample && reaches_computed(claim, map_new(graph->arena)))
        return "it takes checks in C to decide; see its certificate";
    return status_in_words(record, graph->arena);
}

static void print_related(text_t *text, const claim_t *other, const char *role,
                          const graph_t *graph) {
    text_add_line(
        text, arena_printf(graph->arena, "  %s: %s%s", other->id, status_here(other, graph), role));
}

static void print_explanation(text_t *text, const claim_t *claim, const program_t *program,
                              certificate_t *certificate, arena_t *arena) {
    graph_t graph = graph_of(&(certificates_t){&certificate, 1}, arena);
    const record_t *record = graph_find(&graph, claim->id);
    text_add_line(text,
                  arena_printf(arena, "%s:%d: %s: %s\n\n%s", claim->where.file, claim->where.line,
                               claim->id, status_here(claim, &graph), record->text));
    if (record->definitions.count > 0)
        add_heading(text, "Definitions");
    FOR_EACH (name, record->definitions) {
        text_add_line(text,
                      arena_printf(arena, "  %s", certificate_definition(certificate, name)->text));
    }
    if (record->proof)
        print_proof(text, claim, program, record->proof, arena);
    if (record->evidence.count > 0)
        add_heading(text, "Evaluated");
    FOR_EACH (evidence, record->evidence) {
        text_add_line(text, arena_printf(arena, "  %ld cases: %s", evidence->cases,
                                         or_empty(evidence->description)));
    }
    add_heading(text, "Depends on");
    FOR_EACH (id, record->depends) {
        bool only_declared =
            !names_contain(&record->cites, id) && !names_contain(&record->parts, id);
        print_related(text, claim->depends[id_index], only_declared ? " (only declared)" : "",
                      &graph);
    }
    if (claim->depend_count == 0)
        text_add(text, "  no other claim\n");
    if (claim->corrected) {
        add_heading(text, "Corrected form");
        print_related(text, claim->corrected, "", &graph);
    }
    text_printf(text, "\nSHA-256: %s\n", record->sha256);
}

/* A group or an erratum needs the evaluation of its parts or its correction. */
static void select_claim(run_t *run, const claim_t *claim, map_t *selected, arena_t *arena) {
    if (!claim || !map_mark(selected, claim->id))
        return;
    LIST_ADD(run->claims, claim, arena);
    for (int i = 0; i < claim->part_count; i++)
        select_claim(run, claim->parts[i], selected, arena);
    select_claim(run, claim->corrected, selected, arena);
}

static int explain(const claim_t *claim, const program_t *program, arena_t *arena) {
    run_t run = {.name = "explain", .program = program, .jobs = parallel_cores()};
    map_t *selected = map_new(arena);
    select_claim(&run, claim, selected, arena);
    for (int i = 0; i < claim->depend_count; i++)
        select_claim(&run, claim->depends[i], selected, arena);
    fault_t fault;
    certificate_t *certificate = run_certify(&run, &fault, arena);
    if (!certificate)
        return usage_fault(&fault);
    text_t text = {0};
    print_explanation(&text, claim, program, certificate, arena);
    text_show(&text, stdout);
    return EXIT_PASSED;
}

/* A claim numbered "Lemma 7" or "(7)" is found by that whole text, and by "7" too. */
static bool has_number(const claim_t *claim, const char *number, arena_t *arena) {
    if (!claim->number)
        return false;
    const char *space = strrchr(claim->number, ' ');
    const char *last = space ? space + 1 : claim->number;
    return strcmp(claim->number, number) == 0 || strcmp(last, number) == 0 ||
           strcmp(last, arena_printf(arena, "(%s)", number)) == 0;
}

static int list_numbered(const char *number, const names_t *rows, arena_t *arena) {
    text_t list = {0};
    for (int i = 0; i < rows->count; i++)
        text_printf(&list, "\n  %s", rows->items[i]);
    return usage_error(EXPLAIN_COMMAND,
                       "'%s' is the number of several claims; name one of these:%s", number,
                       text_finish(&list, arena));
}

/* The claims that were passed over in the search for an id. */
typedef struct {
    names_t ids;
    names_t numbered_ids, numbered_rows; /* of those that have the id as their number */
} passed_claims_t;

static void note_passed(passed_claims_t *passed, const program_t *program, const char *id,
                        arena_t *arena) {
    for (int i = 0; i < program->claim_count; i++) {
        const claim_t *claim = program->claims[i];
        const char *own_id = copy_text(claim->id, arena);
        if (has_number(claim, id, arena) && !names_contain(&passed->ids, own_id)) {
            names_add(&passed->numbered_ids, own_id, arena);
            names_add(&passed->numbered_rows, arena_printf(arena, "%s  %s", own_id, claim->number),
                      arena);
        }
        names_add(&passed->ids, own_id, arena);
    }
}

static int find_and_explain(const char *id, const names_t *paths, arena_t *arena) {
    passed_claims_t passed = {0};
    FOR_EACH (path, *paths) {
        fault_t fault;
        program_t *program = program_load(path, &fault);
        if (!program)
            return usage_fault(&fault);
        const claim_t *claim = program_claim(program, id);
        if (claim)
            return explain(claim, program_keep(program, arena), arena);
        note_passed(&passed, program, id, arena);
        program_free(program);
    }
    if (passed.numbered_ids.count == 1)
        return find_and_explain(passed.numbered_ids.items[0], paths, arena);
    if (passed.numbered_ids.count > 1)
        return list_numbered(id, &passed.numbered_rows, arena);
    return usage_unknown(EXPLAIN_COMMAND, "claim", id, passed.ids.items, passed.ids.count);
}

/* Looks in the file if one is given, and otherwise in the lemmas. */
static int explain_id(const char *id, const char *file, const char *lemmas, arena_t *arena) {
    names_t paths = {0};
    fault_t fault;
    if (file)
        names_add(&paths, file, arena);
    else if (!locate_claims_files(&paths, lemmas, &fault, arena))
        return usage_fault(&fault);
    return find_and_explain(id, &paths, arena);
}

int command_explain(int argc, char **argv) {
    const char *lemmas = NULL, *file = NULL;
    const option_t options[] = {
        {"lemmas", "DIR", "look for the claim in the claims files of DIR", .text = &lemmas},
        {"file", "FILE", "look for it in FILE", .text = &file},
        {0}};
    const command_line_t line = {EXPLAIN_COMMAND, EXPLAIN_OPENING, options, EXPLAIN_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (argc - optind != 1)
        return usage_error(EXPLAIN_COMMAND, "name one claim, by its id");
    arena_t *arena = arena_new();
    code = explain_id(argv[optind], file, lemmas, arena);
    arena_free(arena);
    return code;
}
