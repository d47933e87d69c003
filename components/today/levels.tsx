import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { formatNumber, formatPercent, signed } from "@/lib/core/format-number";
import { earlier, later } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { address } from "@/lib/views/addresses";
import type { IndexListing } from "@/lib/views/index-overview";
import { RehearsalBadge } from "../indices/index-page-heading";
import { Card, Part } from "../ui/card";

type Launched = NonNullable<IndexListing["launched"]>;

function IndexLevel({ launched: { index, level, dayChange } }: { launched: Launched }): ReactNode {
  return (
    <Part
      title={<Link href={address.index(index.symbol)}>{`${index.symbol} · ${index.name}`}</Link>}
      actions={<RehearsalBadge index={index} />}
    >
      <p>
        <span className="figure">{formatNumber(level, 2)}</span>{" "}
        {dayChange !== null && signed(formatPercent(dayChange))}
        <br />
        <span className="soft">Closed through {formatDay(index.closedThrough)}</span>
      </p>
    </Part>
  );
}

function FamilyLevels({ family, members }: { family: string; members: Launched[] }): ReactNode {
  const closes = members.map(({ index }) => index.closedThrough);
  const [first, last] = [closes.reduce(earlier), closes.reduce(later)];
  const moves = members
    .flatMap(({ index: { symbol }, dayChange }) => (dayChange === null ? [] : [{ symbol, dayChange }]))
    .sort((left, right) => Number(right.dayChange) - Number(left.dayChange));
  return (
    <Part
      title={<Link href={address.family(family)}>{`${family} · ${members.length} indices`}</Link>}
      actions={<RehearsalBadge index={{ rehearsal: members.every(({ index }) => index.rehearsal) }} />}
    >
      <p>
        {Object.entries({ Best: moves[0], Worst: moves.at(-1) }).map(
          ([label, move]) =>
            move && (
              <span key={label}>
                {label} on the day: <Link href={address.index(move.symbol)}>{move.symbol}</Link>{" "}
                {signed(formatPercent(move.dayChange))}
                <br />
              </span>
            ),
        )}
        <span className="soft">
          Closed through {formatDay(first)}
          {last > first && `, some through ${formatDay(last)}`}
        </span>
      </p>
    </Part>
  );
}

export function Levels({ indices }: { indices: IndexListing[] }): ReactNode {
  return (
    <Card>
      {[...groupBy(indices, ({ family, symbol }) => family ?? symbol)].map(([name, listings]) => {
        const members = listings.flatMap(({ launched }) => launched ?? []);
        if (members.length > 1) return <FamilyLevels key={name} family={name} members={members} />;
        return members[0] && <IndexLevel key={name} launched={members[0]} />;
      })}
    </Card>
  );
}
