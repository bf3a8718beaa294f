(* Reads graphs in library-checker form, and certificates as docs/certificates.md
   and docs/spqr.md describe them. This file is not proved. *)

open Checker

exception Unreadable of string

type file = { name : string; channel : in_channel; mutable line : int; mutable unread : string list }

let open_file name = { name; channel = open_in_bin name; line = 0; unread = [] }
let fail file cause = raise (Unreadable (Printf.sprintf "%s:%d: %s" file.name file.line cause))

(* The words of the next line, or None at the end of the file. *)
let next_line file =
  file.line <- file.line + 1;
  match input_line file.channel with
  | exception End_of_file -> None
  | exception Sys_error cause -> fail file cause
  | line ->
      let blanked = String.map (function '\t' | '\r' -> ' ' | c -> c) line in
      Some (List.filter (( <> ) "") (String.split_on_char ' ' blanked))

let rec next_words file = match next_line file with Some [] -> next_words file | line -> line
let needed file = function Some x -> x | None -> fail file "the file ends too early"
let line file = needed file (next_line file)

let is_decimal = String.for_all (fun c -> '0' <= c && c <= '9')

let integer file word =
  match int_of_string_opt word with
  | Some i when is_decimal word && i < 1 lsl 31 -> i
  | _ -> fail file (Printf.sprintf "%S is not a number from 0 to 2^31-1" word)

(* Coq's numbers are lists of bits, the lowest first. Making the small ones only
   once lets all share their upper bits. *)
let made = Array.make (1 lsl 22) XH

let rec positive i =
  if i = 1 then XH
  else if i < Array.length made && made.(i) != XH then made.(i)
  else
    let p = if i mod 2 = 1 then XI (positive (i / 2)) else XO (positive (i / 2)) in
    if i < Array.length made then made.(i) <- p;
    p

let natural i = if i = 0 then N0 else Npos (positive i)

let bits = function
  | N0 -> 0
  | Npos p ->
      let rec count found = function XH -> found | XO p | XI p -> count (found + 1) p in
      count 1 p

(* Weights and amounts are too large for OCaml's integers, so Coq's arithmetic adds up their digits. *)
let large file most_bits word =
  let refuse () = fail file (Printf.sprintf "%S is not a number from 0 to 2^%d-1" word most_bits) in
  let add_digit x digit =
    let x = N.add (natural (Char.code digit - Char.code '0')) (N.mul (natural 10) x) in
    if bits x > most_bits then refuse () else x
  in
  if is_decimal word then String.fold_left add_digit N0 word else refuse ()

(* Calls read so many times, and lists the results in order. *)
let repeat times read =
  let rec more left found = if left = 0 then List.rev found else more (left - 1) (read () :: found) in
  more times []

(* What ties a certificate to its graph: n, m and the digest. *)
type identity = int * int * string

(* In a graph, the end of a line is a blank like any other. *)
let rec next_word file =
  match file.unread with
  | word :: rest ->
      file.unread <- rest;
      Some word
  | [] ->
      Option.bind (next_line file) (fun words ->
          file.unread <- words;
          next_word file)

(* The greatest weight, 2^63-1, stands for "inf". Its eight bytes go into the digest. *)
let weight file digested word =
  let word = if word = "inf" then Int64.(to_string max_int) else word in
  let x = large file 63 word in
  let bytes = Int64.of_string word in
  Buffer.add_int64_le digested bytes;
  if bytes = Int64.max_int then Infinite else Finite x

let graph ~weighted ~directed file : (identity * graph) option =
  let message = Buffer.create 64 and weight_bytes = Buffer.create 64 in
  let hashed i =
    Buffer.add_int32_le message (Int32.of_int i);
    i
  in
  let word () = needed file (next_word file) in
  let next () = hashed (integer file (word ())) in
  next_word file
  |> Option.map (fun n ->
         let n = hashed (integer file n) in
         let m = next () in
         let vertex () = match next () with v when v < n -> natural v | _ -> fail file "an end is not a vertex" in
         let weights = ref [] in
         let edge () =
           let first = vertex () in
           let second = vertex () in
           if weighted then weights := weight file weight_bytes (word ()) :: !weights;
           (first, second)
         in
         let edges = repeat m edge in
         let weights = if weighted then Some (List.rev !weights) else None in
         if weighted || directed then ignore (hashed (Bool.to_int weighted + (2 * Bool.to_int directed)));
         Buffer.add_buffer message weight_bytes;
         ((n, m, Sha256.hex message), { order = natural n; edges; directed; weights }))

