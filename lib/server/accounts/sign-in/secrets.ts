import { createHmac, randomBytes } from "node:crypto";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import { database } from "@/lib/server/platform/database/client";
import { workspaceOrigin } from "@/lib/server/platform/workspace/workspace-row";

const workspaceSecrets = new WeakMap<object, string>();

/** 256 random bits, so a plain hash of it is as good as a slow one. */
export function newSecret(): string {
  return randomBytes(32).toString("base64url");
}

/** A key for one purpose, from the secret that the workspace made for itself. Call it outside `write`. */
export async function workspaceKey(purpose: string): Promise<string> {
  const client = database();
  const secret = workspaceSecrets.get(client) ?? (await workspaceOrigin()).authSecret;
  workspaceSecrets.set(client, secret);
  return createHmac("sha256", secret).update(purpose).digest("hex");
}

export async function seal(purpose: string, data: string): Promise<string> {
  return symmetricEncrypt({ key: await workspaceKey(purpose), data });
}

/** Throws on what was altered, or sealed for another purpose or workspace. */
export async function unseal(purpose: string, data: string): Promise<string> {
  return symmetricDecrypt({ key: await workspaceKey(purpose), data });
}
