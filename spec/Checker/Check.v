(** The checker, and its theorem. *)
Require Import FMapPositive.
Require Export FengRao.Checker.Steps.

Definition in_range (about : quantity) : bool :=
  match about with Number r => 1 <=? r | Distance r m => (1 <=? r) && (0 <=? m) end.

Section Check.
Variable t : table.

Definition step_in_range '(Step about _ _) : bool :=
  in_range about && match about with Number _ => true | Distance _ m => m <? m0_of t end.

(** The number of the first step that is not, or 0. *)
Fixpoint first_out_of_range (steps : list step) (place : Z) : Z :=
  match steps with
  | [] => 0
  | s :: steps => if step_in_range s then first_out_of_range steps (place + 1) else place
  end.

Definition bounds_of (claims : list claim) (about : quantity) : bounds :=
  let (lower, upper) := match about with
                        | Number r => number_bounds t claims r
                        | Distance r m => distance_bounds t claims r m end in
  Bounds about lower upper.

Definition look_up (known : PositiveMap.t (list claim)) (L : Z) : option (list claim) :=
  if 0 <? L then PositiveMap.find (Z.to_pos L) known else None.

(** [known] has the claims so far by their step, and [claims] has them in one list. *)
Fixpoint run (asked : list quantity) (steps : list step) (place : Z) known (claims : list claim) : verdict :=
  match steps with
  | [] => Accepted (image (bounds_of claims) asked)
  | (Step _ _ why as s) :: steps =>
      let '(Claim r m _ v) := claim_of t s in
      if negb (step_in_range s) then Refused OutOfRange place 0
      else match proof_fault t (look_up known) r m v why with
           | Some (why, word) => Refused why place word
           | None => let new := with_dual t (claim_of t s) in
                     run asked steps (place + 1) (PositiveMap.add (Z.to_pos place) new known) (new ++ claims)
           end
  end.

Variable S : semigroup.
Hypothesis same : represents t S.

(** Bounds from true claims hold by the definitions. *)
Lemma bounds_of_sound claims about :
  Forall (true_claim S) claims -> in_range about = true -> bounds_hold S (bounds_of claims about).
Proof.
  intros all_true. unfold bounds_of. destruct about as [r|r m]; cbn [in_range]; intros range.
  - pose proof (number_bounds_sound t S same claims r all_true ltac:(lia)). destruct (number_bounds t claims r).
    exists (E S r). split; [auto|apply is_number; lia].
  - pose proof (distance_bounds_sound t S same claims r m all_true ltac:(lia) ltac:(lia)).
    destruct (distance_bounds t claims r m). exists (delta S r m). split; [auto|apply blocks; lia].
Qed.

(** By induction on the steps, every claim that is noted is true. *)
Lemma run_sound asked found steps : forallb in_range asked = true -> forall place known claims,
  (forall L noted, PositiveMap.find L known = Some noted -> Forall (true_claim S) noted) ->
  Forall (true_claim S) claims -> run asked steps place known claims = Accepted found -> Forall (bounds_hold S) found.
Proof.
  rewrite forallb_forall. intros range. induction steps as [|[about bound why] steps IH];
    intros place known claims known_true all_true; cbn [run].
  { intros [= <-]. rewrite image_map, Forall_map, Forall_forall. auto using bounds_of_sound. }
  destruct (claim_of t _) as [r m s v] eqn:read. destruct (step_in_range _) eqn:proper; [cbn [negb]|discriminate].
  destruct (proof_fault _ _ r m v why) as [[]|] eqn:passes; [discriminate|].
  assert (Forall (true_claim S) (with_dual t (Claim r m s v))).
  { apply (with_dual_sound t S same).
    assert (1 <= r /\ 0 <= m /\ s = match why with Witness _ => AtMost | Tree _ => AtLeast end) as (? & ? & ->).
    { pose proof (Z.le_max_r _ _ : 0 <= m0_of t). unfold step_in_range, in_range in proper.
      destruct about; injection read as <- <- <- _; repeat split; lia. }
    apply (proof_sound t (look_up known) S same); auto.
    intros L noted. unfold look_up. destruct (0 <? L); [apply known_true|discriminate]. }
  apply IH; [|now apply Forall_app]. intros L noted. destruct (Pos.eq_dec L (Z.to_pos place)) as [->|].
  - rewrite PositiveMap.gss. congruence.
  - rewrite PositiveMap.gso; eauto.
Qed.

End Check.

Definition check (file : certificate) : verdict :=
  let t := guess 4000000 (generators file) in
  if (4000000 <? c_of t) || (2 ^ 30 <? c_of t * Zlength (generators file)) then Refused SemigroupTooLarge 0 0
  else if negb (describes (generators file) t) then Refused NoSemigroup 0 0
  else if negb (forallb in_range (asked file)) then Refused OutOfRange 0 0
  else let place := first_out_of_range t (steps file) 1 in
       if 0 <? place then Refused OutOfRange place 0
       else run t (asked file) (steps file) 1 (PositiveMap.empty _) [].

(** If a certificate is accepted, its generators generate a numerical semigroup, and all that is
    reported holds for it. *)
Theorem check_sound file found : check file = Accepted found ->
  (exists S, generated_by (generators file) S) /\
  forall S, generated_by (generators file) S -> Forall (bounds_hold S) found.
Proof.
  unfold check. generalize (guess 4000000 (generators file)). intros t. destruct (_ || _); [discriminate|].
  destruct (describes _ t) eqn:described; [|discriminate]. destruct (forallb in_range _) eqn:range; [|discriminate].
  cbn [negb]. destruct (0 <? _); [discriminate|]. intros accepted.
  apply describes_sound in described as (? & represented). split; [eauto|].
  intros S generated. destruct (bundle S (proj1 generated)) as (T & <-).
  apply (run_sound t T (represented T generated)) in accepted; auto.
  intros L noted. now rewrite PositiveMap.gempty.
Qed.

(** The bounds are about the quantities asked, each in its turn. *)
Lemma check_answers_all file found :
  check file = Accepted found -> map (fun '(Bounds about _ _) => about) found = asked file.
Proof.
  unfold check. generalize (guess 4000000 (generators file)). intros t.
  destruct (_ || _); [discriminate|]. do 2 (destruct (negb _); [discriminate|]). destruct (0 <? _); [discriminate|].
  generalize 1 (PositiveMap.empty (list claim)) (@nil claim). induction (steps file) as [|[] rest IH]; intros place known claims; cbn [run].
  - intros [= <-]. rewrite image_map, map_map. erewrite map_ext; [apply map_id|].
    intros about. unfold bounds_of. now destruct (match about with Number _ => _ | Distance _ _ => _ end).
  - destruct (claim_of t _), (negb _); [discriminate|]. destruct (proof_fault _ _ _ _ _ _) as [[]|]; [discriminate|apply IH].
Qed.
