import { monthOf } from "@/lib/core/market-date";
import { heldCounts } from "@/lib/server/calculation/closes/get-close-desk";
import { upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import { listFindings } from "@/lib/server/calculation/data-checks/list-findings";
import { defectsOfPart, partCount } from "@/lib/server/calculation/data-checks/market-defects";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { workspaceToday } from "@/lib/server/committee/calendar/calendar-sources";
import { actionEntries } from "@/lib/server/committee/calendar/constituent-entries";
import { daysOf } from "@/lib/server/committee/calendar/get-calendar";
import { outOfDateNote } from "@/lib/server/decisions/proposals/digest";
import { findDifferences } from "@/lib/server/decisions/proposals/out-of-date";
import { dueStatements } from "@/lib/server/decisions/statements/due-statements";
import { draftOf } from "@/lib/server/desk/pages/get-desk";
import { overviewFigures } from "@/lib/server/desk/pages/get-index-overview";
import { listingFigures } from "@/lib/server/desk/pages/list-indices";
import { qualityItems } from "@/lib/server/desk/today/quality-items";
import {
  cachedUntilWrite,
  currentDataVersion,
  latestVersions,
  type WorkspaceVersions,
} from "@/lib/server/market/versions/current-versions";
import { keepDuring, loadMarket } from "@/lib/server/market/versions/load-market";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { write, writeKeepingCache } from "@/lib/server/platform/database/write";
import {
  completeVersions,
  dropResultsBefore,
  markComplete,
  storingResults,
} from "@/lib/server/platform/results/stored-results";
import { getFactsheet } from "@/lib/server/publishing/site/get-factsheet";
import { getPublicIndex } from "@/lib/server/publishing/site/get-public-index";
import { publicConstituents } from "@/lib/server/publishing/site/public-constituents";
import { latestCheck } from "@/lib/server/record/indices/latest-check";
import { launchedSymbols, loadIndex, loadLaunched, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadAnyProposals } from "@/lib/server/record/proposals/proposal-records";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";

type Step = () => Promise<unknown>;

/** Sees everything, and records no access. */
const WORKER: Actor = { id: null, name: "Plumbline", roles: ["auditor"] };

async function calendarMonth(index: LoadedIndex): Promise<unknown> {
  const days = daysOf(monthOf((await workspaceToday()).today));
  const span = { ...days, calendar: index.market.calendar, withPending: false };
  return actionEntries({ index, rulebook: index.rules.rulebook, proposals: [] }, span);
}

async function publicPages({ record }: LoadedIndex): Promise<void> {
  const index = await getPublicIndex(record.symbol);
  if (index) await Promise.all([publicConstituents(index), getFactsheet(index)]);
}

/** What asks for the stored results of one index. A new one is a row here. */
const OF_EACH_INDEX: ((index: LoadedIndex) => Promise<unknown>)[] = [
  publicPages,
  latestCheck,
  heldCounts,
  upcomingActions,
  listingFigures,
  overviewFigures,
  calendarMonth,
  async (index) => Promise.all((await dueStatements([index])).map((due) => draftOf(index, due))),
  ({ record }) => previewReview(WORKER, { indexSymbol: record.symbol, month: null, date: null, assumptions: [] }),
];

async function stepsOf(): Promise<Step[]> {
  const [data, indices] = [await loadMarket(), await loadLaunched()];
  const open = await loadAnyProposals({ state: UNANNOUNCED });
  return [
    ...OF_EACH_INDEX.flatMap((result) => indices.map((index) => () => result(index))),
    ...open.flatMap((proposal) =>
      [findDifferences, outOfDateNote].map(
        (result) => async () => result(await loadIndex(proposal.indexSymbol), proposal),
      ),
    ),
    qualityItems,
    ...Array.from({ length: partCount(data.market) }, (_, part) => () => defectsOfPart(data, part)),
    () => listFindings(WORKER),
  ];
}

async function storeAll(dataVersion: number): Promise<void> {
  const isLatest = async (): Promise<boolean> => (await latestVersions()).dataVersion === dataVersion;
  await storingResults(dataVersion, async (save) => {
    for (const step of await stepsOf()) {
      if (!(await isLatest())) return;
      // A page that needs what fails here meets the same fault, and reports it.
      await step().catch(() => undefined);
      await save();
    }
  });
  // With no index, no page is slow enough to be worth showing an earlier version.
  if ((await launchedSymbols()).length === 0)
    return writeKeepingCache((transaction) => dropResultsBefore(transaction, dataVersion));
  if ((await completeVersions()).includes(dataVersion)) return;
  await write(async (transaction) => {
    if ((await latestDataVersion(transaction)) === dataVersion) await markComplete(transaction, dataVersion);
  });
}

/** Calculates and stores whatever results a write has outdated. */
export async function storeResults(): Promise<void> {
  const dataVersion = await currentDataVersion();
  await cachedUntilWrite("results stored", () => keepDuring(dataVersion, () => storeAll(dataVersion)));
}

let seen: WorkspaceVersions | undefined;
let lookedAway = 0;
const MOST_LOOKS_AWAY = 30;

/** The worker's duty. New data is dealt with at once, but a run of writes, such as closes, is left to finish. */
export async function storeResultsWhenQuiet(): Promise<void> {
  const [before, now] = [seen, (seen = await latestVersions())];
  const isBusy = before?.dataVersion === now.dataVersion && before.writes !== now.writes;
  lookedAway = isBusy && lookedAway < MOST_LOOKS_AWAY ? lookedAway + 1 : 0;
  if (lookedAway === 0) await storeResults();
}
