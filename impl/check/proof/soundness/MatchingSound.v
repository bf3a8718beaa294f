(** Fewer than k removed vertices cut nothing off.

    Call a set of vertices enclosed if its neighbours outside it are all removed. A
    fan with more paths than there are removed vertices left cannot make the first
    vertex of such a set done: the set would have more successors than it and its
    neighbours have vertices.

    Each round deletes its root and has one path less. While the roots are removed
    ones, the paths thus stay ahead. Some root is not. What is cut off from it is
    enclosed, so it has no target by that round, and no vertex by the main rows. *)

From Tricert Require Import Meaning Lists Sums Table Darts Separator Matching Crossing Walks SeparatorSound Successors.
Local Open Scope Z_scope.

Section Removed.
  Variables (g : graph) (removed : list vertex).
  Hypothesis Ends : Forall (ends_below (order g)) (edges g).

  Notation G := (array_for g).
  Notation n := (order g).

  (** How many of the removed vertices are not deleted. *)
  Definition left_over (m : matching) : Z := sum (fun u => if side_of removed u then present m u else 0) (below n).

  Lemma left_over_nonneg m : 0 <= left_over m.
  Proof. apply sum_nonneg. intro u. unfold present. now destruct side_of, (get (deleted m) u). Qed.

  Lemma left_over_le_length m : left_over m <= Z.of_nat (length removed).
  Proof.
    transitivity (sum (fun u => Z.b2z (side_of removed u)) (below n)).
    - apply sum_le. intros u _. unfold present. now destruct side_of, (get (deleted m) u).
    - rewrite sum_count. apply Nat2Z.inj_le, NoDup_incl_length; [apply NoDup_filter, below_distinct|].
      now intros u [_ ?%existsb_in]%filter_In.
  Qed.

  Lemma left_over_start_round m root heads : (root < n)%N -> get (deleted m) root = false ->
    left_over (start_round m root heads) = left_over m - Z.b2z (side_of removed root).
  Proof.
    intros Root%in_below Present. unfold left_over.
    rewrite (sum_change (fun u => if side_of removed u then present m u else 0) _ _ root (below_distinct _) Root).
    - unfold present at 2 3. cbn [start_round deleted]. rewrite get_put, N.eqb_refl, Present.
      destruct (side_of removed root); apply Z.add_0_r.
    - intros u Other%N.eqb_neq. unfold present. cbn [start_round deleted]. now rewrite get_put, Other.
  Qed.

  Definition enclosed (L : side) : Prop :=
    forall u v, near g u v -> L u = true -> L v = true \/ side_of removed v = true.

  Definition untouched (L : side) (m : matching) : Prop := forall v, L v = true -> is_done m v = false.

  Section Enclosed.
    Variable L : side.
    Hypothesis Enclosed : enclosed L.

    Let total (w : vertex -> Z) : Z := sum (fun v => if L v then w v else 0) (below n).

    Lemma few_successors m : consistent g m -> total (get (successors m)) <= total (fun _ => 1) + left_over m.
    Proof.
      intros [Near Counts _ _]. transitivity (sum (fun u => if L (predecessor m u) then present m u else 0) (below n)).
      - rewrite (sum_by_key (predecessor m) L _ _ n).
        + apply Z.eq_le_incl, sum_ext. intros v Hv%in_below. now rewrite Counts.
        + intros u Hu%in_below. exact (near_exists g Ends _ _ (Near u) Hu).
      - unfold total, left_over. rewrite <- sum_add. apply sum_le. intros u _.
        pose proof (Enclosed _ _ (Near u)) as Next.
        unfold present. destruct (L (predecessor m u)), (L u), (side_of removed u), (get (deleted m) u); try easy.
        now destruct Next.
    Qed.

    (** The fan lemma. *)
    Lemma fan_starts_outside j m row v m' : follow_fan G n j m row = Some (v, m') ->
      consistent g m -> left_over m < Z.of_N j -> untouched L m -> L v = false.
    Proof.
      intros Fan Consistent Few Untouched. apply not_true_is_false. intro Inside.
      destruct (follow_fan_spec g Ends _ _ _ _ _ Fan Consistent)
        as (Most%few_successors & Deleted & _ & Hv & Many & Served).
      unfold left_over, present in Most, Few. rewrite Deleted in Most.
      enough (Least : total (fun _ => 1) + Z.of_N j <= total (get (successors m'))) by (clear - Few Most Least; lia).
      rewrite <- (sum_single v (fun _ => Z.of_N j) n Hv). unfold total. rewrite <- sum_add. apply sum_le. intros u _.
      destruct (N.eqb_spec v u) as [<-|]; [rewrite Inside; clear - Many; lia|].
      destruct (L u) eqn:Hu; [|easy]. apply Untouched, Served in Hu. clear - Hu. lia.
    Qed.

    (** Since m0, fans have deleted nothing, and made nothing of L done. *)
    Definition kept_out (m0 m : matching) : Prop := consistent g m /\ deleted m = deleted m0 /\ untouched L m.

    Lemma fan_keeps_out j m0 m row v m' : left_over m0 < Z.of_N j -> follow_fan G n j m row = Some (v, m') ->
      kept_out m0 m -> kept_out m0 m' /\ L v = false.
    Proof.
      intros Few Fan (Consistent & Deleted & Untouched).
      assert (Outside : L v = false).
      { apply (fan_starts_outside _ _ _ _ _ Fan); try assumption. unfold left_over, present. now rewrite Deleted. }
      destruct (follow_fan_spec g Ends _ _ _ _ _ Fan Consistent) as (Consistent' & Deleted' & Done & _).
      split; [|exact Outside]. split; [exact Consistent'|]. split; [congruence|].
      intros u Hu. rewrite Done, (Untouched u Hu). destruct (N.eqb_spec u v); [congruence | reflexivity].
    Qed.

    Lemma round_keeps_out j m0 targets : left_over m0 < Z.of_N j -> forall m rows m' rows',
      fold_option (reach_target G n j) targets (m, rows) = Some (m', rows') ->
      kept_out m0 m -> kept_out m0 m' /\ forall t, In t targets -> L t = false.
    Proof.
      intro Few. induction targets as [|t targets IH]; cbn [fold_option]; intros m rows m' rows'.
      { now intros [= <- _]. }
      destruct reach_target as [[m1 rows1]|] eqn:Step; [|easy]. intros Run Kept.
      enough (kept_out m0 m1 /\ L t = false) as [Kept1 Outside].
      { destruct (IH _ _ _ _ Run Kept1) as [Kept' Later]. split; [exact Kept' | intros u [<-|]; auto]. }
      unfold reach_target in Step. destruct (is_done m t) eqn:Done.
      - injection Step as <- _. split; [exact Kept|]. apply not_true_is_false. intros Inside%Kept. congruence.
      - destruct rows as [|row rows]; [easy|]. destruct follow_fan as [[v m2]|] eqn:Fan; [|easy].
        destruct (N.eqb_spec v t) as [->|]; [|easy]. injection Step as <- _.
        exact (fan_keeps_out _ _ _ _ _ _ Few Fan Kept).
    Qed.

    Lemma main_leaves_nothing k targets rows : check_main G n k targets rows = true ->
      Z.of_nat (length removed) < Z.of_N k -> (forall t, In t targets -> L t = false) ->
      forall v, (v < n)%N -> L v = false.
    Proof.
      unfold check_main. destruct fold_option as [m|] eqn:Run; [|easy]. rewrite forallb_below. intros All Few Targets.
      enough (kept_out (first_matching targets) m) as (_ & _ & Untouched).
      { intros v Done%All. apply not_true_is_false. intros Inside%Untouched. congruence. }
      apply fold_option_invariant with (2 := Run).
      - intros s row s'. destruct follow_fan as [[v s1]|] eqn:Fan; [|easy]. intros [= <-].
        apply fan_keeps_out with (2 := Fan). exact (Z.le_lt_trans _ _ _ (left_over_le_length _) Few).
      - split; [apply first_matching_consistent|]. split; [reflexivity|]. intros v Inside.
        unfold is_done. cbn. rewrite get_constant, get_set_of. apply existsb_not_in. intros ?%Targets. congruence.
    Qed.
  End Enclosed.

  Variable X : side.
  Hypothesis Cut : cuts_off g removed X.

  (** The vertices that are left on the other side than r. *)
  Definition away_from (r : vertex) : side := fun v => negb (side_of removed v) && xorb (X v) (X r).

  Lemma near_same_side u v : near g u v -> side_of removed u = false -> side_of removed v = false -> X u = X v.
  Proof. intros [->|Adjacent] Hu%existsb_not_in Hv%existsb_not_in; auto. Qed.

  Lemma away_from_enclosed r : enclosed (away_from r).
  Proof.
    intros u v Near [Hu%negb_true_iff Away]%andb_prop. unfold away_from.
    destruct (side_of removed v) eqn:Hv; [now right|].
    left. now rewrite <- (near_same_side _ _ Near Hu Hv).
  Qed.

  Lemma rounds_join_targets targets stars : forall j m rows, check_rounds G n targets j m stars rows = true ->
    j = N.of_nat (length stars) -> consistent g m -> left_over m < Z.of_N j ->
    (forall v, get (deleted m) v = true -> side_of removed v = true) ->
    exists r, forall t, In t targets -> away_from r t = false.
  Proof.
    induction stars as [|star stars IH]; cbn [check_rounds length]; intros j m rows Rounds Count Consistent Few Deleted.
    { pose proof (left_over_nonneg m) as Nonneg. clear - Nonneg Few Count. lia. }
    destruct read_star as [[root heads]|] eqn:Star; [|easy]. apply (read_star_spec g Ends) in Star as [Root Heads].
    apply andb_prop in Rounds as [Present%negb_true_iff Rounds]. destruct fold_option as [[m' rows']|] eqn:Run; [|easy].
    pose proof (left_over_start_round m root heads Root Present) as Left.
    apply (start_round_consistent g m root heads Root Present) in Consistent.
    assert (Ahead : left_over (start_round m root heads) < Z.of_N j) by (clear - Left Few; lia).
    destruct (side_of removed root) eqn:Gone.
    - (* The root is removed. Go on to the next round, with nothing to keep out. *)
      destruct (round_keeps_out (fun _ => false) ltac:(easy) _ _ _ Ahead _ _ _ _ Run)
        as [(Consistent' & Same & _) _]; [easy|].
      apply (IH _ _ _ Rounds); [clear - Count; lia | exact Consistent' | |].
      + replace (left_over m') with (left_over (start_round m root heads)); [clear - Left Few; lia|].
        unfold left_over, present. now rewrite Same.
      + intro v. rewrite Same. cbn [start_round deleted]. rewrite get_put. destruct (N.eqb_spec v root) as [->|]; auto.
    - exists root. apply (round_keeps_out _ (away_from_enclosed root) _ _ _ Ahead _ _ _ _ Run).
      split; [exact Consistent|]. split; [reflexivity|]. intros v [Hv%negb_true_iff Away]%andb_prop.
      assert (Far : ~ near g root v).
      { intro Near. now rewrite (near_same_side _ _ Near Gone Hv), xorb_nilpotent in Away. }
      unfold is_done. cbn [start_round deleted reached]. rewrite get_put, get_set_of. apply orb_false_intro.
      + destruct (N.eqb_spec v root) as [->|]; [now destruct Far; left|].
        apply not_true_is_false. intros ?%Deleted. congruence.
      + apply existsb_not_in. auto.
  Qed.
End Removed.

Local Open Scope N_scope.

Theorem check_k_vertex_connected_sound g k targets main stars rounds : Forall (ends_below (order g)) (edges g) ->
  check_k_vertex_connected g k targets main stars rounds = true -> vertex_connected k g.
Proof.
  intro Ends. unfold check_k_vertex_connected. rewrite !andb_true_iff, (count_eq stars).
  intros [[[[[[_ Large%N.ltb_lt] Count%N.eqb_eq] _] _] Main] Rounds]. split; [exact Large|].
  intros removed X [Cut (u & v & Hu & Hv & KeptU%existsb_not_in & KeptV%existsb_not_in & Apart)].
  apply N.nlt_ge. intros Few%N2Z.inj_lt. rewrite nat_N_Z in Few.
  destruct (rounds_join_targets g removed Ends X Cut _ _ _ _ _ Rounds) as [r Targets].
  - now symmetry.
  - apply first_matching_consistent.
  - exact (Z.le_lt_trans _ _ _ (left_over_le_length _ _ _) Few).
  - intro w. cbn. now rewrite get_constant.
  - pose proof (main_leaves_nothing g removed Ends _ (away_from_enclosed g removed X Cut r) _ _ _ Main Few Targets)
      as AllNear.
    apply AllNear in Hu, Hv. unfold away_from, side_of in Hu, Hv. clear - Hu Hv KeptU KeptV Apart. lia.
Qed.

(** Two vertices that are not neighbours are separated by all the others. *)
Lemma connected_complete g : Forall (ends_below (order g)) (edges g) -> vertex_connected (order g - 1) g -> complete g.
Proof.
  intros Ends [_ Connected] u v Hu Hv Different.
  assert (adjacent g u v \/ ~ adjacent g u v) as [|Apart]; [|assumption|exfalso].
  { assert (Decide : forall e, {In e (edges g)} + {~ In e (edges g)}) by (intro; apply in_dec; repeat decide equality).
    unfold adjacent. destruct (Decide (u, v)), (Decide (v, u)); tauto. }
  set (rest := remove N.eq_dec v (remove N.eq_dec u (below (order g)))).
  assert (Rest : forall w, In w rest <-> w < order g /\ w <> u /\ w <> v).
  { intro w. rewrite <- in_below. split; [now intros [[? ?]%in_remove ?]%in_remove|].
    intros (? & ? & ?). now repeat apply in_in_remove. }
  assert (Short : N.of_nat (length rest) < order g - 1).
  { apply in_below in Hu, Hv. pose proof (remove_length_lt N.eq_dec _ _ Hu) as First.
    pose proof (remove_length_lt N.eq_dec _ _ (in_in_remove N.eq_dec _ (not_eq_sym Different) Hv)) as Second.
    rewrite below_length in First. fold rest in Second. clear - First Second. lia. }
  apply N.lt_nge in Short. apply Short, (Connected rest (N.eqb u)). clear Short Connected. split.
  - intros a b Adjacent. destruct (adjacent_exist _ _ _ Ends Adjacent). rewrite !Rest. intros Ha Hb.
    assert (Two : (a = u \/ a = v) /\ (b = u \/ b = v)) by (clear Rest; lia).
    destruct Two as [[->| ->] [->| ->]]; try easy. now apply adjacent_sym in Adjacent.
  - exists u, v. rewrite !Rest, N.eqb_refl. repeat split; try easy. now intros Same%eq_sym%N.eqb_eq.
Qed.

Theorem check_min_separator_sound g removed vertices targets main stars rounds :
  Forall (ends_below (order g)) (edges g) -> check_min_separator g removed vertices targets main stars rounds = true ->
  let k := N.of_nat (length stars) in
  (0 < order g -> vertex_connected k g) /\ ~ vertex_connected (k + 1) g /\
  match vertices with
  | [] => removed = [] /\ k = order g - 1 /\ complete g
  | _ => lists_separator g removed vertices /\ k = N.of_nat (length removed)
  end.
Proof.
  intro Ends. unfold check_min_separator. rewrite !count_eq. intros [Upper Lower]%andb_prop.
  set (k := N.of_nat (length stars)) in *. cbv zeta.
  assert (Connected : 0 < order g -> vertex_connected k g).
  { destruct (N.eqb_spec k 0) as [->|]; [|eauto using check_k_vertex_connected_sound].
    split; [assumption | intros; apply N.le_0_l]. }
  clear Lower. split; [exact Connected|].
  destruct vertices; cbn [is_empty] in Upper; apply andb_prop in Upper as [Listed Count%N.eqb_eq].
  - split; [intros [Large _]; lia|]. split; [now apply is_empty_spec|]. split; [exact Count|].
    intros u v Hu. apply (connected_complete g Ends); [|exact Hu]. rewrite <- Count. apply Connected.
    unfold has_vertex in Hu. lia.
  - apply check_separator_sound in Listed. split; [|easy]. apply (separator_bounds _ _ _ _ Listed). lia.
Qed.
