"use client";

import { Fragment, type ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { counted, formatDate, listed, shortName } from "@/lib/core/format";
import type { Blanks } from "@/lib/views/calculation/selection-results";
import { fieldName } from "@/lib/views/market/securities";
import { EXAMPLE_VALUES } from "../candidates/assumption-text";

export type EnterValues = Action<{ field: string; asOf: string; values: { symbol: string; value: string }[] }>;

interface BlanksListProps {
  blanks: Blanks[];
  date: string;
  /** Null for someone who may not import. */
  enterValues: EnterValues | null;
}

function EnterDialog({
  blank: { securities, count },
  field,
  date,
  enterValues,
}: {
  blank: Blanks;
  field: string;
  date: string;
  enterValues: EnterValues;
}): ReactNode {
  const some =
    count > securities.length ? ` These are the ${securities.length} largest of ${count}; import a file for more.` : "";
  return (
    <FormDialog
      wide
      opener={
        <>
          Enter values…<span className="unseen"> for {fieldName(field)}</span>
        </>
      }
      openerClass="button compact"
      title={`Enter the ${fieldName(field)}`}
      description={`Each applies from ${formatDate(date)}, and is saved as a new version of the data. Leave empty what you do not know.${some}`}
      confirm="Save these values"
      submit={(data) =>
        enterValues({
          field,
          asOf: date,
          values: securities.map(({ symbol }) => ({ symbol, value: textOf(data, symbol) })),
        })
      }
    >
      <div className="fields">
        {securities.map(({ id, symbol, name }) => (
          <TextField
            key={id}
            name={symbol}
            label={symbol}
            hint={name && shortName(name)}
            placeholder={`e.g. ${EXAMPLE_VALUES[field]}`}
            autoComplete="off"
          />
        ))}
      </div>
    </FormDialog>
  );
}

/** Which securities lack which field. */
export function BlanksList({ blanks, date, enterValues }: BlanksListProps): ReactNode {
  if (blanks.length === 0) return <p className="soft">No screen is missing data.</p>;
  return blanks.map((blank) => {
    const { field, label, count, securities } = blank;
    return (
      <Fragment key={label}>
        <p>
          <b>{label}</b> is unknown for {counted(count, "security", "securities")}:{" "}
          <span className="soft">
            {count > 6
              ? `${securities
                  .slice(0, 6)
                  .map(({ symbol }) => symbol)
                  .join(", ")} and others`
              : listed(securities.map(({ symbol }) => symbol))}
          </span>
        </p>
        {!(field && field in EXAMPLE_VALUES) && (
          <p className="soft small">
            This comes from prices or factors, so <Link href="/data">import it</Link>.
          </p>
        )}
        {field && field in EXAMPLE_VALUES && enterValues && (
          <div>
            <EnterDialog blank={blank} field={field} date={date} enterValues={enterValues} />
          </div>
        )}
      </Fragment>
    );
  });
}
