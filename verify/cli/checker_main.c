#include "cli/checker_main.h"

#include <string.h>

#include "cli/locate.h"
#include "cli/run_options.h"
#include "report/account.h"
#include "report/dashboard.h"
#include "suite/certificate.h"
#include "suite/finding.h"

static int print_help(const checker_t *checker) {
    printf("Usage: %s [OPTION]...\n"
           "Prove and check the claims of %s.claims (%s).\n"
           "Claims of other files that they rest on are proved again, without their sweeps.\n",
           checker->name, checker->name, checker->title ? checker->title : "untitled");
    run_options_print_help(FOR_CHECKER);
    (void)puts("\nExit status: 0 if each claim reached its declared status, 1 if one did not,\n"
               "2 on bad usage or input, or at a limit.");
    return EXIT_PASSED;
}

static bool hit_a_limit(const json_t *certificate) {
    FOR_EACH (claim, json_object_get(certificate, "claims"))
        if (strncmp(field_text(claim, "error"), LIMIT_ERROR, strlen(LIMIT_ERROR)) == 0)
            return true;
    return false;
}

static int print_dashboard(json_t *certificate, const char *lemmas) {
    json_t *certificates = json_pack("[O]", certificate);
    overview_t overview;
    overview_init(&overview, certificates, lemmas);
    text_t text = {0};
    dashboard_print(&text, &overview, colour_wanted(stdout));
    text_show(&text, stdout);
    int code = overview.total.passed      ? EXIT_PASSED
               : hit_a_limit(certificate) ? EXIT_BAD_INPUT
                                          : EXIT_FAILED;
    overview_clear(&overview);
    json_decref(certificates);
    return code;
}

static int sweep_shard(const run_t *run, const char *lemmas, arena_t *arena) {
    fault_t fault;
    json_t *failures = run_shard(run, &fault);
    if (!failures)
        return usage_fault(&fault);
    text_t text = {0};
    FOR_EACH (claim, failures)
        text_add_line(&text, failure_in_words(claim, lemmas, arena));
    text_show(&text, stderr);
    int code = json_array_size(failures) ? EXIT_FAILED : EXIT_PASSED;
    json_decref(failures);
    return code;
}

/* Whatever went wrong is in the certificate, for the dashboard of the whole run. */
static int print_certificate(const run_t *run, fault_t *fault) {
    json_t *certificate = run->program ? run_certify(run, fault) : NULL;
    int code = certificate ? EXIT_ONLY_CHECKED : EXIT_BAD_INPUT;
    if (!certificate)
        certificate = run_failed(run, fault->message);
    text_t text = {0};
    value_dump(&text, certificate, JSON_COMPACT);
    text_show(&text, stdout);
    json_decref(certificate);
    return code;
}

static int certify(const run_t *run, const char *out, const char *lemmas, arena_t *arena) {
    fault_t fault;
    if (out && !folder_remove(arena_printf(arena, "%s/%s.json", out, run->checker->name), &fault))
        return usage_fault(&fault);
    json_t *certificate = run_certify(run, &fault);
    bool written = certificate && (!out || certificate_write(certificate, out, &fault));
    int code = written ? print_dashboard(certificate, lemmas) : usage_fault(&fault);
    json_decref(certificate);
    return code;
}

static int load_and_run(run_options_t *options, arena_t *arena) {
    run_t *run = &options->run;
    fault_t fault;
    const char *lemmas = locate_lemmas(options->lemmas, &fault, arena);
    if (!lemmas || !folder_checkers(&run->suite, lemmas, &fault, arena))
        return usage_fault(&fault);
    program_t *program =
        program_load(arena_printf(arena, "%s/%s.claims", lemmas, run->checker->name), &fault);
    run->program = program;
    run->binary = locate_self(arena);
    if (program)
        run_select_own(run, arena);
    int code = 0;
    if (options->print)
        code = print_certificate(run, &fault);
    else if (!program)
        code = usage_fault(&fault);
    else if (run->shard_count)
        code = sweep_shard(run, lemmas, arena);
    else
        code = certify(run, options->out, lemmas, arena);
    if (program)
        program_free(program);
    return code;
}

static int parse_and_run(int argc, char **argv, const checker_t *checker, arena_t *arena) {
    run_options_t options;
    const run_t *run = &options.run;
    if (!run_options_parse(&options, checker->name, FOR_CHECKER, argc, argv))
        return EXIT_BAD_INPUT;
    if (options.help)
        return print_help(checker);
    if (optind < argc)
        return usage_error(checker->name, "unexpected argument '%s'", argv[optind]);
    if ((run->resume || run->merge || run->shard_count) && !run->work)
        return usage_error(checker->name, "--resume, --shard and --merge need --work DIR");
    if (run->shard_count && (run->merge || options.print))
        return usage_error(checker->name, "--shard goes with none of --merge, --print and --defer");
    options.run.checker = checker;
    return load_and_run(&options, arena);
}

int checker_main(int argc, char **argv, const checker_t *checker) {
    usage_start();
    arena_t *arena = arena_new();
    int code = parse_and_run(argc, argv, checker, arena);
    arena_free(arena);
    return usage_finish(code);
}
