/**
 * The speed, features, rings, channels, coalescing and counters of network cards: what `ethtool` does.
 *
 * @module
 */

export { type EthtoolHandle, openEthtool } from "./handle.ts";
export type {
  Channels,
  ChannelsChange,
  Coalescing,
  CoalescingChange,
  Driver,
  EthtoolSettings,
  EthtoolStats,
  Feature,
  Features,
  FeaturesChange,
  LinkSettings,
  LinkSettingsChange,
  Pause,
  PauseChange,
  Rings,
  RingsChange,
} from "./types.ts";
