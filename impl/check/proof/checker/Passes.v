(** Passes, and the kind [weighted-cut]. *)

From Tricert Require Import Meaning Lists Table Darts Capacities.

(** Each edge has two residual capacities, the first for its even dart. So [orient]
    puts that of any dart first, as it does with the ends of an edge. *)
Record preflow := { residuals : table (N * N); excess : table N }.

Definition residual (p : preflow) (d : dart) : N := fst (orient d (get (residuals p) (edge_of d))).

Definition opposite (d : dart) : dart := if N.odd d then N.pred d else N.succ d.

Section Pass.
  Variable G : array edge.

  Let tail (d : dart) : vertex := fst (arc G d).
  Let head (d : dart) : vertex := snd (arc G d).

  (** Sends x along d. The excess of a vertex that is done stops at 0, and is of no use. *)
  Definition move (p : preflow) (d : dart) (x : N) : preflow :=
    if x =? 0 then p else
    let (along, against) := orient d (get (residuals p) (edge_of d)) in
    let (u, v) := arc G d in
    let taken := put (excess p) u (get (excess p) u - x) in
    {| residuals := put (residuals p) (edge_of d) (orient d (along - x, against + x));
       excess := put taken v (get taken v + x) |}.

  Definition push_dart (p : preflow) (d : dart) : preflow := move p d (N.min (residual p d) (get (excess p) (tail d))).

  Definition saturate (p : preflow) (d : dart) : preflow := move p d (residual p d).

  Definition darts_by_tail : table (list dart) := group tail (below (2 * size G)).

  (** Condition 3, for a vertex v that exists and is not done. *)
  Definition take_turn (n bound : N) (leaving : table (list dart))
    (state : preflow * table bool) (turn : vertex * list dart) : option (preflow * table bool) :=
    let (p, done) := state in
    let (v, row) := turn in
    let is_open (d : dart) := negb (get done (tail d) || get done (head d)) in
    require (v <? n) && negb (get done v) && forallb (has_dart G) row && forallb is_open row in
    let open_darts := select (fun d => negb (get done (head d))) (get leaving v) in
    let p := fold_left push_dart (append row (image opposite open_darts)) p in
    require bound <=? get (excess p) v in
    Some (fold_left saturate open_darts p, put done v true).

  (** The root has a turn like any other vertex, but needs no excess. *)
  Definition check_pass (n bound : N) (capacities : N -> N * N) (root : vertex) (turns : list (vertex * list dart)) :=
    let leaving := darts_by_tail in
    let nothing := {| residuals := tabulate (0, 0) capacities (size G); excess := constant 0 |} in
    (count turns + 1 =? n)
    && match (let? state := take_turn n 0 leaving (nothing, constant false) (root, []) in
              fold_option (take_turn n bound leaving) turns state) with
       | Some (_, done) => forallb (get done) (below n)
       | None => false
       end.
End Pass.

(** The first n elements of a list, and the others. *)
Definition split_after {A} (n : N) (l : list A) : list A * list A :=
  let shift '(first, rest) := match rest with [] => (first, rest) | x :: rest => (x :: first, rest) end in
  let (first, rest) := N.iter n shift ([], l) in (rev' first, rest).

(** The capacities of the two darts of an edge. *)
Definition dart_capacities (g : graph) (c : N) : N * N := (c, if directed g then 0 else c).

Definition check_passes (g : graph) (bound : N) (root : vertex) (turns : list (vertex * list dart)) : bool :=
  let G := edge_array (edges g) in
  let weight := weight_table g in
  let W := beyond_finite g in
  let forwards e := dart_capacities g (capacity W (get weight e)) in
  if directed g then
    let (first, second) := split_after (N.div2 (count turns)) turns in
    check_pass G (order g) bound forwards root first
    && check_pass G (order g) bound (fun e => reverse (forwards e)) root second
  else check_pass G (order g) bound forwards root turns.

Definition check_weighted_cut (g : graph) (value : N) (cut : list N) (vertices : list vertex)
  (root : vertex) (in_turn : list vertex) (pushes : list (list dart)) : bool :=
  match cut_bound g value cut vertices with
  | Some bound =>
      (count in_turn =? count pushes)
      && if (bound =? 0) || (order g <? 2) then is_empty pushes else check_passes g bound root (zip in_turn pushes)
  | None => false
  end.
