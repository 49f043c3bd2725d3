(* Reads the format of docs/reference/certificate-format.md. It decides nothing about what is true. *)
open Checker
module Z = Integers

(* The line, and the cause. *)
exception Malformed of int * string

type file = { certificate : certificate; generators_line : int; step_lines : int array }

let most_bytes = 256 * 1024 * 1024
let largest = 1_000_000_000
let longest_list = 32_768
let is_blank letter = String.contains " \t\n\012\r" letter
let is_digit letter = '0' <= letter && letter <= '9'
let shown word = String.escaped (if String.length word > 40 then String.sub word 0 40 ^ "..." else word)
let after skipped word = String.sub word skipped (String.length word - skipped)

let number ?(largest = largest) word =
  let is_decimal = word <> "" && String.for_all is_digit word in
  match if is_decimal then int_of_string_opt word else None with
  | Some n when n <= largest -> Some (Z.of_int n)
  | _ -> None

let rule format word =
  let operands = String.split_on_char ',' (after 1 word) in
  match word.[0], List.rev (List.rev_map (fun digits -> number digits) operands) with
  | 'o', _ when word = "o" && format >= 2 -> Some ColumnZero
  | 'x', _ when word = "x" -> Some Closed
  | 'a', [ Some step ] -> Some (RowZero step)
  | 'r', [ Some x ] -> Some (Row x)
  | 'c', [ Some y ] -> Some (Column y)
  | 'w', [ Some e; Some step ] -> Some (Window (e, step))
  | 'd', [ Some j; Some step ] -> Some (Doll (j, step))
  | 's', [ Some p; Some q ] -> Some (RowsShare (p, q))
  | 't', [ Some p; Some q ] -> Some (ColumnsShare (p, q))
  | _ -> None

(* A place in the text, within the record that ends at [limit]. Trailing blanks lie past [size]. *)
type cursor = { text : string; size : int; mutable at : int; mutable limit : int; mutable line : int }

let fail cursor cause = raise (Malformed (cursor.line, cause))

let advance cursor passes =
  while cursor.at < cursor.limit && passes cursor.text.[cursor.at] do
    if cursor.text.[cursor.at] = '\n' then cursor.line <- cursor.line + 1;
    cursor.at <- cursor.at + 1
  done

(* The next word of the record, or "". *)
let word cursor =
  advance cursor is_blank;
  let start = cursor.at in
  advance cursor (fun letter -> not (is_blank letter));
  let word = String.sub cursor.text start (cursor.at - start) in
  if String.exists (fun letter -> letter > '\127') word then fail cursor "a certificate is ASCII text";
  word

let expected cursor wanted found =
  fail cursor (Printf.sprintf "expected %s, and found %s" wanted (if found = "" then "nothing" else "`" ^ shown found ^ "`"))

let finish cursor = match word cursor with "" -> () | found -> expected cursor "nothing more" found

let next_record cursor =
  finish cursor;
  if cursor.at >= cursor.size then fail cursor "the file stops before its `end` line";
  let rec limit from =
    match String.index_from_opt cursor.text from '\n' with
    | Some at when at + 1 < cursor.size ->
        if String.contains " \t\r\n" cursor.text.[at + 1] then limit (at + 1) else at + 1
    | _ -> cursor.size
  in
  cursor.limit <- limit cursor.at

let keyword cursor choices =
  let found = word cursor in
  if List.mem found choices then found else expected cursor ("`" ^ String.concat "` or `" choices ^ "`") found

let expect cursor wanted = ignore (keyword cursor [ wanted ])

let as_number cursor found =
  match number found with Some n -> n | None -> expected cursor "a number up to 1000000000" found

let natural cursor = as_number cursor (word cursor)

let rest cursor read =
  let rec more so_far = match word cursor with "" -> List.rev so_far | found -> more (read found :: so_far) in
  more []

