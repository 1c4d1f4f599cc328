// What must hold for each parser, whatever its input.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { parseElements } from "nlwasm/nl80211";
import { checkSpec, loadSpec } from "nlwasm/spec";
import { formatConfig, parseConfig } from "nlwasm/wireguard";
import { parse } from "yaml";
import { datagramsIn } from "../../runtime/cli/commands/decode/input.ts";
import { MessageTree } from "../../runtime/cli/commands/decode/messages.ts";
import { Schema } from "../../runtime/codec/schema.ts";
import { ConfigError, DecodeError, NlwasmError, SpecError } from "../../runtime/base/errors.ts";
import { errorFrom, frame, FrameReader, GREETING, jsonOf } from "../../runtime/transport/remote/frames.ts";
import { root } from "../runtimes.js";
import { damagedBytes, damagedText, damagedTree, place } from "./mutations.ts";
import { allSchemas, pcap, pcapng, samplesOf } from "./samples.ts";

const textOf = (path) => readFileSync(root + path, "utf8");

/** Gives undefined for a refusal of the expected class. A plain Error is expected by that exact class. */
async function unlessRefused(Refusal, attempt) {
  try {
    return await attempt();
  } catch (error) {
    if (Refusal === Error ? error.constructor !== Error : !(error instanceof Refusal)) throw error;
    assert.notEqual(error.message, "");
  }
}

function specs() {
  const texts = ["test/fixtures/every-type", "specs/wireguard", "specs/nlctrl", "specs/rt-vlan", "specs/rt-nexthop"]
    .map((name) => textOf(`${name}.yaml`));
  const odd = fc.constantFrom(-1, 0, 1.5, 64, 65536, 2 ** 32, 1e30, "", "__proto__", "constructor", "u64-max", null);
  const textless = fc.constantFrom({ toString: 1 }, [{ toString: 1 }]);
  const types = fc.constantFrom("nest", "binary", "pad", "sub-message", "indexed-array", "flag", "uint", "bitfield32");
  const trees = damagedTree(
    fc.constantFrom(...texts.map((text) => parse(text))),
    fc.oneof(odd, textless, types, fc.jsonValue()),
  );
  const yaml = damagedText(fc.constantFrom(...texts), ["&a ", "*a ", "<<: ", "- ", ": ", "[", "{", "!!set ", "---\n"]);
  return fc.asyncProperty(fc.oneof(yaml, trees.map((tree) => JSON.stringify(tree))), async (text) => {
    const spec = await unlessRefused(SpecError, () => loadSpec({ text }));
    const problems = await checkSpec({ text });
    if (spec) Schema.of(spec);
    else assert.ok(problems.length > 0, "the check finds nothing in a spec that does not load");
  });
}

function wireguard() {
  const key = (byte) => Buffer.alloc(32, byte).toString("base64");
  const peer = (byte, endpoint) =>
    `[Peer]\nPublicKey = ${key(byte)}\nPresharedKey = ${key(0x51)}\nEndpoint = ${endpoint}\n` +
    `AllowedIPs = 192.0.2.0/24, 2001:db8::/32\nPersistentKeepalive = 25\n`;
  const file = `[Interface]\nPrivateKey = ${key(0x48)}\nListenPort = 51820\nFwMark = 0x10\nAddress = 192.0.2.1/24\n` +
    `DNS = 192.0.2.53\nMTU = 1420\nPostUp = true # %i\n${peer(1, "[2001:db8::1]:1")}${peer(2, "vpn.example:2")}`;
  const sound = fc.constant(file);
  const words = ["#", "=", ",", "[", "]", ":", "/", "%", "0", "-", "off", "\n[Peer]\n", "\n[Interface]\n", "\ufeff"];
  return fc.property(fc.oneof(damagedText(sound, words), damagedBytes(sound)), (input) => {
    let config;
    try {
      config = parseConfig(input);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      for (const secret of [key(0x48), key(0x51)]) assert.ok(!error.message.includes(secret.slice(0, 16)));
      return;
    }
    const text = formatConfig(config);
    assert.equal(formatConfig(parseConfig(text)), text);
  });
}

function elements() {
  const starts = [[0], [1], [3], [7], [45], [48], [50], [61], [191], [192], [255, 35], [255, 36], [255, 106], [
    255,
    108,
  ]];
  const vendors = [[221, 0, 0x50, 0xf2, 1, 1, 0], ...[0x1c, 0x29, 0x2a].map((type) => [221, 0x50, 0x6f, 0x9a, type])];
  const pieces = fc.oneof(fc.constantFrom([1, 0], [2, 0], [0, 0x0f, 0xac, 4]), fc.array(fc.nat(255), { maxLength: 6 }));
  const element = fc.tuple(fc.constantFrom(...starts, ...vendors), fc.array(pieces))
    .map(([[id, ...start], rest]) => [id, start.length + rest.flat().length, ...start, ...rest.flat()]);
  const run = fc.array(element).map((list) => Uint8Array.from(list.flat()));
  return fc.property(fc.oneof(run, damagedBytes(run)), (bytes) => {
    const { all, ssidBytes } = parseElements(bytes);
    assert.ok(ssidBytes.length <= 32);
    assert.ok(all.length <= Math.ceil(bytes.length / 2));
  });
}

