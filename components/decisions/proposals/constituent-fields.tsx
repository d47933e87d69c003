"use client";

import { useId, type ReactNode } from "react";
import { RemovableOptions } from "@/components/calculation/candidates/removable-options";
import { SymbolSuggestions } from "@/components/calculation/candidates/symbol-suggestions";
import { SelectField, TextField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { Removable } from "@/lib/views/calculation/candidates";
import type { IndexHeading } from "@/lib/views/record/index-overview";
import type { Draft } from "./proposal-draft";

interface ConstituentFieldsProps {
  index: IndexHeading;
  removable: Removable[];
  draft: Draft;
  defaultEffective: string | undefined;
  onChange: (changes: Partial<Draft>) => void;
}

export function ConstituentFields({
  index,
  removable,
  draft,
  defaultEffective,
  onChange,
}: ConstituentFieldsProps): ReactNode {
  const listId = useId();
  const { remove, add, effective, assumptions } = draft;
  const addHint = (
    <>
      Leave it empty to remove without replacing.{" "}
      <Link href={address.candidates(index.symbol, { remove, assume: assumptions })} target="_blank">
        See who is next, in a new tab
      </Link>
    </>
  );
  return (
    <>
      <SelectField name="remove" label="Remove" value={remove} onValue={(value) => onChange({ remove: value })}>
        <RemovableOptions removable={removable} chosen={remove} />
      </SelectField>
      {index.upkeep === "walk" && (
        <>
          <TextField
            name="add"
            label="Add"
            hint={addHint}
            placeholder="Symbol"
            list={listId}
            autoComplete="off"
            value={add}
            onValue={(value) => onChange({ add: value })}
          />
          <SymbolSuggestions id={listId} text={add} date={index.closedThrough} />
        </>
      )}
      <TextField
        type="date"
        name="effective"
        label="Effective before the open on"
        hint={defaultEffective && `The rulebook’s default is ${formatDay(defaultEffective)}.`}
        min={index.today}
        value={effective ?? defaultEffective ?? ""}
        onValue={(value) => onChange({ effective: value })}
      />
    </>
  );
}
