(** The first and the last integer of a range to pass a test, and the extremes of a function. *)
Require Export FengRao.Basics.Count.

Fixpoint first_from (P : Z -> bool) (lo : Z) (n : nat) : Z :=
  match n with O => lo | S n => if P lo then lo else first_from P (lo + 1) n end.

(** The least x from lo up that passes. It is known that hi does. *)
Definition first (P : Z -> bool) (lo hi : Z) : Z := first_from P lo (Z.to_nat (hi - lo)).

Fixpoint minimum_from (f : Z -> Z) (lo : Z) (n : nat) : Z :=
  match n with O => f lo | S n => Z.min (f lo) (minimum_from f (lo + 1) n) end.

(** The least and the greatest f(x), over lo <= x <= hi. *)
Definition minimum (f : Z -> Z) (lo hi : Z) : Z := minimum_from f lo (Z.to_nat (hi - lo)).
Definition maximum (f : Z -> Z) (lo hi : Z) : Z := - minimum (fun x => - f x) lo hi.

(** They are what their names say. *)
Lemma first_spec P lo hi : lo <= hi -> P hi = true ->
  lo <= first P lo hi <= hi /\ P (first P lo hi) = true /\ forall x, lo <= x < first P lo hi -> P x = false.
Proof.
  intros ? passes. unfold first. assert (hi = lo + Z.of_nat (Z.to_nat (hi - lo))) as fuel by lia.
  revert fuel. generalize (Z.to_nat (hi - lo)). clear - passes. intros n. revert lo.
  induction n as [|n IH]; intros lo ?; cbn [first_from].
  - replace lo with hi by lia. repeat split; auto; lia.
  - destruct (P lo) eqn:?; [repeat split; auto; lia|]. destruct (IH (lo + 1)) as (? & ? & before); [lia|].
    repeat split; auto; try lia. intros x ?. destruct (Z.eq_dec x lo) as [->|]; [auto|apply before; lia].
Qed.

Lemma minimum_spec f lo hi : lo <= hi ->
  (exists x, lo <= x <= hi /\ minimum f lo hi = f x) /\ forall x, lo <= x <= hi -> minimum f lo hi <= f x.
Proof.
  intros ?. unfold minimum. assert (hi = lo + Z.of_nat (Z.to_nat (hi - lo))) as fuel by lia.
  revert fuel. generalize (Z.to_nat (hi - lo)). clear. intros n. revert lo.
  induction n as [|n IH]; intros lo ?; cbn [minimum_from].
  - split; [exists lo; lia|]. intros. replace x with lo; lia.
  - destruct (IH (lo + 1)) as ((x & ? & ?) & least); [lia|]. split.
    + apply Z.min_case; [exists lo|exists x]; lia.
    + intros y ?. specialize (least y). destruct (Z.eq_dec y lo) as [->|]; lia.
Qed.

Lemma maximum_spec f lo hi : lo <= hi ->
  (exists x, lo <= x <= hi /\ maximum f lo hi = f x) /\ forall x, lo <= x <= hi -> f x <= maximum f lo hi.
Proof.
  intros ((x & ? & ?) & least)%(minimum_spec (fun x => - f x)). unfold maximum.
  split; [exists x|intros y ?%least]; lia.
Qed.

(** Either none of a range passes a test, or some one is the last to. *)
Lemma last_or_none (P : Z -> bool) lo hi : (forall x, lo <= x < hi -> P x = false) \/
  exists x, lo <= x < hi /\ P x = true /\ forall y, x < y < hi -> P y = false.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo); [left; lia|].
  destruct (P hi) eqn:?; [right; exists hi; repeat split; auto; lia|].
  destruct IH as [none|(x & ? & ? & none)]; [left|right; exists x; repeat split; auto; try lia];
    intros y ?; (destruct (Z.eq_dec y hi) as [->|]; [auto|apply none; lia]).
Qed.

(** A count may be taken in the mirror. *)
Lemma count_mirror P t lo hi : count (fun x => P (t - 1 - x)) lo hi = count P (t - hi) (t - lo).
Proof.
  apply Z.le_antisymm; apply (count_injection (fun x => t - 1 - x)); try lia.
  intros x. replace (t - 1 - (t - 1 - x)) with x; lia.
Qed.
