/** The pieces that both reports are written with. A figure that was not measured is NaN, and prints as nothing. */
import { cpus } from 'node:os';

export const ratio = (n) => (Number.isNaN(n) ? '' : n.toFixed(2));
export const whole = (n) => (Number.isNaN(n) ? '' : Math.round(n).toLocaleString('en'));
export const amount = (n) => (n < 99.95 ? n.toFixed(1) : whole(n));
export const short = (name) => name.replace('BidiMap', '');
export const paragraphs = (...parts) => parts.flat().filter(Boolean).join('\n\n');
/** Leaves out the title and the text too if all the tables are empty. */
export const section = (title, text, ...tables) => (tables.some(Boolean) ? paragraphs(title, text, ...tables) : '');

/** A table with labels in its first column and figures in the others. Empty rows and columns are left out. */
export function table(head, allRows) {
  const rows = allRows.filter((row) => row.slice(1).some(Boolean));
  if (rows.length === 0) return '';
  const rule = head.map((_, i) => (i === 0 ? '---' : '--:'));
  const isUsed = (_, i) => rows.some((row) => row[i]);
  return [head, rule, ...rows].map((row) => `| ${row.filter(isUsed).join(' | ')} |`).join('\n');
}

export const machine = () =>
  `Measured on Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`;
