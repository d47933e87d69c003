import { hashPassword } from "better-auth/crypto";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/views/fields";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { write } from "../database/write";
import { recountOpenProposals } from "../proposals/recount-open-proposals";
import { validate } from "../validate";
import { passwordField, rolesField } from "./account-fields";
import { listActive } from "./list-users";

const schema = z.object({ id: idField, roles: rolesField, disabled: z.boolean(), password: passwordField.optional() });

export type UserChange = z.input<typeof schema>;

/** An account is deactivated and never deleted, since the record names it. */
export async function updateUser(actor: Actor, input: UserChange): Promise<void> {
  const { id, roles, disabled, password } = validate(schema, input);
  authorise(actor, "administer");
  const passwordHash = password && (await hashPassword(password));
  await write(async (transaction) => {
    const user = await transaction.user.findUnique({ where: { id } });
    if (!user) throw new Refusal("not-found", "There is no such account. Reload the page.");
    const who = { userId: id, name: user.name };
    if (user.roles !== roles.join() || user.disabled !== disabled) {
      await transaction.user.update({ where: { id }, data: { roles: roles.join(), disabled, updatedAt: new Date() } });
      await appendEvent(transaction, actor, { type: "user.changed", ...who, roles, disabled });
    }
    if ((await listActive("administrator", transaction)).length === 0) {
      throw new Refusal("conflict", "That would leave no administrator. Give the role to someone else first.", {
        field: "roles",
      });
    }
    if (passwordHash) {
      await transaction.account.updateMany({
        where: { userId: id, providerId: "credential" },
        data: { password: passwordHash },
      });
      await appendEvent(transaction, actor, { type: "user.password-set", ...who });
    }
    if (disabled || (passwordHash && id !== actor.id)) await transaction.session.deleteMany({ where: { userId: id } });
  });
  await recountOpenProposals(actor);
}
