import { Refusal } from "@/lib/core/problems";
import type { AnnouncementText } from "@/lib/records/announcement";
import type { Statement } from "@/lib/records/statement";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { bulletin, currentBulletin } from "./bulletin";
import { confirmation } from "./confirmation";
import { intendedTreatments, withdrawnTreatment } from "./intended-treatment";
import { readTopic } from "./topics";

async function statementOn(index: LoadedIndex, text: string): Promise<Statement | null> {
  const topic = readTopic(text);
  if (!topic || topic.date < index.heading.launchedOn) return null;
  if (topic.stage === "bulletin")
    return currentBulletin(index)?.date === topic.date ? bulletin(index, topic.date) : null;
  if (topic.stage === "confirmed") return confirmation(index, topic);
  return (await intendedTreatments(index)).find((statement) => statement.topic === text) ?? null;
}

export async function draftStatement(index: LoadedIndex, topic: string): Promise<Statement> {
  const statement = await statementOn(index, topic);
  if (statement) return statement;
  const message = `The record of ${index.record.symbol} calls for no such announcement now: its day has passed, or its action has changed. See under Announcements what is due.`;
  throw new Refusal("not-found", message);
}

/** A released announcement as today's record would word it. Null where its day has passed, and it stays as it was. */
export async function redraftStatement(
  index: LoadedIndex,
  text: string,
  old: AnnouncementText,
): Promise<Statement | null> {
  const [topic, fresh] = [readTopic(text), await statementOn(index, text)];
  if (fresh || topic?.stage !== "intended" || topic.date <= index.heading.closedThrough) return fresh;
  return withdrawnTreatment(index, topic, old);
}
