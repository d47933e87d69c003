import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { counted, formatDay } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { calendarAddress } from "@/lib/views/committee/calendar";
import type { TodayView, UpcomingDate } from "@/lib/views/desk/today";

/** Thousands of constituents have many corporate actions, which must not bury the committee's own dates. */
const ROUTINE_SHOWN = 4;

function Dates({ dates }: { dates: UpcomingDate[] }): ReactNode {
  return (
    <ul className="coming">
      {[...groupBy(dates, ({ date }) => date)].map(([date, those]) => (
        <li key={date}>
          <b className="soft small">{formatDay(date)}</b>
          {those.map(({ what, href, overdue }) => (
            <p key={what}>
              {overdue && <b className="breach">Overdue. </b>}
              <Link href={href}>{what}</Link>
            </p>
          ))}
        </li>
      ))}
    </ul>
  );
}

export function ComingUp({ dates, indices }: Pick<TodayView, "dates" | "indices">): ReactNode {
  const days = new Set(indices.map(({ launched }) => launched?.index.today));
  const folded = dates.filter(({ routine }) => routine).slice(ROUTINE_SHOWN);
  return (
    <Panel
      title="Coming up"
      note={days.size > 1 ? "Each rehearsal counts from its own last close." : undefined}
      actions={<Link href={calendarAddress.page()}>The whole calendar</Link>}
    >
      {dates.length === 0 && <p className="soft">No date is near.</p>}
      <Dates dates={dates.filter((date) => !folded.includes(date))} />
      {folded.length > 0 && (
        <details>
          <summary>{counted(folded.length, "more corporate action")}</summary>
          <Dates dates={folded} />
        </details>
      )}
    </Panel>
  );
}
