(** The paper's results in the form in which it prints them. This file has no proof. *)
From Generated Require Import Statements.

(** * Section 2: the general framework *)

Definition norm {V : space} (u : V) : R := sqrt ‖u‖².

Section Framework.
  Context {V : space} (L : V -> V).

  (* (2.1), (2.2): L is a bounded linear seminegative operator on the real Hilbert space V. *)
  Definition system : Prop := complete V /\ linear L /\ bounded L /\ seminegative L.
  (* (2.3), (2.4): the semi-inner product [w, v]_L and the seminorm |v|_L. *)
  Definition bracket (w v : V) : R := - ⟨L w, v⟩ - ⟨w, L v⟩.
  Definition seminorm (v : V) : R := sqrt (bracket v v).
  (* (2.1) at the time t: u(t + h) = u(t) + h L u(t) + o(h). *)
  Definition solves_at (u : R -> V) (t : R) : Prop := forall e, 0 < e -> exists delta, 0 < delta /\
    forall h, Rabs h < delta -> norm (u (t + h) ⊖ u t ⊖ h · L (u t)) <= e * Rabs h.

  Context (tau : R) (s : Z).

  (* (2.6), (2.8): the operator P, if c is theta, or Q, if c is vartheta. *)
  Definition operator (c : Z -> Z -> R) (w : V) : V :=
    vector_sum 0 s (fun i => c s i · power (fun v => tau · L v) i w).
  (* (2.7), (2.8): next = Q^-1 P u, and w = Q^-1 u. *)
  Definition step (theta vartheta : Z -> Z -> R) (u next w : V) : Prop :=
    operator vartheta next = operator theta u /\ operator vartheta w = u.
  (* The last sum of (2.12). *)
  Definition gamma_terms (theta vartheta : Z -> Z -> R) (w : V) : R :=
    sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j =>
      gamma_of theta vartheta s i j * tau ^Z (i + j + 1) * bracket (power L i w) (power L j w))).
  (* The last sum of (2.19) and of (3.21), with u^(k) as in (2.20) and (3.22). *)
  Definition dissipated (D : Z -> Z -> R) (mu : Z -> Z -> Z -> R) (w : V) : R :=
    let u k := vector_sum k (s - 1) (fun j => mu s k j · power (fun v => tau · L v) (j - k) w) in
    sum 0 (s - 1) (fun k => D s k * tau ^Z (2 * k + 1) * seminorm (power L k (u k)) ^ 2).
End Framework.

(* (2.5): the energy of an exact solution has the derivative -|u(t)|_L^2, which is at most 0. *)
Definition equation_2_5 : Prop := forall (V : space) (L : V -> V) u t, system L ->
  solves_at L u t -> derivable_pt_lim (fun t => ‖u t‖²) t (- seminorm L (u t) ^ 2).

(* Lemma 2.1, for any coefficients theta and vartheta. *)
Definition lemma_2_1 : Prop := forall (V : space) (L : V -> V) tau s theta vartheta u next w,
  system L -> 0 < tau -> (0 <= s)%Z -> invertible (operator L tau s vartheta) ->
  step L tau s theta vartheta u next w ->
  ‖next‖² - ‖u‖² = sum 0 s (fun k => beta_of theta vartheta s k * tau ^Z (2 * k) * ‖power L k w‖²)
                   + gamma_terms L tau s theta vartheta w.

(* (2.18): Upsilon = -U^T D U, where D is diagonal and U is the upper triangle of mu. *)
Definition factorizes theta vartheta D mu (s : Z) : Prop := forall i j,
  (0 <= i < s)%Z -> (0 <= j < s)%Z -> gamma_of theta vartheta s i j = - udu_of D mu s i j.

(* Lemma 2.2. It holds for every w, and even if some d_k is negative. *)
Definition lemma_2_2 : Prop := forall (V : space) (L : V -> V) tau s theta vartheta D mu w,
  system L -> 0 < tau -> (0 <= s)%Z -> factorizes theta vartheta D mu s ->
  gamma_terms L tau s theta vartheta w = - dissipated L tau s D mu w.

