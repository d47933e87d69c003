"use client";

import { useState, type ReactNode } from "react";
import { SecurityLink } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import { CompactButton } from "@/components/ui/buttons";
import { Callout, Card, Empty, Part } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { Pager } from "@/components/ui/pager";
import { Blank, SortHeading, Table } from "@/components/ui/table";
import { capitalise, counted, formatMoney, formatNumber, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { withQuery } from "@/lib/views/addresses";
import {
  ATTRIBUTES,
  type ListedSecurity,
  type SecurityFilter,
  type SecurityList,
} from "@/lib/views/calculation/security-list";
import { valueName } from "@/lib/views/market/securities";
import { EditDialog, type EditDialogProps } from "./edit-dialog";
import { SecuritiesFilters } from "./securities-filters";
import { TickCell, TickHeading } from "./ticks";
import { useFilter } from "./use-filter";

interface ListColumn {
  sort: string;
  heading: string;
  className: string;
  cell: (row: ListedSecurity) => ReactNode;
}

const COLUMNS: ListColumn[] = [
  {
    sort: "symbol",
    heading: "Security",
    className: "left",
    cell: (row) => (
      <>
        <SecurityLink security={row} /> {!row.isListed && <Badge tone="plain">Not listed</Badge>}
      </>
    ),
  },
  {
    sort: "type",
    heading: "Type",
    className: "left wide-only",
    cell: ({ attributes: { type } }) => type && capitalise(valueName("type", type)),
  },
  { sort: "sector", heading: "Sector", className: "left wide-only", cell: ({ attributes }) => attributes.sector },
  { sort: "icb", heading: "ICB", className: "left wide-only", cell: ({ attributes }) => attributes.icb },
  {
    sort: "tags",
    heading: "Tags and flags",
    className: "prose",
    cell: ({ attributes: { tags, flags } }) =>
      tags.length + flags.length > 0 && (
        <>
          {flags.map((flag) => (
            <Badge key={flag} tone="near">
              {capitalise(valueName("flags", flag))}
            </Badge>
          ))}{" "}
          {tags.join(", ")}
        </>
      ),
  },
  {
    sort: "market_cap",
    heading: "Market cap",
    className: "wide-only",
    cell: ({ marketCap }) => marketCap && formatMoney(marketCap),
  },
];

const securities = (count: number): string => counted(count, "security", "securities");

interface SecuritiesCardProps {
  list: SecurityList & { date: MarketDate };
  filter: SecurityFilter;
  /** Null for somebody who may only read. */
  edit: EditDialogProps["edit"] | null;
}

export function SecuritiesCard({ list, filter, edit }: SecuritiesCardProps): ReactNode {
  const { change, busy } = useFilter(filter);
  const [ticked, setTicked] = useState<string[]>([]);
  const [changed, setChanged] = useState<number | null>(null);
  const { rows, total, date, tags } = list;
  const sort = filter.sort ?? "-market_cap";
  const sortBy = (key: string): void =>
    change({ sort: sort === key || (key === "market_cap" && sort !== `-${key}`) ? `-${key}` : key });
  const lackedField = ATTRIBUTES.find((field) => field === filter.lacking);
  const onEdited = (count: number): void => {
    setChanged(count);
    setTicked([]);
  };
  const common = edit && { date, tags, edit, onEdited, start: lackedField && { field: lackedField } };
  const bulk =
    common &&
    (ticked.length > 0 ? (
      <>
        <CompactButton onClick={() => setTicked([])}>Untick</CompactButton>
        <EditDialog
          {...common}
          opener={`Edit the ${formatNumber(ticked.length)} ticked`}
          openerClass="button compact primary"
          subject={securities(ticked.length)}
          target={{ securityIds: ticked }}
        />
      </>
    ) : (
      total > 1 && (
        <EditDialog
          {...common}
          opener={`Edit all ${formatNumber(total)}`}
          subject={securities(total)}
          target={{ filter: { ...filter, date }, count: total }}
        />
      )
    ));
  return (
    <Card className={busy ? "busy" : ""}>
      <Part
        title={securities(total)}
        note="The export is a securities file: edit it in a spreadsheet, and import it again."
        actions={
          <>
            {bulk}
            {total > 0 && <ExportLinks href={withQuery("/api/data/securities", filter)} />}
          </>
        }
      >
        <SecuritiesFilters list={list} filter={filter} change={change} />
        {list.unknown.length > 0 && (
          <Callout tone="near" title={`△ Not in the data: ${listed(list.unknown, "and", 30)}`} />
        )}
        {changed !== null && (
          <div role="status">
            <Callout tone="pass" title={`✓ Changed ${securities(changed)}`} />
          </div>
        )}
      </Part>
      {total === 0 ? (
        <Empty>
          {list.lackingLabel && !filter.search ? "✓ None has a blank there." : "No security matches. Widen the filter."}
        </Empty>
      ) : (
        <Table label="Securities" exported={false}>
          <thead>
            <tr>
              {edit && <TickHeading ids={rows.map(({ id }) => id)} ticked={ticked} onTick={setTicked} />}
              {COLUMNS.map(({ sort: key, heading, className }) => (
                <SortHeading
                  key={key}
                  column={key}
                  sort={sort}
                  className={className.replace("prose", "left")}
                  onSort={() => sortBy(key)}
                >
                  {heading}
                </SortHeading>
              ))}
              {edit && <th scope="col">Change</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id}>
                {edit && <TickCell name={row.symbol} ids={[row.id]} ticked={ticked} onTick={setTicked} />}
                {COLUMNS.map(({ sort: key, className, cell }) => (
                  <td key={key} className={className}>
                    {cell(row) || <Blank />}
                  </td>
                ))}
                {common && (
                  <td className="control-cell">
                    <EditDialog
                      {...common}
                      opener="Edit"
                      subject={row.symbol}
                      target={{ securityIds: [row.id] }}
                      current={row.attributes}
                    />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager {...list} onPage={(page) => change({ page: String(page) })} />
    </Card>
  );
}
