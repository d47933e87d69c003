import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import type { Action } from "@/components/ui/requests";
import { counted, formatDay, formatLongDay, formatMonth } from "@/lib/core/format";
import { calendarAddress, type AddedClosure, type CalendarView } from "@/lib/views/committee/calendar";
import { can, type Actor } from "@/lib/workflow/roles";
import { CalendarFilters } from "./calendar-filters";
import { EntriesTable } from "./entries-table";
import { MonthGrid } from "./month-grid";
import { SubscribeDialog } from "./subscribe-dialog";

function AddedClosures({ closures, administers }: { closures: AddedClosure[]; administers: boolean }): ReactNode {
  if (closures.length === 0) return null;
  return (
    <Panel title="Closures added in this workspace">
      <ul className="dated">
        {closures.map(({ date, reason }) => (
          <li key={date}>
            <span className="soft">{formatDay(date)}</span>
            <span className="typed">
              {reason} {administers && <Link href={calendarAddress.closure(date)}>Remove…</Link>}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function todaySentence({ today, rehearsalFrom }: CalendarView): string {
  if (!rehearsalFrom) return `Today is ${formatLongDay(today)}.`;
  const behind = rehearsalFrom < today ? `, and some indices are closed only through ${formatDay(rehearsalFrom)}` : "";
  return `The rehearsal has reached ${formatLongDay(today)}${behind}.`;
}

interface CalendarScreenProps {
  calendar: CalendarView;
  user: Actor;
  subscription: string | null;
  setKey: Action<boolean>;
}

export function CalendarScreen({ calendar, user, subscription, setKey }: CalendarScreenProps): ReactNode {
  const { entries, ...filters } = calendar;
  const { period, scope, show, today, closures } = filters;
  const isYear = period.length === 4;
  const overdue = entries.filter(({ standing }) => standing === "overdue").length;
  const administers = can(user, "administer");
  return (
    <>
      <PageHeading
        title={`Calendar: ${isYear ? period : formatMonth(period)}${scope ? `, ${scope}` : ""}`}
        lede={`${todaySentence(calendar)} ${overdue > 0 ? `${counted(overdue, "date is", "dates are")} overdue.` : ""}`}
        actions={
          <>
            {administers && <ButtonLink href={calendarAddress.closure()}>Add a market closure</ButtonLink>}
            <SubscribeDialog url={subscription} setKey={setKey} />
            <a className="button" href={calendarAddress.file({ scope, show, period: isYear ? period : null })} download>
              Export (iCalendar)
            </a>
          </>
        }
      />
      <CalendarFilters {...filters} />
      {isYear ? (
        <EntriesTable period={period} entries={entries} />
      ) : (
        <MonthGrid month={period} today={today} entries={entries} />
      )}
      <AddedClosures closures={closures} administers={administers} />
    </>
  );
}
