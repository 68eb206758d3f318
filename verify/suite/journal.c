#include "suite/journal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/hash.h"
#include "base/limits.h"
#include "base/version.h"
#include "certificate/read.h"
#include "certificate/write.h"
#include "print/plain.h"

static size_t swept_count(const run_t *run) {
    size_t count = 0;
    FOR_EACH (claim, run->claims)
        if (claim->sweep != SWEEP_SMALL)
            count++;
    return count;
}

/* The values of s are dealt from the largest down, to the shards 1, ..., N, N, ..., 1 and so on, so
 * that the shares cost about the same. */
bool run_has_share(const run_t *run, long s) {
    if (!run->shard_count)
        return true;
    long turn = (run->settings.s_max - s) % (2 * run->shard_count);
    long shard = turn < run->shard_count ? turn + 1 : 2 * run->shard_count - turn;
    return shard == run->shard;
}

/* What two runs must share for the units of one to serve the other. */
static json_t *key_of(const run_t *run, arena_t *arena) {
    text_t statements = {0};
    print_program(&statements, run->program);
    json_t *key = json_keep(settings_to_json(&run->settings), arena);
    json_put(key, "version", json_string(PADECERT_VERSION));
    json_put(key, "edition", json_integer(CERTIFICATE_EDITION));
    json_put(key, "statements", json_string(hash_text(&statements, arena)));
    return key;
}

/* The unit at s as sealed JSON, in a new reference. */
static json_t *new_entry(long s, const unit_t *unit) {
    json_t *findings = json_array();
    FOR_EACH (finding, *unit)
        json_array_append_new(findings, finding ? finding_to_json(finding) : json_null());
    json_t *entry = json_pack("{sIso}", "s", (json_int_t)s, "unit", findings);
    json_seal(entry);
    return entry;
}

/* The s of the entry, or 0 if it is damaged. */
static long entry_s(json_t *entry, const run_t *run) {
    long s = (long)json_integer_value(json_object_get(entry, "s"));
    bool whole = 1 <= s && s <= run->settings.s_max &&
                 json_array_size(json_object_get(entry, "unit")) == swept_count(run);
    return whole && json_is_sealed(entry) ? s : 0;
}

static void read_unit(unit_t *unit, const json_t *entry, arena_t *arena) {
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (json_object_get(entry, "unit"), index, item) {
        finding_t *finding = ARENA_NEW(finding_t, 1, arena);
        *finding = finding_from_json(item, arena);
        LIST_ADD(*unit, json_is_object(item) ? finding : NULL, arena);
    }
}

static const char *saved_path(const run_t *run, const char *folder, const char *suffix,
                              arena_t *arena) {
    const char *share =
        run->shard_count ? arena_printf(arena, ".%ld-of-%ld", run->shard, run->shard_count) : "";
    return arena_printf(arena, "%s/%s/%s%s%s", run->work, folder, run->name, share, suffix);
}

const char *checkpoint_path(const run_t *run, arena_t *arena) {
    return saved_path(run, "checkpoints", ".jsonl", arena);
}

/* `kept` holds the first line that the checkpoint must have, and gains its intact entries. */
static void recover(unit_t *units, text_t *kept, const char *path, const run_t *run,
                    arena_t *arena) {
    FILE *stream = fopen(path, "r");
    if (!stream)
        return;
    char *line = NULL;
    size_t capacity = 0;
    long count = 0;
    bool same = getline(&line, &capacity, stream) > 0 && strcmp(line, text_string(kept)) == 0;
    while (same && getline(&line, &capacity, stream) > 0) {
        json_t *entry = json_keep(json_loads(line, 0, NULL), arena);
        long s = entry_s(entry, run);
        if (s && !units[s - 1].count) {
            read_unit(&units[s - 1], entry, arena);
            json_print_line(kept, entry);
            count++;
        }
    }
    free(line);
    (void)fclose(stream);
    if (same)
        (void)fprintf(stderr, "%s: resuming with %ld values of s done\n", run->name, count);
    else
        (void)fprintf(stderr,
                      "%s: the checkpoint is of other statements, settings or another build; "
                      "starting afresh\n",
                      run->name);
}

FILE *checkpoint_open(unit_t *units, const run_t *run, fault_t *fault, arena_t *arena) {
    const char *path = checkpoint_path(run, arena);
    json_t *key = key_of(run, arena);
    text_t binary = {0}, kept = {0};
    bool binary_is_read = file_read_bytes(&binary, run->binary);
    json_put(key, "binary", json_string(hash_text(&binary, arena)));
    json_print_line(&kept, key);
    if (run->resume && binary_is_read)
        recover(units, &kept, path, run, arena);
    if (!text_write(path, &kept, fault))
        return NULL;
    FILE *checkpoint = fopen(path, "a");
    if (!checkpoint)
        fault_set(fault, (location_t){.file = path}, "cannot write: %s", strerror(errno));
    return checkpoint;
}

