"use client";

import { useState, type ReactNode } from "react";
import { Options, SelectField, TextField } from "@/components/ui/fields";
import { textsOf } from "@/components/ui/form";
import type { MarketDate } from "@/lib/core/market-date";
import { ACTION_KINDS, type ActionKind, type ActionRow } from "@/lib/core/records";
import { ACTION_FORMS } from "@/lib/views/calculation/data-checks";
import type { FixActions } from "./quality-actions";

const LEAVING: ActionKind[] = ["merger", "delisting", "bankruptcy"];

export function typedAction(data: FormData): Omit<Parameters<FixActions["enterAction"]>[0], "securityId"> {
  return textsOf(data, "action", "exDate", "newShares", "oldShares", "amount", "other", "reason");
}

/** Asks only for the terms that the kind of action takes. */
export function ActionFields({ start, date }: { start: ActionRow | null; date: MarketDate }): ReactNode {
  const [kind, setKind] = useState<ActionKind>(start?.action ?? "split");
  const { ratio, amount, other } = ACTION_FORMS[kind];
  const figure = { inputMode: "decimal", autoComplete: "off" } as const;
  return (
    <>
      <div className="fields narrow">
        <SelectField
          name="action"
          label="Action"
          value={kind}
          onValue={(value) => setKind(ACTION_KINDS.find((each) => each === value) ?? kind)}
        >
          <Options of={Object.entries(ACTION_FORMS).map(([each, { name }]) => [each, name])} />
        </SelectField>
        <TextField
          name="exDate"
          label={LEAVING.includes(kind) ? "First day no longer listed" : "Ex-date"}
          type="date"
          defaultValue={start?.exDate ?? date}
        />
      </div>
      {ratio && (
        <div className="fields narrow">
          <TextField name="newShares" label={ratio} defaultValue={start?.ratio?.newShares} {...figure} />
          <TextField
            name="oldShares"
            label="For shares held"
            defaultValue={start?.ratio?.oldShares ?? "1"}
            {...figure}
          />
        </div>
      )}
      {amount && <TextField name="amount" label={amount} defaultValue={start?.amount ?? ""} {...figure} />}
      {other && <TextField name="other" label={other} defaultValue={start?.otherSymbol ?? ""} autoComplete="off" />}
      <TextField name="reason" label="Reason for the action" autoComplete="off" />
    </>
  );
}
