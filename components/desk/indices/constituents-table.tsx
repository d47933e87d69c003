"use client";

import { useMemo, type ReactNode } from "react";
import { ScreenList } from "@/components/calculation/candidates/screen-list";
import { securityColumns } from "@/components/record/indices/security-name";
import { Bar } from "@/components/ui/bar";
import { figureColumn, numberColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { CloseDialogButton, Dialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import { formatDate, formatLimit, formatMoney, formatNumber, formatPercent } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { reviewNoun, type ConstituentRow, type IndexHeading } from "@/lib/views/record/index-overview";

const STATUSES: Record<ConstituentRow["standing"], { tone: string; text: string }> = {
  stays: { tone: "pass", text: "✓ Stays" },
  unknown: { tone: "near", text: "? Unknown" },
  alert: { tone: "near", text: "△ Alert" },
  "must-leave": { tone: "breach", text: "✕ Must leave" },
};

function ScreenStatus({ member, index }: { member: ConstituentRow; index: IndexHeading }): ReactNode {
  const { tone, text } = STATUSES[member.standing];
  const leaving = member.leaving ? ` It leaves the market on ${formatDate(member.leaving.exDate)}.` : "";
  const opener = (
    <>
      {text}
      <span className="unseen">: {member.symbol}</span>
    </>
  );
  return (
    <Dialog
      opener={opener}
      openerClass={`bare ${tone}`}
      title={member.name ?? member.symbol}
      description={`The retention screens on ${formatDate(index.closedThrough)}.${leaving}`}
    >
      {() => (
        <>
          <ScreenList screens={member.screens} />
          <div className="cluster">
            <Link className="button primary" href={address.candidates(index.symbol, { remove: member.symbol })}>
              Who would replace {member.symbol}?
            </Link>
            <CloseDialogButton>Done</CloseDialogButton>
          </div>
        </>
      )}
    </Dialog>
  );
}

function columnsOf(index: IndexHeading, constituents: ConstituentRow[]): Column<ConstituentRow>[] {
  const scale = 1.05 * Math.max(...constituents.flatMap(({ weight, cap }) => [Number(weight), Number(cap)]));
  const columns: Column<ConstituentRow>[] = [
    ...securityColumns<ConstituentRow>("Constituent"),
    {
      ...figureColumn("close", "Close, $", "price", String),
      wideOnly: true,
      cell: ({ price, stale }) => `${stale ? "carried " : ""}${formatNumber(price, 2)}`,
    },
    wide(figureColumn("market_cap", "Market cap", "marketCap", formatMoney)),
    wide(figureColumn("index_shares", "Index shares", "indexShares", formatNumber)),
    figureColumn("weight", "Weight", "weight", formatPercent),
    wide(
      numberColumn("cap", "Against its cap", "cap", ({ weight, cap }) => (
        <span title={cap ? `Capped at ${formatLimit(cap, "share")} in a rebalance` : undefined}>
          <Bar value={Number(weight)} marker={cap === null ? null : Number(cap)} scale={scale} />
          <span className="unseen">{cap && formatLimit(cap, "share")}</span>
        </span>
      )),
    ),
    textColumn(
      "standing",
      "Screens",
      ({ standing }) => STATUSES[standing].text.slice(2),
      (constituent) => <ScreenStatus member={constituent} index={index} />,
    ),
  ];
  const unused = [
    !constituents.some(({ cap }) => cap) && "cap",
    !constituents.some(({ screens }) => screens.length > 0) && "standing",
  ];
  return columns.filter(({ key }) => !unused.includes(key));
}

export function ConstituentsTable({ index, members }: { index: IndexHeading; members: ConstituentRow[] }): ReactNode {
  const columns = useMemo(() => columnsOf(index, members), [index, members]);
  return (
    <DataTable
      id="members"
      title="Constituents"
      note={
        members.some(({ cap }) => cap) &&
        `The marker shows the cap that a ${reviewNoun(index)} would apply. Weights may drift past it.`
      }
      columns={columns}
      rows={members}
      empty="The index has no constituents."
      fileName={`${index.symbol}-members-${index.closedThrough}`}
    />
  );
}
