(** Following a row, and the kinds [k-connected] and [min-cut]. *)

From Tricert Require Import Meaning Lists Table Darts Cut.

(** A flow has a value for each edge, along its even dart. *)
Notation flow := (table Z) (only parsing).

Definition signed (d : dart) (x : Z) : Z := if N.odd d then (- x)%Z else x.

Definition along (f : flow) (d : dart) : Z := signed d (get f (edge_of d)).

(** Condition 3. *)
Definition send (f : flow) (d : dart) : option flow :=
  let x := along f d in
  require (x <? 1)%Z in Some (put f (edge_of d) (signed d (x + 1)%Z)).

(** Condition 2: the last vertices of the paths from v, of which the current one
    has got to [here]. *)
Fixpoint path_ends (v here : vertex) (row : list edge) (found : list vertex) : option (list vertex) :=
  match row with
  | [] => Some (here :: found)
  | (tail, head) :: row =>
      if tail =? v then path_ends v head row (here :: found)
      else require tail =? here in path_ends v head row found
  end.

(** Conditions 1 to 4. The result is the row's vertex v, its j, and the new flow. *)
Definition follow (k : N) (G : array edge) (f : flow) (level : table N) (row : list dart)
  : option (vertex * N * flow) :=
  require forallb (has_dart G) row in
  match image (arc G) row with
  | [] => None
  | (v, head) :: later =>
      let? ends := path_ends v head later [] in
      let j := N.min (count ends) k in
      require (get level v =? 0) && forallb (fun e => j <=? get level e) ends in
      let? f := fold_option send row f in
      Some (v, j, f)
  end.

Definition first_levels (k : N) (roots : list vertex) : table N := put_all (constant 0) roots k.

Definition join (k : N) (G : array edge) (state : flow * table N) (row : list dart) : option (flow * table N) :=
  let? (v, j, f) := follow k G (fst state) (snd state) row in
  require j =? k in Some (f, put (snd state) v k).

Definition check_k_connected (g : graph) (k : N) (rows : list (list dart)) : bool :=
  (1 <=? k) && (2 <=? order g) && (count rows + 1 =? order g)
  && match fold_option (join k (edge_array (edges g))) rows (constant 0%Z, first_levels k [0]) with
     | Some (_, level) => forallb (fun v => get level v =? k) (below (order g))
     | None => false
     end.

Definition check_min_cut (g : graph) (cut : list N) (vertices : list vertex) (rows : list (list dart)) : bool :=
  is_sorted_cut g cut vertices
  && if count cut =? 0 then count rows =? 0 else check_k_connected g (count cut) rows.