/** Reads each input, and explains its datagrams as `nlwasm decode` does. */
async function decoding(inputsOf) {
  const schemas = await allSchemas();
  const samples = schemas.flatMap((schema) => [...samplesOf(schema)].map(({ message }) => ({ schema, message })));
  const inputs = place.chain((at) => {
    const { schema, message } = samples[at % samples.length];
    return fc.tuple(fc.constant(schemas.indexOf(schema)), inputsOf(message, schema.protocol));
  });
  return fc.asyncProperty(inputs, async ([chosen, input]) => {
    const tree = new MessageTree(schemas[chosen], [], false, schemas[chosen].byteOrder);
    for (
      const datagram
        of await unlessRefused(Error, () => [...datagramsIn(Buffer.from(input), schemas[chosen].byteOrder)]) ?? []
    ) {
      await unlessRefused(DecodeError, () => tree.addMessages([], datagram));
    }
  });
}

function hex() {
  return decoding((message) => {
    const digits = Buffer.from(message).toString("hex");
    const rows = (format) =>
      digits.match(/.{1,32}/g).map((row, index) =>
        format((index * 16).toString(16).padStart(8, "0"), row.match(/../g).join(" "))
      ).join("\n");
    const od = (radix, width, wordsOf) => {
      const offsetOf = (number) => number.toString(radix).padStart(width, "0");
      const body = rows((offset, row) => `${offsetOf(parseInt(offset, 16))} ${wordsOf(row)}`);
      return `${body}\n${offsetOf(message.length)}`;
    };
    const dumps = fc.constantFrom(
      digits,
      digits.replace(/../g, "0x$&, "),
      `write(3, "${digits.replace(/../g, "\\x$&")}", 1)`,
      rows((offset, row) => `${offset}: ${row}  ....`),
      rows((offset, row) => `${offset}  ${row}  |....|`),
      rows((offset, row) => `| ${offset.slice(3)}  ${row.padEnd(49)} .... |`),
      rows((offset, row) => `${offset.slice(4)}   ${row}   ....`),
      od(8, 7, (row) => row),
      od(16, 6, (row) => `${row}  >....<`),
      od(10, 7, (row) => row.replace(/(\w\w) (\w\w)/g, "$2$1")),
    );
    return damagedText(dumps, [
      "0",
      "f",
      "ff",
      "0x",
      "\\x",
      '"',
      "|",
      "\n*\n",
      "/*",
      "#",
      "> ",
      "<",
      "\x1b[m",
      "\ufeff",
    ]);
  });
}

function captures() {
  return decoding((message, protocol) => {
    const packets = Array(3).fill([protocol, message]);
    return damagedBytes(
      fc.constantFrom(...["LE", "BE"].flatMap((order) => [pcap(order, packets), pcapng(order, packets)])),
    );
  });
}

function frames() {
  const value = fc.oneof(fc.jsonValue(), fc.constant({ toString: 1 }));
  const failure = fc.dictionary(fc.constantFrom("message", "code", "errno", "operation", "attribute"), value);
  const payload = fc.oneof(fc.uint8Array(), failure.map((fields) => Buffer.from(JSON.stringify(fields))));
  const stream = fc.array(fc.tuple(fc.nat(10), fc.nat(), payload), { maxLength: 4 })
    .map((list) => Buffer.concat([GREETING, ...list.map((parts) => frame(...parts))]));
  const framesIn = async (chunks) => {
    const [reader, found] = [new FrameReader(), []];
    await unlessRefused(NlwasmError, () => {
      for (const chunk of chunks) for (const each of reader.read(chunk)) found.push(each);
    });
    return found;
  };
  return fc.asyncProperty(
    fc.oneof(stream, damagedBytes(stream)),
    fc.integer({ min: 1, max: 40 }),
    async (bytes, size) => {
      const starts = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => index * size);
      const whole = await framesIn([bytes]);
      assert.deepEqual(await framesIn(starts.map((start) => bytes.subarray(start, start + size))), whole);
      for (const [, , payload] of whole) await unlessRefused(NlwasmError, () => errorFrom(jsonOf(payload)));
    },
  );
}

export const PROPERTIES = { specs, wireguard, elements, hex, pcap: captures, frames };
