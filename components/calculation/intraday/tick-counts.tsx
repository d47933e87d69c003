import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { FATE_NAMES, type LiveDayView } from "@/lib/views/calculation/intraday";
import { tickFacts } from "@/lib/views/calculation/intraday-facts";

export function TickCountsPanel({ day: { counts, ignored } }: { day: LiveDayView }): ReactNode {
  return (
    <Panel title="Ticks" note="Ignored ticks do not move a level.">
      <div className="numerals">
        <Facts items={tickFacts(counts)} />
      </div>
      {ignored.length > 0 && (
        <details>
          <summary>The latest that were ignored</summary>
          <ul className="numerals">
            {ignored.map(({ time, symbol, fate }, position) => (
              <li className="pair" key={position}>
                <span>
                  <span className="soft">{time}</span> {symbol}
                </span>
                <span>{FATE_NAMES[fate]}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </Panel>
  );
}
