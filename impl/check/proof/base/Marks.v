(** Sets of numbers that can be searched for a member in a range. They are the
    red-black trees of the standard library. *)

From Tricert Require Import Lists.
From Coq Require Import MSetRBT.

Module Marks := MSetRBT.Make N.

Fixpoint search (low high : N) (t : Marks.Raw.tree) : bool :=
  match t with
  | Marks.Raw.Leaf => false
  | Marks.Raw.Node _ less x greater =>
      if x <? low then search low high greater else if high <? x then search low high less else true
  end.

Definition marked_between (marks : Marks.t) (p q : N) : bool :=
  search (N.min p q) (N.max p q) (Marks.this marks).

Lemma marked_between_spec marks p q :
  marked_between marks p q = true -> exists x, Marks.In x marks /\ N.min p q <= x <= N.max p q.
Proof.
  unfold marked_between, Marks.In, Marks.Raw.In.
  induction (Marks.this marks) as [|color less IHless x greater IHgreater]; cbn; [easy|].
  destruct (N.ltb_spec x (N.min p q)); [|destruct (N.ltb_spec (N.max p q) x)].
  - intros [y [Hy Range]]%IHgreater. exists y. split; [now apply Marks.Raw.InRight | exact Range].
  - intros [y [Hy Range]]%IHless. exists y. split; [now apply Marks.Raw.InLeft | exact Range].
  - exists x. split; [now apply Marks.Raw.IsRoot | easy].
Qed.

(** * The marks on both sides of a number *)

Fixpoint narrow (p : N) (t : Marks.Raw.tree) (low high : N) : N * N :=
  match t with
  | Marks.Raw.Leaf => (low, high)
  | Marks.Raw.Node _ less x greater => if x <=? p then narrow p greater x high else narrow p less low x
  end.

(** The last mark up to p, and the first one after it. *)
Definition marks_around (marks : Marks.t) (p : N) : N * N := narrow p (Marks.this marks) 0 0.

Lemma narrow_spec p t : Marks.Raw.bst t -> forall low high low' high', narrow p t low high = (low', high') ->
  (low' = low \/ Marks.Raw.InT low' t /\ low' <= p) /\ (high' = high \/ Marks.Raw.InT high' t /\ p < high') /\
  forall x, Marks.Raw.InT x t ->
    (x <= p -> Marks.Raw.InT low' t /\ x <= low' <= p) /\ (p < x -> Marks.Raw.InT high' t /\ p < high' <= x).
Proof.
  induction 1 as [|color x less greater _ IHless _ IHgreater Less Greater]; cbn [narrow]; intros low high low' high'.
  - intros [= <- <-]. split; [|split]; auto. intros y Hy. inversion Hy.
  - change (forall y, Marks.Raw.InT y less -> y < x) in Less.
    change (forall y, Marks.Raw.InT y greater -> x < y) in Greater.
    setoid_rewrite Marks.Raw.In_node_iff. unfold Marks.Raw.In. destruct (N.leb_spec x p).
    + intros (Low & High & Nearest)%IHgreater.
      assert (x <= low' <= p) by (destruct Low as [->|[?%Greater ?]]; lia).
      split; [tauto|]. split; [tauto|].
      intros y [Hy%Less|[->|Hy%Nearest]]; [..|tauto]; (split; [split; [tauto|] |]; lia).
    + intros (Low & High & Nearest)%IHless.
      assert (p < high' <= x) by (destruct High as [->|[?%Less ?]]; lia).
      split; [tauto|]. split; [tauto|].
      intros y [Hy%Nearest|[->|Hy%Greater]]; [tauto|..]; (split; [|split; [tauto|]]; lia).
Qed.

Lemma marks_around_spec marks p first last low high : marks_around marks p = (low, high) ->
  Marks.In first marks -> Marks.In last marks -> first <= p < last ->
  Marks.In low marks /\ Marks.In high marks /\ low <= p < high /\ forall x, Marks.In x marks -> ~ low < x < high.
Proof.
  intros (_ & _ & Nearest)%(narrow_spec _ _ (Marks.is_ok marks)) [Low _]%Nearest [_ High]%Nearest [Before After].
  destruct (Low Before) as [? ?], (High After) as [? ?]. repeat split; try easy. intros x Hx%Nearest. lia.
Qed.
