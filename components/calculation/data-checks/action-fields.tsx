"use client";

import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import type { MarketDate } from "@/lib/core/market-date";
import { ACTION_KINDS, type ActionKind, type ActionRow } from "@/lib/core/records";
import { ACTION_FORMS } from "@/lib/views/calculation/data-checks";
import type { FixActions } from "./quality-actions";

const LEAVING: ActionKind[] = ["merger", "delisting", "bankruptcy"];

export function typedAction(data: FormData): Omit<Parameters<FixActions["enterAction"]>[0], "securityId"> {
  const text = (name: string): string => textOf(data, name);
  return {
    action: text("action"),
    exDate: text("exDate"),
    newShares: text("newShares"),
    oldShares: text("oldShares"),
    amount: text("amount"),
    other: text("other"),
    reason: text("reason"),
  };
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
          onChange={({ target }) => setKind(ACTION_KINDS.find((each) => each === target.value) ?? kind)}
        >
          {Object.entries(ACTION_FORMS).map(([each, { name }]) => (
            <option key={each} value={each}>
              {name}
            </option>
          ))}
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
