/** Runs the benchmark and prints its tables. With --full it also rewrites those in docs/performance.md, and the chart. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.mjs';
import { CORE, EXTRA_KIND, EXTRA_SIZE, KINDS, Report } from './report.mjs';
import { peersOf, subjects } from './subjects.mjs';
import { workloads } from './workloads.mjs';

const full = process.argv.includes('--full');
const sizes = full ? [1000, 100_000, 1_000_000] : [1000, 100_000];
const rounds = full ? 3 : 1;
/** A job that takes longer than this is not repeated. */
const LONG_JOB_MS = 3000;

const all = Object.keys(subjects);
const jobs = [];
const add = (names, job) => jobs.push(...names.map((subject) => ({ subject, names: CORE, variant: '', ...job })));
if (full) {
  const extra = { kind: EXTRA_KIND, size: EXTRA_SIZE };
  const able = (trait) => all.filter((name) => subjects[name]()[trait]);
  add(all, { ...extra, names: Object.keys(workloads).filter((name) => !CORE.includes(name)) });
  add(able('takesObjects'), { ...extra, kind: 'object-object', variant: 'equals/hashCode keys' });
  add(able('scan'), { ...extra, variant: 'custom comparator' });
  add(Object.keys(peersOf), { ...extra, variant: 'all classes in use' });
}
// A class and its peers run one after another, so that the machine's drift hits them alike.
for (const size of sizes) for (const kind of KINDS) add(all, { kind, size });
// A million of rimbu's writes take minutes, and at the other sizes it is by far the slower peer at them.
for (const job of jobs) if (job.subject === 'rimbu' && job.size === 1_000_000) job.names = ['get', 'getKey'];

mkdirSync('build', { recursive: true });
const worker = fileURLToPath(new URL('worker.mjs', import.meta.url));
const samples = [];
for (let round = 1; round <= rounds; round++) {
  for (const job of jobs.filter(({ isLong }) => !isLong)) {
    console.error(`round ${round}: ${job.subject}, ${job.size} ${job.kind} ${job.variant}`);
    const started = Date.now();
    const argument = JSON.stringify({ ...job, time: 60 });
    const output = execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=8192', worker, argument]);
    samples.push({ ...job, result: JSON.parse(output) });
    job.isLong = Date.now() - started > LONG_JOB_MS;
    writeFileSync('build/bench-samples.json', JSON.stringify(samples));
  }
}

const report = new Report(samples, sizes);
const page = 'docs/performance.md';
const tidy = async (text) => format(text, { ...(await resolveConfig(page)), parser: 'markdown' });
const tables = report.markdown(full);
console.log(await tidy(tables));
if (full) {
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- results -->)[^]*(<!-- end -->)/,
    (_all, start, end) => `${start}\n\n${tables}\n\n${end}`,
  );
  writeFileSync(page, await tidy(text));
  writeFileSync('docs/performance.svg', drawChart(report.headlines()));
}
