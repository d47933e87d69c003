import { listed } from "@/lib/core/format";
import { compareText, groupBy } from "@/lib/core/order";
import { ENTRY_KINDS, type CalendarEntry } from "@/lib/views/committee/calendar";
import type { IndexEntry } from "./review-entries";

/** So few are easier to read by name than as their family. */
const MOST_NAMED = 3;

function noteOf(group: IndexEntry[]): string {
  const notes = [...groupBy(group, ({ note }) => note.replace(/ as \S+\.$/, "."))];
  if (notes.length === 1) return notes[0]?.[0] ?? "";
  return notes
    .filter(([note]) => note)
    .map(
      ([note, those]) =>
        `${listed(
          those.flatMap(({ indices }) => indices),
          "and",
          MOST_NAMED + 1,
        )}: ${note}`,
    )
    .join(" ");
}

/** Most of a family stands under the family's own name and key. Indices that part from it keep theirs. */
function mergeGroup(group: IndexEntry[], isMain: boolean): CalendarEntry[] {
  const [first] = group;
  if (!first?.shared || group.length === 1) return group;
  const { family, key, subject, href } = first.shared;
  const indices = group.flatMap((entry) => entry.indices);
  const rehearsal = group.every((entry) => entry.rehearsal);
  const common = { ...first, indices, href, rehearsal, note: noteOf(group) };
  if (!family) return [common];
  if (isMain) return [{ ...common, key: `${family}-${key}`, subject: subject(family) }];
  if (group.length <= MOST_NAMED) return group;
  return [{ ...common, subject: subject(`${group.length} ${family} indices`) }];
}

const KIND_ORDER = Object.keys(ENTRY_KINDS);

/** In order of date. What several indices share, such as a family's reconstitution or a stock split, is one entry. */
export function mergeEntries(entries: IndexEntry[]): CalendarEntry[] {
  const matters = groupBy(entries, ({ key, shared }) => (shared ? `${shared.family} ${shared.key}` : key));
  return [...matters.values()]
    .flatMap((matter) =>
      [...groupBy(matter, ({ date, standing }) => `${date} ${standing}`).values()]
        .sort((left, right) => right.length - left.length)
        .flatMap((group, position) => mergeGroup(group, position === 0)),
    )
    .map(({ shared, ...entry }: IndexEntry) => entry)
    .sort(
      (left, right) =>
        compareText(left.date, right.date) ||
        KIND_ORDER.indexOf(left.kind) - KIND_ORDER.indexOf(right.kind) ||
        compareText(left.hours?.time ?? left.subject, right.hours?.time ?? right.subject),
    );
}
