"use client";

import { useRouter } from "next/navigation";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { TextButton } from "@/components/ui/buttons";
import { Card, Part, TextCallout } from "@/components/ui/card";
import { Form, SubmitButton } from "@/components/ui/form";
import { Preview } from "@/components/ui/preview";
import type { Action } from "@/components/ui/requests";
import { useDebounced, usePreview } from "@/components/ui/use-preview";
import { address } from "@/lib/views/addresses";
import type {
  DraftPreview,
  DraftQuery,
  DraftSave,
  DraftStart,
  SavedVersion,
} from "@/lib/views/calculation/rulebook-draft";
import { whoCan } from "@/lib/workflow/roles";
import { Comparison } from "./draft-comparison";
import { PreviewTerms, type Terms } from "./preview-terms";
import { ProblemList } from "./problem-list";
import { readSettings } from "./read-settings";
import { SettingsForm } from "./settings-form";
import { useKeptText } from "./use-kept-text";
import { YamlEditor, type EditorHandle } from "./yaml-editor";

export interface DraftEditorProps {
  start: DraftStart;
  /** Names the unsaved text in this browser. */
  storageKey: string;
  actions: { preview: Action<DraftQuery, DraftPreview>; save: Action<DraftSave, SavedVersion> };
}

export function DraftEditor({ start, storageKey, actions }: DraftEditorProps): ReactNode {
  const { original, editing, launchedSymbols, canSave } = start;
  const router = useRouter();
  const editor = useRef<EditorHandle>(null);
  const version = editing?.version ?? null;
  const { text, setText, restored, discard, forget } = useKeptText(storageKey, { text: start.text, version });
  const settings = useMemo(() => readSettings(text), [text]);
  const membersOf = launchedSymbols.find((symbol) => symbol === original?.symbol) ?? null;
  const [terms, setTerms] = useState<Terms>({ date: null, membersOf, assumptions: [] });
  const query: DraftQuery = { ...terms, text, original: original?.symbol ?? null, editing: editing?.symbol ?? null };
  const wanted = JSON.stringify(query);
  const asked = useDebounced(wanted);
  const settled = JSON.parse(asked) as DraftQuery;
  const { data: outcome, isFetching } = usePreview(`rulebook-draft ${version}`, actions.preview, settled);
  const problems = outcome?.ok ? outcome.value.problems : [];
  const isNextVersion = editing && editing.symbol === settings?.symbol;

  const onSaved = ({ symbol }: SavedVersion): void => {
    forget();
    router.push(`${address.index(symbol)}/rules`);
  };
  return (
    <div className="split rules-editor">
      <div className="stack">
        {restored && (
          <TextCallout tone="accent">
            These are your unsaved changes from an earlier visit.{" "}
            {restored.version !== version && `Version ${version} has been saved since, and yours would replace it. `}
            <TextButton onClick={discard}>Discard them</TextButton>
          </TextCallout>
        )}
        <Card>
          <SettingsForm text={text} settings={settings} onChange={setText} />
          <YamlEditor ref={editor} text={text} marked={problems.map(({ row }) => row ?? 1)} onChange={setText} />
          <Part>
            <Form submit={() => actions.save({ text, editing })} onDone={onSaved}>
              <div className="row">
                <p className="soft small">
                  {canSave
                    ? "It can be edited until it is launched, and then by a rule change."
                    : whoCan("write-rules")}
                </p>
                <SubmitButton disabled={!canSave}>
                  {isNextVersion ? `Save version ${editing.version + 1}` : "Save as a new index"}
                </SubmitButton>
              </div>
            </Form>
          </Part>
        </Card>
      </div>
      <div className="stack sticky">
        <PreviewTerms terms={terms} launchedSymbols={launchedSymbols} onChange={setTerms} />
        {problems.length > 0 && (
          <div role="status">
            <ProblemList problems={problems} onGo={(line) => editor.current?.goToLine(line)} />
          </div>
        )}
        <Preview
          outcome={outcome?.ok ? outcome.value.comparison : outcome}
          busy={isFetching || asked !== wanted}
          empty="The preview comes back once the problems are fixed."
        >
          {(view) => <Comparison view={view} originalName={editing ? "Saved" : (original?.symbol ?? "Example")} />}
        </Preview>
      </div>
    </div>
  );
}
