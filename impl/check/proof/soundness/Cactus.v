(** A forest of bridges and cycles over the blobs gives two bounds. At most two of
    its edges leave the subtree of a blob. And the virtual edges cross a side little
    more often than the cycles do, by an amount that depends on the blobs it tears. *)

From Tricert Require Import Meaning Lists Sums Table Darts Components Crossing Cycles.
Local Open Scope Z_scope.

Lemma is_forest_spec pairs : is_forest pairs = true ->
  (forall parent child, In (parent, child) pairs -> (parent < child)%N) /\ NoDup (map snd pairs).
Proof.
  unfold is_forest. rewrite image_eq, andb_true_iff, forallb_forall. intros [Down Once%distinct_spec].
  split; [|exact Once]. now intros parent child ?%Down%N.ltb_lt.
Qed.

(** S is the blob b with its descendants. *)
Definition is_subtree (pairs : list (N * N)) (b : N) (S : N -> bool) : Prop :=
  S b = true /\ (forall a, (a < b)%N -> S a = false) /\
  forall parent child, In (parent, child) pairs -> child <> b -> S child = S parent.

(** Children are settled in the order of their numbers, so each after its parent. *)
Lemma subtree_exists pairs b : is_forest pairs = true -> exists S, is_subtree pairs b S.
Proof.
  intros [Down Once]%is_forest_spec.
  assert (UpTo : forall n, exists S : N -> bool, S b = true /\ (forall a, (a < b)%N -> S a = false) /\
            forall parent child, In (parent, child) pairs -> (child < n)%N -> child <> b -> S child = S parent).
  { induction n as [|n (S & Top & Above & Below)] using N.peano_ind; [exists (N.eqb b); repeat split; lia|].
    destruct (find (fun pair => (snd pair =? n)%N && negb (n =? b)%N) pairs) as [[p c]|] eqn:Found.
    - apply find_some in Found as [Pair New]. cbn in New. assert (c = n) as -> by lia. pose proof (Down _ _ Pair).
      exists (fun a => if (a =? n)%N then S p else S a). repeat split.
      + now replace (b =? n)%N with false by lia.
      + intros a Ha. destruct (N.eqb_spec a n); apply Above; lia.
      + intros parent child Pair' ? ?. pose proof (Down _ _ Pair'). replace (parent =? n)%N with false by lia.
        destruct (N.eqb_spec child n) as [->|]; [|apply Below; assumption || lia].
        now injection (NoDup_map_injective snd _ _ _ Once Pair Pair' eq_refl) as ->.
    - exists S. repeat split; try assumption. intros parent child Pair ? ?. apply Below; try assumption.
      apply (find_none _ _ Found) in Pair. cbn in Pair. lia. }
  destruct (UpTo (Z.to_N (sum (fun pair => Z.of_N (snd pair)) pairs + 1))) as (S & Top & Above & Below).
  exists S. repeat split; try assumption. intros parent child Pair. apply Below; [exact Pair|].
  apply (sum_term (fun pair => Z.of_N (snd pair))) in Pair; [cbn in Pair|intro]; lia.
Qed.

