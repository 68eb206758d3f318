/* The fields of a certificate that say what was stated. They borrow nothing from the program. */
#ifndef PADECERT_CERTIFICATE_DESCRIBE_H
#define PADECERT_CERTIFICATE_DESCRIBE_H

#include "certificate/record.h"

/* A record with only what the proof graph reads: id, kind, declared status and edges. */
record_t *describe_node(const claim_t *claim, arena_t *arena);

/* Adds a record with all stated fields for each claim, and the defs and premises that they use. */
void describe_claims(certificate_t *certificate, const claim_t *const *claims, int count,
                     const program_t *program, arena_t *arena);

/* The `sha256` field: the hash of the printed claim, with all defs that it uses before it. */
const char *describe_hash(const claim_t *claim, arena_t *arena);

#endif
