/** (value − mean) / standard deviation of the population, over the values that are known. Equal values all score zero. */
export function zScores(values: (number | null)[], clipAt = Infinity): (number | null)[] {
  const known = values.filter((value) => value !== null);
  const mean = known.reduce((total, value) => total + value, 0) / known.length;
  const deviation = Math.sqrt(known.reduce((total, value) => total + (value - mean) ** 2, 0) / known.length);
  const allEqual = known.every((value) => value === known[0]);
  return values.map((value) => {
    if (value === null) return null;
    return allEqual ? 0 : Math.max(-clipAt, Math.min(clipAt, (value - mean) / deviation));
  });
}

/** Missing values drop out, and the other weights scale up. Null where nothing with a weight is known. */
export function weightedMean(parts: { value: number | null; weight: number }[]): number | null {
  let total = 0;
  let weights = 0;
  for (const { value, weight } of parts) {
    if (value === null) continue;
    total += value * weight;
    weights += weight;
  }
  return weights > 0 ? total / weights : null;
}
