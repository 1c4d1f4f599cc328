# SPDX-License-Identifier: MIT
name: nl80211
protocol: genetlink-legacy
version: 1
doc: Wi-Fi radios, which the kernel calls wiphys, and their interfaces, scans, stations and regulatory rules.
x-nlwasm-headers: [linux/nl80211.h]

definitions:
  - name: commands
    type: enum
    name-prefix: nl80211-cmd-
    doc: The ids of commands and events.
    entries:
      - unspec
      - get-wiphy
      - set-wiphy
      - new-wiphy
      - del-wiphy
      - get-interface
      - set-interface
      - new-interface
      - del-interface
      - get-key
      - set-key
      - new-key
      - del-key
      - get-beacon
      - set-beacon
      - start-ap
      - stop-ap
      - get-station
      - set-station
      - new-station
      - del-station
      - get-mpath
      - set-mpath
      - new-mpath
      - del-mpath
      - set-bss
      - set-reg
      - req-set-reg
      - get-mesh-config
      - set-mesh-config
      - set-mgmt-extra-ie
      - get-reg
      - get-scan
      - trigger-scan
      - new-scan-results
      - scan-aborted
      - reg-change
      - authenticate
      - associate
      - deauthenticate
      - disassociate
      - michael-mic-failure
      - reg-beacon-hint
      - join-ibss
      - leave-ibss
      - testmode
      - connect
      - roam
      - disconnect
      - set-wiphy-netns
      - get-survey
      - new-survey-results
      - set-pmksa
      - del-pmksa
      - flush-pmksa
      - remain-on-channel
      - cancel-remain-on-channel
      - set-tx-bitrate-mask
      - register-frame
      - frame
      - frame-tx-status
      - set-power-save
      - get-power-save
      - set-cqm
      - notify-cqm
      - set-channel
      - set-wds-peer
      - frame-wait-cancel
      - join-mesh
      - leave-mesh
      - unprot-deauthenticate
      - unprot-disassociate
      - new-peer-candidate
      - get-wowlan
      - set-wowlan
      - start-sched-scan
      - stop-sched-scan
      - sched-scan-results
      - sched-scan-stopped
      - set-rekey-offload
      - pmksa-candidate
      - tdls-oper
      - tdls-mgmt
      - unexpected-frame
      - probe-client
      - register-beacons
      - unexpected-4addr-frame
      - set-noack-map
      - ch-switch-notify
      - start-p2p-device
      - stop-p2p-device
      - conn-failed
      - set-mcast-rate
      - set-mac-acl
      - radar-detect
      - get-protocol-features
      - update-ft-ies
      - ft-event
      - crit-protocol-start
      - crit-protocol-stop
      - get-coalesce
      - set-coalesce
      - channel-switch
      - vendor
      - set-qos-map
      - add-tx-ts
      - del-tx-ts
      - get-mpp
      - join-ocb
      - leave-ocb
      - ch-switch-started-notify
      - tdls-channel-switch
      - tdls-cancel-channel-switch
      - wiphy-reg-change
      - abort-scan
      - start-nan
      - stop-nan
      - add-nan-function
      - del-nan-function
      - change-nan-config
      - nan-match
      - set-multicast-to-unicast
      - update-connect-params
      - set-pmk
      - del-pmk
      - port-authorized
      - reload-regdb
      - external-auth
      - sta-opmode-changed
      - control-port-frame
      - get-ftm-responder-stats
      - peer-measurement-start
      - peer-measurement-result
      - peer-measurement-complete
      - notify-radar
      - update-owe-info
      - probe-mesh-link
      - set-tid-config
      - unprot-beacon
      - control-port-frame-tx-status
      - set-sar-specs
      - obss-color-collision
      - color-change-request
      - color-change-started
      - color-change-aborted
      - color-change-completed
      - set-fils-aad
      - assoc-comeback
      - add-link
      - remove-link
      - add-link-sta
      - modify-link-sta
      - remove-link-sta
      - set-hw-timestamp
      - links-removed
      - set-tid-to-link-mapping
  - name: iftype
    type: enum
    name-prefix: nl80211-iftype-
    doc: The modes of an interface.
    entries:
      - unspecified
      - adhoc
      - station
      - ap
      - ap-vlan
      - wds
      - monitor
      - mesh-point
      - p2p-client
      - p2p-go
      - p2p-device
      - ocb
      - nan
  - name: sta-flags
    type: enum
    name-prefix: nl80211-sta-flag-
    doc: The state of a station, as bit numbers.
    entries:
      - { name: authorized, value: 1 }
      - short-preamble
      - wme
      - mfp
      - authenticated
      - tdls-peer
      - associated
      - spp-amsdu
  - name: sta-p2p-ps-status
    type: enum
    name-prefix: nl80211-p2p-ps-
    doc: Whether a client can save power in a P2P group.
    entries:
      - unsupported
      - supported
  - name: he-gi
    type: enum
    name-prefix: nl80211-rate-info-he-gi-
    doc: HE guard intervals, in microseconds.
    entries:
      - 0-8
      - 1-6
      - 3-2
  - name: he-ltf
    type: enum
    name-prefix: nl80211-rate-info-he-
    doc: Lengths of the HE long training field.
    entries:
      - 1xltf
      - 2xltf
      - 4xltf
  - name: he-ru-alloc
    type: enum
    name-prefix: nl80211-rate-info-he-ru-alloc-
    doc: Sizes of an HE resource unit, in tones.
    entries:
      - "26"
      - "52"
      - "106"
      - "242"
      - "484"
      - "996"
      - { name: 2x996, x-nlwasm-c-name: NL80211_RATE_INFO_HE_RU_ALLOC_2x996 }
  - name: eht-gi
    type: enum
    name-prefix: nl80211-rate-info-eht-gi-
    doc: EHT guard intervals, in microseconds.
    entries:
      - 0-8
      - 1-6
      - 3-2
  - name: eht-ru-alloc
    type: enum
    name-prefix: nl80211-rate-info-eht-ru-alloc-
    doc: Sizes of an EHT resource unit, in tones.
    entries:
      - "26"
      - "52"
      - 52p26
      - "106"
      - 106p26
      - "242"
      - "484"
      - 484p242
      - "996"
      - 996p484
      - 996p484p242
      - { name: 2x996, x-nlwasm-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_2x996 }
      - { name: 2x996p484, x-nlwasm-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_2x996P484 }
      - { name: 3x996, x-nlwasm-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_3x996 }
      - { name: 3x996p484, x-nlwasm-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_3x996P484 }
      - { name: 4x996, x-nlwasm-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_4x996 }
  - name: mpath-flags
    type: flags
    name-prefix: nl80211-mpath-flag-
    doc: The state of a mesh path.
    entries:
      - active
      - resolving
      - sn-valid
      - fixed
      - resolved
  - name: reg-initiator
    type: enum
    name-prefix: nl80211-regdom-set-by-
    doc: Who asked for a regulatory domain.
    entries:
      - core
      - user
      - driver
      - country-ie
  - name: reg-type
    type: enum
    name-prefix: nl80211-regdom-type-
    doc: Where a regulatory domain's rules come from.
    entries:
      - country
      - world
      - custom-world
      - intersection
  - name: reg-rule-flags
    type: flags
    name-prefix: nl80211-rrf-
    doc: What a regulatory rule forbids or permits.
    entries:
      - no-ofdm
      - no-cck
      - no-indoor
      - no-outdoor
      - dfs
      - ptp-only
      - ptmp-only
      - no-ir
      - { name: auto-bw, value: 11 }
      - ir-concurrent
      - no-ht40minus
      - no-ht40plus
      - no-80mhz
      - no-160mhz
      - no-he
      - no-320mhz
      - no-eht
      - psd
      - dfs-concurrent
      - no-6ghz-vlp-client
      - no-6ghz-afc-client
      - allow-6ghz-vlp-ap
      - allow-20mhz-activity
  - name: dfs-regions
    type: enum
    name-prefix: nl80211-dfs-
    doc: Whose radar rules apply.
    entries:
      - unset
      - fcc
      - etsi
      - jp
  - name: user-reg-hint-type
    type: enum
    name-prefix: nl80211-user-reg-hint-
    doc: The source of a user's regulatory request.
    entries:
      - user
      - cell-base
      - indoor
  - name: mesh-power-mode
    type: enum
    name-prefix: nl80211-mesh-power-
    doc: How deeply a mesh node sleeps.
    entries:
      - unknown
      - active
      - light-sleep
      - deep-sleep
  - name: ac
    type: enum
    name-prefix: nl80211-ac-
    doc: "Access categories: voice, video, best effort and background."
    entries:
      - vo
      - vi
      - be
      - bk
  - name: channel-type
    type: enum
    name-prefix: nl80211-chan-
    doc: The old way to give a channel's width, up to 40 MHz.
    entries:
      - no-ht
      - ht20
      - ht40minus
      - ht40plus
  - name: key-mode
    type: enum
    name-prefix: nl80211-key-
    doc: Whether a pairwise key is also used to send.
    entries:
      - rx-tx
      - no-tx
      - set-tx
  - name: chan-width
    type: enum
    name-prefix: nl80211-chan-width-
    doc: Channel widths, in MHz.
    entries:
      - 20-noht
      - "20"
      - "40"
      - "80"
      - 80p80
      - "160"
      - "5"
      - "10"
      - "1"
      - "2"
      - "4"
      - "8"
      - "16"
      - "320"
  - name: bss-scan-width
    type: enum
    name-prefix: nl80211-bss-chan-width-
    doc: The width of a BSS's control channel, which current kernels leave out.
    entries:
      - "20"
      - "10"
      - "5"
      - "1"
      - "2"
  - name: bss-use-for
    type: flags
    name-prefix: nl80211-bss-use-for-
    doc: What a BSS is fit for.
    entries:
      - normal
      - mld-link
  - name: bss-cannot-use-reasons
    type: flags
    name-prefix: nl80211-bss-cannot-use-
    doc: Why a BSS is unfit.
    entries:
      - nstr-nonprimary
      - 6ghz-pwr-mismatch
  - name: bss-status
    type: enum
    name-prefix: nl80211-bss-status-
    doc: Our relation to a BSS.
    entries:
      - authenticated
      - associated
      - ibss-joined
  - name: auth-type
    type: enum
    name-prefix: nl80211-authtype-
    doc: Authentication algorithms.
    entries:
      - open-system
      - shared-key
      - ft
      - network-eap
      - sae
      - fils-sk
      - fils-sk-pfs
      - fils-pk
      - automatic
  - name: key-type
    type: enum
    name-prefix: nl80211-keytype-
    doc: Who shares a key.
    entries:
      - group
      - pairwise
      - peerkey
  - name: mfp
    type: enum
    name-prefix: nl80211-mfp-
    doc: Whether management frames are protected.
    entries:
      - "no"
      - required
      - optional
  - name: wpa-versions
    type: flags
    name-prefix: nl80211-wpa-version-
    doc: The generations of WPA to allow.
    entries:
      - "1"
      - "2"
      - "3"
  - name: txrate-gi
    type: enum
    name-prefix: nl80211-txrate-
    doc: The guard interval to force, if any.
    entries:
      - default-gi
      - force-sgi
      - force-lgi
  - name: band
    type: enum
    name-prefix: nl80211-band-
    doc: Frequency bands.
    entries:
      - 2ghz
      - 5ghz
      - 60ghz
      - 6ghz
      - s1ghz
      - lc
  - name: ps-state
    type: enum
    name-prefix: nl80211-ps-
    doc: Whether power saving is on.
    entries:
      - disabled
      - enabled
  - name: cqm-rssi-threshold-event
    type: enum
    name-prefix: nl80211-cqm-rssi-threshold-event-
    doc: Which way the signal crossed its threshold.
    entries:
      - low
      - high
      - { name: beacon-loss-event, x-nlwasm-c-name: NL80211_CQM_RSSI_BEACON_LOSS_EVENT }
  - name: tx-power-setting
    type: enum
    name-prefix: nl80211-tx-power-
    doc: How transmit power is chosen.
    entries:
      - automatic
      - limited
      - fixed
  - name: tid-config
    type: enum
    name-prefix: nl80211-tid-config-
    doc: A switch of a traffic identifier.
    entries:
      - enable
      - disable
  - name: tx-rate-setting
    type: enum
    name-prefix: nl80211-tx-rate-
    doc: How the transmit rate is chosen.
    entries:
      - automatic
      - limited
      - fixed
  - name: plink-state
    type: enum
    name-prefix: nl80211-plink-
    doc: The state of a link to a mesh peer.
    entries:
      - listen
      - opn-snt
      - opn-rcvd
      - cnf-rcvd
      - estab
      - holding
      - blocked
  - name: plink-action
    type: enum
    name-prefix: nl80211-plink-action-
    doc: What to do about a mesh peer.
    entries:
      - no-action
      - open
      - block
  - name: hidden-ssid
    type: enum
    name-prefix: nl80211-hidden-ssid-
    doc: How beacons hide the SSID.
    entries:
      - not-in-use
      - zero-len
      - zero-contents
  - name: tdls-operation
    type: enum
    name-prefix: nl80211-tdls-
    doc: Steps in the life of a direct link.
    entries:
      - discovery-req
      - setup
      - teardown
      - enable-link
      - disable-link
  - name: ap-sme-features
    type: flags
    name-prefix: nl80211-ap-sme-
    doc: What an access point's firmware handles by itself.
    entries:
      - sa-query-offload
  - name: feature-flags
    type: flags
    name-prefix: nl80211-feature-
    doc: A radio's older features.
    entries:
      - sk-tx-status
      - ht-ibss
      - inactivity-timer
      - cell-base-reg-hints
      - p2p-device-needs-channel
      - sae
      - low-priority-scan
      - scan-flush
      - ap-scan
      - vif-txpower
      - need-obss-scan
      - p2p-go-ctwin
      - p2p-go-oppps
      - { name: advertise-chan-limits, value: 14 }
      - full-ap-client-state
      - userspace-mpm
      - active-monitor
      - ap-mode-chan-width-change
      - ds-param-set-ie-in-probes
      - wfa-tpc-ie-in-probes
      - quiet
      - tx-power-insertion
      - ackto-estimation
      - static-smps
      - dynamic-smps
      - supports-wmm-admission
      - mac-on-create
      - tdls-channel-switch
      - scan-random-mac-addr
      - sched-scan-random-mac-addr
      - nd-random-mac-addr
  - name: ext-feature-index
    type: enum
    name-prefix: nl80211-ext-feature-
    doc: A radio's newer features, as bit numbers in ext-features.
    entries:
      - vht-ibss
      - rrm
      - mu-mimo-air-sniffer
      - scan-start-time
      - bss-parent-tsf
      - set-scan-dwell
      - beacon-rate-legacy
      - beacon-rate-ht
      - beacon-rate-vht
      - fils-sta
      - mgmt-tx-random-ta
      - mgmt-tx-random-ta-connected
      - sched-scan-relative-rssi
      - cqm-rssi-list
      - fils-sk-offload
      - 4way-handshake-sta-psk
      - 4way-handshake-sta-1x
      - fils-max-channel-time
      - accept-bcast-probe-resp
      - oce-probe-req-high-tx-rate
      - oce-probe-req-deferral-suppression
      - mfp-optional
      - low-span-scan
      - low-power-scan
      - high-accuracy-scan
      - dfs-offload
      - control-port-over-nl80211
      - ack-signal-support
      - txqs
      - scan-random-sn
      - scan-min-preq-content
      - can-replace-ptk0
      - enable-ftm-responder
      - airtime-fairness
      - ap-pmksa-caching
      - sched-scan-band-specific-rssi-thold
      - ext-key-id
      - sta-tx-pwr
      - sae-offload
      - vlan-offload
      - aql
      - beacon-protection
      - control-port-no-preauth
      - protected-twt
      - del-ibss-sta
      - multicast-registrations
      - beacon-protection-client
      - scan-freq-khz
      - control-port-over-nl80211-tx-status
      - operating-channel-validation
      - 4way-handshake-ap-psk
      - sae-offload-ap
      - fils-discovery
      - unsol-bcast-probe-resp
      - beacon-rate-he
      - secure-ltf
      - secure-rtt
      - prot-range-nego-and-measure
      - bss-color
      - fils-crypto-offload
      - radar-background
      - powered-addr-change
      - punct
      - secure-nan
      - auth-and-deauth-random-ta
      - owe-offload
      - owe-offload-ap
      - dfs-concurrent
      - spp-amsdu-support
  - name: probe-resp-offload-support-attr
    type: flags
    name-prefix: nl80211-probe-resp-offload-support-
    doc: The protocols whose probes the firmware can answer.
    entries:
      - wps
      - wps2
      - p2p
      - 80211u
  - name: connect-failed-reason
    type: enum
    name-prefix: nl80211-conn-fail-
    doc: Why an access point turned a client away.
    entries:
      - max-clients
      - blocked-client
  - name: timeout-reason
    type: enum
    name-prefix: nl80211-timeout-
    doc: The step at which a connection timed out.
    entries:
      - unspecified
      - scan
      - auth
      - assoc
  - name: scan-flags
    type: flags
    name-prefix: nl80211-scan-flag-
    doc: Options of a scan.
    entries:
      - low-priority
      - flush
      - ap
      - random-addr
      - fils-max-channel-time
      - accept-bcast-probe-resp
      - oce-probe-req-high-tx-rate
      - oce-probe-req-deferral-suppression
      - low-span
      - low-power
      - high-accuracy
      - random-sn
      - min-preq-content
      - freq-khz
      - colocated-6ghz
  - name: acl-policy
    type: enum
    name-prefix: nl80211-acl-policy-
    doc: Whether a list of addresses bars or admits.
    entries:
      - accept-unless-listed
      - deny-unless-listed
  - name: smps-mode
    type: enum
    name-prefix: nl80211-smps-
    doc: Modes of spatial multiplexing power saving.
    entries:
      - "off"
      - static
      - dynamic
  - name: radar-event
    type: enum
    name-prefix: nl80211-radar-
    doc: What happened on a channel shared with radar.
    entries:
      - detected
      - cac-finished
      - cac-aborted
      - nop-finished
      - pre-cac-expired
      - cac-started
  - name: dfs-state
    type: enum
    name-prefix: nl80211-dfs-
    doc: Whether a channel shared with radar may be used.
    entries:
      - usable
      - unavailable
      - available
  - name: protocol-features
    type: flags
    name-prefix: nl80211-protocol-feature-
    doc: What this kernel's nl80211 can do.
    entries:
      - split-wiphy-dump
  - name: crit-proto-id
    type: enum
    name-prefix: nl80211-crit-proto-
    doc: Protocols that can ask for a more reliable link.
    entries:
      - unspec
      - dhcp
      - eapol
      - apipa
  - name: rxmgmt-flags
    type: flags
    name-prefix: nl80211-rxmgmt-flag-
    doc: Notes on a received management frame.
    entries:
      - answered
      - external-auth
  - name: tdls-peer-capability
    type: flags
    name-prefix: nl80211-tdls-peer-
    doc: What the peer of a direct link supports.
    entries:
      - ht
      - vht
      - wmm
      - he
  - name: external-auth-action
    type: enum
    name-prefix: nl80211-external-auth-
    doc: What the driver wants of authentication in user space.
    entries:
      - start
      - abort
  - name: sae-pwe-mechanism
    type: enum
    name-prefix: nl80211-sae-pwe-
    doc: How SAE derives its password element.
    entries:
      - unspecified
      - hunt-and-peck
      - hash-to-element
      - both
  - name: sar-type
    type: enum
    name-prefix: nl80211-sar-type-
    doc: The quantity that SAR limits are given in.
    entries:
      - power
  - name: ap-settings-flags
    type: flags
    name-prefix: nl80211-ap-settings-
    doc: What the program that runs an access point can handle.
    entries:
      - external-auth-support
      - sa-query-offload-support
  - name: sta-flag-update
    type: struct
    x-nlwasm-c-name: nl80211_sta_flag_update
    doc: The flags of a station that are meant, and those of them that are on.
    members:
      - { name: mask, type: u32, enum: sta-flags, enum-as-flags: true }
      - { name: set, type: u32, enum: sta-flags, enum-as-flags: true }
  - name: bss-select-rssi-adjust
    type: struct
    x-nlwasm-c-name: nl80211_bss_select_rssi_adjust
    doc: A bonus in dB for the signals of one band.
    members:
      - { name: band, type: u8, enum: band }
      - { name: delta, type: s8 }

