/* Certificates as JSON values; docs/certificates.md lists their fields. */
#ifndef PADECERT_SUITE_CERTIFICATE_H
#define PADECERT_SUITE_CERTIFICATE_H

#include "suite/fields.h"

enum { CERTIFICATE_FORMAT = 1 };

/* A new reference; NULL, with the cause, unless the file has the format and shape of one. */
json_t *certificate_read(const char *path, fault_t *fault);

/* The same from text; `name` is for messages. */
json_t *certificate_parse(const char *text, const char *name, fault_t *fault);

/* Those of a folder as a new array, in the order of certificates_sort. NULL if there is none. */
json_t *certificates_read(const char *folder, fault_t *fault);

/* The paper's first; within a section, each after those that it rests on. */
void certificates_sort(json_t *certificates);

/* NULL if there is none. */
json_t *certificates_find(const json_t *certificates, const char *checker);

/* A checker of their suite that has no certificate here, or NULL. */
const char *certificates_absent(const json_t *certificates);

/* A field in which two certificates of one run cannot differ, and these do; or NULL. */
const char *certificates_disagree(const json_t *left, const json_t *right);

/* Why these are not the certificates of one whole run: one is missing, edited, or of other
 * settings. */
bool certificates_are_whole(const json_t *certificates, fault_t *fault);

/* A new object from id to claim, in order. */
json_t *certificates_index(const json_t *certificates);

/* Whether there are certificates, and each has the verdict "pass". */
bool certificates_pass(const json_t *certificates);

/* The SHA-256 of all fields but `digest`, as a new string. */
json_t *certificate_digest(const json_t *certificate);
bool certificate_is_sealed(const json_t *certificate);

/* Sets the digest and writes FOLDER/NAME.json. */
bool certificate_write(json_t *certificate, const char *folder, fault_t *fault);

#endif
