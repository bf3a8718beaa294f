(** Sums of integers over lists. Every bound on a cut is proved as one. *)

From Tricert Require Import Lists.
From Coq Require Import Permutation.
Local Open Scope Z_scope.

Fixpoint sum {A} (w : A -> Z) (l : list A) : Z :=
  match l with [] => 0 | x :: l => w x + sum w l end.

Section Sum.
  Context {A : Type}.
  Implicit Types (w : A -> Z) (l : list A).

  Lemma sum_app w l r : sum w (l ++ r) = sum w l + sum w r.
  Proof. induction l; cbn; lia. Qed.

  Lemma sum_map {B} w (f : B -> A) (l : list B) : sum w (map f l) = sum (fun x => w (f x)) l.
  Proof. induction l; cbn; lia. Qed.

  Lemma sum_flat_map {B} w (f : B -> list A) (l : list B) :
    sum w (flat_map f l) = sum (fun x => sum w (f x)) l.
  Proof. induction l; cbn; rewrite ?sum_app; lia. Qed.

  Lemma sum_concat w (l : list (list A)) : sum w (concat l) = sum (sum w) l.
  Proof. induction l; cbn; rewrite ?sum_app; lia. Qed.

  Lemma sum_filter w f l : sum w (filter f l) = sum (fun x => if f x then w x else 0) l.
  Proof. induction l as [|x l IH]; cbn; [|destruct (f x); cbn]; lia. Qed.

  Lemma sum_permutation w l r : Permutation l r -> sum w l = sum w r.
  Proof. induction 1; cbn; lia. Qed.

  Lemma sum_add w w' l : sum (fun x => w x + w' x) l = sum w l + sum w' l.
  Proof. induction l; cbn; lia. Qed.

  Lemma sum_scale c w l : sum (fun x => c * w x) l = c * sum w l.
  Proof. induction l; cbn; lia. Qed.

  Lemma sum_le w w' l : (forall x, In x l -> w x <= w' x) -> sum w l <= sum w' l.
  Proof. induction l; cbn; intro H; [lia|]. apply Z.add_le_mono; auto. Qed.

  Lemma sum_ext w w' l : (forall x, In x l -> w x = w' x) -> sum w l = sum w' l.
  Proof. induction l; cbn; intro H; f_equal; auto. Qed.

  Lemma sum_const c w l : (forall x, In x l -> w x = c) -> sum w l = c * Z.of_nat (length l).
  Proof.
    induction l as [|x l IH]; cbn [sum length]; intro H; [lia|]. rewrite H, IH by auto with datatypes. lia.
  Qed.

  Lemma sum_zero w l : (forall x, In x l -> w x = 0) -> sum w l = 0.
  Proof. apply sum_const. Qed.

  Lemma sum_nonneg w l : (forall x, 0 <= w x) -> 0 <= sum w l.
  Proof. intro H. induction l as [|x l IH]; cbn; [|specialize (H x)]; lia. Qed.

  Lemma sum_term w l x : (forall x, 0 <= w x) -> In x l -> w x <= sum w l.
  Proof.
    intros H [l1 [l2 ->]]%in_split. rewrite sum_app. cbn.
    pose proof (sum_nonneg w l1 H). pose proof (sum_nonneg w l2 H). lia.
  Qed.

  Lemma sum_count f l : sum (fun x => Z.b2z (f x)) l = Z.of_nat (length (filter f l)).
  Proof. induction l as [|x l IH]; cbn; [|destruct (f x); cbn [length]]; lia. Qed.

  (** A sum may leave out terms that are zero. *)
  Lemma sum_support w part : NoDup part -> forall l, NoDup l -> incl part l ->
    (forall x, In x l -> ~ In x part -> w x = 0) -> sum w l = sum w part.
  Proof.
    induction 1 as [|x part New _ IH]; intros l Distinct Sub Zero; [apply sum_zero; auto|].
    destruct (in_split x l) as [l1 [l2 ->]]; [auto with datatypes|].
    apply NoDup_remove in Distinct as [Distinct Gone].
    rewrite <- (sum_permutation _ _ _ (Permutation_middle l1 l2 x)). cbn. f_equal. apply IH.
    - exact Distinct.
    - intros y Hy. destruct (in_elt_inv y x l1 l2) as [->|]; [auto with datatypes | easy..].
    - intros y Hy Out. apply Zero; [rewrite in_app_iff in *; cbn; tauto | now intros [->|]].
  Qed.

  (** The effect of changing one term. *)
  Lemma sum_change w w' l x : NoDup l -> In x l -> (forall y, y <> x -> w' y = w y) ->
    sum w' l = sum w l - w x + w' x.
  Proof.
    intros Distinct [l1 [l2 ->]]%in_split Same. apply NoDup_remove_2 in Distinct.
    rewrite <- !(sum_permutation _ _ _ (Permutation_middle l1 l2 x)). cbn.
    rewrite (sum_ext w' w); [lia|]. intros y Hy. apply Same. congruence.
  Qed.
End Sum.

Lemma sum_swap {A B} (w : A -> B -> Z) l r :
  sum (fun x => sum (w x) r) l = sum (fun y => sum (fun x => w x y) l) r.
Proof. induction l as [|x l IH]; cbn; [now rewrite sum_zero | now rewrite sum_add, IH]. Qed.

(** A list without repeats has any number at most once. *)
Lemma sum_once (a : N) (c : Z) l : NoDup l -> 0 <= c -> sum (fun x => if (x =? a)%N then c else 0) l <= c.
Proof.
  intros Distinct Hc. induction Distinct as [|x l New _ IH]; cbn; [exact Hc|].
  destruct (N.eqb_spec x a) as [->|]; [|lia].
  rewrite sum_zero; [lia|]. intros y Hy. destruct (N.eqb_spec y a); congruence.
Qed.

(** A sum over the numbers below n is that over some of them and the others. *)
Definition others (part : list N) (n : N) : list N :=
  filter (fun i => negb (existsb (N.eqb i) part)) (below n).

Lemma sum_others w part n : NoDup part -> (forall i, In i part -> (i < n)%N) ->
  sum w (below n) = sum w (others part n) + sum w part.
Proof.
  intros Distinct Below. set (inside := fun i => if existsb (N.eqb i) part then w i else 0).
  replace (sum w part) with (sum inside (below n)).
  - unfold others, inside. rewrite sum_filter, <- sum_add. apply sum_ext. intros i _. destruct existsb; cbn; lia.
  - unfold inside. rewrite (sum_support _ _ Distinct _ (below_distinct n)).
    + apply sum_ext. now intros i ->%existsb_in.
    + intros i Hi. now apply in_below, Below.
    + intros i _. rewrite <- existsb_in. now destruct existsb.
Qed.

Lemma sum_part_le w part n : NoDup part -> (forall i, In i part -> (i < n)%N) -> (forall i, 0 <= w i) ->
  sum w part <= sum w (below n).
Proof.
  intros Distinct Below Nonneg. rewrite (sum_others w part n) by assumption.
  pose proof (sum_nonneg w (others part n) Nonneg). lia.
Qed.

Lemma sum_single (a : N) (w : N -> Z) n : (a < n)%N -> sum (fun i => if (a =? i)%N then w i else 0) (below n) = w a.
Proof.
  intros Ha%in_below. rewrite (sum_change (fun _ => 0) _ _ a (below_distinct n) Ha).
  - now rewrite sum_zero, N.eqb_refl.
  - intros i Other. destruct (N.eqb_spec a i); congruence.
Qed.

(** A sum over the terms with a chosen key may be taken key by key. *)
Lemma sum_by_key {A} (key : A -> N) (chosen : N -> bool) (w : A -> Z) l n : (forall x, In x l -> (key x < n)%N) ->
  sum (fun x => if chosen (key x) then w x else 0) l =
  sum (fun i => if chosen i then sum (fun x => if (key x =? i)%N then w x else 0) l else 0) (below n).
Proof.
  intro Below.
  transitivity (sum (fun x => sum (fun i => if (key x =? i)%N then if chosen i then w x else 0 else 0) (below n)) l).
  - apply sum_ext. intros x Hx%Below. now rewrite sum_single.
  - rewrite sum_swap. apply sum_ext. intros i _. destruct (chosen i); [reflexivity|].
    apply sum_zero. intros x _. now destruct N.eqb.
Qed.

Lemma sum_naturals {A} (w : A -> N) l : Z.of_N (fold_right N.add 0%N (map w l)) = sum (fun x => Z.of_N (w x)) l.
Proof. induction l; cbn [map fold_right sum]; lia. Qed.
