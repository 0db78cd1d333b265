/** Runs the benchmark, one process at a time, and prints its tables. See --help. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readOptions, USAGE } from './options.mjs';
import { plan } from './plan.mjs';
import { publish, tidy } from './publish.mjs';
import { Report } from './report.mjs';
import { Results } from './results.mjs';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function refuse(message) {
  console.error(`${message}\nSee node bench/run.mjs --help.`);
  process.exit(2);
}

function measure(runs) {
  const worker = ['--expose-gc', '--max-old-space-size=8192', path('worker.mjs')];
  const samples = [];
  mkdirSync(path('../build'), { recursive: true });
  for (const job of runs) {
    const name = `${job.build ? 'old ' : ''}${job.subject}`;
    console.error(`${samples.length + 1}/${runs.length} ${name}: ${job.process}, ${job.kind}, ${job.size}`);
    const started = Date.now();
    const result = JSON.parse(execFileSync(process.execPath, [...worker, JSON.stringify(job)]));
    samples.push({ ...job, result, elapsedMs: Date.now() - started });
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
  if (planned.runs.length === 0) refuse('None of these subjects takes part in these extras.');
  const report = new Report(planned, new Results(measure(planned.runs), options.against), options);
  console.log(await tidy(report.all()));
  if (options.full) await publish(report, path('../docs'));
}
