(** The results on structure, as functions that Coq can evaluate, and the words that their theorems use. *)
Require Export FengRao.Forms.Formulas.

(** lo, lo + 1, …, hi - 1. *)
Definition range (lo hi : Z) : list Z := members (fun _ => true) lo hi.

(** * Saturated semigroups *)

(** Some r elements of S in [m, hi), the rows, agree with k or more in [lo, m), the columns. *)
Definition block_within (S : Z -> bool) (lo m hi r k : Z) : Prop :=
  exists rows columns : Z -> bool,
    (forall x, x ∈ rows -> m <= x < hi /\ x ∈ S) /\
    (forall y, y ∈ columns -> lo <= y < m /\ y ∈ S) /\
    (forall x y, x ∈ rows -> y ∈ columns -> x - y ∉ S) /\
    count rows m hi = r /\ k <= count columns lo m.

(** S/d. *)
Definition quotient (S : Z -> bool) (d : Z) : Z -> bool := fun t => S (d * t).

(** Class j, for 0 <= j < d, is the integers dt - j. This is the least t with dt - j >= x, and also
    dt - j >= c unless j = 0, as the other classes have no element below c. Such a t is in S/d. *)
Definition place (c d j x : Z) : Z := ceiling ((if j =? 0 then x else Z.max x c) + j) d.

(** Each (c, d) is a conductor, and a divisor of the elements below it. Dividing by each d ends at ℕ. *)
Fixpoint chain_of (S : Z -> bool) (chain : list (Z * Z)) : Prop :=
  match chain with
  | [] => forall x, x ∈ S <-> 0 <= x
  | (c, d) :: rest =>
      conductor S c /\ 0 < d /\ (forall x, x ∈ S -> x < c -> (d | x)) /\ chain_of (quotient S d) rest
  end.

(** A front lists the most columns for 0, 1, 2, … rows. This is the better of two, entry by entry. *)
Fixpoint better (f h : list Z) : list Z :=
  match f, h with
  | [], _ => h
  | _, [] => f
  | x :: f', y :: h' => Z.max x y :: better f' h'
  end.

(** The (max, +) convolution: entry r is the greatest f(i) + h(r - i). *)
Fixpoint convolution (f h : list Z) : list Z :=
  match f, h with
  | x :: f', y :: h' => x + y :: better (map (Z.add x) h') (convolution f' h)
  | _, _ => []
  end.

(** The front of the rows in [m, hi) and the columns in [lo, m). A block has no row, or no column, or
    it lies in a window [a, a + c), where each class is a problem on S/d. *)
Fixpoint front (S : Z -> bool) (chain : list (Z * Z)) (lo m hi : Z) : list Z :=
  let one_sided := count S lo m :: map (fun _ => 0) (members S m hi) in
  match chain with
  | [] => one_sided
  | (c, d) :: rest =>
      let class a j :=
        front (quotient S d) rest (place c d j a) (place c d j m) (place c d j (Z.min hi (a + c))) in
      let window a := fold_left convolution (map (class a) (range 0 d)) [0] in
      fold_right better one_sided (map window (range lo m))
  end.

Definition first_conductor (chain : list (Z * Z)) : Z := match chain with [] => 0 | (c, _) :: _ => c end.

(** δ^r(m). Past the end of the front there are 0 columns. *)
Definition saturated_distance (S : Z -> bool) (chain : list (Z * Z)) (r m : Z) : Z :=
  let c := first_conductor chain in
  r + count S 0 m - nth (Z.to_nat r) (front S chain (Z.max 0 (m - c)) m (m + c)) 0.

(** E(S, r). *)
Definition saturated_number (S : Z -> bool) (chain : list (Z * Z)) (r : Z) : Z :=
  let c := first_conductor chain in
  let g := count (fun x => negb (S x)) 0 c in
  let m := Z.max (2 * c - 1) 0 in
  saturated_distance S chain r m - (m + 1 - 2 * g).

(** * The slicing bound *)

Section Slicing.
(** dT lies in S, and n is in S. [lower] lists lower bounds on E(T, 1), …, E(T, g), up to the genus g of T. *)
Variables (d n : Z) (lower : list Z).
Notation g := (Z.of_nat (length lower)).

(** An upper bound on β_T(h) = g + h - 1 - E(T, h), for h >= 1. *)
Definition beta_bound (h : Z) : Z := if h <=? g then g + h - 1 - nth (Z.to_nat (h - 1)) lower 0 else 0.

(** The greatest k >= 1 with k + x >= 1 and k <= beta_bound(k + x), or else max(-x, 0). *)
Definition most (x : Z) : Z :=
  Z.max (maximum (fun k => if k <=? beta_bound (k + x) then k else 0) (1 - x) (g - x)) (Z.max (- x) 0).

(** One slice is at z, and [later] more follow, each from 0 to n above the last. Those before it have
    so many members, and leave r holes to find. This is the most members in all, or 0 if holes lack. *)
Fixpoint most_from (later : nat) (members r z : Z) : Z :=
  let x := z / d in
  let k := most x in
  match later with
  | O => if r <=? k + x then members + k else 0
  | S later => maximum (most_from later (members + k) (r - (k + x))) z (z + n)
  end.

(** An upper bound on β_S(r). From a lower start no slice has a hole, and from a greater none has a member. *)
Definition slicing_bound (r : Z) : Z := maximum (most_from (Z.to_nat (d - 1)) 0 r) (- d * (g + n)) (d * g).

(** From z on, each integer is from 0 to n above the last. *)
Fixpoint rising (z : Z) (rest : list Z) : Prop :=
  match rest with [] => True | z' :: rest => z <= z' <= z + n /\ rising z' rest end.

(** The sums of most(x) and of most(x) + x, over the charges x = ⌊z/d⌋ of a list. *)
Definition total (f : Z -> Z) (zs : list Z) : Z := fold_right (fun z others => f z + others) 0 zs.
Definition total_members : list Z -> Z := total (fun z => most (z / d)).
Definition total_holes : list Z -> Z := total (fun z => most (z / d) + z / d).

End Slicing.
