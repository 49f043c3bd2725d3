(** What a tree refutes: if δ^r(m) < v there is a block of a special kind, the counterexample. *)
Require Export FengRao.Lemmas.Number.

Section Counterexample.
Variable S : semigroup.
Notation c := (the_conductor S).
Notation m0 := (stable S).

(** A block with r rows and at least k columns, closed under subtracting S. At m₀ it has row 0 and
    column 0. *)
Record counterexample (r m k : Z) (A B : Z -> bool) : Prop := {
  is_block :> block S m A B;
  has_rows : count A 0 c = r;
  has_columns : k <= count B 0 c;
  closure_of_rows : forall x s, 0 <= x -> m + x ∈ S -> s ∈ S -> x + s ∈ A -> x ∈ A;
  closure_of_columns : forall y s, 0 <= y -> m - 1 - y ∈ S -> s ∈ S -> y + s ∈ B -> y ∈ B;
  row_0_and_column_0 : m = m0 -> 0 ∈ A /\ 0 ∈ B;
}.

(** Take the r least holes of an ideal in S from m up, and its members in S below m. *)
Lemma counterexample_of_ideal I r m k top :
  ideal S I -> 1 <= r <= holes S I m top -> 1 <= k <= count (fun x => S x && I x) 0 m ->
  (m = m0 -> m ∉ I /\ m - 1 ∈ I) -> exists A B, counterexample r m k A B.
Proof.
  intros closed (last & last_range & (_ & last_is_hole%negb_true_iff)%andb_true_iff & counted)%count_nth columns at_stable.
  destruct (count_example (fun x => S x && I x) 0 m) as (u & u_range & (_ & is_member)%andb_true_iff); [lia|].
  assert (forall h u, h ∉ I -> u ∈ I -> h - u < c) as near by eauto using gap_small, hole_less_member.
  assert (last - m < c) as rows_fit by (specialize (near last u last_is_hole is_member); lia).
  specialize (fun u => near last u last_is_hole) as not_far. clear near is_member last_is_hole.
  exists (fun x => (0 <=? x) && (m + x <=? last) && S (m + x) && negb (I (m + x))).
  exists (fun y => (0 <=? y) && S (m - 1 - y) && I (m - 1 - y)). split; [split|..].
  - clear - rows_fit. lia.
  - intros y. specialize (not_far (m - 1 - y)). clear - last_range not_far. lia.
  - intros x y (_ & ?%negb_true_iff)%andb_true_iff (_ & ?)%andb_true_iff.
    replace (x + y + 1) with (m + x - (m - 1 - y)) by ring. now apply (hole_less_member S I).
  - rewrite <- counted. clear - rows_fit. apply Z.le_antisymm.
    + apply (count_injection (fun x => m + x)); [now intros ? ? _ _ _ _ ?%Z.add_reg_l|lia].
    + apply (count_injection (fun x => x - m)); [lia|]. intros x. rewrite Zplus_minus. lia.
  - etransitivity; [apply columns|]. clear - last_range not_far. apply (count_injection (fun x => m - 1 - x)); [lia|].
    intros x. specialize (not_far x). replace (m - 1 - (m - 1 - x)) with x by ring. lia.
  - intros x s natural -> element. specialize (closed (m + x) s). apply element_natural in element as step.
    rewrite Z.add_assoc. clear - closed element natural step. lia.
  - intros y s natural -> element. specialize (closed (m - 1 - (y + s)) s).
    replace (m - 1 - (y + s) + s) with (m - 1 - y) in closed by ring. clear - closed element natural. lia.
  - intros is_stable. rewrite Z.add_0_r, Z.sub_0_r. destruct (at_stable is_stable) as (-> & ->).
    clear - is_stable rows_fit last_range u_range. unfold stable in *.
    assert (c <> 1) by (intros one; destruct (is_conductor S) as (gap & _); now rewrite one, element_zero in gap).
    rewrite !element_large; lia.
Qed.

(** The counterexample: if δ^r(m) < v, there is one with k = r + N(m) - v + 1 columns. *)
Theorem counterexample_exists r m k :
  1 <= r -> 0 <= m -> 1 <= k <= beta S r m -> exists A B, counterexample r m k A B.
