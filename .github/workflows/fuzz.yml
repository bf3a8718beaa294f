name: Nightly fuzzing

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - name: Carry on from the last corpus
        uses: actions/cache/restore@v4
        with:
          path: out/fuzz
          key: fuzz-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: fuzz-
      - run: make fuzz FUZZTIME=2h
      # actions/cache itself would save only on the nights that find nothing.
      - name: Keep the corpus
        if: always()
        uses: actions/cache/save@v4
        with:
          path: out/fuzz
          key: fuzz-${{ github.run_id }}-${{ github.run_attempt }}
      - name: Keep what was found
        if: failure()
        uses: actions/upload-artifact@v5
        with:
          name: fuzz-findings
          path: out/fuzz
