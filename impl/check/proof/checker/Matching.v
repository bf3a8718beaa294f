(** Fans, and the kinds [k-vertex-connected] and [min-separator]. *)

From Tricert Require Import Meaning Lists Table Darts Terminals Separator.

(** A vertex that is not done and has no successor is among the suspects, so a fan
    need not look at all vertices. *)
Record matching := {
  predecessors : table (option vertex);  (* None for a vertex that is still its own *)
  successors : table Z;                  (* how many *)
  deleted : table bool;
  reached : table bool;                  (* done since the round began *)
  all_reached : list vertex;
  suspects : list vertex
}.

Definition predecessor (m : matching) (v : vertex) : vertex :=
  match get (predecessors m) v with Some u => u | None => v end.

Definition is_done (m : matching) (v : vertex) : bool := get (deleted m) v || get (reached m) v.

Definition adjust (counts : table Z) (v : vertex) (change : Z) : table Z := put counts v (get counts v + change)%Z.

Definition first_matching (done : list vertex) : matching :=
  {| predecessors := constant None; successors := constant 1%Z; deleted := constant false;
     reached := set_of done; all_reached := done; suspects := [] |}.

(** The tail and the head of a dart, which may be 2m+x. *)
Definition arc_or_loop (G : array edge) (n : N) (d : dart) : option edge :=
  if has_dart G d then Some (arc G d)
  else let x := d - 2 * size G in require x <? n in Some (x, x).

Section Fans.
  Variables (G : array edge) (n : N).

  (** Condition 2 of a fan. *)
  Definition rematch (m : matching) (d : dart) : option matching :=
    let? (tail, head) := arc_or_loop G n d in
    require negb (get (deleted m) head) in
    let former := predecessor m head in
    Some {| predecessors := put (predecessors m) head (Some tail);
            successors := adjust (adjust (successors m) former (-1)) tail 1;
            deleted := deleted m; reached := reached m; all_reached := all_reached m;
            suspects := former :: suspects m |}.

  (** Follows a row as a fan of j paths. The result has its vertex. *)
  Definition follow_fan (j : N) (m : matching) (row : list dart) : option (vertex * matching) :=
    let? (v, _) := arc_or_loop G n (last row 0) in
    let? m := fold_option rematch row m in
    require negb (is_empty row) && negb (is_done m v) && (Z.of_N j <? get (successors m) v)%Z
            && forallb (fun u => (0 <? get (successors m) u)%Z || is_done m u) (suspects m) in
    Some (v, {| predecessors := predecessors m; successors := successors m; deleted := deleted m;
                reached := put (reached m) v true; all_reached := v :: all_reached m; suspects := [] |}).

  (** Condition 3 of [k-vertex-connected]. *)
  Definition check_main (k : N) (targets : list vertex) (rows : list (list dart)) : bool :=
    match fold_option (fun m row => option_map snd (follow_fan k m row)) rows (first_matching targets) with
    | Some m => forallb (is_done m) (below n)
    | None => false
    end.

  Definition add_head (root : vertex) (heads : list vertex) (d : dart) : option (list vertex) :=
    let? (tail, head) := arc_or_loop G n d in
    require tail =? root in Some (head :: heads).

  (** Condition 4.1: the root and the heads of a star. *)
  Definition read_star (star : list dart) : option (vertex * list vertex) :=
    let? (root, _) := arc_or_loop G n (hd 0 star) in
    let? heads := fold_option (add_head root) star [] in
    require negb (is_empty star) in Some (root, heads).

  (** Conditions 4.2 and 4.3. *)
  Definition start_round (m : matching) (root : vertex) (heads : list vertex) : matching :=
    let former := predecessor m root in
    {| predecessors := predecessors m; successors := adjust (successors m) former (-1);
       deleted := put (deleted m) root true; reached := set_of heads; all_reached := heads;
       suspects := former :: append (all_reached m) (suspects m) |}.

  (** Condition 4.4 for one target. The state has the rows that are left. *)
  Definition reach_target (j : N) (state : matching * list (list dart)) (target : vertex) :=
    let (m, rows) := state in
    if is_done m target then Some state else
    match rows with
    | [] => None
    | row :: rows => let? (v, m) := follow_fan j m row in require v =? target in Some (m, rows)
    end.

  (** Conditions 4 and 5, where the next round has fans of j paths. *)
  Fixpoint check_rounds (targets : list vertex) (j : N) (m : matching) (stars rows : list (list dart)) : bool :=
    match stars with
    | [] => is_empty rows
    | star :: stars =>
        match read_star star with
        | None => false
        | Some (root, heads) =>
            negb (get (deleted m) root)
            && match fold_option (reach_target j) targets (start_round m root heads, rows) with
               | Some (m, rows) => check_rounds targets (j - 1) m stars rows
               | None => false
               end
        end
    end.
End Fans.

(** The count of the main rows, which the other conditions imply, spares the list of
    a huge number of vertices. *)
Definition check_k_vertex_connected (g : graph) (k : N) (targets : list vertex)
  (main stars rounds : list (list dart)) : bool :=
  let G := edge_array (edges g) in
  (1 <=? k) && (k <? order g) && (count stars =? k)
  && check_vertices g targets && (count targets + count main =? order g)
  && check_main G (order g) k targets main
  && check_rounds G (order g) targets k (first_matching []) stars rounds.

Definition check_min_separator (g : graph) (removed vertices targets : list vertex)
  (main stars rounds : list (list dart)) : bool :=
  let k := count stars in
  (if is_empty vertices then is_empty removed && (k =? order g - 1)
   else check_separator g removed vertices && (k =? count removed))
  && if k =? 0 then is_empty targets && is_empty main && is_empty rounds
     else check_k_vertex_connected g k targets main stars rounds.
