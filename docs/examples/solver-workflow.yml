# Copy this to .github/workflows/ in your solver's repository. It tests each pull
# request against proofs, and compares its time and memory with its target's.
# It expects that make builds ./solver; change the lines that name them.
name: Solver

on: pull_request

permissions:
  contents: read

jobs:
  tricert:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2 # the pull request merged into its target, and that target
      - uses: actions/checkout@v5
        with:
          repository: OWNER/tricert # where your copy of tricert is
          path: .tricert
      - uses: actions/setup-go@v6
        with:
          go-version-file: .tricert/go.mod
          cache-dependency-path: .tricert/go.sum
      - name: Install tricert
        run: make -C .tricert install
      - name: Build both versions
        run: |
          git worktree add --detach .base HEAD^1
          make -C .base
          make
      - name: Test the answers
        run: tricert diff --exec ./solver
      - name: Compare time and memory
        run: |
          status=0
          tricert regress --exec ./solver --base-exec .base/solver --markdown regress.md || status=$?
          cat regress.md >> "$GITHUB_STEP_SUMMARY"
          exit "$status"
      - name: Keep the findings
        if: failure()
        uses: actions/upload-artifact@v5
        with:
          name: findings
          path: tricert-diff
          if-no-files-found: ignore
