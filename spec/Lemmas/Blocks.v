(** Blocks, and the most columns β that r rows can have.

    At m, row x is the element m + x, and column y is the element m - 1 - y. They agree if x + y + 1
    is a gap. A row or a column from c on agrees with nothing, so a block lies below c. *)
Require Export FengRao.Lemmas.Ideals.

Section Blocks.
Variable S : semigroup.
Notation c := (the_conductor S).

Record block (m : Z) (A B : Z -> bool) : Prop := {
  block_rows : forall x, x ∈ A -> 0 <= x < c /\ m + x ∈ S;
  block_columns : forall y, y ∈ B -> 0 <= y < c /\ m - 1 - y ∈ S;
  block_agrees : forall x y, x ∈ A -> y ∈ B -> x + y + 1 ∉ S;
}.

Definition has_block (r m k : Z) : Prop :=
  exists A B, block m A B /\ r <= count A 0 c /\ k <= count B 0 c.

(** The most columns of C that r rows below n can keep, by trying each row in and out. *)
Fixpoint most_columns (m : Z) (n : nat) (r : Z) (C : Z -> bool) : Z :=
  match n with
  | O => if r <=? 0 then count C 0 c else 0
  | Datatypes.S n =>
      let x := Z.of_nat n in
      Z.max (most_columns m n r C)
            (if S (m + x) then most_columns m n (r - 1) (fun y => C y && negb (S (x + y + 1))) else 0)
  end.

Definition all_columns (m y : Z) : bool := (0 <=? y) && (y <? c) && S (m - 1 - y).

Definition beta (r m : Z) : Z := most_columns m (Z.to_nat c) r (all_columns m).

(** The trial misses no block. *)
Lemma most_columns_complete m A B n : block m A B -> forall r C,
  (forall y, y ∈ B -> y ∈ C) -> r <= count A 0 (Z.of_nat n) -> count B 0 c <= most_columns m n r C.
Proof.
  intros [rows _ agrees]. induction n as [|n IH]; intros r C within enough_rows; cbn [most_columns].
  - rewrite count_empty in enough_rows by lia. replace (r <=? 0) with true by lia. apply count_subset. auto.
  - rewrite Nat2Z.inj_succ, <- Z.add_1_r, count_last in enough_rows by lia. apply Z.max_le_iff.
    destruct (A (Z.of_nat n)) eqn:taken; [right|left; apply IH; [auto|lia]].
    rewrite (proj2 (rows _ taken)). apply IH; [|lia]. intros y ?. rewrite within, agrees; auto.
Qed.

(** What it finds is a block. *)
Lemma most_columns_sound m n : Z.of_nat n <= c -> forall r C,
  (forall y, y ∈ C -> y ∈ all_columns m) -> 1 <= most_columns m n r C ->
  exists A B, block m A B /\ (forall y, y ∈ B -> y ∈ C) /\
    r <= count A 0 (Z.of_nat n) /\ most_columns m n r C <= count B 0 c.
Proof.
  induction n as [|n IH]; intros small r C columns; cbn [most_columns].
  - destruct (r <=? 0) eqn:?; [intros _|lia]. exists (fun _ => false), C.
    rewrite (count_empty _ 0 (Z.of_nat 0)) by lia. split; [|intuition lia].
    split; try discriminate. intros y ?%columns. unfold all_columns in *. lia.
  - specialize (IH ltac:(lia)). rewrite Nat2Z.inj_succ, <- Z.add_1_r. set (x := Z.of_nat n) in *.
    apply Z.max_case; intros positive.
    + destruct (IH r C) as (A & B & ? & ? & ? & ?); auto.
      exists A, B. rewrite count_last by lia. intuition lia.
    + destruct (S (m + x)) eqn:is_row; [|lia].
      apply IH in positive as (A & B & [rows ? agrees] & within & ? & ?); [|intros y ?; apply columns; lia].
      exists (fun z => (z =? x) || A z), B. rewrite count_last by lia.
      assert (count A 0 x <= count (fun z => (z =? x) || A z) 0 x) by (apply count_subset; lia).
      split; [split; [|auto|]|split; [intros y ?%within|]; lia].
      * intros z [->%Z.eqb_eq|?]%orb_true_iff; [lia|auto].
      * intros z y [->%Z.eqb_eq|?]%orb_true_iff; [intros ?%within; lia|auto].
Qed.

(** β is the most columns in a block with r rows. *)
Theorem beta_spec r m k : 1 <= k -> k <= beta r m <-> has_block r m k.
Proof.
  intros. pose proof (conductor_natural S). unfold beta. split.
  - intros. destruct (most_columns_sound m (Z.to_nat c) ltac:(lia) r (all_columns m)) as (A & B & ? & _ & rows & ?);
      [auto|lia|]. rewrite Z2Nat.id in rows by lia. exists A, B. intuition lia.
  - intros (A & B & is_block & ? & ?). etransitivity; [eassumption|].
    apply (most_columns_complete m A); [auto| |now rewrite Z2Nat.id].
    intros y ?%(block_columns _ _ _ is_block). unfold all_columns. lia.
Qed.

Lemma beta_natural r m : 0 <= beta r m.
Proof.
  unfold beta. generalize (all_columns m). induction (Z.to_nat c) as [|n IH]; intros C; cbn [most_columns].
  - destruct (r <=? 0); [apply count_range|lia].
  - specialize (IH C). lia.
Qed.

