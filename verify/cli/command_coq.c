/* padecert coq: Coq's kernel checks the proofs in a suite's coq/ against generated statements. */
#include <string.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "certificate/describe.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "cli/spawn.h"
#include "export/coq/kernel.h"
#include "export/coq/statements.h"
#include "export/coq/verdict.h"
#include "points/sweep.h"
#include "search/search.h"
#include "suite/corpus.h"
#include "suite/counterexample.h"

static const char COMMAND[] = "padecert coq";
static const char OPENING[] =
    "Usage: padecert coq [OPTION]...\n"
    "Export the claims that DIR/coq/results.txt lists, compile the proofs in DIR/coq\n"
    "against them, and run coqchk. Write OUT/results/coq.json if each has a theorem\n"
    "that uses no axiom but those of the real numbers, and the evaluator refutes\n"
    "none. It needs Coq and make.";
static const char CLOSING[] = "Exit status: 0 if all are accepted, 1 if not, 2 for bad input.";

/* In language.v. */
static const char OWN_STATEMENT[] = "Hypotheses.hold_in_Rn";

typedef struct {
    const char *lemmas, *out;
    long jobs;
    corpus_t corpus;
    claims_t listed;
    LIST(location_t) places;
    bool lists_own_statement;
    coq_statements_t statements;
    const claim_t *vacuous;
    const claim_t *refuted; /* the first that the evaluator finds false, and where; or NULL */
    const counterexample_t *counterexample;
    kernel_task_t task;
    acceptances_t accepted;
    arena_t *arena;
} coq_run_t;

static bool add_listed(coq_run_t *run, const char *id, location_t where, fault_t *fault) {
    const claim_t *claim = NULL;
    for (int i = 0; i < run->corpus.count; i++) {
        const claim_t *found = program_claim(run->corpus.programs[i], id);
        if (claim && found && !same_file(claim->where, found->where))
            return fault_set(fault, where, "both %s and %s have a claim \"%s\"", claim->where.file,
                             found->where.file, id);
        claim = claim ? claim : found;
    }
    if (claim) {
        LIST_ADD(run->listed, claim, run->arena);
        LIST_ADD(run->places, where, run->arena);
    } else if (same_text(id, OWN_STATEMENT)) {
        run->lists_own_statement = true;
    } else {
        return fault_set(fault, where, "there is no claim \"%.300s\"; give one id on each line",
                         id);
    }
    return true;
}

static bool read_list(coq_run_t *run, fault_t *fault) {
    location_t where = {arena_printf(run->arena, "%s/results.txt", run->task.proofs), 1, 0};
    char *text = file_read_text(where.file, LIMIT_FILE_BYTES, fault, run->arena);
    if (!text)
        return false;
    for (; *text; where.line++) {
        const char *id = text_cut_line(&text);
        id += strspn(id, " \t");
        if (*id && *id != '#' && !add_listed(run, id, where, fault))
            return false;
    }
    return run->listed.count > 0 ||
           fault_set(fault, (location_t){.file = where.file}, "it lists no claim");
}

static bool is_among(const claim_t *claim, const claims_t *claims) {
    FOR_EACH (other, *claims)
        if (same_claim(claim, other))
            return true;
    return false;
}

/* A group says no more than its parts do. */
static void add_whole_groups(claims_t *claims, const corpus_t *corpus, arena_t *arena) {
    for (int before = 0; before < claims->count;) {
        before = claims->count;
        for (int i = 0; i < corpus->count; i++)
            for (int j = 0; j < corpus->programs[i]->claim_count; j++) {
                const claim_t *group = corpus->programs[i]->claims[j];
                bool whole = group->part_count > 0 && !is_among(group, claims);
                for (int k = 0; whole && k < group->part_count; k++)
                    whole = is_among(group->parts[k], claims);
                if (whole)
                    LIST_ADD(*claims, group, arena);
            }
    }
}

/* As in a checker's run, a formula with a proof of its own gets only its smallest points. */
static void examine(coq_run_t *run, const claim_t *claim) {
    const attempt_t *attempt = attempt_claim(claim, 0, run->arena);
    if (attempt->empty_domain)
        run->vacuous = claim;
    if (run->refuted || !claim_is_evaluable(claim))
        return;
    const sweep_result_t result = attempt->proved && claim->depend_count == 0
                                      ? sweep_small(claim, run->arena)
                                      : counterexample_search(claim, attempt, run->arena);
    if (result.failure) {
        run->refuted = claim;
        run->counterexample = result.failure;
    }
}

static void write_statements(long index, void *context) {
    (void)index;
    coq_run_t *run = context;
    text_t text = {0};
    run->statements = coq_write_statements(&text, &run->listed, run->arena);
    run->task.statements = text_finish(&text, run->arena);
    claims_t claims = {0};
    FOR_EACH (statement, run->statements) {
        LIST_ADD(claims, statement.claim, run->arena);
        if (statement.claim->statement)
            examine(run, statement.claim);
    }
    add_whole_groups(&claims, &run->corpus, run->arena);
    FOR_EACH (claim, claims) {
        const acceptance_t entry = {claim->id, .sha256 = describe_hash(claim, run->arena)};
        LIST_ADD(run->accepted, entry, run->arena);
    }
}

