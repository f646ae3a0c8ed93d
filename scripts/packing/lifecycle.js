// Every package's `prepack` and `postpack`. They make and remove `publishConfig.directory`, which is
// the folder that `pnpm pack` and `pnpm publish` take in place of the package's own.
import { readFileSync, rmSync } from 'node:fs';
import { stage } from './stage.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const { directory } = manifest.publishConfig;

if (!/pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '')) {
  console.error(
    `error: pack or publish ${manifest.name} with pnpm. Other tools would ship its workspace: ranges and a README with dead links.`,
  );
  process.exit(2);
}

rmSync(directory, { recursive: true, force: true });
if (process.env.npm_lifecycle_event === 'prepack') {
  stage(manifest, directory, `npm install ${manifest.bin ? '--global ' : ''}${manifest.name}`);
}
