/* The limits of the program, and what happens past each. docs/limits.md lists the few that
 * ordinary use can meet. Each limit is a count, and so is the same on every machine, except for
 * the time that TeX is given. */
#ifndef PADECERT_BASE_LIMITS_H
#define PADECERT_BASE_LIMITS_H

/* Reading claims. Past one of these, the file is refused with the place and the cause, and the
 * exit status is 2. Each operator of a chain is one level of the tree, so a long chain fits only
 * if it is bracketed in groups. */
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

/* Proving one claim. Past one of these, the proof stops and the result names the limit. The
 * variations that follow a failed proof share its steps, and if they run out, the result is that
 * first failure. Each clause that the search finds has steps of its own, and half as many may be
 * spent on making the plans for a sum.
 *
 * All work is converted into steps.
 *
 * - A node that is rewritten or decided costs one step, and so do 4 nodes that are only read.
 * - So do LIMIT_PROOF_BYTES_A_STEP bytes of memory, and 4 word products of polynomial arithmetic
 *   or factoring.
 * - In a linear form, an operation on numbers of a and b whole words costs (a + b)/2 + ab/256.
 * - Each LIMIT_PROOF_ISL_OPERATIONS operations of isl cost 200 steps, or more if there are many
 *   variables, conditions or digits. A query that needs more operations is repeated with 4 times
 *   as many.
 *
 * The work of factoring is estimated from a polynomial's terms, degrees and longest coefficient.
 * A polynomial in several variables counts as dense if it has a degree above 10. */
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

/* Searching for the certificate of one claim. Past these, none is found. Gosper's algorithm too
 * may take only half of the steps, and at most 3 clauses are put to the core. */
enum {
    LIMIT_SEARCH_STEPS = 16000000, /* half of them for one variable */
    LIMIT_SEARCH_ORDER = 8,        /* of a recurrence */
    LIMIT_SEARCH_DEGREE = 128,     /* an exponent, or the shift between two factors */
};

/* Evaluating a claim. These limits stand beside the code that they bound, in exact/, points/ and
 * compiled/. A step here is about one operation on small numbers, and takes 5 to 80 ns. The
 * charge for a domain counts isl's own operations, which differ a little between its versions.
 *
 * A point is undecided past one of these:
 *
 * - A number may have 2^23 bits, and the polynomials of one evaluator may take 2^23 words.
 * - One side at one point may take 200 million steps in a sweep over s, 100 million in a
 *   symbolic check, and 20 million among the smallest points. In the search for a counterexample
 *   it may take 2 million, or 60 million at the prover's points and 20 million at a constant.
 * - The end of one sum to `inf` must be found by following 20,000 nodes.
 * - A value may have 256 terms with distinct roots or Gamma values. A quotient is exact only if
 *   its divisor has at most 6 independent square roots.
 * - Two values must be separated at 512 bits, or at 2^19 bits if they are sums of square roots.
 *
 * One `symbolic N` may take 100 million steps, a million points, and 64 function values at a
 * point. It may read 10^9 coefficients to rule out points by the linear conditions, and so may
 * one search.
 *
 * One claim's sweep from 1 to s may take 250 million + s^4 + s^6/10^6 steps in all. The first s
 * at which the total is past this makes the claim an error that names that s, so a sweep that is
 * costly from the start ends within half a minute. This leaves about 4 s^3 steps for each s,
 * which is enough for the reference evaluator on two nested indices or sums of length s. A
 * compiled sweep pays from the same steps. Its tables at one s may take 2^24 + 256 s^2 words,
 * and past that the reference evaluator takes over. */

/* Runs and certificates. Past one of these, the option or the file is refused. */
enum {
    LIMIT_S_MAX = 5000,
    LIMIT_JOBS = 1024,
    LIMIT_SHARDS = 5000,
    LIMIT_CERTIFICATE_BYTES = 64 << 20, /* or a shard */
};

/* Reading and analysing a Runge-Kutta method. Past one of these, the method is refused. So is
 * one with more than 3 rows of weights or with a numeral of more than 4,096 digits, and one
 * whose analysis takes more than a few seconds' worth of counted work.
 *
 * The names are those of one function. Each single entry such as a[2,1] counts as a name, and a
 * parameter counts twice. Where calls and brackets are nested deeper than two thirds of
 * LIMIT_METHOD_NESTING, a function is taken to write to its arguments.
 *
 * For each row of weights, the sharp bound gets about 1.5 seconds' worth of work up to degree
 * 12, and 3 seconds' worth beyond. Past that it is left out. */
enum {
    LIMIT_METHOD_BYTES = 1 << 20,
    LIMIT_STAGES = 64, /* and the degrees of P and Q */
    LIMIT_METHOD_NESTING = 64,
    LIMIT_METHOD_NAMES = 1024,
    LIMIT_ENTRY_BITS = 16384,
    LIMIT_FIELD_DEGREE = 16, /* of the number field that holds all entries */
    LIMIT_RADICALS = 100,    /* distinct roots and cosines */
};

/* Reading a paper's source, and setting its displays. Past the first four, the paper is refused.
 * Rows of displays count as labels, and the nesting is that of open groups and environments.
 *
 * A display is shown as source if its expansion, or that of a definition which it uses, takes
 * too many steps or nests more than 255 expansions or conditionals. Once the total steps are
 * spent, all remaining displays are shown as source. Once TeX has had its time for all runs, the
 * same goes for the displays after its next failure. */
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
    /* A compare.txt beyond these is refused. */
    LIMIT_DECLARATION_BYTES = 1 << 20,
    LIMIT_DECLARATIONS = 1000,
    /* Beyond these a display is merely not compared. */
    LIMIT_COMPARE_TOKENS = 5000,  /* of a display, with macros expanded and layout removed */
    LIMIT_COMPARE_NESTING = 100,  /* of its brackets, braces and sums */
    LIMIT_COMPARE_MEMBERS = 32,   /* of a chain; also the statements of a display */
    LIMIT_COMPARE_CASES = 64,     /* of one side, whether the paper's or ours */
    LIMIT_COMPARE_UNKNOWNS = 128, /* variables, calls, factorials and sums in one step of algebra */
    LIMIT_COMPARE_DEGREE = 256,   /* in any one of those */
    LIMIT_COMPARE_DENSE_TERMS = 1000000,   /* that the degrees of a quotient would allow */
    LIMIT_COMPARE_ISL_OPERATIONS = 100000, /* for one question about conditions */
    LIMIT_COMPARE_WORK = 128 << 20, /* bytes of memory, and work counted as such, for one display */
    LIMIT_COMPARE_FULL_DISPLAYS = 32, /* the work on a whole paper is at most that of so many */
};

#endif
