(** The slicing bound: the slices at 0, n, 2n, … of a best ideal are among those that are tried. *)
Require Export FengRao.Structure.Slices.
Require Import FengRao.Forms.Residues.

(** Any d consecutive multiples of n meet each class modulo d once. *)
Lemma count_slices d n s P lo hi : 0 < d -> Z.gcd n d = 1 ->
  count P lo hi = sum (fun j => count (slice d P (j * n)) (cut d lo (j * n)) (cut d hi (j * n))) s (s + d).
Proof.
  intros positive (u & v & ?)%Z.gcd_bezout. assert (exists u v, u * d + v * n = 1) as coprime by (exists v, u; lia).
  apply (count_classes d s (fun j => j * n) positive).
  - intros x. destruct (coordinates d n positive coprime s x) as (j & t & ? & ?). exists j, t. lia.
  - intros j j' t t' range range' ?. destruct (cancel d n coprime (j - j') (t' - t)) as (q & multiple & _); [lia|].
    clear - range range' multiple. assert (q = 0) by nia. lia.
Qed.

Lemma sum_positive f lo hi : 1 <= sum f lo hi -> exists x, lo <= x < hi /\ 1 <= f x.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo); [rewrite sum_empty; lia|]. rewrite sum_last by auto.
  intros. destruct (Z_le_gt_dec 1 (f hi)); [exists hi|destruct IH as (x & ?); [|exists x]]; lia.
Qed.

Section Slicing.
Variables (S T : semigroup) (d n : Z) (lower : list Z).
Hypothesis d_positive : 0 < d.
Hypothesis inside : forall t, t ∈ T -> d * t ∈ S.
Hypothesis element : n ∈ S.
Hypothesis n_positive : 0 < n.
Hypothesis coprime : Z.gcd n d = 1.
Hypothesis counted : Z.of_nat (length lower) = the_genus T.
Hypothesis bounds : forall k, 1 <= k <= the_genus T -> nth (Z.to_nat (k - 1)) lower 0 <= E T k.

(** The positions have period d, so one of them is the least. *)
Lemma least_position I : exists s, forall j, position S d I (s * n) <= position S d I (j * n).
Proof.
  destruct (minimum_spec (fun j => position S d I (j * n)) 0 d) as ((s & _ & attained) & least); [lia|].
  exists s. intros j. rewrite <- attained, (Z.div_mod j d) by lia.
  replace ((d * (j / d) + j mod d) * n) with (j mod d * n + d * (j / d * n)) by ring.
  rewrite position_periodic by auto. apply (least (j mod d)). pose proof (Z.mod_pos_bound j d). lia.
Qed.

Theorem beta_sliced r : 1 <= r -> beta S r (stable S) <= slicing_bound d n lower r.
Proof.
  intros. pose proof (slicing_bound_natural n n_positive d lower d_positive r).
  destruct (Z_le_gt_dec (beta S r (stable S)) 0); [lia|].
  destruct (best_ideal S r) as (I & closed & _ & _ & enough & ->); [lia|lia|].
  destruct (least_position I) as (s & least). set (z j := position S d I (j * n)).
  rewrite (count_slices d n s) in enough |- * by auto.
  change (r <= sum (fun j => slice_holes S d I (j * n)) s (s + d)) in enough.
  destruct (rising_sort n z s (s + d - 1)) as (rest & rises & listed & summed); [exact least| |lia|].
  { intros j. unfold z. replace ((j + 1) * n) with (j * n + n) by ring. now apply position_step. }
  rewrite Z.sub_add in summed.
  pose proof (fun o => slice_within_most S T d I d_positive inside closed lower o counted bounds) as within.
  (* Some slice has a hole. Its charge keeps the start within the range that is tried. *)
  destruct (sum_positive _ _ _ (Z.le_trans 1 r _ ltac:(auto) enough)) as (i & ? & hole).
  apply (charge_with_a_hole S T) in hole; auto. rewrite <- counted in hole.
  rewrite <- (slicing_bound_at_least n n_positive d lower d_positive r (z s) rest (z i)); auto; [| | |apply listed; lia].
  - unfold total_members. rewrite summed. apply sum_le. intros. apply within.
  - rewrite total_length, summed, sum_const. lia.
  - unfold total_holes. rewrite summed, enough. apply sum_le. intros j _. specialize (within (j * n)).
    pose proof (position_charge S d I d_positive (j * n)). unfold z. lia.
Qed.

End Slicing.
