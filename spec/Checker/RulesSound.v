(** If a node holds the counterexample, so does one of its children; and the root holds it. *)
Require Export FengRao.Checker.Rules.

Section Sides.
Variables (t : table) (S : semigroup) (A B : Z -> bool).
Hypothesis same : represents t S.
Hypothesis A_natural : forall x, x ∈ A -> 0 <= x.
Hypothesis all_agree : forall x y, x ∈ A -> y ∈ B -> x + y + 1 ∉ S.

(** Peeling drops nothing of A. *)
Lemma peel_side_sound needed R C :
  needed <= count B 0 (the_conductor S) -> within A R -> within B C -> within A (peel_side t needed R C).
Proof.
  intros enough rows columns. unfold peel_side. rewrite keep_filter. apply within_filter; [auto|].
  intros x taken. apply Z.leb_le. rewrite enough.
  rewrite (peeling S A B all_agree (Z.testbit (bits C)) x) by auto using in_bits.
  rewrite <- (count_le_ones (the_conductor S)) by (apply Z.land_nonneg; right; apply Z.shiftr_nonneg, same).
  apply count_subset. intros y ?. apply A_natural in taken.
  rewrite Z.land_spec, Z.shiftr_spec, <- (same_members t S same) by lia.
  replace (y + (x + 1)) with (x + y + 1) by lia. unfold member. lia.
Qed.

(** All of B agrees with a row of A. *)
Lemma agreeing_sound x C : x ∈ A -> within B C -> within B (agreeing t x C).
Proof.
  intros. unfold agreeing, disagree. rewrite keep_filter. apply within_filter; [auto|].
  intros. now rewrite (same_members t S same), all_agree.
Qed.

(** By closure, one of the two branches at x holds the counterexample. *)
Lemma branch_sound x R C : (forall s, s ∈ S -> x + s ∈ A -> x ∈ A) -> within A R -> within B C ->
  within B (agreeing t x C) \/ within A (missing t x R).
Proof.
  intros closed ? ?. unfold agreeing, missing, disagree. rewrite !keep_filter.
  destruct (closure S A B all_agree x closed) as [apart|apart]; [left|right]; apply within_filter; auto;
    intros; now rewrite (same_members t S same), apart.
Qed.

End Sides.

Section Sound.
Variables (t : table) (earlier : Z -> option (list claim)) (r m v k : Z) (S : semigroup) (A B : Z -> bool).
Hypothesis same : represents t S.
Hypothesis earlier_true : forall L claims, earlier L = Some claims -> Forall (true_claim S) claims.
Hypothesis m_natural : 0 <= m.
Hypothesis k_of_v : k = r + below S m - v + 1.
Hypothesis found : counterexample S r m k A B.
Notation c := (the_conductor S).

Definition holds '((R, C) : node) : Prop := within A R /\ within B C.

Let rows_agree := block_agrees S m A B found.
Let enough_rows : r <= count A 0 c := Z.eq_le_incl _ _ (eq_sym (has_rows _ _ _ _ _ _ found)).
Let enough_columns := has_columns _ _ _ _ _ _ found.

Let columns_agree y x : y ∈ B -> x ∈ A -> y + x + 1 ∉ S.
Proof. intros. rewrite (Z.add_comm y). auto. Qed.

Let rows_natural x : x ∈ A -> 0 <= x.
Proof. apply found. Qed.

Let columns_natural y : y ∈ B -> 0 <= y.
Proof. apply found. Qed.

(** Peeling: the node still holds the counterexample, and so is not closed. *)
Lemma peel_sound fuel : forall R C, holds (R, C) -> holds (peel t r k fuel R C).
Proof.
  assert (forall R C, holds (R, C) -> holds (peel_side t k R C, peel_side t r C (peel_side t k R C))) as round.
  { intros R C []. assert (within A (peel_side t k R C)) by now apply (peel_side_sound t S A B).
    split; [auto|now apply (peel_side_sound t S B A)]. }
  induction fuel as [|y fuel IH]; intros R C ?%round; cbn [peel]; [|destruct (_ || _)]; auto.
Qed.

Lemma not_closed node : holds node -> is_closed r k node = false.
Proof.
  destruct node as [R C]. intros []. apply orb_false_iff.
  split; apply Z.ltb_ge; [rewrite enough_rows|rewrite enough_columns]; apply count_le_length; auto.
Qed.

