import type { ReactNode } from "react";
import { RehearsalBadge } from "@/components/record/indices/index-page-heading";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { earlier, later } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { address } from "@/lib/views/addresses";
import type { IndexListing } from "@/lib/views/record/index-overview";

type Launched = NonNullable<IndexListing["launched"]>;

const change = (fraction: string): string => signed(formatPercent(fraction));

function IndexLevel({
  launched: { index, level, dayChange },
  badge,
}: {
  launched: Launched;
  badge: ReactNode;
}): ReactNode {
  return (
    <li>
      <Link href={address.index(index.symbol)}>
        <b>{index.symbol}</b> · {index.name}
      </Link>
      <b className="level">{formatNumber(level, 2)}</b>
      <span className="soft small">
        {formatDay(index.closedThrough)} {badge}
      </span>
      <span>{dayChange !== null && change(dayChange)}</span>
    </li>
  );
}

function FamilyLevels({
  family,
  members,
  badge,
}: {
  family: string;
  members: Launched[];
  badge: ReactNode;
}): ReactNode {
  const closes = members.map(({ index }) => index.closedThrough);
  const [first, last] = [closes.reduce(earlier), closes.reduce(later)];
  const moves = members
    .flatMap(({ index: { symbol }, dayChange }) => (dayChange === null ? [] : [{ symbol, dayChange }]))
    .sort((left, right) => Number(right.dayChange) - Number(left.dayChange));
  const extreme = (label: string, move: (typeof moves)[number] | undefined): ReactNode => (
    <span>
      {move && (
        <>
          <span className="soft small">{label}</span> <Link href={address.index(move.symbol)}>{move.symbol}</Link>{" "}
          {change(move.dayChange)}
        </>
      )}
    </span>
  );
  return (
    <li>
      <Link href={address.family(family)}>
        <b>{family}</b> · {members.length} indices
      </Link>
      {extreme("Best", moves[0])}
      <span className="soft small">
        {formatDay(first)}
        {last > first && `, some ${formatDay(last)}`} {badge}
      </span>
      {extreme("Worst", moves.at(-1))}
    </li>
  );
}

/** An index that has ceased has no day to show. */
export function Levels({ indices }: { indices: IndexListing[] }): ReactNode {
  const running = indices.filter(({ launched }) => launched && !launched.index.cessation?.ceased);
  if (running.length === 0) return null;
  const rehearsal = running.every(({ launched }) => launched?.index.rehearsal);
  const groups = [...groupBy(running, ({ family, symbol }) => family ?? symbol)].sort(
    ([, left], [, right]) => left.length - right.length,
  );
  return (
    <Card title="At the last close" actions={<RehearsalBadge index={{ rehearsal }} />}>
      <ul className="levels numerals">
        {groups.map(([name, listings]) => {
          const members = listings.flatMap(({ launched }) => launched ?? []);
          const badge = !rehearsal && (
            <RehearsalBadge index={{ rehearsal: members.every(({ index }) => index.rehearsal) }} />
          );
          if (members.length > 1) return <FamilyLevels key={name} family={name} {...{ members, badge }} />;
          return members[0] && <IndexLevel key={name} launched={members[0]} badge={badge} />;
        })}
      </ul>
    </Card>
  );
}
