/* The certificates of a run, together. */
#ifndef PADECERT_CERTIFICATE_SET_H
#define PADECERT_CERTIFICATE_SET_H

#include "certificate/record.h"

/* Reads and sorts those of a folder. False, with the cause, if there is none or one cannot be
 * read. */
bool certificates_read(certificates_t *certificates, const char *folder, fault_t *fault,
                       arena_t *arena);

/* Sorts by section, then as the suite's file lists them, then each after those that it rests on. */
void certificates_sort(certificates_t *certificates);

/* NULL if there is none. */
certificate_t *certificates_find(const certificates_t *certificates, const char *checker);

/* A checker of their suite that has no certificate here, or NULL. */
const char *certificates_absent(const certificates_t *certificates);

/* A field in which two certificates of one run cannot differ, and these do; or NULL. */
const char *certificates_disagree(const certificate_t *left, const certificate_t *right);

/* False, with the cause, if one that was read is edited or of other settings than the rest. */
bool certificates_are_of_one_run(const certificates_t *certificates, fault_t *fault);

/* Whether there are certificates, and each has passed. */
bool certificates_pass(const certificates_t *certificates);

#endif
