#include "cli/run_options.h"

#include <string.h>

#include "base/limits.h"
#include "base/parallel.h"

enum { DEFAULT_S_MAX = 200, DEFAULT_DIRECT_MAX = 200, DEFAULT_ROOTS_MAX = 40 };
enum { FOR_ALL = FOR_CHECKER | FOR_VERIFY | FOR_MERGE, FOR_SWEEPS = FOR_CHECKER | FOR_VERIFY };

static const struct {
    const char *name, *value;
    int code, audience;
    const char *help;
} OPTIONS[] = {
    {"s-max", "N", 's', FOR_ALL, "sweep each s <= N (default 200, at most 5000)"},
    {"out", "DIR", 'o', FOR_CHECKER, "write the certificate to DIR/NAME.json (default: nowhere)"},
    {"out", "DIR", 'o', FOR_VERIFY | FOR_MERGE, "write DIR/certs and DIR/results (default .)"},
    {"lemmas", "DIR", 'l', FOR_ALL, "read the claims files from DIR"},
    {"checkers", "DIR", 'c', FOR_VERIFY | FOR_MERGE, "run the checker programs in DIR"},
    {"jobs", "N", 'j', FOR_ALL, "use N threads (default: all cores)"},
    {"method", "M", 'm', FOR_ALL, "sweep factorizations by direct, ladder or auto (default)"},
    {"direct-max", "N", 'd', FOR_ALL, "with auto, use direct up to s = N (default 200)"},
    {"roots-max", "N", 'z', FOR_ALL, "isolate the zeros of Q for s <= N (default 40)"},
    {"work", "DIR", 'w', FOR_CHECKER, "keep checkpoints and shards in DIR (default: none)"},
    {"work", "DIR", 'w', FOR_VERIFY | FOR_MERGE,
     "the folder of checkpoints and shards (default OUT/work)"},
    {"resume", NULL, 'r', FOR_SWEEPS, "go on from the checkpoint of an equal run"},
    {"shard", "K/N", 'k', FOR_SWEEPS, "sweep only share K of N, for a later merge"},
    {"merge", NULL, 'g', FOR_CHECKER, "take the sweeps from the shards"},
    {"print", NULL, 'p', FOR_CHECKER, "for 'padecert verify': print the certificate; exit with 3"},
    {"defer", NULL, 'f', FOR_CHECKER, "the same, leaving the claims of other files unproved"},
    {"borrowed", NULL, 'b', FOR_CHECKER,
     "drop the checks in C if the file has none of their claims"},
    {"help", NULL, OPTION_HELP, FOR_ALL, "show this help"},
};

enum { OPTION_COUNT = sizeof OPTIONS / sizeof *OPTIONS, OPTION_WIDTH = 15 };

void run_options_print_help(audience_t audience) {
    (void)puts("\nOptions:");
    for (int i = 0; i < OPTION_COUNT; i++)
        if (OPTIONS[i].audience & (int)audience)
            printf("  --%s %-*s%s\n", OPTIONS[i].name, OPTION_WIDTH - (int)strlen(OPTIONS[i].name),
                   OPTIONS[i].value ? OPTIONS[i].value : "", OPTIONS[i].help);
}

bool parse_jobs(int *jobs, const char *command, const char *text) {
    long count = 0;
    bool good = usage_integer(&count, command, "--jobs", text, 1, LIMIT_JOBS);
    *jobs = good ? (int)count : 1;
    return good;
}

static bool parse_shard(run_t *run, const char *command, const char *text) {
    const char *slash = strchr(text, '/');
    if (!slash) {
        usage_error(command, "--shard must be K/N, as in 2/8, not '%s'", text);
        return false;
    }
    arena_t *arena = arena_new();
    bool good =
        usage_integer(&run->shard_count, command, "N in --shard K/N", slash + 1, 1, LIMIT_SHARDS) &&
        usage_integer(&run->shard, command, "K in --shard K/N",
                      arena_printf(arena, "%.*s", (int)(slash - text), text), 1, run->shard_count);
    arena_free(arena);
    return good;
}

static bool parse_method(run_options_t *options, const char *command, const char *text) {

    for (int method = SWEEP_BY_AUTO; method <= SWEEP_BY_LADDER; method++) {

        if (strcmp(text, SWEEP_BY_WORDS[method]) == 0) {
            options->given.method = (sweep_by_t)method;
            options->method_given = true;
            return true;
        }
    }
    usage_unknown(command, "method", text, SWEEP_BY_WORDS, SWEEP_BY_LADDER + 1);
    return false;
}

static bool take_option(run_options_t *options, const char *command, int code) {
    run_t *run = &options->run;
    settings_t *given = &options->given;
    switch (code) {
    case 's':
        return usage_integer(&given->s_max, command, "--s-max", optarg, 1, LIMIT_S_MAX);
    case 'd':
        return usage_integer(&given->direct_max, command, "--direct-max", optarg, 0, LIMIT_S_MAX);
    case 'z':
        return usage_integer(&given->roots_max, command, "--roots-max", optarg, 1, LIMIT_S_MAX);
    case 'j':
        return parse_jobs(&run->jobs, command, optarg);
    case 'm':
        return parse_method(options, command, optarg);
    case 'k':
        return parse_shard(run, command, optarg);
    case OPTION_BAD:
        return false;
    default:
        options->out = code == 'o' ? optarg : options->out;
        options->lemmas = code == 'l' ? optarg : options->lemmas;
        options->checkers = code == 'c' ? optarg : options->checkers;
        run->work = code == 'w' ? optarg : run->work;
        run->resume = run->resume || code == 'r';
        run->merge = run->merge || code == 'g';
        run->deferred = run->deferred || code == 'f';
        options->print = options->print || code == 'p' || code == 'f';
        options->borrowed = options->borrowed || code == 'b';
        options->help = options->help || code == OPTION_HELP;
        return true;
    }
}

void run_options_settle(run_options_t *options, settings_t base) {
    const settings_t *given = &options->given;
    options->run.settings =
        (settings_t){given->s_max < 0 ? base.s_max : given->s_max,
                     given->direct_max < 0 ? base.direct_max : given->direct_max,
                     given->roots_max < 0 ? base.roots_max : given->roots_max,
                     options->method_given ? given->method : base.method};
}

bool run_options_parse(run_options_t *options, const char *command, audience_t audience, int argc,
                       char **argv) {
    struct option known[OPTION_COUNT + 1] = {{0}};
    for (int i = 0, count = 0; i < OPTION_COUNT; i++)
        if (OPTIONS[i].audience & (int)audience)
            known[count++] =
                (struct option){OPTIONS[i].name, OPTIONS[i].value ? required_argument : no_argument,
                                NULL, OPTIONS[i].code};
    *options = (run_options_t){.run.jobs = parallel_cores(), .given = {-1, -1, -1, SWEEP_BY_AUTO}};
    for (int code; (code = usage_next_option(command, argc, argv, known)) != OPTION_END;)
        if (!take_option(options, command, code))
            return false;
    run_options_settle(
        options, (settings_t){DEFAULT_S_MAX, DEFAULT_DIRECT_MAX, DEFAULT_ROOTS_MAX, SWEEP_BY_AUTO});
    return true;
}
