(** A count is the sum of its counts in the classes modulo d. *)
Require Export FengRao.Structure.Recursions.
Require Import FengRao.Forms.Residues.

Lemma ceiling_le x d t : 0 < d -> ceiling x d <= t <-> x <= d * t.
Proof. intros. unfold ceiling. pose proof (Z.div_mod (x + d - 1) d). pose proof (Z.mod_pos_bound (x + d - 1) d). nia. Qed.

Lemma ceiling_monotone x y d : 0 < d -> x <= y -> ceiling x d <= ceiling y d.
Proof. intros. apply Z.div_le_mono; lia. Qed.

(** Ranges that hold the same passing integers count alike. *)
Lemma count_same P lo hi lo' hi' :
  (forall x, P x = true -> lo <= x < hi <-> lo' <= x < hi') -> count P lo hi = count P lo' hi'.
Proof. intros same. apply Z.le_antisymm; apply count_subset; intros x; specialize (same x); tauto. Qed.

Section Classes.
(** Class j is the integers dt + offset(j), for s <= j < s + d. Each integer is in just one. *)
Variables (d s : Z) (offset : Z -> Z).
Hypothesis d_positive : 0 < d.
Hypothesis covering : forall x, exists j t, s <= j < s + d /\ x = d * t + offset j.
Hypothesis disjoint :
  forall j j' t t', s <= j < s + d -> s <= j' < s + d -> d * t + offset j = d * t' + offset j' -> j = j'.

Theorem count_classes P lo hi : count P lo hi =
  sum (fun j => count (fun t => P (d * t + offset j)) (ceiling (lo - offset j) d) (ceiling (hi - offset j) d)) s (s + d).
Proof.
  pose proof (fun x t => ceiling_le x d t d_positive) as least.
  induction hi as [hi|hi ? IH] using (range_induction lo).
  - rewrite count_empty, (sum_ext _ (fun _ => 0)), sum_const; auto.
    intros. apply count_empty, ceiling_monotone; lia.
  - set (step j := count (fun t => P (d * t + offset j)) (ceiling (hi - offset j) d) (ceiling (hi + 1 - offset j) d)).
    rewrite count_last, IH by lia. replace (Z.b2z (P hi)) with (sum step s (s + d)).
    { rewrite <- sum_add. apply sum_ext. intros. symmetry. apply count_split. split; apply ceiling_monotone; lia. }
    assert (forall j t, ceiling (hi - offset j) d <= t < ceiling (hi + 1 - offset j) d <-> hi = d * t + offset j) as just_hi.
    { intros. rewrite Z.lt_nge, !least. lia. }
    destruct (covering hi) as (j & t & ? & in_class). rewrite (sum_single _ j); [|auto|]; unfold step.
    + rewrite (count_same _ _ _ t (t + 1)); [unfold count; now rewrite sum_one, <- in_class|].
      intros t' _. rewrite just_hi. clear - in_class d_positive. nia.
    + intros j' ? other. apply count_none. intros t' ?%just_hi. destruct other. apply (disjoint j' j t' t); lia.
Qed.

End Classes.
