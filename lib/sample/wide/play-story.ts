import type { MarketDate } from "@/lib/core/market-date";
import { invariant } from "@/lib/core/problems";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { prepareFamilyReview } from "@/lib/server/decisions/families/prepare-family-review";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import type { Committee } from "../committee";
import { closeThrough } from "../steps";
import { FAMILY_STORY, IPAVE_STORY, OFIN_STORY } from "../story";

interface Run {
  launchedOn: MarketDate;
  launchLevel: string;
  today: MarketDate;
}

async function launchAndClose(committee: Committee, indexSymbol: string, run: Run): Promise<void> {
  const launch = { indexSymbol, date: run.launchedOn, level: run.launchLevel, rehearsal: true, byRules: true };
  await launchIndex(committee.analyst, launch);
  await closeThrough(committee, indexSymbol, run.today);
}

export async function launchSelectingIndices(committee: Committee): Promise<void> {
  // The story of its rule change closes OFIN.
  await launchAndClose(committee, OFIN_STORY.indexSymbol, { ...OFIN_STORY, today: OFIN_STORY.launchedOn });
  await launchAndClose(committee, IPAVE_STORY.indexSymbol, IPAVE_STORY);
}

/** Launches the family, and leaves its reconstitution waiting for votes. */
export async function playFamilyStory(committee: Committee): Promise<void> {
  const { family, month } = FAMILY_STORY;
  const symbols = shippedRulebooks().flatMap(({ rulebook }) => (rulebook.family === family ? [rulebook.symbol] : []));
  for (const symbol of symbols) await launchAndClose(committee, symbol, FAMILY_STORY);
  const { failed } = await prepareFamilyReview(committee.analyst, { family, month });
  invariant(failed.length === 0, `the sample prepares every reconstitution (${failed[0]?.message})`);
}
