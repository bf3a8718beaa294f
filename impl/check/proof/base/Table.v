(** Tables and arrays indexed by [N]. *)

From Tricert Require Import Lists Trie.
From Coq Require Import Permutation.

(** * Tables: total maps *)

Record table A := { default : A; at_zero : A; cells : trie A }.
Arguments default {A}.
Arguments at_zero {A}.
Arguments cells {A}.

Definition constant {A} (x : A) : table A := {| default := x; at_zero := x; cells := Empty |}.

Definition get {A} (t : table A) (i : N) : A :=
  match i with 0 => at_zero t | N.pos key => lookup (default t) (cells t) key end.

Definition put {A} (t : table A) (i : N) (x : A) : table A :=
  match i with
  | 0 => {| default := default t; at_zero := x; cells := cells t |}
  | N.pos key => {| default := default t; at_zero := at_zero t; cells := store (default t) (cells t) key x |}
  end.

Lemma get_constant {A} (x : A) i : get (constant x) i = x.
Proof. now destruct i. Qed.

Lemma get_put {A} (t : table A) i x j : get (put t i x) j = if j =? i then x else get t j.
Proof. destruct i, j; try reflexivity. apply lookup_store. Qed.

Global Opaque constant get put.

Definition put_all {A} (t : table A) (l : list N) (x : A) : table A := fold_left (fun t i => put t i x) l t.

Lemma get_put_all {A} l (t : table A) x j :
  get (put_all t l x) j = if existsb (N.eqb j) l then x else get t j.
Proof.
  unfold put_all. revert t. induction l as [|i l IH]; intro t; cbn; [reflexivity|].
  rewrite IH, get_put. now destruct (j =? i), existsb.
Qed.

Definition tabulate {A} (default : A) (f : N -> A) (n : N) : table A :=
  fold_left (fun t i => put t i (f i)) (below n) (constant default).

Lemma get_tabulate {A} (default : A) f n i : i < n -> get (tabulate default f n) i = f i.
Proof.
  unfold tabulate. rewrite <- in_below. induction (below n) as [|j l IH] using rev_ind; [easy|].
  rewrite fold_left_app, in_app_iff. cbn. rewrite get_put. destruct (N.eqb_spec i j); intuition congruence.
Qed.

(** * Sets of numbers *)

Definition set_of (l : list N) : table bool := put_all (constant false) l true.

Lemma get_set_of l i : get (set_of l) i = existsb (N.eqb i) l.
Proof. unfold set_of. rewrite get_put_all, get_constant. now destruct existsb. Qed.

Lemma in_set_of l i : get (set_of l) i = true <-> In i l.
Proof. rewrite get_set_of. apply existsb_in. Qed.

Fixpoint all_new (seen : table bool) (l : list N) : bool :=
  match l with
  | [] => true
  | i :: l => negb (get seen i) && all_new (put seen i true) l
  end.

Definition distinct : list N -> bool := all_new (constant false).

Lemma all_new_spec l : forall seen, all_new seen l = true -> NoDup l /\ forall i, In i l -> get seen i = false.
Proof.
  induction l as [|i l IH]; cbn; intro seen; [now split; [constructor|]|].
  intros [New [Distinct Unseen]%IH]%andb_prop. setoid_rewrite get_put in Unseen. split.
  - constructor; [|exact Distinct]. intros Again%Unseen. now rewrite N.eqb_refl in Again.
  - intros j [<-|Later%Unseen]; [lia | now destruct (j =? i)].
Qed.

Lemma distinct_spec l : distinct l = true -> NoDup l.
Proof. apply all_new_spec. Qed.

(** * The elements of a list, grouped by a key *)

Definition group {A} (key : A -> N) (l : list A) : table (list A) :=
  fold_left (fun t x => put t (key x) (x :: get t (key x))) (rev' l) (constant []).

Lemma get_group {A} (key : A -> N) l i : get (group key l) i = filter (fun x => i =? key x) l.
Proof.
  unfold group, rev'. rewrite <- rev_alt. induction l as [|x l IH]; cbn; [apply get_constant|].
  rewrite fold_left_app. cbn. rewrite get_put. destruct (N.eqb_spec i (key x)) as [<-|]; congruence.
Qed.

(** * Arrays: tables with a size *)

Record array A := { size : N; items : table A }.
Arguments size {A}.
Arguments items {A}.

Definition item {A} (a : array A) : N -> A := get (items a).

Definition replace {A} (a : array A) (i : N) (x : A) : array A :=
  {| size := size a; items := put (items a) i x |}.

Definition push {A} (a : array A) (x : A) : array A :=
  {| size := N.succ (size a); items := put (items a) (size a) x |}.

Definition array_of {A} (default : A) (l : list A) : array A :=
  fold_left push l {| size := 0; items := constant default |}.

(** The items from the last to the first; only proofs use this. *)
Definition contents {A} (a : array A) : list A := map (item a) (below (size a)).

Lemma contents_push {A} (a : array A) x : contents (push a x) = x :: contents a.
Proof.
  unfold contents, item. cbn. rewrite below_succ. cbn. rewrite get_put, N.eqb_refl. f_equal.
  apply map_ext_in. intros i Old%in_below. rewrite get_put. destruct (N.eqb_spec i (size a)); [lia | easy].
Qed.

Lemma contents_array_of {A} (default : A) l : Permutation (contents (array_of default l)) l.
Proof.
  unfold array_of. induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app. cbn [fold_left]. rewrite contents_push, IH. apply Permutation_cons_append.
Qed.

Lemma size_array_of {A} (default : A) l : size (array_of default l) = N.of_nat (length l).
Proof.
  rewrite <- (Permutation_length (contents_array_of default l)). unfold contents.
  rewrite map_length, below_length. lia.
Qed.

Lemma item_array_of {A} (default : A) l i : item (array_of default l) i = nth (N.to_nat i) l default.
Proof.
  induction l as [|x l IH] using rev_ind; [unfold item; cbn; rewrite get_constant; now destruct N.to_nat|].
  unfold array_of. rewrite fold_left_app. fold (array_of default l). unfold item in *. cbn.
  rewrite get_put, size_array_of, IH. destruct (N.eqb_spec i (N.of_nat (length l))) as [->|].
  - now rewrite Nat2N.id, nth_middle.
  - destruct (N.ltb_spec i (N.of_nat (length l))); [now rewrite app_nth1 by lia|].
    rewrite !nth_overflow; rewrite ?app_length; cbn; lia || reflexivity.
Qed.
