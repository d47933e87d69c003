import { withEntryScreen } from "@/lib/engine/rulebook-text/edit-edition";
import { copyText } from "@/lib/engine/rulebook-text/edit-text";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { openConsultation } from "@/lib/server/decisions/consultations/open-consultation";
import { recordLetter, respond } from "@/lib/server/decisions/consultations/record-response";
import { backtestRuleChange } from "@/lib/server/decisions/rule-changes/backtest-rule-change";
import { startRuleChange } from "@/lib/server/decisions/rule-changes/start-rule-change";
import { exampleRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { recordMethodologyReview } from "@/lib/server/publishing/methodology/methodology-reviews";
import { publicSymbols } from "@/lib/server/record/published/public-indices";
import type { Committee } from "../committee";
import { announce, closeThrough, propose } from "../steps";
import { OFIN_STORY } from "../story";
import { RULES_STORY } from "./story";

const { adopted, consulting, ceased, reviewDue } = RULES_STORY;

const SIZE_SCREEN = "{ id: market-cap, label: Market cap, step: market-cap, atLeast: 700e6, source: Index committee }";

/** The respondents are roles, and their firms are invented. */
function respondent(name: string, organisation: string): Record<"name" | "organisation" | "email", string> {
  return { name, organisation, email: `indices@${organisation.split(" ")[0]?.toLowerCase()}.example` };
}

/** From its launch, OFIN gains a minimum size through a methodology review, a consultation and a vote. */
export async function playRuleChange(committee: Committee): Promise<void> {
  const { analyst, chair, publisher } = committee;
  const { indexSymbol, closesOn, effective } = adopted;
  await recordMethodologyReview(chair, {
    subject: `index:${indexSymbol}`,
    reviewedOn: OFIN_STORY.launchedOn,
    outcome: "change",
    findings:
      "The data is sound. The smallest constituents add cost for a fund and almost no weight, so a minimum size should be put to users.",
  });
  const text = withEntryScreen((await startRuleChange(analyst, indexSymbol)).text, SIZE_SCREEN).replace(
    /^description: .*$/m,
    "description: Nasdaq-listed real estate and financial services companies of $700m or more, weighted by market cap with no limit.",
  );
  const questions = "Should the index have a minimum market cap? Is $700m the right level?";
  const read = await propose(committee, {
    kind: "rule-change",
    indexSymbol,
    terms: { text, effective, consultation: { closesOn, questions } },
    reason: "The smallest constituents are costly to trade, and together they weigh very little.",
  });
  const reference = await openConsultation(publisher, read);
  await respond({
    reference,
    ...respondent("Portfolio manager", "Quennelby Funds"),
    stance: "support",
    text: "We sample the smallest names already. A minimum would lower our tracking error.",
  });
  await respond({
    reference,
    ...respondent("Head of index trading", "Drossmere Securities"),
    stance: "support-in-part",
    text: "Agreed, but with no buffer a constituent near the limit could leave and return within days.",
  });
  await closeThrough(committee, indexSymbol, closesOn);
  await recordLetter(analyst, {
    reference,
    ...respondent("Research director", "Ulvercote Institute"),
    receivedOn: "2026-02-23",
    stance: "oppose",
    text: "We use the index because it holds the whole sector. A minimum breaks that series.",
  });
  await backtestRuleChange(analyst, { proposalId: read.proposalId, from: adopted.backtestFrom });
  await announce(committee, read);
  await closeThrough(committee, indexSymbol, OFIN_STORY.today);
}

async function openSecondConsultation(committee: Committee): Promise<void> {
  const { analyst, publisher } = committee;
  const { indexSymbol, closesOn } = consulting;
  const text = (await startRuleChange(analyst, indexSymbol)).text.replace(" adr,", "");
  const read = await propose(committee, {
    kind: "rule-change",
    indexSymbol,
    terms: { text, consultation: { closesOn, questions: "Should depositary receipts leave the index?" } },
    reason: "Counts of depositary shares are often estimates, so the weights of these constituents are uncertain.",
  });
  await backtestRuleChange(analyst, { proposalId: read.proposalId });
  const reference = await openConsultation(publisher, read);
  await respond({
    reference,
    ...respondent("Portfolio manager", "Quennelby Funds"),
    stance: "oppose",
    text: "Better counts can be had from the depositary banks. We would rather keep the receipts.",
  });
}

async function launchAndCease(committee: Committee): Promise<void> {
  const { indexSymbol, name, launchedOn, lastClose, effective } = ceased;
  await saveRulebook(committee.analyst, { text: copyText(exampleRulebook().text(), indexSymbol, name), editing: null });
  await launchIndex(committee.analyst, {
    indexSymbol,
    date: launchedOn,
    level: "1000",
    rehearsal: true,
    byRules: true,
    assumptions: ["country=US"],
  });
  const read = await propose(committee, {
    kind: "cessation",
    indexSymbol,
    terms: { effective },
    reason: "The fund for which the index was made will not be launched.",
    judgment: "No fund or contract refers to the index, so nobody needs longer notice.",
  });
  await announce(committee, read);
  await closeThrough(committee, indexSymbol, lastClose);
  await setPublicIndices(committee.administrator, { symbols: [indexSymbol, ...(await publicSymbols())] });
}

/** A consultation that is open, an index that has ceased, and an annual review that is due. */
export async function playGovernanceStory(committee: Committee): Promise<void> {
  await openSecondConsultation(committee);
  await launchAndCease(committee);
  await recordMethodologyReview(committee.chair, {
    subject: `index:${reviewDue.name}`,
    reviewedOn: reviewDue.lastHeldOn,
    outcome: "no-change",
    findings: "Held before the index came to this workspace. The theme still yields well over 100 eligible companies.",
  });
}
