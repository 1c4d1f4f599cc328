// nlwasm/route with its default settings: streamed lists, `addMany` of routes as text, and `watch`.

import { readFileSync } from "node:fs";
import { openRoute } from "nlwasm/route";
import { count, END_MARKER_LENGTH, measure, tally, task } from "./contender.mjs";

const routes = task === "write" ? JSON.parse(readFileSync("routes.json", "utf8")) : undefined;
await using net = await openRoute();
await using changes = task === "watch" ? await net.watch(["route"]) : undefined;

/** Every prefix here has a length of two digits. */
const prefixLength = ({ to }) => (to.charCodeAt(to.length - 2) - 48) * 10 + to.charCodeAt(to.length - 1) - 48;

/** Every gateway here ends in a number of one digit. */
const hopFields = ({ link, via }) => via === undefined ? link : link + via.charCodeAt(via.length - 1) - 48;

function countRoute(route) {
  if (route.table !== 254) return;
  let fields = prefixLength(route);
  if (route.nexthops === undefined) fields += hopFields(route);
  else for (const hop of route.nexthops) fields += hopFields(hop);
  count(fields);
}

const TASKS = {
  async read(first, end) {
    for (; first < end; first++) for await (const route of net.routes.list()) countRoute(route);
  },
  async write(first, end) {
    tally.count += (await net.routes.addMany(routes.slice(first, end))).succeeded;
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
      if (prefixLength(change.object) === END_MARKER_LENGTH) return;
      countRoute(change.object);
    }
  },
};

await measure(TASKS[task]);