let range cursor ~least ~largest =
  let found = word cursor in
  let ends = match String.split_on_char '.' found with
    | [ first; ""; last ] -> (number ~largest first, number ~largest last)
    | _ -> (None, None) in
  match ends with
  | Some first, Some last when Z.leq least first && Z.leq first last -> (first, Z.succ (Z.sub last first))
  | _ -> expected cursor (Printf.sprintf "a range A..B with %s <= A <= B <= %d" (Z.to_string least) largest) found

let heading cursor =
  if cursor.at >= cursor.size then fail cursor "the file is empty";
  next_record cursor;
  if word cursor <> "fengrao" || word cursor <> "certificate" then
    raise (Malformed (1, "it does not start with `fengrao certificate`"));
  match Z.to_int (natural cursor) with
  | (1 | 2) as format -> format
  | _ -> fail cursor "the format is not 1 or 2"

let generators cursor =
  expect cursor "generators";
  let line = cursor.line and generators = rest cursor (as_number cursor) in
  let fail cause = raise (Malformed (line, cause)) in
  if generators = [] || List.exists (Z.equal Z.zero) generators then fail "the generators must be positive, and at least one";
  if List.length generators > longest_list then fail "there are over 32768 generators";
  if List.for_all (Z.lt (Z.of_int longest_list)) generators then fail "the least generator is over 32768";
  generators

let asked cursor =
  next_record cursor;
  let line = cursor.line in
  List.iter (expect cursor) [ "ask"; "r" ];
  let r, rows = range cursor ~least:Z.one ~largest:1_000_000_000_000_000_000 in
  let m = match word cursor with
    | "" -> None
    | "m" -> Some (range cursor ~least:Z.zero ~largest:4_000_000_000_000_000_000)
    | found -> expected cursor "`m`" found in
  let count = Z.mul rows (Option.fold m ~none:Z.one ~some:snd) in
  if Z.gt count (Z.of_int 1_000_000) then raise (Malformed (line, "it asks for more than a million values"));
  let quantity i = match m with
    | None -> Number (Z.add r i)
    | Some (m, columns) -> Distance (Z.add r (Z.div i columns), Z.add m (Z.rem i columns)) in
  List.init (Z.to_int count) (fun i -> quantity (Z.of_int i))

let step cursor format =
  let is_number = keyword cursor [ "number"; "distance" ] = "number" in
  let r = natural cursor in
  let about = if is_number then Number r else Distance (r, natural cursor) in
  let is_upper = keyword cursor [ "<="; ">=" ] = "<=" in
  let bound = natural cursor in
  expect cursor (if is_upper then "witness" else "tree");
  let witness entries = if List.mem None entries then None else Some (List.filter_map Fun.id entries) in
  let why = if is_upper then Witness (witness (rest cursor (fun entry -> number entry))) else Tree (rest cursor (rule format)) in
  Step (about, bound, why)

(* The steps with their lines, last first. *)
let rec steps cursor format count so_far =
  next_record cursor;
  let line = cursor.line in
  match word cursor with
  | "end" ->
      if Z.to_int (natural cursor) <> count then fail cursor (Printf.sprintf "expected `end %d`" count);
      cursor.limit <- cursor.size;
      finish cursor;
      so_far
  | label when number ~largest:3_000_000 label = Some (Z.of_int (count + 1)) ->
      steps cursor format (count + 1) ((step cursor format, line) :: so_far)
  | label -> expected cursor (Printf.sprintf "`end`, or step %d of at most 3000000" (count + 1)) label

let read text =
  let rec trimmed size = if size > 0 && is_blank text.[size - 1] then trimmed (size - 1) else size in
  let at = if String.starts_with ~prefix:"\xef\xbb\xbf" text then 3 else 0 in
  let cursor = { text; size = trimmed (String.length text); at; limit = at; line = 1 } in
  if String.length text > most_bytes then fail cursor "the file is larger than 256 MiB";
  let format = heading cursor in
  next_record cursor;
  let generators_line = cursor.line in
  let generators = generators cursor in
  let asked = asked cursor in
  let backwards = steps cursor format 0 [] in
  { certificate = { generators; asked; steps = List.rev_map fst backwards };
    generators_line;
    step_lines = Array.of_list (List.rev_map snd backwards) }
