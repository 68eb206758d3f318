#include "support/identities.h"

#include <ctype.h>
#include <string.h>

#include "base/random.h"

const char IDENTITY_LEMMAS[] =
    "def triangle(a) = a*(a + 1)/2\n"
    "def inverse(a) = 1/(a + 1)\n"
    "def gauss(a, b, c, z) = 2F1(a, b; c; z)\n"
    "claim \"newton\"\n for integer a\n for symbol b, z\n where a >= 0\n"
    " show gauss(-a, b, b, z) = (1 - z)^a\n"
    "claim \"step\"\n for integer a\n where a >= 0\n show (a + 1)! = (a + 1)*a!\n"
    "claim \"ratio\"\n for generic t\n for integer a\n where a >= 0\n"
    " show poch(t + 1, a)/poch(t, a) = (t + a)/t\n"
    "claim \"lower\"\n for generic t\n show t! = t*(t - 1)!\n"
    "claim \"first\"\n for function g(_)\n for integer a\n where a >= 0\n"
    " show sum(i, 0, a, g(i)) = g(0) + sum(i, 1, a, g(i))\n";

/* Capitals stand for random formulas, the same throughout a law:
 *   A B C  integer linear forms in n and m       P  one in m alone
 *   X Y    any real linear forms                 Z  one without n
 *   G      a linear form that is no integer      Q  a rational that is neither 0 nor 1
 *   E F    any formulas, perhaps undefined, in which case the law is not true */
typedef struct {
    const char *left, *right, *where;
    const char *proof; /* "" for none, in a law that is not combined with another */
} law_t;

