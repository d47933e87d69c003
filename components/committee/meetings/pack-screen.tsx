import type { ReactNode } from "react";
import { WordedTable } from "@/components/decisions/kinds/worded-table";
import { PrintButton } from "@/components/ui/print-button";
import { RunningFoot } from "@/components/ui/running-foot";
import { formatInstant, listed } from "@/lib/core/format";
import { decisionsOf } from "@/lib/records/minutes";
import type { AgendaEntry, MeetingView } from "@/lib/views/committee/meeting";
import { Obstacles } from "./agenda-item";
import { Decisions } from "./decisions";
import { MeetingHeading, whenAndWhere } from "./meeting-heading";

function PaperSection({ entry: { paper, matters }, number }: { entry: AgendaEntry; number: number }): ReactNode {
  const { title, paragraphs, tables } = paper;
  return (
    <section className={tables.length > 0 ? "paper own-page" : "paper"} id={`item-${number}`}>
      <h3 className="typed">
        {number}. {title}
      </h3>
      {paragraphs.map((paragraph, position) => (
        <p key={position} className="typed">
          {paragraph}
        </p>
      ))}
      <Obstacles matters={matters} />
      <Decisions decisions={decisionsOf(matters, null)} hashes />
      {tables.map((table) => (
        <div key={table.label}>
          <h4>{table.label}</h4>
          <WordedTable table={{ ...table, label: `${number}. ${table.label}` }} />
        </div>
      ))}
    </section>
  );
}

/** Each copy names its reader, since it holds changes that move prices. */
export function PackScreen({ meeting, reader }: { meeting: MeetingView; reader: string }): ReactNode {
  const { title, agenda, attendees, quorum, draftedAt } = meeting;
  const members = attendees.filter(({ isMember }) => isMember).map(({ name }) => name);
  return (
    <>
      <div className="screen-only">
        <MeetingHeading meeting={meeting} actions={<PrintButton />} />
      </div>
      <RunningFoot text={`Confidential. The copy of ${reader}. Pack: ${title}`} />
      <article className="card document">
        <header className="stack tight">
          <p className="soft">
            <b>Confidential.</b> This is the copy of {reader}. Its papers were drafted {formatInstant(draftedAt)}.
          </p>
          <h2 className="typed">Pack: {title}</h2>
          <p className="typed">{whenAndWhere(meeting)}</p>
          <p className="soft">
            Members: {listed(members, "and", members.length) || "none"}. The quorum is {quorum}. Declare any conflict of
            interest before its item is put to the vote.
          </p>
        </header>
        <nav aria-label="Contents">
          <ol className="contents">
            {agenda.map(({ key, paper }, position) => (
              <li key={key}>
                <a href={`#item-${position + 1}`}>{paper.title}</a>
              </li>
            ))}
          </ol>
        </nav>
        {agenda.map((entry, position) => (
          <PaperSection key={entry.key} entry={entry} number={position + 1} />
        ))}
      </article>
    </>
  );
}
