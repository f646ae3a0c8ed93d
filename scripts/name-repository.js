// Provenance is accepted only if each manifest names the repository that the workflow runs in.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;

for (const name of repository ? readdirSync('packages') : []) {
  const directory = `packages/${name}`;
  const manifest = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
  manifest.repository = { type: 'git', url: `git+${server}/${repository}.git`, directory };
  writeFileSync(`${directory}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
