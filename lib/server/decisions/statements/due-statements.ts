import { addDays } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { AnnouncementText } from "@/lib/records/announcement";
import { statementText } from "@/lib/records/statement";
import { stored } from "@/lib/server/platform/results/stored-results";
import { basisOn, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import { announcementCounts, findEntry, listTopics } from "@/lib/server/record/published/announcements";
import type { DueStatement } from "@/lib/views/desk/desk";
import { bulletinTitle, currentBulletin } from "./bulletin";
import { appliedActions, confirmationTitle } from "./confirmation";
import { redraftStatement } from "./draft-statement";
import { intendedTreatments } from "./intended-treatment";
import { keyOfTreatment, readTopic, topicText, type ActionKey } from "./topics";

const CONFIRMED_WITHIN_DAYS = 30;

type Due = Omit<DueStatement, "indexSymbol">;
type Told = { reference: string; topic: string; key: ActionKey; notice: AnnouncementText };

/** The topics that have an announcement, and the intended treatments that still stand. */
async function releasedOf({ record, heading }: LoadedIndex): Promise<{ topics: Set<string | null>; told: Told[] }> {
  const rows = await listTopics(record.symbol);
  const told: Told[] = [];
  for (const { reference, topic } of rows) {
    const key = topic === null ? null : readTopic(topic);
    if (!topic || key?.stage !== "intended" || key.date < addDays(heading.today, -CONFIRMED_WITHIN_DAYS)) continue;
    if (rows.some(({ supersedes }) => supersedes === reference)) continue;
    const { notice } = defined(await findEntry({ reference }), "an announcement");
    told.push({ reference, topic, key, notice });
  }
  return { topics: new Set(rows.map(({ topic }) => topic)), told };
}

async function intendedDue(index: LoadedIndex): Promise<Due[]> {
  const { today } = index.heading;
  const days = basisOn(index, today).edition.changes.effectiveAfterTradingDays;
  return (await intendedTreatments(index)).map(({ kind, topic = "", wording, date }) => {
    const due = index.market.calendar.shift(date, -days);
    return { kind, topic, title: wording.title, date, pressing: due <= today, overdue: false };
  });
}

/** Whatever was told of beforehand is owed a confirmation. Anything else in the ledger may have one. */
async function confirmationsDue(index: LoadedIndex, told: Told[]): Promise<Due[]> {
  const { symbol: indexSymbol, today, closedThrough } = index.heading;
  const since = addDays(today, -CONFIRMED_WITHIN_DAYS);
  const decided = (await loadOfKind("treatment", { indexSymbol, state: "effective", effectiveFrom: since }))
    .filter(({ content }) => content.result.choice.option !== "keep")
    .map(({ content }) => keyOfTreatment(index.market, content));
  const promised = [
    ...told.filter(({ notice }) => notice.actions?.[0]?.stage !== "withdrawn").map(({ key }) => key),
    ...decided,
  ].filter(({ date }) => date <= closedThrough);
  const applied = (await appliedActions(index, { from: since })).map(({ key }) => key);
  const dueOf = (key: ActionKey, pressing: boolean): [string, Due] => {
    const topic = topicText({ ...key, stage: "confirmed" });
    const title = confirmationTitle(index, key);
    return [topic, { kind: "action-confirmed", topic, title, date: key.date, pressing, overdue: false }];
  };
  return [
    ...new Map([...applied.map((key) => dueOf(key, false)), ...promised.map((key) => dueOf(key, true))]).values(),
  ];
}

async function correctionsDue(index: LoadedIndex, told: Told[]): Promise<Due[]> {
  const due: Due[] = [];
  for (const { reference, topic, key, notice } of told) {
    const fresh = await redraftStatement(index, topic, notice);
    if (!fresh || statementText(fresh, notice.sample).contentHash === notice.contentHash) continue;
    const { kind, wording } = fresh;
    due.push({
      kind,
      topic,
      title: wording.title,
      date: key.date,
      pressing: true,
      overdue: false,
      corrects: reference,
    });
  }
  return due;
}

function bulletinDue(index: LoadedIndex): Due[] {
  const day = currentBulletin(index);
  if (!day) return [];
  const [topic, title] = [topicText({ stage: "bulletin", date: day.date }), bulletinTitle(index, day.date)];
  return [{ kind: "bulletin", topic, title, date: day.due, pressing: true, overdue: day.due < index.heading.today }];
}

async function dueOfIndex(index: LoadedIndex): Promise<DueStatement[]> {
  const { topics, told } = await releasedOf(index);
  const fresh = [...bulletinDue(index), ...(await intendedDue(index)), ...(await confirmationsDue(index, told))];
  return [...(await correctionsDue(index, told)), ...fresh.filter(({ topic }) => !topics.has(topic))].map((due) => ({
    ...due,
    indexSymbol: index.record.symbol,
  }));
}

/** The announcements that the record calls for and that need no vote, soonest first. */
export async function dueStatements(indices: LoadedIndex[]): Promise<DueStatement[]> {
  const counts = await announcementCounts();
  const due: DueStatement[] = [];
  for (const index of indices) {
    const { symbol } = index.record;
    const versions = { ...versionsOf(index), announcements: counts.get(symbol) };
    due.push(...(await stored(`statements ${symbol}`, versions, () => dueOfIndex(index))));
  }
  return due.sort((left, right) => compareText(left.date, right.date));
}
