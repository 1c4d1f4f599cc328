// The values that the kernel gives its sysctls. It cannot be asked for them.

/** By folder, as in Linux 6.12. A bare name is zero, and a comma stands for a space. */
const VALUES = {
  bridge: `
    bridge-nf-call-arptables=1 bridge-nf-call-ip6tables=1 bridge-nf-call-iptables=1 bridge-nf-filter-pppoe-tagged
    bridge-nf-filter-vlan-tagged bridge-nf-pass-vlan-input-dev`,
  core: `
    busy_poll busy_read default_qdisc=pfifo_fast dev_weight=64 dev_weight_rx_bias=1 dev_weight_tx_bias=1
    devconf_inherit_init_net fb_tunnels_only_for_init_net flow_limit_table_len=4096 gro_normal_batch=8
    high_order_alloc_disable message_burst=10 message_cost=5 netdev_budget=300 netdev_max_backlog=1000
    netdev_tstamp_prequeue=1 netdev_unregister_timeout_secs=10 optmem_max=131072 qdisc_max_burst=1000
    rmem_default=212992 rmem_max=212992 rps_default_mask rps_sock_flow_entries skb_defer_max=64 somaxconn=4096
    tstamp_allow_data=1 txq_reselection_ms=1000 txrehash=1 warnings wmem_default=212992 wmem_max=212992
    xfrm_acq_expires=30 xfrm_aevent_etime=10 xfrm_aevent_rseqth=2 xfrm_larval_drop=1`,
  ipv4: `
    cipso_cache_bucket_size=10 cipso_cache_enable=1 cipso_rbm_optfmt cipso_rbm_strictvalid=1
    fib_multipath_hash_fields=7 fib_multipath_hash_policy fib_multipath_hash_seed fib_multipath_use_neigh
    fib_notify_on_flag_change fib_sync_mem=524288 fwmark_reflect icmp_echo_enable_probe icmp_echo_ignore_all
    icmp_echo_ignore_broadcasts=1 icmp_errors_extension_mask icmp_errors_use_inbound_ifaddr
    icmp_ignore_bogus_error_responses=1 icmp_msgs_burst=50 icmp_msgs_per_sec=1000 icmp_ratelimit=1000
    icmp_ratemask=6168 igmp_link_local_mcast_reports=1 igmp_max_memberships=20 igmp_max_msf=10 igmp_qrv=2
    inet_peer_maxttl=600 inet_peer_minttl=120 ip_autobind_reuse ip_default_ttl=64 ip_dynaddr ip_early_demux=1
    ip_forward ip_forward_update_priority=1 ip_forward_use_pmtu ip_local_port_range=32768,60999
    ip_local_port_step_width ip_local_reserved_ports= ip_no_pmtu_disc ip_nonlocal_bind
    ip_unprivileged_port_start=1024 ipfrag_high_thresh=4194304 ipfrag_low_thresh=3145728 ipfrag_max_dist=64
    ipfrag_secret_interval ipfrag_time=30 nexthop_compat_mode=1 ping_group_range=1,0 raw_l3mdev_accept=1
    tcp_abort_on_overflow tcp_adv_win_scale=1 tcp_app_win=31 tcp_autocorking=1 tcp_backlog_ack_defer=1
    tcp_base_mss=1024 tcp_challenge_ack_limit=2147483647 tcp_child_ehash_entries tcp_comp_sack_delay_ns=1000000
    tcp_comp_sack_nr=44 tcp_comp_sack_rtt_percent=33 tcp_comp_sack_slack_ns=100000 tcp_congestion_control=cubic
    tcp_dsack=1 tcp_early_demux=1 tcp_early_retrans=3 tcp_ecn=2 tcp_ecn_fallback=1 tcp_ecn_option=2
    tcp_ecn_option_beacon=3 tcp_fack tcp_fastopen=1 tcp_fastopen_blackhole_timeout_sec tcp_fin_timeout=60
    tcp_frto=2 tcp_fwmark_accept tcp_invalid_ratelimit=500 tcp_keepalive_intvl=75 tcp_keepalive_probes=9
    tcp_keepalive_time=7200 tcp_l3mdev_accept tcp_limit_output_bytes=1048576 tcp_low_latency
    tcp_max_reordering=300 tcp_migrate_req tcp_min_rtt_wlen=300 tcp_min_snd_mss=48 tcp_min_tso_segs=2
    tcp_moderate_rcvbuf=1 tcp_mtu_probe_floor=48 tcp_mtu_probing tcp_no_metrics_save
    tcp_no_ssthresh_metrics_save=1 tcp_notsent_lowat=4294967295 tcp_orphan_retries tcp_pacing_ca_ratio=120
    tcp_pacing_ss_ratio=200 tcp_pingpong_thresh=1 tcp_plb_cong_thresh=128 tcp_plb_enabled
    tcp_plb_idle_rehash_rounds=3 tcp_plb_rehash_rounds=12 tcp_plb_suspend_rto_sec=60 tcp_probe_interval=600
    tcp_probe_threshold=8 tcp_rcvbuf_low_rtt tcp_recovery=1 tcp_reflect_tos tcp_reordering=3
    tcp_retrans_collapse=1 tcp_retries1=3 tcp_retries2=15 tcp_rfc1337 tcp_rmem=4096,131072,6291456
    tcp_rto_max_ms=120000 tcp_rto_min_us=200000 tcp_rx_skb_cache tcp_sack=1 tcp_shrink_window
    tcp_slow_start_after_idle=1 tcp_stdurg tcp_syn_linear_timeouts=4 tcp_syn_retries=6 tcp_synack_retries=5
    tcp_syncookies=1 tcp_thin_linear_timeouts tcp_timestamps=1 tcp_tso_rtt_log=9 tcp_tso_win_divisor=3
    tcp_tw_reuse=2 tcp_tw_reuse_delay=1000 tcp_tx_skb_cache tcp_window_scaling=1 tcp_wmem=4096,16384,4194304
    tcp_workaround_signed_windows udp_child_hash_entries udp_early_demux=1 udp_l3mdev_accept udp_rmem_min=4096
    udp_wmem_min=4096 xfrm4_gc_thresh=32768`,
  "ipv4.conf.default": `
    accept_local accept_redirects=1 accept_source_route=1 arp_accept arp_announce arp_evict_nocarrier=1 arp_filter
    arp_ignore arp_notify bc_forwarding bootp_relay disable_policy disable_xfrm drop_gratuitous_arp
    drop_unicast_in_l2_multicast force_igmp_version forwarding igmpv2_unsolicited_report_interval=10000
    igmpv3_unsolicited_report_interval=1000 ignore_routes_with_linkdown log_martians medium_id promote_secondaries
    proxy_arp proxy_arp_pvlan route_localnet rp_filter secure_redirects=1 send_redirects=1 shared_media=1
    src_valid_mark tag`,
  "ipv4.neigh.default": `
    anycast_delay=100 app_solicit base_reachable_time_ms=30000 delay_first_probe_time=5 gc_interval=30
    gc_stale_time=60 gc_thresh1=128 gc_thresh2=512 gc_thresh3=1024 interval_probe_time_ms=5000 locktime=100
    mcast_resolicit mcast_solicit=3 proxy_delay=80 proxy_qlen=64 retrans_time_ms=1000 ucast_solicit=3`,
  "ipv4.route": `
    gc_elasticity=8 gc_interval=60 gc_min_interval_ms=500 gc_thresh=-1 gc_timeout=300 max_size=2147483647
    min_adv_mss=256 min_pmtu=552 mtu_expires=600 redirect_number=9`,
  ipv6: `
    anycast_src_echo_reply auto_flowlabels=1 bindv6only calipso_cache_bucket_size=10 calipso_cache_enable=1
    fib_multipath_hash_fields=7 fib_multipath_hash_policy fib_notify_on_flag_change flowlabel_consistency=1
    flowlabel_reflect flowlabel_state_ranges fwmark_reflect idgen_delay=1 idgen_retries=3 ioam6_id=16777215
    ioam6_id_wide=72057594037927935 ip6frag_high_thresh=4194304 ip6frag_low_thresh=3145728 ip6frag_secret_interval
    ip6frag_time=60 ip_nonlocal_bind max_dst_opts_length=2147483647 max_dst_opts_number=8
    max_hbh_length=2147483647 max_hbh_opts_number=8 mld_max_msf=64 mld_qrv=2 seg6_flowlabel xfrm6_gc_thresh=32768`,
  "ipv6.conf.default": `
    accept_dad=1 accept_ra=1 accept_ra_defrtr=1 accept_ra_from_local accept_ra_min_hop_limit=1 accept_ra_min_lft
    accept_ra_mtu=1 accept_ra_pinfo=1 accept_ra_rt_info_max_plen accept_ra_rt_info_min_plen accept_ra_rtr_pref=1
    accept_redirects=1 accept_source_route accept_untracked_na addr_gen_mode autoconf=1 dad_transmits=1
    disable_ipv6 disable_policy drop_unicast_in_l2_multicast drop_unsolicited_na enhanced_dad=1 force_forwarding
    force_mld_version force_tllao forwarding hop_limit=64 ignore_routes_with_linkdown ioam6_enabled ioam6_id=65535
    ioam6_id_wide=4294967295 keep_addr_on_down max_addresses=16 max_desync_factor=600
    mldv1_unsolicited_report_interval=10000 mldv2_unsolicited_report_interval=1000 mtu=1280
    ndisc_evict_nocarrier=1 ndisc_notify ndisc_tclass optimistic_dad proxy_ndp ra_defrtr_metric=1024
    ra_honor_pio_life ra_honor_pio_pflag regen_max_retry=3 regen_min_advance=2 router_probe_interval=60
    router_solicitation_delay=1 router_solicitation_interval=4 router_solicitation_max_interval=3600
    router_solicitations=-1 rpl_seg_enabled seg6_enabled seg6_require_hmac suppress_frag_ndisc=1
    temp_prefered_lft=86400 temp_valid_lft=604800 use_oif_addrs_only use_optimistic use_tempaddr`,
  "ipv6.icmp": `
    echo_ignore_all echo_ignore_anycast echo_ignore_multicast error_anycast_as_unicast errors_extension_mask
    ratelimit=1000 ratemask=0-1,3-127`,
  "ipv6.neigh.default": `
    anycast_delay=100 app_solicit base_reachable_time_ms=30000 delay_first_probe_time=5 gc_interval=30
    gc_stale_time=60 gc_thresh1=128 gc_thresh2=512 gc_thresh3=1024 interval_probe_time_ms=5000 locktime
    mcast_resolicit mcast_solicit=3 proxy_delay=80 proxy_qlen=64 retrans_time_ms=1000 ucast_solicit=3`,
  "ipv6.route": `
    gc_elasticity=9 gc_interval=30 gc_min_interval_ms=500 gc_thresh=1024 gc_timeout=60 max_size=2147483647
    min_adv_mss=1220 mtu_expires=600 skip_notify_on_dev_down`,
  mpls: `
    default_ttl=255 ip_ttl_propagate=1 platform_labels`,
  mptcp: `
    add_addr_timeout=120 add_addr_v6_port_drop_ts=1 allow_join_initial_addr_port=1 blackhole_timeout=3600
    checksum_enabled close_timeout=60 enabled=1 path_manager=kernel pm_type scheduler=default stale_loss_cnt=4
    syn_retrans_before_tcp_fallback=2`,
  netfilter: `
    nf_conntrack_acct nf_conntrack_checksum=1 nf_conntrack_dccp_loose=1 nf_conntrack_dccp_timeout_closereq=64
    nf_conntrack_dccp_timeout_closing=64 nf_conntrack_dccp_timeout_open=43200
    nf_conntrack_dccp_timeout_partopen=480 nf_conntrack_dccp_timeout_request=240
    nf_conntrack_dccp_timeout_respond=480 nf_conntrack_dccp_timeout_timewait=240 nf_conntrack_events=2
    nf_conntrack_frag6_high_thresh=4194304 nf_conntrack_frag6_low_thresh=3145728 nf_conntrack_frag6_timeout=60
    nf_conntrack_generic_timeout=600 nf_conntrack_gre_timeout=30 nf_conntrack_gre_timeout_stream=180
    nf_conntrack_helper nf_conntrack_icmp_timeout=30 nf_conntrack_icmpv6_timeout=30 nf_conntrack_log_invalid
    nf_conntrack_sctp_timeout_closed=10 nf_conntrack_sctp_timeout_cookie_echoed=3
    nf_conntrack_sctp_timeout_cookie_wait=3 nf_conntrack_sctp_timeout_established=210
    nf_conntrack_sctp_timeout_heartbeat_sent=30 nf_conntrack_sctp_timeout_shutdown_ack_sent=3
    nf_conntrack_sctp_timeout_shutdown_recd=3 nf_conntrack_sctp_timeout_shutdown_sent=3
    nf_conntrack_tcp_be_liberal nf_conntrack_tcp_ignore_invalid_rst nf_conntrack_tcp_loose=1
    nf_conntrack_tcp_max_retrans=3 nf_conntrack_tcp_timeout_close=10 nf_conntrack_tcp_timeout_close_wait=60
    nf_conntrack_tcp_timeout_established=432000 nf_conntrack_tcp_timeout_fin_wait=120
    nf_conntrack_tcp_timeout_last_ack=30 nf_conntrack_tcp_timeout_max_retrans=300
    nf_conntrack_tcp_timeout_syn_recv=60 nf_conntrack_tcp_timeout_syn_sent=120
    nf_conntrack_tcp_timeout_time_wait=120 nf_conntrack_tcp_timeout_unacknowledged=300 nf_conntrack_timestamp
    nf_conntrack_udp_timeout=30 nf_conntrack_udp_timeout_stream=120 nf_flowtable_tcp_timeout=30
    nf_flowtable_udp_timeout=30 nf_hooks_lwtunnel nf_log_all_netns`,
  unix: `
    max_dgram_qlen=10`,
  vsock: `
    child_ns_mode=global g2h_fallback=1 ns_mode=global`,
  "mpls.conf.default": `
    input`,
  vrf: "strict_mode",
};

