(** Down a chain, the recursion finds the true front. That gives β, and so every δ^r(m) and E(S, r). *)
Require Export FengRao.Lemmas.Transfer FengRao.Structure.Splitting FengRao.Structure.Fronts.

(** A set has a subset of each smaller size. *)
Lemma subset_of_size P lo hi r : 0 <= r <= count P lo hi ->
  exists Q, (forall x, x ∈ Q -> lo <= x < hi /\ x ∈ P) /\ count Q lo hi = r.
Proof.
  intros. destruct (Z.eq_dec r 0) as [->|]; [exists (fun _ => false); split; [discriminate|now apply count_none]|].
  destruct (count_nth P lo hi r) as (last & ? & _ & <-); [lia|].
  exists (fun x => (lo <=? x) && (x <=? last) && P x). split; [lia|]. apply Z.le_antisymm; apply count_subset; lia.
Qed.

(** Sets that agree, and are large enough, hold a block. *)
Lemma block_of_subsets S P Q lo m hi r k :
  (forall x, m <= x < hi -> x ∈ P -> x ∈ S) -> (forall y, lo <= y < m -> y ∈ Q -> y ∈ S) ->
  (forall x y, x ∈ P -> y ∈ Q -> x - y ∉ S) -> 0 <= r <= count P m hi -> k <= count Q lo m ->
  block_within S lo m hi r k.
Proof.
  intros rows columns agree (A & within & ?)%subset_of_size enough.
  exists A, (fun y => (lo <=? y) && (y <? m) && Q y). split; [intros x []%within; auto|].
  split; [intros y; specialize (columns y); lia|]. split; [intros x y []%within ?; apply agree; lia|].
  split; [auto|]. rewrite enough. apply count_subset. lia.
Qed.

Section OneSided.
Variables (S : Z -> bool) (lo m hi r k : Z).
Notation one_sided := (count S lo m :: map (fun _ => 0) (members S m hi)).

(** With no row or no column, nothing has to agree. *)
Lemma one_sided_sound : allows one_sided r k -> block_within S lo m hi r k.
Proof.
  cbn [allows]. rewrite allows_zeros, length_members. intros [|].
  - apply (block_of_subsets S (fun _ => false) S); try easy. rewrite count_none; auto; lia.
  - apply (block_of_subsets S S (fun _ => false)); try easy; [lia|]. rewrite count_none; auto; lia.
Qed.

Lemma one_sided_complete : block_within S lo m hi r k -> allows one_sided r k \/ 1 <= r /\ 1 <= k.
Proof.
  intros (A & B & rows & columns & _ & ? & ?). cbn [allows]. rewrite allows_zeros, length_members.
  pose proof (count_range A m hi). assert (count A m hi <= count S m hi) by (apply count_subset; auto).
  assert (count B lo m <= count S lo m) by (apply count_subset; auto). lia.
Qed.

End OneSided.

Theorem front_spec chain : forall S, chain_of S chain ->
  forall lo m hi r k, allows (front S chain lo m hi) r k <-> block_within S lo m hi r k.
Proof.
  induction chain as [|(c, d) rest IH]; intros S valid lo m hi r k; cbn [front chain_of] in *.
  - split; [apply one_sided_sound|]. intros found. destruct (one_sided_complete _ _ _ _ _ _ found); [auto|exfalso].
    destruct found as (A & B & rows & columns & agree & ? & ?).
    destruct (count_example A m hi) as (x & ? & ?), (count_example B lo m) as (y & ? & ?); try lia.
    specialize (agree x y). specialize (valid (x - y)). lia.
  - destruct valid as ((_ & large) & positive & divides & valid). specialize (IH _ valid). rewrite allows_best. split.
    + intros [?%one_sided_sound|(a & ?%in_members & (rows & columns & ? & ? & parts)%allows_convolutions)]; [auto|].
      apply (block_of_window S c d large positive divides a); [lia|].
      exists rows, columns. repeat split; auto. intros. now apply IH, parts.
    + intros found. destruct (one_sided_complete _ _ _ _ _ _ found); [auto|right].
      apply (splitting S c d large positive divides) in found as (a & ? & rows & columns & ? & ? & parts); [|lia].
      exists a. split; [now apply in_members|]. apply allows_convolutions.
      exists rows, columns. repeat split; auto. intros. now apply IH, parts.
