(** How many integers of a range pass a test, and how that relates to [size]. *)
Require Export FengRao.Definitions FengRao.Basics.Sum.

Definition count (P : Z -> bool) (lo hi : Z) : Z := sum (fun x => Z.b2z (P x)) lo hi.

(** Those integers, in increasing order. *)
Definition members (P : Z -> bool) (lo hi : Z) : list Z :=
  filter P (map (fun i => lo + Z.of_nat i) (seq 0 (Z.to_nat (hi - lo)))).

(** An empty range has none. *)
Lemma count_empty P lo hi : hi <= lo -> count P lo hi = 0.
Proof. apply sum_empty. Qed.

(** The last integer comes off. *)
Lemma count_last P lo hi : lo <= hi -> count P lo (hi + 1) = count P lo hi + Z.b2z (P hi).
Proof. apply (sum_last (fun x => Z.b2z (P x))). Qed.

(** A range splits at any point within it. *)
Lemma count_split P lo mid hi : lo <= mid <= hi -> count P lo hi = count P lo mid + count P mid hi.
Proof. apply sum_split. Qed.

(** Tests that agree on the range count alike. *)
Lemma count_ext P Q lo hi : (forall x, lo <= x < hi -> P x = Q x) -> count P lo hi = count Q lo hi.
Proof. intros same. apply sum_ext. intros. now rewrite same. Qed.

(** A count lies between 0 and the length of its range. *)
Lemma count_range P lo hi : 0 <= count P lo hi <= Z.max 0 (hi - lo).
Proof. induction hi using (range_induction lo); [rewrite count_empty|rewrite count_last]; lia. Qed.

(** It reaches those ends if none passes, or all do. *)
Lemma count_none P lo hi : (forall x, lo <= x < hi -> P x = false) -> count P lo hi = 0.
Proof. intros. rewrite (count_ext P (fun _ => false)) by auto. apply (sum_const 0). Qed.

Lemma count_all P lo hi : (forall x, lo <= x < hi -> P x = true) -> count P lo hi = Z.max 0 (hi - lo).
Proof.
  intros. rewrite (count_ext P (fun _ => true)) by auto. unfold count. rewrite sum_const. cbn [Z.b2z]. lia.
Qed.

(** A second test parts a count in two. *)
Lemma count_partition P Q lo hi :
  count P lo hi = count (fun x => P x && Q x) lo hi + count (fun x => P x && negb (Q x)) lo hi.
Proof. unfold count. rewrite <- sum_add. apply sum_ext. intros x _. now destruct (P x), (Q x). Qed.

(** Each integer passes or fails. *)
Lemma count_complement P lo hi : count P lo hi + count (fun x => negb (P x)) lo hi = Z.max 0 (hi - lo).
Proof. induction hi using (range_induction lo); [rewrite !count_empty|rewrite !count_last]; lia. Qed.

(** The variable may be moved. *)
Lemma count_shift P t lo hi : count (fun x => P (x + t)) lo hi = count P (lo + t) (hi + t).
Proof. apply (sum_shift (fun x => Z.b2z (P x))). Qed.

(** There is an r-th integer that passes, for each r from 1 to the count. *)
Lemma count_nth P lo hi r :
  1 <= r <= count P lo hi -> exists x, lo <= x < hi /\ P x = true /\ count P lo (x + 1) = r.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo); [rewrite count_empty; lia|].
  rewrite count_last by lia. intros. destruct (Z_le_gt_dec r (count P lo hi)).
  - destruct IH as (x & ? & ?); [lia|]. exists x. split; [lia|auto].
  - exists hi. rewrite count_last; lia.
Qed.

(** So a positive count has an example. *)
Lemma count_example P lo hi : 1 <= count P lo hi -> exists x, lo <= x < hi /\ P x = true.
Proof. intros. destruct (count_nth P lo hi 1) as (x & ? & ? & _); [lia|eauto]. Qed.

