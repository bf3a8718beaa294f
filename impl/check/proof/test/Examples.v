(** An accepted certificate of each kind, so that no theorem holds vacuously, and
    a rejected one for each forgery. *)

From Tricert Require Import Meaning Check Forgeries.

Definition k4 := plain 4 [(0, 1); (1, 2); (2, 0); (0, 3); (3, 1); (2, 3)].

Example too_small_accepted : check (plain 1 [(0, 0)]) TooSmall = true.
Proof. reflexivity. Qed.

Example cut_accepted : check dumbbell (Cut [2] [0; 1]) = true.
Proof. reflexivity. Qed.

Example mader_accepted : check k4 (Mader [[0; 2; 4]; [6; 8]; [10]]) = true.
Proof. reflexivity. Qed.

Example menger_accepted : check three_edges (Menger [[0]; [2]; [4]]) = true.
Proof. reflexivity. Qed.

(** The blob of 0 and 1 needs the way round through 2, and 3 hangs on a bridge. *)
Example components_accepted :
  check (plain 4 [(0, 1); (0, 1); (1, 2); (2, 0); (2, 3)])
        (Components [0; 0; 1; 2] [8] [[4; 6]] [[0; 3]; [12]]) = true.
Proof. reflexivity. Qed.

Example k_cut_accepted : check k4 (KCut 4 [0; 2; 3] [0]) = true.
Proof. reflexivity. Qed.

Example k_connected_accepted : check two_edges (KConnected 2 [[1; 3]]) = true.
Proof. reflexivity. Qed.

Example min_cut_accepted : check dumbbell (MinCut [2] [0; 1] [[1]; [5]; [7]]) = true.
Proof. reflexivity. Qed.

(** Vertex 1 joins the root 0, vertex 2 splits off at the bridge, and 3 joins it. *)
Example k_components_accepted :
  check dumbbell (KComponents 2 [0] [[1; 3]; [5]; [7; 9]] [[5]] [0; 0; 1; 1; 1; 0]) = true.
Proof. reflexivity. Qed.

(** In the first pass, vertex 2 draws its excess from 1. The value needs 65 bits. *)
Example weighted_cut_accepted :
  let heavy := Finite (2 ^ 63 - 2) in
  let cycle := plain 3 [(0, 1); (1, 2); (2, 0); (2, 0); (2, 0)] in
  check (as_directed (weighted cycle [Infinite; Infinite; heavy; heavy; heavy]))
        (WeightedCut (3 * (2 ^ 63 - 2)) [2; 3; 4] [2] 0 [2; 1; 2; 1] [[]; []; []; []]) = true.
Proof. reflexivity. Qed.

Example no_finite_cut_accepted : check (weighted one_edge [Infinite]) (WeightedCut 0 [] [] 0 [1] [[]]) = true.
Proof. reflexivity. Qed.

Example max_flow_accepted :
  check triangle (MaxFlow [0] [2] 2 [0; 2] [0] [0; 2; 5] [1; 1; 1] [[0; 2]; [5]]) = true.
Proof. reflexivity. Qed.

Example unbounded_flow_accepted : check (weighted one_edge [Infinite]) (MaxFlow [0] [1] 0 [] [] [0] [1] []) = true.
Proof. reflexivity. Qed.

Example k_separator_accepted : check fork fork_has_cut_vertex = true /\ check triangle (KSeparator 3 [] []) = true.
Proof. now split. Qed.

(** In a cycle of four, each round needs a fan: from 2 to 1 and 3, and then from 3 to 2. *)
Example k_vertex_connected_accepted :
  check (plain 4 [(0, 1); (1, 2); (2, 3); (3, 0)])
        (KVertexConnected 2 [1; 2; 3] [[0; 7]] [[0; 7]; [2]] [[3; 4]; [11; 5]]) = true.
Proof. reflexivity. Qed.

Example min_separator_accepted :
  check fork (MinSeparator [0] [1] [1; 2] [[0]] [[0; 2]] []) = true /\ check triangle triangle_is_complete = true.
Proof. now split. Qed.

Example terminal_separator_accepted :
  check kite kite_has_cut_vertex = true /\ check kite (TerminalSeparator [0] [1] [] [] [[0]]) = true.
Proof. now split. Qed.

Example too_few_vertices_accepted : check triangle TooFewVertices = true.
Proof. reflexivity. Qed.

Example separator_accepted : check kite (Separator [2; 3] [4]) = true.
Proof. reflexivity. Qed.

Example fans_accepted : check k4 (Fans (triangle_groups ++ [[7]; [8]; [11]])) = true.
Proof. reflexivity. Qed.

Example barnette_grunbaum_accepted : check k4 (BarnetteGrunbaum (theta_paths ++ [[10]])) = true.
Proof. reflexivity. Qed.

Example forgeries_rejected :
  Forall (fun f => check (victim f) (forged f) = false /\ check (victim f) (contrary f) = true)
    [cut_leaves_out_an_edge; side_is_everything; path_inside_one_link; edge_used_twice; blob_is_child_twice;
     blob_is_its_own_ancestor; dart_carries_two_units; path_ends_too_low; two_roots_in_one_part;
     vertex_is_left_out; edge_leaves_its_part;
     weighed_cut_leaves_out_an_edge; value_is_too_low; infinite_edge_is_cut; finite_cut_passes_for_infinite;
     excess_falls_short; push_exceeds_excess; arcs_are_not_reversed; flow_exceeds_capacity; edge_carries_twice;
     flow_is_not_conserved; flow_falls_short; flow_runs_against_arc; flow_leaves_a_sink; side_has_a_sink;
     edge_avoids_separator; nothing_is_cut_off; routes_share_a_vertex; route_is_missing; sink_is_removed;
     fan_has_too_few_paths; vertex_loses_its_successor; star_has_two_roots; row_is_for_another_vertex;
     root_is_deleted_twice; fan_enters_a_root; paths_share_a_vertex; fan_has_one_end; fan_ends_at_greater_vertices;
     third_path_makes_no_k4; path_ends_at_end_of_link; path_joins_parallel_links; path_passes_an_old_vertex;
     vertex_keeps_degree_two].
Proof. repeat (constructor; [now vm_compute|]). constructor. Qed.
