// Bundles the command line and the worker over what tsc wrote, so that a run or a new thread starts sooner.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

/** Its 250 modules take longer to load than all of ours. Every other package is loaded from its own folder. */
const INLINED = 'kysely';

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: ['src/main.ts', 'commands/worker.ts'],
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => name !== INLINED),
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  outbase: '.',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
});
cpSync(`node_modules/${INLINED}/LICENSE`, `dist/chunks/LICENSE.${INLINED}`);