Qed.

Section Saturated.
Variable S : semigroup.
Notation c := (the_conductor S).

(** These are the blocks of Lemmas/Blocks.v, with the elements themselves as rows and columns. *)
Lemma block_within_is_block r m k : 1 <= r -> 1 <= k ->
  block_within S (Z.max 0 (m - c)) m (m + c) r k <-> has_block S r m k.
Proof.
  intros. split.
  - intros (A & B & rows & columns & agree & ? & ?).
    apply (block_of_sets S A B (Z.max 0 (m - c)) m (m + c)); [lia|lia|].
    intros x y _ ? ?. rewrite !Z.sub_add. split; [auto|split; [now apply rows|now apply columns]].
  - intros (A & B & [rows columns agree] & enough_rows & enough_columns).
    apply (block_of_subsets S (fun x => A (x - m)) (fun y => B (m - 1 - y))).
    + intros x _ (_ & element)%rows. now rewrite Zplus_minus in element.
    + intros y _ (_ & element)%columns. now replace y with (m - 1 - (m - 1 - y)) by lia.
    + intros x y ? ?. replace (x - y) with (x - m + (m - 1 - y) + 1) by lia. auto.
    + split; [lia|]. rewrite enough_rows. apply (count_injection (fun x => x + m)); [lia|].
      intros x. rewrite Z.add_simpl_r. lia.
    + rewrite enough_columns. apply (count_injection (fun y => m - 1 - y)); [lia|].
      intros y ? ?. replace (m - 1 - (m - 1 - y)) with y by lia.
      pose proof (element_natural S _ (proj2 (columns y ltac:(auto)))). lia.
Qed.

Variable chain : list (Z * Z).
Hypothesis valid : chain_of S chain.

Lemma chain_conductor : first_conductor chain = c.
Proof.
  apply conductor_unique. destruct chain as [|(c', d) rest]; [|apply valid].
  cbn in *. split; [specialize (valid (0 - 1)); lia|apply valid].
Qed.

Lemma front_is_beta r m : 1 <= r -> nth (Z.to_nat r) (front S chain (Z.max 0 (m - c)) m (m + c)) 0 = beta S r m.
Proof.
  intros. pose proof (front_spec chain S valid (Z.max 0 (m - c)) m (m + c) r) as spec.
  set (f := front _ _ _ _ _) in *. set (entry := nth _ f 0). pose proof (beta_natural S r m).
  assert (forall k, 1 <= k -> k <= beta S r m <-> allows f r k) as same.
  { intros. now rewrite spec, block_within_is_block, beta_spec. }
  pose proof (same entry) as sound. pose proof (same (beta S r m)) as complete.
  rewrite allows_nth in sound, complete. fold entry in sound, complete.
  destruct (le_lt_dec (length f) (Z.to_nat r)); [assert (entry = 0) by (now apply nth_overflow); lia|].
  enough (allows f r 0) as natural%allows_nth by (fold entry in natural; lia).
  assert (allows f r entry) as (A & B & ? & ? & ? & ? & _)%spec by (apply allows_nth; fold entry; lia).
  apply spec. exists A, B. do 4 (split; [auto|]). apply count_range.
Qed.

Theorem saturated_delta r m : 1 <= r -> delta S r m = saturated_distance S chain r m.
Proof. intros. unfold saturated_distance. now rewrite chain_conductor, front_is_beta. Qed.

Theorem saturated_E r : 1 <= r -> E S r = saturated_number S chain r.
Proof.
  intros. unfold saturated_number. rewrite chain_conductor, <- saturated_delta by auto.
  fold (stable S) (the_genus S). rewrite delta_stable. lia.
Qed.

End Saturated.
