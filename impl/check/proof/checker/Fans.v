(** The kinds [too-few-vertices], [separator] and [fans] of docs/spqr.md. *)

From Tricert Require Import Meaning Lists Table Darts Separator.

Definition check_too_few_vertices (g : graph) : bool := order g <? 4.

Definition check_small_separator (g : graph) (removed vertices : list vertex) : bool :=
  (count removed <=? 2) && check_separator g removed vertices.

(** Condition 2: paths from v to w that share no inner vertex. *)
Definition are_parallel_paths (G : array edge) (v w : vertex) (rows : list (list dart)) : bool :=
  forallb (fun row => forallb (has_dart G) row && leads v (image (arc G) row) w) rows
  && distinct (v :: w :: gather (inner_of G) rows).

(** Condition 3: paths from v to smaller vertices that share no other vertex. *)
Definition is_fan (G : array edge) (v : vertex) (rows : list (list dart)) : bool :=
  let end_of row := finish (image (arc G) row) in
  forallb (fun row => forallb (has_dart G) row && leads v (image (arc G) row) (end_of row) && (end_of row <? v)) rows
  && distinct (v :: gather (fun row => end_of row :: inner_of G row) rows).

Definition check_group (G : array edge) (v : vertex) (rows : list (list dart)) : bool :=
  if v <? 3 then are_parallel_paths G v ((v + 1) mod 3) rows else is_fan G v rows.

(** The rows are a group of three for each vertex from v to just before n. *)
Fixpoint check_groups (G : array edge) (v n : vertex) (rows : list (list dart)) : bool :=
  match rows with
  | [] => v =? n
  | a :: b :: c :: rows => check_group G v [a; b; c] && check_groups G (N.succ v) n rows
  | _ => false
  end.

Definition check_fans (g : graph) (rows : list (list dart)) : bool :=
  (4 <=? order g) && check_groups (edge_array (edges g)) 0 (order g) rows.
