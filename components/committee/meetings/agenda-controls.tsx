"use client";

import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea, TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf, textsOf } from "@/components/ui/form";
import type { MeetingActions } from "./meeting-actions";

interface OnItem {
  meetingId: string;
  item: { key: string; title: string };
  actions: MeetingActions;
}

type Change = Parameters<MeetingActions["changeItem"]>[0]["change"];

const CHANGES: Record<Change, [sign: string, verb: string]> = {
  up: ["↑", "Move up"],
  down: ["↓", "Move down"],
  drop: ["✕", "Drop"],
  restore: ["Restore", "Restore"],
};

export function ItemButtons({
  meetingId,
  item: { key, title },
  actions,
  changes,
  barred = [],
}: OnItem & { changes: Change[]; barred?: Change[] }): ReactNode {
  return (
    <Form
      className="item-buttons"
      submit={(data) => actions.changeItem({ meetingId, key, change: textOf(data, "change") as Change })}
    >
      {changes.map((change) => (
        <SubmitButton
          key={change}
          className="button compact"
          name="change"
          value={change}
          title={CHANGES[change][1]}
          aria-label={`${CHANGES[change][1]}: ${title}`}
          disabled={barred.includes(change)}
        >
          {CHANGES[change][0]}
        </SubmitButton>
      ))}
    </Form>
  );
}

/** It keeps the note that it opened with, while the page behind it follows the meeting. */
function NoteField({ note }: { note: string }): ReactNode {
  const [was] = useState(note);
  return (
    <>
      <input type="hidden" name="was" value={JSON.stringify(was)} />
      <TextArea name="text" label="Note" rows={6} defaultValue={was} />
    </>
  );
}

export function NoteDialog({ meetingId, item: { key, title }, actions, note }: OnItem & { note: string }): ReactNode {
  return (
    <div className="screen-only">
      <FormDialog
        opener={note ? "Edit the note…" : "Add a note…"}
        openerClass="link"
        title={title}
        description="What was said or agreed. It goes into the minutes; votes and declarations are added automatically."
        confirm="Save the note"
        submit={(data) =>
          actions.note({ meetingId, key, text: textOf(data, "text"), was: JSON.parse(textOf(data, "was")) as string })
        }
      >
        <NoteField note={note} />
      </FormDialog>
    </div>
  );
}

export function AgendaButtons({ meetingId, actions }: Omit<OnItem, "item">): ReactNode {
  return (
    <>
      <FormDialog
        opener="Add an item…"
        openerClass="button compact"
        title="Add an item"
        description="Other business, for discussion. A decision on an index needs a proposal."
        confirm="Add the item"
        submit={(data) => actions.addItem({ meetingId, ...textsOf(data, "title", "text") })}
      >
        <TextField name="title" label="Title" />
        <TextArea name="text" label="For the pack" />
      </FormDialog>
      <Form submit={() => actions.draft({ meetingId })}>
        <SubmitButton className="button compact">Draft again</SubmitButton>
      </Form>
    </>
  );
}
