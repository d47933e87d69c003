"use client";

import { useImperativeHandle, useRef, type ReactNode, type Ref } from "react";

export interface EditorHandle {
  goToLine: (line: number) => void;
}

interface YamlEditorProps {
  text: string;
  /** Lines with a problem, from 1. */
  marked: number[];
  onChange: (text: string) => void;
  ref: Ref<EditorHandle>;
}

/** A text area beside its line numbers. Lines never wrap, so the two stay level. */
export function YamlEditor({ text, marked, onChange, ref }: YamlEditorProps): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLDivElement>(null);
  const lines = text.split("\n");

  useImperativeHandle(ref, () => ({
    goToLine: (line) => {
      const element = area.current;
      if (!element) return;
      const start = lines.slice(0, line - 1).reduce((total, { length }) => total + length + 1, 0);
      element.focus();
      element.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
      const lineHeight = parseFloat(getComputedStyle(element).lineHeight);
      element.scrollTo(0, line * lineHeight - element.clientHeight / 2);
      element.scrollIntoView({ block: "nearest" });
    },
  }));

  return (
    <div className="yaml-editor">
      <div className="gutter" aria-hidden>
        <div ref={gutter}>
          {lines.map((_, position) => (
            <div key={position} className={marked.includes(position + 1) ? "marked" : undefined}>
              {marked.includes(position + 1) && "✕ "}
              {position + 1}
            </div>
          ))}
        </div>
      </div>
      <textarea
        ref={area}
        aria-label="Rulebook as YAML"
        aria-invalid={marked.length > 0 || undefined}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        value={text}
        onChange={({ target }) => onChange(target.value)}
        onScroll={({ currentTarget }) =>
          gutter.current?.style.setProperty("translate", `0 ${-currentTarget.scrollTop}px`)
        }
      />
    </div>
  );
}
