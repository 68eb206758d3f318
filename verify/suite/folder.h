/* Listing the files of a folder. */
#ifndef PADECERT_SUITE_FOLDER_H
#define PADECERT_SUITE_FOLDER_H

#include "base/arena.h"
#include "base/error.h"

typedef struct {
    const char **names;
    int count;
} names_t;

bool names_contain(const names_t *names, const char *name);
void names_add(names_t *names, const char *name, arena_t *arena);

/* The files NAME + suffix, as NAME in byte order, hidden files left out. */
bool folder_list(names_t *names, const char *folder, const char *suffix, fault_t *fault,
                 arena_t *arena);

/* The checkers of a lemmas folder: each NAME.c, and each NAME.claims that states a claim. */
bool folder_checkers(names_t *names, const char *lemmas, fault_t *fault, arena_t *arena);

/* True also if there was no such file. */
bool folder_remove(const char *path, fault_t *fault);

#endif
