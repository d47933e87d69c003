import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { startCopy } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { answerMinutes } from "@/lib/server/committee/meetings/answer-minutes";
import { endMeeting } from "@/lib/server/committee/meetings/run-meeting";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { openConsultation } from "@/lib/server/decisions/consultations/open-consultation";
import { respond } from "@/lib/server/decisions/consultations/record-response";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { database, databaseFile } from "@/lib/server/platform/database/client";
import { knownMigrations } from "@/lib/server/platform/database/migrate";
import { writeBackup } from "@/lib/server/proof/backups/write-backup";
import { exportBundle } from "@/lib/server/proof/bundles/export-bundle";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { turnOnCodes } from "../server/accounts/steps";
import { carry } from "../server/support/motions";
import { lowerCap, move, ruleChange } from "../server/support/rules";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  importActions,
  importPrices,
  indexSymbol,
  launch,
  propose,
  publish,
  vote,
} from "../server/support/steps";
import { newFolder, people, setClock, useWorkspace } from "../server/support/workspace";
import { changeDay, meetingView, postpone, recuse, sitting } from "../server/year/steps";

useWorkspace();

/** Gives the id of a replacement that has taken effect. */
async function liveThroughAugust(): Promise<string> {
  await launch(AUGUST);
  await setPublicIndices(people.administrator, { symbols: [indexSymbol] });
  await saveRulebook(people.analyst, { text: (await startCopy(people.analyst, indexSymbol)).text, editing: null });
  await importActions("2025-08-07,ALFA,dividend,,0.5,");

  const replacement = await propose(change("OSCAR", "THIRD", { judgment: "THIRD is the purer builder." }));
  await addComment(people.chair, { proposalId: replacement.proposalId, text: "Agreed, na\u00efvely or not." });
  const meeting = await sitting(people.chair, people.member2, people.analyst);
  await recuse(people.member3, replacement);
  await approve(replacement);
  await endMeeting(people.chair, meeting);
  const minutesHash = (await meetingView(meeting)).minutes!.hash;
  for (const member of [people.chair, people.member2])
    await answerMinutes(member, { ...meeting, minutesHash, correction: null });
  await publish(replacement);
  await postpone(replacement, "2025-08-13");

  const consultation = { closesOn: "2025-08-08", questions: "Is 7.5% right?" };
  const amendment = await move(ruleChange(indexSymbol, lowerCap, { consultation }));
  const reference = await openConsultation(people.publisher, amendment);
  const reader = { name: "A reader", organisation: "", email: "reader@example.com" };
  await respond({ ...reader, reference, stance: "oppose", text: "Keep 8%." });
  await close("2025-08-13");
  await publish(await approve(amendment));

  await importPrices("2025-08-06,ALFA,51,500000,600000000");
  await carry({ kind: "restatement", indexSymbol, terms: {} });
  await changeDay("2025-10-01");
  await announce(change("MIKE", "NEXT"));
  await vote(people.chair, await propose(change("LIMA", "FOURTH", { judgment: "It fits." })));
  return replacement.proposalId;
}

it("stores a workspace of today's format, beside the earlier ones", async () => {
  const folder = `test/stored/${knownMigrations().at(-1)}`;
  setClock("2025-08-04T21:00:00Z");
  const proposalId = await liveThroughAugust();
  const { recovery } = await turnOnCodes(people.auditor);
  expect((await verifyWorkspace(people.auditor)).faults).toEqual([]);

  // This fails where the folder exists: a stored workspace is never written again.
  mkdirSync(folder);
  writeFileSync(`${folder}/evidence.zip`, await buffer((await exportBundle(people.auditor, proposalId)).bytes));
  writeFileSync(`${folder}/recovery-code.txt`, `${recovery[0]}\n`);
  const copy = newFolder();
  await database().$executeRaw`VACUUM INTO ${databaseFile(copy)}`;
  writeFileSync(`${folder}/database.gz`, gzipSync(readFileSync(databaseFile(copy))));
  await writeBackup(copy, `${folder}/workspace.backup`);
});
