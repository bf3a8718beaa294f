(** False claims that one condition alone keeps out. Each comes with a certificate
    of the contrary. Examples.v shows that the checker tells the two apart, and
    weaken.sh that it accepts the false one once the condition is gone. *)

From Tricert Require Import Meaning Check.

Record forgery := { victim : graph; forged : certificate; contrary : certificate }.

Definition plain (n : N) (l : list edge) := {| order := n; edges := l; directed := false; weights := None |}.

Definition weighted (g : graph) (l : list weight) :=
  {| order := order g; edges := edges g; directed := directed g; weights := Some l |}.

Definition as_directed (g : graph) := {| order := order g; edges := edges g; directed := true; weights := weights g |}.

(** * Edge connectivity *)

Definition one_edge := plain 2 [(0, 1)].
Definition two_edges := plain 2 [(0, 1); (0, 1)].
Definition three_edges := plain 2 [(0, 1); (0, 1); (0, 1)].
Definition dumbbell := plain 4 [(0, 1); (0, 1); (1, 2); (2, 3); (2, 3)].

Definition three_edges_connected := Mader [[0; 3]; [4]].
Definition dumbbell_has_bridge := KCut 2 [2] [0; 1].

Definition cut_leaves_out_an_edge :=
  {| victim := three_edges; forged := Cut [0; 1] [0]; contrary := three_edges_connected |}.

Definition side_is_everything :=
  {| victim := three_edges; forged := Cut [] [0; 1]; contrary := three_edges_connected |}.

Definition path_inside_one_link :=
  {| victim := plain 4 [(0, 1); (0, 1); (0, 2); (2, 3); (3, 1); (2, 3)];
     forged := Mader [[0; 3]; [4; 6; 8]; [10]]; contrary := Cut [2; 4] [2; 3] |}.

Definition edge_used_twice :=
  {| victim := two_edges; forged := Mader [[0; 3]; [0]]; contrary := Cut [0; 1] [0] |}.

Definition blob_is_child_twice :=
  {| victim := three_edges; forged := Components [0; 1] [0; 2; 4] [] []; contrary := three_edges_connected |}.

Definition blob_is_its_own_ancestor :=
  {| victim := three_edges; forged := Components [0; 1] [0] [[3; 4]] []; contrary := three_edges_connected |}.

Definition dart_carries_two_units :=
  {| victim := one_edge; forged := KConnected 2 [[1; 1]]; contrary := KCut 2 [0] [0] |}.

Definition path_ends_too_low :=
  {| victim := plain 3 [(1, 2)]; forged := KConnected 1 [[0]; [1]]; contrary := KCut 1 [] [0] |}.

Definition two_roots_in_one_part :=
  {| victim := dumbbell; forged := KComponents 2 [0; 1; 2; 3] [] [] [0; 0; 0; 0]; contrary := dumbbell_has_bridge |}.

Definition vertex_is_left_out :=
  {| victim := dumbbell; forged := KComponents 2 [0] [] [] [0; 0; 0; 0]; contrary := dumbbell_has_bridge |}.

Definition edge_leaves_its_part :=
  {| victim := two_edges; forged := KComponents 2 [0; 1] [] [] [0; 1]; contrary := KConnected 2 [[1; 3]] |}.

(** * Weights and directions *)

Definition heavy_then_light := weighted (plain 3 [(0, 1); (1, 2)]) [Finite 2; Finite 1].
Definition light_then_heavy := weighted (plain 3 [(0, 1); (1, 2)]) [Finite 1; Finite 2].

Definition two_edges_weigh_two := WeightedCut 2 [0; 1] [0] 0 [1] [[]].
Definition second_edge_is_lightest := WeightedCut 1 [1] [2] 0 [1; 2] [[]; []].
Definition first_edge_limits_flow := MaxFlow [0] [2] 1 [0] [0] [0; 2] [1; 1] [].

Definition weighed_cut_leaves_out_an_edge :=
  {| victim := two_edges; forged := WeightedCut 1 [0] [0] 0 [1] [[]]; contrary := two_edges_weigh_two |}.

Definition value_is_too_low :=
  {| victim := two_edges; forged := WeightedCut 1 [0; 1] [0] 0 [1] [[]]; contrary := two_edges_weigh_two |}.

Definition infinite_edge_is_cut :=
  {| victim := weighted one_edge [Infinite];
     forged := WeightedCut 0 [0] [0] 0 [] []; contrary := WeightedCut 0 [] [] 0 [1] [[]] |}.

