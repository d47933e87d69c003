import { Decimal, settled, type DecimalText } from "@/lib/core/decimal";
import { PRICE_PLACES } from "@/lib/core/tick";
import type { TimeOfDay } from "@/lib/core/time-of-day";
import type { IndexOpening } from "./opening";
import type { LastSale, Tape } from "./tape";

export interface Reading {
  level: DecimalText;
  /** How many constituents have traded today. The others stand at their opening prices. */
  traded: number;
  /** Of any constituent. */
  lastTrade: TimeOfDay | null;
  halted: string[];
}

interface LiveConstituent {
  symbol: string;
  sale: LastSale;
  /** Scaled so that, times a tick's price, it is in the units of `value`. */
  shares: bigint;
  /** The traded price that `value` stands at. */
  price: number | null;
  value: bigint;
}

const placesIn = (text: DecimalText): number => text.split(".")[1]?.length ?? 0;

function scaled(text: DecimalText, places: number): bigint {
  const [whole = "", fraction = ""] = text.split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}

/**
 * Level = Σ(index shares × last price) / divisor. The sum is a scaled integer with every digit of the shares and
 * prices, so that a day of updates leaves no drift; only the division rounds.
 */
export class LiveLevel {
  private readonly members: LiveConstituent[];
  private readonly places: number;
  private readonly divisor: Decimal;
  private value = 0n;
  private known: { changes: number; value: bigint; reading: Reading } | null = null;

  constructor(
    { members, divisor }: IndexOpening,
    private readonly tape: Tape,
  ) {
    const sharePlaces = members.reduce((most, { indexShares }) => Math.max(most, placesIn(indexShares)), 0);
    const pricePlaces = members.reduce((most, { price }) => Math.max(most, placesIn(price)), PRICE_PLACES);
    this.places = sharePlaces + pricePlaces;
    this.divisor = new Decimal(divisor);
    this.members = members.map(({ symbol, indexShares, price }) => ({
      symbol,
      sale: tape.saleOf(symbol),
      shares: scaled(indexShares, this.places - PRICE_PLACES),
      price: null,
      value: scaled(indexShares, sharePlaces) * scaled(price, pricePlaces),
    }));
    for (const { value } of this.members) this.value += value;
  }

  read(): Reading {
    const { known } = this;
    if (known?.changes === this.tape.changes) return known.reading;
    let traded = 0;
    let lastTrade: TimeOfDay | null = null;
    const halted: string[] = [];
    for (const constituent of this.members) {
      const { price, pricedAt } = constituent.sale;
      if (constituent.sale.halted) halted.push(constituent.symbol);
      if (price === null || pricedAt === null) continue;
      traded += 1;
      if (lastTrade === null || pricedAt > lastTrade) lastTrade = pricedAt;
      if (price === constituent.price) continue;
      const value = constituent.shares * BigInt(price);
      this.value += value - constituent.value;
      constituent.price = price;
      constituent.value = value;
    }
    const level =
      known?.value === this.value
        ? known.reading.level
        : settled(new Decimal(`${this.value}e-${this.places}`).div(this.divisor)).toString();
    this.known = { changes: this.tape.changes, value: this.value, reading: { level, traded, lastTrade, halted } };
    return this.known.reading;
  }
}
