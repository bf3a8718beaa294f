(** The net flow out of a side, which no cut can exceed. *)

From Tricert Require Import Meaning Lists Sums Table Darts Rows Crossing.
Local Open Scope Z_scope.

(** * Sums over the edges with their flows *)

Definition total (W : edge -> Z -> Z) (G : array edge) (f : flow) : Z :=
  sum (fun e => W (item G e) (get f e)) (below (size G)).

(** A symmetric weight is the same for both darts of an edge. *)
Definition symmetric (W : edge -> Z -> Z) : Prop := forall e x, W (reverse e) (- x) = W e x.

Lemma weight_of_dart W d e x : symmetric W -> W (orient d e) (signed d x) = W e x.
Proof. unfold orient, signed. now destruct (N.odd d). Qed.

Lemma orient_twice d e : orient d (orient d e) = e.
Proof. unfold orient. now destruct (N.odd d), e. Qed.

Lemma cross_symmetric X : symmetric (fun e _ => cross X e).
Proof. intros e x. unfold reverse. by_sides. Qed.

Lemma total_cross X G f : total (fun e _ => cross X e) G f = crossings X (contents G).
Proof. unfold contents. now rewrite sum_map. Qed.

(** * Net flow *)

(** 1 for an arc that leaves X, and -1 for one that enters it. *)
Definition leaves (X : side) (e : edge) : Z := Z.b2z (X (fst e)) - Z.b2z (X (snd e)).

Definition outflow (X : side) (e : edge) (x : Z) : Z := x * leaves X e.

Definition net (X : side) : array edge -> flow -> Z := total (outflow X).

Lemma outflow_symmetric X : symmetric (outflow X).
Proof. intros e x. unfold outflow, leaves. cbn. ring. Qed.

Definition bounded (f : flow) : Prop := forall e, -1 <= get f e <= 1.

Lemma net_le_crossings X G f : bounded f -> net X G f <= crossings X (contents G).
Proof.
  intro Bounded. rewrite <- (total_cross X G f). apply sum_le. intros e _. specialize (Bounded e).
  unfold outflow, leaves, cross. destruct (X (fst _)), (X (snd _)); cbn [Z.b2z xorb]; lia.
Qed.

Lemma send_bounded f d f' : send f d = Some f' -> bounded f -> bounded f'.
Proof.
  unfold send. destruct (Z.ltb_spec (along f d) 1) as [Room|]; intros [= <-] Bounded e.
  rewrite get_put. destruct (e =? edge_of d)%N; [|apply Bounded].
  specialize (Bounded (edge_of d)). unfold along, signed in *. destruct (N.odd d); lia.
Qed.

Lemma send_net X G f d f' :
  send f d = Some f' -> has_dart G d = true -> net X G f' = net X G f + leaves X (arc G d).
Proof.
  unfold send. destruct (along f d <? 1); intros [= <-] Exists%N.ltb_lt%in_below. unfold net, total.
  rewrite (sum_change (fun e => outflow X (item G e) (get f e)) _ _ _ (below_distinct _) Exists).
  - rewrite get_put, N.eqb_refl. unfold along, arc, signed, orient, outflow, leaves. destruct (N.odd d); cbn; ring.
  - intros e Other%N.eqb_neq. now rewrite get_put, Other.
Qed.

Lemma send_all_net X G row : forall f f', fold_option send row f = Some f' -> forallb (has_dart G) row = true ->
  net X G f' = net X G f + sum (leaves X) (map (arc G) row).
Proof.
  induction row as [|d row IH]; cbn [fold_option forallb map sum]; intros f f'; [intros [= <-]; lia|].
  destruct (send f d) as [f1|] eqn:Sent; [|easy]. intros Run [Exists Rest]%andb_prop.
  rewrite (IH _ _ Run Rest), (send_net X G _ _ _ Sent Exists). lia.
Qed.
