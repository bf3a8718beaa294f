(** The kind [components]. *)

From Tricert Require Import Meaning Lists Table Darts Mader.

(** Condition 5: from the head of each arc of a cycle to the tail of the next. *)
Fixpoint gaps (here : vertex) (later : list edge) (home : vertex) (found : list edge) : list edge :=
  match later with
  | [] => rev_append found [(here, home)]
  | (tail, head) :: later => gaps head later home ((here, tail) :: found)
  end.

Definition virtual_edges (cycle : list edge) : list edge :=
  match cycle with [] => [] | (home, here) :: later => gaps here later home [] end.

Section Blobs.
  Variable blob : vertex -> N.

  Definition in_one_blob (e : edge) : bool := blob (fst e) =? blob (snd e).

  (** Conditions 2 and 3: the pairs of a parent and a child. *)
  Definition bridge_family (bridge : edge) : N * N := (blob (fst bridge), blob (snd bridge)).

  Definition cycle_family (cycle : list edge) : list (N * N) :=
    image (fun a => (blob (start cycle), blob (fst a))) (tl cycle).

  Definition family (bridges : list edge) (cycles : list (list edge)) : list (N * N) :=
    append (image bridge_family bridges) (gather cycle_family cycles).

  Definition is_cycle (cycle : list edge) : bool := (2 <=? count cycle) && forallb in_one_blob (virtual_edges cycle).

  (** Condition 4. *)
  Definition is_forest (pairs : list (N * N)) : bool :=
    forallb (fun '(parent, child) => parent <? child) pairs && distinct (image snd pairs).

  Definition is_built (members : list vertex) (paths : list path) : bool :=
    match members, paths with
    | [_], [] => true
    | _, _ => builds members paths
    end.

  (** Condition 6. A gap in the numbers fails too, since no paths build nothing. *)
  Definition blobs_are_built (n blobs : N) (paths : list path) : bool :=
    let members := group blob (below n) in
    let paths_of := group (fun p => blob (start p)) paths in
    forallb (forallb in_one_blob) paths
    && forallb (fun b => is_built (get members b) (get paths_of b)) (below blobs).
End Blobs.

Definition check_components (g : graph) (labels : list N) (bridges : list dart) (cycles paths : list (list dart))
  : bool :=
  let blob := item (array_of 0 labels) in
  let G := edge_array (edges g) in
  let cactus := append bridges (flatten cycles) in
  let rounds := arcs G cycles in
  let extended := fold_left push (gather virtual_edges rounds) G in
  (count labels =? order g) && forallb (fun b => b <? order g) labels
  && forallb (has_dart G) cactus && forallb (is_cycle blob) rounds
  && is_forest (family blob (image (arc G) bridges) rounds)
  && use_each_edge_once extended (append cactus (flatten paths))
  && blobs_are_built blob (order g) (fold_left (fun n b => N.max n (b + 1)) labels 0) (arcs extended paths).
