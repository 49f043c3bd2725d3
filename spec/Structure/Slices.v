(** The slices of an ideal of S, when dT lies in S: how many members each can have, and where it sits. *)
Require Export FengRao.Lemmas.Transfer FengRao.Structure.Classes FengRao.Structure.Rising.

Section Slices.
Variables (S T : semigroup) (d : Z) (I : Z -> bool).
Hypothesis d_positive : 0 < d.
Hypothesis inside : forall t, t ∈ T -> d * t ∈ S.
Hypothesis closed : ideal S I.
Notation c := (the_conductor S).

(** The slice at the offset o. In it, [cut x o] is the least t with dt + o >= x. *)
Definition slice (o t : Z) : bool := I (d * t + o).
Definition cut (x o : Z) : Z := ceiling (x - o) d.

(** Its share of the holes of I in [0, c), and of the members in [-c, 0). *)
Definition slice_holes (o : Z) : Z := count (fun t => negb (slice o t)) (cut 0 o) (cut c o).
Definition slice_members (o : Z) : Z := count (slice o) (cut (- c) o) (cut 0 o).

(** Its z: where its class would start in I, if the members were packed against the top. *)
Definition position (o : Z) : Z := d * (cut c o - count (slice o) (cut (- c) o) (cut c o)) + o.

Lemma slice_is_ideal o : ideal T (slice o).
Proof. intros t u ? ?. unfold slice. replace (d * (t + u) + o) with (d * t + o + d * u) by ring. auto. Qed.

(** The charge is ⌊z/d⌋. *)
Lemma position_charge o : position o / d = slice_holes o - slice_members o.
Proof.
  pose proof (conductor_natural S).
  assert (cut (- c) o <= cut 0 o <= cut c o) by (split; apply ceiling_monotone; lia).
  pose proof (count_complement (slice o) (cut 0 o) (cut c o)) as complement.
  unfold position, slice_members. rewrite (count_split _ _ (cut 0 o)) by auto.
  replace (slice_holes o) with (cut c o - cut 0 o - count (slice o) (cut 0 o) (cut c o)) by (unfold slice_holes; lia).
  pose proof (ceiling_le (0 - o) d (cut 0 o) d_positive). pose proof (ceiling_le (0 - o) d (cut 0 o - 1) d_positive).
  symmetry. apply (Z.div_unique_pos _ _ _ (d * cut 0 o + o)); [unfold cut in *; lia|ring].
Qed.

(** It depends only on the class of o. *)
Lemma position_periodic o q : position (o + d * q) = position o.
Proof.
  assert (forall x, cut x o = cut x (o + d * q) + q) as moved.
  { intros. unfold cut, ceiling. rewrite <- Z.div_add by lia. f_equal. ring. }
  unfold position. rewrite !moved, <- count_shift, (count_ext _ (fun t => slice o (t + q))); [ring|].
  intros t _. unfold slice. f_equal. ring.
Qed.

(** A step by an element loses no member. *)
Lemma position_step o n : n ∈ S -> position (o + n) <= position o + n.
Proof.
  intros element. pose proof (element_natural S n element). pose proof (conductor_natural S).
  assert (forall x, cut x (o + n) <= cut x o) as lowered by (intros; apply ceiling_monotone; lia).
  assert (count (slice o) (cut (- c) o) (cut c o) <= count (slice (o + n)) (cut (- c) (o + n)) (cut c o)) as kept.
  { apply count_subset. intros t ? ?. split; [specialize (lowered (- c)); lia|]. unfold slice. rewrite Z.add_assoc. auto. }
  rewrite (count_split (slice (o + n)) _ (cut c (o + n))) in kept by (split; apply ceiling_monotone; lia).
  pose proof (count_range (slice (o + n)) (cut c (o + n)) (cut c o)). specialize (lowered c). unfold position.
  rewrite Z.add_assoc. apply Z.add_le_mono_r, Z.add_le_mono_r, Z.mul_le_mono_nonneg_l; lia.
Qed.

Lemma slice_within_beta o : 1 <= slice_holes o -> slice_members o <= beta T (slice_holes o) (stable T).
Proof. intros. apply (beta_at_least T _ _ _ (cut c o)); [apply slice_is_ideal|]. split; [auto|reflexivity]. Qed.

(** So a slice with a hole has a charge of -g or more. *)
Lemma charge_with_a_hole o : 1 <= slice_holes o -> - the_genus T <= position o / d.
Proof.
  intros hole. pose proof (slice_within_beta o hole). pose proof (beta_within_genus T _ (stable T) hole).
  rewrite position_charge. lia.
Qed.

(** And no slice has more members than [most] allows. *)
Lemma slice_within_most lower o : Z.of_nat (length lower) = the_genus T ->
  (forall k, 1 <= k <= the_genus T -> nth (Z.to_nat (k - 1)) lower 0 <= E T k) ->
  slice_members o <= most lower (position o / d).
Proof.
  intros counted bounds. rewrite position_charge. pose proof (slice_within_beta o) as within.
  set (h := slice_holes o) in *. set (k := slice_members o) in *. pose proof (most_plain lower (h - k)).
  destruct (Z_le_gt_dec h 0), (Z_le_gt_dec k 0); try lia.
  destruct (block_within_genus T h (stable T) k); [lia|lia|apply beta_spec; lia|].
  apply most_greatest; [lia|]. rewrite Zplus_minus. unfold beta_bound. specialize (bounds h). unfold E in bounds.
  destruct (h <=? _) eqn:?; lia.
Qed.

End Slices.
