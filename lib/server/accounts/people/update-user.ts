import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { endOtherSessions } from "../sign-in/sessions";
import { rolesField } from "./account-fields";
import { findUser, whoIs, type RecountVotes } from "./find-user";
import { listActive } from "./list-users";

const schema = z.object({ id: idField, roles: rolesField, disabled: z.boolean() });

export type UserChange = z.input<typeof schema>;

/** An account is deactivated and never deleted, since the record names it. */
export async function updateUser(actor: Actor, input: UserChange, recount: RecountVotes): Promise<void> {
  const { id, roles, disabled } = validate(schema, input);
  authorise(actor, "administer");
  await write(async (transaction) => {
    const user = await findUser(transaction, id);
    if (user.roles !== roles.join() || user.disabled !== disabled) {
      await transaction.user.update({ where: { id }, data: { roles: roles.join(), disabled, updatedAt: new Date() } });
      await appendEvent(transaction, actor, { type: "user.changed", ...whoIs(user), roles, disabled });
    }
    if ((await listActive("administrator", transaction)).length === 0) {
      throw new Refusal("conflict", "That would leave no administrator. Give the role to someone else first.", {
        field: "roles",
      });
    }
    if (!disabled) return;
    await endOtherSessions(transaction, id);
    await transaction.passwordReset.deleteMany({ where: { userId: id } });
  });
  await recount(actor);
}
