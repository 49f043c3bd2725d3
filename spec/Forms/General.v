(** The forms for r = 1, r = 2 and r > g, which hold in every semigroup, and δ¹ as a least count. *)
Require Export FengRao.Forms.Formulas FengRao.Lemmas.Number.

Section General.
Variable S : semigroup.
Notation c := (the_conductor S).
Notation g := (the_genus S).
Notation m0 := (stable S).
Notation rho := (rho S c).
Notation apery := (apery S c).

(** N rises by 1 just at the elements. *)
Lemma below_next x : below S (x + 1) = below S x + Z.b2z (S x).
Proof.
  unfold below. destruct (Z_le_gt_dec 0 x); [now apply count_last|].
  rewrite !count_empty by lia. pose proof (element_natural S x). lia.
Qed.

(** ρ_r is the element with r - 1 below it. *)
Lemma rho_spec r : 1 <= r -> rho r ∈ S /\ below S (rho r) = r - 1.
Proof.
  intros. pose proof (genus_range S). pose proof (below_at_least S (c + r + 1)).
  destruct (first_spec (fun x => if S x then r <=? below S (x + 1) else false) 0 (c + r)) as (? & reached & before);
    [lia|rewrite element_large; lia|].
  change (first _ 0 (c + r)) with (rho r) in *. rewrite below_next in reached. destruct (S (rho r)); [|discriminate].
  destruct (Z_lt_ge_dec (below S (rho r)) r); [lia|].
  destruct (count_nth S 0 (rho r) r) as (x & earlier%before & element & counted); [unfold below in *; lia|].
  unfold below in earlier. rewrite element in earlier. lia.
Qed.

(** The same, by the definitions. *)
Lemma rho_size r : 1 <= r -> rho r ∈ S /\ size (fun x => x ∈ S /\ x < rho r) (r - 1).
Proof. intros (? & <-)%rho_spec. split; [auto|]. apply size_count. intros x. pose proof (element_natural S x). lia. Qed.

(** So ρ_r lies below x just if r elements do. *)
Lemma rho_le r x : 1 <= r -> rho r < x <-> r <= below S x.
Proof.
  intros []%rho_spec. pose proof (below_next (rho r)).
  pose proof (below_monotone S (rho r + 1) x). pose proof (below_monotone S x (rho r)). lia.
Qed.

Lemma below_natural x : 0 <= below S x.
Proof. apply count_range. Qed.

Lemma below_one : below S 1 = 1.
Proof. change 1 with (0 + 1) at 1. now rewrite below_next, element_zero. Qed.

(** The least element from x up is just that. *)
Lemma element_from_spec x :
  element_from S c x ∈ S /\ x <= element_from S c x /\ forall s, s ∈ S -> x <= s -> element_from S c x <= s.
Proof.
  unfold element_from. fold (below S x). pose proof (below_natural x). split; [apply rho_spec; lia|split].
  - pose proof (rho_le (below S x + 1) x). lia.
  - intros s ? ?%(below_monotone S). pose proof (rho_le (below S x + 1) (s + 1)). rewrite below_next in *. lia.
Qed.

(** E(S, 1) = 0: row 0 agrees with g columns. *)
Theorem first_number : E S 1 = 0.
Proof.
  unfold E. pose proof (beta_within_genus S 1 m0). enough (g <= beta S 1 m0) by lia.
  rewrite <- (beta_at_least S (avoiding S [0]) (- c) 0 (0 + 1)); [|apply ideal_avoiding|].
  - apply (count_injection (fun x => - x)); [lia|]. intros x. unfold avoiding. cbn [existsb].
    replace (0 - - x) with x by lia. destruct (Z.eq_dec x 0) as [->|]; [rewrite element_zero|]; lia.
  - rewrite count_last, count_empty by lia. unfold avoiding. cbn [existsb Z.sub Z.opp Z.add]. now rewrite element_zero.
Qed.

(** E(S, r) = r + g - 1 for r > g. *)
Theorem number_past_the_genus r : g < r -> E S r = r + g - 1.
Proof. intros ?%(past_the_genus S r m0). unfold E, delta in *. lia. Qed.

(** Moving S up by x uncovers x elements more than it sends to gaps. *)
Lemma apery_by_leavers x : 0 <= x -> apery x = x + count (fun s => S s && negb (S (s + x))) 0 c.
Proof.
  intros. pose proof (count_partition S (fun s => S (s - x)) 0 (c + x)).
  pose proof (count_partition S (fun s => S (s + x)) 0 c).
  pose proof (below_large S c). pose proof (below_large S (c + x)). unfold Formulas.apery, below in *.
  enough (count (fun s => S s && S (s - x)) 0 (c + x) = count (fun s => S s && S (s + x)) 0 c) by lia.
  clear - H. apply Z.le_antisymm; [apply (count_injection (fun s => s - x))|apply (count_injection (fun s => s + x))];
    try lia; intros s; [rewrite Z.sub_add; pose proof (element_natural S (s - x))|rewrite Z.add_simpl_r]; lia.
Qed.

(** The gaps z with z + x a gap too are the columns of the rows 0 and x. *)
Lemma apery_by_columns x : 0 <= x -> apery x = below S x + g - count (fun z => negb (S z) && negb (S (z + x))) 0 c.
Proof.
  intros. pose proof (conductor_natural S). unfold Formulas.apery, the_genus, below.
  rewrite (count_partition (fun z => negb (S z)) (fun z => S (z + x))), (count_split _ 0 x (c + x)) by lia.
  rewrite (count_ext _ S 0 x) by (intros s; pose proof (element_natural S (s - x)); lia).
  pose proof (count_shift (fun s => S s && negb (S (s - x))) x 0 c) as moved.
  rewrite (count_ext _ (fun z => negb (S z) && S (z + x))) in moved by (intros; rewrite Z.add_simpl_r; lia).
  cbn [Z.add] in moved. lia.
