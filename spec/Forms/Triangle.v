(** P(t) = t + (t - b) + (t - 2b) + …, as far as the terms are positive. It is also the sum of ⌈x/b⌉ to t. *)
Require Export FengRao.Forms.Sequence.

Section Triangle.
Variable b : Z.

Definition P (t : Z) : Z := sum (fun x => ceiling x b) 1 (t + 1).

Lemma P_zero t : t <= 0 -> P t = 0.
Proof. intros. apply sum_empty. lia. Qed.

Hypothesis b_positive : 0 < b.

(** P(t) - P(t - 1) = ⌈t/b⌉, even a little below 1. *)
Lemma P_step t : - b < t -> P t = P (t - 1) + ceiling t b.
Proof.
  intros. destruct (Z_le_gt_dec t 0); [rewrite !P_zero, (ceiling_unique t b 0); lia|].
  unfold P. rewrite sum_last, Z.sub_add; lia.
Qed.

Lemma P_monotone t t' : t <= t' -> P t <= P t'.
Proof.
  induction t' as [t'|t' ? IH] using (range_induction t); intros; [replace t' with t; lia|].
  destruct (Z_lt_ge_dec t' 0); [rewrite !P_zero; lia|].
  rewrite (P_step (t' + 1)), Z.add_simpl_r by lia. pose proof (ceiling_le (t' + 1) b 0). lia.
Qed.

Lemma P_natural t : 0 <= P t.
Proof. pose proof (P_zero (Z.min t 0)). pose proof (P_monotone (Z.min t 0) t). lia. Qed.

(** The bottom layer of the triangle comes off. *)
Lemma P_layer t : P t = Z.max t 0 + P (t - b).
Proof.
  induction t as [t|t ? IH] using (range_induction 0); [rewrite !P_zero; lia|].
  rewrite (P_step (t + 1)), (P_step (t + 1 - b)), Z.add_simpl_r by lia. replace (t + 1 - b - 1) with (t - b) by lia.
  pose proof (ceiling_spec (t + 1) b). rewrite (ceiling_unique (t + 1 - b) b (ceiling (t + 1) b - 1)); lia.
Qed.

(** The sum in Corollary 47 is a difference of two values of P. *)
Lemma P_difference a n : 0 <= n < a + b -> sum (fun i => ceiling (a - i) b) 1 (n + 1) = P (a - 1) - P (a - 1 - n).
Proof.
  induction n as [n|n ? IH] using (range_induction 0); intros.
  - rewrite sum_empty by lia. replace (a - 1 - n) with (a - 1); lia.
  - rewrite sum_last, IH, (P_step (a - 1 - n)) by lia.
    replace (a - 1 - (n + 1)) with (a - 1 - n - 1) by lia. replace (a - (n + 1)) with (a - 1 - n); lia.
Qed.

(** And P is the paper's expression in h and k. *)
Lemma P_by_rows h k : 1 <= h -> -1 <= k <= b - 1 -> P (b * (h - 1) + k + 1) = h + b * h * (h - 1) / 2 + k * h.
Proof.
  intros ? ?. enough (b * h * (h - 1) = (P (b * (h - 1) + k + 1) - h - k * h) * 2) as -> by (rewrite Z.div_mul; lia).
  induction h as [h|h ? IH] using (range_induction 1).
  - replace h with 1 by lia. rewrite P_layer, P_zero; lia.
  - rewrite P_layer, Z.max_l by nia. replace (b * (h + 1 - 1) + k + 1 - b) with (b * (h - 1) + k + 1) by ring. lia.
Qed.

(** Every r can be written with such an h, k and j: count up j, then k, then h. *)
Lemma decomposition r : 1 <= r ->
  exists h k j, r = h + b * h * (h - 1) / 2 + k * h + j /\ -1 <= k <= b - 1 /\ 0 < j <= h.
Proof.
  induction r as [r|r ? IH] using (range_induction 1); intros.
  { exists 1, (-1), 1. rewrite Z.mul_0_r, Zdiv_0_l. lia. }
  destruct IH as (h & k & j & ? & ? & ?); [auto|].
  destruct (Z_lt_ge_dec j h); [exists h, k, (j + 1); lia|]. destruct (Z.eq_dec k (b - 1)) as [->|]; [|exists h, (k + 1), 1; lia].
  exists (h + 1), (-1), (h + 1). replace (b * (h + 1) * (h + 1 - 1)) with (b * h * (h - 1) + b * h * 2) by ring.
  rewrite Z.div_add; lia.
Qed.

End Triangle.
