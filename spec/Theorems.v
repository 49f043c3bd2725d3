(** Every result, in the words of Definitions.v. `make` fails if one of them rests on an assumption. *)
Require Import FengRao.Definitions FengRao.Example.

(** * The definitions define something *)

(** δ^r(m) has exactly one value. *)
Theorem distance_exists S r m : numerical_semigroup S -> 1 <= r -> 0 <= m -> exists! d, distance S r m d.
Proof. bundled. exists (delta T r m). split; eauto using blocks, distance_unique. Qed.

(** So has E(S, r): δ^r(m) - (m + 1 - 2g) is the same for every m from 2c - 1 on. *)
Theorem number_exists S r : numerical_semigroup S -> 1 <= r -> exists! e, number S r e.
Proof. bundled. exists (E T r). split; auto using is_number, number_unique, eq_sym. Qed.

(** In ⟨3, 5⟩, g = 4, c = 8, δ²(5) = 3, δ²(15) = 11 and E(S, 2) = 3. Their neighbours are false. *)
Theorem small_example : exists S, generated_by [3; 5] S /\ conductor S 8 /\
  (genus S 4 /\ distance S 2 5 3 /\ distance S 2 15 11 /\ number S 2 3) /\
  ~ distance S 2 5 2 /\ ~ distance S 2 5 4 /\ ~ number S 2 4.
Proof. exact (ex_intro _ _ (conj three_five_is_generated (conj three_five_conductor (conj three_five_values three_five_neighbours)))). Qed.
