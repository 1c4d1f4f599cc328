import { Buffer } from "node:buffer";
import { openWireGuard } from "nlwasm/wireguard";
import { refused } from "../steps.ts";

/** One byte, repeated: a key that protects nothing. */
const key = (byte) => Buffer.alloc(32, byte).toString("base64");
const PEERS = [
  {
    publicKey: key(1),
    presharedKey: key(2),
    endpoint: "192.0.2.1:51820",
    persistentKeepaliveS: 25,
    allowedIps: ["10.0.0.0/24", "2001:db8::/64"],
  },
  { publicKey: key(3), endpoint: "[2001:db8::1]:51821", allowedIps: ["10.0.1.1"] },
];
const DEVICE = { privateKey: key(0x48), listenPort: 51820, fwmark: 0xca6c, peers: PEERS };
const WANTED = {
  ...DEVICE,
  listenPort: 51821,
  peers: [{ publicKey: key(3), endpoint: "192.0.2.3:1", allowedIps: ["10.0.1.1", "10.0.2.0/24"] }, {
    publicKey: key(5),
  }],
};

export const wireguard = {
  open: openWireGuard,
  isInGuest: true,
  setup: [],
  steps: [
    ["create", "wg0"],
    ["set", "wg0", DEVICE],
    ["get", "wg0"],
    ["get", "wg0", { secrets: true }],
    ["set", "wg0", {
      peers: [{ publicKey: key(1), addAllowedIps: ["10.0.3.0/24"], presharedKey: null, persistentKeepaliveS: null }, {
        publicKey: key(4),
        updateOnly: true,
      }],
    }],
    ["sync", "wg0", WANTED, { dryRun: true }],
    ["sync", "wg0", WANTED, { resetEndpoints: true }],
    ["set", "wg0", { peers: [{ publicKey: key(5), remove: true }] }],
    ["list"],
    async function splitOverMessages(wg) {
      const allowedIps = Array.from({ length: 3000 }, (_, index) => `10.1.${index >> 8}.${index & 255}/32`);
      await wg.set("wg0", { replacePeers: true, peers: [{ publicKey: key(6), allowedIps }] });
      return await wg.get("wg0");
    },
    ["set", "wg0", { privateKey: null, fwmark: null, listenPort: null, replacePeers: true }],
    refused(["set", "wg0", { peers: [PEERS[0], PEERS[0]] }]),
    ["delete", "wg0"],
    refused(["get", "wg0"]),
  ],
};

export const wireguardMasked = {
  open: openWireGuard,
  isInGuest: true,
  masksSecrets: true,
  setup: [],
  steps: [["create", "wg0"], ["set", "wg0", DEVICE], ["get", "wg0"]],
};
