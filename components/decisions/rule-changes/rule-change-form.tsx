"use client";

import { useMemo, useRef, useState, type ReactNode } from "react";
import { ProblemList } from "@/components/calculation/rulebook-drafts/problem-list";
import { readSettings } from "@/components/calculation/rulebook-drafts/read-settings";
import { SettingsForm } from "@/components/calculation/rulebook-drafts/settings-form";
import { useKeptText } from "@/components/calculation/rulebook-drafts/use-kept-text";
import { YamlEditor, type EditorHandle } from "@/components/calculation/rulebook-drafts/yaml-editor";
import { TextButton } from "@/components/ui/buttons";
import { Card, EmptyCard, Panel, TextCallout } from "@/components/ui/card";
import { useHydrated } from "@/components/ui/form";
import { Preview } from "@/components/ui/preview";
import { useDebounced, usePreview } from "@/components/ui/use-preview";
import { formatDay } from "@/lib/core/format";
import type { MotionInput } from "@/lib/records/motion";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { RuleChangeStart } from "@/lib/views/decisions/rule-changes";
import type { MotionActions } from "../kinds/motion-form";
import { readOf } from "../proposals/proposal-actions";
import { SaveForm } from "../proposals/save-form";
import { Judgment, Reason } from "../proposals/wording-fields";
import { RuleChangeWorkings } from "./rule-change-workings";
import { firstSchedule, ScheduleFields, termsOf } from "./schedule-fields";

interface RuleChangeFormProps {
  indexSymbol: string;
  userId: string | null;
  start: RuleChangeStart;
  editing?: ProposalView<RuleChangeContent>;
  actions: MotionActions;
}

function Editor({ indexSymbol, userId, start, editing, actions }: RuleChangeFormProps): ReactNode {
  const editor = useRef<EditorHandle>(null);
  const saved = editing?.content.request;
  const storageKey = ["plumbline.rule-change", userId, indexSymbol, editing?.contentHash ?? start.replaces].join(".");
  const { text, setText, restored, discard, forget } = useKeptText(storageKey, {
    text: saved?.terms.text ?? start.text,
    version: null,
  });
  const settings = useMemo(() => readSettings(text), [text]);
  const [schedule, setSchedule] = useState(() => firstSchedule(start, editing?.content));
  const [reason, setReason] = useState(saved?.reason ?? "");
  const [judgment, setJudgment] = useState(saved?.judgment ?? "");

  const input = { kind: "rule-change", indexSymbol, terms: { text, ...termsOf(schedule) } } as const;
  // The questions alter no figure, so typing them calculates nothing.
  const wanted = JSON.stringify({ ...input, terms: { text, ...termsOf({ ...schedule, questions: "?" }) } });
  const asked = useDebounced(wanted);
  const untouched = text === start.text;
  const query = { input: JSON.parse(asked) as MotionInput, ownId: editing?.id };
  const { data: outcome, isFetching } = usePreview("rule-change", actions.preview, query, {
    enabled: !untouched && asked === wanted,
  });
  const content = !untouched && outcome?.ok ? (outcome.value.content as RuleChangeContent) : null;
  const problems = (!untouched && outcome && !outcome.ok && outcome.refusal.problems) || [];
  const busy = isFetching || asked !== wanted;

  return (
    <div className="split rules-editor">
      <div className="stack">
        {restored && (
          <TextCallout tone="accent">
            These are your unsaved changes from an earlier visit.{" "}
            <TextButton onClick={discard}>Discard them</TextButton>
          </TextCallout>
        )}
        <Card>
          <SettingsForm text={text} settings={settings} amending onChange={setText} />
          <YamlEditor ref={editor} text={text} marked={problems.map(({ row }) => row ?? 1)} onChange={setText} />
        </Card>
        <Panel title="Dates, consultation and reason">
          <SaveForm
            input={{ ...input, reason, judgment }}
            editing={editing && readOf(editing)}
            save={actions.save}
            disabled={busy}
            onSaved={forget}
          >
            <ScheduleFields
              schedule={schedule}
              consulted={start.consulted}
              effective={content?.effective}
              onChange={setSchedule}
            />
            <Reason text={reason} onChange={setReason} />
            <Judgment departures={content?.departures ?? []} text={judgment} onChange={setJudgment} />
          </SaveForm>
        </Panel>
      </div>
      {problems.length > 0 ? (
        <div className="sticky" role="status">
          <ProblemList problems={problems} onGo={(line) => editor.current?.goToLine(line)} />
        </div>
      ) : (
        <Preview
          outcome={untouched ? null : outcome}
          busy={busy}
          empty="Change a field or the text. The difference and its effect on today's constituents appear here."
        >
          {() =>
            content && (
              <>
                <Panel title={content.wording.headline}>
                  <p className="soft">
                    {content.wording.paragraphs[0]} The announcement is due {formatDay(content.noticeDue)}. A backtest
                    runs once this is saved.
                  </p>
                </Panel>
                <RuleChangeWorkings content={content} />
              </>
            )
          }
        </Preview>
      )}
    </div>
  );
}

/** The editor reads this browser's storage, and so waits for the page's scripts. */
export function RuleChangeForm(props: RuleChangeFormProps): ReactNode {
  return useHydrated() ? <Editor {...props} /> : <EmptyCard>Opening the editor…</EmptyCard>;
}
