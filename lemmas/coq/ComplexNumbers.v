(** The ring of complex numbers, roots of i, and polynomials as lists of coefficients. *)
From Coq Require Import List.
From Proofs Require Export Sums Paper.

Definition copp (a : complex) : complex := Complex (- Re a) (- Im a).
Definition csub (a b : complex) : complex := cadd a (copp b).
Definition cpow (z : complex) (k : nat) : complex := Nat.iter k (cmul z) (real 1).
Definition imaginary_unit : complex := Complex 0 1.

(* The square of the modulus. *)
Definition abs2 (a : complex) : R := Re a * Re a + Im a * Im a.

Declare Scope complex_scope.
Delimit Scope complex_scope with C.
Infix "+" := cadd : complex_scope.
Infix "-" := csub : complex_scope.
Infix "*" := cmul : complex_scope.
Infix "^" := cpow : complex_scope.
Notation "- a" := (copp a) : complex_scope.

Lemma complex_ext a b : Re a = Re b -> Im a = Im b -> a = b.
Proof. destruct a, b. simpl. congruence. Qed.

(* Writes out the real and imaginary parts of sums and products. *)
Ltac parts := unfold abs2; cbn [Re Im real cadd csub cmul copp imaginary_unit].

Lemma complex_ring : ring_theory (real 0) (real 1) cadd cmul csub copp eq.
Proof. split; intros; apply complex_ext; parts; ring. Qed.

Add Ring complex_ring : complex_ring.

Lemma abs2_nonnegative a : 0 <= abs2 a.
Proof. apply Rplus_le_le_0_compat; apply Rle_0_sqr. Qed.

Lemma abs2_product a b : abs2 (a * b)%C = abs2 a * abs2 b.
Proof. parts. ring. Qed.

Lemma abs2_of_sum a b : abs2 b <= 2 * abs2 (a + b)%C + 2 * abs2 a.
Proof. generalize (abs2_nonnegative (a + a + b)%C). parts. lra. Qed.

Lemma zero_or_positive a : a = real 0 \/ 0 < abs2 a.
Proof.
  destruct (abs2_nonnegative a) as [positive | zero]; [now right | left].
  destruct (Rplus_sqr_eq_0 (Re a) (Im a)); [now symmetry | now apply complex_ext].
Qed.

(** * Powers and roots *)

Lemma cpow_succ z k : (z ^ S k = z * z ^ k)%C.
Proof. reflexivity. Qed.

Lemma cpow_product a b k : ((a * b) ^ k = a ^ k * b ^ k)%C.
Proof. induction k as [| k IH]; [simpl | rewrite !cpow_succ, IH]; ring. Qed.

Lemma cpow_real t k : (real t ^ k)%C = real (t ^ k).
Proof.
  induction k as [| k IH]; [reflexivity |]. rewrite cpow_succ, IH. apply complex_ext; simpl; ring.
Qed.

Lemma cpow_double z k : (z ^ (2 * k) = (z * z) ^ k)%C.
Proof.
  induction k as [| k IH]; [reflexivity |].
  replace (2 * S k)%nat with (S (S (2 * k))) by lia. rewrite !cpow_succ, IH. ring.
Qed.

(* The parts of a root of a + ib are, up to sign, the roots of (|a + ib| + a)/2 and
   (|a + ib| - a)/2. *)
Lemma square_root z : exists u, (u * u)%C = z.
Proof.
  pose proof (sqrt_sqrt _ (abs2_nonnegative z)) as modulus.
  pose proof (sqrt_pos (abs2 z)) as sign. set (m := sqrt (abs2 z)) in *.
  destruct z as [a b]. unfold abs2 in modulus. cbn [Re Im] in modulus.
  assert (between : - m <= a <= m) by (split; nra).
  pose proof (sqrt_sqrt ((m + a) / 2) ltac:(lra)) as x_squared.
  pose proof (sqrt_sqrt ((m - a) / 2) ltac:(lra)) as y_squared.
  set (x := sqrt ((m + a) / 2)) in *. set (y := sqrt ((m - a) / 2)) in *.
  assert (product : (2 * x * y - b) * (2 * x * y + b) = 0).
  { transitivity (4 * (x * x) * (y * y) - b * b); [ring |]. rewrite x_squared, y_squared. lra. }
  destruct (Rmult_integral _ _ product); [exists (Complex x y) | exists (Complex x (- y))];
    apply complex_ext; parts; lra.