(** Russian doll: if L bars (j, x), then A has j rows below x. *)
Lemma bars_sound L j x : bars t earlier r m v L j x = true -> j <= count A 0 x.
Proof.
  unfold bars. rewrite !andb_true_iff, !Z.leb_le. intros (((? & ?) & ?) & barred).
  destruct (earlier L) as [claims|] eqn:step; [|discriminate]. apply existsb_exists in barred as (claim & listed & gives).
  apply earlier_true in step. rewrite Forall_forall in step.
  destruct (next_element_same t S same (r - j + 1) (m + x)); [lia..|].
  destruct (lower_given _ _ _ claim) eqn:given; [|discriminate]. apply (lower_given_sound t S same) in given; auto.
  apply (russian_doll S r m k A B found); lia.
Qed.

Lemma doll_sound L j R : within A R -> doll t earlier r m v L j R = false.
Proof.
  intros rows. apply not_true_is_false. unfold doll. generalize (snd (fold_left
    (fun '(i, found) x => (i + 1, if i =? j then x else found)) R (1, 0))). intros x.
  rewrite !andb_true_iff, keep_filter. intros (_ & few & ?%bars_sound).
  enough (count A 0 x <= Zlength (filter (fun z => z <? x) R)) by lia.
  apply count_le_length. intros z ? ?. apply filter_In. split; [auto|lia].
Qed.

(** If all r rows of A are below e, the window loses none. *)
Lemma window_sound e x : r <= count A 0 e -> x ∈ A -> x < e.
Proof.
  intros ? taken. pose proof (has_rows _ _ _ _ _ _ found). destruct (block_rows _ _ _ _ found x taken) as (? & _).
  destruct (Z_lt_ge_dec x e); [auto|]. assert (count A 0 e <= count A 0 x) by (apply count_subset; lia).
  assert (count A 0 (x + 1) <= count A 0 c) as more by (apply count_subset; lia). rewrite count_last in more; lia.
Qed.

Lemma provided_some condition nodes nodes' : provided condition nodes = Some nodes' -> condition = true /\ nodes = nodes'.
Proof. now destruct condition; intros [=]. Qed.

(** Each rule, by its lemma. *)
Theorem children_sound word node nodes :
  children t earlier r m v k word node = Some nodes -> holds node -> Exists holds nodes.
Proof.
  destruct node as [R C]. intros step held. pose proof (peel_sound C R C held) as peeled.
  pose proof (not_closed _ peeled) as open. unfold children in step. destruct (peel t r k C R C) as [R' C'].
  rewrite open in step. destruct held as [rows columns], peeled as [rows' columns'].
  destruct word; apply provided_some in step as (condition & <-); cbn [negb orb andb] in condition.
  - left. split; [|auto]. apply (agreeing_sound t S B A); auto.
    apply found. rewrite <- (same_stable t S same). now apply Z.eqb_eq.
  - left. split; [auto|]. apply (agreeing_sound t S A B); auto.
    apply bars_sound, count_example in condition as (x & ? & ?). now replace 0 with x by lia.
  - left. split; [|auto]. rewrite keep_filter. apply within_filter; [auto|].
    intros. apply Z.ltb_lt. eauto using window_sound, bars_sound.
  - apply andb_true_iff in condition as ((_ & ?%Z.leb_le)%andb_true_iff & is_row). rewrite (same_members t S same) in is_row.
    destruct (branch_sound t S A B same rows_agree x R' C'); auto; [intros s; now apply found|now left|now right; left].
  - apply andb_true_iff in condition as ((_ & ?%Z.leb_le)%andb_true_iff & is_column). rewrite (same_members t S same) in is_column.
    destruct (branch_sound t S B A same columns_agree y C' R'); auto; [intros s; now apply found|now left|now right; left].
  - discriminate.
  - rewrite doll_sound in condition by auto. now destruct (earlier L).
  - rewrite (shared_losses _ A B) with (c := c) in condition; [discriminate|auto..].
    intros. unfold disagree. rewrite (same_members t S same). auto.
  - rewrite (shared_losses _ B A) with (c := c) in condition; [discriminate|auto..].
    intros. unfold disagree. rewrite (same_members t S same). auto.
Qed.

(** A row or a column from c on agrees with nothing, and at m₀ row 0 is in A. *)
Theorem root_sound : holds (root t m).
Proof.
  unfold root. rewrite (same_conductor t S same), (same_stable t S same).
  assert (within B (select (fun y => member t (m - 1 - y)) 0 c)).
  { intros y []%(block_columns _ _ _ _ found). apply in_select; now rewrite ?(same_members t S same). }
  split; [intros x []%(block_rows _ _ _ _ found); apply in_select; now rewrite ?(same_members t S same)|].
  destruct (Z.eqb_spec m (stable S)); [|auto]. apply (agreeing_sound t S A B); auto. now apply found.
Qed.

End Sound.
