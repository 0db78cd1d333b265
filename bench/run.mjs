/** Runs the benchmark, and prints its tables. See --help. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readOptions, USAGE } from './options.mjs';
import { plan } from './plan.mjs';
import { publish, tidy } from './publish.mjs';
import { Report } from './report.mjs';
import { Results } from './results.mjs';
import { runHeat } from './turns.mjs';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function refuse(message) {
  console.error(`${message}\nSee node bench/run.mjs --help.`);
  process.exit(2);
}

async function measure(heats) {
  const worker = ['--expose-gc', '--max-old-space-size=8192', path('worker.mjs')];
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
  if (planned.heats.length === 0) refuse('None of these subjects takes part in these extras.');
  const report = new Report(planned, new Results(await measure(planned.heats), options.against), options);
  console.log(await tidy(report.all()));
  if (options.full) await publish(report, path('../docs'));
}
