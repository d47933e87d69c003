import type { Metadata } from "next";
import { BacktestForm } from "@/components/calculation/backtests/backtest-form";
import { PastBacktests } from "@/components/calculation/backtests/past-backtests";
import { DeadEnd } from "@/components/host/shell/dead-end";
import { PageHeading } from "@/components/ui/page-heading";
import { listBacktests } from "@/lib/server/calculation/backtests/get-backtests";
import { getBacktestChoices } from "@/lib/server/calculation/backtests/get-choices";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { startImportAction } from "../data/actions";
import { startBacktestAction } from "./actions";

export const metadata: Metadata = { title: "Backtests" };

export default committeePage(async (user, { query }) => {
  const { index, like } = Object.fromEntries(query);
  const { period, ...choices } = await getBacktestChoices(user);
  if (!period) {
    return (
      <DeadEnd
        title="A backtest needs prices"
        message="Import securities and prices, then run any rulebook over them here."
        way={{ href: "/data", label: "Import data" }}
      />
    );
  }
  const past = await listBacktests(user);
  return (
    <>
      <PageHeading
        title="Backtests"
        lede="Run any rulebook over the data, with its reconstitutions, rebalances, replacements and share changes, and no look-ahead."
      />
      <div className="split form-first">
        <BacktestForm
          key={`${index} ${like}`}
          choices={{ ...choices, period }}
          index={index?.toUpperCase()}
          like={past.find(({ id }) => id === like)?.terms}
          start={startBacktestAction}
          startImport={can(user, "import") ? startImportAction : null}
        />
        <PastBacktests backtests={past} />
      </div>
    </>
  );
});
