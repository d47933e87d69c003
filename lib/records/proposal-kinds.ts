import type { AnnouncementMatter } from "./announcement";
import type { AnnouncementTable, AnyContent, MotionContent } from "./motion";
import type { PostponementContent } from "./postponement";
import type { ProposalContent } from "./proposal-content";
import { CHANGE_WORDING, MOTION_WORDING } from "./proposal-wording";
import type { RestatementContent } from "./restatement";
import type { RuleChangeContent } from "./rule-change";
import type { TreatmentContent } from "./treatment";

/** Every kind of proposal, with what it stores. The compiler asks for a row in each table of kinds. */
export interface ContentOf {
  replacement: ProposalContent;
  addition: ProposalContent;
  removal: ProposalContent;
  rebalance: ProposalContent;
  treatment: TreatmentContent;
  restatement: RestatementContent;
  postponement: PostponementContent;
  "rule-change": RuleChangeContent;
  cessation: MotionContent;
}

export type ProposalKind = keyof ContentOf;

export interface KindWording<Content> {
  /** What is decided, without the date. */
  title(content: Content): string;
  /** One sentence on what changes and when. */
  headline(content: Content): string;
  summary(content: Content): string;
  announcement(content: Content): AnnouncementMatter;
  /** For a meeting's paper. */
  paperTables(content: Content): AnnouncementTable[];
  /** For the register: the blanks that it fills, and any choice that the rulebook leaves to the committee. */
  assumptions(content: Content): string[];
  choice(content: Content): { what: string; why: string } | null;
}

/** What can be said of a kind with no database. What it does is its `KindRules`, on the server. */
interface Kind<Content> extends KindWording<Content> {
  name: string;
  /** On one day, constituents change before weights do. */
  alters: "constituents" | "weights" | "levels" | "dates" | "rules";
  /** With its announcement, or when the index is closed through its effective date. */
  takesEffect: "on-release" | "on-close";
  /** The page under the index where it is written and edited. Null for the form that changes share. */
  form: ProposalKind | null;
}

const CHANGE = { ...CHANGE_WORDING, alters: "constituents", takesEffect: "on-close", form: null } as const;
const CHOICE = {
  ...MOTION_WORDING,
  choice: ({ wording, request }: MotionContent) => ({ what: `${wording.headline}.`, why: request.reason }),
};

export const PROPOSAL_KINDS: { [Name in ProposalKind]: Kind<ContentOf[Name]> } = {
  replacement: { ...CHANGE, name: "Replacement" },
  addition: { ...CHANGE, name: "Addition" },
  removal: { ...CHANGE, name: "Removal" },
  rebalance: { ...CHANGE, name: "Rebalance", alters: "weights" },
  treatment: { ...CHOICE, name: "Corporate action", alters: "levels", takesEffect: "on-close", form: "treatment" },
  restatement: { ...CHOICE, name: "Restatement", alters: "levels", takesEffect: "on-release", form: "restatement" },
  postponement: {
    ...CHOICE,
    name: "Postponement",
    alters: "dates",
    takesEffect: "on-release",
    form: "postponement",
    announcement: (content) => ({ ...CHOICE.announcement(content), cancels: content.result.to === null }),
  },
  "rule-change": {
    ...MOTION_WORDING,
    name: "Rule change",
    alters: "rules",
    takesEffect: "on-close",
    form: "rule-change",
    assumptions: ({ request }) => request.terms.assumptions,
  },
  cessation: { ...MOTION_WORDING, name: "Cessation", alters: "rules", takesEffect: "on-close", form: "cessation" },
};

export const ALL_KINDS = Object.keys(PROPOSAL_KINDS) as ProposalKind[];

export const kindOf = ({ kind }: { kind: ProposalKind }): Kind<AnyContent> => PROPOSAL_KINDS[kind];
export const kindName = (kind: ProposalKind): string => PROPOSAL_KINDS[kind].name;
export const proposalTitle = (content: AnyContent): string => kindOf(content).title(content);
export const proposalHeadline = (content: AnyContent): string => kindOf(content).headline(content);
export const proposalSummary = (content: AnyContent): string => kindOf(content).summary(content);
export const reweights = (proposal: { kind: ProposalKind }): boolean => kindOf(proposal).alters === "weights";

export function kindsAltering(...parts: Kind<never>["alters"][]): ProposalKind[] {
  return ALL_KINDS.filter((kind) => parts.includes(PROPOSAL_KINDS[kind].alters));
}

/** The kinds that a close applies to the index's holdings. */
export const CHANGE_KINDS = kindsAltering("constituents", "weights");
