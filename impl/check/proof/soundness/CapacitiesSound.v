(** With W in place of each infinite weight, every cut has a number for its
    capacity. A finite cut has its weight, which is less than W. So both claims, that
    of a lightest cut and that of no finite one, follow from a bound on the capacities. *)

From Tricert Require Import Meaning Lists Sums Table Darts Cut Terminals Capacities CutSound Walks.
From Coq Require Import Permutation.
Local Open Scope Z_scope.

Lemma get_weight_table g e : get (weight_table g) e = weight_of g e.
Proof. unfold weight_table, weight_of. destruct (weights g); [apply item_array_of | apply get_constant]. Qed.

Definition edge_capacity (W : N) (g : graph) (e : N) : Z := Z.of_N (capacity W (weight_of g e)).

Definition cut_capacity (W : N) (g : graph) (X : side) : Z :=
  sum (fun e => if leaves_side g X (ends_of g e) then edge_capacity W g e else 0) (below (size (array_for g))).

Lemma finite_cut_capacity W g X y : cut_weight g X = Finite y -> cut_capacity W g X = Z.of_N y.
Proof.
  unfold cut_capacity, cut_weight.
  rewrite (sum_permutation _ _ _ (Permutation_rev _)), <- edge_numbers_eq, <- sum_filter. fold (cut_of g X).
  revert y. induction (cut_of g X) as [|e cut IH]; cbn [map fold_right sum]; intro y; [now intros [= <-]|].
  unfold edge_capacity at 1. destruct (weight_of g e), fold_right; intros [= <-].
  rewrite (IH _ eq_refl). cbn [capacity]. lia.
Qed.

Lemma finite_cut_below_W g X y : cut_weight g X = Finite y -> (y < beyond_finite g)%N.
Proof.
  intros Weight%(finite_cut_capacity 0). apply N2Z.inj_lt. unfold beyond_finite.
  rewrite <- Weight, N2Z.inj_add, add_up_eq, sum_naturals, count_eq, <- (size_array_of (0, 0)%N).
  rewrite Z.add_1_l. apply Z.lt_succ_r, sum_le. intros e _.
  rewrite get_weight_table. unfold edge_capacity. destruct leaves_side; lia.
Qed.

Lemma finite_weights_add_up g cut : forallb (fun e => is_finite (get (weight_table g) e)) cut = true ->
  fold_right add_weights (Finite 0) (map (weight_of g) cut) =
  Finite (add_up (fun e => capacity 0 (get (weight_table g) e)) cut).
Proof.
  rewrite add_up_eq. induction cut as [|e cut IH]; cbn [forallb map fold_right]; [reflexivity|].
  intros [First ->%IH]%andb_prop. rewrite get_weight_table in *. now destruct (weight_of g e).
Qed.

Lemma weighs_sound g value cut vertices : weighs g value cut vertices = true ->
  let X := side_of vertices in
  lists_vertices g vertices /\ proper g X /\ cut_of g X = cut /\ cut_weight g X = Finite value.
Proof.
  unfold weighs. rewrite !andb_true_iff.
  intros [[[Side Leaving%same_list_spec] Weight%finite_weights_add_up] <-%N.eqb_eq].
  assert (Cut : cut_of g (side_of vertices) = cut).
  { rewrite <- Leaving, select_eq. unfold rev'. rewrite <- rev_alt, <- edge_numbers_eq. apply filter_ext.
    intro e. unfold leaves_side, crosses. now rewrite item_ends_of, !get_set_of. }
  split; [|split; [now apply is_side_proper|]].
  - apply check_vertices_sound. unfold is_side, check_vertices in *. rewrite !andb_true_iff in *. tauto.
  - unfold cut_weight. now rewrite Cut.
Qed.

Lemma cut_bound_with_side g value cut vertices bound : cut_bound g value cut vertices = Some bound ->
  vertices <> [] -> bound = value /\ weighs g value cut vertices = true.
Proof. unfold cut_bound. destruct vertices; [easy|]. cbn [is_empty]. now destruct weighs; intros [= <-]. Qed.

Theorem cut_bound_sound g (allowed : side -> Prop) value cut vertices bound :
  cut_bound g value cut vertices = Some bound ->
  (vertices <> [] -> proper g (side_of vertices) -> allowed (side_of vertices)) ->
  (forall Y, allowed Y -> at_most bound (cut_weight g Y)) ->
  lightest_cut g allowed value cut vertices.
Proof.
  intros Bound Allowed Least. destruct vertices as [|v vertices].
  - unfold cut_bound in Bound. cbn [is_empty] in Bound.
    destruct (N.eqb_spec value 0), cut; try discriminate. injection Bound as <-. repeat split; [assumption|].
    intros Y HY%Least. destruct (cut_weight g Y) eqn:Weight; [|reflexivity].
    apply finite_cut_below_W in Weight. cbn [at_most] in HY. lia.
  - apply cut_bound_with_side in Bound as [-> (Vertices & Proper & Cut & Weight)%weighs_sound]; [|easy].
    cbn [lightest_cut]. apply Allowed in Proper; easy.
Qed.