Definition finite_cut_passes_for_infinite :=
  {| victim := two_edges; forged := WeightedCut 0 [] [] 0 [1] [[]]; contrary := two_edges_weigh_two |}.

Definition excess_falls_short :=
  {| victim := heavy_then_light;
     forged := WeightedCut 2 [0] [0] 0 [1; 2] [[]; []]; contrary := second_edge_is_lightest |}.

Definition push_exceeds_excess :=
  {| victim := light_then_heavy;
     forged := WeightedCut 2 [1] [2] 0 [1; 2] [[]; []]; contrary := WeightedCut 1 [0] [0] 0 [1; 2] [[]; []] |}.

Definition arcs_are_not_reversed :=
  {| victim := as_directed one_edge;
     forged := WeightedCut 1 [0] [0] 0 [1; 1] [[]; []]; contrary := WeightedCut 0 [] [1] 0 [] [] |}.

Definition flow_exceeds_capacity :=
  {| victim := light_then_heavy;
     forged := MaxFlow [0] [2] 2 [1] [0; 1] [0; 2] [2; 2] []; contrary := first_edge_limits_flow |}.

Definition edge_carries_twice :=
  {| victim := light_then_heavy;
     forged := MaxFlow [0] [2] 2 [1] [0; 1] [0; 0; 2] [1; 1; 2] []; contrary := first_edge_limits_flow |}.

Definition flow_is_not_conserved :=
  {| victim := light_then_heavy;
     forged := MaxFlow [0] [2] 2 [1] [0; 1] [2] [2] []; contrary := first_edge_limits_flow |}.

Definition flow_falls_short :=
  {| victim := light_then_heavy;
     forged := MaxFlow [0] [2] 2 [1] [0; 1] [0; 2] [1; 1] []; contrary := first_edge_limits_flow |}.

Definition flow_runs_against_arc :=
  {| victim := as_directed (plain 3 [(1, 0); (1, 2)]);
     forged := MaxFlow [0] [2] 1 [1] [0; 1] [1; 2] [1; 1] [[1; 2]]; contrary := MaxFlow [0] [2] 0 [] [0] [] [] [] |}.

Definition flow_leaves_a_sink :=
  {| victim := weighted (plain 4 [(1, 2); (2, 3)]) [Finite 1; Finite 1];
     forged := MaxFlow [0] [2; 3] 1 [0] [0; 1] [2] [1] []; contrary := MaxFlow [0] [2; 3] 0 [] [0] [] [] [] |}.

Definition side_has_a_sink :=
  {| victim := heavy_then_light;
     forged := MaxFlow [0] [1] 1 [1] [0; 1] [0] [1] []; contrary := MaxFlow [0] [1] 2 [0] [0] [0] [2] [] |}.

(** * Vertex connectivity *)

Definition triangle := plain 3 [(0, 1); (1, 2); (2, 0)].
Definition fork := plain 3 [(0, 1); (0, 2)].
Definition kite := plain 5 [(0, 1); (1, 2); (1, 3); (2, 4); (3, 4)].

Definition triangle_is_complete := MinSeparator [] [] [1; 2] [[0; 5]] [[0; 5]; [2]] [].
Definition fork_has_cut_vertex := KSeparator 2 [0] [1].
Definition kite_has_cut_vertex := TerminalSeparator [0] [4] [1] [0] [[0; 2; 6]].
Definition first_vertex_is_isolated := KSeparator 1 [] [0].

Definition edge_avoids_separator :=
  {| victim := triangle; forged := KSeparator 2 [0] [1]; contrary := triangle_is_complete |}.

Definition nothing_is_cut_off :=
  {| victim := triangle; forged := KSeparator 2 [0] [1; 2]; contrary := triangle_is_complete |}.

Definition routes_share_a_vertex :=
  {| victim := kite;
     forged := TerminalSeparator [0] [4] [2; 3] [0; 1] [[0; 2; 6]; [0; 4; 8]]; contrary := kite_has_cut_vertex |}.

Definition route_is_missing :=
  {| victim := kite; forged := TerminalSeparator [0] [4] [2; 3] [0; 1] [[0; 2; 6]]; contrary := kite_has_cut_vertex |}.

Definition sink_is_removed :=
  {| victim := plain 3 [(0, 1)];
     forged := TerminalSeparator [0] [1] [1] [0] [[0]]; contrary := TerminalSeparator [0] [1] [] [] [[0]] |}.

