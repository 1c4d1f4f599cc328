// An edit of every section of the branch router, and the check that it is undone. The router is that of ssh.ts.

import { generateKeyPair } from "nlwasm/wireguard";
import { sectionListings, shellIn } from "./branch-router.ts";
import { assert, run, until } from "./harness.ts";
import { ip } from "./kernel.ts";
import { startProgram } from "./programs.ts";
import { signalProcessesIn } from "./ssh.ts";

/** The old address of `wan`, which ssh uses, is the last thing to go. */
export function editOfEverySection(wanted) {
  const edit = structuredClone(wanted);
  edit.sysctl = { "net.ipv4.ip_forward": 1, "net.ipv4.ip_default_ttl": 99, "net.mpls.platform_labels": 100 };
  edit.links.find(({ name }) => name === "wg0").mtu = 1380;
  edit.links.find(({ name }) => name === "guest").options.id = 30;
  for (const vlan of edit.vlans) if (vlan.id === 20) vlan.id = 30;
  edit.addresses[0].address = "198.51.100.3/25";
  edit.routes[1].metric = 30;
  edit.rules[0].priority = 900;
  edit.nexthops = [{ id: 1, via: "192.168.8.1", link: "lte" }];
  edit.mplsRoutes = [{ label: 20, via: "192.168.8.1", link: "lte" }];
  edit.neighbours = [{ link: "staff", address: "10.1.10.99", mac: "02:00:00:00:00:99" }];
  edit.fdb = [{ link: "lan2", mac: "02:00:00:00:00:99", vlan: 10 }];
  edit.mdb = [{ link: "lan2", group: "239.1.1.1", vlan: 10 }];
  edit.qdiscs[0].options.bandwidth = "5mbit";
  edit.qdiscs.push({ link: "lan2", handle: "1:", kind: "htb" });
  edit.classes = [{ link: "lan2", handle: "1:1", kind: "htb", options: { rate: "1mbit" } }];
  edit.filters[0].options.actions = [{ kind: "mirror", link: "lan2" }];
  edit.wireguard[0].privateKeyFile = wanted.wireguard[0].privateKeyFile.replace("wg0.key", "head-office.key");
  edit.wireguard[0].peers[0].publicKey = generateKeyPair().publicKey;
  edit.firewall[0].chains.inbound.rules[0].destinationPort = 9443;
  edit.firewall[0].sets.admins.elements.push("198.51.100.7");
  return edit;
}

/** A link that was made again has its link-local address only after duplicate detection. */
async function settledListings(sections?: string[]) {
  await until(() => !/inet6/.test(ip("-n router -6 address show tentative up")), "duplicate detection");
  const ipv6 = shellIn("router", "ip -6 -o address; ip -6 route show table all").split("\n").sort();
  return { sections: sectionListings("router", sections), ipv6 };
}

/** `edit` is given a function to call while all its changes are there. */
export async function assertUndone(edit: (whileApplied: () => void) => Promise<unknown>, sections?: string[]) {
  const before = await settledListings(sections);
  let during;
  await edit(() => void (during = sectionListings("router", sections)));
  for (const section in before.sections) assert.notDeepEqual(during[section], before.sections[section], section);
  // An undo holds the namespace's turn until it is done.
  run("flock", ["/run/netns/router", "true"]);
  assert.deepEqual(await settledListings(sections), before);
}

/** `edit` resolves to what it has to say, once it has ended. */
export function assertUndoneAfterCutOff(edit: () => Promise<string>, sections?: string[]) {
  return assertUndone(async (whileApplied) => {
    using monitor = startProgram(["ip", "-n", "router", "-4", "monitor", "address"]);
    const { promise: cutOff, resolve } = Promise.withResolvers();
    monitor.child.stdout.on("data", () => /Deleted.* 198\.51\.100\.2\//.test(monitor.output) && resolve());
    const ended = edit();
    await Promise.race([cutOff, ended.then((said) => assert.fail(`ssh was never cut off: ${said}`))]);
    // Otherwise the undo could begin during a slow listing.
    signalProcessesIn("router", "SIGSTOP");
    try {
      whileApplied();
    } finally {
      signalProcessesIn("router", "SIGCONT");
    }
    await ended;
  }, sections);
}
