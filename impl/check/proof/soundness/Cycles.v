(** One cycle of a cactus: its arcs and its virtual edges take turns in a closed walk. *)

From Tricert Require Import Meaning Lists Sums Darts Components Crossing.
Local Open Scope Z_scope.

Lemma gaps_found later : forall here home found, gaps here later home found = rev found ++ gaps here later home [].
Proof.
  induction later as [|[tail head] later IH]; intros here home found; cbn [gaps]; [apply rev_append_rev|].
  rewrite IH, (IH _ _ [_]). cbn. now rewrite <- app_assoc.
Qed.

Lemma gaps_cons here tail head later home :
  gaps here ((tail, head) :: later) home [] = (here, tail) :: gaps head later home [].
Proof. cbn [gaps]. now rewrite gaps_found. Qed.

(** A closed walk crosses an even number of times. *)
Lemma cycle_even X cycle : Z.Even (crossings X cycle + crossings X (virtual_edges cycle)).
Proof.
  apply Z.even_spec. destruct cycle as [|[home here] later]; [reflexivity|]. cbn [virtual_edges sum]. revert here.
  induction later as [|[tail head] later IH]; intro here.
  - cbn [gaps rev_append sum]. unfold cross. cbn [fst snd]. now destruct (X home), (X here).
  - specialize (IH head). rewrite gaps_cons. cbn [sum]. rewrite !Z.even_add in *. revert IH.
    destruct (Z.even (crossings X later)), (Z.even (crossings X (gaps head later home []))).
    all: unfold cross; cbn [fst snd]; now destruct (X home), (X here), (X tail), (X head).
Qed.

(** A bound on the virtual edges by their second ends, which are the tails. *)
Lemma virtual_bound X (w : vertex -> Z) home here later :
  (forall e, In e (gaps here later home []) -> cross X e <= w (snd e)) ->
  crossings X (gaps here later home []) <= w home + sum (fun a => w (fst a)) later.
Proof.
  intros ->%sum_le. revert here.
  induction later as [|[tail head] later IH]; intro here; [cbn; lia|].
  rewrite gaps_cons. specialize (IH head). cbn [sum fst snd]. lia.
Qed.

(** If no virtual edge crosses, the cycle crosses only next to a tail that is not
    on the side of the first. *)
Lemma cycle_bound X home later : forall tail here, crossings X (gaps here later home []) = 0 ->
  crossings X ((tail, here) :: later) <= cross X (home, tail) + 2 * sum (fun a => cross X (home, fst a)) later.
Proof.
  induction later as [|[next head] later IH]; intros tail here; [cbn [gaps rev_append sum]; by_sides|].
  rewrite gaps_cons. specialize (IH next head). pose proof (crossings_nonneg X (gaps head later home [])).
  cbn [sum fst] in *. by_sides.
Qed.

(** Each arc is followed by a virtual edge to the tail of the next. *)
Lemma virtual_after before a after (cycle := before ++ a :: after) :
  In (snd a, start (after ++ cycle)) (virtual_edges cycle).
Proof.
  assert (Next : forall here, In (here, start (after ++ cycle)) (gaps here after (start cycle) [])).
  { generalize cycle. intros c here. destruct after as [|[tail head] rest]; [|rewrite gaps_cons]; now left. }
  revert Next. generalize (start (after ++ cycle)). intro next. subst cycle.
  destruct a as [tail head], before as [|[home here] before]; cbn [app start hd fst snd virtual_edges]; [easy|].
  intro Next. revert here. induction before as [|[? ?] before IH]; intro here; cbn [app]; rewrite gaps_cons; now right.
Qed.

Lemma virtual_edges_exist n cycle : Forall (ends_below n) cycle -> Forall (ends_below n) (virtual_edges cycle).
Proof.
  intros [|[home here] later [Home Here] Later]; [constructor|]. cbn [virtual_edges fst snd] in *. revert here Here.
  induction Later as [|[tail head] later [Tail Head] _ IH]; intros here Here; [now repeat constructor|].
  rewrite gaps_cons. constructor; [easy | now apply IH].
Qed.
