(** The checker as a whole. *)

From Tricert Require Import Meaning Lists Darts Cut Mader Menger Components Rows KComponents.
From Tricert Require Import Passes MaxFlow Separator Matching Fans Sequence.

(** A constructor for each kind of docs/certificates.md and docs/spqr.md but [spqr],
    with its sections. *)
Inductive certificate :=
| TooSmall
| Cut (cut : list N) (vertices : list vertex)
| Mader (paths : list (list dart))
| Menger (paths : list (list dart))
| Components (blobs : list N) (bridges : list dart) (cycles paths : list (list dart))
| KCut (k : N) (cut : list N) (vertices : list vertex)
| KConnected (k : N) (rows : list (list dart))
| MinCut (cut : list N) (vertices : list vertex) (rows : list (list dart))
| KComponents (k : N) (roots : list vertex) (rows cuts : list (list dart)) (parts : list N)
| WeightedCut (value : N) (cut : list N) (vertices : list vertex)
              (root : vertex) (in_turn : list vertex) (pushes : list (list dart))
| MaxFlow (sources sinks : list vertex) (value : N) (cut : list N) (vertices : list vertex)
          (darts : list dart) (amounts : list N) (routes : list (list dart))
| KSeparator (k : N) (removed vertices : list vertex)
| KVertexConnected (k : N) (targets : list vertex) (main stars rounds : list (list dart))
| MinSeparator (removed vertices targets : list vertex) (main stars rounds : list (list dart))
| TerminalSeparator (sources sinks removed vertices : list vertex) (routes : list (list dart))
| TooFewVertices
| Separator (removed vertices : list vertex)
| Fans (paths : list (list dart))
| BarnetteGrunbaum (paths : list (list dart)).

Definition ends_are_vertices (g : graph) : bool :=
  forallb (fun e => (fst e <? order g) && (snd e <? order g)) (edges g).

Definition check_kind (g : graph) (c : certificate) : bool :=
  match c with
  | TooSmall => check_too_small g
  | Cut cut vertices => check_cut g cut vertices
  | Mader paths => check_mader g paths
  | Menger paths => check_menger g paths
  | Components blobs bridges cycles paths => check_components g blobs bridges cycles paths
  | KCut k cut vertices => check_k_cut g k cut vertices
  | KConnected k rows => check_k_connected g k rows
  | MinCut cut vertices rows => check_min_cut g cut vertices rows
  | KComponents k roots rows cuts parts => check_k_components g k roots rows cuts parts
  | WeightedCut value cut vertices root in_turn pushes => check_weighted_cut g value cut vertices root in_turn pushes
  | MaxFlow sources sinks value cut vertices darts amounts routes =>
      check_max_flow g sources sinks value cut vertices darts amounts routes
  | KSeparator k removed vertices => check_k_separator g k removed vertices
  | KVertexConnected k targets main stars rounds => check_k_vertex_connected g k targets main stars rounds
  | MinSeparator removed vertices targets main stars rounds =>
      check_min_separator g removed vertices targets main stars rounds
  | TerminalSeparator sources sinks removed vertices routes =>
      check_terminal_separator g sources sinks removed vertices routes
  | TooFewVertices => check_too_few_vertices g
  | Separator removed vertices => check_small_separator g removed vertices
  | Fans paths => check_fans g paths
  | BarnetteGrunbaum paths => check_barnette_grunbaum g paths
  end.

(** Only two kinds heed weights and directions. *)
Definition ignores_nothing (g : graph) (c : certificate) : bool :=
  match c, weights g with
  | WeightedCut _ _ _ _ _ _, _ | MaxFlow _ _ _ _ _ _ _ _, _ => true
  | _, Some _ => false
  | _, None => negb (directed g)
  end.

Definition check (g : graph) (c : certificate) : bool := ends_are_vertices g && ignores_nothing g c && check_kind g c.
