/* Any bytes are refused with a cause, or else go through all that reads a certificate. */
#include <stdint.h>
#include <stdlib.h>

#include "base/file.h"
#include "certificate/assemble.h"
#include "certificate/read.h"
#include "certificate/set.h"
#include "recheck/recheck.h"
#include "report/proof_graph.h"
#include "results/dashboard.h"
#include "results/summary.h"

static void read_in_every_way(certificate_t *certificate, arena_t *arena) {
    const overview_t *overview = overview_of_one(certificate, NULL, arena);
    recheck_t recheck = {.arena = arena};
    fault_t fault;
    recheck_set(&recheck, &overview->certificates);
    recheck_records(&recheck, &overview->certificates);
    certificates_are_of_one_run(&overview->certificates, &fault);
    certificate_program(certificate, &overview->certificates, &fault, arena);

    text_t text = {0};
    dashboard_print(&text, overview, true);
    dashboard_print_markdown(&text, overview);
    junit_print(&text, overview);
    proof_graph_overview(&text, overview, NULL);
    json_decref(summary_new(overview));
    text_clear(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    arena_t *arena = arena_new();
    fault_t fault = {{0}};
    const char *text = text_decode(bytes, size, "input", &fault, arena);
    certificate_t *certificate = text ? certificate_parse(text, "input", &fault, arena) : NULL;
    if (certificate)
        read_in_every_way(certificate, arena);
    else if (!*fault.message)
        abort();
    arena_free(arena);
    return 0;
}
