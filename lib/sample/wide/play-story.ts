import { invariant } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { prepareFamilyReview } from "@/lib/server/decisions/families/prepare-family-review";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import type { Actor } from "@/lib/workflow/roles";
import type { Committee } from "../committee";
import { FAMILY_STORY, IPAVE_STORY, OFIN_STORY } from "../story";

interface Run {
  launchedOn: MarketDate;
  launchLevel: string;
  today: MarketDate;
}

async function launchAndClose(analyst: Actor, indexSymbol: string, run: Run): Promise<void> {
  const launch = { indexSymbol, date: run.launchedOn, level: run.launchLevel, rehearsal: true, byRules: true };
  await launchIndex(analyst, launch);
  const { stoppedBy } = await closeIndex(analyst, { indexSymbol, through: run.today }, takeByDefault);
  invariant(stoppedBy === null, `the sample closes ${indexSymbol} through ${run.today} (${stoppedBy})`);
}

export async function launchSelectingIndices({ analyst }: Committee): Promise<void> {
  // The story of its rule change closes OFIN.
  await launchAndClose(analyst, OFIN_STORY.indexSymbol, { ...OFIN_STORY, today: OFIN_STORY.launchedOn });
  await launchAndClose(analyst, IPAVE_STORY.indexSymbol, IPAVE_STORY);
}

/** Launches the family, and leaves its reconstitution waiting for votes. */
export async function playFamilyStory({ analyst }: Committee): Promise<void> {
  const { family, month } = FAMILY_STORY;
  const symbols = shippedRulebooks().flatMap(({ rulebook }) => (rulebook.family === family ? [rulebook.symbol] : []));
  for (const symbol of symbols) await launchAndClose(analyst, symbol, FAMILY_STORY);
  const { failed } = await prepareFamilyReview(analyst, { family, month });
  invariant(failed.length === 0, `the sample prepares every reconstitution (${failed[0]?.message})`);
}
