/* An arena and a fault for each test: add `set_up` and `tear_down` as its checked fixture. */
#ifndef PADECERT_TESTS_FIXTURE_H
#define PADECERT_TESTS_FIXTURE_H

#include "formula/program.h"
#include "support/test.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

static arena_t *arena;
static fault_t fault;

static inline void set_up(void) {
    arena = arena_new();
}

static inline void tear_down(void) {
    arena_free(arena);
}

/* The program must have been read; it lasts as long as the test. */
static inline const program_t *accepted(program_t *program) {
    ck_assert_msg(program, "%s", fault.message);
    return program_keep(program, arena);
}

static inline const program_t *parse(const char *text) {
    return accepted(program_parse(text, "in", &fault));
}

#endif
