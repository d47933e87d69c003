"use client";

import type { ReactNode } from "react";
import { AssumptionsField } from "@/components/calculation/candidates/assumptions-field";
import { Choice, TextArea, TextField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format";
import type { RuleChangeContent, RuleChangeTerms } from "@/lib/records/rule-change";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import type { RuleChangeStart } from "@/lib/views/decisions/rule-changes";

/** All of a rule change's terms but its text, as they are typed. */
export interface Schedule {
  effective: string;
  consults: boolean;
  closesOn: string;
  questions: string;
  assumptions: string[];
}

export function firstSchedule({ defaultClosesOn }: RuleChangeStart, saved?: RuleChangeContent): Schedule {
  const terms = saved?.request.terms;
  return {
    effective: terms?.effective ?? "",
    consults: Boolean(terms?.consultation),
    closesOn: terms?.consultation?.closesOn ?? defaultClosesOn,
    questions:
      terms?.consultation?.questions ??
      "Do you agree with the change, and with its date? If not, what would serve the index's users better?",
    assumptions: terms?.assumptions ?? [],
  };
}

export function termsOf({
  effective,
  consults,
  closesOn,
  questions,
  assumptions,
}: Schedule): Omit<RuleChangeTerms, "text"> {
  return { effective: effective || null, consultation: consults ? { closesOn, questions } : null, assumptions };
}

interface ScheduleFieldsProps {
  schedule: Schedule;
  consulted: RuleChangeStart["consulted"];
  /** As it was last calculated. */
  effective?: string;
  onChange: (schedule: Schedule) => void;
}

export function ScheduleFields({ schedule, consulted, effective, onChange }: ScheduleFieldsProps): ReactNode {
  const set = (change: Partial<Schedule>): void => onChange({ ...schedule, ...change });
  const asks = schedule.consults && !consulted;
  return (
    <>
      {consulted ? (
        <p>
          Consultation <Link href={ruleAddress.consultation(consulted.reference)}>{consulted.reference}</Link>, with its
          closing date of {formatDay(consulted.closesOn)}, stays as it was published. Other rules than it showed need a
          judgment.
        </p>
      ) : (
        <Choice
          name="consults"
          label="Consult the public first"
          hint="A publisher opens the consultation, and the committee votes once it has closed."
          checked={schedule.consults}
          onChange={({ target }) => set({ consults: target.checked })}
        />
      )}
      {asks && (
        <TextArea
          name="questions"
          label="Questions"
          hint="Public, with the reason and the difference."
          value={schedule.questions}
          onValue={(questions) => set({ questions })}
        />
      )}
      <div className="fields">
        {asks && (
          <TextField
            type="date"
            name="closesOn"
            label="Consultation closes"
            hint="At the end of that day."
            value={schedule.closesOn}
            onValue={(closesOn) => set({ closesOn })}
          />
        )}
        <TextField
          type="date"
          name="effective"
          label="In force before the open on"
          hint={
            !schedule.effective && effective
              ? `Blank is ${formatDay(effective)}.`
              : "Blank leaves the usual time for the vote and the announcement."
          }
          value={schedule.effective}
          onValue={(value) => set({ effective: value })}
        />
      </div>
      <details open={schedule.assumptions.length > 0 || undefined}>
        <summary>Assume values for blanks, in the effect and the backtest</summary>
        <AssumptionsField assumptions={schedule.assumptions} onChange={(assumptions) => set({ assumptions })} />
      </details>
    </>
  );
}
