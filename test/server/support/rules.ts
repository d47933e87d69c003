import type { MotionInput } from "@/lib/records/motion";
import type { RuleChangeContent, RuleChangeTerms } from "@/lib/records/rule-change";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { createProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { startRuleChange } from "@/lib/server/decisions/rule-changes/start-rule-change";
import { approve, reread, view } from "./steps";
import { people } from "./workspace";

/** Of HGX, with the second cap at 7.5% and not 8%. */
export const lowerCap = (text: string): string => text.replace("cap: 0.08", "cap: 0.075");

export async function ruleChange(
  indexSymbol: string,
  edit: (text: string) => string,
  terms: Partial<RuleChangeTerms> = {},
  ownId?: string,
): Promise<MotionInput> {
  const text = edit((await startRuleChange(people.analyst, indexSymbol, ownId)).text);
  return { kind: "rule-change", indexSymbol, reason: "For a reason.", terms: { text, ...terms } };
}

export async function move(input: MotionInput | Promise<MotionInput>): Promise<ReadProposal> {
  return reread({ proposalId: await createProposal(people.analyst, await input) });
}

export async function enact(input: MotionInput | Promise<MotionInput>): Promise<ReadProposal> {
  const read = await approve(await move(input));
  await publishProposal(people.publisher, read);
  return read;
}

export const contentOf = async (read: ReadProposal) => (await view(read)).content as RuleChangeContent;