/** The one sysctl whose own value has a comma, and those in which `all` differs from `default`. */
const EXCEPTIONS = {
  "ipv6.icmp.ratemask": "0-1,3-127",
  "ipv4.conf.all.accept_source_route": "0",
  "ipv6.conf.all.accept_dad": "0",
};

/** The kernel's age shows in the sysctls that it has. */
const BEFORE_LINUX_6_1 = {
  "core.optmem_max": "20480",
  "ipv4.tcp_challenge_ack_limit": "1000",
  "netfilter.nf_conntrack_events": "1",
};
const SINCE_LINUX_7 = {
  "core.rmem_max": "4194304",
  "core.wmem_max": "4194304",
  "core.skb_defer_max": "128",
  "ipv4.icmp_msgs_burst": "10000",
  "ipv4.icmp_msgs_per_sec": "10000",
  "ipv4.tcp_comp_sack_slack_ns": "10000",
  "ipv4.tcp_limit_output_bytes": "4194304",
  "ipv4.tcp_rmem": "4096 131072 33554432",
  "ipv6.conf.all.temp_valid_lft": "172800",
  "ipv6.conf.default.temp_valid_lft": "172800",
  "ipv6.icmp.ratelimit": "100",
};

const NO_SETTINGS = [
  // These are read-only, or are set by loading a module.
  /\.(mc_forwarding|nf_conntrack_count|(tcp_)?(available|allowed)_\w+|(tcp_e|udp_)hash_entries|nf_log\.\d+)$/,
  // These are another's value under an older name, or in other units.
  /^net\.nf_conntrack_max$|\.(base_reachable_time|retrans_time|unres_qlen|gc_min_interval)$/,
  // The kernel works these out from the machine's memory, processors and clock.
  /\.(tcp_(mem|max_orphans|max_syn_backlog|max_tw_buckets)|udp_mem|inet_peer_threshold|unres_qlen_bytes)$/,
  /\.(nf_conntrack_(buckets|expect_max)|route\.(error_\w+|redirect_load|redirect_silence))$/,
  /^net\.core\.(bpf_jit_\w+|netdev_budget_usecs|flow_limit_cpu_bitmap|max_skb_frags|mem_pcpu_rsv)$/,
];

