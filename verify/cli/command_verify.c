/* padecert verify and padecert merge: run the checkers, and collect their certificates. */
#include <sys/utsname.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/json.h"
#include "base/parallel.h"
#include "base/version.h"
#include "certificate/read.h"
#include "certificate/set.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/run_options.h"
#include "cli/spawn.h"
#include "results/dashboard.h"
#include "results/results.h"
#include "suite/catalog.h"
#include "suite/journal.h"
#include "suite/progress.h"

typedef struct {
    const char *command;
    run_options_t options; /* with its folders settled */
    catalog_t catalog;
    names_t chosen;
    child_t *children; /* one for each chosen checker */
    double started;
    arena_t *arena;
} verification_t;

static const char VERIFY_OPENING[] =
    "Usage: padecert verify [OPTION]... [NAME]...\n"
    "Run all checkers, or those named. Write a certificate for each, a dashboard,\n"
    "a summary and LaTeX tables. No earlier certificate is ever read. Any folder of\n"
    "claims files will do as --lemmas: each file that states a claim is a checker.";
static const char MERGE_OPENING[] =
    "Usage: padecert merge [OPTION]... [NAME]...\n"
    "As 'padecert verify', but take the sweeps from WORK/shards, where\n"
    "'padecert verify --shard K/N' leaves them. Gaps, overlaps and shards of other\n"
    "statements are refused. Settings that are not given are those of the shards.";
static const char VERIFY_CLOSING[] =
    "Exit status: 0 if each claim reached its declared status, 1 if one did not,\n"
    "2 on bad usage or input.";

/* With no names, all are chosen. False, having reported it, if a name is unknown or there is no
 * checker. */
static bool choose_checkers(verification_t *verification, int count, char **names) {
    const names_t *suite = &verification->catalog.checkers;
    for (int i = 0; i < count; i++) {
        if (!names_contain(suite, names[i])) {
            usage_unknown(verification->command, "checker", names[i], suite->items, suite->count);
            return false;
        }
        names_add_once(&verification->chosen, names[i], verification->arena);
    }
    if (count == 0)
        verification->chosen = *suite;
    if (verification->chosen.count == 0)
        usage_error(verification->command, "no file in %s states a claim",
                    verification->options.lemmas);
    return verification->chosen.count > 0;
}

static bool runs_whole_suite(const verification_t *verification) {
    return verification->chosen.count == verification->catalog.checkers.count;
}

/* The words that start a checker, before its options.
 * A checker with a NAME.c, or under --checkers, must have its program. Any other needs none, and
 * borrows one of its name, as a copy of the claims without their C does. */
static names_t program_words(const verification_t *verification, const char *name) {
    arena_t *arena = verification->arena;
    const char *given = verification->options.checkers;
    const char *path = arena_printf(arena, "%s/%s", given ? given : locate_checkers(arena), name);
    names_t words = {0};
    if (given || names_contain(&verification->catalog.in_c, name)) {
        names_add(&words, path, arena);
    } else if (access(path, X_OK) == 0) {
        names_add(&words, path, arena);
        names_add(&words, "--borrowed", arena);
    } else {
        names_add(&words, locate_self(arena), arena);
        names_add(&words, PLAIN_CHECKER, arena);
        names_add(&words, name, arena);
    }
    return words;
}

static const char *const *command_words(const verification_t *verification, const char *name) {
    arena_t *arena = verification->arena;
    const run_t *run = &verification->options.run;
    const settings_t *settings = &run->settings;
    names_t words = program_words(verification, name);
    names_add(&words, arena_printf(arena, "--s-max=%ld", settings->s_max), arena);
    names_add(&words, arena_printf(arena, "--direct-max=%ld", settings->direct_max), arena);
    names_add(&words, arena_printf(arena, "--roots-max=%ld", settings->roots_max), arena);
    names_add(&words, arena_printf(arena, "--jobs=%d", run->jobs), arena);
    names_add(&words, arena_printf(arena, "--method=%s", SWEEP_BY_WORDS[settings->method]), arena);
    names_add(&words, arena_printf(arena, "--lemmas=%s", verification->options.lemmas), arena);
    names_add(&words, arena_printf(arena, "--work=%s", run->work), arena);
    if (run->resume)
        names_add(&words, "--resume", arena);
    if (run->merge)
        names_add(&words, "--merge", arena);
    if (run->shard_count)
        names_add(&words, arena_printf(arena, "--shard=%ld/%ld", run->shard, run->shard_count),
                  arena);
    else
        names_add(&words, runs_whole_suite(verification) ? "--defer" : "--print", arena);
    names_add(&words, NULL, arena);
    return words.items;
}

