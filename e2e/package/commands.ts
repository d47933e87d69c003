import { writeFileSync } from "node:fs";
import path from "node:path";
import { csv, MEMBERS, pricesFile, securitiesFile } from "@/test/server/support/market";

const FILES = "--data securities.csv --data prices.csv --holdings members.csv";
export const SAMPLE = "home/sample";

/** Each command in the order run, with its arguments and something that it must print. */
export const COMMANDS: Record<string, [args: string, prints: RegExp]> = {
  help: ["serve", /--reset-sample/],
  list: ["", /PHLX Housing Sector/],
  schedule: ["HGX --year 2026 --json", /"effective": "2026-03-23"/],
  review: [`HGX --month 2025-09 ${FILES}`, /ALFA.*15\.0/],
  replace: [`HGX --remove OSCAR --on 2025-08-04 ${FILES} --json`, /"selected": "NEXT"/],
  check: [`HGX --on 2025-08-04 ${FILES} --json`, /"id": "top-five-weight"/],
  levels: [`HGX --from 2025-08-04 --to 2025-08-05 --base 250 ${FILES} --json`, /"price": "250\.0/],
  backtest: [`HGX --from 2025-08-04 --to 2025-09-30 ${FILES} --json`, /"date": "2025-09-30"/],
  read: ["prices.csv --symbol ALFA --date 2025-08-04", /2025-08-04,ALFA,50/],
  sample: [`--workspace ${SAMPLE}`, /The sample is in/],
  evidence: [`HGX-0001 evidence.zip --workspace ${SAMPLE}`, /evidence\.zip/],
  verify: ["evidence.zip", /HGX-0001/],
  replay: [`--invented --date 2026-03-06 --index HGX --workspace ${SAMPLE}`, /09:30:01/],
  import: ["securities.csv prices.csv --workspace own", /prices\.csv/],
  backup: [`sample.backup --workspace ${SAMPLE}`, /holds [\d,]+ rows/],
  restore: ["sample.backup --workspace restored", /rows are restored/],
  close: ["--through 2026-03-06 --accept-defaults --workspace restored --json", /"closedThrough": "2026-03-06"/],
  recover: ["administrator@sample.invalid --workspace restored", /reset-password#/],
  worker: ["--workspace own", /is working for/],
  serve: ["--port 0", /ready at (\S+)\n/],
};

/** These run until they are stopped. */
export const LASTING = ["worker", "serve"];

export async function writeInputs(folder: string): Promise<void> {
  const files = {
    "securities.csv": securitiesFile(),
    "prices.csv": pricesFile("2025-01-02", "2025-09-30"),
    "members.csv": csv("members.csv", "symbol", ...Object.keys(MEMBERS)),
  };
  for (const [name, { read }] of Object.entries(files)) writeFileSync(path.join(folder, name), await read());
}