(** To bound β, it is enough to bound every block. *)
Lemma beta_at_most r m bound :
  0 <= bound -> (forall k, 1 <= k -> has_block r m k -> k <= bound) -> beta r m <= bound.
Proof.
  intros ? bounded. destruct (Z_le_gt_dec (beta r m) 0); [lia|]. apply bounded, beta_spec; lia.
Qed.

(** Any sets P from z up and Q below z, with no difference in S, make a block once z is moved to m. *)
Lemma block_of_sets (P Q : Z -> bool) lo z hi r m k :
  1 <= r <= count P z hi -> 1 <= k <= count Q lo z ->
  (forall p q, q < z <= p -> p ∈ P -> q ∈ Q -> p - q ∉ S /\ p - z + m ∈ S /\ q - z + m ∈ S) ->
  has_block r m k.
Proof.
  intros rows columns apart.
  destruct (count_example P z hi) as (p0 & ? & ?), (count_example Q lo z) as (q0 & ? & ?); try lia.
  assert (forall p q, q < z <= p -> p ∈ P -> q ∈ Q -> p - q < c) as near.
  { intros. now apply gap_small, apart. }
  exists (fun x => (0 <=? x) && P (x + z)), (fun y => (0 <=? y) && Q (z - 1 - y)). split; [split|split].
  - intros x ?. specialize (apart (x + z) q0). specialize (near (x + z) q0).
    replace (x + z - z + m) with (m + x) in apart by lia. lia.
  - intros y ?. specialize (apart p0 (z - 1 - y)). specialize (near p0 (z - 1 - y)).
    replace (z - 1 - y - z + m) with (m - 1 - y) in apart by lia. lia.
  - intros x y ? ?. replace (x + y + 1) with (x + z - (z - 1 - y)) by lia. apply apart; lia.
  - etransitivity; [apply rows|]. apply (count_injection (fun p => p - z)); [lia|].
    intros p. specialize (near p q0). rewrite Z.sub_add. lia.
  - etransitivity; [apply columns|]. apply (count_injection (fun q => z - 1 - q)); [lia|].
    intros q. specialize (near p0 q). replace (z - 1 - (z - 1 - q)) with q by lia. lia.
Qed.

(** The holes of an ideal from m up are rows, and its members below m are columns. *)
Lemma beta_of_ideal I r m top :
  ideal S I -> 1 <= r <= holes S I m top -> below S m - holes S I 0 m <= beta r m.
Proof.
  intros closed ?. pose proof (beta_natural r m). pose proof (count_partition S I 0 m).
  set (k := below S m - holes S I 0 m). destruct (Z_le_gt_dec k 0); [lia|]. apply beta_spec; [lia|].
  apply (block_of_sets (fun x => S x && negb (I x)) (fun x => S x && I x) 0 m top); [auto| |].
  - unfold k, below, holes in *. lia.
  - intros p q ? ? ?. rewrite !Z.sub_add. pose proof (hole_less_member S I p q closed). lia.
Qed.

(** Conversely, the rows of a block are holes of the ideal that its columns generate. *)
Lemma ideal_of_block m A B : block m A B ->
  exists I, ideal S I /\ (forall x, x ∈ A -> m + x ∉ I) /\ (forall y, y ∈ B -> m - 1 - y ∈ I).
Proof.
  intros [rows columns agrees]. exists (above S (map (fun y => m - 1 - y) (members B 0 c))).
  split; [apply ideal_above|split].
  - intros x ?. apply not_true_is_false.
    intros (u & (y & <- & []%in_members)%in_map_iff & divides)%existsb_exists.
    replace (m + x - (m - 1 - y)) with (x + y + 1) in divides by lia. now rewrite agrees in divides.
  - intros y member. apply existsb_exists. exists (m - 1 - y). rewrite Z.sub_diag.
    split; [|apply element_zero]. apply (in_map (fun y => m - 1 - y)), in_members. pose proof (columns y). tauto.
Qed.

(** So some ideal attains β. If that is 0, the empty one does. *)
Lemma ideal_of_beta r m : 0 <= m ->
  exists I top, ideal S I /\ r <= holes S I m top /\ holes S I 0 m <= below S m - beta r m.
Proof.
  intros. pose proof (conductor_natural S). destruct (Z_le_gt_dec (beta r m) 0).
  - exists (fun _ => false), (m + c + Z.max r 0). split; [discriminate|split].
    + transitivity (count (fun _ => true) (m + c) (m + c + r)); [rewrite count_all; auto; lia|].
      apply count_subset. intros x ? _. rewrite element_large; lia.
    + enough (holes S (fun _ => false) 0 m <= below S m) by lia. apply count_subset. lia.
  - destruct (proj1 (beta_spec r m (beta r m) ltac:(lia))) as (A & B & is_block & ? & ?); [lia|].
    destruct (ideal_of_block m A B is_block) as (I & ? & row_is_hole & column_is_member).
    destruct is_block as [rows columns _]. exists I, (m + c). split; [auto|split].
    + etransitivity; [eassumption|]. apply (count_injection (fun x => m + x)); [lia|].
      intros x. specialize (rows x). specialize (row_is_hole x). lia.
    + pose proof (count_partition S I 0 m). unfold below, holes.
      enough (count B 0 c <= count (fun x => S x && I x) 0 m) by lia.
      apply (count_injection (fun y => m - 1 - y)); [lia|]. intros y.
      specialize (columns y). specialize (column_is_member y). pose proof (element_natural S (m - 1 - y)). lia.
Qed.

End Blocks.
