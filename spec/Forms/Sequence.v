(** The elements of ⟨a, a + d, …, a + bd⟩. *)
Require Export FengRao.Forms.General.

(** ⌈x/b⌉ is the least k with x <= kb. *)
Lemma ceiling_spec x b : 0 < b -> (ceiling x b - 1) * b < x <= ceiling x b * b.
Proof. intros. unfold ceiling. pose proof (Z.div_mod (x + b - 1) b). pose proof (Z.mod_pos_bound (x + b - 1) b). lia. Qed.

Lemma ceiling_le x b k : 0 < b -> ceiling x b <= k <-> x <= k * b.
Proof. intros. pose proof (ceiling_spec x b). nia. Qed.

Lemma ceiling_unique x b k : 0 < b -> (k - 1) * b < x <= k * b -> ceiling x b = k.
Proof. intros. pose proof (ceiling_le x b k). pose proof (ceiling_le x b (k - 1)). lia. Qed.

Lemma in_sequence a d b x : In x (sequence a d b) <-> exists i, 0 <= i <= b /\ x = a + i * d.
Proof.
  unfold sequence. rewrite in_map_iff. split.
  - intros (i & <- & ?%in_members). exists i. lia.
  - intros (i & ? & ->). exists i. rewrite in_members. lia.
Qed.

(** A sum of k generators is ka + jd, with any j from 0 to kb. *)
Lemma sequence_elements a d b S : 0 < b -> generated_by (sequence a d b) S ->
  forall x, x ∈ S <-> exists k j, 0 <= j <= k * b /\ x = k * a + j * d.
Proof.
  intros ? (_ & sums) x. rewrite sums. clear sums. split.
  - induction 1 as [|n x (i & ? & ->)%in_sequence _ (k & j & ? & ->)]; [exists 0, 0|exists (k + 1), (j + i)]; lia.
  - intros (k & j & range & ->). revert j range. induction k as [k|k ? IH] using (range_induction 0); intros.
    + replace k with 0 by nia. replace j with 0 by nia. constructor.
    + replace ((k + 1) * a + j * d) with (a + Z.min j b * d + (k * a + (j - Z.min j b) * d)) by ring.
      constructor; [apply in_sequence; exists (Z.min j b); lia|apply IH; nia].
Qed.
