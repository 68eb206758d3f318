/* Listing a folder, and keeping other processes out of one. */
#ifndef PADECERT_BASE_FOLDER_H
#define PADECERT_BASE_FOLDER_H

#include "base/error.h"
#include "base/list.h"

/* Sets `names` to the stems of the entries that end in the suffix, in byte order. Hidden files are
 * left out. False, with the cause, if the folder cannot be opened. */
bool folder_list(names_t *names, const char *folder, const char *suffix, fault_t *fault,
                 arena_t *arena);

/* Removes one file. It succeeds also if there was no such file. */
bool folder_remove(const char *path, fault_t *fault);

typedef enum { LOCK_ALONE, LOCK_SHARED } lock_t;

/* Makes the folder if need be, and holds it until the arena is freed or the process ends. False if
 * the folder cannot be made, or if another process holds it, unless both share it. Where the file
 * system has no locks, it warns and succeeds. */
bool folder_lock(const char *folder, lock_t lock, fault_t *fault, arena_t *arena);

#endif
