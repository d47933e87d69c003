"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { counted } from "@/lib/core/format-text";
import { isMarketDate } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import type { FamilyCloseReport, FamilyReviewView } from "@/lib/views/family";
import { useJob } from "../data/use-job";
import { CloseDialogButton, Dialog } from "../ui/dialog";
import { Choice, TextField } from "../ui/fields";
import { Form } from "../ui/form";
import { Progress } from "../ui/progress";
import { SubmitButton } from "../ui/submit-button";
import { BatchReport } from "./batch-report";
import type { FamilyActions } from "./family-actions";
import { DateShortcuts } from "../ui/date-shortcuts";

type CloseProps = { review: FamilyReviewView } & Pick<FamilyActions, "close">;

function titleOf({ closed, stopped, through }: FamilyCloseReport): string {
  const rest = stopped.length > 0 ? `; ${stopped.length} stopped short` : "";
  return `${counted(closed.length, "index is", "indices are")} closed through ${formatDay(through)}${rest}`;
}

function CloseForm({ review, close }: CloseProps): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  const { family, nextDay, lastPriced, dates, rehearsal } = review;
  const [chosen, setChosen] = useState<string | null>(null);
  const [report, setReport] = useState<FamilyCloseReport | null>(null);
  const through = chosen ?? nextDay;
  const shortcuts = {
    "Next day": nextDay,
    "Weights set": dates.weighting,
    "Effective date": dates.effective,
    "Last prices": lastPriced,
  };
  const submit = async (data: FormData): Promise<Outcome<FamilyCloseReport>> => {
    setReport(null);
    return follow<FamilyCloseReport>(await close({ family, through, acceptDefaults: data.has("acceptDefaults") }));
  };
  const done = (result: FamilyCloseReport): void => {
    setReport(result);
    if (result.stopped.length === 0) setChosen(null);
    router.refresh();
  };
  return (
    <Form submit={submit} onDone={done}>
      {report && <BatchReport title={titleOf(report)} leftOut={report.stopped} />}
      <TextField
        type="date"
        name="through"
        label="Close through"
        value={through}
        min={nextDay}
        onChange={(event) => setChosen(event.target.value)}
        hint={lastPriced && `The prices run to ${formatDay(lastPriced)}.`}
      />
      <DateShortcuts dates={shortcuts} from={nextDay} chosen={through} onChoose={setChosen} />
      {rehearsal && through >= dates.effective && (
        <Choice
          name="acceptDefaults"
          label="Take each unannounced review as calculated, and go on"
          hint="With no vote and no notice, even for an index that is held back. The audit log says so."
        />
      )}
      <Progress state={progress} />
      <div className="cluster">
        <SubmitButton>Close through {isMarketDate(through) ? formatDay(through) : "that day"}</SubmitButton>
        <CloseDialogButton>{report ? "Done" : "Cancel"}</CloseDialogButton>
      </div>
    </Form>
  );
}

export function CloseFamilyDialog(props: CloseProps): ReactNode {
  return (
    <Dialog
      opener="Close forward…"
      title={`Close every ${props.review.family} index forward`}
      description="An index stops before the effective date of a review that is not announced, and the others go on. A close cannot be undone."
    >
      {() => <CloseForm {...props} />}
    </Dialog>
  );
}
