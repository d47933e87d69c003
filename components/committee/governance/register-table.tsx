"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { exportOnly, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Options, Select } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { useUrlState } from "@/components/ui/use-url-state";
import { counted, formatInstant } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { REGISTER_KINDS, type RegisterEntry } from "@/lib/views/committee/register";

const TONES = {
  judgment: "accent",
  waiver: "near",
  assumption: "accent",
  default: "plain",
  conflict: "near",
  reason: "plain",
} as const;

const COLUMNS: Column<RegisterEntry>[] = [
  wide(
    textColumn("recorded", "Recorded", "at", ({ at, by }) => (
      <>
        {formatInstant(at)}
        <p className="soft small">{by}</p>
      </>
    )),
  ),
  exportOnly(textColumn("by", "By", "by")),
  wide(textColumn("index", "Index", "indexSymbol")),
  wide(
    textColumn(
      "kind",
      "Kind",
      ({ kind }) => REGISTER_KINDS[kind],
      ({ kind }) => <Badge tone={TONES[kind]}>{REGISTER_KINDS[kind]}</Badge>,
    ),
  ),
  proseColumn("what", "What", "what", ({ what, proposal, kind, indexSymbol }) => (
    <>
      <p className="narrow-cell">
        <Badge tone={TONES[kind]}>{REGISTER_KINDS[kind]}</Badge> {indexSymbol}
      </p>
      {what}
      {proposal && (
        <p className="soft small">
          <Link href={address.proposal(proposal.id)}>{proposal.title}</Link> · {proposal.standing}
        </p>
      )}
    </>
  )),
  proseColumn("why", "Why", "why", ({ why }) => why && <span className="typed">{why}</span>),
  exportOnly(textColumn("proposal", "Proposal", ({ proposal }) => proposal?.title ?? null)),
  exportOnly(textColumn("standing", "Status", ({ proposal }) => proposal?.standing ?? null)),
];

export function RegisterTable({ entries }: { entries: RegisterEntry[] }): ReactNode {
  const [params, setParams] = useUrlState();
  const [kind, index] = [params.get("kind") ?? "", params.get("index") ?? ""];
  const rows = entries.filter((entry) => (!kind || entry.kind === kind) && (!index || entry.indexSymbol === index));
  const symbols = [...new Set([...entries.map(({ indexSymbol }) => indexSymbol), index])]
    .flatMap((symbol) => symbol || [])
    .sort();
  const filter = (name: string, label: string, all: string, options: [string, string][]): ReactNode => (
    <Select
      label={label}
      value={params.get(name) ?? ""}
      onValue={(value) => setParams({ [name]: value || null, "register.page": null })}
    >
      <option value="">{all}</option>
      <Options of={options} />
    </Select>
  );
  return (
    <DataTable
      id="register"
      title="Register"
      note={counted(rows.length, "entry", "entries")}
      actions={
        <>
          {filter("kind", "Kind", "Every kind", Object.entries(REGISTER_KINDS))}
          {filter(
            "index",
            "Index",
            "Every index",
            symbols.map((symbol) => [symbol, symbol]),
          )}
        </>
      }
      columns={COLUMNS}
      rows={rows}
      fileName="register-of-judgments"
      empty={
        entries.length > 0
          ? "Nothing of that kind is recorded for that index."
          : "No judgment, waiver or assumption has been recorded yet."
      }
    />
  );
}
