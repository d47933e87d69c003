import type { ReactNode } from "react";
import { percentOf } from "./bar";

interface SegmentedBarProps {
  segments: { label: string; value: number }[];
  limit: number;
  limitLabel: string;
}

const NARROWEST_LABELLED = 0.12;

/** Parts laid end to end against a limit, with any excess marked. */
export function SegmentedBar({ segments, limit, limitLabel }: SegmentedBarProps): ReactNode {
  const total = segments.reduce((sum, { value }) => sum + value, 0);
  const scale = Math.max(total, limit) * 1.09;
  const left = percentOf(limit, scale);
  return (
    <div className="segments" aria-hidden>
      {segments.map(({ label, value }) => (
        <span key={label} style={{ width: percentOf(value, scale) }}>
          {value / scale > NARROWEST_LABELLED && label}
        </span>
      ))}
      {total > limit && <i style={{ left, width: percentOf(total - limit, scale) }} />}
      <u style={{ left }} />
      <small style={{ left, transform: `translateX(-${left})` }}>{limitLabel}</small>
    </div>
  );
}
