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
