import { sha256 } from "@/lib/core/hash";
import { idField } from "@/lib/records/input-fields";
import { database } from "@/lib/server/platform/database/client";
import { validate } from "@/lib/server/platform/validate";
import type { AccountView } from "@/lib/views/accounts/accounts";
import type { SignInMethod } from "@/lib/workflow/events/accounts";
import { parseRoles, type Actor } from "@/lib/workflow/roles";
import { hashesIn } from "../sign-in/codes";
import { unexpired } from "../sign-in/sessions";
import type { Visitor } from "../sign-in/visitor";
import { findTokens } from "../tokens/list-tokens";
import { authoriseOwnerOrAdministrator, findUser } from "./find-user";

/** Every way into an account, with no secret or hash. */
export async function getAccount(actor: Actor, userId: string, { cookie = "" }: Visitor): Promise<AccountView> {
  authoriseOwnerOrAdministrator(actor, validate(idField, userId));
  const { id, name, email, roles, disabled } = await findUser(database(), userId);
  const where = { userId };
  const twoFactor = await database().twoFactor.findFirst({ where: { userId, confirmed: true } });
  const sessions = await database().session.findMany({
    where: { userId, needsCode: false, ...unexpired() },
    omit: { userId: true, needsCode: true },
    orderBy: { createdAt: "desc" },
  });
  return {
    ...{ id, name, email, roles: parseRoles(roles), disabled },
    hasPassword: (await database().password.count({ where })) > 0,
    recoveryCodesLeft: twoFactor && hashesIn(twoFactor).length,
    issuer: (await database().providerIdentity.findUnique({ where }))?.issuer ?? null,
    sessions: sessions.map(({ hash, method, ...session }) => ({
      ...session,
      method: method as SignInMethod,
      current: hash === sha256(cookie),
    })),
    tokens: await findTokens(where),
  };
}
