(** The paper's results, in its order and notation. This file has no proof: `make coq` has the
    kernel accept a proof of each statement here that results.txt lists. It has the 13 numbered
    results, and not Example 3.3, the other steps of the proofs, or the computations of section 5.

    Coefficients are not typed here. theta, vartheta, d, mu, nu, Psi1 and the like are in
    build/coq/generated/Statements.v, under "The defs", where [mu s i j] is mu_ij for s stages.
    Its first part defines [space], [complete], [linear], [bounded], [seminegative], [invertible]
    (onto and bounded below), [generic], [poch], [off_poles] and [extends_factorial].

    How to read Coq:
      f x y            f(x, y). A parameter or a bound variable hides a def of the same name.
      A -> B -> C      if A and B, then C. Also, /\ is "and", <> is "not equal", and exists! is
                       "there is exactly one". A [Prop] is a statement.
      (1 <= s)%Z       a formula in the integers Z, where / rounds down. Indices, exponents after ^Z
                       and the n of n! are integers too. Other numbers are real, in R.
      let a := t in    with a as a name for t. An argument in braces, {V}, is left out in use.
      x ^Z n, Rabs x   x^n for an integer n, and |x|.
      sum a b (fun k => t)   the sum of t for k from a to b, or 0 if b < a. [vector_sum] is the
                       same for vectors, and [fold] for any addition.
      ⊕ ⊖ · ⟨u, v⟩ ‖u‖²   the operations of a real inner product space, whose 0 is [origin V].
                       [power L k w] is L^k w.
      f_defined x      f(x) has no division by 0 and no factorial of a negative number. Coq gives
                       those values, so this is said where it could fail. For the other statements,
                       the generated claims say it.
    In a Section, the [Context] lists the first parameters of the definitions that use them. *)
From Generated Require Import Statements.

(** * Section 2: the general framework *)

Definition norm {V : space} (u : V) : R := sqrt ‖u‖².

Section Framework.
  Context {V : space} (L : V -> V).

  (* (2.1), (2.2): L is a bounded linear seminegative operator on the real Hilbert space V. *)
  Definition system : Prop := complete V /\ linear L /\ bounded L /\ seminegative L.
  (* (2.1) at the time t: u(t + h) = u(t) + h L u(t) + o(h). *)
  Definition solves_at (u : R -> V) (t : R) : Prop := forall e, 0 < e -> exists delta, 0 < delta /\
    forall h, Rabs h < delta -> norm (u (t + h) ⊖ u t ⊖ h · L (u t)) <= e * Rabs h.
  (* (2.3), (2.4): the semi-inner product [w, v]_L and the seminorm |v|_L. *)
  Definition bracket (w v : V) : R := - ⟨L w, v⟩ - ⟨w, L v⟩.
  Definition seminorm (v : V) : R := sqrt (bracket v v).

  Context (tau : R) (s : Z).

  (* (2.6), (2.8): the operator P, if c is theta, or Q, if c is vartheta. *)
  Definition operator (c : Z -> Z -> R) (w : V) : V :=
    vector_sum 0 s (fun i => c s i · power (fun v => tau · L v) i w).
  (* (2.7), (2.8): next = Q^-1 P u, and w = Q^-1 u. So u, next and w are u^n, u^(n+1) and w^n. *)
  Definition step (theta vartheta : Z -> Z -> R) (u next w : V) : Prop :=
    operator vartheta next = operator theta u /\ operator vartheta w = u.
  (* The last sum of (2.12). The defs gamma_of and beta_of are (2.14) and (2.13). *)
  Definition gamma_terms (theta vartheta : Z -> Z -> R) (w : V) : R :=
    sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j =>
      gamma_of theta vartheta s i j * tau ^Z (i + j + 1) * bracket (power L i w) (power L j w))).
  (* The last sum of (2.19) and of (3.21), with u^(k) as in (2.20) and (3.22). D s k is d_k. *)
  Definition dissipated (D : Z -> Z -> R) (mu : Z -> Z -> Z -> R) (w : V) : R :=
    let u k := vector_sum k (s - 1) (fun j => mu s k j · power (fun v => tau · L v) (j - k) w) in
    sum 0 (s - 1) (fun k => D s k * tau ^Z (2 * k + 1) * seminorm (power L k (u k)) ^ 2).
End Framework.

