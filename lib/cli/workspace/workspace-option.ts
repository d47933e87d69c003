import { Option } from "commander";
import { Refusal } from "@/lib/core/problems";
import { isPostgres } from "@/lib/server/platform/settings";

/** Not the parser's own error, which would print the address with its password. */
function parseLocation(text: string): string {
  if (!/^[a-z][a-z\d+]+:/i.test(text) || isPostgres(text)) return text;
  throw new Refusal(
    "bad-input",
    "The workspace is neither a folder nor a PostgreSQL address. Give --workspace a folder, or start DATABASE_URL with postgresql://.",
  );
}

/** A password belongs in the environment, and not in a command line that others can see. */
export function workspaceOption({ required = true } = {}): Option {
  return new Option("--workspace <dir>", "the folder that holds the workspace; or set DATABASE_URL for PostgreSQL")
    .env("DATABASE_URL")
    .argParser(parseLocation)
    .makeOptionMandatory(required);
}
