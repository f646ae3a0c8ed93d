name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  unit:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 20.19.0 }
          - { os: ubuntu-latest, node: latest }
          - { os: windows-latest, node: lts/* }
          - { os: macos-latest, node: lts/* }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          # .ci/run fetches pnpm itself.
          package-manager-cache: false
      - run: .ci/run unit
        shell: bash

  packaging:
    uses: ./.github/workflows/debian.yml
    with:
      job: packaging

  databases:
    uses: ./.github/workflows/debian.yml
    with:
      job: databases

  benchmarks:
    uses: ./.github/workflows/debian.yml
    with:
      job: benchmarks
