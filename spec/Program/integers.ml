(* Zarith's integers, under a name that the extracted module Z does not hide. Where Coq's function and
   Zarith's would differ, at a negative or enormous place, these raise an exception. *)
include Z

let same n = n
let twice n = shift_left n 1
let twice_plus_one n = succ (twice n)

let by_last_digit if_odd if_even if_one n =
  if equal n one then if_one () else (if is_odd n then if_odd else if_even) (shift_right n 1)

let by_sign if_zero if_positive if_negative n =
  if sign n = 0 then if_zero () else if sign n > 0 then if_positive n else if_negative (neg n)

let shiftl n places = shift_left n (to_int places)
let shiftr n places = shift_right n (to_int places)
let digit n place = testbit n (to_int place)
let ones n = if sign n > 0 then of_int (popcount n) else zero
