import { defined, invariant } from "@/lib/core/problems";
import type { StatementKind } from "@/lib/records/announcement";
import { correctAnnouncement, draftCorrection } from "@/lib/server/decisions/announcements/correct-announcement";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { dueStatements } from "@/lib/server/decisions/statements/due-statements";
import { previewStatement, publishStatement } from "@/lib/server/decisions/statements/publish-statement";
import { launchedSymbols, loadIndex } from "@/lib/server/record/indices/load-index";
import type { Actor } from "@/lib/workflow/roles";
import type { Committee } from "../committee";
import { ANNOUNCEMENTS_STORY } from "./story";

const { privateIndex, announcing, confirming, correction } = ANNOUNCEMENTS_STORY;

async function publishFirst(actor: Actor, indexSymbol: string, kind: StatementKind, commentary = ""): Promise<string> {
  const due = await dueStatements([await loadIndex(indexSymbol)]);
  const { topic } = defined(
    due.find((each) => each.kind === kind),
    `an announcement of the kind ${kind} in ${indexSymbol}`,
  );
  const draft = await previewStatement(actor, { indexSymbol, topic });
  invariant(typeof draft !== "string", "an announcement that is due has not gone out");
  return publishStatement(actor, { indexSymbol, topic, contentHash: draft.notice.contentHash, commentary });
}

/** The public site, with each kind of announcement that needs no vote. */
export async function playAnnouncementsStory({ administrator, publisher }: Committee): Promise<void> {
  const symbols = (await launchedSymbols()).filter((symbol) => symbol !== privateIndex);
  await setPublicIndices(administrator, { symbols });
  await publishFirst(publisher, confirming, "action-confirmed");
  const mistaken = "The terms are those of the company's press release.";
  const reference = await publishFirst(publisher, announcing, "action-intended", mistaken);
  const { contentHash } = await draftCorrection(publisher, reference);
  const commentary = "The terms are those of the company's prospectus.";
  await correctAnnouncement(publisher, { reference, contentHash, correction, commentary });
  await publishFirst(publisher, announcing, "bulletin");
}
