(** The semigroup of a certificate. Its gaps are found by unproved means, and then checked. *)
Require Export FengRao.Basics.Generators FengRao.Checker.Bits FengRao.Lemmas.Number.

Record table := {
  gaps : Z;            (* as binary digits *)
  c_of : Z;
  g_of : Z;
  least : Z;           (* the least generator *)
  longest_run : nat;   (* no run of gaps is longer *)
}.

Definition member (t : table) (x : Z) : bool := (0 <=? x) && ((c_of t <=? x) || negb (Z.testbit (gaps t) x)).

Definition m0_of (t : table) : Z := Z.max (2 * c_of t - 1) 0.

(** N(m) and m⁺. *)
Definition N_of (t : table) (m : Z) : Z := if c_of t <=? m then m - g_of t else tally (member t) 0 m.

Fixpoint skip_gaps (t : table) (fuel : nat) (m : Z) : Z :=
  match fuel with O => m | S fuel => if member t m then m else skip_gaps t fuel (m + 1) end.

Definition next_element (t : table) (m : Z) : Z := skip_gaps t (longest_run t) m.

(** The gaps below a limit of at most 2²³, by adding n, 2n, 4n, … for each generator n. *)
Definition gaps_below (limit : Z) (generators : list Z) : Z :=
  let all := Z.shiftl 1 limit - 1 in
  let add '(sums, n) := (if n <? limit then Z.land (Z.lor sums (Z.shiftl sums n)) all else sums, 2 * n) in
  all - fold_left (fun sums n => fst (Z.iter 23 add (sums, n))) generators 1.

(** A guess, which is right if the gcd is 1 and the conductor is at most [largest]. *)
Definition guess (largest : Z) (generators : list Z) : table :=
  let least := fold_left Z.min generators (hd 1 generators) in
  let limit := Z.min largest (least * fold_left Z.max generators 1) + least in
  let gaps := gaps_below limit generators in
  Build_table gaps (for_range (fun x c => if Z.testbit gaps x then x + 1 else c) 0 limit 0)
    (ones gaps) least (Z.to_nat least).

(** The check: x > 0 is a member just if x less some generator is one. *)
Definition describes (generators : list Z) (t : table) : bool :=
  forallb (Z.ltb 0) generators && existsb (Z.eqb (least t)) generators &&
  (0 <=? gaps t) && (0 <=? c_of t) && member t 0 && negb (member t (c_of t - 1)) &&
  (g_of t =? tally (fun x => negb (member t x)) 0 (c_of t)) &&
  (tally (fun x => xorb (member t x) (existsb (fun n => member t (x - n)) generators)) 1 (c_of t + least t) =? 0).

Record represents (t : table) (S : semigroup) : Prop := {
  same_members : forall x, member t x = S x;
  same_conductor : c_of t = the_conductor S;
  same_genus : g_of t = the_genus S;
  gaps_natural : 0 <= gaps t;
}.

Lemma member_natural t x : x ∈ member t -> 0 <= x.
Proof. unfold member. lia. Qed.

Lemma member_large t x : 0 <= c_of t <= x -> x ∈ member t.
Proof. unfold member. lia. Qed.

(** So a table that passes the check holds the semigroup that the generators generate. *)
Theorem describes_sound generators t : describes generators t = true ->
  generated_by generators (member t) /\ forall S : semigroup, generated_by generators S -> represents t S.
Proof.
  unfold describes. rewrite !andb_true_iff, !tally_count, forallb_forall, existsb_exists, negb_true_iff, !Z.leb_le, !Z.eqb_eq.
  intros (((((((positive & first & listed & <-%Z.eqb_eq) & ?) & ?) & zero) & last_gap) & counted) & agreed).
  assert (forall x, x ∈ member t <-> sum_of generators x) as sums.
  { apply sums_by_recurrence; [intros n ?%positive%Z.ltb_lt; auto|apply member_natural|auto|].
    intros x ?. pose proof (proj1 (Z.ltb_lt _ _) (positive _ listed)). destruct (Z_lt_ge_dec x (c_of t + least t)).
    - apply Bool.xorb_eq, not_true_is_false. intros differs.
      eenough (Z.of_nat (length [x]) <= 0) by easy. rewrite <- agreed.
      apply length_le_count; [repeat constructor; auto|]. intros ? [<-|[]]. split; [clear agreed differs; lia|auto].
    - clear agreed. rewrite member_large by lia. symmetry. apply existsb_exists.
      exists (least t). split; [auto|apply member_large; lia]. }
  clear agreed. split.
  - split; [|auto]. split; [apply member_natural|split; [auto|split]].
    + intros x y. rewrite !sums. apply sum_of_add.
    + exists (c_of t). auto using member_large.
  - intros S (_ & same_sums).
    assert (forall x, member t x = S x) as same by (intros; apply eq_true_iff_eq; now rewrite sums, same_sums).
    assert (c_of t = the_conductor S) as same_c.
    { apply conductor_unique. split; [|intros]; rewrite <- same; auto using member_large. }
    split; auto. rewrite counted, same_c. apply count_ext. intros. now rewrite same.
Qed.

Section Represented.
Variables (t : table) (S : semigroup).
Hypothesis same : represents t S.

Lemma same_stable : m0_of t = stable S.
Proof. unfold m0_of. now rewrite (same_conductor t S). Qed.

Lemma same_below m : N_of t m = below S m.
Proof.
  destruct same as [members c g _]. unfold N_of. rewrite c, g, tally_count.
  destruct (Z.leb_spec (the_conductor S) m); [now rewrite below_large|now apply count_ext].
Qed.

(** Monotony: δ^r(m⁺) = δ^r(m). *)
Lemma next_element_same r m : 1 <= r -> 0 <= m ->
  0 <= next_element t m /\ delta S r (next_element t m) = delta S r m.
Proof.
  intros positive natural. enough (0 <= next_element t m /\ below S (next_element t m) = below S m) as [].
  { split; [auto|]. apply Z.le_antisymm; apply monotony; lia. }
  unfold next_element. revert m natural. induction (longest_run t) as [|n IH]; intros; cbn [skip_gaps]; [auto|].
  rewrite (same_members t S same). destruct (S m) eqn:gap; [auto|]. destruct (IH (m + 1)) as (? & ->); [lia|].
  unfold below. rewrite count_last, gap by auto. split; [auto|apply Z.add_0_r].
Qed.

End Represented.
