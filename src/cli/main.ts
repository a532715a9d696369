#!/usr/bin/env node
import { runProgram } from './program.js';

// A reader that has had enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`gaugewright: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : 2);
});

process.exitCode = await runProgram(process.argv.slice(2));
