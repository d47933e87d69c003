import { setImmediate as nextTurn } from "node:timers/promises";

const LONGEST_TURN_MS = 8;
let gaveWayAt = 0;

/** Between pieces of long work. The embedded database answers on the spot, so no other request would get a turn. */
export async function giveWay(): Promise<void> {
  if (performance.now() - gaveWayAt < LONGEST_TURN_MS) return;
  await nextTurn();
  gaveWayAt = performance.now();
}
