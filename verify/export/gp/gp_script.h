/* Claims as one PARI/GP script that checks them without this library. */
#ifndef PADECERT_EXPORT_GP_GP_SCRIPT_H
#define PADECERT_EXPORT_GP_GP_SCRIPT_H

#include "base/text.h"
#include "suite/corpus.h"

/* Appends the script, which has each claim once. It runs the prover, and so needs the deep stack of
 * a task of parallel_for. */
void export_gp(text_t *script, const corpus_t *corpus);

#endif
