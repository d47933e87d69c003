import { z } from "zod";
import { formatDate } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { DEFECT_NAMES, defectKey } from "@/lib/engine/data-checks/defect";
import { requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadChecks } from "./findings";

const keyField = z.string().max(200);
const schema = z.object({
  keys: z.array(keyField).min(1, "Choose at least one finding.").max(500, "Dismiss up to 500 findings at a time."),
  reason: requiredProse("Say why the data is right as it stands."),
});

async function findingsNamed(keys: string[]): Promise<{ key: string; description: string }[]> {
  const wanted = new Set(keys);
  const checks = await loadChecks();
  // A key names its security's symbol on its first day.
  const named = keys.map((key) => key.split(" ")).map(([, symbol, from = ""]) => ({ symbol, from }));
  const securities = checks.market.securities.filter((each) =>
    named.some(({ symbol, from }) => each.symbolOn(from) === symbol),
  );
  const found = [...checks.ofMarket, ...securities.flatMap((security) => checks.of(security))].filter((defect) =>
    wanted.has(defectKey(defect)),
  );
  if (found.length < wanted.size)
    throw new Refusal("conflict", "The data has changed, and a finding is no longer there. Reload the page.");
  return found.map((defect) => {
    const { kind, security, from } = defect;
    const description = `${security?.symbolOn(from) ?? "the market"} on ${formatDate(from)}: ${DEFECT_NAMES[kind].toLowerCase()}`;
    return { key: defectKey(defect), description };
  });
}

/** The data stays as it is, and the findings stay dismissed through later imports. */
export async function dismissFindings(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  authorise(actor, "import");
  const { keys, reason } = validate(schema, input);
  const findings = await findingsNamed(keys);
  await write(async (transaction) => {
    const earlier = await transaction.findingDismissal.findFirst({ where: { key: { in: keys } } });
    if (earlier)
      throw new Refusal("conflict", `${earlier.dismissedBy} has dismissed one of these already. Reload the page.`);
    const dismissal = { reason, dismissedBy: actor.name, dismissedAt: new Date().toISOString() };
    await transaction.findingDismissal.createMany({ data: findings.map(({ key }) => ({ key, ...dismissal })) });
    await appendEvent(transaction, actor, { type: "data.findings-dismissed", findings, reason });
  });
}

export async function reopenFinding(actor: Actor, key: string): Promise<void> {
  authorise(actor, "import");
  const findings = await findingsNamed([validate(keyField, key)]);
  await write(async (transaction) => {
    const { count } = await transaction.findingDismissal.deleteMany({ where: { key } });
    if (count === 0) throw new Refusal("conflict", "That finding is open already. Reload the page.");
    for (const finding of findings)
      await appendEvent(transaction, actor, { type: "data.finding-restored", ...finding });
  });
}
