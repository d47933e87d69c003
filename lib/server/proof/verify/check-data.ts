import { counted } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Table } from "@/lib/core/records";
import { locateChange, type Checksums } from "@/lib/server/market/versions/checksums";
import { digestOf } from "@/lib/server/market/versions/table-digest";
import { CANCELLED } from "@/lib/views/platform/jobs";
import type { Findings } from "@/lib/views/proof/proof";
import { detailsOf, type StoredEvent } from "./record-schema";

export interface LoggedFile {
  dataVersion: number;
  name: string;
  /** Absent from an import that is older than digests. */
  digest?: string;
}

/** The versions of the market data, as the audit log tells them. */
export interface LoggedData {
  versions: Set<number>;
  files: LoggedFile[];
  /** By the version that withdrew it. */
  withdrawals: Map<number, number>;
  calendar: { dataVersion: number; date: MarketDate; closed: boolean; reason: string }[];
}

export const DATA_EVENT_TYPES = ["data.imported", "data.withdrawn", "data.calendar-changed"];

export function loggedData(events: StoredEvent[]): LoggedData {
  const logged: LoggedData = { versions: new Set(), files: [], withdrawals: new Map(), calendar: [] };
  for (const event of events.filter(({ type }) => DATA_EVENT_TYPES.includes(type))) {
    const { files, withdraws, date, closed, reason, ...details } = detailsOf(event);
    const dataVersion = Number(details.dataVersion);
    logged.versions.add(dataVersion);
    if (event.type === "data.withdrawn") logged.withdrawals.set(dataVersion, Number(withdraws));
    if (event.type === "data.calendar-changed")
      logged.calendar.push({ dataVersion, date: String(date), closed: closed === true, reason: String(reason) });
    if (event.type === "data.imported" && Array.isArray(files))
      logged.files.push(
        ...files.map((file: LoggedFile | null) => ({ dataVersion, name: String(file?.name), digest: file?.digest })),
      );
  }
  return logged;
}

export interface FileAtHand {
  dataVersion: number;
  name: string;
  read: () => Promise<Table>;
}

const placeOf = ({ name, dataVersion }: Pick<LoggedFile, "name" | "dataVersion">): string =>
  `${name} (data version ${dataVersion})`;

/** Holds each file to the digest that the audit event of its import gives for it. */
export async function checkFiles(
  files: FileAtHand[],
  logged: LoggedFile[],
  checksumsOf: (digest: string) => Promise<Checksums | null>,
): Promise<Findings> {
  const messages: string[] = [];
  const unmatched = [...logged];
  let undigested = 0;
  let misplaced: FileAtHand | undefined;
  for (const file of files) {
    const position = unmatched.findIndex(
      ({ dataVersion, name }) => dataVersion === file.dataVersion && name === file.name,
    );
    const [entry] = position < 0 ? [] : unmatched.splice(position, 1);
    if (!entry) messages.push(`${placeOf(file)} is among the data, but the audit log has no import of it.`);
    if (position > 0) misplaced ??= file;
    if (!entry?.digest) {
      undigested += Number(entry !== undefined);
      continue;
    }
    try {
      const table = await file.read();
      if (digestOf(table) === entry.digest) continue;
      messages.push(
        `${locateChange(table, await checksumsOf(entry.digest))} in ${placeOf(file)} are not those that were imported.`,
      );
    } catch (error) {
      if (error instanceof Error && error.message === CANCELLED) throw error;
      messages.push(`${placeOf(file)} has been damaged, and cannot be read.`);
    }
  }
  messages.push(...unmatched.map((entry) => `${placeOf(entry)} was imported, and is no longer there.`));
  // A later file corrects an earlier one, so their order is part of the data.
  if (misplaced && messages.length === 0)
    messages.push(`${placeOf(misplaced)} is not in the order in which it was imported.`);
  const limit = `${counted(undigested, "file of market data was", "files of market data were")} imported before digests were kept. A change there shows only where it alters a decision.`;
  return { faults: messages.map((message) => ({ area: "data", message })), limits: undigested > 0 ? [limit] : [] };
}
