/* From certificates back to a program. */
#ifndef PADECERT_CERTIFICATE_ASSEMBLE_H
#define PADECERT_CERTIFICATE_ASSEMBLE_H

#include "certificate/record.h"

/* Parses the claims of one certificate, with all that they rest on, from the `text` fields of
 * `certificates`, which must include it. The program lasts as long as the arena. Returns NULL, with
 * the cause, if the texts do not fit together. */
const program_t *certificate_program(const certificate_t *certificate,
                                     const certificates_t *certificates, fault_t *fault,
                                     arena_t *arena);

#endif
