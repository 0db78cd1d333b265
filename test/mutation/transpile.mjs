/** Writes JavaScript beside each TypeScript file in Stryker's sandbox. */
import { build } from 'esbuild';

await build({
  entryPoints: ['src/**/*.ts', 'test/**/*.test.ts', 'test/support/*.ts'],
  outdir: '.',
  format: 'cjs',
  logLevel: 'error',
});
