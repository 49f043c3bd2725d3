(** From m₀ on the blocks no longer depend on m. That gives E(S, r), and its lemmas. *)
Require Export FengRao.Lemmas.Distance.

Section Number.
Variable S : semigroup.
Notation c := (the_conductor S).
Notation g := (the_genus S).
Notation m0 := (stable S).

Definition E (r : Z) : Z := g + r - 1 - beta S r m0.

(** From m₀ on, every x and y below c is a row and a column. *)
Lemma stable_block m A B :
  m0 <= m -> (forall x, x ∈ A -> 0 <= x < c) -> (forall y, y ∈ B -> 0 <= y < c) ->
  (forall x y, x ∈ A -> y ∈ B -> x + y + 1 ∉ S) -> 1 <= count A 0 c -> block S m A B.
Proof.
  unfold stable. intros ? rows columns agrees (x0 & ? & ?)%count_example. split; [| |auto].
  - intros x ?%rows. rewrite element_large; lia.
  - intros y member. pose proof (columns y member). pose proof (gap_small S _ (agrees x0 y ltac:(auto) member)).
    rewrite element_large; lia.
Qed.

(** So a block at any m is one there. *)
Lemma beta_greatest r m m' : 1 <= r -> m0 <= m' -> beta S r m <= beta S r m'.
Proof.
  intros. apply beta_at_most; [apply beta_natural|]. intros k ? (A & B & [rows columns ?] & ? & ?).
  apply beta_spec; [auto|]. exists A, B. split; [|auto].
  apply stable_block; [auto|apply rows|apply columns|auto|lia].
Qed.

(** E(S, r) is δ^r(m₀) - (m₀ + 1 - 2g). *)
Lemma delta_stable r : delta S r m0 = m0 + 1 - 2 * g + E r.
Proof. unfold delta, E. rewrite below_large by apply stable_large. lia. Qed.

(** Shift: from m₀ on, δ^r rises by 1 at each step. *)
Lemma shift r m : 1 <= r -> m0 <= m -> delta S r m = delta S r m0 + m - m0.
Proof.
  intros. pose proof (stable_large S). pose proof (beta_greatest r m m0). pose proof (beta_greatest r m0 m).
  unfold delta. rewrite !below_large; lia.
Qed.

(** The Goppa-like bound: below m₀ it falls no faster. *)
Lemma goppa_like r m : 1 <= r -> delta S r m0 + m - m0 <= delta S r m.
Proof.
  intros. pose proof (beta_greatest r m m0). pose proof (below_at_least S m).
  unfold delta. rewrite (below_large S m0) by apply stable_large. lia.
Qed.

(** E is the number of the definitions, and nothing else is. *)
Theorem is_number r : 1 <= r -> number S r (E r).
Proof.
  intros. exists g, c. split; [apply is_genus|split; [apply is_conductor|]]. intros m ? ?.
  replace (m + 1 - 2 * g + E r) with (delta S r m); [now apply blocks|].
  rewrite shift, delta_stable; unfold stable; lia.
Qed.

Lemma number_unique r e : 1 <= r -> number S r e -> e = E r.
Proof.
  intros ? (g' & c' & ->%genus_unique & ->%conductor_unique & at_m).
  pose proof (stable_large S). specialize (at_m m0 ltac:(lia) (Z.le_max_l _ _)).
  apply (distance_unique _ _ _ (delta S r m0)) in at_m; [|apply blocks; lia]. rewrite delta_stable in at_m. lia.
Qed.

(** Plain bounds: E(S, r) >= r - 1, and so is not negative. *)
Lemma number_at_least r : 1 <= r -> r - 1 <= E r.
Proof. intros. pose proof (beta_within_genus S r m0). unfold E. lia. Qed.

(** Duality: at m₀, rows and columns may be exchanged. *)
Lemma duality r k : 1 <= r -> 1 <= k -> k <= beta S r m0 -> r <= beta S k m0.
Proof.
  intros ? ? (A & B & [rows columns agrees] & ? & ?)%beta_spec; [|auto].
  apply beta_spec; [auto|]. exists B, A. split; [|auto].
  apply stable_block; [lia|apply columns|apply rows| |lia]. intros y x ? ?. rewrite (Z.add_comm y). auto.
