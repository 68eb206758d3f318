(** The four formulas for nu, by the parities of its row a and its column b. *)
From Proofs Require Export Binomials.

Create HintDb nu.
#[export] Hint Unfold nu_oe nu_eo nu_ee nu_oo : nu.

Lemma halves a : exists i, (a = 2 * i - 1 \/ a = 2 * i)%Z.
Proof. exists ((a + 1) / 2)%Z. integers. Qed.

Lemma nu_odd_even i j s a b : (a = 2 * i - 1 /\ b = 2 * j)%Z -> nu s a b = nu_oe s i j.
Proof. intro parities. unfold nu. cases. f_equal; integers. Qed.

Lemma nu_even_odd i j s a b : (a = 2 * i /\ b = 2 * j - 1)%Z -> nu s a b = nu_eo s i j.
Proof. intro parities. unfold nu. cases. f_equal; integers. Qed.

Lemma nu_even_even i j s a b : (a = 2 * i /\ b = 2 * j)%Z -> nu s a b = nu_ee s i j.
Proof. intro parities. unfold nu. cases. f_equal; integers. Qed.

Lemma nu_odd_odd i j s a b : (a = 2 * i - 1 /\ b = 2 * j - 1)%Z -> nu s a b = nu_oo s i j.
Proof. intro parities. unfold nu. cases. f_equal; integers. Qed.

(* nu is defined wherever the formula for the parities of a and b is. *)
Lemma nu_defined_by_parity s a b :
  (forall i j, (a = 2 * i - 1 /\ b = 2 * j)%Z -> nu_oe_defined s i j) ->
  (forall i j, (a = 2 * i /\ b = 2 * j - 1)%Z -> nu_eo_defined s i j) ->
  (forall i j, (a = 2 * i /\ b = 2 * j)%Z -> nu_ee_defined s i j) ->
  (forall i j, (a = 2 * i - 1 /\ b = 2 * j - 1)%Z -> nu_oo_defined s i j) ->
  nu_defined s a b.
Proof.
  intros odd_even even_odd even_even odd_odd. unfold nu_defined.
  (* In each case the two halvings are exact, and then the formula must be defined. *)
  cases; (split; [integers | split; [integers |]]).
  - apply even_even. integers.
  - apply even_odd. integers.
  - apply odd_even. integers.
  - apply odd_odd. integers.
Qed.
