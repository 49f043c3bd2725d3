(** The splitting step: a block lies in a window, and there its classes modulo d are independent. *)
Require Export FengRao.Structure.Classes.

(** Finitely many choices need no axiom. *)
Lemma finite_choice {A} (default : A) (P : Z -> A -> Prop) lo hi :
  (forall j, lo <= j < hi -> exists a, P j a) -> exists f, forall j, lo <= j < hi -> P j (f j).
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo); intros each; [exists (fun _ => default); lia|].
  destruct IH as (f & chosen); [intros; apply each; lia|]. destruct (each hi) as (a & ?); [lia|].
  exists (fun j => if j =? hi then a else f j). intros j ?.
  destruct (Z.eqb_spec j hi) as [->|]; [auto|apply chosen; lia].
Qed.

(** A block within narrower ranges is one within wider ones. *)
Lemma block_wider S lo lo' m hi hi' r k :
  lo <= lo' -> hi' <= hi -> block_within S lo' m hi' r k -> block_within S lo m hi r k.
Proof.
  intros ? ? (A & B & rows & columns & agree & <- & ?). exists A, B.
  split; [intros x ?%rows; lia|]. split; [intros y ?%columns; lia|]. split; [auto|].
  rewrite (count_same B lo m lo' m) by (intros y ?%columns; lia).
  split; [apply count_same; intros x ?%rows; lia|auto].
Qed.

Section Splitting.
Variables (S : Z -> bool) (c d : Z).
Hypothesis large : forall x, c <= x -> x ∈ S.
Hypothesis d_positive : 0 < d.
Hypothesis divides : forall x, x ∈ S -> x < c -> (d | x).
Notation T := (quotient S d).

(** The window starts at the least column. *)
Lemma block_in_window lo m hi r k : 1 <= k -> block_within S lo m hi r k ->
  exists a, lo <= a < m /\ block_within S a m (Z.min hi (a + c)) r k.
Proof.
  intros ? (A & B & rows & columns & agree & <- & ?). destruct (count_example B lo m) as (y & ? & ?); [lia|].
  destruct (first_spec B lo y) as (? & is_column & before); [lia|auto|]. set (a := first B lo y) in *.
  assert (forall x, x ∈ A -> m <= x < Z.min hi (a + c) /\ x ∈ S) as rows'.
  { intros x. specialize (rows x). specialize (agree x a). specialize (large (x - a)). lia. }
  assert (forall y, y ∈ B -> a <= y < m /\ y ∈ S) as columns'.
  { intros z. specialize (columns z). specialize (before z). lia. }
  exists a. split; [lia|]. exists A, B. do 3 (split; [auto|]).
  rewrite (count_same B a m lo m) by (intros z ?%columns'; lia).
  split; [apply count_same; intros x ?%rows'; lia|auto].
Qed.

(** Each integer is dt - j in just one way. *)
Let class_of x := (- x) mod d.
Let index_of x := - (- x / d).

Lemma class_and_index x : 0 <= class_of x < d /\ x = d * index_of x - class_of x.
Proof. pose proof (Z.mod_pos_bound (- x) d). pose proof (Z.div_mod (- x) d). unfold class_of, index_of. lia. Qed.

Lemma class_unique j j' t t' : 0 <= j < d -> 0 <= j' < d -> d * t - j = d * t' - j' -> t = t' /\ j = j'.
Proof. intros. destruct (Z.div_mod_unique d (- t) (- t') j j'); lia. Qed.

(** [place] takes the elements of a class in a range to the elements of T in a range. *)
Lemma placed j t lo hi : 0 <= j < d ->
  lo <= d * t - j < hi /\ d * t - j ∈ S <-> place c d j lo <= t < place c d j hi /\ t ∈ T.
Proof.
  intros. unfold place, quotient. rewrite (Z.lt_nge t), !ceiling_le by auto.
  destruct (Z.eqb_spec j 0) as [->|]; [rewrite Z.sub_0_r; lia|].
  pose proof (large (d * t)). pose proof (large (d * t - j)).
  enough (d * t - j ∈ S -> c <= d * t - j) by lia. intros element. apply Z.nlt_ge. intros small.
  destruct (divides _ element small) as (q & ?). destruct (class_unique j 0 t q); lia.
Qed.

Lemma count_placed P lo hi : (forall x, x ∈ P -> lo <= x < hi /\ x ∈ S) ->
  count P lo hi = sum (fun j => count (fun t => P (d * t - j)) (place c d j lo) (place c d j hi)) 0 d.
Proof.
  intros within. rewrite (count_classes d 0 Z.opp d_positive).
  - apply sum_ext. intros j ?. apply count_same. intros t inside%within.
    pose proof (proj1 (placed j t lo hi ltac:(lia)) inside). rewrite (Z.lt_nge t), !ceiling_le by auto. lia.
  - intros x. exists (class_of x), (index_of x). apply class_and_index.
  - intros j j' t t' ? ? ?. now apply (class_unique j j' t t').
Qed.

(** The classes have blocks on T, with r rows and k or more columns between them. *)
Definition shared (lo m hi r k : Z) : Prop :=
  exists rows columns : Z -> Z, sum rows 0 d = r /\ k <= sum columns 0 d /\ forall j, 0 <= j < d ->
    block_within T (place c d j lo) (place c d j m) (place c d j hi) (rows j) (columns j).

Lemma block_parts lo m hi r k : block_within S lo m hi r k -> shared lo m hi r k.
Proof.
  intros (A & B & rows & columns & agree & counted & enough). rewrite count_placed in counted, enough by auto.
  eexists _, _. split; [exact counted|]. split; [exact enough|]. intros j ?.
  exists (fun t => A (d * t - j)), (fun t => B (d * t - j)).
  split; [intros; apply placed; auto|]. split; [intros; apply placed; auto|]. split; [|lia].
  intros t u ? ?. unfold quotient. replace (d * (t - u)) with (d * t - j - (d * u - j)) by ring. auto.
Qed.

(** One set in each class makes a set. *)
Lemma joined (part : Z -> Z -> bool) lo hi :
  (forall j, 0 <= j < d -> forall t, t ∈ part j -> place c d j lo <= t < place c d j hi /\ t ∈ T) ->
  let whole x := part (class_of x) (index_of x) in
  (forall x, x ∈ whole -> lo <= x < hi /\ x ∈ S) /\
  count whole lo hi = sum (fun j => count (part j) (place c d j lo) (place c d j hi)) 0 d.
Proof.
  intros parts whole. assert (forall x, x ∈ whole -> lo <= x < hi /\ x ∈ S) as within.
  { intros x ?. destruct (class_and_index x) as (? & ->). apply placed; auto. }
  split; [auto|]. rewrite count_placed by auto. apply sum_ext. intros j ?. apply count_ext. intros t _.
  destruct (class_and_index (d * t - j)) as (? & same). apply class_unique in same as (? & ?); auto.
  unfold whole. congruence.
Qed.

(** In a window, a row and a column of different classes agree. *)
Lemma block_of_parts lo m hi r k : hi <= lo + c -> shared lo m hi r k -> block_within S lo m hi r k.
Proof.
  intros narrow (rs & ks & <- & enough & parts).
  apply (finite_choice S) in parts as (A & parts). apply (finite_choice S) in parts as (B & parts).
  destruct (joined A m hi) as (rows & counted_rows); [apply parts|].
  destruct (joined B lo m) as (columns & counted_columns); [apply parts|].
  eexists _, _. split; [exact rows|]. split; [exact columns|]. split; [|split].
  - intros x y row column. apply not_true_is_false. intros element.
    destruct (divides _ element) as (q & ?); [apply rows in row; apply columns in column; lia|].
    destruct (class_and_index x) as (range_x & is_x), (class_and_index y) as (range_y & is_y).
    destruct (class_unique (class_of x) (class_of y) (index_of x) (index_of y + q)) as (moved & same); [auto|auto|lia|].
    destruct (parts _ range_y) as (_ & _ & agree & _). rewrite same in row. specialize (agree _ _ row column).
    unfold quotient in agree. replace (d * (index_of x - index_of y)) with (x - y) in agree by lia. congruence.
  - rewrite counted_rows. apply sum_ext, parts.
  - rewrite counted_columns, enough. apply sum_le, parts.
Qed.

Lemma block_of_window a lo m hi r k : lo <= a -> shared a m (Z.min hi (a + c)) r k -> block_within S lo m hi r k.
Proof. intros ? found%block_of_parts; [|lia]. revert found. apply block_wider; lia. Qed.

Theorem splitting lo m hi r k : 1 <= k ->
  block_within S lo m hi r k <-> exists a, lo <= a < m /\ shared a m (Z.min hi (a + c)) r k.
Proof.
  intros. split.
  - intros (a & ? & ?%block_parts)%block_in_window; eauto.
  - intros (a & (? & _) & ?). now apply (block_of_window a).
Qed.

End Splitting.
