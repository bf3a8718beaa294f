(* SHA-256 (FIPS 180-4), which OCaml's library lacks. It serves only to refuse a
   certificate that was made for another graph, so no accepted claim rests on it. *)

let word x = x land 0xffffffff
let rotate x by = word ((x lsr by) lor (x lsl (32 - by)))

let primes =
  let rec sieve = function [] -> [] | p :: rest -> p :: sieve (List.filter (fun x -> x mod p > 0) rest) in
  Array.of_list (sieve (List.init 310 (fun i -> i + 2)))

(* The constants are the first 32 bits after the point of roots of primes. *)
let roots count exponent = Array.init count (fun i -> word (truncate (ldexp (float primes.(i) ** exponent) 32)))
let initial = roots 8 0.5
let rounds = roots 64 (1. /. 3.)

let compress hash block =
  let w = Array.make 64 0 in
  for i = 0 to 63 do
    let mix x a b c = rotate x a lxor rotate x b lxor (x lsr c) in
    w.(i) <-
      word
        (if i < 16 then Int32.to_int (String.get_int32_be block (4 * i))
         else w.(i - 16) + mix w.(i - 15) 7 18 3 + w.(i - 7) + mix w.(i - 2) 17 19 10)
  done;
  let rec round i a b c d e f g h =
    if i = 64 then [| a; b; c; d; e; f; g; h |]
    else
      let mix x a b c = rotate x a lxor rotate x b lxor rotate x c in
      let choice = (e land f) lxor (lnot e land g) and majority = (a land b) lxor (a land c) lxor (b land c) in
      let t = h + mix e 6 11 25 + choice + rounds.(i) + w.(i) in
      round (i + 1) (word (t + mix a 2 13 22 + majority)) a b c (word (d + t)) e f g
  in
  round 0 hash.(0) hash.(1) hash.(2) hash.(3) hash.(4) hash.(5) hash.(6) hash.(7)
  |> Array.map2 (fun x y -> word (x + y)) hash

(* Pads the message in place, and returns its digest in lower-case hex. *)
let hex message =
  let bits = 8 * Buffer.length message in
  Buffer.add_uint8 message 0x80;
  while Buffer.length message mod 64 <> 56 do Buffer.add_uint8 message 0 done;
  Buffer.add_int64_be message (Int64.of_int bits);
  let hash = ref initial in
  for i = 0 to (Buffer.length message / 64) - 1 do
    hash := compress !hash (Buffer.sub message (64 * i) 64)
  done;
  String.concat "" (List.map (Printf.sprintf "%08x") (Array.to_list !hash))
