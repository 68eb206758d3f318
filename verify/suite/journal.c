#include "suite/journal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/version.h"
#include "suite/certificate.h"
#include "suite/describe.h"

/* Raised when saved findings come to mean something else. */
enum { FINDINGS_FORMAT = 2 };

json_t *units_new(long s_max) {
    json_t *units = json_array();
    for (long s = 1; s <= s_max; s++)
        json_array_append_new(units, json_null());
    return units;
}

int run_swept_count(const run_t *run) {
    int count = 0;
    for (int i = 0; i < run->claim_count; i++)
        count += run->claims[i]->sweep != SWEEP_SMALL;
    return count;
}

/* Dealt from the largest s down, there and back, so that the shares cost about the same. */
bool run_has_share(const run_t *run, long s) {
    if (!run->shard_count)
        return true;
    long turn = (run->settings.s_max - s) % (2 * run->shard_count);
    return run->shard == (turn < run->shard_count ? turn + 1 : 2 * run->shard_count - turn);
}

const char *sweep_by_name(sweep_by_t method) {
    static const char *const NAMES[] = {
        [SWEEP_BY_AUTO] = "auto", [SWEEP_BY_DIRECT] = "direct", [SWEEP_BY_LADDER] = "ladder"};
    return NAMES[method];
}

void settings_describe(json_t *object, const settings_t *settings) {
    field_set_integer(object, "s_max", settings->s_max);
    field_set_integer(object, "direct_max", settings->direct_max);
    field_set_integer(object, "roots_max", settings->roots_max);
    field_set_text(object, "method", sweep_by_name(settings->method));
}

/* What two runs must share for the units of one to serve the other. */
static json_t *new_key(const run_t *run) {
    json_t *key = json_pack("{siss}", "format", CERTIFICATE_FORMAT, "version", PADECERT_VERSION);
    field_set_integer(key, "findings", FINDINGS_FORMAT);
    json_object_set_new(key, "statements", describe_program_hash(run->program));
    settings_describe(key, &run->settings);
    return key;
}

static json_t *hash_file(const char *path) {
    text_t bytes = {0};
    char block[BUFSIZ];
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return NULL;
    for (size_t count = sizeof block; count == sizeof block;) {
        count = fread(block, 1, sizeof block, stream);
        text_add_bytes(&bytes, block, count);
    }
    (void)fclose(stream);
    return sha256_take(&bytes);
}

static json_t *new_entry(long s, json_t *unit) {
    json_t *entry = json_pack("{sIsO}", "s", (json_int_t)s, "unit", unit);
    json_object_set_new(entry, "digest", certificate_digest(entry));
    return entry;
}

/* Its s, or 0 if the entry is damaged. */
static long entry_s(const json_t *entry, const run_t *run) {
    long s = field_integer(entry, "s");
    size_t findings = json_array_size(json_object_get(entry, "unit"));
    bool whole = 1 <= s && s <= run->settings.s_max && findings == (size_t)run_swept_count(run);
    return whole && certificate_is_sealed(entry) ? s : 0;
}

static void add_line(text_t *text, const json_t *value) {
    value_dump(text, value, JSON_COMPACT);
    text_add(text, "\n");
}

static const char *saved_path(const run_t *run, const char *folder, const char *suffix,
                              arena_t *arena) {
    const char *share =
        run->shard_count ? arena_printf(arena, ".%ld-of-%ld", run->shard, run->shard_count) : "";
    return arena_printf(arena, "%s/%s/%s%s%s", run->work, folder, run->checker->name, share,
                        suffix);
}

const char *checkpoint_path(const run_t *run, arena_t *arena) {
    return saved_path(run, "checkpoints", ".jsonl", arena);
}

/* `kept` holds the first line that the checkpoint must have, and gains its intact entries. */
static void recover(json_t *units, text_t *kept, const char *path, const run_t *run) {
    FILE *stream = fopen(path, "r");
    if (!stream)
        return;
    char *line = NULL;
    size_t capacity = 0;
    long count = 0;
    bool same = getline(&line, &capacity, stream) > 0 && strcmp(line, text_string(kept)) == 0;
    while (same && getline(&line, &capacity, stream) > 0) {
        json_t *entry = json_loads(line, 0, NULL);
        long s = entry_s(entry, run);
        if (s && json_is_null(json_array_get(units, (size_t)s - 1))) {
            json_array_set(units, (size_t)s - 1, json_object_get(entry, "unit"));
            add_line(kept, entry);
            count++;
        }
        json_decref(entry);
    }
    free(line);
    (void)fclose(stream);
    if (same)
        (void)fprintf(stderr, "%s: resuming with %ld values of s done\n", run->checker->name,
                      count);
    else
        (void)fprintf(stderr,
                      "%s: the checkpoint is of other statements, settings or another build; "
                      "starting afresh\n",
                      run->checker->name);
}

