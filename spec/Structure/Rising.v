(** [slicing_bound] is a maximum over rising lists, and a cycle with short steps up sorts into one. *)
Require Export FengRao.Structure.Recursions.

Lemma total_positive f zs : 1 <= total f zs -> exists z, In z zs /\ 1 <= f z.
Proof.
  unfold total. induction zs as [|z zs IH]; cbn [fold_right In]; [lia|]. intros.
  destruct (Z_le_gt_dec 1 (f z)); [eauto|]. destruct IH as (? & ? & ?); [lia|eauto].
Qed.

Lemma total_cons f z zs : total f (z :: zs) = f z + total f zs.
Proof. reflexivity. Qed.

Lemma total_length zs : Z.of_nat (length zs) = total (fun _ => 1) zs.
Proof. induction zs as [|z zs IH]; [easy|]. rewrite total_cons. cbn [length]. lia. Qed.

Section Rising.
Variable n : Z.
Hypothesis n_positive : 0 < n.

Lemma rising_range rest : forall z w, rising n z rest -> In w (z :: rest) -> z <= w <= z + n * Z.of_nat (length rest).
Proof.
  induction rest as [|y rest IH]; intros z w rises [<-|listed]; try nia; [easy|].
  destruct rises as (? & rises). specialize (IH y w rises listed). cbn [length]. lia.
Qed.

(** An integer that is at most n above some member has its place in a rising list. *)
Lemma rising_insert w rest : forall z v, rising n z rest -> In v (z :: rest) -> z <= w <= v + n ->
  exists rest', rising n z rest' /\ incl (w :: rest) rest' /\ forall f, total f rest' = f w + total f rest.
