/** Writes a full run's tables and chart into the docs. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.mjs';

const MARKED = /(<!-- results -->)[^]*(<!-- end -->)/;

const EMPTY_CELLS_PAGE = `---
title: Performance, cell by cell
---

# Performance, cell by cell

<!-- results -->
<!-- end -->
`;

export async function tidy(markdown) {
  return format(markdown, { ...(await resolveConfig(fileURLToPath(import.meta.url))), parser: 'markdown' });
}

async function rewrite(page, tables) {
  const text = readFileSync(page, 'utf8');
  if (!MARKED.test(text)) throw new Error(`${page} lacks the markers <!-- results --> and <!-- end -->.`);
  writeFileSync(page, await tidy(text.replace(MARKED, (_all, start, end) => `${start}\n\n${tables}\n\n${end}`)));
}

export async function publish(report, docs) {
  const cellsPage = join(docs, 'performance-cells.md');
  if (!existsSync(cellsPage)) writeFileSync(cellsPage, EMPTY_CELLS_PAGE);
  await rewrite(join(docs, 'performance.md'), report.overview());
  await rewrite(cellsPage, report.details());
  writeFileSync(join(docs, 'performance.svg'), drawChart(report.headlines()));
}
