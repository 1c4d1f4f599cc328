// `nlwasm wifi mesh`.

import { type MeshPath, openWifi } from "../../../families/nl80211/index.ts";
import {
  type Command,
  type Commands,
  handleOptionsOf,
  NETNS_FLAG,
  numberOf,
  onlyOperand,
  UsageError,
} from "../../command.ts";
import { FORMAT_FLAGS, formatOf, printResults, type View } from "../../output/results.ts";

const JOIN_FLAGS = {
  frequency: { value: "MHZ", help: "The primary channel, which is required" },
  width: { value: "MHZ", help: "The channel's width; 20 if left out" },
  ...NETNS_FLAG,
} as const;
const PATH_FLAGS = { ...FORMAT_FLAGS, ...NETNS_FLAG } as const;

const PATH_VIEW: View<MeshPath> = {
  columns: ["destination", "next hop", "hops", "metric", "expires ms", "flags"],
  rows: ({ destination, nextHop, hops, metric, expiresMs, flags }) => [
    [destination, nextHop, hops, metric, expiresMs, flags.join(" ")],
  ],
};

const join: Command<typeof JOIN_FLAGS> = {
  usage: ["wifi mesh join LINK MESH_ID --frequency MHZ [OPTIONS]"],
  about: "Joins an open mesh, or starts it. The interface must be a mesh point that is up.",
  flags: JOIN_FLAGS,
  async run(flags, [link, ...others]) {
    const meshId = onlyOperand(others, "an interface and the mesh's id");
    if (flags.frequency === undefined) throw new UsageError("give the mesh's channel, as in --frequency 2412");
    const frequencyMhz = numberOf("--frequency", flags.frequency);
    const widthMhz = flags.width === undefined ? undefined : numberOf("--width", flags.width);
    await using wifi = await openWifi(handleOptionsOf(flags));
    await wifi.joinMesh(link!, { meshId, channel: { frequencyMhz, widthMhz } });
  },
};

const leave: Command<typeof NETNS_FLAG> = {
  usage: ["wifi mesh leave LINK [OPTIONS]"],
  about: "Leaves the mesh.",
  flags: NETNS_FLAG,
  async run(flags, operands) {
    const link = onlyOperand(operands, "an interface");
    await using wifi = await openWifi(handleOptionsOf(flags));
    await wifi.leaveMesh(link);
  },
};

const paths: Command<typeof PATH_FLAGS> = {
  usage: ["wifi mesh paths LINK [OPTIONS]"],
  about: "Shows the paths that a mesh point knows.",
  flags: PATH_FLAGS,
  async run(flags, operands) {
    const [link, format] = [onlyOperand(operands, "an interface"), formatOf(flags)];
    await using wifi = await openWifi(handleOptionsOf(flags));
    await printResults(format, [await wifi.meshPaths(link)], PATH_VIEW);
  },
};

export const commands: Commands = new Map<string, NonNullable<ReturnType<Commands["get"]>>>([
  ["join", ["Joins an open mesh", () => Promise.resolve({ command: join })]],
  ["leave", ["Leaves the mesh", () => Promise.resolve({ command: leave })]],
  ["paths", ["Shows the paths through the mesh", () => Promise.resolve({ command: paths })]],
]);