Qed.

(** Ideals: one with r holes from z up and k members below z gives a block at m₀. *)
Lemma beta_at_least I lo z hi r :
  ideal S I -> 1 <= r <= count (fun x => negb (I x)) z hi -> count I lo z <= beta S r m0.
Proof.
  intros closed ?. pose proof (beta_natural S r m0). destruct (Z_le_gt_dec (count I lo z) 0); [lia|].
  apply beta_spec; [lia|]. apply (block_of_sets S (fun x => negb (I x)) I lo z hi); [auto|lia|].
  intros p q ? ? ?. assert (p - q ∉ S) as gap by (apply (hole_less_member S I); auto; lia).
  pose proof (gap_small S _ gap). split; [auto|]. split; apply element_large; unfold stable; lia.
Qed.

(** Move z up past members, and then down past holes. Nothing is lost, and it ends at a hole just
    above a member. *)
Lemma corner (I : Z -> bool) lo z hi :
  1 <= count (fun x => negb (I x)) z hi -> 1 <= count I lo z ->
  exists z', z' ∉ I /\ z' - 1 ∈ I /\
    count (fun x => negb (I x)) z hi <= count (fun x => negb (I x)) z' hi /\ count I lo z <= count I lo z'.
Proof.
  set (hole := fun x => negb (I x)). intros ? ?.
  destruct (count_nth hole z hi 1) as (h & ? & is_hole & first); [lia|]. rewrite count_last in first by lia.
  assert (count I lo z <= count I lo h) by (apply count_subset; lia).
  destruct (count_nth I lo h (count I lo h)) as (u & ? & ? & last); [lia|].
  exists (u + 1). rewrite Z.add_simpl_r. repeat split; [|auto| |lia].
  - destruct (Z.eq_dec (u + 1) h) as [->|]; [unfold hole in is_hole; lia|].
    assert (count I lo (u + 1 + 1) <= count I lo h) as more by (apply count_subset; lia).
    rewrite count_last in more; lia.
  - rewrite (count_split hole z h hi) by lia.
    assert (count hole h hi <= count hole (u + 1) hi) by (apply count_subset; lia). lia.
Qed.

(** Row 0 and column 0: if β(r) > 0, an ideal with the hole 0 and the member -1 attains it. *)
Theorem best_ideal r : 1 <= r -> 1 <= beta S r m0 ->
  exists I, ideal S I /\ 0 ∉ I /\ -1 ∈ I /\
    r <= count (fun x => negb (I x)) 0 c /\ beta S r m0 <= count I (- c) 0.
Proof.
  intros ? ?. destruct (ideal_of_beta S r m0) as (I & top & closed & rows & columns); [unfold stable; lia|].
  assert (holes S I m0 top <= count (fun x => negb (I x)) m0 top) by (apply count_subset; lia).
  assert (count (fun x => S x && I x) 0 m0 <= count I 0 m0) by (apply count_subset; lia).
  pose proof (count_partition S I 0 m0). unfold below, holes in *.
  destruct (corner I 0 m0 top) as (z & is_hole & is_member & ? & ?); [lia|lia|].
  exists (fun x => I (x + z)). split; [|split; [auto|split; [now rewrite Z.add_comm|split]]].
  - intros x s ? ?. replace (x + s + z) with (x + z + s) by lia. auto.
  - transitivity (count (fun x => negb (I x)) z top); [lia|]. apply (count_injection (fun x => x - z)); [lia|].
    intros x. rewrite Z.sub_add. pose proof (hole_less_member S I x (z - 1) closed).
    pose proof (gap_small S (x - (z - 1))). lia.
  - transitivity (count I 0 z); [lia|]. apply (count_injection (fun x => x - z)); [lia|].
    intros x. rewrite Z.sub_add. pose proof (hole_less_member S I z x closed). pose proof (gap_small S (z - x)). lia.
Qed.

End Number.
