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
#include "suite/corpus.h"
#include "suite/run.h"

static const char COMMAND[] = "padecert explain";

static const char OPENING[] =
    "Usage: padecert explain [OPTION]... ID\n"
    "Prove the claim ID and all that it rests on. Print it as parsed, with its\n"
    "definitions, its side conditions and how each was met, the rules used, and what\n"
    "it depends on. Sweeps and the checks in C are left to 'padecert verify'.\n"
    "ID may be the number of a display or a theorem, if only one claim has it.";
static const char CLOSING[] =
    "Exit status: 0 if the claim was found, whatever its status; otherwise 2.";

static void add_heading(text_t *text, bool first, const char *heading) {
    if (first)
        text_printf(text, "\n%s:\n", heading);
}

static void print_sentence(text_t *text, const char *opening, const sentence_t *sentence,
                           arena_t *arena) {
    text_t line = {0};
    text_add(&line, opening);
    FOR_EACH (part, *sentence) {
        if (part.formula)
            print_expr(&line, part.formula);
        else
            text_add(&line, part.cited ? part.cited->id : part.words);
    }
    const char *words = text_finish(&line, arena);
    if (sentence->count > 0)
        text_add_line(text, words);
}

static void print_steps(text_t *text, const claim_t *claim, const proof_record_t *proof,
                        arena_t *arena) {
    const proof_steps_t steps = steps_of(claim, proof, arena);
    add_heading(text, true, "Steps");
    print_sentence(text, "  ", &steps.opening, arena);
    FOR_EACH (equation, steps.equations)
        print_sentence(text, arena_printf(arena, "  %d. ", equation_index + 1), &equation, arena);
    print_sentence(text, "  ", &steps.closing, arena);
}

static void print_proof(text_t *text, const claim_t *claim, const program_t *program,
                        const proof_record_t *proof, arena_t *arena) {
    add_heading(text, true, proof->proved ? "Proof" : "Attempted proof");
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
    FOR_EACH (condition, conditions) {
        add_heading(text, condition_index == 0, "Side conditions");
        text_add_line(text,
                      arena_printf(arena, "  %s%s%s: %s", condition.text,
                                   *condition.holds ? " " : "", condition.holds, condition.how));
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
    FOR_EACH (name, record->definitions) {
        add_heading(text, name_index == 0, "Definitions");
        text_add_line(text,
                      arena_printf(arena, "  %s", certificate_definition(certificate, name)->text));
    }
    if (record->proof)
        print_proof(text, claim, program, record->proof, arena);
    FOR_EACH (evidence, record->evidence) {
        add_heading(text, evidence_index == 0, "Evaluated");
        text_add_line(text, arena_printf(arena, "  %ld cases: %s", evidence->cases,
                                         or_empty(evidence->description)));
    }
    add_heading(text, true, "Depends on");
    FOR_EACH (id, record->depends) {
        bool needed = !names_contain(&record->cites, id) && !names_contain(&record->parts, id);
        print_related(text, claim->depends[id_index], needed ? " (only declared)" : "", &graph);
    }
    text_add(text, claim->depend_count ? "" : "  no other claim\n");
    if (claim->corrected) {
        add_heading(text, true, "Corrected form");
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

/* "Lemma 7" and "(7)" are both 7, and each is itself. */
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
    return usage_error(COMMAND, "'%s' is the number of several claims; name one of these:%s",
                       number, text_finish(&list, arena));
}

static int find_and_explain(const char *id, const names_t *paths, arena_t *arena) {
    names_t known = {0}, numbered = {0};
    const char *match = NULL;
    for (int i = 0; i < paths->count; i++) {
        fault_t fault;
        program_t *program = program_load(paths->items[i], &fault);
        if (!program)
            return usage_fault(&fault);
        const claim_t *claim = program_claim(program, id);
        int code = claim ? explain(claim, program, arena) : -1;
        for (int j = 0; j < program->claim_count; j++) {
            const claim_t *other = program->claims[j];
            if (has_number(other, id, arena) && !names_contain(&known, other->id)) {
                match = copy_text(other->id, arena);
                names_add(&numbered, arena_printf(arena, "%s  %s", other->id, other->number),
                          arena);
            }
            names_add(&known, arena_printf(arena, "%s", other->id), arena);
        }
        program_free(program);
        if (code >= 0)
            return code;
    }
    if (numbered.count == 1)
        return find_and_explain(match, paths, arena);
    if (numbered.count > 0)
        return list_numbered(id, &numbered, arena);
    return usage_unknown(COMMAND, "claim", id, known.items, known.count);
}

static bool list_lemmas(names_t *paths, const char *given, fault_t *fault, arena_t *arena) {
    const char *lemmas = locate_lemmas(given, fault, arena);
    return lemmas && corpus_paths(paths, lemmas, fault, arena);
}

int command_explain(int argc, char **argv) {
    const char *lemmas = NULL, *file = NULL;
    const option_t options[] = {
        {"lemmas", "DIR", "look for the claim in the claims files of DIR", .text = &lemmas},
        {"file", "FILE", "look for it in FILE", .text = &file},
        {0}};
    const command_line_t line = {COMMAND, OPENING, options, CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (argc - optind != 1)
        return usage_error(COMMAND, "name one claim, by its id");
    arena_t *arena = arena_new();
    names_t paths = {0};
    fault_t fault;
    if (file)
        names_add(&paths, file, arena);
    code = file || list_lemmas(&paths, lemmas, &fault, arena)
               ? find_and_explain(argv[optind], &paths, arena)
               : usage_fault(&fault);
    arena_free(arena);
    return code;
}