static const law_t LAWS[] = {
    /* Pochhammer symbols, factorials and binomials. */
    {"gamma(A + 1/2)*4^A*A!", "(2*A)!*sqrt(pi)", "A >= 0", NULL},
    {"sqrt(Q^2*(A/2)!^2)", "max(Q, -Q)*(A/2)!", "A >= -1", NULL},
    {"(if poch(A, B) = 0 then 1 else 0)", "(if -B < A <= 0 then 1 else 0)", "B >= 0", NULL},
    {"poch(X, A + B)", "poch(X, A)*poch(X + A, B)", "A >= 0, B >= 0", NULL},
    {"poch(X, A + 1)", "poch(X, A)*(X + A)", "A >= 0", NULL},
    {"poch(-X, A)", "(-1)^A*poch(X - A + 1, A)", "A >= 0", NULL},
    {"poch(X, 2*A)", "4^A*poch(X/2, A)*poch((X + 1)/2, A)", "A >= 0", NULL},
    {"poch(X, A)", "2^A*poch(X/2, ceil(A/2))*poch((X + 1)/2, floor(A/2))", "A >= 0", NULL},
    {"poch(X, 3*A)", "27^A*poch(X/3, A)*poch((X + 1)/3, A)*poch((X + 2)/3, A)", "A >= 0", NULL},
    {"poch(-B, A)", "(-1)^A*B!/(B - A)!", "0 <= A, A <= B", NULL},
    {"poch(-B, A)", "0", "0 <= B, B < A", NULL},
    {"poch(B + 1, A)/poch(B, A)", "(B + A)/B", "A >= 0, B >= 1", NULL},
    {"poch(G + 1, A)/poch(G, A)", "(G + A)/G", "A >= 0", NULL},
    {"1/poch(-B, A)", "(-1)^A/poch(B - A + 1, A)", "0 <= A, A <= B", NULL},
    {"(A + 1)!", "(A + 1)*A!", "A >= 0", NULL},
    {"(2*A)!", "4^A*A!*poch(1/2, A)", "A >= 0", NULL},
    {"(A/2)!*((A - 1)/2)!*2^A", "A!*(-1/2)!", "A >= 0", NULL},
    {"(2*s + A)!/(2*s + A - 1)!", "2*s + A", NULL, NULL},
    {"(G + A)!", "G!*poch(G + 1, A)", "A >= 0", NULL},
    {"(G + A)!*(-G - A - 1)!", "(-1)^A*G!*(-G - 1)!", NULL, NULL},
    {"(G + A)!/(G - B)!", "(-1)^B*poch(-G, B)*poch(G + 1, A)", "A >= 0, B >= 0", NULL},
    {"binomial(X + 1, A)", "binomial(X, A) + binomial(X, A - 1)", NULL, NULL},
    {"binomial(A, B)", "binomial(A, A - B)", "A >= 0", NULL},
    {"binomial(A, B)", "A!/(B!*(A - B)!)", "0 <= B, B <= A", NULL},
    {"binomial(-X, A)", "(-1)^A*binomial(X + A - 1, A)", NULL, NULL},
    {"A*binomial(X, A)", "X*binomial(X - 1, A - 1)", NULL, NULL},
    {"binomial(X, A)*binomial(A, B)", "binomial(X, B)*binomial(X - B, A - B)", NULL, NULL},
    {"binomial(-1/2, A)", "(-1/4)^A*binomial(2*A, A)", NULL, NULL},
    {"binomial(A, B + 1)/binomial(A, B)", "(A - B)/(B + 1)", "0 <= B, B <= A", NULL},
    {"prod(k, A, B, X + k)", "poch(X + A, B - A + 1)", "A <= B + 1", NULL},
    {"prod(k, 1, A, 2*k - 1)", "(2*A)!/(2^A*A!)", "A >= 0", NULL},
    {"prod(k, A, B, (k + 1)/k)", "(B + 1)/A", "1 <= A, A <= B + 1", NULL},
    {"prod(k, A, B, X)", "X^max(0, B - A + 1)", NULL, NULL},

    /* Parities, rounding, cases, powers and roots. */
    {"floor(A/2) + ceil(A/2)", "A", NULL, NULL},
    {"floor(A/3) + floor((A + 1)/3) + floor((A + 2)/3)", "A", NULL, NULL},
    {"floor(floor(A/2)/2)", "-ceil(-(A - 3)/4)", "even(A + 1), odd((A - 1)/2)", NULL},
    {"2*floor(A/2)", "A - (1 - (-1)^A)/2", NULL, NULL},
    {"(-1)^A", "(-1)^B", "even(A + B)", NULL},
    {"min(A, B) + max(A, B)", "A + B", NULL, NULL},
    {"min(A, max(B, C))", "max(min(A, B), min(A, C))", NULL, NULL},
    {"max(A, 0)!*max(-A, 0)!", "(if A < 0 then -A else A)!", NULL, NULL},
    {"X^A*X^B", "X^(A + B)", "A >= 0, B >= 0", NULL},
    {"(C*G)^A", "C^A/G^(-A)", "C != 0", NULL},
    {"(B^2 - C^2)^A", "(B - C)^A*(B + C)^A", "A >= 0", NULL},
    {"0^A", "(if A = 0 then 1 else 0)", "A >= 0", NULL},
    {"(Q^2)^(A/2)", "max(Q, -Q)^A", NULL, NULL},
    {"4^X*9^X", "6^(2*X)", NULL, NULL},
    {"(A^2 - B^2)/(A - B)", "A + B", "A != B", NULL},
    {"1/G - 1/(G + A)", "A/(G*(G + A))", NULL, NULL},
    {"1/(A^2 + B^2)*(A^2 + B^2)", "1", "A >= 1", NULL},
    {"sqrt(A^2)", "max(A, -A)", NULL, NULL},
    {"sqrt(4*A)*sqrt(A)", "2*A", "A >= 0", NULL},
    {"1/(sqrt(A + 1) + sqrt(A))", "sqrt(A + 1) - sqrt(A)", "A >= 0", NULL},
    {"sqrt(A*B)", "sqrt(A)*sqrt(B)", "A >= 0, B >= 0", NULL},

    /* Sums, term by term. */
    {"sum(k, A, B, f(k)) + sum(k, B + 1, C, f(k))", "sum(k, A, C, f(k))", "A <= B + 1, B <= C",
     NULL},
    {"sum(k, A, B + 1, X*f(k))", "X*f(B + 1) + X*sum(k, A, B, f(k))", "A <= B + 1", NULL},
    {"sum(k, 0, A, binomial(B, k))", "sum(k, 0, min(A, B), binomial(B, k))", "B >= 0", NULL},
    {"sum(k, A, B, f(k))^2", "sum(k, A, B, sum(j, A, B, f(k)*f(j)))", NULL, NULL},

    /* Definedness alone. */
    {"E", "E", NULL, NULL},
    {"E*F", "F*E", "A >= 0", NULL},
    {"0*E", "0", "A >= 0, B >= 0", NULL},
    {"E/E", "1", "n >= 0, m >= 0", NULL},
    {"E", "F", "A = 0, -1 <= B, B <= 1", NULL},
    {"sqrt(E^2)", "E", "n >= 0, m >= 0", NULL},

    /* Certificates. */
    {"sum(k, A, B, k)", "(B*(B + 1) - A*(A - 1))/2", "A <= B + 1", "by gosper((k - 1)/2)"},
    {"sum(k, A, B, Q^k)", "(Q^(B + 1) - Q^A)/(Q - 1)", "A <= B + 1", "by gosper(1/(Q - 1))"},
    {"sum(k, 0, A, k*k!)", "(A + 1)! - 1", "A >= -1", "by gosper(1/k)"},
    {"sum(k, A, B, 1/(k*(k + 1)))", "1/A - 1/(B + 1)", "1 <= A, A <= B + 1", "by gosper(-k - 1)"},
    {"sum(k, 0, A, (-1)^k*binomial(B, k))", "(-1)^A*binomial(B - 1, A)", "A >= 0, B >= 1",
     "by gosper(-k/B)"},
    {"sum(k, 0, A, binomial(G + k, k))", "binomial(G + A + 1, A)", "A >= -1",
     "by gosper(k/(G + 1))"},
    {"sum(k, 0, A, binomial(2*k, k)/4^k)", "(2*A + 1)*binomial(2*A, A)/4^A", "A >= 0",
     "by gosper(2*k)"},
    {"sum(k, 0, n + P, binomial(n + P, k))", "2^(n + P)", "n + P >= 0",
     "by wz(n, k/(2*(k - n - P - 1)))"},
    {"sum(k, 0, n, binomial(n, k)*Q^(2*k))", "(1 + Q^2)^n", "n >= 0",
     "by wz(n, k/((1 + Q^2)*(k - n - 1)))"},
    {"sum(k, 0, n, binomial(n, k)^2)", "binomial(2*n, n)", "n >= 0",
     "by wz(n, k^2*(2*k - 3*n - 3)/(2*(2*n + 1)*(k - n - 1)^2))"},
    {"sum(k, 0, n, binomial(n, k)*binomial(Z, k))", "binomial(n + Z, n)", "n >= 0",
     "by wz(n, k^2/((k - n - 1)*(n + Z + 1)))"},
    {"sum(k, 0, n, k*binomial(n, k))", "n*2^(n - 1)", "n >= 0",
     "by wz(n, (k - 1)/(2*(k - n - 1)))"},

    /* Sums that need a cut, a wider claim, a downward induction or no certificate. */
    {"sum(k, 0, A, (-1)^k*binomial(B, k))", "(-1)^A*binomial(B - 1, A)", NULL, "by gosper(-k/B)"},
    {"sum(k, 0, n, binomial(n, k)*binomial(Z, 2 - k))", "binomial(n + Z, 2)", "n >= 0",
     "by wz(n, k*(k + Z - 2)/((k - n - 1)*(Z + n + 1)))"},
    {"sum(k, 0, n, binomial(n, k)*binomial(Z, k))", "binomial(n + Z, n)", "n >= 0, even(A), B >= 0",
     "by wz(n, k^2/((k - n - 1)*(n + Z + 1)))"},
    {"sum(k, 0, P - n, binomial(P - n, k))", "2^(P - n)", "n <= P", "by wz(n, k/(P - n))"},
    {"X*sum(k, A, B, 2*k + 1)", "X*((B + 1)^2 - A^2)", "A <= B + 1", NULL},
    {"sum(k, 0, A, binomial(Z + k, k))", "binomial(Z + A + 1, A)", "A >= -1", NULL},

    /* Divisors with a root or a rounding. */
    {"(A^2 - 2*B^2)/(A + B*sqrt(2))", "A - B*sqrt(2)", "B = 1", NULL},
    {"(A - 4)/(sqrt(A) - 2)", "sqrt(A) + 2", "A >= 5", NULL},
    {"(2*min(A, B) + 1)/(4*min(A, B)^2 - 1)", "1/(2*min(A, B) - 1)", NULL, NULL},
    {"floor(A/2)/(floor(A/2)^2 - floor(A/2))", "1/(floor(A/2) - 1)", "A >= 4", NULL},

    /* Facts. */
    {"sum(k, A, B, f(k + 1) - f(k))", "f(B + 1) - f(A)", "A <= B + 1",
     "using telescope(k, A, B, f(k))"},
    {"sum(k, A, B, f(k))", "sum(k, A - C, B - C, f(k + C))", NULL,
     "using shift(sum(k, A, B, f(k)), C)"},
    {"sum(k, A, B, f(k))", "sum(k, C - B, C - A, f(C - k))", NULL,
     "using reverse(sum(k, A, B, f(k)), C)"},
    {"sum(k, 0, A, sum(j, 1, B, f(j - k)))", "sum(j, 1, B, sum(k, 0, A, f(j - k)))", NULL,
     "using swap(sum(k, 0, A, sum(j, 1, B, f(j - k))))"},
    {"sum(k, 1, n + P, k)", "triangle(n + P)", "n + P >= 0",
     "by induction(n + P)\n using if n + P > 0 then \"c\"(n - 1, m) else 0"},
    {"sum(k, 0, n, 2^k)", "2^(n + 1) - 1", "n >= -1",
     "by induction(n + 1)\n using if n >= 0 then \"c\"(n - 1, m + P) else 0"},
    {"X*(A + 1)!", "X*(A + 1)*A!", "A >= 0", "using X*\"step\"(A)"},
    {"poch(B + 1, A)/poch(B, A)", "(B + A)/B", "A >= 0, B >= 1", "using \"ratio\"(B, A)"},
    {"sum(k, 0, A, inverse(k))", "1 + sum(k, 1, A, inverse(k))", "A >= 0",
     "using \"first\"(inverse, A)"},
    {"A!", "A*max(A - 1, 0)!", "A >= 1", "using \"lower\"(A)"},
    {"triangle(A)", "A*(A + 1)/2", NULL, "using unfold(triangle(A))\n keep triangle"},

    /* Inequalities, whose whole statement is on the left. */
    {"poch(A, B) > 0", NULL, "A >= 1, B >= 0", NULL},
    {"(-1)^B*binomial(-A, B) > 0", NULL, "A >= 1, B >= 0", NULL},
    {"prod(k, A, B, 2*k + 1) != 0", NULL, NULL, NULL},
    {"sum(k, A, B, k^2) >= 0", NULL, NULL, NULL},
    {"f(A)^2 + f(B)^2 >= 0", NULL, NULL, NULL},
    {"A*sqrt(3) - 2*A < 0", NULL, "A >= 1", NULL},
    {"2*sqrt(A) - A - 1 <= 0", NULL, "A >= 0", NULL},
    {"A^2 + B^2 >= 2*A*B", NULL, NULL, NULL},
    {"(A + 1)! >= A!", NULL, "A >= 0", "by sign(A*A!)"},
    {"natural_factorials((A/2)!/(B - A)!)", NULL, "even(A), 0 <= A, A <= B", NULL},
    {"E > 0", NULL, "n >= 0, m >= 0", NULL},
    {"E <= 0", NULL, "A >= 0", NULL},
    {"E*F >= 0", NULL, "A >= 0, B >= 0", NULL},
    {"E != 0", NULL, "A >= 0", NULL},
};

