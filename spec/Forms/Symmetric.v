(** Symmetric semigroups: those with c = 2g. *)
Require Export FengRao.Forms.General.

Section Symmetric.
Variable S : semigroup.
Notation c := (the_conductor S).
Notation g := (the_genus S).

Definition symmetric : Prop := forall x, S (c - 1 - x) = negb (S x).

(** x and c - 1 - x are never both elements, so if c = 2g they are never both gaps. *)
Lemma symmetric_by_genus : c = 2 * g -> symmetric.
Proof.
  intros halved. assert (forall x, c - 1 - x ∈ S -> x ∉ S) as apart.
  { intros x. pose proof (element_sum S (c - 1 - x) x (c - 1)). destruct (is_conductor S) as (? & _). lia. }
  intros x. pose proof (apart x). enough (x ∉ S -> c - 1 - x ∉ S -> False) by lia. intros gap mirror_gap.
  pose proof (gap_small S _ gap). pose proof (gap_small S _ mirror_gap).
  pose proof (count_partition (fun y => negb (S y)) (fun y => S (c - 1 - y)) 0 c) as parts. fold g in parts.
  rewrite (count_ext _ (fun y => S (c - 1 - y))), count_mirror, Z.sub_diag, Z.sub_0_r in parts
    by (intros y; specialize (apart y); lia).
  pose proof (below_large S c). unfold below in *.
  enough (Z.of_nat (length [x]) <= count (fun y => negb (S y) && negb (S (c - 1 - y))) 0 c) by (cbn [length] in *; lia).
  apply length_le_count; [repeat constructor; auto|]. intros ? [<-|[]]. lia.
Qed.

Hypothesis mirror : symmetric.

(** The gaps from x up are the mirror images of the elements below c - x. *)
Lemma gaps_from x : count (fun y => negb (S y)) x c = below S (c - x).
Proof. rewrite (count_ext _ (fun y => S (c - 1 - y))), count_mirror, Z.sub_diag; auto. Qed.

Lemma genus_of_symmetric : c = 2 * g.
Proof. pose proof (gaps_from 0) as gaps. fold g in gaps. rewrite below_large in gaps; lia. Qed.

(** So N(c - x) = N(x) + g - x. *)
Lemma below_mirror x : 0 <= x -> below S (c - x) = below S x + g - x.
Proof.
  intros. rewrite <- gaps_from. destruct (Z_le_gt_dec c x); [rewrite count_empty, below_large; lia|].
  pose proof (count_complement S 0 x). unfold the_genus, below. rewrite (count_split _ 0 x c); lia.
Qed.

(** The divisors of x + c - 1 are the s in S with s - x outside S. *)
Lemma nu_of_symmetric x : nu S (x + c - 1) = apery S c x.
Proof.
  unfold nu, apery. replace (x + c - 1 + 1) with (c + x) by lia. apply count_ext. intros s _.
  rewrite <- mirror. do 2 f_equal. lia.
Qed.

(** If 0 < m + 1 - 2g ∈ S, then m - z is in S for each gap z. So a best block is a block at m. *)
Theorem symmetric_distance r m :
  1 <= r -> 0 < m + 1 - 2 * g -> m + 1 - 2 * g ∈ S -> delta S r m = m + 1 - 2 * g + E S r.
Proof.
  intros ? ? element. pose proof genus_of_symmetric. unfold delta, E. rewrite below_large by lia.
  pose proof (beta_greatest S r m (stable S)). pose proof (beta_natural S r m).
  enough (1 <= beta S r (stable S) -> beta S r (stable S) <= beta S r m) by lia. intros ?.
  destruct (best_ideal S r) as (I & closed & is_hole & _ & rows & columns); auto. apply beta_spec; [auto|].
  apply (block_of_sets S (fun x => negb (I x)) I (- c) 0 c); [auto..|]. intros p q ? ?%negb_true_iff ?.
  split; [now apply (hole_less_member S I)|split; [apply element_large; lia|]].
  apply (element_sum S (c - 1 - (0 - q)) (m + 1 - 2 * g)); [|auto|lia].
  now rewrite mirror, (hole_less_member S I).
Qed.

End Symmetric.
