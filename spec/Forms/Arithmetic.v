(** The theorem on arithmetic sequences of docs/mathematics/arithmetic.md. *)
Require Export FengRao.Forms.Staircases.

(** A test that never goes from true to false has a threshold, which a count finds. *)
Lemma threshold (Q : Z -> bool) lo hi : (forall k k', k <= k' -> k ∈ Q -> k' ∈ Q) -> lo ∉ Q -> hi ∈ Q ->
  forall k, Q k = (hi - count Q lo hi <=? k).
Proof.
  intros rises ? ? k. destruct (Q k) eqn:passes; symmetry.
  - assert (count (fun _ => true) k hi <= count Q lo hi) as many; [|rewrite (count_all (fun _ => true)) in many by auto; lia].
    apply count_subset. intros x. pose proof (rises k x). pose proof (rises k lo). lia.
  - assert (count Q lo hi <= count (fun _ => true) (k + 1) hi) as few.
    { apply count_subset. intros x. pose proof (rises x k). lia. }
    rewrite (count_all (fun _ => true)) in few by auto. pose proof (rises hi k). lia.
Qed.

Section Arithmetic.
Variables (S : semigroup) (a d b : Z).
Hypotheses (a_positive : 0 < a) (d_positive : 0 < d) (b_positive : 0 < b).
Hypothesis generated : generated_by (sequence a d b) S.
Notation c := (the_conductor S).
Notation m0 := (stable S).
Notation holes_of I := (fun x => negb (I x)).
Notation I_ := (staircase_ideal S d).

Let elements := sequence_elements a d b S b_positive generated.

(** gcd(a, d) = 1, since c and c + 1 are both elements. *)
Lemma coprime : exists u v, u * a + v * d = 1.
Proof.
  destruct (proj1 (elements c)) as (k & j & _ & ?), (proj1 (elements (c + 1))) as (k' & j' & _ & ?);
    try (apply element_large; lia). exists (k' - k), (j' - j). lia.
Qed.

Lemma in_staircase_ideal i x : x ∈ I_ i <-> exists j, 0 <= j <= i /\ x - j * d ∈ S.
Proof.
  unfold staircase_ideal. rewrite existsb_exists. split.
  - intros (? & (j & ? & ->)%in_sequence & ?). eauto.
  - intros (j & ? & ?). exists (j * d). rewrite in_sequence. eauto.
Qed.

(** The least members of I_i are the first a values of the staircase σ_i. *)
Lemma least_members_of_staircase_ideal i v k : 0 <= i < b -> 0 <= v < a -> I_ i (v * d + a * k) = (v - i <=? k * b).
Proof.
  intros ? ?. apply eq_true_iff_eq. rewrite in_staircase_ideal, Z.leb_le. split.
  - intros (j & ? & (k' & j' & ? & ?)%elements).
    destruct (cancel a d coprime (j + j' - v) (k - k')) as (n & ? & ?); [lia|].
    assert (0 <= n) by nia. assert (k' <= k) by nia. assert (k' * b <= k * b) by nia. nia.
  - intros ?. exists (Z.min v i). split; [lia|]. apply elements. exists k, (v - Z.min v i).
    assert (0 <= k) by nia. split; [nia|ring].
Qed.

(** An ideal with a hole and a member has a least member in each class. *)
Lemma least_members I : ideal S I -> 0 ∉ I -> -1 ∈ I -> exists e, forall v k, I (v * d + a * k) = (e v <=? k).
Proof.
  intros closed is_hole is_member. pose proof (conductor_natural S).
  exists (fun v => let far := c + Z.abs (v * d) in far - count (fun k => I (v * d + a * k)) (- far) far).
  intros v. cbv zeta. generalize (v * d). intros y. apply (threshold (fun k => I (y + a * k))).
  - intros k k' ? ?. replace (y + a * k') with (y + a * k + (k' - k) * a) by ring. apply closed; [auto|].
    apply elements. exists (k' - k), 0. nia.
  - apply not_true_is_false. intros ?%(hole_less_member S I 0)%(gap_small S); auto. nia.
  - rewrite <- (Zplus_minus (-1) (y + _)). apply closed; [auto|]. apply element_large. nia.
Qed.

(** Some translate of some I_i has as many holes from 0 up, and members below 0, as any ideal. *)
Lemma staircase_ideal_is_best I : ideal S I -> 0 ∉ I -> -1 ∈ I -> exists i z top, 0 <= i < b /\
  count (holes_of I) 0 c <= count (holes_of (I_ i)) z (top + z) /\ count I (- c) 0 <= count (I_ i) (- top + z) z.
Proof.
  intros closed is_hole is_member. destruct (least_members I) as (e & least); auto.
  assert (exists s, matched a d b (s + a - s)
    (sum (fun v => up a (v * d + a * e v)) s (s + a)) (sum (fun v => down a (v * d + a * e v)) s (s + a)))
    as (s & p & lo & mid & ? & _ & _ & members & holes).
  { destruct (coordinates a d a_positive coprime 0 (-1)) as (low & k & _ & at_low).
    apply (staircase_matches a d b a_positive d_positive b_positive e) with (low := low) (high := 0).
    - intros u v ?. apply Z.leb_le. rewrite <- least.
      replace (v * d + a * _) with (u * d + a * e u + (ceiling (v - u) b * a + (v - u) * d)) by ring.
      apply closed; [rewrite least; lia|]. apply elements. exists (ceiling (v - u) b), (v - u).
      pose proof (ceiling_spec (v - u) b). lia.
    - intros v n. assert (forall k, (e (v + n * a) <=? k) = (e v <=? k + n * d)) as same.
      { intros. rewrite <- !least. f_equal. ring. }
      pose proof (same (e (v + n * a))). pose proof (same (e v - n * d)). replace (e v) with (e (v + n * a) + n * d); lia.
    - rewrite at_low, least in is_member. nia.
    - replace 0 with (0 * d + a * 0) in is_hole by ring. rewrite least in is_hole. nia. }
  replace (s + a - s) with a in * by lia.
  destruct (count_by_least_members a d a_positive coprime I e s c) as (far & ? & all_holes & all_members); [auto|].
  pose proof (Z.mod_pos_bound (p - lo) b b_positive). set (i := (p - lo) mod b) in *. set (z := a * ((p - lo) / b) - lo * d).
  destruct (count_by_least_members a d a_positive coprime (fun x => I_ i (x + z)) (fun v => ceiling (v - p) b) lo 0)
    as (top & _ & its_holes & its_members).
  { intros v k ?. replace (v * d + a * k + z) with ((v - lo) * d + a * (k + (p - lo) / b)) by (unfold z; ring).
    rewrite least_members_of_staircase_ideal by lia. apply eq_true_iff_eq. rewrite !Z.leb_le, ceiling_le by auto.
    unfold i. rewrite Z.mod_eq; lia. }
  rewrite (count_shift (holes_of (I_ i))), (sum_split _ lo mid) in its_holes by lia.
  rewrite count_shift, (sum_split _ lo mid) in its_members by lia. cbn [Z.add] in its_holes, its_members.
  exists i, z, top. unfold staircase in *. clear least. split; [auto|split].
  - transitivity (count (holes_of I) 0 far); [apply count_subset; lia|]. rewrite its_holes, all_holes, holes.
    rewrite <- (Z.add_0_l (sum _ mid _)) at 1. apply Z.add_le_mono_r, sum_natural. intros. apply Z.le_max_r.
  - transitivity (count I (- far) 0); [apply count_subset; lia|]. rewrite its_members, all_members, members.
    rewrite <- (Z.add_0_r (sum _ lo mid)) at 1. apply Z.add_le_mono_l, sum_natural. intros. apply Z.le_max_r.
Qed.

(** By the lemma on ideals, none has more than β(r) members below its r-th greatest hole. *)
Lemma members_below_hole_at_most I r : ideal S I -> 1 <= r -> members_below_hole c I r <= beta S r m0.
Proof.
  intros closed ?. unfold members_below_hole. set (Q := fun x => _).
  destruct (last_or_none Q 0 c) as [none|(x & ? & last & none)]; [rewrite count_none; auto using beta_natural|].
  unfold Q in last. rewrite (count_split _ x (x + 1)), count_last, count_empty in last by lia.
  rewrite <- (beta_at_least S I 0 (x + 1) c); [|auto|lia].
  apply count_subset. intros y ? passes. specialize (none y). split; [lia|]. now apply andb_true_iff in passes.
Qed.

(** β(r) is the most members that one of I_0, …, I_(b-1) has below its r-th greatest hole. *)
Theorem arithmetic_number r : 1 <= r -> E S r = arithmetic_form S c (the_genus S) d b r.
Proof.
  intros. unfold E, arithmetic_form. f_equal. set (f := fun i => _).
  destruct (maximum_spec f 0 (b - 1)) as ((best & ? & attained) & most); [lia|].
  apply Z.le_antisymm; [|rewrite attained; apply members_below_hole_at_most; [apply (ideal_above S)|auto]].
  destruct (Z_le_gt_dec (beta S r m0) 0) as [none|]; [rewrite none, attained; apply count_range|].
  destruct (best_ideal S r) as (I & closed & is_hole & is_member & rows & columns); [lia..|].
  destruct (staircase_ideal_is_best I) as (i & z & top & ? & holes & members); auto.
  rewrite <- (most i), columns, members by lia. rewrite holes in rows. clear - rows H H1 d_positive.
  assert (forall x, x ∉ I_ i -> x < c) as small.
  { intros x hole. apply gap_small, not_true_is_false. intros ?. enough (x ∈ I_ i) by congruence.
    apply in_staircase_ideal. exists 0. rewrite Z.sub_0_r. split; [lia|auto]. }
  destruct (count_example (holes_of (I_ i)) z (top + z)) as (h & ? & ?%negb_true_iff%small); [lia|].
  apply count_subset. intros x ? member. rewrite member. split.
  - apply in_staircase_ideal in member as (j & ? & ?%element_natural). nia.
  - apply Z.leb_le. rewrite rows. apply count_subset. intros y. specialize (small y). lia.
Qed.

End Arithmetic.
