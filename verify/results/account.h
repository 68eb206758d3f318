/* Claims of a certificate in words. All of it is plain text, not yet escaped, and lasts as long as
 * the arena and the arguments. */
#ifndef PADECERT_RESULTS_ACCOUNT_H
#define PADECERT_RESULTS_ACCOUNT_H

#include "certificate/record.h"

/* "1,353,400". */
const char *count_in_words(long count, arena_t *arena);

/* "1 case", "2 cases". */
const char *counted(long count, const char *noun, arena_t *arena);

/* "s = 3, i = 0", or "" for a claim with no variable. */
const char *point_in_words(const counterexample_t *counterexample, arena_t *arena);

/* "a, b and c". A very long list ends with "and 30 more". */
const char *list_in_words(const names_t *names, arena_t *arena);

/* The claim's number, or else its id. */
const char *name_in_words(const record_t *claim);

/* The words, followed by `joint` and the method of each check in C that a formula has besides its
 * proof. */
const char *with_checks(const char *words, const char *joint, const record_t *claim,
                        arena_t *arena);

/* The status with all that qualifies it: "refuted at n = 0: left = 1, right = 0", "checked on 40
 * cases, not proved: ...", "proved, assuming ...". */
const char *status_in_words(const record_t *claim, arena_t *arena);

/* "FOLDER/file:line: id: status", and the status it should have. The folder may be NULL. */
const char *failure_in_words(const record_t *claim, const char *folder, arena_t *arena);

/* Adds the line, safe for a terminal, and a newline. */
void text_add_line(text_t *text, const char *line);

#endif
