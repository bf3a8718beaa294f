(** The checker's counts are right: each step keeps a matching consistent. *)

From Tricert Require Import Meaning Lists Sums Table Darts Matching Crossing Walks.
Local Open Scope Z_scope.

Lemma get_adjust counts v change u : get (adjust counts v change) u = get counts u + if (v =? u)%N then change else 0.
Proof. unfold adjust. rewrite get_put, N.eqb_sym. destruct (N.eqb_spec v u) as [->|]; lia. Qed.

Section Consistent.
  Variable g : graph.
  Hypothesis Ends : Forall (ends_below (order g)) (edges g).

  Definition near (u v : vertex) : Prop := u = v \/ adjacent g u v.

  Lemma near_exists u v : near u v -> (v < order g -> u < order g)%N.
  Proof. now intros [->|[? _]%adjacent_exist]. Qed.

  Lemma arc_or_loop_spec d u v : arc_or_loop (array_for g) (order g) d = Some (u, v) -> near u v /\ (v < order g)%N.
  Proof.
    unfold arc_or_loop. destruct has_dart eqn:Exists.
    - rewrite arc_ends. intros [= <- <-]. apply has_dart_spec, dart_adjacent in Exists.
      split; [now right | apply (adjacent_exist _ _ _ Ends Exists)].
    - destruct N.ltb eqn:Vertex; intros [= <- <-]. split; [now left | now apply N.ltb_lt].
  Qed.

  (** 1 for a vertex that is not deleted. *)
  Definition present (m : matching) (u : vertex) : Z := if get (deleted m) u then 0 else 1.

  Definition succeeds (m : matching) (v u : vertex) : Z := if (predecessor m u =? v)%N then present m u else 0.

  Record consistent (m : matching) : Prop := {
    predecessor_near : forall v, near (predecessor m v) v;
    successors_counted : forall v, (v < order g)%N -> get (successors m) v = sum (succeeds m v) (below (order g));
    reached_listed : forall v, get (reached m) v = true -> In v (all_reached m);
    suspects_listed : forall v, 0 < get (successors m) v \/ is_done m v = true \/ In v (suspects m)
  }.

  Lemma first_matching_consistent done : consistent (first_matching done).
  Proof.
    split; intro v; unfold succeeds, predecessor, present; cbn; rewrite ?get_constant.
    - now left.
    - intro Hv. rewrite <- (sum_single v (fun _ => 1) _ Hv) at 1. apply sum_ext. intros u _.
      now rewrite !get_constant, N.eqb_sym.
    - apply in_set_of.
    - now left.
  Qed.

  Lemma rematch_consistent m d m' : rematch (array_for g) (order g) m d = Some m' -> consistent m ->
    consistent m' /\ deleted m' = deleted m /\ reached m' = reached m.
  Proof.
    unfold rematch. destruct arc_or_loop as [[tail head]|] eqn:Arc; [|easy].
    apply arc_or_loop_spec in Arc as [Near Head%in_below]. destruct (get (deleted m) head) eqn:Present; [easy|].
    intros [= <-] [Predecessors Counts Reached Suspects]. split; [|easy]. split; intro v.
    - unfold predecessor at 1. cbn [predecessors]. rewrite get_put.
      destruct (N.eqb_spec v head) as [->|]; [exact Near | apply Predecessors].
    - intro Hv. cbn [successors]. rewrite !get_adjust, (Counts v Hv). symmetry.
      rewrite (sum_change (succeeds m v) _ _ head (below_distinct _) Head).
      + unfold succeeds at 2 3, present. unfold predecessor at 2. cbn [predecessors deleted].
        rewrite get_put, N.eqb_refl, Present. now destruct (predecessor m head =? v)%N.
      + intros u Other%N.eqb_neq. unfold succeeds, predecessor at 1. cbn [predecessors]. now rewrite get_put, Other.
    - apply Reached.
    - unfold is_done in *. cbn [successors deleted reached suspects In]. rewrite !get_adjust.
      destruct (N.eqb_spec (predecessor m head) v); [auto|].
      destruct (Suspects v) as [Positive|[|]]; auto. left. clear - Positive. destruct N.eqb; lia.
  Qed.

  (** What holds after a fan of j paths from v. *)
  Lemma follow_fan_spec j m row v m' : follow_fan (array_for g) (order g) j m row = Some (v, m') -> consistent m ->
    consistent m' /\ deleted m' = deleted m /\ (forall u, is_done m' u = (u =? v)%N || is_done m u) /\
    (v < order g)%N /\ Z.of_N j < get (successors m') v /\ forall u, is_done m u = false -> 0 < get (successors m') u.
  Proof.
    unfold follow_fan. destruct arc_or_loop as [[v' head]|] eqn:Last; [|easy].
    destruct fold_option as [m1|] eqn:Run; [|easy]. destruct andb eqn:Fan; [|easy]. intros [= -> <-] Consistent.
    rewrite !andb_true_iff, forallb_forall, Z.ltb_lt in Fan. destruct Fan as [[_ Many] Cleared].
    assert (consistent m1 /\ deleted m1 = deleted m /\ reached m1 = reached m)
      as ([Predecessors Counts Reached Suspects] & Deleted & Same).
    { pattern m1. apply fold_option_invariant with (2 := Run); [|easy].
      intros s d s' Step (Before & <- & <-). exact (rematch_consistent _ _ _ Step Before). }
    assert (Served : forall u, 0 < get (successors m1) u \/ is_done m1 u = true).
    { intro u. destruct (Suspects u) as [|[|[?%Z.ltb_lt|]%Cleared%orb_prop]]; auto. }
    set (m' := Build_matching _ _ _ _ _ _).
    assert (Done : forall u, is_done m' u = (u =? v)%N || is_done m1 u).
    { intro u. unfold is_done. cbn [m' deleted reached]. rewrite get_put. destruct N.eqb; auto using orb_true_r. }
    assert (Unchanged : forall u, is_done m1 u = is_done m u) by (intro; unfold is_done; congruence).
    split; [split | repeat split]; try assumption.
    - intro u. cbn [m' reached all_reached In]. rewrite get_put. destruct (N.eqb_spec u v); auto.
    - intro u. rewrite Done. destruct (Served u) as [| ->]; auto using orb_true_r.
    - intro u. now rewrite Done, Unchanged.
    - apply arc_or_loop_spec in Last as [Near Head]. exact (near_exists _ _ Near Head).
    - intro u. rewrite <- Unchanged. destruct (Served u); [easy | congruence].
  Qed.

  Lemma read_star_spec star root heads : read_star (array_for g) (order g) star = Some (root, heads) ->
    (root < order g)%N /\ forall v, In v heads -> near root v.
  Proof.
    unfold read_star. destruct arc_or_loop as [[root' head]|] eqn:First; [|easy].
    destruct fold_option as [heads'|] eqn:Run; [|easy]. destruct negb; [|easy]. intros [= -> ->]. split.
    - apply arc_or_loop_spec in First as [Near Head]. exact (near_exists _ _ Near Head).
    - pattern heads. apply fold_option_invariant with (2 := Run); [|easy]. intros found d found'. unfold add_head.
      destruct (arc_or_loop _ _ d) as [[u w]|] eqn:Arc; [|easy]. destruct (N.eqb_spec u root) as [->|]; [|easy].
      intros [= <-] Old v [<-|Hv]; [apply (arc_or_loop_spec _ _ _ Arc) | auto].
  Qed.

  Lemma start_round_consistent m root heads : (root < order g)%N -> get (deleted m) root = false ->
    consistent m -> consistent (start_round m root heads).
  Proof.
    intros Root%in_below Present [Predecessors Counts Reached Suspects]. split; intro v.
    - apply Predecessors.
    - intro Hv. cbn [start_round successors]. rewrite get_adjust, (Counts v Hv). symmetry.
      rewrite (sum_change (succeeds m v) _ _ root (below_distinct _) Root).
      + unfold succeeds at 2 3, present. change (predecessor (start_round _ _ _)) with (predecessor m).
        cbn [start_round deleted]. rewrite get_put, N.eqb_refl, Present. clear. destruct N.eqb; lia.
      + intros u Other%N.eqb_neq. unfold succeeds, present. cbn [start_round deleted]. now rewrite get_put, Other.
    - apply in_set_of.
    - unfold is_done in *. cbn [start_round successors deleted reached suspects In].
      rewrite get_adjust, append_eq, in_app_iff, get_put. destruct (N.eqb_spec (predecessor m root) v); [auto|].
      rewrite Z.add_0_r. destruct (Suspects v) as [|[[->|?%Reached]%orb_prop|]]; auto 6. destruct (v =? root)%N; auto.
  Qed.
End Consistent.
