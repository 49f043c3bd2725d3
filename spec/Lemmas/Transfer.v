(** From the functions [delta] and [E] of a bundled semigroup back to the words of the definitions. *)
Require Export FengRao.Lemmas.Number.

(** [delta] and [E] are values of the relations, and the only ones. *)
Lemma distance_is (S : semigroup) r m d : 1 <= r -> 0 <= m -> delta S r m = d -> distance S r m d.
Proof. intros ? ? <-. now apply blocks. Qed.

Lemma number_is (S : semigroup) r e : 1 <= r -> E S r = e -> number S r e.
Proof. intros ? <-. now apply is_number. Qed.

Lemma distance_is_delta (S : semigroup) r m d : 1 <= r -> 0 <= m -> distance S r m d -> d = delta S r m.
Proof. eauto using distance_unique, blocks. Qed.

(** Bundles the semigroup of a statement, and puts those functions for all that the statement names. *)
Ltac bundled :=
  intros;
  match goal with
  | H : numerical_semigroup ?S |- _ => destruct (bundle S H) as (T & <-)
  | H : generated_by _ ?S |- _ => destruct (bundle S (proj1 H)) as (T & <-)
  end;
  repeat match goal with
  | H : conductor _ _ |- _ => apply conductor_unique in H as ->
  | H : genus _ _ |- _ => apply genus_unique in H as ->
  | H : distance _ _ _ _ |- _ => apply distance_is_delta in H as ->; [|lia|lia]
  | H : number _ _ _ |- _ => apply number_unique in H as ->; [|lia]
  end;
  match goal with T : semigroup |- _ => pose proof (genus_range T) end.
