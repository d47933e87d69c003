import { defaultOption } from "@/lib/engine/levels/choices";
import { compareTreatments, subjectOf } from "@/lib/engine/levels/compare-treatments";
import { describeActionInFull } from "@/lib/engine/levels/describe-action";
import { storeClose } from "@/lib/engine/levels/stored-close";
import type { TreatmentTerms } from "@/lib/records/treatment";
import { latestClose } from "@/lib/server/calculation/closes/open-index";
import { validate } from "@/lib/server/platform/validate";
import { basisOn, loadIndex } from "@/lib/server/record/indices/load-index";
import { announcementOnTopic } from "@/lib/server/record/published/announcements";
import type { TreatmentDraft } from "@/lib/views/calculation/corporate-actions";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { choiceOf, treatmentSubject } from "../kinds/treatment";
import { keyOf, topicText } from "../statements/topics";

/** The form's start: the terms being edited, or else the default on the subject that the address names. */
export async function startTreatment(
  actor: Actor,
  indexSymbol: string,
  asked: Record<string, string | null>,
  editing?: TreatmentTerms,
): Promise<TreatmentDraft> {
  authorise(actor, "propose");
  const index = await loadIndex(indexSymbol);
  const { date, positions } = index.latest;
  const basis = basisOn(index, date);
  const subject = editing ?? validate(treatmentSubject, asked);
  const usual = { ...subject, option: defaultOption(basis.edition, subject.matter), replace: null };
  const choice = choiceOf(index, usual.matter === "suspension" ? { ...usual, date: null } : usual);
  const { security, action } = subjectOf(basis, choice);
  const options = compareTreatments(basis, storeClose(await latestClose(index)), choice);
  const workable = options.filter(({ effect }) => !effect.problem);
  const option = (workable.find(({ isDefault }) => isDefault) ?? workable[0] ?? usual).option;
  const key = keyOf(index.market, security, choice.matter, index.market.calendar.onOrAfter(choice.date));
  return {
    index: index.heading,
    announcedIn: await announcementOnTopic({
      indexSymbol: index.record.symbol,
      topic: topicText({ stage: "intended", ...key }),
    }),
    subject: action ? describeActionInFull(action) : `${subject.symbol} is not trading`,
    terms: editing ?? { ...usual, option, date: choice.date },
    options: options.map((each) => each.option),
    others: positions
      .filter((position) => position.security !== security)
      .map((position) => ({
        symbol: position.security.symbolOn(date),
        value: position.indexShares.times(position.price),
      }))
      .sort((left, right) => left.value.cmp(right.value))
      .map(({ symbol }) => symbol),
  };
}
