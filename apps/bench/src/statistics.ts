export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/**
 * The figure for rounds of warm code. On a shared machine their times fall into two clusters, as a neighbour comes and
 * goes, and a median lands in either by chance. Nothing makes a round quicker than the code is.
 */
export function fastest(times: readonly number[]): number {
  return Math.min(...times);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
