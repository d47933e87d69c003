import { formatDay, formatLongDay, formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { describeAction } from "@/lib/engine/levels/describe-action";
import type { Security } from "@/lib/engine/market/security";
import type { AnnouncedAction } from "@/lib/records/announcement";
import type { AnnouncementTable } from "@/lib/records/motion";
import type { Statement } from "@/lib/records/statement";
import { database } from "@/lib/server/platform/database/client";
import type { LedgerLine } from "@/lib/server/platform/database/generated/client";
import { findCompositions, findLedgerLines } from "@/lib/server/record/indices/find-closes";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import { announcementOnTopic, findEntry } from "@/lib/server/record/published/announcements";
import { currentReference } from "@/lib/server/record/published/store-announcement";
import { actionName } from "./intended-treatment";
import { headingOn, isCause, keyOf, keyOfTreatment, securityOf, termsOf, topicText, type ActionKey } from "./topics";

const DIVISOR_PLACES = 6;

export interface AppliedAction {
  key: ActionKey;
  security: Security;
  line: LedgerLine;
}

/** The ledger's corporate actions in a span of days. A restatement rewrites lines, so none is known by its id. */
export async function appliedActions(
  { record, market }: LoadedIndex,
  days: { from: MarketDate; through?: MarketDate },
): Promise<AppliedAction[]> {
  const lines = await findLedgerLines({ indexSymbol: record.symbol, ...days });
  return lines.flatMap((line) => {
    if (line.securityId === null || !isCause(line.cause)) return [];
    const security = market.byId(line.securityId);
    return [{ key: keyOf(market, security, line.cause, line.date), security, line }];
  });
}

export function appliedLine({ market }: LoadedIndex, { key, security, line }: AppliedAction): AnnouncedAction {
  const { cause, date, symbol } = key;
  const { description, divisorBefore, divisorAfter } = line;
  const ofDay = security.actions.filter(
    ({ action, exDate }) => action === cause && exDate <= date && market.calendar.onOrAfter(exDate) === date,
  );
  // Terms that have been corrected since are not those that were applied, and are left out.
  const action = ofDay.find((each) => `${description}.`.startsWith(`${describeAction(each)}.`));
  const terms = action ? termsOf(action) : { exDate: date, ratio: null, amount: null, otherSymbol: null };
  const { name } = security.refOn(market.calendar.shift(date, -1));
  return {
    stage: "applied",
    symbol,
    name,
    action: cause,
    ...terms,
    treatment: description,
    divisorBefore,
    divisorAfter,
  };
}

export function ledgerTable(label: string, applied: AppliedAction[]): AnnouncementTable {
  return {
    label,
    columns: ["Before the open on", "Adjustment", "Divisor before", "Divisor after"],
    textColumns: 2,
    rows: applied.map(({ line: { date, description, divisorBefore, divisorAfter } }) => [
      formatDay(date),
      description,
      formatNumber(divisorBefore, DIVISOR_PLACES),
      formatNumber(divisorAfter, DIVISOR_PLACES),
    ]),
  };
}

async function sharesTable(index: LoadedIndex, date: MarketDate, securities: Security[]): Promise<AnnouncementTable> {
  const { record, market } = index;
  const compositions = await findCompositions({ indexSymbol: record.symbol, through: date, latest: 2 });
  const sides = compositions.reverse().map(({ holdings }) => holdings);
  const rows = securities.map((security) => ({
    symbol: security.symbolOn(date),
    held: sides.map((holdings) => holdings.find(({ id }) => market.byId(id) === security)?.indexShares),
  }));
  return {
    label: "Index shares, with all the changes of that day",
    columns: ["Symbol", "At the close before", "From the open"],
    textColumns: 1,
    rows: rows
      .filter(({ held }) => held.some(Boolean))
      .map(({ symbol, held }) => [symbol, ...held.map((shares) => formatNumber(shares ?? 0))]),
  };
}

/** The announcement that told of it beforehand, and any constituent that the committee chose to make room. */
async function foretold(index: LoadedIndex, key: ActionKey): Promise<{ follows?: string; replacedId?: string | null }> {
  const indexSymbol = index.record.symbol;
  const topic = topicText({ ...key, stage: "intended" });
  const decisions = await loadOfKind("treatment", {
    indexSymbol,
    state: "effective",
    effectiveOn: key.date,
  });
  const decision = decisions.find(
    ({ content }) => topicText({ stage: "intended", ...keyOfTreatment(index.market, content) }) === topic,
  );
  const notice = decision && (await findEntry({ proposalId: decision.id }));
  const follows = notice
    ? await currentReference(database(), notice.reference)
    : await announcementOnTopic({ indexSymbol, topic });
  return { follows: follows ?? undefined, replacedId: decision?.content.result.choice.replacedId };
}

export function confirmationTitle({ market, record }: LoadedIndex, key: ActionKey): string {
  const name = securityOf(market, key)?.refOn(market.calendar.shift(key.date, -1)).name ?? null;
  return `Confirmation of the ${actionName(key, name)} in ${record.symbol}`;
}

/** What the ledger did about an action. Null unless its day is closed, and it was either applied or told of. */
export async function confirmation(index: LoadedIndex, key: ActionKey): Promise<Statement | null> {
  const { heading, market } = index;
  const { date, cause, symbol } = key;
  if (date > heading.closedThrough) return null;
  const applied = (await appliedActions(index, { from: date, through: date })).filter(
    (each) => each.key.cause === cause && each.key.symbol === symbol,
  );
  const { follows, replacedId } = await foretold(index, key);
  const topic = topicText({ ...key, stage: "confirmed" });
  const common = { kind: "action-confirmed", index: headingOn(index, date), date, topic, follows } as const;
  const title = confirmationTitle(index, key);
  if (applied.length === 0) {
    const headline = `${heading.symbol} made no adjustment for ${symbol} before the open on ${formatLongDay(date)}`;
    const paragraphs = [
      cause === "rights"
        ? "The rights were not worth taking up at the close before, or the issue did not take place while it was a member."
        : "The action did not take place on that day while it was a member.",
    ];
    return follows ? { ...common, wording: { title, headline, paragraphs, tables: [] } } : null;
  }
  const actions = applied.map((each) => appliedLine(index, each));
  const others = actions.flatMap(({ otherSymbol }) => (otherSymbol && market.find(otherSymbol, date)) || []);
  const touched = [
    ...applied.map(({ security }) => security),
    ...others,
    ...(replacedId ? [market.byId(replacedId)] : []),
  ];
  const moved = applied.some(({ line }) => line.divisorBefore !== line.divisorAfter);
  return {
    ...common,
    actions,
    wording: {
      title,
      headline: `${heading.symbol} applied the ${actionName(key, actions[0]?.name)} before the open on ${formatLongDay(date)}`,
      paragraphs: [
        moved ? "The divisor changed, so that the adjustment did not move the level." : "The divisor did not change.",
      ],
      tables: [ledgerTable("In the ledger", applied), await sharesTable(index, date, [...new Set(touched)])],
    },
  };
}
