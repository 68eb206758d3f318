/* Claims as one script for PARI/GP, which checks them with none of this program's algebra. It
 * evaluates each claim at small points, and expands each final identity of the proofs.
 *
 *   gp_formula   a formula or a def in GP's language, and the GP functions that give these the
 *                meaning that they have in a claims file
 *   gp_script    the whole script: those functions, the GP code that chooses points and counts the
 *                verdicts, and then a call for each claim and each identity
 *
 * Start at export_gp in gp_script.c. It runs the prover for the identities, and for points near
 * which the script is to look; GP alone says whether a claim holds there. */
#ifndef PADECERT_EXPORT_GP_GP_H
#define PADECERT_EXPORT_GP_GP_H
#endif
