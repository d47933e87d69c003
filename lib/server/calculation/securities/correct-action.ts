import { z } from "zod";
import { formatDate } from "@/lib/core/format";
import { canonicalJson } from "@/lib/core/hash";
import { addDays } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { ACTION_KINDS, type ActionRow } from "@/lib/core/records";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { actionKey, endsListing } from "@/lib/engine/market/actions";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { readTable } from "@/lib/imports/read-table";
import { dateField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { ACTION_FORMS } from "@/lib/views/calculation/data-checks";
import { writeCsv } from "@/lib/workbook/write-csv";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { correctSecurity, reasonField, securityIdField, typedField, typedFigure } from "./save-correction";

const keyField = z.string().max(200);
const optional = typedField.default("");
const enterSchema = z.object({
  securityId: securityIdField,
  /** The key of the action that this one takes the place of. */
  replaces: keyField.optional(),
  action: z.enum(ACTION_KINDS, "Choose a kind of action."),
  exDate: dateField,
  newShares: optional,
  oldShares: optional,
  amount: optional,
  other: optional,
  reason: reasonField,
});
const strikeSchema = z.object({ securityId: securityIdField, key: keyField, reason: reasonField });

export type ActionCorrection = Omit<z.input<typeof enterSchema>, "action"> & { action: string };

const FIELDS: Record<string, string> = { ratio: "newShares", amount: "amount", other_symbol: "other" };

const worded = (action: ActionRow): string => `${describeAction(action)} on ${formatDate(action.exDate)}`;
const givesUpSymbol = (action: ActionRow): boolean => endsListing(action) || action.action === "symbol_change";

function recorded(security: Security, key: string): ActionRow {
  const action = security.actions.find((each) => actionKey(each) === key);
  if (action) return action;
  throw new Refusal("conflict", "That action is no longer in the data. Reload the page.");
}

/** Through the reader of files, so that a typed action meets the same rules as an imported one. */
async function readAction(symbol: string, typed: z.output<typeof enterSchema>): Promise<ActionRow> {
  const terms = ACTION_FORMS[typed.action];
  const ratio =
    terms.ratio &&
    typed.newShares &&
    `${typedFigure(typed.newShares, "The number of new shares", "newShares")}:${typedFigure(typed.oldShares, "The number of shares held", "oldShares")}`;
  const amount = terms.amount && typed.amount && typedFigure(typed.amount, "The amount", "amount", true);
  const csv = writeCsv(
    ["ex_date", "symbol", "action", "ratio", "amount", "other_symbol"],
    [[typed.exDate, symbol, typed.action, ratio || null, amount || null, (terms.other && typed.other) || null]],
  );
  const { table, problems } = await readTable({ name: "The action", bytes: new TextEncoder().encode(csv) });
  const [action] = table?.kind === "actions" ? table.rows : [];
  if (action) return action;
  const [problem] = problems;
  const message = `${problem?.message} ${problem?.cure}`.replaceAll("_", " ").replace(/, as 2, .*/, ".");
  throw new Refusal("bad-input", message, { field: FIELDS[problem?.column ?? ""] });
}

function requireFits(market: Market, security: Security, action: ActionRow, replaced: ActionRow | undefined): void {
  const others = security.actions.filter((each) => each !== replaced);
  const twin = others.find(
    (each) => actionKey(each) === actionKey(action) || (endsListing(each) && endsListing(action)),
  );
  if (twin)
    throw new Refusal("conflict", `The data already says that ${worded(twin)}. Edit that action instead.`, {
      field: "action",
    });
  const leaving = others.find(endsListing);
  if (leaving && leaving.exDate <= action.exDate) {
    const message = `${worded(leaving)}, so nothing can follow from that day. Choose an earlier ex-date, or edit that action.`;
    throw new Refusal("bad-input", message, { field: "exDate" });
  }
  const holder =
    action.action === "symbol_change" && action.otherSymbol && market.find(action.otherSymbol, action.exDate);
  if (
    holder &&
    holder !== security &&
    holder.isListedOn(addDays(action.exDate, -1)) &&
    !holder.hasLeftBy(action.exDate)
  ) {
    const message = `${action.otherSymbol} is another security's symbol before ${formatDate(action.exDate)}. Check the symbol and the ex-date.`;
    throw new Refusal("bad-input", message, { field: "other" });
  }
}

/** Adds a corporate action, or puts one in the place of another. */
export async function enterAction(actor: Actor, input: ActionCorrection): Promise<void> {
  authorise(actor, "import");
  const typed = validate(enterSchema, input);
  await correctSecurity(actor, typed, async (market, security) => {
    market.calendar.requireTradingDay(typed.exDate, "exDate");
    const replaced = typed.replaces ? recorded(security, typed.replaces) : undefined;
    const read = await readAction(
      replaced && givesUpSymbol(replaced) ? replaced.symbol : security.symbolOn(addDays(typed.exDate, -1)),
      typed,
    );
    const action =
      givesUpSymbol(read) || replaced?.action === "symbol_change"
        ? read
        : { ...read, symbol: security.symbolOn(read.exDate) };
    if (canonicalJson(action) === canonicalJson(replaced ?? null))
      throw new Refusal("bad-input", "The action is as it was. Change its date or terms, or void it.");
    requireFits(market, security, action, replaced);
    const struck =
      replaced && actionKey(replaced) !== actionKey(action) ? [{ ...replaced, cancelled: true as const }] : [];
    return {
      table: { kind: "actions", rows: [...struck, action] },
      summary: `${worded(action)}${replaced ? `, in place of “${worded(replaced)}”` : ""}.`,
    };
  });
}

/** For an action that never took place. */
export async function strikeAction(actor: Actor, input: z.input<typeof strikeSchema>): Promise<void> {
  authorise(actor, "import");
  const { key, ...typed } = validate(strikeSchema, input);
  await correctSecurity(actor, typed, async (market, security) => {
    const action = recorded(security, key);
    return {
      table: { kind: "actions", rows: [{ ...action, cancelled: true }] },
      summary: `“${worded(action)}” is voided.`,
    };
  });
}
