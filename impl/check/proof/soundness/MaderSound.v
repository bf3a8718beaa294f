(** No cut of two edges separates the vertices that a Mader sequence builds.

    Take a side that the paths cross at most twice in all, and that does not have
    the root. Call its vertices far. No branch vertex is ever far: as long as
    none is, each path starts and ends near, so the far vertices lie on one
    stretch of one path, without a branch vertex, and both crossings are spent on
    it. A path with a far end cannot cross again, so its other end is on that
    stretch too, and the link condition refuses it. *)

From Tricert Require Import Meaning Lists Sums Table Marks Darts Mader Crossing.

Section FarSide.
  Variable X : side.

  (** The far vertices are those with places from [low] to just before [high].
      After no crossing that stretch has not begun, and after one it has not
      ended. *)
  Record stretch (b : built) (crossed : Z) (low high : N) : Prop := {
    bounds : low <= high <= next_place b;
    not_begun : (crossed <= 0)%Z -> low = next_place b;
    not_ended : (crossed <= 1)%Z -> high = next_place b;
    far_roles : forall v,
      match get (roles b) v with
      | Absent => True
      | Inner p => p < next_place b /\ (X v = true <-> low <= p < high)
      | Branch => X v = false
      end;
    unmarked : forall p, Marks.In p (marks b) -> p < next_place b /\ ~ low <= p < high
  }.

  (** The paths so far have crossed [crossed] times, and have got to a vertex
      that is [far] or not. *)
  Definition on_course (b : built) (crossed : Z) (far : bool) : Prop :=
    (if far then crossed = 1 else crossed = 0 \/ crossed = 2)%Z /\ exists low high, stretch b crossed low high.

  Lemma only_root_on_course root : X root = false -> on_course (only_root root) 0 false.
  Proof.
    intro Near. split; [now left|]. exists 0, 0. split; cbn; try easy.
    intro v. rewrite get_put, get_constant. now destruct (N.eqb_spec v root) as [->|].
  Qed.

  Lemma cross_on_course b crossed u v : on_course b crossed (X u) -> (crossed + cross X (u, v) <= 2)%Z ->
    on_course b (crossed + cross X (u, v)) (X v).
  Proof.
    intros [Parity (low & high & [])] Few. pose proof (cross_nonneg X (u, v)). split.
    - unfold cross in *. cbn [fst snd] in *. destruct (X u), (X v); lia.
    - exists low, high. split; auto; lia.
  Qed.

  Lemma make_branch_on_course b crossed v :
    on_course b crossed false -> X v = false -> on_course (make_branch v b) crossed false.
  Proof.
    intros [Parity (low & high & S)] Near. split; [exact Parity|]. exists low, high.
    unfold make_branch. pose proof (far_roles _ _ _ _ S v) as Role.
    destruct (get (roles b) v) as [|p|]; [exact S| |exact S].
    destruct S as [? ? ? Roles Unmarked]. split; cbn; auto.
    - intro w. rewrite get_put. destruct (N.eqb_spec w v) as [->|]; [exact Near | apply Roles].
    - intros q [->|Old]%Marks.add_spec; [lia | auto].
  Qed.

  (** Giving out a place moves on the bounds that are not settled yet. *)
  Let moved (b : built) (unsettled : bool) (bound : N) := if unsettled then N.succ (next_place b) else bound.

  Lemma add_inner_on_course b crossed a b' :
    add_inner b a = Some b' -> on_course b crossed (X (fst a)) -> on_course b' crossed (X (fst a)).
  Proof.
    unfold add_inner. destruct (get (roles b) (fst a)); intros [= <-].
    intros [Parity (low & high & [? ? ? Roles Unmarked])]. split; [exact Parity|].
    exists (moved b (crossed <=? 0)%Z low), (moved b (crossed <=? 1)%Z high). unfold moved.
    destruct (Z.leb_spec crossed 0), (Z.leb_spec crossed 1); split; cbn; try lia.
    all: try (intros p Old%Unmarked; lia).
    all: intro v; specialize (Roles v); rewrite get_put.
    all: destruct (N.eqb_spec v (fst a)) as [->|]; [destruct (X (fst a)) | destruct (get (roles b) v)]; lia.
  Qed.

  Lemma add_gap_on_course b crossed : on_course b crossed false -> on_course (add_gap b) crossed false.
  Proof.
    intros [Parity (low & high & [? ? ? Roles Unmarked])]. split; [exact Parity|].
    exists (moved b (crossed <=? 0)%Z low), (moved b (crossed <=? 0)%Z high). unfold moved.
    destruct (Z.leb_spec crossed 0); split; cbn; try lia.
    all: try (intros p [->|Old%Unmarked]%Marks.add_spec; lia).
    all: intro v; specialize (Roles v); destruct (get (roles b) v); lia.
  Qed.

  Lemma inner_vertices_on_course p : forall b crossed u v b',
    fold_option add_inner p b = Some b' -> leads u p v = true -> (crossed + crossings X p <= 2)%Z ->
    on_course b crossed (X u) -> on_course b' (crossed + crossings X p) (X v).
  Proof.
    induction p as [|[tail head] p IH]; cbn [fold_option leads sum]; intros b crossed u v b'.
    - intros [= <-] ->%N.eqb_eq. now rewrite Z.add_0_r.
    - destruct (add_inner b (tail, head)) as [b1|] eqn:Added; [|easy]. rewrite Z.add_assoc.
      intros Run [<-%N.eqb_eq Leads]%andb_prop Few Course. apply (IH _ _ _ _ _ Run Leads Few).
      pose proof (crossings_nonneg X p).
      apply cross_on_course; [exact (add_inner_on_course _ _ _ _ Added Course) | lia].
  Qed.

  (** This is where the link condition is needed. *)
  Lemma joined_ends_near b crossed u v :
    may_join b u v = true -> on_course b crossed false -> (crossed + cross X (u, v) <= 2)%Z ->
    X u = false /\ X v = false.
  Proof.
    unfold may_join. intros Join [Parity (low & high & [? ? ? Roles Unmarked])] Few.
    pose proof (Roles u) as Ru. pose proof (Roles v) as Rv. clear moved Roles.
    destruct (get (roles b) u) as [|p|], (get (roles b) v) as [|q|]; try discriminate; try by_sides.
    apply marked_between_spec in Join as (mark & Outside%Unmarked & Between). by_sides.
  Qed.

  Lemma add_path_on_course b crossed p b' :
    add_path b p = Some b' -> (crossed + crossings X p <= 2)%Z ->
    on_course b crossed false -> on_course b' (crossed + crossings X p) false.
  Proof.
    unfold add_path. destruct (is_path p) eqn:Path, may_join eqn:Join; try discriminate.
    intros Run Few Course. pose proof (is_path_leads _ Path) as Leads.
    destruct (joined_ends_near _ _ _ _ Join Course) as [Start Finish].
    { pose proof (leads_crossings X _ _ _ Leads). lia. }
    apply (make_branch_on_course _ _ (finish p)), (make_branch_on_course _ _ (start p)) in Course; try assumption.
    cbn [andb] in Run. set (b1 := make_branch _ _) in *. clearbody b1. set (v := finish p) in *. clearbody v.
    destruct p as [|[u head] later]; [discriminate|]. apply andb_prop in Leads as [_ Leads].
    cbn [start hd fst tl sum] in *. rewrite Z.add_assoc in *.
    rewrite <- Start in Course. apply cross_on_course with (v := head) in Course;
      [|pose proof (crossings_nonneg X later); lia].
    assert (Inner : forall b2, fold_option add_inner later b1 = Some b2 ->
                      on_course b2 (crossed + cross X (u, head) + crossings X later) false).
    { intros b2 Added. rewrite <- Finish. eapply inner_vertices_on_course; eassumption. }
    destruct later; [now apply Inner|].
    destruct (fold_option add_inner) as [b2|]; [|discriminate]. injection Run as <-.
    now apply add_gap_on_course, Inner.
  Qed.

  Lemma branches_near paths : forall b crossed b' v,
    fold_option add_path paths b = Some b' -> (crossed + sum (crossings X) paths <= 2)%Z ->
    on_course b crossed false -> is_branch b' v = true -> X v = false.
  Proof.
    induction paths as [|p paths IH]; cbn [fold_option sum]; intros b crossed b' v.
    - intros [= <-] _ [_ (low & high & S)]. unfold is_branch.
      pose proof (far_roles _ _ _ _ S v). now destruct (get (roles b) v).
    - destruct (add_path b p) as [b1|] eqn:Added; [|easy]. rewrite Z.add_assoc. intros Run Few Course.
      apply (IH _ _ _ _ Run Few), (add_path_on_course _ _ _ _ Added); [|exact Course].
      pose proof (sum_nonneg _ paths (crossings_nonneg X)). lia.
  Qed.
