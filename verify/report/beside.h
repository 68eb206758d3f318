/* The report's section that sets each labelled display of the paper beside our statement of it. */
#ifndef PADECERT_REPORT_BESIDE_H
#define PADECERT_REPORT_BESIDE_H

#include "report/paper_displays.h"
#include "results/overview.h"

/* `displays` is what paper_displays_set returned for this paper. */
void beside_add_section(document_t *document, const paper_source_t *paper,
                        const set_display_t *displays, const overview_t *overview);

#endif
