"use client";

import type { ReactNode } from "react";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { Callout, TextCallout } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { counted } from "@/lib/core/format";
import type { RestatementContent } from "@/lib/records/restatement";
import { address } from "@/lib/views/addresses";
import type { CorrectionView } from "@/lib/views/calculation/closes";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { can, type Actor } from "@/lib/workflow/roles";
import { MotionForm, type MotionActions } from "../kinds/motion-form";
import { ChangedLevels } from "./changed-levels";

interface CorrectionScreenProps {
  correction: CorrectionView;
  editing?: ProposalView<RestatementContent>;
  user: Actor;
  actions: MotionActions & { letStand: Action<{ indexSymbol: string; fingerprint: string; reason: string }> };
}

export function CorrectionScreen({ correction, editing, user, actions }: CorrectionScreenProps): ReactNode {
  const { index, levels, causes, fingerprint, letStand, proposal } = correction;
  const indexSymbol = index.symbol;
  if (levels.length === 0) {
    const lede =
      "Every close was recalculated on the latest prices and corporate actions, and each came out as published.";
    return (
      <IndexPageHeading
        index={index}
        here="Corrections"
        title={`✓ The levels of ${indexSymbol} agree with the data`}
        lede={lede}
      />
    );
  }
  const letStandButton = !letStand && !proposal && can(user, "let-stand") && (
    <FormDialog
      opener="Let them stand…"
      title="Let the published levels stand"
      description="Nothing is restated, and Today stops asking. Your name and reason go on record, and any further correction is raised again."
      confirm="Let the levels stand"
      submit={(data) => actions.letStand({ indexSymbol, fingerprint, reason: textOf(data, "reason") })}
    >
      <TextArea name="reason" label="Reason" />
    </FormDialog>
  );
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Corrections"
        title={`Corrected data changes ${counted(levels.length, "published level")} of ${indexSymbol}`}
        lede={
          letStand
            ? "They stay as published. A restatement can still be proposed."
            : "They stay as published until a restatement is approved and announced. Both values then stay on record."
        }
        actions={letStandButton}
      />
      {letStand && (
        <Callout tone="accent" title={`${letStand.by} let these levels stand`}>
          <blockquote className="typed">“{letStand.reason}”</blockquote>
        </Callout>
      )}
      {proposal && !editing && (
        <TextCallout tone="accent">
          A restatement is proposed: <Link href={address.proposal(proposal.id)}>{proposal.title}</Link>.
        </TextCallout>
      )}
      {can(user, "propose") && (editing || !proposal) ? (
        <MotionForm input={{ kind: "restatement", indexSymbol, terms: {} }} editing={editing} actions={actions} />
      ) : (
        <ChangedLevels symbol={indexSymbol} levels={levels} causes={causes} />
      )}
    </>
  );
}
