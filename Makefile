# A target needs only Go, git and make unless it says otherwise. It writes only
# to bin/, out/ and dist/, apart from publish, baseline and api, which refresh
# committed files.

GO ?= go
GOLANGCI_LINT_VERSION := v2.15.0

MODULE := github.com/tricert/tricert
RELEASE := $(shell git describe --tags --always --dirty 2>/dev/null)
COMMIT := $(shell git describe --always --dirty --abbrev=40 --exclude='*' 2>/dev/null)
LDFLAGS := -X $(MODULE)/internal/base/version.release=$(RELEASE) -X $(MODULE)/internal/base/version.commit=$(COMMIT)

.PHONY: help build install test test-long proof linter lint lint-scripts api dist clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-12s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

build: ## Build bin/tricert
	CGO_ENABLED=0 $(GO) build -ldflags '$(LDFLAGS)' -o bin/ ./cmd/tricert

install: ## Install tricert in Go's bin folder
	CGO_ENABLED=0 $(GO) install -ldflags '$(LDFLAGS)' ./cmd/tricert

test: ## Run the tests; TESTFLAGS=-race adds the race detector
	$(GO) test $(TESTFLAGS) ./...
	$(GO) test $(TESTFLAGS) -tags portable ./internal/base/mem

test-long: ## Run the tests at their exhaustive sizes, in about half an hour
	TRICERT_LONG=1 $(GO) test -timeout 3h $(TESTFLAGS) ./...

proof: ## Prove, build and test the second checker; needs Coq 8.16 and OCaml
	$(MAKE) -C impl/check/proof GO='$(GO)'

.PHONY: test-windows

PACKAGES ?= ./...
WINE_PREFIX := out/wine
WINE_DLL := $(WINE_PREFIX)/drive_c/windows/system32/bcryptprimitives.dll
# The overrides keep wine from offering to download .NET and a browser, and from adding to the user's menus.
WINE_ENV := WINEPREFIX='$(CURDIR)/$(WINE_PREFIX)' WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
# Programs start slowly under wine. The example runs go, which is not there, and an example cannot skip itself.
WINE_TESTFLAGS := -timeout 1h -skip ExampleCompareBaseline
NEED_WINE := for tool in wine wineserver x86_64-w64-mingw32-gcc; do command -v $$tool >/dev/null || \
	{ echo "$$tool is missing; on Debian, install wine, wine64 and gcc-mingw-w64-x86-64" >&2; exit 1; }; done

$(WINE_DLL): internal/testkit/wine/bcryptprimitives.c
	@$(NEED_WINE)
	mkdir -p $(WINE_PREFIX)
	$(WINE_ENV) wine wineboot --init
	x86_64-w64-mingw32-gcc -shared -o $@ $< -ladvapi32

# Wine's services are started first, or they would inherit a test's output and keep it open.
test-windows: $(WINE_DLL) ## Run the tests of PACKAGES (./...) as Windows programs; needs wine and mingw-w64
	@$(NEED_WINE)
	printf '{"Replace": {"%s/src/testing/wine.go": "internal/testkit/wine/_removeall.go"}}' "$$($(GO) env GOROOT)" >out/wine.json
	export $(WINE_ENV); trap 'wineserver --kill' EXIT; \
		wineserver --persistent; wine cmd /c exit >/dev/null 2>&1; \
		GOOS=windows GOARCH=amd64 $(GO) test -exec wine -overlay out/wine.json $(WINE_TESTFLAGS) $(TESTFLAGS) $(PACKAGES)

.PHONY: bench publish regress gate baseline gate-trials

BASE ?= main
BASELINE := harness/regress/baseline.txt

bench: build ## Measure everything, in about five minutes; BENCHFLAGS=--quick takes seconds
	$(GO) build -o bin/ golang.org/x/perf/cmd/benchstat
	bin/tricert bench --progress --benchstat bin/benchstat --out out/bench $(BENCHFLAGS)

