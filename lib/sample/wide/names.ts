import { defined } from "@/lib/core/problems";

// The lengths have no common factor, so stepping through all three gives each of the 2,431 names once.
const HEADS = "Bam Crum Dib Flum Grub Jib Klon Mog Nim Plim Snor Twid Wum".split(" ");
const MIDDLES = "ba di fle go ki la mo ni pe ru zo".split(" ");
const TAILS = "beck cott dale ford gate hythe keld ley mouth ness pool rigg shaw thorpe vale wick yard".split(" ");

/** A nonsense word, and a symbol of five letters, which none of the housing market's can equal. */
export function inventedName(position: number): { word: string; symbol: string } {
  const partOf = (parts: string[]): string => defined(parts[position % parts.length], "a part of a name");
  const [head, middle, tail] = [partOf(HEADS), partOf(MIDDLES), partOf(TAILS)];
  return { word: head + middle + tail, symbol: `${head.slice(0, 2)}${middle[0]}${tail[0]}Z`.toUpperCase() };
}
