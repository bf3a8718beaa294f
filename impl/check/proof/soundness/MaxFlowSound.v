(** No flow is greater than a cut between its sources and its sinks. So a flow and a
    cut of one value are a maximum flow and a minimum cut.

    Add up what enters the vertices outside the side. That is what leaves them, and
    the value of the flow besides. So the value has all come from the side, through
    its cut. *)

From Tricert Require Import Meaning Lists Sums Table Darts Cut Terminals Capacities MaxFlow.
From Tricert Require Import Crossing Walks CapacitiesSound.
Local Open Scope Z_scope.

Lemma carried_sum flow chosen :
  Z.of_N (carried flow chosen) = sum (fun entry => if chosen (fst entry) then Z.of_N (snd entry) else 0) flow.
Proof. unfold carried. rewrite sum_naturals, sum_filter. apply sum_ext. now intros [d x] _. Qed.

Lemma carried_by_vertex flow (end_of : dart -> vertex) (X : side) n :
  (forall d x, In (d, x) flow -> (end_of d < n)%N) ->
  Z.of_N (carried flow (fun d => X (end_of d))) =
  sum (fun v => if X v then Z.of_N (carried flow (fun d => end_of d =? v)%N) else 0) (below n).
Proof.
  intro Below. rewrite carried_sum, (sum_by_key (fun entry => end_of (fst entry)) X _ _ n).
  - apply sum_ext. intros v _. now rewrite carried_sum.
  - intros [d x]. apply Below.
Qed.

