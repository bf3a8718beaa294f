(** What the words mean. This file and Theorems.v are all that one has to read
    to know what is proved. Numbers are the natural numbers [N]. *)

From Coq Require Export Bool List NArith.
Export ListNotations.
#[global] Open Scope N_scope.

(** * Graphs *)

(** A multigraph has the vertices 0 to [order - 1] and a list of edges, in which
    parallel edges and loops may occur. Only the part "Weights and directions"
    looks at the other two fields. *)
Notation vertex := N (only parsing).
Notation edge := (vertex * vertex)%type (only parsing).
Inductive weight := Finite (x : N) | Infinite.
Record graph := { order : N; edges : list edge; directed : bool; weights : option (list weight) }.

Definition has_vertex (g : graph) (v : vertex) : Prop := v < order g.

Definition lists_vertices (g : graph) (l : list vertex) : Prop := NoDup l /\ Forall (has_vertex g) l.

(** An edge goes by its place in the list, from 0. *)
Definition edge_numbers (g : graph) : list N := map N.of_nat (seq 0 (length (edges g))).

Definition ends_of (g : graph) (e : N) : edge := nth (N.to_nat e) (edges g) (0, 0).

(** Dart 2e runs from the first end of edge e to the second, and dart 2e+1 back. *)
Notation dart := N (only parsing).
Definition edge_of (d : dart) : N := N.div2 d.
Definition tail_of (g : graph) (d : dart) : vertex := (if N.odd d then snd else fst) (ends_of g (edge_of d)).
Definition head_of (g : graph) (d : dart) : vertex := (if N.odd d then fst else snd) (ends_of g (edge_of d)).

Fixpoint is_walk (g : graph) (from : vertex) (darts : list dart) (to : vertex) : Prop :=
  match darts with
  | [] => from = to
  | d :: later => In (edge_of d) (edge_numbers g) /\ tail_of g d = from /\ is_walk g (head_of g d) later to
  end.

(** A side is a set of vertices. A certificate gives it as a list. *)
Definition side := vertex -> bool.

Definition side_of (vertices : list vertex) : side := fun v => existsb (N.eqb v) vertices.

(** * Edge connectivity *)

(** The cut of a side is the edges that have exactly one end in it. *)
Definition crosses (X : side) (e : edge) : bool := xorb (X (fst e)) (X (snd e)).

Definition cut_size (g : graph) (X : side) : N :=
  N.of_nat (length (filter (crosses X) (edges g))).

(** A side is proper if it has some vertices of the graph, but not all. *)
Definition proper (g : graph) (X : side) : Prop :=
  exists u v, has_vertex g u /\ has_vertex g v /\ X u <> X v.

Definition edge_connected (k : N) (g : graph) : Prop :=
  2 <= order g /\ forall X, proper g X -> k <= cut_size g X.

Definition minimum_cut (g : graph) (X : side) : Prop :=
  proper g X /\ forall Y, proper g Y -> cut_size g X <= cut_size g Y.

(** Two vertices are in the same k-edge-connected component if no cut of fewer
    than k edges separates them. *)
Definition same_component (k : N) (g : graph) (u v : vertex) : Prop :=
  forall X : side, X u <> X v -> k <= cut_size g X.

Definition are_components {L} (k : N) (g : graph) (label : vertex -> L) : Prop :=
  forall u v, has_vertex g u -> has_vertex g v ->
    label u = label v <-> same_component k g u v.

Definition in_cut (g : graph) (X : side) (e : N) : bool := crosses X (ends_of g e).

Definition is_cut_of (g : graph) (X : side) (cut : list N) : Prop := forall e, in_cut g X e = true <-> In e cut.

Definition forms_cut (g : graph) (cut : list N) : Prop := exists X, is_cut_of g X cut.

(** The cuts of one edge are the bridges, and the minimal cuts of two edges are the
    pairs from one of the groups. *)
