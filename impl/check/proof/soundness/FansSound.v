(** Two removed vertices miss one of the three paths of a group. So those that are
    left of 0, 1 and 2 are on one side, and any other is on that of a smaller vertex. *)

From Tricert Require Import Meaning Lists Table Darts Separator Fans Walks SeparatorSound.

Lemma check_too_few_vertices_sound g : check_too_few_vertices g = true -> ~ vertex_connected 3 g /\ order g < 4.
Proof. intros Few%N.ltb_lt. split; [intros [Large _]; lia | exact Few]. Qed.

Lemma check_small_separator_sound g removed vertices : check_small_separator g removed vertices = true ->
  ~ vertex_connected 3 g /\ (length removed <= 2)%nat /\ lists_separator g removed vertices.
Proof.
  unfold check_small_separator. rewrite count_eq. intros [Few%N.leb_le Listed%check_separator_sound]%andb_prop.
  split; [apply (separator_bounds _ _ _ _ Listed); lia|]. split; [lia | exact Listed].
Qed.

Lemma check_groups_spec G n rows : forall first, check_groups G first n rows = true ->
  forall v, first <= v < n -> exists a b c, check_group G v [a; b; c] = true.
Proof.
  induction rows as [rows IH] using (Wf_nat.induction_ltof1 _ (@length _)).
  destruct rows as [|a [|b [|c rows]]]; cbn [check_groups]; try easy; intro first; [lia|].
  intros [Group Later]%andb_prop v Range. destruct (N.eq_dec v first) as [->|]; [eauto|].
  apply (IH rows) with (2 := Later); clear Group Later; [unfold Wf_nat.ltof; cbn|]; lia.
Qed.

Section Removed.
  Variables (g : graph) (removed : list vertex) (X : side).
  Hypothesis Cut : cuts_off g removed X.

  Lemma parallel_paths_join v w rows : are_parallel_paths (array_for g) v w rows = true ->
    (length removed < length rows)%nat -> ~ In v removed -> ~ In w removed -> X v = X w.
  Proof.
    unfold are_parallel_paths. rewrite andb_true_iff, forallb_forall, gather_eq.
    intros [Paths [_ [_ Distinct]%NoDup_cons_iff]%distinct_spec%NoDup_cons_iff] Few Hv Hw.
    destruct (one_is_missed _ _ _ Distinct Few) as (row & [Exist Leads]%Paths%andb_prop & Missed).
    rewrite inner_of_eq in Missed. eauto using walk_keeps_side, leads_is_walk.
  Qed.

  Lemma fan_joins v rows : is_fan (array_for g) v rows = true ->
    (length removed < length rows)%nat -> ~ In v removed -> exists w, w < v /\ ~ In w removed /\ X v = X w.
  Proof.
    unfold is_fan. rewrite andb_true_iff, forallb_forall, gather_eq.
    intros [Paths [_ Distinct]%distinct_spec%NoDup_cons_iff] Few Hv.
    destruct (one_is_missed _ _ _ Distinct Few) as (row & Row%Paths & Missed).
    rewrite !andb_true_iff, N.ltb_lt in Row. destruct Row as [[Exist Leads] Smaller]. rewrite inner_of_eq in Missed.
    eexists. split; [exact Smaller|]. split; [auto with datatypes|].
    apply (walk_keeps_side _ _ _ Cut row); auto using leads_is_walk with datatypes.
  Qed.

  Hypothesis Few : (length removed < 3)%nat.
  Hypothesis Large : 4 <= order g.
  Hypothesis Groups : forall v, 0 <= v < order g -> exists a b c, check_group (array_for g) v [a; b; c] = true.

  Lemma first_three_joined u v : u < 3 -> v < 3 -> ~ In u removed -> ~ In v removed -> X u = X v.
  Proof.
    assert (Next : forall u v, u < 3 -> v = (u + 1) mod 3 -> ~ In u removed -> ~ In v removed -> X u = X v).
    { intros a b Small ->. destruct (Groups a) as (p & q & r & Group); [lia|]. unfold check_group in Group.
      rewrite (proj2 (N.ltb_lt _ _) Small) in Group. exact (parallel_paths_join _ _ _ Group Few). }
    intros Hu Hv. assert (Cases : forall w, w < 3 -> w = 0 \/ w = 1 \/ w = 2) by (clear; lia).
    destruct (Cases u Hu) as [->|[->| ->]], (Cases v Hv) as [->|[->| ->]]; intros.
    all: reflexivity || (now apply Next) || (symmetry; now apply Next).
  Qed.

  Lemma joined_to_first_three v : v < order g -> ~ In v removed -> exists w, w < 3 /\ ~ In w removed /\ X v = X w.
  Proof.
    induction v as [v IH] using (well_founded_induction N.lt_wf_0). intros Hv Kept.
    destruct (Groups v) as (a & b & c & Group); [lia|]. unfold check_group in Group.
    destruct (N.ltb_spec v 3); [now exists v|].
    destruct (fan_joins _ _ Group Few Kept) as (w & Smaller & KeptW & ->). apply IH; eauto using N.lt_trans.
  Qed.
End Removed.

Theorem check_fans_sound g rows : check_fans g rows = true -> vertex_connected 3 g.
Proof.
  intros [Large%N.leb_le Groups]%andb_prop. pose proof (check_groups_spec _ _ _ _ Groups) as Each. clear Groups.
  split; [lia|]. intros removed X [Cut (u & v & Hu & Hv & KeptU & KeptV & Apart)].
  destruct (Nat.lt_ge_cases (length removed) 3) as [Few|]; [destruct Apart | lia].
  destruct (joined_to_first_three g removed X Cut Few Large Each u Hu KeptU) as (u' & ? & ? & ->).
  destruct (joined_to_first_three g removed X Cut Few Large Each v Hv KeptV) as (v' & ? & ? & ->).
  now apply (first_three_joined g removed X).
Qed.
