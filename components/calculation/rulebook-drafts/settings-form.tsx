"use client";

import { useId, useState, type ReactNode } from "react";
import { Empty, Part } from "@/components/ui/card";
import { TextField } from "@/components/ui/fields";
import { capitalise, formatLimit } from "@/lib/core/format";
import { replaceSpan, withEditionSetting, withTopLevel } from "@/lib/views/calculation/rulebook-edits";
import { AddScreen } from "./add-screen";
import { ListFields } from "./list-fields";
import type { Settings, Threshold } from "./read-settings";

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;

/** Shares are written as fractions and amounts with exponents, and both are easy to misread. */
function plainForm(written: string): string {
  const value = Number(written);
  if (value > 0 && value < 1) return formatLimit(value, "share");
  return value >= 1e5 && value <= 1e15 ? formatLimit(value, "money").replace("$", "") : "";
}

function ThresholdField({ threshold, onChange }: { threshold: Threshold; onChange: (to: string) => void }): ReactNode {
  const id = useId();
  // Half a number, such as "3e", stays in the field. In the text it would make the field vanish.
  const [unfinished, setUnfinished] = useState<string | null>(null);
  return (
    <div className="threshold">
      <label htmlFor={id}>{capitalise(threshold.label)}</label>
      <span id={`${id}-hint`} className="soft small numerals">
        {unfinished === null ? plainForm(threshold.written) : "Enter a number"}
      </span>
      <input
        id={id}
        className="input compact numerals"
        inputMode="decimal"
        aria-describedby={`${id}-hint`}
        aria-invalid={unfinished !== null || undefined}
        value={unfinished ?? threshold.written}
        onBlur={() => setUnfinished(null)}
        onChange={({ target: { value } }) => {
          setUnfinished(NUMBER.test(value) ? null : value);
          if (NUMBER.test(value)) onChange(value);
        }}
      />
    </div>
  );
}

interface SettingsFormProps {
  text: string;
  settings: Settings | null;
  /** The text is the next edition of a launched index, whose symbol and name are settled. */
  amending?: boolean;
  onChange: (text: string) => void;
}

/** The common settings as fields. The text is their only store. */
export function SettingsForm({ text, settings, amending, onChange }: SettingsFormProps): ReactNode {
  if (!settings) return <Empty>The fields come back once the text below is valid YAML.</Empty>;
  const { thresholds, lists } = settings;
  const field = (key: "symbol" | "name" | "description"): ReactNode => (
    <TextField
      name={key}
      label={capitalise(key)}
      value={settings[key] ?? ""}
      disabled={settings[key] === null}
      onValue={(value) => onChange(withTopLevel(text, key, key === "symbol" ? value.toUpperCase() : value))}
    />
  );
  return (
    <>
      <Part>
        {amending ? (
          <div className="draft-names">
            <TextField
              name="edition"
              label="New edition"
              value={settings.edition ?? ""}
              disabled={settings.edition === null}
              onValue={(value) => onChange(withEditionSetting(text, "id", value))}
            />
            {field("description")}
          </div>
        ) : (
          <>
            <div className="draft-names">
              {field("symbol")}
              {field("name")}
            </div>
            {field("description")}
          </>
        )}
      </Part>
      {thresholds.length > 0 && (
        <div className="part thresholds">
          {[...new Set(thresholds.map(({ section }) => section))].map((section) => (
            <fieldset key={section} className="field">
              <legend>{section}</legend>
              {thresholds
                .filter((threshold) => threshold.section === section)
                .map((threshold) => (
                  <ThresholdField
                    key={threshold.id}
                    threshold={threshold}
                    onChange={(value) => onChange(replaceSpan(text, threshold.span, value))}
                  />
                ))}
            </fieldset>
          ))}
        </div>
      )}
      <Part>
        <ListFields text={text} lists={lists} open={thresholds.length === 0} onChange={onChange} />
        <AddScreen text={text} onChange={onChange} />
      </Part>
    </>
  );
}
