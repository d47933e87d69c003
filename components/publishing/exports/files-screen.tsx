import type { ReactNode } from "react";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/buttons";
import { Card, Warnings } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { Link } from "@/components/ui/link";
import { counted, formatDay, formatNumber, listed } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { IndexFilesView } from "@/lib/views/publishing/index-files";
import { DayConstituents } from "./day-constituents";

function FileRow({ title, children, links }: { title: ReactNode; children: ReactNode; links?: ReactNode }): ReactNode {
  return (
    <li>
      <div>
        <b>{title}</b>
        <p className="soft">{children}</p>
      </div>
      {links && <div className="cluster file-links">{links}</div>}
    </li>
  );
}

function openingWords({ opening, opens }: IndexFilesView): string {
  if ("problem" in opening) return `It cannot be worked out. ${opening.problem}`;
  const changes = opening.changes.length > 0 ? `${listed(opening.changes, "and", 3)}.` : "Nothing changes overnight.";
  return `For ${formatDay(opens)}, with a divisor of ${formatNumber(opening.divisor, 4)}. ${changes}`;
}

export function FilesScreen({ view }: { view: IndexFilesView }): ReactNode {
  const {
    index,
    date,
    before,
    opens,
    level,
    divisor,
    opening,
    constituents,
    actionCount,
    closeCount,
    pending,
    doubts,
  } = view;
  const { symbol, launchedOn, closedThrough } = index;
  const links = (file: string, of: string, proposal?: string): ReactNode => (
    <ExportLinks href={qualityAddress.file(symbol, file, { date, proposal })} of={of} />
  );
  const step = (day: string, words: string): ReactNode => (
    <ButtonLink href={qualityAddress.files(symbol, day)} aria-label={`Files of ${formatDay(day)}`}>
      {words}
    </ButtonLink>
  );
  const chooser = (
    <form className="cluster" key={date}>
      {before && step(before, "←")}
      <input
        className="input"
        type="date"
        name="date"
        aria-label="Close of"
        defaultValue={date}
        min={launchedOn}
        max={closedThrough}
        required
      />
      {date < closedThrough && step(opens, "→")}
      <button className="button">Show</button>
    </form>
  );
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Files"
        title={`The files of ${symbol} for ${formatDay(date)}`}
        lede="Full-precision files for funds and auditors. Constituents and actions can be imported again as they are."
        actions={chooser}
      />
      <Warnings items={doubts} />
      <Card
        title="Files"
        actions={<Link href={qualityAddress.reconcile({ index: symbol, date })}>Reconcile with an outside file</Link>}
      >
        <ul className="file-list">
          <FileRow title="Closing constituents" links={links("closing", "Closing constituents")}>
            {counted(constituents.filter(({ close }) => close).length, "constituent")}, at a level of{" "}
            {formatNumber(level, 2)} and a divisor of {formatNumber(divisor, 4)}.
          </FileRow>
          <FileRow
            title="Next-open constituents"
            links={!("problem" in opening) && links("next-open", "Next-open constituents")}
          >
            {openingWords(view)}
          </FileRow>
          {pending.length === 0 && <FileRow title="Pro-forma">There is no pending change to show.</FileRow>}
          {pending.map(({ id, title, effective, state, confidential }) => (
            <FileRow
              key={id}
              title={
                <>
                  Pro-forma: <Link href={address.proposal(id)}>{title}</Link>{" "}
                  {confidential && <Badge tone="near">Confidential</Badge>}
                </>
              }
              links={
                <>
                  <a
                    className="button compact"
                    href={qualityAddress.workbook(id)}
                    aria-label={`Workbook of ${title}`}
                    download
                  >
                    Workbook
                  </a>
                  {links("pro-forma", `Pro-forma of ${title}`, id)}
                </>
              }
            >
              {state}. The constituents from {formatDay(effective)}, at this day’s prices.
              {confidential && " Each export is recorded."}
            </FileRow>
          ))}
          <FileRow title="Upcoming corporate actions" links={links("actions", "Upcoming corporate actions")}>
            {actionCount > 0
              ? `${counted(actionCount, "action")} of its constituents, with the treatment of each.`
              : "Its constituents have none in the data."}
          </FileRow>
          <FileRow title="Level history" links={links("levels", "Level history")}>
            {counted(closeCount, "close")} from {formatDay(launchedOn)}: price, total and net return, and the divisor.
          </FileRow>
        </ul>
      </Card>
      <DayConstituents view={view} />
    </>
  );
}
