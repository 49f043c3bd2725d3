(** Corollary 47 of arXiv 1105.4833, by the windows of docs/mathematics/arithmetic.md. *)
Require Export FengRao.Forms.Sequence FengRao.Forms.Triangle.

Section Interval.
Variables (S : semigroup) (a b : Z).
Hypothesis range : 0 < b < a.
Hypothesis generated : generated_by (sequence a 1 b) S.
Notation c := (the_conductor S).
Notation m0 := (stable S).
Notation P := (P b).
Notation holes_of I := (fun x => negb (I x)).

Let b_positive : 0 < b := proj1 range.

Lemma generator i : 0 <= i <= b -> a + i ∈ S.
Proof. intros. apply (sequence_elements a 1 b S); auto. exists 1, i. lia. Qed.

(** All that lies strictly between n(a + b) and (n + 1)a is a gap. *)
Lemma between_intervals n e : n * b < e < a -> n * a + e ∉ S.
Proof.
  intros. apply not_true_is_false. intros (k & j & ? & ?)%(sequence_elements a 1 b S); auto.
  destruct (Z_le_gt_dec k n); nia.
Qed.

(** Above a member z - 1, each window has b more holes than the next, if that has any. *)
Lemma next_window I z : ideal S I -> z - 1 ∈ I -> 1 <= count (holes_of I) (z + a) (z + a + a) ->
  count (holes_of I) (z + a) (z + a + a) + b <= count (holes_of I) z (z + a).
Proof.
  intros closed member ?. destruct (count_nth (holes_of I) (z + a) (z + a + a) 1) as (x & ? & hole & least); [lia|].
  rewrite count_last, hole in least by lia. apply negb_true_iff in hole.
  assert (forall y i, y ∉ I -> 0 <= i <= b -> y - (a + i) ∉ I) as down.
  { intros y i ? ?%generator. specialize (closed (y - (a + i)) (a + i)). rewrite Z.sub_add in closed. lia. }
  assert (z + a + b <= x).
  { specialize (down x (x - a - z + 1)). replace (x - (a + (x - a - z + 1))) with (z - 1) in down; lia. }
  rewrite (count_split _ (z + a) x), (count_split _ z (x - a) (z + a)) by lia.
  assert (count (holes_of I) x (z + a + a) <= count (holes_of I) (x - a) (z + a)).
  { apply (count_injection (fun y => y - (a + 0))); [lia|]. intros y. specialize (down y 0). lia. }
  enough (count (fun _ => true) 1 (b + 1) <= count (holes_of I) z (x - a)) as b_more
    by (rewrite count_all in b_more by auto; lia).
  apply (count_injection (fun i => x - (a + i))); [lia|]. intros i. specialize (down x i). lia.
Qed.

(** So with t holes in the first window there are at most P(t) in all. *)
Lemma all_windows I n : ideal S I -> forall z, z - 1 ∈ I ->
  count (holes_of I) z (z + n * a) <= P (count (holes_of I) z (z + a)).
Proof.
  intros closed. induction n as [n|n ? IH] using (range_induction 0); intros z member.
  { rewrite count_empty by nia. now apply P_natural. }
  pose proof (count_range (holes_of I) z (z + a)). rewrite P_layer, (count_split _ z (z + a)) by nia.
  replace (z + (n + 1) * a) with (z + a + n * a) by ring.
  pose proof (next_window I z closed member). apply Z.add_le_mono; [lia|].
  rewrite IH by (replace (z + a - 1) with (z - 1 + (a + 0)) by lia; apply closed, generator; auto; lia).
  destruct (Z_le_gt_dec (count (holes_of I) (z + a) (z + a + a)) 0).
  - rewrite P_zero by auto. now apply P_natural.
  - apply P_monotone; lia.
Qed.

(** The first windows above and below z have at most a holes and members between them. *)
Lemma beta_of_interval_at_most r t : 1 <= r -> P (t - 1) < r -> beta S r m0 <= P (a - t).
Proof.
  intros ? ?. pose proof (P_natural b b_positive (a - t)). pose proof (conductor_natural S).
  destruct (Z_le_gt_dec (beta S r m0) 0); [lia|].
  destruct (best_ideal S r) as (I & closed & is_hole & is_member & rows & columns); [lia..|].
  set (mirror := fun x => negb (I (0 - 1 - x))). assert (ideal S mirror) as mirror_closed.
  { intros x s. unfold mirror. specialize (closed (0 - 1 - (x + s)) s).
    replace (0 - 1 - (x + s) + s) with (0 - 1 - x) in closed; lia. }
  assert (forall n, count (holes_of mirror) 0 (0 + n) = count I (- n) 0) as mirrored.
  { intros. rewrite (count_ext _ (fun x => I (0 - 1 - x))) by (intros; apply negb_involutive). apply count_mirror. }
  pose proof (all_windows I c closed 0 is_member) as above.
  pose proof (all_windows mirror c mirror_closed 0 ltac:(unfold mirror; cbn; lia)) as under. rewrite !mirrored in under.
  assert (c <= c * a) by nia.
  assert (count (holes_of I) 0 c <= count (holes_of I) 0 (0 + c * a)) by (apply count_subset; lia).
  assert (count I (- c) 0 <= count I (- (c * a)) 0) by (apply count_subset; lia).
  assert (count I (- a) 0 <= count I 0 (0 + a)).
  { apply (count_injection (fun x => x + (a + 0))); [lia|]. intros x ? ?. split; [lia|apply closed, generator; auto; lia]. }
  pose proof (count_complement I 0 (0 + a)).
  pose proof (P_monotone b b_positive (count (holes_of I) 0 (0 + a)) (t - 1)).
  pose proof (P_monotone b b_positive (count I (- a) 0) (a - t)). lia.
