(** The parts of an accepted certificate are the k-edge-connected components.

    Two things hold of the checker's graph after each row: a vertex of level t
    cannot be cut off from the roots by fewer than t edges, and the vertices of
    the input have the same components as at first. But whether a split was a
    proper one shows only at the end, in the conditions on the parts. So the
    invariant says "if some labelling meets those conditions now, then the two
    things hold". A labelling for the graph after a split gives one for the graph
    before it, by merging the groups of the two hubs. *)

From Tricert Require Import Meaning Lists Sums Table Darts Rows KComponents.
From Tricert Require Import Crossing Flows RowsSound Contraction Rewiring Groups Split.

Lemma is_filled_spec G before after j cut : is_filled G before after j cut = true ->
  j = N.of_nat (length cut) /\ (forall d, In d cut -> has_dart G d = true) /\ NoDup (map edge_of cut) /\
  sum (along after) cut = Z.of_N j /\ sum (along before) cut = 0%Z.
Proof.
  unfold is_filled. rewrite !andb_true_iff, !forallb_forall, count_eq, image_eq.
  intros [[[[<-%N.eqb_eq Exist] Distinct%distinct_spec] Full] Zero%Z.eqb_eq]. repeat split; try assumption.
  - rewrite (sum_const 1); [lia|]. now intros d ?%Full%Z.eqb_eq.
  - rewrite <- Zero. clear. induction cut as [|d cut IH] using rev_ind; [reflexivity|].
    rewrite fold_left_app, sum_app, IH. cbn. lia.
Qed.

