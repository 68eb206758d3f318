/* The fields of a certificate that say what was stated. */
#ifndef PADECERT_SUITE_DESCRIBE_H
#define PADECERT_SUITE_DESCRIBE_H

#include "suite/fields.h"

/* A new record with only what the proof graph reads: id, kind, declared status and edges. */
json_t *describe_node(const claim_t *claim);

/* A new record with all stated fields. Adds the defs that it uses to `definitions`, an object from
 * name to record, unless that is NULL. */
json_t *describe_claim(const claim_t *claim, json_t *definitions);

/* The `sha256` field alone, as a new string. */
json_t *describe_hash(const claim_t *claim);

/* A hash of every def and claim of the program, as a new string. */
json_t *describe_program_hash(const program_t *program);

/* A formula's statement; that of an erratum with its right side written out, if it is a call. */
const expr_t *statement_to_typeset(const claim_t *claim, arena_t *arena);

/* The claim's file, without its folder. */
const char *claim_file_name(const claim_t *claim);

#endif
