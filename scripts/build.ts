// Builds dist/: the library, its types and the command.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { buildWorkbench } from './build-workbench.js';

const shared: BuildOptions = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  charset: 'utf8',
  logLevel: 'warning',
};

const libraryEntries = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : target.default.replace('./dist/lib/', 'src/').replace(/js$/, 'ts'),
);

rmSync('dist', { recursive: true, force: true });

await build({
  ...shared,
  entryPoints: libraryEntries,
  outdir: 'dist/lib',
  outbase: 'src',
  chunkNames: 'chunks/[hash]',
  packages: 'external',
  platform: 'neutral',
});

// The command carries its dependencies, since loading them file by file would take most of a short run.
await build({
  ...shared,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist/cli',
  platform: 'node',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  // pdfkit reads its font metrics from its own folder.
  external: ['pdfkit'],
  banner: { js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);" },
});
chmodSync(manifest.bin.gaugewright, 0o755);

await buildWorkbench('dist/workbench.html');

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-p', 'scripts/tsconfig.types.json'], {
  stdio: 'inherit',
});
