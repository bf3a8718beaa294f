(** What it means that [check] accepts a certificate of each kind. The words are
    those of Meaning.v. One need not read [check] to trust these statements. *)

From Tricert Require Import CheckSound CutSound MaderSound MengerSound ComponentsSound SmallCuts.
From Tricert Require Import RowsSound KComponentsSound PassesSound MaxFlowSound.
From Tricert Require Import SeparatorSound MatchingSound FansSound SequenceSound.

(** Last, so that no other file can hide one of their names. *)
From Tricert Require Import Check Meaning.

(** * Edge connectivity *)

Theorem too_small_sound g :
  check g TooSmall = true -> ~ edge_connected 3 g.
Proof. intros [_ Accepted]%check_spec. now apply check_too_small_sound. Qed.

Theorem cut_sound g cut vertices :
  check g (Cut cut vertices) = true -> ~ edge_connected 3 g.
Proof. intros [_ Accepted]%check_spec. exact (check_cut_sound _ _ _ Accepted). Qed.

Theorem mader_sound g paths :
  check g (Mader paths) = true -> edge_connected 3 g.
Proof. intros [_ Accepted]%check_spec. exact (check_mader_sound _ _ Accepted). Qed.

Theorem menger_sound g paths :
  check g (Menger paths) = true -> edge_connected 3 g.
Proof. intros [_ Accepted]%check_spec. exact (check_menger_sound _ _ Accepted). Qed.

Theorem components_sound g blobs bridges cycles paths :
  check g (Components blobs bridges cycles paths) = true ->
  are_components 3 g (entry blobs) /\ are_small_cuts g (map edge_of bridges) (map (map edge_of) cycles).
Proof.
  intros [Ends Accepted]%check_spec. split.
  - exact (check_components_sound _ _ _ _ _ Ends Accepted).
  - exact (check_components_small_cuts _ _ _ _ _ Ends Accepted).
Qed.

Theorem k_cut_sound g k cut vertices :
  check g (KCut k cut vertices) = true -> ~ edge_connected k g.
Proof. intros [_ Accepted]%check_spec. exact (check_k_cut_sound _ _ _ _ Accepted). Qed.

Theorem k_connected_sound g k rows :
  check g (KConnected k rows) = true -> edge_connected k g.
Proof. intros [_ Accepted]%check_spec. exact (check_k_connected_sound _ _ _ Accepted). Qed.

(** A graph of fewer than two vertices has no proper side, and so no minimum cut. *)
Theorem min_cut_sound g cut vertices rows :
  check g (MinCut cut vertices rows) = true -> 2 <= order g ->
  let X := side_of vertices in
  minimum_cut g X /\ is_cut_of g X cut /\ cut_size g X = N.of_nat (length cut).
Proof. intros [_ Accepted]%check_spec. exact (check_min_cut_sound _ _ _ _ Accepted). Qed.

Theorem k_components_sound g k roots rows cuts parts :
  check g (KComponents k roots rows cuts parts) = true -> are_components k g (part_label k g parts).
Proof. intros [Ends Accepted]%check_spec. exact (check_k_components_sound _ _ _ _ _ _ Ends Accepted). Qed.

(** * Weights and directions *)

Theorem weighted_cut_sound g value cut vertices root in_turn pushes :
  check g (WeightedCut value cut vertices root in_turn pushes) = true -> lightest_cut g (proper g) value cut vertices.
Proof. intros [Ends Accepted]%check_spec. exact (check_weighted_cut_sound _ _ _ _ _ _ _ Ends Accepted). Qed.

(** If no cut is finite, there is no maximum flow, and the one given is only the proof. *)
Theorem max_flow_sound g sources sinks value cut vertices darts amounts routes :
  check g (MaxFlow sources sinks value cut vertices darts amounts routes) = true ->
  let flow := combine darts amounts in
  are_terminals g sources sinks /\ lightest_cut g (lies_between sources sinks) value cut vertices /\
  (vertices <> [] -> maximum_flow g sources sinks flow /\ flow_value g sinks flow = value) /\
  length darts = length amounts /\ ~ In 0 amounts /\
  Forall (is_route g sources sinks) routes /\ NoDup (map edge_of (concat routes)) /\ incl (concat routes) darts /\
  (weights g = None -> N.of_nat (length routes) = value).
