(** What the operations on fronts do to the pairs (r, k) that a front allows. *)
Require Export FengRao.Structure.Recursions.

(** The front has an entry r, and that is k or more. *)
Fixpoint allows (f : list Z) (r k : Z) : Prop :=
  match f with [] => False | x :: f' => r = 0 /\ k <= x \/ allows f' (r - 1) k end.

Lemma allows_nth f : forall r k, allows f r k <-> 0 <= r < Z.of_nat (length f) /\ k <= nth (Z.to_nat r) f 0.
Proof.
  induction f as [|x f IH]; intros r k; cbn [allows length]; [lia|]. rewrite IH.
  destruct (Z.to_nat r) as [|i] eqn:?; cbn [nth]; [lia|]. replace (Z.to_nat (r - 1)) with i; lia.
Qed.

Lemma allows_fewer f r k k' : k' <= k -> allows f r k -> allows f r k'.
Proof. rewrite !allows_nth. lia. Qed.

Lemma allows_zeros (l : list Z) : forall r k, allows (map (fun _ => 0) l) r k <-> 0 <= r < Z.of_nat (length l) /\ k <= 0.
Proof. induction l as [|x l IH]; intros; cbn [allows map length]; rewrite ?IH; lia. Qed.

Lemma allows_raised x f k : forall r, allows (map (Z.add x) f) r k <-> allows f r (k - x).
Proof. induction f as [|y f IH]; intros; cbn [allows map]; rewrite ?IH; intuition lia. Qed.

Lemma allows_better f k : forall h r, allows (better f h) r k <-> allows f r k \/ allows h r k.
Proof. induction f as [|x f IH]; intros [|y h] r; cbn [allows better]; rewrite ?IH, ?Z.max_le_iff; tauto. Qed.

Lemma allows_best (part : Z -> list Z) f l r k :
  allows (fold_right better f (map part l)) r k <-> allows f r k \/ exists a, In a l /\ allows (part a) r k.
Proof.
  induction l as [|a l IH]; cbn [fold_right map In]; [firstorder|]. rewrite allows_better, IH.
  clear IH. split; [intros [|[|(? & ? & ?)]]|intros [|(? & [->|] & ?)]]; eauto 6.
Qed.

(** A convolution shares the rows and the columns between its two fronts. *)
Lemma allows_convolution f h k : forall r,
  allows (convolution f h) r k <-> exists r' k', allows f (r - r') (k - k') /\ allows h r' k'.
Proof.
  induction f as [|x f IH]; intros r; [cbn; firstorder|].
  assert (allows (convolution (x :: f) h) r k <-> allows h r (k - x) \/ allows (convolution f h) (r - 1) k) as ->.
  { destruct h as [|y h]; [destruct f; cbn; tauto|]. cbn [convolution allows].
    rewrite allows_better, allows_raised, Z.le_sub_le_add_l. tauto. }
  rewrite IH. clear IH. cbn [allows]. split.
  - intros [|(r' & k' & ? & ?)]; [exists r, (k - x); split; [left; lia|auto]|].
    exists r', k'. replace (r - r' - 1) with (r - 1 - r') by lia. auto.
  - intros (r' & k' & [(? & ?)|] & ?).
    + left. replace r with r' by lia. apply (allows_fewer _ _ k'); [lia|auto].
    + right. exists r', k'. now replace (r - 1 - r') with (r - r' - 1) by lia.
Qed.

Lemma range_empty lo hi : hi <= lo -> range lo hi = [].
Proof. intros. unfold range, members. now replace (Z.to_nat (hi - lo)) with O by lia. Qed.

Lemma range_last lo hi : lo <= hi -> range lo (hi + 1) = range lo hi ++ [hi].
Proof.
  intros. unfold range, members. replace (Z.to_nat (hi + 1 - lo)) with (S (Z.to_nat (hi - lo))) by lia.
  rewrite seq_S, map_app, filter_app. cbn. do 2 f_equal. lia.
Qed.

(** So d - 1 convolutions share them between d fronts. *)
Lemma allows_convolutions (part : Z -> list Z) d : forall r k,
  allows (fold_left convolution (map part (range 0 d)) [0]) r k <->
  exists rows columns, sum rows 0 d = r /\ k <= sum columns 0 d /\
    forall j, 0 <= j < d -> allows (part j) (rows j) (columns j).
Proof.
  induction d as [d|d ? IH] using (range_induction 0); intros r k.
  - rewrite range_empty by auto. cbn [map fold_left allows].
    split; [exists (fun _ => 0), (fun _ => 0)|intros (? & ? & ? & ? & _)]; rewrite !sum_empty in * by auto; intuition lia.
  - rewrite range_last, map_app, fold_left_app by auto. cbn [map fold_left]. rewrite allows_convolution. split.
    + intros (r' & k' & (rows & columns & ? & ? & parts)%IH & ?).
      set (extended (f : Z -> Z) last j := if j =? d then last else f j).
      assert (forall f last, sum (extended f last) 0 (d + 1) = sum f 0 d + last) as summed.
      { intros. unfold extended. rewrite sum_last, Z.eqb_refl by auto. f_equal.
        apply sum_ext. intros j ?. now replace (j =? d) with false by lia. }
      exists (extended rows r'), (extended columns k'). rewrite !summed. split; [lia|split; [lia|]].
      intros j ?. unfold extended. destruct (Z.eqb_spec j d) as [->|]; [auto|apply parts; lia].
    + intros (rows & columns & ? & ? & parts). rewrite !sum_last in * by auto.
      exists (rows d), (columns d). split; [|apply parts; lia]. apply IH. exists rows, columns.
      split; [lia|split; [lia|]]. intros. apply parts. lia.
Qed.
