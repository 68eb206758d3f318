/* padecert verify and padecert merge: run the checkers, and collect their certificates. */
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "base/parallel.h"
#include "base/version.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/run_options.h"
#include "cli/spawn.h"
#include "report/dashboard.h"
#include "report/results.h"
#include "suite/certificate.h"
#include "suite/graph.h"
#include "suite/journal.h"
#include "suite/progress.h"

typedef struct {
    const char *command;
    run_options_t options; /* with its folders settled */
    names_t chosen;
    child_t *children; /* one for each of those */
    double started;
    arena_t *arena;
} campaign_t;

static int print_help(audience_t audience) {
    (void)puts(
        audience == FOR_VERIFY
            ? "Usage: padecert verify [OPTION]... [NAME]...\n"
              "Run all checkers, or those named. Write a certificate for each, a dashboard,\n"
              "a summary and LaTeX tables. No earlier certificate is ever read."
            : "Usage: padecert merge [OPTION]... [NAME]...\n"
              "As 'padecert verify', but take the sweeps from WORK/shards, where\n"
              "'padecert verify --shard K/N' leaves them. Gaps, overlaps and shards of other\n"
              "statements are refused. Settings that are not given are those of the shards.");
    run_options_print_help(audience);
    (void)puts("\nExit status: 0 if each claim reached its declared status, 1 if one did not,\n"
               "2 on bad usage or input.");
    return EXIT_PASSED;
}

static bool choose_checkers(campaign_t *campaign, int count, char **names) {
    const names_t *suite = &campaign->options.run.suite;
    for (int i = 0; i < count; i++) {
        if (!names_contain(suite, names[i])) {
            usage_unknown(campaign->command, "checker", names[i], suite->names, suite->count);
            return false;
        }
        if (!names_contain(&campaign->chosen, names[i]))
            names_add(&campaign->chosen, names[i], campaign->arena);
    }
    if (count == 0)
        campaign->chosen = *suite;
    if (campaign->chosen.count == 0)
        usage_error(campaign->command, "no file in %s states a claim", campaign->options.lemmas);
    return campaign->chosen.count > 0;
}

static bool is_whole(const campaign_t *campaign) {
    return campaign->chosen.count == campaign->options.run.suite.count;
}

static void add_option(names_t *words, const char *name, const char *value, arena_t *arena) {
    names_add(words, arena_printf(arena, "--%s=%s", name, value), arena);
}

static const char *const *arguments_for(const campaign_t *campaign, const char *name) {
    arena_t *arena = campaign->arena;
    const run_t *run = &campaign->options.run;
    const settings_t *settings = &run->settings;
    names_t words = {0};
    names_add(&words, arena_printf(arena, "%s/%s", campaign->options.checkers, name), arena);
    names_add(&words, arena_printf(arena, "--s-max=%ld", settings->s_max), arena);
    names_add(&words, arena_printf(arena, "--direct-max=%ld", settings->direct_max), arena);
    names_add(&words, arena_printf(arena, "--roots-max=%ld", settings->roots_max), arena);
    names_add(&words, arena_printf(arena, "--jobs=%d", run->jobs), arena);
    add_option(&words, "method", sweep_by_name(settings->method), arena);
    add_option(&words, "lemmas", campaign->options.lemmas, arena);
    add_option(&words, "work", run->work, arena);
    if (run->resume)
        names_add(&words, "--resume", arena);
    if (run->merge)
        names_add(&words, "--merge", arena);
    if (run->shard_count)
        names_add(&words, arena_printf(arena, "--shard=%ld/%ld", run->shard, run->shard_count),
                  arena);
    else
        names_add(&words, is_whole(campaign) ? "--defer" : "--print", arena);
    names_add(&words, NULL, arena);
    return words.names;
}

/* Given the whole machine, a second checker fills the gaps that the first one's serial parts leave.
 * Given less, that would take more than was given. */
static void run_checkers(campaign_t *campaign) {
    int count = campaign->chosen.count, jobs = campaign->options.run.jobs;
    campaign->children = ARENA_NEW(child_t, count, campaign->arena);
    for (int i = 0; i < count; i++)
        campaign->children[i].arguments = arguments_for(campaign, campaign->chosen.names[i]);
    children_run(campaign->children, count, jobs > 1 && jobs >= parallel_cores() ? 2 : 1,
                 campaign->arena);
}