FILE *checkpoint_open(json_t *units, const run_t *run, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *path = checkpoint_path(run, arena);
    json_t *key = new_key(run);
    bool tied = json_object_set_new(key, "binary", hash_file(run->binary)) == 0;
    text_t kept = {0};
    add_line(&kept, key);
    json_decref(key);
    if (run->resume && tied)
        recover(units, &kept, path, run);
    FILE *checkpoint = NULL;
    if (text_write(path, &kept, fault)) {
        checkpoint = fopen(path, "a");
        if (!checkpoint)
            fault_set(fault, (location_t){.file = path}, "cannot write: %s", strerror(errno));
    }
    arena_free(arena);
    return checkpoint;
}

bool checkpoint_append(FILE *checkpoint, long s, json_t *unit) {
    json_t *entry = new_entry(s, unit);
    text_t line = {0};
    add_line(&line, entry);
    json_decref(entry);
    text_show(&line, checkpoint);
    return fflush(checkpoint) == 0 && !ferror(checkpoint);
}

bool shard_write(const json_t *units, const run_t *run, fault_t *fault) {
    arena_t *arena = arena_new();
    json_t *shard = json_pack("{so}", "key", new_key(run));
    json_t *entries = field_new_list(shard, "entries");
    FOR_EACH (unit, units)
        if (json_is_array(unit))
            json_array_append_new(entries, new_entry((long)unit_index + 1, unit));
    json_object_set_new(shard, "digest", certificate_digest(shard));
    text_t text = {0};
    add_line(&text, shard);
    bool written = text_write(saved_path(run, "shards", ".json", arena), &text, fault);
    json_decref(shard);
    arena_free(arena);
    return written;
}

static json_t *shard_read(const char *path, fault_t *fault, arena_t *arena) {
    const char *text = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    json_t *shard = text ? json_loads(text, JSON_REJECT_DUPLICATES, NULL) : NULL;
    if (json_is_object(shard) && certificate_is_sealed(shard))
        return shard;
    if (text)
        fault_set(fault, (location_t){.file = path}, "the shard is truncated or was edited");
    json_decref(shard);
    return NULL;
}

static bool shard_merge(json_t *units, const json_t *shard, json_t *key, const char *path,
                        const run_t *run, fault_t *fault) {
    location_t where = {.file = path};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (key, name, value) {
        if (!field_agrees(key, json_object_get(shard, "key"), name))
            return fault_set(fault, where, "mixed shards: this one and the merge differ in %s",
                             name);
    }
    FOR_EACH (entry, json_object_get(shard, "entries")) {
        long s = entry_s(entry, run);
        if (!s)
            return fault_set(fault, where, "the shard is damaged");
        if (!json_is_null(json_array_get(units, (size_t)s - 1)))
            return fault_set(fault, where, "overlap: s = %ld is in another shard too", s);
        json_array_set(units, (size_t)s - 1, json_object_get(entry, "unit"));
    }
    return true;
}

bool shards_read(json_t *units, const run_t *run, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *folder = arena_printf(arena, "%s/shards", run->work);
    const char *prefix = arena_printf(arena, "%s.", run->checker->name);
    json_t *key = new_key(run);
    names_t files;
    bool good = folder_list(&files, folder, ".json", fault, arena);
    for (int i = 0; good && i < files.count; i++) {
        if (strncmp(files.names[i], prefix, strlen(prefix)) != 0)
            continue;
        const char *path = arena_printf(arena, "%s/%s.json", folder, files.names[i]);
        json_t *shard = shard_read(path, fault, arena);
        good = shard && shard_merge(units, shard, key, path, run, fault);
        json_decref(shard);
    }
    FOR_EACH (unit, units)
        if (good && json_is_null(unit))
            good = fault_set(fault, (location_t){.file = folder}, "gap: no shard of %s has s = %zu",
                             run->checker->name, unit_index + 1);
    json_decref(key);
    arena_free(arena);
    return good;
}

bool shards_settings(settings_t *settings, const char *work, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *folder = arena_printf(arena, "%s/shards", work);
    names_t files;
    json_t *shard = NULL;
    if (folder_list(&files, folder, ".json", fault, arena)) {
        if (files.count)
            shard =
                shard_read(arena_printf(arena, "%s/%s.json", folder, files.names[0]), fault, arena);
        else
            fault_set(fault, (location_t){.file = folder}, "there is no shard to merge");
    }
    const json_t *key = json_object_get(shard, "key");
    *settings = (settings_t){field_integer(key, "s_max"), field_integer(key, "direct_max"),
                             field_integer(key, "roots_max"), SWEEP_BY_AUTO};
    for (int method = SWEEP_BY_AUTO; method <= SWEEP_BY_LADDER; method++)
        if (field_is(key, "method", sweep_by_name((sweep_by_t)method)))
            settings->method = (sweep_by_t)method;
    bool good = shard && ((1 <= settings->s_max && settings->s_max <= LIMIT_S_MAX) ||
                          fault_set(fault, (location_t){.file = folder}, "a shard is damaged"));
    json_decref(shard);
    arena_free(arena);
    return good;
}
