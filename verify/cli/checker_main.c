#include "cli/checker_main.h"

#include "base/file.h"
#include "base/folder.h"
#include "certificate/write.h"
#include "cli/locate.h"
#include "cli/run_options.h"
#include "results/account.h"
#include "results/dashboard.h"
#include "suite/catalog.h"
#include "suite/finding.h"

static const char CHECKER_CLOSING[] =
    "Exit status: 0 if each claim reached its declared status, 1 if one did not,\n"
    "2 on bad usage or input, or at a limit.";

static bool hit_a_limit(const certificate_t *certificate) {
    FOR_EACH (claim, certificate->claims)
        if (stopped_at_a_limit(claim))
            return true;
    return false;
}

static int sweep_shard(const run_t *run, const char *lemmas, arena_t *arena) {
    fault_t fault;
    const certificate_t *certificate = run_certify(run, &fault, arena);
    if (!certificate)
        return usage_fault(&fault);
    text_t failures = {0};
    FOR_EACH (claim, certificate->claims)
        if (record_fails(claim))
            text_add_line(&failures, failure_in_words(claim, lemmas, arena));
    int code = failures.length ? EXIT_FAILED : EXIT_PASSED;
    text_show(&failures, stderr);
    return code;
}

/* Whatever went wrong is in the certificate, for the dashboard of the whole run. If the run has no
 * program, `fault` says why. It never exits with a pass, as `verify` gives the verdict. */
static int print_certificate(const run_t *run, fault_t *fault, arena_t *arena) {
    const certificate_t *certificate = run->program ? run_certify(run, fault, arena) : NULL;
    int code = certificate ? EXIT_ONLY_CHECKED : EXIT_BAD_INPUT;
    if (!certificate)
        certificate = run_failed(run, fault->message, arena);
    text_t text = {0};
    json_print_line(&text, json_keep(certificate_to_json(certificate), arena));
    text_show(&text, stdout);
    return code;
}

/* Checkers may share a folder, each writing its own file, but not with `padecert verify`. */
static int certify_and_show(const run_t *run, const char *out, const char *lemmas, arena_t *arena) {
    fault_t fault;
    if (out) {
        const char *earlier = arena_printf(arena, "%s/%s.json", out, run->name);
        if (!folder_lock(out, LOCK_SHARED, &fault, arena) || !folder_remove(earlier, &fault))
            return usage_fault(&fault);
    }
    certificate_t *certificate = run_certify(run, &fault, arena);
    if (!certificate)
        return usage_fault(&fault);
    if (out && !certificate_write(certificate, out, &fault))
        return usage_fault(&fault);
    text_t text = {0};
    dashboard_print(&text, overview_of_one(certificate, lemmas, arena), colour_wanted(stdout));
    text_show(&text, stdout);
    if (certificate->passed)
        return EXIT_PASSED;
    return hit_a_limit(certificate) ? EXIT_BAD_INPUT : EXIT_FAILED;
}

/* Whether the program has a claim that the checker names. If not, they only share a name. */
static bool was_written_for(const checker_t *checker, const program_t *program) {
    for (const check_t *check = checker->checks; check && check->claim; check++)
        if (program_claim(program, check->claim))
            return true;
    for (const char *const *id = checker->highlights; id && *id; id++)
        if (program_claim(program, *id))
            return true;
    return false;
}

static int load_and_run(run_options_t *options, const checker_t *checker, arena_t *arena) {
    run_t *run = &options->run;
    catalog_t catalog;
    fault_t fault;
    const char *lemmas = locate_lemmas(options->lemmas, &fault, arena);
    if (!lemmas || !catalog_read(&catalog, lemmas, &fault, arena))
        return usage_fault(&fault);
    run_select_own(run, catalog_load(&catalog, checker->name, &fault, arena), arena);
    const checker_t plain = {.name = checker->name};
    if (options->borrowed && !(run->program && was_written_for(checker, run->program)))
        checker = &plain;
    run->name = checker->name;
    run->checks = checker->checks;
    run->labels = catalog_labels(&catalog, checker, arena);
    run->suite = catalog.checkers;
    run->binary = locate_self(arena);
    if (options->print)
        return print_certificate(run, &fault, arena);
    if (!run->program)
        return usage_fault(&fault);
    if (run->shard_count)
        return sweep_shard(run, lemmas, arena);
    return certify_and_show(run, options->out, lemmas, arena);
}

static int parse_and_run(int argc, char **argv, const checker_t *checker, arena_t *arena) {
    run_options_t options;
    const run_t *run = &options.run;
    const char *opening = arena_printf(
        arena,
        "Usage: %s [OPTION]...\n"
        "Prove and check the claims of %s.claims.\n"
        "Claims of other files that they rest on are proved again, without their sweeps.",
        checker->name, checker->name);
    const command_line_t line = {checker->name, opening, NULL, CHECKER_CLOSING};
    int code = EXIT_PASSED;
    if (!run_options_read(&code, &options, line, FOR_CHECKER, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(checker->name, "unexpected argument '%s'", argv[optind]);
    if ((run->resume || run->merge || run->shard_count) && !run->work)
        return usage_error(checker->name, "--resume, --shard and --merge need --work DIR");
    if (run->shard_count && (run->merge || options.print))
        return usage_error(checker->name, "--shard goes with none of --merge, --print and --defer");
    return load_and_run(&options, checker, arena);
}

int checker_main(int argc, char **argv, const checker_t *checker) {
    usage_start();
    arena_t *arena = arena_new();
    int code = parse_and_run(argc, argv, checker, arena);
    arena_free(arena);
    return usage_finish(code);
}
