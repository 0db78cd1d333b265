/** Runs the benchmark, and prints its tables. See --help. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readOptions, USAGE } from './options.mjs';
import { plan } from './plan.mjs';
import { publish, publishReal, tidy } from './publish.mjs';
import { RealReport } from './real-report.mjs';
import { Report } from './report.mjs';
import { Results } from './results.mjs';
import { runHeat } from './turns.mjs';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function refuse(message) {
  console.error(`${message}\nSee node bench/run.mjs --help.`);
  process.exit(2);
}

/**
 * The arguments for Node that start a worker. On the real tables, V8 is told to optimize on the main thread. Its
 * background thread can fall so far behind on a busy machine that a short workload ends before its code is optimized.
 */
function workerArguments({ real }) {
  const flags = ['--expose-gc', '--max-old-space-size=8192', ...(real ? ['--no-concurrent-recompilation'] : [])];
  return [...flags, path('worker.mjs')];
}

async function measure(heats, worker) {
  const samples = [];
  mkdirSync(path('../build'), { recursive: true });
  for (const [i, jobs] of heats.entries()) {
    const [{ subject, kind, size, process: name }] = jobs;
    console.error(`${i + 1}/${heats.length} ${subject} and ${jobs.length - 1} more: ${name}, ${kind}, ${size}`);
    const results = await runHeat(jobs.map((job) => [...worker, JSON.stringify(job)]));
    samples.push(...jobs.map((job, j) => ({ ...job, result: results[j] })));
    writeFileSync(path('../build/bench-samples.json'), JSON.stringify(samples));
  }
  return samples;
}

let options;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  refuse(error.message);
}

if (options.help) {
  console.log(USAGE);
} else {
  const planned = plan(options);
  if (planned.heats.length === 0) refuse('None of these subjects takes part in the chosen workloads.');
  const results = new Results(await measure(planned.heats, workerArguments(options)), options.against);
  const report = options.real ? new RealReport(planned, results, options) : new Report(planned, results, options);
  console.log(await tidy(report.all()));
  if (options.full) await (options.real ? publishReal : publish)(report, path('../docs'));
}
