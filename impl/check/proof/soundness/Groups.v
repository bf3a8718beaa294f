(** Labellings of the vertices that no edge leaves. The parts are one for the last
    graph, and merging the groups of a split's hubs gives one for the graph before
    that split. *)

From Tricert Require Import Meaning Lists Sums Table KComponents Crossing RowsSound Contraction.

Definition closed (P : vertex -> N) (E : list edge) : Prop :=
  forall S : N -> bool, crossings (fun z => S (P z)) E = 0%Z.

Definition group_of (P : vertex -> N) (v : vertex) : side := fun z => P z =? P v.

Lemma closed_group P E v : closed P E -> crossings (group_of P v) E = 0%Z.
Proof. intro Closed. apply (Closed (fun p => p =? P v)). Qed.

Lemma linked_same_group P E t u v : closed P E -> 1 <= t -> linked E t u v -> P u = P v.
Proof.
  intros Closed Positive Linked. apply (linked_same_side _ _ _ _ (group_of P v)) in Linked.
  - unfold group_of in Linked. lia.
  - rewrite closed_group by exact Closed. lia.
Qed.

Definition roots_apart (P : vertex -> N) (roots : list vertex) : Prop := NoDup (map P roots).

(** If no group has two roots, what ties a vertex to the roots ties it to one. *)
Lemma anchored_linked P E roots t p : closed P E -> roots_apart P roots -> 1 <= t ->
  anchored E roots t p -> exists r, In r roots /\ linked E t p r.
Proof.
  intros Closed Apart Positive Anchored. pose proof (closed_group P E p Closed) as Zero.
  destruct (find (group_of P p) roots) as [r|] eqn:Found.
  - apply find_some in Found as [Root Same%N.eqb_eq]. exists r. split; [exact Root|]. intros X0 Separate.
    rewrite <- (crossings_relative X0 r). set (X := fun z => xorb (X0 z) (X0 r)).
    pose proof (submodular X (group_of P p) E). pose proof (crossings_nonneg (union X (group_of P p)) E).
    enough (Z.of_N t <= crossings (meet X (group_of P p)) E)%Z by lia.
    apply Anchored; unfold meet, group_of, X; [lia|]. intros r' Root'.
    destruct (N.eqb_spec (P r') (P p)); [|apply andb_false_r].
    rewrite (NoDup_map_injective P roots r' r), xorb_nilpotent; congruence || easy.
  - specialize (Anchored (group_of P p) (N.eqb_refl _) (find_none _ _ Found)). lia.
Qed.

(** Condition 6, as a proposition. *)
Definition forest (P : vertex -> N) (hubs : list (vertex * vertex)) : Prop :=
  (forall h, In h hubs -> P (fst h) <> P (snd h)) /\ NoDup (map (child_part P) hubs).

Lemma hubs_form_forest_spec P hubs : hubs_form_forest P hubs = true -> forest P hubs.
Proof.
  unfold hubs_form_forest. rewrite image_eq, andb_true_iff, forallb_forall.
  intros [Different Once%distinct_spec]. split; [|exact Once]. intros h Hh%Different. lia.
Qed.

(** The greater of two groups takes the number of the lesser. *)
Definition merged (a b p : N) : N := if p =? N.max a b then N.min a b else p.

Definition merge (P : vertex -> N) (y x : vertex) : vertex -> N := fun z => merged (P y) (P x) (P z).

Lemma merge_joins P y x : merge P y x y = merge P y x x.
Proof. unfold merge, merged. do 2 case N.eqb_spec; lia. Qed.

(** No other pair has the merged child for its child, and a parent only gets smaller. *)
Lemma merge_forest P y x hubs : forest P ((y, x) :: hubs) -> forest (merge P y x) hubs.
Proof.
  intros [Different [New Once]%NoDup_cons_iff].
  assert (Kept : forall h, In h hubs ->
    merge P y x (fst h) <> merge P y x (snd h) /\ child_part (merge P y x) h = child_part P h).
  { intros h Hh. assert (Other : child_part P h <> child_part P (y, x)).
    { intro Same. apply New. rewrite <- Same. now apply in_map. }
    specialize (Different h (or_intror Hh)). unfold child_part, merge, merged in *. cbn [fst snd] in Other.
    destruct (N.eqb_spec (P (fst h)) (N.max (P y) (P x))), (N.eqb_spec (P (snd h)) (N.max (P y) (P x))); lia. }
  split; [apply Kept|]. rewrite (map_ext_in _ (child_part P)); [exact Once | apply Kept].
Qed.

Lemma merge_roots_apart P y x v roots :
  roots_apart P (v :: roots) -> P v = P y -> roots_apart (merge P y x) roots.
Proof.
  intros [New Apart]%NoDup_cons_iff Same. rewrite Same in New. unfold roots_apart.
  induction roots as [|r roots IH]; cbn [map In] in *; constructor; apply NoDup_cons_iff in Apart as [Once Apart].
  - intros (r' & Merged & Hr'%(in_map P))%in_map_iff.
    assert (P r' <> P r /\ P r' <> P y /\ P r <> P y) by (repeat split; intro E; rewrite ?E in *; tauto).
    unfold merge, merged in Merged.
    destruct (N.eqb_spec (P r') (N.max (P y) (P x))), (N.eqb_spec (P r) (N.max (P y) (P x))); lia.
  - tauto.
Qed.
