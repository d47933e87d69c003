import { describe, expect, it } from "vitest";
import { sha256 } from "@/lib/core/hash";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { publishFamilyReview } from "@/lib/server/decisions/families/publish-family-review";
import { database } from "@/lib/server/platform/database/client";
import { approveBatch, launchFamily, prepare, readsOf, REVIEW, WEIGHTING } from "../server/support/family";
import { carry } from "../server/support/motions";
import { enact, lowerCap, ruleChange } from "../server/support/rules";
import {
  announce,
  AUGUST,
  change,
  close,
  importActions,
  importPrices,
  indexSymbol,
  launch,
  rebalance,
  SEPTEMBER,
} from "../server/support/steps";
import { people, setClock, useWorkspace } from "../server/support/workspace";
import { postpone } from "../server/year/steps";
import PINNED from "./proposals.json";

// What each kind stores is voted on, verified and recalculated years later, so it must stay the same byte for byte.

/** The hashes of the last proposal and its announcement, without the random ids and the hashes that follow from them. */
async function lastStored() {
  const proposals = await database().proposal.findMany({ include: { revisions: true, announcement: true } });
  const random = proposals.flatMap(({ id, revisions }) => [
    id,
    ...revisions.filter(({ content }) => proposals.some((each) => content.includes(each.id))).map((r) => r.contentHash),
  ]);
  const hash = (text: string) => sha256(random.reduce((so, value) => so.replaceAll(value, "RANDOM"), text));
  const { kind, title, revisions, announcement } = proposals
    .filter((each) => each.announcement)
    .sort((left, right) => left.announcement!.reference.localeCompare(right.announcement!.reference))
    .at(-1)!;
  const family = await database().familyAnnouncement.findFirst();
  return {
    kind,
    title,
    content: hash(revisions.at(-1)!.content),
    announcement: hash(announcement!.notice),
    ...(family && { family: hash(family.notice) }),
  };
}

const judgment = "It fits.";
const replacement = () => announce(change("OSCAR", "THIRD", { judgment }));

const OF_ONE_INDEX: Record<string, [launchedOn: string, decide: () => Promise<unknown>]> = {
  replacement: [AUGUST, replacement],
  addition: [AUGUST, () => announce(change(null, "NEXT", { judgment }))],
  removal: [AUGUST, () => announce(change("MIKE", null, { judgment }))],
  rebalance: [SEPTEMBER, () => announce(rebalance())],
  treatment: [
    AUGUST,
    async () => {
      await importActions("2025-08-12,ALFA,special_dividend,,2,");
      const terms = { symbol: "ALFA", matter: "special_dividend", date: "2025-08-12", option: "as-ordinary" };
      await carry({ kind: "treatment", indexSymbol, terms, judgment });
    },
  ],
  restatement: [
    AUGUST,
    async () => {
      await close("2025-08-07");
      await importPrices("2025-08-06,ALFA,51,500000,600000000");
      await carry({ kind: "restatement", indexSymbol, terms: {} });
    },
  ],
  postponement: [AUGUST, async () => postpone(await replacement(), "2025-08-13")],
  cancellation: [AUGUST, async () => postpone(await replacement(), null, judgment)],
  "rule change": [AUGUST, () => enact(ruleChange(indexSymbol, lowerCap).then((input) => ({ ...input, judgment })))],
  cessation: [AUGUST, () => carry({ kind: "cessation", indexSymbol, terms: { effective: null } })],
};

describe("a proposal of one index", () => {
  useWorkspace();

  it.each(Object.entries(OF_ONE_INDEX))("stores a %s as it was released", async (name, [launchedOn, decide]) => {
    setClock(`${launchedOn}T21:00:00Z`);
    await launch(launchedOn);
    await decide();
    expect(await lastStored()).toEqual(PINNED[name as keyof typeof PINNED]);
  });
});

describe("a family's reconstitution", () => {
  useWorkspace(launchFamily);

  it("is stored as it was released", async () => {
    const symbols = ["DHD", "DZC"];
    setClock(`${WEIGHTING}T21:00:00Z`);
    await closeFamily(people.analyst, { ...REVIEW, through: WEIGHTING });
    await prepare();
    for (const member of [people.chair, people.member2]) await approveBatch(member, symbols);
    await publishFamilyReview(people.publisher, { ...REVIEW, proposals: await readsOf(symbols) });
    expect(await lastStored()).toEqual(PINNED.reconstitution);
  });
});
