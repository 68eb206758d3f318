/* What the program refuses, with exit status 2. docs/limits.md lists each value. */
#ifndef PADECERT_BASE_LIMITS_H
#define PADECERT_BASE_LIMITS_H

/* Reading claims. */
enum {
    LIMIT_FILE_BYTES = 16 << 20, /* a claims file with all that it uses */
    LIMIT_TOKENS = 2000000,      /* likewise */
    LIMIT_USE_DEPTH = 64,
    LIMIT_NAME_BYTES = 200, /* a name or a claim's id */
    LIMIT_LITERAL_DIGITS = 10000,
    LIMIT_VARIABLES = 16,         /* of one claim, or parameters of one def */
    LIMIT_NESTING = 500,          /* brackets, calls, signs, exponents and `if` inside each other */
    LIMIT_DEPTH = 2000,           /* of a tree with its defs unfolded; a + b + c has depth 3 */
    LIMIT_NODES = 1000000,        /* likewise */
    LIMIT_FILE_NODES = 100000000, /* LIMIT_NODES, for all statements together */
    LIMIT_DEPENDENCY_DEPTH = 2000,
    LIMIT_SYMBOLIC_BOUND = 1000, /* N in `symbolic N` */
};

#endif
