import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readlinkSync } from "node:fs";
import { NetlinkError, open, PolicyError } from "nlwasm";
import rtLink from "nlwasm/specs/rt-link";
import { assert, failure, test } from "../support/harness.ts";
import { eventsUntil, ip, openDescriptors } from "../support/kernel.ts";

ip("netns add blue");
ip("-n blue link add in-blue type bridge");
const hasBlueLink = async (links) => (await links.dump("getlink").toArray()).some(({ ifname }) => ifname === "in-blue");

test("a namespace is entered by name, path or process id", async () => {
  const child = spawn("ip", ["netns", "exec", "blue", "sh", "-c", "echo ready; exec sleep 60"]);
  try {
    await once(child.stdout, "data");
    for (const netns of ["blue", "/run/netns/blue", child.pid, undefined]) {
      await using links = await open(rtLink, { netns });
      assert.equal(await hasBlueLink(links), netns !== undefined);
    }
  } finally {
    child.kill();
    await once(child, "close");
  }
});

test("no thread is left in the other namespace, and no descriptor open", async () => {
  const before = openDescriptors();
  for (let round = 0; round < 3000; round++) await (await open(rtLink, { netns: "blue" })).close();
  const namespaces = new Set(
    readdirSync("/proc/self/task").map((task) => readlinkSync(`/proc/self/task/${task}/ns/net`)),
  );
  assert.equal(namespaces.size, 1);
  await using links = await open(rtLink);
  assert.equal(await hasBlueLink(links), false);
  assert.ok(openDescriptors() <= before + 2);
});

test("a handle stays in its namespace when the name is given to another", async () => {
  ip("netns add moving");
  ip("-n moving link add in-blue type bridge");
  await using links = await open(rtLink, { netns: "moving" });
  ip("netns delete moving");
  ip("netns add moving");
  assert.ok(await hasBlueLink(links));
});

test("a namespace that cannot be entered is named, with the cause", async () => {
  assert.match(
    (await failure(open(rtLink, { netns: "green" }), NetlinkError)).message,
    /"green".*ENOENT.*no \/var\/run\/netns\/green/,
  );
  assert.match((await failure(open(rtLink, { netns: "/dev/null" }), NetlinkError)).message, /not a network namespace/);
  for (const netns of ["", "..", "a\0b", 0, 1.5]) await failure(open(rtLink, { netns }), PolicyError);
});

test("events from all namespaces carry their namespace's id", async () => {
  ip("netns set blue 7");
  await using links = await open(rtLink);
  await using events = await links.subscribe("rtnlgrp-link", { allNamespaces: true });
  ip("-n blue link set in-blue mtu 1300");
  ip("link set lo mtu 1301");
  const seen = await eventsUntil(events, ({ message }) => message.mtu === 1301);
  assert.deepEqual([seen[0].namespaceId, seen[0].message.ifname, seen.at(-1).namespaceId], [7, "in-blue", undefined]);
});

test.run();
