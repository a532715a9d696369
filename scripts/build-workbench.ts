// Builds the workbench: one HTML file that holds its script, its style and the norm's examples.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import type { Example } from '../src/index.js';
import { DOCUMENT_STYLE } from '../src/worksheets/render/html-style.js';
import { licencesOf } from './licences.js';

const EXAMPLES = 'spec/examples';

const ICON = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='#1c5d99' stroke-width='1.5'><circle cx='8' cy='8' r='4.5'/><path d='M8 0v16M0 8h16'/></svg>`;

function examples(): Omit<Example, 'values'>[] {
  return readdirSync(EXAMPLES)
    .toSorted(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => {
      const { clause, title, part } = JSON.parse(readFileSync(`${EXAMPLES}/${name}`, 'utf8')) as Example;
      return { clause, title, part };
    });
}

async function bundle(entry: string, options: BuildOptions = {}): Promise<{ text: string; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    charset: 'utf8',
    logLevel: 'warning',
    ...options,
    write: false,
    metafile: true,
  });
  return { text: outputFiles.map(({ text }) => text).join(''), metafile };
}

export async function buildWorkbench(path: string): Promise<void> {
  const define = { NORM_EXAMPLES: JSON.stringify(examples()) };
  const code = await bundle('web/main.tsx', { format: 'iife', target: 'es2023', define });
  // The HTML parser gives "<!--" a meaning even inside a script. esbuild already escapes the closing tag.
  const script = code.text.replaceAll('<!--', String.raw`\x3C!--`);
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  writeFileSync(
    path,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="only light">
<title>gaugewright</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${DOCUMENT_STYLE}${(await bundle('web/style/index.css')).text}</style>
</head>
<body>
<noscript>The workbench needs JavaScript. A bancada precisa de JavaScript.</noscript>
<div id="workbench"></div>
<script>${script}</script>
<!--
${readFileSync('LICENSE', 'utf8')}
${licencesOf([code.metafile]).replace(/--!?>|<!--/g, '')}-->
</body>
</html>
`,
  );
}
