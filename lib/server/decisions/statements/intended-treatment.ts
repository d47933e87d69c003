import { Decimal } from "@/lib/core/decimal";
import { formatDay, formatLongDay, formatNumber, listed, nameAndSymbol } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { ActionRow } from "@/lib/core/records";
import type { AnnouncedAction, AnnouncementText } from "@/lib/records/announcement";
import type { Statement } from "@/lib/records/statement";
import { upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { ACTION_NAMES, type UpcomingAction } from "@/lib/views/calculation/corporate-actions";
import { headingOn, keyOf, termsOf, topicText, type ActionKey } from "./topics";

/** As in "split of Acme (ACME)". */
export function actionName({ cause, symbol }: ActionKey, name: string | null = null): string {
  return `${ACTION_NAMES[cause].toLowerCase()} of ${nameAndSymbol({ name, symbol })}`;
}

function termsInWords({ action, ratio, amount, otherSymbol }: ActionRow): string {
  const dollars =
    amount !== null && `$${formatNumber(amount, Math.max(2, new Decimal(amount).decimalPlaces()))} a share`;
  const other = otherSymbol && `${action === "merger" ? "by " : action === "symbol_change" ? "to " : ""}${otherSymbol}`;
  return [other, ratio && `${ratio.newShares} for ${ratio.oldShares}`, dollars].filter(Boolean).join(", ") || "–";
}

export function intendedLine({ security: { symbol, name }, action, treatment }: UpcomingAction): AnnouncedAction {
  const line = { symbol, name, action: action.action, ...termsOf(action), treatment };
  return { stage: "intended", ...line, divisorBefore: null, divisorAfter: null };
}

const LEAVING = ["merger", "delisting", "bankruptcy"];

function statementOf(index: LoadedIndex, key: ActionKey, actions: UpcomingAction[]): Statement {
  const heading = headingOn(index, key.date);
  const effect = LEAVING.includes(key.cause) ? `It leaves ${heading.symbol}` : `${heading.symbol} takes account of it`;
  const open = actions.some(({ basis }) => basis === "default");
  return {
    kind: "action-intended",
    index: heading,
    date: key.date,
    topic: topicText({ ...key, stage: "intended" }),
    actions: actions.map(intendedLine),
    wording: {
      title: `Intended treatment of the ${actionName(key, actions[0]?.security.name)} in ${heading.symbol}`,
      headline: `${listed(actions.map(({ description }) => description))}. ${effect} before the open on ${formatLongDay(key.date)}`,
      paragraphs: [
        ...new Set(actions.map(({ treatment }) => treatment)),
        // The same whether or not a choice is being voted on, so that it gives none away.
        `${open ? "This is the methodology's default. The committee may choose another treatment, and would announce it before that day." : "The methodology sets this treatment."} A confirmation follows once it is applied.`,
      ],
      tables: [
        {
          label: "The action",
          columns: ["Symbol", "Name", "Action", "Terms", "Ex-date"],
          textColumns: 5,
          rows: actions.map(({ security, action }) => [
            security.symbol,
            security.name ?? "–",
            ACTION_NAMES[action.action],
            termsInWords(action),
            formatDay(action.exDate),
          ]),
        },
      ],
    },
  };
}

/**
 * One for each coming action, except ordinary dividends and those that the committee has decided in an announcement of
 * its own. No price is in them, so a close does not outdate one.
 */
export async function intendedTreatments(index: LoadedIndex): Promise<Statement[]> {
  const { market } = index;
  const keyed = (await upcomingActions(index))
    .filter(({ action, basis }) => action.action !== "dividend" && basis !== "decided")
    .map((each) => ({ each, key: keyOf(market, market.byId(each.security.id), each.action.action, each.date) }));
  return [...groupBy(keyed, ({ key }) => topicText({ ...key, stage: "intended" })).values()].flatMap((group) =>
    group[0]
      ? statementOf(
          index,
          group[0].key,
          group.map(({ each }) => each),
        )
      : [],
  );
}

/** Takes the place of an intended treatment whose action has been cancelled or moved, or whose constituent has left. */
export function withdrawnTreatment(
  { heading }: LoadedIndex,
  key: ActionKey,
  { actions = [] }: AnnouncementText,
): Statement {
  const name = `${actionName(key, actions[0]?.name)} in ${heading.symbol}`;
  return {
    kind: "action-intended",
    index: heading,
    date: key.date,
    actions: actions.map((line) => ({ ...line, stage: "withdrawn", treatment: "None." })),
    wording: {
      title: `Withdrawn: the ${name}`,
      headline: `The ${name} is no longer expected on ${formatLongDay(key.date)}`,
      paragraphs: ["No adjustment is made for it on that day. If it takes place on another, it has its own notice."],
      tables: [],
    },
  };
}
