(** List functions that run in constant stack, which [map], [app], [length] and
    [flat_map] of the standard library do not. Each comes with the equation by
    which proofs forget the difference. *)

From Coq Require Export Bool List NArith ZArith Lia ZifyBool.
Export ListNotations.
#[global] Open Scope N_scope.

(** Keeps [cbn] from opening up binary arithmetic. *)
Arguments N.add : simpl never.
Arguments N.mul : simpl never.
Arguments Z.add : simpl never.
Arguments Z.sub : simpl never.
Arguments Z.mul : simpl never.

(** Sequencing for steps that may reject. *)
Notation "'let?' x ':=' a 'in' b" := (match a with Some x => b | None => None end)
  (at level 200, x pattern, b at level 200, only parsing).
Notation "'require' a 'in' b" := (if a then b else None) (at level 200, b at level 200, only parsing).

Fixpoint fold_option {S A} (step : S -> A -> option S) (l : list A) (s : S) : option S :=
  match l with
  | [] => Some s
  | x :: l => let? s := step s x in fold_option step l s
  end.

Lemma fold_option_invariant {S A} (P : S -> Prop) (step : S -> A -> option S) :
  (forall s x s', step s x = Some s' -> P s -> P s') ->
  forall l s s', fold_option step l s = Some s' -> P s -> P s'.
Proof.
  intros Step l. induction l as [|x l IH]; cbn; intros s s' Run Start; [congruence|].
  destruct (step s x) eqn:E; [eauto | discriminate].
Qed.

Definition append {A} (l r : list A) : list A := rev_append (rev' l) r.

Lemma append_eq {A} (l r : list A) : append l r = l ++ r.
Proof. unfold append, rev'. now rewrite <- rev_alt, rev_append_rev, rev_involutive. Qed.

Definition gather {A B} (f : A -> list B) (l : list A) : list B :=
  rev' (fold_left (fun found x => rev_append (f x) found) l []).

Lemma gather_eq {A B} (f : A -> list B) l : gather f l = flat_map f l.
Proof.
  unfold gather, rev'. rewrite <- rev_alt. induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, flat_map_app. cbn.
  now rewrite rev_append_rev, rev_app_distr, rev_involutive, IH, app_nil_r.
Qed.

Definition image {A B} (f : A -> B) : list A -> list B := gather (fun x => [f x]).

Lemma image_eq {A B} (f : A -> B) l : image f l = map f l.
Proof. unfold image. rewrite gather_eq. induction l; cbn; congruence. Qed.

Definition select {A} (f : A -> bool) : list A -> list A := gather (fun x => if f x then [x] else []).

Lemma select_eq {A} (f : A -> bool) l : select f l = filter f l.
Proof.
  unfold select. rewrite gather_eq. induction l as [|x l IH]; cbn; [|destruct (f x); cbn]; congruence.
Qed.

Definition flatten {A} : list (list A) -> list A := gather (fun l => l).

Lemma flatten_eq {A} (l : list (list A)) : flatten l = concat l.
Proof. unfold flatten. now rewrite gather_eq, flat_map_concat_map, map_id. Qed.

Definition count {A} (l : list A) : N := fold_left (fun n _ => N.succ n) l 0.

Lemma count_eq {A} (l : list A) : count l = N.of_nat (length l).
Proof.
  unfold count. induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, app_length, IH. cbn. lia.
Qed.

Definition add_up {A} (w : A -> N) (l : list A) : N := fold_left (fun n x => n + w x) l 0.

Lemma add_up_eq {A} (w : A -> N) l : add_up w l = fold_right N.add 0 (map w l).
Proof.
  unfold add_up. rewrite <- (N.add_0_l (fold_right _ _ _)). generalize 0 at 1 2.
  induction l as [|x l IH]; intro n; cbn; rewrite ?IH; lia.
Qed.

Fixpoint zip_onto {A B} (found : list (A * B)) (l : list A) (r : list B) : list (A * B) :=
  match l, r with
  | a :: l, b :: r => zip_onto ((a, b) :: found) l r
  | _, _ => rev' found
  end.

Definition zip {A B} : list A -> list B -> list (A * B) := zip_onto [].

Lemma zip_eq {A B} (l : list A) (r : list B) : zip l r = combine l r.
Proof.
  unfold zip. change (combine l r) with (rev [] ++ combine l r). generalize (@nil (A * B)). revert r.
  induction l as [|a l IH]; intros [|b r] found; cbn; unfold rev'; rewrite <- ?rev_alt, ?app_nil_r; try reflexivity.
  rewrite IH. cbn. now rewrite <- app_assoc.
Qed.

Definition is_empty {A} (l : list A) : bool := match l with [] => true | _ => false end.

Lemma is_empty_spec {A} (l : list A) : is_empty l = true <-> l = [].
Proof. now destruct l. Qed.

Fixpoint same_list (l r : list N) : bool :=
  match l, r with
  | [], [] => true
  | a :: l, b :: r => (a =? b) && same_list l r
  | _, _ => false
  end.

Lemma same_list_spec l : forall r, same_list l r = true -> l = r.
Proof. induction l as [|a l IH]; intros [|b r]; cbn; try easy. now intros [->%N.eqb_eq ->%IH]%andb_prop. Qed.

#[export] Hint Rewrite @append_eq @gather_eq @image_eq @select_eq @flatten_eq @count_eq : lists.

Lemma existsb_in i l : existsb (N.eqb i) l = true <-> In i l.
Proof. induction l as [|j l IH]; cbn; [easy|]. rewrite <- IH. lia. Qed.

Lemma existsb_not_in i l : existsb (N.eqb i) l = false <-> ~ In i l.
Proof. now rewrite <- existsb_in, not_true_iff_false. Qed.

Lemma NoDup_app_inv {A} (l r : list A) : NoDup (l ++ r) -> NoDup l /\ NoDup r /\ forall x, In x l -> ~ In x r.
Proof.
  induction l as [|a l IH]; cbn; [now repeat split; [constructor|..]|].
  intros [New (Left & Right & Apart)%IH]%NoDup_cons_iff. rewrite in_app_iff in New.
  repeat split; [constructor; tauto | exact Right | intros x [<-|Later]; auto].
Qed.

Lemma NoDup_map_injective {A B} (f : A -> B) l a b : NoDup (map f l) -> In a l -> In b l -> f a = f b -> a = b.
Proof.
  induction l as [|x l IH]; cbn; [easy|]. intros [New Distinct]%NoDup_cons_iff [->|Ha] [->|Hb] Same; auto.
  - rewrite Same in New. now apply (in_map f) in Hb.
  - rewrite <- Same in New. now apply (in_map f) in Ha.
Qed.

(** The numbers below n, from the greatest down. *)
Definition below (n : N) : list N := snd (N.iter n (fun '(i, l) => (N.succ i, i :: l)) (0, [])).

Lemma below_succ n : below (N.succ n) = n :: below n.
Proof.
  unfold below. set (step := fun '(i, l) => _).
  assert (Counter : fst (N.iter n step (0, [])) = n).
  { apply (N.iter_ind _ step _ (fun n s => fst s = n)); [reflexivity|]. now intros m [i l] <-. }
  rewrite N.iter_succ. destruct (N.iter n step (0, [])). cbn in *. congruence.
Qed.

Lemma in_below n i : In i (below n) <-> i < n.
Proof.
  induction n as [|n IH] using N.peano_ind; [cbn; lia|]. rewrite below_succ. cbn. rewrite IH. lia.
Qed.

Lemma below_distinct n : NoDup (below n).
Proof.
  induction n as [|n IH] using N.peano_ind; [constructor|].
  rewrite below_succ. constructor; [rewrite in_below; lia | exact IH].
Qed.

Lemma below_length n : length (below n) = N.to_nat n.
Proof. induction n as [|n IH] using N.peano_ind; [reflexivity|]. rewrite below_succ. cbn. lia. Qed.

Lemma forallb_below f n : forallb f (below n) = true <-> forall i, i < n -> f i = true.
Proof. rewrite forallb_forall. now setoid_rewrite in_below. Qed.

Lemma rev_below n : rev (below (N.of_nat n)) = map N.of_nat (seq 0 n).
Proof. induction n as [|n IH]; [reflexivity|]. now rewrite Nat2N.inj_succ, below_succ, seq_S, map_app, <- IH. Qed.

Global Opaque below.
