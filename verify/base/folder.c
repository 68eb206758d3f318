#include "base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/file.h"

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

bool folder_remove(const char *path, fault_t *fault) {
    if (unlink(path) == 0 || errno == ENOENT)
        return true;
    return fault_set(fault, (location_t){.file = path}, "cannot remove: %s", strerror(errno));
}

static void close_folder(void *stream) {
    closedir(stream);
}

/* The lock is on the folder itself, so a killed run leaves nothing to clean up. */
bool folder_lock(const char *folder, lock_t lock, fault_t *fault, arena_t *arena) {
    location_t where = {.file = folder};
    int error = file_make_parents(arena_printf(arena, "%s/", folder));
    DIR *stream = opendir(folder);
    if (!stream)
        return fault_set(fault, where, "cannot write: %s",
                         strerror(error && errno == ENOENT ? error : errno));
    arena_defer(close_folder, stream, arena);
    if (flock(dirfd(stream), (lock == LOCK_SHARED ? LOCK_SH : LOCK_EX) | LOCK_NB) == 0)
        return true;
    if (errno == EWOULDBLOCK)
        return fault_set(fault, where,
                         "another run is writing here; wait for it, or give another --out");
    (void)fprintf(stderr, "%s: cannot lock (%s); start no other run into this folder\n", folder,
                  strerror(errno));
    return true;
}
