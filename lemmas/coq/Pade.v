(** The coefficients of the (m, n) approximant, and the matching property of the three families. *)
From Proofs Require Export Binomials.

Lemma pade_outside m n i : (0 <= m)%Z -> (i < 0 \/ m < i)%Z -> pade m n i = 0.
Proof.
  intros degree [negative | beyond]; unfold pade, Rdiv.
  - rewrite binomial_negative by lia. ring.
  - rewrite binomial_above by lia. ring.
Qed.

Lemma pade_0 m n : pade m n 0 = 1.
Proof. unfold pade. rewrite binomial_0, Z.sub_0_r. rational. Qed.

(** * Neighbours in the table

    A coefficient with a lower m, a lower n, or a lower m and index, is a rational multiple of the
    coefficient i of the (m, n) approximant. *)

Lemma pade_lower_m m' (m n i : Z) :
  (m = m' + 1 /\ 0 <= m' /\ 0 <= n /\ i < m + n)%Z ->
  pade m' n i = pade m n i * ((m - i) * (m + n) / (m * (m + n - i))).
Proof.
  intro range. replace m' with (m - 1)%Z by lia. unfold pade. rewrite (minus_IZR m).
  assert (lowered : binomial (m - 1) i = binomial m i * (m - i) / m).
  { rewrite binomial_lower_x. rational. }
  rewrite lowered. factorials [m; n; i].
Qed.

Lemma pade_lower_n n' (m n i : Z) :
  (n = n' + 1 /\ 0 <= m /\ 0 <= n' /\ i < m + n)%Z ->
  pade m n' i = pade m n i * ((m + n) / (m + n - i)).
Proof. intro range. replace n' with (n - 1)%Z by lia. unfold pade. factorials [m; n; i]. Qed.

Lemma pade_lower_index m' i' (m n i : Z) :
  (m = m' + 1 /\ i = i' + 1 /\ 0 <= m' /\ 0 <= n /\ i <= m + n)%Z ->
  pade m' n i' = pade m n i * (i * (m + n) / m).
Proof.
  intro range. replace m' with (m - 1)%Z by lia. replace i' with (i - 1)%Z by lia.
  unfold pade. rewrite (minus_IZR m).
  assert (lowered : binomial (m - 1) (i - 1) = binomial m i * i / m).
  { rewrite binomial_lower_both. rational. }
  rewrite lowered. factorials [m; n; i].
Qed.

(** * Q(z) exp(z) = P(z) + O(z^(m+n+1)) *)

(* The coefficients of z^r agree. Up to a factor, the sum is that of [binomial_differences]. *)
Lemma pade_matching (m n r : Z) :
  (0 <= m /\ 0 <= n /\ 0 <= r <= m + n)%Z ->
  sum 0 (Z.min r n) (fun i => (-1) ^Z i * pade n m i / (r - i)!) = pade m n r.
Proof.
  intro range. unfold pade at 2.
  rewrite <- (binomial_differences n m r), (sum_narrow 0 (Z.min r n) 0 n); try lia.
  - unfold Rdiv at 2. rewrite Rmult_assoc, Rmult_comm, <- sum_scale.
    apply sum_ext. intros i i_range. unfold pade.
    rewrite <- plus_IZR, <- minus_IZR, (binomial_factorials (m + n - i)) by lia.
    factorials [m; n; r; i].
  - intros i i_range beyond. rewrite (binomial_negative _ (r - i)) by lia. ring.
Qed.

(* For any coefficients that are those of the (m, s) approximant. *)
Lemma matching_of (theta vartheta : Z -> R) (m s r : Z) :
  (0 <= m <= s /\ 0 <= r <= m + s)%Z ->
  (forall i, (0 <= i <= s)%Z -> theta i = pade m s i) ->
  (forall i, (0 <= i <= s)%Z -> vartheta i = (-1) ^Z i * pade s m i) ->
  sum 0 (Z.min r s) (fun i => vartheta i / (r - i)!) = if (r <=? s)%Z then theta r else 0.
Proof.
  intros range numerator denominator. transitivity (pade m s r).
  - rewrite <- pade_matching by lia.
    apply sum_ext. intros i i_range. now rewrite denominator by lia.
  - cases.
    + symmetry. apply numerator. lia.
    + apply pade_outside; lia.
Qed.

Lemma theta_is_pade s i : (1 <= s /\ 0 <= i <= s)%Z -> theta s i = pade (s - 1) s i.
Proof.
  intro range. unfold theta. cases.
  - now rewrite pade_outside by lia.
  - unfold pade. rewrite binomial_factorials by lia. factorials [s; i].
Qed.

Lemma vartheta_is_pade s i :
  (1 <= s /\ 0 <= i <= s)%Z -> vartheta s i = (-1) ^Z i * pade s (s - 1) i.
Proof.
  intro range. unfold vartheta, pade.
  rewrite binomial_factorials by lia. factorials [s; i].
Qed.

Lemma theta_2_is_pade s i : (2 <= s)%Z -> theta_2 s i = pade (s - 2) s i.
Proof.
  intro stages. unfold theta_2. cases.
  - reflexivity.
  - now rewrite pade_outside by lia.
Qed.

Lemma theta_is_defined s i : (1 <= s /\ 0 <= i <= s)%Z -> theta_defined s i.
Proof. intro range. defined. Qed.

Lemma vartheta_is_defined s i : (1 <= s /\ 0 <= i <= s)%Z -> vartheta_defined s i.
Proof. intro range. defined. Qed.

Lemma pade_is_defined m n i : (0 <= m + n /\ i <= m + n)%Z -> pade_defined m n i.
Proof. intro range. defined. Qed.

#[export] Hint Resolve theta_is_defined vartheta_is_defined pade_is_defined : defined.

Lemma matching : Claim.thm_beta_matching.
Proof.
  intros s r range. with_definedness.
  apply (matching_of (theta s) (vartheta s) (s - 1)).
  - lia.
  - intros i i_range. apply theta_is_pade. lia.
  - intros i i_range. apply vartheta_is_pade. lia.
Qed.

Lemma normalized : Claim.thm_beta_normalized.
Proof.
  intros s stages. with_definedness.
  rewrite vartheta_is_pade, pade_0, powerRZ_O by lia. ring.
Qed.

Theorem thm_beta_approximation : Claim.thm_beta_approximation.
Proof. exact (conj matching normalized). Qed.

Theorem diagonal_matching : Claim.diagonal_matching.
Proof.
  intros s r stages range. with_definedness.
  apply (matching_of (theta_0 s) (vartheta_0 s) s); [lia | reflexivity | reflexivity].
Qed.

Theorem second_subdiagonal_matching : Claim.second_subdiagonal_matching.
Proof.
  intros s r stages range. with_definedness.
  apply (matching_of (theta_2 s) (vartheta_2 s) (s - 2)).
  - lia.
  - intros i _. apply theta_2_is_pade. lia.
  - reflexivity.
Qed.
