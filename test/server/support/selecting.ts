import { expect } from "vitest";
import { closeIndex } from "@/lib/server/indices/close-index";
import { getIndexOverview } from "@/lib/server/indices/get-index-overview";
import { launchIndex } from "@/lib/server/indices/launch-index";
import { previewReview } from "@/lib/server/reviews/preview-review";
import type { ReviewQuery } from "@/lib/views/review";
import { tradingDays } from "./market";
import { people } from "./workspace";

const LAST_PRICED = "2026-03-13";

/** `B01` to `B40`, say. */
export const numbered = (letter: string, count: number): string[] =>
  Array.from({ length: count }, (_, at) => letter + String(at + 1).padStart(2, "0"));

/** Price rows that stand still. */
export const steady = (symbol: string, from: string, close: number, shares: number, through = LAST_PRICED): string[] =>
  tradingDays(from, through).map((date) => `${date},${symbol},${close},500000,${shares}`);

/** The steps of a test, for an index that selects its own members. */
export function stepsFor(indexSymbol: string) {
  const overview = () => getIndexOverview(people.auditor, indexSymbol);
  const preview = (query: Partial<ReviewQuery> = {}) =>
    previewReview(people.auditor, { indexSymbol, month: null, date: null, assumptions: [], ...query });
  return {
    overview,
    preview,
    launch: (date: string, assumptions: string[] = []) =>
      launchIndex(people.analyst, { indexSymbol, date, level: "1000", rehearsal: true, byRules: true, assumptions }),
    close: async (through: string, acceptDefaults = false) =>
      expect(await closeIndex(people.analyst, { indexSymbol, through, acceptDefaults })).toMatchObject({
        stoppedBy: null,
        closedThrough: through,
      }),
    held: async () =>
      Object.fromEntries((await overview()).members.map(({ symbol, indexShares }) => [symbol, Number(indexShares)])),
    /** The distinct levels from a day on, to eight places. */
    levelsFrom: async (from: string) => [
      ...new Set(
        (await overview()).levels.filter(({ date }) => date >= from).map(({ price }) => +Number(price).toFixed(8)),
      ),
    ],
    reviewed: async (query: Partial<ReviewQuery> = {}) => {
      const { result } = await preview(query);
      if (!result.ok) throw new Error(result.refusal.message);
      return result.value;
    },
  };
}