/* The run of one checker as it would set it up; the program is NULL if it does not load. */
static program_t *load_run(run_t *run, checker_t *checker, const campaign_t *campaign, int index,
                           fault_t *fault) {
    *checker = (checker_t){.name = campaign->chosen.names[index]};
    *run = campaign->options.run;
    run->checker = checker;
    program_t *program = program_load(
        arena_printf(campaign->arena, "%s/%s.claims", campaign->options.lemmas, checker->name),
        fault);
    run->program = program;
    if (program)
        run_select_own(run, campaign->arena);
    return program;
}

static bool shards_fit(const campaign_t *campaign, fault_t *fault) {
    bool fit = true;
    for (int i = 0; fit && i < campaign->chosen.count; i++) {
        run_t run;
        checker_t checker;
        program_t *program = load_run(&run, &checker, campaign, i, fault);
        if (!program)
            return false;
        json_t *units = units_new(run.settings.s_max);
        fit = run_swept_count(&run) == 0 || shards_read(units, &run, fault);
        json_decref(units);
        program_free(program);
    }
    return fit;
}

static const char *trouble_of(const child_t *child, const char *name, arena_t *arena) {
    if (child->trouble)
        return arena_printf(arena, "the checker %s %s", name, child->trouble);
    return arena_printf(arena, "the checker %s exited with %d and left no certificate", name,
                        child->code);
}

static json_t *certificate_of(const campaign_t *campaign, int index) {
    const child_t *child = &campaign->children[index];
    const char *name = campaign->chosen.names[index];
    fault_t fault;
    json_t *certificate = certificate_parse(child->output, name, &fault);
    int expected = field_has(certificate, "error") ? EXIT_BAD_INPUT : EXIT_ONLY_CHECKED;
    if (field_is(certificate, "checker", name) && child->code == expected)
        return certificate;
    json_decref(certificate);
    run_t run;
    checker_t checker;
    program_t *program = load_run(&run, &checker, campaign, index, &fault);
    certificate = run_failed(&run, trouble_of(child, name, campaign->arena));
    if (program)
        program_free(program);
    return certificate;
}

static void remove_checkpoints(const campaign_t *campaign) {
    run_t run = campaign->options.run;
    for (int i = 0; i < campaign->chosen.count; i++) {
        checker_t checker = {.name = campaign->chosen.names[i]};
        fault_t ignored;
        run.checker = &checker;
        if (campaign->children[i].code >= 0 && campaign->children[i].code != EXIT_BAD_INPUT)
            folder_remove(checkpoint_path(&run, campaign->arena), &ignored);
    }
    /* Shards that run side by side share the folder. */
    if (!run.shard_count && rmdir(arena_printf(campaign->arena, "%s/checkpoints", run.work)) == 0)
        rmdir(run.work);
}

/* All that differs from one run to the next. */
static bool write_run_record(const campaign_t *campaign, fault_t *fault) {
    struct utsname system = {0};
    uname(&system);
    json_t *record =
        json_pack("{sbsssssssssssisisI}", "finished", true, "padecert", PADECERT_VERSION, "flint",
                  FLINT_VERSION, "compiler", __VERSION__, "system", system.sysname, "machine",
                  system.machine, "cores", parallel_cores(), "jobs", campaign->options.run.jobs,
                  "milliseconds", (json_int_t)(1000 * (seconds_now() - campaign->started)));
    json_t *times = json_object();
    for (int i = 0; i < campaign->chosen.count; i++)
        field_set_integer(times, campaign->chosen.names[i],
                          (long)(1000 * campaign->children[i].seconds));
    json_object_set_new(record, "checker_milliseconds", times);
    bool written = document_write(
        arena_printf(campaign->arena, "%s/results/run.json", campaign->options.out), record, fault);
    json_decref(record);
    return written;
}

