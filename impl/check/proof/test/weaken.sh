#!/usr/bin/env bash
# Takes one condition at a time out of the checker, in a copy of the built folder
# $1, and fails unless that breaks the build. A proof can break for small reasons,
# so the weakened checker must accept a false claim of Forgeries.v. Then Examples.v
# cannot compile, and no proof of the theorems would do. The proofs are compiled
# again only for a condition without a forgery, or if TRICERT_LONG is set.
set -euo pipefail

built=$1
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

# Each of these files comes after those that it needs.
mapfile -t checker_files < <(cd "$built" && coqdep -sort -R . Tricert checker/Check.v | grep -oE 'checker/\w+\.v')

fail() {
	cat log >&2
	echo "$1" >&2
	exit 1
}

# change FILE OLD NEW makes a fresh copy, and replaces OLD in its FILE.
change() {
	cd "$copy"
	cp -a "$built/." .
	: >log
	local text
	text=$(<"$1")
	[[ $text == *"$2"* ]] || fail "$1 has no \"$2\""
	printf '%s\n' "${text/"$2"/"$3"}" >"$1"
}

# Starting Coq and importing the base take longer than compiling a checker. So all
# weakened checkers become modules of one file, Fooled.v, which does both once.
echo 'From Tricert Require Import Meaning Lists Table Marks.' >"$copy/Fooled.v"

# must_accept FORGERY adds the present checker to Fooled.v, with the goal that it accepts.
must_accept() {
	local file name
	{
		echo "Module Fooled_by_$1."
		for file in "${checker_files[@]}" test/Forgeries.v; do
			name=$(basename "$file" .v)
			echo "Module $name."
			sed -E '/^From Tricert/ { s/ (Meaning|Lists|Table|Marks)\b//g; s/^From Tricert Require //; /^Import\.$/d }' "$file"
			echo "End $name."
		done
		echo "Import Check Forgeries. Goal check (victim $1) (forged $1) = true."
		echo "Proof. first [now vm_compute | fail 1 \"$1 is not accepted\"]. Qed."
		echo "End Fooled_by_$1."
	} >>Fooled.v
}

# replace FILE OLD NEW [FORGERY] puts NEW for OLD in checker/FILE.v.
replace() {
	local old=$2 forgery=${4:-} broken
	change "checker/$1.v" "$old" "$3"
	if [[ $forgery ]]; then
		grep -qw "$forgery" test/Examples.v || fail "test/Examples.v does not list $forgery"
		must_accept "$forgery"
	fi
	if [[ -z $forgery || ${TRICERT_LONG:-} ]]; then
		! make -s Theorems.vo >log 2>&1 || fail "without \"$old\", the theorems are still proved"
		broken=$(grep -m1 -oE 'soundness/\w+\.v", line [0-9]+' log) || fail "without \"$old\", the build fails, but in no proof"
		echo "without \"$old\": ${broken/\"/} fails"
	fi
}

# weaken FILE CONDITION [FORGERY] puts true for a condition.
weaken() {
	replace "$1" "$2" true "${3:-}"
}

weaken Cut '(count vertices <? order g)' side_is_everything
weaken Cut '(count cut =? count (select (crosses X) (edges g)))' cut_leaves_out_an_edge
weaken Darts 'distinct used' edge_used_twice
weaken Mader 'marked_between (marks b) p q' path_inside_one_link
weaken Components 'distinct (image snd pairs)' blob_is_child_twice
weaken Components 'parent <? child' blob_is_its_own_ancestor
weaken Rows '(x <? 1)%Z' dart_carries_two_units
weaken Rows 'j <=? get level e' path_ends_too_low
weaken KComponents 'distinct (image part (roots s))' two_roots_in_one_part
weaken KComponents 'count (get ends_at v) <? k' vertex_is_left_out
weaken KComponents 'edges_stay_in_parts part (current s)' edge_leaves_its_part
# The two halves of the forest condition have no forgery; docs/proof.md says why.
weaken KComponents 'negb (part (fst h) =? part (snd h))'
weaken KComponents 'distinct (image (child_part part) hubs)'

