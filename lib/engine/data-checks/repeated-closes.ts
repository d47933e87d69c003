import { counted, formatDate } from "@/lib/core/format";
import type { Defect } from "./defect";
import type { History } from "./history";
import { dollars, during } from "./wording";

/** Under this, two days may truly trade the same number of shares. */
const TELLING_VOLUME = 1000;
const FEWEST_FLAT_DAYS = 4;
/** A copied row or a flat spell is suspect only in a stock that moves on at least this share of its days. */
const MOVES = { copied: 0.5, flat: 0.9 };

/** A row that repeats the day before in close and volume, or a close that stands still in a stock that seldom does. */
export function repeatedCloses(history: History): Defect[] {
  const { priced, security } = history;
  const spells: number[][] = [];
  const repeating = history.repeats();
  const moves = priced.length - repeating.length;
  for (const position of repeating) {
    const before = priced[position - 1] ?? 0;
    if (spells.at(-1)?.at(-1) !== before) spells.push([before]);
    spells.at(-1)?.push(priced[position] ?? 0);
  }

  return spells.flatMap(([source = 0, ...repeats]): Defect[] => {
    const copies = repeats.filter((day, position) => {
      const volume = history.volume(day);
      return volume >= TELLING_VOLUME && volume === history.volume(repeats[position - 1] ?? source);
    });
    const moving = (moves - 1) / (priced.length - repeats.length);
    const isCopied = copies.length > 0 && moving >= MOVES.copied;
    if (!isCopied && !(repeats.length >= FEWEST_FLAT_DAYS && moving >= MOVES.flat)) return [];
    const days = isCopied ? copies : repeats;
    const [from, through] = [history.date(days[0] ?? source), history.date(days.at(-1) ?? source)];
    const describe = (): string => {
      const close = `The close of ${formatDate(history.date(source))}, ${dollars(history.close(source))},`;
      const when = `${during(from, through)}${days.length > 1 ? ` (${counted(days.length, "trading day")})` : ""}`;
      return `${close} repeats ${when}${isCopied ? ", with the same volume" : ", though it seldom stands still"}.`;
    };
    return [{ kind: "repeated-close", security, from, through, remedy: { enter: "closes" }, describe }];
  });
}
