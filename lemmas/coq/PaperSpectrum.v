(** Lemma 2.3, and the zeros of the denominators: the statements, with no proof. *)
From Generated Require Import Statements.

(* Complex numbers, and q(z) = q_0 + q_1 z + ... + q_n z^n. *)
Record complex := Complex { Re : R; Im : R }.
Definition real (x : R) := Complex x 0.
Definition cadd a b := Complex (Re a + Re b) (Im a + Im b).
Definition cmul a b := Complex (Re a * Re b - Im a * Im b) (Re a * Im b + Im a * Re b).
Definition at_number (q : Z -> complex) (n : Z) (z : complex) : complex :=
  fold cadd (real 0) 0 n (fun k => cmul (q k) (Nat.iter (Z.to_nat k) (cmul z) (real 1))).

(* The complexification of V, in which (u, v) is u + iv; then L_C, and q(L_C). *)
Section Complexification.
  Context {V : space}.
  Definition vadd (x y : V * V) := (fst x ⊕ fst y, snd x ⊕ snd y).
  Definition vmul z (x : V * V) := (Re z · fst x ⊖ Im z · snd x, Re z · snd x ⊕ Im z · fst x).
  Definition norm2 (x : V * V) := ‖fst x‖² + ‖snd x‖².
  Definition complexified (L : V -> V) (x : V * V) := (L (fst x), L (snd x)).
  Definition at_operator (q : Z -> complex) (n : Z) (L : V -> V) (x : V * V) : V * V :=
    fold vadd (origin V, origin V) 0 n (fun k => vmul (q k) (complexified (power L k) x)).

  (* As [invertible]: onto and bounded below. The spectrum is the complement of the resolvent set,
     which holds each z for which L_C - z is invertible. *)
  Definition cinvertible (T : V * V -> V * V) : Prop :=
    (forall y, exists x, T x = y) /\ exists C, forall x, norm2 x <= C * norm2 (T x).
  Definition resolvent_set (L : V -> V) (z : complex) : Prop :=
    cinvertible (fun x => vadd (complexified L x) (vmul (Complex (- Re z) (- Im z)) x)).
End Complexification.

(* Lemma 2.3, for a complex q on the complexification, and for a real q on V too. That Z(q) misses
   tau sigma(L) is put as "if q(tau z) = 0, then z is in the resolvent set", with no negation.
   The last part is from the lemma's proof: sigma(L) lies in the closed left half-plane. *)
Definition lemma_2_3 : Prop :=
  forall (V : space) (L : V -> V), complete V -> linear L -> bounded L ->
  (forall q n tau, at_number q n (real 0) <> real 0 ->
    let A w := tau · L w in
    let q_of_A_is_invertible := cinvertible (at_operator q n A) /\ ((forall k, Im (q k) = 0) ->
      invertible (fun w => vector_sum 0 n (fun k => Re (q k) · power A k w))) in
    ((forall z, at_number q n (cmul (real tau) z) = real 0 -> resolvent_set L z) ->
      q_of_A_is_invertible) /\
    ((forall z, at_number q n z = real 0 -> 0 < Re z) -> seminegative L -> 0 < tau ->
      q_of_A_is_invertible)) /\
  (seminegative L -> forall z, 0 < Re z -> resolvent_set L z).

(* From the proof of Corollary 3.1: the zeros of Q lie in the open right half-plane. *)
Definition corollary_3_1_zeros : Prop :=
  forall s z, (1 <= s)%Z -> at_number (fun k => real (vartheta s k)) s z = real 0 -> 0 < Re z.
(* The same holds for the (s-2, s) family. *)
Definition second_subdiagonal_zeros : Prop :=
  forall s z, (2 <= s)%Z -> at_number (fun k => real (vartheta_2 s k)) s z = real 0 -> 0 < Re z.
