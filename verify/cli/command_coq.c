/* padecert coq: Coq's kernel checks the proofs in a suite's coq/ against generated statements. */
#include "base/file.h"
#include "base/folder.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "cli/spawn.h"
#include "export/coq/agenda.h"
#include "print/shorthand.h"
#include "results/account.h"
#include "results/results.h"
#include "results/tables.h"

static const char COQ_COMMAND[] = "padecert coq";
static const char COQ_OPENING[] =
    "Usage: padecert coq [OPTION]...\n"
    "Export the claims that DIR/coq/results.txt lists, compile the proofs in DIR/coq\n"
    "against them, and run coqchk. Write OUT/results/coq.json if each statement has a\n"
    "theorem that uses no axiom but those of the real numbers, and padecert's own\n"
    "prover and evaluator contradict none. With the certificates in OUT/certs, also\n"
    "write the main table with a column for Coq. It needs Coq and make.";
static const char COQ_CLOSING[] = "Exit status: 0 if all are accepted, 1 if not, 2 for bad input.";

typedef struct {
    const char *lemmas, *out, *work;
    long jobs;
    corpus_t corpus;
    coq_agenda_t agenda;
    arena_t *arena;
} coq_run_t;

static bool coq_prepare(coq_run_t *run, fault_t *fault) {
    arena_t *arena = run->arena;
    names_t paths = {0};
    const char *folder = locate_lemmas(run->lemmas, fault, arena);
    if (!folder || !corpus_paths(&paths, folder, fault, arena) ||
        !corpus_load(&run->corpus, &paths, fault, arena))
        return false;
    const char *proofs = arena_printf(arena, "%s/coq", folder);
    if (!agenda_draw_up(&run->agenda, &run->corpus, proofs, run->work, fault, arena))
        return false;
    return kernel_prepare(&run->agenda.task, fault, arena);
}

static bool coq_check(const coq_run_t *run, names_t *axioms, fault_t *fault) {
    const kernel_task_t *task = &run->agenda.task;
    child_t make = {.arguments = kernel_command(task, (int)run->jobs, run->arena)};
    children_run(&make, 1, 1, run->arena);
    (void)fputs(make.output, stderr);
    if (make.code != 0)
        return fault_set(fault, (location_t){.file = task->proofs},
                         "Coq stopped; the paths above are within %s", task->work);
    if (!kernel_read_axioms(axioms, task, fault, run->arena))
        return false;
    if (run->agenda.objection.raised) {
        *fault = run->agenda.objection.fault;
        return false;
    }
    return true;
}

static void coq_add_row(text_t *rows, const char *verdict, const char *id, const char *words) {
    text_printf(rows, "%-9s %-36s %s\n", verdict, id, or_empty(words));
}

static void coq_print_rows(const coq_run_t *run, const names_t *axioms) {
    const coq_agenda_t *agenda = &run->agenda;
    text_t rows = {0}, plain = {0};
    FOR_EACH (listed, agenda->listing.claims) {
        const claim_t *claim = listed.claim;
        const char *words = or_empty(claim->number ? claim->number : claim->title);
        coq_add_row(&rows, listed.refute ? "refuted" : "accepted", claim->id,
                    shorthand_plain(words, run->arena));
        FOR_EACH (statement, listed.statements)
            text_printf(&rows, "%-9s with %s.%s\n", "", statement.module, statement.name);
    }
    FOR_EACH (hypothesis, agenda->listing.hypotheses)
        coq_add_row(&rows, "accepted", hypothesis.name, hypothesis.meaning);
    text_add(&rows, axioms->count > 0 ? "Axioms, all of the real numbers:\n" : "No axioms\n");
    FOR_EACH (axiom, *axioms)
        text_printf(&rows, "  %s\n", axiom);
    text_printf(&rows, "Statements: %s/generated/Statements.v\n", run->work);
    text_printf(&rows, "PASS: Coq's kernel accepts %d claims, counting parts and groups",
                agenda->verdict.accepted.count);
    if (agenda->verdict.refuted.count > 0)
        text_printf(&rows, ", and refutes %d", agenda->verdict.refuted.count);
    text_add(&rows, "\n");
    text_add_escaped(&plain, text_finish(&rows, run->arena), ESCAPE_TERMINAL);
    text_show(&plain, stdout);
}

static bool coq_write_table(const coq_run_t *run, const char *results, fault_t *fault) {
    const overview_t *of_run = results_reopen(NULL, run->out, fault, run->arena);
    if (!of_run)
        return false;
    if (!of_run->whole)
        return fault_set(fault, NO_LOCATION, "the certificates are of only a part of the suite");
    overview_t overview = *of_run;
    return overview_add_coq(&overview, results, fault) &&
           tables_write_with_coq(&overview, results, fault);
}

/* The table also needs the certificates of a run. Coq's verdict stands without them. */
static void coq_offer_table(const coq_run_t *run, const char *results) {
    fault_t fault;
    text_t line = {0};
    if (coq_write_table(run, results, &fault))
        text_printf(&line, "Table: %s/" TABLE_WITH_COQ, results);
    else
        text_printf(&line, "No table was written, as it needs a whole run of verify: %s",
                    fault.message);
    text_t plain = {0};
    text_add_line(&plain, text_finish(&line, run->arena));
    text_show(&plain, stdout);
}

static int coq_run(coq_run_t *run) {
    fault_t fault;
    names_t axioms = {0};
    const char *results = arena_printf(run->arena, "%s/results", run->out);
    const char *path = acceptances_path(results, run->arena);
    const char *table = arena_printf(run->arena, "%s/" TABLE_WITH_COQ, results);
    /* Bad input leaves the old verdict, whose hashes keep it from covering a changed claim. */
    if (!coq_prepare(run, &fault) || !folder_remove(path, &fault) || !folder_remove(table, &fault))
        return usage_fault(&fault);
    if (!coq_check(run, &axioms, &fault)) {
        usage_fault(&fault);
        (void)puts("FAIL: no claim is recorded as accepted");
        return EXIT_FAILED;
    }
    coq_verdict_set_axioms(&run->agenda.verdict, axioms);
    if (!coq_verdict_write(&run->agenda.verdict, path, &fault, run->arena))
        return usage_fault(&fault);
    coq_offer_table(run, results);
    coq_print_rows(run, &axioms);
    return EXIT_PASSED;
}

int command_coq(int argc, char **argv) {
    coq_run_t run = {.out = "."};
    const option_t options[] = {
        {"lemmas", "DIR", "the folder of claims files", .text = &run.lemmas},
        {"out", "OUT", "the folder that receives results/ (default .)", .text = &run.out},
        {"work", "DIR", "the folder for Coq's files (default OUT/build/coq)", .text = &run.work},
        option_jobs(&run.jobs),
        {0}};
    const command_line_t line = {COQ_COMMAND, COQ_OPENING, options, COQ_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(COQ_COMMAND, "unexpected argument '%s'", argv[optind]);
    run.arena = arena_new();
    if (!run.work)
        run.work = arena_printf(run.arena, "%s/build/coq", run.out);
    code = coq_run(&run);
    arena_free(run.arena);
    return code;
}