bool checkpoint_append(FILE *checkpoint, long s, const unit_t *unit) {
    json_t *entry = new_entry(s, unit);
    text_t line = {0};
    json_print_line(&line, entry);
    json_decref(entry);
    text_show(&line, checkpoint);
    return fflush(checkpoint) == 0 && !ferror(checkpoint);
}

bool shard_write(const unit_t *units, const run_t *run, fault_t *fault, arena_t *arena) {
    json_t *entries = json_array();
    for (long s = 1; s <= run->settings.s_max; s++)
        if (units[s - 1].count)
            json_array_append_new(entries, new_entry(s, &units[s - 1]));
    json_t *shard =
        json_keep(json_pack("{sOso}", "key", key_of(run, arena), "entries", entries), arena);
    json_seal(shard);
    text_t text = {0};
    json_print_line(&text, shard);
    return text_write(saved_path(run, "shards", ".json", arena), &text, fault);
}

static json_t *shard_read(const char *path, fault_t *fault, arena_t *arena) {
    const char *text = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    if (!text)
        return NULL;
    json_t *shard = json_keep(json_loads(text, JSON_REJECT_DUPLICATES, NULL), arena);
    if (json_is_object(shard) && json_is_sealed(shard))
        return shard;
    fault_set(fault, (location_t){.file = path}, "the shard is truncated or was edited");
    return NULL;
}

static bool shard_merge(unit_t *units, const char *path, json_t *key, const run_t *run,
                        fault_t *fault, arena_t *arena) {
    location_t where = {.file = path};
    const json_t *shard = shard_read(path, fault, arena);
    if (!shard)
        return false;
    const char *field = json_difference(key, json_object_get(shard, "key"), "", arena).path;
    if (field)
        return fault_set(fault, where, "mixed shards: this one and the merge differ in %s", field);
    size_t index = 0;
    json_t *entry = NULL;
    json_array_foreach (json_object_get(shard, "entries"), index, entry) {
        long s = entry_s(entry, run);
        if (!s)
            return fault_set(fault, where, "the shard is damaged");
        if (units[s - 1].count)
            return fault_set(fault, where, "overlap: s = %ld is in another shard too", s);
        read_unit(&units[s - 1], entry, arena);
    }
    return true;
}

/* The shards of the checker NAME are called NAME.K-of-N. */
static bool is_shard_of(const char *file, const run_t *run, arena_t *arena) {
    const char *dot = strrchr(file, '.');
    return dot && same_text(run->name, arena_printf(arena, "%.*s", (int)(dot - file), file));
}

bool shards_read(unit_t *units, const run_t *run, fault_t *fault, arena_t *arena) {
    if (swept_count(run) == 0)
        return true;
    const char *folder = arena_printf(arena, "%s/shards", run->work);
    json_t *key = key_of(run, arena);
    names_t files;
    if (!folder_list(&files, folder, ".json", fault, arena))
        return false;
    FOR_EACH (file, files) {
        if (!is_shard_of(file, run, arena))
            continue;
        const char *path = arena_printf(arena, "%s/%s.json", folder, file);
        if (!shard_merge(units, path, key, run, fault, arena))
            return false;
    }
    for (long s = 1; s <= run->settings.s_max; s++)
        if (!units[s - 1].count)
            return fault_set(fault, (location_t){.file = folder}, "gap: no shard of %s has s = %ld",
                             run->name, s);
    return true;
}

bool shards_settings(settings_t *settings, const char *work, fault_t *fault, arena_t *arena) {
    location_t folder = {.file = arena_printf(arena, "%s/shards", work)};
    names_t files;
    if (!folder_list(&files, folder.file, ".json", fault, arena))
        return false;
    if (files.count == 0)
        return fault_set(fault, folder, "there is no shard to merge");
    const json_t *shard =
        shard_read(arena_printf(arena, "%s/%s.json", folder.file, files.items[0]), fault, arena);
    if (!shard)
        return false;
    *settings = settings_from_json(json_object_get(shard, "key"));
    if (settings->s_max < 1 || settings->s_max > LIMIT_S_MAX)
        return fault_set(fault, folder, "a shard is damaged");
    return true;
}
