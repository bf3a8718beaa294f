(** The blobs of an accepted certificate are the 3-edge-connected components.

    The bridges, cycles and paths use the real and the virtual edges once, so for
    any side: cut + virtual crossings = crossings of bridges, cycles and paths.

    Not too fine: no path or virtual edge crosses a side made of whole blobs, and
    the subtree of a blob is such a side with two crossings at most.

    Not too coarse: the paths of each blob that a side tears cross it three times.
    That pays for the virtual crossings, with the first torn blob to spare. *)

From Tricert Require Import Meaning Lists Sums Table Darts Mader Components Crossing MaderSound Cycles Cactus.
Local Open Scope Z_scope.

(** What the conditions say, with arcs for darts. *)
Record is_cactus (g : graph) (blob : vertex -> N) (bridges : list edge) (cycles paths : list path) : Prop := {
  accounts : forall X, crossings X (edges g) + sum (fun c => crossings X (virtual_edges c)) cycles
                       = crossings X bridges + sum (crossings X) cycles + sum (crossings X) paths;
  virtual_exist : forall c e, In c cycles -> In e (virtual_edges c) -> ends_below (order g) e;
  virtual_inside : forall c e, In c cycles -> In e (virtual_edges c) -> blob (fst e) = blob (snd e);
  paths_inside : forall p e, In p paths -> In e p -> blob (fst e) = blob (snd e);
  forms_forest : is_forest (family blob bridges cycles) = true;
  blobs_built : forall v, has_vertex g v ->
    is_built (filter (fun u => (blob v =? blob u)%N) (below (order g)))
             (filter (fun p => (blob v =? blob (start p))%N) paths) = true
}.

Arguments accounts {g blob bridges cycles paths}.
Arguments virtual_exist {g blob bridges cycles paths}.
Arguments virtual_inside {g blob bridges cycles paths}.
Arguments paths_inside {g blob bridges cycles paths}.
Arguments forms_forest {g blob bridges cycles paths}.
Arguments blobs_built {g blob bridges cycles paths}.

Section Blobs.
  Context {g blob bridges cycles paths} (Cactus : is_cactus g blob bridges cycles paths).

  Lemma whole_blobs_cut (S : N -> bool) (X := fun v => S (blob v)) :
    Z.of_N (cut_size g X) = crossings X bridges + sum (crossings X) cycles.
  Proof.
    pose proof (accounts Cactus X) as Accounts.
    assert (Inside : forall e, blob (fst e) = blob (snd e) -> cross X e = 0).
    { intros e Same. unfold cross, X. now rewrite Same, xorb_nilpotent. }
    rewrite (sum_zero _ paths), (sum_zero (fun c => crossings X (virtual_edges c))) in Accounts.
    - rewrite cut_size_crossings. lia.
    - intros c Hc. apply sum_zero. intros e He. now apply Inside, (virtual_inside Cactus c).
    - intros p Hp. apply sum_zero. intros e He. now apply Inside, (paths_inside Cactus p).
  Qed.

  (** The cut of a subtree has two edges at most, and one if that is a bridge. *)
  Lemma subtree_cut b S (X := fun v => S (blob v)) : is_subtree (family blob bridges cycles) b S ->
    Z.of_N (cut_size g X) + crossings X bridges <= 2.
  Proof.
    intros Few%(subtree_crossings (virtual_inside Cactus) (forms_forest Cactus)).
    unfold X. rewrite whole_blobs_cut. lia.
  Qed.

  Lemma not_too_fine u v : same_component 3 g u v -> ~ (blob u < blob v)%N.
  Proof.
    intros Same Less. destruct (subtree_exists _ (blob v) (forms_forest Cactus)) as [S Subtree].
    pose proof (subtree_cut _ _ Subtree). pose proof (crossings_nonneg (fun v => S (blob v)) bridges).
    destruct Subtree as (Top & Above & _). apply Above in Less.
    specialize (Same (fun v => S (blob v))). cbn beta in Same. lia.
  Qed.

  Variable X : side.

  Definition torn (b : N) : bool :=
    existsb (fun u => existsb (fun v => (blob u =? b)%N && (blob v =? b)%N && xorb (X u) (X v)) (below (order g)))
            (below (order g)).

  Lemma torn_spec b : torn b = true <->
    exists u v, has_vertex g u /\ has_vertex g v /\ blob u = b /\ blob v = b /\ X u <> X v.
  Proof.
    unfold torn, has_vertex. rewrite existsb_exists. setoid_rewrite existsb_exists. setoid_rewrite in_below. split.
    - intros (u & Hu & v & Hv & Tear). exists u, v. lia.
    - intros (u & v & Tear). exists u. split; [|exists v]; lia.
  Qed.

  Lemma torn_crossings b : torn b = true -> 3 <= sum (crossings X) (filter (fun p => (b =? blob (start p))%N) paths).
  Proof.
    intros (u & v & Hu & Hv & <- & Same & Apart)%torn_spec. pose proof (blobs_built Cactus u Hu) as Built.
    set (members := filter _ (below _)) in Built.
    assert (In u members /\ In v members) as [Mu Mv] by (split; apply filter_In; rewrite in_below, N.eqb_eq; auto).
    apply (builds_sound members _ X u v); try assumption.
    destruct members as [|w [|]]; try exact Built. destruct Mu as [<-|[]], Mv as [<-|[]]. easy.
  Qed.

  Lemma all_torn_crossings blobs : NoDup blobs -> (forall b, In b blobs -> torn b = true) ->
    3 * Z.of_nat (length blobs) <= sum (crossings X) paths.
  Proof.
    intros Distinct Torn. rewrite <- (sum_const 3 (fun _ => 3)) by easy.
    rewrite (sum_le _ (fun b => sum (fun p => if (b =? blob (start p))%N then crossings X p else 0) paths)).
    - rewrite sum_swap. apply sum_le. intros p _. apply sum_once; [exact Distinct | apply crossings_nonneg].
    - intros b Hb%Torn%torn_crossings. now rewrite sum_filter in Hb.
  Qed.

  Lemma not_too_coarse b : torn b = true -> (3 <= cut_size g X)%N.
  Proof.
    induction b as [b IH] using (well_founded_ind N.lt_wf_0). intro Torn. apply N.nlt_ge. intro Few.
    destruct (virtual_edges_bound (forms_forest Cactus) X torn b) as (payers & Distinct & Later & Paid).
    - intros c e Hc He. unfold cross. destruct (xorb _ _) eqn:Crosses; [|lia].
      destruct (virtual_exist Cactus c e Hc He). pose proof (virtual_inside Cactus c e Hc He).
      replace (torn _) with true; [easy|]. symmetry. apply torn_spec. exists (fst e), (snd e). unfold has_vertex. lia.
    - intros a Less. destruct (torn a) eqn:Earlier; [|easy]. apply IH in Earlier; lia.
    - assert (Three : 3 * Z.of_nat (length (b :: payers)) <= sum (crossings X) paths).
      { unfold torn_later in Later. apply all_torn_crossings.
        - constructor; [intros ?%Later; lia | exact Distinct].
        - intros a [<-|?%Later]; lia. }
      pose proof (accounts Cactus X). pose proof (crossings_nonneg X bridges). pose proof (cut_size_crossings g X).
      cbn [length] in Three. lia.
  Qed.
