import { isMarketDate, type MarketDate } from "@/lib/core/market-date";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import type { AnnouncedAction } from "@/lib/records/announcement";
import type { Statement } from "@/lib/records/statement";
import type { TreatmentContent } from "@/lib/records/treatment";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { ACTION_NAMES } from "@/lib/views/calculation/corporate-actions";

/** What one announcement is about: a constituent's actions of one kind at one open. */
export interface ActionKey {
  cause: ActionKind | "suspension";
  date: MarketDate;
  /** As it was at the close before. */
  symbol: string;
}

export type Topic = ({ stage: "intended" | "confirmed" } & ActionKey) | { stage: "bulletin"; date: MarketDate };

export const isCause = (text: string): text is ActionKey["cause"] => Object.hasOwn(ACTION_NAMES, text);

export function topicText(topic: Topic): string {
  return topic.stage === "bulletin"
    ? `bulletin ${topic.date}`
    : `${topic.stage} ${topic.date} ${topic.cause} ${topic.symbol}`;
}

/** Null for any other, such as a consultation's. */
export function readTopic(text: string): Topic | null {
  const [stage, date = "", cause = "", ...symbol] = text.split(" ");
  if (!isMarketDate(date)) return null;
  if (stage === "bulletin") return cause === "" ? { stage, date } : null;
  const isAction = (stage === "intended" || stage === "confirmed") && isCause(cause) && symbol.length > 0;
  return isAction ? { stage, date, cause, symbol: symbol.join(" ") } : null;
}

export function keyOf(
  { calendar }: Market,
  security: Security,
  cause: ActionKey["cause"],
  date: MarketDate,
): ActionKey {
  return { cause, date, symbol: security.symbolOn(calendar.shift(date, -1)) };
}

export function keyOfTreatment(market: Market, { result: { choice }, effective }: TreatmentContent): ActionKey {
  return keyOf(market, market.byId(choice.securityId), choice.matter, effective);
}

/** An action is treated under the edition of its own day, which need not be today's. */
export function headingOn(index: LoadedIndex, date: MarketDate): Statement["index"] {
  return { ...index.heading, edition: basisOn(index, date).edition.id };
}

export function securityOf(market: Market, { symbol, date }: ActionKey): Security | undefined {
  return market.find(symbol, market.calendar.shift(date, -1));
}

export function termsOf({
  exDate,
  ratio,
  amount,
  otherSymbol,
}: ActionRow): Pick<AnnouncedAction, "exDate" | "ratio" | "amount" | "otherSymbol"> {
  return { exDate, ratio: ratio && `${ratio.newShares}:${ratio.oldShares}`, amount, otherSymbol };
}
