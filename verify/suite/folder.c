#include "suite/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"

bool names_contain(const names_t *names, const char *name) {
    for (int i = 0; i < names->count; i++)
        if (strcmp(names->names[i], name) == 0)
            return true;
    return false;
}

void names_add(names_t *names, const char *name, arena_t *arena) {
    *ARENA_PUSH(const char *, names->names, names->count, arena) = name;
}

static int compare_names(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static void names_sort(names_t *names) {
    if (names->count)
        qsort((void *)names->names, (size_t)names->count, sizeof *names->names, compare_names);
}

bool folder_list(names_t *names, const char *folder, const char *suffix, fault_t *fault,
                 arena_t *arena) {
    *names = (names_t){0};
    DIR *stream = opendir(folder);
    if (!stream)
        return fault_set(fault, (location_t){.file = folder}, "cannot open the folder: %s",
                         strerror(errno));
    for (const struct dirent *entry = readdir(stream); entry; entry = readdir(stream)) {
        int stem = (int)strlen(entry->d_name) - (int)strlen(suffix);
        if (stem > 0 && entry->d_name[0] != '.' && strcmp(entry->d_name + stem, suffix) == 0)
            names_add(names, arena_printf(arena, "%.*s", stem, entry->d_name), arena);
    }
    closedir(stream);
    names_sort(names);
    return true;
}

/* A file that cannot be read counts, so that its checker runs and reports the cause. */
static bool states_a_claim(const char *path) {
    arena_t *arena = arena_new();
    fault_t ignored;
    const char *text = file_read_typed(path, LIMIT_FILE_BYTES, &ignored, arena);
    bool found = !text || strncmp(text, "claim", strlen("claim")) == 0 || strstr(text, "\nclaim");
    arena_free(arena);
    return found;
}

bool folder_checkers(names_t *names, const char *lemmas, fault_t *fault, arena_t *arena) {
    names_t files;
    if (!folder_list(names, lemmas, ".c", fault, arena) ||
        !folder_list(&files, lemmas, ".claims", fault, arena))
        return false;
    for (int i = 0; i < files.count; i++)
        if (!names_contain(names, files.names[i]) &&
            states_a_claim(arena_printf(arena, "%s/%s.claims", lemmas, files.names[i])))
            names_add(names, files.names[i], arena);
    names_sort(names);
    return true;
}

bool folder_remove(const char *path, fault_t *fault) {
    if (unlink(path) == 0 || errno == ENOENT)
        return true;
    return fault_set(fault, (location_t){.file = path}, "cannot remove: %s", strerror(errno));
}
