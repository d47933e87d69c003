"use client";

import { useId, useState, type ReactNode } from "react";
import { capitalise } from "@/lib/core/format";
import { replaceSpan, yamlText } from "@/lib/views/calculation/rulebook-edits";
import type { Threshold } from "./read-settings";

function asYamlList(typed: string): string {
  const values = typed.split(",").flatMap((value) => value.trim() || []);
  return `[${values.map((value) => (/^[1-9]\d{0,14}$/.test(value) ? value : yamlText(value))).join(", ")}]`;
}

function ListField({ list, onChange }: { list: Threshold; onChange: (to: string) => void }): ReactNode {
  const id = useId();
  // The text drops a comma or a space that has nothing after it yet.
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <div className="list-field">
      <label htmlFor={id}>
        <span className="soft">{list.section}:</span> {capitalise(list.label)}
      </label>
      <input
        id={id}
        className="input compact"
        spellCheck={false}
        value={typed ?? list.values?.join(", ")}
        onBlur={() => setTyped(null)}
        onChange={({ target: { value } }) => {
          setTyped(value);
          onChange(asYamlList(value));
        }}
      />
    </div>
  );
}

interface ListFieldsProps {
  text: string;
  lists: Threshold[];
  /** At first. */
  open: boolean;
  onChange: (text: string) => void;
}

export function ListFields({ text, lists, open, onChange }: ListFieldsProps): ReactNode {
  const [opensAtFirst] = useState(open);
  if (lists.length === 0) return null;
  return (
    <details open={opensAtFirst}>
      <summary>Exchanges, types, industries and other lists</summary>
      <div className="stack tight">
        {lists.map((list) => (
          <ListField key={list.id} list={list} onChange={(to) => onChange(replaceSpan(text, list.span, to))} />
        ))}
      </div>
    </details>
  );
}
