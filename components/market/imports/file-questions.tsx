import type { ReactNode } from "react";
import { TextButton } from "@/components/ui/buttons";
import { Options, SelectField, TextField } from "@/components/ui/fields";
import { formatDate } from "@/lib/core/format";
import { isMarketDate } from "@/lib/core/market-date";
import type { Choices, Question } from "@/lib/imports/choices";
import type { FilePreview } from "@/lib/views/market/data";

interface FileQuestionsProps {
  id: string;
  fileName: string;
  review: FilePreview;
  choices: Choices;
  onChoose: (choices: Choices) => void;
}

/** A file's name is only ever offered: downloads get renamed, and the day of a download is not that of its prices. */
function namedIn(fileName: string): Pick<Choices, "symbol" | "date"> {
  const date = /(20\d\d)[-_]?(\d\d)[-_]?(\d\d)/.exec(fileName)?.slice(1).join("-");
  const stem = fileName.replace(/(\.(csv|tsv|txt|xlsx|gz))+$/i, "");
  const symbol =
    /(?<![A-Za-z])[A-Z]{1,5}(?:[.-][A-Z])?(?![A-Za-z])/.exec(stem)?.[0] ??
    /([a-z]{1,5})[._]us\b|([a-z]{1,5})_us_/.exec(stem)?.slice(1).join("");
  return { symbol: symbol?.toUpperCase(), date: date && isMarketDate(date) ? date : undefined };
}

/** What the file does not say. A question stays once it is answered, so that the answer can be changed. */
export function FileQuestions({ id, fileName, review, choices, onChoose }: FileQuestionsProps): ReactNode {
  const answers = { ...review.sheets[0]?.mapping, ...choices };
  const isAsked = (question: Question): boolean =>
    review.questions.includes(question) ||
    question in answers ||
    (question === "sheet" && review.sheetNames.length > 1);
  const named = namedIn(fileName);
  const offer = (question: "symbol" | "date", words: string): ReactNode =>
    named[question] &&
    !answers[question] && (
      <TextButton onClick={() => onChoose({ [question]: named[question] })}>
        Use {words}, from the file’s name
      </TextButton>
    );
  const field = (question: Question) => ({
    name: `${id}-${question}`,
    value: answers[question] ?? "",
    onValue: (value: string) => onChoose({ [question]: value || undefined }),
  });
  if (!(["symbol", "date", "sheet", "dateOrder", "decimalMark"] as const).some(isAsked)) return null;

  return (
    <div
      className="fields"
      onKeyDown={(event) => event.key === "Enter" && event.target instanceof HTMLInputElement && event.preventDefault()}
    >
      {isAsked("sheet") && (
        <SelectField {...field("sheet")} label="Which sheet?">
          <option value="">Every sheet with a table</option>
          <Options of={review.sheetNames.map((name) => [name, name])} />
        </SelectField>
      )}
      {isAsked("symbol") && (
        <TextField
          {...field("symbol")}
          label="Which security is this?"
          placeholder="Symbol"
          autoCapitalize="characters"
          hint={offer("symbol", named.symbol ?? "")}
        />
      )}
      {isAsked("date") && (
        <TextField
          {...field("date")}
          type="date"
          label="Which day is this?"
          hint={offer("date", named.date ? formatDate(named.date) : "")}
        />
      )}
      {isAsked("dateOrder") && (
        <SelectField {...field("dateOrder")} label="What is 01/02/2025 in this file?">
          <option value="">Choose…</option>
          <option value="month">2 January: month first</option>
          <option value="day">1 February: day first</option>
        </SelectField>
      )}
      {isAsked("decimalMark") && (
        <SelectField {...field("decimalMark")} label="Which is the decimal mark?">
          <option value="">Choose…</option>
          <option value=".">A point, as in 1,234.5</option>
          <option value=",">A comma, as in 1.234,5</option>
        </SelectField>
      )}
    </div>
  );
}
