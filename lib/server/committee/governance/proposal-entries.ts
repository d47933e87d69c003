import { groupBy } from "@/lib/core/order";
import { fieldName } from "@/lib/engine/screens/attribute-words";
import type { AnyContent } from "@/lib/records/motion";
import { kindOf } from "@/lib/records/proposal-kinds";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { cached } from "@/lib/server/platform/cache";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { listRevisions, loadContents } from "@/lib/server/record/proposals/revisions";
import type { RegisterEntry } from "@/lib/views/committee/register";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";

type Discretion = Pick<RegisterEntry, "kind" | "what" | "why">;

/** Departures that set a limit aside. Any other is a judgment. */
const WAIVES = /\bwaived\b|\bless than .*\bnotice\b/;

function discretionIn(content: AnyContent): Discretion[] {
  const { judgment } = content.request;
  const found = content.departures.map((what): Discretion => ({
    kind: WAIVES.test(what) ? "waiver" : "judgment",
    what,
    why: judgment || null,
  }));
  if (found.length === 0 && judgment)
    found.push({ kind: "judgment", what: "A judgment within the rules.", why: judgment });
  for (const assumption of kindOf(content).assumptions(content)) {
    const [field = "", ...value] = assumption.split("=");
    found.push({
      kind: "assumption",
      what: `Every blank “${fieldName(field)}” is taken to be ${value.join("=")}.`,
      why: null,
    });
  }
  const choice = kindOf(content).choice(content);
  return choice ? [...found, { kind: "judgment", ...choice }] : found;
}

/** Revisions are large and never change, so each is read once. */
function discretionOf(contentHash: string): Promise<Discretion[]> {
  return cached(`discretion ${contentHash}`, {}, async () =>
    (await loadContents([contentHash])).slice(0, 1).flatMap(({ content }) => discretionIn(content)),
  );
}

/** From every revision of every proposal. One that several revisions repeat is dated by the first of them. */
export async function proposalEntries(): Promise<RegisterEntry[]> {
  const revisions = await listRevisions();
  const byContentHash = new Map<string, Discretion[]>();
  for (const { contentHash } of revisions) byContentHash.set(contentHash, await discretionOf(contentHash));
  const names = new Map((await allPeople()).map(({ id, name }) => [id, name]));
  const ofProposal = groupBy(revisions, ({ proposalId }) => proposalId);
  return (await findProposals()).flatMap(({ id, title, state, indexSymbol, revision }) => {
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
          proposal: { id, title, standing: stands ? STATE_NAMES[state] : "Edited out" },
        };
      },
    );
  });
}
