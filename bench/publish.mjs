/** Writes a full run's results into docs/performance.md and results.md. Each set has its own markers, and leaves the other's results alone. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.mjs';

const [SYNTHETIC, REAL, END] = ['<!-- results -->', '<!-- real results -->', '<!-- end -->'];

export async function tidy(markdown) {
  return format(markdown, { ...(await resolveConfig(fileURLToPath(import.meta.url))), parser: 'markdown' });
}

/** Replaces what stands between `marker` and the next end marker. */
async function rewrite(page, marker, tables) {
  const text = readFileSync(page, 'utf8');
  const marked = new RegExp(`${marker}[^]*?${END}`);
  if (!marked.test(text)) throw new Error(`${page} lacks the markers ${marker} and ${END}.`);
  writeFileSync(page, await tidy(text.replace(marked, () => `${marker}\n\n${tables}\n\n${END}`)));
}

async function rewritePages(report, docs, marker) {
  await rewrite(join(docs, 'performance.md'), marker, report.overview());
  await rewrite(fileURLToPath(new URL('results.md', import.meta.url)), marker, report.details());
}

export const publishReal = (report, docs) => rewritePages(report, docs, REAL);

/** Publishes the synthetic set, which the chart shows too. */
export async function publish(report, docs) {
  await rewritePages(report, docs, SYNTHETIC);
  writeFileSync(join(docs, 'performance.svg'), drawChart(report.headlines()));
}
