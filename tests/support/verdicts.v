(* Decides a generated statement by computing, with no proof. It follows the statement's own
   definitions, and does the arithmetic of the reals in Q. *)
Local Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require QArith.

(* In an inner product, A is 5 on the left and -7 on the right, and each vector is 1. *)
Parameters (some_space : space) (some_map : some_space -> some_space) (some_vector : some_space).

(* Each real variable is 1/7. The factorial obeys its recurrence, from 1 + 3 x for 0 <= x < 1. *)
Parameters (some_real : R) (some_factorial : R -> R).

Module Rationals.
  Import QArith.
  Definition rising (x : Q) (n : Z) : Q := fold Qmult 1 1 n (fun k => x + inject_Z k).
  Definition factorial (x : Q) : Q :=
    let n := (Qnum x / Zpos (Qden x))%Z in
    let rest := Qred (x - inject_Z n) in
    Qred ((1 + inject_Z 3 * rest) * rising rest n / rising x (- n)).
  Definition off_poles (x : Q) : bool := (0 <=? Qnum x)%Z || (1 <? Zpos (Qden (Qred x)))%Z.
End Rationals.

Ltac rational x :=
  lazymatch x with
  | some_real => constr:(QArith_base.Qmake 1 7)
  | some_factorial ?a => let a := rational a in constr:(Rationals.factorial a)
  | IZR ?n => let n := eval cbv in n in constr:(QArith_base.inject_Z n)
  | ?a + ?b => let a := rational a in let b := rational b in constr:(QArith_base.Qplus a b)
  | ?a * ?b => let a := rational a in let b := rational b in constr:(QArith_base.Qmult a b)
  | - ?a => let a := rational a in constr:(QArith_base.Qopp a)
  | / ?a => let a := rational a in constr:(QArith_base.Qinv a)
  | inner _ ?u ?v =>
      let u := coordinate 5 u in let v := coordinate (-7) v in rational (u * v)
  end
with coordinate x u :=
  lazymatch u with
  | some_vector => constr:(1)
  | origin _ => constr:(0)
  | some_map ?u => let u := coordinate x u in constr:(x * u)
  | scale _ ?c ?u => let u := coordinate x u in constr:(c * u)
  | add _ ?u ?v => let u := coordinate x u in let v := coordinate x v in constr:(u + v)
  end.

Ltac value_of x :=
  let x := eval cbv -[IZR Rplus Rmult Ropp Rinv inner origin scale add] in x in rational x.

Ltac sign_of x := let q := value_of x in eval cbv in (Z.sgn (QArith_base.Qnum q)).

Ltac computed b := eval cbv in b.

(* A conjunction is read from the right, where it says that the values are defined. An integer with
   no range of its own goes from -3 to 4. *)
Ltac truth P :=
  let P := eval cbv beta zeta in P in
  lazymatch P with
  | True => constr:(true)
  | ?A /\ ?B => lazymatch truth B with true => truth A | false => constr:(false) end
  | ?A \/ ?B => lazymatch truth A with true => constr:(true) | false => truth B end
  | ~ ?A => let a := truth A in computed (negb a)
  | tau_L _ -> ?B => truth B
  | extends_factorial _ => constr:(true)
  | generic _ => constr:(true)
  | off_poles ?x => let q := value_of x in computed (Rationals.off_poles q)
  | forall x : R, @?Q x => truth (Q some_real)
  | forall f : R -> R, @?Q f => truth (Q some_factorial)
  | exists x : R, @?Q x => truth (Q some_real)
  | exists k : Z, @?Q k => truth (~ forall k : Z, ~ Q k)
  | ?A -> ?B => lazymatch truth A with true => truth B | false => constr:(true) end
  | forall k : Z, (?a <= k <= ?b)%Z -> @?Q k => each_of Q a b
  | forall k : Z, @?Q k => each_of Q (-3)%Z 4%Z
  | forall V : space, @?Q V => truth (Q some_space)
  | forall A : element _ -> element _, @?Q A => truth (Q some_map)
  | forall w : element _, @?Q w => truth (Q some_vector)
  | if ?c then ?A else ?B => lazymatch computed c with true => truth A | false => truth B end
  | (?a <= ?b)%Z => computed (a <=? b)%Z
  | (?a < ?b)%Z => computed (a <? b)%Z
  | @eq Z ?a ?b => computed (a =? b)%Z
  | @eq bool ?a true => computed a
  | @eq R ?a ?b => let sign := sign_of (a - b) in computed (sign =? 0)%Z
  | _ => let P := eval red in P in truth P
  end
with each_of Q a b :=
  lazymatch computed (a <=? b)%Z with
  | false => constr:(true)
  | true =>
      let next := computed (a + 1)%Z in
      lazymatch truth (Q a) with true => each_of Q next b | false => constr:(false) end
  end.

Ltac verdict P := let answer := truth P in idtac answer.
