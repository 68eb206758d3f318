/* What a lemmas/NAME.c declares: its name, and the checks that the language cannot express.
 *
 * The least such file includes "cli/checker_main.h", and its main returns
 *
 *   checker_main(argc, argv, &(const checker_t){.name = "NAME"})
 *
 * A check takes its numbers from the parsed claims, through context->program. A shortcut that is
 * valid only because of another claim asks check_is_proved first. A `computed` claim is
 * `checked` after CHECK_HELD and `proved` after CHECK_DECIDED. One that has no check is an
 * error, and so is a check that has no claim. C that several checkers share goes in a folder of
 * lemmas/. */
#ifndef PADECERT_SUITE_CHECKER_H
#define PADECERT_SUITE_CHECKER_H

#include <jansson.h>

#include "certificate/settings.h"
#include "formula/program.h"

typedef struct proofs proofs_t;

typedef struct {
    const program_t *program;
    const claim_t *claim;
    const settings_t *settings;
    int jobs;
    const void *argument; /* the check's own */
    const void *prepared; /* what its `prepare` returned */
    proofs_t *proofs;
} check_context_t;

/* Whether this run proves the claim and all beneath it, proving them now if need be. False for an
 * id outside the checker's claims file and those that it uses. Safe on any thread. */
bool check_is_proved(const char *id, const check_context_t *context);

typedef enum {
    CHECK_ERROR,    /* could not decide, and `message` says why; also a result left untouched */
    CHECK_HELD,     /* on `cases` cases */
    CHECK_DECIDED,  /* one-shot, for a `computed` claim: held, and that is all the claim says */
    CHECK_REFUTED,  /* see check_refute */
    CHECK_DECLINED, /* per-s: the default sweep is to cover this s */
} check_verdict_t;

/* Starts zeroed. Its strings are static or in the arena that the check was given. */
typedef struct {
    check_verdict_t verdict;
    long cases;
    const char *method;  /* a word or two: "direct", "ladder", "root isolation" */
    const char *message; /* the cause of an error */
    json_t *counterexample;

    /* One-shot checks only. The framework takes over the JSON references. */
    const char *description; /* exactly what was covered, as a sentence */
    json_t *notes;           /* see check_note */
    json_t *data;            /* kept in the certificate; deterministic, with no JSON reals */

    /* Per-s checks only: how many of the cases were not compared one by one. */
    long implied;
} check_result_t;

/* Sets the verdict and both values ("undefined" for an undefined side). Name the point after it,
 * with check_point. */
void check_refute(check_result_t *result, const char *left, const char *right);
void check_point(check_result_t *result, const char *name, const char *value);

/* For a formula claim, with one value for each of its variables: the reference evaluator supplies
 * both sides. If it finds the claim true there, the result is an internal error. */
void check_refute_at(check_result_t *result, const fmpq *point, const check_context_t *context,
                     arena_t *arena);

void check_note(check_result_t *result, const char *note);

/* Sets exactly one of at_s and once. Both run on any thread, beside other checks. */
typedef struct {
    const char *claim; /* the id of one of the checker's own claims; see check_subject */
    const void *argument;

    /* Optional. Runs once, after the proofs; the arena lasts for the run. */
    const void *(*prepare)(const check_context_t *context, arena_t *arena);

    /* Replaces the default sweep of a claim that has a `sweep` clause. It is called for each s from
     * 1 to s_max, and holds on 0 cases where the domain has no point. Under `sweep exhaustive` it
     * must cover a finite domain whole. The checks of one s run in the order of their claims, on
     * one thread, with one arena and one `*shared`, at first NULL. */
    void (*at_s)(check_result_t *result, long s, void **shared, const check_context_t *context,
                 arena_t *arena);

    /* Decides a `computed` claim, or adds evidence to a formula. A claim may have several. */
    void (*once)(check_result_t *result, const check_context_t *context, arena_t *arena);
} check_t;

/* The claim that it checks, or NULL. As in a citation, a group stands for its first part. */
const claim_t *check_subject(const check_t *check, const program_t *program);

typedef struct {
    const char *name; /* its claims are those in NAME.claims itself */
    /* For the dashboard, unless suite.txt lists the checker. The title may be NULL. */
    const char *title;
    section_t section;
    const check_t *checks;         /* NULL, or ends with {0} */
    const char *const *highlights; /* NULL, or ids with a dashboard row each; ends with NULL */
} checker_t;

#endif
