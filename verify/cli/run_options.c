#include "cli/run_options.h"

#include <string.h>

#include "base/limits.h"

enum { DEFAULT_S_MAX = 200, DEFAULT_DIRECT_MAX = 200, DEFAULT_ROOTS_MAX = 40, NOT_GIVEN = -1 };
enum {
    FOR_SUITE = FOR_VERIFY | FOR_MERGE,
    FOR_SWEEPS = FOR_CHECKER | FOR_VERIFY,
    FOR_ALL = FOR_CHECKER | FOR_SUITE
};

/* The options that go into the run only after they have all been read. */
typedef struct {
    long jobs;
    const char *shard;
} raw_options_t;

static const option_t *table_for(audience_t audience, run_options_t *options, raw_options_t *raw,
                                 arena_t *arena) {
    run_t *run = &options->run;
    given_settings_t *given = &options->given;
    const struct {
        int audiences;
        option_t option;
    } all[] = {
        {FOR_ALL,
         {"s-max", "N", "sweep each s <= N (default 200, at most 5000)", .number = &given->s_max,
          .low = 1, .high = LIMIT_S_MAX}},
        {FOR_CHECKER,
         {"out", "DIR", "write the certificate to DIR/NAME.json (default: nowhere)",
          .text = &options->out}},
        {FOR_SUITE,
         {"out", "DIR", "write DIR/certs and DIR/results (default .)", .text = &options->out}},
        {FOR_ALL, {"lemmas", "DIR", "read the claims files from DIR", .text = &options->lemmas}},
        {FOR_SUITE,
         {"checkers", "DIR", "run the checker programs in DIR", .text = &options->checkers}},
        {FOR_ALL, option_jobs(&raw->jobs)},
        {FOR_ALL,
         {"method", "M", "sweep factorizations by direct, ladder or auto (default)",
          .choice = &given->method, .choices = SWEEP_BY_WORDS,
          .choice_count = SWEEP_BY_LADDER + 1}},
        {FOR_ALL,
         {"direct-max", "N", "with auto, use direct up to s = N (default 200)",
          .number = &given->direct_max, .low = 0, .high = LIMIT_S_MAX}},
        {FOR_ALL,
         {"roots-max", "N", "isolate the zeros of Q for s <= N (default 40)",
          .number = &given->roots_max, .low = 1, .high = LIMIT_S_MAX}},
        {FOR_CHECKER,
         {"work", "DIR", "keep checkpoints and shards in DIR (default: none)", .text = &run->work}},
        {FOR_SUITE,
         {"work", "DIR", "the folder of checkpoints and shards (default OUT/work)",
          .text = &run->work}},
        {FOR_SWEEPS,
         {"resume", NULL, "go on from the checkpoint of an equal run", .flag = &run->resume}},
        {FOR_SWEEPS,
         {"shard", "K/N", "sweep only share K of N, for a later merge", .text = &raw->shard}},
        {FOR_CHECKER, {"merge", NULL, "take the sweeps from the shards", .flag = &run->merge}},
        {FOR_CHECKER,
         {"print", NULL, "for 'padecert verify': print the certificate; exit with 3",
          .flag = &options->print}},
        {FOR_CHECKER,
         {"defer", NULL, "the same, leaving the claims of other files unproved",
          .flag = &run->deferred}},
        {FOR_CHECKER,
         {"borrowed", NULL, "drop the checks in C if the file has none of their claims",
          .flag = &options->borrowed}},
    };
    LIST(option_t) table = {0};
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (all[i].audiences & (int)audience)
            LIST_ADD(table, all[i].option, arena);
    LIST_ADD(table, (option_t){0}, arena);
    return table.items;
}

static bool parse_shard(run_t *run, const char *command, const char *text, arena_t *arena) {
    const char *slash = strchr(text, '/');
    if (!slash) {
        usage_error(command, "--shard must be K/N, as in 2/8, not '%s'", text);
        return false;
    }
    if (!usage_integer(&run->shard_count, command, "N in --shard K/N", slash + 1, 1, LIMIT_SHARDS))
        return false;
    const char *share = arena_printf(arena, "%.*s", (int)(slash - text), text);
    return usage_integer(&run->shard, command, "K in --shard K/N", share, 1, run->shard_count);
}

void run_options_settle(run_options_t *options, settings_t base) {
    const given_settings_t *given = &options->given;
    settings_t *settings = &options->run.settings;
    *settings = base;
    if (given->s_max != NOT_GIVEN)
        settings->s_max = given->s_max;
    if (given->direct_max != NOT_GIVEN)
        settings->direct_max = given->direct_max;
    if (given->roots_max != NOT_GIVEN)
        settings->roots_max = given->roots_max;
    if (given->method != NOT_GIVEN)
        settings->method = (sweep_by_t)given->method;
}

bool run_options_read(int *exit_code, run_options_t *options, command_line_t line,
                      audience_t audience, int argc, char **argv) {
    *options = (run_options_t){.given = {NOT_GIVEN, NOT_GIVEN, NOT_GIVEN, NOT_GIVEN}};
    raw_options_t raw = {0};
    arena_t *arena = arena_new();
    line.options = table_for(audience, options, &raw, arena);
    bool goes_on = options_read(exit_code, &line, argc, argv);
    if (goes_on && raw.shard && !parse_shard(&options->run, line.command, raw.shard, arena)) {
        *exit_code = EXIT_BAD_INPUT;
        goes_on = false;
    }
    arena_free(arena);
    options->run.jobs = (int)raw.jobs;
    if (options->run.deferred)
        options->print = true;
    run_options_settle(
        options, (settings_t){DEFAULT_S_MAX, DEFAULT_DIRECT_MAX, DEFAULT_ROOTS_MAX, SWEEP_BY_AUTO});
    return goes_on;
}