Proof.
  induction rest as [|y rest IH]; intros z v rises listed ?.
  - destruct listed as [<-|[]]. exists [w]. cbn [rising]. auto using incl_refl.
  - destruct rises as (? & rises). destruct (Z_le_gt_dec w y).
    + exists (w :: y :: rest). cbn [rising]. repeat split; auto using incl_refl; lia.
    + assert (exists v', In v' (y :: rest) /\ v <= v') as (v' & ? & ?).
      { destruct listed as [<-|]; [exists y; split; [now left|lia]|exists v; split; [auto|lia]]. }
      destruct (IH y v') as (rest' & ? & ? & same); [auto|auto|lia|].
      exists (y :: rest'). split; [now split|split; [unfold incl in *; cbn [In] in *; intuition|]].
      intros. rewrite !total_cons, same. lia.
Qed.

(** So a sequence sorts into one, if it starts at its least and never climbs by more than n. *)
Lemma rising_sort (z : Z -> Z) s last : (forall j, z s <= z j) -> (forall j, z (j + 1) <= z j + n) -> s <= last ->
  exists rest, rising n (z s) rest /\ (forall j, s <= j <= last -> In (z j) (z s :: rest)) /\
    forall f, total f (z s :: rest) = sum (fun j => f (z j)) s (last + 1).
Proof.
  intros least climbs. induction last as [last|last ? IH] using (range_induction s); intros.
  - replace last with s by lia. exists []. split; [easy|split; intros]; [left; f_equal; lia|].
    rewrite sum_one. apply Z.add_0_r.
  - destruct IH as (rest & ? & listed & summed); [auto|].
    destruct (rising_insert (z (last + 1)) rest (z s) (z last)) as (rest' & ? & kept & same); [auto|apply listed; lia|auto|].
    exists rest'. split; [auto|split]; [|intros; rewrite sum_last, <- summed, !total_cons, same; lia].
    intros j ?. destruct (Z.eq_dec j (last + 1)) as [->|]; [|destruct (listed j); [lia| |]]; cbn [In]; auto with datatypes.
Qed.

Variables (d : Z) (lower : list Z).
Hypothesis d_positive : 0 < d.
Notation g := (Z.of_nat (length lower)).
Notation total_members := (total_members d lower).
Notation total_holes := (total_holes d lower).

(** The trial misses no rising list. *)
Lemma most_from_complete rest : forall members r z, rising n z rest -> r <= total_holes (z :: rest) ->
  members + total_members (z :: rest) <= most_from d n lower (length rest) members r z.
Proof.
  unfold Recursions.total_members, Recursions.total_holes.
  induction rest as [|y rest IH]; intros members r z rises; rewrite !(total_cons _ z); cbn [length most_from]; intros.
  - cbn [total fold_right] in *. destruct (r <=? _) eqn:?; lia.
  - destruct rises as (step & rises). etransitivity; [|apply maximum_spec; [lia|exact step]].
    rewrite <- IH; auto; lia.
Qed.

(** What it finds is one, or else 0. *)
Lemma most_from_sound later : forall members r z, most_from d n lower later members r z = 0 \/
  exists rest, length rest = later /\ rising n z rest /\ r <= total_holes (z :: rest) /\
    most_from d n lower later members r z = members + total_members (z :: rest).
Proof.
  unfold Recursions.total_members, Recursions.total_holes.
  induction later as [|later IH]; intros members r z; cbn [most_from].
  - destruct (r <=? _) eqn:?; [right|now left]. exists []. cbn [total fold_right length rising]. lia.
  - set (members' := members + _). set (r' := r - _).
    destruct (maximum_spec (most_from d n lower later members' r') z (z + n)) as ((y & ? & ->) & _); [lia|].
    destruct (IH members' r' y) as [|(rest & ? & ? & ? & ?)]; [now left|right].
    exists (y :: rest). rewrite !(total_cons _ z). cbn [length rising]. repeat split; auto; lia.
Qed.

Theorem slicing_bound_attained r : slicing_bound d n lower r = 0 \/
  exists z rest, Z.of_nat (length (z :: rest)) = d /\ rising n z rest /\ r <= total_holes (z :: rest) /\
    slicing_bound d n lower r = total_members (z :: rest).
Proof.
  unfold slicing_bound.
  destruct (maximum_spec (most_from d n lower (Z.to_nat (d - 1)) 0 r) (- d * (g + n)) (d * g)) as ((z & _ & ->) & _); [nia|].
  destruct (most_from_sound (Z.to_nat (d - 1)) 0 r z) as [|(rest & ? & ? & ? & ?)]; [now left|right].
  exists z, rest. cbn [length]. repeat split; auto; lia.
Qed.

(** [most] is what its comment says. *)
Lemma most_plain x : Z.max (- x) 0 <= most lower x.
Proof. apply Z.le_max_r. Qed.

Lemma most_greatest k x : 1 <= k + x <= g -> k <= beta_bound lower (k + x) -> k <= most lower x.
Proof.
  intros. apply Z.max_le_iff. left. etransitivity; [|eapply (proj2 (maximum_spec _ (1 - x) (g - x) ltac:(lia)) k); lia].
  cbv beta. now replace (k <=? _) with true by lia.
Qed.

Lemma most_attained x :
  most lower x = Z.max (- x) 0 \/ 1 <= most lower x <= beta_bound lower (most lower x + x) /\ 1 <= most lower x + x <= g.
Proof.
  unfold most. set (f k := if k <=? _ then k else 0).
  assert (exists k, 1 - x <= k /\ maximum f (1 - x) (g - x) = f k) as (k & ? & ->).
  { destruct (Z_le_gt_dec 1 g); [destruct (maximum_spec f (1 - x) (g - x)) as ((k & ? & ?) & _); [|exists k]; lia|].
    exists (1 - x). unfold maximum, minimum. replace (Z.to_nat _) with O by lia. cbn [minimum_from]. lia. }
  unfold f. destruct (Z.leb_spec k (beta_bound lower (k + x))) as [fits|]; [|lia].
  destruct (Z.le_gt_cases k 0); [lia|right]. rewrite Z.max_l by lia.
  unfold beta_bound in *. destruct (k + x <=? g) eqn:?; lia.
Qed.

Lemma slicing_bound_natural r : 0 <= slicing_bound d n lower r.
Proof.
  destruct (slicing_bound_attained r) as [|(z & rest & _ & _ & _ & ->)]; [lia|]. unfold Recursions.total_members.
  induction (z :: rest) as [|y zs IH]; [easy|]. rewrite total_cons. pose proof (most_plain (y / d)). lia.
Qed.

(** A list is tried if some charge of it is -g or more. It may start too high, but then has no member. *)
Lemma slicing_bound_at_least r z rest w :
  Z.of_nat (length (z :: rest)) = d -> rising n z rest -> r <= total_holes (z :: rest) ->
  In w (z :: rest) -> - g <= w / d -> total_members (z :: rest) <= slicing_bound d n lower r.
Proof.
  cbn [length]. intros counted rises enough ?%(rising_range _ _ _ rises) high.
  destruct (Z_le_gt_dec 1 (total_members (z :: rest))) as [positive|]; [|pose proof (slicing_bound_natural r); lia].
  apply total_positive in positive as (v & ?%(rising_range _ _ _ rises) & ?).
  assert (v / d < g) as low by (pose proof (most_attained (v / d)); lia).
  assert (- d * (g + n) <= z <= d * g) as tried.
  { pose proof (Z.mul_div_le w d d_positive). pose proof (Z.mul_succ_div_gt v d d_positive). clear enough. nia. }
  unfold slicing_bound. etransitivity; [|apply maximum_spec; [lia|exact tried]].
  replace (Z.to_nat (d - 1)) with (length rest) by lia. now apply (most_from_complete rest 0).
Qed.

(** If no lower bound is negative, every list with a hole has such a charge. *)
Theorem slicing_bound_greatest r z rest : (forall e, In e lower -> 0 <= e) -> 1 <= r ->
  Z.of_nat (length (z :: rest)) = d -> rising n z rest -> r <= total_holes (z :: rest) ->
  total_members (z :: rest) <= slicing_bound d n lower r.
Proof.
  intros natural ? ? ? enough. destruct (total_positive _ _ (Z.le_trans 1 r _ ltac:(auto) enough)) as (w & ? & hole).
  apply (slicing_bound_at_least r z rest w); auto. clear enough.
  destruct (most_attained (w / d)) as [|(fits & ?)]; [lia|]. unfold beta_bound in fits. set (h := most _ _ + _) in *.
  specialize (natural _ (nth_In (n := Z.to_nat (h - 1)) lower 0 ltac:(lia))). destruct (h <=? g); lia.
Qed.

End Rising.
