import { firstDayOf, lastDayOf, monthOf } from "@/lib/core/market-date";
import { heldCounts } from "@/lib/server/calculation/closes/get-close-desk";
import { upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import { listFindings } from "@/lib/server/calculation/data-checks/list-findings";
import { loadChecks } from "@/lib/server/calculation/data-checks/load-checks";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { latestClosed } from "@/lib/server/calculation/securities/get-security";
import { outlookOf } from "@/lib/server/calculation/securities/security-in-index";
import { actionEntries } from "@/lib/server/committee/calendar/constituent-entries";
import { outOfDateNote } from "@/lib/server/decisions/proposals/digest";
import { dueStatements } from "@/lib/server/decisions/statements/due-statements";
import { overviewFigures } from "@/lib/server/desk/pages/get-index-overview";
import { getToday } from "@/lib/server/desk/today/get-today";
import { qualityItems } from "@/lib/server/desk/today/quality-items";
import { database } from "@/lib/server/platform/database/client";
import { getFactsheet } from "@/lib/server/publishing/site/get-factsheet";
import { getPublicIndex, listPublicIndices } from "@/lib/server/publishing/site/get-public-index";
import { latestCheck } from "@/lib/server/record/indices/latest-check";
import {
  launchedSymbols,
  loadIndex,
  loadLaunched,
  versionsOf,
  type LoadedIndex,
} from "@/lib/server/record/indices/load-index";
import { publicSymbols } from "@/lib/server/record/published/public-indices";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";

type WarmStep = () => Promise<unknown>;

export interface WarmPlan {
  /** The steps are taken again when this changes. */
  state: () => Promise<string>;
  steps: () => Promise<WarmStep[]>;
}

const READER: Actor = { id: null, name: "Plumbline", roles: ["auditor"] };

async function checkMembersData({ latest }: LoadedIndex): Promise<void> {
  const checks = await loadChecks();
  for (const { security } of latest.positions) checks.of(security);
}

async function readPublicPages(symbol: string): Promise<void> {
  const index = await getPublicIndex(symbol);
  if (index) await getFactsheet(index);
}

function readCalendarMonth(index: LoadedIndex): Promise<unknown> {
  const month = monthOf(index.heading.today);
  const span = {
    from: firstDayOf(month),
    through: lastDayOf(month),
    calendar: index.market.calendar,
    withPending: false,
  };
  return actionEntries({ index, rulebook: index.rules.rulebook, proposals: [] }, span);
}

async function previewWalk({ heading: { symbol, upkeep } }: LoadedIndex): Promise<void> {
  if (upkeep === "walk")
    await previewCandidates(READER, { indexSymbol: symbol, remove: null, date: null, assumptions: [] });
}

async function publicSteps(): Promise<WarmStep[]> {
  return [...(await publicSymbols()).map((symbol) => () => readPublicPages(symbol)), listPublicIndices];
}

/** What pages remember, in small pieces: first what Today and the public need. None records that anything was seen. */
async function committeeSteps(): Promise<WarmStep[]> {
  const symbols = await launchedSymbols();
  const open = await database().proposal.findMany({ where: { state: { in: UNANNOUNCED } } });
  // Each step loads its own index, so that those still to come keep no outdated market in memory.
  const each = (step: (index: LoadedIndex) => Promise<unknown>): WarmStep[] =>
    symbols.map((symbol) => async () => step(await loadIndex(symbol)));
  return [
    ...each(latestCheck),
    ...each(heldCounts),
    ...each(upcomingActions),
    ...each((index) => dueStatements([index])),
    ...open.map((own) => async () => outOfDateNote(await loadIndex(own.indexSymbol), own)),
    ...each(checkMembersData),
    qualityItems,
    () => getToday(READER),
    ...(await publicSteps()),
    ...each(async (index) => outlookOf(index, index.rules, index, latestClosed(await loadLaunched()))),
    ...each(overviewFigures),
    ...each(readCalendarMonth),
    ...each(previewWalk),
    ...each(({ record }) =>
      previewReview(READER, { indexSymbol: record.symbol, month: null, date: null, assumptions: [] }),
    ),
    () => listFindings(READER),
  ];
}

export const FOR_COMMITTEE: WarmPlan = {
  state: async () => JSON.stringify((await loadLaunched()).map(versionsOf)),
  steps: committeeSteps,
};
