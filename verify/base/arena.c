#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"

enum { FIRST_BLOCK_BYTES = 2048, LARGEST_BLOCK_BYTES = 1 << 16, FIRST_CAPACITY = 4 };

typedef struct arena_block {
    struct arena_block *previous;
    size_t used, size;
    max_align_t bytes[];
} arena_block_t;

/* Freeing the arena calls `release` on the object, or else clears `count` rationals there. */
typedef struct cleanup {
    struct cleanup *previous;
    void (*release)(void *);
    void *object;
    size_t count;
} cleanup_t;

struct arena {
    arena_block_t *block;
    cleanup_t *cleanup;
    void (*watch)(void *, size_t);
    void *watcher;
};

_Noreturn void out_of_memory(void) {
    (void)fputs("padecert: out of memory\n", stderr);
    _Exit(EXIT_BAD_INPUT);
}

void *checked_calloc(size_t count, size_t size) {
    void *memory = calloc(count ? count : 1, size ? size : 1);
    if (!memory)
        out_of_memory();
    return memory;
}

void *checked_realloc(void *memory, size_t count, size_t size) {
    if (size && count > SIZE_MAX / size)
        out_of_memory();
    size_t bytes = count * size;
    memory = realloc(memory, bytes ? bytes : 1);
    if (!memory)
        out_of_memory();
    return memory;
}

arena_t *arena_new(void) {
    return checked_calloc(1, sizeof(arena_t));
}

void arena_free(arena_t *arena) {
    if (!arena)
        return;
    for (cleanup_t *cleanup = arena->cleanup; cleanup; cleanup = cleanup->previous) {
        if (cleanup->release)
            cleanup->release(cleanup->object);
        for (size_t i = 0; i < cleanup->count; i++)
            fmpq_clear((fmpq *)cleanup->object + i);
    }
    while (arena->block) {
        arena_block_t *previous = arena->block->previous;
        free(arena->block);
        arena->block = previous;
    }
    free(arena);
}

void *arena_alloc(size_t count, size_t size, arena_t *arena) {
    const size_t alignment = _Alignof(max_align_t);
    if (size && count > SIZE_MAX / 2 / size)
        out_of_memory();
    size_t bytes = (count * size + alignment - 1) / alignment * alignment;
    arena_block_t *block = arena->block;
    if (!block || block->size - block->used < bytes) {
        size_t room = block ? FLINT_MIN(2 * block->size, LARGEST_BLOCK_BYTES) : FIRST_BLOCK_BYTES;
        room = FLINT_MAX(room, bytes);
        arena_charge(room, arena);
        block = checked_realloc(NULL, 1, sizeof(arena_block_t) + room);
        *block = (arena_block_t){arena->block, 0, room};
        arena->block = block;
    }
    void *memory = (char *)block->bytes + block->used;
    block->used += bytes;
    return memset(memory, 0, bytes);
}

void *arena_grow(void *array, size_t count, size_t size, arena_t *arena) {
    if (count == 0)
        return arena_alloc(FIRST_CAPACITY, size, arena);
    /* The capacity is not stored: it is the least power of two, from FIRST_CAPACITY on, that holds
     * all elements. */
    const bool is_power_of_two = (count & (count - 1)) == 0;
    if (count < FIRST_CAPACITY || !is_power_of_two)
        return array;
    return memcpy(arena_alloc(2 * count, size, arena), array, count * size);
}

void arena_defer(void (*release)(void *), void *object, arena_t *arena) {
    cleanup_t *cleanup = ARENA_NEW(cleanup_t, 1, arena);
    *cleanup = (cleanup_t){arena->cleanup, release, object, 0};
    arena->cleanup = cleanup;
}

void arena_watch(void (*watch)(void *, size_t), void *watcher, arena_t *arena) {
    arena->watch = watch;
    arena->watcher = watcher;
}

void arena_charge(size_t bytes, arena_t *arena) {
    if (arena->watch)
        arena->watch(arena->watcher, bytes);
}

fmpq *arena_rationals(size_t count, arena_t *arena) {
    fmpq *rationals = ARENA_NEW(fmpq, count, arena);
    for (size_t i = 0; i < count; i++)
        fmpq_init(rationals + i);
    arena_defer(NULL, rationals, arena);
    arena->cleanup->count = count;
    return rationals;
}

char *arena_printf(arena_t *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0)
        out_of_memory();
    char *text = ARENA_NEW(char, (size_t)length + 1, arena);
    va_start(arguments, format);
    (void)vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

static void release_child(void *child) {
    arena_free(child);
}

arena_t *arena_child(arena_t *arena) {
    arena_t *child = arena_new();
    arena_defer(release_child, child, arena);
    return child;
}
