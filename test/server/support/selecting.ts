import { expect } from "vitest";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import type { ReviewQuery } from "@/lib/views/calculation/review";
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
      expect(await closeIndex(people.analyst, { indexSymbol, through, acceptDefaults }, takeByDefault)).toMatchObject({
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
