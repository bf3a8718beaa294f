(** Two removed vertices do not part the branch vertices of a Barnette-Grünbaum sequence.

    Call one side home, and a vertex far if it is neither removed nor at home. Suppose
    that no branch vertex is far, and that a new path has a far end x. The link through
    x is then blocked in both directions, so both removed vertices are on it. The new
    path has neither inside, so its other end is removed or far as well. That puts it on
    the same link, or on one that is blocked by the same two vertices and so is parallel.
    The conditions allow neither, but for the path that makes a K4. Choosing which side
    is home takes care of that one. *)

From Tricert Require Import Meaning Lists Table Marks Darts Sequence Walks Links.

Section Removed.
  Variables (tail head : N -> vertex) (place : vertex -> N) (removed : list vertex) (X : side).

  Notation gone v := (In v removed).
  Notation stretch := (stretch tail head place).
  Notation old := (old tail place).
  Notation branch := (branch tail place).
  Notation laid_out := (laid_out tail head place).
  Notation ear := (ear tail head place).
  Notation link := (link place).
  Notation link_ends := (link_ends tail head place).
  Notation shares_link := (shares_link tail place).

  Definition joined (u v : vertex) : Prop := gone u \/ gone v \/ X u = X v.

  Hypothesis Few : (length removed < 3)%nat.
  Hypothesis Darts : forall p, joined (tail p) (head p).

  Lemma only_two u w v : gone u -> gone w -> u <> w -> gone v -> v = u \/ v = w.
  Proof. clear Darts. destruct removed as [|a [|b [|c rest]]]; cbn [In length] in *; lia. Qed.

  Lemma stretch_joined from to : stretch from to ->
    joined (tail from) (head (to - 1)) \/ exists p, from < p < to /\ gone (tail p).
  Proof.
    clear Few. induction to as [|to IH] using N.peano_ind; intros [Longer Path]; [lia|].
    replace (N.succ to - 1) with to by lia. destruct (N.eq_dec from to) as [->|]; [auto|].
    assert (Inside : from < to < N.succ to) by lia. destruct (Path to Inside) as [Meet _].
    destruct (in_dec N.eq_dec (tail to) removed); [eauto|]. destruct IH as [Before|(p & Range & Gone)].
    - split; [easy|]. intros p Range. apply Path. lia.
    - left. rewrite Meet in Before. destruct Before as [|[|Same]], (Darts to) as [|[|]]; unfold joined; try tauto.
      rewrite Same. auto.
    - right. exists p. split; [lia | exact Gone].
  Qed.

  Lemma ear_joined s x y s' : ear s x y s' -> (forall v, gone v -> old s v) -> joined x y.
  Proof.
    intros [Path Ends _ _] Old. destruct (stretch_joined _ _ Path) as [Joined|(p & Range & [Before _]%Old)].
    - destruct Ends as [[= -> ->]|[= -> ->]]; [exact Joined|]. unfold joined in *. intuition.
    - destruct (proj2 Path p Range) as [_ Place]. clear - Before Place Range. lia.
  Qed.

  Section Home.
    Variable home : bool.

    Definition far (v : vertex) : Prop := ~ gone v /\ X v <> home.

    Definition united (s : progress) : Prop := forall v, branch s v -> ~ far v.

    Lemma joined_far u v : joined u v -> (far u -> gone v \/ far v) /\ (far v -> gone u \/ far u).
    Proof.
      unfold joined, far. destruct (in_dec N.eq_dec u removed), (in_dec N.eq_dec v removed); intuition congruence.
    Qed.

    (** One removed vertex cannot block the link through x in both directions. *)
    Definition two_ways (s : progress) (x : vertex) : Prop :=
      fst (link_ends s x) <> snd (link_ends s x) \/ ~ gone (fst (link_ends s x)).

    Lemma far_is_blocked s x a b : laid_out s -> united s -> old s x -> far x -> two_ways s x ->
      link_ends s x = (a, b) -> branch s a /\ branch s b /\
      exists u w, gone u /\ gone w /\ u <> w /\ (u = a \/ shares_link s x u) /\ (w = b \/ shares_link s x w).
    Proof.
      clear Few. intros Laid United Old Far. unfold two_ways, Sequence.link_ends.
      destruct (link s x) as [low high] eqn:Link. cbn [fst snd]. intros TwoWays [= <- <-].
      destruct (link_spec _ _ _ _ _ _ _ Laid Old (fun B => United x B Far) Link) as (Range & [_ Path] & A & B & Inner).
      do 2 (split; [assumption|]). destruct (Path _ Range) as [Meet _]. rewrite (proj2 Old) in Meet.
      assert (Left : gone (tail low) \/ exists p, low < p < place x /\ gone (tail p)).
      { destruct (stretch_joined low (place x)) as [Joined|]; [split; [easy | intros; apply Path; lia] | | auto].
        rewrite Meet in Joined. destruct (proj2 (joined_far _ _ Joined) Far) as [|[]%(United _ A)]. auto. }
      assert (Right : gone (head (high - 1)) \/ exists q, place x < q < high /\ gone (tail q)).
      { destruct (stretch_joined (place x) high) as [Joined|]; [split; [easy | intros; apply Path; lia] | | auto].
        rewrite (proj2 Old) in Joined. destruct (proj1 (joined_far _ _ Joined) Far) as [|[]%(United _ B)]. auto. }
      destruct Left as [U|(p & Before & U)], Right as [W|(q & After & W)]; eexists _, _.
      all: split; [exact U|]; split; [exact W|].
      all: try (assert (P : low < p < high) by (clear - Before Range; lia); pose proof (Inner p P) as InnerP).
      all: try (assert (Q : low < q < high) by (clear - After Range; lia); pose proof (Inner q Q) as InnerQ).
      all: split; [intro Same | auto].
      - now destruct TwoWays.
      - apply InnerQ. now rewrite <- Same.
      - apply InnerP. now rewrite Same.
      - destruct (Path p P) as [_ PlaceP], (Path q Q) as [_ PlaceQ]. rewrite Same in PlaceP.
        clear - PlaceP PlaceQ Before After. lia.
    Qed.

    (** Where the other end of a path with a far end must be. *)
    Lemma other_end s x y s' a b : laid_out s -> united s -> ear s x y s' -> far x ->
      two_ways s x -> (far y -> two_ways s y) -> link_ends s x = (a, b) ->
      gone y /\ (y = a \/ y = b) \/
      ~ branch s y /\ link s y = link s x \/
      far y /\ gone a /\ gone b /\ (link_ends s y = (a, b) \/ link_ends s y = (b, a)).
    Proof.
      intros Laid United Ear Far WaysX WaysY Ends. destruct (ear_old _ _ _ _ _ _ _ Ear) as [OldX OldY].
      destruct (far_is_blocked _ _ _ _ Laid United OldX Far WaysX Ends)
        as (A & B & u & w & U & W & Different & AtU & AtW).
      assert (OnLink : forall v, gone v -> (v = a \/ v = b) /\ branch s v \/ shares_link s x v).
      { intros v [->| ->]%(only_two u w _ U W Different); [destruct AtU as [->|] | destruct AtW as [->|]]; auto. }
      assert (Joined : joined x y) by (apply (ear_joined _ _ _ _ Ear); now intros v [[_ []]|[]]%OnLink).
      destruct (proj1 (joined_far _ _ Joined) Far) as [Gone|FarY].
      { destruct (OnLink y Gone) as [[]|[_ ?]]; auto. }
      right. assert (link s y = link s x \/ link s y <> link s x) as [Same|Other].
      { destruct (link s y) as [l h], (link s x) as [l' h']. rewrite pair_equal_spec. clear. lia. }
      { left. split; [|exact Same]. intro Branch. exact (United y Branch FarY). }
      right. destruct (link_ends s y) as [a' b'] eqn:EndsY.
      destruct (far_is_blocked _ _ _ _ Laid United OldY FarY (WaysY FarY) EndsY)
        as (A' & B' & u' & w' & U' & W' & Different' & AtU' & AtW').
      (* An inner vertex of one link is on no other. *)
      assert (Apart : forall v, gone v -> ~ shares_link s y v).
      { intros v [[_ Branch]|(_ & _ & Link)]%OnLink (_ & Inner & Link'); [easy | congruence]. }
      destruct AtU' as [->|[]%(Apart _ U')], AtW' as [->|[]%(Apart _ W')].
      destruct (OnLink _ U') as [[AtA _]|(_ & [] & _)], (OnLink _ W') as [[AtB _]|(_ & [] & _)]; try assumption.
      destruct AtA, AtB; subst a' b'; try easy; auto 6.
    Qed.

    Lemma ear_united s x y s' : ear s x y s' -> united s -> ~ far x -> ~ far y -> united s'.
    Proof. intros [_ _ _ Branches] United NearX NearY v [|[->| ->]]%Branches; auto. Qed.

    Lemma avoids_ends_spec s x y a b : avoids_ends tail head place s x y = true -> link_ends s x = (a, b) ->
      two_ways s x /\ a <> b /\ y <> a /\ y <> b.
    Proof.
      unfold avoids_ends, two_ways. intros Avoids Ends. rewrite Ends in *. cbn [fst snd].
      rewrite !andb_true_iff, !negb_true_iff, !N.eqb_neq in Avoids. tauto.
    Qed.

    Lemma later_end_not_far s x y s' : laid_out s -> united s -> ear s x y s' ->
      keeps_connected tail head place s x y = true -> keeps_connected tail head place s y x = true -> ~ far x.
    Proof.
      unfold keeps_connected. intros Laid United Ear Forth Back Far.
      destruct (is_branch_vertex_spec tail place s x) as [Branch|_]; [exact (United x Branch Far)|].
      apply andb_prop in Forth as [Avoids Parallel]. destruct (link_ends s x) as [a b] eqn:Ends.
      destruct (avoids_ends_spec _ _ _ _ _ Avoids Ends) as (WaysX & _ & NotA & NotB).
      assert (Inner : ~ branch s y -> two_ways s y /\ link_ends s y <> (a, b) /\ link_ends s y <> (b, a)).
      { destruct (is_branch_vertex_spec tail place s y); [easy|]. intros _. apply andb_prop in Back as [Back _].
        split; [apply (avoids_ends_spec _ _ _ _ _ Back (surjective_pairing _))|].
        clear - Parallel. unfold same_ends in Parallel.
        split; intro Same; rewrite Same in Parallel; cbn in Parallel; lia. }
      assert (FarInner : far y -> ~ branch s y) by (intros FarY Branch; exact (United y Branch FarY)).
      destruct (other_end _ _ _ _ _ _ Laid United Ear Far WaysX (fun F => proj1 (Inner (FarInner F))) Ends)
        as [[_ [|]]|[[(_ & Other & _)%Inner Same]|((_ & ? & ?)%FarInner%Inner & _ & _ & [|])]]; try contradiction.
      apply Other. rewrite <- Ends. unfold Sequence.link_ends. now rewrite Same.
    Qed.

    (** Before the K4 there are two branch vertices. If both are removed, an end of the
        path must be at home. *)
    Lemma k4_end_not_far s x y s' r t : laid_out s -> united s -> ear s x y s' ->
      makes_k4 tail head place s x y = true -> makes_k4 tail head place s y x = true ->
      (forall v, branch s v -> v = r \/ v = t) -> (gone r -> gone t -> X x = home \/ X y = home) -> ~ far x.
    Proof.
      unfold makes_k4. rewrite !andb_true_iff, !negb_true_iff, N.eqb_neq.
      intros Laid United Ear [[_ Forth] Other] [[_ Back] _] Branches Chosen Far.
      destruct (link_ends s x) as [a b] eqn:Ends.
      destruct (avoids_ends_spec _ _ _ _ _ Forth Ends) as (WaysX & Different & NotA & NotB).
      destruct (avoids_ends_spec _ _ _ _ _ Back (surjective_pairing _)) as [WaysY _].
      destruct (other_end _ _ _ _ _ _ Laid United Ear Far WaysX (fun _ => WaysY) Ends)
        as [[_ [|]]|[[_ Same]|(FarY & GoneA & GoneB & _)]]; try congruence.
      destruct (far_is_blocked _ _ _ _ Laid United (proj1 (ear_old _ _ _ _ _ _ _ Ear)) Far WaysX Ends)
        as ([->| ->]%Branches & [->| ->]%Branches & _); try easy.
      all: destruct Far, FarY, Chosen; auto.
    Qed.

    (** The second path starts at the only branch vertex r. If that is removed, its
        other end must not be far. *)
    Lemma second_end_not_far s x r s' : laid_out s -> united s -> ear s x r s' ->
      (forall v, branch s v <-> v = r) -> (gone r -> ~ far x) -> ~ far x.
    Proof.
      intros Laid United Ear Branches Chosen Far. assert (Kept : ~ gone r) by tauto.
      assert (Root : branch s r) by now apply Branches. pose proof (United r Root) as Near.
      assert (Ways : two_ways s x).
      { right. unfold Sequence.link_ends. destruct (link s x) as [low high] eqn:Link.
        apply (link_spec tail head) in Link as (_ & _ & Start%Branches & _);
          [cbn [fst]; now rewrite Start | easy | apply Ear |].
        intro Branch. exact (United x Branch Far). }
      destruct (other_end _ _ _ _ _ _ Laid United Ear Far Ways ltac:(easy) (surjective_pairing _))
        as [[]|[[]|[]]]; auto.
    Qed.
  End Home.

  Lemma choose_home r t x : exists home,
    ~ far home r /\ (gone r -> ~ far home t) /\ (gone r -> gone t -> X x = home).
  Proof.
    unfold far. destruct (in_dec N.eq_dec r removed); [destruct (in_dec N.eq_dec t removed)|].
    - exists (X x). tauto.
    - exists (X t). tauto.
    - exists (X r). tauto.
  Qed.

  Theorem follow_sequence_united lengths s : follow_sequence tail head place lengths = Some s ->
    exists home, united home s.
  Proof.
    destruct lengths as [|cycle [|second [|third later]]]; try easy. cbn [follow_sequence].
    destruct first_cycle as [s0|] eqn:First; [|easy]. apply first_cycle_spec in First as [Laid0 Root].
    destruct (add_ear _ _ _ _ s0) as [s1|] eqn:Second; [|easy].
    apply add_ear_spec in Second as [Laid1 Second]; [|exact Laid0].
    assert (exists t, ear s0 t (tail 0) s1) as [t Ear1].
    { destruct Second as (x & y & Ear & [->%N.eqb_eq| ->%N.eqb_eq]%orb_prop & _); eauto using ear_sym. }
    destruct (add_ear _ _ _ _ s1) as [s2|] eqn:Third; [|easy].
    apply add_ear_spec in Third as (Laid2 & x & y & Ear2 & Forth & Back); [|exact Laid1].
    destruct (choose_home (tail 0) t x) as (home & NearRoot & NearSecond & Chosen). intro Later. exists home.
    assert (United0 : united home s0) by now intros v ->%Root.
    assert (United1 : united home s1) by eauto using ear_united, second_end_not_far.
    assert (Two : forall v, branch s1 v -> v = tail 0 \/ v = t).
    { intros v [?%Root|[|]]%(ear_branches _ _ _ _ _ _ _ Ear1); auto. }
    assert (United2 : united home s2).
    { apply (ear_united _ _ _ _ _ Ear2 United1).
      - apply (k4_end_not_far _ _ _ _ _ _ _ Laid1 United1 Ear2 Forth Back Two). auto.
      - apply (k4_end_not_far _ _ _ _ _ _ _ Laid1 United1 (ear_sym _ _ _ _ _ _ _ Ear2) Back Forth Two). auto. }
    refine (proj2 (fold_option_invariant (fun s => laid_out s /\ united home s) _ _ _ _ _ Later (conj Laid2 United2))).
    clear - Few Darts. intros s darts s' Step [Laid United].
    destruct (add_ear_spec _ _ _ _ _ _ _ Step Laid) as (Laid' & x & y & Ear & Forth & Back). split; [exact Laid'|].
    apply (ear_united _ _ _ _ _ Ear United).
    - exact (later_end_not_far _ _ _ _ _ Laid United Ear Forth Back).
    - exact (later_end_not_far _ _ _ _ _ Laid United (ear_sym _ _ _ _ _ _ _ Ear) Back Forth).
  Qed.