Qed.

(** The ja + e with jb <= e < t. There are P(t) of them. *)
Definition windows (t x : Z) : bool := (0 <=? x / a) && (x / a * b <=? x mod a) && (x mod a <? t).

Lemma count_windows t : t <= a -> count (windows t) 0 (a * a) = P t.
Proof.
  intros. enough (forall n, 0 <= n -> count (windows t) 0 (n * a) = P t - P (t - n * b)) as ->;
    [rewrite (P_zero b (t - a * b)); nia|lia|].
  apply natlike_ind; [rewrite count_empty, Z.sub_0_r; lia|]. intros n ? IH.
  rewrite (count_split _ 0 (n * a)), IH, (P_layer b b_positive (t - n * b)) by nia.
  replace (t - Z.succ n * b) with (t - n * b - b) by ring.
  rewrite (count_ext _ (fun x => (n * a + n * b <=? x) && (x <? n * a + t))).
  - enough (count (fun x => (n * a + n * b <=? x) && (x <? n * a + t)) (n * a) (Z.succ n * a)
            = count (fun _ => true) (n * a + n * b) (n * a + t)) as -> by (rewrite count_all; auto; lia).
    apply Z.le_antisymm; apply count_subset; nia.
  - intros x ?. unfold windows.
    rewrite <- (Z.div_unique_pos x a n (x - n * a)), <- (Z.mod_unique_pos x a n (x - n * a)); lia.
Qed.

(** The windows for t, as rows, agree with those for a - t, as columns. *)
Theorem beta_of_interval r t : P (t - 1) < r <= P t -> beta S r m0 = P (a - t).
Proof.
  intros. pose proof (P_natural b b_positive (t - 1)). pose proof (beta_natural S r m0).
  apply Z.le_antisymm; [apply beta_of_interval_at_most; lia|].
  destruct (Z_le_gt_dec (P (a - t)) 0); [lia|]. pose proof (P_zero b t). pose proof (P_zero b (a - t)).
  apply beta_spec; [lia|]. apply (block_of_sets S (windows t) (fun q => windows (a - t) (0 - 1 - q)) (- (a * a)) 0 (a * a)).
  - rewrite count_windows; lia.
  - rewrite count_mirror. replace (0 - - (a * a)) with (a * a) by ring. rewrite count_windows; lia.
  - clear - range generated b_positive. intros x q ? row column. set (y := 0 - 1 - q) in *. unfold windows in *.
    assert (x - q ∉ S) as gap.
    { replace (x - q) with ((x / a + y / a) * a + (x mod a + y mod a + 1)); [apply between_intervals; lia|].
      pose proof (Z.div_mod x a). pose proof (Z.div_mod y a). lia. }
    clear row column. pose proof (gap_small S _ gap). split; [auto|]. split; apply element_large; unfold stable; lia.
Qed.

(** As β(1) = g, the genus is P(a - 1). *)
Lemma genus_of_interval : the_genus S = P (a - 1).
Proof.
  pose proof (first_number S). unfold E in *. rewrite (beta_of_interval 1 1) in *; [lia|].
  rewrite (P_layer b b_positive 1), !P_zero; lia.
Qed.

(** The paper's b(h - 1) + k + 1 is t - 1. *)
Theorem corollary_47 r h k j :
  r = h + b * h * (h - 1) / 2 + k * h + j -> -1 <= k <= b - 1 -> 0 < j <= h -> 1 <= r /\ E S r = interval_form a b r h k.
Proof.
  intros written ? ?. set (n := b * (h - 1) + k + 1). assert (0 <= n) by nia.
  assert (P n = r - j) by (unfold n; rewrite (P_by_rows b b_positive h k); lia).
  assert (P n + h <= P (n + 1)).
  { rewrite (P_step b b_positive (n + 1)), Z.add_simpl_r by lia. pose proof (ceiling_le (n + 1) b (h - 1)). lia. }
  pose proof (P_natural b b_positive n). split; [lia|]. clear written.
  unfold E, interval_form. rewrite (beta_of_interval r (n + 1)), genus_of_interval by (rewrite Z.add_simpl_r; lia).
  fold n. destruct (Z.ltb_spec (b * (h - 1) + k + 2) (a + b)); rewrite (P_difference b b_positive) by lia.
  - replace (a - (n + 1)) with (a - 1 - n); lia.
  - rewrite (P_zero b (a - (n + 1))), (P_zero b (a - 1 - (a + b - 1))); lia.
Qed.

End Interval.
