"use client";

import { getCoreRowModel, getFilteredRowModel, getSortedRowModel, useReactTable } from "@tanstack/react-table";
import { useMemo, useState, type ReactNode } from "react";
import { Card, Empty } from "./card";
import { definitionsOf, type Column } from "./data-columns";
import { ExportButton } from "./export-button";
import { Pager } from "./pager";
import { Blank, SortHeading, Table } from "./table";
import { useUrlState } from "./use-url-state";

interface DataTableProps<Row> {
  /** Names its settings in the address, and the exported file. */
  id: string;
  title: string;
  note?: ReactNode;
  actions?: ReactNode;
  columns: Column<Row>[];
  rows: Row[];
  empty: ReactNode;
  fileName?: string;
  pageSize?: number;
  /** On a phone each row is a small card. */
  stacks?: boolean;
}

const FEWEST_SEARCHED = 8;

/** A card with a table that sorts, searches, pages and exports. */
export function DataTable<Row>({
  id,
  title,
  note,
  actions,
  columns,
  rows,
  empty,
  fileName = id,
  pageSize = 50,
  stacks,
}: DataTableProps<Row>): ReactNode {
  const [params, setParams] = useUrlState();
  const [search, setSearch] = useState(params.get(`${id}.search`) ?? "");
  // The address follows a moment later, so a quick second click cannot go by it.
  const [sort, setSort] = useState(params.get(`${id}.sort`) ?? "");
  const sorting = useMemo(
    () =>
      columns
        .filter(({ key }) => sort.replace(/^-/, "") === key)
        .map(({ key }) => ({ id: key, desc: sort.startsWith("-") })),
    [columns, sort],
  );
  const table = useReactTable({
    data: rows,
    columns: useMemo(() => definitionsOf(columns), [columns]),
    state: { sorting, globalFilter: search },
    autoResetAll: false,
    getColumnCanGlobalFilter: () => true,
    getCoreRowModel: getCoreRowModel(),
    getFilteredRowModel: getFilteredRowModel(),
    getSortedRowModel: getSortedRowModel(),
  });
  const found = table.getRowModel().rows;
  const pageCount = Math.ceil(found.length / pageSize);
  const page = Math.max(1, Math.min(Math.trunc(Number(params.get(`${id}.page`))) || 1, pageCount));
  const shown = columns.filter(({ exportOnly }) => !exportOnly);
  const exported = columns.filter(({ screenOnly }) => !screenOnly);

  const sortBy = ({ key, text }: Column<Row>): void => {
    const cycle = text ? [key, `-${key}`] : [`-${key}`, key];
    const next = cycle[cycle.indexOf(sort) + 1] ?? null;
    setSort(next ?? "");
    setParams({ [`${id}.sort`]: next, [`${id}.page`]: null });
  };
  const searchFor = (text: string): void => {
    setSearch(text);
    setParams({ [`${id}.search`]: text || null, [`${id}.page`]: null });
  };
  const controls = (
    <>
      {(rows.length >= FEWEST_SEARCHED || search) && (
        <input
          type="search"
          className="input compact"
          placeholder="Search"
          aria-label={`Search ${title.toLowerCase()}`}
          value={search}
          onChange={(event) => searchFor(event.target.value)}
        />
      )}
      {actions}
      {rows.length > 0 && (
        <ExportButton
          fileName={fileName}
          sheet={() => ({
            header: exported.map(({ key }) => key),
            text: exported.filter(({ text }) => text).map(({ key }) => key),
            rows: found.map(({ original }) => exported.map(({ value }) => value(original))),
          })}
        />
      )}
    </>
  );

  return (
    <Card title={title} note={note} actions={controls}>
      {found.length === 0 ? (
        <Empty>{rows.length === 0 ? empty : `Nothing matches “${search}”.`}</Empty>
      ) : (
        <Table label={title} exported={false} stacks={stacks}>
          <thead>
            <tr>
              {shown.map((column) => (
                <SortHeading
                  key={column.key}
                  column={column.key}
                  sort={sort}
                  className={classOf(column)}
                  onSort={() => sortBy(column)}
                >
                  {column.heading}
                </SortHeading>
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice((page - 1) * pageSize, page * pageSize).map(({ id: rowId, original }) => (
              <tr key={rowId}>
                {shown.map((column) => (
                  <td
                    key={column.key}
                    className={classOf(column)}
                    data-label={stacks && column !== shown[0] ? column.heading : undefined}
                  >
                    {(column.cell ?? column.value)(original) ?? <Blank />}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager
        page={page}
        pageCount={pageCount}
        total={found.length}
        onPage={(next) => setParams({ [`${id}.page`]: String(next) })}
      />
    </Card>
  );
}

function classOf<Row>({ text, wideOnly }: Column<Row>): string {
  return `${text === "prose" ? "prose" : text ? "left" : ""} ${wideOnly ? "wide-only" : ""}`;
}