Definition fan_has_too_few_paths :=
  {| victim := plain 2 []; forged := KVertexConnected 1 [0] [[1]] [[0]] []; contrary := first_vertex_is_isolated |}.

Definition vertex_loses_its_successor :=
  {| victim := plain 3 [(1, 2)];
     forged := KVertexConnected 1 [0] [[0]; [1; 4]] [[2]] []; contrary := first_vertex_is_isolated |}.

Definition star_has_two_roots :=
  {| victim := plain 2 []; forged := KVertexConnected 1 [0; 1] [] [[0; 1]] []; contrary := first_vertex_is_isolated |}.

Definition row_is_for_another_vertex :=
  {| victim := plain 4 [(1, 2); (2, 3)];
     forged := KVertexConnected 1 [0; 1; 2] [[3]] [[0]] [[3]]; contrary := first_vertex_is_isolated |}.

Definition root_is_deleted_twice :=
  {| victim := fork;
     forged := KVertexConnected 2 [1; 2] [[0; 2]] [[0; 2]; [0; 2]] []; contrary := fork_has_cut_vertex |}.

Definition fan_enters_a_root :=
  {| victim := fork;
     forged := KVertexConnected 2 [1; 2] [[0; 2]] [[0; 2]; [5]] [[3]]; contrary := fork_has_cut_vertex |}.

(** * The kinds for three vertices *)

(** The groups of a triangle on the first three edges. *)
Definition triangle_groups := [[0]; [0]; [0]; [2]; [2]; [2]; [4]; [4]; [4]].

(** A K4, but for a path from 2 to 3, and the first two paths of a sequence for it. *)
Definition theta_edges := [(0, 1); (1, 2); (2, 0); (0, 3); (3, 1)].
Definition theta_paths := [[0; 2; 4]; [6; 8]].

Definition paths_share_a_vertex :=
  {| victim := plain 4 [(3, 0); (3, 1); (3, 2)];
     forged := Fans [[1; 2]; [1; 2]; [1; 2]; [3; 4]; [3; 4]; [3; 4]; [5; 0]; [5; 0]; [5; 0]; [0]; [2]; [4]];
     contrary := Separator [3] [0] |}.

Definition fan_has_one_end :=
  {| victim := plain 4 (edges triangle ++ [(3, 0)]);
     forged := Fans (triangle_groups ++ [[6]; [6]; [6]]); contrary := Separator [0] [3] |}.

Definition fan_ends_at_greater_vertices :=
  {| victim := plain 7 (edges triangle ++ [(3, 4); (3, 5); (3, 6); (4, 5); (4, 6); (5, 6)]);
     forged := Fans (triangle_groups ++ [[6]; [8]; [10]; [7]; [12]; [14]; [9]; [13]; [16]; [11]; [15]; [17]]);
     contrary := Separator [] [0; 1; 2] |}.

Definition third_path_makes_no_k4 :=
  {| victim := plain 4 [(0, 1); (1, 2); (2, 3); (3, 0); (0, 1); (2, 3)];
     forged := BarnetteGrunbaum [[0; 2; 4; 6]; [8]; [10]]; contrary := Separator [0; 2] [1] |}.

Definition path_ends_at_end_of_link :=
  {| victim := plain 5 (theta_edges ++ [(2, 4); (4, 3); (4, 2)]);
     forged := BarnetteGrunbaum (theta_paths ++ [[10; 12]; [14]]); contrary := Separator [2; 3] [4] |}.

Definition path_joins_parallel_links :=
  {| victim := plain 6 (theta_edges ++ [(2, 4); (4, 3); (2, 5); (5, 3); (4, 5)]);
     forged := BarnetteGrunbaum (theta_paths ++ [[10; 12]; [14; 16]; [18]]); contrary := Separator [2; 3] [4; 5] |}.

Definition path_passes_an_old_vertex :=
  {| victim := plain 5 (theta_edges ++ [(2, 3); (0, 4); (4, 1); (1, 2); (4, 1)]);
     forged := BarnetteGrunbaum (theta_paths ++ [[10]; [12; 14; 16]; [18]]); contrary := Separator [0; 1] [4] |}.

Definition vertex_keeps_degree_two :=
  {| victim := plain 5 (theta_edges ++ [(2, 4); (4, 3)]);
     forged := BarnetteGrunbaum (theta_paths ++ [[10; 12]]); contrary := Separator [2; 3] [4] |}.
