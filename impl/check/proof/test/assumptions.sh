#!/usr/bin/env bash
# Fails if a theorem or example rests on an axiom or an admitted step. Run it in
# the folder where they were compiled.
set -euo pipefail

names=$(sed -nE 's/^(Theorem|Example) (\w+).*/\2/p' Theorems.v test/Examples.v)
{
	echo 'From Tricert Require Import Theorems Examples.'
	for name in $names; do echo "Print Assumptions $name."; done
} >Assumptions.v
answers=$(coqc -q -R . Tricert Assumptions.v)

if [[ $answers != "$(for _ in $names; do echo 'Closed under the global context'; done)" ]]; then
	printf 'A theorem rests on an assumption:\n%s\n' "$answers" >&2
	exit 1
fi
echo "$(wc -w <<<"$names") theorems and examples rest on no assumption"
