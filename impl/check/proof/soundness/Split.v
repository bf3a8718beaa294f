(** A split along a minimum cut between its vertex v and the old root keeps what
    the levels promise, and the k-edge-connected components of the old vertices.

    E is the graph before, and E' the graph after. Y is the half with v and the
    hub y; the other half has the hub x and all old roots. *)

From Tricert Require Import Meaning Lists Sums Crossing RowsSound Contraction.
Local Open Scope Z_scope.

Section Split.
  Context {E E' : list edge} {Y : side} {y x v : vertex} {j : N} {roots : list vertex}.
  Hypothesis NearHalf : contracted E E' Y y.
  Hypothesis FarHalf : contracted E E' (complement Y) x.
  Hypothesis HasV : Y v = true.
  Hypothesis NoRoots : forall r, In r roots -> Y r = false.
  Hypothesis Size : crossings Y E = Z.of_N j.
  Hypothesis Row : anchored E roots j v.

  Lemma near_hub_anchored : anchored E' (v :: roots) j y.
  Proof.
    intros X Inside Roots. rewrite <- (expand NearHalf), <- crossings_complement.
    apply Row; unfold complement, through.
    - rewrite HasV, Roots; auto with datatypes.
    - intros r ->%NoRoots. now rewrite Inside.
  Qed.

  Lemma far_half_anchored t p (X : side) : anchored E roots t p -> through (complement Y) x X p = true ->
    (forall r, In r (v :: roots) -> X r = false) -> Z.of_N t <= crossings X E'.
  Proof.
    intros Anchored Inside Roots. rewrite <- (expand FarHalf). apply Anchored; [exact Inside|].
    intros r Root. unfold through, complement. rewrite (NoRoots r Root). apply Roots. now right.
  Qed.

  Lemma far_hub_anchored : anchored E' (v :: roots) j x.
  Proof. intros X Inside. apply (far_half_anchored j v X Row). unfold through, complement. now rewrite HasV. Qed.

  Lemma old_anchored t p : anchored E roots t p -> anchored E' (v :: roots) t p.
  Proof.
    intros Anchored X Inside Roots. destruct (Y p) eqn:Half; [destruct (X y) eqn:Hub|].
    - (* Y itself cuts p off, so t is at most j. *)
      pose proof (Anchored Y Half NoRoots). pose proof (near_hub_anchored X Hub Roots). lia.
    - rewrite <- (expand NearHalf). apply Anchored; unfold through; [now rewrite Half | now intros r ->%NoRoots].
    - apply (far_half_anchored t p X Anchored); [|exact Roots]. unfold through, complement. now rewrite Half.
  Qed.

  Lemma split_keeps_components k r u w :
    (j < k)%N -> crossings Y E' = 0 -> In r roots -> linked E j v r ->
    u <> y -> w <> y -> u <> x -> w <> x -> linked E k u w <-> linked E' k u w.
  Proof.
    intros Few Closed Root%NoRoots Minimum ? ? ? ?. split; intro Linked.
    all: assert (Same : Y u = Y w) by (apply (linked_same_side _ _ _ _ _ Linked); lia).
    all: destruct (Y w) eqn:Hw.
    - now apply (contraction_keeps NearHalf).
    - apply (contraction_keeps FarHalf); unfold complement; now rewrite ?Same, ?Hw.
    - now apply (contraction_adds_nothing NearHalf j v r).
    - apply linked_sym in Minimum. rewrite <- crossings_complement in Size.
      apply (contraction_adds_nothing FarHalf j r v); try assumption; unfold complement.
      all: now rewrite ?Same, ?Hw, ?Root, ?HasV.
  Qed.
End Split.
