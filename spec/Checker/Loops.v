(** Loops that run in constant stack, however long the range or the list. *)
Require Export FengRao.Basics.Count.

Definition for_range {T} (body : Z -> T -> T) (lo hi : Z) (start : T) : T :=
  snd (Z.iter (hi - lo) (fun '(x, state) => (x + 1, body x state)) (lo, start)).

Definition tally (P : Z -> bool) (lo hi : Z) : Z := for_range (fun x n => if P x then n + 1 else n) lo hi 0.

Definition select (P : Z -> bool) (lo hi : Z) : list Z :=
  rev' (for_range (fun x l => if P x then x :: l else l) lo hi []).

Definition keep {T} (P : T -> bool) (l : list T) : list T :=
  rev' (fold_left (fun kept x => if P x then x :: kept else kept) l []).

Definition image {T U} (f : T -> U) (l : list T) : list U := rev' (fold_left (fun done x => f x :: done) l []).

(** What each turn of a loop keeps true is true at its end. *)
Lemma for_range_invariant {T} (P : Z -> T -> Prop) body lo hi start :
  P lo start -> (forall x state, lo <= x < hi -> P x state -> P (x + 1) (body x state)) ->
  P (Z.max lo hi) (for_range body lo hi start).
Proof.
  intros first turn. unfold for_range. set (next := fun '(x, state) => _). destruct (Z_le_gt_dec hi lo).
  { rewrite Z.max_l by lia. destruct (hi - lo) eqn:?; [exact first|lia|exact first]. }
  assert (forall n, lo + Z.of_nat n <= hi ->
    exists state, Nat.iter n next (lo, start) = (lo + Z.of_nat n, state) /\ P (lo + Z.of_nat n) state) as turns.
  { induction n as [|n IH]; intros; [exists start; now rewrite Z.add_0_r|].
    destruct IH as (state & same & ?); [lia|]. exists (body (lo + Z.of_nat n) state).
    change (Nat.iter (S n) next (lo, start)) with (next (Nat.iter n next (lo, start))). rewrite same.
    replace (lo + Z.of_nat (S n)) with (lo + Z.of_nat n + 1) by lia. split; [reflexivity|apply turn; [lia|auto]]. }
  rewrite iter_nat_of_Z by lia. destruct (turns (Z.abs_nat (hi - lo))) as (state & same & ?); [lia|].
  unfold Nat.iter in *. rewrite same. now replace (Z.max lo hi) with (lo + Z.of_nat (Z.abs_nat (hi - lo))) by lia.
Qed.

(** Each of these loops computes what its plain definition does. *)
Lemma tally_count P lo hi : tally P lo hi = count P lo hi.
Proof.
  transitivity (count P lo (Z.max lo hi)); [|apply Z.max_case_strong; intros; [rewrite !count_empty|]; lia].
  apply (for_range_invariant (fun x n => n = count P lo x)); [now rewrite count_empty|].
  intros x n ? ->. rewrite count_last by lia. destruct (P x); cbn [Z.b2z]; lia.
Qed.

Lemma rev'_rev {T} (l : list T) : rev' l = rev l.
Proof. symmetry. apply rev_alt. Qed.

Lemma in_select P lo hi x : lo <= x < hi -> P x = true -> In x (select P lo hi).
Proof.
  intros ? passes. unfold select. rewrite rev'_rev, <- in_rev.
  apply (for_range_invariant (fun y l => x < y -> In x l)); [lia| |lia]. intros y l _ IH ?.
  destruct (Z.eq_dec x y) as [<-|]; [rewrite passes; now left|]. destruct (P y); [right|]; apply IH; lia.
Qed.

Lemma keep_filter {T} (P : T -> bool) l : keep P l = filter P l.
Proof.
  unfold keep. rewrite rev'_rev. induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, filter_app, <- IH. cbn. destruct (P x); [reflexivity|now rewrite app_nil_r].
Qed.

Lemma image_map {T U} (f : T -> U) l : image f l = map f l.
Proof.
  unfold image. rewrite rev'_rev. induction l as [|x l IH] using rev_ind; [reflexivity|].
  now rewrite fold_left_app, map_app, <- IH.
Qed.
