export interface Comparison {
  /** How many values were compared. */
  figures: number;
  /** Each as "rows › DHI › after › weight is recorded as 0.15, and comes out as 0.14". */
  differences: string[];
}

const LONGEST_SHOWN = 90;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function shown(value: unknown): string {
  const text = value === undefined ? "nothing" : typeof value === "string" ? value : JSON.stringify(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

/** An item of a list goes by its symbol or its date where it has one, and a field by its words. */
function stepTo(key: string, item: unknown, inList: boolean): string {
  if (!inList) return key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const name = isObject(item) ? (item.symbol ?? item.date ?? item.id) : undefined;
  return typeof name === "string" ? name : `item ${Number(key) + 1}`;
}

/**
 * Every value that was recorded must come out again, character for character. A field that only the new calculation
 * has is passed over, since a later version may explain more.
 */
export function compareFigures(recorded: unknown, fresh: unknown): Comparison {
  const comparison: Comparison = { figures: 0, differences: [] };
  const visit = (was: unknown, now: unknown, path: () => string[]): void => {
    const differ = (how: string): void => void comparison.differences.push(`${path().join(" › ")} ${how}`);
    if (Array.isArray(was) && Array.isArray(now) && was.length !== now.length) {
      differ(`has ${was.length} recorded, and ${now.length} come out`);
    } else if (isObject(was) && isObject(now)) {
      for (const [key, item] of Object.entries(was))
        visit(item, now[key], () => [...path(), stepTo(key, item, Array.isArray(was))]);
    } else {
      comparison.figures += 1;
      if (was !== now) differ(`is recorded as ${shown(was)}, and comes out as ${shown(now)}`);
    }
  };
  // Through JSON, as the recorded ones have been.
  visit(recorded, JSON.parse(JSON.stringify(fresh)), () => []);
  return comparison;
}
