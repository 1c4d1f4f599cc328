// Makes a pod's namespace and its link to the host, as a container runtime would. See docs/guide/container-host.md.
//
//   add-pod.ts NAME ADDRESS

import process from "node:process";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";

const GATEWAY = "10.244.1.1";
const MTU = 1450;

const [name, address] = process.argv.slice(2);
if (name === undefined || address === undefined) {
  console.error("usage: add-pod NAME ADDRESS");
  process.exit(2);
}

await using host = await openRoute();
await host.namespaces.add(name);
try {
  await host.links.add({ name: `pod-${name}`, kind: "veth", options: { peer: { name: "eth0", netns: name } } });
  await using pod = await openState({ sources: [{ name, netns: name }] });
  await pod.apply({
    links: [{ name: "lo", up: true }, { name: "eth0", up: true, mtu: MTU }],
    addresses: [{ link: "eth0", address }],
    routes: [{ to: "default", via: GATEWAY }],
  });
} catch (error) {
  await host.namespaces.delete(name);
  throw error;
}
