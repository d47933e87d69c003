import { counted } from "@/lib/core/format";
import { canonicalJson, hashOf } from "@/lib/core/hash";
import { Refusal, type Problem } from "@/lib/core/problems";
import { rulesOfEdition } from "@/lib/engine/methodology/compare-editions";
import { lineOfSetting, type Path } from "@/lib/engine/rulebook-text/locate";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { lastEdition } from "@/lib/engine/rulebook/editions";
import type { Edition, Rulebook } from "@/lib/engine/rulebook/schema";
import { DRAFT_FILE } from "@/lib/server/market/rulebooks/name-clashes";

/** The rest of the top level is the index's identity, which has no dates and so cannot differ between editions. */
const CHANGEABLE = ["editions", "description"];

function problemsOf(text: string, draft: Rulebook, present: Rulebook): Problem[] {
  const at = (path: Path, message: string, cure: string): Problem => ({
    file: DRAFT_FILE,
    row: lineOfSetting(text, path),
    message,
    cure,
  });
  const fixed = (Object.keys({ ...present, ...draft }) as (keyof Rulebook)[])
    .filter((key) => !CHANGEABLE.includes(key) && canonicalJson(draft[key]) !== canonicalJson(present[key]))
    .map((key) =>
      at(
        [key],
        `A rule change cannot alter the index's ${key} setting.`,
        present[key] === undefined ? "Remove the line." : `Put it back to ${JSON.stringify(present[key])}.`,
      ),
    );
  if (draft.editions.length > 1) {
    const cure = "Keep only that one, without its `from`.";
    return [...fixed, at(["editions"], "A rule change adds one edition, and leaves the earlier ones alone.", cure)];
  }
  const { id } = lastEdition(draft);
  if (!present.editions.some((edition) => edition.id === id)) return fixed;
  return [
    ...fixed,
    at(["editions", 0, "id"], `${present.symbol} already has a ${id} edition.`, "Give the new one another name."),
  ];
}

/** The one edition that a rule change's text holds. */
export function readDraft(text: string, present: Rulebook): Edition {
  const draft = parseRulebook(text, DRAFT_FILE);
  const problems = problemsOf(text, draft, present);
  if (problems.length === 0) return lastEdition(draft);
  throw new Refusal("bad-file", `The rulebook has ${counted(problems.length, "problem")}.`, { problems });
}

/** The same for two texts that differ only in comments, layout or the edition's name. */
export function hashOfRules(text: string): string {
  return hashOf(rulesOfEdition(lastEdition(parseRulebook(text, DRAFT_FILE))));
}