/* These take longer, so they are drawn for only one seed in SEARCH_PERIOD. */
enum { SEARCH_PERIOD = 16 };
static const law_t SEARCH_LAWS[] = {
    /* Sums whose certificates are found, or given for a recurrence. */
    {"sum(k, 0, A, binomial(A, k)*Q^k)", "(1 + Q)^A", "A >= 0", ""},
    {"sum(k, 0, A, (-1)^k*binomial(A, k))", "0", "A >= 1", ""},
    {"sum(k, 0, A, binomial(X, k)*binomial(Y, A - k))", "binomial(X + Y, A)", NULL, ""},
    {"sum(k, 0, A, binomial(B, k)/binomial(A, k))", "(A + 1)/(A + 1 - B)", "0 <= B, B <= A", ""},
    {"sum(k, B, A, binomial(A, k)*binomial(k, B))", "2^(A - B)*binomial(A, B)", "B >= 0, A >= 0",
     ""},
    {"sum(k, 0, n, (-1)^k*binomial(n, k)*binomial(k + P, P))", "0", "0 <= P, P < n", ""},
    {"sum(k, 0, n, (-1)^k*binomial(n, k)*binomial(Z + k, 3))", "(-1)^n*binomial(Z, 3 - n)",
     "n >= 0", ""},
    {"sum(k, 0, A, (-1)^k*binomial(A, k)/(G + k))", "A!/poch(G, A + 1)", "A >= 0", ""},
    {"sum(k, 0, n, binomial(n - k, k)*2^k)", "(2^(n + 1) + (-1)^n)/3", "n >= -1", ""},
    {"sum(k, 0, n, (-1)^k*binomial(n, k)^2)", "0", "odd(n)", ""},
    {"sum(k, 1, A, (-1)^k*binomial(A, k)/k)", "-harmonic(A)", NULL, ""},
    {"sum(k, 0, n, binomial(n, k)*binomial(P, k)*2^k)",
     "sum(k, 0, n, binomial(n, k)*binomial(P + k, n))", NULL, ""},
    {"sum(k, 0, floor(n/2), binomial(n, 2*k))", "2^(n - 1)", "n >= 1",
     "by zeilberger(n, k, (-2, 1), (2*k*(2*k - 1)/(n*(2*k - n - 1))))"},

    {"sum(k, 0, n, binomial(41/2, k)*binomial(-1/2, n - k))", "binomial(20, n)", "n >= 0", ""},
    {"sum(k, 0, n, if k = P then A else binomial(n, k))", "2^n - binomial(n, P) + A",
     "0 <= P, P <= n", ""},
    {"sum(k, 0, n, (if k < n then 2 else 1)*binomial(n, k))", "2^(n + 1) - 1", "n >= 0", ""},

    /* Sums to inf, and sums of sums. */
    {"2F1(-n, Z; P; 1)", "poch(P - Z, n)/poch(P, n)", "n >= 0, P <= -n", ""},
    {"2F1(-A, -B; -A - B; 1)", "A!*B!/(A + B)!", "A >= 0, B >= 0", ""},
    {"gauss(-n, P, P, Q)", "(1 - Q)^n", "n >= 0, P >= 1", "using \"newton\"(n, P, Q)"},
    {"sum(k, 0, inf, binomial(A, k)/2^k)", "(3/2)^A", "A >= 0", ""},
    {"sum(k, B, inf, 0*poch(-A, k - B)/(k - C))", "0", "A >= 0, C < B", ""},
    {"sum(k, 0, inf, rgamma(n - k + 1)/k!)", "2^n*rgamma(n + 1)", NULL, ""},
    {"sum(k, 1, A, harmonic(k))", "(A + 1)*harmonic(A) - A", "A >= 0", ""},
};

