import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../support/browser.js';
import { bundle, checksFolder, THREADS } from '../support/checks.js';
import { HOST } from '../support/servers.js';

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const policy = (scripts) => ({
  ...ISOLATED,
  'content-security-policy': `script-src ${scripts}; worker-src 'none'`,
});

async function bundleWithVite(root) {
  const rollupOptions = { input: join(root, 'main.js') };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rollupOptions },
  });
  expect(output).toHaveLength(1);
  return output[0].code;
}

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Serves a page with one script, and resolves to the first thing that the script prints. */
async function visit(script, headers) {
  const server = createServer(({ url }, response) => {
    const isPage = url === '/';
    response.writeHead(200, {
      ...headers,
      'content-type': isPage ? 'text/html' : 'text/javascript',
    });
    response.end(isPage ? PAGE : script);
  });
  await once(server.listen(0, HOST), 'listening');
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => server.close()));
  const printed = new Promise((resolve, reject) => {
    page.on('pageerror', reject);
    page.on(
      'console',
      (message) => message.type() === 'log' && resolve(JSON.parse(message.text())),
    );
  });
  const [result] = await Promise.all([
    printed,
    page.goto(`http://${HOST}:${server.address().port}`),
  ]);
  return result;
}

describe.each([
  ['esbuild', bundle],
  ['Vite', bundleWithVite],
])('bundled by %s', (_, bundler) => {
  let script;
  beforeAll(async () => {
    script = await bundler(checksFolder());
  });

  it('imports nothing from Node', () => {
    expect(script).not.toMatch(/["'`]node:|\brequire\(/);
  });

  it.each([
    ['a plain page', {}, { ...THREADS, engine: 'inline' }],
    ['a cross-origin-isolated page', ISOLATED, THREADS],
    [
      'a page that forbids workers',
      policy("'self' 'wasm-unsafe-eval'"),
      { engine: 'inline', kernel: 'wasm-simd' },
    ],
    [
      'a page that forbids WebAssembly and workers',
      policy("'self'"),
      { engine: 'inline', kernel: 'javascript' },
    ],
  ])('passes on %s', async (_, headers, expected) => {
    expect(await visit(script, headers)).toMatchObject(expected);
  });
});
