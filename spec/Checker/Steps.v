(** One step: a witness or a tree. A step that passes makes a true claim. *)
Require Export FengRao.Checker.Certificate FengRao.Checker.RulesSound.

Section Steps.
Variables (t : table) (earlier : Z -> option (list claim)).

Definition witness_fault (r m v : Z) (entries : list Z) : option fault :=
  let divides y := member t y && existsb (fun a => member t (a - y)) entries in
  if (32768 <? Zlength entries) || (2 ^ 30 <? c_of t * Zlength entries) then Some WitnessTooLarge
  else if negb (forallb (fun a => member t a && (m <=? a) && (a <? m + c_of t)) entries) then Some EntryOutside
  else if tally divides m (m + c_of t) <? r then Some TooFewDivisors
  else if v <? r + tally divides 0 m then Some TooManyDivisors
  else None.

(** Each word takes the top node of those that wait. The result is the first fault, with its word. *)
Fixpoint walk (r m v k : Z) (words : list (option rule)) (place : Z) (waiting : list node) : option (fault * Z) :=
  match words, waiting with
  | [], [] => None
  | [], _ => Some (NodesLeft, 0)
  | None :: _, _ => Some (NoRule, place)
  | _, [] => Some (NoNode, place)
  | Some word :: words, top :: waiting =>
      match children t earlier r m v k word top with
      | None => Some (RuleFails, place)
      | Some nodes =>
          if 2 ^ 28 <? c_of t * Zlength (nodes ++ waiting) then Some (TooManyNodes, place)
          else walk r m v k words (place + 1) (nodes ++ waiting)
      end
  end.

(** A claim about E(S, r) is read as one about δ^r(m₀). *)
Definition claim_of '(Step about bound why) : claim :=
  let s := match why with Witness _ => AtMost | Tree _ => AtLeast end in
  match about with
  | Number r => Claim r (m0_of t) s (bound + m0_of t + 1 - 2 * g_of t)
  | Distance r m => Claim r m s bound
  end.

Definition proof_fault (r m v : Z) (why : proof) : option (fault * Z) :=
  match why with
  | Witness None => Some (NoNumbers, 0)
  | Witness (Some entries) => option_map (fun why => (why, 0)) (witness_fault r m v entries)
  | Tree words =>
      let k := r + N_of t m - v + 1 in
      if k <? 1 then Some (PastPlainBound, 0) else walk r m v k words 1 [root t m]
  end.

Variable S : semigroup.
Hypothesis same : represents t S.
Hypothesis earlier_true : forall L claims, earlier L = Some claims -> Forall (true_claim S) claims.

(** The divisors of the entries are the holes of an ideal, so the witness lemma applies. *)
Lemma witness_sound r m v entries : 1 <= r -> witness_fault r m v entries = None -> delta S r m <= v.
Proof.
  intros ?. unfold witness_fault. set (divides := fun y => member t y && _).
  assert (forall lo hi, tally divides lo hi = holes S (avoiding S entries) lo hi) as counted.
  { intros. rewrite tally_count. apply count_ext. intros y _. unfold divides, avoiding.
    rewrite negb_involutive, (same_members t S same). f_equal. clear divides.
    induction entries as [|a l IH]; cbn [existsb]; [|rewrite IH, (same_members t S same)]; reflexivity. }
  rewrite !counted. destruct (_ || _); [discriminate|]. destruct (negb _); [discriminate|].
  destruct (_ <? r) eqn:?; [discriminate|]. destruct (v <? _) eqn:?; [discriminate|]. intros _.
  pose proof (witness S _ r m (m + c_of t) (ideal_avoiding S entries)). lia.
Qed.

(** Were there a counterexample, some node that waits would always hold it. But none waits at the end. *)
Lemma tree_sound r m v words : 1 <= r -> 0 <= m -> proof_fault r m v (Tree words) = None -> v <= delta S r m.
Proof.
  intros ? natural. unfold proof_fault. rewrite (same_below t S same). set (k := r + below S m - v + 1).
  destruct (Z.ltb_spec k 1); [discriminate|]. destruct (Z_le_gt_dec v (delta S r m)); [auto|]. intros passes. exfalso.
  destruct (counterexample_exists S r m k) as (A & B & found); [unfold delta in *; lia..|].
  assert (Exists (holds A B) [root t m]) as held by (left; eapply root_sound; eauto).
  revert passes held. generalize 1 [root t m].
  induction words as [|[word|] words IH]; intros place [|top waiting]; cbn [walk]; try discriminate.
  { now rewrite Exists_nil. }
  destruct (children _ _ _ _ _ _ word top) as [nodes|] eqn:rule; [|discriminate].
  destruct (_ <? _); [discriminate|]. intros passes held. apply (IH _ _ passes), Exists_app.
  apply Exists_cons in held as [held|]; [left|auto].
  exact (children_sound t earlier r m v k S A B same earlier_true natural eq_refl found word top nodes rule held).
Qed.

Theorem proof_sound r m v why : 1 <= r -> 0 <= m -> proof_fault r m v why = None ->
  true_claim S (Claim r m match why with Witness _ => AtMost | Tree _ => AtLeast end v).
Proof.
  intros ? ? passes. split; [auto|split; [auto|]].
  destruct why as [[entries|]|words]; [|discriminate|now apply (tree_sound r m v words)].
  apply (witness_sound r m v entries); [auto|]. cbn [proof_fault] in passes. now destruct (witness_fault r m v entries).
Qed.

End Steps.
