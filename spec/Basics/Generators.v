(** The sums of some generators. *)
Require Export FengRao.Basics.Count.

(** The sums of generators are closed under addition. *)
Lemma sum_of_add generators x y : sum_of generators x -> sum_of generators y -> sum_of generators (x + y).
Proof. induction 1; intros; [auto|]. rewrite <- Z.add_assoc. constructor; auto. Qed.

(** A set with 0, in which x > 0 lies just if x less some generator does, is the set of sums. *)
Lemma sums_by_recurrence generators (S : Z -> bool) :
  (forall n, In n generators -> 0 < n) -> (forall x, x ∈ S -> 0 <= x) -> 0 ∈ S ->
  (forall x, 0 < x -> S x = existsb (fun n => S (x - n)) generators) -> forall x, x ∈ S <-> sum_of generators x.
Proof.
  intros positive natural zero recurrence x. split.
  - induction x as [x IH] using (well_founded_ind (Z.lt_wf 0)). intros element.
    destruct (Z.eq_dec x 0) as [->|nonzero]; [constructor|]. pose proof (natural x element).
    rewrite recurrence in element by lia. apply existsb_exists in element as (n & listed & smaller).
    rewrite <- (Zplus_minus n x). constructor; [auto|]. apply IH; [|auto].
    apply natural in smaller. apply positive in listed. lia.
  - induction 1 as [|n x listed _ IH]; [auto|]. pose proof (positive n listed). pose proof (natural x IH).
    rewrite recurrence by lia. apply existsb_exists. exists n. now rewrite Z.add_simpl_l.
Qed.
