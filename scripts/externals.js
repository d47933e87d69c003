import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/** @param {string} folder Laid out as node_modules is. */
function packagesUnder(folder) {
  return readdirSync(folder).flatMap((name) =>
    name.startsWith("@") ? readdirSync(path.join(folder, name)).map((inner) => `${name}/${inner}`) : name,
  );
}

/**
 * Turbopack imports a library that it does not bundle as NAME-HASH, a link in the build's own node_modules.
 * A package cannot hold links, so the build is made to import NAME, which Node finds wherever npm put it.
 * @param {string} build
 */
export function nameExternalsPlainly(build) {
  const links = path.join(build, "node_modules");
  if (!existsSync(links)) return;
  const aliases = packagesUnder(links);
  const server = path.join(build, "server");
  for (const name of readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    const text = readFileSync(path.join(server, name), "utf8");
    const plain = aliases.reduce((so, alias) => so.replaceAll(alias, alias.replace(/-[\da-f]{16}$/, "")), text);
    if (plain !== text) writeFileSync(path.join(server, name), plain);
  }
  rmSync(links, { recursive: true });
}
