import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { formatLongDay, formatNumber, formatValue, signed } from "@/lib/core/format";
import type { TreatmentResult } from "@/lib/records/treatment";
import { OPTION_NAMES, type Effect } from "@/lib/views/calculation/treatment-results";
import { divisorWords, sharesWords } from "./effect-words";

function figuresOf(effect: Effect): Record<string, string> {
  const [own] = effect.lines;
  const repriced = own?.before && own.after && own.before.price !== own.after.price;
  return {
    ...Object.fromEntries(effect.lines.map((line) => [`${line.symbol} shares`, sharesWords(line)])),
    ...(repriced && {
      [`${own.symbol} price`]: [own.before, own.after]
        .map((side) => formatValue(side?.price ?? 0, "price"))
        .join(" → "),
    }),
    Divisor: divisorWords(effect),
    Level: Number(effect.points) === 0 ? "unchanged" : `${signed(formatNumber(effect.points, 2))} points`,
  };
}

export function TreatmentOptions({ result: { options, choice, close } }: { result: TreatmentResult }): ReactNode {
  return (
    <Panel
      title="The options"
      note={`At the close of ${formatLongDay(close.date)}. The choice is what is approved; the figures follow the prices until it applies.`}
    >
      <ul className="options">
        {options.map(({ option, isDefault, treatment, effect }) => (
          <li key={option} aria-current={option === choice.option ? "true" : undefined}>
            <div className="cluster">
              {option === choice.option && <Badge tone="accent">● Proposed</Badge>}
              {isDefault && <Badge tone="plain">Default</Badge>}
            </div>
            <h3>{OPTION_NAMES[option]}</h3>
            <p className="soft small">{treatment}</p>
            {effect.problem ? <p className="near small">△ {effect.problem}</p> : <Facts items={figuresOf(effect)} />}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
