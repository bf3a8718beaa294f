(** From the checker as a whole to that of one kind. *)

From Tricert Require Import Meaning Lists Check Crossing.

Lemma check_spec g c : check g c = true -> Forall (ends_below (order g)) (edges g) /\ check_kind g c = true.
Proof.
  unfold check, ends_are_vertices. rewrite !andb_true_iff, forallb_forall, Forall_forall.
  intros [[Ends _] Accepted]. split; [|exact Accepted]. intros e He%Ends. unfold ends_below. lia.
Qed.
