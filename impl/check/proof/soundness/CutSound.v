(** A listed side is proper, and the listed edges are its cut. *)

From Tricert Require Import Meaning Lists Table Darts Cut Crossing.

Lemma unlisted_vertex (l : list vertex) n : N.of_nat (length l) < n -> exists v, v < n /\ ~ In v l.
Proof.
  intro Short. destruct (find (fun v => negb (side_of l v)) (below n)) as [v|] eqn:Outside.
  - apply find_some in Outside as [Hv%in_below Outside%negb_true_iff%existsb_not_in]. now exists v.
  - assert (All : incl (below n) l).
    { intros v Hv%(find_none _ _ Outside). now apply existsb_in, negb_false_iff. }
    apply (NoDup_incl_length (below_distinct _)) in All. rewrite below_length in All. lia.
Qed.

Lemma is_side_proper g vertices : is_side g vertices = true -> proper g (side_of vertices).
Proof.
  unfold is_side. rewrite !andb_true_iff, !count_eq, forallb_forall. intros [[[NotNone NotAll%N.ltb_lt] Exist] _].
  destruct (unlisted_vertex _ _ NotAll) as (v & Hv & Outside%existsb_not_in). destruct vertices as [|u rest]; [easy|].
  exists u, v. repeat split; [apply N.ltb_lt, Exist; now left | exact Hv |].
  unfold side_of. rewrite Outside. cbn [existsb]. now rewrite N.eqb_refl.
Qed.

Definition lists_cut (g : graph) (cut : list N) (X : side) : Prop :=
  proper g X /\ is_cut_of g X cut /\ cut_size g X = N.of_nat (length cut).

Lemma is_cut_sound g cut vertices : is_cut g cut vertices = true -> lists_cut g cut (side_of vertices).
Proof.
  unfold is_cut. rewrite !andb_true_iff, forallb_forall. autorewrite with lists.
  intros [[[Proper%is_side_proper Count%N.eqb_eq] Cross] Distinct%distinct_spec].
  assert (Same : forall e, crosses (get (set_of vertices)) e = crosses (side_of vertices) e).
  { intro e. unfold crosses. now rewrite !get_set_of. }
  rewrite (filter_ext _ _ Same) in Count. split; [exact Proper|]. split; [|now rewrite Count].
  apply cut_complete; [exact Distinct | | now rewrite Count].
  intros e [_ He]%Cross%andb_prop. now rewrite in_cut_item, <- Same.
Qed.

Lemma check_too_small_sound g : check_too_small g = true -> ~ edge_connected 3 g.
Proof. unfold check_too_small. intros Small [Two _]. lia. Qed.

Lemma check_cut_sound g cut vertices : check_cut g cut vertices = true -> ~ edge_connected 3 g.
Proof.
  unfold check_cut. rewrite count_eq. intros [Few (Proper & _ & Size)%is_cut_sound]%andb_prop [_ Connected].
  apply Connected in Proper. lia.
Qed.

Lemma is_sorted_cut_sound g cut vertices : is_sorted_cut g cut vertices = true -> 2 <= order g ->
  lists_cut g cut (side_of vertices).
Proof.
  unfold is_sorted_cut. destruct (N.ltb_spec (order g) 2); [lia|].
  intros [_ Cut]%andb_prop _. now apply is_cut_sound.
Qed.

Lemma check_k_cut_sound g k cut vertices : check_k_cut g k cut vertices = true -> ~ edge_connected k g.
Proof.
  unfold check_k_cut. rewrite count_eq. intros [Few Cut]%andb_prop [Two Connected].
  destruct (is_sorted_cut_sound _ _ _ Cut Two) as (Proper%Connected & _ & Size). lia.
Qed.