attribute-sets:
  - name: nl80211-attrs
    name-prefix: nl80211-attr-
    doc: The attributes of every command and event.
    attributes:
      - { name: wiphy, type: u32 }
      - { name: wiphy-name, type: string }
      - { name: ifindex, type: u32 }
      - { name: ifname, type: string, checks: { max-len: 15 } }
      - { name: iftype, type: u32, enum: iftype }
      - { name: mac, type: binary, display-hint: mac }
      - { name: key-data, type: binary, x-nlwasm-secret: true }
      - { name: key-idx, type: u8 }
      - { name: key-cipher, type: u32 }
      - { name: key-seq, type: binary }
      - { name: key-default, type: flag }
      - { name: beacon-interval, type: u32 }
      - { name: dtim-period, type: u32 }
      - { name: beacon-head, type: binary }
      - { name: beacon-tail, type: binary }
      - { name: sta-aid, type: u16 }
      - { name: sta-flags, type: nest, nested-attributes: sta-flag-attrs }
      - { name: sta-listen-interval, type: u16 }
      - { name: sta-supported-rates, type: binary }
      - { name: sta-vlan, type: u32 }
      - { name: sta-info, type: nest, nested-attributes: sta-info-attrs }
      - name: wiphy-bands
        type: indexed-array
        sub-type: nest
        nested-attributes: band-attrs
        x-nlwasm-index: { name: band, enum: band }
        x-nlwasm-join: index
      - { name: mntr-flags, type: nest, nested-attributes: mntr-flag-attrs }
      - { name: mesh-id, type: binary, checks: { max-len: 32 } }
      - { name: sta-plink-action, type: u8, enum: plink-action }
      - { name: mpath-next-hop, type: binary, display-hint: mac }
      - { name: mpath-info, type: nest, nested-attributes: mpath-info-attrs }
      - { name: bss-cts-prot, type: u8 }
      - { name: bss-short-preamble, type: u8 }
      - { name: bss-short-slot-time, type: u8 }
      - { name: ht-capability, type: binary }
      - { name: supported-iftypes, type: nest, nested-attributes: supported-iftypes }
      - { name: reg-alpha2, type: string }
      - { name: reg-rules, type: indexed-array, sub-type: nest, nested-attributes: reg-rule-attrs }
      - { name: mesh-config, type: nest, nested-attributes: mesh-config-attrs }
      - { name: bss-basic-rates, type: binary }
      - { name: wiphy-txq-params, type: indexed-array, sub-type: nest, nested-attributes: txq-params-attrs }
      - { name: wiphy-freq, type: u32, doc: MHz. }
      - { name: wiphy-channel-type, type: u32, enum: channel-type }
      - { name: key-default-mgmt, type: flag }
      - { name: mgmt-subtype, type: u8 }
      - { name: ie, type: binary }
      - { name: max-num-scan-ssids, type: u8 }
      - { name: scan-frequencies, type: indexed-array, sub-type: u32, doc: MHz. }
      - name: scan-ssids
        type: indexed-array
        sub-type: binary
        doc: An empty one asks for any network. A scan with none is passive.
      - { name: generation, type: u32 }
      - { name: bss, type: nest, nested-attributes: bss-attrs }
      - { name: reg-initiator, type: u8, enum: reg-initiator }
      - { name: reg-type, type: u8, enum: reg-type }
      - { name: supported-commands, type: indexed-array, sub-type: u32, enum: commands }
      - { name: frame, type: binary }
      - { name: ssid, type: binary, checks: { max-len: 32 } }
      - { name: auth-type, type: u32, enum: auth-type }
      - { name: reason-code, type: u16 }
      - { name: key-type, type: u32, enum: key-type }
      - { name: max-scan-ie-len, type: u16 }
      - { name: cipher-suites, type: binary, sub-type: u32, x-nlwasm-list: packed }
      - { name: freq-before, type: nest, nested-attributes: frequency-attrs }
      - { name: freq-after, type: nest, nested-attributes: frequency-attrs }
      - { name: freq-fixed, type: flag }
      - { name: wiphy-retry-short, type: u8 }
      - { name: wiphy-retry-long, type: u8 }
      - { name: wiphy-frag-threshold, type: u32 }
      - { name: wiphy-rts-threshold, type: u32 }
      - { name: timed-out, type: flag }
      - { name: use-mfp, type: u32, enum: mfp }
      - { name: sta-flags2, type: binary, struct: sta-flag-update }
      - { name: control-port, type: flag }
      - { name: testdata, type: binary }
      - { name: privacy, type: flag }
      - { name: disconnected-by-ap, type: flag }
      - { name: status-code, type: u16 }
      - { name: cipher-suites-pairwise, type: binary, sub-type: u32, x-nlwasm-list: packed }
      - { name: cipher-suite-group, type: u32 }
      - { name: wpa-versions, type: u32, enum: wpa-versions }
      - name: akm-suites
        type: binary
        sub-type: u32
        x-nlwasm-list: packed
        doc: An external-auth event may have its one suite in big-endian order.
      - { name: req-ie, type: binary }
      - { name: resp-ie, type: binary }
      - { name: prev-bssid, type: binary, display-hint: mac }
      - { name: key, type: nest, nested-attributes: key-attrs }
      - { name: keys, type: indexed-array, sub-type: nest, nested-attributes: key-attrs }
      - { name: pid, type: u32 }
      - { name: 4addr, type: u8 }
      - { name: survey-info, type: nest, nested-attributes: survey-info-attrs }
      - { name: pmkid, type: binary }
      - { name: max-num-pmkids, type: u8 }
      - { name: duration, type: u32 }
      - { name: cookie, type: u64 }
      - { name: wiphy-coverage-class, type: u8 }
      - name: tx-rates
        type: indexed-array
        sub-type: nest
        nested-attributes: tx-rate-attrs
        x-nlwasm-index: { name: band, enum: band }
      - { name: frame-match, type: binary }
      - { name: ack, type: flag }
      - { name: ps-state, type: u32, enum: ps-state }
      - { name: cqm, type: nest, nested-attributes: cqm-attrs }
      - { name: local-state-change, type: flag }
      - { name: ap-isolate, type: u8 }
      - { name: wiphy-tx-power-setting, type: u32, enum: tx-power-setting }
      - { name: wiphy-tx-power-level, type: s32, doc: Hundredths of a dBm. }
      - name: tx-frame-types
        type: indexed-array
        sub-type: nest
        nested-attributes: frame-type-attrs
        x-nlwasm-index: { name: iftype, enum: iftype }
      - name: rx-frame-types
        type: indexed-array
        sub-type: nest
        nested-attributes: frame-type-attrs
        x-nlwasm-index: { name: iftype, enum: iftype }
      - { name: frame-type, type: u16 }
      - name: control-port-ethertype-supported
        type: flag
        x-nlwasm-c-name: NL80211_ATTR_CONTROL_PORT_ETHERTYPE
        doc: The form in which the kernel sends the next attribute.
      - { name: control-port-ethertype, value: 102, type: u16 }
      - { name: control-port-no-encrypt, type: flag }
      - { name: support-ibss-rsn, type: flag }
      - { name: wiphy-antenna-tx, type: u32 }
      - { name: wiphy-antenna-rx, type: u32 }
      - { name: mcast-rate, type: u32 }
      - { name: offchannel-tx-ok, type: flag }
      - { name: bss-ht-opmode, type: u16 }
      - { name: key-default-types, type: nest, nested-attributes: key-default-type-attrs }
      - { name: max-remain-on-channel-duration, type: u32 }
      - { name: mesh-setup, type: nest, nested-attributes: mesh-setup-attrs }
      - { name: wiphy-antenna-avail-tx, type: u32 }
      - { name: wiphy-antenna-avail-rx, type: u32 }
      - { name: support-mesh-auth, type: flag }
      - { name: sta-plink-state, type: u8, enum: plink-state }
      - { name: wowlan-triggers, type: nest, nested-attributes: wowlan-triggers-attrs }
      - { name: wowlan-triggers-supported, type: nest, nested-attributes: wowlan-support-attrs }
      - { name: sched-scan-interval, type: u32, doc: "Milliseconds, which the kernel rounds up to seconds and caps." }
      - name: interface-combinations
        type: indexed-array
        sub-type: nest
        nested-attributes: if-combination-attributes
      - { name: software-iftypes, type: nest, nested-attributes: supported-iftypes }
      - { name: rekey-data, type: nest, nested-attributes: rekey-data-attrs }
      - { name: max-num-sched-scan-ssids, type: u8 }
      - { name: max-sched-scan-ie-len, type: u16 }
      - { name: scan-supp-rates, type: nest, nested-attributes: band-rates-attrs }
      - { name: hidden-ssid, type: u32, enum: hidden-ssid }
      - { name: ie-probe-resp, type: binary }
      - { name: ie-assoc-resp, type: binary }
      - { name: sta-wme, type: nest, nested-attributes: sta-wme-attrs }
      - { name: support-ap-uapsd, type: flag }
      - { name: roam-support, type: flag }
      - { name: sched-scan-match, type: indexed-array, sub-type: nest, nested-attributes: sched-scan-match-attrs }
      - { name: max-match-sets, type: u8 }
      - { name: pmksa-candidate, type: nest, nested-attributes: pmksa-candidate-attrs }
      - { name: tx-no-cck-rate, type: flag }
      - { name: tdls-action, type: u8 }
      - { name: tdls-dialog-token, type: u8 }
      - { name: tdls-operation, type: u8, enum: tdls-operation }
      - { name: tdls-support, type: flag }
      - { name: tdls-external-setup, type: flag }
      - { name: device-ap-sme, type: u32, enum: ap-sme-features }
      - { name: dont-wait-for-ack, type: flag }
      - { name: feature-flags, type: u32, enum: feature-flags }
      - { name: probe-resp-offload, type: u32, enum: probe-resp-offload-support-attr }
      - { name: probe-resp, type: binary }
      - { name: dfs-region, type: u8, enum: dfs-regions }
      - { name: disable-ht, type: flag }
      - { name: ht-capability-mask, type: binary }
      - { name: noack-map, type: u16 }
      - { name: inactivity-timeout, type: u16 }
      - { name: rx-signal-dbm, type: s32 }
      - { name: bg-scan-period, type: u16 }
      - { name: wdev, type: u64 }
      - { name: user-reg-hint-type, type: u32, enum: user-reg-hint-type }
      - { name: conn-failed-reason, type: u32, enum: connect-failed-reason }
      - { name: auth-data, type: binary }
      - { name: vht-capability, type: binary }
      - { name: scan-flags, type: u32, enum: scan-flags }
      - { name: channel-width, type: u32, enum: chan-width }
      - { name: center-freq1, type: u32 }
      - { name: center-freq2, type: u32 }
      - { name: p2p-ctwindow, type: u8 }
      - { name: p2p-oppps, type: u8 }
      - { name: local-mesh-power-mode, type: u32, enum: mesh-power-mode }
      - { name: acl-policy, type: u32, enum: acl-policy }
      - { name: mac-addrs, type: indexed-array, sub-type: binary, display-hint: mac }
      - { name: mac-acl-max, type: u32 }
      - { name: radar-event, type: u32, enum: radar-event }
      - { name: ext-capa, type: binary }
      - { name: ext-capa-mask, type: binary }
      - { name: sta-capability, type: u16 }
      - { name: sta-ext-capability, type: binary }
      - { name: protocol-features, type: u32, enum: protocol-features }
      - { name: split-wiphy-dump, type: flag }
      - { name: disable-vht, type: flag }
      - { name: vht-capability-mask, type: binary }
      - { name: mdid, type: u16 }
      - { name: ie-ric, type: binary }
      - { name: crit-prot-id, type: u16, enum: crit-proto-id }
      - { name: max-crit-prot-duration, type: u16 }
      - { name: peer-aid, type: u16 }
      - { name: coalesce-rule, type: binary, doc: "A struct of limits in a radio, and nested rules elsewhere." }
      - { name: ch-switch-count, type: u32 }
      - { name: ch-switch-block-tx, type: flag }
      - { name: csa-ies, type: nest, nested-attributes: nl80211-attrs }
      - { name: cntdwn-offs-beacon, type: binary, sub-type: u16, x-nlwasm-list: packed }
      - { name: cntdwn-offs-presp, type: binary, sub-type: u16, x-nlwasm-list: packed }
      - { name: rxmgmt-flags, type: u32, enum: rxmgmt-flags }
      - { name: sta-supported-channels, type: binary }
      - { name: sta-supported-oper-classes, type: binary }
      - { name: handle-dfs, type: flag }
      - { name: support-5-mhz, type: flag }
      - { name: support-10-mhz, type: flag }
      - { name: opmode-notif, type: u8 }
      - { name: vendor-id, type: u32 }
      - { name: vendor-subcmd, type: u32 }
      - { name: vendor-data, type: binary }
      - name: vendor-events
        type: indexed-array
        sub-type: binary
        doc: "Each is a vendor's id and an event's, as two u32."
      - { name: qos-map, type: binary }
      - { name: mac-hint, type: binary, display-hint: mac }
      - { name: wiphy-freq-hint, type: u32 }
      - { name: max-ap-assoc-sta, type: u32 }
      - { name: tdls-peer-capability, type: u32, enum: tdls-peer-capability }
      - { name: socket-owner, type: flag }
      - { name: csa-c-offsets-tx, type: binary, sub-type: u16, x-nlwasm-list: packed }
      - { name: max-csa-counters, type: u8 }
      - { name: tdls-initiator, type: flag }
      - { name: use-rrm, type: flag }
      - { name: wiphy-dyn-ack, type: flag }
      - { name: tsid, type: u8 }
      - { name: user-prio, type: u8 }
      - { name: admitted-time, type: u16 }
      - { name: smps-mode, type: u8, enum: smps-mode }
      - { name: oper-class, type: u8 }
      - { name: mac-mask, type: binary, display-hint: mac }
      - { name: wiphy-self-managed-reg, type: flag }
      - { name: ext-features, type: binary, doc: "A bitmap, lowest bit first, numbered by ext-feature-index." }
      - { name: survey-radio-stats, type: flag }
      - { name: netns-fd, type: u32 }
      - { name: sched-scan-delay, type: u32, doc: Seconds. }
      - { name: reg-indoor, type: flag }
      - { name: max-num-sched-scan-plans, type: u32 }
      - { name: max-scan-plan-interval, type: u32, doc: Seconds. }
      - { name: max-scan-plan-iterations, type: u32 }
      - { name: sched-scan-plans, type: indexed-array, sub-type: nest, nested-attributes: sched-scan-plan-attrs }
      - { name: pbss, type: flag }
      - { name: bss-select, type: nest, nested-attributes: bss-select-attrs }
      - { name: sta-support-p2p-ps, type: u8, enum: sta-p2p-ps-status }
      - { name: pad, type: pad }
      - name: iftype-ext-capa
        type: indexed-array
        sub-type: nest
        nested-attributes: nl80211-attrs
        x-nlwasm-join: append
      - { name: mu-mimo-group-data, type: binary }
      - { name: mu-mimo-follow-mac-addr, type: binary, display-hint: mac }
      - { name: scan-start-time-tsf, type: u64 }
      - { name: scan-start-time-tsf-bssid, type: binary, display-hint: mac }
      - { name: measurement-duration, type: u16 }
      - { name: measurement-duration-mandatory, type: flag }
      - { name: mesh-peer-aid, type: u16 }
      - { name: nan-master-pref, type: u8 }
      - { name: bands, type: u32, enum: band, enum-as-flags: true }
      - { name: nan-func, type: nest, nested-attributes: nan-func-attrs }
      - { name: nan-match, type: nest, nested-attributes: nan-match-attrs }
      - { name: fils-kek, type: binary, x-nlwasm-secret: true }
      - { name: fils-nonces, type: binary }
      - { name: multicast-to-unicast-enabled, type: flag }
      - { name: bssid, type: binary, display-hint: mac }
      - { name: sched-scan-relative-rssi, type: s8 }
      - { name: sched-scan-rssi-adjust, type: binary, struct: bss-select-rssi-adjust }
      - { name: timeout-reason, type: u32, enum: timeout-reason }
      - { name: fils-erp-username, type: binary }
      - { name: fils-erp-realm, type: binary }
      - { name: fils-erp-next-seq-num, type: u16 }
      - { name: fils-erp-rrk, type: binary, x-nlwasm-secret: true }
      - { name: fils-cache-id, type: binary }
      - { name: pmk, type: binary, x-nlwasm-secret: true }
      - { name: sched-scan-multi, type: flag }
      - { name: sched-scan-max-reqs, type: u32 }
      - { name: want-1x-4way-hs, type: flag }
      - { name: pmkr0-name, type: binary }
      - { name: port-authorized, type: flag }
      - { name: external-auth-action, type: u32, enum: external-auth-action }
      - { name: external-auth-support, type: flag }
      - { name: nss, type: u8 }
      - { name: ack-signal, type: s32 }
      - { name: control-port-over-nl80211, type: flag }
      - { name: txq-stats, type: nest, nested-attributes: txq-stats-attrs }
      - { name: txq-limit, type: u32 }
      - { name: txq-memory-limit, type: u32 }
      - { name: txq-quantum, type: u32 }
      - { name: he-capability, type: binary }
      - { name: ftm-responder, type: nest, nested-attributes: ftm-responder-attrs }
      - { name: ftm-responder-stats, type: nest, nested-attributes: ftm-stats-attrs }
      - { name: timeout, type: u32 }
      - { name: peer-measurements, type: nest, nested-attributes: pmsr-attrs }
      - { name: airtime-weight, type: u16 }
      - { name: sta-tx-power-setting, type: u8, enum: tx-power-setting }
      - { name: sta-tx-power, type: s16 }
      - { name: sae-password, type: binary, x-nlwasm-secret: true }
      - { name: twt-responder, type: flag }
      - { name: he-obss-pd, type: nest, nested-attributes: obss-pd-attrs }
      - { name: wiphy-edmg-channels, type: u8 }
      - { name: wiphy-edmg-bw-config, type: u8 }
      - { name: vlan-id, type: u16 }
      - { name: he-bss-color, type: nest, nested-attributes: bss-color-attrs }
      - { name: iftype-akm-suites, type: indexed-array, sub-type: nest, nested-attributes: iftype-akm-attrs }
      - { name: tid-config, type: binary, doc: "One nest of limits in a radio, and a list of nests in a request." }
      - { name: control-port-no-preauth, type: flag }
      - { name: pmk-lifetime, type: u32 }
      - { name: pmk-reauth-threshold, type: u8 }
      - { name: receive-multicast, type: flag }
      - { name: wiphy-freq-offset, type: u32, doc: kHz above the frequency in MHz. }
      - { name: center-freq1-offset, type: u32, doc: kHz above the frequency in MHz. }
      - { name: scan-freq-khz, type: indexed-array, sub-type: u32 }
      - { name: he-6ghz-capability, type: binary }
      - { name: fils-discovery, type: nest, nested-attributes: fils-discovery-attrs }
      - { name: unsol-bcast-probe-resp, type: nest, nested-attributes: unsol-bcast-probe-resp-attrs }
      - { name: s1g-capability, type: binary }
      - { name: s1g-capability-mask, type: binary }
      - { name: sae-pwe, type: u8, enum: sae-pwe-mechanism }
      - { name: reconnect-requested, type: flag }
      - { name: sar-spec, type: nest, nested-attributes: sar-attributes }
      - { name: disable-he, type: flag }
      - { name: obss-color-bitmap, type: u64 }
      - name: color-change-count-left
        type: u32
        x-nlwasm-c-name: NL80211_ATTR_COLOR_CHANGE_COUNT
        doc: The form in which the kernel sends the next attribute.
      - { name: color-change-count, value: 303, type: u8 }
      - { name: color-change-color, type: u8 }
      - { name: color-change-elems, type: nest, nested-attributes: nl80211-attrs }
      - { name: mbssid-config, type: nest, nested-attributes: mbssid-config-attrs }
      - { name: mbssid-elems, type: indexed-array, sub-type: binary }
      - { name: radar-background, type: flag }
      - { name: ap-settings-flags, type: u32, enum: ap-settings-flags }
      - { name: eht-capability, type: binary }
      - { name: disable-eht, type: flag }
      - { name: mlo-links, type: indexed-array, sub-type: nest, nested-attributes: nl80211-attrs }
      - { name: mlo-link-id, type: u8 }
      - { name: mld-addr, type: binary, display-hint: mac }
      - { name: mlo-support, type: flag }
      - { name: max-num-akm-suites, type: u16 }
      - { name: eml-capability, type: u16 }
      - { name: mld-capa-and-ops, type: u16 }
      - { name: tx-hw-timestamp, type: u64 }
      - { name: rx-hw-timestamp, type: u64 }
      - { name: td-bitmap, type: binary }
      - { name: punct-bitmap, type: u32 }
      - { name: max-hw-timestamp-peers, type: u16 }
      - { name: hw-timestamp-enabled, type: flag }
      - { name: ema-rnr-elems, type: indexed-array, sub-type: binary }
      - { name: mlo-link-disabled, type: flag }
      - { name: bss-dump-include-use-data, type: flag }
      - { name: mlo-ttlm-dlink, type: binary }
      - { name: mlo-ttlm-ulink, type: binary }
      - { name: assoc-spp-amsdu, type: flag }
      - { name: wiphy-radios, type: indexed-array, sub-type: nest, nested-attributes: wiphy-radio-attrs }
      - name: wiphy-interface-combinations
        type: indexed-array
        sub-type: nest
        nested-attributes: if-combination-attributes
      - { name: vif-radio-mask, type: u32 }
  - name: supported-iftypes
    name-prefix: nl80211-iftype-
    doc: A set of interface modes.
    attributes:
      - { name: unspecified, value: 0, type: flag }
      - { name: adhoc, type: flag }
      - { name: station, type: flag }
      - { name: ap, type: flag }
      - { name: ap-vlan, type: flag }
      - { name: wds, type: flag }
      - { name: monitor, type: flag }
      - { name: mesh-point, type: flag }
      - { name: p2p-client, type: flag }
      - { name: p2p-go, type: flag }
      - { name: p2p-device, type: flag }
      - { name: ocb, type: flag }
      - { name: nan, type: flag }
  - name: frame-type-attrs
    name-prefix: nl80211-attr-
    doc: The management frames that one interface mode can send or receive.
    attributes:
      - { name: frame-type, value: 101, type: u16, multi-attr: true }
  - name: band-attrs
    name-prefix: nl80211-band-attr-
    doc: What a radio can do in one band.
    attributes:
      - name: freqs
        type: indexed-array
        sub-type: nest
        nested-attributes: frequency-attrs
        x-nlwasm-index: index
        x-nlwasm-join: index
      - { name: rates, type: indexed-array, sub-type: nest, nested-attributes: bitrate-attrs }
      - { name: ht-mcs-set, type: binary }
      - { name: ht-capa, type: u16 }
      - { name: ht-ampdu-factor, type: u8 }
      - { name: ht-ampdu-density, type: u8 }
      - { name: vht-mcs-set, type: binary }
      - { name: vht-capa, type: u32 }
      - { name: iftype-data, type: indexed-array, sub-type: nest, nested-attributes: iftype-data-attrs }
      - { name: edmg-channels, type: u8 }
      - { name: edmg-bw-config, type: u8 }
      - { name: s1g-mcs-nss-set, type: binary }
      - { name: s1g-capa, type: binary }
  - name: band-rates-attrs
    name-prefix: nl80211-band-
    doc: The rates to offer in each band, a byte for each, in steps of 500 kbit/s.
    attributes:
      - { name: 2ghz, value: 0, type: binary }
      - { name: 5ghz, type: binary }
      - { name: 60ghz, type: binary }
      - { name: 6ghz, type: binary }
      - { name: s1ghz, type: binary }
      - { name: lc, type: binary }
  - name: iftype-data-attrs
    name-prefix: nl80211-band-iftype-attr-
    doc: The HE and EHT capabilities of some interface modes in a band.
    attributes:
      - { name: iftypes, type: nest, nested-attributes: supported-iftypes }
      - { name: he-cap-mac, type: binary }
      - { name: he-cap-phy, type: binary }
      - { name: he-cap-mcs-set, type: binary }
      - { name: he-cap-ppe, type: binary }
      - { name: he-6ghz-capa, type: u16, byte-order: little-endian }
      - { name: vendor-elems, type: binary }
      - { name: eht-cap-mac, type: binary }
      - { name: eht-cap-phy, type: binary }
      - { name: eht-cap-mcs-set, type: binary }
      - { name: eht-cap-ppe, type: binary }
  - name: bitrate-attrs
    name-prefix: nl80211-bitrate-attr-
    doc: A legacy rate.
    attributes:
      - { name: rate, type: u32, doc: Steps of 100 kbit/s. }
      - { name: 2ghz-shortpreamble, type: flag }
  - name: frequency-attrs
    name-prefix: nl80211-frequency-attr-
    doc: A channel and its restrictions.
    attributes:
      - { name: freq, type: u32, doc: MHz. }
      - { name: disabled, type: flag }
      - { name: no-ir, type: flag }
      - { name: no-ibss, type: flag, x-nlwasm-c-name: __NL80211_FREQUENCY_ATTR_NO_IBSS }
      - { name: radar, type: flag }
      - { name: max-tx-power, type: s32, doc: Hundredths of a dBm. }
      - { name: dfs-state, type: u32, enum: dfs-state }
      - { name: dfs-time, type: u32, doc: Milliseconds. }
      - { name: no-ht40-minus, type: flag }
      - { name: no-ht40-plus, type: flag }
      - { name: no-80mhz, type: flag }
      - { name: no-160mhz, type: flag }
      - { name: dfs-cac-time, type: u32, doc: Milliseconds. }
      - { name: indoor-only, type: flag }
      - { name: ir-concurrent, type: flag }
      - { name: no-20mhz, type: flag }
      - { name: no-10mhz, type: flag }
      - name: wmm
        type: indexed-array
        sub-type: nest
        nested-attributes: wmm-attrs
        x-nlwasm-index: { name: ac, enum: ac }
      - { name: no-he, type: flag }
      - { name: offset, type: u32, doc: kHz above freq. }
      - { name: 1mhz, type: flag }
      - { name: 2mhz, type: flag }
      - { name: 4mhz, type: flag }
      - { name: 8mhz, type: flag }
      - { name: 16mhz, type: flag }
      - { name: no-320mhz, type: flag }
      - { name: no-eht, type: flag }
      - { name: psd, type: s8 }
      - { name: dfs-concurrent, type: flag }
      - { name: no-6ghz-vlp-client, type: flag }
      - { name: no-6ghz-afc-client, type: flag }
      - { name: can-monitor, type: flag }
      - { name: allow-6ghz-vlp-ap, type: flag }
      - { name: allow-20mhz-activity, type: flag }
  - name: wmm-attrs
    name-prefix: nl80211-wmmr-
    doc: The regulatory limits on contention for one access category.
    attributes:
      - { name: cw-min, type: u16 }
      - { name: cw-max, type: u16 }
      - { name: aifsn, type: u8 }
      - { name: txop, type: u16 }
  - name: if-combination-attributes
    name-prefix: nl80211-iface-comb-
    doc: Interfaces that a radio can run together.
    attributes:
      - { name: limits, type: indexed-array, sub-type: nest, nested-attributes: iface-limit-attributes }
      - { name: maxnum, type: u32 }
      - { name: sta-ap-bi-match, type: flag }
      - { name: num-channels, type: u32 }
      - { name: radar-detect-widths, type: u32, enum: chan-width, enum-as-flags: true }
      - { name: radar-detect-regions, type: u32, enum: dfs-regions, enum-as-flags: true }
      - { name: bi-min-gcd, type: u32 }
  - name: iface-limit-attributes
    name-prefix: nl80211-iface-limit-
    doc: How many interfaces of some modes a combination allows.
    attributes:
      - { name: max, type: u32 }
      - { name: types, type: nest, nested-attributes: supported-iftypes }
  - name: wiphy-radio-attrs
    name-prefix: nl80211-wiphy-radio-attr-
    doc: One of the transceivers of a radio that has several.
    attributes:
      - { name: index, type: u32 }
      - { name: freq-range, type: nest, nested-attributes: wiphy-radio-freq-attrs, multi-attr: true }
      - { name: interface-combination, type: nest, nested-attributes: if-combination-attributes, multi-attr: true }
  - name: wiphy-radio-freq-attrs
    name-prefix: nl80211-wiphy-radio-freq-attr-
    doc: A range that a transceiver tunes to, in kHz.
    attributes:
      - { name: start, type: u32 }
      - { name: end, type: u32 }
  - name: bss-attrs
    name-prefix: nl80211-bss-
    doc: A network that a scan found.
    attributes:
      - { name: bssid, type: binary, display-hint: mac }
      - { name: frequency, type: u32, doc: MHz. }
      - { name: tsf, type: u64 }
      - { name: beacon-interval, type: u16, doc: Units of 1024 microseconds. }
      - { name: capability, type: u16 }
      - { name: information-elements, type: binary }
      - { name: signal-mbm, type: s32, doc: Hundredths of a dBm. }
      - { name: signal-unspec, type: u8, doc: From 0 to 100. }
      - { name: status, type: u32, enum: bss-status }
      - { name: seen-ms-ago, type: u32 }
      - { name: beacon-ies, type: binary }
      - { name: chan-width, type: u32, enum: bss-scan-width }
      - { name: beacon-tsf, type: u64 }
      - { name: presp-data, type: flag }
      - { name: last-seen-boottime, type: u64, doc: Nanoseconds. }
      - { name: pad, type: pad }
      - { name: parent-tsf, type: u64 }
      - { name: parent-bssid, type: binary, display-hint: mac }
      - { name: chain-signal, type: indexed-array, sub-type: s8 }
      - { name: frequency-offset, type: u32, doc: kHz above frequency. }
      - { name: mlo-link-id, type: u8 }
      - { name: mld-addr, type: binary, display-hint: mac }
      - { name: use-for, type: u32, enum: bss-use-for }
      - { name: cannot-use-reasons, type: u64, enum: bss-cannot-use-reasons }
  - name: bss-select-attrs
    name-prefix: nl80211-bss-select-attr-
    doc: How the firmware chooses among access points.
    attributes:
      - { name: rssi, type: flag }
      - { name: band-pref, type: u32, enum: band }
      - { name: rssi-adjust, type: binary, struct: bss-select-rssi-adjust }
  - name: sta-info-attrs
    name-prefix: nl80211-sta-info-
    doc: A station's counters and link. Signals are in dBm.
    attributes:
      - { name: inactive-time, type: u32, doc: Milliseconds. }
      - { name: rx-bytes, type: u32 }
      - { name: tx-bytes, type: u32 }
      - { name: llid, type: u16 }
      - { name: plid, type: u16 }
      - { name: plink-state, type: u8, enum: plink-state }
      - { name: signal, type: s8 }
      - { name: tx-bitrate, type: nest, nested-attributes: rate-info-attrs }
      - { name: rx-packets, type: u32 }
      - { name: tx-packets, type: u32 }
      - { name: tx-retries, type: u32 }
      - { name: tx-failed, type: u32 }
      - { name: signal-avg, type: s8 }
      - { name: rx-bitrate, type: nest, nested-attributes: rate-info-attrs }
      - { name: bss-param, type: nest, nested-attributes: sta-bss-param-attrs }
      - { name: connected-time, type: u32, doc: Seconds. }
      - { name: sta-flags, type: binary, struct: sta-flag-update }
      - { name: beacon-loss, type: u32 }
      - { name: t-offset, type: s64 }
      - { name: local-pm, type: u32, enum: mesh-power-mode }
      - { name: peer-pm, type: u32, enum: mesh-power-mode }
      - { name: nonpeer-pm, type: u32, enum: mesh-power-mode }
      - { name: rx-bytes64, type: u64 }
      - { name: tx-bytes64, type: u64 }
      - { name: chain-signal, type: indexed-array, sub-type: s8 }
      - { name: chain-signal-avg, type: indexed-array, sub-type: s8 }
      - { name: expected-throughput, type: u32, doc: kbit/s. }
      - { name: rx-drop-misc, type: u64 }
      - { name: beacon-rx, type: u64 }
      - { name: beacon-signal-avg, type: s8 }
      - name: tid-stats
        type: indexed-array
        sub-type: nest
        nested-attributes: tid-stats-attrs
        x-nlwasm-index: index
        doc: "The index is the traffic identifier plus 1, and 17 for traffic without QoS."
      - { name: rx-duration, type: u64, doc: Microseconds. }
      - { name: pad, type: pad }
      - { name: ack-signal, type: s8 }
      - { name: ack-signal-avg, type: s8 }
      - { name: rx-mpdus, type: u32 }
      - { name: fcs-error-count, type: u32 }
      - { name: connected-to-gate, type: u8 }
      - { name: tx-duration, type: u64, doc: Microseconds. }
      - { name: airtime-weight, type: u16 }
      - { name: airtime-link-metric, type: u32 }
      - { name: assoc-at-boottime, type: u64, doc: Nanoseconds. }
      - { name: connected-to-as, type: u8 }
  - name: rate-info-attrs
    name-prefix: nl80211-rate-info-
    doc: The rate of a frame. With no flag for a width, it is 20 MHz.
    attributes:
      - { name: bitrate, type: u16, doc: Steps of 100 kbit/s. Absent if it does not fit. }
      - { name: mcs, type: u8 }
      - { name: 40-mhz-width, type: flag }
      - { name: short-gi, type: flag }
      - { name: bitrate32, type: u32, doc: Steps of 100 kbit/s. }
      - { name: vht-mcs, type: u8 }
      - { name: vht-nss, type: u8 }
      - { name: 80-mhz-width, type: flag }
      - { name: 80p80-mhz-width, type: flag }
      - { name: 160-mhz-width, type: flag }
      - { name: 10-mhz-width, type: flag }
      - { name: 5-mhz-width, type: flag }
      - { name: he-mcs, type: u8 }
      - { name: he-nss, type: u8 }
      - { name: he-gi, type: u8, enum: he-gi }
      - { name: he-dcm, type: u8 }
      - { name: he-ru-alloc, type: u8, enum: he-ru-alloc }
      - { name: 320-mhz-width, type: flag }
      - { name: eht-mcs, type: u8 }
      - { name: eht-nss, type: u8 }
      - { name: eht-gi, type: u8, enum: eht-gi }
      - { name: eht-ru-alloc, type: u8, enum: eht-ru-alloc }
      - { name: s1g-mcs, type: u8 }
      - { name: s1g-nss, type: u8 }
      - { name: 1-mhz-width, type: flag }
      - { name: 2-mhz-width, type: flag }
      - { name: 4-mhz-width, type: flag }
      - { name: 8-mhz-width, type: flag }
      - { name: 16-mhz-width, type: flag }
  - name: sta-bss-param-attrs
    name-prefix: nl80211-sta-bss-param-
    doc: The settings of the network that a station is in.
    attributes:
      - { name: cts-prot, type: flag }
      - { name: short-preamble, type: flag }
      - { name: short-slot-time, type: flag }
      - { name: dtim-period, type: u8 }
      - { name: beacon-interval, type: u16 }
  - name: sta-flag-attrs
    name-prefix: nl80211-sta-flag-
    doc: The old form of a station's flags.
    attributes:
      - { name: authorized, type: flag }
      - { name: short-preamble, type: flag }
      - { name: wme, type: flag }
      - { name: mfp, type: flag }
      - { name: authenticated, type: flag }
      - { name: tdls-peer, type: flag }
      - { name: associated, type: flag }
      - { name: spp-amsdu, type: flag }
  - name: sta-wme-attrs
    name-prefix: nl80211-sta-wme-
    doc: A station's WMM power saving.
    attributes:
      - { name: uapsd-queues, type: u8 }
      - { name: max-sp, type: u8 }
  - name: tid-stats-attrs
    name-prefix: nl80211-tid-stats-
    doc: The counters of one traffic identifier.
    attributes:
      - { name: rx-msdu, type: u64 }
      - { name: tx-msdu, type: u64 }
      - { name: tx-msdu-retries, type: u64 }
      - { name: tx-msdu-failed, type: u64 }
      - { name: pad, type: pad }
      - { name: txq-stats, type: nest, nested-attributes: txq-stats-attrs }
  - name: txq-stats-attrs
    name-prefix: nl80211-txq-stats-
    doc: The counters of a transmit queue.
    attributes:
      - { name: backlog-bytes, type: u32 }
      - { name: backlog-packets, type: u32 }
      - { name: flows, type: u32 }
      - { name: drops, type: u32 }
      - { name: ecn-marks, type: u32 }
      - { name: overlimit, type: u32 }
      - { name: overmemory, type: u32 }
      - { name: collisions, type: u32 }
      - { name: tx-bytes, type: u32 }
      - { name: tx-packets, type: u32 }
      - { name: max-flows, type: u32 }
  - name: txq-params-attrs
    name-prefix: nl80211-txq-attr-
    doc: How one access category contends for the air.
    attributes:
      - { name: ac, type: u8, enum: ac }
      - { name: txop, type: u16 }
      - { name: cwmin, type: u16 }
      - { name: cwmax, type: u16 }
      - { name: aifs, type: u8 }
  - name: tx-rate-attrs
    name-prefix: nl80211-txrate-
    doc: The rates allowed in one band.
    attributes:
      - { name: legacy, type: binary }
      - { name: ht, type: binary }
      - { name: vht, type: binary }
      - { name: gi, type: u8, enum: txrate-gi }
      - { name: he, type: binary }
      - { name: he-gi, type: u8, enum: he-gi }
      - { name: he-ltf, type: u8, enum: he-ltf }
  - name: survey-info-attrs
    name-prefix: nl80211-survey-info-
    doc: How busy a channel is. Times are in milliseconds.
    attributes:
      - { name: frequency, type: u32, doc: MHz. }
      - { name: noise, type: s8, doc: dBm. }
      - { name: in-use, type: flag }
      - { name: time, type: u64 }
      - { name: time-busy, type: u64 }
      - { name: time-ext-busy, type: u64 }
      - { name: time-rx, type: u64 }
      - { name: time-tx, type: u64 }
      - { name: time-scan, type: u64 }
      - { name: pad, type: pad }
      - { name: time-bss-rx, type: u64 }
      - { name: frequency-offset, type: u32 }
  - name: reg-rule-attrs
    name-prefix: nl80211-attr-
    doc: A regulatory rule. Frequencies and widths are in kHz.
    attributes:
      - { name: reg-rule-flags, type: u32, enum: reg-rule-flags }
      - { name: freq-range-start, type: u32 }
      - { name: freq-range-end, type: u32 }
      - { name: freq-range-max-bw, type: u32 }
      - { name: power-rule-max-ant-gain, type: u32, doc: Hundredths of a dBi. }
      - { name: power-rule-max-eirp, type: u32, doc: Hundredths of a dBm. }
      - { name: dfs-cac-time, type: u32, doc: Milliseconds. }
      - { name: power-rule-psd, type: s8 }
  - name: key-attrs
    name-prefix: nl80211-key-
    doc: A key and its use.
    attributes:
      - { name: data, type: binary, x-nlwasm-secret: true }
      - { name: idx, type: u8 }
      - { name: cipher, type: u32 }
      - { name: seq, type: binary }
      - { name: default, type: flag }
      - { name: default-mgmt, type: flag }
      - { name: type, type: u32, enum: key-type }
      - { name: default-types, type: nest, nested-attributes: key-default-type-attrs }
      - { name: mode, type: u8, enum: key-mode }
      - { name: default-beacon, type: flag }
  - name: key-default-type-attrs
    name-prefix: nl80211-key-default-type-
    doc: The traffic that a key is the default for.
    attributes:
      - { name: unicast, type: flag }
      - { name: multicast, type: flag }
  - name: rekey-data-attrs
    name-prefix: nl80211-rekey-data-
    doc: What the firmware needs to renew group keys by itself.
    attributes:
      - { name: kek, type: binary, x-nlwasm-secret: true }
      - { name: kck, type: binary, x-nlwasm-secret: true }
      - { name: replay-ctr, type: binary }
      - { name: akm, type: u32 }
  - name: pmksa-candidate-attrs
    name-prefix: nl80211-pmksa-candidate-
    doc: An access point worth authenticating with ahead of roaming.
    attributes:
      - { name: index, type: u32 }
      - { name: bssid, type: binary, display-hint: mac }
      - { name: preauth, type: flag }
  - name: sched-scan-plan-attrs
    name-prefix: nl80211-sched-scan-plan-
    doc: One stage of a scheduled scan.
    attributes:
      - { name: interval, type: u32, doc: Seconds. }
      - { name: iterations, type: u32, doc: "Every plan but the last needs this, and the last must not have it." }
  - name: sched-scan-match-attrs
    name-prefix: nl80211-sched-scan-match-attr-
    doc: Networks that a scheduled scan reports, by SSID or by BSSID.
    attributes:
      - { name: ssid, type: binary, checks: { max-len: 32 } }
      - { name: rssi, type: s32, doc: dBm. }
      - { name: relative-rssi, type: flag }
      - { name: rssi-adjust, type: binary, struct: bss-select-rssi-adjust }
      - { name: bssid, type: binary, display-hint: mac }
      - name: per-band-rssi
        type: nest
        nested-attributes: band-rssi-attrs
        x-nlwasm-c-name: NL80211_SCHED_SCAN_MATCH_PER_BAND_RSSI
  - name: band-rssi-attrs
    name-prefix: nl80211-band-
    doc: A signal threshold for each band, in dBm.
    attributes:
      - { name: 2ghz, value: 0, type: s32 }
      - { name: 5ghz, type: s32 }
      - { name: 60ghz, type: s32 }
      - { name: 6ghz, type: s32 }
      - { name: s1ghz, type: s32 }
      - { name: lc, type: s32 }
  - name: cqm-attrs
    name-prefix: nl80211-attr-cqm-
    doc: Thresholds of link quality, and the events of crossing them.
    attributes:
      - { name: rssi-thold, type: binary, sub-type: s32, x-nlwasm-list: packed, doc: "dBm, in rising order." }
      - { name: rssi-hyst, type: u32 }
      - { name: rssi-threshold-event, type: u32, enum: cqm-rssi-threshold-event }
      - { name: pkt-loss-event, type: u32 }
      - { name: txe-rate, type: u32 }
      - { name: txe-pkts, type: u32 }
      - { name: txe-intvl, type: u32 }
      - { name: beacon-loss-event, type: flag }
      - { name: rssi-level, type: s32, doc: dBm. }
  - name: sar-attributes
    name-prefix: nl80211-sar-attr-
    doc: A radio's SAR ranges, or the limits to set in them.
    attributes:
      - { name: type, type: u32, enum: sar-type }
      - name: specs
        type: indexed-array
        sub-type: nest
        nested-attributes: sar-specs
        x-nlwasm-index: index
        doc: "Entries are numbered from 1, so a radio's entry has the range-index of its index minus 1."
  - name: sar-specs
    name-prefix: nl80211-sar-attr-specs-
    doc: A frequency range in a radio, or a limit in a request.
    attributes:
      - { name: power, type: s32, doc: Steps of 0.25 dBm. }
      - { name: range-index, type: u32, doc: From 0. }
      - { name: start-freq, type: u32, doc: "kHz by the header, but most drivers give MHz." }
      - { name: end-freq, type: u32, doc: "kHz by the header, but most drivers give MHz." }
  - name: mntr-flag-attrs
    name-prefix: nl80211-mntr-flag-
    doc: What a monitor interface captures.
    attributes:
      - { name: fcsfail, type: flag }
      - { name: plcpfail, type: flag }
      - { name: control, type: flag }
      - { name: other-bss, type: flag }
      - { name: cook-frames, type: flag }
      - { name: active, type: flag }
  - name: mpath-info-attrs
    name-prefix: nl80211-mpath-info-
    doc: A path through a mesh.
    attributes:
      - { name: frame-qlen, type: u32 }
      - { name: sn, type: u32 }
      - { name: metric, type: u32 }
      - { name: exptime, type: u32 }
      - { name: flags, type: u8, enum: mpath-flags }
      - { name: discovery-timeout, type: u32 }
      - { name: discovery-retries, type: u8 }
      - { name: hop-count, type: u8 }
      - { name: path-change, type: u32 }
  - name: mesh-config-attrs
    name-prefix: nl80211-meshconf-
    doc: The settings of a mesh that can change while it runs.
    attributes:
      - { name: retry-timeout, type: u16 }
      - { name: confirm-timeout, type: u16 }
      - { name: holding-timeout, type: u16 }
      - { name: max-peer-links, type: u16 }
      - { name: max-retries, type: u8 }
      - { name: ttl, type: u8 }
      - { name: auto-open-plinks, type: u8 }
      - { name: hwmp-max-preq-retries, type: u8 }
      - { name: path-refresh-time, type: u32 }
      - { name: min-discovery-timeout, type: u16 }
      - { name: hwmp-active-path-timeout, type: u32 }
      - { name: hwmp-preq-min-interval, type: u16 }
      - { name: hwmp-net-diam-trvs-time, type: u16 }
      - { name: hwmp-rootmode, type: u8 }
      - { name: element-ttl, type: u8 }
      - { name: hwmp-rann-interval, type: u16 }
      - { name: gate-announcements, type: u8 }
      - { name: hwmp-perr-min-interval, type: u16 }
      - { name: forwarding, type: u8 }
      - { name: rssi-threshold, type: s32 }
      - { name: sync-offset-max-neighbor, type: u32 }
      - name: ht-opmode-current
        type: u32
        x-nlwasm-c-name: NL80211_MESHCONF_HT_OPMODE
        doc: The form in which the kernel sends the next attribute.
      - { name: ht-opmode, value: 22, type: u16 }
      - { name: hwmp-path-to-root-timeout, type: u32 }
      - { name: hwmp-root-interval, type: u16 }
      - { name: hwmp-confirmation-interval, type: u16 }
      - { name: power-mode, type: u32, enum: mesh-power-mode }
      - { name: awake-window, type: u16 }
      - { name: plink-timeout, type: u32 }
      - { name: connected-to-gate, type: u8 }
      - { name: nolearn, type: u8 }
      - { name: connected-to-as, type: u8 }
  - name: mesh-setup-attrs
    name-prefix: nl80211-mesh-setup-
    doc: The settings of a mesh that are fixed on joining.
    attributes:
      - { name: enable-vendor-path-sel, type: u8 }
      - { name: enable-vendor-metric, type: u8 }
      - { name: ie, type: binary }
      - { name: userspace-auth, type: flag }
      - { name: userspace-ampe, type: flag }
      - { name: enable-vendor-sync, type: u8 }
      - { name: userspace-mpm, type: flag }
      - { name: auth-protocol, type: u8 }
  - name: wowlan-triggers-attrs
    name-prefix: nl80211-wowlan-trig-
    doc: What wakes the host, or what woke it.
    attributes:
      - { name: any, type: flag }
      - { name: disconnect, type: flag }
      - { name: magic-pkt, type: flag }
      - name: pkt-pattern
        type: binary
        doc: "Nested patterns, or in an event the u32 number of the one that matched."
      - { name: gtk-rekey-supported, type: flag }
      - { name: gtk-rekey-failure, type: flag }
      - { name: eap-ident-request, type: flag }
      - { name: 4way-handshake, type: flag }
      - { name: rfkill-release, type: flag }
      - { name: wakeup-pkt-80211, type: binary }
      - { name: wakeup-pkt-80211-len, type: u32 }
      - { name: wakeup-pkt-8023, type: binary }
      - { name: wakeup-pkt-8023-len, type: u32 }
      - { name: tcp-connection, type: binary }
      - { name: wakeup-tcp-match, type: flag }
      - { name: wakeup-tcp-connlost, type: flag }
      - { name: wakeup-tcp-nomoretokens, type: flag }
      - { name: net-detect, type: nest, nested-attributes: nl80211-attrs }
      - { name: net-detect-results, type: indexed-array, sub-type: nest, nested-attributes: nl80211-attrs }
      - { name: unprotected-deauth-disassoc, type: flag }
  - name: wowlan-support-attrs
    name-prefix: nl80211-wowlan-trig-
    doc: What a radio can wake the host for.
    attributes:
      - { name: any, type: flag }
      - { name: disconnect, type: flag }
      - { name: magic-pkt, type: flag }
      - { name: pkt-pattern, type: binary }
      - { name: gtk-rekey-supported, type: flag }
      - { name: gtk-rekey-failure, type: flag }
      - { name: eap-ident-request, type: flag }
      - { name: 4way-handshake, type: flag }
      - { name: rfkill-release, type: flag }
      - { name: tcp-connection, value: 14, type: binary }
      - { name: net-detect, value: 18, type: u32, doc: The most match sets. }
      - { name: unprotected-deauth-disassoc, value: 20, type: flag }
  - name: nan-func-attrs
    name-prefix: nl80211-nan-func-
    doc: A service that is published or sought by NAN.
    attributes:
      - { name: type, type: u8 }
      - { name: service-id, type: binary }
      - { name: publish-type, type: u8 }
      - { name: publish-bcast, type: flag }
      - { name: subscribe-active, type: flag }
      - { name: follow-up-id, type: u8 }
      - { name: follow-up-req-id, type: u8 }
      - { name: follow-up-dest, type: binary, display-hint: mac }
      - { name: close-range, type: flag }
      - { name: ttl, type: u32 }
      - { name: service-info, type: binary }
      - { name: srf, type: nest, nested-attributes: nan-srf-attrs }
      - { name: rx-match-filter, type: indexed-array, sub-type: binary }
      - { name: tx-match-filter, type: indexed-array, sub-type: binary }
      - { name: instance-id, type: u8 }
      - { name: term-reason, type: u8 }
  - name: nan-srf-attrs
    name-prefix: nl80211-nan-srf-
    doc: Which peers should answer a NAN service.
    attributes:
      - { name: include, type: flag }
      - { name: bf, type: binary }
      - { name: bf-idx, type: u8 }
      - { name: mac-addrs, type: indexed-array, sub-type: binary, display-hint: mac }
  - name: nan-match-attrs
    name-prefix: nl80211-nan-match-
    doc: The two sides of a NAN match.
    attributes:
      - { name: func-local, type: nest, nested-attributes: nl80211-attrs }
      - { name: func-peer, type: nest, nested-attributes: nl80211-attrs }
  - name: ftm-responder-attrs
    name-prefix: nl80211-ftm-resp-attr-
    doc: How an access point answers timing measurements.
    attributes:
      - { name: enabled, type: flag }
      - { name: lci, type: binary }
      - { name: civicloc, type: binary }
  - name: ftm-stats-attrs
    name-prefix: nl80211-ftm-stats-
    doc: The counters of timing measurements answered.
    attributes:
      - { name: success-num, type: u32 }
      - { name: partial-num, type: u32 }
      - { name: failed-num, type: u32 }
      - { name: asap-num, type: u32 }
      - { name: non-asap-num, type: u32 }
      - { name: total-duration-msec, type: u64 }
      - { name: unknown-triggers-num, type: u32 }
      - { name: reschedule-requests-num, type: u32 }
      - { name: out-of-window-triggers-num, type: u32 }
      - { name: pad, type: pad }
  - name: pmsr-attrs
    name-prefix: nl80211-pmsr-attr-
    doc: Measurements of the distance to peers. The inner nests are left as bytes.
    attributes:
      - { name: max-peers, type: u32 }
      - { name: report-ap-tsf, type: flag }
      - { name: randomize-mac-addr, type: flag }
      - { name: type-capa, type: binary }
      - { name: peers, type: binary }
  - name: obss-pd-attrs
    name-prefix: nl80211-he-obss-pd-attr-
    doc: HE spatial reuse.
    attributes:
      - { name: min-offset, type: u8 }
      - { name: max-offset, type: u8 }
      - { name: non-srg-max-offset, type: u8 }
      - { name: bss-color-bitmap, type: binary }
      - { name: partial-bssid-bitmap, type: binary }
      - { name: sr-ctrl, type: u8 }
  - name: bss-color-attrs
    name-prefix: nl80211-he-bss-color-attr-
    doc: The colour of an HE network.
    attributes:
      - { name: color, type: u8 }
      - { name: disabled, type: flag }
      - { name: partial, type: flag }
  - name: iftype-akm-attrs
    name-prefix: nl80211-iftype-akm-attr-
    doc: The key management suites of some interface modes.
    attributes:
      - { name: iftypes, type: nest, nested-attributes: supported-iftypes }
      - { name: suites, type: binary, sub-type: u32, x-nlwasm-list: packed }
  - name: fils-discovery-attrs
    name-prefix: nl80211-fils-discovery-attr-
    doc: The FILS discovery frames that an access point sends.
    attributes:
      - { name: int-min, type: u32 }
      - { name: int-max, type: u32 }
      - { name: tmpl, type: binary }
  - name: unsol-bcast-probe-resp-attrs
    name-prefix: nl80211-unsol-bcast-probe-resp-attr-
    doc: The probe responses that an access point sends unasked.
    attributes:
      - { name: int, type: u32 }
      - { name: tmpl, type: binary }
  - name: mbssid-config-attrs
    name-prefix: nl80211-mbssid-config-attr-
    doc: Networks that share one beacon.
    attributes:
      - { name: max-interfaces, type: u8 }
      - { name: max-ema-profile-periodicity, type: u8 }
      - { name: index, type: u8 }
      - { name: tx-ifindex, type: u32 }
      - { name: ema, type: flag }

