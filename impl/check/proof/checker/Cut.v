(** The kinds [too-small], [cut] and [k-cut]. *)

From Tricert Require Import Meaning Lists Table Darts.

Definition check_too_small (g : graph) : bool := order g <? 2.

(** At least one vertex and not all, none twice. *)
Definition is_side (g : graph) (vertices : list vertex) : bool :=
  (0 <? count vertices) && (count vertices <? order g)
  && forallb (fun v => v <? order g) vertices && distinct vertices.

(** The edges, none twice, are exactly those that leave the side. *)
Definition is_cut (g : graph) (cut : list N) (vertices : list vertex) : bool :=
  let G := edge_array (edges g) in
  let X := get (set_of vertices) in
  is_side g vertices && (count cut =? count (select (crosses X) (edges g)))
  && forallb (fun e => (e <? size G) && crosses X (item G e)) cut && distinct cut.

Definition check_cut (g : graph) (cut : list N) (vertices : list vertex) : bool :=
  (count cut <=? 2) && is_cut g cut vertices.

Fixpoint increasing (l : list N) : bool :=
  match l with
  | a :: (b :: _) as rest => (a <? b) && increasing rest
  | _ => true
  end.

(** Condition 2 of [k-cut], which [min-cut] shares. *)
Definition is_sorted_cut (g : graph) (cut : list N) (vertices : list vertex) : bool :=
  if order g <? 2 then (count cut =? 0) && (count vertices =? 0)
  else increasing cut && is_cut g cut vertices.

Definition check_k_cut (g : graph) (k : N) (cut : list N) (vertices : list vertex) : bool :=
  (count cut <? k) && is_sorted_cut g cut vertices.
