# Runs one job of .ci/run on Debian, whose Chromium and database packages the tests use.
name: On Debian

on:
  workflow_call:
    inputs:
      job:
        type: string
        required: true

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          # The tests build earlier releases.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # For the programs that Debian lacks.
      - uses: mamba-org/setup-micromamba@v3
      - run: .ci/run "$JOB"
        env:
          JOB: ${{ inputs.job }}
      - uses: actions/upload-artifact@v7
        if: always() && inputs.job == 'benchmarks'
        with:
          name: benchmarks
          path: benchmarks/.reports/results.json
          include-hidden-files: true
