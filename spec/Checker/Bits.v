(** Sets of natural numbers as the binary digits of an integer. *)
Require Export FengRao.Checker.Loops.

Fixpoint ones_of_positive (p : positive) : Z :=
  match p with xH => 1 | xO p => ones_of_positive p | xI p => 1 + ones_of_positive p end.

(** How many binary digits of a natural number are 1. *)
Definition ones (n : Z) : Z := match n with Zpos p => ones_of_positive p | _ => 0 end.

Definition bits (l : list Z) : Z := fold_left Z.setbit l 0.

Lemma ones_natural n : 0 <= ones n.
Proof. destruct n as [|p|]; cbn [ones]; try lia. induction p; cbn [ones_of_positive]; lia. Qed.

(** [ones] misses no member. *)
Lemma count_le_ones hi : forall n, 0 <= n -> count (Z.testbit n) 0 hi <= ones n.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction 0); intros n natural.
  { rewrite count_empty by auto. apply ones_natural. }
  assert (ones n = Z.b2z (Z.testbit n 0) + ones (Z.div2 n)) as ->.
  { destruct n as [|[]|]; try reflexivity. lia. }
  rewrite (count_split _ 0 (0 + 1)), <- count_shift, count_last, count_empty by lia.
  rewrite (count_ext _ (Z.testbit (Z.div2 n))).
  - specialize (IH (Z.div2 n) (proj2 (Z.div2_nonneg n) natural)). lia.
  - intros. rewrite Z.div2_spec, Z.shiftr_spec; [reflexivity|lia].
Qed.

(** Nor does [bits]. *)
Lemma in_bits l y : 0 <= y -> In y l -> Z.testbit (bits l) y = true.
Proof.
  intros ?. unfold bits. induction l as [|x l IH] using rev_ind; [contradiction|].
  rewrite fold_left_app. cbn [fold_left]. intros [?|[->|[]]]%in_app_or; [|now apply Z.setbit_eq].
  unfold Z.setbit at 1. now rewrite Z.lor_spec, IH.
Qed.