Proof.
  intros ? ? ?. destruct (Z.eq_dec m m0) as [->|].
  - destruct (best_ideal S r) as (I & closed & is_hole & is_member & rows & columns); [lia|lia|].
    pose proof (stable_large S). apply (counterexample_of_ideal (fun x => I (x - m0)) r m0 k (m0 + c)).
    + intros x s ? ?. replace (x + s - m0) with (x - m0 + s) by lia. auto.
    + split; [auto|]. rewrite rows. apply (count_injection (fun x => x + m0)); [lia|].
      intros x ? ?. rewrite Z.add_simpl_r, element_large; lia.
    + split; [lia|]. transitivity (count I (- c) 0); [lia|]. apply (count_injection (fun x => x + m0)); [lia|].
      intros x ? member. pose proof (gap_small S _ (hole_less_member S I 0 x closed is_hole member)).
      rewrite Z.add_simpl_r, element_large; unfold stable; lia.
    + intros _. rewrite Z.sub_diag. replace (m0 - 1 - m0) with (-1) by lia. auto.
  - destruct (ideal_of_beta S r m) as (I & top & ? & ? & ?); [auto|]. pose proof (count_partition S I 0 m).
    apply (counterexample_of_ideal I r m k top); [auto|lia|unfold below, holes in *; lia|tauto].
Qed.

Section Rules.
Variables (r m k : Z) (A B : Z -> bool).
Hypothesis found : counterexample r m k A B.

(** Russian doll: if δ^(r - j + 1)(m + x) >= v, then the j-th row of A is below x. Otherwise the rows
    from x on would be a configuration there, with fewer than v divisors. *)
Lemma russian_doll j x :
  0 <= m -> 0 <= x -> 1 <= j <= r -> r + below S m - k < delta S (r - j + 1) (m + x) -> j <= count A 0 x.
Proof.
  intros ? ? ? barred. destruct found as [[rows columns agrees] counted enough_columns closure _ _].
  destruct (Z_le_gt_dec j (count A 0 x)); [auto|exfalso].
  set (I := avoiding S (map (fun x => m + x) (members A 0 c))).
  assert (forall z, z ∉ I <-> exists a, a ∈ A /\ m + a - z ∈ S) as hole_iff.
  { intros z. unfold I. rewrite hole_of_avoiding. split.
    - intros (? & (a & <- & []%in_members)%in_map_iff & ?). eauto.
    - intros (a & ? & ?). exists (m + a). split; [|auto]. apply in_map, in_members. pose proof (rows a). tauto. }
  assert (count A 0 c <= count A 0 x + count A x (x + c)).
  { pose proof (conductor_natural S). rewrite <- count_split by lia. apply count_subset. lia. }
  assert (count A x (x + c) <= holes S I (m + x) (m + x + c)).
  { apply (count_injection (fun a => m + a)); [lia|]. intros a ? member. pose proof (rows a member).
    enough (m + a ∉ I) by lia. apply hole_iff. exists a. rewrite Z.sub_diag. auto using element_zero. }
  assert (holes S I m (m + x) <= count A 0 x).
  { apply (count_injection (fun z => z - m)); [lia|].
    intros z ? (? & (a & ? & ?)%negb_true_iff%hole_iff)%andb_true_iff. split; [lia|].
    apply (closure (z - m) (m + a - z)); [lia|now rewrite Zplus_minus|auto|].
    now replace (z - m + (m + a - z)) with a by lia. }
  assert (count B 0 c <= count (fun z => S z && I z) 0 m).
  { apply (count_injection (fun y => m - 1 - y)); [lia|]. intros y ? member.
    pose proof (columns y member). pose proof (element_natural S (m - 1 - y)).
    enough (m - 1 - y ∈ I) by lia. apply not_false_is_true. intros (a & ? & divides)%hole_iff.
    replace (m + a - (m - 1 - y)) with (a + y + 1) in divides by lia. now rewrite agrees in divides. }
  pose proof (witness S I (r - count A 0 x) (m + x) (m + x + c) (ideal_avoiding S _)) as bound.
  pose proof (growth S (r - j + 1) (r - count A 0 x) (m + x)). pose proof (count_partition S I 0 m).
  unfold holes, below in *. rewrite (count_split _ 0 m (m + x)) in bound by lia. lia.
Qed.

End Rules.
End Counterexample.
