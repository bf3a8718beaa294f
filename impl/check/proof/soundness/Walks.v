(** The checker looks darts up in an array, and Meaning.v in the list of edges.
    This file shows that they find the same, and what the tests of Terminals.v mean. *)

From Tricert Require Import Meaning Lists Table Darts Cut Terminals Crossing.

Notation array_for g := (edge_array (edges g)).

Lemma item_ends_of g e : item (array_for g) e = ends_of g e.
Proof. apply item_array_of. Qed.

Lemma arc_ends g d : arc (array_for g) d = (tail_of g d, head_of g d).
Proof. unfold arc, orient, tail_of, head_of. rewrite item_ends_of. now destruct (N.odd d), ends_of. Qed.

Lemma edge_numbers_eq g : edge_numbers g = rev (below (size (array_for g))).
Proof. unfold edge_array. now rewrite size_array_of, rev_below. Qed.

Lemma has_dart_spec g d : has_dart (array_for g) d = true <-> In (edge_of d) (edge_numbers g).
Proof. rewrite edge_numbers_eq, <- in_rev, in_below. apply N.ltb_lt. Qed.

Lemma dart_adjacent g d : In (edge_of d) (edge_numbers g) -> adjacent g (tail_of g d) (head_of g d).
Proof.
  intros (i & Number & Hi%in_seq)%in_map_iff.
  assert (Edge : In (ends_of g (edge_of d)) (edges g)) by (apply nth_In; lia).
  unfold adjacent, tail_of, head_of. destruct (N.odd d), ends_of; auto.
Qed.

Lemma adjacent_sym g u v : adjacent g u v -> adjacent g v u.
Proof. unfold adjacent. tauto. Qed.

Lemma adjacent_exist g u v : Forall (ends_below (order g)) (edges g) -> adjacent g u v -> u < order g /\ v < order g.
Proof. rewrite Forall_forall. now intros Ends [[? ?]%Ends|[? ?]%Ends]. Qed.

Lemma leads_is_walk g row : forall u v,
  forallb (has_dart (array_for g)) row = true -> leads u (image (arc (array_for g)) row) v = true -> is_walk g u row v.
Proof.
  rewrite image_eq. induction row as [|d row IH]; cbn [forallb map leads is_walk]; intros u v; [lia|].
  rewrite arc_ends. intros [Exists%has_dart_spec Later]%andb_prop [Tail%N.eqb_eq Leads]%andb_prop. auto.
Qed.

Lemma check_vertices_sound g l : check_vertices g l = true -> lists_vertices g l.
Proof.
  unfold check_vertices, lists_vertices. rewrite andb_true_iff, forallb_forall, Forall_forall.
  intros [Exist Distinct%distinct_spec]. split; [exact Distinct|]. now intros v ?%Exist%N.ltb_lt.
Qed.

Lemma check_terminals_sound g sources sinks : check_terminals g sources sinks = true -> are_terminals g sources sinks.
Proof.
  unfold check_terminals. rewrite !andb_true_iff, append_eq.
  intros [[[[Source Sink] _] _] Vertices%check_vertices_sound].
  split; [now intros ->|]. split; [now intros -> | exact Vertices].
Qed.

Lemma check_between_sound sources sinks vertices :
  check_between sources sinks vertices = true -> lies_between sources sinks (side_of vertices).
Proof.
  unfold check_between, side_of. rewrite andb_true_iff, !forallb_forall. intros [Sources Sinks].
  split; intros v Hv; rewrite <- get_set_of; [|apply negb_true_iff]; auto.
Qed.

Lemma check_routes_sound g sources sinks routes :
  check_routes (array_for g) sources sinks routes = true -> Forall (is_route g sources sinks) routes.
Proof.
  unfold check_routes. rewrite forallb_forall, Forall_forall. intros All row Row%All.
  rewrite !andb_true_iff, !in_set_of in Row. destruct Row as [[[Exist Path%is_path_leads] Source] Sink].
  eexists _, _. eauto using leads_is_walk.
Qed.
