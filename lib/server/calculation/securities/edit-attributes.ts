import { z } from "zod";
import { counted, formatDate } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { Attributes } from "@/lib/core/records";
import { editRows, type Edit } from "@/lib/engine/data-checks/edit-rows";
import { BLANK_ATTRIBUTES } from "@/lib/engine/market/attribute-history";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { ATTRIBUTE_READERS } from "@/lib/imports/cells/attributes";
import { loneColumn } from "@/lib/imports/cells/column";
import { Fault } from "@/lib/imports/report";
import { dateField, printable } from "@/lib/records/input-fields";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { retrying } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTES,
  SECURITY_FILTERS,
  type AttributeEdit,
} from "@/lib/views/calculation/security-list";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { matchSecurities } from "./list-securities";
import { reasonField, saveCorrection, securityIdField, securityWithId } from "./save-correction";
import { inWords } from "./security-history";

/** No two securities share these. */
const OWN_FIELDS: (keyof Attributes)[] = ["name", "cusip", "isin"];

const schema = z.object({
  target: z.union([
    z.object({ securityIds: z.array(securityIdField).max(20_000) }),
    z.object({ filter: z.partialRecord(z.enum(SECURITY_FILTERS), z.string().max(20_000)), count: z.int() }),
  ]),
  field: z.enum(ATTRIBUTES, "Choose what to change."),
  operation: z.enum(["set", "clear", "add", "remove"], "Choose how to change it."),
  value: z.string().overwrite(printable).trim().max(300, "Keep the value under 300 characters."),
  from: dateField.nullable(),
  reason: reasonField,
});

type Request = z.output<typeof schema>;

function readEdit({ field, operation, value: text, from }: Request): Edit {
  const refuse = (message: string): Refusal => new Refusal("bad-input", message, { field: "value" });
  if (operation === "clear") return { field, from, operation: "set", value: BLANK_ATTRIBUTES[field] };
  const isList = field === "tags" || field === "flags";
  if (operation !== "set" && !isList)
    throw refuse("Only tags and flags can be added or removed. Set the value instead.");
  const value = text === "" ? null : ATTRIBUTE_READERS[field](loneColumn(text))(text);
  if (value instanceof Fault) throw refuse(`${value.message} ${value.cure}`);
  if (value === null || value.length === 0) throw refuse("Enter a value, or choose to make it blank.");
  return { field, from, operation, value };
}

function summaryOf({ field, from, operation, value }: Edit): string {
  const words = inWords(field, { ...BLANK_ATTRIBUTES, [field]: value });
  const change =
    operation === "set"
      ? words
        ? `set to ${words}`
        : "made blank"
      : `${words} ${operation === "add" ? "added" : "removed"}`;
  return `${ATTRIBUTE_NAMES[field]}: ${change}, ${from ? `from ${formatDate(from)}` : "for all history"}.`;
}

async function securitiesOf(market: Market, { target }: Request): Promise<Security[]> {
  if ("securityIds" in target) return [...new Set(target.securityIds.map((id) => securityWithId(market, id)))];
  const { securities } = await matchSecurities(market, target.filter);
  if (securities.length === target.count) return securities;
  const message = `The filter now finds ${counted(securities.length, "security", "securities")}, not the ${target.count} that you saw. Reload the page.`;
  throw new Refusal("conflict", message);
}

/** Changes one attribute of one security or of many from a date, and gives how many it changed. */
export async function editAttributes(actor: Actor, input: AttributeEdit): Promise<number> {
  authorise(actor, "import");
  const request = validate(schema, input);
  const edit = readEdit(request);
  return retrying(async () => {
    const loaded = await loadMarket();
    const chosen = await securitiesOf(loaded.market, request);
    if (chosen.length === 0) throw new Refusal("bad-input", "Choose at least one security.");
    if (chosen.length > 1 && edit.value !== null && OWN_FIELDS.includes(edit.field))
      throw new Refusal("bad-input", "Each security has its own name, CUSIP and ISIN. Edit them one at a time.", {
        field: "field",
      });
    const edited = chosen
      .map((security) => ({ security, rows: editRows(security, edit) }))
      .filter(({ rows }) => rows.length > 0);
    if (edited.length === 0)
      throw new Refusal("bad-input", "That changes nothing: the data says so already. Check the value and the date.", {
        field: "value",
      });
    await saveCorrection(actor, loaded, {
      table: { kind: "securities", rows: edited.flatMap(({ rows }) => rows) },
      securities: edited.map(({ security }) => security),
      summary: summaryOf(edit),
      reason: request.reason,
    });
    return edited.length;
  });
}