Definition are_small_cuts (g : graph) (bridges : list N) (groups : list (list N)) : Prop :=
  (forall e, forms_cut g [e] <-> In e bridges) /\
  (forall e e', e <> e' -> ~ In e bridges ->
     forms_cut g [e; e'] <-> exists group, In group groups /\ In e group /\ In e' group).

(** A certificate gives labels as a list with an entry for each vertex. *)
Definition entry (labels : list N) (v : vertex) : N := nth (N.to_nat v) labels 0.

(** In a certificate of the k-components, a vertex with fewer than k edges, loops
    aside, is a component by itself. Any other has its part for a label. *)
Definition degree (g : graph) (v : vertex) : N := cut_size g (N.eqb v).

Definition part_label (k : N) (g : graph) (parts : list N) (v : vertex) : vertex + N :=
  if degree g v <? k then inl v else inr (entry parts v).

(** * Sources and sinks *)

Definition are_terminals (g : graph) (sources sinks : list vertex) : Prop :=
  sources <> [] /\ sinks <> [] /\ lists_vertices g (sources ++ sinks).

Definition lies_between (sources sinks : list vertex) (X : side) : Prop :=
  (forall v, In v sources -> X v = true) /\ (forall v, In v sinks -> X v = false).

Definition is_route (g : graph) (sources sinks : list vertex) (darts : list dart) : Prop :=
  exists s t, In s sources /\ In t sinks /\ is_walk g s darts t.

(** * Weights and directions *)

Definition weight_of (g : graph) (e : N) : weight :=
  match weights g with Some l => nth (N.to_nat e) l Infinite | None => Finite 1 end.

Definition add_weights (a b : weight) : weight :=
  match a, b with Finite x, Finite y => Finite (x + y) | _, _ => Infinite end.

Definition at_most (x : N) (w : weight) : Prop := match w with Finite y => x <= y | Infinite => True end.

(** In a directed graph, an edge leaves a side only from its first end. *)
Definition leaves_side (g : graph) (X : side) (e : edge) : bool :=
  if directed g then X (fst e) && negb (X (snd e)) else crosses X e.

Definition cut_of (g : graph) (X : side) : list N :=
  filter (fun e => leaves_side g X (ends_of g e)) (edge_numbers g).

Definition cut_weight (g : graph) (X : side) : weight :=
  fold_right add_weights (Finite 0) (map (weight_of g) (cut_of g X)).

(** The vertices are an allowed side, with this cut of this value, and no allowed
    side has a lighter cut. No vertices stand for the claim that none is finite. *)
Definition lightest_cut (g : graph) (allowed : side -> Prop) (value : N) (cut : list N) (vertices : list vertex) :=
  match vertices with
  | [] => value = 0 /\ cut = [] /\ forall Y, allowed Y -> cut_weight g Y = Infinite
  | _ => let X := side_of vertices in
         lists_vertices g vertices /\ allowed X /\ cut_of g X = cut /\ cut_weight g X = Finite value /\
         forall Y, allowed Y -> at_most value (cut_weight g Y)
  end.

(** A flow lists darts with the amounts that they carry. *)
Definition carried (flow : list (dart * N)) (chosen : dart -> bool) : N :=
  fold_right N.add 0 (map snd (filter (fun '(d, _) => chosen d) flow)).

Definition may_carry (g : graph) (d : dart) (x : N) : Prop :=
  In (edge_of d) (edge_numbers g) /\ (directed g = true -> N.odd d = false) /\ at_most x (weight_of g (edge_of d)).

Definition is_flow (g : graph) (sources sinks : list vertex) (flow : list (dart * N)) : Prop :=
  NoDup (map edge_of (map fst flow)) /\
  (forall d x, In (d, x) flow -> may_carry g d x /\ ~ In (head_of g d) sources /\ ~ In (tail_of g d) sinks) /\
  (forall v, has_vertex g v -> ~ In v sources -> ~ In v sinks ->
     carried flow (fun d => head_of g d =? v) = carried flow (fun d => tail_of g d =? v)).

Definition flow_value (g : graph) (sinks : list vertex) (flow : list (dart * N)) : N :=
  carried flow (fun d => side_of sinks (head_of g d)).

Definition maximum_flow (g : graph) (sources sinks : list vertex) (flow : list (dart * N)) : Prop :=
  is_flow g sources sinks flow /\
  forall other, is_flow g sources sinks other -> flow_value g sinks other <= flow_value g sinks flow.

(** * Vertex connectivity *)

Definition adjacent (g : graph) (u v : vertex) : Prop := In (u, v) (edges g) \/ In (v, u) (edges g).

Definition complete (g : graph) : Prop := forall u v, has_vertex g u -> has_vertex g v -> u <> v -> adjacent g u v.

(** Once some vertices are removed, no edge joins X to the rest. *)
Definition cuts_off (g : graph) (removed : list vertex) (X : side) : Prop :=
  forall u v, adjacent g u v -> ~ In u removed -> ~ In v removed -> X u = X v.

(** And neither X nor the rest is left empty. *)
Definition separates (g : graph) (removed : list vertex) (X : side) : Prop :=
  cuts_off g removed X /\
  exists u v, has_vertex g u /\ has_vertex g v /\ ~ In u removed /\ ~ In v removed /\ X u <> X v.

Definition vertex_connected (k : N) (g : graph) : Prop :=
  k < order g /\ forall removed X, separates g removed X -> k <= N.of_nat (length removed).

(** A certificate lists a separator, and a side that has none of its vertices. *)
Definition lists_separator (g : graph) (removed vertices : list vertex) : Prop :=
  lists_vertices g (removed ++ vertices) /\ separates g removed (side_of vertices).

(** Sources and sinks cannot be removed. *)
Definition separates_terminals (g : graph) (sources sinks removed : list vertex) (X : side) : Prop :=
  cuts_off g removed X /\ lies_between sources sinks X /\ forall v, In v (sources ++ sinks) -> ~ In v removed.

Definition inner_vertices (g : graph) (darts : list dart) : list vertex := map (tail_of g) (tl darts).
