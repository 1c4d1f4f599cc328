// Listing many connections with TCP's details, beside `ss -ti`, which is timed as a whole process that writes to
// /dev/null.

import { openSockets } from "nlwasm/sockets";
import { run } from "../support/harness.ts";
import { socketHolder, ss } from "../support/sockets.ts";
import { compare, scaled, timed } from "./measure.ts";

/** Several processes hold the sockets, as one may be allowed too few descriptors. */
const HOLDERS = 10;
const PAIRS = scaled(1000);

await using holders = new AsyncDisposableStack();
for (let count = 0; count < HOLDERS; count++) {
  await holders.use(socketHolder()).run(`kept = pairs(listening(("127.0.0.1", ${8000 + count})), ${PAIRS})
for one, other in kept: one.send(b"hello"); other.recv(5)`);
}
await using sockets = await openSockets();

const ours = timed(async () => {
  let count = 0;
  for await (const { tcp } of sockets.list({ ipProtocol: "tcp", state: "established" })) count += Number(tcp.mss > 0);
  return count;
});
const shown = ss("-ti").length;
const theirs = timed(() => (run("ss", ["-ti"], { stdio: ["ignore", "ignore", "pipe"] }), shown));
const work = `List ${(2 * HOLDERS * PAIRS).toLocaleString("en")} sockets with TCP's details, beside ss -ti`;
await compare(work, ours, theirs, { goal: 1, rounds: 9, warmUps: 1 });
