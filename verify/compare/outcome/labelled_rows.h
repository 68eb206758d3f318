/* One formula may run over several rows that each have a label, and so over several displays. */
#ifndef PADECERT_COMPARE_LABELLED_ROWS_H
#define PADECERT_COMPARE_LABELLED_ROWS_H

#include "compare/grammar/display_reader.h"
#include "paper/paper_source.h"

/* Reads a display of the paper. One that opens with a relation goes on with the chain of the label
 * before it. It refuses a display whose last member goes on under the next label. */
printed_statements_t read_labelled_rows(display_reader_t *reader, const paper_source_t *paper,
                                        const paper_label_t *display);

#endif
