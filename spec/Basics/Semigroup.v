(** A numerical semigroup, bundled with its conductor. *)
Require Export FengRao.Basics.Count.

Record semigroup := {
  has :> Z -> bool;
  is_numerical : numerical_semigroup has;
  the_conductor : Z;
  is_conductor : conductor has the_conductor;
}.

(** Every numerical semigroup has a conductor: go down from any bound on the gaps. *)
Lemma bundle S : numerical_semigroup S -> exists T : semigroup, has T = S.
Proof.
  intros numerical. pose proof numerical as (natural & _ & _ & bound & cofinite).
  assert (exists c, conductor S c) as (c & is_c); [|now exists (Build_semigroup S numerical c is_c)].
  induction bound as [bound|bound ? IH] using (range_induction (-1)).
  - specialize (natural (-1) (cofinite (-1) ltac:(lia))). lia.
  - destruct (S bound) eqn:last.
    + apply IH. intros x ?. destruct (Z.eq_dec x bound) as [->|]; [auto|apply cofinite; lia].
    + exists (bound + 1). split; [now rewrite Z.add_simpl_r|auto].
Qed.

Section Invariants.
Variable S : semigroup.
Notation c := (the_conductor S).

Definition the_genus : Z := count (fun x => negb (S x)) 0 c.

(** N(m), the number of elements below m. *)
Definition below (m : Z) : Z := count S 0 m.

(** m₀ = max(2c - 1, 0). *)
Definition stable : Z := Z.max (2 * c - 1) 0.

(** The parts of the definition, one by one. *)
Lemma element_natural x : x ∈ S -> 0 <= x.
Proof. apply (is_numerical S). Qed.

Lemma element_zero : 0 ∈ S.
Proof. apply (is_numerical S). Qed.

Lemma element_add x y : x ∈ S -> y ∈ S -> x + y ∈ S.
Proof. apply (is_numerical S). Qed.

Lemma element_large x : c <= x -> x ∈ S.
Proof. apply (is_conductor S). Qed.

(** The same, for a sum that is written in another way. *)
Lemma element_sum x y z : x ∈ S -> y ∈ S -> z = x + y -> z ∈ S.
Proof. intros ? ? ->. now apply element_add. Qed.

(** What is not an element lies below the conductor. *)
Lemma gap_small x : x ∉ S -> x < c.
Proof. pose proof (element_large x). lia. Qed.

Lemma conductor_natural : 0 <= c.
Proof. apply element_natural, element_large. lia. Qed.

(** These are the genus and the conductor of the definitions, and nothing else is. *)
Lemma is_genus : genus S the_genus.
Proof. apply size_count. intros x. pose proof (gap_small x). lia. Qed.

Lemma genus_unique g : genus S g -> g = the_genus.
Proof. intros. eapply size_unique; [eassumption|apply is_genus]. Qed.

Lemma conductor_unique c' : conductor S c' -> c' = c.
Proof.
  intros (gap & large). destruct (is_conductor S) as (gap' & _).
  apply gap_small in gap. specialize (large (c - 1)). lia.
Qed.

(** There are at most c gaps. *)
Lemma genus_range : 0 <= the_genus <= c.
Proof. pose proof conductor_natural. pose proof (count_range (fun x => negb (S x)) 0 c). unfold the_genus. lia. Qed.

(** N(m) >= m - g, with equality from the conductor on. *)
Lemma below_at_least m : m - the_genus <= below m.
Proof.
  pose proof (count_complement S 0 m). unfold below.
  enough (count (fun x => negb (S x)) 0 m <= the_genus) by lia.
  apply count_subset. intros x. pose proof (gap_small x). lia.
Qed.

Lemma below_large m : c <= m -> below m = m - the_genus.
Proof.
  intros. pose proof conductor_natural. pose proof (count_complement S 0 c). unfold below, the_genus.
  rewrite (count_split S 0 c m), (count_all S c m); [lia| |lia]. intros. apply element_large. lia.
Qed.

(** N never falls. *)
Lemma below_monotone m m' : m <= m' -> below m <= below m'.
Proof. intros. apply count_subset. lia. Qed.

(** m₀ is past the gaps. *)
Lemma stable_large : 0 <= c <= stable.
Proof. pose proof conductor_natural. unfold stable. lia. Qed.

End Invariants.