let section file name read_row =
  match line file with
  | [ word; rows ] when word = name -> repeat (integer file rows) (fun () -> read_row (line file))
  | _ -> fail file (Printf.sprintf "want %S and a number of rows" name)

let body file kind =
  let number word = natural (integer file word) in
  let column read name = section file name (function [ word ] -> read word | _ -> fail file "want one number") in
  let list = column number in
  let amounts = column (large file 96) in
  let paths name = section file name (fun words -> List.rev (List.rev_map number words)) in
  let single read name = match read name with [ x ] -> x | _ -> fail file ("want one row of " ^ name) in
  let k () = single list "k" in
  let two read first second =
    let first = read first in
    (first, read second)
  in
  let fan_proof () =
    let targets = list "targets" in
    let main, stars = two paths "main" "stars" in
    (targets, main, stars, paths "rounds")
  in
  match kind with
  | "too-small" -> TooSmall
  | "cut" ->
      let edges = list "edges" in
      Cut (edges, list "side")
  | "mader" -> Mader (paths "paths")
  | "menger" -> Menger (paths "paths")
  | "components" ->
      let blob = list "blob" in
      let bridges = list "bridges" in
      let cycles = paths "cycles" in
      Components (blob, bridges, cycles, paths "paths")
  | "k-cut" ->
      let k = k () in
      let edges = list "edges" in
      KCut (k, edges, list "side")
  | "k-connected" ->
      let k = k () in
      KConnected (k, paths "paths")
  | "min-cut" ->
      let edges = list "edges" in
      let side = list "side" in
      MinCut (edges, side, paths "paths")
  | "k-components" ->
      let k = k () in
      let roots = list "roots" in
      let rows = paths "paths" in
      let cuts = paths "cuts" in
      KComponents (k, roots, rows, cuts, list "part")
  | "weighted-cut" ->
      let value = single amounts "value" in
      let edges, side = two list "edges" "side" in
      let root = single list "root" in
      let order = list "order" in
      WeightedCut (value, edges, side, root, order, paths "pushes")
  | "max-flow" ->
      let sources, sinks = two list "sources" "sinks" in
      let value = single amounts "value" in
      let edges, side = two list "edges" "side" in
      let darts = list "darts" in
      let carried = amounts "amounts" in
      MaxFlow (sources, sinks, value, edges, side, darts, carried, paths "routes")
  | "k-separator" ->
      let k = k () in
      let vertices, side = two list "vertices" "side" in
      KSeparator (k, vertices, side)
  | "k-vertex-connected" ->
      let k = k () in
      let targets, main, stars, rounds = fan_proof () in
      KVertexConnected (k, targets, main, stars, rounds)
  | "min-separator" ->
      let vertices, side = two list "vertices" "side" in
      let targets, main, stars, rounds = fan_proof () in
      MinSeparator (vertices, side, targets, main, stars, rounds)
  | "terminal-separator" ->
      let sources, sinks = two list "sources" "sinks" in
      let vertices, side = two list "vertices" "side" in
      TerminalSeparator (sources, sinks, vertices, side, paths "routes")
  | "too-few-vertices" -> TooFewVertices
  | "separator" ->
      let vertices, side = two list "vertices" "side" in
      Separator (vertices, side)
  | "fans" -> Fans (paths "paths")
  | "barnette-grunbaum" -> BarnetteGrunbaum (paths "paths")
  | _ -> fail file (Printf.sprintf "%S is not a kind of certificate that this checker knows" kind)

let rec kind file =
  match line file with
  | "option" :: _ :: _ :: _ -> kind file
  | [ "kind"; name ] -> name
  | _ -> fail file "want an option or the kind"

let certificate file : (identity * certificate) option =
  next_words file
  |> Option.map (fun words ->
         (match words with
         | [ ("tricert-certificate" | "\u{feff}tricert-certificate"); "1" ] -> ()
         | _ -> fail file "not a certificate of format version 1");
         let identity =
           match line file with
           | [ "graph"; n; m; digest ] -> (integer file n, integer file m, digest)
           | _ -> fail file "want \"graph\", the numbers of vertices and edges, and a digest"
         in
         let certificate = body file (kind file) in
         if line file <> [ "end" ] then fail file "want \"end\"";
         (identity, certificate))
