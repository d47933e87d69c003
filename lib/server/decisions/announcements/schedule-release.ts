import { randomBytes } from "node:crypto";
import { formatDay, formatInstant } from "@/lib/core/format";
import { addDays, newYorkDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { newYorkInstant } from "@/lib/core/time-of-day";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { releaseTimeSchema, type ReleaseRequest, type ReleaseTime } from "@/lib/views/decisions/release";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { planRelease } from "./plan-release";
import { clearTheWay, subjectsIn, subjectsText } from "./planned-release";
import { openReleases, requestOf } from "./set-releases";

const MOST_DAYS_AHEAD = 120;

function instantOf(input: ReleaseTime): Date {
  const { date, time } = validate(releaseTimeSchema, input);
  const [at, now] = [newYorkInstant(date, time), new Date()];
  if (!at) {
    const message = `New York's clocks skip ${time} on ${formatDay(date)}. Choose another time.`;
    throw new Refusal("bad-input", message, { field: "time" });
  }
  if (at <= now) {
    const message = `That time has passed: in New York it is ${formatInstant(now.toISOString())}. Choose a later one, or publish now.`;
    throw new Refusal("bad-input", message, { field: "time" });
  }
  if (date > addDays(newYorkDate(now), MOST_DAYS_AHEAD)) {
    const message = `${formatDay(date)} is more than ${MOST_DAYS_AHEAD} days away. Check the year, or set it nearer the day.`;
    throw new Refusal("bad-input", message, { field: "date" });
  }
  return at;
}

/** Sets a release for a time in New York, and gives its id. It has no reference, and nothing is public, until then. */
export async function scheduleRelease(actor: Actor, request: ReleaseRequest, when: ReleaseTime): Promise<string> {
  authorise(actor, "publish");
  const at = instantOf(when);
  const earlier = await openReleases({ failure: null, releaseAt: { lte: at.toISOString() } });
  const goingFirst = earlier.flatMap(({ subjects }) => subjectsIn(subjects));
  const planned = await planRelease(actor, request, { at, goingFirst });
  const { title, href, subjects } = planned;
  const [id, releaseAt] = [randomBytes(9).toString("hex"), at.toISOString()];
  await write(async (transaction) => {
    await clearTheWay(transaction, planned);
    await transaction.scheduledRelease.create({
      data: {
        ...{ id, releaseAt, title, href },
        state: "waiting",
        request: JSON.stringify(request),
        subjects: subjectsText(subjects),
        publisherId: actor.id,
        publisher: actor.name,
        createdAt: new Date().toISOString(),
      },
    });
    await appendEvent(transaction, actor, { type: "proposal.release-set", title, releaseAt, ...proposalOf(request) });
  });
  return id;
}

/** So that the event shows in that proposal's own record. */
export function proposalOf(request: ReleaseRequest): { proposalId?: string } {
  return request.subject === "proposal" ? { proposalId: request.proposalId } : {};
}

/** Cancels a release that waits, or gives up one that failed. */
export async function cancelRelease(actor: Actor, releaseId: string): Promise<void> {
  const id = validate(idField, releaseId);
  authorise(actor, "publish");
  await write(async (transaction) => {
    const set = await transaction.scheduledRelease.findUnique({ where: { id } });
    if (set?.reference)
      throw new Refusal(
        "conflict",
        `It is too late: this went out as ${set.reference}. A correction can supersede it.`,
      );
    if (set?.state !== "waiting" && set?.state !== "failed")
      throw new Refusal("conflict", "That release is no longer set. Reload the page to see where it stands.");
    const { title, releaseAt, request } = set;
    const state = set.state === "waiting" ? "cancelled" : "dismissed";
    await transaction.scheduledRelease.update({ where: { id }, data: { state } });
    await appendEvent(transaction, actor, {
      type: "proposal.release-cancelled",
      title,
      releaseAt,
      ...proposalOf(requestOf({ request })),
    });
  });
}