(* (2.5): the energy of an exact solution has the derivative -|u(t)|_L^2 at t. In Coq's library,
   [derivable_pt_lim f t y] says that f'(t) = y. *)
Definition equation_2_5 : Prop := forall (V : space) (L : V -> V) u t, system L ->
  solves_at L u t -> derivable_pt_lim (fun t => ‖u t‖²) t (- seminorm L (u t) ^ 2).

(** Lemma 2.1, for any coefficients theta and vartheta. *)
Definition lemma_2_1 : Prop := forall (V : space) (L : V -> V) tau s theta vartheta u next w,
  system L -> 0 < tau -> (0 <= s)%Z -> invertible (operator L tau s vartheta) ->
  step L tau s theta vartheta u next w ->
  ‖next‖² - ‖u‖² = sum 0 s (fun k => beta_of theta vartheta s k * tau ^Z (2 * k) * ‖power L k w‖²)
                   + gamma_terms L tau s theta vartheta w.

(* (2.18): Upsilon = -U^T D U, entry by entry, where U is the upper triangle of mu and the def
   udu_of gives the entries of U^T D U. *)
Definition factorizes theta vartheta D mu (s : Z) : Prop := forall i j,
  (0 <= i < s)%Z -> (0 <= j < s)%Z -> gamma_of theta vartheta s i j = - udu_of D mu s i j.

(** Lemma 2.2. It is stated for every w, and without the paper's hypothesis that d_k >= 0. *)
Definition lemma_2_2 : Prop := forall (V : space) (L : V -> V) tau s theta vartheta D mu w,
  system L -> 0 < tau -> (0 <= s)%Z -> factorizes theta vartheta D mu s ->
  gamma_terms L tau s theta vartheta w = - dissipated L tau s D mu w.

(* Coq's library has no complex numbers, so here they are pairs. [at_number q n z] is
   q_0 + q_1 z + ... + q_n z^n, where [Nat.iter] multiplies k times by z. *)
Record complex := Complex { Re : R; Im : R }.
Definition real (x : R) := Complex x 0.
Definition cadd a b := Complex (Re a + Re b) (Im a + Im b).
Definition cmul a b := Complex (Re a * Re b - Im a * Im b) (Re a * Im b + Im a * Re b).
Definition at_number (q : Z -> complex) (n : Z) (z : complex) : complex :=
  fold cadd (real 0) 0 n (fun k => cmul (q k) (Nat.iter (Z.to_nat k) (cmul z) (real 1))).

(* The complexification of V, in which a pair x in V * V stands for (fst x) + i (snd x). *)
Section Complexification.
  Context {V : space}.

  Definition vadd (x y : V * V) := (fst x ⊕ fst y, snd x ⊕ snd y).
  Definition vmul z (x : V * V) := (Re z · fst x ⊖ Im z · snd x, Re z · snd x ⊕ Im z · fst x).
  Definition norm2 (x : V * V) := ‖fst x‖² + ‖snd x‖².
  (* L_C, and q(L_C). *)
  Definition complexified (L : V -> V) (x : V * V) := (L (fst x), L (snd x)).
  Definition at_operator (q : Z -> complex) (n : Z) (L : V -> V) (x : V * V) : V * V :=
    fold vadd (origin V, origin V) 0 n (fun k => vmul (q k) (complexified (power L k) x)).
  (* As [invertible] does, this says that T is onto and bounded below. *)
  Definition cinvertible (T : V * V -> V * V) : Prop :=
    (forall y, exists x, T x = y) /\ exists C, forall x, norm2 x <= C * norm2 (T x).
  (* L_C - z is invertible. The spectrum sigma(L) is the complement of this set. *)
  Definition resolvent_set (L : V -> V) (z : complex) : Prop :=
    cinvertible (fun x => vadd (complexified L x) (vmul (Complex (- Re z) (- Im z)) x)).
  (* q(A) is invertible on the complexification, and on V too if q is real. *)
  Definition invertible_at (q : Z -> complex) (n : Z) (A : V -> V) : Prop :=
    cinvertible (at_operator q n A) /\
    ((forall k, Im (q k) = 0) ->
      invertible (fun w => vector_sum 0 n (fun k => Re (q k) · power A k w))).
End Complexification.

(** Lemma 2.3, both sentences. The wording differs: "Z(q) and tau sigma(L) are disjoint" is written
    as "if q(tau z) = 0, then z is in the resolvent set". In classical logic the two are the same,
    by contraposition. *)
Definition lemma_2_3 : Prop := forall (V : space) (L : V -> V) q n tau,
  complete V -> linear L -> bounded L -> at_number q n (real 0) <> real 0 ->
  ((forall z, at_number q n (cmul (real tau) z) = real 0 -> resolvent_set L z) ->
    invertible_at q n (fun w => tau · L w)) /\
  ((forall z, at_number q n z = real 0 -> 0 < Re z) -> seminegative L -> 0 < tau ->
    invertible_at q n (fun w => tau · L w)).

(* The two facts in its proof, which `make verify` assumes. The spectrum of a seminegative A lies in
   the closed left half-plane, and q(A) is invertible if q is not 0 and has no zero on sigma(A). *)
Definition lemma_2_3_facts : Prop := forall (V : space) (A : V -> V),
  complete V -> linear A -> bounded A ->
  (seminegative A -> forall z, 0 < Re z -> resolvent_set A z) /\
  forall q n, (exists z, at_number q n z <> real 0) ->
    (forall z, at_number q n z = real 0 -> resolvent_set A z) -> invertible_at q n A.

(** * Section 3: the (s-1, s) approximant *)

(** Corollary 3.1. *)
Definition corollary_3_1 : Prop := forall (V : space) (L : V -> V) tau s,
  system L -> 0 < tau -> (1 <= s)%Z -> invertible (operator L tau s vartheta).

(* What its proof takes from Saff and Varga: the zeros of Q lie in the open right half-plane. *)
Definition corollary_3_1_zeros : Prop := forall (s : Z) z,
  (1 <= s)%Z -> at_number (fun k => real (vartheta s k)) s z = real 0 -> 0 < Re z.

(* v^T M v, for a matrix and a vector with the indices 0 to n. *)
Definition form (n : Z) (M : Z -> Z -> R) (v : Z -> R) : R :=
  sum 0 n (fun i => sum 0 n (fun j => v i * M i j * v j)).

(** Theorem 3.2: (3.11) holds, and Upsilon is negative definite. *)
Definition theorem_3_2 : Prop := forall s : Z, (1 <= s)%Z ->
  factorizes theta vartheta D mu s /\
  forall v, (exists i, (0 <= i < s)%Z /\ v i <> 0) -> form (s - 1) (gamma s) v < 0.

(** Theorem 3.4: (3.12) holds, and B is negative semidefinite. [i =? j] tests for i = j. *)
Definition theorem_3_4 : Prop := forall s : Z, (1 <= s)%Z ->
  (forall k, (0 <= k < s)%Z -> beta s k = 0) /\ beta s s = - ((s - 1)! / (2 * s - 1)!) ^ 2 /\
  forall v, form s (fun i j => if (i =? j)%Z then beta s i else 0) v <= 0.

(* P has degree at most m, Q(0) = 1, and P(z)/Q(z) = exp(z) + O(z^order) as z tends to 0. *)
Definition approximates (theta vartheta : Z -> Z -> R) (m s order : Z) : Prop :=
  let P z := sum 0 s (fun i => theta s i * z ^Z i) in
  let Q z := sum 0 s (fun i => vartheta s i * z ^Z i) in
  (forall i, (m < i <= s)%Z -> theta s i = 0) /\ Q 0 = 1 /\ exists C delta, 0 < delta /\
  forall z, Rabs z < delta -> Q z <> 0 /\ Rabs (P z / Q z - exp z) <= C * Rabs z ^Z order.

(** (3.13), the Pade property. The wording differs: here z is real. *)
Definition pade_property : Prop :=
  forall s : Z, (1 <= s)%Z -> approximates theta vartheta (s - 1) s (2 * s).

(* Q is invertible, and each u has just one next value and one w. They obey (3.21), with c^2 in its
   first term, and (3.23). For (3.24), each quotient in the operator norm is at most 1. *)
Definition energy_law theta vartheta D mu (s : Z) (c : R) : Prop :=
  forall (V : space) (L : V -> V) tau, system L -> 0 < tau ->
  let P := operator L tau s theta in let Q := operator L tau s vartheta in
  invertible Q /\ (forall u, (exists! next, Q next = P u) /\ (exists! w, Q w = u)) /\
  forall u next w, step L tau s theta vartheta u next w ->
    ‖next‖² - ‖u‖² = - c ^ 2 * tau ^Z (2 * s) * ‖power L s w‖² - dissipated L tau s D mu w /\
    norm next <= norm u /\ (u <> origin V -> norm next / norm u <= 1).

(** Theorem 3.5. *)
Definition theorem_3_5 : Prop := forall s : Z, (1 <= s)%Z ->
  energy_law theta vartheta D mu s ((s - 1)! / (2 * s - 1)!).

(* From Remark 3.6: for a skew-adjoint L, only the norm term is left. *)
Definition remark_3_6 : Prop := forall (V : space) (L : V -> V) tau s u next w,
  system L -> (forall a b, ⟨L a, b⟩ = - ⟨a, L b⟩) -> 0 < tau -> (1 <= s)%Z ->
  step L tau s theta vartheta u next w ->
  ‖next‖² - ‖u‖² = - ((s - 1)! / (2 * s - 1)!) ^ 2 * tau ^Z (2 * s) * ‖power L s w‖².

(** * Section 4: the extended scalar identity

    A real s is [generic] if 2s is not an integer. The defs eta_s, alpha_s and gamma_s are the
    paper's eta, alpha and gamma with the superscript (s), and [poch x n] is (x)_n. *)

(** Lemma 4.1: (4.11) to (4.13). The wording differs, since Coq's library has no Gamma function.
    The lemma is stated for each function [fact] that is n! at the natural numbers, and that off the
    poles -1, -2, ... is not 0 and obeys (x + 1)! = (x + 1) x!. Coq shows that there is such a
    function; that Gamma(x + 1) is one is not shown here. The integers (n + 1)/2 and n/2 are the
    ceiling and the floor. *)
Definition lemma_4_1 : Prop := (exists fact, extends_factorial fact) /\
  forall fact (x : R) (n i j : Z),
  extends_factorial fact -> (0 <= n)%Z -> (0 <= i)%Z -> (0 <= j)%Z ->
  (off_poles x -> fact (x + n) = fact x * poch (x + 1) n) /\
  poch x n = 2 ^Z n * poch (x / 2) ((n + 1) / 2)%Z * poch ((x + 1) / 2) (n / 2)%Z /\
  (off_poles (x - j) -> fact (x + i) / fact (x - j) = (-1) ^Z j * poch (- x) j * poch (x + 1) i).

(** Lemma 4.2. The formula for nu is defined and continuous at the integer s, so its value there is
    that of its rational continuation. *)
Definition lemma_4_2 : Prop := forall s i j : Z, (1 <= i <= s)%Z -> (1 <= j <= s)%Z ->
  nu_defined s i j /\ continuity_pt (fun x => nu x i j) s /\
  nu s i j = sqrt (d (i - 1)) * mu s (i - 1) (j - 1).

(* The series f(first) + f(first + 1) + ... converges to the total. [Un_cv] is the library's
   convergence of a sequence, here of the partial sums. *)
Definition sums_to (first : Z) (f : Z -> R) (total : R) : Prop :=
  Un_cv (fun N => sum first (Z.of_nat N) f) total.

(** Theorem 4.3, with its last sentence. Its terms are all defined. *)
Definition theorem_4_3 : Prop := forall (s : R) (p q : Z),
  generic s -> (1 <= p)%Z -> (1 <= q)%Z ->
  (exists S, sums_to 1 (fun i => nu s i p * nu s i q) S /\ gamma_s s (p - 1) (q - 1) + S = 0) /\
  (forall i, (p < i)%Z -> nu s i p = 0) /\
  gamma_s_defined s (p - 1) (q - 1) /\ forall i, (1 <= i)%Z -> nu_defined s i p.

(* One type of Lemma 4.4, at each real s where its terms are defined, as all are at a generic s.
   Within it, Psi n is Psi_n at s, p and q. The terms vanish from the index [last] on. *)
Definition telescopes (Psi Phi : R -> R -> R -> Z -> R) (defined : R -> R -> R -> Z -> Prop)
    (p q last : Z) : Prop := forall s : R,
  let Psi := Psi s p q in let Phi := Phi s p q in let defined := defined s p q in
  (forall n, (0 <= n)%Z -> defined n -> defined (n + 1)%Z -> Psi n = Phi n - Phi (n + 1)%Z) /\
  (defined 0%Z -> Phi 0%Z = 1) /\
  (forall n, (last <= n)%Z -> defined n -> Phi n = 0 /\ Psi n = 0) /\
  ((forall n, (0 <= n)%Z -> defined n) -> sums_to 0 Psi 1) /\
  (generic s -> forall n, (0 <= n)%Z -> defined n).

(** Lemma 4.4. Psi and Phi of one type have the same denominator, so they are defined together. *)
Definition lemma_4_4 : Prop := forall p q, (1 <= p)%Z -> (1 <= q)%Z ->
  telescopes Psi1 Phi1 Psi1_defined p q p /\ telescopes Psi2 Phi2 Psi2_defined p q p /\
  telescopes Psi3 Phi3 Psi3_defined p q q /\ telescopes Psi4 Phi4 Psi4_defined p q q.

(** Lemma 4.5: (4.45) to (4.48). *)
Definition lemma_4_5 : Prop := forall (s : R) (i p q : Z),
  generic s -> (1 <= i)%Z -> (1 <= p)%Z -> (1 <= q)%Z ->
  nu s (2*i - 1) (2*p - 1) * nu s (2*i - 1) (2*q + 1) + nu s (2*i) (2*p) * nu s (2*i) (2*q)
  = (s - q) * (2*s + 1 - 2*p) / s^2 * Psi1 s p q (i - 1) * eta_s s (2*p - 1) * eta_s s (2*q) /\
  nu s (2*i) (2*p - 1) * nu s (2*i) (2*q + 1) + nu s (2*i - 1) (2*p) * nu s (2*i - 1) (2*q)
  = (2*p - 1) * q / s^2 * Psi2 s p q (i - 1) * eta_s s (2*p - 1) * eta_s s (2*q) /\
  nu s (2*i) (2*q + 1) * nu s (2*i) (2*p) + nu s (2*i - 1) (2*p + 1) * nu s (2*i - 1) (2*q)
  = 2*q * (p - s) / s^2 * Psi3 s p q (i - 1) * eta_s s (2*p) * eta_s s (2*q) /\
  nu s (2*i - 1) (2*p) * nu s (2*i - 1) (2*q - 1) + nu s (2*i) (2*p - 1) * nu s (2*i) (2*q)
  = (1 - 2*p) * (2*s - 2*q + 1) / (2 * s^2) * Psi4 s p q (i - 1)
    * eta_s s (2*p - 1) * eta_s s (2*q - 1).

(** Proposition 4.6. *)
Definition proposition_4_6 : Prop := forall (s : R) (p q : Z),
  generic s -> (1 <= p)%Z -> (1 <= q)%Z ->
  exists S T, sums_to 1 (fun i => nu s i p * nu s i (q + 1)) S /\
              sums_to 1 (fun i => nu s i (p + 1) * nu s i q) T /\ S + T = alpha_s s p q.

(** * Section 5 *)

(* (5.6): the two forms of the energy error, where a, b, c stand for u(0) = u^0, u(T) and u^N. *)
Definition equation_5_6 : Prop := forall (V : space) (a b c : V),
  Rabs ((‖a‖² - ‖b‖²) - (‖a‖² - ‖c‖²)) = Rabs (‖b‖² - ‖c‖²).

(** * Not in the paper: the same for two neighbouring families *)

(** The (s-2, s) approximant. Its defs end in _2. *)
Definition second_subdiagonal_order : Prop :=
  forall s : Z, (2 <= s)%Z -> approximates theta_2 vartheta_2 (s - 2) s (2 * s - 1).
Definition second_subdiagonal_zeros : Prop := forall (s : Z) z,
  (2 <= s)%Z -> at_number (fun k => real (vartheta_2 s k)) s z = real 0 -> 0 < Re z.
Definition second_subdiagonal_law : Prop := forall s : Z, (2 <= s)%Z ->
  energy_law theta_2 vartheta_2 D_2 mu_2 s ((s - 2)! / (2 * s - 2)!).

(** The (s, s) approximant. W is mu with 0 for the entries of (3.10), and there is no norm term. *)
Definition diagonal_order : Prop :=
  forall s : Z, (1 <= s)%Z -> approximates theta_0 vartheta_0 s s (2 * s + 1).
Definition diagonal_law : Prop :=
  forall s : Z, (1 <= s)%Z -> energy_law theta_0 vartheta_0 D W s 0.
