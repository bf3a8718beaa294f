(** An accepted certificate of each kind, so that no theorem holds vacuously, and
    a rejected one for each forgery. *)

From Tricert Require Import Meaning Check Forgeries.

Definition k4 := {| order := 4; edges := [(0, 1); (1, 2); (2, 0); (0, 3); (3, 1); (2, 3)] |}.

Example too_small_accepted : check {| order := 1; edges := [(0, 0)] |} TooSmall = true.
Proof. reflexivity. Qed.

Example cut_accepted : check dumbbell (Cut [2] [0; 1]) = true.
Proof. reflexivity. Qed.

Example mader_accepted : check k4 (Mader [[0; 2; 4]; [6; 8]; [10]]) = true.
Proof. reflexivity. Qed.

Example menger_accepted : check three_edges (Menger [[0]; [2]; [4]]) = true.
Proof. reflexivity. Qed.

(** The blob of 0 and 1 needs the way round through 2, and 3 hangs on a bridge. *)
Example components_accepted :
  check {| order := 4; edges := [(0, 1); (0, 1); (1, 2); (2, 0); (2, 3)] |}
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

Example forgeries_rejected :
  Forall (fun f => check (victim f) (forged f) = false /\ check (victim f) (contrary f) = true)
    [cut_leaves_out_an_edge; side_is_everything; path_inside_one_link; edge_used_twice; blob_is_child_twice;
     blob_is_its_own_ancestor; dart_carries_two_units; path_ends_too_low; two_roots_in_one_part;
     vertex_is_left_out; edge_leaves_its_part].
Proof. repeat constructor. Qed.