Section Duality.
  Variables (g : graph) (sources sinks : list vertex) (flow : list (dart * N)) (X : side).
  Hypothesis Ends : Forall (ends_below (order g)) (edges g).
  Hypothesis Flow : is_flow g sources sinks flow.
  Hypothesis Between : lies_between sources sinks X.

  Let outside (v : vertex) : bool := negb (X v).

  Lemma flow_balance :
    Z.of_N (flow_value g sinks flow) + Z.of_N (carried flow (fun d => outside (tail_of g d))) =
    Z.of_N (carried flow (fun d => outside (head_of g d))).
  Proof.
    destruct Flow as (_ & Entries & Conserved), Between as [Sources Sinks].
    assert (Exist : forall d x, In (d, x) flow -> (tail_of g d < order g /\ head_of g d < order g)%N).
    { intros d x [[Hd%dart_adjacent _] _]%Entries. now apply adjacent_exist. }
    unfold flow_value. rewrite !(carried_by_vertex flow _ _ (order g)) by apply Exist.
    rewrite <- sum_add. apply sum_ext. intros v Hv%in_below. unfold outside. destruct (side_of sinks v) eqn:Sink.
    - apply existsb_in in Sink. rewrite (Sinks v Sink), (carried_sum _ (fun d => tail_of g d =? v)%N), sum_zero.
      + apply Z.add_0_r.
      + intros [d x] (_ & _ & NoSink)%Entries. cbn [fst]. destruct (N.eqb_spec (tail_of g d) v); congruence.
    - apply existsb_not_in in Sink. destruct (X v) eqn:Side; [reflexivity|].
      rewrite Conserved; [reflexivity | exact Hv | | exact Sink]. intros Source%Sources. congruence.
  Qed.

  Theorem flow_le_cut : at_most (flow_value g sinks flow) (cut_weight g X).
  Proof.
    destruct (cut_weight g X) as [y|] eqn:Weight; cbn [at_most]; [|easy].
    (* The cut has no infinite edge, so any W will do. Take one that no amount exceeds. *)
    set (W := carried flow (fun _ => true)).
    set (share e := if leaves_side g X (ends_of g e) then edge_capacity W g e else 0).
    destruct Flow as (Distinct & Entries & _).
    assert (Shares : sum share (map edge_of (map fst flow)) <= Z.of_N y).
    { rewrite <- (finite_cut_capacity W _ _ _ Weight). apply sum_part_le; [exact Distinct | |].
      - intros e (d & <- & ([d' x] & <- & [[Hd _] _]%Entries)%in_map_iff)%in_map_iff.
        now apply N.ltb_lt, has_dart_spec.
      - intro e. unfold share, edge_capacity. destruct leaves_side; lia. }
    enough (Z.of_N (carried flow (fun d => outside (head_of g d))) <=
            Z.of_N (carried flow (fun d => outside (tail_of g d))) + sum share (map edge_of (map fst flow)))
      by (pose proof flow_balance; lia).
    rewrite !carried_sum, !sum_map, <- sum_add. apply sum_le. intros [d x] Entry. cbn [fst snd].
    destruct (Entries d x Entry) as [(_ & Forwards & Fits) _].
    assert (Capacity : Z.of_N x <= edge_capacity W g (edge_of d)).
    { unfold edge_capacity. destruct weight_of; cbn [capacity at_most] in *; [lia|]. unfold W. rewrite carried_sum.
      apply (sum_term (fun entry => Z.of_N (snd entry)) _ (d, x)); [lia | exact Entry]. }
    clear - Forwards Capacity. unfold share, outside, leaves_side, crosses, tail_of, head_of.
    destruct (directed g); [rewrite Forwards by reflexivity | destruct (N.odd d)].
    all: destruct (X (fst _)), (X (snd _)); cbn [negb andb xorb]; lia.
  Qed.
End Duality.

Local Open Scope N_scope.

Lemma increasing_distinct l : increasing l = true -> NoDup l.
Proof.
  enough (Least : forall l a, increasing (a :: l) = true -> NoDup (a :: l) /\ forall b, In b l -> a < b).
  { destruct l; [constructor | apply Least]. }
  clear l. induction l as [|b l IH]; intro a; [now repeat constructor|].
  intros [Less%N.ltb_lt [Distinct Later]%IH]%andb_prop.
  assert (Least : forall c, In c (b :: l) -> a < c) by (intros c [<-|Hc%Later]; lia).
  split; [|exact Least]. constructor; [|exact Distinct]. intros Again%Least. lia.
Qed.

Lemma add_up_carried flow f chosen : (forall d x, f (d, x) = chosen d) ->
  add_up snd (filter f flow) = carried flow chosen.
Proof. intro Same. rewrite add_up_eq. unfold carried. do 2 f_equal. apply filter_ext. now intros [d x]. Qed.

Lemma check_flow_sound g sources sinks flow bound : check_flow g sources sinks flow bound = true ->
  is_flow g sources sinks flow /\ flow_value g sinks flow = bound /\ forall d x, In (d, x) flow -> 0 < x.
Proof.
  unfold check_flow. rewrite !andb_true_iff, forallb_below, !forallb_forall, !image_eq, select_eq.
  intros [[[[Distinct%increasing_distinct Fits] Terminals] Conserved] <-%N.eqb_eq].
  split; [split; [exact Distinct | split] | split].
  - intros d x Entry. specialize (Fits _ Entry). specialize (Terminals _ Entry). cbn [fst] in *.
    rewrite arc_ends, negb_true_iff, orb_false_iff, !get_set_of, !existsb_not_in in Terminals.
    rewrite !andb_true_iff, has_dart_spec, get_weight_table in Fits. destruct Fits as [[[Exists Forwards] _] Fits].
    split; [|exact Terminals]. clear - Exists Forwards Fits. repeat split; [exact Exists | lia |].
    destruct weight_of; [now apply N.leb_le | easy].
  - intros v Hv%Conserved Source%existsb_not_in Sink%existsb_not_in.
    rewrite !get_set_of, Source, Sink, !get_group in Hv. apply N.eqb_eq in Hv.
    erewrite <- !add_up_carried; [exact Hv|..]; intros d x; cbn [fst]; rewrite arc_ends; apply N.eqb_sym.
  - symmetry. apply add_up_carried. intros d x. cbn [fst]. now rewrite arc_ends, get_set_of.
  - intros d x Entry%Fits. clear - Entry. lia.
Qed.

Lemma unweighted_cut_weight g X : weights g = None -> cut_weight g X = Finite (N.of_nat (length (cut_of g X))).
Proof.
  intro Plain. unfold cut_weight, weight_of. rewrite Plain.
  induction (cut_of g X) as [|e cut IH]; cbn [map fold_right length]; [reflexivity|].
  rewrite IH. cbn [add_weights]. f_equal. lia.
Qed.

Lemma check_flow_routes_sound g sources sinks cut darts routes :
  check_flow_routes g sources sinks cut darts routes = true ->
  Forall (is_route g sources sinks) routes /\ NoDup (map edge_of (concat routes)) /\ incl (concat routes) darts /\
  (weights g = None -> length routes = length cut).
Proof.
  unfold check_flow_routes. rewrite !andb_true_iff, forallb_forall, !count_eq, image_eq, flatten_eq.
  intros [[[Count%N.eqb_eq Routes%check_routes_sound] Distinct%distinct_spec] Follow]. repeat split; try assumption.
  - now intros d Hd%Follow%in_set_of.
  - intro Plain. rewrite Plain in Count. now apply Nat2N.inj.
Qed.

Theorem check_max_flow_sound g sources sinks value cut vertices darts amounts routes :
  Forall (ends_below (order g)) (edges g) ->
  check_max_flow g sources sinks value cut vertices darts amounts routes = true ->
  let flow := combine darts amounts in
  are_terminals g sources sinks /\ lightest_cut g (lies_between sources sinks) value cut vertices /\
  (vertices <> [] -> maximum_flow g sources sinks flow /\ flow_value g sinks flow = value) /\
  length darts = length amounts /\ ~ In 0 amounts /\
  Forall (is_route g sources sinks) routes /\ NoDup (map edge_of (concat routes)) /\ incl (concat routes) darts /\
  (weights g = None -> N.of_nat (length routes) = value).
Proof.
  intro Ends. unfold check_max_flow. destruct cut_bound as [bound|] eqn:Bound; [|easy].
  rewrite !andb_true_iff, zip_eq, !count_eq.
  intros [[[[Terminals%check_terminals_sound Side] Lengths%N.eqb_eq%Nat2N.inj] Flow%check_flow_sound] Routes].
  destruct Flow as (Flow & Value & Positive). apply check_flow_routes_sound in Routes as (? & ? & ? & Count).
  assert (Between : vertices <> [] -> lies_between sources sinks (side_of vertices)).
  { destruct vertices; [easy|]. intros _. now apply check_between_sound. }
  assert (Lightest : lightest_cut g (lies_between sources sinks) value cut vertices).
  { apply (cut_bound_sound _ _ _ _ _ _ Bound); [auto|]. intros Y HY. rewrite <- Value.
    now apply (flow_le_cut g sources). }
  split; [exact Terminals|]. split; [exact Lightest|]. split; [|repeat split; try assumption].
  - intro HasSide. destruct (cut_bound_with_side _ _ _ _ _ Bound HasSide) as [-> (_ & _ & _ & Weight)%weighs_sound].
    split; [split; [exact Flow|] | exact Value]. intros other Other.
    pose proof (flow_le_cut _ _ _ _ _ Ends Other (Between HasSide)) as Most. now rewrite Weight, <- Value in Most.
  - intros (i & Hi & Zero)%(In_nth _ _ 0). apply (N.lt_irrefl 0), (Positive (nth i darts 0)).
    rewrite <- Zero at 2. rewrite <- combine_nth by exact Lengths. apply nth_In. rewrite combine_length.
    clear - Hi Lengths. lia.
  - intro Plain. rewrite (Count Plain). destruct vertices; [now destruct Lightest as (-> & -> & _)|].
    destruct Lightest as (_ & _ & <- & Weight & _). rewrite (unweighted_cut_weight _ _ Plain) in Weight. congruence.
Qed.
