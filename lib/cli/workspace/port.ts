import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InvalidArgumentError } from "commander";
import { Refusal } from "@/lib/core/problems";

const USUAL_PORTS = Array.from({ length: 20 }, (_, offset) => 3000 + offset);

export function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}

/** Listens on the port given, or else on the first free one from 3000, and says which. */
export async function listen(server: Server, host: string, wanted: number | undefined): Promise<number> {
  for (const port of wanted === undefined ? USUAL_PORTS : [wanted]) {
    try {
      await once(server.listen(port, host), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE")
        throw new Refusal("bad-input", `Cannot listen on ${host} (${message}). Check --host and --port.`);
    }
  }
  throw new Refusal(
    "conflict",
    `Port ${wanted ?? USUAL_PORTS[0]} is in use. Stop what is using it, or choose another with --port.`,
  );
}
