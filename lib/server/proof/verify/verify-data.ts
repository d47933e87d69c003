import { canonicalJson } from "@/lib/core/hash";
import { keptChecksums } from "@/lib/server/market/versions/keep-checksums";
import { tableOf } from "@/lib/server/market/versions/stored-files";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import type { Findings, ProofFault } from "@/lib/views/proof/proof";
import { checkFiles, DATA_EVENT_TYPES, loggedData } from "./check-data";
import { inOneState } from "./load-decision";

/** Every stored file, withdrawal and market closure against the audit log. Files are read afresh, past any cache. */
export async function verifyData(report: ReportProgress): Promise<Findings & { files: number }> {
  const { events, files, batches, calendar } = await inOneState(async (reader) => ({
    events: await reader.auditEvent.findMany({
      where: { type: { in: DATA_EVENT_TYPES } },
      orderBy: { sequence: "asc" },
    }),
    files: await reader.importFile.findMany({ omit: { content: true }, orderBy: { id: "asc" } }),
    batches: await reader.importBatch.findMany({ select: { id: true, withdraws: true } }),
    calendar: await reader.calendarChange.findMany({ orderBy: { dataVersion: "asc" } }),
  }));
  const logged = loggedData(events);
  const atHand = files.map((file, position) => ({
    dataVersion: file.batchId,
    name: file.name,
    read: () => report(position / files.length, `Checking ${file.name}`).then(() => tableOf(file)),
  }));
  const { faults, limits } = await checkFiles(atHand, logged.files, keptChecksums);
  const changeAt = (changes: typeof calendar, version: number): string =>
    canonicalJson(changes.filter(({ dataVersion }) => dataVersion === version));
  const versions = new Set([
    ...logged.versions,
    ...batches.map(({ id }) => id),
    ...calendar.map(({ dataVersion }) => dataVersion),
  ]);
  const others = [...versions].flatMap((version): ProofFault[] => {
    const withdraws = batches.find(({ id }) => id === version)?.withdraws ?? undefined;
    const what =
      (withdraws !== logged.withdrawals.get(version) && "withdrawal") ||
      (changeAt(calendar, version) !== changeAt(logged.calendar, version) && "market closure");
    return what
      ? [{ area: "data", message: `The ${what} of data version ${version} is not stored as the audit log has it.` }]
      : [];
  });
  return { faults: [...faults, ...others], limits, files: files.length };
}
