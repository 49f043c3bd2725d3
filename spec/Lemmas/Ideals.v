(** Ideals, and the configurations that their holes make.

    The divisors of a set are the elements of S that are holes of one ideal. So a count of divisors
    is a count of holes. *)
Require Export FengRao.Basics.Semigroup.

Section Ideals.
Variable S : semigroup.

(** I + S ⊂ I. Its holes are the other integers. *)
Definition ideal (I : Z -> bool) : Prop := forall x s, x ∈ I -> s ∈ S -> x + s ∈ I.

(** How many elements of S in a range are holes of I. *)
Definition holes (I : Z -> bool) (lo hi : Z) : Z := count (fun x => S x && negb (I x)) lo hi.

(** A hole less a member is never in S. *)
Lemma hole_less_member I h u : ideal I -> h ∉ I -> u ∈ I -> h - u ∉ S.
Proof. intros closed ? ?. specialize (closed u (h - u)). rewrite Zplus_minus in closed. lia. Qed.

(** The ideal that a list generates. *)
Definition above (l : list Z) (x : Z) : bool := existsb (fun u => S (x - u)) l.

Lemma ideal_above l : ideal (above l).
Proof.
  intros x s (u & ? & ?)%existsb_exists ?. apply existsb_exists. exists u.
  split; [auto|apply (element_sum S (x - u) s); lia].
Qed.

(** The largest ideal of which all of a list are holes. Its holes in S are the divisors of the list. *)
Definition avoiding (l : list Z) (y : Z) : bool := negb (existsb (fun x => S (x - y)) l).

Lemma hole_of_avoiding l y : y ∉ avoiding l <-> exists x, In x l /\ x - y ∈ S.
Proof. unfold avoiding. rewrite negb_false_iff. apply existsb_exists. Qed.

Lemma ideal_avoiding l : ideal (avoiding l).
Proof.
  intros y s member ?. apply not_false_is_true. intros (x & ? & ?)%hole_of_avoiding.
  enough (y ∉ avoiding l) by congruence. apply hole_of_avoiding. exists x.
  split; [auto|apply (element_sum S (x - (y + s)) s); lia].
Qed.

Lemma size_of_divisors (M : Z -> Prop) l top :
  (forall x, In x l <-> M x) -> (forall x, In x l -> x < top) -> size (divisors S M) (holes (avoiding l) 0 top).
Proof.
  intros listed bounded. apply size_count. intros y.
  rewrite andb_true_iff, negb_true_iff, hole_of_avoiding. split.
  - intros (? & x & member%listed & ?). pose proof (bounded x member).
    pose proof (element_natural S y). pose proof (element_natural S (x - y)). split; [lia|eauto].
  - intros (_ & ? & x & ?%listed & ?). split; eauto.
Qed.

(** The r least holes of an ideal in S from m up are a configuration. Its divisors are itself, and
    some of the holes below m. *)
Lemma configuration_of_ideal I r m top :
  ideal I -> 0 <= m -> 1 <= r <= holes I m top ->
  exists M n, configuration S r m M /\ size (divisors S M) n /\ n <= r + holes I 0 m.
Proof.
  intros closed ? (last & ? & _ & counted)%count_nth.
  set (l := members (fun x => S x && negb (I x)) m (last + 1)).
  exists (fun x => In x l), (holes (avoiding l) 0 (last + 1)). split; [split|split].
  - rewrite <- counted. apply size_count, in_members.
  - intros x ?%in_members. lia.
  - apply size_of_divisors; [tauto|]. intros x ?%in_members. lia.
  - enough (holes (avoiding l) 0 (last + 1) <= holes I 0 (last + 1)) as fewer.
    { unfold holes in *. rewrite (count_split (fun x => S x && negb (I x)) 0 m (last + 1)) in fewer by lia. lia. }
    apply count_subset. intros y ? (? & (x & ?%in_members & ?)%negb_true_iff%hole_of_avoiding)%andb_true_iff.
    pose proof (hole_less_member I x y closed). lia.
Qed.

(** Conversely, every configuration has at least so many divisors, for some ideal. *)
Lemma ideal_of_configuration M r m n :
  0 <= m -> configuration S r m M -> size (divisors S M) n ->
  exists I top, ideal I /\ r <= holes I m top /\ r + holes I 0 m <= n.
Proof.
  intros ? ((l & ? & listed & <-) & within) counted. destruct (list_bounded l m) as (top & ? & bounded).
  rewrite (size_unique _ _ _ counted (size_of_divisors M l top listed bounded)).
  assert (Z.of_nat (length l) <= holes (avoiding l) m top).
  { apply length_le_count; [auto|]. intros x member.
    assert (x ∉ avoiding l) by (apply hole_of_avoiding; exists x; rewrite Z.sub_diag; auto using element_zero).
    pose proof (bounded x member). apply listed, within in member. lia. }
  exists (avoiding l), top. unfold holes in *. rewrite (count_split _ 0 m top) by lia.
  split; [apply ideal_avoiding|lia].
Qed.

End Ideals.
