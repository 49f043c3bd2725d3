(** Sums over a range of integers. A range [lo], [hi] holds lo and not hi. *)
Require Export ZArith List Bool Lia ZifyBool.
Export ListNotations.
Open Scope Z_scope.

Fixpoint sum_from (f : Z -> Z) (lo : Z) (n : nat) : Z :=
  match n with O => 0 | S n => sum_from f lo n + f (lo + Z.of_nat n) end.

Definition sum (f : Z -> Z) (lo hi : Z) : Z := sum_from f lo (Z.to_nat (hi - lo)).

(** Induction on the upper end of a range. *)
Lemma range_induction (lo : Z) (P : Z -> Prop) :
  (forall hi, hi <= lo -> P hi) -> (forall hi, lo <= hi -> P hi -> P (hi + 1)) -> forall hi, P hi.
Proof.
  intros empty step hi. destruct (Z_le_gt_dec hi lo); [auto|].
  replace hi with (lo + Z.of_nat (Z.to_nat (hi - lo))) by lia.
  induction (Z.to_nat (hi - lo)) as [|n IH]; [apply empty; lia|].
  replace (lo + Z.of_nat (S n)) with (lo + Z.of_nat n + 1) by lia. apply step; [lia|exact IH].
Qed.

(** An empty sum is 0. *)
Lemma sum_empty f lo hi : hi <= lo -> sum f lo hi = 0.
Proof. intros. unfold sum. now replace (Z.to_nat (hi - lo)) with O by lia. Qed.

(** The last term comes off. *)
Lemma sum_last f lo hi : lo <= hi -> sum f lo (hi + 1) = sum f lo hi + f hi.
Proof.
  intros. unfold sum. replace (Z.to_nat (hi + 1 - lo)) with (S (Z.to_nat (hi - lo))) by lia.
  cbn [sum_from]. do 2 f_equal. lia.
Qed.

(** A sum of one term. *)
Lemma sum_one f x : sum f x (x + 1) = f x.
Proof. rewrite sum_last, sum_empty; lia. Qed.

(** Greater terms have a greater sum. *)
Lemma sum_le f h lo hi : (forall x, lo <= x < hi -> f x <= h x) -> sum f lo hi <= sum h lo hi.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo); intros terms; [rewrite !sum_empty; lia|].
  rewrite !sum_last by lia. apply Z.add_le_mono; [apply IH; intros|]; apply terms; lia.
Qed.

(** Equal terms have an equal sum. *)
Lemma sum_ext f h lo hi : (forall x, lo <= x < hi -> f x = h x) -> sum f lo hi = sum h lo hi.
Proof. intros terms. apply Z.le_antisymm; apply sum_le; intros x range; rewrite terms; lia. Qed.

(** A range splits at any point within it. *)
Lemma sum_split f lo mid hi : lo <= mid <= hi -> sum f lo hi = sum f lo mid + sum f mid hi.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction mid); intros.
  - replace hi with mid by lia. rewrite (sum_empty f mid); lia.
  - rewrite !sum_last, IH; lia.
Qed.

(** Sums add term by term. *)
Lemma sum_add f h lo hi : sum (fun x => f x + h x) lo hi = sum f lo hi + sum h lo hi.
Proof. induction hi using (range_induction lo); [rewrite !sum_empty|rewrite !sum_last]; lia. Qed.

(** A constant is summed once for each integer of the range. *)
Lemma sum_const a lo hi : sum (fun _ => a) lo hi = a * Z.max 0 (hi - lo).
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo).
  - rewrite sum_empty, Z.max_l; lia.
  - rewrite sum_last, IH, !Z.max_r; lia.
Qed.

(** The variable may be moved. *)
Lemma sum_shift f t lo hi : sum (fun x => f (x + t)) lo hi = sum f (lo + t) (hi + t).
Proof.
  induction hi as [hi|hi] using (range_induction lo); [rewrite !sum_empty; lia|].
  replace (hi + 1 + t) with (hi + t + 1) by lia. rewrite !sum_last; lia.
Qed.

(** Two sums may be exchanged. *)
Lemma sum_swap (f : Z -> Z -> Z) lo hi lo' hi' :
  sum (fun x => sum (f x) lo' hi') lo hi = sum (fun y => sum (fun x => f x y) lo hi) lo' hi'.
Proof.
  induction hi as [hi|hi ? IH] using (range_induction lo).
  - rewrite sum_empty, (sum_ext _ (fun _ => 0)), sum_const; auto using sum_empty.
  - rewrite sum_last, IH, <- sum_add by lia. apply sum_ext. intros. now rewrite sum_last.
Qed.

(** Terms may be compared across a move by t. *)
Lemma sum_le_moved t f h lo hi lo' hi' :
  lo' = lo + t -> hi' = hi + t -> (forall x, lo <= x < hi -> f x <= h (x + t)) -> sum f lo hi <= sum h lo' hi'.
Proof. intros -> -> ?. rewrite <- sum_shift. now apply sum_le. Qed.

(** Natural terms have a natural sum. *)
Lemma sum_natural f lo hi : (forall x, 0 <= f x) -> 0 <= sum f lo hi.
Proof. intros. rewrite <- (sum_le (fun _ => 0)), sum_const; auto. lia. Qed.
