name: Trend

# Measures each commit on main, keeps its results on the branch benchmarks, and
# publishes the report with the trend. Set the source of Pages to GitHub Actions.

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: trend # one run at a time adds to the branch

jobs:
  measure:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - name: Measure
        run: make bench
      - name: Keep the results
        run: |
          status=0
          git ls-remote --exit-code origin refs/heads/benchmarks || status=$?
          if [ "$status" = 2 ]; then
            git worktree add --detach out/runs "$(git commit-tree -m 'Start to keep results' "$(git mktree </dev/null)")"
          else
            git fetch origin benchmarks
            git worktree add --detach out/runs FETCH_HEAD
          fi
          run=$(printf '%06d-%02d-%.10s' "$GITHUB_RUN_NUMBER" "$GITHUB_RUN_ATTEMPT" "$GITHUB_SHA")
          cp out/bench/results.txt "out/runs/$run.txt"
          git -C out/runs add .
          git -C out/runs commit -m "Keep the results of $GITHUB_SHA"
          git -C out/runs push origin HEAD:refs/heads/benchmarks
        env:
          GIT_AUTHOR_NAME: github-actions[bot]
          GIT_AUTHOR_EMAIL: github-actions[bot]@users.noreply.github.com
          GIT_COMMITTER_NAME: github-actions[bot]
          GIT_COMMITTER_EMAIL: github-actions[bot]@users.noreply.github.com
      - name: Report on the last 30 runs
        run: printf '%s\n' out/runs/*.txt | tail -n 30 | xargs bin/tricert report --out out/trend
      - uses: actions/upload-pages-artifact@v4
        with:
          path: out/trend

  publish:
    needs: measure
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