(** * Section 3: the (s-1, s) approximant, and the (s-2, s) and (s, s) approximants beside it *)

(* P has degree at most m, and P(z)/Q(z) = exp(z) + O(z^order) as the real z tends to 0. *)
Definition approximates (theta vartheta : Z -> Z -> R) (m s order : Z) : Prop :=
  let P z := sum 0 s (fun i => theta s i * z ^Z i) in
  let Q z := sum 0 s (fun i => vartheta s i * z ^Z i) in
  (forall i, (m < i <= s)%Z -> theta s i = 0) /\ Q 0 = 1 /\ exists C delta, 0 < delta /\
  forall z, Rabs z < delta -> Q z <> 0 /\ Rabs (P z / Q z - exp z) <= C * Rabs z ^Z order.

(* (3.13), and the same for the other two families. *)
Definition pade_property : Prop := forall s,
  ((1 <= s)%Z -> approximates theta vartheta (s - 1) s (2 * s)) /\
  ((2 <= s)%Z -> approximates theta_2 vartheta_2 (s - 2) s (2 * s - 1)) /\
  ((1 <= s)%Z -> approximates theta_0 vartheta_0 s s (2 * s + 1)).

(* Corollary 3.1. *)
Definition corollary_3_1 : Prop := forall (V : space) (L : V -> V) tau s,
  system L -> 0 < tau -> (1 <= s)%Z -> invertible (operator L tau s vartheta).

(* v^T M v, for a matrix and a vector with the indices 0 to n. *)
Definition form (n : Z) (M : Z -> Z -> R) (v : Z -> R) : R :=
  sum 0 n (fun i => sum 0 n (fun j => v i * M i j * v j)).

(* Theorem 3.2: (3.11) holds, and Upsilon is negative definite. D s k is d k. *)
Definition theorem_3_2 : Prop := forall s, (1 <= s)%Z -> factorizes theta vartheta D mu s /\
  forall v, (exists i, (0 <= i < s)%Z /\ v i <> 0) -> form (s - 1) (gamma s) v < 0.

(* Theorem 3.4: (3.12) holds, and B is negative semidefinite. *)
Definition theorem_3_4 : Prop := forall s, (1 <= s)%Z ->
  (forall k, (0 <= k < s)%Z -> beta s k = 0) /\ beta s s = - ((s - 1)! / (2 * s - 1)!) ^ 2 /\
  forall v, form s (fun i j => if (i =? j)%Z then beta s i else 0) v <= 0.

(* Q is invertible, each u has just one next value and one w, and (3.21), (3.23) and (3.24) hold. *)
Definition energy_law theta vartheta D mu (s : Z) (c : R) : Prop :=
  forall (V : space) (L : V -> V) tau, system L -> 0 < tau ->
  let P := operator L tau s theta in let Q := operator L tau s vartheta in
  invertible Q /\ (forall u, (exists! next, Q next = P u) /\ (exists! w, Q w = u)) /\
  forall u next w, step L tau s theta vartheta u next w ->
    ‖next‖² - ‖u‖² = - c ^ 2 * tau ^Z (2 * s) * ‖power L s w‖² - dissipated L tau s D mu w /\
    norm next <= norm u /\ (u <> origin V -> norm next / norm u <= 1).

(* Theorem 3.5, and the same for the (s-2, s) and (s, s) approximants. *)
Definition theorem_3_5 : Prop := forall s, (1 <= s)%Z ->
  energy_law theta vartheta D mu s ((s - 1)! / (2 * s - 1)!).
Definition second_subdiagonal_law : Prop := forall s, (2 <= s)%Z ->
  energy_law theta_2 vartheta_2 D_2 mu_2 s ((s - 2)! / (2 * s - 2)!).
Definition diagonal_law : Prop := forall s, (1 <= s)%Z -> energy_law theta_0 vartheta_0 D W s 0.

