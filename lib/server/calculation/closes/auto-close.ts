import { z } from "zod";
import { earlier, newYorkDate } from "@/lib/core/market-date";
import { idField } from "@/lib/records/input-fields";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { outcomeOf } from "@/lib/server/platform/log";
import { validate } from "@/lib/server/platform/validate";
import { changeIndexMode, listIndexStates, storedStop } from "@/lib/server/record/indices/index-rows";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { closeIndex } from "./close-index";

const AUTOMATIC: Actor = { id: null, name: "Automatic close", roles: ["publisher"] };
/** The market closes at 16:00 in New York, eight hours before the date there changes. */
const CLOSE_TO_MIDNIGHT_MS = 8 * 60 * 60 * 1000;

const schema = z.object({ symbols: z.array(idField).min(1).max(1000), on: z.boolean() });

export async function setAutoClose(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { symbols, on } = validate(schema, input);
  authorise(actor, "close");
  await write(async (transaction) => {
    for (const { symbol, autoClose } of await listIndexStates(transaction)) {
      if (!symbols.includes(symbol) || autoClose === on) continue;
      await changeIndexMode(transaction, symbol, { autoClose: on });
      await appendEvent(transaction, actor, { type: "index.auto-close-set", indexSymbol: symbol, on });
    }
  });
}

/** Closes the indices that close by themselves through the last prices. It accepts nothing: a stop needs sign-off. */
export async function closeWhatIsReady(): Promise<void> {
  const rows = (await listIndexStates()).filter(({ autoClose }) => autoClose);
  if (rows.length === 0) return;
  const { market, dataVersion } = await loadMarket();
  const { calendar, lastDate } = market;
  if (lastDate === null) return;
  // Prices imported while the market is still open are not its closes.
  const lastEnded = calendar.shift(newYorkDate(new Date(Date.now() + CLOSE_TO_MIDNIGHT_MS)), -1);
  for (const row of rows) {
    const through = row.rehearsal ? lastDate : earlier(lastDate, lastEnded);
    const stop = storedStop(row);
    if (through <= row.closedThrough || (stop?.version === row.version && stop.dataVersion === dataVersion)) continue;
    await outcomeOf(() => closeIndex(AUTOMATIC, { indexSymbol: row.symbol, through }, null));
  }
}
