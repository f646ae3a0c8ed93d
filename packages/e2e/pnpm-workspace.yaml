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
packages:
  - drizzle-1
# drizzle-kit 0.31 does not declare its drizzle-orm, and must not find the other version.
hoistPattern:
  - "*"
  - "!drizzle-orm"
