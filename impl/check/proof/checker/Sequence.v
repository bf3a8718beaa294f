(** The kind [barnette-grunbaum] of docs/spqr.md.

    The darts of all paths stand in one line, where each has a place. The place of a
    vertex is that of the first dart that leaves it. A place is marked if a path or a
    link starts there. So a link is the darts from one mark to just before the next. *)

From Tricert Require Import Meaning Lists Table Marks Darts.

(** The paths so far take the places before [line_end]. *)
Record progress := { link_starts : Marks.t; line_end : N }.

Definition same_ends (e e' : edge) : bool :=
  (fst e =? fst e') && (snd e =? snd e') || (fst e =? snd e') && (snd e =? fst e').

Section Line.
  Variables (tail head : N -> vertex) (place : vertex -> N).

  (** The dart at p goes on from the one before it, at a new vertex. *)
  Definition goes_on (p : N) : bool := (head (p - 1) =? tail p) && (place (tail p) =? p).

  (** Condition 2, for the path of so many darts from a place on. *)
  Definition is_new_path (from darts : N) : bool :=
    (0 <? darts) && forallb (fun i => goes_on (from + 1 + i)) (below (darts - 1)).

  Definition is_old (s : progress) (v : vertex) : bool := (place v <? line_end s) && (tail (place v) =? v).

  Definition is_branch_vertex (s : progress) (v : vertex) : bool := is_old s v && Marks.mem (place v) (link_starts s).

  (** The link through an old vertex that is no branch vertex, and its ends. *)
  Definition link (s : progress) (v : vertex) : N * N := marks_around (link_starts s) (place v).

  Definition link_ends (s : progress) (v : vertex) : edge := (tail (fst (link s v)), head (snd (link s v) - 1)).

  (** The link through x has two different ends, and y is neither. *)
  Definition avoids_ends (s : progress) (x y : vertex) : bool :=
    let (a, b) := link_ends s x in negb (a =? b) && negb (y =? a) && negb (y =? b).

  (** Conditions 4, 5 and 6. Each is asked of the ends of a path in both orders. *)
  Definition makes_three_links (s : progress) (x y : vertex) : bool := (x =? tail 0) || (y =? tail 0).

  Definition makes_k4 (s : progress) (x y : vertex) : bool :=
    negb (is_branch_vertex s x) && avoids_ends s x y && negb (fst (link s x) =? fst (link s y)).

  Definition keeps_connected (s : progress) (x y : vertex) : bool :=
    is_branch_vertex s x
    || avoids_ends s x y && (is_branch_vertex s y || negb (same_ends (link_ends s x) (link_ends s y))).

  (** Condition 3, for path 0 and for the others. *)
  Definition first_cycle (darts : N) : option progress :=
    require is_new_path 0 darts && (head (darts - 1) =? tail 0) && (place (tail 0) =? 0) in
    Some {| link_starts := Marks.add darts (Marks.singleton 0); line_end := darts |}.

  Definition add_ear (allowed : progress -> vertex -> vertex -> bool) (s : progress) (darts : N) : option progress :=
    let after := line_end s + darts in
    let x := tail (line_end s) in
    let y := head (after - 1) in
    require is_new_path (line_end s) darts && is_old s x && is_old s y && negb (x =? y)
            && allowed s x y && allowed s y x in
    Some {| link_starts := Marks.add (place x) (Marks.add (place y) (Marks.add after (link_starts s)));
            line_end := after |}.

  Definition follow_sequence (lengths : list N) : option progress :=
    match lengths with
    | cycle :: second :: third :: later =>
        let? s := first_cycle cycle in
        let? s := add_ear makes_three_links s second in
        let? s := add_ear makes_k4 s third in
        fold_option (add_ear keeps_connected) later s
    | _ => None
    end.
End Line.

(** The bound by the number of edges spares the list of a huge number of vertices. *)
Definition check_barnette_grunbaum (g : graph) (paths : list (list dart)) : bool :=
  let G := edge_array (edges g) in
  let darts := flatten paths in
  let line := edge_array (image (arc G) darts) in
  let tail p := fst (item line p) in
  let head p := snd (item line p) in
  let places := fold_left (fun t p => put t (tail p) p) (below (size line)) (constant 0) in
  (4 <=? order g) && (order g <=? size G)
  && use_each_edge_once G darts && forallb (fun d => negb (is_loop (arc G d))) darts
  && match follow_sequence tail head (get places) (image count paths) with
     | Some s => forallb (is_branch_vertex tail (get places) s) (below (order g))
     | None => false
     end.
