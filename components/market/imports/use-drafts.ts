import { useRef, useState } from "react";
import { uploadFile } from "@/components/platform/upload-file";
import { useJob } from "@/components/platform/use-job";
import { reaching, type Action } from "@/components/ui/requests";
import { compareText } from "@/lib/core/order";
import type { Outcome } from "@/lib/core/problems";
import type { Choices } from "@/lib/imports/choices";
import type { FilePreview, ImportRequest } from "@/lib/views/market/data";

export type StartImport = Action<ImportRequest, string>;

/** A chosen file on its way to an import. */
export interface Draft {
  file: File;
  choices: Choices;
  uploadId?: string;
  /** The share of it that is uploaded. */
  sent: number;
  /** The preview is of earlier choices, or there is none yet. */
  busy: boolean;
  review?: FilePreview;
  /** Why it could not be uploaded or previewed. */
  failure?: string;
}

interface Drafts {
  /** In name order, which is the order in which they are imported. */
  drafts: Draft[];
  add: (files: File[]) => void;
  choose: (draft: Draft, choices: Choices) => void;
  remove: (files: File[]) => void;
}

const TYPING_PAUSE_MS = 350;

/** Uploads and previews files one after another, and again whenever a choice changes. */
export function useDrafts(startImport: StartImport, expect?: "holdings"): Drafts {
  const { follow } = useJob();
  const [drafts, setDrafts] = useState<Draft[]>([]);
  const queue = useRef(Promise.resolve());
  /** The latest choices for each file. Work on any others is out of date. */
  const wanted = useRef(new Map<File, Choices>());
  const uploads = useRef(new WeakMap<File, string>());

  const update = (file: File, changes: Partial<Draft>): void =>
    setDrafts((all) => all.map((draft) => (draft.file === file ? { ...draft, ...changes } : draft)));

  async function previewOf(file: File, choices: Choices): Promise<Outcome<FilePreview>> {
    let uploadId = uploads.current.get(file);
    if (!uploadId) {
      const upload = await uploadFile(file, (bytes) => update(file, { sent: Math.min(bytes / (file.size || 1), 1) }));
      if (!upload.ok) return upload;
      uploads.current.set(file, (uploadId = upload.value));
      update(file, { uploadId, sent: 1 });
    }
    const outcome = await follow<FilePreview>(await reaching(startImport({ uploadId, choices, expect })));
    // An upload is kept for a day, and the browser still has the file.
    if (!outcome.ok && outcome.refusal.code === "not-found") uploads.current.delete(file);
    return outcome;
  }

  function enqueue(file: File, choices: Choices): void {
    const isWanted = (): boolean => wanted.current.get(file) === choices;
    queue.current = queue.current.then(async () => {
      const outcome = isWanted() && (await previewOf(file, choices));
      if (!outcome || !isWanted()) return;
      update(file, {
        busy: false,
        ...(outcome.ok ? { review: outcome.value, failure: undefined } : { failure: outcome.refusal.message }),
      });
    });
  }

  function remove(files: File[]): void {
    for (const file of files) wanted.current.delete(file);
    setDrafts((all) => all.filter(({ file }) => !files.includes(file)));
  }

  function add(files: File[]): void {
    if (files.length === 0) return;
    // A file of the same name takes the place of the earlier one, as after fixing it, and keeps its choices.
    const added = files.map((file) => {
      const choices = { ...drafts.find((draft) => draft.file.name === file.name)?.choices };
      return { file, choices, sent: 0, busy: true };
    });
    remove(drafts.map(({ file }) => file).filter(({ name }) => expect || files.some((file) => file.name === name)));
    setDrafts((all) => [...all, ...added].sort((left, right) => compareText(left.file.name, right.file.name)));
    for (const { file, choices } of added) {
      wanted.current.set(file, choices);
      enqueue(file, choices);
    }
  }

  function choose({ file, choices: before }: Draft, changes: Choices): void {
    const choices = { ...before, ...changes };
    wanted.current.set(file, choices);
    update(file, { choices, busy: true });
    setTimeout(() => enqueue(file, choices), TYPING_PAUSE_MS);
  }

  return { drafts, add, choose, remove };
}
