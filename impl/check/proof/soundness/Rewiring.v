(** What leading the darts of a cut through two hubs does to the graph: if that
    separates the hubs, each half is the old graph with the other contracted. *)

From Tricert Require Import Meaning Lists Sums Table Darts Rows KComponents Crossing Flows Contraction.
Local Open Scope Z_scope.

Section Hubs.
  Variables y x : vertex.

  (** The weight of the two edges that replace an arc. *)
  Definition halves (W : edge -> Z -> Z) (a : edge) (value : Z) : Z := W (fst a, y) value + W (x, snd a) value.

  Lemma rewire_eq G f d : rewire y x (G, f) d =
    (push (replace G (edge_of d) (orient d (fst (arc G d), y))) (x, snd (arc G d)), put f (size G) (along f d)).
  Proof. unfold rewire. now destruct (arc G d). Qed.

  Lemma rewire_total W G f d G' f' : rewire y x (G, f) d = (G', f') -> symmetric W -> has_dart G d = true ->
    total W G' f' = total W G f - W (arc G d) (along f d) + halves W (arc G d) (along f d).
  Proof.
    rewrite rewire_eq. intros [= <- <-] Symmetric Exists%N.ltb_lt. unfold total, halves.
    cbn [size push replace]. rewrite below_succ. cbn [sum]. unfold item at 1 2. cbn [items size push replace].
    rewrite !get_put, N.eqb_refl.
    rewrite (sum_ext _ (fun e => W (get (put (items G) (edge_of d) (orient d (fst (arc G d), y))) e) (get f e))).
    2: { intros e Old%in_below. rewrite 2 (get_put _ (size G)). now replace (e =? size G)%N with false by lia. }
    rewrite (sum_change (fun e => W (item G e) (get f e)) _ _ (edge_of d) (below_distinct _)).
    - rewrite get_put, N.eqb_refl, <- (weight_of_dart W d (orient _ _)), orient_twice by exact Symmetric.
      rewrite <- (weight_of_dart W d (item G _)) by exact Symmetric. unfold along, arc. ring.
    - now apply in_below.
    - intros e Other%N.eqb_neq. now rewrite get_put, Other.
  Qed.

  Lemma rewire_other G f d G' f' d' : rewire y x (G, f) d = (G', f') ->
    has_dart G d' = true -> edge_of d' <> edge_of d ->
    has_dart G' d' = true /\ arc G' d' = arc G d' /\ along f' d' = along f d'.
  Proof.
    rewrite rewire_eq. intros [= <- <-] Exists Other%N.eqb_neq. unfold has_dart, arc, along, item in *.
    cbn [items size push replace]. rewrite !get_put, Other.
    replace (edge_of d' =? size G)%N with false by lia. repeat split. lia.
  Qed.

  Lemma rewire_all_total W cut : symmetric W -> forall G f G' f',
    fold_left (rewire y x) cut (G, f) = (G', f') ->
    (forall d, In d cut -> has_dart G d = true) -> NoDup (map edge_of cut) ->
    total W G' f' = total W G f + sum (fun d => halves W (arc G d) (along f d) - W (arc G d) (along f d)) cut.
  Proof.
    intro Symmetric. induction cut as [|d cut IH]; cbn [fold_left map sum]; intros G f G' f'; [intros [= <- <-]; lia|].
    destruct (rewire y x (G, f) d) as [G1 f1] eqn:Step. intros Run Exist [New Distinct]%NoDup_cons_iff.
    assert (Same : forall d', In d' cut ->
              has_dart G1 d' = true /\ arc G1 d' = arc G d' /\ along f1 d' = along f d').
    { intros d' Later. apply (rewire_other _ _ _ _ _ _ Step); [auto with datatypes|].
      intros Twice. apply New. rewrite <- Twice. now apply in_map. }
    rewrite (IH _ _ _ _ Run), (rewire_total _ _ _ _ _ _ Step) by (auto with datatypes || apply Same).
    rewrite (sum_ext _ (fun d => halves W (arc G d) (along f d) - W (arc G d) (along f d))); [ring|].
    now intros d' (_ & -> & ->)%Same.
  Qed.

  Lemma rewire_all_limits n cut : (y < n)%N -> (x < n)%N -> forall G f G' f',
    fold_left (rewire y x) cut (G, f) = (G', f') -> (forall d, In d cut -> has_dart G d = true) ->
    within n G -> bounded f -> within n G' /\ bounded f'.
  Proof.
    intros Hy Hx. induction cut as [|d cut IH]; cbn [fold_left]; intros G f G' f'; [now intros [= <- <-]|].
    rewrite rewire_eq. intros Run Exist Within Bounded.
    destruct (within_arc n G d Within) as [Tail Head]; [auto with datatypes|]. apply (IH _ _ _ _ Run).
    - intros d' Later. specialize (Exist d' (or_intror Later)). unfold has_dart in *. cbn [size push replace]. lia.
    - intro e. unfold item. cbn [items size push replace]. rewrite !get_put. intro He.
      destruct (N.eqb_spec e (size G)); [easy|]. destruct (e =? edge_of d)%N; [|apply Within; lia].
      unfold orient. now destruct (N.odd d).
    - intro e. rewrite get_put. destruct (e =? size G)%N; [|apply Bounded].
      specialize (Bounded (edge_of d)). unfold along, signed. destruct (N.odd d); lia.
  Qed.

  Section Cut.
    Context {G G' : array edge} {f f' : flow} {cut : list dart}.
    Hypothesis Rewired : fold_left (rewire y x) cut (G, f) = (G', f').
    Hypothesis Exist : forall d, In d cut -> has_dart G d = true.
    Hypothesis Distinct : NoDup (map edge_of cut).

    Let kept := others (map edge_of cut) (size G).

    Lemma total_by_cut W h : symmetric W ->
      total W G h = sum (fun e => W (item G e) (get h e)) kept + sum (fun d => W (arc G d) (along h d)) cut.
    Proof.
      intro Symmetric. unfold total. rewrite (sum_others _ _ _ Distinct), sum_map.
      - f_equal. apply sum_ext. intros d _. symmetry. now apply weight_of_dart.
      - intros e (d & <- & Hd)%in_map_iff. now apply N.ltb_lt, Exist.
    Qed.

    Lemma crossings_before X :
      crossings X (contents G) = sum (fun e => cross X (item G e)) kept + sum (fun d => cross X (arc G d)) cut.
    Proof. now rewrite <- (total_cross X G f), (total_by_cut _ _ (cross_symmetric X)). Qed.

    Lemma crossings_after X : crossings X (contents G') =
      sum (fun e => cross X (item G e)) kept
      + sum (fun d => cross X (fst (arc G d), y) + cross X (x, snd (arc G d))) cut.
    Proof.
      rewrite <- (total_cross X G' f'), (rewire_all_total _ _ (cross_symmetric X) _ _ _ _ Rewired Exist Distinct).
      rewrite total_cross, crossings_before, <- Z.add_assoc, <- sum_add. f_equal.
      apply sum_ext. intros d _. unfold halves. ring.
    Qed.

    (** With the hubs on one side, the new cut is no smaller than the old. *)
    Lemma crossings_grow (X : side) : X y = X x -> crossings X (contents G) <= crossings X (contents G').
    Proof.
      intro Together. rewrite crossings_before, crossings_after. apply Z.add_le_mono_l, sum_le.
      intros d _. unfold cross. cbn [fst snd]. rewrite Together. now destruct (X (fst _)), (X (snd _)), (X x).
    Qed.

    (** The hubs are balanced if the flows across the cut add up to 0. *)
    Lemma net_kept X : sum (along f) cut = 0 -> net X G' f' = net X G f.
    Proof.
      intro Zero. unfold net. rewrite (rewire_all_total _ _ (outflow_symmetric X) _ _ _ _ Rewired Exist Distinct).
      rewrite (sum_ext _ (fun d => leaves X (x, y) * along f d)), sum_scale, Zero; [ring|].
      intros d _. unfold halves, outflow, leaves. cbn [fst snd]. ring.
    Qed.

    (** From here on, Y is a side that has y and not x, and that no new edge leaves. *)
    Variable Y : side.
    Hypothesis Closed : crossings Y (contents G') = 0.
    Hypothesis HasY : Y y = true.
    Hypothesis LacksX : Y x = false.

    Lemma only_cut_leaves :
      (forall e, In e kept -> Y (fst (item G e)) = Y (snd (item G e))) /\
      (forall d, In d cut -> Y (fst (arc G d)) = true /\ Y (snd (arc G d)) = false).
    Proof.
      pose proof Closed as Zero. rewrite crossings_after in Zero.
      set (w := fun e => _) in Zero. set (w' := fun d => _) in Zero.
      assert (Hw : forall e, 0 <= w e) by (intro; apply cross_nonneg).
      assert (Hw' : forall d, 0 <= w' d) by (intro; apply Z.add_nonneg_nonneg; apply cross_nonneg).
      pose proof (sum_nonneg w kept Hw). pose proof (sum_nonneg w' cut Hw'). split.
      - intros e He%(sum_term w _ _ Hw). unfold w at 1 in He. by_sides.
      - intros d Hd%(sum_term w' _ _ Hw'). unfold w' at 1 in Hd. by_sides.
    Qed.

    Lemma net_of_half h : net Y G h = sum (along h) cut.
    Proof.
      destruct only_cut_leaves as [Kept Cut]. unfold net. rewrite (total_by_cut _ _ (outflow_symmetric Y)).
      unfold outflow, leaves. rewrite sum_zero.
      - apply sum_ext. intros d [-> ->]%Cut. cbn [Z.b2z]. ring.
      - intros e ->%Kept. ring.
    Qed.

    Lemma crossings_of_half : crossings Y (contents G) = Z.of_nat (length cut).
    Proof.
      destruct only_cut_leaves as [Kept Cut]. rewrite crossings_before. unfold cross.
      rewrite sum_zero, (sum_const 1); [ring | now intros d [-> ->]%Cut |].
      intros e ->%Kept. now rewrite xorb_nilpotent.
    Qed.

    Lemma new_untouched n hub : within n G -> (n <= hub)%N -> forall X X' : side,
      (forall z, z <> hub -> X z = X' z) -> crossings X (contents G) = crossings X' (contents G).
    Proof.
      clear. intros Within New X X' Same. apply sum_ext. intros a (e & <- & [? ?]%in_below%Within)%in_map_iff.
      unfold cross. now rewrite !Same by lia.
    Qed.

    Lemma halves_contracted n : within n G -> (n <= y)%N -> (n <= x)%N ->
      contracted (contents G) (contents G') Y y /\ contracted (contents G) (contents G') (complement Y) x.
    Proof.
      intros Within Hy Hx. destruct only_cut_leaves as [Kept Cut].
      assert (Expand : forall X X',
        (forall a b, Y a = Y b -> cross X (a, b) <= cross X' (a, b)) ->
        (forall a b, Y a = true -> Y b = false -> cross X (a, b) <= cross X' (a, y) + cross X' (x, b)) ->
        crossings X (contents G) <= crossings X' (contents G')).
      { intros X X' OnKept OnCut. rewrite crossings_before, crossings_after. apply Z.add_le_mono; apply sum_le.
        - intros e He%Kept. now apply OnKept in He.
        - intros d [Ha Hb]%Cut. exact (OnCut _ _ Ha Hb). }
      assert (Shrink : forall X,
        (forall a b, Y a = true -> Y b = false -> cross X (a, y) + cross X (x, b) = cross X (a, b)) ->
        crossings X (contents G') = crossings X (contents G)).
      { intros X OnCut. rewrite crossings_before, crossings_after. f_equal. apply sum_ext.
        intros d [Ha Hb]%Cut. exact (OnCut _ _ Ha Hb). }
      clear - Expand Shrink HasY LacksX Within Hy Hx. unfold complement.
      split; split; try now apply (new_untouched n).
      - intro X. apply Expand; intros a b; unfold cross, through; cbn [fst snd].
        + intros ->. destruct (Y b); lia.
        + intros -> ->. lia.
      - intros X Hub Outside. apply Shrink. intros a b _ Hb%Outside. apply Outside in LacksX. by_sides.
      - intro X. apply Expand; intros a b; unfold cross, through; cbn [fst snd].
        + intros ->. destruct (Y b); cbn [negb]; lia.
        + intros -> ->. cbn [negb]. lia.
      - intros X Hub Outside. setoid_rewrite negb_false_iff in Outside.
        apply Shrink. intros a b Ha%Outside _. apply Outside in HasY. by_sides.
    Qed.
  End Cut.
End Hubs.