static const char *const INTEGERS[] = {"n",       "m",          "n",         "m",     "-n",
                                       "-m",      "2*n",        "n + m",     "n - m", "m - n",
                                       "2*m - n", "floor(n/2)", "min(n, m)", "1"};
static const char *const WITHOUT_N[] = {"m", "-m", "2*m", "0"};
static const char *const NONINTEGERS[] = {"s", "-s",    "2*s", "s/2",     "s + m",
                                          "x", "x - m", "1/2", "m + 1/2", "1/3 - m"};
static const char *const RATIONALS[] = {"2", "3", "-1", "-2", "1/2", "-2/3", "6"};
static const char *const CONDITIONS[] = {
    "even(n)",      "odd(n + m)", "n = m", "m = 2*n - 1",    "2*m = 3*n",      "n <= m",
    "-2 <= n <= 2", "m >= 0",     "n < 0", "n = 1 or m < n", "0 <= n - m <= 1"};
/* Each # is a smaller formula, @ an integer form and $ a real one. */
static const char *const SHAPES[] = {"# + #",
                                     "# - #",
                                     "#*#",
                                     "#*#",
                                     "#/#",
                                     "#^2",
                                     "#^@",
                                     "(-1)^@",
                                     "2^$",
                                     "$!",
                                     "@!",
                                     "(@/2)!",
                                     "poch($, @)",
                                     "poch(@, @)",
                                     "binomial($, @)",
                                     "binomial(@, @)",
                                     "sqrt(#)",
                                     "sqrt(@)",
                                     "@^2 + @",
                                     "@*$ + 1",
                                     "ceil(@/3)",
                                     "sum(k, @, @, k*#)",
                                     "prod(k, @, @, k + $)",
                                     "prod(k, @, @, 1/(k + @))",
                                     "if @ < @ then # else #",
                                     "if odd(@) then # else #"};
