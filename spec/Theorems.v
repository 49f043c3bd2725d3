(** Every result, in the words of Definitions.v. `make` fails if one of them rests on an assumption. *)
Require Import FengRao.Definitions FengRao.Example.
Require Import FengRao.Lemmas.Nodes FengRao.Lemmas.Heights.
Require Import FengRao.Checker.Check.
Require Import FengRao.Forms.Interval.
Require Import FengRao.Forms.TwoGenerators.
Require Import FengRao.Forms.Arf.
Require Import FengRao.Structure.Saturated FengRao.Structure.Slicing.

(** * The definitions define something *)

(** δ^r(m) has exactly one value. *)
Theorem distance_exists S r m : numerical_semigroup S -> 1 <= r -> 0 <= m -> exists! d, distance S r m d.
Proof. bundled. exists (delta T r m). split; eauto using blocks, distance_unique. Qed.

(** So has E(S, r): δ^r(m) - (m + 1 - 2g) is the same for every m from 2c - 1 on. *)
Theorem number_exists S r : numerical_semigroup S -> 1 <= r -> exists! e, number S r e.
Proof. bundled. exists (E T r). split; auto using is_number, number_unique, eq_sym. Qed.

(** In ⟨3, 5⟩, g = 4, c = 8, δ²(5) = 3, δ²(15) = 11 and E(S, 2) = 3. Some neighbours are shown false. *)
Theorem small_example : exists S, generated_by [3; 5] S /\ conductor S 8 /\
  (genus S 4 /\ distance S 2 5 3 /\ distance S 2 15 11 /\ number S 2 3) /\
  ~ distance S 2 5 2 /\ ~ distance S 2 5 4 /\ ~ number S 2 4.
Proof. exact (ex_intro _ _ (conj three_five_is_generated (conj three_five_conductor (conj three_five_values three_five_neighbours)))). Qed.

(** * The lemmas of docs/mathematics/certificates.md *)

(** δ^r(m) rises strictly with r. *)
Theorem strict_growth S r m d d' :
  numerical_semigroup S -> 1 <= r -> 0 <= m -> distance S r m d -> distance S (r + 1) m d' -> d < d'.
Proof. bundled. pose proof (growth T r (r + 1) m). lia. Qed.

(** It never falls as m rises. *)
Theorem monotony_in_m S r m m' d d' :
  numerical_semigroup S -> 1 <= r -> 0 <= m <= m' -> distance S r m d -> distance S r m' d' -> d <= d'.
Proof. bundled. apply monotony, below_monotone; lia. Qed.

(** The Goppa-like bound holds at every m. *)
Theorem goppa_like_bound S g r m d e :
  numerical_semigroup S -> genus S g -> 1 <= r -> 0 <= m -> distance S r m d -> number S r e -> m + 1 - 2 * g + e <= d.
Proof. bundled. rewrite <- goppa_like, delta_stable; lia. Qed.

(** Duality: with β(r) = g + r - 1 - E(S, r), if β(r) >= k then β(k) >= r. *)
Theorem self_duality S g r k e e' : numerical_semigroup S -> genus S g -> 1 <= r -> 1 <= k ->
  number S r e -> number S k e' -> k <= g + r - 1 - e -> r <= g + k - 1 - e'.
Proof. bundled. pose proof (duality T r k). unfold E in *. lia. Qed.

(** The others speak of blocks and nodes, so their statements stand beside those, in Lemmas/. *)
Definition lemmas_on_blocks :=
  (blocks, witness, plain_bounds, shift, counterexample_exists, row_0_and_column_0, peeling, closure, russian_doll).
Definition lemmas_on_heights :=
  (heights, outside_is_bottom, window_is_bottom, peeling_is_bottom, rows_are_unbroken, columns_are_unbroken,
   disagreeing_is_row).

(** * The checker *)

(** If it accepts a certificate, the generators generate a numerical semigroup. And each value or
    bound that it reports holds for that semigroup. *)
Theorem checker_is_sound file found : check file = Accepted found ->
  (exists S, generated_by (generators file) S) /\
  forall S about lower upper, generated_by (generators file) S -> In (Bounds about lower upper) found ->
    exists value, lower <= value <= upper /\
      match about with Number r => number S r value | Distance r m => distance S r m value end.
Proof. intros (? & sound)%check_sound. split; [auto|]. intros S ? ? ? all%sound. exact (proj1 (Forall_forall _ _) all _). Qed.

