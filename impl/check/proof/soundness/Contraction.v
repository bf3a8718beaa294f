(** The lemma of Gomory and Hu: contracting one side of a minimum cut between two
    vertices changes the connectivity of no pair on the other side. *)

From Tricert Require Import Meaning Lists Sums Crossing.
Local Open Scope Z_scope.

(** No fewer than t of the edges separate u from v. *)
Definition linked (E : list edge) (t : N) (u v : vertex) : Prop :=
  forall X : side, X u <> X v -> Z.of_N t <= crossings X E.

Lemma linked_sym E t u v : linked E t u v -> linked E t v u.
Proof. intros Linked X Apart. apply Linked. congruence. Qed.

Lemma linked_trans E t u v w : linked E t u v -> linked E t v w -> linked E t u w.
Proof. intros UV VW X Apart. destruct (bool_dec (X u) (X v)); [apply VW; congruence | now apply UV]. Qed.

Lemma linked_same_side E t u v X : linked E t u v -> crossings X E < Z.of_N t -> X u = X v.
Proof. intros Linked Few. destruct (bool_dec (X u) (X v)) as [|Apart%Linked]; [easy | lia]. Qed.

Definition complement (X : side) : side := fun z => negb (X z).
Definition meet (X Y : side) : side := fun z => X z && Y z.
Definition union (X Y : side) : side := fun z => X z || Y z.

Lemma crossings_complement X E : crossings (complement X) E = crossings X E.
Proof. apply sum_ext. intros e _. unfold cross, complement. now destruct (X (fst e)), (X (snd e)). Qed.

Lemma submodular X Y E : crossings (meet X Y) E + crossings (union X Y) E <= crossings X E + crossings Y E.
Proof.
  rewrite <- !sum_add. apply sum_le. intros e _. unfold cross, meet, union.
  now destruct (X (fst e)), (X (snd e)), (Y (fst e)), (Y (snd e)).
Qed.

(** Every vertex outside Y goes where the hub goes. *)
Definition through (Y : side) (hub : vertex) (X : side) : side := fun z => if Y z then X z else X hub.

(** On Y, the edges E' are the edges E with all other vertices contracted to the
    hub, which no edge of E touches. *)
Record contracted (E E' : list edge) (Y : side) (hub : vertex) : Prop := {
  expand : forall X, crossings (through Y hub X) E <= crossings X E';
  shrink : forall X : side, X hub = false -> (forall z, Y z = false -> X z = false) -> crossings X E' = crossings X E;
  untouched : forall X X' : side, (forall z, z <> hub -> X z = X' z) -> crossings X E = crossings X' E
}.

Arguments expand {E E' Y hub}.
Arguments shrink {E E' Y hub}.
Arguments untouched {E E' Y hub}.

Section Contracted.
  Context {E E' Y hub} (Contracted : contracted E E' Y hub).

  Lemma contraction_keeps t u w : Y u = true -> Y w = true -> linked E t u w -> linked E' t u w.
  Proof.
    intros Hu Hw Linked X Apart. rewrite <- (expand Contracted). apply Linked.
    unfold through. now rewrite Hu, Hw.
  Qed.

  (** Take a side without r. Its union with Y separates v from r, so it has no
      smaller cut than Y. By submodularity its part within Y has no greater cut
      than the whole, and that part is a side of E' too. *)
  Lemma contraction_adds_nothing j v r t u w :
    Y v = true -> Y r = false -> linked E j v r -> crossings Y E = Z.of_N j ->
    Y u = true -> Y w = true -> u <> hub -> w <> hub -> linked E' t u w -> linked E t u w.
  Proof.
    intros Hv Hr Minimum Size Hu Hw OldU OldW Linked X0 Apart. rewrite <- (crossings_relative X0 r).
    set (X := fun z => xorb (X0 z) (X0 r)). set (Inner := fun z => if (z =? hub)%N then false else meet X Y z).
    assert (Z.of_N j <= crossings (union X Y) E).
    { apply Minimum. unfold union, X. now rewrite Hv, Hr, xorb_nilpotent, orb_true_r. }
    assert (Z.of_N t <= crossings (meet X Y) E); [|pose proof (submodular X Y E); lia].
    rewrite <- (untouched Contracted Inner), <- (shrink Contracted); unfold Inner, meet.
    - apply Linked. apply N.eqb_neq in OldU, OldW. rewrite OldU, OldW, Hu, Hw. unfold X.
      now destruct (X0 u), (X0 w), (X0 r).
    - now rewrite N.eqb_refl.
    - intros z ->. now destruct (z =? hub)%N, (X z).
    - now intros z ->%N.eqb_neq.
  Qed.
End Contracted.
