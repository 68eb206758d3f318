(** Where the factors D and U of the paper are defined. *)
From Proofs Require Export Tactics.

Lemma d_is_defined k : (0 <= k)%Z -> d_defined k.
Proof. intro range. defined. Qed.

Lemma mu_even_is_defined s k j :
  (0 <= k <= j /\ j < s /\ (j - k) mod 2 = 0)%Z -> mu_even_defined s k j.
Proof. intro range. defined. Qed.

#[export] Hint Resolve d_is_defined mu_even_is_defined : defined.

Lemma mu_is_defined s k j : (0 <= k /\ j < s)%Z -> mu_defined s k j.
Proof. intro range. defined. Qed.

Lemma W_is_defined s k j : (0 <= k)%Z -> W_defined s k j.
Proof. intro range. defined. Qed.

#[export] Hint Resolve mu_is_defined W_is_defined : defined.
