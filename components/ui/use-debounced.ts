import { useEffect, useState } from "react";

/** The text, once it has stopped changing for a moment. */
export function useDebounced(text: string, waitMs = 250): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), waitMs);
    return () => clearTimeout(timer);
  }, [text, waitMs]);
  return settled;
}
