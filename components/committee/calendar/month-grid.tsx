import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { capitalise, formatDay, formatMonth, listed } from "@/lib/core/format";
import {
  addDays,
  firstDayOf,
  lastDayOf,
  weekdayOf,
  WEEKDAYS,
  type MarketDate,
  type Month,
} from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { ENTRY_KINDS, ENTRY_STATUS_NAMES, type CalendarEntry } from "@/lib/views/committee/calendar";

/** Thousands of constituents have many corporate actions, which must not bury the committee's own dates. */
const ROUTINE_SHOWN = 2;

const isRoutine = ({ kind }: CalendarEntry): boolean => kind === "action" || kind === "dividend";

function Entry({ entry }: { entry: CalendarEntry }): ReactNode {
  const { kind, subject, href, standing, note, hours, indices } = entry;
  const label = hours ? `${hours.time} ET` : isRoutine(entry) ? listed(indices, "and", 3) : ENTRY_KINDS[kind];
  const text = (
    <>
      <small>
        {standing === "done" && "✓ "}
        {label}
        {standing && <b className={standing === "done" ? "unseen" : undefined}> · {ENTRY_STATUS_NAMES[standing]}</b>}
      </small>
      <span>{capitalise(subject)}</span>
      {standing === "moved" && <small>{note}</small>}
    </>
  );
  return (
    <li className={`entry entry-${kind} is-${standing ?? "due"}`} title={note || undefined}>
      {href ? <Link href={href}>{text}</Link> : <div>{text}</div>}
    </li>
  );
}

function Entries({ entries }: { entries: CalendarEntry[] }): ReactNode {
  if (entries.length === 0) return null;
  return (
    <ul className="entries">
      {entries.map((entry) => (
        <Entry key={entry.key} entry={entry} />
      ))}
    </ul>
  );
}

function Day({
  date,
  entries,
  isToday,
  column,
}: {
  date: MarketDate;
  entries: CalendarEntry[];
  isToday: boolean;
  column?: number;
}): ReactNode {
  const folded = entries.filter(isRoutine).slice(ROUTINE_SHOWN);
  const closed = entries.some(({ kind }) => kind === "closure");
  return (
    <li
      className={`day${closed ? " closed" : ""}${entries.length === 0 && !isToday ? " quiet" : ""}`}
      style={{ gridColumnStart: column }}
      aria-current={isToday ? "date" : undefined}
    >
      <time dateTime={date}>
        <span className="day-name">{formatDay(date).slice(0, 4)}</span>
        {Number(date.slice(8))} {isToday && <b>Today</b>}
      </time>
      <Entries entries={entries.filter((entry) => !folded.includes(entry))} />
      {folded.length > 0 && (
        <details className="small">
          <summary>{folded.length} more</summary>
          <Entries entries={folded} />
        </details>
      )}
    </li>
  );
}

/** Monday to Friday, unless something falls on a weekend. On a phone it is a list of the days that have entries. */
export function MonthGrid({
  month,
  today,
  entries,
}: {
  month: Month;
  today: MarketDate;
  entries: CalendarEntry[];
}): ReactNode {
  const byDate = groupBy(entries, ({ date }) => date);
  const week = [...WEEKDAYS.slice(1), WEEKDAYS[0]];
  const weekdays = entries.some(({ date }) => week.indexOf(weekdayOf(date)) > 4) ? week : week.slice(0, 5);
  const days = Array.from({ length: Number(lastDayOf(month).slice(8)) }, (_, offset) =>
    addDays(firstDayOf(month), offset),
  ).filter((date) => weekdays.includes(weekdayOf(date)));
  return (
    <section className={`card month days-${weekdays.length}`}>
      <div className="weekdays" aria-hidden>
        {weekdays.map((weekday) => (
          <span key={weekday}>{capitalise(weekday)}</span>
        ))}
      </div>
      <ol aria-label={formatMonth(month)}>
        {days.map((date, position) => (
          <Day
            key={date}
            date={date}
            entries={byDate.get(date) ?? []}
            isToday={date === today}
            column={position === 0 ? weekdays.indexOf(weekdayOf(date)) + 1 : undefined}
          />
        ))}
      </ol>
      {entries.length === 0 && <p className="empty">Nothing falls in this month.</p>}
    </section>
  );
}
