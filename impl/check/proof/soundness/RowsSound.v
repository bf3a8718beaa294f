(** What following a row proves, and with it [k-connected] and [min-cut].

    Between rows, no flow leaves a side that has no done vertex, on balance. A
    row sends j units from its vertex v to vertices of level j or more. If a side
    has v, no root, and a cut of fewer than j edges, then by induction it has no
    vertex of such a level. So all j units cross its cut, and they do not fit. *)

From Tricert Require Import Meaning Lists Sums Table Darts Cut Rows Crossing CutSound Flows.
Local Open Scope Z_scope.

(** It takes t edges to cut p off from all roots. *)
Definition anchored (E : list edge) (roots : list vertex) (t : N) (p : vertex) : Prop :=
  forall X : side, X p = true -> (forall r, In r roots -> X r = false) -> Z.of_N t <= crossings X E.

Definition levels_anchored E roots (level : table N) : Prop := forall p, anchored E roots (get level p) p.

Definition balanced (k : N) (G : array edge) (f : flow) (level : table N) : Prop :=
  forall X : side, (forall p, (k <= get level p)%N -> X p = false) -> net X G f = 0.

Lemma no_flow_bounded : bounded (constant 0).
Proof. intro e. now rewrite get_constant. Qed.

Lemma no_flow_balanced k G level : balanced k G (constant 0) level.
Proof. intros X _. apply sum_zero. intros e _. now rewrite get_constant. Qed.

Lemma first_levels_anchored E k roots : levels_anchored E roots (first_levels k roots).
Proof.
  intros p X Inside Roots. unfold first_levels. rewrite get_put_all, get_constant.
  destruct existsb eqn:Root; [|apply crossings_nonneg]. apply existsb_in, Roots in Root. congruence.
Qed.

Lemma put_anchored E roots level v t :
  levels_anchored E roots level -> anchored E roots t v -> levels_anchored E roots (put level v t).
Proof. intros Old New p. rewrite get_put. now destruct (N.eqb_spec p v) as [->|]. Qed.

(** Each path counts as one arc from v to its end. *)
Lemma path_ends_spec v row : forall here found ends, path_ends v here row found = Some ends ->
  ends <> [] /\ forall X,
    sum (fun e => leaves X (v, e)) ends = sum (fun e => leaves X (v, e)) (here :: found) + sum (leaves X) row.
Proof.
  induction row as [|[tail head] row IH]; cbn [path_ends]; intros here found ends.
  - intros [= <-]. split; [easy|]. intro X. cbn [sum]. lia.
  - destruct (N.eqb_spec tail v) as [->|_]; [|destruct (N.eqb_spec tail here) as [->|]; [|easy]].
    all: intros [NotEmpty Sum]%IH; split; [exact NotEmpty|]; intro X; rewrite Sum.
    all: unfold leaves; cbn [sum fst snd]; ring.
Qed.

