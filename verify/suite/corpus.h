/* Several claims files, each loaded with all that it uses, so that their programs overlap. */
#ifndef PADECERT_SUITE_CORPUS_H
#define PADECERT_SUITE_CORPUS_H

#include "base/list.h"
#include "formula/program.h"

typedef struct {
    int count;
    program_t **programs;
} corpus_t;

/* Adds the paths of the claims files of a folder. */
bool corpus_paths(names_t *paths, const char *folder, fault_t *fault, arena_t *arena);

/* A file that is named twice is loaded once. The programs last as long as the arena. */
bool corpus_load(corpus_t *corpus, const names_t *paths, fault_t *fault, arena_t *arena);

/* Whether this claim of the program with this index is the one copy of it that counts: that in its
 * own file's program if there is one, or else the first. */
bool corpus_counts_claim(const corpus_t *corpus, int program, const claim_t *claim);

/* Whether two places are in one file, by whatever paths. */
bool same_file(location_t left, location_t right);

/* Whether they are copies of one claim, in two programs or in one. */
bool same_claim(const claim_t *left, const claim_t *right);

#endif
