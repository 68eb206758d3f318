#include "exact/memo.h"

#include <stdint.h>
#include <stdlib.h>

#include "exact/work.h"

enum { FIRST_BUCKETS = 256, MAX_MEMO_WORDS = 1 << 22, VALUE_OVERHEAD_WORDS = 6 };

struct memo_entry {
    memo_entry_t *next;
    const void *callee;
    ulong hash;
    int count;
    value_t values[]; /* the arguments, then the result */
};

void memo_clear(memo_t *memo) {
    for (size_t i = 0; i < memo->bucket_count; i++) {
        for (memo_entry_t *entry = memo->buckets[i], *next = NULL; entry; entry = next) {
            next = entry->next;
            for (int j = 0; j <= entry->count; j++)
                value_clear(&entry->values[j]);
            free(entry);
        }
    }
    free((void *)memo->buckets);
    *memo = (memo_t){0};
}

static ulong key_hash(memo_key_t key) {
    ulong hash = (uintptr_t)key.callee;
    for (int i = 0; i < key.count; i++)
        hash = hash_step(hash, value_hash(&key.arguments[i]));
    return hash;
}

bool memo_is_full(const memo_t *memo) {
    return memo->words > MAX_MEMO_WORDS;
}

static const value_t *memo_look_up(memo_key_t key, const memo_t *memo) {
    if (memo->bucket_count == 0)
        return NULL;
    ulong hash = key_hash(key);
    for (const memo_entry_t *entry = memo->buckets[hash & (memo->bucket_count - 1)]; entry;
         entry = entry->next) {
        bool same = entry->hash == hash && entry->callee == key.callee;
        for (int i = 0; same && i < key.count; i++)
            same = value_same(&entry->values[i], &key.arguments[i]);
        if (same)
            return &entry->values[key.count];
    }
    return NULL;
}

bool memo_has(memo_key_t key, const memo_t *memo) {
    return memo_look_up(key, memo) != NULL;
}

bool memo_find(value_t *result, memo_key_t key, const memo_t *memo) {
    const value_t *value = memo_look_up(key, memo);
    if (value)
        value_set(result, value);
    return value != NULL;
}

static void memo_link(memo_t *memo, memo_entry_t *entry) {
    memo_entry_t **bucket = &memo->buckets[entry->hash & (memo->bucket_count - 1)];
    entry->next = *bucket;
    *bucket = entry;
}

static void memo_grow(memo_t *memo) {
    memo_t old = *memo;
    memo->bucket_count = old.bucket_count ? 4 * old.bucket_count : FIRST_BUCKETS;
    memo->buckets = (memo_entry_t **)checked_calloc(memo->bucket_count, sizeof(memo_entry_t *));
    for (size_t i = 0; i < old.bucket_count; i++) {
        for (memo_entry_t *entry = old.buckets[i], *next = NULL; entry; entry = next) {
            next = entry->next;
            memo_link(memo, entry);
        }
    }
    free((void *)old.buckets);
}

void memo_store(memo_key_t key, const value_t *value, memo_t *memo) {
    if (value->kind == VALUE_UNKNOWN)
        return;
    for (int i = 0; i < key.count; i++)
        if (key.arguments[i].kind >= VALUE_UNKNOWN)
            return;
    if (memo_is_full(memo))
        memo_clear(memo);
    if (memo->entry_count == memo->bucket_count)
        memo_grow(memo);
    memo_entry_t *entry =
        checked_realloc(NULL, 1, sizeof(memo_entry_t) + (size_t)(key.count + 1) * sizeof(value_t));
    entry->callee = key.callee;
    entry->hash = key_hash(key);
    entry->count = key.count;
    for (int i = 0; i <= key.count; i++) {
        value_init(&entry->values[i]);
        value_set(&entry->values[i], i < key.count ? &key.arguments[i] : value);
        memo->words += VALUE_OVERHEAD_WORDS + value_words(&entry->values[i]);
    }
    memo_link(memo, entry);
    memo->entry_count++;
}
