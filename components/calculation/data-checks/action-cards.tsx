"use client";

import { useState, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import {
  controlColumn,
  exportOnly,
  numberColumn,
  proseColumn,
  screenOnly,
  textColumn,
  type Column,
} from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { FormDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { formatDate } from "@/lib/core/format";
import type { FixView } from "@/lib/views/calculation/data-checks";
import { replacedAction } from "@/lib/views/calculation/replaced-action";
import { ActionFields, typedAction } from "./action-fields";
import type { FixActions } from "./quality-actions";

type Recorded = FixView["actions"][number];

export function ActionForm({
  view: { security, date, focus },
  enter,
}: {
  view: FixView;
  enter: FixActions["enterAction"];
}): ReactNode {
  const [entered, setEntered] = useState(0);
  const suggested = focus?.remedy.enter === "action" ? focus.remedy : null;
  const replaces = suggested?.replaces && replacedAction(suggested.replaces);
  const note = replaces
    ? replaces.note
    : suggested && "Suggested from the prices. Check it against the company's announcement.";
  return (
    <Panel title={replaces ? "Correct the corporate action" : "Enter a missing corporate action"} note={note}>
      <Form
        key={entered}
        submit={(data) => enter({ securityId: security.id, replaces: replaces?.key, ...typedAction(data) })}
        onDone={() => setEntered(entered + 1)}
      >
        <ActionFields start={suggested?.action ?? null} date={date} />
        <div>
          <SubmitButton className={suggested ? undefined : "button"}>
            {replaces ? "Correct the action" : "Enter the action"}
          </SubmitButton>
        </div>
      </Form>
    </Panel>
  );
}

function RowActions({
  securityId,
  row,
  actions,
}: {
  securityId: string;
  row: Recorded;
  actions: FixActions;
}): ReactNode {
  const description = `${row.description} on ${formatDate(row.exDate)}.`;
  return (
    <div className="row-actions">
      <FormDialog
        opener="Edit"
        openerClass="button compact"
        title="Correct a corporate action"
        description={description}
        confirm="Correct the action"
        submit={(data) => actions.enterAction({ securityId, replaces: row.key, ...typedAction(data) })}
      >
        <ActionFields start={row} date={row.exDate} />
      </FormDialog>
      <FormDialog
        opener="Void"
        openerClass="button compact"
        title="Void a corporate action"
        description={`${description} Void it only if it never took place.`}
        confirm="Void the action"
        submit={(data) => actions.strikeAction({ securityId, key: row.key, reason: textOf(data, "reason") })}
      >
        <TextField name="reason" label="Reason" autoComplete="off" />
      </FormDialog>
    </div>
  );
}

const COLUMNS: Column<Recorded>[] = [
  textColumn("ex_date", "Ex-date", "exDate", ({ exDate }) => formatDate(exDate)),
  screenOnly(proseColumn("description", "Action", "description")),
  exportOnly(textColumn("symbol", "symbol", "symbol")),
  exportOnly(textColumn("action", "action", "action")),
  exportOnly(textColumn("ratio", "ratio", ({ ratio }) => ratio && `${ratio.newShares}-for-${ratio.oldShares}`)),
  exportOnly(numberColumn("amount", "amount", "amount")),
  exportOnly(textColumn("other_symbol", "other_symbol", "otherSymbol")),
];

export function ActionsTable({ view, actions }: { view: FixView; actions: FixActions | null }): ReactNode {
  const controls: Column<Recorded>[] = actions
    ? [
        controlColumn("change", "Change", (row) => (
          <RowActions key={row.key} securityId={view.security.id} row={row} actions={actions} />
        )),
      ]
    : [];
  return (
    <DataTable
      id="actions"
      title="Corporate actions in the data"
      columns={[...COLUMNS, ...controls]}
      rows={view.actions}
      empty="The data has none for it."
      pageSize={10}
    />
  );
}
