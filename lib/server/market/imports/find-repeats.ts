import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import { compareRows, type Comparison } from "@/lib/engine/market/compare-rows";
import { overlap, periodOf } from "@/lib/imports/period-of";
import { periodOfFile, tableOf, type StoredFile } from "../versions/stored-files";
import { digestOf } from "../versions/table-digest";
import type { StagedFile } from "./stage-file";

/** Files from before digests were kept are known by their bytes. */
export function isSameFile(
  stored: StoredFile,
  { digest, sha256, kind }: Pick<StagedFile, "digest" | "sha256" | "kind">,
): boolean {
  return stored.kind === kind && (stored.digest === null ? stored.sha256 === sha256 : stored.digest === digest);
}

/**
 * The files that would change nothing, with the ids that they have already. A later file corrects an earlier one of its
 * kind, so these are the leading files that repeat the end of what is stored, and any stored file whose rows all still
 * stand, unless a new file before it in the batch may alter them.
 */
export function findRepeats(
  inForce: StoredFile[],
  files: StagedFile[],
  stillStands: (file: StagedFile) => boolean,
): Map<StagedFile, number> {
  const repeats = new Map<StagedFile, number>();
  for (const [kind, incoming] of groupBy(files, (file) => file.kind)) {
    const stored = inForce.filter((file) => file.kind === kind);
    const endings = stored.slice(-incoming.length).map((_, start, latest) => latest.slice(start));
    const fileAt = (position: number): StagedFile => defined(incoming[position], "a repeated file");
    const ending = endings.find((candidate) => candidate.every((file, at) => isSameFile(file, fileAt(at))));
    ending?.forEach(({ id }, at) => repeats.set(fileAt(at), id));

    const fresh: StagedFile[] = [];
    for (const file of incoming.filter((each) => !repeats.has(each))) {
      const twin = stored.findLast((each) => isSameFile(each, file));
      const disturbed = fresh.some((earlier) => overlap(periodOfFile(earlier), periodOfFile(file)));
      if (twin && (kind === "holdings" || (stillStands(file) && !disturbed))) repeats.set(file, twin.id);
      else fresh.push(file);
    }
  }
  return repeats;
}

/** What a table adds to the files in force. Only those that share its kind and dates are read. */
export async function compareTable(table: Table, inForce: StoredFile[]): Promise<Comparison> {
  const period = periodOf(table);
  const related = inForce.filter((file) => file.kind === table.kind && overlap(periodOfFile(file), period));
  if (table.kind === "holdings") {
    const file = { digest: digestOf(table), sha256: "", kind: table.kind };
    const unchanged = related.some((stored) => isSameFile(stored, file)) ? table.rows.length : 0;
    return { added: table.rows.length - unchanged, changed: 0, unchanged, examples: [] };
  }
  const stored: Table[] = [];
  for (const file of related) stored.push(await tableOf(file, period ?? undefined));
  return compareRows(table, stored);
}
