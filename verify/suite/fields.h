/* Short ways to read and set the fields of JSON objects. Readers accept NULL and any type. */
#ifndef PADECERT_SUITE_FIELDS_H
#define PADECERT_SUITE_FIELDS_H

#include <jansson.h>

#include "base/text.h"
#include "formula/program.h"

/* Declares `item` and runs over an array. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is a name */
#define FOR_EACH(item, array)                                                                      \
    for (size_t item##_index = 0, item##_go = 1; item##_go; item##_go = 0)                         \
        for (json_t * item; (item = json_array_get(array, item##_index)); item##_index++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* "" or 0 where the field is absent. */
const char *field_text(const json_t *object, const char *key);
const char *item_text(const json_t *string);
long field_integer(const json_t *object, const char *key);
long item_integer(const json_t *array, size_t index);
bool field_is(const json_t *object, const char *key, const char *text);
bool field_true(const json_t *object, const char *key);
bool field_has(const json_t *object, const char *key);

/* Equal, or absent from both. */
bool field_agrees(const json_t *left, const json_t *right, const char *key);

/* A sum of counts that stops at the largest integer that any JSON reader keeps. */
long count_add(long left, long right);

/* STATUS_ERROR for anything but the name of a status. */
status_t field_status(const json_t *object, const char *key);

/* A new string, in which bytes that are not UTF-8 become '?'. */
json_t *item_new_text(const char *text);

/* A NULL text removes the field. */
void field_set_text(json_t *object, const char *key, const char *text);
void field_set_integer(json_t *object, const char *key, long value);

/* Sets the field to the text, and clears the text. */
void field_take_text(json_t *object, const char *key, text_t *text);

/* Shares the field, if `from` has it. */
void field_copy(json_t *to, const json_t *from, const char *key);

/* Sets the field to an empty array, and lends it. */
json_t *field_new_list(json_t *object, const char *key);

bool list_has_text(const json_t *array, const char *text);

/* Appends the text unless the array has it. */
void list_add_text(json_t *array, const char *text);

/* The strings of an array, with ", " between them. */
void list_print(text_t *text, const json_t *array);

/* With Jansson's flags. */
void value_dump(text_t *text, const json_t *value, size_t flags);

/* Indented, with a final newline. */
void document_print(text_t *text, json_t *value);
bool document_write(const char *path, json_t *value, fault_t *fault);

/* Both clear the text. */
bool text_write(const char *path, text_t *text, fault_t *fault);
void text_show(text_t *text, FILE *stream);

/* SHA-256 in hexadecimal, as a new string. */
json_t *sha256_of(const void *bytes, size_t size);
json_t *sha256_take(text_t *text); /* clears the text */

#endif
