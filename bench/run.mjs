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

/** Two flags for V8 that keep the short workloads on the real tables steady. */
const STEADYING_FLAGS = [
  // Optimizes on the main thread. On a busy machine, a background thread may not finish before the workload does.
  '--no-concurrent-recompilation',
  // Starts the young generation at the size that it would grow to. See `touchYoungGeneration` in worker.mjs.
  '--min-semi-space-size=16',
];

/** The arguments for Node that start a worker. */
function workerArguments({ real }) {
  return ['--expose-gc', '--max-old-space-size=8192', ...(real ? STEADYING_FLAGS : []), path('worker.mjs')];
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
