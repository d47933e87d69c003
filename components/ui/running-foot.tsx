"use client";

import { useEffect } from "react";

const PROPERTY = "--running-foot";

/** Words for the foot of every printed page. A page's margin can read them only from the root element. */
export function RunningFoot({ text }: { text: string }): null {
  useEffect(() => {
    const { style } = document.documentElement;
    style.setProperty(PROPERTY, `"${CSS.escape(text)}"`);
    return () => void style.removeProperty(PROPERTY);
  }, [text]);
  return null;
}
