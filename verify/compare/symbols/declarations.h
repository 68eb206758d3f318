/* Reads compare.txt, which says what a paper's symbols mean where no notation does. Nothing but the
 * comparison reads it. docs/compare.md has the syntax. */
#ifndef PADECERT_COMPARE_DECLARATIONS_H
#define PADECERT_COMPARE_DECLARATIONS_H

#include "compare/symbols/lexicon.h"

#define DECLARATIONS_FILE "compare.txt"

/* What to do with a line that names a def or a claim which the suite lacks. Certificates of a part
 * of a suite lack many. */
typedef enum { MISSING_IS_FAULT, MISSING_IS_SKIPPED } missing_name_t;

/* False, with the line and the cause, for a line that cannot be read. */
bool declarations_parse(lexicon_t *lexicon, const char *text, const char *path,
                        missing_name_t missing, fault_t *fault);

/* The same for the file in that folder. It need not exist. */
bool declarations_read(lexicon_t *lexicon, const char *folder, missing_name_t missing,
                       fault_t *fault);

#endif
