(** The closed forms of docs/mathematics/methods.md, as functions that Coq can evaluate.
    [sum f lo hi] and [count P lo hi] run over lo <= x < hi; [minimum] and [maximum] over lo <= x <= hi. *)
Require Export FengRao.Basics.Extremes.

(** ⌈x/b⌉, for b > 0. *)
Definition ceiling (x b : Z) : Z := (x + b - 1) / b.

(** a, a + d, …, a + bd. *)
Definition sequence (a d b : Z) : list Z := map (fun i => a + i * d) (members (fun _ => true) 0 (b + 1)).

(** The right-hand side of Corollary 47. *)
Definition interval_form (a b r h k : Z) : Z :=
  let terms n := sum (fun i => ceiling (a - i) b) 1 (n + 1) in
  r - 1 + if b * (h - 1) + k + 2 <? a + b then terms (b * (h - 1) + k + 1) else terms (a + b - 1).

Definition Arf (S : Z -> bool) : Prop := forall x y z, x ∈ S -> y ∈ S -> z ∈ S -> z <= x -> z <= y -> x + y - z ∈ S.

Section Formulas.
(** A semigroup, its conductor and its genus. *)
Variables (S : Z -> bool) (c g : Z).

(** ρ_r, the r-th element. *)
Definition rho (r : Z) : Z := first (fun x => if S x then r <=? count S 0 (x + 1) else false) 0 (c + r).

(** The least element from x up. *)
Definition element_from (x : Z) : Z := rho (count S 0 x + 1).

(** #{s ∈ S : s - x ∉ S}. *)
Definition apery (x : Z) : Z := count (fun s => S s && negb (S (s - x))) 0 (c + x).

Definition second_form : Z := minimum apery 1 (rho 2).

Definition second_form_for_Arf : Z := minimum (fun i => rho (i + 1) - rho i + i - 1) 1 (count S 0 (c + 1)).

Definition first_distance_for_Arf (m : Z) : Z := 2 * first (fun i => m <=? c + rho (i + 1) - 1) 1 (m + 1).

(** I_i = {0, d, …, id} + S. *)
Definition staircase_ideal (d i x : Z) : bool := existsb (fun u => S (x - u)) (sequence 0 d i).

(** The members of I below its r-th greatest hole: those with r holes above them. *)
Definition members_below_hole (I : Z -> bool) (r : Z) : Z :=
  count (fun x => I x && (r <=? count (fun y => negb (I y)) x c)) 0 c.

Definition arithmetic_form (d b r : Z) : Z :=
  g + r - 1 - maximum (fun i => members_below_hole (staircase_ideal d i) r) 0 (b - 1).

End Formulas.
