import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { hashOf, sha256 } from "@/lib/core/hash";
import { withdrawBatch } from "@/lib/server/calculation/withdrawals/withdraw-batch";
import { changeCalendar, previewClosure } from "@/lib/server/committee/calendar/change-calendar";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { startRuleChange } from "@/lib/server/decisions/rule-changes/start-rule-change";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { decodeBlock, encodeBlock } from "@/lib/server/market/versions/price-codec";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { exportBundle } from "@/lib/server/proof/bundles/export-bundle";
import { auditSheet, wholeLog } from "@/lib/server/proof/bundles/export-events";
import { verifyBundle } from "@/lib/server/proof/verify/verify-bundle";
import { lastProof } from "@/lib/server/proof/verify/verify-job";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { getAuditPage } from "@/lib/server/record/audit/list-events";
import type { ProofFault } from "@/lib/views/proof/proof";
import { runNextJob } from "./support/jobs";
import { carry } from "./support/motions";
import { plumbline } from "./support/processes";
import {
  announce,
  AUGUST,
  change,
  close,
  expectRefusal,
  importPrices,
  indexSymbol,
  launch,
  propose,
  tryClose,
  view,
} from "./support/steps";
import { importMarket, newFolder, people, useWorkspace } from "./support/workspace";

const decision = { proposalId: "", contentHash: "" };

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
  Object.assign(decision, await announce(change("OSCAR", "THIRD", { judgment: "THIRD is the purer builder." })));
  await addComment(people.chair, { proposalId: decision.proposalId, text: "Noted." });
  await close("2025-08-13");
});

const told = ({ faults }: { faults: ProofFault[] }) => faults.map(({ area, message }) => `${area}: ${message}`);
const faults = async (head?: string) => told(await verifyWorkspace(people.auditor, { head }));
const bundleOf = async (id = decision.proposalId) => buffer((await exportBundle(people.auditor, id)).bytes);
const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

async function alterPrice(symbol: string, date: string, close: number) {
  const file = await database().importFile.findFirstOrThrow({ where: { kind: "prices" } });
  const where = { setId: file.priceSetId!, date };
  const block = decodeBlock(date, (await database().priceBlock.findFirstOrThrow({ where })).bytes);
  block.close[block.symbol.indexOf(JSON.parse(file.content).indexOf(symbol))] = close;
  await database().priceBlock.updateMany({ where, data: { bytes: encodeBlock(block) } });
}

