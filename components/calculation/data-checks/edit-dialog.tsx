"use client";

import { useId, useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, Options, SelectField, TextField } from "@/components/ui/fields";
import { textOf, textsOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { capitalise } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { EXCHANGES, FLAGS, SECTORS, SECURITY_TYPES, STRUCTURES, type Attributes } from "@/lib/core/records";
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTES,
  type AttributeEdit,
  type EditTarget,
} from "@/lib/views/calculation/security-list";
import { valueName } from "@/lib/views/market/securities";

type Field = keyof Attributes;
type Pairs = (readonly [value: string, name: string])[];

const named = (field: "type" | "flags" | "structure", values: readonly string[]): Pairs =>
  values.map((value) => [value, capitalise(valueName(field, value))]);
const YES_OR_NO: Pairs = [
  ["yes", "Yes"],
  ["no", "No"],
];

export const CHOICES = {
  flags: named("flags", FLAGS),
  type: named("type", SECURITY_TYPES),
  structure: named("structure", STRUCTURES),
  sector: SECTORS.map((sector) => [sector, sector] as const),
  options: YES_OR_NO,
  surveillance_agreement: YES_OR_NO,
} satisfies Partial<Record<Field, Pairs>>;

const HINTS: Partial<Record<Field, string>> = {
  tags: "Join several with semicolons.",
  country: "Two letters, such as US.",
  icb: "Eight digits, such as 40202010.",
  icb_legacy: "Four digits, such as 3728.",
  free_float: "As 0.85 or 85%.",
  us_revenue_share: "As 0.6 or 60%.",
};

export interface EditDialogProps {
  opener: string;
  openerClass?: string;
  /** Who is edited, as in "QLMH" or "12 securities". */
  subject: string;
  target: EditTarget;
  /** Of a single security. */
  current?: Attributes;
  date: MarketDate;
  tags: string[];
  start?: { field: Field; value?: string };
  edit: Action<AttributeEdit, number>;
  onEdited?: (count: number) => void;
}

function ValueField({
  field,
  value,
  suggestions,
}: {
  field: Field;
  value: string;
  suggestions: readonly string[];
}): ReactNode {
  const listId = useId();
  const choices = (CHOICES as Partial<Record<Field, Pairs>>)[field];
  if (choices) {
    return (
      <SelectField name="value" label="Value" defaultValue={value}>
        <option value="">Choose</option>
        <Options of={choices} />
      </SelectField>
    );
  }
  return (
    <>
      <TextField
        name="value"
        label="Value"
        type={field === "listed_on" ? "date" : "text"}
        defaultValue={value}
        hint={HINTS[field]}
        list={listId}
        autoComplete="off"
      />
      <datalist id={listId}>
        {suggestions.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
    </>
  );
}

function EditFields({ current, date, tags, start }: EditDialogProps): ReactNode {
  const [field, setField] = useState<Field>(start?.field ?? "tags");
  const [chosen, setChosen] = useState("");
  const [always, setAlways] = useState(start !== undefined);
  const isList = field === "tags" || field === "flags";
  const operations: Pairs = isList
    ? [
        ["add", "Add"],
        ["remove", "Remove"],
        ["set", "Replace all with"],
        ["clear", "Remove all"],
      ]
    : [
        ["set", "Set to"],
        ["clear", "Make blank"],
      ];
  const operation = operations.some(([each]) => each === chosen) ? chosen : (operations[0]?.[0] ?? "set");
  const held = [current?.[field] ?? []].flat();
  const words = held.map((value) =>
    field === "type" || field === "flags" || field === "structure" ? valueName(field, value) : value,
  );
  return (
    <>
      <div className="fields">
        <SelectField
          name="field"
          label="Attribute"
          hint={current && `Now: ${words.join(", ") || (isList ? "none" : "blank")}`}
          value={field}
          onValue={(value) => setField(ATTRIBUTES.find((each) => each === value) ?? field)}
        >
          <Options of={ATTRIBUTES.map((each) => [each, ATTRIBUTE_NAMES[each]])} />
        </SelectField>
        <SelectField name="operation" label="Change" value={operation} onValue={setChosen}>
          <Options of={operations} />
        </SelectField>
      </div>
      {operation !== "clear" && (
        <ValueField
          key={field}
          field={field}
          value={(field === start?.field ? start.value : undefined) ?? (isList ? "" : held.join())}
          suggestions={
            field === "tags" ? (operation === "remove" && current ? held : tags) : field === "exchange" ? EXCHANGES : []
          }
        />
      )}
      <div className="stack tight">
        <TextField name="from" label="Applies from" type="date" defaultValue={date} disabled={always} required />
        <Choice
          name="always"
          label="Apply to all history"
          checked={always}
          onChange={({ target }) => setAlways(target.checked)}
        />
      </div>
      <TextField name="reason" label="Reason" autoComplete="off" />
    </>
  );
}

/** One attribute, of one security or of many. */
export function EditDialog(props: EditDialogProps): ReactNode {
  const { opener, openerClass = "button compact", subject, target, edit, onEdited } = props;
  const submit = (data: FormData): ReturnType<typeof edit> =>
    edit({
      target,
      ...textsOf(data, "field", "operation", "value", "reason"),
      from: data.has("always") ? null : textOf(data, "from"),
    });
  return (
    <FormDialog
      opener={opener}
      openerClass={openerClass}
      title={`Edit ${subject}`}
      description="The change is a new version of the data. Calculations for days before its date stay as they are."
      confirm={`Change ${subject}`}
      submit={submit}
      onDone={onEdited}
    >
      <EditFields {...props} />
    </FormDialog>
  );
}
