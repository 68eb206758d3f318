/* The prover's attempts in one run, each made at most once. */
#ifndef PADECERT_SUITE_PROOFS_H
#define PADECERT_SUITE_PROOFS_H

#include "certificate/graph.h"
#include "suite/checker.h"
#include "suite/decide.h"

/* The program must outlast the result. proofs_free frees all the attempts too. */
proofs_t *proofs_new(const program_t *program, int jobs);
void proofs_free(proofs_t *proofs);

/* Attempts the claims, in parallel, with their side conditions recorded; with `beneath`, also all
 * that they rest on. */
void proofs_attempt(proofs_t *proofs, const claim_t *const *claims, int count, bool beneath);

/* NULL if the claim has no formula or was not attempted. */
const attempt_t *proofs_get(const proofs_t *proofs, const claim_t *claim);

/* Whether the claim and all beneath it are proved. It attempts what is still to be attempted. Of
 * the functions here, only this one may be called on several threads at once. */
bool proofs_establish(proofs_t *proofs, const claim_t *claim);

/* The attempt as a certificate records it, copied into the arena. */
const proof_record_t *proof_describe(const attempt_t *attempt, arena_t *arena);

/* Adds to a graph a node for each claim of the program that it lacks. */
void proofs_add_nodes(graph_t *graph, const proofs_t *proofs);

#endif
