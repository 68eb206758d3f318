#include "base/json.h"

#include "base/hash.h"

enum { LONGEST_QUOTED = 160 };

static void release_json(void *value) {
    json_decref(value);
}

json_t *json_keep(json_t *value, arena_t *arena) {
    arena_defer(release_json, value, arena);
    return value;
}

json_t *json_of_text(const char *text) {
    json_t *string = json_string(text);
    if (string || !text)
        return string;
    text_t ascii = {0};
    for (; *text; text++)
        text_add_bytes(&ascii, (unsigned char)*text < 0x80 ? text : "?", 1);
    string = json_string(text_string(&ascii));
    text_clear(&ascii);
    return string;
}

json_t *json_of_names(const names_t *names) {
    json_t *array = json_array();
    FOR_EACH (name, *names)
        json_array_append_new(array, json_of_text(name));
    return array;
}

void json_put(json_t *object, const char *key, json_t *value) {
    if (value)
        json_object_set_new(object, key, value);
}

static int add_chunk(const char *bytes, size_t count, void *text) {
    text_add_bytes(text, bytes, count);
    return 0;
}

static void dump(text_t *text, const json_t *value, size_t flags) {
    json_dump_callback(value, add_chunk, text, flags | JSON_ENCODE_ANY);
}

/* Whether the value is a scalar, an empty object, or an array of scalars. */
static bool is_flat(json_t *value) {
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (value, index, item)
        if (json_is_array(item) || json_is_object(item))
            return false;
    return json_object_size(value) == 0;
}

/* As Jansson indents, except that a flat value keeps to one line. */
static void dump_indented(text_t *text, json_t *value, int indent) {
    if (is_flat(value)) {
        dump(text, value, 0);
        return;
    }
    /* Of the two loops, only that for the value's own type runs. */
    const char *separator = json_is_array(value) ? "[" : "{";
    const char *key = NULL;
    size_t index = 0;
    json_t *member = NULL;
    json_object_foreach (value, key, member) {
        json_t *name = json_string(key);
        text_printf(text, "%s\n%*s", separator, indent + 1, "");
        dump(text, name, 0);
        json_decref(name);
        text_add(text, ": ");
        dump_indented(text, member, indent + 1);
        separator = ",";
    }
    json_array_foreach (value, index, member) {
        text_printf(text, "%s\n%*s", separator, indent + 1, "");
        dump_indented(text, member, indent + 1);
        separator = ",";
    }
    text_printf(text, "\n%*s%c", indent, "", json_is_array(value) ? ']' : '}');
}

void json_print(text_t *text, json_t *value) {
    dump_indented(text, value, 0);
    text_add(text, "\n");
}

void json_print_line(text_t *text, const json_t *value) {
    dump(text, value, JSON_COMPACT);
    text_add(text, "\n");
}

void json_seal(json_t *object) {
    arena_t *arena = arena_new();
    text_t text = {0};
    json_object_del(object, "digest");
    dump(&text, object, JSON_COMPACT | JSON_SORT_KEYS);
    json_put(object, "digest", json_string(hash_text(&text, arena)));
    arena_free(arena);
}

bool json_is_sealed(json_t *object) {
    json_t *again = json_copy(object);
    json_seal(again);
    bool sealed = json_equal(json_object_get(object, "digest"), json_object_get(again, "digest"));
    json_decref(again);
    return sealed;
}

static const char *quote(const json_t *value, arena_t *arena) {
    if (!value)
        return "absent";
    text_t text = {0};
    dump(&text, value, JSON_ENSURE_ASCII);
    const char *ellipsis = text.length > LONGEST_QUOTED ? "..." : "";
    return arena_printf(arena, "%.*s%s", LONGEST_QUOTED, text_finish(&text, arena), ellipsis);
}

static bool agree(const json_t *left, const json_t *right) {
    return left == right || json_equal(left, right);
}

/* A key of `object` at which the two differ, or NULL. */
static const char *differing_key(json_t *object, const json_t *other) {
    const char *key = NULL;
    json_t *member = NULL;
    json_object_foreach (object, key, member)
        if (!agree(member, json_object_get(other, key)))
            return key;
    return NULL;
}

difference_t json_difference(json_t *left, json_t *right, const char *path, arena_t *arena) {
    if (agree(left, right))
        return (difference_t){0};
    if (json_is_object(left) && json_is_object(right)) {
        const char *key = differing_key(left, right);
        if (!key)
            key = differing_key(right, left);
        return json_difference(json_object_get(left, key), json_object_get(right, key),
                               arena_printf(arena, "%s%s%s", path, *path ? "." : "", key), arena);
    }
    if (json_is_array(left) && json_is_array(right) && !is_flat(left)) {
        size_t i = 0;
        while (agree(json_array_get(left, i), json_array_get(right, i)))
            i++;
        return json_difference(json_array_get(left, i), json_array_get(right, i),
                               arena_printf(arena, "%s[%zu]", path, i), arena);
    }
    return (difference_t){path, quote(left, arena), quote(right, arena)};
}
