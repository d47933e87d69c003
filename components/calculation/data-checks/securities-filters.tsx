"use client";

import type { ReactNode } from "react";
import { CompactButton } from "@/components/ui/buttons";
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTES,
  type SecurityFilter,
  type SecurityList,
} from "@/lib/views/calculation/security-list";
import { CHOICES } from "./edit-dialog";
import { FilterDate, FilterSearch, FilterSelect } from "./filter-controls";

const BLANKS = ATTRIBUTES.filter((field) => !["flags", "structure"].includes(field)).map(
  (field) => [field, `Blank: ${ATTRIBUTE_NAMES[field]}`] as const,
);

export function SecuritiesFilters({
  list,
  filter,
  change,
}: {
  list: SecurityList;
  filter: SecurityFilter;
  change: (changes: SecurityFilter) => void;
}): ReactNode {
  const select = (
    name: keyof SecurityFilter,
    label: string,
    all: string,
    options: (readonly [string, string])[],
  ): ReactNode => (
    <FilterSelect
      label={label}
      all={all}
      options={options}
      value={filter[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
  return (
    <div className="cluster">
      <FilterSearch
        label="Name, or a list of symbols"
        value={filter.search}
        onChange={(search) => change({ search })}
      />
      {select(
        "index",
        "Constituent of",
        "Any index",
        list.indices.map((symbol) => [symbol, `In ${symbol}`]),
      )}
      {select(
        "tag",
        "Tag",
        "Any tag",
        list.tags.map((tag) => [tag, tag]),
      )}
      {select("flag", "Flag", "Any flag", CHOICES.flags)}
      {select("type", "Type", "Any type", CHOICES.type)}
      {select("sector", "Sector", "Any sector", CHOICES.sector)}
      {filter.universe ? (
        <CompactButton aria-pressed onClick={() => change({ universe: undefined, lacking: undefined })}>
          {filter.universe}’s universe, lacking: {list.lackingLabel} <span aria-hidden>✕</span>
        </CompactButton>
      ) : (
        select("lacking", "Blank field", "Any blanks", BLANKS)
      )}
      <FilterDate label="As of" value={list.date ?? undefined} onChange={(date) => change({ date })} />
    </div>
  );
}
