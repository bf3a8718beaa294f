(** Sources, sinks and the routes between them, which the kinds [max-flow] and
    [terminal-separator] share. *)

From Tricert Require Import Meaning Lists Table Darts Cut.

(** They exist, and none stands twice. *)
Definition check_vertices (g : graph) (l : list vertex) : bool := forallb (fun v => v <? order g) l && distinct l.

(** Condition 1 of both kinds. *)
Definition check_terminals (g : graph) (sources sinks : list vertex) : bool :=
  negb (is_empty sources) && negb (is_empty sinks) && increasing sources && increasing sinks
  && check_vertices g (append sources sinks).

(** The side has every source and no sink. *)
Definition check_between (sources sinks vertices : list vertex) : bool :=
  let X := get (set_of vertices) in
  forallb X sources && forallb (fun v => negb (X v)) sinks.

(** Each row is a path from a source to a sink. *)
Definition check_routes (G : array edge) (sources sinks : list vertex) (routes : list (list dart)) : bool :=
  let is_source := get (set_of sources) in
  let is_sink := get (set_of sinks) in
  forallb (fun row =>
    let p := image (arc G) row in
    forallb (has_dart G) row && is_path p && is_source (start p) && is_sink (finish p)) routes.
