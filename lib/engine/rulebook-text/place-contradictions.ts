import { Decimal } from "@/lib/core/decimal";
import type { Edition } from "../rulebook/schema";
import type { Selection } from "../rulebook/selection-schema";
import { fewestConstituents } from "../weighting/apply-stages";
import type { Contradiction } from "./contradictions";

/** How many securities can be left after the steps that narrow the universe, and any step that leaves none. */
function narrowing({ largest, group }: Selection): { room: number; found: Contradiction[] } {
  let room = largest ?? Infinity;
  for (const [position, rule] of group.entries()) {
    if (rule.step === "style") room = Math.min(room, rule.count);
    if (rule.step !== "size-ranks") continue;
    if (rule.from > room) {
      const message = `Ranks start at ${rule.from}, but only ${room} securities reach this step. Expected ${room} or less`;
      return { room: 0, found: [{ path: ["selection", "group", position, "from"], message }] };
    }
    room = Math.min(room, rule.to) - rule.from + 1;
  }
  return { room, found: [] };
}

function placeCount({ seats }: Selection): number {
  if (seats.step === "ranked") return seats.seats;
  // Sector tiers give every sector a place whatever their number, so the data decides how many there are.
  return seats.step === "tiers" ? seats.larger.seats + seats.smaller.seats : Infinity;
}

function againstCaps({ weighting: { stages } }: Edition, most: number, filled: boolean): Contradiction[] {
  return stages.flatMap((stage, position): Contradiction[] => {
    const { cap, floor, largestKeep, largestHeldAt } = stage;
    const path = ["weighting", "stages", position];
    const needed = fewestConstituents(stages.slice(0, position + 1));
    if (most < needed && most >= fewestConstituents(stages.slice(0, position))) {
      const message =
        largestKeep || largestHeldAt
          ? `${most} places are too few for a cap of ${cap} on all but the largest ${largestKeep ?? largestHeldAt?.count}. That cap needs ${needed} places`
          : `${most} places under a cap of ${cap} hold only ${new Decimal(cap).times(most)} of the index. That cap needs ${needed} places`;
      return [{ path: [...path, "cap"], message }];
    }
    const least = new Decimal(floor ?? 0).times(most);
    if (!filled || least.lte(1)) return [];
    const message = `${most} places on a floor of ${floor} come to ${least}, more than the whole index`;
    return [{ path: [...path, "floor"], message }];
  });
}

function againstChecks({ tests }: Edition, most: number): Contradiction[] {
  return tests.flatMap((check, position): Contradiction[] => {
    if (check.step === "count" && check.atLeast > most) {
      const message = `This check needs ${check.atLeast} constituents, but there are ${most} places. Expected ${most} or less`;
      return [{ path: ["tests", position, "atLeast"], message }];
    }
    if (check.step !== "top-weight") return [];
    const least = Decimal.min(new Decimal(check.count).div(most), 1);
    if (least.lte(check.atMost)) return [];
    const message = `The heaviest ${check.count} of ${most} constituents weigh at least ${least.toDecimalPlaces(4, Decimal.ROUND_UP)}, so a limit of ${check.atMost} is never met`;
    return [{ path: ["tests", position, "atMost"], message }];
  });
}

/** The number of places against the group that fills them, and the caps and checks that they must meet. */
export function placeContradictions(edition: Edition): Contradiction[] {
  const { selection } = edition;
  if (!selection) return [];
  const { room, found } = narrowing(selection);
  if (found.length > 0) return found;
  const places = placeCount(selection);
  const mustFill = places < Infinity && !(selection.seats.step === "ranked" && selection.seats.fewerWillDo);
  if (mustFill && places > room) {
    const message = `There are ${places} places, but the group holds ${room} securities at most. Expected fewer places, or a wider group`;
    return [{ path: ["selection", "seats", "seats"], message }];
  }
  const most = Math.min(places, room);
  return most === Infinity ? [] : [...againstCaps(edition, most, mustFill), ...againstChecks(edition, most)];
}