Section Growth.
  Variables (g : graph) (k : N).
  Hypothesis Positive : 1 <= k.

  (** What holds whatever the parts are. *)
  Record orderly (s : grown) : Prop := {
    hubs_are_new : order g <= next_hub s;
    ends_exist : within (next_hub s) (current s);
    levels_exist : forall p, next_hub s <= p -> get (levels s) p = 0;
    flows_bounded : bounded (flows s);
    flows_balanced : balanced k (current s) (flows s) (levels s)
  }.

  (** Conditions 4 to 6. *)
  Definition fits (P : vertex -> N) (s : grown) : Prop :=
    closed P (contents (current s)) /\ roots_apart P (roots s) /\ forest P (hubs s).

  Definition faithful (s : grown) : Prop :=
    levels_anchored (contents (current s)) (roots s) (levels s) /\
    forall u w, has_vertex g u -> has_vertex g w -> same_component k g u w <-> linked (contents (current s)) k u w.

  Definition invariant (s : grown) : Prop := orderly s /\ forall P, fits P s -> faithful s.

  Lemma seed_invariant first_roots cuts :
    Forall (ends_below (order g)) (edges g) -> (forall r, In r first_roots -> r < order g) ->
    invariant (seed g k first_roots cuts).
  Proof.
    intros Ends Roots. split; [split|split]; cbn [seed current flows levels roots next_hub].
    - reflexivity.
    - now apply within_edge_array.
    - intros p New. unfold first_levels. rewrite get_put_all, get_constant.
      destruct existsb eqn:Root; [apply existsb_in, Roots in Root; lia | reflexivity].
    - apply no_flow_bounded.
    - apply no_flow_balanced.
    - apply first_levels_anchored.
    - intros u w _ _. unfold same_component, linked. setoid_rewrite crossings_edge_array.
      setoid_rewrite <- cut_size_crossings. now setoid_rewrite <- N2Z.inj_le.
  Qed.

  Lemma join_invariant s row v f :
    follow k (current s) (flows s) (levels s) row = Some (v, k, f) -> invariant s -> invariant (after_join k s v f).
  Proof.
    intros Row [[New Within Levels Bounded Balanced] Faithful]. split.
    - split; cbn [after_join current flows levels next_hub]; try assumption.
      + intros p Hp. pose proof (follow_within Row _ Within). rewrite get_put.
        destruct (N.eqb_spec p v); [lia | auto].
      + now apply (follow_bounded Row).
      + now apply (follow_balanced Row).
    - intros P Fits. destruct (Faithful P Fits) as [Anchored Same]. split; [|exact Same].
      now apply put_anchored, (follow_anchored Row).
  Qed.

  Section OneSplit.
    Context {s : grown} {row cut : list dart} {v : vertex} {j : N} {f : flow}.
    Hypothesis Row : follow k (current s) (flows s) (levels s) row = Some (v, j, f).
    Hypothesis Short : j <> k.
    Hypothesis Filled : is_filled (current s) (flows s) f j cut = true.
    Hypothesis Orderly : orderly s.

    Let y := next_hub s.
    Let x := y + 1.
    Let s' := after_split k s v j cut.

    Lemma rewired : fold_left (rewire y x) cut (current s, flows s) = (current s', flows s').
    Proof. apply surjective_pairing. Qed.

    Lemma split_orderly : orderly s'.
    Proof.
      destruct Orderly as [New Within Levels Bounded Balanced]. pose proof (follow_within Row _ Within).
      destruct (is_filled_spec _ _ _ _ _ Filled) as (_ & Exist & Distinct & _ & Zero).
      destruct (rewire_all_limits y x (y + 2) cut ltac:(lia) ltac:(lia) _ _ _ _ rewired Exist) as [Within' Bounded'];
        [intros e [? ?]%Within; split; lia | exact Bounded |].
      split; [cbn; lia | exact Within' | | exact Bounded' |].
      - intros p Hp. cbn in Hp |- *. rewrite !get_put, Levels by lia.
        now repeat (case N.eqb_spec; [lia | intros _]).
      - intros X Outside. rewrite (net_kept y x rewired Exist Distinct X Zero). apply Balanced.
        intros p Done. apply Outside. cbn. rewrite !get_put. specialize (Levels p).
        repeat (case N.eqb_spec; [lia | intros _]). exact Done.
    Qed.

    Variable P : vertex -> N.
    Hypothesis Fits : fits P s'.

    Let Y := group_of P y.

    Lemma hubs_apart : crossings Y (contents (current s')) = 0%Z /\ Y y = true /\ Y x = false.
    Proof.
      destruct Fits as (Closed & _ & Different & _). specialize (Different (y, x) (or_introl eq_refl)).
      split; [now apply closed_group|]. unfold Y, group_of. cbn [fst snd] in Different. lia.
    Qed.

    (** The row raises the net flow out of Y from 0 to j, so it starts in Y. *)
    Lemma source_in_half : Y v = true.
    Proof.
      destruct hubs_apart as (Closed & HasY & LacksX). pose proof (follow_range Row Positive).
      destruct (is_filled_spec _ _ _ _ _ Filled) as (_ & Exist & Distinct & Full & Zero).
      apply (follow_source Row). rewrite !(net_of_half y x rewired Exist Distinct Y Closed HasY LacksX). lia.
    Qed.

    Lemma merge_fits : fits (merge P y x) s.
    Proof.
      destruct (is_filled_spec _ _ _ _ _ Filled) as (_ & Exist & Distinct & _).
      destruct Fits as (Closed & Apart & Forest). split; [|split].
      - intro S. apply Z.le_antisymm; [|apply crossings_nonneg].
        rewrite <- (Closed (fun p => S (merged (P y) (P x) p))).
        apply (crossings_grow y x rewired Exist Distinct). apply (f_equal S), merge_joins.
      - apply (merge_roots_apart _ _ _ v); [exact Apart | apply N.eqb_eq, source_in_half].
      - now apply merge_forest.
    Qed.

    Lemma split_faithful : faithful s -> faithful s'.
    Proof.
      intros [Anchored Same]. destruct Orderly as [New Within _ Bounded Balanced].
      destruct hubs_apart as (Closed & HasY & LacksX). pose proof source_in_half as HasV.
      destruct (is_filled_spec _ _ _ _ _ Filled) as (Length & Exist & Distinct & _).
      destruct (halves_contracted y x rewired Exist Distinct Y Closed HasY LacksX y Within) as [Near Far]; [lia..|].
      pose proof (crossings_of_half y x rewired Exist Distinct Y Closed HasY LacksX) as Size.
      rewrite <- nat_N_Z, <- Length in Size. pose proof (follow_range Row Positive) as Range.
      pose proof (follow_anchored Row _ Bounded Balanced Anchored) as Tied.
      assert (NoRoots : forall r, In r (roots s) -> Y r = false).
      { destruct Fits as (_ & [Only _]%NoDup_cons_iff & _). intros r Root%(in_map P). apply N.eqb_neq.
        apply N.eqb_eq in HasV. intro Twice. apply Only. now rewrite HasV, <- Twice. }
      split.
      - repeat apply put_anchored.
        + intro p. exact (old_anchored Near Far HasV NoRoots Size Tied _ _ (Anchored p)).
        + intros X Inside Roots. now rewrite Roots in Inside by now left.
        + exact (near_hub_anchored Near HasV NoRoots Tied).
        + exact (far_hub_anchored Far HasV NoRoots Tied).
      - destruct merge_fits as (Closed0 & Apart0 & _).
        destruct (anchored_linked _ _ _ _ _ Closed0 Apart0 (proj1 Range) Tied) as (r & Root & Minimum).
        intros u w Hu Hw. rewrite (Same u w Hu Hw). unfold has_vertex in *.
        apply (split_keeps_components Near Far HasV NoRoots Size k r); assumption || lia.
    Qed.
  End OneSplit.

  Lemma grow_invariant s row s' : grow k s row = Some s' -> invariant s -> invariant s'.
  Proof.
    unfold grow. destruct follow as [[[v j] f]|] eqn:Row; [|easy]. destruct (N.eqb_spec j k) as [->|Short].
    - intros [= <-]. now apply (join_invariant _ row).
    - destruct hd_error as [cut|]; [|easy]. destruct is_filled eqn:Filled; intros [= <-] [Orderly Faithful].
      split; [eapply split_orderly; eassumption|]. intros P Fits.
      eapply split_faithful, Faithful, merge_fits; eassumption.
  Qed.

  (** Two done vertices are in one component exactly if they are in one part. *)
  Lemma done_components P s u w : invariant s -> fits P s -> has_vertex g u -> has_vertex g w ->
    get (levels s) u = k -> get (levels s) w = k -> P u = P w <-> same_component k g u w.
  Proof.
    intros [_ Faithful] Fits Hu Hw DoneU DoneW. destruct (Faithful P Fits) as [Anchored Same].
    destruct Fits as (Closed & Apart & _). rewrite (Same u w Hu Hw).
    pose proof (fun a b => linked_same_group P _ k a b Closed Positive) as Group. split; [|apply Group].
    pose proof (Anchored u) as Au. pose proof (Anchored w) as Aw. rewrite DoneU in Au. rewrite DoneW in Aw.
    apply (anchored_linked P) in Au as (r & Root & Lu), Aw as (r' & Root' & Lw); try assumption.
    intro Part. apply (linked_trans _ _ _ _ _ Lu), linked_sym.
    rewrite (NoDup_map_injective P _ r r' Apart Root Root'); [exact Lw|]. apply Group in Lu, Lw. congruence.
  Qed.
End Growth.

Lemma rest_is_light_spec g k level v :
  rest_is_light g k level = true -> has_vertex g v -> k <= degree g v -> get level v = k.
Proof.
  unfold rest_is_light. rewrite forallb_below. intros Light Hv%Light%N.ltb_lt Heavy.
  destruct (N.eqb_spec (get level v) k) as [|NotDone%N.eqb_neq]; [easy|].
  rewrite get_group, count_eq, select_eq, gather_eq in Hv.
  apply N2Z.inj_lt in Hv. rewrite nat_N_Z, <- sum_count, sum_filter, sum_flat_map in Hv.
  rewrite (sum_ext _ (cross (N.eqb v))), <- cut_size_crossings in Hv; [unfold degree in Heavy; lia|].
  intros [a b] _. unfold is_loop, cross. cbn [fst snd]. destruct (N.eqb_spec a b) as [->|Different]; cbn [sum].
  - now rewrite xorb_nilpotent.
  - destruct (N.eqb_spec v a), (N.eqb_spec v b); subst; rewrite ?NotDone; try easy.
    all: now repeat destruct (get level _ =? k).
Qed.

Lemma edges_stay_in_parts_spec P G : edges_stay_in_parts P G = true -> closed P (contents G).
Proof.
  unfold edges_stay_in_parts. rewrite forallb_below. intros Stay S. apply sum_zero.
  intros a (e & <- & Same%in_below%Stay%N.eqb_eq)%in_map_iff. unfold cross. now rewrite Same, xorb_nilpotent.
Qed.

Lemma light_alone g k u w : degree g u < k -> same_component k g u w -> u = w.
Proof.
  intros Light Same. destruct (N.eq_dec u w); [easy|]. specialize (Same (N.eqb u)). unfold degree in Light. lia.
Qed.

Theorem check_k_components_sound g k first_roots rows cuts parts :
  Forall (ends_below (order g)) (edges g) -> check_k_components g k first_roots rows cuts parts = true ->
  are_components k g (part_label k g parts).
Proof.
  unfold check_k_components. destruct fold_option as [s|] eqn:Run; [|now rewrite andb_false_r].
  rewrite !andb_true_iff, image_eq, (forallb_forall _ first_roots). setoid_rewrite N.ltb_lt.
  intros Ends [[[[Positive%N.leb_le _] _] Roots] [[[[_ Light] Closed] Apart] Forest]] u w Hu Hw.
  apply (fold_option_invariant _ _ (grow_invariant g k Positive)) in Run; [|now apply seed_invariant].
  assert (Fits : fits (item (array_of 0 parts)) s).
  { split; [|split]; [apply edges_stay_in_parts_spec | apply distinct_spec | apply hubs_form_forest_spec]; easy. }
  assert (Alone : forall a b, degree g a < k \/ degree g b < k -> same_component k g a b <-> a = b).
  { intros a b Few. split; [|now intros ->]. intro Same. destruct Few as [Few|Few].
    - now apply (light_alone g k).
    - symmetry. apply (light_alone g k _ _ Few). intros X ?. now apply Same, not_eq_sym. }
  unfold part_label, entry. destruct (N.ltb_spec (degree g u) k), (N.ltb_spec (degree g w) k).
  1-3: rewrite Alone by auto; split; [congruence | intros ->; reflexivity || lia].
  rewrite <- (done_components g k Positive _ s u w Run Fits), !item_array_of; eauto using rest_is_light_spec.
  split; congruence.
Qed.
