(** The identities of Appendix A.1, at each real s that keeps their factorials off the poles. *)
From Proofs Require Export Errata.

Section Values.
  Context {fact : R -> R} (extends : extends_factorial fact) (s : R).

  (* (A.4) and (A.9) *)
  Lemma eta_value i :
    (0 <= i)%Z -> regular s (- i) -> regular (2 * s) (- i - 1) -> eta_s s i = eta_real fact s i.
  Proof. intros range off off_twice. unfold eta_s, eta_real. real_factorials s i [i]. Qed.

  Variables i j : Z.

  (** * The entries of opposite parity *)

  (* (A.1) *)
  Lemma start_oe :
    (1 <= i <= j)%Z -> regular s (- 2 * j) -> regular (2 * s) (2 * i - 2 * j - 3) ->
    sqrt (d (2 * i - 2)) * mu_real fact s (2 * i - 2) (2 * j - 1)
    = outer_oe_real fact s i j * block1_oe_real fact s i j * block2_oe i j.
  Proof.
    intros range off off_twice. unfold mu_real. cases.
    unfold mu_odd_real, outer_oe_real, block1_oe_real, block2_oe.
    align_roots. real_factorials s i [i; j].
  Qed.

  (* (A.6) *)
  Lemma start_eo :
    (1 <= i < j)%Z -> regular s (1 - 2 * j) -> regular (2 * s) (2 * i - 2 * j - 1) ->
    sqrt (d (2 * i - 1)) * mu_real fact s (2 * i - 1) (2 * j - 2)
    = outer_eo_real fact s i j * block1_eo_real fact s i j * block2_eo i j.
  Proof.
    intros range off off_twice. unfold mu_real. cases.
    unfold mu_odd_real, outer_eo_real, block1_eo_real, block2_eo.
    align_roots. real_factorials s i [i; j].
  Qed.

  (* In the product of the two blocks, the wrong signs cancel. *)
  Lemma signs_cancel a b : (-1) ^Z i * a * ((-1) ^Z i * 2 * b) = 2 * a * b.
  Proof.
    transitivity ((-1) ^Z i * (-1) ^Z i * (2 * a * b)); [| rewrite sign_squared]; ring.
  Qed.

  Lemma blocks_oe :
    (1 <= i <= j)%Z -> regular s (- i - j) -> regular (2 * s) (- 2 * j - 1) ->
    block1_oe_real fact s i j * block2_oe i j
    = 2 * printed_block1_oe_real fact s i j * printed_block2_oe i j.
  Proof.
    intros range off off_twice.
    now rewrite (block1_oe_factor extends), block2_oe_factor, signs_cancel.
  Qed.

  Lemma blocks_eo :
    (1 <= i < j)%Z -> regular s (- i - j) -> regular (2 * s) (- 2 * j) ->
    block1_eo_real fact s i j * block2_eo i j
    = 2 * printed_block1_eo_real fact s i j * printed_block2_eo i j.
  Proof.
    intros range off off_twice.
    now rewrite (block1_eo_factor extends), block2_eo_factor, signs_cancel.
  Qed.

  (* The printed blocks would give half of (A.5). The Pochhammer symbols are alike on both sides. *)
  Lemma printed_oe :
    (1 <= i <= j)%Z -> regular s (- 2 * j) -> regular (2 * s) (- 2 * j - 1) ->
    outer_oe_real fact s i j * printed_block1_oe_real fact s i j * printed_block2_oe i j
    = nu_oe s i j / 2.
  Proof.
    intros range off off_twice.
    unfold outer_oe_real, printed_block1_oe_real, printed_block2_oe, nu_oe, eta_s.
    real_factorials s i [i; j].
  Qed.

  (* They would give half of (A.10) too. *)
  Lemma printed_eo :
    (1 <= i < j)%Z -> regular s (1 - 2 * j) -> regular (2 * s) (- 2 * j) ->
    outer_eo_real fact s i j * printed_block1_eo_real fact s i j * printed_block2_eo i j
    = nu_eo s i j / 2.
  Proof.
    intros range off off_twice.
    unfold outer_eo_real, printed_block1_eo_real, printed_block2_eo, nu_eo, eta_s.
    real_factorials s i [i; j].
  Qed.

  (* (A.5) *)
  Lemma entry_oe :
    (1 <= i <= j)%Z -> regular s (- 2 * j) -> regular (2 * s) (- 2 * j - 1) ->
    sqrt (d (2 * i - 2)) * mu_real fact s (2 * i - 2) (2 * j - 1) = nu_oe s i j.
  Proof.
    intros range off off_twice. pose proof (printed_oe range off off_twice) as half.
    rewrite start_oe, Rmult_assoc, blocks_oe by (assumption || regular). lra.
  Qed.

  (* (A.10) *)
  Lemma entry_eo :
    (1 <= i < j)%Z -> regular s (1 - 2 * j) -> regular (2 * s) (- 2 * j) ->
    sqrt (d (2 * i - 1)) * mu_real fact s (2 * i - 1) (2 * j - 2) = nu_eo s i j.
  Proof.
    intros range off off_twice. pose proof (printed_eo range off off_twice) as half.
    rewrite start_eo, Rmult_assoc, blocks_eo by (assumption || regular). lra.
  Qed.

  (** * The entries of equal parity *)

  (* (A.11), in the form (4.8) *)
  Lemma entry_ee :
    (1 <= i <= j)%Z -> regular s (- 2 * j) -> regular (2 * s) (- 2 * j - 1) ->
    sqrt (d (2 * i - 1)) * mu_real fact s (2 * i - 1) (2 * j - 1) = nu_ee s i j.
  Proof.
    intros range off off_twice. unfold mu_real. cases. unfold mu_even_real, nu_ee, eta_s.
    align_roots. real_factorials s i [i; j].
  Qed.

  (* (A.12) *)
  Lemma entry_oo :
    (1 <= i <= j)%Z -> regular s (1 - 2 * j) -> regular (2 * s) (- 2 * j) ->
    sqrt (d (2 * i - 2)) * mu_real fact s (2 * i - 2) (2 * j - 2) = nu_oo s i j.
  Proof.
    intros range off off_twice. unfold mu_real. cases. unfold mu_even_real, nu_oo, eta_s.
    align_roots. real_factorials s i [i; j].
  Qed.
End Values.

Lemma first_factor (s : R) (i j : Z) :
  (i >= 1)%Z -> poch (j - s) i = - (s - j) * poch (j - s + 1) (i - 1).
Proof. intro positive. rewrite (poch_first _ i (i - 1)) by lia. ring. Qed.
