(** The checker as a whole. *)

From Tricert Require Import Meaning Lists Darts Cut Mader Menger Components Rows KComponents.

(** A constructor for each kind of docs/certificates.md, with its sections. *)
Inductive certificate :=
| TooSmall
| Cut (cut : list N) (vertices : list vertex)
| Mader (paths : list (list dart))
| Menger (paths : list (list dart))
| Components (blobs : list N) (bridges : list dart) (cycles paths : list (list dart))
| KCut (k : N) (cut : list N) (vertices : list vertex)
| KConnected (k : N) (rows : list (list dart))
| MinCut (cut : list N) (vertices : list vertex) (rows : list (list dart))
| KComponents (k : N) (roots : list vertex) (rows cuts : list (list dart)) (parts : list N).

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
  end.

Definition check (g : graph) (c : certificate) : bool := ends_are_vertices g && check_kind g c.
