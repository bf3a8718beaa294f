(** The kind [menger]. *)

From Tricert Require Import Meaning Lists Table Darts.

(** Condition 2: the rows are paths from u to v that share no edge. *)
Definition are_disjoint_paths (G : array edge) (u v : vertex) (rows : list (list dart)) : bool :=
  forallb (has_dart G) (flatten rows) && distinct (image edge_of (flatten rows))
  && forallb (fun p => leads u p v) (arcs G rows).

(** Condition 3. A path is not empty, because its start is reached and its end is not. *)
Fixpoint reach (G : array edge) (rows : list (list dart)) (reached : table bool) : option (table bool) :=
  match rows with
  | [] => Some reached
  | a :: b :: c :: rows =>
      let p := image (arc G) a in
      require get reached (start p) && negb (get reached (finish p))
              && are_disjoint_paths G (start p) (finish p) [a; b; c] in
      reach G rows (put reached (finish p) true)
  | _ => None
  end.

Definition check_menger (g : graph) (rows : list (list dart)) : bool :=
  let G := edge_array (edges g) in
  (2 <=? order g) && (count rows + 3 =? 3 * order g)
  && match reach G rows (set_of [start (image (arc G) (hd [] rows))]) with
     | Some reached => forallb (get reached) (below (order g))
     | None => false
     end.
