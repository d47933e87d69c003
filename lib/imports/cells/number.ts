import { Decimal, type DecimalText } from "@/lib/core/decimal";
import { Fault, quoted } from "../report";
import { once, warningOnce, type CellReader, type Column, type ColumnReader } from "./column";
import { markShownBy, plainDouble, spellNumber, type DecimalMark, type NumberSpelling } from "./number-spelling";
import { isPlaceholder } from "./text";

export interface Measure {
  dollars?: boolean;
  percent?: boolean;
  /** Commonly in the thousands or more, as volumes and share counts are. */
  large?: boolean;
  /** Vendors write 0 for a figure that they do not have. */
  zeroIsBlank?: boolean;
  /** What is wrong with a value, if anything, given the cell in quotes. A double above zero is never checked. */
  check?: (value: number, cell: () => string) => Fault | undefined;
}

const PLAIN = /^\d{1,15}(\.\d{1,20})?$/;
const MARK_NAMES = { ".": "point", ",": "comma" };
const REMEDY = "Write numbers like 1234.5, with a decimal point and no thousands separators.";

/** For prices, whose millions of plain cells go straight into doubles. Anything else goes through the full parser. */
export function doubleColumn(measure: Measure): ColumnReader<number> {
  return (column) => {
    const readFully = figures(column, measure, Number);
    if (column.exponent) return readFully;
    const pointIsDecimal = once(() => column.find(markShownBy)?.finding === ".");
    return (text) => {
      const value = plainDouble(text);
      return value > 0 && (!text.includes(".") || pointIsDecimal()) ? value : readFully(text);
    };
  };
}

export function decimalColumn(measure: Measure): ColumnReader<DecimalText> {
  return (column) => figures(column, measure, (digits) => new Decimal(digits).toString());
}

function figures<Value>(column: Column, measure: Measure, convert: (digits: string) => Value): CellReader<Value> {
  const settling = once(() => column.find(markShownBy));
  const markBeside = once(() => markOfOtherColumns(column));
  const firstPercent = once(() => column.find((text) => (text.includes("%") ? true : null)));
  const warn = warningOnce(column);

  function choose(text: string, { readings }: NumberSpelling): string | Fault {
    if (readings["."] !== null && readings["."] === readings[","]) return readings["."];
    const settled = settling();
    if (settled) {
      const other = `${quoted(settled.text)} on row ${settled.row} implies a decimal ${MARK_NAMES[settled.finding]}`;
      return readings[settled.finding] ?? new Fault(`${quoted(text)} does not fit its column, where ${other}.`, REMEDY);
    }
    const stated = column.decimalMark && readings[column.decimalMark];
    if (stated) return stated;
    // Other columns may confirm the likely decimal mark, but never turn what looks like a price or a ratio into thousands.
    const beside = markBeside();
    const mark = beside ?? (column.delimiter === "," && text.includes(".") ? "." : null);
    const reading = mark && (measure.large || text.includes(mark)) ? readings[mark] : null;
    const either = `${quoted(text)} may be ${readings["."]} or ${readings[","]}`;
    const remedy =
      "Say which mark is the decimal one (--decimal point or comma on the command line), or write numbers like 1234.5.";
    return reading ?? new Fault(`${either}, and no number in the column says which.`, remedy, "decimalMark");
  }

  function digitsOf(text: string): string | null | Fault {
    if (!column.exponent && PLAIN.test(text) && (!text.includes(".") || settling()?.finding === ".")) return text;
    if (isPlaceholder(text)) return null;
    const spelling = spellNumber(text);
    if (!spelling || (spelling.exponent && !measure.large))
      return new Fault(`${quoted(text)} is not a number.`, REMEDY);
    if ((spelling.percent && !measure.percent) || (spelling.dollars && !measure.dollars)) {
      const unit = spelling.percent ? "a percentage" : "in dollars";
      return new Fault(`${quoted(text)} is ${unit}, which this column cannot be.`, "Check that the columns line up.");
    }
    const digits = choose(text, spelling);
    if (digits instanceof Fault) return digits;
    const value = new Decimal(digits);
    if (Math.abs(value.e) > 30) return new Fault(`${quoted(text)} is beyond any real figure.`, "Check the value.");
    if (measure.large && /e/i.test(digits) && value.precision() <= value.e) {
      const message = `${quoted(text)} is in exponent form, so a spreadsheet may have dropped its last digits.`;
      warn(new Fault(message, "Format the column as a number and export it again."));
    }
    if (spelling.exponent) {
      warn(
        new Fault(
          `Figures such as ${quoted(text)} are rounded.`,
          "Use a source with whole figures where a limit is close.",
        ),
      );
    }
    // A cell's own unit overrides its column's.
    const exponent = spelling.percent ? -2 : spelling.exponent || (column.exponent ?? 0);
    return exponent === 0 ? digits : value.times(`1e${exponent}`).toString();
  }

  return (text) => {
    const digits = digitsOf(text);
    if (digits === null || digits instanceof Fault) return digits;
    const value = Number(digits);
    if (value === 0 && measure.zeroIsBlank) return null;
    // In a workbook the sign is only a cell's format, and under a heading with % it is implied.
    const needsSign = measure.percent && column.delimiter !== null && !column.exponent;
    const percent = needsSign && value !== 0 && !text.includes("%") ? firstPercent() : null;
    if (percent) {
      const message = `${quoted(text)} has no % sign, but ${quoted(percent.text)} on row ${percent.row} has one.`;
      return new Fault(message, "Write the whole column as fractions, or all of it with % signs.");
    }
    return measure.check?.(value, () => quoted(text)) ?? convert(value === 0 ? "0" : digits);
  };
}

function markOfOtherColumns(column: Column): DecimalMark | null {
  const shown = ([".", ","] as const).filter((mark) => column.findBeside((text) => markShownBy(text) === mark || null));
  return shown.length === 1 ? (shown[0] ?? null) : null;
}
