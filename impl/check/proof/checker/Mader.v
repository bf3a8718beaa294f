(** The kind [mader].

    The inner vertices of the paths get consecutive places, path after path. A
    place is marked when its vertex becomes a branch vertex, and a marked gap
    follows each path. Two vertices are inside one link exactly if no mark lies
    between their places. *)

From Tricert Require Import Meaning Lists Table Marks Darts.

Inductive role := Absent | Inner (place : N) | Branch.

Record built := { roles : table role; marks : Marks.t; next_place : N }.

Definition only_root (root : vertex) : built :=
  {| roles := put (constant Absent) root Branch; marks := Marks.empty; next_place := 0 |}.

(** Conditions 4 and 5: both ends are there, and they are not inside one link. *)
Definition may_join (b : built) (u v : vertex) : bool :=
  match get (roles b) u, get (roles b) v with
  | Absent, _ | _, Absent => false
  | Inner p, Inner q => marked_between (marks b) p q
  | _, _ => true
  end.

Definition make_branch (v : vertex) (b : built) : built :=
  match get (roles b) v with
  | Inner p => {| roles := put (roles b) v Branch; marks := Marks.add p (marks b); next_place := next_place b |}
  | _ => b
  end.

(** Condition 3: the tail of an arc after the first is new. *)
Definition add_inner (b : built) (a : edge) : option built :=
  match get (roles b) (fst a) with
  | Absent => Some {| roles := put (roles b) (fst a) (Inner (next_place b));
                      marks := marks b; next_place := N.succ (next_place b) |}
  | _ => None
  end.

Definition add_gap (b : built) : built :=
  {| roles := roles b; marks := Marks.add (next_place b) (marks b); next_place := N.succ (next_place b) |}.

Definition add_path (b : built) (p : path) : option built :=
  require is_path p && may_join b (start p) (finish p) in
  let b := make_branch (start p) (make_branch (finish p) b) in
  match tl p with
  | [] => Some b
  | later => option_map add_gap (fold_option add_inner later b)
  end.

Definition is_branch (b : built) (v : vertex) : bool :=
  match get (roles b) v with Branch => true | _ => false end.

(** Conditions 2 to 6 for the given vertices. Only the root is there when the
    first path is added, so that path has to be closed. *)
Definition builds (vertices : list vertex) (paths : list path) : bool :=
  match paths with
  | first :: second :: _ =>
      let root := start first in
      xorb (start second =? root) (finish second =? root)
      && match fold_option add_path paths (only_root root) with
         | Some b => forallb (is_branch b) vertices
         | None => false
         end
  | _ => false
  end.

(** The bound by the number of edges spares the list of a huge number of vertices. *)
Definition check_mader (g : graph) (paths : list (list dart)) : bool :=
  let G := edge_array (edges g) in
  (2 <=? order g) && (order g <=? size G)
  && use_each_edge_once G (flatten paths)
  && builds (below (order g)) (arcs G paths).
