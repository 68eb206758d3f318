#include "suite/fields.h"

#include <nettle/sha2.h>
#include <nettle/version.h>
#include <string.h>

#include "base/file.h"

const char *item_text(const json_t *string) {
    return json_is_string(string) ? json_string_value(string) : "";
}

const char *field_text(const json_t *object, const char *key) {
    return item_text(json_object_get(object, key));
}

long field_integer(const json_t *object, const char *key) {
    return (long)json_integer_value(json_object_get(object, key));
}

long item_integer(const json_t *array, size_t index) {
    return (long)json_integer_value(json_array_get(array, index));
}

bool field_is(const json_t *object, const char *key, const char *text) {
    return strcmp(field_text(object, key), text) == 0;
}

bool field_true(const json_t *object, const char *key) {
    return json_is_true(json_object_get(object, key));
}

bool field_has(const json_t *object, const char *key) {
    return json_object_get(object, key) != NULL;
}

bool field_agrees(const json_t *left, const json_t *right, const char *key) {
    const json_t *a = json_object_get(left, key), *b = json_object_get(right, key);
    return a == b || json_equal(a, b);
}

status_t field_status(const json_t *object, const char *key) {
    for (int status = 0; status < STATUS_ERROR; status++)
        if (field_is(object, key, status_name((status_t)status)))
            return (status_t)status;
    return STATUS_ERROR;
}

long count_add(long left, long right) {
    const long most = (1L << 53) - 1;
    if (left < 0 || right < 0 || right > most - left)
        return most;
    return left + right;
}

json_t *item_new_text(const char *text) {
    json_t *string = json_string(text);
    if (string)
        return string;
    text_t ascii = {0};
    for (; *text; text++)
        text_add_bytes(&ascii, (unsigned char)*text < 0x80 ? text : "?", 1);
    string = json_string(text_string(&ascii));
    text_clear(&ascii);
    return string;
}

void field_set_text(json_t *object, const char *key, const char *text) {
    if (text)
        json_object_set_new(object, key, item_new_text(text));
    else
        json_object_del(object, key);
}

void field_set_integer(json_t *object, const char *key, long value) {
    json_object_set_new(object, key, json_integer(value));
}

void field_take_text(json_t *object, const char *key, text_t *text) {
    field_set_text(object, key, text_string(text));
    text_clear(text);
}

void field_copy(json_t *to, const json_t *from, const char *key) {
    if (field_has(from, key))
        json_object_set(to, key, json_object_get(from, key));
}

json_t *field_new_list(json_t *object, const char *key) {
    json_t *list = json_array();
    json_object_set_new(object, key, list);
    return list;
}

bool list_has_text(const json_t *array, const char *text) {
    FOR_EACH (item, array)
        if (strcmp(item_text(item), text) == 0)
            return true;
    return false;
}

void list_add_text(json_t *array, const char *text) {
    if (!list_has_text(array, text))
        json_array_append_new(array, item_new_text(text));
}

void list_print(text_t *text, const json_t *array) {
    FOR_EACH (item, array)
        text_printf(text, "%s%s", item_index ? ", " : "", item_text(item));
}

static int add_chunk(const char *bytes, size_t count, void *text) {
    text_add_bytes(text, bytes, count);
    return 0;
}

void value_dump(text_t *text, const json_t *value, size_t flags) {
    json_dump_callback(value, add_chunk, text, flags | JSON_ENCODE_ANY);
}

static bool is_flat(json_t *value) {
    FOR_EACH (item, value)
        if (json_is_array(item) || json_is_object(item))
            return false;
    return !json_is_object(value) || json_object_size(value) == 0;
}

/* As Jansson indents, except that a list of plain values keeps to one line. */
static void dump_indented(text_t *text, json_t *value, int indent) {
    if (is_flat(value)) {
        value_dump(text, value, 0);
        return;
    }
    const char *separator = json_is_array(value) ? "[" : "{", *key = NULL;
    json_t *member = NULL;
    json_object_foreach (value, key, member) {
        json_t *name = json_string(key);
        text_printf(text, "%s\n%*s", separator, indent + 1, "");
        value_dump(text, name, 0);
        json_decref(name);
        text_add(text, ": ");
        dump_indented(text, member, indent + 1);
        separator = ",";
    }
    FOR_EACH (item, value) {
        text_printf(text, "%s\n%*s", separator, indent + 1, "");
        dump_indented(text, item, indent + 1);
        separator = ",";
    }
    text_printf(text, "\n%*s%c", indent, "", json_is_array(value) ? ']' : '}');
}

void document_print(text_t *text, json_t *value) {
    dump_indented(text, value, 0);
    text_add(text, "\n");
}

bool text_write(const char *path, text_t *text, fault_t *fault) {
    bool written = file_write_atomic(path, text_string(text), text->length, fault);
    text_clear(text);
    return written;
}

void text_show(text_t *text, FILE *stream) {
    (void)fputs(text_string(text), stream);
    text_clear(text);
}

bool document_write(const char *path, json_t *value, fault_t *fault) {
    text_t text = {0};
    document_print(&text, value);
    return text_write(path, &text, fault);
}

json_t *sha256_of(const void *bytes, size_t size) {
    struct sha256_ctx state;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&state);
    sha256_update(&state, size, bytes);
#if NETTLE_VERSION_MAJOR >= 4
    sha256_digest(&state, digest);
#else
    sha256_digest(&state, sizeof digest, digest);
#endif
    char hex[2 * SHA256_DIGEST_SIZE + 1];
    for (size_t i = 0; i < sizeof digest; i++)
        (void)snprintf(hex + 2 * i, 3, "%02x", digest[i]);
    return json_string(hex);
}

json_t *sha256_take(text_t *text) {
    json_t *hash = sha256_of(text_string(text), text->length);
    text_clear(text);
    return hash;
}
