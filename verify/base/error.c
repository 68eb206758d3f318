#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool fault_set(fault_t *fault, location_t where, const char *format, ...) {
    char *text = fault->message;
    const size_t room = sizeof fault->message;
    text[0] = '\0';
    if (where.file && where.column)
        (void)snprintf(text, room, "%s:%d:%d: ", where.file, where.line, where.column);
    else if (where.file && where.line)
        (void)snprintf(text, room, "%s:%d: ", where.file, where.line);
    else if (where.file)
        (void)snprintf(text, room, "%s: ", where.file);
    size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text + used, room - used, format, arguments);
    va_end(arguments);
    return false;
}
