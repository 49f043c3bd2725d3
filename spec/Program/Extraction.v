(** Turns [check] into OCaml. This file is trusted: each line below replaces a definition of Coq's by
    the function of the same meaning in integers.ml. *)
Require Import FengRao.Checker.Check.
Require Import Extraction ExtrOcamlBasic.

Extract Inductive positive => "Integers.t"
  ["Integers.twice_plus_one" "Integers.twice" "Integers.one"] "Integers.by_last_digit".
Extract Inductive Z => "Integers.t" ["Integers.zero" "Integers.same" "Integers.neg"] "Integers.by_sign".

Extract Inlined Constant Z.add => "Integers.add".
Extract Inlined Constant Z.succ => "Integers.succ".
Extract Inlined Constant Z.sub => "Integers.sub".
Extract Inlined Constant Z.mul => "Integers.mul".
Extract Inlined Constant Z.min => "Integers.min".
Extract Inlined Constant Z.max => "Integers.max".
Extract Inlined Constant Z.eqb => "Integers.equal".
Extract Inlined Constant Z.leb => "Integers.leq".
Extract Inlined Constant Z.ltb => "Integers.lt".
Extract Inlined Constant Z.land => "Integers.logand".
Extract Inlined Constant Z.lor => "Integers.logor".
Extract Inlined Constant Z.shiftl => "Integers.shiftl".
Extract Inlined Constant Z.shiftr => "Integers.shiftr".
Extract Inlined Constant Z.testbit => "Integers.digit".
Extract Inlined Constant ones => "Integers.ones".

Extraction "checker.ml" check.