describe("verifying a workspace", () => {
  it("finds nothing wrong in an honest one, and writes nothing", async () => {
    await tryClose("2025-09-23", true);
    const events = await database().auditEvent.count();
    const proof = await verifyWorkspace(people.auditor);
    expect(proof).toMatchObject({ faults: [], limits: [], head: { sequence: events } });
    expect(proof.checked).toMatchObject({ events, files: 2, decisions: 2, votes: 2, notices: 1, closes: 35 });
    expect(proof.checked.figures).toBeGreaterThan(500);
    expect(await database().auditEvent.count()).toBe(events);
  });

  it("names an altered vote", async () => {
    await database().vote.updateMany({ where: { userId: people.member2.id! }, data: { choice: "reject" } });
    expect(await faults()).toEqual(
      matching(
        /^vote: .*OSCAR.*The vote of member2 is stored as “reject”, but was cast as “approve” \(audit event \d+/,
        /^vote: .*stored votes give 1 approval/,
      ),
    );
  });

  it("names a vote that was removed, and one that was added", async () => {
    await database().vote.updateMany({ where: { userId: people.chair.id! }, data: { userId: people.member3.id! } });
    expect(await faults()).toEqual(
      matching(/A vote of member3 is stored, but the audit log has none/, /The vote of chair .* is no longer stored/),
    );
  });

  it("names an altered price, and the decision that no longer follows from it", async () => {
    await alterPrice("THIRD", AUGUST, 70.01);
    expect(await faults()).toEqual(
      matching(
        /^data: The prices of THIRD on 4 Aug 2025 in prices-2025-12-31.csv \(data version 1\) are not those/,
        /^result: .*OSCAR.*differs in \d+ places: .* is recorded as .*, and comes out as /,
      ),
    );
  });

  it("names an altered price that no decision used", async () => {
    await alterPrice("ECHO", "2025-12-01", 50.0000000001);
    expect(await faults()).toEqual(matching(/^data: The prices of ECHO on 1 Dec 2025/));
  });

  it("names an altered audit event, even one that was given a new hash", async () => {
    const { hash, ...event } = await database().auditEvent.findFirstOrThrow({ where: { type: "index.launched" } });
    const [where, actorName] = [{ sequence: event.sequence }, "somebody else"];
    await database().auditEvent.update({ where, data: { actorName } });
    expect(await faults()).toEqual(
      matching(new RegExp(`^chain: Audit event ${event.sequence} has been altered.*somebody else, Launched HGX`)),
    );
    await database().auditEvent.update({ where, data: { hash: hashOf({ ...event, actorName }) } });
    expect(await faults()).toEqual(matching(new RegExp(`^chain: Audit event ${event.sequence} has been rewritten`)));
    await database().auditEvent.delete({ where });
    expect(await faults()).toEqual([`chain: Audit event ${event.sequence} is missing.`]);
  });

  it("finds that the log was cut short only by a hash that was noted", async () => {
    await queueJob(people.auditor, { kind: "verify" });
    await runNextJob();
    expect(await lastProof(people.chair)).toMatchObject({ faults: [], checked: { decisions: 1 } });
    const last = await database().auditEvent.findFirstOrThrow({ orderBy: { sequence: "desc" } });
    expect([last.type, await faults(last.hash)]).toEqual(["proof.verified", []]);
    await database().auditEvent.delete({ where: { sequence: last.sequence } });
    expect([await faults(), await faults(last.hash)]).toEqual([[], matching(/cut short or rewritten/)]);
  });

  const replacing = (text: string, from: string, to: string) => (expect(text).toContain(from), text.replace(from, to));
  it.each<[string, RegExp, () => Promise<unknown>]>([
    [
      "date",
      /stored as taking effect on 2025-08-13/,
      () => database().proposal.updateMany({ data: { effective: "2025-08-13" } }),
    ],
    [
      "comment",
      /The comment of chair is stored in other words/,
      () => database().comment.updateMany({ data: { text: "No." } }),
    ],
    [
      "level",
      /level of HGX on 6 Aug 2025 is not/,
      () => database().dailyClose.updateMany({ where: { date: "2025-08-06" }, data: { price: "1001" } }),
    ],
    [
      "notice",
      /announcement HGX-0001/,
      async () =>
        database().announcement.updateMany({
          data: {
            notice: replacing((await database().announcement.findFirstOrThrow()).notice, "2025-08-12", "2025-08-13"),
          },
        }),
    ],
    [
      "rulebook",
      /rulebook is not the one that it pins/,
      async () =>
        database().rulebookVersion.updateMany({
          data: {
            text: replacing(
              (await database().rulebookVersion.findFirstOrThrow()).text,
              "withholding: 0.30",
              "withholding: 0.31",
            ),
          },
        }),
    ],
    [
      "securities row",
      /securities rows of ALFA in securities.csv/,
      async () => {
        const { id, content } = await database().importFile.findFirstOrThrow({ where: { kind: "securities" } });
        await database().importFile.update({
          where: { id },
          data: { content: replacing(content, "ALFA Homes", "ALFA Houses") },
        });
      },
    ],
    [
      "result with a new hash",
      /Revision 1 is not the one that audit event/,
      async () => {
        const content = replacing((await database().revision.findFirstOrThrow()).content, "purer", "larger");
        await database().revision.updateMany({ data: { content, contentHash: sha256(content) } });
      },
    ],
    [
      "content that is no longer JSON",
      /content cannot be read/,
      () => database().revision.updateMany({ data: { content: "{" } }),
    ],
  ])("names an altered %s", async (_what, words, alter) => {
    await alter();
    expect(await faults()).toContainEqual(expect.stringMatching(words));
  });

  it("is not for somebody who may not see pending changes", async () => {
    await expectRefusal(verifyWorkspace(people.administrator), "forbidden", /Only/);
    await expectRefusal(exportBundle(people.administrator, decision.proposalId), "forbidden", /Only/);
    await expectRefusal(wholeLog(people.administrator), "forbidden", /Only/);
  });
});

describe("an evidence bundle", () => {
  async function verifyEdited(entry: RegExp, from: string | RegExp, to: string) {
    const entries = unzipSync(await bundleOf());
    const name = Object.keys(entries).find((each) => entry.test(each))!;
    const edited = strFromU8(entries[name]!).replace(from, to);
    expect(edited).not.toBe(strFromU8(entries[name]!));
    // Packed again with its folder, as a file manager would.
    return told(await verifyBundle("evidence.zip", zipSync({ evidence: { ...entries, [name]: strToU8(edited) } })));
  }

  it("holds the inputs, rulebook, result, judgment, votes and notice, under the hash on the notice", async () => {
    const bytes = await bundleOf("hgx-0001");
    const entries = unzipSync(bytes);
    expect(Object.keys(entries).sort()).toEqual([
      ...["README.txt", "audit-events.json", "data/0001-securities.json", "data/0002-prices.csv"],
      ...["decision.json", "notices/HGX-0001.json", "record.json", "rulebook.yaml"],
    ]);
    const printed = JSON.parse(strFromU8(entries["notices/HGX-0001.json"]!)).contentHash;
    expect(createHash("sha256").update(entries["decision.json"]!).digest("hex")).toBe(printed);
    expect(await verifyBundle("evidence.zip", bytes)).toMatchObject({
      faults: [],
      limits: [],
      decision: { contentHash: decision.contentHash, judgment: "THIRD is the purer builder." },
      votes: [{ name: "chair", choice: "approve" }, { name: "member2" }],
      notices: ["HGX-0001"],
    });
  });

  it.each<[string, RegExp, string | RegExp, string, RegExp]>([
    [
      "vote",
      /^record/,
      '"choice": "approve"',
      '"choice": "abstain"',
      /^vote: The vote of chair is stored as “abstain”/,
    ],
    [
      "price",
      /prices\.csv/,
      "2025-08-04,THIRD,70,",
      "2025-08-04,THIRD,70.01,",
      /^data: The prices of THIRD on 4 Aug 2025/,
    ],
    ["audit event", /^audit/, "Voted to approve", "Voted to reject", /^chain: Audit event \d+ has been altered/],
    ["last digit", /^decision/, /("turnover":"\d\.\d+)\d"/, '$1"', /^result: .*turnover is recorded as/],
    [
      "list of files",
      /^record/,
      /"files": \[\s*\{[^]*?\n    \},/,
      '"files": [',
      /^data: securities.csv .* is no longer there/,
    ],
  ])("with an altered %s does not verify", async (_what, entry, from, to, words) => {
    expect(await verifyEdited(entry, from, to)).toContainEqual(expect.stringMatching(words));
  });

  it("of a pending proposal puts its reader on record, and holds no other proposal", async () => {
    const { proposalId } = await propose(change("MIKE", "NEXT"));
    expect((await verifyBundle("evidence.zip", await bundleOf(proposalId))).faults).toEqual([]);
    expect(await database().proposalAccess.findMany({ where: { proposalId, how: "exported" } })).toMatchObject([
      { userName: "auditor", what: "Evidence bundle" },
    ]);
    expect(Object.values(unzipSync(await bundleOf())).filter((entry) => strFromU8(entry).includes(proposalId))).toEqual(
      [],
    );
  });

  it("is refused where it is no bundle, or is cut off", async () => {
    await expectRefusal(
      verifyBundle("a.zip", zipSync({ "a.txt": strToU8("a") })),
      "bad-file",
      /not an evidence bundle/,
    );
    await expectRefusal(verifyBundle("a.zip", (await bundleOf()).subarray(0, 3000)), "bad-file", /cut off/);
  });
});

it("verifies every decision after its data is corrected, its calendar changed and its rulebook amended", async () => {
  const before = await bundleOf();
  await importPrices(`${AUGUST},THIRD,71.5,500000,100000000`, "2025-08-06,ALFA,51,500000,600000000");
  const restated = await carry({ kind: "restatement", indexSymbol, terms: {} });
  await importPrices("2025-12-01,ECHO,55,500000,160000000");
  await withdrawBatch(people.analyst, { dataVersion: 3, reason: "The wrong file." });
  const { seen } = await previewClosure(people.administrator, { date: "2025-08-18" });
  await changeCalendar(people.administrator, { date: "2025-08-18", reason: "a storm", seen });
  const text = (await startRuleChange(people.analyst, indexSymbol)).text.replace("cap: 0.08", "cap: 0.075");
  const amended = await carry({ kind: "rule-change", indexSymbol, terms: { text } });
  const { pins } = (await view(decision)).content;
  expect([(await findRulebook(indexSymbol)).hash, await latestDataVersion()]).toEqual([
    expect.not.stringMatching(pins.rulebookHash),
    5,
  ]);

  expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [], limits: [], checked: { decisions: 3 } });
  for (const bytes of [before, await bundleOf(), await bundleOf(restated), await bundleOf(amended)]) {
    const proof = await verifyBundle("evidence.zip", bytes);
    expect([proof.faults, proof.limits, proof.checked.figures > 20]).toEqual([[], [], true]);
  }

  await database().calendarChange.updateMany({ data: { date: "2025-08-19" } });
  await database().importBatch.updateMany({ data: { withdraws: null } });
  expect((await faults()).slice(0, 2)).toEqual(
    matching(/withdrawal of data version 4/, /market closure of data version 5/),
  );
});

it("verifies a bundle, the exported log and a workspace from the command line", async () => {
  const [bundle, log] = ["evidence.zip", "audit-log.jsonl"].map((name) => path.join(newFolder(), name)) as [
    string,
    string,
  ];
  const workspace = ["--workspace", workspaceLocation()];
  expect((await plumbline("evidence", "HGX-0001", bundle, ...workspace)).status).toBe(0);
  writeFileSync(log, await buffer(await wholeLog(people.auditor)));
  await database().vote.updateMany({ data: { reason: "Added later." } });

  expect(await plumbline("verify", bundle)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`${decision.contentHash}[^]*Verified`),
  });
  expect(JSON.parse((await plumbline("verify", log, "--json")).stdout)).toMatchObject({ verified: true });
  writeFileSync(log, readFileSync(log, "utf8").replace("Launched HGX", "Launched XYZ"));
  expect(await plumbline("verify", log)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/has been altered/),
  });
  expect(await plumbline("verify", ...workspace)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/✕ Vote.*chair is stored with another reason/),
  });
  expect((await plumbline("verify")).status).toBe(2);
});

