/* What a program adds to the outputs for a paper that it knows. Each member may be NULL. */
#ifndef PADECERT_RESULTS_EXTRAS_H
#define PADECERT_RESULTS_EXTRAS_H

#include "document/tool_folder.h"
#include "results/overview.h"

typedef struct {
    /* Files in results/ that state a verdict, to withdraw before a run. Ends with NULL. */
    const char *const *verdict_files;
    /* This is called for every suite, since it also removes its files of an earlier run. */
    bool (*write_tables)(const overview_t *overview, const char *results, fault_t *fault);

    /* The members below serve the report, and only for a suite that `knows` accepts. */
    bool (*knows)(const overview_t *overview);
    /* Results to draw in the proof graph although they have no name. Ends with {0}. A value is the
     * id of a theorem that the key proves again, or NULL. */
    const pair_t *headlines;
    const char *own_theorem; /* the id of a result beyond the paper, for the brief */
    /* A sentence on the steps that the results need and that no program has checked, or NULL. */
    const char *(*prose_steps)(const overview_t *overview);
    bool (*draw_figures)(tool_folder_t *tools, const overview_t *overview, fault_t *fault);
    void (*add_sections)(document_t *document, tool_folder_t *tools, const overview_t *overview);
    const char *(*reproduction)(const overview_t *overview); /* the command that repeats the run */
} extras_t;

/* Call it once, at the start of the program. */
void extras_install(const extras_t *extras);

/* Those installed; for a suite that they do not know, only the first two members. `overview` may be
 * NULL. */
extras_t extras_for(const overview_t *overview);

#endif
