import { formatDay, listed } from "@/lib/core/format";
import { monthNumberOf, monthOf, shiftMonth } from "@/lib/core/market-date";
import { attempt } from "@/lib/core/problems";
import { describeAction } from "@/lib/engine/levels/describe-action";
import type { Security } from "@/lib/engine/market/security";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { stored } from "@/lib/server/platform/results/stored-results";
import { findCompositions } from "@/lib/server/record/indices/find-closes";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import type { CalendarSource } from "./calendar-sources";
import type { IndexEntry, Span } from "./review-entries";

/** The days on which periodic checks apply. On other days those checks only warn. */
export function checkEntries({ rulebook, index }: CalendarSource, { calendar, from, through }: Span): IndexEntry[] {
  const { symbol } = rulebook;
  const entries: IndexEntry[] = [];
  for (let month = monthOf(from); month <= monthOf(through); month = shiftMonth(month, 1)) {
    const date = calendar.firstOf(month);
    const edition = attempt(() => editionOn(rulebook, date));
    const tests = edition.ok
      ? edition.value.tests.filter(({ bindsIn }) => bindsIn?.includes(monthNumberOf(month)))
      : [];
    if (!tests[0] || (index && date < index.record.launchedOn)) continue;
    const isPast = index !== null && date <= index.record.closedThrough;
    entries.push({
      key: `${symbol}-${month}-test`,
      date,
      kind: "test",
      subject: symbol,
      indices: [symbol],
      href: index && address.check(symbol, tests[0].id, isPast ? date : undefined),
      standing: isPast ? "done" : null,
      note: `These checks apply at the close: ${listed(tests.map(({ label }) => `“${label}”`))}.`,
      rehearsal: index?.record.rehearsal,
    });
  }
  return entries;
}

/** Who was a constituent on the eve of each closed day in the span, by the day that the composition dates from. */
async function pastConstituents(
  { record, market }: LoadedIndex,
  { from, through }: Span,
): Promise<[string, Security[]][]> {
  if (from > record.closedThrough) return [];
  const indexSymbol = record.symbol;
  const [opening] = await findCompositions({ indexSymbol, before: from, latest: 1 });
  const rows = await findCompositions({ indexSymbol, from: opening?.date ?? from, through });
  return rows.map(({ date, holdings }) => [date, holdings.map(({ id }) => market.byId(id))]);
}

/** Corporate actions: on closed days those of that day's constituents, and later those of the present ones. */
export async function actionEntries({ index }: CalendarSource, span: Span): Promise<IndexEntry[]> {
  if (!index) return [];
  const versions = { ...versionsOf(index), closures: [...span.calendar.addedClosures.keys()] };
  return stored(`action entries ${index.record.symbol} ${span.from} ${span.through}`, versions, () =>
    readActionEntries(index, span),
  );
}

async function readActionEntries(index: LoadedIndex, span: Span): Promise<IndexEntry[]> {
  const { symbol, closedThrough, rehearsal } = index.heading;
  const present = index.latest.positions.map(({ security }) => security);
  const past = await pastConstituents(index, span);
  const everyone = new Set([...present, ...past.flatMap(([, members]) => members)]);
  return [...everyone].flatMap((security) =>
    security.actions.flatMap((action): IndexEntry[] => {
      const { exDate } = action;
      if (exDate < span.from || exDate > span.through) return [];
      const date = span.calendar.onOrAfter(exDate);
      const members = date > closedThrough ? present : past.findLast(([since]) => since < date)?.[1];
      if (!members?.includes(security)) return [];
      const subject = describeAction(action);
      const key = [security.id, action.action, exDate, action.otherSymbol ?? []].flat().join("-");
      const href = address.security(security.symbolOn(closedThrough));
      return [
        {
          key,
          date,
          kind: action.action === "dividend" ? "dividend" : "action",
          subject,
          indices: [symbol],
          href,
          standing: null,
          note: date === exDate ? "" : `The market is closed on its ex-date, ${formatDay(exDate)}.`,
          rehearsal,
          shared: { key, subject: () => subject, href },
        },
      ];
    }),
  );
}