weaken Capacities 'same_list leaving cut' weighed_cut_leaves_out_an_edge
weaken Capacities '(add_up (fun e => capacity 0 (get weight e)) cut =? value)' value_is_too_low
weaken Capacities 'is_finite (get weight e)' infinite_edge_is_cut
replace Capacities '1 + add_up' add_up finite_cut_passes_for_infinite
weaken Passes 'bound <=? get (excess p) v' excess_falls_short
replace Passes 'N.min (residual p d) (get (excess p) (tail d))' 'residual p d' push_exceeds_excess
replace Passes 'reverse (forwards e)' 'forwards e' arcs_are_not_reversed
weaken MaxFlow '(x <=? capacity W (get weight (edge_of d)))' flow_exceeds_capacity
weaken MaxFlow 'increasing (image edge_of (image fst flow))' edge_carries_twice
weaken MaxFlow 'add_up snd (get entering v) =? add_up snd (get leaving v)' flow_is_not_conserved
weaken MaxFlow '(add_up snd (select (fun entry => is_sink (head entry)) flow) =? bound)' flow_falls_short
weaken MaxFlow 'negb (directed g && N.odd d)' flow_runs_against_arc
weaken MaxFlow 'negb (is_source (head entry) || is_sink (tail entry))' flow_leaves_a_sink
weaken MaxFlow 'check_between sources sinks vertices' side_has_a_sink

weaken Separator 'negb (crosses X e)' edge_avoids_separator
weaken Separator '(count listed <? order g)' nothing_is_cut_off
weaken Separator 'distinct (append terminals (gather (inner_of G) routes))' routes_share_a_vertex
weaken Separator '(count routes =? count removed)' route_is_missing
weaken Separator 'negb (is_removed v)' sink_is_removed
weaken Matching '(Z.of_N j <? get (successors m) v)%Z' fan_has_too_few_paths
weaken Matching '(0 <? get (successors m) u)%Z' vertex_loses_its_successor
weaken Matching 'tail =? root' star_has_two_roots
weaken Matching 'v =? target' row_is_for_another_vertex
weaken Matching 'negb (get (deleted m) root)' root_is_deleted_twice
weaken Matching 'negb (get (deleted m) head)' fan_enters_a_root

weaken Fans 'distinct (v :: w :: gather (inner_of G) rows)' paths_share_a_vertex
weaken Fans 'distinct (v :: gather (fun row => end_of row :: inner_of G row) rows)' fan_has_one_end
weaken Fans '(end_of row <? v)' fan_ends_at_greater_vertices
weaken Sequence 'negb (fst (link s x) =? fst (link s y))' third_path_makes_no_k4
weaken Sequence 'negb (y =? a) && negb (y =? b)' path_ends_at_end_of_link
weaken Sequence 'negb (same_ends (link_ends s x) (link_ends s y))' path_joins_parallel_links
replace Sequence '(place (tail p) =? p)' '(place (tail p) <=? p)' path_passes_an_old_vertex
weaken Sequence 'forallb (is_branch_vertex tail (get places) s) (below (order g))' vertex_keeps_degree_two

coqc -q -noglob -R . Tricert Fooled.v >log 2>&1 || fail "a weakened checker does not compile, or is not fooled"
echo "$(grep -c '^Module Fooled_by' Fooled.v) weakened checkers each accept a false claim"

# Nor does it help to admit a lemma.
change soundness/CheckSound.v 'Qed.' 'Admitted.'
make -s Theorems.vo >log 2>&1 || fail "with an admitted lemma, the proofs do not compile"
! test/assumptions.sh >log 2>&1 || fail "an admitted lemma goes unnoticed"
grep -qw check_spec log || fail "the admitted lemma is not named"
echo "with an admitted lemma: test/assumptions.sh fails"
