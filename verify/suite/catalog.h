/* A folder of claims files as a suite: its checkers, and what its suite.txt says of them.
 *
 * A file of defs alone is no checker. In suite.txt, strings, comments and continued lines are as
 * in a claims file, and the file of each `checker` line must exist. A checker that is not listed
 * comes after those that are, and after those that it uses. The default heading is "The paper",
 * and the sections `beyond` come last.
 *
 * A claims file needs a program only if a NAME.c stands beside it or --checkers is given. A copy
 * of one of ours without its C still gets our checks. */
#ifndef PADECERT_SUITE_CATALOG_H
#define PADECERT_SUITE_CATALOG_H

#include "certificate/record.h"
#include "suite/checker.h"

/* A `checker` line of suite.txt. */
typedef struct {
    const char *name;
    labels_t labels;
} listing_t;

typedef struct {
    const char *folder;
    names_t checkers;            /* in byte order */
    names_t in_c;                /* those that have a NAME.c here */
    const char *paper, *authors; /* NULL unless given */
    LIST(listing_t) listings;
} catalog_t;

/* A checker is each NAME.claims that states a claim, and each NAME.c that calls checker_main. */
bool catalog_read(catalog_t *catalog, const char *folder, fault_t *fault, arena_t *arena);

/* What suite.txt leaves out is taken from the checker. */
labels_t catalog_labels(const catalog_t *catalog, const checker_t *checker, arena_t *arena);

/* The checker's claims file with all that it uses, which lasts as long as the arena; or NULL. */
const program_t *catalog_load(const catalog_t *catalog, const char *name, fault_t *fault,
                              arena_t *arena);

/* Whether the program's own file states the claim, and not a file that it uses. False for NULL. */
bool is_own_claim(const claim_t *claim, const program_t *program);

#endif
