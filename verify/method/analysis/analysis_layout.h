/* How plain text and LaTeX each set the parts of an analysis. Each function adds whole lines. */
#ifndef PADECERT_METHOD_ANALYSIS_ANALYSIS_LAYOUT_H
#define PADECERT_METHOD_ANALYSIS_ANALYSIS_LAYOUT_H

#include "method/analysis/number_format.h"

/* An opening or a name is in the notation already. The words are plain text, and get escaped. */
typedef struct {
    void (*sentence)(text_t *text, const char *opening, const char *words);
    void (*tableau)(text_t *text, const scheme_t *scheme, const number_format_t *format);
    void (*row)(text_t *text, const char *opening, const real_t *numbers, slong count,
                const number_format_t *format);
    void (*column)(text_t *text, const char *opening, const real_t *numbers, slong count,
                   const number_format_t *format);
    /* Sets "NAME =" and the n by n matrix. */
    void (*matrix)(text_t *text, const char *name, const real_t *matrix, slong n,
                   const number_format_t *format);
} analysis_layout_t;

extern const analysis_layout_t ANALYSIS_TEXT_LAYOUT, ANALYSIS_LATEX_LAYOUT;

#endif
