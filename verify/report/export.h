/* Claims as one PARI/GP script that checks them without this library. */
#ifndef PADECERT_REPORT_EXPORT_H
#define PADECERT_REPORT_EXPORT_H

#include "base/text.h"
#include "suite/corpus.h"

void export_gp(text_t *script, const corpus_t *corpus);

#endif
