import { defineConfig } from 'tsup';
import manifest from './package.json';

export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  define: { VERSION: JSON.stringify(manifest.version) },
});
