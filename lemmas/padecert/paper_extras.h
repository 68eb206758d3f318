/* What this paper adds to the tables and to the report. */
#ifndef PADECERT_LEMMAS_PADECERT_PAPER_EXTRAS_H
#define PADECERT_LEMMAS_PADECERT_PAPER_EXTRAS_H

#include "results/extras.h"

extern const extras_t PAPER_EXTRAS;

#endif
