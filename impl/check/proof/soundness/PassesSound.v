(** A vertex cannot gather more than may enter a set around it in which no vertex is done.

    Take such a set. Its reserve is its excess and the residual capacities of the
    darts that enter it. At first that is the capacity of its cut, and no move adds
    to it: what enters the set uses up residual capacity, and what leaves it comes out
    of its excess. Some vertex of the set is the first to have its turn. Its excess
    reaches the bound, so the capacity of the cut does. *)

From Tricert Require Import Meaning Lists Sums Table Darts Capacities Passes Crossing Walks CapacitiesSound.
Local Open Scope Z_scope.

Lemma edge_of_opposite d : edge_of (opposite d) = edge_of d.
Proof. now destruct d as [|[[p|p|]|p|]]. Qed.

Lemma darts_by_tail_spec G v d : In d (get (darts_by_tail G) v) -> has_dart G d = true /\ fst (arc G d) = v.
Proof.
  unfold darts_by_tail, has_dart, edge_of. rewrite get_group, filter_In, in_below.
  pose proof (N.div2_odd d). lia.
Qed.

(** What may enter X along an edge whose darts have the capacities c. *)
Definition inwards (X : side) (e : edge) (c : N * N) : Z :=
  match X (fst e), X (snd e) with
  | false, true => Z.of_N (fst c)
  | true, false => Z.of_N (snd c)
  | _, _ => 0
  end.

Lemma inwards_orient X d e c : inwards X e c = inwards X (orient d e) (orient d c).
Proof. unfold orient, inwards. destruct (N.odd d); [cbn|]; now destruct (X (fst e)), (X (snd e)). Qed.

