"use client";

import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup, TextArea } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import { capitalise, formatDay, formatInstant } from "@/lib/core/format";
import type { CloseDesk } from "@/lib/views/calculation/closes";
import { whoCan } from "@/lib/workflow/roles";
import type { CloseActions } from "./close-actions";

interface PublicationPanelProps {
  desk: CloseDesk;
  actions: Pick<CloseActions, "hold" | "resume"> | null;
}

export function PublicationPanel({ desk: { index, publication, nextDay }, actions }: PublicationPanelProps): ReactNode {
  const { hold, pastHolds, through } = publication;
  const indexSymbol = index.symbol;
  const note = hold
    ? `${capitalise(hold.kind)}. The public has levels through ${formatDay(through)}.`
    : "Each level is published as it is closed.";
  return (
    <Panel title="Publication" note={note}>
      {actions ? (
        <div className="cluster">
          {hold && (
            <FormDialog
              opener="Resume…"
              openerClass="button primary"
              title={`Resume the publication of ${indexSymbol}`}
              description={`Every level closed since ${formatDay(hold.from)} becomes public at once.`}
              confirm="Resume publication"
              submit={() => actions.resume(indexSymbol)}
            />
          )}
          <FormDialog
            opener={hold ? "Change the status…" : "Delay or suspend…"}
            title={`Withhold the levels of ${indexSymbol}`}
            description={`No level from ${formatDay(hold?.from ?? nextDay)} on is published until you resume, and the public page says so. The index can still be closed.`}
            confirm="Withhold the levels"
            submit={(data) =>
              actions.hold({
                indexSymbol,
                kind: textOf(data, "kind") === "suspended" ? "suspended" : "delayed",
                reason: textOf(data, "reason"),
              })
            }
          >
            <ChoiceGroup name="kind" label="Publication is">
              <Choice
                type="radio"
                name="kind"
                value="delayed"
                label="Delayed"
                hint="The levels will follow."
                defaultChecked={hold?.kind !== "suspended"}
              />
              <Choice
                type="radio"
                name="kind"
                value="suspended"
                label="Suspended"
                hint="Until further notice."
                defaultChecked={hold?.kind === "suspended"}
              />
            </ChoiceGroup>
            <TextArea
              name="reason"
              label="Reason"
              hint="Shown on the public page, word for word."
              defaultValue={hold?.reason}
            />
          </FormDialog>
        </div>
      ) : (
        <p className="soft small">{whoCan("hold-publication")}</p>
      )}
      {pastHolds.length > 0 && (
        <details>
          <summary>Earlier ({pastHolds.length})</summary>
          <ol className="stack tight small">
            {pastHolds.map(({ kind, heldAt, liftedAt, reason }) => (
              <li key={heldAt} className="typed">
                <span className="soft">
                  {capitalise(kind)} from {formatInstant(heldAt)} to {liftedAt && formatInstant(liftedAt)}
                </span>
                <br />
                {reason}
              </li>
            ))}
          </ol>
        </details>
      )}
    </Panel>
  );
}
