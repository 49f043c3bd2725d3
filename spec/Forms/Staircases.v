(** Cut, straighten and join: some staircase counts as many holes and members as any ideal. *)
Require Export FengRao.Forms.Sequence FengRao.Forms.Residues.

Section Staircases.
Variables a d b : Z.
Hypotheses (a_positive : 0 < a) (d_positive : 0 < d) (b_positive : 0 < b).
Notation up := (up a).
Notation down := (down a).

Definition staircase (p v : Z) : Z := v * d + a * ceiling (v - p) b.

(** A staircase increases, and it falls as p rises. *)
Lemma staircase_monotone p p' v v' : v <= v' -> p' <= p -> staircase p v <= staircase p' v'.
Proof.
  intros. assert (ceiling (v - p) b <= ceiling (v' - p') b) by (apply Z.div_le_mono; lia). unfold staircase. nia.
Qed.

(** Over j steps, two staircases rise by amounts that differ by at most a. *)
Lemma staircase_rise p v p' v' j : staircase p' (v' + j) - staircase p' v' <= staircase p (v + j) - staircase p v + a.
Proof.
  pose proof (ceiling_spec (v - p) b b_positive). pose proof (ceiling_spec (v + j - p) b b_positive).
  pose proof (ceiling_spec (v' - p') b b_positive). pose proof (ceiling_spec (v' + j - p') b b_positive).
  assert (ceiling (v' + j - p') b - ceiling (v' - p') b - ceiling (v + j - p) b + ceiling (v - p) b < 2) as close
    by (apply (Z.mul_lt_mono_pos_r b); lia).
  unfold staircase. clear - close a_positive. nia.
Qed.

(** Some n consecutive values of a staircase have a left part of lows and a right part that ends in a
    high. The first counts at least [members] members, and the second at least [holes] holes. *)
Definition matched (n holes members : Z) : Prop := exists p lo mid,
  lo < mid < lo + n /\ staircase p (mid - 1) < 0 /\ a <= staircase p (lo + n - 1) /\
  members <= sum (fun v => down (staircase p v)) lo mid /\ holes <= sum (fun v => up (staircase p v)) mid (lo + n).

(** Join: keep the piece that starts lowest, and extend it by the two parts of the other. *)
Lemma join n holes members n' holes' members' :
  matched n holes members -> matched n' holes' members' -> matched (n + n') (holes + holes') (members + members').
