import { groupBy } from "@/lib/core/order";
import { database } from "@/lib/server/platform/database/client";
import type { Access, AccessList } from "@/lib/views/record/access";
import { authorise, type Actor } from "@/lib/workflow/roles";

export async function listAccess(actor: Actor, proposalId: string): Promise<AccessList> {
  authorise(actor, "read-pending");
  const rows = await database().proposalAccess.findMany({ where: { proposalId }, orderBy: { id: "asc" } });
  const people = [...groupBy(rows, ({ userId, userName }) => userId ?? userName).values()].flatMap((own) => {
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last) return [];
    const exports = own.filter(({ how }) => how === "exported").length;
    const { userId, userName: name } = last;
    return [{ userId, name, views: own.length - exports, exports, first: first.at, last: last.at }];
  });
  const accesses = rows.map(({ id, userName, how, what, at }) => ({ id, userName, how, what, at }) as Access);
  return { people, accesses: accesses.reverse() };
}