(* Remark 3.6: for a skew-adjoint L, only the norm term is left. *)
Definition remark_3_6 : Prop := forall (V : space) (L : V -> V) tau s u next w,
  system L -> (forall a b, ⟨L a, b⟩ = - ⟨a, L b⟩) -> 0 < tau -> (1 <= s)%Z ->
  step L tau s theta vartheta u next w ->
  ‖next‖² - ‖u‖² = - ((s - 1)! / (2 * s - 1)!) ^ 2 * tau ^Z (2 * s) * ‖power L s w‖².

(** * Section 4: the extended scalar identity. An s is generic if 2s is not an integer. *)

(* The series f(first) + f(first + 1) + ... converges to the total. *)
Definition sums_to (first : Z) (f : Z -> R) (total : R) : Prop :=
  Un_cv (fun N => sum first (Z.of_nat N) f) total.

(* Lemma 4.2: the rational function nu has no pole at the integer s, and (4.14) is its limit. *)
Definition lemma_4_2 : Prop := forall s i j : Z, (1 <= i <= s)%Z -> (1 <= j <= s)%Z ->
  nu_defined s i j /\ continuity_pt (fun x => nu x i j) s /\
  nu s i j = sqrt (d (i - 1)) * mu s (i - 1) (j - 1).

(* Theorem 4.3, with its last sentence. No term divides by 0. *)
Definition theorem_4_3 : Prop := forall s p q, generic s -> (1 <= p)%Z -> (1 <= q)%Z ->
  (exists S, sums_to 1 (fun i => nu s i p * nu s i q) S /\ gamma_s s (p - 1) (q - 1) + S = 0) /\
  (forall i, (p < i)%Z -> nu s i p = 0) /\
  gamma_s_defined s (p - 1) (q - 1) /\ forall i, (1 <= i)%Z -> nu_defined s i p.

(* One type of Lemma 4.4, wherever its terms are defined, which they all are at a generic s. *)
Definition telescopes (Psi Phi : R -> R -> R -> Z -> R) (defined : R -> R -> R -> Z -> Prop)
    (p q last : Z) : Prop := forall s,
  let Psi := Psi s p q in let Phi := Phi s p q in let defined := defined s p q in
  (forall n, (0 <= n)%Z -> defined n -> defined (n + 1)%Z -> Psi n = Phi n - Phi (n + 1)%Z) /\
  (defined 0%Z -> Phi 0%Z = 1) /\ (forall n, (last <= n)%Z -> Phi n = 0 /\ Psi n = 0) /\
  ((forall n, (0 <= n < last)%Z -> defined n) -> sums_to 0 Psi 1) /\
  (generic s -> forall n, (0 <= n)%Z -> defined n).

(* Lemma 4.4. Psi and Phi of one type have the same denominator, so they are defined together. *)
Definition lemma_4_4 : Prop := forall p q, (1 <= p)%Z -> (1 <= q)%Z ->
  telescopes Psi1 Phi1 Psi1_defined p q p /\ telescopes Psi2 Phi2 Psi2_defined p q p /\
  telescopes Psi3 Phi3 Psi3_defined p q q /\ telescopes Psi4 Phi4 Psi4_defined p q q.

(* Lemma 4.5: (4.45) to (4.48). *)
Definition lemma_4_5 : Prop := forall s (i p q : Z),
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

(* Proposition 4.6. *)
Definition proposition_4_6 : Prop := forall s p q, generic s -> (1 <= p)%Z -> (1 <= q)%Z ->
  exists S T, sums_to 1 (fun i => nu s i p * nu s i (q + 1)) S /\
              sums_to 1 (fun i => nu s i (p + 1) * nu s i q) T /\ S + T = alpha_s s p q.

(* (5.6): the two forms of the energy error, where a, b, c stand for u(0) = u^0, u(T) and u^N. *)
Definition equation_5_6 : Prop := forall (V : space) (a b c : V),
  Rabs ((‖a‖² - ‖b‖²) - (‖a‖² - ‖c‖²)) = Rabs (‖b‖² - ‖c‖²).
