"use client";

import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea, TextField } from "@/components/ui/fields";
import { textOf, textsOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatDay } from "@/lib/core/format";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { paperOf } from "@/lib/records/rule-change-wording";
import type { ConsultationRecord, ResponseInput } from "@/lib/views/decisions/consultation";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import { ABANDONED, UNDECIDED } from "@/lib/workflow/consultation";
import { can, type Actor } from "@/lib/workflow/roles";
import { readOf, type Read } from "../proposals/proposal-actions";
import { ConsultationBadge } from "./consultation-list";
import { PaperParts } from "./consultation-screen";
import { ResponseFields, responseIn } from "./response-fields";
import { ResponsesTable } from "./responses-table";

export interface ConsultationActions {
  open: Action<Read, string>;
  extend: Action<{ proposalId: string; closesOn: string; reason: string }, string>;
  end: Action<{ proposalId: string; reason: string }, string>;
  recordLetter: Action<ResponseInput & { receivedOn: string }, string>;
}

interface PanelProps {
  proposal: ProposalView<RuleChangeContent>;
  user: Actor;
  actions: ConsultationActions;
}

const PUBLIC_REASON = (
  <TextArea name="reason" label="Reason" hint="Public: the announcement states it in these words." />
);

function Planned({ proposal, user, actions }: PanelProps): ReactNode {
  const { content, state, differences } = proposal;
  const planned = content.request.terms.consultation;
  if (!planned || !UNDECIDED.includes(state)) return null;
  const closes = formatDay(planned.closesOn);
  const mayOpen = state === "in-review" && differences.length === 0 && can(user, "consult");
  const opener = mayOpen && (
    <FormDialog
      wide
      opener="Open the consultation…"
      openerClass="button primary"
      title="Put this to the public"
      description={`An announcement goes out now, and anyone can read all that follows and respond until ${closes}. It cannot be undone.`}
      confirm="Publish the consultation now"
      submit={() => actions.open(readOf(proposal))}
    >
      <PaperParts paper={paperOf(content)} />
    </FormDialog>
  );
  const waits = state === "draft" ? "once this is put to the vote" : "before the committee votes";
  return (
    <Panel
      title="Public consultation"
      note={`Not yet public. A publisher opens it ${waits}, and it closes on ${closes}.`}
      actions={opener}
    >
      <blockquote className="typed">{planned.questions}</blockquote>
    </Panel>
  );
}

function FollowUps({
  proposal: { id: proposalId, state },
  consultation,
  actions,
}: PanelProps & { consultation: ConsultationRecord }): ReactNode {
  if (consultation.outcome) return null;
  if (ABANDONED.includes(state)) {
    return (
      <FormDialog
        opener="Publish the outcome…"
        openerClass="button primary"
        title="Say that the change will not be made"
        description="An announcement goes out now, and the consultation takes no more responses."
        confirm="Publish the outcome now"
        submit={(data) => actions.end({ proposalId, reason: textOf(data, "reason") })}
      >
        {PUBLIC_REASON}
      </FormDialog>
    );
  }
  return (
    consultation.isOpen && (
      <FormDialog
        opener="Extend…"
        title="Extend the consultation"
        description="An announcement goes out now. A closing date can move later, and never earlier."
        confirm="Publish the later date now"
        submit={(data) => actions.extend({ proposalId, ...textsOf(data, "closesOn", "reason") })}
      >
        <TextField type="date" name="closesOn" label="New closing date" min={consultation.closesOn} />
        {PUBLIC_REASON}
      </FormDialog>
    )
  );
}

export function ConsultationPanel({
  consultation,
  ...props
}: PanelProps & { consultation: ConsultationRecord | null }): ReactNode {
  if (!consultation) return <Planned {...props} />;
  const { proposal, user, actions } = props;
  const { reference, openedOn, closesOn, isOpen, paper, responses, today, outcome } = consultation;
  const letter = can(user, "record-response") && UNDECIDED.includes(proposal.state) && (
    <FormDialog
      wide
      opener="Record a letter…"
      openerClass="button compact"
      title="Record a response that came by letter"
      description="Every voter sees it, and it cannot be edited."
      confirm="Record the response"
      submit={(data) =>
        actions.recordLetter({ ...responseIn(data, reference), receivedOn: textOf(data, "receivedOn") })
      }
    >
      <TextField type="date" name="receivedOn" label="Received on" defaultValue={today} min={openedOn} max={today} />
      <ResponseFields own={false} />
    </FormDialog>
  );
  const untold =
    !outcome && ABANDONED.includes(proposal.state) ? " The public has not been told that the change is off." : "";
  return (
    <>
      <Panel
        title={
          <>
            Public consultation <ConsultationBadge consultation={consultation} />
          </>
        }
        note={`From ${formatDay(openedOn)} ${isOpen ? "until the end of" : "to"} ${formatDay(closesOn)}.${untold}`}
        actions={
          <>
            <ButtonLink href={ruleAddress.consultation(reference)}>Read consultation {reference}</ButtonLink>
            {can(user, "consult") && <FollowUps {...props} consultation={consultation} />}
          </>
        }
      >
        <blockquote className="typed">{paper.questions}</blockquote>
      </Panel>
      <ResponsesTable reference={reference} responses={responses} actions={letter} />
    </>
  );
}
