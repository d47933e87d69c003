import { z } from "zod";
import { formatDay } from "@/lib/core/format";
import { earlier, later, type MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import { defined, Refusal } from "@/lib/core/problems";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { dateField, requiredProse } from "@/lib/records/input-fields";
import { loadIndices } from "@/lib/server/decisions/families/load-family";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import type { MethodologyReview } from "@/lib/server/platform/database/generated/client";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { launchedSymbols, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type {
  MethodologyReviewInput,
  MethodologySubject,
  RecordedMethodologyReview,
} from "@/lib/views/publishing/methodology";
import { METHODOLOGY_OUTCOMES, methodologyReviewDue, type MethodologyOutcome } from "@/lib/workflow/methodology-review";
import { authorise, type Actor } from "@/lib/workflow/roles";

const NEWEST_FIRST = [{ reviewedOn: "desc" }, { id: "desc" }] as const;

/** A family shares one methodology, and so one review. */
const subjectOf = ({ symbol, family }: Rulebook): string => (family ? `family:${family}` : `index:${symbol}`);

function recorded({
  id,
  subject,
  reviewedOn,
  outcome,
  findings,
  recordedBy,
  recordedAt,
}: MethodologyReview): RecordedMethodologyReview {
  const name = subject.slice(subject.indexOf(":") + 1);
  return { id, name, reviewedOn, outcome: outcome as MethodologyOutcome, findings, recordedBy, recordedAt };
}

function latestReviews(subject?: string): Promise<MethodologyReview[]> {
  return database().methodologyReview.findMany({ where: { subject }, orderBy: [...NEWEST_FIRST] });
}

export async function lastReviewedOn(rulebook: Rulebook): Promise<MarketDate | null> {
  return (await latestReviews(subjectOf(rulebook)))[0]?.reviewedOn ?? null;
}

/** Soonest due first. An index that will have ceased by then owes none. */
export async function methodologySubjects(indices: LoadedIndex[]): Promise<MethodologySubject[]> {
  const reviews = await latestReviews();
  const running = indices.filter(({ heading }) => !heading.cessation?.ceased);
  return [...groupBy(running, ({ rules }) => subjectOf(rules.rulebook))]
    .flatMap(([subject, members]) => {
      const { symbol, family } = defined(members[0], "an index to review").rules.rulebook;
      const headings = members.map(({ heading }) => heading);
      const today = headings.map((each) => each.today).reduce(later);
      const launchedOn = headings.map((each) => each.launchedOn).reduce(earlier);
      const last = reviews.find((review) => review.subject === subject);
      const due = methodologyReviewDue(launchedOn, last?.reviewedOn ?? null, today);
      if (headings.every(({ cessation }) => cessation && cessation.effective <= due.dueOn)) return [];
      const symbols = headings.map((each) => each.symbol);
      return [{ subject, name: family ?? symbol, symbols, today, last: last ? recorded(last) : null, ...due }];
    })
    .sort((left, right) => compareText(left.dueOn, right.dueOn) || compareText(left.name, right.name));
}

/** What a review found foretells a change, so it is as confidential as a pending one. */
export async function getMethodologyReviews(
  actor: Actor,
): Promise<{ subjects: MethodologySubject[]; history: RecordedMethodologyReview[] }> {
  authorise(actor, "read-pending");
  return {
    subjects: await methodologySubjects(await loadIndices(await launchedSymbols())),
    history: (await latestReviews()).map(recorded),
  };
}

const schema = z.object({
  subject: z.string().max(80),
  reviewedOn: dateField,
  outcome: z.enum(Object.keys(METHODOLOGY_OUTCOMES) as MethodologyOutcome[], "Choose the outcome."),
  findings: requiredProse("Write what was looked at, and what was found."),
});

export async function recordMethodologyReview(actor: Actor, input: MethodologyReviewInput): Promise<void> {
  const review = validate(schema, input);
  authorise(actor, "review-methodology");
  const { subject, reviewedOn, outcome, findings } = review;
  const found = (await getMethodologyReviews(actor)).subjects.find((each) => each.subject === subject);
  if (!found) throw new Refusal("not-found", "That index or family owes no methodology review. Reload the page.");
  const { name, today } = found;
  if (reviewedOn > today) {
    const message = `A review is recorded once it is held. For ${name}, choose ${formatDay(today)} or before.`;
    throw new Refusal("bad-input", message, { field: "reviewedOn" });
  }
  await write(async (transaction) => {
    const same = await transaction.methodologyReview.findFirst({ where: { subject, reviewedOn } });
    if (same) {
      const message = `${same.recordedBy} has recorded the review of ${name} on ${formatDay(reviewedOn)}. Reload the page to read it.`;
      throw new Refusal("conflict", message, { field: "reviewedOn" });
    }
    await transaction.methodologyReview.create({
      data: { ...review, recordedBy: actor.name, recordedAt: new Date().toISOString() },
    });
    const ofIndex = subject.startsWith("index:") && { indexSymbol: name };
    await appendEvent(transaction, actor, {
      type: "index.methodology-reviewed",
      ...ofIndex,
      name,
      reviewedOn,
      outcome,
      findings,
    });
  });
}
