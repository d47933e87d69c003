import type { Tick } from "@/lib/core/tick";
import { readSymbol } from "../cells/symbol";
import { Fault } from "../report";
import { priceFor, readKind, readStamp } from "./tick-fields";

const LONGEST_ID = 64;
const DECIMAL = /^\d{1,12}(\.\d{1,20})?$/;
const EXAMPLE = 'Send it like {"time": "2025-09-05T09:30:01.250-04:00", "symbol": "DHI", "price": "183.25"}.';

const lacking = (what: string): Fault => new Fault(`The tick has no ${what}.`, EXAMPLE);

/** One item of a feed's JSON. It is not read by zod, which would cost more than all the rest of a tick's work. */
export function readFeedTick(item: unknown): Tick | Fault {
  if (typeof item !== "object" || item === null) return lacking("fields");
  const fields = item as Record<string, unknown>;
  const { time, price: dollars = null, id = null } = fields;
  if (typeof time !== "string") return lacking("time as text");
  const stamp = readStamp(time);
  if (stamp instanceof Fault) return stamp;
  if (stamp.date === null) return lacking("date in its time");
  const symbol = typeof fields.symbol === "string" ? readSymbol(fields.symbol) : lacking("symbol");
  if (symbol instanceof Fault) return symbol;
  const named = fields.kind ?? "trade";
  const kind = (typeof named === "string" ? readKind(named) : null) ?? lacking("kind as text");
  if (kind instanceof Fault) return kind;
  const isFigure = typeof dollars === "number" || (typeof dollars === "string" && DECIMAL.test(dollars));
  const price =
    isFigure || dollars === null ? priceFor(kind, isFigure ? Number(dollars) : null) : lacking("plain price");
  if (price instanceof Fault) return price;
  if (id !== null && !(typeof id === "string" ? id.length <= LONGEST_ID : Number.isSafeInteger(id)))
    return new Fault("The id is not usable.", `Send text of up to ${LONGEST_ID} characters, or a whole number.`);
  return { date: stamp.date, time: stamp.time, symbol, kind, price, id: id === null || id === "" ? null : String(id) };
}
