/* Claims as statements for Coq, and what its kernel makes of the proofs of them.
 *
 * The printer writes one file, which opens with language.v, the meaning of the claims language.
 * A statement is true just if its claim is; where that cannot be shown, the claim is left out with
 * the reason. Start reading at `statements`.
 *
 *   statements       the file: which defs and claims it has, their names and their order
 *   proposition      one claim as a Prop, and the Prop that it has a counterexample
 *   coq_term         values and conditions
 *   definedness      what must hold for a value to be defined
 *   operator         polynomials in operators, as vectors and inner products
 *   repeats          a `let` for a vector that repeats
 *   real_factorial   whether a claim with factorials of reals can be stated without Gamma
 *   real_variant     a second form of a def, for calls that take such factorials
 *   quotients        whether each quotient in Z is exact, by arithmetic on a `residue`
 *   phrase           text that knows how tightly it binds, and the names in scope
 *   layout           lines and comments
 *   coq_words        the words of a Coq text
 *
 * `padecert coq` has a folder of proofs checked against that file. Start reading at `agenda`.
 *
 *   listing          reads the folder's results.txt
 *   handwritten      checks the files of hand-written statements that it names
 *   agenda           the theorems that are then required, and what they will establish
 *   objection        what our own prover and evaluator say against that
 *   kernel           the input of coqc and coqchk, which check.mk runs, and their answer
 *   verdict          results/coq.json */
#ifndef PADECERT_EXPORT_COQ_COQ_H
#define PADECERT_EXPORT_COQ_COQ_H

#endif
