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
  - yarn
  - sharp
  # These would download Prisma's migration engine from outside the registry.
  - prisma
  - "@prisma/engines"
optimisticRepeatInstall: true