static const char *const SWAPS[][2] = {
    {">=", ">"},       {"<=", "<"},    {"!=", ">="},    {"<", "<="},     {">", ">="},
    {"+", "-"},        {"-", "+"},     {"even", "odd"}, {"odd", "even"}, {"floor", "ceil"},
    {"ceil", "floor"}, {"min", "max"}, {"max", "min"}};

#define COUNT(array) ((long)(sizeof(array) / sizeof((array)[0])))
#define PICK(array, random) ((array)[random_between(random, 0, COUNT(array) - 1)])

typedef struct {
    random_t random;
    text_t meanings[26];
    long sites, damaged_site; /* places that could be changed so far, and the one to change */
} generator_t;

static void add_form(text_t *text, const char *base, random_t *random) {
    long offset = random_between(random, 0, 1) ? random_between(random, -2, 2) : 0;
    if (offset == 0)
        text_printf(text, "(%s)", base);
    else
        text_printf(text, "(%s + %ld)", base, offset);
}

static void add_real_form(text_t *text, random_t *random) {
    long kind = random_between(random, 0, 9);
    const char *base = kind < 5 ? PICK(INTEGERS, random) : PICK(NONINTEGERS, random);
    add_form(text, kind == 9 ? "n/2" : kind == 8 ? "3*s" : base, random);
}

