(** The kind [max-flow]. *)

From Tricert Require Import Meaning Lists Table Darts Cut Terminals Capacities.

(** Conditions 3 to 5. *)
Definition check_flow (g : graph) (sources sinks : list vertex) (flow : list (dart * N)) (bound : N) : bool :=
  let G := edge_array (edges g) in
  let weight := weight_table g in
  let W := beyond_finite g in
  let is_source := get (set_of sources) in
  let is_sink := get (set_of sinks) in
  let tail (entry : dart * N) := fst (arc G (fst entry)) in
  let head (entry : dart * N) := snd (arc G (fst entry)) in
  let fits '(d, x) :=
    has_dart G d && negb (directed g && N.odd d) && (0 <? x) && (x <=? capacity W (get weight (edge_of d))) in
  let entering := group head flow in
  let leaving := group tail flow in
  let is_conserved v := add_up snd (get entering v) =? add_up snd (get leaving v) in
  increasing (image edge_of (image fst flow)) && forallb fits flow
  && forallb (fun entry => negb (is_source (head entry) || is_sink (tail entry))) flow
  && forallb (fun v => is_source v || is_sink v || is_conserved v) (below (order g))
  && (add_up snd (select (fun entry => is_sink (head entry)) flow) =? bound).

(** Condition 6. *)
Definition check_flow_routes (g : graph) (sources sinks : list vertex) (cut : list N) (darts : list dart)
  (routes : list (list dart)) : bool :=
  (count routes =? match weights g with Some _ => 0 | None => count cut end)
  && check_routes (edge_array (edges g)) sources sinks routes
  && distinct (image edge_of (flatten routes)) && forallb (get (set_of darts)) (flatten routes).

Definition check_max_flow (g : graph) (sources sinks : list vertex) (value : N) (cut : list N)
  (vertices : list vertex) (darts : list dart) (amounts : list N) (routes : list (list dart)) : bool :=
  match cut_bound g value cut vertices with
  | Some bound =>
      check_terminals g sources sinks && (is_empty vertices || check_between sources sinks vertices)
      && (count darts =? count amounts) && check_flow g sources sinks (zip darts amounts) bound
      && check_flow_routes g sources sinks cut darts routes
  | None => false
  end.
