(** E(S, 2) and δ¹(m) of an Arf semigroup. *)
Require Export FengRao.Forms.General.

Section Arf.
Variable S : semigroup.
Hypothesis arf : Arf S.
Notation c := (the_conductor S).
Notation rho := (rho S c).

(** If s + x is an element, so is s' + x for each later element s'. So only the elements before the
    first such s are sent to gaps. *)
Lemma leavers_before x s : 0 <= x -> s ∈ S -> s + x ∈ S -> count (fun y => S y && negb (S (y + x))) 0 c <= below S s.
Proof.
  intros ? ? ?. apply count_subset. intros y. specialize (arf y (s + x) s).
  replace (y + (s + x) - s) with (y + x) in arf by lia. lia.
Qed.

(** With ρ_i that first element, x >= ρ_(i+1) - ρ_i and the count for x is x + i - 1. *)
Theorem second_number_of_Arf : E S 2 = second_form_for_Arf S c.
Proof.
  pose proof (conductor_natural S). pose proof (below_one S). pose proof (below_monotone S 1 (c + 1)).
  unfold second_form_for_Arf. fold (below S (c + 1)). set (f := fun i => _).
  destruct (minimum_spec f 1 (below S (c + 1))) as ((i & ? & attained) & least); [lia|]. apply Z.le_antisymm.
  - rewrite attained. unfold f. destruct (rho_spec S i), (rho_spec S (i + 1)); [lia..|].
    set (x := rho (i + 1) - rho i). assert (1 <= x) by (pose proof (rho_le S i (rho (i + 1))); lia).
    pose proof (leavers_before x (rho i)) as few. unfold x at 2 in few. rewrite Zplus_minus in few.
    pose proof (apery_at_least S x). rewrite apery_by_leavers in * by lia. pose proof (below_monotone S 1 x).
    pose proof (growth S 2 (below S x + 1) (stable S)). rewrite !delta_stable in *. lia.
  - clear i attained H2. rewrite second_number. unfold second_form.
    destruct (minimum_spec (apery S c) 1 (rho 2)) as ((x & ? & ->) & _); [pose proof (rho_le S 2 1); lia|].
    destruct (first_spec (fun s => S s && S (s + x)) 0 c) as (? & both & before); [auto|rewrite !element_large; lia|].
    set (s := first _ 0 c) in *. apply andb_true_iff in both as (element & moved). rewrite apery_by_leavers by lia.
    assert (below S s <= count (fun y => S y && negb (S (y + x))) 0 c).
    { apply count_subset. intros y. specialize (before y). lia. }
    pose proof (below_natural S s). pose proof (below_next S s) as past_s. pose proof (below_next S (s + x)) as past_moved.
    rewrite element in past_s. rewrite moved in past_moved. clear before element moved. cbn [Z.b2z] in *.
    rewrite (least (below S s + 1)) by (pose proof (below_monotone S (s + 1) (c + 1)); lia). unfold f.
    pose proof (rho_le S (below S s + 1) s). pose proof (rho_le S (below S s + 1 + 1) (s + x + 1)).
    pose proof (below_monotone S (s + 1) (s + x)). lia.
Qed.

(** If two elements from s up had the sum c - 1 + s, then c - 1 would be an element. *)
Lemma few_divisors s : s ∈ S -> nu S (c - 1 + s) <= 2 * below S s.
Proof.
  intros element. set (x := c - 1 + s). unfold nu. rewrite (count_partition _ (fun y => y <? s)).
  replace (2 * below S s) with (below S s + below S s) by lia. apply Z.add_le_mono; [apply count_subset; lia|].
  apply (count_injection (fun y => x - y)); [lia|]. intros y. specialize (arf y (x - y) s).
  replace (y + (x - y) - s) with (c - 1) in arf by lia. destruct (is_conductor S) as (? & _). lia.
Qed.

(** If x - y is in S for the elements y up to s, and x > 2s, these are divisors of x and so are the x - y. *)
Lemma many_divisors x s : 0 <= 2 * s < x -> (forall y, 0 <= y <= s -> x - y ∈ S) -> 2 * below S (s + 1) <= nu S x.
Proof.
  intros ? divides. unfold nu. rewrite (count_split _ 0 (s + 1) (x + 1)) by lia.
  replace (2 * below S (s + 1)) with (below S (s + 1) + below S (s + 1)) by lia.
  apply Z.add_le_mono; [apply count_subset|apply (count_injection (fun y => x - y)); [lia|]];
    intros y; specialize (divides y); [|replace (x - (x - y)) with y]; lia.
Qed.

(** So c - 1 + ρ_(i+1) has at most 2i divisors, and each element from m up has at least as many. *)
Theorem first_distance_of_Arf m : 1 <= m <= 2 * c - 1 -> delta S 1 m = first_distance_for_Arf S c m.
Proof.
  intros. unfold first_distance_for_Arf.
  destruct (first_spec (fun i => m <=? c + rho (i + 1) - 1) 1 (m + 1)) as (range & reached & before); [lia| |].
  { destruct (rho_spec S (m + 1 + 1)) as (_ & counted); [lia|].
    pose proof (count_range S 0 (rho (m + 1 + 1))). unfold below in counted. lia. }
  set (i := first _ 1 (m + 1)) in *. specialize (before (i - 1)). cbv beta in before. rewrite Z.sub_add in before.
  destruct (rho_spec S (i + 1)) as (element & counted), (rho_spec S i) as (previous & counted'); [lia..|].
  pose proof (below_one S). pose proof (element_natural S _ previous).
  apply (first_distance S m (c - 1 + rho (i + 1))); [lia| |lia|rewrite few_divisors; [lia|auto]|].
  - apply element_large. pose proof (rho_le S (i + 1) 1). lia.
  - intros x ? ?. assert (i = 1 -> rho i = 0) by (pose proof (rho_le S i 1); lia).
    rewrite <- (many_divisors x (rho i)); [rewrite below_next, previous; lia|lia|].
    intros y ?. destruct (Z.eq_dec y 0) as [->|]; [now rewrite Z.sub_0_r|apply element_large; lia].
Qed.

End Arf.
