import type { ReactNode } from "react";
import { CheckList } from "@/components/calculation/checks/check-list";
import type { CloseActions } from "@/components/calculation/closes/close-actions";
import { dayChange } from "@/components/calculation/closes/close-detail";
import { CloseIndexDialog } from "@/components/calculation/closes/close-index-dialog";
import { CorrectionCallout } from "@/components/calculation/closes/correction-callout";
import { MoversTable } from "@/components/calculation/closes/movers-table";
import type { Defer } from "@/components/record/indices/defer-dialog";
import { GoLiveDialog } from "@/components/record/indices/go-live-dialog";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { PublicationBanner } from "@/components/record/indices/publication-banner";
import { ReviewsPanel } from "@/components/record/indices/reviews-panel";
import { StateBadge } from "@/components/record/proposals/state-badge";
import { ButtonLink } from "@/components/ui/buttons";
import { Card, Panel, TextCallout, Warnings } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { Strip, type StripItem } from "@/components/ui/strip";
import { Decimal } from "@/lib/core/decimal";
import {
  counted,
  formatDate,
  formatDay,
  formatMoney,
  formatNumber,
  formatPercent,
  listed,
  reworded,
  signed,
} from "@/lib/core/format";
import { reweights } from "@/lib/records/proposal-kinds";
import { address } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import type { SeriesKey } from "@/lib/views/publishing/series";
import type { IndexOverview } from "@/lib/views/record/index-overview";
import { can, type Actor } from "@/lib/workflow/roles";
import { ConstituentsTable } from "./constituents-table";
import { LevelChart, type ChartedLevels } from "./level-chart";
import { SectorMix } from "./sector-mix";

interface IndexScreenProps {
  overview: IndexOverview;
  user: Actor;
  actions: { startClose: CloseActions["startClose"]; defer: Defer; goLive: Action<string> };
  /** Its value during the day. */
  live: ReactNode;
}

function figuresOf({ levels, members, seats, marketValue, checks, index }: IndexOverview): StripItem[] {
  const [first, last, before] = [levels[0], levels.at(-1), levels.at(-2)];
  if (!first || !last) return [];
  const change = (from: string): string => signed(formatPercent(new Decimal(last.price).div(from).minus(1)));
  const breaches = checks.filter(({ status, binding }) => status === "breach" && binding !== false);
  const passing = checks.filter(({ status }) => status === "pass").length;
  const carried = last.stale.length > 0 ? ` · △ ${counted(last.stale.length, "price")} carried` : "";
  const figures = [
    {
      figure: formatNumber(last.price, 2),
      caption: `price level${before ? `, ${change(before.price)} on the day` : " at launch"}${carried}`,
    },
    { figure: change(first.price), caption: `since its launch on ${formatDate(index.launchedOn)}` },
    { figure: formatMoney(marketValue), caption: `value; divisor ${formatNumber(last.divisor)}` },
    seats !== null && members.length < seats
      ? { figure: `△ ${members.length} of ${seats}`, className: "near", caption: "places are filled" }
      : { figure: members.length, caption: "constituents" },
    breaches.length > 0
      ? {
          figure: `✕ ${counted(breaches.length, "breach", "breaches")}`,
          className: "breach",
          caption: listed(breaches.map(({ label }) => reworded(label))),
        }
      : { figure: `${passing} of ${checks.length}`, caption: "constraint checks pass" },
  ];
  return checks.length > 0 ? figures : figures.slice(0, -1);
}

function charted(levels: IndexOverview["levels"]): ChartedLevels {
  const column = (key: SeriesKey): number[] => levels.map((level) => Number(level[key]));
  return { dates: levels.map(({ date }) => date), price: column("price"), total: column("total"), net: column("net") };
}

export function IndexScreen({ overview, user, actions, live }: IndexScreenProps): ReactNode {
  const { index, description, levels, ledger, members, checks, warnings, reviews, pending, outlook } = overview;
  const { close, stop, publication, correction } = overview;
  const changes = pending.filter((proposal) => !reweights(proposal));
  const events = ledger.toReversed().map(({ date, description: text }) => ({ date, text }));
  const buttons = (
    <>
      {outlook.canGoLive && can(user, "launch") && <GoLiveDialog symbol={index.symbol} goLive={actions.goLive} />}
      {index.upkeep !== "daily" && !index.cessation?.ceased && can(user, "propose") && (
        <ButtonLink href={address.propose(index.symbol)}>
          {index.upkeep === "walk" ? "Propose a change" : "Propose a removal"}
        </ButtonLink>
      )}
      {can(user, "close") && index.closedThrough !== index.cessation?.lastClose && (
        <CloseIndexDialog index={index} outlook={outlook} pending={pending} startClose={actions.startClose} />
      )}
    </>
  );
  return (
    <>
      <IndexPageHeading index={index} title={`${index.name} (${index.symbol})`} lede={description} actions={buttons} />
      {stop && (
        <TextCallout tone="breach" title={`✕ The close of ${formatDay(stop.date)} has stopped`}>
          {stop.message} <Link href={closeAddress.desk(index.symbol)}>Open that close</Link>
        </TextCallout>
      )}
      <PublicationBanner publication={publication} />
      <CorrectionCallout symbol={index.symbol} correction={correction} />
      <Strip label="Key figures" items={figuresOf(overview)} />
      <div className="split">
        <div className="stack">
          <LevelChart index={index} levels={charted(levels)} events={events} />
          <ConstituentsTable index={index} members={members} />
          <Warnings items={warnings} />
        </div>
        <div className="stack">
          {live}
          {changes.length > 0 && (
            <Panel title="Changes under way">
              {changes.map(({ id, title, state, effective }) => (
                <p key={id}>
                  <Link href={address.proposal(id)}>{title}</Link>
                  <br />
                  <StateBadge state={state} /> <span className="soft">for {formatDay(effective)}</span>
                </p>
              ))}
            </Panel>
          )}
          {checks.length > 0 && (
            <Panel title="Constraint checks">
              <CheckList checks={checks} hrefOf={({ id }) => address.check(index.symbol, id)} />
            </Panel>
          )}
          {close.movers && (
            <Card
              title="What moved the level"
              note={
                <>
                  <Link href={closeAddress.day(index.symbol, close.date)}>{formatDay(close.date)}</Link>:{" "}
                  {dayChange(close)}.
                </>
              }
            >
              <MoversTable movers={close.movers} brief />
            </Card>
          )}
          {!index.cessation?.ceased && (
            <ReviewsPanel index={index} reviews={reviews} user={user} defer={actions.defer} />
          )}
          <SectorMix members={members} />
        </div>
      </div>
    </>
  );
}
