(** The kind [k-components]. *)

From Tricert Require Import Meaning Lists Table Darts Rows.

(** The checker's copy of the graph, and what the rows so far have made. *)
Record grown := {
  current : array edge;
  flows : flow;
  levels : table N;
  roots : list vertex;
  hubs : list (vertex * vertex);  (** y and x of each split, the latest first *)
  next_hub : vertex;
  cuts_left : list (list dart)
}.

(** Condition 2.3 for one dart. *)
Definition rewire (y x : vertex) (state : array edge * flow) (d : dart) : array edge * flow :=
  let (G, f) := state in
  let (a, b) := arc G d in
  (push (replace G (edge_of d) (orient d (a, y))) (x, b), put f (size G) (along f d)).

(** Conditions 2.1 and 2.2. Taking a row back gives the flow from before it. *)
Definition is_filled (G : array edge) (before after : flow) (j : N) (cut : list dart) : bool :=
  (count cut =? j) && forallb (has_dart G) cut && distinct (image edge_of cut)
  && forallb (fun d => along after d =? 1)%Z cut
  && (fold_left (fun s d => s + along before d) cut 0 =? 0)%Z.

Definition after_join (k : N) (s : grown) (v : vertex) (f : flow) : grown :=
  {| current := current s; flows := f; levels := put (levels s) v k; roots := roots s;
     hubs := hubs s; next_hub := next_hub s; cuts_left := cuts_left s |}.

Definition after_split (k : N) (s : grown) (v : vertex) (j : N) (cut : list dart) : grown :=
  let y := next_hub s in
  let x := y + 1 in
  let rewired := fold_left (rewire y x) cut (current s, flows s) in
  {| current := fst rewired; flows := snd rewired; levels := put (put (put (levels s) v k) y j) x j;
     roots := v :: roots s; hubs := (y, x) :: hubs s; next_hub := y + 2; cuts_left := tl (cuts_left s) |}.

Definition grow (k : N) (s : grown) (row : list dart) : option grown :=
  let? (v, j, f) := follow k (current s) (flows s) (levels s) row in
  if j =? k then Some (after_join k s v f)
  else let? cut := hd_error (cuts_left s) in
       require is_filled (current s) (flows s) f j cut in
       Some (after_split k s v j cut).

Definition seed (g : graph) (k : N) (first_roots : list vertex) (cuts : list (list dart)) : grown :=
  {| current := edge_array (edges g); flows := constant 0%Z; levels := first_levels k first_roots;
     roots := first_roots; hubs := []; next_hub := order g; cuts_left := cuts |}.

(** Condition 3. *)
Definition rest_is_light (g : graph) (k : N) (level : table N) : bool :=
  let ends := gather (fun e => if is_loop e then [] else [fst e; snd e]) (edges g) in
  let ends_at := group (fun v => v) (select (fun v => negb (get level v =? k)) ends) in
  forallb (fun v => count (get ends_at v) <? k) (below (order g)).

(** Condition 4. *)
Definition edges_stay_in_parts (part : vertex -> N) (G : array edge) : bool :=
  forallb (fun e => part (fst (item G e)) =? part (snd (item G e))) (below (size G)).

(** Condition 6. *)
Definition child_part (part : vertex -> N) (h : vertex * vertex) : N := N.max (part (fst h)) (part (snd h)).

Definition hubs_form_forest (part : vertex -> N) (hubs : list (vertex * vertex)) : bool :=
  forallb (fun h => negb (part (fst h) =? part (snd h))) hubs
  && distinct (image (child_part part) hubs).

Definition check_k_components (g : graph) (k : N) (first_roots : list vertex) (rows cuts : list (list dart))
  (parts : list N) : bool :=
  let part := item (array_of 0 parts) in
  let vertices_and_hubs := order g + 2 * count cuts in
  (1 <=? k) && (count parts =? vertices_and_hubs) && forallb (fun p => p <? vertices_and_hubs) parts
  && forallb (fun r => r <? order g) first_roots
  && match fold_option (grow k) rows (seed g k first_roots cuts) with
     | Some s =>
         (count (cuts_left s) =? 0) && rest_is_light g k (levels s) && edges_stay_in_parts part (current s)
         && distinct (image part (roots s)) && hubs_form_forest part (hubs s)
     | None => false
     end.
