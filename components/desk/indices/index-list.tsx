"use client";

import { useState, type ReactNode } from "react";
import { CessationBadge } from "@/components/record/indices/cessation-banner";
import { RehearsalBadge } from "@/components/record/indices/index-page-heading";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Blank, Headings, Table } from "@/components/ui/table";
import { useUrlState } from "@/components/ui/use-url-state";
import { counted, formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { address } from "@/lib/views/addresses";
import type { IndexListing } from "@/lib/views/record/index-overview";

const HEADINGS = ["Index", "Level", "Day", "Constituents", "Closed through", "Next change", "Checks"];
const WIDE_ONLY = ["Constituents", "Closed through", "Next change"];

function LaunchedCells({
  launched: { index, level, dayChange, breaches, members, seats, nextReview },
}: {
  launched: NonNullable<IndexListing["launched"]>;
}): ReactNode {
  return (
    <>
      <td>{formatNumber(level, 2)}</td>
      <td>{dayChange === null ? <Blank /> : signed(formatPercent(dayChange))}</td>
      <td className="wide-only">{members}</td>
      <td className="wide-only">{formatDay(index.closedThrough)}</td>
      <td className="wide-only">
        {nextReview ? (
          formatDay(nextReview.effective)
        ) : (
          <span className="soft">
            {index.upkeep === "daily" && !index.cessation?.ceased ? "Every evening" : "None"}
          </span>
        )}
      </td>
      <td>
        {breaches > 0 ? (
          <Badge tone="breach">✕ {counted(breaches, "breach", "breaches")}</Badge>
        ) : seats !== null && members < seats ? (
          <Badge tone="near">△ {counted(seats - members, "place")} unfilled</Badge>
        ) : (
          <span className="pass">✓ No breach</span>
        )}
      </td>
    </>
  );
}

function IndexRow({
  listing: { symbol, name, launched },
  mayLaunch,
  badged,
}: {
  listing: IndexListing;
  /** False where its group's heading says that all are rehearsals. */
  badged: boolean;
  mayLaunch: boolean;
}): ReactNode {
  return (
    <tr>
      <td className="left wraps-narrow">
        <Link href={address.index(symbol)}>
          <b>{symbol}</b>
          <span className="wide-only"> · {name}</span>
        </Link>{" "}
        {launched && badged && <RehearsalBadge index={launched.index} />}{" "}
        {launched && <CessationBadge cessation={launched.index.cessation} />}
      </td>
      {launched ? (
        <LaunchedCells launched={launched} />
      ) : (
        <td colSpan={HEADINGS.length - 1}>
          {mayLaunch ? (
            <Link href={address.launch(symbol)}>Launch {symbol}</Link>
          ) : (
            <span className="soft">Not launched</span>
          )}
        </td>
      )}
    </tr>
  );
}

const allRehearsed = (listings: IndexListing[]): boolean => listings.every(({ launched }) => launched?.index.rehearsal);

export function IndexList({ indices, mayLaunch }: { indices: IndexListing[]; mayLaunch: boolean }): ReactNode {
  const [params, setParams] = useUrlState();
  const [search, setSearch] = useState(params.get("search") ?? "");
  const found = indices.filter(({ symbol, name, description, family }) =>
    `${symbol} ${name} ${description} ${family ?? ""}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const families = [...groupBy(found, ({ family }) => family)].sort(
    ([left], [right]) => Number(left !== null) - Number(right !== null),
  );
  const searchFor = (text: string): void => {
    setSearch(text);
    setParams({ search: text || null });
  };
  const searchBox = (
    <input
      type="search"
      className="input compact"
      placeholder="Search"
      aria-label="Search indices"
      value={search}
      onChange={({ target }) => searchFor(target.value)}
    />
  );
  return (
    <Card
      title={`${counted(indices.length, "index", "indices")}, ${indices.filter(({ launched }) => launched).length} launched`}
      actions={searchBox}
    >
      {found.length === 0 ? (
        <Empty>No index matches “{search}”.</Empty>
      ) : (
        <Table label="Indices">
          <Headings names={HEADINGS} wideOnly={WIDE_ONLY} />
          {families.map(([family, members]) => (
            <tbody key={family}>
              <tr className="group">
                <th scope="rowgroup" colSpan={HEADINGS.length}>
                  {family ?? "Single indices"} <RehearsalBadge index={{ rehearsal: allRehearsed(members) }} />{" "}
                  {family && (
                    <Link href={address.family(family)} onlyLeads>
                      Reconstitute the family
                    </Link>
                  )}
                </th>
              </tr>
              {members.map((listing) => (
                <IndexRow
                  key={listing.symbol}
                  listing={listing}
                  mayLaunch={mayLaunch}
                  badged={!allRehearsed(members)}
                />
              ))}
            </tbody>
          ))}
        </Table>
      )}
    </Card>
  );
}
