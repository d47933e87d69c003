import { strFromU8, unzipSync } from "fflate";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import { readPrices } from "@/lib/server/market/versions/price-csv";
import { eventSchema, parsedOrNull, type DecisionRecord } from "../verify/record-schema";
import { bundleRecordSchema, ENTRIES, type BundledFile } from "./bundle-format";

const MOST_BYTES = 3 * 2 ** 30;
const FIX = "Export the evidence again from the proposal's page.";

export interface OpenBundle {
  record: DecisionRecord;
  rulebook: string | null;
  /** Each throws if its entry is gone or mangled. */
  files: (BundledFile & { read: () => Table })[];
}

/** A bundle that was unpacked and packed again may have gained a folder. */
function entriesIn(name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  let [size, found] = [0, {} as Record<string, Uint8Array>];
  try {
    found = unzipSync(bytes, { filter: ({ originalSize }) => (size += originalSize) <= MOST_BYTES });
  } catch {
    throw new Refusal("bad-file", `${name} is not an evidence bundle, or is cut off or damaged. ${FIX}`);
  }
  if (size > MOST_BYTES)
    throw new Refusal(
      "bad-file",
      `${name} unpacks to over 3 GB, which is more than can be checked in memory. Verify its workspace instead.`,
    );
  const record = Object.keys(found).find((path) => `/${path}`.endsWith(`/${ENTRIES.record}`));
  if (record === undefined)
    throw new Refusal("bad-file", `${name} has no ${ENTRIES.record}, so it is not an evidence bundle. ${FIX}`);
  const folder = record.slice(0, -ENTRIES.record.length);
  return new Map(
    Object.entries(found).flatMap(([path, content]) =>
      path.startsWith(folder) ? [[path.slice(folder.length), content]] : [],
    ),
  );
}

export function readBundle(name: string, bytes: Uint8Array): OpenBundle {
  const entries = entriesIn(name, bytes);
  const textOf = (entry: string): string | null => {
    const content = entries.get(entry);
    return content ? strFromU8(content) : null;
  };
  function parsed<Schema extends z.ZodType>(entry: string, schema: Schema): z.output<Schema> {
    const result = schema.safeParse(parsedOrNull(textOf(entry) ?? ""));
    if (result.success) return result.data;
    const place = result.error.issues[0]?.path.join(".");
    const fix = place === "format" ? "A newer Plumbline may have written it: upgrade." : FIX;
    throw new Refusal("bad-file", `In ${name}, ${entry} is missing or damaged${place ? ` at ${place}` : ""}. ${fix}`);
  }
  const { files, revisions, notices, ...rest } = parsed(ENTRIES.record, bundleRecordSchema);
  const tableOf = ({ kind, entry, symbols = [], marketCapDays = [] }: BundledFile): Table =>
    kind === "prices"
      ? { kind, prices: readPrices(entries.get(entry) ?? new Uint8Array(), symbols, marketCapDays) }
      : { kind, rows: JSON.parse(textOf(entry) ?? "") };
  return {
    record: {
      ...rest,
      revisions: revisions.map((each) => ({
        ...each,
        content: textOf(ENTRIES.revision(each.number, rest.proposal.revision)) ?? "",
      })),
      notices: notices.map((each) => ({ ...each, notice: textOf(ENTRIES.notice(each.reference)) ?? "" })),
      events: parsed(ENTRIES.events, z.array(eventSchema)),
    },
    rulebook: textOf(ENTRIES.rulebook),
    files: files.map((file) => {
      let table: Table | undefined;
      return { ...file, read: () => (table ??= tableOf(file)) };
    }),
  };
}
