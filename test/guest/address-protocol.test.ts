// An address's protocol, which a kernel before 5.18 drops, and a namespace's identity, which has no cookie before 5.14.

import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { release } from "node:os";
import { kernelTransport } from "../../runtime/transport/kernel/transport.ts";
import { enter } from "../../runtime/transport/transport.ts";
import { assert, failure, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { openLab } from "../support/state-lab.ts";

const [major, minor] = release().split(".").map(Number);
const storesProtocol = major > 5 || minor >= 18;

test("an address's protocol is kept, or else refused with nothing changed, and apply works either way", async () => {
  await using lab = await openLab();
  await using net = await openRoute({ netns: lab.netns });
  const show = () => lab.sh("ip -o address show v0 scope global");
  for (const address of ["10.0.0.1/24", "fd00:9::1/64"]) {
    const marked = { link: "v0", address, protocol: 99, metric: 5 };
    if (storesProtocol) {
      await net.addresses.add(marked);
      assert.equal((await net.addresses.get(marked)).protocol, 99);
      continue;
    }
    for (const method of ["add", "replace"]) {
      const before = show();
      assert.match((await failure(net.addresses[method](marked), NetlinkError)).message, /protocol needs Linux 5.18/);
      assert.equal(show(), before);
      await net.addresses.replace({ link: "v0", address, metric: 3, noDad: address.includes(":") });
    }
  }
  await lab.reach({ addresses: [{ link: "v1", address: "10.1.0.1/24" }, { link: "v1", address: "fd00:8::1/64" }] });
  assert.match(lab.sh("ip address show v1"), /10.1.0.1[^]*fd00:8::1/);
  await lab.reach({});
  assert.doesNotMatch(lab.sh("ip address show v1"), /10.1.0.1|fd00:8::1/);
});

test("a namespace that takes another's name is told from it", async () => {
  ip("netns add reused");
  const handle = await enter(kernelTransport, "reused");
  assert.equal(await handle.isCurrent(), true);
  ip("netns delete reused");
  ip("netns add reused");
  assert.equal(await handle.isCurrent(), false);
  handle.close();
  ip("netns delete reused");
});

test.run();