/** Whether its value says nothing of how the network was set up. */
export function isKernelsChoice(name: string): boolean {
  return NO_SETTINGS.some((pattern) => pattern.test(name));
}

/** By name, for the kernel that has the sysctls `present`. Those of links are under `default` alone. */
export function usualSysctls(present: ReadonlyMap<string, string>): Map<string, string> {
  const listed = Object.entries(VALUES).flatMap(([folder, words]) =>
    words.trim().split(/\s+/).flatMap((word) => {
      const [key, value = "0"] = word.split("=");
      const folders = new Set([folder, folder.replace("conf.default", "conf.all")]);
      return [...folders].map((each) => [`${each}.${key}`, value.replaceAll(",", " ")]);
    })
  );
  const [buckets, most] = ["buckets", "max"].map((key) => Number(present.get(`net.netfilter.nf_conntrack_${key}`)));
  const values: Record<string, string> = {
    ...Object.fromEntries(listed),
    ...EXCEPTIONS,
    ...!present.has("net.ipv4.tcp_ehash_entries") && BEFORE_LINUX_6_1,
    ...present.has("net.ipv4.ip_local_port_step_width") && SINCE_LINUX_7,
    // Older kernels allow four flows for each bucket.
    "netfilter.nf_conntrack_max": String(most === 4 * buckets! ? most : buckets),
  };
  return new Map(Object.entries(values).map(([name, value]) => [`net.${name}`, value]));
}
