import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { formatNumber, formatPercent, signed } from "@/lib/core/format-number";
import { capitalise, inWords } from "@/lib/core/format-text";
import { address } from "@/lib/views/addresses";
import type { TodayView } from "@/lib/views/today";
import type { Actor } from "@/lib/workflow/roles";
import { RehearsalBadge } from "../indices/index-page-heading";
import { Card, Panel, Part } from "../ui/card";
import { PageHeading } from "../ui/page-heading";
import { ItemList } from "./item-list";
import { SetupGuide } from "./setup-guide";

function ledeOf({ mine, tests, indices }: TodayView): string {
  if (indices.length === 0) return "A few steps make this workspace ready for its committee.";
  const breaches = tests.filter(({ tone }) => tone === "breach").length;
  const yours =
    mine.length === 0
      ? "Nothing needs you"
      : `${capitalise(inWords(mine.length))} ${mine.length === 1 ? "thing needs" : "things need"} you`;
  return `${yours}. ${capitalise(inWords(breaches))} ${breaches > 1 ? "tests are" : "test is"} in breach.`;
}

function Levels({ indices }: Pick<TodayView, "indices">): ReactNode {
  return (
    <Card>
      {indices.map(({ symbol, name, launched }) =>
        launched ? (
          <Part
            key={symbol}
            title={<Link href={address.index(symbol)}>{`${symbol} · ${name}`}</Link>}
            actions={<RehearsalBadge index={launched.index} />}
          >
            <p>
              <span className="figure">{formatNumber(launched.level, 2)}</span>{" "}
              {launched.dayChange !== null && signed(formatPercent(launched.dayChange))}
              <br />
              <span className="soft">Closed through {formatDay(launched.index.closedThrough)}</span>
            </p>
          </Part>
        ) : null,
      )}
    </Card>
  );
}

export function TodayScreen({ today, user }: { today: TodayView; user: Actor }): ReactNode {
  const { mine, others, tests, data, dates, indices, setup } = today;
  return (
    <>
      <PageHeading title="Today" lede={ledeOf(today)} />
      {setup && <SetupGuide setup={setup} user={user} />}
      {indices.length > 0 && (
        <div className="split">
          <div className="stack">
            <ItemList title="For you" items={mine} empty="Nothing is waiting for you." buttons="primary" />
            <ItemList
              title="Breaches and near-breaches"
              items={tests}
              empty="Every test passes, with room to spare."
              buttons="plain"
            />
            <ItemList title="With your colleagues" items={others} />
            <ItemList title="Data problems" items={data} />
          </div>
          <div className="stack">
            <Levels indices={indices} />
            <Panel title="Coming up">
              <ul className="dated">
                {dates.map(({ date, what, href, overdue }) => (
                  <li key={`${date} ${what}`}>
                    <span className={overdue ? "breach" : "soft"}>
                      {formatDay(date)} {overdue && <b>Overdue</b>}
                    </span>
                    <Link href={href}>{what}</Link>
                  </li>
                ))}
              </ul>
            </Panel>
          </div>
        </div>
      )}
    </>
  );
}
