(** What a claim gives, and the bounds that follow from a list of claims. *)
Require Export FengRao.Checker.Table.

Inductive sense := AtMost | AtLeast.

(** δ^r(m) <= v, or δ^r(m) >= v. *)
Inductive claim := Claim (r m : Z) (s : sense) (v : Z).

Section Claims.
Variable t : table.
Notation m0 := (m0_of t).

(** A claim at m₀ counts with its dual. Any other upper bound is noted at m⁺, where it says most. *)
Definition with_dual '(Claim r m s v) : list claim :=
  let N := N_of t m0 in let b := r + N - v in
  match s, m =? m0 with
  | AtMost, true => Claim r m s v :: if 1 <=? b then [Claim b m s (b + N - r)] else []
  | AtLeast, true => Claim r m s v :: if 0 <=? b then [Claim (b + 1) m s (b + N - r + 2)] else []
  | AtMost, false => [Claim r (next_element t m) s v]
  | AtLeast, false => [Claim r m s v]
  end.

(** The bounds that a claim gives on δ^r'(m'). *)
Definition lower_given r' m' '(Claim r m s v) : option Z :=
  match s, r <=? r' with
  | AtLeast, true => if m =? m0 then Some (v + r' - r + m' - m) else if m <=? m' then Some (v + r' - r) else None
  | _, _ => None
  end.

Definition upper_given r' m' '(Claim r m s v) : option Z :=
  match s, r' <=? r with
  | AtMost, true => if m' <=? m then Some (v + r' - r) else if m =? m0 then Some (v + r' - r + m' - m) else None
  | _, _ => None
  end.

Definition best (better : Z -> Z -> Z) (given : claim -> option Z) (claims : list claim) (plain : Z) : Z :=
  fold_left (fun bound claim => match given claim with Some v => better bound v | None => bound end) claims plain.

(** The best of the plain bounds and of those that the claims give. *)
Definition distance_bounds (claims : list claim) (r m : Z) : Z * Z :=
  let next := next_element t m in let most := r + N_of t m in
  (best Z.max (lower_given r next) claims (if g_of t <? r then most else r + Z.max (next - m0) 0),
   best Z.min (upper_given r m) claims most).

Definition number_bounds (claims : list claim) (r : Z) : Z * Z :=
  let (lower, upper) := distance_bounds claims r m0 in
  (Z.max (lower - (m0 + 1 - 2 * g_of t)) 0, upper - (m0 + 1 - 2 * g_of t)).

Variable S : semigroup.
Hypothesis same : represents t S.

Definition true_claim '(Claim r m s v) : Prop :=
  1 <= r /\ 0 <= m /\ match s with AtMost => delta S r m <= v | AtLeast => v <= delta S r m end.

(** Duality: the dual of a true claim is true. *)
Lemma with_dual_sound claim : true_claim claim -> Forall true_claim (with_dual claim).
Proof.
  destruct claim as [r m s v]. intros holds. pose proof holds as (? & ? & bound). unfold with_dual.
  rewrite (same_below t S same), (same_stable t S same). set (b := r + below S (stable S) - v).
  destruct s, (Z.eqb_spec m (stable S)) as [->|]; constructor; auto.
  - destruct (Z.leb_spec 1 b); constructor; [|auto]. pose proof (duality S r b). cbn. unfold delta in *. lia.
  - destruct (next_element_same t S same r m); auto. cbn. lia.
  - destruct (Z.leb_spec 0 b); constructor; [|auto]. pose proof (duality S (b + 1) r). cbn. unfold delta in *. lia.
Qed.

(** A lower bound spreads by growth, and by the Goppa-like bound or monotony. *)
Lemma lower_given_sound r' m' claim v' :
  0 <= m' -> true_claim claim -> lower_given r' m' claim = Some v' -> v' <= delta S r' m'.
Proof.
  destruct claim as [r m [] v]; [discriminate|]. intros ? (? & ? & ?). unfold lower_given.
  rewrite (same_stable t S same). destruct (Z.leb_spec r r'); [|discriminate]. pose proof (growth S r r' m').
  destruct (Z.eqb_spec m (stable S)) as [->|]; [|destruct (Z.leb_spec m m')]; intros [= <-].
  - pose proof (goppa_like S r m'). lia.
  - pose proof (monotony S r m m'). pose proof (below_monotone S m m'). lia.
Qed.

(** An upper bound spreads by growth, and by monotony or the shift. *)
Lemma upper_given_sound r' m' claim v' :
  0 <= m' -> true_claim claim -> upper_given r' m' claim = Some v' -> delta S r' m' <= v'.
Proof.
  destruct claim as [r m [] v]; [|discriminate]. intros ? (? & ? & ?). unfold upper_given.
  rewrite (same_stable t S same). destruct (Z.leb_spec r' r); [|discriminate]. pose proof (growth S r' r m').
  destruct (Z.leb_spec m' m); [|destruct (Z.eqb_spec m (stable S)) as [->|]]; intros [= <-].
  - pose proof (monotony S r m' m). pose proof (below_monotone S m' m). lia.
  - pose proof (shift S r m'). lia.
Qed.

(** The best of some bounds is one of them. *)
Lemma best_sound (P : Z -> Prop) better given claims :
  (forall a b, P a -> P b -> P (better a b)) -> (forall claim v, true_claim claim -> given claim = Some v -> P v) ->
  Forall true_claim claims -> forall plain, P plain -> P (best better given claims plain).
Proof.
  intros ? ?. induction 1 as [|claim claims ? _ IH]; intros; [auto|]. apply IH. destruct (given claim) eqn:?; eauto.
Qed.

(** So the bounds of true claims hold. *)
Theorem distance_bounds_sound claims r m : Forall true_claim claims -> 1 <= r -> 0 <= m ->
  fst (distance_bounds claims r m) <= delta S r m <= snd (distance_bounds claims r m).
Proof.
  intros. destruct (next_element_same t S same r m) as (? & at_next); auto. cbn [distance_bounds fst snd].
  rewrite (same_below t S same), (same_stable t S same), (same_genus t S same). split.
  - apply (best_sound (fun v => v <= delta S r m)); [lia|rewrite <- at_next; eauto using lower_given_sound|auto|].
    destruct (Z.ltb_spec (the_genus S) r); [now rewrite past_the_genus|].
    pose proof (goppa_like S r (next_element t m)). pose proof (plain_bounds S r m).
    pose proof (plain_bounds S r (stable S)). lia.
  - apply (best_sound (fun v => delta S r m <= v)); [lia|eauto using upper_given_sound|auto|apply plain_bounds].
Qed.

Theorem number_bounds_sound claims r : Forall true_claim claims -> 1 <= r ->
  fst (number_bounds claims r) <= E S r <= snd (number_bounds claims r).
Proof.
  intros all_true positive. pose proof (distance_bounds_sound claims r m0 all_true positive (Z.le_max_r _ _)) as bounds.
  unfold number_bounds. destruct (distance_bounds claims r m0). cbn [fst snd] in *.
  rewrite (same_stable t S same), (same_genus t S same), delta_stable in *. pose proof (number_at_least S r). lia.
Qed.

End Claims.