static void add_formula(text_t *text, int depth, bool in_range, random_t *random) {
    const char *shape = depth == 0 ? "$" : PICK(SHAPES, random);
    bool range = strstr(shape, "(k,") != NULL;
    text_add(text, "(");
    for (const char *next = range && in_range ? "k" : shape; *next; next++) {
        if (*next == '#')
            add_formula(text, depth - 1, in_range || range, random);
        else if (*next == '@')
            add_form(text, PICK(INTEGERS, random), random);
        else if (*next == '$')
            add_real_form(text, random);
        else
            text_add_bytes(text, next, 1);
    }
    text_add(text, ")");
}

static void choose_meanings(generator_t *generator) {
    random_t *random = &generator->random;
    for (const char *letter = "ABCPXYZGQEF"; *letter; letter++) {
        text_t *text = &generator->meanings[*letter - 'A'];
        if (strchr("ABC", *letter))
            add_form(text, PICK(INTEGERS, random), random);
        else if (*letter == 'P' || (*letter == 'Z' && random_between(random, 0, 1)))
            add_form(text, PICK(WITHOUT_N, random), random);
        else if (*letter == 'G' || *letter == 'Z')
            add_form(text, PICK(NONINTEGERS, random), random);
        else if (*letter == 'Q')
            text_printf(text, "(%s)", PICK(RATIONALS, random));
        else if (strchr("XY", *letter))
            add_real_form(text, random);
        else
            add_formula(text, (int)random_between(random, 1, 2), false, random);
    }
}

static bool damage_here(generator_t *generator) {
    return generator->sites++ == generator->damaged_site;
}

/* Writes the token at `next`, and returns its length. */
static size_t add_token(text_t *text, const char *next, generator_t *generator) {
    if (strncmp(next, "2F1", strlen("2F1")) == 0) {
        text_add(text, "2F1");
        return strlen("2F1");
    }
    if (isupper((unsigned char)*next) || isdigit((unsigned char)*next)) {
        size_t length = FLINT_MAX(strspn(next, "0123456789"), 1);
        bool damaged = damage_here(generator);
        text_add(text, damaged ? "(" : "");
        if (isupper((unsigned char)*next))
            text_add(text, text_string(&generator->meanings[*next - 'A']));
        else
            text_add_bytes(text, next, length);
        if (damaged)
            text_add(text, random_between(&generator->random, 0, 1) ? " + 1)" : " - 1)");
        return length;
    }
    for (long i = 0; i < COUNT(SWAPS); i++) {
        size_t length = strlen(SWAPS[i][0]);
        if (strncmp(next, SWAPS[i][0], length) == 0) {
            bool sign = *next == '-' && next[1] != ' ';
            text_add(text, !damage_here(generator) ? SWAPS[i][0] : sign ? "" : SWAPS[i][1]);
            return length;
        }
    }
    text_add_bytes(text, next, 1);
    return 1;
}