Section Reserve.
  Variables (G : array edge) (n : N) (X : side).
  Hypothesis Within : within n G.

  Definition may_enter (capacities : N -> N * N) : Z :=
    sum (fun e => inwards X (item G e) (capacities e)) (below (size G)).

  Definition if_inside (v : vertex) (x : N) : Z := if X v then Z.of_N x else 0.

  Definition held (excess : table N) : Z := sum (fun v => if_inside v (get excess v)) (below n).

  Definition reserve (p : preflow) : Z := held (excess p) + may_enter (get (residuals p)).

  Lemma held_put t v x : (v < n)%N -> held (put t v x) = held t - if_inside v (get t v) + if_inside v x.
  Proof.
    intros Hv%in_below. unfold held.
    rewrite (sum_change (fun v => if_inside v (get t v)) _ _ v (below_distinct n) Hv).
    - now rewrite get_put, N.eqb_refl.
    - intros u Other%N.eqb_neq. now rewrite get_put, Other.
  Qed.

  Lemma may_enter_put t d c : has_dart G d = true ->
    may_enter (get (put t (edge_of d) (orient d c))) =
    may_enter (get t) - inwards X (arc G d) (orient d (get t (edge_of d))) + inwards X (arc G d) c.
  Proof.
    intros Hd%N.ltb_lt%in_below. unfold may_enter, arc.
    rewrite (sum_change (fun e => inwards X (item G e) (get t e)) _ _ _ (below_distinct _) Hd).
    - rewrite get_put, N.eqb_refl, !(inwards_orient X d (item G _)). do 2 f_equal.
      unfold orient. now destruct (N.odd d), c.
    - intros e Other%N.eqb_neq. now rewrite get_put, Other.
  Qed.

  Lemma move_reserve p d x : has_dart G d = true -> (x <= residual p d)%N ->
    (X (fst (arc G d)) = true -> x <= get (excess p) (fst (arc G d)))%N -> reserve (move G p d x) = reserve p.
  Proof.
    intro Hd. destruct (within_arc _ _ _ Within Hd) as [Tail Head]. unfold move, residual, reserve.
    destruct (x =? 0)%N; [reflexivity|]. pose proof (fun c => may_enter_put (residuals p) d c Hd) as Put.
    destruct (orient d (get _ _)) as [along against], (arc G d) as [u v]. cbn [fst snd residuals excess] in *.
    rewrite Put, !held_put by assumption. clear. unfold inwards, if_inside. cbn [fst snd]. destruct (X u), (X v); lia.
  Qed.

  Lemma pushes_reserve darts : (forall d, In d darts -> has_dart G d = true) ->
    forall p, reserve (fold_left (push_dart G) darts p) = reserve p.
  Proof.
    induction darts as [|d darts IH]; cbn [fold_left]; intros Exist p; [reflexivity|].
    rewrite IH by auto with datatypes. apply move_reserve; [auto with datatypes | lia..].
  Qed.

  Lemma saturate_reserve darts : (forall d, In d darts -> has_dart G d = true /\ X (fst (arc G d)) = false) ->
    forall p, reserve (fold_left (saturate G) darts p) = reserve p.
  Proof.
    induction darts as [|d darts IH]; cbn [fold_left]; intros Outside p; [reflexivity|].
    rewrite IH by auto with datatypes. destruct (Outside d) as [Exists Tail]; [now left|].
    apply move_reserve; [exact Exists | reflexivity | congruence].
  Qed.

  Lemma excess_le_reserve p v : (v < n)%N -> X v = true -> Z.of_N (get (excess p) v) <= reserve p.
  Proof.
    intros Hv%in_below Inside.
    assert (if_inside v (get (excess p) v) <= held (excess p)) as Held.
    { apply (sum_term (fun v => if_inside v (get (excess p) v))); [|exact Hv].
      intro u. unfold if_inside. destruct (X u); lia. }
    assert (0 <= may_enter (get (residuals p))).
    { apply sum_nonneg. intro e. unfold inwards. destruct (X (fst _)), (X (snd _)); lia. }
    unfold if_inside in Held. rewrite Inside in Held. unfold reserve. lia.
  Qed.

  (** No vertex of X is done, and its reserve is r. *)
  Definition waiting (r : Z) (state : preflow * table bool) : Prop :=
    reserve (fst state) = r /\ forall v, get (snd state) v = true -> X v = false.

  Lemma take_turn_waiting r bound state v row state' :
    take_turn G n bound (darts_by_tail G) state (v, row) = Some state' ->
    X v = false \/ r < Z.of_N bound -> waiting r state -> waiting r state'.
  Proof.
    destruct state as [p done]. unfold take_turn, waiting. cbn [fst snd].
    destruct andb eqn:Row; [|easy]. rewrite !andb_true_iff, forallb_forall, N.ltb_lt in Row.
    destruct Row as [[[Hv _] Exist] _]. set (open_darts := select _ _). set (pushed := fold_left (push_dart G) _ p).
    destruct (N.leb_spec bound (get (excess pushed) v)) as [Enough|]; [|easy]. intros [= <-] Short [<- Done].
    assert (Open : forall d, In d open_darts -> has_dart G d = true /\ fst (arc G d) = v).
    { intro d. unfold open_darts. rewrite select_eq, filter_In. intros [Hd _]. now apply darts_by_tail_spec. }
    assert (Pushed : reserve pushed = reserve p).
    { apply pushes_reserve. intro d. rewrite append_eq, image_eq, in_app_iff, in_map_iff.
      intros [Hd|(d' & <- & [Hd _]%Open)]; [auto|]. unfold has_dart. now rewrite edge_of_opposite. }
    assert (Outside : X v = false).
    { destruct Short as [|Short]; [assumption|]. apply not_true_is_false.
      intros Inside%(excess_le_reserve pushed v Hv). lia. }
    cbn [fst snd]. split.
    - rewrite saturate_reserve; [exact Pushed|]. now intros d [Hd ->]%Open.
    - intro u. rewrite get_put. destruct (N.eqb_spec u v) as [->|]; auto.
  Qed.

  Theorem check_pass_sound bound capacities root turns v : check_pass G n bound capacities root turns = true ->
    X root = false -> (v < n)%N -> X v = true -> Z.of_N bound <= may_enter capacities.
  Proof.
    intros [_ Pass]%andb_prop Root Hv Inside. apply Z.nlt_ge. intro Short.
    destruct take_turn as [state|] eqn:First; [|easy]. destruct fold_option as [[p done]|] eqn:Later; [|easy].
    rewrite forallb_below in Pass. enough (waiting (may_enter capacities) (p, done)) as [_ Done].
    { now rewrite (Done v (Pass v Hv)) in Inside. }
    apply fold_option_invariant with (2 := Later).
    { intros s [u row] s' Turn. apply (take_turn_waiting _ _ _ _ _ _ Turn). now right. }
    apply (take_turn_waiting _ _ _ _ _ _ First); [now left|]. split; cbn [fst snd].
    - unfold reserve, held. cbn [excess residuals]. rewrite sum_zero.
      + apply sum_ext. intros e He%in_below. now rewrite get_tabulate.
      + intros u _. rewrite get_constant. unfold if_inside. now destruct (X u).
    - intro u. now rewrite get_constant.
  Qed.
End Reserve.

(** What leaves a side with the root enters the rest. What leaves any other side
    enters it once the arcs are reversed. *)
Lemma check_passes_sound g bound root turns Y : within (order g) (array_for g) ->
  check_passes g bound root turns = true -> proper g Y -> Z.of_N bound <= cut_capacity (beyond_finite g) g Y.
Proof.
  intros Within Passes (u & v & Hu & Hv & Apart). set (X w := xorb (Y w) (Y root)).
  assert (exists w, (w < order g)%N /\ X w = true) as (w & Hw & Inside).
  { destruct (X u) eqn:Xu; [now exists u | exists v]. split; [exact Hv|]. unfold X in *. lia. }
  set (forwards e := dart_capacities g (capacity (beyond_finite g) (get (weight_table g) e))).
  assert (exists turns, check_pass (array_for g) (order g) bound
            (if directed g && negb (Y root) then fun e => reverse (forwards e) else forwards) root turns = true)
    as [turns' Pass].
  { unfold check_passes in Passes. destruct (directed g); [|now exists turns].
    destruct split_after as [first second]. apply andb_prop in Passes as [First Second].
    destruct (Y root); [now exists first | now exists second]. }
  rewrite (check_pass_sound _ _ X Within _ _ _ _ w Pass (xorb_nilpotent _) Hw Inside).
  apply Z.eq_le_incl, sum_ext. intros e _. rewrite item_ends_of.
  unfold inwards, leaves_side, crosses, X, forwards, dart_capacities, edge_capacity. rewrite <- get_weight_table.
  now destruct (directed g), (Y root), (Y (fst _)), (Y (snd _)).
Qed.

Theorem check_weighted_cut_sound g value cut vertices root in_turn pushes : Forall (ends_below (order g)) (edges g) ->
  check_weighted_cut g value cut vertices root in_turn pushes = true -> lightest_cut g (proper g) value cut vertices.
Proof.
  intros Within%within_edge_array. unfold check_weighted_cut. destruct cut_bound as [bound|] eqn:Bound; [|easy].
  intros [_ Passes]%andb_prop. apply (cut_bound_sound _ _ _ _ _ _ Bound); [easy|].
  intros Y Proper. destruct (cut_weight g Y) as [y|] eqn:Weight; cbn [at_most]; [|easy].
  destruct (N.eqb_spec bound 0); [lia|]. destruct (N.ltb_spec (order g) 2).
  - destruct Proper as (u & v & Hu & Hv & []). unfold has_vertex in *. f_equal. lia.
  - apply N2Z.inj_le. rewrite <- (finite_cut_capacity (beyond_finite g) _ _ _ Weight).
    exact (check_passes_sound _ _ _ _ _ Within Passes Proper).
Qed.
