(** Counting the holes and members of an ideal by residue classes modulo a, in the order 0, d, 2d, … *)
Require Export FengRao.Basics.Extremes.

(** A sum with one term that is not 0. *)
Lemma sum_single f x lo hi : lo <= x < hi -> (forall y, lo <= y < hi -> y <> x -> f y = 0) -> sum f lo hi = f x.
Proof.
  intros ? others. rewrite (sum_split f lo x hi), (sum_split f x (x + 1) hi), sum_one by lia.
  rewrite (sum_ext f (fun _ => 0) lo x), (sum_ext f (fun _ => 0) (x + 1)), !sum_const by (intros; apply others; lia). lia.
Qed.

Section Residues.
Variables a d : Z.
Hypothesis a_positive : 0 < a.
Hypothesis coprime : exists u v, u * a + v * d = 1.

(** If jd is a multiple of a, so is j. *)
Lemma cancel j k : j * d = k * a -> exists n, j = n * a /\ k = n * d.
Proof.
  destruct coprime as (u & v & one). intros same. exists (j * u + k * v). split.
  - transitivity (j * (u * a + v * d)); [rewrite one; ring|]. transitivity (j * u * a + v * (j * d)); [|rewrite same]; ring.
  - transitivity (k * (u * a + v * d)); [rewrite one; ring|]. transitivity (u * (k * a) + k * v * d); [|rewrite <- same]; ring.
Qed.

(** Each integer is vd + ak, with v in any given period. *)
Lemma coordinates s x : exists v k, s <= v < s + a /\ x = v * d + a * k.
Proof.
  destruct coprime as (u & v & one). pose proof (Z.mod_pos_bound (x * v - s) a a_positive).
  exists (s + (x * v - s) mod a), (x * u + (x * v - s) / a * d). split; [lia|]. rewrite Z.mod_eq by lia.
  transitivity (x * (u * a + v * d)); [rewrite one|]; ring.
Qed.

(** So a period meets each class once. *)
Lemma sum_over_period f s : sum (fun v => f ((v * d) mod a)) s (s + a) = sum f 0 a.
Proof.
  rewrite (sum_ext _ (fun v => sum (fun x => if (v * d) mod a =? x then f x else 0) 0 a)).
  - rewrite sum_swap. apply sum_ext. intros x ?. destruct (coordinates s x) as (v & k & ? & ?).
    assert (x = (v * d) mod a) as class by (apply (Z.mod_unique_pos _ _ (- k)); lia).
    rewrite (sum_single _ v), <- class, Z.eqb_refl; auto. intros v' ? ?.
    destruct (Z.eqb_spec ((v' * d) mod a) x) as [same|]; [exfalso|reflexivity]. rewrite Z.mod_eq in same by lia.
    destruct (cancel (v' - v) (k + v' * d / a)) as (n & ? & _); [lia|]. clear same class. assert (n = 0) by nia. lia.
  - intros v _. rewrite (sum_single _ ((v * d) mod a)), Z.eqb_refl; auto using Z.mod_pos_bound.
    intros x _ ?. destruct (Z.eqb_spec ((v * d) mod a) x); congruence.
Qed.

(** A count over whole multiples of a is a sum over the classes. *)
Lemma count_by_classes Q s lo hi :
  count Q (lo * a) (hi * a) = sum (fun v => count (fun q => Q ((v * d) mod a + q * a)) lo hi) s (s + a).
Proof.
  rewrite (sum_over_period (fun x => count (fun q => Q (x + q * a)) lo hi)). unfold count at 2. rewrite sum_swap.
  induction hi as [hi|hi ? IH] using (range_induction lo); [rewrite count_empty, sum_empty; nia|].
  rewrite sum_last, <- IH, (count_split Q _ (hi * a)) by nia. f_equal.
  replace ((hi + 1) * a) with (a + hi * a) by ring. symmetry. apply (count_shift Q (hi * a) 0 a).
Qed.

(** The holes from 0 up, and the members below 0, of a class whose least member is y. *)
Definition up (y : Z) : Z := Z.max (y / a) 0.
Definition down (y : Z) : Z := Z.max (- (y / a)) 0.

Lemma up_monotone y y' : y <= y' -> up y <= up y'.
Proof. intros ?%(Z.div_le_mono y y' a); unfold up; lia. Qed.

Lemma down_monotone y y' : y <= y' -> down y' <= down y.
Proof. intros ?%(Z.div_le_mono y y' a); unfold down; lia. Qed.

Lemma up_zero y : y < a -> up y = 0.
Proof. intros. pose proof (Z.div_lt_upper_bound y a 1). unfold up. lia. Qed.

Lemma down_zero y : 0 <= y -> down y = 0.
Proof. intros. pose proof (Z.div_pos y a). unfold down. lia. Qed.

(** If the least members of I are vd + a e(v) over a period, these are all its holes from 0 up and all
    its members below 0. *)
Theorem count_by_least_members (I : Z -> bool) e s least :
  (forall v k, s <= v < s + a -> I (v * d + a * k) = (e v <=? k)) -> exists top, least <= top /\
  count (fun x => negb (I x)) 0 top = sum (fun v => up (v * d + a * e v)) s (s + a) /\
  count I (- top) 0 = sum (fun v => down (v * d + a * e v)) s (s + a).
Proof.
  intros least_members. set (height := fun v => (v * d + a * e v) / a).
  destruct (maximum_spec (fun v => Z.abs (height v)) s (s + a)) as (_ & bounded); [lia|].
  set (most := maximum _ s (s + a)) in *. set (n := Z.max most (Z.abs least)). exists (n * a).
  assert (forall v q, s <= v < s + a -> I ((v * d) mod a + q * a) = (height v <=? q)) as in_class.
  { intros v q ?. unfold height. rewrite Z.mod_eq, (Z.mul_comm a (e v)), Z.div_add by lia.
    replace (v * d - a * (v * d / a) + q * a) with (v * d + a * (q - v * d / a)) by ring. rewrite least_members; lia. }
  clear least_members. split; [nia|split].
  - change 0 with (0 * a) at 1. rewrite (count_by_classes _ s). apply sum_ext. intros v ?. specialize (bounded v).
    transitivity (count (fun _ => true) 0 (height v)); [|rewrite count_all; auto; unfold up; fold (height v); lia].
    apply Z.le_antisymm; apply count_subset; intros q; rewrite in_class; lia.
  - rewrite <- Z.mul_opp_l. change 0 with (0 * a) at 1. rewrite (count_by_classes _ s). apply sum_ext. intros v ?.
    specialize (bounded v).
    transitivity (count (fun _ => true) (height v) 0); [|rewrite count_all; auto; unfold down; fold (height v); lia].
    apply Z.le_antisymm; apply count_subset; intros q; rewrite in_class; lia.
Qed.

End Residues.
