"use client";

import { useEffect } from "react";

const SURROUNDINGS = "li, .part, section, main";
const DIALOG = "[role=dialog]";

function surroundingsOf(element: HTMLElement): HTMLElement[] {
  const around = element.parentElement?.closest<HTMLElement>(SURROUNDINGS);
  return around ? [around, ...surroundingsOf(around)] : [];
}

/** An action often removes or disables its own button. The focus then moves to its container, not the page's top. */
export function KeepFocus(): null {
  useEffect(() => {
    let last: { element: HTMLElement; surroundings: HTMLElement[] } | null = null;
    let lastInDialog: HTMLElement | null = null;
    const note = ({ target }: FocusEvent): void => {
      if (!(target instanceof HTMLElement)) return;
      lastInDialog = target.closest(DIALOG) ? target : null;
      // A dialog gives the focus back to its opener, which is then the one to watch.
      if (!lastInDialog) last = { element: target, surroundings: surroundingsOf(target) };
    };
    const observer = new MutationObserver(() => {
      if (lastInDialog?.matches(":disabled")) lastInDialog.closest<HTMLElement>(DIALOG)?.focus({ preventScroll: true });
      if (!last || (last.element.isConnected && !last.element.matches(":disabled"))) return;
      if (document.activeElement !== document.body && document.activeElement !== last.element) return;
      const around = last.surroundings.find(({ isConnected }) => isConnected);
      around?.setAttribute("tabindex", "-1");
      around?.focus({ preventScroll: true });
    });
    document.addEventListener("focusin", note);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    return () => {
      document.removeEventListener("focusin", note);
      observer.disconnect();
    };
  }, []);
  return null;
}
