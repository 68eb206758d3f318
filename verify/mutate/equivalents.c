#include "mutate/equivalents.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"

static equivalent_t *find_entry(equivalent_t *list, const mutants_t *mutants, const char *key,
                                location_t where, fault_t *fault) {
    for (int i = 0; i < mutants->count; i++) {
        if (strcmp(mutants->items[i].key, key) != 0)
            continue;
        if (!list[i].where.file)
            return &list[i];
        fault_set(fault, where, "this mutant is already listed at line %d", list[i].where.line);
        return NULL;
    }
    fault_set(fault, where, "a stale entry: there is no mutant `%.300s`", key);
    return NULL;
}

equivalent_t *equivalents_read(const char *path, const mutants_t *mutants, fault_t *fault,
                               arena_t *arena) {
    equivalent_t *list = ARENA_NEW(equivalent_t, mutants->count, arena);
    if (access(path, F_OK) != 0 && errno == ENOENT)
        return list;
    char *text = file_read_text(path, LIMIT_FILE_BYTES, fault, arena);
    if (!text)
        return NULL;
    /* These entries have been read, but their reason has not. */
    equivalent_t **waiting = ARENA_NEW(equivalent_t *, mutants->count, arena);
    int waiting_count = 0;
    for (location_t where = {path, 1, 0}; *text; where.line++) {
        const char *line = text_cut_line(&text);
        const char *words = line + strspn(line, " \t");
        if (!*words || *words == '#')
            continue;
        if (words > line) {
            while (waiting_count > 0)
                waiting[--waiting_count]->reason = words;
            continue;
        }
        equivalent_t *entry = find_entry(list, mutants, line, where, fault);
        if (!entry)
            return NULL;
        entry->where = where;
        waiting[waiting_count++] = entry;
    }
    if (waiting_count > 0) {
        fault_set(fault, waiting[0]->where, "no reason follows this entry, on an indented line");
        return NULL;
    }
    return list;
}