(** [members] lists just those integers, each once. *)
Lemma in_members P lo hi x : In x (members P lo hi) <-> lo <= x < hi /\ P x = true.
Proof.
  unfold members. rewrite filter_In, in_map_iff. split.
  - intros ((i & ? & ?%in_seq) & ?). split; [lia|auto].
  - intros (? & ?). split; [|auto]. exists (Z.to_nat (x - lo)). rewrite in_seq. lia.
Qed.

Lemma NoDup_image {A B} (f : A -> B) l :
  NoDup l -> (forall x y, In x l -> In y l -> f x = f y -> x = y) -> NoDup (map f l).
Proof.
  induction 1 as [|x l absent _ IH]; intros injective; cbn; constructor; [|auto with datatypes].
  intros (y & same & ?)%in_map_iff. apply absent. rewrite <- (injective y x); auto with datatypes.
Qed.

Lemma NoDup_members P lo hi : NoDup (members P lo hi).
Proof. apply NoDup_filter, NoDup_image; [apply seq_NoDup|lia]. Qed.

Lemma length_members P lo hi : Z.of_nat (length (members P lo hi)) = count P lo hi.
Proof.
  unfold members, count, sum. induction (Z.to_nat (hi - lo)) as [|n IH]; [reflexivity|].
  rewrite seq_S, map_app, filter_app, app_length. cbn [sum_from map filter Nat.add].
  destruct (P (lo + Z.of_nat n)); cbn [length Z.b2z]; lia.
Qed.

(** A list with no repeat is no longer than a count that takes in all its members. *)
Lemma length_le_count l P lo hi :
  NoDup l -> (forall x, In x l -> lo <= x < hi /\ P x = true) -> Z.of_nat (length l) <= count P lo hi.
Proof.
  intros ? within. rewrite <- length_members. apply inj_le, NoDup_incl_length; [auto|].
  intros x ?. now apply in_members, within.
Qed.

(** A one-to-one map from one set into another shows that the first is no larger. *)
Lemma count_injection (f : Z -> Z) P Q lo hi lo' hi' :
  (forall x y, lo <= x < hi -> lo <= y < hi -> P x = true -> P y = true -> f x = f y -> x = y) ->
  (forall x, lo <= x < hi -> P x = true -> lo' <= f x < hi' /\ Q (f x) = true) ->
  count P lo hi <= count Q lo' hi'.
Proof.
  intros injective into. rewrite <- length_members, <- (map_length f). apply length_le_count.
  - apply NoDup_image; [apply NoDup_members|]. intros x y []%in_members []%in_members. auto.
  - intros y (x & <- & []%in_members)%in_map_iff. auto.
Qed.

(** The identity is such a map. *)
Lemma count_subset P Q lo hi lo' hi' :
  (forall x, lo <= x < hi -> P x = true -> lo' <= x < hi' /\ Q x = true) -> count P lo hi <= count Q lo' hi'.
Proof. now apply (count_injection (fun x => x)). Qed.

(** A set has one size at most. *)
Lemma size_unique P n n' : size P n -> size P n' -> n = n'.
Proof.
  intros (l & ? & members_l & <-) (l' & ? & members_l' & <-). f_equal.
  apply Nat.le_antisymm; apply NoDup_incl_length; auto; intros x; now rewrite members_l, members_l'.
Qed.

(** A set within a range has its count as its size. *)
Lemma size_count (P : Z -> Prop) Q lo hi :
  (forall x, P x <-> lo <= x < hi /\ Q x = true) -> size P (count Q lo hi).
Proof.
  intros same. exists (members Q lo hi). split; [apply NoDup_members|split; [|apply length_members]].
  intros x. now rewrite in_members, same.
Qed.

(** A list has an upper bound. *)
Lemma list_bounded l least : exists top, least <= top /\ forall x, In x l -> x < top.
Proof.
  induction l as [|y l (top & ? & below)]; [exists least; now split|].
  exists (Z.max top (y + 1)). split; [lia|]. intros x [<-|?%below]; lia.
Qed.
