#!/usr/bin/env bash
# Takes one condition at a time out of the checker, in a copy of the built folder
# $1, and fails unless that breaks the proof. A proof can break for small reasons,
# so the weakened checker must also accept a false claim of Forgeries.v: then no
# other proof would do.
set -euo pipefail

built=$1
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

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

# weaken KIND CONDITION [FORGERY] puts true for a condition of checker/KIND.v.
weaken() {
	change "checker/$1.v" "$2" true
	make -s test/Forgeries.vo >log 2>&1 || fail "without \"$2\", the checker does not compile"
	if (($# == 3)); then
		echo "Require Import Check Forgeries. Goal check (victim $3) (forged $3) = true. reflexivity. Qed." >Fooled.v
		coqc -q -R . Tricert Fooled.v >log 2>&1 || fail "without \"$2\", $3 is still rejected"
	fi
	! make -s Theorems.vo >log 2>&1 || fail "without \"$2\", the theorems are still proved"
	local broken
	broken=$(grep -m1 -oE 'soundness/\w+\.v", line [0-9]+' log) || fail "without \"$2\", the build fails, but in no proof"
	echo "without \"$2\": ${broken/\"/} fails${3:+, and $3 is accepted}"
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

# Nor does it help to admit a lemma.
change soundness/CheckSound.v 'Qed.' 'Admitted.'
make -s >log 2>&1 || fail "with an admitted lemma, the proofs do not compile"
! test/assumptions.sh >log 2>&1 || fail "an admitted lemma goes unnoticed"
grep -qw check_spec log || fail "the admitted lemma is not named"
echo "with an admitted lemma: test/assumptions.sh fails"
