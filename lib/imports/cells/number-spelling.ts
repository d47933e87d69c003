export type DecimalMark = "." | ",";

/** A number taken apart, before it is known which of "." and "," is its decimal mark. */
export interface NumberSpelling {
  /** Its value under each decimal mark, as plain digits; null where that mark makes no number of it. */
  readings: Record<DecimalMark, string | null>;
  dollars: boolean;
  percent: boolean;
  /** The power of ten of a closing K, M, B or T. */
  exponent: number;
}

const LONGEST = 80;
const MULTIPLE = /(?<=\d) ?(k|m[mn]?|bn?|tn?)$/i;
const EXPONENTS: Record<string, number> = { k: 3, m: 6, b: 9, t: 12 };
const PARTS = /^([-+]?)((?:US)?\$|USD)? ?([-+]?)([\d.,][\d.,' ]*?)(e[-+]?\d{1,3})? ?(%|\$|USD)?$/i;
const GROUPED: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d{2})+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};

export function spellNumber(text: string): NumberSpelling | null {
  if (text.length > LONGEST) return null;
  const multiple = MULTIPLE.exec(text)?.[1]?.charAt(0).toLowerCase() ?? "";
  const plain = text
    .replace(MULTIPLE, "")
    .replace(/\s/g, " ")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .replace(/^(\$?) ?\((.+)\)(%?)$/, "-$1$2$3");
  const [, outerSign = "", currency, innerSign = "", digits = "", exponent = "", unit] = PARTS.exec(plain) ?? [];
  if (!/\d/.test(digits) || (outerSign && innerSign) || (currency && unit)) return null;
  const sign = outerSign + innerSign === "-" ? "-" : "";
  const under = (mark: DecimalMark): string | null => {
    // Thousands are never marked before an exponent.
    if (exponent && digits.includes(mark === "." ? "," : ".")) return null;
    const [, whole, fraction] = GROUPED[mark].exec(digits) ?? [];
    if (whole === undefined) return null;
    return `${sign}${whole.replace(/\D/g, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
  };
  const readings = { ".": under("."), ",": under(",") };
  if (readings["."] === null && readings[","] === null) return null;
  return {
    readings,
    dollars: Boolean(currency ?? (unit && unit !== "%")),
    percent: unit === "%",
    exponent: EXPONENTS[multiple] ?? 0,
  };
}

/** The decimal mark, where the text is a number under only one: 12.5 and 1,234,567 say so, 1,234 and 12 do not. */
export function markShownBy(text: string): DecimalMark | null {
  const readings = /[.,]/.test(text) ? spellNumber(text)?.readings : null;
  if (!readings) return null;
  return readings[","] === null ? "." : readings["."] === null ? "," : null;
}

const EXACT_DIGITS = 15;
const ZERO_CODE = 48;
const POINT_CODE = 46;

/**
 * Reads digits with at most one point, and gives NaN for anything else. Both sides of the division are exact in a
 * double, so the result is the one that Number() gives, in a fraction of the time.
 */
export function plainDouble(text: string): number {
  if (text.length > EXACT_DIGITS) return NaN;
  let digits = 0;
  let scale = 0;
  for (let position = 0; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code >= ZERO_CODE && code <= ZERO_CODE + 9) {
      digits = digits * 10 + (code - ZERO_CODE);
      scale *= 10;
    } else if (code === POINT_CODE && scale === 0) scale = 1;
    else return NaN;
  }
  return digits / (scale || 1);
}
