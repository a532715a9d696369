// Runs the benchmarks, or those named as arguments, and exits 1 where one misses its target.
import { cpus } from 'node:os';
import * as inspect from './inspect.js';
import * as qif from './qif.js';
import * as startUp from './start-up.js';

const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, benchmark] of Object.entries({ 'start-up': startUp, inspect, qif })) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  for (const each of await benchmark.run()) {
    console.log(`${each.met ? 'met   ' : 'MISSED'} ${each.name}: ${each.result} (target: ${each.target})`);
    if (!each.met) process.exitCode = 1;
  }
}
