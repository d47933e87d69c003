import { formatInstant } from "@/lib/core/format";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { userWith } from "@/lib/server/accounts/people/find-user";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import type { ScheduledRelease } from "@/lib/server/platform/database/generated/client";
import { isTransient, retrying, write } from "@/lib/server/platform/database/write";
import { reportBug } from "@/lib/server/platform/log";
import type { ReleaseRequest } from "@/lib/views/decisions/release";
import { can, parseRoles, type Actor } from "@/lib/workflow/roles";
import { planRelease } from "./plan-release";
import { proposalOf } from "./schedule-release";
import { requestOf } from "./set-releases";

async function publisherOf({ publisherId: id, publisher: name }: ScheduledRelease): Promise<Actor> {
  if (id === null) return { id, name, roles: ["publisher"] };
  const user = await userWith({ id });
  const actor = { id, name, roles: user && !user.disabled ? parseRoles(user.roles) : [] };
  if (can(actor, "publish")) return actor;
  throw new Refusal("forbidden", `${name}, who set it, is no longer a publisher. Another must release it.`);
}

/** The row is claimed in the release's own transaction, so a crash or a second worker cannot lose or repeat it. */
async function makeRelease(set: ScheduledRelease, request: ReleaseRequest): Promise<void> {
  const { id, releaseAt } = set;
  const excuse = `It was set for ${formatInstant(releaseAt)}, which gave full notice when it was set.`;
  const planned = await planRelease(await publisherOf(set), request, { at: new Date(), excuse });
  await write(async (transaction) => {
    if (!(await transaction.scheduledRelease.count({ where: { id, state: "waiting" } }))) return;
    const reference = await planned.commit(transaction);
    await transaction.scheduledRelease.update({ where: { id }, data: { state: "released", reference } });
  });
}

async function giveUp(set: ScheduledRelease, request: ReleaseRequest, message: string): Promise<void> {
  const { id, title, releaseAt } = set;
  // Refusals are worded for someone who has the page open.
  const failure = message.replace(" while you had it open", " since").replace(/ Reload the page.*$/, "");
  await write(async (transaction) => {
    const where = { id, state: "waiting" };
    if (!(await transaction.scheduledRelease.updateMany({ where, data: { state: "failed", failure } })).count) return;
    await appendEvent(
      transaction,
      { id: null, name: "Plumbline", roles: [] },
      { type: "proposal.release-failed", title, releaseAt, failure, ...proposalOf(request) },
    );
  });
}

/** The worker's duty: makes each release whose time has come, after checking it all again. */
export async function releaseDue(): Promise<void> {
  const due = await database().scheduledRelease.findMany({
    where: { state: "waiting", releaseAt: { lte: new Date().toISOString() } },
    orderBy: [{ releaseAt: "asc" }, { createdAt: "asc" }],
  });
  for (const set of due) {
    const request = requestOf(set);
    try {
      await retrying(() => makeRelease(set, request));
    } catch (error) {
      // A later release may count on this one, so it waits too.
      if (isTransient(error)) return;
      await giveUp(set, request, isRefusal(error) ? error.message : reportBug(error).message);
    }
  }
}
