(** Separators, and the kinds [k-separator] and [terminal-separator]. *)

From Tricert Require Import Meaning Lists Table Darts Terminals.

(** The two lists are a separator. *)
Definition check_separator (g : graph) (removed vertices : list vertex) : bool :=
  let is_removed := get (set_of removed) in
  let X := get (set_of vertices) in
  let listed := append removed vertices in
  check_vertices g listed && negb (is_empty vertices) && (count listed <? order g)
  && forallb (fun e => is_removed (fst e) || is_removed (snd e) || negb (crosses X e)) (edges g).

Definition check_k_separator (g : graph) (k : N) (removed vertices : list vertex) : bool :=
  (count removed <? k)
  && if is_empty vertices then is_empty removed && (order g <=? k) else check_separator g removed vertices.

Definition inner_of (G : array edge) (row : list dart) : list vertex := image (fun d => fst (arc G d)) (tl row).

Definition is_one_dart (routes : list (list dart)) : bool := match routes with [[_]] => true | _ => false end.

Definition check_terminal_separator (g : graph) (sources sinks removed vertices : list vertex)
  (routes : list (list dart)) : bool :=
  let G := edge_array (edges g) in
  let terminals := append sources sinks in
  let is_removed := get (set_of removed) in
  check_terminals g sources sinks && check_routes G sources sinks routes
  && distinct (append terminals (gather (inner_of G) routes))
  && if is_empty vertices then is_empty removed && is_one_dart routes
     else check_separator g removed vertices && check_between sources sinks vertices
          && forallb (fun v => negb (is_removed v)) terminals && (count routes =? count removed).
