// The cold start, without the imports of contender.mjs. It is timed from outside.

import { openRoute } from "nlwasm/route";

await using net = await openRoute();
const link = await net.links.get(1);
console.log(`0 1 ${link.index + link.mtu} 0`);
