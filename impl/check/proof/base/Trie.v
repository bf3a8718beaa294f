(** Maps from positive numbers, as trees that take two bits a level. Coq's
    primitive arrays rest on axioms, and the binary trees of its library are twice
    as deep, which on a large graph makes the checker half as fast. *)

From Coq Require Import PArith.
Local Open Scope positive_scope.

(** A node has the values of the keys 1, 2 and 3, and a subtree for each way in
    which a longer key can end. An empty tree has the default for every key. *)
Inductive trie (A : Type) := Empty | Node (x1 x2 x3 : A) (t00 t01 t10 t11 : trie A).
Arguments Empty {A}.
Arguments Node {A}.

Fixpoint lookup {A} (default : A) (t : trie A) (key : positive) : A :=
  match t with
  | Empty => default
  | Node x1 x2 x3 t00 t01 t10 t11 =>
      match key with
      | 1 => x1
      | 2 => x2
      | 3 => x3
      | rest~0~0 => lookup default t00 rest
      | rest~0~1 => lookup default t01 rest
      | rest~1~0 => lookup default t10 rest
      | rest~1~1 => lookup default t11 rest
      end
  end.

Fixpoint store {A} (default : A) (t : trie A) (key : positive) (x : A) {struct key} : trie A :=
  match match t with Empty => Node default default default Empty Empty Empty Empty | _ => t end with
  | Empty => Empty
  | Node x1 x2 x3 t00 t01 t10 t11 =>
      match key with
      | 1 => Node x x2 x3 t00 t01 t10 t11
      | 2 => Node x1 x x3 t00 t01 t10 t11
      | 3 => Node x1 x2 x t00 t01 t10 t11
      | rest~0~0 => Node x1 x2 x3 (store default t00 rest x) t01 t10 t11
      | rest~0~1 => Node x1 x2 x3 t00 (store default t01 rest x) t10 t11
      | rest~1~0 => Node x1 x2 x3 t00 t01 (store default t10 rest x) t11
      | rest~1~1 => Node x1 x2 x3 t00 t01 t10 (store default t11 rest x)
      end
  end.

Lemma lookup_store {A} (default x : A) : forall key t other,
  lookup default (store default t key x) other = if other =? key then x else lookup default t other.
Proof.
  fix IH 1. intros [[key|key|]|[key|key|]|] [|] [[other|other|]|[other|other|]|]; cbn.
  all: reflexivity || apply IH.
Qed.
