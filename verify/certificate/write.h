/* Records as JSON. Each function that returns JSON returns a new reference. */
#ifndef PADECERT_CERTIFICATE_WRITE_H
#define PADECERT_CERTIFICATE_WRITE_H

#include "base/json.h"
#include "certificate/record.h"

/* Returns NULL for NULL. */
json_t *counterexample_to_json(const counterexample_t *counterexample);

json_t *definition_to_json(const definition_record_t *definition);
json_t *finding_to_json(const finding_t *finding);
json_t *record_to_json(const record_t *record);
json_t *settings_to_json(const settings_t *settings);

/* The result has no digest. */
json_t *certificate_to_json(const certificate_t *certificate);

/* Writes FOLDER/NAME.json, with its digest. False, with the cause, if it cannot be written. */
bool certificate_write(const certificate_t *certificate, const char *folder, fault_t *fault);

#endif
