import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { APIError } from "better-auth/api";
import { nextCookies } from "better-auth/next-js";
import { sha256 } from "@/lib/core/hash";
import { SHORTEST_PASSWORD } from "@/lib/views/people";
import { database } from "../database/client";
import type { PrismaClient } from "../database/generated/client";
import { isPostgres, publicUrl } from "../settings";

function createAuth(client: PrismaClient, secret: string) {
  return betterAuth({
    baseURL: publicUrl(),
    secret,
    database: prismaAdapter(client, { provider: isPostgres() ? "postgresql" : "sqlite" }),
    // Administrators make accounts, through operations that the audit log records.
    emailAndPassword: { enabled: true, disableSignUp: true, minPasswordLength: SHORTEST_PASSWORD },
    // The server answers to more than one name (localhost, 127.0.0.1). A page may sign in to its own.
    trustedOrigins: (request) => ["http", "https"].map((scheme) => `${scheme}://${request?.headers.get("host")}`),
    rateLimit: { enabled: true, customRules: { "/sign-in/email": { window: 60, max: 20 } } },
    telemetry: { enabled: false },
    logger: { disabled: true },
    // Browsers share cookies between ports, so each workspace names its own.
    advanced: {
      cookiePrefix: `plumbline-${sha256(secret).slice(0, 8)}`,
      useSecureCookies: publicUrl().startsWith("https:"),
    },
    databaseHooks: {
      session: {
        create: {
          before: async ({ userId }) => {
            const user = await client.user.findUnique({ where: { id: userId } });
            if (user?.disabled) throw new APIError("FORBIDDEN", { message: "This account is deactivated." });
          },
        },
      },
    },
    plugins: [nextCookies()],
  });
}

type Auth = ReturnType<typeof createAuth>;

const instances = new WeakMap<PrismaClient, Auth>();

export async function getAuth(): Promise<Auth> {
  const client = database();
  const auth = instances.get(client) ?? createAuth(client, (await client.workspace.findFirstOrThrow()).authSecret);
  instances.set(client, auth);
  return auth;
}
