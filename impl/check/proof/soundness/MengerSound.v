(** Three paths that share no edge cross any cut between their ends three times.
    So a cut of two edges has all reached vertices on one side. *)

From Tricert Require Import Meaning Lists Sums Table Darts Menger Crossing.
Local Open Scope Z_scope.

Lemma disjoint_paths_crossings G u v rows (X : side) : are_disjoint_paths G u v rows = true -> X u <> X v ->
  Z.of_nat (length rows) <= crossings X (contents G).
Proof.
  unfold are_disjoint_paths. rewrite !andb_true_iff, !forallb_forall, image_eq, flatten_eq.
  intros [[Exist Distinct%distinct_spec] Lead] Apart. transitivity (sum (crossings X) (arcs G rows)).
  - rewrite <- (sum_le (fun _ => 1)), (sum_const 1); [rewrite arcs_eq, map_length; lia | easy |].
    intros p Hp%Lead%(leads_crossings X). by_sides.
  - unfold contents. rewrite arcs_crossings, !sum_map, (sum_others _ _ (size G) Distinct), sum_map.
    + apply (Z.add_le_mono 0); [apply sum_nonneg; intro; apply cross_nonneg|].
      apply sum_le. intros d _. unfold arc. now rewrite cross_orient.
    + intros e (d & <- & Hd)%in_map_iff. now apply N.ltb_lt, Exist.
Qed.

Lemma reach_one_side G (X : side) home : crossings X (contents G) < 3 -> forall rows reached reached',
  reach G rows reached = Some reached' ->
  (forall v, get reached v = true -> X v = home) -> forall v, get reached' v = true -> X v = home.
Proof.
  intros Few rows. induction rows as [rows IH] using (Wf_nat.induction_ltof1 _ (@length _)).
  destruct rows as [|a [|b [|c rows]]]; cbn [reach]; try easy; intros reached reached'; [now intros [= <-]|].
  set (p := image (arc G) a). destruct andb eqn:Group; [|easy]. rewrite !andb_true_iff in Group.
  destruct Group as [[Start _] Paths]. intros Run Home.
  apply (IH rows) with (2 := Run); [unfold Wf_nat.ltof; cbn; lia|].
  intro v. rewrite get_put. destruct (N.eqb_spec v (finish p)) as [->|]; [intros _ | apply Home].
  apply Home in Start. pose proof (disjoint_paths_crossings _ _ _ _ X Paths). cbn [length] in *. lia.
Qed.

Theorem check_menger_sound g rows : check_menger g rows = true -> edge_connected 3 g.
Proof.
  unfold check_menger. set (root := start _). rewrite !andb_true_iff. intros [[Two _] All].
  split; [now apply N.leb_le|]. destruct reach as [reached|] eqn:Run; [|easy]. rewrite forallb_below in All.
  intros X (u & v & Hu%All & Hv%All & Apart). apply N.nlt_ge. intro Few.
  assert (Home : forall w, get reached w = true -> X w = X root).
  { apply reach_one_side with (2 := Run).
    - rewrite crossings_edge_array, <- cut_size_crossings. lia.
    - intro w. rewrite get_set_of, existsb_in. now intros [<-|[]]. }
  apply Home in Hu, Hv. congruence.
Qed.
