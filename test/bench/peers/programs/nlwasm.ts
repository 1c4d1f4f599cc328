// nlwasm/route with its default settings: streamed lists, `addMany` from a generator, and `watch`.

import { openRoute } from "nlwasm/route";
import { count, measure, tally, task } from "./contender.mjs";

await using net = await openRoute();
await using changes = task === "watch" ? await net.watch(["route"]) : undefined;

/** Every prefix here has a length of two digits. */
const prefixLength = ({ to }) => (to.charCodeAt(to.length - 2) - 48) * 10 + to.charCodeAt(to.length - 1) - 48;

function* hostRoutes(first, end) {
  for (let index = first; index < end; index++) {
    yield { to: `10.${index >> 16}.${index >> 8 & 255}.${index & 255}/32`, via: "192.0.2.2" };
  }
}

const TASKS = {
  async read(first, end) {
    for (; first < end; first++) {
      for await (const route of net.routes.list({ family: "ipv4" })) {
        if (route.table === 254) count(prefixLength(route) + route.link);
      }
    }
  },
  async write(first, end) {
    tally.count += (await net.routes.addMany(hostRoutes(first, end))).succeeded;
  },
  async links(first, end) {
    for (; first < end; first++) for await (const link of net.links.list()) count(link.index + link.mtu);
  },
  async get(first, end) {
    for (; first < end; first++) {
      const link = await net.links.get(1);
      count(link.index + link.mtu);
    }
  },
  async watch() {
    for await (const change of changes) {
      if (change.type === "overrun") tally.overruns++;
      if (change.type !== "route") continue;
      if (prefixLength(change.object) !== 32) return;
      count(32 + change.object.link);
    }
  },
};

await measure(TASKS[task]);
