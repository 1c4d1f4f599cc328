import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { attachRing, createRing, defineDescriptor } from "nlwasm/descriptor";
import { writeFileSync } from "node:fs";
import { assert, ROOT, temporaryFolder, test } from "../support/harness.ts";

// The valid word comes first in memory, where a plain copy would store it too early.
const words = Array.from({ length: 16 }, (_, index) => ({ [`word${index}`]: 0xffffffff }));
const definition = { words, valid: "word0" };
const descriptor = defineDescriptor(definition);
const filledWith = (value) => Object.fromEntries(words.map((_, index) => [`word${index}`, value]));
const COUNT = 20_000;

/** Runs `write` while a Worker runs `read`, and gives what that returns. */
async function race(buffer, read: string, write: () => void) {
  using folder = temporaryFolder();
  writeFileSync(
    `${folder.path}/reader.mjs`,
    `import { parentPort, workerData } from "node:worker_threads";
    import { attachRing, defineDescriptor } from ${JSON.stringify(`${ROOT}runtime/descriptor/index.ts`)};
    const { definition, buffer, count } = workerData;
    const descriptor = defineDescriptor(definition);
    parentPort.postMessage("ready");
    parentPort.postMessage((() => { ${read} })());`,
  );
  const worker = new Worker(`${folder.path}/reader.mjs`, { workerData: { definition, buffer, count: COUNT } });
  try {
    await once(worker, "message");
    const answer = once(worker, "message");
    write();
    return (await answer)[0];
  } finally {
    await worker.terminate();
  }
}

test("a ring keeps its order, says when it is full, and publishes nothing that it refused", () => {
  const ring = createRing(descriptor, 3);
  for (let lap = 0; lap < 5; lap++) {
    assert.deepEqual([1, 2, 3, 4].map((word1) => ring.push({ word1 })), [true, true, true, false]);
    assert.deepEqual([ring.isFull, ring.length], [true, 3]);
    assert.deepEqual([1, 2, 3, 4].map(() => ring.shift()?.word1), [1, 2, 3, undefined]);
  }
  ring.push({});
  assert.throws(() => ring.push({ word1: -1 }), { attribute: "word1" });
  assert.deepEqual([ring.readIndex, ring.writeIndex, ring.isFull], [0, 1, false]);
  assert.throws(() => attachRing(defineDescriptor({ words, byteOrder: "big" }), ring.buffer), /not a ring of this/);
  assert.throws(() => createRing(descriptor, 0), { attribute: "capacity" });
  assert.throws(() => descriptor.build({}, new SharedArrayBuffer(128), 2), /multiple of 4 bytes/);
});

test("a Worker reading a ring never sees a half-written descriptor", async () => {
  const ring = createRing(descriptor, 61);
  const read = `const ring = attachRing(descriptor, buffer);
    let whole = 0;
    for (let next = 1; next <= count;) {
      const fields = ring.shift();
      if (fields === undefined) continue;
      whole += Object.values(fields).every((value) => value === next);
      next++;
    }
    return whole;`;
  const whole = await race(ring.buffer, read, () => {
    for (let next = 1; next <= COUNT; next++) while (!ring.push(filledWith(next)));
  });
  assert.equal(whole, COUNT);
});

test("a Worker that sees the valid word sees every other word", async () => {
  const buffer = new SharedArrayBuffer(COUNT * descriptor.size);
  const read = `const cells = new Uint32Array(buffer);
    let whole = 0;
    for (let row = 0; row < count; row++) {
      while (Atomics.load(cells, row * 16) === 0);
      whole += cells[row * 16 + 15] === row + 1;
    }
    return whole;`;
  const serials = Uint32Array.from({ length: COUNT }, (_, row) => row + 1);
  assert.equal(await race(buffer, read, () => descriptor.buildMany(filledWith(serials), buffer)), COUNT);
});

test.run();