static bool prepare(coq_run_t *run, fault_t *fault) {
    arena_t *arena = run->arena;
    names_t paths = {0};
    const char *folder = locate_lemmas(run->lemmas, fault, arena);
    if (!folder || !corpus_paths(&paths, folder, fault, arena) ||
        !corpus_load(&run->corpus, &paths, fault, arena))
        return false;
    run->task.proofs = arena_printf(arena, "%s/coq", folder);
    if (!read_list(run, fault))
        return false;
    parallel_for(1, 1, write_statements, run); /* for its deep stack */
    if (run->vacuous)
        return fault_set(fault, run->vacuous->where,
                         "its domain is empty, so a proof would say nothing");
    FOR_EACH (claim, run->listed) {
        const coq_statement_t *statement = statement_of(&run->statements, claim);
        if (statement->refusal)
            return fault_set(fault, run->places.items[claim_index], "\"%s\" cannot be exported: %s",
                             claim->id, statement->refusal);
        names_add(&run->task.wanted, arena_printf(arena, "Claim.%s", statement->name), arena);
    }
    if (run->lists_own_statement)
        names_add(&run->task.wanted, OWN_STATEMENT, arena);
    return kernel_prepare(&run->task, fault, arena);
}

static bool agrees_with_evaluator(const coq_run_t *run, fault_t *fault) {
    if (!run->refuted)
        return true;
    text_t point = {0};
    counterexample_print(&point, run->counterexample);
    return fault_set(fault, run->refuted->where,
                     "internal error: Coq accepts \"%s\", and the evaluator refutes it: %s",
                     run->refuted->id, text_finish(&point, run->arena));
}

static bool check(coq_run_t *run, names_t *axioms, fault_t *fault) {
    child_t make = {.arguments = kernel_command(&run->task, (int)run->jobs, run->arena)};
    children_run(&make, 1, 1, run->arena);
    (void)fputs(make.output, stderr);
    if (make.code != 0)
        return fault_set(fault, (location_t){.file = run->task.proofs},
                         "Coq stopped; the paths above are within %s", run->task.work);
    return kernel_read_axioms(axioms, &run->task, fault, run->arena) &&
           agrees_with_evaluator(run, fault);
}

static void print_rows(const coq_run_t *run, const names_t *axioms) {
    static const char ROW[] = "accepted  %-36s %s\n";
    text_t rows = {0}, plain = {0};
    FOR_EACH (claim, run->listed)
        text_printf(&rows, ROW, claim->id, or_empty(claim->number ? claim->number : claim->title));
    if (run->lists_own_statement)
        text_printf(&rows, ROW, OWN_STATEMENT, "R^n meets the hypotheses on operators");
    text_add(&rows, axioms->count > 0 ? "Axioms, all of the real numbers:\n" : "No axioms\n");
    FOR_EACH (axiom, *axioms)
        text_printf(&rows, "  %s\n", axiom);
    text_printf(&rows, "Statements: %s/generated/Statements.v\n", run->task.work);
    text_printf(&rows, "PASS: Coq's kernel accepts %d claims, counting parts and groups\n",
                run->accepted.count);
    text_add_escaped(&plain, text_finish(&rows, run->arena), ESCAPE_TERMINAL);
    text_show(&plain, stdout);
}

static int run_coq(coq_run_t *run) {
    fault_t fault;
    names_t axioms = {0};
    const char *path =
        acceptances_path(arena_printf(run->arena, "%s/results", run->out), run->arena);
    /* Bad input loses nothing, and the hashes keep the old verdict from covering a changed claim.
     */
    if (!prepare(run, &fault) || !folder_remove(path, &fault))
        return usage_fault(&fault);
    if (!check(run, &axioms, &fault)) {
        usage_fault(&fault);
        (void)puts("FAIL: no claim is recorded as accepted");
        return EXIT_FAILED;
    }
    for (int i = 0; i < run->accepted.count; i++)
        run->accepted.items[i].axioms = axioms;
    if (!acceptances_write(&run->accepted, path, &fault, run->arena))
        return usage_fault(&fault);
    print_rows(run, &axioms);
    return EXIT_PASSED;
}

int command_coq(int argc, char **argv) {
    coq_run_t run = {.out = "."};
    const option_t options[] = {
        {"lemmas", "DIR", "the folder of claims files", .text = &run.lemmas},
        {"out", "OUT", "the folder that receives results/ (default .)", .text = &run.out},
        {"work", "DIR", "the folder for Coq's files (default OUT/build/coq)",
         .text = &run.task.work},
        option_jobs(&run.jobs),
        {0}};
    const command_line_t line = {COMMAND, OPENING, options, CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'", argv[optind]);
    run.arena = arena_new();
    if (!run.task.work)
        run.task.work = arena_printf(run.arena, "%s/build/coq", run.out);
    code = run_coq(&run);
    arena_free(run.arena);
    return code;
}
