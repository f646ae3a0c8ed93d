// The counterpart of speed.ts for Chromium: one browser for each case, on a page served from loopback.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireTool } from '../runtimes.js';
import { awaitTurn } from './speed.js';

interface Bundler {
  build(options: object): Promise<{ outputFiles: { path: string; text: string }[] }>;
}

interface Browser {
  newPage(): Promise<{
    exposeFunction(name: string, callback: () => unknown): Promise<void>;
    goto(url: string): Promise<unknown>;
    evaluate<Result>(expression: string): Promise<Result>;
  }>;
  close(): Promise<void>;
}

// Isolation gives the page its finest timer.
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const chromiumPath = (): string => execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();

async function bundlePage(): Promise<Map<string, string>> {
  const { outputFiles } = await requireTool<Bundler>('esbuild').build({
    entryPoints: [fileURLToPath(new URL('../page.js', import.meta.url))],
    bundle: true,
    splitting: true,
    format: 'esm',
    external: ['node:*', 'bun:*', 'monotonic-id', '@mitata/counters', 'os'],
    outdir: 'page',
    write: false,
    logLevel: 'error',
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

function launch(): Promise<Browser> {
  type Driver = { chromium: { launch(options: object): Promise<Browser> } };
  return requireTool<Driver>('playwright-core').chromium.launch({
    executablePath: chromiumPath(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
}

export async function serveTurns(name: string, turns: string): Promise<number[] | null> {
  const scripts = await bundlePage();
  const server = createServer(({ url = '' }, response) => {
    const type = scripts.has(url) ? 'text/javascript' : 'text/html';
    response.writeHead(200, { ...ISOLATED, 'content-type': type }).end(scripts.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.exposeFunction('awaitTurn', async () => void (await awaitTurn()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await page.evaluate(
      `import('/page.js').then((page) => page.serveTurns(${JSON.stringify(name)}, ${turns}))`,
    );
  } finally {
    await browser.close();
    server.close();
  }
}

export function version(): string {
  const printed = execFileSync(chromiumPath(), ['--version'], { encoding: 'utf8', stdio: 'pipe' });
  return printed.split(' ')[1];
}
