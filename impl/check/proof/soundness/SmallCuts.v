(** The bridges and cycles of an accepted [components] are the cuts of one and two
    edges.

    Such a cut tears no blob. So its edges are bridges or on cycles, and since no
    virtual edge crosses, it has an even number from each cycle. Conversely, a
    bridge or two edges in a row on a cycle are the cut of a subtree, and the
    symmetric difference of two cuts is a cut. *)

From Tricert Require Import Meaning Lists Sums Table Darts Components Crossing Cycles Cactus ComponentsSound.

(** Either e is e', or the two form a cut. *)
Definition paired (g : graph) (e e' : N) : Prop := exists X, forall z, in_cut g X z = xorb (z =? e) (z =? e').

Lemma paired_refl g e : paired g e e.
Proof. exists (fun _ => false). intro z. now rewrite xorb_nilpotent. Qed.

Lemma paired_through g e e' z : paired g z e -> paired g z e' -> paired g e e'.
Proof.
  intros [X HX] [Y HY]. exists (fun v => xorb (X v) (Y v)). intro i. specialize (HX i). specialize (HY i).
  unfold in_cut, crosses in *. destruct (ends_of g i) as [a b]. cbn [fst snd] in *.
  now destruct (X a), (X b), (Y a), (Y b), (i =? z), (i =? e), (i =? e').
Qed.

Lemma paired_forms_cut g e e' : e <> e' -> paired g e e' <-> forms_cut g [e; e'].
Proof. intro Different. split; intros [X Cut]; exists X; intro z; specialize (Cut z); cbn [In] in *; lia. Qed.

Lemma paired_along g row :
  (forall before d d' after, row = before ++ d :: d' :: after -> paired g (edge_of d) (edge_of d')) ->
  forall e e', In e (map edge_of row) -> In e' (map edge_of row) -> paired g e e'.
Proof.
  induction row as [|d row IH]; [easy|]. intro Turns.
  assert (First : forall e, In e (map edge_of (d :: row)) -> paired g (edge_of d) e).
  { intros e [<-|Later]; [apply paired_refl|]. destruct row as [|d' row]; [easy|].
    apply (paired_through _ _ _ (edge_of d')).
    - apply (paired_through _ _ _ (edge_of d)); [now apply (Turns [] _ _ row) | apply paired_refl].
    - apply IH; [|now left | exact Later]. intros before ? ? after Turn.
      apply (Turns (d :: before) _ _ after). now rewrite Turn. }
  intros e e' He%First He'%First. now apply (paired_through _ _ _ (edge_of d)).
Qed.

Section SmallCuts.
  Variables (g : graph) (blob : vertex -> N) (bridges : list dart) (cycles : list (list dart)) (walks : list path).
  Let G := edge_array (edges g).
  Hypothesis Ends : Forall (ends_below (order g)) (edges g).
  Hypothesis Cactus : is_cactus g blob (map (arc G) bridges) (map (map (arc G)) cycles) walks.
  Hypothesis Distinct : forall c, In c cycles -> NoDup (map edge_of c).
  Hypothesis Covered : forall e, e < size G -> blob (fst (item G e)) <> blob (snd (item G e)) ->
    In e (map edge_of (bridges ++ concat cycles)).

  Lemma bridge_is_cut d : In d bridges -> forms_cut g [edge_of d].
  Proof.
    intros Hd%(in_map (arc G)).
    destruct (subtree_exists _ (blob (snd (arc G d))) (forms_forest Cactus)) as [S Subtree].
    pose proof (subtree_cut Cactus _ _ Subtree) as Few. set (X := fun v => S (blob v)) in *.
    assert (Crosses : cross X (arc G d) = 1%Z).
    { destruct Subtree as (Top & Above & _). unfold cross, X. rewrite Top, Above; [easy|].
      eapply parent_less, bridge_in_family, Hd. apply Cactus. }
    apply (sum_term (cross X) _ _ (cross_nonneg X)) in Hd. exists X. apply cut_complete.
    - now repeat constructor.
    - intros e [<-|[]]. unfold G in Crosses. rewrite <- in_cut_arc in Crosses. lia.
    - cbn [length]. lia.
  Qed.

  Lemma turn_is_cut before d d' after : In (before ++ d :: d' :: after) cycles -> paired g (edge_of d) (edge_of d').
  Proof.
    intro Hc. destruct (N.eq_dec (edge_of d) (edge_of d')) as [<-|Different]; [apply paired_refl|].
    apply (in_map (map (arc G))) in Hc. rewrite map_app in Hc.
    destruct (subtree_exists _ (blob (fst (arc G d'))) (forms_forest Cactus)) as [S Subtree].
    pose proof (subtree_cut Cactus _ _ Subtree) as Few.
    pose proof (turn_crosses (virtual_inside Cactus) (forms_forest Cactus) _ _ _ _ _ Hc Subtree) as Cross.
    set (X := fun v => S (blob v)) in *. unfold G in Cross. rewrite <- !in_cut_arc in Cross.
    apply paired_forms_cut; [exact Different|]. exists X. apply cut_complete.
    - repeat constructor; cbn; intuition.
    - intros e [<-|[<-|[]]]; lia.
    - pose proof (crossings_nonneg X (map (arc G) bridges)). cbn [length]. lia.
  Qed.

  Lemma blobs_stay_whole X e : cut_size g X <= 2 -> ends_below (order g) e -> blob (fst e) = blob (snd e) ->
    X (fst e) = X (snd e).
  Proof. intros Few [Hu Hv] Same%(cactus_components Cactus _ _ Hu Hv). specialize (Same X). lia. Qed.

  (** An edge of a small cut is a bridge, or has a partner on its cycle. *)
  Lemma small_cut_edge X e : cut_size g X <= 2 -> in_cut g X e = true -> In e (map edge_of bridges) \/
    exists c e', In c cycles /\ In e (map edge_of c) /\ In e' (map edge_of c) /\ e' <> e /\ in_cut g X e' = true.
  Proof.
    intros Few Crosses. pose proof (in_cut_exists _ _ _ Crosses) as Exists.
    assert (Listed : In e (map edge_of (bridges ++ concat cycles))).
    { apply (Covered e Exists). intros Same%(blobs_stay_whole X); [|exact Few | now apply within_edge_array].
      rewrite in_cut_item in Crosses. unfold crosses in Crosses. fold G in Crosses. lia. }
    rewrite map_app, concat_map, <- flat_map_concat_map, in_app_iff, in_flat_map in Listed.
    destruct Listed as [Bridge|(c & Hc & He)]; [now left | right].
    destruct (cycle_even X (map (arc G) c)) as [q Even]. rewrite (sum_zero _ (virtual_edges _)) in Even.
    - rewrite sum_map, <- (sum_ext _ _ _ (fun d _ => in_cut_arc g X d)) in Even.
      rewrite <- (sum_map (fun e => Z.b2z (in_cut g X e))), sum_count in Even.
      pose proof (NoDup_filter (in_cut g X) (Distinct c Hc)) as Once.
      pose proof (fun z => filter_In (in_cut g X) z (map edge_of c)) as Members.
      destruct filter as [|a [|b rest]]; [now destruct (proj2 (Members e)) | cbn [length] in Even; lia |].
      apply NoDup_cons_iff in Once as [New _]. exists c. destruct (N.eq_dec a e) as [->|].
      + exists b. specialize (Members b). cbn [In] in *. tauto.
      + exists a. specialize (Members a). cbn [In] in *. tauto.
    - apply (in_map (map (arc G))) in Hc. intros v Hv. unfold cross.
      rewrite (blobs_stay_whole X v Few), xorb_nilpotent;
        [easy | exact (virtual_exist Cactus _ _ Hc Hv) | exact (virtual_inside Cactus _ _ Hc Hv)].
  Qed.

  Lemma cactus_small_cuts : are_small_cuts g (map edge_of bridges) (map (map edge_of) cycles).
  Proof.
    split; [intro e | intros e e' Different NoBridge]; split.
    - intros [X Cut]. pose proof (cut_size_le _ _ _ Cut) as Few. cbn [length] in Few.
      destruct (small_cut_edge X e) as [|(c & e' & _ & _ & _ & Other & [Same|[]]%Cut)];
        [lia | apply Cut; now left | easy | congruence].
    - intros (d & <- & Hd)%in_map_iff. now apply bridge_is_cut.
    - intros [X Cut]. pose proof (cut_size_le _ _ _ Cut) as Few.
      destruct (small_cut_edge X e Few) as [|(c & z & Hc & He & Hz & Other & [->|[->|[]]]%Cut)];
        [apply Cut; now left | easy | easy |].
      exists (map edge_of c). auto using in_map.
    - intros (group & (c & <- & Hc)%in_map_iff & He & He'). apply paired_forms_cut; [exact Different|].
      apply (paired_along g c); try assumption. intros before d d' after ->. now apply (turn_is_cut before _ _ after).
  Qed.
End SmallCuts.

Lemma NoDup_middle {A} (l m r : list A) : NoDup (l ++ m ++ r) -> NoDup m.
Proof.
  induction l as [|x l IH]; cbn; [|now intros [_ ?]%NoDup_cons_iff; apply IH].
  induction r as [|x r IH]; [now rewrite app_nil_r | now intros ?%NoDup_remove_1; apply IH].
Qed.

Theorem check_components_small_cuts g labels bridges cycles paths :
  Forall (ends_below (order g)) (edges g) -> check_components g labels bridges cycles paths = true ->
  are_small_cuts g (map edge_of bridges) (map (map edge_of) cycles).
Proof.
  intros Ends Accepted. destruct (check_components_cactus _ _ _ _ _ Ends Accepted) as [walks Cactus].
  rewrite arcs_eq in Cactus. revert Accepted. unfold check_components, blobs_are_built, use_each_edge_once.
  set (G := edge_array (edges g)) in *. set (blob := item (array_of 0 labels)) in *. set (virtual := gather _ _).
  replace (fold_left push virtual G) with (edge_array (edges g ++ virtual)) by apply fold_left_app.
  set (H := edge_array (_ ++ _)). rewrite !andb_true_iff, !forallb_below, !forallb_forall, (arcs_eq H).
  autorewrite with lists. intros [[_ [[_ Once%distinct_spec] Used]] [Inside _]].
  apply (cactus_small_cuts g blob _ _ walks Ends Cactus); fold G.
  - intros c (before & after & ->)%in_split. rewrite concat_app in Once. cbn [concat] in Once.
    rewrite <- !app_assoc, app_assoc, map_app, (map_app _ c) in Once. now apply NoDup_middle in Once.
  - intros e Real Apart.
    assert (Same : item H e = item G e /\ e < size H).
    { unfold H, G, edge_array in *. rewrite !item_array_of, size_array_of, app_length in *.
      split; [apply app_nth1|]; lia. }
    destruct Same as [Same He%Used]. rewrite get_set_of, orb_true_iff, existsb_in, map_app, in_app_iff, Same in He.
    destruct He as [[|(d & <- & (p & Hp & Hd)%in_concat)%in_map_iff]|Loop%N.eqb_eq]; [easy | | congruence].
    apply (in_map (map (arc H))), Inside in Hp. rewrite forallb_forall in Hp.
    apply (in_map (arc H)), Hp, N.eqb_eq in Hd. unfold arc, orient in Hd. rewrite Same in Hd.
    destruct (N.odd d); cbn [reverse fst snd] in Hd; congruence.
Qed.
