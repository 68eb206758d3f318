/* How the reader leaves a step that fails. */
#include "method/reader/reader.h"

const char *reader_message(const reader_t *reader, const char *place, const char *format, ...) {
    fault_t cause, fault;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    location_t where = {.file = reader->name, .line = place ? reader_line(reader, place) : 0};
    fault_set(&fault, where, "%s", cause.message);
    return copy_text(fault.message, reader->arena);
}

void reader_stop(reader_t *reader, const char *problem) {
    reader->problem = problem;
    longjmp(*reader->escape, 1);
}

void reader_stop_in_doubt(reader_t *reader, const char *problem) {
    names_add(&reader->doubts, problem, reader->arena);
    reader_stop(reader, problem);
}

void reader_charge(reader_t *reader, slong work) {
    real_field_charge(reader->field, work);
    reader_check_budget(reader);
}

void reader_check_budget(reader_t *reader) {
    if (real_field_exhausted(reader->field))
        FAIL(reader, NULL,
             "reading this takes more work than the limit: the formulas, the names or the "
             "numbers under radicals are too many or too long");
}

void reader_descend(reader_t *reader, const char *place) {
    if (reader->nesting == LIMIT_METHOD_NESTING)
        FAIL(reader, place, "the formula is nested deeper than the limit of %d",
             LIMIT_METHOD_NESTING);
    reader->nesting++;
}

bool reader_attempt(reader_t *reader, void (*step)(reader_t *, void *), void *context) {
    jmp_buf here, *const outer = reader->escape;
    const cursor_t cursor = reader->cursor;
    const int nesting = reader->nesting;
    reader->escape = &here;
    if (setjmp(here) == 0) {
        step(reader, context);
        reader->escape = outer;
        return true;
    }
    reader->escape = outer;
    reader->cursor = cursor;
    reader->nesting = nesting;
    /* A failure costs work. If the budget is spent, this passes the failure on outwards. */
    if (outer)
        reader_charge(reader, 500);
    return false;
}