/* Given the whole machine, a second checker fills the gaps that the first one's serial parts leave.
 * Given less, that would take more than was given. */
static void run_checkers(verification_t *verification) {
    int count = verification->chosen.count, jobs = verification->options.run.jobs;
    verification->children = ARENA_NEW(child_t, count, verification->arena);
    FOR_EACH (name, verification->chosen)
        verification->children[name_index].arguments = command_words(verification, name);
    const bool has_whole_machine = jobs > 1 && jobs >= parallel_cores();
    children_run(verification->children, count, has_whole_machine ? 2 : 1, verification->arena);
}

/* The run of one checker as it would set it up; the program is NULL if it does not load. */
static run_t load_run(const verification_t *verification, const char *name, fault_t *fault) {
    run_t run = verification->options.run;
    run.name = name;
    run.suite = verification->catalog.checkers;
    run.labels =
        catalog_labels(&verification->catalog, &(checker_t){.name = name}, verification->arena);
    run_select_own(&run, catalog_load(&verification->catalog, name, fault, verification->arena),
                   verification->arena);
    return run;
}

/* Reads each checker's shards and throws them away, so that bad ones are refused before the run. */
static bool shards_fit(const verification_t *verification, fault_t *fault) {
    bool fit = true;
    arena_t *arena = arena_new();
    for (int i = 0; fit && i < verification->chosen.count; i++) {
        const run_t run = load_run(verification, verification->chosen.items[i], fault);
        unit_t *units = ARENA_NEW(unit_t, run.settings.s_max, arena);
        fit = run.program && shards_read(units, &run, fault, arena);
    }
    arena_free(arena);
    return fit;
}

static const char *trouble_of(const child_t *child, const char *name, arena_t *arena) {
    if (child->trouble)
        return arena_printf(arena, "the checker %s %s", name, child->trouble);
    return arena_printf(arena, "the checker %s exited with %d and left no certificate", name,
                        child->code);
}

/* What the child printed, if that is a certificate of this checker and fits its exit code; see
 * print_certificate in checker_main.c. Otherwise that of a checker that did not finish. */
static certificate_t *certificate_of(const verification_t *verification, const char *name,
                                     const child_t *child) {
    fault_t fault;
    certificate_t *certificate =
        certificate_parse(child->output, name, &fault, verification->arena);
    if (certificate && same_text(certificate->checker, name) &&
        child->code == (certificate->error ? EXIT_BAD_INPUT : EXIT_ONLY_CHECKED))
        return certificate;
    run_t run = load_run(verification, name, &fault);
    return run_failed(&run, trouble_of(child, name, verification->arena), verification->arena);
}

static void remove_checkpoints(const verification_t *verification) {
    run_t run = verification->options.run;
    FOR_EACH (name, verification->chosen) {
        int code = verification->children[name_index].code;
        fault_t ignored;
        run.name = name;
        if (code >= 0 && code != EXIT_BAD_INPUT)
            folder_remove(checkpoint_path(&run, verification->arena), &ignored);
    }
    /* Shards that run side by side share the folder. */
    if (run.shard_count)
        return;
    if (rmdir(arena_printf(verification->arena, "%s/checkpoints", run.work)) == 0)
        rmdir(run.work);
}

/* Writes results/run.json, which has all that differs from one run to the next. */
static bool write_run_record(const verification_t *verification, fault_t *fault) {
    struct utsname system = {0};
    uname(&system);
    json_t *times = json_object();
    FOR_EACH (name, verification->chosen)
        json_put(times, name,
                 json_integer((json_int_t)(1000 * verification->children[name_index].seconds)));
    const double seconds = seconds_now() - verification->started;
    json_t *record = json_object();
    json_put(record, "finished", json_true());
    json_put(record, "padecert", json_string(PADECERT_VERSION));
    json_put(record, "flint", json_string(FLINT_VERSION));
    json_put(record, "compiler", json_string(__VERSION__));
    json_put(record, "system", json_string(system.sysname));
    json_put(record, "machine", json_string(system.machine));
    json_put(record, "cores", json_integer(parallel_cores()));
    json_put(record, "jobs", json_integer(verification->options.run.jobs));
    json_put(record, "milliseconds", json_integer((json_int_t)(1000 * seconds)));
    json_put(record, "checker_milliseconds", times);
    text_t text = {0};
    json_print(&text, json_keep(record, verification->arena));
    return text_write(
        arena_printf(verification->arena, "%s/results/run.json", verification->options.out), &text,
        fault);
}

