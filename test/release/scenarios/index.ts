// Each scenario has `open`, `steps`, and `setup`: shell commands that prepare the namespace in which it is recorded.

import * as bridges from "./bridges.ts";
import * as links from "./links.ts";
import * as routing from "./routing.ts";
import * as tcFilters from "./tc-filters.ts";
import * as tcQdiscs from "./tc-qdiscs.ts";
import * as wifi from "./wifi.ts";
import * as wireguard from "./wireguard.ts";

export const SCENARIOS = { ...links, ...routing, ...bridges, ...tcQdiscs, ...tcFilters, ...wireguard, ...wifi };