Proof. intros [Ends Accepted]%check_spec. exact (check_max_flow_sound _ _ _ _ _ _ _ _ _ Ends Accepted). Qed.

(** * Vertex connectivity *)

Theorem k_separator_sound g k removed vertices :
  check g (KSeparator k removed vertices) = true ->
  ~ vertex_connected k g /\ N.of_nat (length removed) < k /\
  match vertices with [] => removed = [] /\ order g <= k | _ => lists_separator g removed vertices end.
Proof. intros [_ Accepted]%check_spec. exact (check_k_separator_sound _ _ _ _ Accepted). Qed.

Theorem k_vertex_connected_sound g k targets main stars rounds :
  check g (KVertexConnected k targets main stars rounds) = true -> vertex_connected k g.
Proof. intros [Ends Accepted]%check_spec. exact (check_k_vertex_connected_sound _ _ _ _ _ _ Ends Accepted). Qed.

(** The connectivity is k, the number of stars. With no vertex, [order g - 1] is 0. *)
Theorem min_separator_sound g removed vertices targets main stars rounds :
  check g (MinSeparator removed vertices targets main stars rounds) = true ->
  let k := N.of_nat (length stars) in
  (0 < order g -> vertex_connected k g) /\ ~ vertex_connected (k + 1) g /\
  match vertices with
  | [] => removed = [] /\ k = order g - 1 /\ complete g
  | _ => lists_separator g removed vertices /\ k = N.of_nat (length removed)
  end.
Proof. intros [Ends Accepted]%check_spec. exact (check_min_separator_sound _ _ _ _ _ _ _ Ends Accepted). Qed.

(** A route of one dart shows a source next to a sink. *)
Theorem terminal_separator_sound g sources sinks removed vertices routes :
  check g (TerminalSeparator sources sinks removed vertices routes) = true ->
  are_terminals g sources sinks /\ Forall (is_route g sources sinks) routes /\
  NoDup ((sources ++ sinks) ++ flat_map (inner_vertices g) routes) /\
  match vertices with
  | [] => removed = [] /\ (exists d, routes = [[d]]) /\
          forall others Y, ~ separates_terminals g sources sinks others Y
  | _ => lists_separator g removed vertices /\ separates_terminals g sources sinks removed (side_of vertices) /\
         length routes = length removed /\
         forall others Y, separates_terminals g sources sinks others Y -> (length removed <= length others)%nat
  end.
Proof. intros [_ Accepted]%check_spec. exact (check_terminal_separator_sound _ _ _ _ _ _ Accepted). Qed.

Theorem too_few_vertices_sound g :
  check g TooFewVertices = true -> ~ vertex_connected 3 g /\ order g < 4.
Proof. intros [_ Accepted]%check_spec. now apply check_too_few_vertices_sound. Qed.

Theorem separator_sound g removed vertices :
  check g (Separator removed vertices) = true ->
  ~ vertex_connected 3 g /\ (length removed <= 2)%nat /\ lists_separator g removed vertices.
Proof. intros [_ Accepted]%check_spec. exact (check_small_separator_sound _ _ _ Accepted). Qed.

Theorem fans_sound g paths :
  check g (Fans paths) = true -> vertex_connected 3 g.
Proof. intros [_ Accepted]%check_spec. exact (check_fans_sound _ _ Accepted). Qed.

Theorem barnette_grunbaum_sound g paths :
  check g (BarnetteGrunbaum paths) = true -> vertex_connected 3 g.
Proof. intros [_ Accepted]%check_spec. exact (check_barnette_grunbaum_sound _ _ Accepted). Qed.
