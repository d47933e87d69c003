import { Fragment, type ReactNode } from "react";
import { Card, Part } from "@/components/ui/card";
import { Blank, HeadedTable } from "@/components/ui/table";
import { Decimal } from "@/lib/core/decimal";
import { formatNumber, signed } from "@/lib/core/format";
import type { SecurityView } from "@/lib/views/calculation/security";

const scoreText = (score: number | null): ReactNode => (score === null ? <Blank /> : signed(formatNumber(score, 2)));

export function ScoreCard({ score: scored }: Pick<SecurityView, "score">): ReactNode {
  if (!scored) return null;
  const { score, superfactors, source, indexSymbol } = scored;
  const note =
    source === "imported"
      ? "Imported, so it has no factor breakdown."
      : `By the open model, which is not the provider’s. Each z-score is within its sector, in the universe of ${indexSymbol}; higher is better.`;
  return (
    <Card>
      <Part title="Model score" note={note}>
        <p className="figure">{score === null ? "None" : formatNumber(score, 3)}</p>
      </Part>
      {superfactors.length > 0 && (
        <HeadedTable label="Factors" names={["Factor", "Value", "Z-score"]}>
          {superfactors.map(({ label, weight, value, factors }) => (
            <Fragment key={label}>
              <tr className="subtotal">
                <th scope="row" className="left" colSpan={2}>
                  {label} {weight !== 1 && `× ${weight}`}
                </th>
                <td>{scoreText(value)}</td>
              </tr>
              {factors.map((factor) => (
                <tr key={factor.label}>
                  <td className="left wraps soft">{factor.label}</td>
                  <td>
                    {factor.found === null ? <Blank /> : new Decimal(factor.found).toSignificantDigits(3).toString()}
                  </td>
                  <td>{scoreText(factor.z)}</td>
                </tr>
              ))}
            </Fragment>
          ))}
        </HeadedTable>
      )}
    </Card>
  );
}
