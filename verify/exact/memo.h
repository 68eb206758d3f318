/* Remembered values of calls. When it is full it starts afresh, so its memory is bounded. */
#ifndef PADECERT_EXACT_MEMO_H
#define PADECERT_EXACT_MEMO_H

#include "exact/value.h"

typedef struct memo_entry memo_entry_t;

/* `memo_t memo = {0};` is empty. */
typedef struct {
    memo_entry_t **buckets;
    size_t bucket_count, entry_count;
    slong words;
} memo_t;

typedef struct {
    const void *callee;
    int count;
    const value_t *arguments;
} memo_key_t;

void memo_clear(memo_t *memo);
bool memo_find(value_t *result, memo_key_t key, const memo_t *memo);

/* Unknown values are left out: with more work they may become known. */
void memo_store(memo_key_t key, const value_t *value, memo_t *memo);

#endif