End Removed.

Theorem check_barnette_grunbaum_sound g paths : check_barnette_grunbaum g paths = true -> vertex_connected 3 g.
Proof.
  unfold check_barnette_grunbaum, use_each_edge_once. set (line := edge_array (image _ _)).
  intros [[[[Large%N.leb_le _]%andb_prop [[Exist _]%andb_prop _]%andb_prop]%andb_prop _]%andb_prop All]%andb_prop.
  split; [clear - Large; lia|]. intros removed X [Cut (u & v & Hu & Hv & KeptU & KeptV & Apart)].
  destruct (Nat.lt_ge_cases (length removed) 3) as [Few|Many]; [exfalso | clear - Many; lia].
  destruct follow_sequence as [s|] eqn:Run; [|easy]. rewrite forallb_below in All. rewrite forallb_forall in Exist.
  apply (follow_sequence_united _ _ _ removed X Few) in Run as [home United].
  - assert (Home : forall w, w < order g -> ~ In w removed -> X w = home).
    { intros w Hw%All Kept. apply (reflect_iff _ _ (is_branch_vertex_spec _ _ _ _)), United in Hw.
      unfold far in Hw. destruct (bool_dec (X w) home); tauto. }
    apply Apart. now rewrite !Home.
  - intro p. unfold line, edge_array at 1 3. rewrite item_array_of, image_eq.
    destruct (nth_in_or_default (N.to_nat p) (map (arc (array_for g)) (flatten paths)) (0, 0))
      as [Arc| ->]; [|now do 2 right].
    apply in_map_iff in Arc as (d & <- & Adjacent%Exist%has_dart_spec%dart_adjacent). rewrite arc_ends.
    unfold joined. cbn [fst snd].
    destruct (in_dec N.eq_dec (tail_of g d) removed), (in_dec N.eq_dec (head_of g d) removed); auto.
Qed.
