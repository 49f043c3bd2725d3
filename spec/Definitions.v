(** All that a reader must trust: the definitions of arXiv 1105.4833.
    [Z] is the integers. [forall], [exists], [/\], [~], [->] and [<->] are "for all", "there is",
    "and", "not", "implies" and "if and only if". [fun x => ...] is the set of all x with ... *)
Require Import ZArith List.
Open Scope Z_scope.

(** A semigroup is given by a test of membership. Every cofinite set has one. *)
Notation "x ∈ S" := (S x = true) (at level 70).
Notation "x ∉ S" := (S x = false) (at level 70).

(** The set P has exactly n members: they can be listed, with no repeat, in a list of length n. *)
Definition size (P : Z -> Prop) (n : Z) : Prop :=
  exists members, NoDup members /\ (forall x, In x members <-> P x) /\ Z.of_nat (length members) = n.

(** A numerical semigroup: natural numbers, with 0, closed under addition, and with finitely many gaps. *)
Definition numerical_semigroup (S : Z -> bool) : Prop :=
  (forall x, x ∈ S -> 0 <= x) /\
  0 ∈ S /\
  (forall x y, x ∈ S -> y ∈ S -> x + y ∈ S) /\
  (exists bound, forall x, bound <= x -> x ∈ S).

(** The sums of the generators are 0, and each generator plus a sum. *)
Inductive sum_of (generators : list Z) : Z -> Prop :=
  | empty_sum : sum_of generators 0
  | one_more n x : In n generators -> sum_of generators x -> sum_of generators (n + x).

(** S is the numerical semigroup that the generators generate. *)
Definition generated_by (generators : list Z) (S : Z -> bool) : Prop :=
  numerical_semigroup S /\ forall x, x ∈ S <-> sum_of generators x.

(** The genus g is the number of gaps. *)
Definition genus (S : Z -> bool) (g : Z) : Prop := size (fun x => 0 <= x /\ x ∉ S) g.

(** The conductor c is the least integer from which on all are in S. *)
Definition conductor (S : Z -> bool) (c : Z) : Prop := c - 1 ∉ S /\ forall x, c <= x -> x ∈ S.

(** D(M): the y in S with x - y in S for some x in M. *)
Definition divisors (S : Z -> bool) (M : Z -> Prop) : Z -> Prop :=
  fun y => y ∈ S /\ exists x, M x /\ x - y ∈ S.

(** A configuration is a set of r elements of S, none below m. *)
Definition configuration (S : Z -> bool) (r m : Z) (M : Z -> Prop) : Prop :=
  size M r /\ forall x, M x -> x ∈ S /\ m <= x.

(** The Feng-Rao distance δ^r(m) is d: some configuration has d divisors, and none has fewer. *)
Definition distance (S : Z -> bool) (r m d : Z) : Prop :=
  (exists M, configuration S r m M /\ size (divisors S M) d) /\
  (forall M n, configuration S r m M -> size (divisors S M) n -> d <= n).

(** The Feng-Rao number E(S, r) is e: δ^r(m) = m + 1 - 2g + e, for every natural m from 2c - 1 on. *)
Definition number (S : Z -> bool) (r e : Z) : Prop :=
  exists g c, genus S g /\ conductor S c /\
    forall m, 0 <= m -> 2 * c - 1 <= m -> distance S r m (m + 1 - 2 * g + e).