Qed.

(** Those columns agree with all N(x) + 1 rows x - s > 0 and 0. *)
Lemma apery_at_least x : 1 <= x -> E S (below S x + 1) <= apery x.
Proof.
  intros. rewrite apery_by_columns by lia. unfold E. pose proof (below_natural x).
  set (I := avoiding S [0; x]). assert (forall y, I y = negb (S (- y) || S (x - y))) as member.
  { intros. unfold I, avoiding. cbn [existsb]. now rewrite orb_false_r. }
  enough (count (fun z => negb (S z) && negb (S (z + x))) 0 c <= beta S (below S x + 1) m0) by lia.
  rewrite <- (beta_at_least S I (- c) 0 (x + 1)); [|apply ideal_avoiding|].
  - apply (count_injection (fun z => - z)); [lia|]. intros z. rewrite member, Z.opp_involutive.
    replace (x - - z) with (z + x) by lia. destruct (Z.eq_dec z 0) as [->|]; [rewrite element_zero|]; lia.
  - rewrite (count_split _ 0 (0 + 1)), count_last, count_empty, member by lia. cbn [Z.opp]. rewrite element_zero.
    enough (below S x <= count (fun y => negb (I y)) (0 + 1) (x + 1)) by lia.
    apply (count_injection (fun s => x - s)); [lia|]. intros s. rewrite member. replace (x - (x - s)) with s; lia.
Qed.

(** E(S, 2): by closure, the second row may be taken to be at most ρ₂. *)
Theorem second_number : E S 2 = second_form S c.
Proof.
  destruct (rho_spec 2) as (element & _); [lia|]. pose proof below_one.
  assert (forall x, 1 <= x <= rho 2 -> below S x = 1) as one_below.
  { intros x ?. pose proof (rho_le 2 x). pose proof (below_monotone S 1 x). lia. }
  assert (1 <= rho 2) by (pose proof (rho_le 2 1); lia).
  destruct (minimum_spec apery 1 (rho 2)) as ((x & range & attained) & least); [auto|].
  unfold second_form. apply Z.le_antisymm.
  { rewrite attained, <- apery_at_least, one_below; auto; reflexivity || lia. }
  clear x range attained.
  enough (exists x, 1 <= x <= rho 2 /\ beta S 2 m0 <= count (fun z => negb (S z) && negb (S (z + x))) 0 c) as (x & ? & ?).
  { rewrite (least x), apery_by_columns, one_below by lia. unfold E. lia. }
  destruct (Z_le_gt_dec (beta S 2 m0) 0) as [none|]. { exists 1. split; [lia|]. rewrite none. apply count_range. }
  destruct (best_ideal S 2) as (I & closed & is_hole & _ & rows & columns); [lia..|].
  destruct (count_nth (fun x => negb (I x)) 0 c 2) as (h & ? & hole & second); [lia|].
  rewrite count_last in second by lia. assert (h <> 0) by (intros ->; rewrite count_empty in second; lia).
  destruct (first_spec (fun x => negb (I x)) 1 h) as (? & is_second & before); [lia|auto|].
  set (x := first _ 1 h) in *. exists x. split.
  - specialize (before (x - rho 2)). specialize (closed (x - rho 2) (rho 2)). rewrite Z.sub_add in closed. lia.
  - rewrite columns. clear - closed is_hole is_second. apply (count_injection (fun y => - y)); [lia|]. intros y ? member.
    pose proof (hole_less_member S I 0 y closed is_hole member) as gap. pose proof (gap_small S _ gap).
    pose proof (hole_less_member S I x y closed). replace (- y + x) with (x - y) by lia. cbn [Z.sub Z.add] in *. lia.
Qed.

(** ν(x) = #D(x). *)
Definition nu (x : Z) : Z := count (fun y => S y && S (x - y)) 0 (x + 1).

(** δ¹(m) is the least ν(x) over the elements x from m up. *)
Lemma first_distance m x0 d :
  0 <= m -> x0 ∈ S -> m <= x0 -> nu x0 <= d -> (forall x, x ∈ S -> m <= x -> d <= nu x) -> delta S 1 m = d.
Proof.
  intros ? ? ? ? at_least.
  assert (forall M x, (forall y, In y [x] <-> M y) -> size (divisors S M) (nu x)) as one.
  { intros M x listed. apply size_count. intros y. pose proof (element_natural S y). pose proof (element_natural S (x - y)).
    split; [intros (? & z & [<-|[]]%listed & ?); lia|]. split; [lia|]. exists x. rewrite <- listed. cbn. lia. }
  destruct (blocks S 1 m) as ((M & ((l & _ & listed & length) & within) & counted) & least); [lia..|].
  apply Z.le_antisymm.
  - transitivity (nu x0); [|auto]. apply (least (fun y => In y [x0])); [|now apply one].
    split; [exists [x0]; repeat split; auto; repeat constructor; auto|]. intros x [<-|[]]. auto.
  - destruct l as [|x []]; cbn [List.length] in length; try lia.
    rewrite (size_unique _ _ _ counted (one M x listed)). apply at_least; apply within, listed; now left.
Qed.

End General.
