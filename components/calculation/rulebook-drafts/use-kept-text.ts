import { useState } from "react";

interface Kept {
  text: string;
  /** Of the saved rulebook that the text began from. */
  version: number | null;
}

function read(key: string): Kept | null {
  try {
    const { text, version } = JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<Kept>;
    return typeof text === "string" ? { text, version: version ?? null } : null;
  } catch {
    return null;
  }
}

function store(key: string, kept: Kept | null): void {
  try {
    if (kept) localStorage.setItem(key, JSON.stringify(kept));
    else localStorage.removeItem(key);
  } catch {
    // A browser that refuses storage still has the text on the page.
  }
}

interface KeptText {
  text: string;
  setText: (text: string) => void;
  /** What an earlier visit left unsaved. */
  restored: Kept | null;
  discard: () => void;
  /** Once it is saved. */
  forget: () => void;
}

/** Text that outlasts a reload, a closed tab and an ended session. It reads storage, so use it only once hydrated. */
export function useKeptText(key: string, start: Kept): KeptText {
  const [restored, setRestored] = useState(() => read(key));
  const [text, setText] = useState(restored?.text ?? start.text);
  return {
    text,
    restored,
    setText: (next) => {
      setText(next);
      store(key, next === start.text ? null : { text: next, version: (restored ?? start).version });
    },
    discard: () => {
      setText(start.text);
      setRestored(null);
      store(key, null);
    },
    forget: () => store(key, null),
  };
}
