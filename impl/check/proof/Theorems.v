(** What it means that [check] accepts a certificate of each kind. The words are
    those of Meaning.v. One need not read [check] to trust these statements. *)

From Tricert Require Import CheckSound CutSound MaderSound MengerSound ComponentsSound SmallCuts.
From Tricert Require Import RowsSound KComponentsSound.

(** Last, so that no other file can hide one of their names. *)
From Tricert Require Import Check Meaning.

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
