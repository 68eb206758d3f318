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
    const void *callee; /* only its address counts */
    int count;
    const value_t *arguments;
} memo_key_t;

void memo_clear(memo_t *memo);

/* Whether the next value that is stored makes it start afresh. */
bool memo_is_full(const memo_t *memo);

bool memo_has(memo_key_t key, const memo_t *memo);

/* Copies the remembered value into the result. False, with nothing changed, if there is none. */
bool memo_find(value_t *result, memo_key_t key, const memo_t *memo);

/* Stores copies of the arguments and the value, unless one of them is unknown, which more work may
 * change, or an argument is undefined. */
void memo_store(memo_key_t key, const value_t *value, memo_t *memo);

#endif
