import type { ReactNode } from "react";

interface BarProps {
  value: number;
  marker?: number | null;
  /** The value at the right end. */
  scale: number;
  alarm?: boolean;
}

export function percentOf(value: number, scale: number): string {
  return `${(Math.min(1, Math.max(0, value / scale)) * 100).toFixed(2)}%`;
}

/** Only ever beside the figures that it draws. */
export function Bar({ value, marker = null, scale, alarm }: BarProps): ReactNode {
  return (
    <span className={alarm ? "bar breach" : "bar"} aria-hidden>
      <i style={{ width: percentOf(value, scale) }} />
      {marker !== null && <u style={{ left: percentOf(marker, scale) }} />}
    </span>
  );
}
