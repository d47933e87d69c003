import { idField } from "@/lib/records/input-fields";
import { database } from "@/lib/server/platform/database/client";
import { validate } from "@/lib/server/platform/validate";
import type { AccountView } from "@/lib/views/accounts/accounts";
import { parseRoles, type Actor } from "@/lib/workflow/roles";
import { credentialsOf } from "../sign-in/credentials";
import type { Visitor } from "../sign-in/visitor";
import { tokensOfUser } from "../tokens/list-tokens";
import { authoriseOwnerOrAdministrator, findUser } from "./find-user";

/** Every way into an account, with no secret or hash. */
export async function getAccount(actor: Actor, userId: string, { cookie }: Visitor): Promise<AccountView> {
  authoriseOwnerOrAdministrator(actor, validate(idField, userId));
  const { id, name, email, roles, disabled } = await findUser(database(), userId);
  return {
    id,
    name,
    email,
    roles: parseRoles(roles),
    disabled,
    ...(await credentialsOf(userId, cookie)),
    tokens: await tokensOfUser(userId),
  };
}