describe("the audit log", () => {
  const found = async (filter: object) => (await listEvents(people.auditor, filter)).map(({ summary }) => summary);

  it("is searched by words in any order, by number, hash, index and day", async () => {
    const { sequence, hash, at } = await database().auditEvent.findFirstOrThrow({ where: { type: "index.launched" } });
    for (const search of ["rehearsal ANALYST hgx", `#${sequence}`, hash.slice(0, 8)])
      expect(await found({ search })).toEqual(matching(/^Launched/));
    expect(await found({ search: decision.contentHash })).toEqual(
      matching(/^Published/, /^Voted/, /^Voted/, /^Drafted/),
    );
    expect(await found({ index: "OFIN" })).toEqual([]);
    await database().auditEvent.update({
      where: { sequence },
      data: { at: at.replace(/^.*Z/, "2020-07-02T03:59:00.000Z") },
    });
    expect([
      await found({ from: "2020-07-01", to: "2020-07-01" }),
      await found({ from: "2020-07-02", to: "2020-07-02" }),
    ]).toEqual([matching(/^Launched/), []]);
    await expectRefusal(found({ from: "yesterday" }), "bad-input", /YYYY-MM-DD/);
    expect((await auditSheet(people.auditor, { topic: "close" })).rows).toHaveLength(7);
  });

  it("puts whoever reads or exports a pending proposal's events on its list of readers", async () => {
    const { proposalId } = await propose(change("MIKE", "NEXT"));
    await getAuditPage(people.chair, {}, 1);
    await auditSheet(people.member2, { topic: "close" });
    await auditSheet(people.member3, {});
    await wholeLog(people.publisher);
    const readers = await database().proposalAccess.findMany({ where: { proposalId, what: { contains: "udit log" } } });
    expect(readers.map(({ userName, how }) => `${userName} ${how}`)).toEqual([
      "chair viewed",
      "member3 exported",
      "publisher exported",
    ]);
  });

  it("shows an administrator with no other role nothing of proposals, and no gaps", async () => {
    const { rows, whole } = await getAuditPage(people.administrator, { topic: "all" }, 1);
    expect([whole, rows.filter(({ proposalId, hash }) => proposalId || hash)]).toEqual([false, []]);
    expect(rows.map(({ sequence }) => sequence)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });
});
