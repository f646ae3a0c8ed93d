// React Native's bundler, Babel preset and engine.
import { cpSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { checksFolder } from '../support/checks.js';
import { ENTRIES } from '../support/projects.js';
import { dependency, run, tool } from '../support/shell.js';
import { copyInstall } from '../support/with-tools.js';

const HERMES = dependency('hermes-engine-cli/linux64-bin/hermes');
const NEWEST_COMPILER = dependency('hermes-compiler/hermesc/linux64-bin/hermesc');
const fromMetro = createRequire(realpathSync(dependency('metro/package.json')));
const METRO_RUNTIME = dirname(fromMetro.resolve('metro-runtime/package.json'));

const cwd = checksFolder({
  'package.json': { name: 'app' },
  'babel.config.json': { presets: [realpathSync(dependency('@react-native/babel-preset'))] },
  'metro.config.js': `
    module.exports = {
      watchFolders: [${JSON.stringify(METRO_RUNTIME)}],
      resolver: {
        unstable_enablePackageExports: process.env.PACKAGE_EXPORTS === 'on',
        unstable_conditionNames: ['react-native'],
        useWatchman: false,
      },
      cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + '/cache' })],
      maxWorkers: 1,
    };`,
  'main.js': `
    ${ENTRIES.map((entry) => `import '@ids/${entry}';`).join('\n')}
    import { shortId } from '@ids/short-id';
    import { runChecks } from './checks.js';
    import vectors from './vectors.js';

    try {
      shortId();
    } catch (error) {
      print(error.code);
    }
    // Bare Hermes has no source of randomness. In an app, the polyfill asks the operating system.
    globalThis.crypto = {
      getRandomValues(bytes) {
        for (let at = 0; at < bytes.length; at++) bytes[at] = Math.random() * 256;
        return bytes;
      },
    };
    runChecks().then((result) => print(JSON.stringify(result)), (error) => print(error.stack));`,
});
copyInstall(cwd);
for (const [name, folder] of [
  ['@babel/runtime', realpathSync(dependency('@babel/runtime'))],
  ['metro-runtime', METRO_RUNTIME],
]) {
  cpSync(folder, join(cwd, 'node_modules', name), { recursive: true });
}

describe.each(['on', 'off'])('with package exports %s', (setting) => {
  const bundle = `exports-${setting}.js`;
  beforeAll(async () => {
    const flags = ['--platform', 'android', '--minify', 'false', '--out', bundle];
    await run('env', [`PACKAGE_EXPORTS=${setting}`, tool('metro'), 'build', 'main.js', ...flags], {
      cwd,
    });
  });

  it('asks for a polyfill on Hermes, and then passes the checks', async () => {
    const [withoutPolyfill, ...result] = (await run(HERMES, ['-w', bundle], { cwd })).split('\n');
    expect(withoutPolyfill).toBe('NO_RANDOM_SOURCE');
    expect(result.join('\n')).toContain('"engine":"inline","kernel":"javascript"');
  });

  it('compiles with the newest Hermes compiler', async () => {
    await run(NEWEST_COMPILER, ['-w', '-emit-binary', '-out', 'main.hbc', bundle], { cwd });
  });
});
