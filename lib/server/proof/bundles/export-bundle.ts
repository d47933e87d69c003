import { setImmediate as nextTurn } from "node:timers/promises";
import { strToU8, Zip, ZipDeflate } from "fflate";
import { Refusal } from "@/lib/core/problems";
import type { PriceTable } from "@/lib/core/records";
import { idField } from "@/lib/records/input-fields";
import type { AnyContent } from "@/lib/records/motion";
import { keptChecksums } from "@/lib/server/market/versions/keep-checksums";
import { linesOfDay, PRICES_HEADER } from "@/lib/server/market/versions/price-csv";
import { filesInForce, tableOf } from "@/lib/server/market/versions/stored-files";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { DATA_EVENT_TYPES } from "../verify/check-data";
import { contentOf } from "../verify/check-record";
import { loadDecision } from "../verify/load-decision";
import { detailsOf, type DecisionRecord } from "../verify/record-schema";
import { ENTRIES, GUIDE, type BundledFile, type BundleRecord } from "./bundle-format";

type Entry = [name: string, pieces: Iterable<string>];

export interface Bundle {
  fileName: string;
  /** A ZIP file. It is made as it is read, a day of prices at a time, so that other requests carry on. */
  bytes: AsyncGenerator<Uint8Array>;
}

const readable = (value: unknown): string[] => [`${JSON.stringify(value, null, 2)}\n`];

async function* dataEntries(dataVersion: number, listed: BundledFile[]): AsyncGenerator<Entry> {
  for (const [position, file] of (await filesInForce(dataVersion)).entries()) {
    const table = await tableOf(file);
    const entry = `data/${String(position + 1).padStart(4, "0")}-${table.kind}.${table.kind === "prices" ? "csv" : "json"}`;
    const checksums = file.digest ? await keptChecksums(file.digest) : null;
    const common = { dataVersion: file.batchId, name: file.name, kind: table.kind, entry, checksums };
    if (table.kind !== "prices") {
      listed.push(common);
      yield [entry, [`[\n${table.rows.map((row) => JSON.stringify(row)).join(",\n")}\n]\n`]];
      continue;
    }
    const { symbols, blocks } = table.prices;
    listed.push({
      ...common,
      symbols,
      marketCapDays: blocks.filter(({ marketCap }) => marketCap).map(({ date }) => date),
    });
    yield [entry, daysOf(table.prices)];
  }
}

function* daysOf({ symbols, blocks }: PriceTable): Generator<string> {
  yield PRICES_HEADER;
  for (const block of blocks) yield linesOfDay(block, symbols);
}

async function* entriesOf({ events, ...decision }: DecisionRecord, { pins }: AnyContent): AsyncGenerator<Entry> {
  const { proposal, revisions, notices } = decision;
  const rulebook = await database().rulebookVersion.findUnique({ where: { hash: pins.rulebookHash } });
  const imports = await database().auditEvent.findMany({ where: { type: { in: DATA_EVENT_TYPES } } });
  const pinned = imports.filter((event) => Number(detailsOf(event).dataVersion) <= pins.dataVersion);
  yield [ENTRIES.guide, [GUIDE]];
  for (const { number, content } of revisions) yield [ENTRIES.revision(number, proposal.revision), [content]];
  for (const { reference, notice } of notices) yield [ENTRIES.notice(reference), [notice]];
  if (rulebook) yield [ENTRIES.rulebook, [rulebook.text]];
  yield [ENTRIES.events, readable([...pinned, ...events].sort((left, right) => left.sequence - right.sequence))];
  const files: BundledFile[] = [];
  yield* dataEntries(pins.dataVersion, files);
  const record: BundleRecord = {
    format: 1,
    ...decision,
    revisions: revisions.map(({ content, ...revision }) => revision),
    notices: notices.map(({ notice, ...rest }) => rest),
    files,
  };
  yield [ENTRIES.record, readable(record)];
}

async function* zipped(entries: AsyncIterable<Entry>): AsyncGenerator<Uint8Array> {
  const made: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    made.push(bytes);
  });
  for await (const [name, pieces] of entries) {
    const file = new ZipDeflate(name, { level: 2 });
    zip.add(file);
    for (const piece of pieces) {
      file.push(strToU8(piece));
      yield* made.splice(0);
      await nextTurn();
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* made;
}

/** By a proposal's id, or the reference of its announcement. The records go in as they are stored, right or wrong. */
export async function exportBundle(actor: Actor, idOrReference: string): Promise<Bundle> {
  const wanted = validate(idField, idOrReference);
  authorise(actor, "read-pending");
  const noticed = await database().announcement.findUnique({
    where: { reference: wanted.toUpperCase() },
    select: { proposalId: true },
  });
  const record = await loadDecision(noticed?.proposalId ?? wanted);
  const { id, indexSymbol, title, revision } = record.proposal;
  const content = contentOf(record);
  if (!content)
    throw new Refusal("conflict", "This proposal's content cannot be read. Verify the workspace on the Audit page.");
  const contentHash = record.revisions.find(({ number }) => number === revision)?.contentHash ?? "";
  await recordAccess(actor, id, "exported", "Evidence bundle");
  // Before its release, the record of access has logged the export already.
  if (!UNANNOUNCED.some((state) => state === record.proposal.state)) {
    const event = { type: "proof.bundle-exported", proposalId: id, indexSymbol, title, contentHash } as const;
    await writeKeepingCache((transaction) => appendEvent(transaction, actor, event));
  }
  const name = record.notices[0]?.reference ?? `${indexSymbol}-${contentHash.slice(0, 8)}`;
  return { fileName: `evidence-${name.replace(/[^\w-]/g, "-")}.zip`, bytes: zipped(entriesOf(record, content)) };
}
