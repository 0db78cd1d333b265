/** These functions skip figures that were not measured (NaN or undefined), and return NaN if no figure is left. */

const known = (numbers) => numbers.filter(Number.isFinite);
const ascending = (numbers) => known(numbers).sort((a, b) => a - b);

export const least = (numbers) => ascending(numbers)[0] ?? NaN;

export function median(numbers) {
  const sorted = ascending(numbers);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(numbers) {
  const logs = known(numbers).map(Math.log);
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
}