End Blobs.

Lemma cactus_components {g blob bridges cycles paths} :
  is_cactus g blob bridges cycles paths -> are_components 3 g blob.
Proof.
  intros Cactus u v Hu Hv. split.
  - intros Same X Apart. apply (not_too_coarse Cactus X (blob v)), torn_spec. now exists u, v.
  - intro Same. pose proof (not_too_fine Cactus u v Same).
    enough (~ (blob v < blob u)%N) by lia. apply (not_too_fine Cactus). intros X ?. now apply Same, not_eq_sym.
Qed.

(** * From the checker's conditions to [is_cactus] *)

Lemma arc_extended l more d : has_dart (edge_array l) d = true -> arc (edge_array (l ++ more)) d = arc (edge_array l) d.
Proof.
  unfold has_dart, arc, edge_array. rewrite size_array_of, !item_array_of. intro Real. now rewrite app_nth1 by lia.
Qed.

Lemma blobs_counted labels b : In b labels -> (b < fold_left (fun n b => N.max n (b + 1)) labels 0)%N.
Proof.
  induction labels as [|a labels IH] using rev_ind; [easy|]. rewrite fold_left_app. cbn.
  intros [Earlier%IH|[->|[]]]%in_app_or; lia.
Qed.

Lemma check_components_cactus g labels bridges cycles paths (G := edge_array (edges g)) :
  Forall (ends_below (order g)) (edges g) -> check_components g labels bridges cycles paths = true ->
  exists walks, is_cactus g (item (array_of 0%N labels)) (map (arc G) bridges) (arcs G cycles) walks.
Proof.
  unfold check_components, blobs_are_built. fold G. set (blob := item _). set (virtual := gather _ _).
  replace (fold_left push virtual G) with (edge_array (edges g ++ virtual)) by apply fold_left_app.
  set (H := edge_array (_ ++ _)). rewrite !andb_true_iff, forallb_below, !forallb_forall. autorewrite with lists.
  intros Ends [[[[[[Rows%N.eqb_eq _] Real] Cycles] Forest] Once] [Inside Built]].
  exists (arcs H paths). split.
  - intro X. apply (used_once_crossings X) in Once. rewrite map_app, (map_ext_in _ (arc G) (_ ++ _)) in Once.
    + unfold H at 2 in Once. rewrite crossings_edge_array, map_app, !sum_app in Once. unfold virtual in Once.
      rewrite gather_eq, sum_flat_map in Once. now rewrite !arcs_crossings.
    + intros d Hd%Real. now apply arc_extended.
  - intros c e Hc. apply Forall_forall, virtual_edges_exist. rewrite arcs_eq in Hc.
    apply in_map_iff in Hc as (row & <- & Hrow). apply Forall_map, Forall_forall. intros d Hd.
    apply within_arc; [now apply within_edge_array|]. apply Real, in_or_app. right. apply in_concat. now exists row.
  - intros c e [_ Closed]%Cycles%andb_prop He. rewrite forallb_forall in Closed. now apply N.eqb_eq, Closed.
  - intros p e Hp%Inside He. rewrite forallb_forall in Hp. now apply N.eqb_eq, Hp.
  - exact Forest.
  - intros v Hv. rewrite <- (get_group blob), <- (get_group (fun p => blob (start p))).
    apply Built, blobs_counted. unfold blob, has_vertex in *. rewrite item_array_of. apply nth_In. lia.
Qed.

Theorem check_components_sound g labels bridges cycles paths :
  Forall (ends_below (order g)) (edges g) -> check_components g labels bridges cycles paths = true ->
  are_components 3 g (entry labels).
Proof.
  intros Ends [walks Components%cactus_components]%check_components_cactus u v Hu Hv; [|exact Ends].
  unfold entry. rewrite <- !(item_array_of 0%N). now apply Components.
Qed.
