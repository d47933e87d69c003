import { groupBy } from "@/lib/core/order";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import { conflictingCloses, type CloseConflict } from "./conflicting-closes";
import type { Defect } from "./defect";
import { conflictingActions, doubledActions, sharedIdentifiers, type ActionFile } from "./duplicates";
import { History } from "./history";
import { jumps } from "./jumps";
import { missingCloses, missingDays, thinDays, type ThinDay } from "./missing-prices";
import { renames } from "./renames";
import { repeatedCloses } from "./repeated-closes";
import { shareClasses, wholeCompany } from "./share-classes";
import { blankCounts, shareCountDefects } from "./share-counts";
import { missingDividends, suspectType } from "./suspect-attributes";

/** More than the constituents of all indices. */
const MOST_KEPT = 6000;

const saying = (words: string) => (): string => words;

/** Builds the description now: until then, a defect keeps its security's whole history in memory. */
function worded({ kind, security, from, through, variant, remedy, describe }: Defect): Defect {
  return { kind, security, from, through, variant, remedy, describe: saying(describe()) };
}

/** Rows that later files overrode, which the merged market no longer shows. Each list is oldest first. */
export interface Overlaps {
  closes: CloseConflict[];
  actions: ActionFile[];
}

/** The data checks on one version of the market. A security is checked when it is first asked for. */
export class DataChecks {
  /** The defects of the market as a whole. */
  readonly ofMarket: Defect[];
  private readonly thin: Map<number, ThinDay>;
  private readonly hasCounts: boolean;
  private readonly classes: Map<Security, Security[]>;
  /** Defects found by comparing with another security, or another file. */
  private readonly compared: Map<Security | null, Defect[]>;
  private readonly checked = new Map<Security, Defect[]>();

  constructor(
    readonly market: Market,
    overlaps: Overlaps = { closes: [], actions: [] },
  ) {
    const lastDate = market.lastDate ?? "";
    this.thin = thinDays(market);
    this.ofMarket = missingDays(market, this.thin);
    this.hasCounts = market.securities.some((security) => security.sharesOn(lastDate));
    this.classes = shareClasses(market, lastDate);
    const compared = [
      ...renames(market),
      ...conflictingCloses(market, overlaps.closes),
      ...conflictingActions(market, overlaps.actions),
      ...sharedIdentifiers(market, lastDate),
    ];
    this.compared = groupBy(compared, ({ security }) => security);
  }

  of(security: Security): Defect[] {
    const defects = this.checked.get(security) ?? this.check(security).map(worded);
    if (this.checked.size >= MOST_KEPT) this.checked.clear();
    this.checked.set(security, defects);
    return defects;
  }

  /** Uncached, for a pass over the whole market. */
  inPassing(security: Security): Defect[] {
    return this.checked.get(security) ?? this.check(security);
  }

  all(): Defect[] {
    return [...this.ofMarket, ...this.market.securities.flatMap((security) => this.inPassing(security))];
  }

  private check(security: Security): Defect[] {
    const history = new History(this.market, security);
    return [
      ...missingCloses(history, this.thin),
      ...repeatedCloses(history),
      ...jumps(history),
      ...shareCountDefects(history),
      // Levels need only closes, so data with no share counts at all is not reported as missing them.
      ...(this.hasCounts ? blankCounts(history) : []),
      ...doubledActions(security),
      ...suspectType(history),
      ...missingDividends(history),
      ...wholeCompany(history, this.classes.get(security)),
      ...(this.compared.get(security) ?? []),
    ];
  }
}
