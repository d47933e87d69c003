import type { OnIndex, Wording } from "./wording";

export type RulesEvent = OnIndex & {
  type: "index.rulebook-saved";
  name: string;
  version: number;
  rulebookHash: string;
};

export const RULES_EVENTS: Wording<RulesEvent> = {
  "index.rulebook-saved": ({ version, indexSymbol, name }) =>
    `Saved version ${version} of the rulebook of ${indexSymbol}, ${name}`,
};
