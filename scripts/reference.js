// `pnpm reference`: writes the API reference to reference/. It fails if an export has no doc comment.
import { basename, join, resolve } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { folderOf, manifestOf, PUBLISHED, ROOT } from './packages.js';

/** Each import path, such as `@ids/monoton/redis`, and the source file behind it. */
const SOURCES = PUBLISHED.flatMap((name) =>
  Object.entries(manifestOf(name).exports)
    .filter(([, files]) => files.import)
    .map(([path, files]) => [
      name + path.slice(1),
      join(folderOf(name), 'src', `${basename(files.import, '.js')}.ts`),
    ]),
);
// That one is for the schemes, not for their users.
const PUBLIC = SOURCES.filter(([path]) => path !== '@ids/core/internal');

const typedoc = await Application.bootstrap({
  name: 'ids',
  readme: 'none',
  entryPoints: PUBLIC.map(([, source]) => source),
  tsconfig: join(ROOT, 'scripts/tsconfig.reference.json'),
  // With core's source in place of its build, a scheme's page links to core's for what it re-exports.
  compilerOptions: {
    paths: Object.fromEntries(SOURCES.map(([path, source]) => [path, [source]])),
  },
  // `pnpm typecheck` does that.
  skipErrorChecking: true,
  excludeExternals: true,
  disableSources: true,
  validation: { invalidLink: true, notExported: false },
});

// TypeDoc would name each module after its file.
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const { fileName } = context.getSymbolFromReflection(reflection).valueDeclaration;
  [reflection.name] = PUBLIC.find(([, source]) => source === resolve(fileName));
});

const project = await typedoc.convert();
typedoc.validate(project);

// TypeDoc's own check would also ask for comments on the members that mirror other libraries' types.
const isDocumented = (item) => item.hasComment() || item.signatures?.every(isDocumented);
for (const item of project.children.flatMap((module) => module.children)) {
  if (item.isReference() || isDocumented(item)) continue;
  typedoc.logger.error(`${item.getFullName()} has no doc comment`);
}

await typedoc.generateDocs(project, join(ROOT, 'reference'));
if (typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
