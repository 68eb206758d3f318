/* Memory that is released all at once. An arena belongs to one thread at a time. */
#ifndef PADECERT_BASE_ARENA_H
#define PADECERT_BASE_ARENA_H

#include <stddef.h>

#include "base/flint_shim.h"

typedef struct arena arena_t;

arena_t *arena_new(void);

/* Does nothing for NULL. */
void arena_free(arena_t *arena);

/* A new arena that is freed with this one, for another thread to fill. */
arena_t *arena_child(arena_t *arena);

/* Returns zeroed memory. Like every allocation here, it exits with status 2 rather than fail. */
void *arena_alloc(size_t count, size_t size, arena_t *arena);
#define ARENA_NEW(type, count, arena) ((type *)arena_alloc((size_t)(count), sizeof(type), arena))

/* Makes room for element `count` of an array that only this function has allocated, or that is
 * empty. Returns the array, which may have moved. */
void *arena_grow(void *array, size_t count, size_t size, arena_t *arena);

/* Grows the array, adds 1 to `count`, and gives the address of the new element. */
#define ARENA_PUSH(type, array, count, arena)                                                      \
    ((array) = (type *)arena_grow((void *)(array), (size_t)(count), sizeof(type), arena),          \
     &(array)[(count)++])

/* Returns `count` rationals, which start as 0 and are cleared with the arena. */
fmpq *arena_rationals(size_t count, arena_t *arena);

char *arena_printf(arena_t *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Calls release(object) when the arena is freed, latest first. */
void arena_defer(void (*release)(void *), void *object, arena_t *arena);

/* From now on, calls watch(watcher, bytes) before it takes more memory. The call may longjmp. */
void arena_watch(void (*watch)(void *, size_t), void *watcher, arena_t *arena);

/* Tells the watcher of memory held elsewhere, or of work, as this many bytes. */
void arena_charge(size_t bytes, arena_t *arena);

/* Says so on stderr, and exits with status 2. */
_Noreturn void out_of_memory(void);

/* As calloc and realloc, but they never return NULL. The caller frees the memory. */
void *checked_calloc(size_t count, size_t size);
void *checked_realloc(void *memory, size_t count, size_t size);

#endif
