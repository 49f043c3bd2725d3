(** Heights: in each residue class modulo an element n, a side of a node runs from a floor to a top.
    The Rust verifier stores nodes so. The proved checker does not need this lemma. *)
Require Export FengRao.Basics.Semigroup.

Section Heights.
Variables (S : semigroup) (n : Z).
Hypothesis element : n ∈ S.

(** In each class, P holds up to some height and no further. *)
Definition bottom_part (P : Z -> bool) : Prop := forall x, x + n ∈ P -> x ∈ P.

(** In each class, R is unbroken: it holds all that lies between two of its members. *)
Definition unbroken (R : Z -> bool) : Prop := forall x i j, 0 <= i <= j -> x ∈ R -> x + j * n ∈ R -> x + i * n ∈ R.

(** A bottom part holds all that lies under a member. *)
Lemma all_under P x j : bottom_part P -> 0 <= j -> x + j * n ∈ P -> x ∈ P.
Proof.
  intros bottom. revert j. apply (natlike_ind (fun j => x + j * n ∈ P -> x ∈ P)); [now rewrite Z.add_0_r|].
  intros j _ IH. rewrite Z.mul_succ_l, Z.add_assoc. auto.
Qed.

(** So cutting a side down to a bottom part leaves it unbroken. *)
Theorem heights R P : unbroken R -> bottom_part P -> unbroken (fun x => R x && P x).
Proof.
  intros whole bottom x i j ? []%andb_true_iff []%andb_true_iff. rewrite (whole x i j) by auto.
  apply (all_under P _ (j - i)); [auto|lia|]. now replace (x + i * n + (j - i) * n) with (x + j * n) by ring.
Qed.

(** The x with x + t outside S are a bottom part. Those are the x that agree with y, for t = y + 1,
    and the x outside z + S, for t = -z. *)
Lemma outside_is_bottom t : bottom_part (fun x => negb (S (x + t))).
Proof. intros x. pose proof (element_sum S (x + t) n (x + n + t)). lia. Qed.

(** So are the x below e, and the x that peeling keeps. *)
Lemma window_is_bottom e : bottom_part (fun x => x <? e).
Proof. intros x. pose proof (element_natural S n). lia. Qed.

Lemma peeling_is_bottom C k lo hi : bottom_part (fun x => k <=? count (fun y => C y && negb (S (x + (y + 1)))) lo hi).
Proof.
  intros x. rewrite !Z.leb_le. intros ->. apply count_subset. intros y. pose proof (outside_is_bottom (y + 1) x). lia.
Qed.

(** All the rows at m are unbroken, and so are all the columns. *)
Lemma rows_are_unbroken m : unbroken (fun x => (0 <=? x) && S (m + x)).
Proof.
  intros x i j ? (? & row)%andb_true_iff _. pose proof (element_natural S n element).
  pose proof (all_under _ x i (outside_is_bottom m)) as under. cbv beta in under.
  rewrite !(Z.add_comm _ m), row in under. assert (0 <= i * n) by nia. lia.
Qed.

Lemma columns_are_unbroken m : unbroken (fun y => (0 <=? y) && S (m - 1 - y)).
Proof.
  pose proof (element_natural S n element). apply heights; [intros x i j; nia|].
  intros y ?. apply (element_sum S (m - 1 - (y + n)) n); auto. ring.
Qed.

(** Any x that disagrees with a column is a row, so a count of those need not look at the floors. *)
Lemma disagreeing_is_row m x y : m - 1 - y ∈ S -> x + y + 1 ∈ S -> m + x ∈ S.
Proof. intros. apply (element_sum S (x + y + 1) (m - 1 - y)); auto. ring. Qed.

End Heights.
