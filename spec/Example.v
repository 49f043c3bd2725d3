(** The example of the README, S = ⟨3, 5⟩. It shows that the definitions can be met, and can fail. *)
Require Export FengRao.Basics.Generators FengRao.Lemmas.Transfer.

Definition three_five (x : Z) : bool := (x =? 0) || (x =? 3) || (x =? 5) || (x =? 6) || (8 <=? x).

(** That set is closed under addition, and each positive member is 3 or 5 more than another. *)
Lemma three_five_is_generated : generated_by [3; 5] three_five.
Proof.
  split; [repeat split; [..|exists 8]; unfold three_five; lia|].
  apply sums_by_recurrence; unfold three_five; cbn [In existsb]; lia.
Qed.

(** Its last gap is 7. *)
Lemma three_five_conductor : conductor three_five 8.
Proof. unfold conductor, three_five. split; [reflexivity|lia]. Qed.

Definition example : semigroup := Build_semigroup _ (proj1 three_five_is_generated) 8 three_five_conductor.

(** Coq tries every block. *)
Lemma three_five_values :
  genus three_five 4 /\ distance three_five 2 5 3 /\ distance three_five 2 15 11 /\ number three_five 2 3.
Proof.
  split; [exact (is_genus example)|].
  split; [|split]; [apply (distance_is example)..|apply (number_is example)]; now vm_compute.
Qed.

(** The values are unique, so their neighbours are false. *)
Lemma three_five_neighbours : ~ distance three_five 2 5 2 /\ ~ distance three_five 2 5 4 /\ ~ number three_five 2 4.
Proof.
  destruct three_five_values as (_ & known & _ & known_number%(number_unique example)); [|lia].
  split; [|split]; [intros ?%(distance_unique _ _ _ _ _ known); lia..|].
  intros other%(number_unique example); [|lia]. rewrite <- known_number in other. discriminate other.
Qed.