/* Fills in a pattern, with one change at a random place if `damage`. */
static void add_pattern(text_t *text, const char *pattern, bool damage, generator_t *generator) {
    generator->damaged_site = -1;
    if (damage) {
        text_t rehearsal = {0};
        add_pattern(&rehearsal, pattern, false, generator);
        text_clear(&rehearsal);
        if (generator->sites > 0)
            generator->damaged_site = random_between(&generator->random, 0, generator->sites - 1);
    }
    generator->sites = 0;
    while (*pattern)
        pattern += add_token(text, pattern, generator);
}

static bool is_plain_equation(const law_t *law) {
    return law->right && !law->proof;
}

static bool is_true(const law_t *law) {
    return !strchr(law->left, 'E');
}

static void add_condition(text_t *where, const char *condition) {
    if (condition)
        text_printf(where, "%s%s", where->length > 0 ? ", " : "", condition);
}

/* One law, or the sum or product of two. Returns whether it is true. */
static bool choose_patterns(text_t *show, text_t *where, const law_t *law, random_t *random) {
    const law_t *other = &PICK(LAWS, random);
    add_condition(where, law->where);
    if (!law->proof && random_between(random, 0, 2) == 0)
        add_condition(where, PICK(CONDITIONS, random));
    if (!is_plain_equation(law) || !is_plain_equation(other) || random_between(random, 0, 2) > 0) {
        text_printf(show, "%s%s%s", law->left, law->right ? " = " : "",
                    law->right ? law->right : "");
        return is_true(law);
    }
    const char *operation = random_between(random, 0, 1) ? "*" : " + ";
    text_printf(show, "(%s)%s(%s) = (%s)%s(%s)", law->left, operation, other->right, law->right,
                operation, other->left);
    add_condition(where, other->where);
    return is_true(law) && is_true(other);
}

static bool mentions(const text_t *text, char name) {
    const char *string = text_string(text);
    for (const char *at = strchr(string + 1, name); at; at = strchr(at + 1, name))
        if (!isalpha((unsigned char)at[-1]) && !isalpha((unsigned char)at[1]))
            return true;
    return false;
}

bool identity_generate(text_t *text, uint64_t seed) {
    enum { INTACT, DOMAIN_ONLY, DOMAIN_TOO, NO_DOMAIN, STATEMENT, PROOF, EVERYTHING };
    generator_t generator = {.random = {seed}};
    random_t *random = &generator.random;
    random->state = random_next(random);
    choose_meanings(&generator);
    const law_t *law = seed % SEARCH_PERIOD ? &PICK(LAWS, random) : &PICK(SEARCH_LAWS, random);
    text_t show = {0};
    text_t where = {0};
    bool true_law = choose_patterns(&show, &where, law, random);
    long damage = FLINT_MAX(random_between(random, -1, EVERYTHING), INTACT);

    text_t clauses = {0};
    if (where.length > 0 && damage != NO_DOMAIN) {
        text_add(&clauses, " where ");
        add_pattern(&clauses, text_string(&where),
                    damage == DOMAIN_ONLY || damage == DOMAIN_TOO || damage == EVERYTHING,
                    &generator);
        text_add(&clauses, "\n");
    }
    text_add(&clauses, " show ");
    add_pattern(&clauses, text_string(&show), damage >= STATEMENT, &generator);
    if (law->proof) {
        text_add(&clauses, "\n ");
        add_pattern(&clauses, law->proof, damage >= PROOF, &generator);
    }
    text_printf(text, "claim \"c\"\n for integer n, m\n%s%s%s%s\n",
                mentions(&clauses, 's') ? " for generic s\n" : "",
                mentions(&clauses, 'x') ? " for symbol x\n" : "",
                mentions(&clauses, 'f') ? " for function f(_)\n" : "", text_string(&clauses));

    text_clear(&clauses);
    text_clear(&show);
    text_clear(&where);
    for (long i = 0; i < COUNT(generator.meanings); i++)
        text_clear(&generator.meanings[i]);
    return true_law && damage == INTACT;
}
