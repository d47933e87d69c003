import { firstDayOf, lastDayOf, monthOf } from "@/lib/core/market-date";
import type { Actor } from "@/lib/workflow/roles";
import { actionEntries } from "../calendar/member-entries";
import { previewCandidates } from "../candidates/preview-candidates";
import { heldCounts } from "../closes/get-close-desk";
import { upcomingActions } from "../closes/upcoming-actions";
import { database } from "../database/client";
import { overviewFigures } from "../indices/get-index-overview";
import { latestCheck } from "../indices/latest-check";
import { launchedSymbols, loadIndex, loadLaunched, type LoadedIndex } from "../indices/load-index";
import { outOfDateNote } from "../proposals/digest";
import { getFactsheet } from "../published/get-factsheet";
import { getPublicIndex, listPublicIndices } from "../published/get-public-index";
import { publicSymbols } from "../published/public-indices";
import { listFindings } from "../quality/list-findings";
import { loadChecks } from "../quality/load-checks";
import { versionsOf } from "../remember";
import { previewReview } from "../reviews/preview-review";
import { latestClosed } from "../securities/get-security";
import { outlookOf } from "../securities/index-standing";
import { dueStatements } from "../statements/due-statements";
import { qualityItems } from "../today/quality-items";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { getToday } from "../today/get-today";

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
