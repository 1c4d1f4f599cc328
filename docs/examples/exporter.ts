// Serves the counters of links, queues, sockets, flows, WireGuard peers and Wi-Fi stations to Prometheus, at /metrics.
//
//   bun docs/examples/exporter.ts [PORT [ADDRESS]]
//   deno run --allow-ffi --allow-net docs/examples/exporter.ts [PORT [ADDRESS]]

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import process from "node:process";
import { openConntrack } from "nlwasm/conntrack";
import { openEthtool } from "nlwasm/ethtool";
import { openWifi } from "nlwasm/nl80211";
import { openRoute } from "nlwasm/route";
import { openSockets } from "nlwasm/sockets";
import { openTc } from "nlwasm/tc";
import { openWireGuard } from "nlwasm/wireguard";

type Labels = Record<string, string>;
type Report = (labels: Labels, values: Record<string, number | bigint | undefined>) => void;

// Each scrape opens its own handles, so a module that is loaded later is found.
const COLLECTORS: Record<string, (report: Report) => Promise<void>> = {
  async link(report) {
    await using net = await openRoute();
    for (const { name, carrier, stats } of await net.links.list().toArray()) {
      report({ link: name }, {
        carrier: Number(carrier),
        receive_bytes_total: stats?.rxBytes,
        transmit_bytes_total: stats?.txBytes,
        receive_errors_total: stats?.rxErrors,
        transmit_errors_total: stats?.txErrors,
      });
    }
  },
  async ethtool(report) {
    await using ethtool = await openEthtool();
    for (const { name, speedMbps, duplex } of await ethtool.links.list().toArray()) {
      report({ link: name }, {
        speed_bytes_per_second: speedMbps && speedMbps * 125_000,
        full_duplex: duplex && Number(duplex === "full"),
      });
    }
  },
  async qdisc(report) {
    await using net = await openRoute();
    await using tc = await openTc();
    const names = new Map((await net.links.list().toArray()).map(({ index, name }) => [index, name]));
    for (const { link, parent, handle, kind, stats } of await tc.qdiscs.list().toArray()) {
      report({ link: names.get(link) ?? String(link), parent, handle, kind }, {
        sent_bytes_total: stats.bytes,
        drops_total: stats.drops,
        backlog_bytes: stats.backlogBytes,
      });
    }
  },
  async wireguard(report) {
    await using wg = await openWireGuard();
    for (const { name, peers } of await wg.list().toArray()) {
      for (const { publicKey, rxBytes, txBytes, lastHandshake } of peers) {
        report({ link: name, public_key: publicKey }, {
          receive_bytes_total: rxBytes,
          transmit_bytes_total: txBytes,
          last_handshake_seconds: Math.floor((lastHandshake?.getTime() ?? 0) / 1000),
        });
      }
    }
  },
  async wifi(report) {
    await using wifi = await openWifi();
    for (const { index, name } of await wifi.interfaces.list().toArray()) {
      for (const { mac, signalDbm, rxBytes, txBytes } of await wifi.stations(index)) {
        report({ link: name, station: mac }, {
          signal_dbm: signalDbm,
          receive_bytes_total: rxBytes,
          transmit_bytes_total: txBytes,
        });
      }
    }
  },
  async sockets(report) {
    await using sockets = await openSockets();
    // Sums, as a series for each connection would swamp Prometheus.
    const groups = new Map<string, { labels: Labels; open: number; receive_queue: number; send_queue: number }>();
    for await (const socket of sockets.list({}, { details: false })) {
      const labels = { protocol: socket.family === "unix" ? "unix" : socket.ipProtocol, state: socket.state };
      const key = `${labels.protocol} ${labels.state}`;
      const group = groups.get(key) ?? { labels, open: 0, receive_queue: 0, send_queue: 0 };
      group.open++;
      group.receive_queue += socket.receiveQueue;
      group.send_queue += socket.sendQueue;
      groups.set(key, group);
    }
    for (const { labels, ...sums } of groups.values()) report(labels, sums);
  },
  async conntrack(report) {
    await using ct = await openConntrack();
    const { flows, maxFlows, invalid, insertFailed, dropped, evicted } = await ct.stats();
    report({}, {
      flows,
      flows_limit: maxFlows,
      invalid_total: invalid,
      insert_failed_total: insertFailed,
      dropped_total: dropped,
      evicted_total: evicted,
    });
  },
};

const escapeLabel = (value: string): string => value.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n");
const lastFailures = new Map<string, string>();

async function scrape(): Promise<string> {
  // The format wants the samples of a metric together, under its type.
  const metrics = new Map<string, string[]>();
  const reportUnder = (prefix: string): Report => (labels, values) => {
    const pairs = Object.entries(labels).map(([label, value]) => `${label}="${escapeLabel(value)}"`).join(",");
    for (const [suffix, value] of Object.entries(values)) {
      if (value === undefined) continue;
      const name = `nlwasm_${prefix}_${suffix}`;
      const lines = metrics.get(name) ?? [`# TYPE ${name} ${name.endsWith("_total") ? "counter" : "gauge"}`];
      lines.push(`${name}{${pairs}} ${value}`);
      metrics.set(name, lines);
    }
  };
  for (const [collector, collect] of Object.entries(COLLECTORS)) {
    const failure = await collect(reportUnder(collector)).then(() => "", String);
    if (failure && failure !== lastFailures.get(collector)) console.error(`${collector}: ${failure}`);
    lastFailures.set(collector, failure);
    reportUnder("collector")({ collector }, { up: failure ? 0 : 1 });
  }
  return [...metrics.values()].flat().join("\n") + "\n";
}

const [port = "9586", host = "127.0.0.1", ...extra] = process.argv.slice(2);
if (!/^\d+$/.test(port) || Number(port) > 65535 || !host || extra.length > 0) {
  console.error("usage: exporter.ts [PORT [ADDRESS]], with a port from 0 to 65535");
  process.exit(2);
}
const server = createServer(async (request, response) => {
  if (request.url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end("See /metrics\n");
  const body = await scrape();
  response.writeHead(200, { "content-type": "text/plain; version=0.0.4; charset=utf-8" }).end(body);
});
server.on("error", (error) => {
  console.error(error.message);
  process.exit(1);
});
server.listen(Number(port), host, () => {
  const bound = server.address() as AddressInfo;
  console.log(`listening on ${bound.address} port ${bound.port}`);
});
