(* Written by `padecert export --format coq`. It states claims, and proves none. Its parts are the
   meaning of the claims language, the defs, where they are defined, and the claims. *)
(* The same text serves Coq 8 and Rocq 9, which would warn of its spelling. *)
Local Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Export Bool ZArith Reals.
Open Scope bool_scope.
Open Scope R_scope.

(** * The meaning of the claims language

    Indices and lengths are in Z, and values in R. Coq's operations are total (1/0 is a real, and
    1/2 is 0 in Z), so each def f has a predicate f_defined, unless it is defined everywhere, and
    each claim also asserts that its two sides are defined. *)

Coercion IZR : Z >-> R.

(* start + f(a) + ... + f(b), for any meaning of +. It is start if b < a. *)
Definition fold {T : Type} (plus : T -> T -> T) (start : T) (a b : Z) (f : Z -> T) : T :=
  nat_rect _ start (fun n total => plus total (f (a + Z.of_nat n)%Z)) (Z.to_nat (b - a + 1)).

Definition sum (a b : Z) (f : Z -> R) : R := fold Rplus 0 a b f.
Definition product (a b : Z) (f : Z -> R) : R := fold Rmult 1 a b f.

Definition factorial (n : Z) : R := product 1 n (fun k => k).
Notation "n !" := (factorial n) (at level 1, left associativity, format "n !").
Notation "x ^Z n" := (powerRZ x n) (at level 30, right associativity).

Definition poch (x : R) (n : Z) : R := product 0 (n - 1) (fun k => x + k).
Definition binomial (x : R) (k : Z) : R :=
  if (k <? 0)%Z then 0 else product 0 (k - 1) (fun i => x - i) / k!.

Definition generic (s : R) : Prop := forall n : Z, 2 * s <> n.

(* For a real x, the claims mean Gamma(x + 1) by x!. Such a claim is stated for each function with
   these properties, which that one has. *)
Definition off_poles (x : R) : Prop := forall n : Z, (n < 0)%Z -> x <> n.
Definition extends_factorial (fact : R -> R) : Prop :=
  (forall x, off_poles x -> fact (x + 1) = (x + 1) * fact x) /\
  (forall x, off_poles x -> fact x <> 0) /\
  (forall n : Z, (0 <= n)%Z -> fact n = n!).

(** * Operators

    Each real inner product space is a [space]. The laws of a vector space are not listed, since
    they follow from these. *)

Record space := {
  element :> Type;
  origin : element;
  add : element -> element -> element;
  scale : R -> element -> element;
  inner : element -> element -> R;
  inner_symmetric : forall u v, inner u v = inner v u;
  inner_origin : forall w, inner origin w = 0;
  inner_add : forall u v w, inner (add u v) w = inner u w + inner v w;
  inner_scale : forall c u w, inner (scale c u) w = c * inner u w;
  inner_nonnegative : forall u, 0 <= inner u u;
  inner_definite : forall u v, let gap := add u (scale (-1) v) in inner gap gap = 0 -> u = v
}.

Notation "c · u" := (scale _ c u) (at level 41, right associativity).
Notation "u ⊕ v" := (add _ u v) (at level 50, left associativity).
Notation "u ⊖ v" := (u ⊕ (-1) · v) (at level 50, left associativity).
Notation "⟨ u , v ⟩" := (inner _ u v) (format "⟨ u ,  v ⟩").
Notation "‖ u ‖²" := ⟨u, u⟩ (format "‖ u ‖²").

Section Operators.
  Context {V : space}.

  Definition vector_sum (a b : Z) (f : Z -> V) : V := fold (add V) (origin V) a b f.
  Definition power (A : V -> V) (n : Z) (w : V) : V := Nat.iter (Z.to_nat n) A w.

  Definition linear (L : V -> V) : Prop :=
    (forall u v, L (u ⊕ v) = L u ⊕ L v) /\ (forall c u, L (c · u) = c · L u).
  Definition bounded (L : V -> V) : Prop := exists C, forall w, ‖L w‖² <= C * ‖w‖².
  Definition seminegative (L : V -> V) : Prop := forall w, ⟨L w, w⟩ <= 0.

  (* A is tau L, as in each claim about operators. *)
  Definition tau_L (A : V -> V) : Prop :=
    exists tau L, 0 < tau /\ linear L /\ bounded L /\ seminegative L /\ A = fun w => tau · L w.

  (* For a linear T: it is onto and bounded below, so it has an inverse, which is bounded. *)
  Definition invertible (T : V -> V) : Prop :=
    (forall u, exists w, T w = u) /\ exists C, forall w, ‖w‖² <= C * ‖T w‖².

  Definition cauchy (x : nat -> V) : Prop :=
    forall e, 0 < e -> exists k, forall m n, (k <= m)%nat -> (k <= n)%nat -> ‖x m ⊖ x n‖² < e.
  Definition converges (x : nat -> V) (limit : V) : Prop :=
    forall e, 0 < e -> exists k, forall n, (k <= n)%nat -> ‖x n ⊖ limit‖² < e.
End Operators.

Definition complete (V : space) : Prop :=
  forall x : nat -> V, cauchy x -> exists limit, converges x limit.

(** * The hypotheses are not vacuous *)

Module Hypotheses.
  Definition factorial_extends : Prop := exists fact, extends_factorial fact.

  (* R^n, a space with an orthonormal basis of n vectors, is complete, and on it each seminegative
     linear map and each step size give a [tau_L]. *)
  Definition hold_in_Rn : Prop := forall n : Z, exists (V : space) (e : Z -> V),
    (forall i j, (1 <= i <= n)%Z -> (1 <= j <= n)%Z -> ⟨e i, e j⟩ = if (i =? j)%Z then 1 else 0) /\
    (forall w, w = vector_sum 1 n (fun i => ⟨w, e i⟩ · e i)) /\
    complete V /\
    forall tau (L : V -> V), 0 < tau -> linear L -> seminegative L -> tau_L (fun w => tau · L w).
End Hypotheses.
