(** S = ⟨a, a + d⟩: the case b = 1 of an arithmetic sequence. *)
Require Export FengRao.Forms.Arithmetic FengRao.Forms.Symmetric.

(** Two generators are an arithmetic sequence. *)
Lemma two_terms a a' : [a; a'] = sequence a (a' - a) 1.
Proof. change ([a; a'] = [a + 0 * (a' - a); a + 1 * (a' - a)]). repeat f_equal; ring. Qed.

Section TwoGenerators.
Variables (S : semigroup) (a d : Z).
Hypotheses (a_positive : 0 < a) (d_positive : 0 < d).
Hypothesis generated : generated_by (sequence a d 1) S.
Notation c := (the_conductor S).
Notation g := (the_genus S).

(** The only ideal of the theorem is S. *)
Lemma only_ideal x : staircase_ideal S d 0 x = S x.
Proof. change (S (x - 0) || false = S x). now rewrite Z.sub_0_r, orb_false_r. Qed.

(** vd + ak is in S just if v <= k, for 0 <= v < a. So S is symmetric. *)
Lemma two_generators_symmetric : symmetric S.
Proof.
  set (F := (a - 1) * d + a * (a - 2)). assert (forall x, S (F - x) = negb (S x)) as mirror.
  { intros x. destruct (coordinates a d a_positive (coprime S a d 1 eq_refl generated) 0 x) as (v & k & ? & ->).
    replace (F - _) with ((a - 1 - v) * d + a * (a - 2 - k)) by (unfold F; ring).
    rewrite <- !only_ideal, !(least_members_of_staircase_ideal S a d 1); auto; lia. }
  assert (F + 1 = c) as same; [|intros x; rewrite <- same, Z.add_simpl_r; apply mirror].
  apply conductor_unique. split.
  - replace (F + 1 - 1) with (F - 0) by lia. now rewrite mirror, element_zero.
  - intros x ?. pose proof (element_natural S (F - x)) as natural. rewrite mirror in natural. lia.
Qed.

(** The r-th greatest hole of S is c - 1 - ρ_r. So E(S, r) = ρ_r. *)
Theorem two_generators_number r : 1 <= r -> E S r = rho S c r.
Proof.
  intros. pose proof two_generators_symmetric as mirror. rewrite (arithmetic_number S a d 1) by (auto; lia).
  destruct (rho_spec S r) as (?%element_natural & counted); [auto|].
  enough (members_below_hole c (staircase_ideal S d 0) r = below S (c - rho S c r)) as same.
  { change (g + r - 1 - - - members_below_hole c (staircase_ideal S d 0) r = rho S c r).
    rewrite same, below_mirror; auto; lia. }
  apply Z.le_antisymm; apply count_subset; intros x;
    rewrite only_ideal, (count_ext _ (fun y => negb (S y))), gaps_from by (auto; intros; now rewrite only_ideal);
    pose proof (rho_le S r (c - x)); lia.
Qed.

(** ν(x + c - 1) is x for an element x, and otherwise at least E(S, N(x) + 1), the next element. *)
Theorem two_generators_first_distance m : c <= m -> delta S 1 m = element_from S c (m + 1 - 2 * g).
Proof.
  intros. pose proof two_generators_symmetric as mirror. pose proof (genus_of_symmetric S mirror).
  pose proof (conductor_natural S). destruct (element_from_spec S (m + 1 - 2 * g)) as (element & ? & least).
  set (s := element_from _ _ _) in *. apply (first_distance S m (s + c - 1)); [lia|apply element_large; lia|lia| |].
  - rewrite nu_of_symmetric, apery_by_leavers, count_none; auto; try lia.
    intros y _. pose proof (element_add S y s). lia.
  - intros x _ ?. replace x with (x + 1 - c + c - 1) by lia. pose proof (below_natural S (x + 1 - c)).
    rewrite nu_of_symmetric, <- apery_at_least, two_generators_number by (auto; lia).
    destruct (element_from_spec S (x + 1 - c)) as (? & ? & _). apply least; [auto|]. unfold element_from, below in *. lia.
Qed.

End TwoGenerators.
