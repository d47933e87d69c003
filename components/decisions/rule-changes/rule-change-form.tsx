"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { ProblemList } from "@/components/calculation/rulebook-drafts/problem-list";
import { readSettings } from "@/components/calculation/rulebook-drafts/read-settings";
import { SettingsForm } from "@/components/calculation/rulebook-drafts/settings-form";
import { useKeptText } from "@/components/calculation/rulebook-drafts/use-kept-text";
import { YamlEditor, type EditorHandle } from "@/components/calculation/rulebook-drafts/yaml-editor";
import { Callout } from "@/components/ui/callout";
import { Card, Empty, Panel } from "@/components/ui/card";
import { Form } from "@/components/ui/form";
import { Preview } from "@/components/ui/preview";
import { reaching } from "@/components/ui/requests";
import { useHydrated } from "@/components/ui/submit-button";
import { useDebounced } from "@/components/ui/use-debounced";
import { formatDay } from "@/lib/core/format";
import type { MotionInput } from "@/lib/records/motion";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { RuleChangeStart } from "@/lib/views/decisions/rule-changes";
import type { MotionActions } from "../kinds/motion-form";
import { readOf } from "../proposals/proposal-actions";
import { Judgment, Reason, SaveButtons } from "../proposals/wording-fields";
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
  const router = useRouter();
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
  const { data: outcome, isFetching } = useQuery({
    queryKey: ["rule-change", editing?.id, asked],
    queryFn: () => reaching(actions.preview({ input: JSON.parse(asked) as MotionInput, ownId: editing?.id })),
    placeholderData: keepPreviousData,
    enabled: !untouched && asked === wanted,
  });
  const content = !untouched && outcome?.ok ? (outcome.value.content as RuleChangeContent) : null;
  const problems = (!untouched && outcome && !outcome.ok && outcome.refusal.problems) || [];
  const busy = isFetching || asked !== wanted;

  return (
    <div className="split rules-editor">
      <div className="stack">
        {restored && (
          <Callout tone="accent">
            <p>
              These are your unsaved changes from an earlier visit.{" "}
              <button type="button" className="link" onClick={discard}>
                Discard them
              </button>
            </p>
          </Callout>
        )}
        <Card>
          <SettingsForm text={text} settings={settings} amending onChange={setText} />
          <YamlEditor ref={editor} text={text} marked={problems.map(({ row }) => row ?? 1)} onChange={setText} />
        </Card>
        <Panel title="Dates, consultation and reason">
          <Form
            submit={(data) =>
              actions.save({
                input: { ...input, reason, judgment },
                editing: editing && readOf(editing),
                draft: data.has("draft"),
              })
            }
            onDone={(id) => {
              forget();
              router.push(address.proposal(id));
            }}
          >
            <ScheduleFields
              schedule={schedule}
              consulted={start.consulted}
              effective={content?.effective}
              onChange={setSchedule}
            />
            <Reason text={reason} onChange={setReason} />
            <Judgment departures={content?.departures ?? []} text={judgment} onChange={setJudgment} />
            <SaveButtons editing={editing !== undefined} disabled={busy} />
          </Form>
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
  if (useHydrated()) return <Editor {...props} />;
  return (
    <Card>
      <Empty>Opening the editor…</Empty>
    </Card>
  );
}