Qed.

(* For an odd k, one of i and -i will do. For an even k, take a square root. *)
Lemma root_of_i k : (1 <= k)%nat -> exists u, (u ^ k)%C = imaginary_unit.
Proof.
  induction k as [k IH] using (well_founded_ind Nat.lt_wf_0). intro positive.
  destruct (Nat.Even_or_Odd k) as [[j ->] | [j ->]].
  - destruct (IH j) as [v root]; [lia .. |]. destruct (square_root v) as [u <-].
    exists u. now rewrite cpow_double.
  - exists (Complex 0 ((-1) ^ j)). rewrite Nat.add_1_r, cpow_succ, cpow_double.
    assert (sign : (-1) ^ j * (-1) ^ j = 1).
    { rewrite <- Rpow_mult_distr. replace (-1 * -1) with 1 by ring. apply pow1. }
    replace (Complex 0 ((-1) ^ j) * Complex 0 ((-1) ^ j))%C with (real (-1))
      by (apply complex_ext; parts; lra).
    rewrite cpow_real. apply complex_ext; parts; lra.
Qed.

(* The k-th powers include 1, i, -1 and -i, so no half-plane holds all of them. *)
Lemma powers_surround c k : (1 <= k)%nat -> (forall u, 0 <= Re (c * u ^ k)%C) -> c = real 0.
Proof.
  intros positive signs. destruct (root_of_i k positive) as [u root].
  generalize (signs u) (signs (u * u)%C) (signs (u * u * u)%C) (signs (u * u * u * u)%C).
  rewrite !cpow_product, root. parts. intros. apply complex_ext; parts; lra.
Qed.

(** * Polynomials *)

(* The constant coefficient is the first in the list. *)
Fixpoint horner (p : list complex) (z : complex) : complex :=
  match p with nil => real 0 | c :: r => (c + z * horner r z)%C end.

(* The quotient of c + z r(z) by z - a, which does not depend on c. *)
Fixpoint quotient (r : list complex) (a : complex) : list complex :=
  match r with nil => nil | _ :: rest => horner r a :: quotient rest a end.

Lemma quotient_length r a : length (quotient r a) = length r.
Proof. induction r; simpl; congruence. Qed.

Lemma division c r a z :
  horner (c :: r) z = (horner (c :: r) a + (z - a) * horner (quotient r a) z)%C.
Proof.
  revert c. induction r as [| b r IH]; intro c; [simpl; ring |].
  change (horner (c :: b :: r) z) with (c + z * horner (b :: r) z)%C. rewrite IH. simpl. ring.
Qed.

Definition null (p : list complex) : Prop := Forall (eq (real 0)) p.

Lemma horner_null p z : null p -> horner p z = real 0.
Proof. induction 1 as [| c r <- _ IH]; simpl; rewrite ?IH; ring. Qed.

Lemma horner_append p c z : horner (p ++ c :: nil) z = (horner p z + c * z ^ length p)%C.
Proof.
  induction p as [| b p IH]; [simpl; ring |].
  cbn [app horner length]. rewrite IH, cpow_succ. ring.
Qed.

(* The list q_0, ..., q_(count - 1). *)
Fixpoint coefficients (q : Z -> complex) (count : nat) : list complex :=
  match count with O => nil | S k => coefficients q k ++ q (Z.of_nat k) :: nil end.

Lemma coefficients_length q count : length (coefficients q count) = count.
Proof.
  assert (longer : forall (p : list complex) c, length (p ++ c :: nil) = S (length p))
    by (intros p c; induction p; simpl; congruence).
  induction count; simpl; rewrite ?longer; congruence.
Qed.

Lemma at_number_horner q n z : at_number q n z = horner (coefficients q (Z.to_nat (n + 1))) z.
Proof.
  unfold at_number, fold. rewrite Z.sub_0_r.
  induction (Z.to_nat (n + 1)) as [| k IH]; [reflexivity |]. cbn [nat_rect coefficients].
  now rewrite IH, horner_append, coefficients_length, Z.add_0_l, Nat2Z.id.
Qed.
