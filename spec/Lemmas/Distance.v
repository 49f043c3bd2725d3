(** δ^r(m) exists: it is r + N(m) - β. Then the first lemmas of docs/mathematics/certificates.md. *)
Require Export FengRao.Lemmas.Blocks.

(** A least number is unique. *)
Lemma distance_unique S r m d d' : distance S r m d -> distance S r m d' -> d = d'.
Proof. intros ((M & ? & ?) & least) ((M' & ? & ?) & least'). apply Z.le_antisymm; eauto. Qed.

Section Distance.
Variable S : semigroup.
Notation c := (the_conductor S).
Notation g := (the_genus S).

Definition delta (r m : Z) : Z := r + below S m - beta S r m.

(** Blocks: this function is the distance of the definitions. *)
Theorem blocks r m : 1 <= r -> 0 <= m -> distance S r m (delta r m).
Proof.
  intros ? ?.
  assert (forall M n, configuration S r m M -> size (divisors S M) n -> delta r m <= n) as least.
  { intros M n ? ?. destruct (ideal_of_configuration S M r m n) as (I & top & closed & ? & ?); auto.
    pose proof (beta_of_ideal S I r m top closed). unfold delta. lia. }
  split; [|exact least]. destruct (ideal_of_beta S r m) as (I & top & ? & ? & ?); [auto|].
  destruct (configuration_of_ideal S I r m top) as (M & n & is_configuration & counted & ?); auto.
  exists M. specialize (least M n is_configuration counted).
  replace (delta r m) with n by (unfold delta in *; lia). auto.
Qed.

(** Witness: an ideal with r holes in S from m up bounds δ^r(m) by those below m. *)
Lemma witness I r m top : ideal S I -> 1 <= r <= holes S I m top -> delta r m <= r + holes S I 0 m.
Proof. intros closed ?. pose proof (beta_of_ideal S I r m top closed). unfold delta. lia. Qed.

(** Plain bounds: r <= δ^r(m) <= r + N(m). *)
Lemma plain_bounds r m : r <= delta r m <= r + below S m.
Proof.
  pose proof (beta_natural S r m). unfold delta. enough (beta S r m <= below S m) by lia.
  apply beta_at_most; [apply count_range|]. intros k _ (A & B & [_ columns _] & _ & counted).
  rewrite counted. apply (count_injection (fun y => m - 1 - y)); [lia|].
  intros y. specialize (columns y). pose proof (element_natural S (m - 1 - y)). lia.
Qed.

(** A row agrees with at most g columns, and a column with at most g rows. *)
Lemma block_within_genus r m k : 1 <= r -> 1 <= k -> has_block S r m k -> r <= g /\ k <= g.
Proof.
  intros ? ? (A & B & [_ _ agrees] & rows & columns).
  destruct (count_example A 0 c) as (x & ? & ?), (count_example B 0 c) as (y & ? & ?); try lia. split.
  - rewrite rows. apply (count_injection (fun x => x + y + 1)); [lia|].
    intros z. specialize (agrees z y). pose proof (gap_small S (z + y + 1)). lia.
  - rewrite columns. apply (count_injection (fun y => x + y + 1)); [lia|].
    intros z. specialize (agrees x z). pose proof (gap_small S (x + z + 1)). lia.
Qed.

Lemma beta_within_genus r m : 1 <= r -> beta S r m <= g.
Proof. intros. apply beta_at_most; [apply genus_range|]. intros k. now apply block_within_genus. Qed.

(** So past the genus the upper plain bound is the value. *)
Lemma past_the_genus r m : g < r -> delta r m = r + below S m.
Proof.
  intros. pose proof (genus_range S). pose proof (beta_natural S r m). unfold delta.
  enough (beta S r m <= 0) by lia. apply beta_at_most; [lia|]. intros k ? ?%block_within_genus; lia.
Qed.

(** Growth: a block with more rows holds one with fewer, so δ rises strictly with r. *)
Lemma growth r r' m : r <= r' -> delta r m + (r' - r) <= delta r' m.
Proof.
  intros. unfold delta. enough (beta S r' m <= beta S r m) by lia.
  apply beta_at_most; [apply beta_natural|]. intros k ? (A & B & ? & ? & ?).
  apply beta_spec; [auto|]. exists A, B. intuition lia.
Qed.

(** Monotony: if N(m) <= N(m'), which is to say m <= m'⁺, a configuration at m' is one at m. *)
Lemma monotony r m m' : 1 <= r -> 0 <= m -> 0 <= m' -> below S m <= below S m' -> delta r m <= delta r m'.
Proof.
  intros ? ? ? no_more. destruct (blocks r m') as ((M & (? & within) & ?) & _); auto.
  apply (proj2 (blocks r m ltac:(auto) ltac:(auto)) M); [|auto]. split; [auto|].
  intros x (element & ?)%within. split; [auto|].
  pose proof (below_monotone S m' x). pose proof (below_monotone S (x + 1) m).
  unfold below in *. rewrite count_last in * by lia. lia.
Qed.

End Distance.