static int publish(const campaign_t *campaign, json_t *certificates) {
    const char *out = campaign->options.out;
    fault_t fault;
    if (!results_write_certificates(certificates, out, &fault) ||
        !write_run_record(campaign, &fault))
        return usage_fault(&fault);
    overview_t overview;
    overview_init(&overview, certificates, campaign->options.lemmas);
    int code = overview.total.passed ? EXIT_PASSED : EXIT_FAILED;
    for (int i = 0; i < campaign->chosen.count; i++)
        if (campaign->children[i].code == EXIT_BAD_INPUT)
            code = EXIT_BAD_INPUT;
    if (results_write(&overview, out, &fault)) {
        text_t text = {0};
        dashboard_print(&text, &overview, colour_wanted(stdout));
        text_show(&text, stdout);
        remove_checkpoints(campaign);
    } else {
        code = usage_fault(&fault);
    }
    overview_clear(&overview);
    return code;
}

/* Checkers of a whole suite lean on each other; those of a part have each proved all they need. */
static int collect(const campaign_t *campaign) {
    json_t *certificates = json_array();
    for (int i = 0; i < campaign->chosen.count; i++)
        json_array_append_new(certificates, certificate_of(campaign, i));
    certificates_sort(certificates);
    if (is_whole(campaign))
        graph_collect(certificates);
    int code = publish(campaign, certificates);
    json_decref(certificates);
    return code;
}

static int finish_shard(const campaign_t *campaign) {
    const run_t *run = &campaign->options.run;
    int code = EXIT_PASSED;
    for (int i = 0; i < campaign->chosen.count; i++) {
        const child_t *child = &campaign->children[i];
        if (child->trouble)
            (void)fprintf(stderr, "%s\n",
                          trouble_of(child, campaign->chosen.names[i], campaign->arena));
        if (child->code != EXIT_PASSED && code != EXIT_BAD_INPUT)
            code = child->code == EXIT_BAD_INPUT ? EXIT_BAD_INPUT : EXIT_FAILED;
    }
    remove_checkpoints(campaign);
    printf("Shard %ld/%ld of s <= %ld %s %s/shards. The verdict comes with the merge.\n",
           run->shard, run->shard_count, run->settings.s_max,
           code == EXIT_PASSED ? "is in" : "FAILED; what it found is in", run->work);
    return code;
}

static bool settle_folders(run_options_t *options, fault_t *fault, arena_t *arena) {
    options->out = options->out ? options->out : ".";
    options->checkers = options->checkers ? options->checkers : locate_checkers(arena);
    if (!options->run.work)
        options->run.work = arena_printf(arena, "%s/work", options->out);
    options->lemmas = locate_lemmas(options->lemmas, fault, arena);
    return options->lemmas && folder_checkers(&options->run.suite, options->lemmas, fault, arena);
}

static bool prepare_merge(campaign_t *campaign, fault_t *fault) {
    settings_t settings;
    campaign->options.run.merge = true;
    if (!shards_settings(&settings, campaign->options.run.work, fault))
        return false;
    run_options_settle(&campaign->options, settings);
    return shards_fit(campaign, fault);
}

static int conduct(campaign_t *campaign, audience_t audience, int argc, char **argv) {
    run_options_t *options = &campaign->options;
    fault_t fault;
    if (!run_options_parse(options, campaign->command, audience, argc, argv))
        return EXIT_BAD_INPUT;
    if (options->help)
        return print_help(audience);
    if (!settle_folders(options, &fault, campaign->arena))
        return usage_fault(&fault);
    if (!choose_checkers(campaign, argc - optind, argv + optind))
        return EXIT_BAD_INPUT;
    if (audience == FOR_MERGE && !prepare_merge(campaign, &fault))
        return usage_fault(&fault);
    if (!options->run.shard_count && !results_withdraw(options->out, &fault))
        return usage_fault(&fault);
    run_checkers(campaign);
    return options->run.shard_count ? finish_shard(campaign) : collect(campaign);
}

static int run_campaign(const char *command, audience_t audience, int argc, char **argv) {
    campaign_t campaign = {.command = command, .started = seconds_now(), .arena = arena_new()};
    int code = conduct(&campaign, audience, argc, argv);
    arena_free(campaign.arena);
    return code;
}

int command_verify(int argc, char **argv) {
    return run_campaign("padecert verify", FOR_VERIFY, argc, argv);
}

int command_merge(int argc, char **argv) {
    return run_campaign("padecert merge", FOR_MERGE, argc, argv);
}
