(** Cuts with a value, which the kinds [weighted-cut] and [max-flow] share. *)

From Tricert Require Import Meaning Lists Table Darts Cut.

Definition weight_table (g : graph) : table weight :=
  match weights g with Some l => items (array_of Infinite l) | None => constant (Finite 1) end.

Definition is_finite (w : weight) : bool := match w with Finite _ => true | Infinite => false end.

(** A weight as a number, with W in place of an infinite one. *)
Definition capacity (W : N) (w : weight) : N := match w with Finite x => x | Infinite => W end.

(** W is more than any finite cut weighs. *)
Definition beyond_finite (g : graph) : N :=
  let weight := weight_table g in
  1 + add_up (fun e => capacity 0 (get weight e)) (below (count (edges g))).

(** Conditions 1 to 3, for a side that is not empty. *)
Definition weighs (g : graph) (value : N) (cut : list N) (vertices : list vertex) : bool :=
  let G := edge_array (edges g) in
  let X := get (set_of vertices) in
  let weight := weight_table g in
  let leaving := select (fun e => leaves_side g X (item G e)) (rev' (below (size G))) in
  is_side g vertices && same_list leaving cut
  && forallb (fun e => is_finite (get weight e)) cut
  && (add_up (fun e => capacity 0 (get weight e)) cut =? value).

(** The bound, which the rest of a certificate must show that no cut is below. *)
Definition cut_bound (g : graph) (value : N) (cut : list N) (vertices : list vertex) : option N :=
  if is_empty vertices then require (value =? 0) && is_empty cut in Some (beyond_finite g)
  else require weighs g value cut vertices in Some value.
