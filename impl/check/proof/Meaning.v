(** What the words mean. This file and Theorems.v are all that one has to read
    to know what is proved. Numbers are the natural numbers [N]. *)

From Coq Require Export Bool List NArith.
Export ListNotations.
#[global] Open Scope N_scope.

(** A multigraph has the vertices 0 to [order - 1] and a list of edges, in which
    parallel edges and loops may occur. *)
Notation vertex := N (only parsing).
Notation edge := (vertex * vertex)%type (only parsing).
Record graph := { order : N; edges : list edge }.

Definition has_vertex (g : graph) (v : vertex) : Prop := v < order g.

(** A side is a set of vertices. Its cut is the edges that have exactly one end
    in it. *)
Definition side := vertex -> bool.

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

(** An edge goes by its place in the list, from 0. *)
Definition in_cut (g : graph) (X : side) (e : N) : bool := crosses X (nth (N.to_nat e) (edges g) (0, 0)).

Definition is_cut_of (g : graph) (X : side) (cut : list N) : Prop := forall e, in_cut g X e = true <-> In e cut.

Definition forms_cut (g : graph) (cut : list N) : Prop := exists X, is_cut_of g X cut.

(** The cuts of one edge are the bridges, and the minimal cuts of two edges are the
    pairs from one of the groups. *)
Definition are_small_cuts (g : graph) (bridges : list N) (groups : list (list N)) : Prop :=
  (forall e, forms_cut g [e] <-> In e bridges) /\
  (forall e e', e <> e' -> ~ In e bridges ->
     forms_cut g [e; e'] <-> exists group, In group groups /\ In e group /\ In e' group).

(** Darts 2e and 2e+1 run along edge e. *)
Definition edge_of (dart : N) : N := N.div2 dart.

(** A certificate gives a side as a list of its vertices, and labels as a list
    with an entry for each vertex. *)
Definition side_of (vertices : list vertex) : side := fun v => existsb (N.eqb v) vertices.

Definition entry (labels : list N) (v : vertex) : N := nth (N.to_nat v) labels 0.

(** In a certificate of the k-components, a vertex with fewer than k edges, loops
    aside, is a component by itself. Any other has its part for a label. *)
Definition degree (g : graph) (v : vertex) : N := cut_size g (N.eqb v).

Definition part_label (k : N) (g : graph) (parts : list N) (v : vertex) : vertex + N :=
  if degree g v <? k then inl v else inr (entry parts v).
