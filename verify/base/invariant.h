/* Checks of what must always hold. Unlike `assert`, they stay on in every build, also under
 * NDEBUG, because a verdict that was reached past a broken invariant cannot be trusted. */
#ifndef PADECERT_BASE_INVARIANT_H
#define PADECERT_BASE_INVARIANT_H

/* Evaluates the condition once. If it is false, prints "internal error" with the place and the
 * condition, and ends the process with status 2. Only a defect of the program may make it false:
 * bad input, a malformed plan or a forged certificate gets an ordinary message instead. */
#define INVARIANT(condition)                                                                       \
    (__builtin_expect(!(condition), 0) ? invariant_broken(__FILE__, __LINE__, #condition) : (void)0)

_Noreturn void invariant_broken(const char *file, int line, const char *condition)
    __attribute__((cold));

#endif
