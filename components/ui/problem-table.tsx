import type { ReactNode } from "react";
import type { Problem } from "@/lib/core/problems";
import { Blank, HeadedTable } from "./table";

export function ProblemTable({ label, problems }: { label: string; problems: Problem[] }): ReactNode {
  return (
    <div className="card">
      <HeadedTable label={label} names={["File", "Row", "Column", "What is wrong", "What to do"]} textColumns={5}>
        {problems.map(({ file, row, column, message, cure }, position) => (
          <tr key={position}>
            <td className="left">{file}</td>
            <td className="left">{row ?? <Blank />}</td>
            <td className="left">{column ?? <Blank />}</td>
            <td className="prose">{message}</td>
            <td className="prose">{cure}</td>
          </tr>
        ))}
      </HeadedTable>
    </div>
  );
}
