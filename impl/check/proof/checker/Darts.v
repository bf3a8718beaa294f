(** Darts and paths, as docs/certificates.md defines them. *)

From Tricert Require Import Meaning Lists Table.

Definition edge_array : list edge -> array edge := array_of (0, 0).

Definition has_dart (G : array edge) (d : dart) : bool := edge_of d <? size G.

Definition reverse (e : edge) : edge := (snd e, fst e).

(** An edge as the dart runs along it. *)
Definition orient (d : dart) (e : edge) : edge := if N.odd d then reverse e else e.

(** The tail and the head of a dart. *)
Definition arc (G : array edge) (d : dart) : edge := orient d (item G (edge_of d)).

(** A path is held as the list of its arcs. *)
Notation path := (list edge) (only parsing).

Definition start (p : path) : vertex := fst (hd (0, 0) p).
Definition finish (p : path) : vertex := snd (last p (0, 0)).

Fixpoint leads (from : vertex) (p : path) (to : vertex) : bool :=
  match p with
  | [] => from =? to
  | (tail, head) :: p => (tail =? from) && leads head p to
  end.

Definition is_path (p : path) : bool :=
  match p with [] => false | _ => leads (start p) p (finish p) end.

Definition is_loop (e : edge) : bool := fst e =? snd e.

(** The darts exist, no edge is used twice, and only loops are not used. *)
Definition use_each_edge_once (G : array edge) (darts : list dart) : bool :=
  let used := image edge_of darts in
  let is_used := set_of used in
  forallb (has_dart G) darts && distinct used
  && forallb (fun e => get is_used e || is_loop (item G e)) (below (size G)).

(** The paths of a section, with their darts turned into arcs. *)
Definition arcs (G : array edge) : list (list dart) -> list path := image (image (arc G)).
