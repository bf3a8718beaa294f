(** Counting the edges that cross a side. *)

From Tricert Require Import Meaning Lists Sums Table Darts.
From Coq Require Import Permutation.
Local Open Scope Z_scope.

Definition cross (X : side) (e : edge) : Z := Z.b2z (xorb (X (fst e)) (X (snd e))).

Notation crossings X := (sum (cross X)).

(** Unfolds [cross] and leaves the cases of the sides to [lia]. *)
Ltac by_sides := unfold cross in *; cbn [fst snd] in *; lia.

Lemma cut_size_crossings g X : Z.of_N (cut_size g X) = crossings X (edges g).
Proof. unfold cut_size, cross. rewrite (sum_count (crosses X)). lia. Qed.

Lemma cross_nonneg X e : 0 <= cross X e.
Proof. by_sides. Qed.

Lemma crossings_nonneg X l : 0 <= crossings X l.
Proof. apply sum_nonneg, cross_nonneg. Qed.

(** The cut of a side is that of its complement, so a proof may put one vertex
    of its choice outside. *)
Lemma crossings_relative (X : side) r l : crossings (fun v => xorb (X v) (X r)) l = crossings X l.
Proof. apply sum_ext. intros e _. unfold cross. now destruct (X (fst e)), (X (snd e)), (X r). Qed.

Lemma cross_orient X d e : cross X (orient d e) = cross X e.
Proof. unfold orient, reverse. destruct (N.odd d); by_sides. Qed.

Lemma crossings_edge_array X l : crossings X (contents (edge_array l)) = crossings X l.
Proof. apply sum_permutation, contents_array_of. Qed.

Lemma leads_crossings X p : forall u v, leads u p v = true -> cross X (u, v) <= crossings X p.
Proof.
  induction p as [|[tail head] p IH]; cbn [leads sum]; intros u v.
  - intros ->%N.eqb_eq. by_sides.
  - intros [->%N.eqb_eq Rest%IH]%andb_prop. by_sides.
Qed.

Lemma is_path_leads p : is_path p = true -> leads (start p) p (finish p) = true.
Proof. now destruct p. Qed.

(** Darts that use each edge once cross as often as the edges do. *)
Lemma used_once_crossings X G darts :
  use_each_edge_once G darts = true -> crossings X (map (arc G) darts) = crossings X (contents G).
Proof.
  unfold use_each_edge_once, contents. rewrite image_eq, !andb_true_iff, forallb_below, forallb_forall.
  intros [[Exist Distinct%distinct_spec] Used].
  rewrite !sum_map, (sum_support _ _ Distinct (below (size G))).
  - rewrite sum_map. apply sum_ext. intros d _. apply cross_orient.
  - apply below_distinct.
  - intros e [d [<- Hd%Exist]]%in_map_iff. now apply in_below, N.ltb_lt.
  - intros e He%in_below%Used Unused. rewrite get_set_of, orb_true_iff, existsb_in in He.
    destruct He as [|Loop%N.eqb_eq]; [easy|]. unfold cross. now rewrite Loop, xorb_nilpotent.
Qed.

Lemma arcs_eq G paths : arcs G paths = map (map (arc G)) paths.
Proof. unfold arcs. rewrite image_eq. apply map_ext, image_eq. Qed.

Lemma arcs_crossings X G paths : sum (crossings X) (arcs G paths) = crossings X (map (arc G) (concat paths)).
Proof. now rewrite arcs_eq, concat_map, sum_concat. Qed.

(** Both ends of an edge are below n. *)
Definition ends_below (n : N) (e : edge) : Prop := (fst e < n /\ snd e < n)%N.

Definition within (n : N) (G : array edge) : Prop := forall e, (e < size G)%N -> ends_below n (item G e).

Lemma within_edge_array n l : Forall (ends_below n) l -> within n (edge_array l).
Proof.
  intros All e. unfold edge_array. rewrite size_array_of, item_array_of. intro He.
  apply Forall_nth; [exact All | lia].
Qed.

Lemma within_arc n G d : within n G -> has_dart G d = true -> ends_below n (arc G d).
Proof.
  intros Within [? ?]%N.ltb_lt%Within. unfold arc, orient. now destruct (N.odd d).
Qed.

(** * The edges of a cut by their numbers *)

Lemma in_cut_item g X e : in_cut g X e = crosses X (item (edge_array (edges g)) e).
Proof. unfold edge_array. now rewrite item_array_of. Qed.

Lemma in_cut_arc g X d : Z.b2z (in_cut g X (edge_of d)) = cross X (arc (edge_array (edges g)) d).
Proof. unfold arc. now rewrite cross_orient, in_cut_item. Qed.

Lemma in_cut_exists g X e : in_cut g X e = true -> (e < size (edge_array (edges g)))%N.
Proof.
  unfold in_cut, ends_of, crosses, edge_array. rewrite size_array_of. intro Crosses. apply N.nle_gt. intro Beyond.
  rewrite nth_overflow, xorb_nilpotent in Crosses; [easy | lia].
Qed.

Lemma cut_exists g X : exists cut, NoDup cut /\ is_cut_of g X cut /\ cut_size g X = N.of_nat (length cut).
Proof.
  exists (filter (in_cut g X) (below (size (edge_array (edges g))))). split; [|split].
  - apply NoDup_filter, below_distinct.
  - intro e. rewrite filter_In, in_below. pose proof (in_cut_exists g X e). tauto.
  - apply N2Z.inj. rewrite cut_size_crossings, <- crossings_edge_array, nat_N_Z, <- sum_count.
    unfold contents. rewrite sum_map. apply sum_ext. intros e _. now rewrite in_cut_item.
Qed.

Lemma cut_size_le g X cut : is_cut_of g X cut -> (cut_size g X <= N.of_nat (length cut))%N.
Proof.
  intro Cut. destruct (cut_exists g X) as (all & Distinct & All & ->).
  enough (length all <= length cut)%nat by lia. apply NoDup_incl_length; [exact Distinct|]. now intros e ?%All%Cut.
Qed.

(** Enough different edges of a cut are all of it. *)
Lemma cut_complete g X cut : NoDup cut -> (forall e, In e cut -> in_cut g X e = true) ->
  (cut_size g X <= N.of_nat (length cut))%N -> is_cut_of g X cut.
Proof.
  intros Distinct Cross Enough e. split; [|apply Cross]. destruct (cut_exists g X) as (all & _ & All & Size).
  intros He%All. apply (NoDup_length_incl Distinct (l' := all)); [lia | now intros e' ?%Cross%All | exact He].
Qed.
