(** Peeling, closure and shared losses: what each rule of a tree does to a node that holds the
    counterexample. Each is stated for rows, and serves columns with the sides exchanged. *)
Require Export FengRao.Lemmas.Counterexample.

(** A side R of a node holds the side A of the counterexample. *)
Definition within (A : Z -> bool) (R : list Z) : Prop := forall x, x ∈ A -> In x R.

(** A test that all of A passes may be applied to R. *)
Lemma within_filter A P R : within A R -> (forall x, x ∈ A -> x ∈ P) -> within A (filter P R).
Proof. intros holds passes x ?. apply filter_In. auto. Qed.

(** A list is no shorter than a count of some of its members. *)
Lemma count_le_length A R lo hi : (forall x, lo <= x < hi -> x ∈ A -> In x R) -> count A lo hi <= Zlength R.
Proof.
  intros listed. rewrite Zlength_correct, <- length_members.
  apply inj_le, NoDup_incl_length; [apply NoDup_members|]. intros x []%in_members. auto.
Qed.

Section Nodes.
Variables (S : semigroup) (A B : Z -> bool).
Notation c := (the_conductor S).
Hypothesis all_agree : forall x y, x ∈ A -> y ∈ B -> x + y + 1 ∉ S.

(** Peeling: a row of A agrees with all of B, so it is never dropped. *)
Lemma peeling (C : Z -> bool) x :
  (forall y, 0 <= y -> y ∈ B -> y ∈ C) -> x ∈ A ->
  count B 0 c <= count (fun y => C y && negb (S (x + y + 1))) 0 c.
Proof.
  intros holds ?. apply count_subset. intros y range ?. split; [auto|].
  rewrite holds, all_agree; tauto.
Qed.

(** Closure: if A is closed under subtracting S, either B agrees with x, or A misses x + S. *)
Lemma closure x : (forall s, s ∈ S -> x + s ∈ A -> x ∈ A) ->
  (forall y, y ∈ B -> x + y + 1 ∉ S) \/ (forall z, z ∈ A -> z - x ∉ S).
Proof.
  intros closed. destruct (A x) eqn:taken; [left; auto|right]. intros z ?. apply not_true_is_false.
  intros element. specialize (closed _ element). rewrite Zplus_minus in closed. now discriminate closed.
Qed.

End Nodes.
