(** The sharing of the rules s and t, and the lemma on shared losses. *)
Require Export FengRao.Checker.Loops FengRao.Lemmas.Nodes.

(** The columns that still have shares, each with how many. *)
Definition pool := list (Z * Z).

Section Sharing.
Variable disagree : Z -> Z -> bool.

(** Row x takes what it wants from the pool, in order. The result is what it lacks, and what is left. *)
Fixpoint take (x wanted : Z) (passed rest : pool) : Z * pool :=
  match rest with
  | [] => (wanted, rev' passed)
  | (y, shares) :: rest =>
      if negb (disagree x y) then take x wanted ((y, shares) :: passed) rest
      else if wanted <? shares then (0, rev_append passed ((y, shares - wanted) :: rest))
      else take x (wanted - shares) passed rest
  end.

(** The total f that the rows lack, added to [so_far]. *)
Fixpoint lacking (q : Z) (R : list Z) (remaining : pool) (so_far : Z) : Z :=
  match R with
  | [] => so_far
  | x :: R => let (lack, remaining) := take x q [] remaining in lacking q R remaining (so_far + lack)
  end.

Definition sharing_succeeds (p q r k : Z) (R C : list Z) : bool :=
  (0 <=? p) && (0 <=? q) && (p * (Zlength C - k) <? r * q - lacking q R (image (fun y => (y, p)) C) 0).

Variables A B : Z -> bool.
Hypothesis all_agree : forall x y, x ∈ A -> y ∈ B -> disagree x y = false.

(** The shares of the columns outside B. A row of A can take no others. *)
Fixpoint outside (remaining : pool) : Z :=
  match remaining with [] => 0 | (y, shares) :: remaining => (if B y then 0 else shares) + outside remaining end.

Notation no_debt := (Forall (fun column : Z * Z => 0 <= snd column)).

Lemma outside_natural remaining : no_debt remaining -> 0 <= outside remaining.
Proof. induction 1 as [|[y shares]]; cbn in *; [|destruct (B y)]; lia. Qed.

(** So those shares never rise, and they fall by all that a row of A gets. *)
Lemma take_sound x rest : forall wanted passed lack remaining,
  0 <= wanted -> no_debt (rev_append passed rest) -> take x wanted passed rest = (lack, remaining) ->
  0 <= lack /\ no_debt remaining /\ outside remaining + (if A x then wanted - lack else 0) <= outside (rev_append passed rest).
Proof.
  assert (forall passed rest, outside (rev_append passed rest) = outside passed + outside rest) as both.
  { induction passed as [|[] passed IH]; intros; cbn [rev_append]; [|rewrite IH]; cbn [outside]; lia. }
  assert (forall passed rest, no_debt (rev_append passed rest) <-> no_debt (rev passed) /\ no_debt rest) as neither.
  { intros. now rewrite rev_append_rev, Forall_app. }
  induction rest as [|[y shares] rest IH]; intros wanted passed lack remaining natural sound; cbn [take].
  { intros [= <- <-]. unfold rev'. repeat split; auto. destruct (A x); lia. }
  destruct (disagree x y) eqn:differ; cbn [negb]; [|now apply (IH wanted ((y, shares) :: passed))].
  apply neither in sound as (? & (has & ?)%Forall_cons_iff). cbn [snd] in has. specialize (all_agree x y).
  rewrite differ in all_agree. destruct (Z.ltb_spec wanted shares).
  - intros [= <- <-]. rewrite neither, !both. cbn [outside].
    split; [lia|split; [split; [|constructor; [cbn; lia|]]; auto|]]. destruct (A x), (B y); lia.
  - intros (? & ? & fallen)%IH; [|lia|now apply neither]. rewrite both in *. cbn [outside].
    repeat split; auto. destruct (A x), (B y); lia.
Qed.

(** In all, the rows of A get at least q shares each, less f. *)
Lemma lacking_sound q R : 0 <= q -> forall remaining so_far, no_debt remaining ->
  q * Zlength (filter A R) + so_far <= lacking q R remaining so_far + outside remaining.
Proof.
  intros natural. induction R as [|x R IH]; intros remaining so_far sound; cbn [lacking filter].
  { rewrite Zlength_nil. apply outside_natural in sound. lia. }
  destruct (take x q [] remaining) as [lack remaining'] eqn:taken. apply take_sound in taken as (? & sound' & fallen); auto.
  specialize (IH remaining' (so_far + lack) sound'). cbn [rev_append] in fallen.
  destruct (A x); [rewrite Zlength_cons|]; lia.
Qed.

(** Shared losses: if the sharing succeeds, the node does not hold the counterexample. *)
Theorem shared_losses c p q r k R C :
  within A R -> within B C -> r <= count A 0 c -> k <= count B 0 c -> sharing_succeeds p q r k R C = false.
Proof.
  intros rows columns ? ?. unfold sharing_succeeds. rewrite image_map.
  destruct (Z.leb_spec 0 p), (Z.leb_spec 0 q) as [natural|]; try reflexivity. apply Z.ltb_ge.
  assert (count A 0 c <= Zlength (filter A R)) by (apply count_le_length; intros; apply filter_In; auto).
  assert (count B 0 c <= Zlength (filter B C)) by (apply count_le_length; intros; apply filter_In; auto).
  assert (outside (map (fun y => (y, p)) C) = p * (Zlength C - Zlength (filter B C))) as at_first.
  { clear. induction C as [|y C IH]; cbn [map outside filter]; [lia|]. destruct (B y); rewrite !Zlength_cons; lia. }
  pose proof (lacking_sound q R natural (map (fun y => (y, p)) C) 0) as taken.
  rewrite at_first, Forall_map, Forall_forall in taken. specialize (taken ltac:(auto)). nia.
Qed.

End Sharing.
