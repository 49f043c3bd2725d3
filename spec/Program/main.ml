(* fengrao-verify: reads a certificate, hands it to the proved checker, and prints the answer. *)
open Checker
module Z = Integers

let usage = {|Usage: fengrao-verify [--require-all] [--bounds] FILE

Checks a certificate with the checker that is proved in Coq, and prints the values that it proves as CSV.
FILE may be - for standard input.

  --require-all  Exit with 3 unless every value asked is proved
  --bounds       The same, and list every value asked with its bounds

Exit status: 0 proved, 1 a step does not follow, 2 bad input, 3 too few values are proved.|}

let stop status message = prerr_endline ("error: " ^ message); exit status

let explained = function
  | NoSemigroup -> 2, "the generators have a common divisor"
  | SemigroupTooLarge -> 2, "the generators have a common divisor, or the conductor is past a limit"
  | OutOfRange -> 2, "a claim needs r >= 1, and a distance needs m < 2c - 1"
  | NoRule -> 2, "it is no rule of this format"
  | NoNumbers -> 2, "an entry of the witness is no number from 0 to 1000000000"
  | WitnessTooLarge -> 2, "the witness is too long"
  | TooManyNodes -> 2, "the tree is too deep for this conductor"
  | EntryOutside -> 1, "an entry of the witness is not an element from m to m + c - 1"
  | TooFewDivisors -> 1, "the witness has fewer than r divisors from m up"
  | TooManyDivisors -> 1, "the witness has too many divisors below m"
  | PastPlainBound -> 1, "the claim is above r + N(m)"
  | NoNode -> 1, "the tree is already complete"
  | RuleFails -> 1, "the condition of the rule fails"
  | NodesLeft -> 1, "the tree ends while a node waits"

(* It stops just past the limit, so an endless stream is refused too. *)
let contents path =
  let channel = if path = "-" then stdin else open_in_bin path and buffer = Buffer.create 65536 in
  (try while Buffer.length buffer <= Reader.most_bytes do Buffer.add_channel buffer channel 65536 done
   with End_of_file -> ());
  Buffer.contents buffer

let refuse path (file : Reader.file) fault step word =
  let status, cause = explained fault and step = Z.to_int step and word = Z.to_int word in
  let line = if step = 0 then file.generators_line else file.step_lines.(step - 1) in
  let place = (if step = 0 then "" else Printf.sprintf "step %d: " step)
              ^ if word = 0 then "" else Printf.sprintf "word %d of the tree: " word in
  stop status (Printf.sprintf "%s:%d: %s%s" path line place cause)

let is_proved (Bounds (_, lower, upper)) = Z.equal lower upper

let print_table ~with_bounds found =
  let print cells = print_string (String.concat "," cells ^ "\n") in
  let if_wanted cells = if with_bounds then cells else [] in
  let place = match found with Bounds (Distance _, _, _) :: _ -> [ "r"; "m" ] | _ -> [ "r" ] in
  print (place @ "value" :: if_wanted [ "lower"; "upper" ]);
  let print_row (Bounds (about, lower, upper) as row) =
    let place = List.map Z.to_string (match about with Number r -> [ r ] | Distance (r, m) -> [ r; m ]) in
    print (place @ (if is_proved row then Z.to_string lower else "") :: if_wanted (List.map Z.to_string [ lower; upper ])) in
  List.iter (fun row -> if with_bounds || is_proved row then print_row row) found;
  flush stdout

let verify path ~with_bounds ~require_all =
  let file = Reader.read (contents path) in
  match check file.certificate with
  | Refused (fault, step, word) -> refuse path file fault step word
  | Accepted found ->
      (try print_table ~with_bounds found
       with Sys_error cause -> close_out_noerr stdout; stop 2 ("standard output: " ^ cause));
      let proved = List.length (List.filter is_proved found) and asked = List.length found in
      let generators = String.concat "," (List.map Z.to_string file.certificate.generators) in
      let kind = match found with Bounds (Distance _, _, _) :: _ -> "distances delta^r(m)" | _ -> "numbers E(S, r)" in
      Printf.eprintf "%s: proved %d of the %d %s asked of <%s>\n" path proved asked kind generators;
      exit (if proved = asked || (proved > 0 && not require_all && not with_bounds) then 0 else 3)

let () =
  let is_flag argument = argument <> "-" && String.starts_with ~prefix:"-" argument in
  let flags, paths = List.partition is_flag (List.tl (Array.to_list Sys.argv)) in
  let has flag = List.mem flag flags in
  if has "--help" || has "-h" then (print_endline usage; exit 0);
  match paths, List.filter (fun flag -> flag <> "--bounds" && flag <> "--require-all") flags with
  | _, unknown :: _ -> stop 2 ("there is no option " ^ unknown ^ "\n\n" ^ usage)
  | [ path ], [] -> (
      try verify path ~with_bounds:(has "--bounds") ~require_all:(has "--require-all") with
      | Reader.Malformed (line, cause) -> stop 2 (Printf.sprintf "%s:%d: %s" path line cause)
      | Sys_error cause -> stop 2 (if String.starts_with ~prefix:path cause then cause else path ^ ": " ^ cause)
      | Out_of_memory -> stop 2 (path ^ ": there is not memory enough to check it"))
  | _ -> stop 2 ("give one file\n\n" ^ usage)
