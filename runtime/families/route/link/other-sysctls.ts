// The IP settings of a link that have no field. Its message has them by position, and /proc/sys by name.

import type { LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import type { Doubt } from "../../../model/kept.ts";
import type { CheckedLink } from "./fields.ts";

/** By position. A dash stands for one that has a field, or that cannot be written. */
const IPV6_FILES = `- - - - accept_redirects - dad_transmits router_solicitations router_solicitation_interval
  router_solicitation_delay use_tempaddr temp_valid_lft temp_prefered_lft regen_max_retry max_desync_factor max_addresses
  force_mld_version accept_ra_defrtr accept_ra_pinfo accept_ra_rtr_pref router_probe_interval accept_ra_rt_info_max_plen
  proxy_ndp optimistic_dad accept_source_route - - accept_dad force_tllao ndisc_notify mldv1_unsolicited_report_interval
  mldv2_unsolicited_report_interval suppress_frag_ndisc accept_ra_from_local use_optimistic accept_ra_mtu -
  use_oif_addrs_only accept_ra_min_hop_limit ignore_routes_with_linkdown drop_unicast_in_l2_multicast drop_unsolicited_na
  keep_addr_on_down router_solicitation_max_interval seg6_enabled seg6_require_hmac enhanced_dad - disable_policy
  accept_ra_rt_info_min_plen ndisc_tclass rpl_seg_enabled ra_defrtr_metric ioam6_enabled ioam6_id ioam6_id_wide
  ndisc_evict_nocarrier accept_untracked_na accept_ra_min_lft force_forwarding`;
/** The message has these in milliseconds, and their files in seconds. */
const IN_SECONDS = /^router_.*_(interval|delay)$/;
const UNSIGNED = ["ra_defrtr_metric", "ioam6_id_wide"];
/** Of the settings that are newer than Linux 5.10, those whose default is not 0. */
const LATER_DEFAULTS: Record<string, Record<number, number>> = {
  ipv4: { 32: 1 },
  ipv6: { 52: 1024, 54: 0xffff, 55: 0xffffffff, 56: 1 },
};

const ipv6Files = () => IPV6_FILES.split(/\s+/);

/** The file and the text for each position and value. One with no known file is left to `doubtsAboutSysctls`. */
export function ipv6Writes(changes: readonly [number, number][]): [file: string, text: string][] {
  const files = ipv6Files();
  return changes.filter(([position]) => position < files.length).map(([position, value]) => {
    const file = files[position]!;
    const number = UNSIGNED.includes(file) ? value : value | 0;
    return [file, String(IN_SECONDS.test(file) ? Math.round(number / 1000) : number)];
  });
}

/** An attribute's type is one more than its position. */
export function ipv4Request(changes: readonly [number, number][]): LinkAttrsRequest {
  const $unknown = changes.map(([position, value]) => ({
    type: position + 1,
    bytes: new Uint8Array(Uint32Array.of(value).buffer),
  }));
  return { afSpec: { inet: { confChanges: { $unknown } } } };
}

/** For a link from a newer kernel, which has settings that this kernel lacks or that have no known file. */
export function doubtsAboutSysctls(wanted: CheckedLink): Doubt[] {
  return (["ipv4", "ipv6"] as const).flatMap((family) => {
    const [path, values] = [`${family}.otherSysctls`, wanted[family]?.otherSysctls];
    if (!values) return [];
    const writable = family === "ipv6" ? ipv6Files().length : Infinity;
    const dropped = (found: unknown) => {
      const present = (found ?? values) as number[];
      const isDropped = (value: number, at: number) =>
        at >= Math.min(present.length, writable) && value !== (present[at] ?? LATER_DEFAULTS[family]![at] ?? 0);
      return values.flatMap((value, at) => isDropped(value, at) ? `${path}.${at}` : []);
    };
    return { path, dropped };
  });
}
