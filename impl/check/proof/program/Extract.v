(** Writes checker.ml. The only directives are those of ExtrOcamlBasic, which turn
    Coq's booleans, pairs, options and lists into OCaml's. Numbers stay Coq's own,
    so nothing can overflow. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From Tricert Require Import Check.

Extraction "checker.ml" check.
