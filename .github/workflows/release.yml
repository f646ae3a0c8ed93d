name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    # Trusted publishing works only on GitHub's own runners.
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # Trusted publishing: npm trades this job's identity for a short-lived token, and adds provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs Node 22.14 and npm 11.5.1, and pnpm 10 publishes through npm.
          # Node 22 comes with npm 10. The packages themselves are tested on Node 20, above.
          node-version: 24
          # A release is built from the lock file alone, never from another run's cache.
          package-manager-cache: false
      - run: pnpm install --frozen-lockfile
      # v2 needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