publish: build ## Replace reports/published/ with report.md of the last 'make bench', and what it links to
	rm -rf out/published
	bin/tricert report out/bench/results.txt --out out/published >/dev/null
	rm -rf reports/published
	mkdir -p reports/published/plots
	cd out/published && for file in report.md $$(sed -n 's/.*](\([a-z][^)]*\)).*/\1/p' report.md); do \
		cp "$$file" "../../reports/published/$$file" || exit 1; \
	done

regress: build ## Compare counts, times and memory of the work tree with the commit BASE (main)
	@mkdir -p out
	bin/tricert regress --base '$(BASE)' --markdown out/regress.md

gate: build ## Compare steps, allocations and certificate sizes with the baseline
	bin/tricert regress --baseline $(BASELINE)

baseline: build ## Refresh that baseline
	bin/tricert regress --baseline $(BASELINE) --update

gate-trials: ## Measure how often the gate errs, in about half an hour on an idle machine
	$(GO) test -tags trials -count=1 -timeout 1h -v -run 'TestTrials/$(TRIALS)' ./harness/regress

.PHONY: fuzz fuzz-short mutants

FUZZTIME ?= 2m
FUZZ ?= .
FUZZRUNS ?= 3000

fuzz: ## Run go-fuzz for FUZZTIME (2m) in all, on the targets that match FUZZ
	$(GO) run ./harness/internal/fuzz/run -time '$(FUZZTIME)' -targets '$(FUZZ)' $(FUZZFLAGS)

fuzz-short: ## Run every target FUZZRUNS (3000) times under Go's own fuzzer
	@set -e; cache=$$(mktemp -d); trap 'rm -rf "$$cache"' EXIT; \
	for package in harness/internal/fuzz harness/internal/fuzz/graphfile; do \
		$(GO) test -c -fuzz . -o "$$cache/targets" ./$$package; \
		for target in $$("$$cache/targets" -test.list '^Fuzz'); do \
			printf '%-20s' $$target; \
			(cd $$package && "$$cache/targets" -test.run '^$$' -test.fuzz "^$$target\$$" -test.fuzztime $(FUZZRUNS)x \
				-test.fuzzminimizetime 20x -test.fuzzcachedir "$$cache/corpus") >"$$cache/log" 2>&1 || { cat "$$cache/log"; exit 1; }; \
			echo ok; \
		done; \
	done

mutants: ## Seed faults in the solvers and checkers, and report how each is caught
	$(GO) run ./harness/internal/mutants $(MUTANTFLAGS)

GOLANGCI_LINT := bin/lint-$(GOLANGCI_LINT_VERSION)/golangci-lint

$(GOLANGCI_LINT):
	GOBIN='$(CURDIR)/$(@D)' $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

linter: $(GOLANGCI_LINT)

lint: linter ## Run gofmt, the type check and golangci-lint
	@unformatted=$$(git ls-files -z '*.go' | xargs -0 "$$($(GO) env GOROOT)/bin/gofmt" -l) && \
		test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(GO) vet -tags proof,trials ./...
	$(GOLANGCI_LINT) run --build-tags proof,trials

lint-scripts: ## Run mypy, flake8 and shellcheck, which must be installed
	git ls-files -z '*.py' | xargs -0 mypy --strict --cache-dir out/mypy
	git ls-files -z '*.py' | xargs -0 flake8 --max-line-length 120
	shellcheck .ci/* docs/examples/campaign.sbatch impl/check/proof/test/*.sh

api: ## Record new exported names, commands and flags, to be kept for good
	TRICERT_UPDATE=1 $(GO) test -count=1 -run TestInterfaceIsKept ./internal/testkit/compat ./cmd/tricert

PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

dist: ## Build dist/tricert-OS-ARCH/ for Linux, macOS and Windows
	@set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; folder=dist/tricert-$$os-$$arch; echo $$folder; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch $(GO) build -trimpath -ldflags '-s -w $(LDFLAGS)' -o $$folder/ ./cmd/tricert; \
		cp LICENSE $$folder; \
	done

clean: ## Remove bin/ and dist/; results in out/ stay
	rm -rf bin dist
