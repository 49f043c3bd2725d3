(** The rules of a tree, as a program. RulesSound.v has the proof. *)
Require Export FengRao.Checker.Claims FengRao.Checker.Sharing.

(** The words o, aL, we,L, rx, cy, x, dj,L, sp,q and tp,q. *)
Inductive rule :=
  | ColumnZero | RowZero (L : Z) | Window (e L : Z) | Row (x : Z) | Column (y : Z)
  | Closed | Doll (j L : Z) | RowsShare (p q : Z) | ColumnsShare (p q : Z).

Definition node : Type := list Z * list Z.

Section Rules.
Variable t : table.
(** The claims of step L with their duals, if that is an earlier step. *)
Variable earlier : Z -> option (list claim).
Variables r m v k : Z.

Definition disagree (x y : Z) : bool := member t (x + y + 1).

Definition agreeing (x : Z) (C : list Z) : list Z := keep (fun y => negb (disagree x y)) C.

(** The members of R that agree with at least [needed] members of C. *)
Definition peel_side (needed : Z) (R C : list Z) : list Z :=
  let set := bits C in keep (fun x => needed <=? ones (Z.land set (Z.shiftr (gaps t) (x + 1)))) R.

Definition is_closed '((R, C) : node) : bool := (Zlength R <? r) || (Zlength C <? k).

(** Each round but the last drops a column, so the columns themselves are fuel enough. *)
Fixpoint peel (fuel : list Z) (R C : list Z) : node :=
  let R' := peel_side k R C in let C' := peel_side r C R' in
  match fuel with
  | [] => (R', C')
  | _ :: fuel => if is_closed (R', C') || (Zlength C' =? Zlength C) then (R', C') else peel fuel R' C'
  end.

Definition bars (L j x : Z) : bool :=
  let gives claim := match lower_given t (r - j + 1) (next_element t (m + x)) claim with
                     | Some v' => v <=? v' | None => false end in
  (1 <=? j) && (j <=? r) && (0 <=? x) && match earlier L with Some claims => existsb gives claims | None => false end.

(** R has fewer than j members below x, and L bars (j, x). *)
Definition doll (L j : Z) (R : list Z) : bool :=
  (j <=? Zlength R) &&
  let x := snd (fold_left (fun '(i, found) x => (i + 1, if i =? j then x else found)) R (1, 0)) in
  (Zlength (keep (fun z => z <? x) R) <? j) && bars L j x.

Definition may_branch (x : Z) (R C : list Z) : bool := existsb (Z.eqb x) R && existsb (disagree x) C && (0 <=? x).

Definition missing (x : Z) (R : list Z) : list Z := keep (fun z => negb (member t (z - x))) R.

Definition provided (condition : bool) (nodes : list node) := if condition then Some nodes else None.

(** The table of rules in docs/reference/certificate-format.md. The tests of [member] hold for all of R and of C. *)
Definition children (word : rule) '((R, C) : node) : option (list node) :=
  let peeled (f : list Z -> list Z -> bool -> option (list node)) :=
    let (R, C) := peel C R C in f R C (is_closed (R, C)) in
  match word with
  | ColumnZero => provided (m =? m0_of t) [(agreeing 0 R, C)]
  | RowZero L => provided (bars L 1 1) [(R, agreeing 0 C)]
  | Window e L => provided (bars L r e) [(keep (fun x => x <? e) R, C)]
  | Row x => peeled (fun R C closed =>
      provided (negb closed && may_branch x R C && member t (m + x)) [(R, agreeing x C); (missing x R, C)])
  | Column y => peeled (fun R C closed =>
      provided (negb closed && may_branch y C R && member t (m - 1 - y)) [(agreeing y R, C); (R, missing y C)])
  | Closed => peeled (fun R C closed => provided closed [])
  | Doll j L => peeled (fun R C closed =>
      provided (if earlier L then closed || doll L j R else false) [])
  | RowsShare p q => peeled (fun R C closed => provided (closed || sharing_succeeds disagree p q r k R C) [])
  | ColumnsShare p q => peeled (fun R C closed => provided (closed || sharing_succeeds disagree p q k r C R) [])
  end.

Definition root : node :=
  let C := select (fun y => member t (m - 1 - y)) 0 (c_of t) in
  (select (fun x => member t (m + x)) 0 (c_of t), if m =? m0_of t then agreeing 0 C else C).

End Rules.
