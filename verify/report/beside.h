/* The report's section that sets each labelled display of the paper beside our statement of it. */
#ifndef PADECERT_REPORT_BESIDE_H
#define PADECERT_REPORT_BESIDE_H

#include "compare/outcome/comparison.h"
#include "report/paper_displays.h"
#include "results/overview.h"

/* `displays` is what paper_displays_set returned for the comparison's paper. */
void beside_add_section(document_t *document, const comparison_t *comparison,
                        const set_display_t *displays, const overview_t *overview);

#endif