operations:
  enum-model: directional
  name-prefix: nl80211-cmd-
  list:
    - name: get-wiphy
      attribute-set: nl80211-attrs
      do: { request: { value: 1 }, reply: { value: 3 } }
      dump:
        request: { value: 1 }
        reply: { value: 3 }
        x-nlwasm-join: { key: wiphy }
        x-nlwasm-defaults: { split-wiphy-dump: true }
    - name: set-wiphy
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 2 } }
    - name: new-wiphy
      value: 3
      attribute-set: nl80211-attrs
      event: {}
    - name: del-wiphy
      value: 4
      attribute-set: nl80211-attrs
      event: {}
    - name: get-interface
      attribute-set: nl80211-attrs
      do: { request: { value: 5 }, reply: { value: 7 } }
      dump: { request: { value: 5 }, reply: { value: 7 } }
    - name: set-interface
      value: 6
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 6 } }
      event: {}
    - name: new-interface
      value: 7
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 7 }, reply: { value: 7 } }
      event: {}
    - name: del-interface
      value: 8
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 8 } }
      event: {}
    - name: get-key
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 9 }, reply: { value: 11 } }
    - name: set-key
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 10 } }
    - name: new-key
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 11 } }
    - name: del-key
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 12 } }
    - name: set-beacon
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 14 } }
    - name: start-ap
      value: 15
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 15 } }
      event: {}
    - name: stop-ap
      value: 16
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 16 } }
      event: {}
    - name: get-station
      attribute-set: nl80211-attrs
      do: { request: { value: 17 }, reply: { value: 19 } }
      dump: { request: { value: 17 }, reply: { value: 19 } }
    - name: set-station
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 18 } }
    - name: new-station
      value: 19
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 19 } }
      event: {}
    - name: del-station
      value: 20
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 20 } }
      event: {}
    - name: get-mpath
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 21 }, reply: { value: 23 } }
      dump: { request: { value: 21 }, reply: { value: 23 } }
    - name: set-mpath
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 22 } }
    - name: new-mpath
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 23 } }
    - name: del-mpath
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 24 } }
    - name: set-bss
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 25 } }
    - name: set-reg
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 26 } }
    - name: req-set-reg
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 27 } }
    - name: get-mesh-config
      attribute-set: nl80211-attrs
      do: { request: { value: 28 }, reply: { value: 28 } }
    - name: set-mesh-config
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 29 } }
    - name: get-reg
      attribute-set: nl80211-attrs
      do: { request: { value: 31 }, reply: { value: 31 } }
      dump: { request: { value: 31 }, reply: { value: 31 } }
    - name: get-scan
      attribute-set: nl80211-attrs
      dump: { request: { value: 32 }, reply: { value: 34 } }
    - name: trigger-scan
      value: 33
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 33 } }
      event: {}
    - name: new-scan-results
      value: 34
      attribute-set: nl80211-attrs
      event: {}
    - name: scan-aborted
      value: 35
      attribute-set: nl80211-attrs
      event: {}
    - name: reg-change
      value: 36
      attribute-set: nl80211-attrs
      event: {}
    - name: authenticate
      value: 37
      attribute-set: nl80211-attrs
      event: {}
    - name: associate
      value: 38
      attribute-set: nl80211-attrs
      event: {}
    - name: deauthenticate
      value: 39
      attribute-set: nl80211-attrs
      event: {}
    - name: disassociate
      value: 40
      attribute-set: nl80211-attrs
      event: {}
    - name: michael-mic-failure
      value: 41
      attribute-set: nl80211-attrs
      event: {}
    - name: reg-beacon-hint
      value: 42
      attribute-set: nl80211-attrs
      event: {}
    - name: join-ibss
      value: 43
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 43 } }
      event: {}
    - name: leave-ibss
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 44 } }
    - name: testmode
      value: 45
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 45 }, reply: { value: 45 } }
      dump: { request: { value: 45 }, reply: { value: 45 } }
      event: {}
    - name: connect
      value: 46
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 46 } }
      event: {}
    - name: roam
      value: 47
      attribute-set: nl80211-attrs
      event: {}
    - name: disconnect
      value: 48
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 48 } }
      event: {}
    - name: set-wiphy-netns
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 49 } }
    - name: get-survey
      attribute-set: nl80211-attrs
      dump: { request: { value: 50 }, reply: { value: 51 } }
    - name: new-survey-results
      value: 51
      attribute-set: nl80211-attrs
      event: {}
    - name: set-pmksa
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 52 } }
    - name: del-pmksa
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 53 } }
    - name: flush-pmksa
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 54 } }
    - name: remain-on-channel
      value: 55
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 55 }, reply: { value: 55 } }
      event: {}
    - name: cancel-remain-on-channel
      value: 56
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 56 } }
      event: {}
    - name: set-tx-bitrate-mask
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 57 } }
    - name: register-frame
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 58 } }
    - name: frame
      value: 59
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 59 }, reply: { value: 59 } }
      event: {}
    - name: frame-tx-status
      value: 60
      attribute-set: nl80211-attrs
      event: {}
    - name: set-power-save
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 61 } }
    - name: get-power-save
      attribute-set: nl80211-attrs
      do: { request: { value: 62 }, reply: { value: 62 } }
    - name: set-cqm
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 63 } }
    - name: notify-cqm
      value: 64
      attribute-set: nl80211-attrs
      event: {}
    - name: set-channel
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 65 } }
    - name: frame-wait-cancel
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 67 } }
    - name: join-mesh
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 68 } }
    - name: leave-mesh
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 69 } }
    - name: unprot-deauthenticate
      value: 70
      attribute-set: nl80211-attrs
      event: {}
    - name: unprot-disassociate
      value: 71
      attribute-set: nl80211-attrs
      event: {}
    - name: new-peer-candidate
      value: 72
      attribute-set: nl80211-attrs
      event: {}
    - name: get-wowlan
      attribute-set: nl80211-attrs
      do: { request: { value: 73 }, reply: { value: 73 } }
    - name: set-wowlan
      value: 74
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 74 } }
      event: {}
    - name: start-sched-scan
      value: 75
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 75 } }
      event: {}
    - name: stop-sched-scan
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 76 } }
    - name: sched-scan-results
      value: 77
      attribute-set: nl80211-attrs
      event: {}
    - name: sched-scan-stopped
      value: 78
      attribute-set: nl80211-attrs
      event: {}
    - name: set-rekey-offload
      value: 79
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 79 } }
      event: {}
    - name: pmksa-candidate
      value: 80
      attribute-set: nl80211-attrs
      event: {}
    - name: tdls-oper
      value: 81
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 81 } }
      event: {}
    - name: tdls-mgmt
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 82 } }
    - name: unexpected-frame
      value: 83
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 83 } }
      event: {}
    - name: probe-client
      value: 84
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 84 }, reply: { value: 84 } }
      event: {}
    - name: register-beacons
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 85 } }
    - name: unexpected-4addr-frame
      value: 86
      attribute-set: nl80211-attrs
      event: {}
    - name: set-noack-map
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 87 } }
    - name: ch-switch-notify
      value: 88
      attribute-set: nl80211-attrs
      event: {}
    - name: start-p2p-device
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 89 } }
    - name: stop-p2p-device
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 90 } }
    - name: conn-failed
      value: 91
      attribute-set: nl80211-attrs
      event: {}
    - name: set-mcast-rate
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 92 } }
    - name: set-mac-acl
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 93 } }
    - name: radar-detect
      value: 94
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 94 } }
      event: {}
    - name: get-protocol-features
      attribute-set: nl80211-attrs
      do: { request: { value: 95 }, reply: { value: 95 } }
    - name: update-ft-ies
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 96 } }
    - name: ft-event
      value: 97
      attribute-set: nl80211-attrs
      event: {}
    - name: crit-protocol-start
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 98 } }
    - name: crit-protocol-stop
      value: 99
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 99 } }
      event: {}
    - name: get-coalesce
      attribute-set: nl80211-attrs
      do: { request: { value: 100 }, reply: { value: 100 } }
    - name: set-coalesce
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 101 } }
    - name: channel-switch
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 102 } }
    - name: vendor
      value: 103
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 103 }, reply: { value: 103 } }
      dump: { request: { value: 103 }, reply: { value: 103 } }
      event: {}
    - name: set-qos-map
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 104 } }
    - name: add-tx-ts
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 105 } }
    - name: del-tx-ts
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 106 } }
    - name: get-mpp
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 107 }, reply: { value: 23 } }
      dump: { request: { value: 107 }, reply: { value: 23 } }
    - name: join-ocb
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 108 } }
    - name: leave-ocb
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 109 } }
    - name: ch-switch-started-notify
      value: 110
      attribute-set: nl80211-attrs
      event: {}
    - name: tdls-channel-switch
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 111 } }
    - name: tdls-cancel-channel-switch
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 112 } }
    - name: wiphy-reg-change
      value: 113
      attribute-set: nl80211-attrs
      event: {}
    - name: abort-scan
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 114 } }
    - name: start-nan
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 115 } }
    - name: stop-nan
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 116 } }
    - name: add-nan-function
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 117 }, reply: { value: 117 } }
    - name: del-nan-function
      value: 118
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 118 } }
      event: {}
    - name: change-nan-config
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 119 } }
    - name: nan-match
      value: 120
      attribute-set: nl80211-attrs
      event: {}
    - name: set-multicast-to-unicast
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 121 } }
    - name: update-connect-params
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 122 } }
    - name: set-pmk
      attribute-set: nl80211-attrs
      do: { request: { value: 123 } }
    - name: del-pmk
      attribute-set: nl80211-attrs
      do: { request: { value: 124 } }
    - name: port-authorized
      value: 125
      attribute-set: nl80211-attrs
      event: {}
    - name: reload-regdb
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 126 } }
    - name: external-auth
      value: 127
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 127 } }
      event: {}
    - name: sta-opmode-changed
      value: 128
      attribute-set: nl80211-attrs
      event: {}
    - name: control-port-frame
      value: 129
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 129 } }
      event: {}
    - name: get-ftm-responder-stats
      attribute-set: nl80211-attrs
      do: { request: { value: 130 }, reply: { value: 130 } }
    - name: peer-measurement-start
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 131 } }
    - name: peer-measurement-result
      value: 132
      attribute-set: nl80211-attrs
      event: {}
    - name: peer-measurement-complete
      value: 133
      attribute-set: nl80211-attrs
      event: {}
    - name: notify-radar
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 134 } }
    - name: update-owe-info
      value: 135
      attribute-set: nl80211-attrs
      flags: [admin-perm]
      do: { request: { value: 135 } }
      event: {}
    - name: probe-mesh-link
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 136 } }
    - name: set-tid-config
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 137 } }
    - name: unprot-beacon
      value: 138
      attribute-set: nl80211-attrs
      event: {}
    - name: control-port-frame-tx-status
      value: 139
      attribute-set: nl80211-attrs
      event: {}
    - name: set-sar-specs
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 140 } }
    - name: obss-color-collision
      value: 141
      attribute-set: nl80211-attrs
      event: {}
    - name: color-change-request
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 142 } }
    - name: color-change-started
      value: 143
      attribute-set: nl80211-attrs
      event: {}
    - name: color-change-aborted
      value: 144
      attribute-set: nl80211-attrs
      event: {}
    - name: color-change-completed
      value: 145
      attribute-set: nl80211-attrs
      event: {}
    - name: set-fils-aad
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 146 } }
    - name: assoc-comeback
      value: 147
      attribute-set: nl80211-attrs
      event: {}
    - name: add-link
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 148 } }
    - name: remove-link
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 149 } }
    - name: add-link-sta
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 150 } }
    - name: modify-link-sta
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 151 } }
    - name: remove-link-sta
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 152 } }
    - name: set-hw-timestamp
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 153 } }
    - name: links-removed
      value: 154
      attribute-set: nl80211-attrs
      event: {}
    - name: set-tid-to-link-mapping
      attribute-set: nl80211-attrs
      flags: [uns-admin-perm]
      do: { request: { value: 155 } }

mcast-groups:
  list:
    - name: config
    - name: scan
    - name: regulatory
    - name: mlme
    - name: vendor
    - name: nan
    - name: testmode
