(** A listed separator separates. And routes that share no inner vertex need a
    removed vertex each, since a route that keeps all its vertices stays on one side. *)

From Tricert Require Import Meaning Lists Table Darts Terminals Separator Crossing CutSound Walks.

Lemma check_separator_sound g removed vertices :
  check_separator g removed vertices = true -> lists_separator g removed vertices.
Proof.
  unfold check_separator. rewrite !andb_true_iff, forallb_forall, count_eq, append_eq.
  intros [[[Listed%check_vertices_sound NotNone] NotAll%N.ltb_lt] Edges]. split; [exact Listed|]. split.
  - intros u v Adjacent Hu%existsb_not_in Hv%existsb_not_in. unfold side_of.
    destruct Adjacent as [Edge%Edges|Edge%Edges]; unfold crosses in Edge; cbn [fst snd] in Edge.
    all: rewrite !get_set_of, Hu, Hv in Edge; clear - Edge; lia.
  - destruct (unlisted_vertex _ _ NotAll) as (v & Hv & Unlisted). rewrite in_app_iff in Unlisted.
    assert (exists u, In u vertices) as [u Hu] by (destruct vertices; [easy | eauto with datatypes]).
    destruct Listed as [(_ & _ & Apart)%NoDup_app_inv Exist]. rewrite Forall_forall in Exist.
    exists u, v. repeat split; [auto with datatypes | exact Hv | now intros ?%Apart | tauto |].
    unfold side_of. rewrite (proj2 (existsb_in _ _) Hu), (proj2 (existsb_not_in _ _)); [easy | tauto].
Qed.

Lemma separator_bounds g k removed vertices :
  lists_separator g removed vertices -> N.of_nat (length removed) < k -> ~ vertex_connected k g.
Proof. intros [_ Separates] Few [_ Connected]. apply Connected in Separates. lia. Qed.

Theorem check_k_separator_sound g k removed vertices : check_k_separator g k removed vertices = true ->
  ~ vertex_connected k g /\ N.of_nat (length removed) < k /\
  match vertices with [] => removed = [] /\ order g <= k | _ => lists_separator g removed vertices end.
Proof.
  unfold check_k_separator. rewrite count_eq. intros [Few%N.ltb_lt Rest]%andb_prop.
  destruct vertices; cbn [is_empty] in Rest.
  - apply andb_prop in Rest as [Nothing%is_empty_spec Small%N.leb_le]. split; [intros [Large _]; lia | easy].
  - apply check_separator_sound in Rest. eauto using separator_bounds.
Qed.

(** * Routes *)

Lemma inner_of_eq g row : inner_of (array_for g) row = inner_vertices g row.
Proof. unfold inner_of. rewrite image_eq. apply map_ext. intro d. now rewrite arc_ends. Qed.

(** Fewer vertices than there are disjoint lists miss one of the lists. *)
Lemma one_is_missed {A} (vertices_of : A -> list vertex) lists : forall removed,
  NoDup (flat_map vertices_of lists) -> (length removed < length lists)%nat ->
  exists x, In x lists /\ forall v, In v (vertices_of x) -> ~ In v removed.
Proof.
  induction lists as [|x lists IH]; cbn [flat_map length]; intros removed; [lia|].
  intros (_ & Distinct & Apart)%NoDup_app_inv Few. destruct (find (side_of removed) (vertices_of x)) as [v|] eqn:Hit.
  - apply find_some in Hit as [Hv Removed%existsb_in].
    destruct (IH (remove N.eq_dec v removed) Distinct) as (y & Hy & Missed).
    { pose proof (remove_length_lt N.eq_dec _ _ Removed). lia. }
    exists y. split; [now right|]. intros u Hu Gone. apply (Missed u Hu), in_in_remove; [|exact Gone].
    intros ->. apply (Apart v Hv), in_flat_map. eauto.
  - exists x. split; [now left|]. now intros v Hv%(find_none _ _ Hit)%existsb_not_in.
Qed.

Lemma walk_keeps_side g removed X : cuts_off g removed X -> forall row u v, is_walk g u row v ->
  ~ In u removed -> ~ In v removed -> (forall w, In w (inner_vertices g row) -> ~ In w removed) -> X u = X v.
Proof.
  intros Cut row. induction row as [|d row IH]; cbn [is_walk]; intros u v; [now intros ->|].
  intros (Adjacent%dart_adjacent & <- & Walk) Hu Hv Inner.
  assert (Head : ~ In (head_of g d) removed).
  { destruct row as [|next row]; [now rewrite Walk|]. apply Inner. left. apply Walk. }
  rewrite (Cut _ _ Adjacent Hu Head). apply IH; try assumption.
  intros w Hw. apply Inner. destruct row; [easy | now right].
Qed.

Lemma route_is_hit g sources sinks removed X row :
  separates_terminals g sources sinks removed X -> is_route g sources sinks row ->
  ~ forall w, In w (inner_vertices g row) -> ~ In w removed.
Proof.
  intros (Cut & [Sources Sinks] & Kept) (s & t & Source & Sink & Walk) Inner.
  assert (Same : X s = X t) by (apply (walk_keeps_side _ _ _ Cut _ _ _ Walk); auto with datatypes).
  now rewrite Sources, Sinks in Same.
Qed.

Theorem check_terminal_separator_sound g sources sinks removed vertices routes :
  check_terminal_separator g sources sinks removed vertices routes = true ->
  are_terminals g sources sinks /\ Forall (is_route g sources sinks) routes /\
  NoDup ((sources ++ sinks) ++ flat_map (inner_vertices g) routes) /\
  match vertices with
  | [] => removed = [] /\ (exists d, routes = [[d]]) /\
          forall others Y, ~ separates_terminals g sources sinks others Y
  | _ => lists_separator g removed vertices /\ separates_terminals g sources sinks removed (side_of vertices) /\
         length routes = length removed /\
         forall others Y, separates_terminals g sources sinks others Y -> (length removed <= length others)%nat
  end.
Proof.
  unfold check_terminal_separator. rewrite !andb_true_iff, !append_eq, gather_eq, (flat_map_ext _ _ (inner_of_eq g)).
  intros [[[Terminals%check_terminals_sound Routes%check_routes_sound] Distinct%distinct_spec] Rest].
  do 3 (split; [assumption|]). rewrite Forall_forall in Routes. destruct vertices; cbn [is_empty] in Rest.
  - apply andb_prop in Rest as [Nothing%is_empty_spec One]. destruct routes as [|[|d [|]] [|]]; try discriminate.
    split; [exact Nothing|]. split; [now exists d|]. intros others Y Separates.
    apply (route_is_hit _ _ _ _ _ [d] Separates); [apply Routes; now left | easy].
  - rewrite !andb_true_iff, forallb_forall, !count_eq in Rest.
    destruct Rest as [[[Separator%check_separator_sound Between%check_between_sound] Kept] Count%N.eqb_eq%Nat2N.inj].
    split; [exact Separator|]. split; [|split; [exact Count|]].
    + split; [apply Separator|]. split; [exact Between|].
      intros v Hv%Kept%negb_true_iff. now rewrite get_set_of, existsb_not_in in Hv.
    + intros others Y Separates. rewrite <- Count. apply Nat.nlt_ge. intro Few.
      apply NoDup_app_inv in Distinct as (_ & Distinct & _).
      destruct (one_is_missed _ _ _ Distinct Few) as (row & Row%Routes & Missed).
      exact (route_is_hit _ _ _ _ _ _ Separates Row Missed).
Qed.
