import { formatDay } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { CloseException } from "@/lib/engine/levels/close-exceptions";
import type { CloseStop } from "@/lib/views/calculation/closes";

export function stopForExceptions(date: MarketDate, doubts: CloseException[]): CloseStop {
  const message = `The close of ${formatDay(date)} needs sign-off. ${doubts.map((exception) => exception.message).join(" ")} Correct the data, or accept it with a reason.`;
  return { date, message, doubts, fingerprint: hashOf([date, doubts]) };
}

export class CloseWithExceptions extends Refusal {
  constructor(readonly stop: CloseStop) {
    super("judgment-needed", stop.message);
  }
}

export function stopOf(date: MarketDate, refusal: Refusal): CloseStop {
  return refusal instanceof CloseWithExceptions
    ? refusal.stop
    : { date, message: refusal.message, doubts: [], fingerprint: null };
}
