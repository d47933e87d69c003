import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { getFamilyReview } from "@/lib/server/decisions/families/get-family-review";
import { prepareFamilyReview } from "@/lib/server/decisions/families/prepare-family-review";
import { voteOnFamily } from "@/lib/server/decisions/families/vote-on-family";
import { importFiles } from "@/lib/server/market/imports/import-files";
import type { Actor } from "@/lib/workflow/roles";
import { csv, PRICES_HEADER, tradingDays } from "./market";
import { people } from "./workspace";

// Four industry indices of 30 seats, on prices that stand still. Retail has too few companies to fill them.
const INDUSTRIES = [
  { index: "DHD", tag: "banking", prefix: "BANK", count: 40 },
  { index: "DWR", tag: "retail", prefix: "SHOP", count: 20 },
  { index: "DZC", tag: "software", prefix: "SOFT", count: 40 },
  { index: "DZM", tag: "media", prefix: "NEWS", count: 40 },
];

export const SYMBOLS = INDUSTRIES.map(({ index }) => index);
export const REVIEW = { family: "Intellidex", month: "2025-08" };
export const WEIGHTING = "2025-08-28";
export const EFFECTIVE = "2025-09-04";

export const COMPANIES = INDUSTRIES.flatMap(({ tag, prefix, count }) =>
  Array.from({ length: count }, (_, position) => ({ symbol: `${prefix}${position + 10}`, tag, rank: position + 1 })),
);

/** Launched a week before the review. Software's scores are then turned upside down. */
export async function launchFamily(): Promise<void> {
  await importFiles(people.analyst, [
    csv(
      "securities.csv",
      "symbol,name,exchange,type,country,tags",
      ...COMPANIES.map(({ symbol, tag }) => `${symbol},${symbol} Inc,NYSE,common,US,${tag}`),
    ),
    csv(
      "prices.csv",
      PRICES_HEADER,
      ...tradingDays("2025-05-01", "2025-09-10").flatMap((date) =>
        COMPANIES.map(({ symbol, rank }) => `${date},${symbol},50,500000,${(100 - rank) * 1e6}`),
      ),
    ),
    csv(
      "factors.csv",
      "as_of,symbol,model_score",
      ...COMPANIES.map(({ symbol, rank }) => `2025-05-01,${symbol},${100 - rank}`),
      ...COMPANIES.filter(({ tag }) => tag === "software").map(({ symbol, rank }) => `2025-08-25,${symbol},${rank}`),
    ),
  ]);
  for (const indexSymbol of SYMBOLS)
    await launchIndex(people.analyst, {
      indexSymbol,
      date: "2025-08-21",
      level: "1000",
      rehearsal: true,
      byRules: true,
    });
}

export const prepare = (analyst = people.analyst) => prepareFamilyReview(analyst, REVIEW);
export const familyView = (actor = people.auditor) => getFamilyReview(actor, REVIEW);

/** The proposals of these indices, as the family's page shows them now. */
export async function readsOf(symbols: string[]) {
  const { rows } = await familyView();
  return symbols.map((wanted) => {
    const { id, contentHash } = rows.find(({ symbol }) => symbol === wanted)!.proposal!;
    return { proposalId: id, contentHash };
  });
}

export async function approveBatch(member: Actor, symbols = SYMBOLS, held: string[] = []) {
  const [proposals, holdBack] = [await readsOf(symbols), await readsOf(held)];
  return voteOnFamily(member, { ...REVIEW, choice: "approve", proposals, holdBack, reason: "A private doubt." });
}

export async function familyStates() {
  return Object.fromEntries((await familyView()).rows.map(({ symbol, proposal }) => [symbol, proposal?.state]));
}
