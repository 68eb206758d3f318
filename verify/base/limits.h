/* What the program refuses, with exit status 2. docs/usage.md leads to each value. */
#ifndef PADECERT_BASE_LIMITS_H
#define PADECERT_BASE_LIMITS_H

/* Reading claims. */
enum {
    LIMIT_FILE_BYTES = 16 << 20, /* a claims file with all that it uses */
    LIMIT_TOKENS = 2000000,      /* likewise */
    LIMIT_USE_DEPTH = 64,
    LIMIT_NOTATION_BYTES = 100,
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

/* Proving one claim. */
enum {
    LIMIT_PROOF_PIECES = 50000, /* case splits */
    LIMIT_PROOF_STEPS = 8000000,
    LIMIT_PROOF_BYTES_A_STEP = 32,
    LIMIT_PROOF_ISL_QUERIES = 40000,     /* each counts as its share of the steps */
    LIMIT_PROOF_ISL_OPERATIONS = 1000,   /* for one such share */
    LIMIT_PROOF_COEFFICIENT_BITS = 2048, /* of a variable, in an isl query */
    LIMIT_PROOF_NUMBER_BITS = 1 << 18,
    LIMIT_PROOF_DEGREE = 100000,
    LIMIT_PROOF_POLYNOMIAL_WORK = 32000000, /* word products in one identity */
    LIMIT_PROOF_ATOMS = 512,
    LIMIT_PROOF_GAMMAS = 2048,
    /* Beyond these a step is merely not tried. */
    LIMIT_PROOF_MODULUS = 64,       /* residue classes in one split */
    LIMIT_PROOF_LAYERS = 64,        /* values of a bounded form, taken one by one */
    LIMIT_PROOF_TERMS = 256,        /* of a sum or product that is written out */
    LIMIT_PROOF_SHIFT = 2048,       /* between factorials that are compared */
    LIMIT_PROOF_PLAN_NODES = 20000, /* of a statement and its certificate, unfolded */
    LIMIT_PROOF_FACTOR_TERMS = 500,
    LIMIT_PROOF_FACTOR_DEGREE = 32,
    LIMIT_PROOF_FACTOR_WORK = 8000000, /* estimated word products */
};

/* Searching for the certificate of one claim. Past these, none is found. */
enum {
    LIMIT_SEARCH_STEPS = 16000000, /* half of them for one variable */
    LIMIT_SEARCH_ORDER = 8,        /* of a recurrence */
    LIMIT_SEARCH_DEGREE = 128,     /* an exponent, or the shift between two factors */
};

/* Runs and certificates. */
enum {
    LIMIT_S_MAX = 5000,
    LIMIT_JOBS = 1024,
    LIMIT_SHARDS = 5000,
    LIMIT_CERTIFICATE_BYTES = 64 << 20, /* or a shard */
};

/* Reading and analysing a Runge-Kutta method. */
enum {
    LIMIT_METHOD_BYTES = 1 << 20,
    LIMIT_STAGES = 64, /* and the degrees of P and Q */
    LIMIT_METHOD_NESTING = 64,
    LIMIT_METHOD_NAMES = 1024,
    LIMIT_ENTRY_BITS = 16384,
    LIMIT_FIELD_DEGREE = 16, /* of the number field that holds all entries */
    LIMIT_RADICALS = 100,    /* distinct roots and cosines */
};

/* Reading a paper's source, and setting its displays. */
enum {
    LIMIT_PAPER_BYTES = 16 << 20, /* with all that it reads */
    LIMIT_PAPER_FILES = 500,
    LIMIT_PAPER_LABELS = 5000,
    LIMIT_PAPER_NESTING = 255,
    /* Beyond these a display is merely shown as source. */
    LIMIT_PAPER_STEPS = 200000, /* to expand one display or definition; a step handles a token */
    LIMIT_PAPER_TOTAL_STEPS = 10000000,
    LIMIT_PAPER_RUN_SECONDS = 2, /* of processor time for one run of TeX, and more for each label */
    LIMIT_PAPER_LABELS_A_SECOND = 50,
    LIMIT_PAPER_SECONDS = 30, /* for all runs */
    LIMIT_PAPER_OUTPUT_BYTES = 32 << 20,
};

/* Comparing a paper's displays with the claims. */
enum {
    LIMIT_DECLARATION_BYTES = 1 << 20,
    LIMIT_DECLARATIONS = 1000,
    /* Beyond these a display is merely not compared. */
    LIMIT_COMPARE_TOKENS = 5000,
    LIMIT_COMPARE_NESTING = 100,
    LIMIT_COMPARE_MEMBERS = 32, /* of a chain; also the statements of a display */
    LIMIT_COMPARE_CASES = 64,
    LIMIT_COMPARE_UNKNOWNS = 128,
    LIMIT_COMPARE_DEGREE = 256,
    LIMIT_COMPARE_DENSE_TERMS = 1000000,
    LIMIT_COMPARE_ISL_OPERATIONS = 100000,
    LIMIT_COMPARE_WORK = 128 << 20, /* bytes of memory, and work counted as such, for one display */
    LIMIT_COMPARE_FULL_DISPLAYS = 32, /* the work on a whole paper is at most that of so many */
};

#endif