static int publish_results(const verification_t *verification, const certificates_t *certificates) {
    const char *out = verification->options.out;
    const overview_t *overview =
        overview_of(certificates, verification->options.lemmas, verification->arena);
    fault_t fault;
    if (!results_write_certificates(certificates, out, &fault, verification->arena) ||
        !write_run_record(verification, &fault) || !results_write(overview, out, &fault))
        return usage_fault(&fault);
    text_t text = {0};
    dashboard_print(&text, overview, colour_wanted(stdout));
    text_show(&text, stdout);
    remove_checkpoints(verification);
    for (int i = 0; i < verification->chosen.count; i++)
        if (verification->children[i].code == EXIT_BAD_INPUT)
            return EXIT_BAD_INPUT;
    return overview->total.passed ? EXIT_PASSED : EXIT_FAILED;
}

/* Checkers of a whole suite lean on each other; those of a part have each proved all they need. */
static int collect_certificates(const verification_t *verification) {
    certificates_t certificates = {0};
    FOR_EACH (name, verification->chosen)
        LIST_ADD(certificates,
                 certificate_of(verification, name, &verification->children[name_index]),
                 verification->arena);
    certificates_sort(&certificates);
    if (runs_whole_suite(verification))
        graph_collect(&certificates, verification->arena);
    return publish_results(verification, &certificates);
}

static int finish_shard(const verification_t *verification) {
    const run_t *run = &verification->options.run;
    int code = EXIT_PASSED;
    FOR_EACH (name, verification->chosen) {
        const child_t *child = &verification->children[name_index];
        if (child->trouble)
            (void)fprintf(stderr, "%s\n", trouble_of(child, name, verification->arena));
        if (child->code == EXIT_BAD_INPUT)
            code = EXIT_BAD_INPUT;
        else if (child->code != EXIT_PASSED && code == EXIT_PASSED)
            code = EXIT_FAILED;
    }
    remove_checkpoints(verification);
    printf("Shard %ld/%ld of s <= %ld %s %s/shards. The verdict comes with the merge.\n",
           run->shard, run->shard_count, run->settings.s_max,
           code == EXIT_PASSED ? "is in" : "FAILED; what it found is in", run->work);
    return code;
}

static bool settle_folders(verification_t *verification, fault_t *fault) {
    run_options_t *options = &verification->options;
    if (!options->out)
        options->out = ".";
    if (!options->run.work)
        options->run.work = arena_printf(verification->arena, "%s/work", options->out);
    options->lemmas = locate_lemmas(options->lemmas, fault, verification->arena);
    if (!options->lemmas)
        return false;
    return catalog_read(&verification->catalog, options->lemmas, fault, verification->arena);
}

static bool prepare_merge(verification_t *verification, fault_t *fault) {
    settings_t settings;
    verification->options.run.merge = true;
    if (!shards_settings(&settings, verification->options.run.work, fault, verification->arena))
        return false;
    run_options_settle(&verification->options, settings);
    return shards_fit(verification, fault);
}

static int verify_suite(verification_t *verification, audience_t audience, int argc, char **argv) {
    run_options_t *options = &verification->options;
    fault_t fault;
    const char *opening = audience == FOR_VERIFY ? VERIFY_OPENING : MERGE_OPENING;
    const command_line_t line = {verification->command, opening, NULL, VERIFY_CLOSING};
    int code = EXIT_PASSED;
    if (!run_options_read(&code, options, line, audience, argc, argv))
        return code;
    if (!settle_folders(verification, &fault))
        return usage_fault(&fault);
    if (!choose_checkers(verification, argc - optind, argv + optind))
        return EXIT_BAD_INPUT;
    if (audience == FOR_MERGE && !prepare_merge(verification, &fault))
        return usage_fault(&fault);
    if (!options->run.shard_count && !results_begin(options->out, &fault, verification->arena))
        return usage_fault(&fault);
    run_checkers(verification);
    if (options->run.shard_count)
        return finish_shard(verification);
    return collect_certificates(verification);
}

static int run_verification(const char *command, audience_t audience, int argc, char **argv) {
    verification_t verification = {
        .command = command, .started = seconds_now(), .arena = arena_new()};
    int code = verify_suite(&verification, audience, argc, argv);
    arena_free(verification.arena);
    return code;
}

int command_verify(int argc, char **argv) {
    return run_verification("padecert verify", FOR_VERIFY, argc, argv);
}

int command_merge(int argc, char **argv) {
    return run_verification("padecert merge", FOR_MERGE, argc, argv);
}
