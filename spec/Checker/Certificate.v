(** A certificate as the reader hands it over, and what the checker answers. *)
Require Export FengRao.Checker.Rules.

Inductive quantity := Number (r : Z) | Distance (r m : Z).

(** [None] stands for what could not be read. It is refused only when its turn comes. *)
Inductive proof := Witness (entries : option (list Z)) | Tree (words : list (option rule)).

(** A witness claims that the quantity is at most the bound, and a tree that it is at least the bound. *)
Inductive step := Step (about : quantity) (bound : Z) (why : proof).

Record certificate := { generators : list Z; asked : list quantity; steps : list step }.

Inductive fault :=
  (* Exit status 2. *)
  | NoSemigroup | SemigroupTooLarge | OutOfRange | NoRule | NoNumbers | WitnessTooLarge | TooManyNodes
  (* Exit status 1. *)
  | EntryOutside | TooFewDivisors | TooManyDivisors | PastPlainBound | NoNode | RuleFails | NodesLeft.

(** The quantity lies between [lower] and [upper]. *)
Inductive bounds := Bounds (about : quantity) (lower upper : Z).

(** Steps and words count from 1, and 0 is none. *)
Inductive verdict := Accepted (found : list bounds) | Refused (why : fault) (step word : Z).

(** What it means for bounds to hold, by the definitions. *)
Definition bounds_hold (S : Z -> bool) '(Bounds about lower upper) : Prop :=
  exists value, lower <= value <= upper /\
    match about with Number r => number S r value | Distance r m => distance S r m value end.
