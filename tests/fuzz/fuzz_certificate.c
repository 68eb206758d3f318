/* Any bytes are refused with a cause, or else go through all that reads a certificate. */
#include <stdint.h>
#include <stdlib.h>

#include "base/file.h"
#include "report/dashboard.h"
#include "report/summary.h"
#include "suite/certificate.h"
#include "suite/recheck.h"

static void read_in_every_way(json_t *certificates) {
    recheck_t recheck = {.problems = json_array(), .unrepeated = json_array()};
    fault_t fault;
    recheck_set(&recheck, certificates);
    recheck_records(&recheck, certificates);
    json_decref(recheck.problems);
    json_decref(recheck.unrepeated);
    certificates_are_whole(certificates, &fault);
    program_free(certificate_program(json_array_get(certificates, 0), certificates, &fault));

    overview_t overview;
    text_t text = {0};
    overview_init(&overview, certificates, NULL);
    dashboard_print(&text, &overview, true);
    dashboard_print_markdown(&text, &overview);
    junit_print(&text, &overview);
    json_decref(summary_new(&overview));
    overview_clear(&overview);
    text_clear(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    arena_t *arena = arena_new();
    fault_t fault = {{0}};
    const char *text = text_decode(bytes, size, "input", &fault, arena);
    json_t *certificate = text ? certificate_parse(text, "input", &fault) : NULL;
    if (certificate) {
        json_t *certificates = json_pack("[o]", certificate);
        read_in_every_way(certificates);
        json_decref(certificates);
    } else if (!*fault.message) {
        abort();
    }
    arena_free(arena);
    return 0;
}
