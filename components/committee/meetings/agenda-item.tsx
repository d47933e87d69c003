import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { decisionsOf } from "@/lib/records/minutes";
import { PAPER_KINDS, type AgendaEntry, type MeetingView, type OpenMatter } from "@/lib/views/committee/meeting";
import { attends, meetingAllows } from "@/lib/workflow/meeting-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { ItemButtons, NoteDialog } from "./agenda-controls";
import { Decisions } from "./decisions";
import type { MeetingActions } from "./meeting-actions";
import { RoomVote } from "./room-vote";

const EDITED = "Edited since its paper was drafted. Read it and vote on its own page, or draft the agenda again.";

/** What stands between a proposal and a vote on its paper. */
export function Obstacles({ matters }: { matters: OpenMatter[] }): ReactNode {
  const obstacleOf = ({ edited, state, obstacle }: OpenMatter): string =>
    edited && state === "in-review" ? EDITED : (obstacle ?? "");
  return [...groupBy(matters.filter(obstacleOf), obstacleOf)].map(([obstacle, those]) => (
    <p key={obstacle} className="near">
      △ {matters.length > 1 && `${listed(those.map(({ indexSymbol }) => indexSymbol))}: `}
      {obstacle}
    </p>
  ));
}

interface AgendaItemProps {
  meeting: MeetingView;
  entry: AgendaEntry;
  user: Actor;
  actions: MeetingActions;
}

export function AgendaItem({ meeting, entry, user, actions }: AgendaItemProps): ReactNode {
  const { id: meetingId, state, agenda, attendees, openedAt, minutes } = meeting;
  const { key, paper, note, matters } = entry;
  const position = agenda.indexOf(entry);
  const controls = { meetingId, item: { key, title: paper.title }, actions };
  const runs = can(user, "convene");
  const inRoom = state === "in-session" && attendees.some(({ id, presence }) => id === user.id && attends(presence));
  const decisions =
    minutes?.minutes.items.find((item) => item.key === key)?.decisions ?? decisionsOf(matters, openedAt);
  return (
    <li className="agenda-item">
      <span className="agenda-number" aria-hidden>
        {position + 1}
      </span>
      <div className="stack tight">
        <div className="row">
          <div className="part-title">
            <span className="soft small">{PAPER_KINDS[paper.kind]}</span>
            <h3 className="typed">{paper.href ? <Link href={paper.href}>{paper.title}</Link> : paper.title}</h3>
          </div>
          {runs && meetingAllows(state, "agenda") && (
            <ItemButtons
              {...controls}
              changes={["up", "down", "drop"]}
              barred={[
                ...(position === 0 ? (["up"] as const) : []),
                ...(position === agenda.length - 1 ? (["down"] as const) : []),
              ]}
            />
          )}
        </div>
        <p className="soft typed">{paper.paragraphs[0]}</p>
        <Obstacles matters={matters} />
        <Decisions decisions={decisions} />
        <RoomVote entry={entry} inRoom={inRoom} actions={actions} />
        {note && <p className="typed agenda-note">{note}</p>}
        {runs && openedAt && meetingAllows(state, "record") && <NoteDialog {...controls} note={note} />}
      </div>
    </li>
  );
}
