(** The marks of a Barnette-Grünbaum sequence cut its line of darts into links: paths
    from one branch vertex to another, whose inner vertices are on no other link. *)

From Tricert Require Import Meaning Lists Marks Sequence.

Section Line.
  Variables (tail head : N -> vertex) (place : vertex -> N).

  Notation marked s p := (Marks.In p (link_starts s)).
  Notation link := (link place).
  Notation link_ends := (link_ends tail head place).

  Definition continues (p : N) : Prop := head (p - 1) = tail p /\ place (tail p) = p.

  (** The darts from one place to just before another are a path. *)
  Definition stretch (from to : N) : Prop := from < to /\ forall p, from < p < to -> continues p.

  Definition old (s : progress) (v : vertex) : Prop := place v < line_end s /\ tail (place v) = v.

  Definition branch (s : progress) (v : vertex) : Prop := old s v /\ marked s (place v).

  Lemma is_new_path_spec from darts : is_new_path tail head place from darts = true -> stretch from (from + darts).
  Proof.
    unfold is_new_path. rewrite andb_true_iff, forallb_below, N.ltb_lt. intros [Nonempty All]. split; [lia|].
    intros p Range.
    specialize (All (p - from - 1)). replace (from + 1 + (p - from - 1)) with p in All by lia.
    unfold goes_on in All. rewrite andb_true_iff, !N.eqb_eq in All. apply All. clear All. lia.
  Qed.

  Lemma is_old_spec s v : is_old tail place s v = true <-> old s v.
  Proof. unfold is_old. now rewrite andb_true_iff, N.ltb_lt, N.eqb_eq. Qed.

  Lemma is_branch_vertex_spec s v : reflect (branch s v) (is_branch_vertex tail place s v).
  Proof. apply iff_reflect. unfold is_branch_vertex. now rewrite andb_true_iff, is_old_spec, Marks.mem_spec. Qed.

  Record laid_out (s : progress) : Prop := {
    start_marked : marked s 0;
    end_marked : marked s (line_end s);
    marks_in_line : forall p, marked s p -> p <= line_end s;
    links_start : forall p, marked s p -> p < line_end s -> branch s (tail p);
    links_end : forall p, marked s p -> 0 < p -> branch s (head (p - 1));
    links_continue : forall p, p < line_end s -> marked s p \/ continues p
  }.

  Lemma first_cycle_spec darts s : first_cycle tail head place darts = Some s ->
    laid_out s /\ forall v, branch s v <-> v = tail 0.
  Proof.
    unfold first_cycle. destruct andb eqn:Cycle; [|easy]. rewrite !andb_true_iff, !N.eqb_eq in Cycle.
    destruct Cycle as [[[Nonempty Path]%is_new_path_spec Closed] Root]. rewrite N.add_0_l in *. intros [= Is].
    assert (End : line_end s = darts) by now subst s.
    assert (Marked : forall p, marked s p <-> p = darts \/ p = 0).
    { intro p. subst s. cbn [link_starts]. now rewrite Marks.add_spec, Marks.singleton_spec. }
    clear Is. assert (Branch : forall v, branch s v <-> v = tail 0).
    { intro v. unfold branch, old. rewrite Marked, End. split.
      - intros [[Before Tail] [After|First]]; [lia | congruence].
      - intros ->. rewrite Root. auto. }
    split; [|exact Branch]. split; intros *; rewrite ?Branch, ?Marked, ?End; auto.
    - lia.
    - intros [->| ->]; [lia | easy].
    - now intros [->| ->].
    - intro Before. destruct (N.eq_dec p 0); [auto | right; apply Path; lia].
  Qed.

  (** A path from x to y leads from s to s'. *)
  Record ear (s : progress) (x y : vertex) (s' : progress) : Prop := {
    ear_path : stretch (line_end s) (line_end s');
    ear_ends : (x, y) = (tail (line_end s), head (line_end s' - 1)) \/
               (y, x) = (tail (line_end s), head (line_end s' - 1));
    ear_old : old s x /\ old s y;
    ear_branches : forall v, branch s' v -> branch s v \/ v = x \/ v = y
  }.

  Lemma ear_sym s x y s' : ear s x y s' -> ear s y x s'.
  Proof. intros [? ? ? Branches]. split; try tauto. intros v ?%Branches. tauto. Qed.

  Lemma add_ear_spec allowed s darts s' : add_ear tail head place allowed s darts = Some s' -> laid_out s ->
    laid_out s' /\ exists x y, ear s x y s' /\ allowed s x y = true /\ allowed s y x = true.
  Proof.
    unfold add_ear. set (x := tail _). set (y := head _). destruct andb eqn:Ear; [|easy].
    rewrite !andb_true_iff, !is_old_spec in Ear. destruct Ear as [[[[[Path%is_new_path_spec OldX] OldY] _] Forth] Back].
    intros [= Is] [Start End InLine Starts Ends Continue].
    assert (Marked : forall p, marked s' p <-> p = place x \/ p = place y \/ p = line_end s' \/ marked s p).
    { intro p. subst s'. cbn [link_starts line_end]. now rewrite !Marks.add_spec. }
    assert (Last : y = head (line_end s' - 1)) by now subst s'.
    replace (line_end s + darts) with (line_end s') in Path by now subst s'.
    clear Is. clearbody y. pose proof (proj1 Path) as Longer.
    assert (Grown : forall v, branch s v \/ v = x \/ v = y -> branch s' v).
    { assert (Older : forall v, old s v -> old s' v) by (intros v []; split; eauto using N.lt_trans).
      intros v [[]|[->| ->]]; split; rewrite ?Marked; auto. }
    assert (New : forall v, old s v -> branch s' v -> 0 < place v -> branch s' (head (place v - 1))).
    { intros v [Before Tail] Branch Later. destruct (Continue _ Before) as [|[-> _]]; [auto | now rewrite Tail]. }
    split; [split | exists x, y; split; [split|]]; auto; try (rewrite Marked; auto).
    - intro p. rewrite Marked. clear - OldX OldY Longer InLine. unfold old in *. intros [|[|[|?%InLine]]]; lia.
    - intro p. rewrite Marked. intros [->|[->|[->|Old]]] Before; apply Grown.
      + right. left. apply OldX.
      + right. right. apply OldY.
      + now apply N.lt_irrefl in Before.
      + destruct (proj1 (N.le_lteq _ _) (InLine p Old)) as [| ->]; auto.
    - intro p. rewrite Marked. intros [->|[->|[->|Old]]]; auto.
    - intros p Before. rewrite Marked. destruct (N.lt_trichotomy p (line_end s)) as [[|]%Continue|[->|]]; auto 6.
      right. now apply Path.
    - left. now rewrite <- Last.
    - intros v [[Before Tail] [Is|[Is|[Is|Old]]]%Marked].
      + right. left. rewrite <- Tail, Is. apply OldX.
      + right. right. rewrite <- Tail, Is. apply OldY.
      + rewrite Is in Before. now apply N.lt_irrefl in Before.
      + destruct (proj1 (N.le_lteq _ _) (InLine _ Old)) as [|Is]; [now left|]. right. left. now rewrite <- Tail, Is.
  Qed.

  (** v is an inner vertex of the link through x. *)
  Definition shares_link (s : progress) (x v : vertex) : Prop := old s v /\ ~ branch s v /\ link s v = link s x.

  Lemma link_spec s x low high : laid_out s -> old s x -> ~ branch s x -> link s x = (low, high) ->
    low < place x < high /\ stretch low high /\ branch s (tail low) /\ branch s (head (high - 1)) /\
    forall p, low < p < high -> shares_link s x (tail p).
  Proof.
    intros [Start End InLine Starts Ends Continue] Old Inner Link.
    assert (Around : forall p low high, p < line_end s -> marks_around (link_starts s) p = (low, high) ->
              marked s low /\ marked s high /\ low <= p < high /\ forall q, marked s q -> ~ low < q < high).
    { intros p l h Before Marks. exact (marks_around_spec _ _ _ _ _ _ Marks Start End (conj (N.le_0_l _) Before)). }
    destruct (Around _ _ _ (proj1 Old) Link) as (Low & High & Range & Unmarked). pose proof (InLine _ High) as Within.
    assert (Path : forall p, low < p < high -> continues p).
    { intros p Inside. destruct (Continue p) as [[]%Unmarked|]; [lia | easy..]. }
    split; [assert (low <> place x) by (intros ->; now apply Inner); lia|].
    split; [split; [lia | exact Path]|]. split; [apply Starts; [easy | lia]|]. split; [apply Ends; [easy | lia]|].
    intros p Inside. destruct (Path p Inside) as [_ Place]. unfold shares_link, branch, old. rewrite Link.
    unfold Sequence.link. rewrite Place. split; [split; [lia | easy]|]. split; [now intros [_ ?%Unmarked]|].
    destruct (marks_around _ p) as [low' high'] eqn:Other.
    apply Around in Other as (Low'%Unmarked & High'%Unmarked & Range' & Unmarked'); [|lia].
    apply Unmarked' in Low, High. clear - Low High Low' High' Inside Range'. f_equal; lia.
  Qed.
End Line.