Section Row.
  Context {k G f level row v j f'} (Followed : follow k G f level row = Some (v, j, f')).

  Lemma follow_spec : exists ends,
    ends <> [] /\ j = N.min (N.of_nat (length ends)) k /\ (forall e, In e ends -> (j <= get level e)%N) /\
    forall X, net X G f' = net X G f + sum (fun e => leaves X (v, e)) ends.
  Proof.
    revert Followed. unfold follow. rewrite image_eq. destruct (forallb (has_dart G) row) eqn:Exist; [|easy].
    destruct (map (arc G) row) as [|[tail head] later] eqn:Arcs; [easy|].
    destruct path_ends as [ends|] eqn:Ends; [|easy]. destruct andb eqn:Levels; [|easy].
    destruct fold_option as [f1|] eqn:Sent; [|easy]. rewrite count_eq in *. intros [= <- <- <-].
    apply path_ends_spec in Ends as [NotEmpty Sum]. apply andb_prop in Levels as [_ Levels].
    rewrite forallb_forall in Levels. exists ends. repeat split; [exact NotEmpty | now intros e ?%Levels%N.leb_le |].
    intro X. rewrite (send_all_net X G _ _ _ Sent Exist), Arcs, Sum. cbn [sum]. ring.
  Qed.

  Lemma follow_bounded : bounded f -> bounded f'.
  Proof.
    revert Followed. unfold follow. destruct forallb, (image (arc G) row) as [|[]]; try easy.
    destruct path_ends; [|easy]. destruct andb; [|easy]. destruct fold_option eqn:Sent; [|easy].
    intros [= _ _ <-]. exact (fold_option_invariant _ _ send_bounded _ _ _ Sent).
  Qed.

  Lemma follow_within n : within n G -> (v < n)%N.
  Proof.
    revert Followed. unfold follow. rewrite image_eq. destruct row as [|d later]; [easy|]. cbn [forallb map].
    destruct (has_dart G d) eqn:Exists; [|easy]. intros Run Within.
    destruct (within_arc _ _ _ Within Exists) as [Tail _]. destruct (arc G d), (true && _); [|easy].
    destruct path_ends; [|easy]. destruct andb; [|easy]. destruct fold_option; [|easy]. now injection Run as <-.
  Qed.

  Lemma follow_range : (1 <= k -> 1 <= j <= k)%N.
  Proof. destruct follow_spec as ([|] & ? & ? & _); [easy | cbn [length] in *; lia]. Qed.

  (** Flow leaves only a side that has v. *)
  Lemma follow_source X : net X G f < net X G f' -> X v = true.
  Proof.
    destruct follow_spec as (ends & _ & _ & _ & ->). destruct (X v) eqn:Outside; [easy|].
    assert (sum (fun e => leaves X (v, e)) ends <= sum (fun _ => 0) ends) as NoGain.
    { apply sum_le. intros e _. unfold leaves. cbn [fst snd]. lia. }
    rewrite (sum_zero (fun _ => 0)) in NoGain by easy. lia.
  Qed.

  Lemma follow_anchored roots : bounded f -> balanced k G f level ->
    levels_anchored (contents G) roots level -> anchored (contents G) roots j v.
  Proof.
    intros Bounded%follow_bounded Balanced Anchored X Inside Roots. apply Z.nlt_ge. intro Few.
    destruct follow_spec as (ends & _ & Paths & Levels & Net).
    assert (Outside : forall p, (j <= get level p)%N -> X p = false).
    { intros p High. destruct (X p) eqn:Hp; [|reflexivity]. specialize (Anchored p X Hp Roots). lia. }
    pose proof (net_le_crossings X G f' Bounded) as Fits.
    rewrite Net, Balanced, (sum_const 1) in Fits; [lia| |].
    - intros e He%Levels%Outside. unfold leaves. cbn [fst snd]. now rewrite Inside, He.
    - intros p Done. apply Outside. lia.
  Qed.

  Lemma follow_balanced : j = k -> balanced k G f level -> balanced k G f' (put level v k).
  Proof.
    intros Full Balanced X Outside. destruct follow_spec as (ends & _ & _ & Levels & ->).
    assert (Old : forall p, (k <= get level p)%N -> X p = false).
    { intros p Done. apply Outside. rewrite get_put. destruct (p =? v)%N; lia. }
    rewrite (Balanced X Old). apply sum_zero. intros e He%Levels. unfold leaves. cbn [fst snd].
    rewrite (Old e), (Outside v); [reflexivity | rewrite get_put, N.eqb_refl |]; lia.
  Qed.
End Row.

Lemma joins_anchored k G roots rows f level :
  fold_option (join k G) rows (constant 0, first_levels k roots) = Some (f, level) ->
  levels_anchored (contents G) roots level.
Proof.
  intro Run. apply (fold_option_invariant
    (fun '(f, level) => bounded f /\ balanced k G f level /\ levels_anchored (contents G) roots level)) in Run.
  - apply Run.
  - clear. intros [f level] row s'. unfold join. cbn [fst snd]. destruct follow as [[[v j] f']|] eqn:Row; [|easy].
    destruct (N.eqb_spec j k) as [->|]; intros [= <-] (Bounded & Balanced & Anchored). split; [|split].
    + now apply (follow_bounded Row).
    + now apply (follow_balanced Row).
    + now apply put_anchored, (follow_anchored Row).
  - auto using no_flow_bounded, no_flow_balanced, first_levels_anchored.
Qed.

Theorem check_k_connected_sound g k rows : check_k_connected g k rows = true -> edge_connected k g.
Proof.
  unfold check_k_connected. rewrite !andb_true_iff. intros [[[_ Two] _] Done]. split; [now apply N.leb_le|].
  destruct fold_option as [[f level]|] eqn:Run; [|easy]. apply joins_anchored in Run.
  rewrite forallb_below in Done. intros X (u & v & Hu & Hv & Apart).
  assert (Far : exists p, has_vertex g p /\ xorb (X p) (X 0%N) = true).
  { destruct (xorb (X u) (X 0%N)) eqn:E; [now exists u | exists v; split; [easy | lia]]. }
  destruct Far as (p & Hp%Done%N.eqb_eq & Far). specialize (Run p (fun w => xorb (X w) (X 0%N)) Far).
  rewrite Hp, crossings_relative, crossings_edge_array, <- cut_size_crossings in Run.
  apply N2Z.inj_le, Run. intros r [<-|[]]. apply xorb_nilpotent.
Qed.

Theorem check_min_cut_sound g cut vertices rows : check_min_cut g cut vertices rows = true -> (2 <= order g)%N ->
  minimum_cut g (side_of vertices) /\ is_cut_of g (side_of vertices) cut /\
  cut_size g (side_of vertices) = N.of_nat (length cut).
Proof.
  unfold check_min_cut. rewrite !count_eq. intros [Cut Rows]%andb_prop Two.
  destruct (is_sorted_cut_sound _ _ _ Cut Two) as (Proper & Listed & Size). split; [|easy]. split; [exact Proper|].
  rewrite Size. destruct (N.eqb_spec (N.of_nat (length cut)) 0) as [->|].
  - intros Y _. apply N.le_0_l.
  - now apply check_k_connected_sound in Rows as [_ Connected].
Qed.
