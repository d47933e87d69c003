import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { actorOf } from "@/lib/server/accounts/people/find-user";
import { signInWithCode } from "@/lib/server/accounts/sign-in/sign-in";
import { listMeetings } from "@/lib/server/committee/meetings/list-meetings";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { database, databaseFile } from "@/lib/server/platform/database/client";
import { restoreBackup } from "@/lib/server/proof/backups/restore-backup";
import { verifyBundle } from "@/lib/server/proof/verify/verify-bundle";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { findConsultation } from "@/lib/server/publishing/site/consultations";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { holding, nameOf, signIn } from "./accounts/steps";
import { publishedLevels } from "./support/records";
import { close, held, indexSymbol, reread, stateOf, view, vote } from "./support/steps";
import { newFolder, newLocation, people } from "./support/workspace";

// Each folder is what one format stored, by test/stored/write.ts. Every later release must pass on all of them.
const FORMATS = readdirSync("test/stored").filter((name) => /^\d/.test(name));

async function open(location: string): Promise<void> {
  await openWorkspace(location);
  onTestFinished(closeWorkspace);
  Object.assign(people, Object.fromEntries((await database().user.findMany()).map((row) => [row.name, actorOf(row)])));
}

async function expectWhole(recoveryCode: string): Promise<void> {
  expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [], checked: { closes: 7, notices: 6 } });
  expect(await nameOf(await signIn("chair"))).toBe("chair");
  const { secret } = await signInWithCode({ code: recoveryCode }, holding(await signIn("auditor")));
  expect(await nameOf(secret)).toBe("auditor");

  // ALFA weighs 15%. It was restated 2% higher for one day, and then paid 1% as a dividend.
  const { levels } = await publishedLevels(indexSymbol);
  expect(levels.map(({ price }) => +Number(price).toFixed(6))).toEqual([
    1000, 1000, 1003, 1000, 1000, 1000, 1000, 1000,
  ]);
  expect(Number(levels.at(-1)!.total)).toBeCloseTo(1001.5, 6);
  expect(await findAnnouncement("HGX-0001")).toMatchObject({ supersededBy: "HGX-0002", supersession: "postponed" });
  expect(await findConsultation("HGX-0003")).toMatchObject({ outcome: { adopted: true, responses: 1 } });
  expect((await listMeetings(people.auditor)).meetings).toMatchObject([{ title: "August meeting", state: "minuted" }]);
  expect((await findRulebook(indexSymbol)).text()).toContain("cap: 0.075");
  expect((await findRulebook("HGX2")).text()).toContain("cap: 0.08");

  const proposals = await listProposals(people.auditor, {});
  const shown = await Promise.all(proposals.map(({ id }) => view({ proposalId: id })));
  expect(shown.map(({ state }) => state).sort()).toEqual([
    ...["announced", "announced"],
    ...["effective", "effective", "effective"],
    "in-review",
  ]);
  const waiting = await reread({ proposalId: proposals.find(({ state }) => state === "in-review")!.id });
  await vote(people.member2, waiting);
  expect(await stateOf(waiting)).toBe("approved");
  await close("2025-08-26");
  expect(
    Object.keys(await held())
      .filter((symbol) => /OSCAR|MIKE|THIRD|NEXT/.test(symbol))
      .sort(),
  ).toEqual(["NEXT", "THIRD"]);
  expect((await verifyWorkspace(people.auditor)).faults).toEqual([]);
}

it("has a stored workspace", () => expect(FORMATS).toContain("0011_accounts"));

describe.each(FORMATS)("what was stored at %s", (format) => {
  const stored = (name: string) => `test/stored/${format}/${name}`;
  const recoveryCode = readFileSync(stored("recovery-code.txt"), "utf8").trim();

  it("opens whole as a folder, and takes new work", async () => {
    const folder = newFolder();
    writeFileSync(databaseFile(folder), gunzipSync(readFileSync(stored("database.gz"))));
    await open(folder);
    await expectWhole(recoveryCode);
  });

  it("restores whole from its backup, and takes new work", async () => {
    const location = await newLocation();
    await restoreBackup(location, stored("workspace.backup"));
    await open(location);
    await expectWhole(recoveryCode);
  });

  it("has an evidence bundle that verifies", async () => {
    const { faults, checked } = await verifyBundle("evidence.zip", readFileSync(stored("evidence.zip")));
    expect([faults, checked.figures > 100]).toEqual([[], true]);
  });
});
