#include "cli/locate.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "base/folder.h"
#include "suite/corpus.h"

const char *locate_self(arena_t *arena) {
    char link[PATH_MAX] = "/proc/self/exe", path[PATH_MAX];
#ifdef __APPLE__
    _NSGetExecutablePath(link, &(uint32_t){sizeof link});
#endif
    return arena_printf(arena, "%s", realpath(link, path) ? path : "./padecert");
}

/* The parent of "/a" is "", which stands for the root. */
static const char *parent_of(const char *path, arena_t *arena) {
    const char *slash = strrchr(path, '/');
    return arena_printf(arena, "%.*s", slash ? (int)(slash - path) : 0, path);
}

static bool holds_claims(const char *folder, fault_t *fault, arena_t *arena) {
    names_t files;
    if (!folder_list(&files, folder, ".claims", fault, arena))
        return false;
    if (files.count == 0)
        return fault_set(fault, (location_t){.file = folder}, "the folder has no .claims file");
    return true;
}

/* Returns "lemmas" if that is the same folder, so that messages are short. */
static const char *shorten(const char *lemmas) {
    char here[PATH_MAX];
    return realpath("lemmas", here) && strcmp(here, lemmas) == 0 ? "lemmas" : lemmas;
}

const char *locate_lemmas(const char *given, fault_t *fault, arena_t *arena) {
    if (given)
        return holds_claims(given, fault, arena) ? given : NULL;
    const char *folder = locate_self(arena);
    while (*folder) {
        folder = parent_of(folder, arena);
        const char *installed = arena_printf(arena, "%s/share/padecert/lemmas", folder);
        const char *in_tree = arena_printf(arena, "%s/lemmas", folder);
        if (holds_claims(installed, fault, arena))
            return installed;
        if (holds_claims(in_tree, fault, arena))
            return shorten(in_tree);
    }
    if (holds_claims("lemmas", fault, arena))
        return "lemmas";
    fault_set(fault, NO_LOCATION, "cannot find the claims files; name their folder with --lemmas");
    return NULL;
}

const char *locate_claims_files(names_t *paths, const char *given, fault_t *fault, arena_t *arena) {
    const char *folder = locate_lemmas(given, fault, arena);
    if (!folder || !corpus_paths(paths, folder, fault, arena))
        return NULL;
    return folder;
}

const char *locate_checkers(arena_t *arena) {
    const char *folder = parent_of(locate_self(arena), arena);
    const char *in_tree = arena_printf(arena, "%s/lemmas", folder);
    if (access(in_tree, X_OK) == 0)
        return in_tree;
    return arena_printf(arena, "%s/libexec/padecert", parent_of(folder, arena));
}
