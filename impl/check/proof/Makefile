# The proved checker; see docs/proof.md. Needs Coq 8.16 and OCaml, and Go for the
# agreement test. Everything is built in a copy of the sources under out/proof.

GO ?= go
TOP := $(abspath ../../..)
OUT := $(TOP)/out/proof

COQ := $(wildcard *.v */*.v)
ML := program/sha256.ml program/parse.ml program/main.ml

.PHONY: all theorems agreement weakened

all: agreement weakened

$(OUT)/%: %
	@mkdir -p $(@D)
	@cp $< $@

$(OUT)/Makefile: $(COQ:%=$(OUT)/%) $(OUT)/test/assumptions.sh
	@cd $(OUT) && coq_makefile -R . Tricert $(COQ) -o Makefile

theorems: $(OUT)/Makefile
	$(MAKE) -s -C $(OUT)
	cd $(OUT) && test/assumptions.sh

$(OUT)/proved-check: theorems $(ML:%=$(OUT)/%)
	cd $(OUT) && ocamlopt -I program checker.mli checker.ml $(ML) -o $@

agreement: $(OUT)/proved-check
	cd $(TOP) && TRICERT_PROVED=$< $(GO) test -tags proof -count=1 -v -run Proved ./harness/internal/forge

weakened: theorems
	test/weaken.sh $(OUT)
