#include "suite/corpus.h"

#include <string.h>
#include <sys/stat.h>

#include "base/folder.h"
#include "suite/catalog.h"

bool corpus_paths(names_t *paths, const char *folder, fault_t *fault, arena_t *arena) {
    names_t names = {0};
    if (!folder_list(&names, folder, ".claims", fault, arena))
        return false;
    FOR_EACH (name, names)
        names_add(paths, arena_printf(arena, "%s/%s.claims", folder, name), arena);
    return true;
}

bool same_file(location_t left, location_t right) {
    struct stat first, second;
    return strcmp(left.file, right.file) == 0 ||
           (stat(left.file, &first) == 0 && stat(right.file, &second) == 0 &&
            first.st_dev == second.st_dev && first.st_ino == second.st_ino);
}

bool same_claim(const claim_t *left, const claim_t *right) {
    return same_text(left->id, right->id) && same_file(left->where, right->where);
}

/* The index of the program whose own file has this place, or -1. */
static int program_of(const corpus_t *corpus, location_t where) {
    for (int i = 0; i < corpus->count; i++)
        if (same_file((location_t){corpus->programs[i]->file, 0, 0}, where))
            return i;
    return -1;
}

bool corpus_load(corpus_t *corpus, const names_t *paths, fault_t *fault, arena_t *arena) {
    *corpus = (corpus_t){0, ARENA_NEW(program_t *, paths->count, arena)};
    for (int i = 0; i < paths->count; i++) {
        if (program_of(corpus, (location_t){paths->items[i], 0, 0}) >= 0)
            continue;
        program_t *program = program_keep(program_load(paths->items[i], fault), arena);
        if (!program)
            return false;
        corpus->programs[corpus->count++] = program;
    }
    return true;
}

bool corpus_counts_claim(const corpus_t *corpus, int program, const claim_t *claim) {
    if (is_own_claim(claim, corpus->programs[program]))
        return true;
    for (int i = 0; i < program; i++) {
        const claim_t *earlier = program_claim(corpus->programs[i], claim->id);
        if (earlier && same_claim(earlier, claim))
            return false;
    }
    return program_of(corpus, claim->where) < 0;
}
