import { sha256 } from "@/lib/core/hash";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { Market } from "@/lib/engine/market/market";
import type { AnyContent } from "@/lib/records/motion";
import type { BundleProof, Findings, ProofFault } from "@/lib/views/proof/proof";
import type { VoteChoice } from "@/lib/workflow/tally";
import { readBundle, type OpenBundle } from "../bundles/read-bundle";
import { checkAnnouncements, releasesAmong } from "./check-announcements";
import { alteredEvent } from "./check-chain";
import { checkFiles, loggedData, type LoggedData } from "./check-data";
import { checkRecord, contentOf } from "./check-record";
import { detailsOf } from "./record-schema";
import { replayDecision, type Replay } from "./replay-decision";

/** The files must be those that the audit events give for the pinned version: all of them, and no others. */
async function checkBundledData({ files }: OpenBundle, logged: LoggedData, dataVersion: number): Promise<Findings> {
  const withdrawn = [...logged.withdrawals.values()];
  const inForce = logged.files.filter((file) => !withdrawn.includes(file.dataVersion));
  const { faults, limits } = await checkFiles(
    files.map((file) => ({ ...file, read: async () => file.read() })),
    inForce,
    async (digest) => {
      const position = inForce.findIndex((file) => file.digest === digest);
      return files[position]?.checksums ?? null;
    },
  );
  const { versions } = logged;
  if (versions.size !== dataVersion || [...versions].some((version) => !(version >= 1 && version <= dataVersion)))
    faults.push({
      area: "data",
      message: `The bundle's audit events are not those of data versions 1 to ${dataVersion}, which the decision pins.`,
    });
  return { faults, limits };
}

function replay(
  { files, rulebook }: OpenBundle,
  content: AnyContent,
  { calendar }: LoggedData,
): Promise<Replay> | Replay {
  const latest = new Map(calendar.map((change) => [change.date, change]));
  const closures = [...latest.values()]
    .filter(({ closed }) => closed)
    .map(({ date, reason }) => [date, reason] as const);
  let market: Market;
  try {
    const tables = files.map((file) => file.read()).filter((table) => table.kind !== "holdings");
    market = new Market(tables, new TradingCalendar(new Map(closures)));
  } catch {
    return {
      faults: [{ area: "result", message: "It cannot be calculated again, since its data cannot be read." }],
      limits: [],
      figures: 0,
    };
  }
  return replayDecision(content, market, rulebook);
}

/** Checks a bundle against itself, and works its decision out again. It needs no workspace. */
export async function verifyBundle(name: string, bytes: Uint8Array): Promise<BundleProof> {
  const bundle = readBundle(name, bytes);
  const { record } = bundle;
  const { proposal, revisions, events, notices } = record;
  const nameOf = (userId: string): string =>
    events.find(({ actorId }) => actorId === userId)?.actorName ?? `the account ${userId}`;
  const faults: ProofFault[] = [
    ...events.flatMap(alteredEvent),
    ...checkRecord(record, nameOf),
    ...checkAnnouncements(notices, releasesAmong(events)),
  ];
  const content = contentOf(record);
  const logged = loggedData(events);
  const data = content && (await checkBundledData(bundle, logged, content.pins.dataVersion));
  const replayed = content && (await replay(bundle, content, logged));
  const contentHash = sha256(revisions.find(({ number }) => number === proposal.revision)?.content ?? "");
  const own = events.filter(({ proposalId }) => proposalId === proposal.id);
  const votes = own.filter((event) => event.type === "proposal.voted" && detailsOf(event).contentHash === contentHash);
  const titled = own.findLast((event) => "title" in detailsOf(event));
  return {
    decision: content && {
      title: titled ? String(detailsOf(titled).title) : proposal.title,
      index: content.index.symbol,
      state: proposal.state,
      asOf: content.asOf,
      effective: proposal.effective,
      contentHash,
      judgment: content.request.judgment,
      departures: content.departures,
      dataVersion: content.pins.dataVersion,
      edition: content.pins.edition,
    },
    votes: votes.map((event) => ({
      name: event.actorName,
      choice: detailsOf(event).choice as VoteChoice,
      at: event.at,
    })),
    notices: notices.map(({ reference }) => reference),
    faults: [...faults, ...(data?.faults ?? []), ...(replayed?.faults ?? [])],
    limits: [...(data?.limits ?? []), ...(replayed?.limits ?? [])],
    checked: { events: events.length, files: bundle.files.length, figures: replayed?.figures ?? 0 },
  };
}