(** It reports on just the quantities that are asked. Checker/Certificate.v defines these records. *)
Theorem checker_answers_what_is_asked file found :
  check file = Accepted found -> map (fun '(Bounds about _ _) => about) found = asked file.
Proof. apply check_answers_all. Qed.

(** * Intervals. Forms/Formulas.v defines the functions that are named from here on. *)

(** Corollary 47 of arXiv 1105.4833. [sum f 1 (n + 1)] is f(1) + … + f(n). *)
Theorem Corollary_47 S a b r h k j :
  0 < b < a -> generated_by (sequence a 1 b) S ->
  r = h + b * h * (h - 1) / 2 + k * h + j -> -1 <= k <= b - 1 -> 0 < j <= h ->
  number S r (r - 1 + if b * (h - 1) + k + 2 <? a + b
                      then sum (fun i => ceiling (a - i) b) 1 (b * (h - 1) + k + 1 + 1)
                      else sum (fun i => ceiling (a - i) b) 1 (a + b - 1 + 1)).
Proof. bundled. apply number_is; now apply (corollary_47 T a b) with (h := h) (k := k) (j := j). Qed.

(** Every r can be written in that way. *)
Theorem every_r_has_h_k_and_j b r : 0 < b -> 1 <= r ->
  exists h k j, r = h + b * h * (h - 1) / 2 + k * h + j /\ -1 <= k <= b - 1 /\ 0 < j <= h.
Proof. auto using decomposition. Qed.

(** * Arithmetic sequences *)

(** For ⟨a, a + d, …, a + bd⟩, β(r) is the most members that one of the b ideals {0, d, …, id} + S has
    below its r-th greatest hole. *)
Theorem arithmetic_sequences S a d b c g r :
  0 < a -> 0 < d -> 0 < b -> generated_by (sequence a d b) S -> conductor S c -> genus S g -> 1 <= r ->
  number S r (g + r - 1 - maximum (fun i => members_below_hole c (staircase_ideal S d i) r) 0 (b - 1)).
Proof. bundled. now apply number_is, (arithmetic_number T a). Qed.

(** [rho S c r] is ρ_r. *)
Theorem rho_is_the_rth_element S c r : numerical_semigroup S -> conductor S c -> 1 <= r ->
  rho S c r ∈ S /\ size (fun x => x ∈ S /\ x < rho S c r) (r - 1).
Proof. bundled. now apply rho_size. Qed.

(** For two generators, E(S, r) = ρ_r. *)
Theorem two_generators S a a' c r : 0 < a < a' -> generated_by [a; a'] S -> conductor S c -> 1 <= r -> number S r (rho S c r).
Proof. bundled. rewrite two_terms in *. apply number_is, (two_generators_number T a (a' - a)); auto; lia. Qed.

(** * The other closed forms of docs/mathematics/methods.md *)

(** E(S, 1) = 0. *)
Theorem r_is_1 S : numerical_semigroup S -> number S 1 0.
Proof. bundled. now apply number_is, first_number. Qed.

(** E(S, r) = r + g - 1 for r > g. *)
Theorem r_past_the_genus S g r : numerical_semigroup S -> genus S g -> g < r -> number S r (r + g - 1).
Proof. bundled. apply number_is, number_past_the_genus; lia. Qed.

(** E(S, 2) is the least #{s ∈ S : s - x ∉ S} over 1 <= x <= ρ₂. *)
Theorem r_is_2 S c : numerical_semigroup S -> conductor S c -> number S 2 (second_form S c).
Proof. bundled. now apply number_is, second_number. Qed.

(** For an Arf semigroup with c = ρ_k, it is the least ρ_(i+1) - ρ_i + i - 1 over 1 <= i <= k. *)
Theorem Arf_number S c : numerical_semigroup S -> Arf S -> conductor S c -> number S 2 (second_form_for_Arf S c).
Proof. bundled. now apply number_is, second_number_of_Arf. Qed.

(** There δ¹(m) = 2i, for the least i >= 1 with m <= c + ρ_(i+1) - 1. *)
Theorem Arf_distance S c m : numerical_semigroup S -> Arf S -> conductor S c -> 1 <= m <= 2 * c - 1 ->
  distance S 1 m (first_distance_for_Arf S c m).
Proof. bundled. apply distance_is, first_distance_of_Arf; auto; lia. Qed.

(** For two generators and m >= c, δ¹(m) is the least element from m + 1 - 2g up. *)
Theorem two_generators_distance S a a' c g m : 0 < a < a' -> generated_by [a; a'] S -> conductor S c -> genus S g ->
  c <= m -> distance S 1 m (element_from S c (m + 1 - 2 * g)).
Proof. bundled. rewrite two_terms in *. apply distance_is, (two_generators_first_distance T a (a' - a)); auto; lia. Qed.

(** If c = 2g and 0 < m + 1 - 2g ∈ S, the Goppa-like bound is met. *)
Theorem symmetric_semigroups S c g r m e : numerical_semigroup S -> conductor S c -> genus S g -> c = 2 * g ->
  1 <= r -> 0 < m + 1 - 2 * g -> m + 1 - 2 * g ∈ S -> number S r e -> distance S r m (m + 1 - 2 * g + e).
Proof. bundled. apply distance_is, symmetric_distance; auto using symmetric_by_genus; lia. Qed.

(** * Saturated semigroups. Structure/Recursions.v defines the functions that are named from here on. *)

(** Let d divide the elements below c. A block with a column lies in a window [a, a + c). There its rows
    and columns are shared between the d classes, and each class may have any block on S/d. *)
Theorem splitting_step S c d lo m hi r k :
  conductor S c -> 0 < d -> (forall x, x ∈ S -> x < c -> (d | x)) -> 1 <= k ->
  block_within S lo m hi r k <->
  exists a, lo <= a < m /\ exists rows columns : Z -> Z, sum rows 0 d = r /\ k <= sum columns 0 d /\
    forall j, 0 <= j < d ->
      block_within (quotient S d) (place c d j a) (place c d j m) (place c d j (Z.min hi (a + c))) (rows j) (columns j).
Proof. intros (_ & ?) ? ?. now apply splitting. Qed.

(** Down a chain, entry r of [front] is the most columns in a block with r rows. *)
Theorem saturated_fronts S chain lo m hi r k : chain_of S chain ->
  block_within S lo m hi r k <->
  0 <= r < Z.of_nat (length (front S chain lo m hi)) /\ k <= nth (Z.to_nat r) (front S chain lo m hi) 0.
Proof. intros. now rewrite <- allows_nth, front_spec. Qed.

(** That gives every distance, and every number. *)
Theorem saturated_distances S chain r m :
  numerical_semigroup S -> chain_of S chain -> 1 <= r -> 0 <= m -> distance S r m (saturated_distance S chain r m).
Proof. bundled. now apply distance_is, saturated_delta. Qed.

Theorem saturated_numbers S chain r :
  numerical_semigroup S -> chain_of S chain -> 1 <= r -> number S r (saturated_number S chain r).
Proof. bundled. now apply number_is, saturated_E. Qed.

(** * The slicing bound *)

(** Let dT lie in S, and let n ∈ S be prime to d. Then any lower bounds on E(T, 1), …, E(T, g_T) give one on E(S, r). *)
Theorem slicing S T d n lower g r e :
  numerical_semigroup S -> numerical_semigroup T -> 1 <= d -> (forall t, t ∈ T -> d * t ∈ S) ->
  n ∈ S -> 0 < n -> Z.gcd n d = 1 -> genus T (Z.of_nat (length lower)) ->
  (forall k e', 1 <= k <= Z.of_nat (length lower) -> number T k e' -> nth (Z.to_nat (k - 1)) lower 0 <= e') ->
  genus S g -> number S r e -> 1 <= r -> g + r - 1 - slicing_bound d n lower r <= e.
Proof.
  intros (S' & <-)%bundle (T' & <-)%bundle ? ? ? ? ? counted%genus_unique bounds ->%genus_unique value ?.
  apply number_unique in value as ->; [|auto]. apply Z.sub_le_mono_l, (beta_sliced S' T'); auto; [lia|].
  intros. apply bounds, is_number; lia.
Qed.

(** [slicing_bound] is the most members over all rising lists of d integers with r holes, wherever they
    start, or 0 if there is none. *)
Theorem slicing_bound_is_the_maximum d n lower r : 0 < d -> 0 < n -> (forall e, In e lower -> 0 <= e) -> 1 <= r ->
  let allowed z rest := Z.of_nat (length (z :: rest)) = d /\ rising n z rest /\ r <= total_holes d lower (z :: rest) in
  (forall z rest, allowed z rest -> total_members d lower (z :: rest) <= slicing_bound d n lower r) /\
  (slicing_bound d n lower r = 0 \/
   exists z rest, allowed z rest /\ slicing_bound d n lower r = total_members d lower (z :: rest)).
Proof.
  intros. split; [intros z rest (? & ? & ?); now apply slicing_bound_greatest|].
  destruct (slicing_bound_attained n ltac:(auto) d lower ltac:(auto) r) as [|(z & rest & ?)]; [now left|right].
  exists z, rest. unfold allowed. tauto.
Qed.
