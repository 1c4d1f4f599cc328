// `nlwasm firewall`.

import type { Commands } from "../../command.ts";
import { writing } from "../write/index.ts";

export const commands: Commands = new Map([
  ["show", ["Prints the tables in nft's words", () => import("./show.ts")]],
  ["plan", ["Shows what a file would change", async () => ({ command: (await import("./apply.ts")).plan })]],
  ["apply", ["Makes tables as a file says", async () => ({ command: (await import("./apply.ts")).apply })]],
  writing("firewall element", "Changes the elements of a set"),
  writing("firewall table", "Deletes a table"),
  ["trace", ["Follows the packets that a rule marks through the chains", () => import("./trace.ts")]],
]);
