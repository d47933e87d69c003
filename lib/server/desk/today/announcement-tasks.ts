import { counted, formatDay, formatInstant, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { correctionSubject, statementSubject, subjectsIn } from "@/lib/server/decisions/announcements/planned-release";
import { openReleases, requestOf } from "@/lib/server/decisions/announcements/set-releases";
import { outOfDateNote } from "@/lib/server/decisions/proposals/digest";
import { dueStatements } from "@/lib/server/decisions/statements/due-statements";
import type { ScheduledRelease } from "@/lib/server/platform/database/generated/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { currentHash } from "@/lib/server/record/proposals/revisions";
import type { DueStatement } from "@/lib/views/desk/desk";
import { deskAddress, dueAddress } from "@/lib/views/desk/desk-addresses";
import type { Task } from "@/lib/views/desk/today";
import { can, type Actor } from "@/lib/workflow/roles";

/** What would stop a release that waits, so that its publisher hears of it beforehand. */
async function obstacleTo(release: ScheduledRelease, indices: LoadedIndex[]): Promise<string | null> {
  const request = requestOf(release);
  const reads = request.subject === "proposal" ? [request] : request.subject === "family" ? request.proposals : [];
  for (const { proposalId: id, contentHash } of reads) {
    const [proposal] = await findProposals({ id, state: "approved" });
    if (!proposal || (await currentHash(proposal)) !== contentHash)
      return "A proposal in it has been changed or withdrawn since.";
    const index = indices.find(({ record }) => record.symbol === proposal.indexSymbol);
    const outOfDate = index && (await outOfDateNote(index, proposal));
    if (outOfDate) return `${proposal.indexSymbol} is out of date. ${outOfDate}`;
  }
  return null;
}

async function setReleaseTask(actor: Actor, set: ScheduledRelease, indices: LoadedIndex[]): Promise<Task> {
  const { id, title, href, releaseAt, publisher, failure } = set;
  const time = formatInstant(releaseAt);
  const task = { key: `release ${id}`, title, href, action: "Open", mine: can(actor, "publish") };
  if (failure)
    return { ...task, tone: "breach", tag: "Not released", detail: `${publisher} set it for ${time}. ${failure}` };
  const obstacle = await obstacleTo(set, indices);
  if (obstacle)
    return { ...task, tone: "near", tag: "Blocked", detail: `${publisher} set it for ${time}. ${obstacle}` };
  return {
    ...task,
    mine: false,
    tone: "plain",
    tag: "Time set",
    detail: `It goes out on ${time}, as ${publisher} set it.`,
  };
}

export const subjectOfDue = (due: DueStatement): string =>
  due.corrects ? correctionSubject(due.corrects) : statementSubject(due);

function statementTask(actor: Actor, due: DueStatement): Task {
  const { kind, title, date, overdue, corrects } = due;
  const task = { key: subjectOfDue(due), title, href: dueAddress(due), mine: can(actor, "publish"), action: "Publish" };
  const day = formatDay(date);
  if (corrects)
    return { ...task, tone: "breach", tag: "To correct", detail: `The record no longer agrees with ${corrects}.` };
  if (kind === "bulletin") {
    const detail = `${overdue ? "Was due" : "Due"} ${day}.`;
    return { ...task, tone: overdue ? "breach" : "accent", tag: "Bulletin", detail };
  }
  const detail =
    kind === "action-intended"
      ? `It applies on ${day}, and has no announcement.`
      : `It was due on ${day}, which is closed.`;
  return { ...task, tone: "accent", tag: kind === "action-intended" ? "To announce" : "To confirm", detail };
}

/** Corporate actions come by the dozen, so several of a kind are one task. */
function statementTasks(actor: Actor, all: DueStatement[]): Task[] {
  const groups = groupBy(all, (due) => (due.corrects || due.kind === "bulletin" ? subjectOfDue(due) : due.kind));
  return [...groups].flatMap(([key, [first, ...others]]) => {
    if (!first) return [];
    const task = statementTask(actor, first);
    if (others.length === 0) return [task];
    const symbols = new Set([first, ...others].map(({ indexSymbol }) => indexSymbol));
    const what = first.kind === "action-intended" ? "intended treatment" : "confirmation";
    const title = `${counted(others.length + 1, what)} of corporate actions`;
    const detail = `In ${listed([...symbols])}. The first is for ${formatDay(first.date)}.`;
    return [{ ...task, key, title, detail, href: `${deskAddress.home}#routine` }];
  });
}

/** Adds the announcements that are due or set. What is set for a time is no longer waiting to be published. */
export async function withAnnouncementTasks(actor: Actor, indices: LoadedIndex[], tasks: Task[]): Promise<Task[]> {
  const open = await openReleases();
  const taken = new Set(open.flatMap(({ subjects }) => subjectsIn(subjects)));
  const isSet = ({ key, href, tag }: Task): boolean =>
    tag === "To publish" && (taken.has(key) || open.some((set) => set.href.replace("/notice?", "?") === href));
  const releases: Task[] = [];
  for (const set of open) releases.push(await setReleaseTask(actor, set, indices));
  const due = (await dueStatements(indices)).filter((each) => each.pressing && !taken.has(subjectOfDue(each)));
  return [...releases, ...tasks.filter((task) => !isSet(task)), ...statementTasks(actor, due)];
}
