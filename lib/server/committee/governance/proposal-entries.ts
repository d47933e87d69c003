import { groupBy } from "@/lib/core/order";
import { perProcess } from "@/lib/core/per-process";
import { fieldName } from "@/lib/engine/screens/attribute-words";
import { isMotionContent, type AnyContent } from "@/lib/records/motion";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { database } from "@/lib/server/platform/database/client";
import type { RegisterEntry } from "@/lib/views/committee/register";
import { STATE_NAMES, type ProposalState } from "@/lib/workflow/proposal-states";

type Discretion = Pick<RegisterEntry, "kind" | "what" | "why">;

/** Revisions are large and immutable, so each is read once. */
const byContentHash = perProcess("discretion", () => new Map<string, Discretion[]>());
const READ_AT_ONCE = 50;
/** Departures that set a limit aside. Any other is a judgment. */
const WAIVES = /\bwaived\b|\bless than .*\bnotice\b/;
/** Motions that are themselves a choice which the rulebook leaves to the committee. */
const CHOICES = ["treatment", "postponement", "restatement"];

function assumptionsIn(content: AnyContent): string[] {
  if (!isMotionContent(content)) return content.request.assumptions;
  return content.kind === "rule-change" ? (content as RuleChangeContent).request.terms.assumptions : [];
}

function discretionIn(content: AnyContent): Discretion[] {
  const { judgment, reason } = content.request;
  const found = content.departures.map((what): Discretion => ({
    kind: WAIVES.test(what) ? "waiver" : "judgment",
    what,
    why: judgment || null,
  }));
  if (found.length === 0 && judgment)
    found.push({ kind: "judgment", what: "A judgment within the rules.", why: judgment });
  for (const assumption of assumptionsIn(content)) {
    const [field = "", ...value] = assumption.split("=");
    found.push({
      kind: "assumption",
      what: `Every blank “${fieldName(field)}” is taken to be ${value.join("=")}.`,
      why: null,
    });
  }
  if (isMotionContent(content)) {
    if (CHOICES.includes(content.kind))
      found.push({ kind: "judgment", what: `${content.wording.headline}.`, why: reason });
  } else if (content.request.resetBaseline) {
    found.push({
      kind: "judgment",
      what: "The member count after this change becomes the new baseline.",
      why: judgment || reason,
    });
  }
  return found;
}

async function readUnread(hashes: string[]): Promise<void> {
  const unread = [...new Set(hashes)].filter((hash) => !byContentHash.has(hash));
  for (let start = 0; start < unread.length; start += READ_AT_ONCE) {
    const rows = await database().revision.findMany({
      where: { contentHash: { in: unread.slice(start, start + READ_AT_ONCE) } },
      select: { contentHash: true, content: true },
    });
    for (const { contentHash, content } of rows)
      byContentHash.set(contentHash, discretionIn(JSON.parse(content) as AnyContent));
  }
}

/** From every revision of every proposal. One that several revisions repeat is dated by the first of them. */
export async function proposalEntries(): Promise<RegisterEntry[]> {
  const revisions = await database().revision.findMany({ omit: { content: true }, orderBy: { number: "asc" } });
  await readUnread(revisions.map(({ contentHash }) => contentHash));
  const names = new Map(
    (await database().user.findMany({ select: { id: true, name: true } })).map(({ id, name }) => [id, name]),
  );
  const ofProposal = groupBy(revisions, ({ proposalId }) => proposalId);
  return (await database().proposal.findMany()).flatMap(({ id, title, state, indexSymbol, revision }) => {
    const stated = (ofProposal.get(id) ?? []).flatMap((each) =>
      (byContentHash.get(each.contentHash) ?? []).map((discretion) => ({ discretion, ...each })),
    );
    return [...groupBy(stated, ({ discretion }) => JSON.stringify(discretion)).values()].flatMap(
      ([first, ...repeats], position) => {
        if (!first) return [];
        const stands = [first, ...repeats].some(({ number }) => number === revision);
        return {
          ...first.discretion,
          key: `${id} ${position}`,
          at: first.createdAt,
          indexSymbol,
          by: names.get(first.authorId ?? "") ?? "By default",
          proposal: { id, title, standing: stands ? STATE_NAMES[state as ProposalState] : "Edited out" },
        };
      },
    );
  });
}
