export const SERIES_NAMES = { price: "Price", total: "Total return", net: "Net return" } as const;
export type SeriesKey = keyof typeof SERIES_NAMES;

export function seriesNamed(text: string | null): SeriesKey | null {
  return text !== null && Object.hasOwn(SERIES_NAMES, text) ? (text as SeriesKey) : null;
}