End FarSide.

Theorem builds_sound vertices paths (X : side) u v :
  builds vertices paths = true -> In u vertices -> In v vertices -> X u <> X v ->
  (3 <= sum (crossings X) paths)%Z.
Proof.
  intros Builds Hu Hv Apart. apply Z.nlt_ge. intro Few.
  destruct paths as [|first [|second rest]]; try discriminate. apply andb_prop in Builds as [_ Builds].
  set (root := start first) in *. destruct fold_option as [b|] eqn:Run; [|discriminate].
  rewrite forallb_forall in Builds.
  assert (Near : forall w, In w vertices -> xorb (X w) (X root) = false).
  { intros w Hw%Builds. apply (branches_near (fun w => xorb (X w) (X root)) _ _ 0%Z _ _ Run); [| |exact Hw].
    - rewrite (sum_ext _ (crossings X)); [lia|]. intros p _. apply crossings_relative.
    - apply only_root_on_course, xorb_nilpotent. }
  apply Near in Hu, Hv. lia.
Qed.

Theorem check_mader_sound g paths : check_mader g paths = true -> edge_connected 3 g.
Proof.
  unfold check_mader. rewrite !andb_true_iff, flatten_eq. intros [[[Two _] Once] Builds].
  split; [now apply N.leb_le|]. intros X (u & v & Hu%in_below & Hv%in_below & Apart).
  pose proof (builds_sound _ _ X u v Builds Hu Hv Apart) as Three.
  rewrite arcs_crossings, (used_once_crossings _ _ _ Once), crossings_edge_array, <- cut_size_crossings in Three.
  lia.
Qed.
