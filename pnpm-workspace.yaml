packages:
  - packages/*
  - benchmarks
  - examples
  # Its runtimes and drivers weigh a gigabyte, so it installs them only when it is run.
  - "!packages/e2e"

# Lets `pnpm start` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install
# Any pnpm 10 will do. The exact version in package.json is there for turbo.
managePackageManagerVersions: false
ignoredBuiltDependencies:
  - esbuild