Section Cactus.
  Context {blob : vertex -> N} {bridges : list edge} {cycles : list (list edge)}.
  Hypothesis Cycles : forall c e, In c cycles -> In e (virtual_edges c) -> blob (fst e) = blob (snd e).
  Hypothesis Forest : is_forest (family blob bridges cycles) = true.

  Let children := map snd (family blob bridges cycles).

  Lemma sum_children w : sum w children =
    sum (fun e => w (blob (snd e))) bridges + sum (fun c => sum (fun a => w (blob (fst a))) (tl c)) cycles.
  Proof.
    unfold children, family. autorewrite with lists. rewrite sum_map, sum_app, sum_map, sum_flat_map. f_equal.
    apply sum_ext. intros c _. unfold cycle_family. now rewrite image_eq, sum_map.
  Qed.

  Lemma bridge_in_family e : In e bridges -> In (blob (fst e), blob (snd e)) (family blob bridges cycles).
  Proof. intro He. unfold family. autorewrite with lists. apply in_or_app. left. exact (in_map _ _ _ He). Qed.

  Lemma cycle_in_family c a : In c cycles -> In a (tl c) ->
    In (blob (start c), blob (fst a)) (family blob bridges cycles).
  Proof.
    intros Hc Ha. unfold family. autorewrite with lists. apply in_or_app. right. apply in_flat_map. exists c.
    split; [exact Hc|]. unfold cycle_family. rewrite image_eq. apply in_map_iff. now exists a.
  Qed.

  Lemma child_once b c : 0 <= c -> sum (fun child => if (child =? b)%N then c else 0) children <= c.
  Proof. apply sum_once, is_forest_spec, Forest. Qed.

  Lemma once_on_cycle b c : In c cycles -> sum (fun a => if (blob (fst a) =? b)%N then 1 else 0) (tl c) <= 1.
  Proof.
    intro Hc. etransitivity; [|now apply (child_once b)]. rewrite sum_children.
    assert (Nonneg : forall t : bool, 0 <= if t then 1 else 0) by now intros [].
    apply (Z.add_le_mono 0); [now apply sum_nonneg|].
    apply (sum_term (fun c => sum _ (tl c))); [intro; now apply sum_nonneg | exact Hc].
  Qed.

  Lemma parent_less parent child : In (parent, child) (family blob bridges cycles) -> (parent < child)%N.
  Proof. apply is_forest_spec, Forest. Qed.

  (** Only the bridge, or the two arcs of a cycle, that attach b leave its subtree. *)
  Lemma subtree_crossings b S (X := fun v => S (blob v)) : is_subtree (family blob bridges cycles) b S ->
    2 * crossings X bridges + sum (crossings X) cycles <= 2.
  Proof.
    intros (_ & _ & Below).
    assert (Attach : forall u v, In (blob u, blob v) (family blob bridges cycles) ->
              2 * cross X (u, v) <= if (blob v =? b)%N then 2 else 0).
    { intros u v Pair. destruct (N.eqb_spec (blob v) b) as [|Other%(Below _ _ Pair)]; unfold X; by_sides. }
    rewrite <- sum_scale. etransitivity; [|now apply (child_once b)].
    rewrite sum_children. apply Z.add_le_mono; apply sum_le.
    - now intros [u v] He%bridge_in_family%Attach.
    - intros [|[home here] later] Hc; [easy|]. rewrite (cycle_bound X home).
      + replace (cross X (home, home)) with 0 by by_sides. rewrite <- sum_scale. apply sum_le.
        intros e He. now apply Attach, (cycle_in_family _ _ Hc).
      + apply sum_zero. intros e Same%(Cycles _ _ Hc). unfold cross, X. now rewrite Same, xorb_nilpotent.
  Qed.

  (** Two arcs in a row do leave the subtree of the blob between them. *)
  Lemma turn_crosses before a a' after S (X := fun v => S (blob v)) :
    In (before ++ a :: a' :: after) cycles -> is_subtree (family blob bridges cycles) (blob (fst a')) S ->
    cross X a = 1 /\ cross X a' = 1.
  Proof.
    intros Hc (Top & Above & Below).
    pose proof (Cycles _ _ Hc (virtual_after before a (a' :: after))) as Enters.
    change (a :: a' :: after) with ([a] ++ a' :: after) in Hc. rewrite app_assoc in Hc.
    pose proof (Cycles _ _ Hc (virtual_after (before ++ [a]) a' after)) as Leaves.
    assert (Earlier : In a (before ++ [a])) by auto with datatypes.
    destruct (before ++ [a]) as [|first middle]; [easy|]. cbn [app start hd fst snd] in Hc, Enters, Leaves.
    pose proof (fun z => cycle_in_family _ z Hc) as Child. cbn [tl start hd] in Child.
    assert (Home : X (fst first) = false) by apply Above, parent_less, Child, in_elt.
    assert (Others : forall z, In z (first :: middle ++ after) -> X (fst z) = false).
    { intros z [<-|Hz]; [exact Home|]. rewrite <- Home.
      apply Below; [apply Child; rewrite in_app_iff in *; cbn; tauto|].
      pose proof (once_on_cycle (blob (fst a')) _ Hc) as Once. set (w := fun _ => _) in Once. cbn [tl] in Once.
      apply (sum_term w) in Hz; [|intro; unfold w; now destruct (_ =? _)%N].
      rewrite sum_app in Once, Hz. cbn [sum] in Once. unfold w at 2 in Once. unfold w at 1 in Hz.
      rewrite N.eqb_refl in Once. intros Twice%N.eqb_eq. rewrite Twice in Hz. lia. }
    unfold cross. rewrite (Others a) by now apply (in_or_app (first :: middle)); left.
    unfold X, start in *. cbn [hd] in Enters. rewrite Enters, Leaves, Top, Others; [easy|].
    destruct after; cbn [app hd]; auto with datatypes.
  Qed.

  (** Now X is any side. Call a blob torn if X separates two of its vertices, and
      let [first] be the least torn blob. *)
  Variables (X : side) (torn : N -> bool) (first : N).
  Hypothesis Tears : forall c e, In c cycles -> In e (virtual_edges c) -> cross X e <= Z.b2z (torn (blob (snd e))).
  Hypothesis Least : forall b, (b < first)%N -> torn b = false.

  Definition torn_later (b : N) : bool := torn b && negb (b =? first)%N.

  (** Each virtual edge that crosses is paid for by an arc of its cycle that
      crosses, or by a torn child. The first torn blob need not pay, since its
      parent is whole and a closed walk cannot cross just once. *)
  Lemma virtual_edges_paid c : In c cycles ->
    crossings X (virtual_edges c) <= crossings X c + sum (fun a => 3 * Z.b2z (torn_later (blob (fst a)))) (tl c).
  Proof.
    intro Hc. destruct (cycle_even X c) as [q Even]. pose proof (crossings_nonneg X c). rewrite sum_scale.
    set (paying := sum _ (tl c)). set (firsts := sum (fun a => if (blob (fst a) =? first)%N then 1 else 0) (tl c)).
    assert (0 <= paying) by (apply sum_nonneg; lia).
    assert (Count : crossings X (virtual_edges c) <= Z.b2z (torn (blob (start c))) + (paying + firsts)).
    { destruct c as [|[home here] later]; [cbn; lia|]. cbn [virtual_edges].
      rewrite (virtual_bound X (fun v => Z.b2z (torn (blob v)))) by apply (fun e => Tears _ e Hc).
      unfold paying, firsts. rewrite <- sum_add. apply Z.add_le_mono_l, sum_le. intros a _. unfold torn_later.
      destruct (blob (fst a) =? first)%N; lia. }
    assert (Once : firsts <= 1) by now apply once_on_cycle.
    assert (Parent : torn (blob (start c)) = true -> firsts = 0).
    { intro Torn. apply sum_zero. intros a Pair%(cycle_in_family _ _ Hc)%parent_less.
      destruct (N.eqb_spec (blob (fst a)) first); [rewrite Least in Torn by lia|]; easy. }
    lia.
  Qed.

  (** The torn blobs that pay, none twice. *)
  Lemma virtual_edges_bound : exists payers, NoDup payers /\ (forall b, In b payers -> torn_later b = true) /\
    sum (fun c => crossings X (virtual_edges c)) cycles <= sum (crossings X) cycles + 3 * Z.of_nat (length payers).
  Proof.
    exists (filter torn_later children). split; [apply NoDup_filter, is_forest_spec, Forest|].
    split; [now intros b [_ ?]%filter_In|].
    rewrite (sum_le _ _ _ virtual_edges_paid), sum_add, <- sum_count, <- sum_scale, sum_children.
    apply Z.add_le_mono_l, (Z.add_le_mono 0); [apply sum_nonneg; lia | reflexivity].
  Qed.
End Cactus.
