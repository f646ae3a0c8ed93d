# Not in the root workspace. `pnpm test:e2e` installs it.
managePackageManagerVersions: false
onlyBuiltDependencies:
  - better-sqlite3
  - bun
  - deno
  - workerd
ignoredBuiltDependencies:
  - esbuild
  - unrs-resolver
  - "@parcel/watcher"
optimisticRepeatInstall: true
