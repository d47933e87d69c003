import { Decimal } from "./decimal";

const SHOWN_FIGURE = /^([+−-]?)\$?((?:0|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*)(?:\.\d+)?)(%?)$/;

/** What a cell shows, as a file holds it: 1,234.50 is 1234.5, −4.2% is -0.042, and a dash is a blank. */
export function shownValue(shown: string, isFigure: boolean): string | null {
  const text = shown.replace(/\s+/g, " ").trim();
  if (text === "" || text === "–") return null;
  const [, sign, digits, percent] = (isFigure && SHOWN_FIGURE.exec(text)) || [];
  if (!digits) return text;
  const figure = new Decimal(digits.replaceAll(",", "")).div(percent ? 100 : 1);
  return (sign && sign !== "+" ? figure.neg() : figure).toString();
}
