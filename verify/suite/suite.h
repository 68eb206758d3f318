/* One checker's run: from the claims of one file to their certificate. Start at run_certify in
 * run.c, which takes the claims through three steps, each on all threads.
 *
 *   1. The prover attempts each formula, with the claims that it cites taken as true.
 *   2. The evaluator tries each formula at its smallest points. One that is not proved gets a wider
 *      search for a counterexample.
 *   3. Claims that still stand get their symbolic checks, their checks in C and their sweep. A
 *      sweep starts from the smallest s, so that it fails early.
 *
 *   catalog          the checkers of a folder, and what its suite.txt says of them
 *   corpus           several claims files at once, for the commands that read them all
 *   checker          what a lemmas/NAME.c declares, and what its checks call
 *   proofs           step 1: makes each attempt once, and says what is proved so far
 *   decide           one attempt; it spares the prover the search where a small point fails, and
 *                    evaluates an unproved claim with no variables
 *   counterexample   the wider search of step 2
 *   sweeper          the sweeps of step 3, as one task for each s
 *   sweep_evidence   joins the findings at consecutive s into entries of evidence
 *   journal          saves those findings, as checkpoints and shards
 *   progress         says how far a long sweep has come
 *   finding          from the result of an evaluation or a check to a claim's record
 *
 * These only fill in the structs of certificate/record.h. The one place that turns them into
 * statuses is certificate/graph.c, for a checker, for `verify` and for `recheck` alike.
 *
 * Results are put in order after the threads finish, and a sweep counts only the values of s below
 * its first failure. So the certificate does not depend on the number of threads.
 *
 * Throughout, a result lives in the arena that is passed, and a function with a `fault` sets it
 * when it returns false or NULL. */
#ifndef PADECERT_SUITE_SUITE_H
#define PADECERT_SUITE_SUITE_H
#endif
