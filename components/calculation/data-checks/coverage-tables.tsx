"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Bar } from "@/components/ui/bar";
import {
  exportOnly,
  figureColumn,
  numberColumn,
  proseColumn,
  textColumn,
  wide,
  type Column,
} from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { counted, formatNumber, formatPercent, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { CoveredField, IndexCoverage } from "@/lib/views/calculation/data-checks";

const shareOf = ({ have, wanted, blankIsNone }: CoveredField): number | null =>
  blankIsNone || wanted === 0 ? null : have / wanted;
const isThin = (share: number): boolean => share < 0.5;

/** Rounded down, so that one blank in thousands never shows as 100%. */
function Share({ share }: { share: number }): ReactNode {
  return (
    <span className="share">
      <Bar value={share} scale={1} alarm={isThin(share)} />
      <span className={isThin(share) ? "breach" : undefined}>
        {isThin(share) && "✕ "}
        {formatPercent(Math.floor(share * 1000) / 1000, 1)}
      </span>
    </span>
  );
}

function shareColumn<Row>(heading: string, value: (row: Row) => number | null): Column<Row> {
  return figureColumn("coverage", heading, value, (share) => <Share share={Number(share)} />);
}

const gapsOf = ({ fields }: IndexCoverage): CoveredField[] =>
  fields
    .filter((field) => (shareOf(field) ?? 1) < 1)
    .sort((left, right) => (shareOf(left) ?? 1) - (shareOf(right) ?? 1));

function gapWords(index: IndexCoverage): string {
  if (index.fields.some(({ wanted }) => wanted === 0))
    return "No security qualifies: its tags or classifications are missing";
  return (
    listed(
      gapsOf(index).map(({ label }) => label),
      "and",
      3,
    ) || "None"
  );
}

export function CoverageOverview({ indices, date }: { indices: IndexCoverage[]; date?: MarketDate }): ReactNode {
  const columns: Column<IndexCoverage>[] = [
    textColumn("index", "Index", "symbol", ({ symbol, name, launched }) => (
      <>
        <Link href={qualityAddress.coverage({ index: symbol, date })}>
          <b>{symbol}</b>
        </Link>{" "}
        <span className="soft full-name">{name}</span> {!launched && <Badge tone="plain">Not launched</Badge>}
      </>
    )),
    exportOnly(textColumn("name", "Name", "name")),
    wide(figureColumn("universe", "Universe", "universe", formatNumber)),
    wide(figureColumn("fields", "Fields read", ({ fields }) => fields.length, formatNumber)),
    proseColumn("gaps", "Fields with blanks, lowest coverage first", gapWords),
    shareColumn("Lowest coverage", (index) =>
      index.fields.some(({ wanted }) => wanted === 0)
        ? null
        : Math.min(...index.fields.map((field) => shareOf(field) ?? 1)),
    ),
  ];
  return (
    <DataTable
      id="indices"
      title="Every index"
      fileName="coverage"
      columns={columns}
      rows={indices}
      empty="There are no rulebooks."
    />
  );
}

export function FieldsTable({ index, date }: { index: IndexCoverage; date: MarketDate }): ReactNode {
  const lacking = (field: CoveredField): ReactNode => {
    const count = field.wanted - field.have;
    if (field.blankIsNone) return <span className="soft">A blank means none</span>;
    if (count === 0) return field.wanted === 0 ? null : <span className="pass">✓ None</span>;
    const rest = count - field.largestLacking.length;
    return (
      <Link href={qualityAddress.securities({ universe: index.symbol, lacking: field.field, date })}>
        {listed([...field.largestLacking, ...(rest > 0 ? [`${formatNumber(rest)} more`] : [])])}
      </Link>
    );
  };
  const columns: Column<CoveredField>[] = [
    proseColumn("field", "Field", "label", ({ label }) => <b>{label}</b>),
    wide(textColumn("file", "From", "file", ({ file }) => <span className="soft">{file}</span>)),
    wide(
      proseColumn(
        "read_by",
        "Read by",
        ({ readBy }) => readBy.join("; "),
        ({ readBy }) => listed(readBy, "and", 3),
      ),
    ),
    wide(
      numberColumn(
        "have",
        "With a value",
        "have",
        ({ have, wanted }) => `${formatNumber(have)} of ${formatNumber(wanted)}`,
      ),
    ),
    exportOnly(numberColumn("wanted", "Wanted", "wanted")),
    shareColumn("Coverage", shareOf),
    proseColumn(
      "largest_lacking",
      "Missing for, largest first",
      ({ largestLacking }) => largestLacking.join(" "),
      lacking,
    ),
  ];
  const gaps = gapsOf(index);
  return (
    <DataTable
      id="fields"
      title={`What ${index.symbol} reads`}
      note={`Its universe is the ${counted(index.universe, "listed security", "listed securities")} that the available data does not rule out. A field used only by a later step is counted over the securities that reach that step.`}
      fileName={`${index.symbol}-coverage-${date}`}
      columns={columns}
      rows={[...gaps, ...index.fields.filter((field) => !gaps.includes(field))]}
      empty="It reads nothing."
    />
  );
}