Proof.
  intros (p & lo & mid & one) (p' & lo' & mid' & other).
  revert n holes members p lo mid one n' holes' members' p' lo' mid' other.
  match goal with |- forall n holes members p lo mid, @?piece n holes members p lo mid -> _ =>
    assert (forall n holes members p lo mid n' holes' members' p' lo' mid',
      piece n holes members p lo mid -> piece n' holes' members' p' lo' mid' -> staircase p lo <= staircase p' lo' ->
      matched (n + n') (holes + holes') (members + members')) as ordered end; cbv beta in *.
  2: { intros. destruct (Z.le_ge_cases (staircase p lo) (staircase p' lo')); [eauto|].
       rewrite (Z.add_comm n), (Z.add_comm holes), (Z.add_comm members). eauto. }
  intros n holes members p lo mid n' holes' members' p' lo' mid' (? & ? & high & ? & ?) (? & low & _ & ? & ?) lowest.
  exists p, (lo - (mid' - lo')), mid. set (hi := lo - (mid' - lo') + (n + n')).
  split; [lia|split; [auto|split; [rewrite high; apply staircase_monotone; lia|split]]].
  - rewrite (sum_split _ _ lo mid) by lia.
    enough (sum (fun v => down (staircase p' v)) lo' mid' <= sum (fun v => down (staircase p v)) (lo - (mid' - lo')) lo) by lia.
    apply (sum_le_moved (lo - mid')); [lia..|]. intros v ?. apply down_monotone; [auto|].
    transitivity (staircase p lo); [|rewrite lowest]; apply staircase_monotone; lia.
  - rewrite (sum_split _ mid (lo + n)) by lia.
    enough (sum (fun v => up (staircase p' v)) mid' (lo' + n') <= sum (fun v => up (staircase p v)) (lo + n) hi) by lia.
    apply (sum_le_moved (lo + n - mid')); [lia..|]. intros v ?. apply up_monotone; [auto|].
    pose proof (staircase_rise p (lo + n - 1) p' (mid' - 1) (v - (mid' - 1))) as rise. rewrite Zplus_minus in rise.
    replace (v + (lo + n - mid')) with (lo + n - 1 + (v - (mid' - 1))); lia.
Qed.

(** The least members w(v) of an ideal. They rise no faster than a staircase. *)
Variable e : Z -> Z.
Let w v := v * d + a * e v.
Hypothesis slow : forall u v, u <= v -> e v <= e u + ceiling (v - u) b.

Notation matches lo hi := (matched (hi - lo) (sum (fun v => up (w v)) lo hi) (sum (fun v => down (w v)) lo hi)).

(** Straighten: the least of the staircases through the left part is at most w there, and at least w
    on the right part. *)
Lemma straighten lo mid hi : lo < mid < hi -> w (mid - 1) < 0 -> a <= w (hi - 1) ->
  (forall v, lo <= v < mid -> w v < a) -> (forall v, mid <= v < hi -> 0 <= w v) -> matches lo hi.
Proof.
  intros ? low high no_high no_low.
  assert (forall u v, staircase (u - b * e u) v = v * d + a * (e u + ceiling (v - u) b)) as through.
  { intros. unfold staircase. do 2 f_equal. pose proof (ceiling_spec (v - u) b). apply ceiling_unique; lia. }
  destruct (maximum_spec (fun u => u - b * e u) lo (mid - 1)) as ((u & ? & ->) & least); [lia|].
  set (p := u - b * e u) in *. assert (forall v, lo <= v < mid -> staircase p v <= w v) as on_left.
  { intros v ?. rewrite (staircase_monotone p (v - b * e v) v v), through, (ceiling_unique _ b 0); [unfold w|..|apply least]; lia. }
  assert (forall v, mid <= v -> w v <= staircase p v) as on_right.
  { intros v ?. unfold p, w. rewrite through. apply Z.add_le_mono_l, Z.mul_le_mono_nonneg_l, slow; lia. }
  exists p, lo, mid. rewrite Zplus_minus, !(sum_split _ lo mid hi) by lia.
  rewrite (sum_ext (fun v => up (w v)) (fun _ => 0) lo), (sum_ext (fun v => down (w v)) (fun _ => 0) mid), !sum_const
    by auto using up_zero, down_zero.
  rewrite Z.add_0_r. split; [auto|split; [|split; [|split]]].
  - specialize (on_left (mid - 1)). lia.
  - specialize (on_right (hi - 1)). lia.
  - apply sum_le. auto using down_monotone.
  - apply sum_le. intros. apply up_monotone, on_right; lia.
Qed.

(** Cut: a range that has a low before its first high, and ends in a high, falls into such pieces. *)
Lemma cut lo low : lo <= low -> w low < 0 -> (forall v, lo <= v <= low -> w v < a) ->
  forall hi, low < hi -> a <= w (hi - 1) -> matches lo hi.
Proof.
  intros ? is_low no_high hi. induction hi as [hi IH] using (well_founded_ind (Z.lt_wf lo)). intros ? high.
  destruct (last_or_none (fun v => w v <? 0) low hi) as [none|(l & ? & ? & no_low)]; [specialize (none low); lia|].
  assert (l <> hi - 1) by (intros ->; lia).
  assert (forall from, from <= l -> (forall v, from <= v < l + 1 -> (a <=? w v) = false) -> matches from hi) as last_piece.
  { intros from ? none. apply (straighten from (l + 1)); [lia|rewrite Z.add_simpl_r; lia|auto| |];
      intros v; [specialize (none v)|specialize (no_low v)]; lia. }
  destruct (last_or_none (fun v => a <=? w v) lo (l + 1)) as [none|(h & ? & ? & none)]; [apply last_piece; [lia|auto]|].
  assert (h <> l) by (intros ->; lia). specialize (no_high h).
  rewrite !(sum_split _ lo (h + 1) hi) by lia. replace (hi - lo) with (h + 1 - lo + (hi - (h + 1))) by lia.
  apply join; [apply IH; rewrite ?Z.add_simpl_r; lia|apply last_piece; [|intros; apply none]; lia].
Qed.

(** So if w has period a, with a low and a high, a staircase of length a matches some period. *)
Theorem staircase_matches low high :
  (forall v n, w (v + n * a) = w v) -> w low < 0 -> a <= w high -> exists s, matches s (s + a).
Proof.
  intros periodic ? ?. destruct (last_or_none (fun v => a <=? w v) (low - a) low) as [none|(h & ? & ? & none)].
  - pose proof (Z.mod_pos_bound (high - low) a a_positive) as within. rewrite Z.mod_eq in within by lia.
    specialize (none (high + (- ((high - low) / a) - 1) * a)). cbv beta in none. rewrite periodic in none. lia.
  - exists (h + 1). apply (cut (h + 1) low); [lia|auto| |lia|].
    + intros v ?. specialize (none v). destruct (Z.eq_dec v low) as [->|]; lia.
    + replace (h + 1 + a - 1) with (h + 1 * a) by lia. rewrite periodic. lia.
Qed.

End Staircases.
