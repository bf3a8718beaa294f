(** False claims that one condition alone keeps out. Each comes with a certificate
    of the contrary. Examples.v shows that the checker tells the two apart, and
    weaken.sh that it accepts the false one once the condition is gone. *)

From Tricert Require Import Meaning Check.

Record forgery := { victim : graph; forged : certificate; contrary : certificate }.

Definition one_edge := {| order := 2; edges := [(0, 1)] |}.
Definition two_edges := {| order := 2; edges := [(0, 1); (0, 1)] |}.
Definition three_edges := {| order := 2; edges := [(0, 1); (0, 1); (0, 1)] |}.
Definition dumbbell := {| order := 4; edges := [(0, 1); (0, 1); (1, 2); (2, 3); (2, 3)] |}.

Definition three_edges_connected := Mader [[0; 3]; [4]].
Definition dumbbell_has_bridge := KCut 2 [2] [0; 1].

Definition cut_leaves_out_an_edge :=
  {| victim := three_edges; forged := Cut [0; 1] [0]; contrary := three_edges_connected |}.

Definition side_is_everything :=
  {| victim := three_edges; forged := Cut [] [0; 1]; contrary := three_edges_connected |}.

Definition path_inside_one_link :=
  {| victim := {| order := 4; edges := [(0, 1); (0, 1); (0, 2); (2, 3); (3, 1); (2, 3)] |};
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
  {| victim := {| order := 3; edges := [(1, 2)] |}; forged := KConnected 1 [[0]; [1]]; contrary := KCut 1 [] [0] |}.

Definition two_roots_in_one_part :=
  {| victim := dumbbell; forged := KComponents 2 [0; 1; 2; 3] [] [] [0; 0; 0; 0]; contrary := dumbbell_has_bridge |}.

Definition vertex_is_left_out :=
  {| victim := dumbbell; forged := KComponents 2 [0] [] [] [0; 0; 0; 0]; contrary := dumbbell_has_bridge |}.

Definition edge_leaves_its_part :=
  {| victim := two_edges; forged := KComponents 2 [0; 1] [] [] [0; 1]; contrary := KConnected 2 [[1; 3]] |}.
