// Generated from specs/nl80211.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** The modes of an interface. */
export type Iftype = "unspecified" | "adhoc" | "station" | "ap" | "ap-vlan" | "wds" | "monitor" | "mesh-point" | "p2p-client" | "p2p-go" | "p2p-device" | "ocb" | "nan";

/** What to do about a mesh peer. */
export type PlinkAction = "no-action" | "open" | "block";

/** The old way to give a channel's width, up to 40 MHz. */
export type ChannelType = "no-ht" | "ht20" | "ht40minus" | "ht40plus";

/** Who asked for a regulatory domain. */
export type RegInitiator = "core" | "user" | "driver" | "country-ie";

/** Where a regulatory domain's rules come from. */
export type RegType = "country" | "world" | "custom-world" | "intersection";

/** The ids of commands and events. */
export type Commands = "unspec" | "get-wiphy" | "set-wiphy" | "new-wiphy" | "del-wiphy" | "get-interface" | "set-interface" | "new-interface" | "del-interface" | "get-key" | "set-key" | "new-key" | "del-key" | "get-beacon" | "set-beacon" | "start-ap" | "stop-ap" | "get-station" | "set-station" | "new-station" | "del-station" | "get-mpath" | "set-mpath" | "new-mpath" | "del-mpath" | "set-bss" | "set-reg" | "req-set-reg" | "get-mesh-config" | "set-mesh-config" | "set-mgmt-extra-ie" | "get-reg" | "get-scan" | "trigger-scan" | "new-scan-results" | "scan-aborted" | "reg-change" | "authenticate" | "associate" | "deauthenticate" | "disassociate" | "michael-mic-failure" | "reg-beacon-hint" | "join-ibss" | "leave-ibss" | "testmode" | "connect" | "roam" | "disconnect" | "set-wiphy-netns" | "get-survey" | "new-survey-results" | "set-pmksa" | "del-pmksa" | "flush-pmksa" | "remain-on-channel" | "cancel-remain-on-channel" | "set-tx-bitrate-mask" | "register-frame" | "frame" | "frame-tx-status" | "set-power-save" | "get-power-save" | "set-cqm" | "notify-cqm" | "set-channel" | "set-wds-peer" | "frame-wait-cancel" | "join-mesh" | "leave-mesh" | "unprot-deauthenticate" | "unprot-disassociate" | "new-peer-candidate" | "get-wowlan" | "set-wowlan" | "start-sched-scan" | "stop-sched-scan" | "sched-scan-results" | "sched-scan-stopped" | "set-rekey-offload" | "pmksa-candidate" | "tdls-oper" | "tdls-mgmt" | "unexpected-frame" | "probe-client" | "register-beacons" | "unexpected-4addr-frame" | "set-noack-map" | "ch-switch-notify" | "start-p2p-device" | "stop-p2p-device" | "conn-failed" | "set-mcast-rate" | "set-mac-acl" | "radar-detect" | "get-protocol-features" | "update-ft-ies" | "ft-event" | "crit-protocol-start" | "crit-protocol-stop" | "get-coalesce" | "set-coalesce" | "channel-switch" | "vendor" | "set-qos-map" | "add-tx-ts" | "del-tx-ts" | "get-mpp" | "join-ocb" | "leave-ocb" | "ch-switch-started-notify" | "tdls-channel-switch" | "tdls-cancel-channel-switch" | "wiphy-reg-change" | "abort-scan" | "start-nan" | "stop-nan" | "add-nan-function" | "del-nan-function" | "change-nan-config" | "nan-match" | "set-multicast-to-unicast" | "update-connect-params" | "set-pmk" | "del-pmk" | "port-authorized" | "reload-regdb" | "external-auth" | "sta-opmode-changed" | "control-port-frame" | "get-ftm-responder-stats" | "peer-measurement-start" | "peer-measurement-result" | "peer-measurement-complete" | "notify-radar" | "update-owe-info" | "probe-mesh-link" | "set-tid-config" | "unprot-beacon" | "control-port-frame-tx-status" | "set-sar-specs" | "obss-color-collision" | "color-change-request" | "color-change-started" | "color-change-aborted" | "color-change-completed" | "set-fils-aad" | "assoc-comeback" | "add-link" | "remove-link" | "add-link-sta" | "modify-link-sta" | "remove-link-sta" | "set-hw-timestamp" | "links-removed" | "set-tid-to-link-mapping";

/** Authentication algorithms. */
export type AuthType = "open-system" | "shared-key" | "ft" | "network-eap" | "sae" | "fils-sk" | "fils-sk-pfs" | "fils-pk" | "automatic";

/** Who shares a key. */
export type KeyType = "group" | "pairwise" | "peerkey";

/** Whether management frames are protected. */
export type Mfp = "no" | "required" | "optional";

/** The generations of WPA to allow. */
export type WpaVersions = "1" | "2" | "3";

/** Whether power saving is on. */
export type PsState = "disabled" | "enabled";

/** How transmit power is chosen. */
export type TxPowerSetting = "automatic" | "limited" | "fixed";

/** The state of a link to a mesh peer. */
export type PlinkState = "listen" | "opn-snt" | "opn-rcvd" | "cnf-rcvd" | "estab" | "holding" | "blocked";

/** How beacons hide the SSID. */
export type HiddenSsid = "not-in-use" | "zero-len" | "zero-contents";

/** Steps in the life of a direct link. */
export type TdlsOperation = "discovery-req" | "setup" | "teardown" | "enable-link" | "disable-link";

/** What an access point's firmware handles by itself. */
export type ApSmeFeatures = "sa-query-offload";

/** A radio's older features. */
export type FeatureFlags = "sk-tx-status" | "ht-ibss" | "inactivity-timer" | "cell-base-reg-hints" | "p2p-device-needs-channel" | "sae" | "low-priority-scan" | "scan-flush" | "ap-scan" | "vif-txpower" | "need-obss-scan" | "p2p-go-ctwin" | "p2p-go-oppps" | "advertise-chan-limits" | "full-ap-client-state" | "userspace-mpm" | "active-monitor" | "ap-mode-chan-width-change" | "ds-param-set-ie-in-probes" | "wfa-tpc-ie-in-probes" | "quiet" | "tx-power-insertion" | "ackto-estimation" | "static-smps" | "dynamic-smps" | "supports-wmm-admission" | "mac-on-create" | "tdls-channel-switch" | "scan-random-mac-addr" | "sched-scan-random-mac-addr" | "nd-random-mac-addr";

/** The protocols whose probes the firmware can answer. */
export type ProbeRespOffloadSupportAttr = "wps" | "wps2" | "p2p" | "80211u";

/** Whose radar rules apply. */
export type DfsRegions = "unset" | "fcc" | "etsi" | "jp";

/** The source of a user's regulatory request. */
export type UserRegHintType = "user" | "cell-base" | "indoor";

/** Why an access point turned a client away. */
export type ConnectFailedReason = "max-clients" | "blocked-client";

/** Options of a scan. */
export type ScanFlags = "low-priority" | "flush" | "ap" | "random-addr" | "fils-max-channel-time" | "accept-bcast-probe-resp" | "oce-probe-req-high-tx-rate" | "oce-probe-req-deferral-suppression" | "low-span" | "low-power" | "high-accuracy" | "random-sn" | "min-preq-content" | "freq-khz" | "colocated-6ghz";

/** Channel widths, in MHz. */
export type ChanWidth = "20-noht" | "20" | "40" | "80" | "80p80" | "160" | "5" | "10" | "1" | "2" | "4" | "8" | "16" | "320";

/** How deeply a mesh node sleeps. */
export type MeshPowerMode = "unknown" | "active" | "light-sleep" | "deep-sleep";

/** Whether a list of addresses bars or admits. */
export type AclPolicy = "accept-unless-listed" | "deny-unless-listed";

/** What happened on a channel shared with radar. */
export type RadarEvent = "detected" | "cac-finished" | "cac-aborted" | "nop-finished" | "pre-cac-expired" | "cac-started";

/** What this kernel's nl80211 can do. */
export type ProtocolFeatures = "split-wiphy-dump";

/** Protocols that can ask for a more reliable link. */
export type CritProtoId = "unspec" | "dhcp" | "eapol" | "apipa";

/** Notes on a received management frame. */
export type RxmgmtFlags = "answered" | "external-auth";

/** What the peer of a direct link supports. */
export type TdlsPeerCapability = "ht" | "vht" | "wmm" | "he";

/** Modes of spatial multiplexing power saving. */
export type SmpsMode = "off" | "static" | "dynamic";

/** Whether a client can save power in a P2P group. */
export type StaP2pPsStatus = "unsupported" | "supported";

/** Frequency bands. */
export type Band = "2ghz" | "5ghz" | "60ghz" | "6ghz" | "s1ghz" | "lc";

/** The step at which a connection timed out. */
export type TimeoutReason = "unspecified" | "scan" | "auth" | "assoc";

/** What the driver wants of authentication in user space. */
export type ExternalAuthAction = "start" | "abort";

/** How SAE derives its password element. */
export type SaePweMechanism = "unspecified" | "hunt-and-peck" | "hash-to-element" | "both";

/** What the program that runs an access point can handle. */
export type ApSettingsFlags = "external-auth-support" | "sa-query-offload-support";

/** The state of a mesh path. */
export type MpathFlags = "active" | "resolving" | "sn-valid" | "fixed" | "resolved";

/** What a regulatory rule forbids or permits. */
export type RegRuleFlags = "no-ofdm" | "no-cck" | "no-indoor" | "no-outdoor" | "dfs" | "ptp-only" | "ptmp-only" | "no-ir" | "auto-bw" | "ir-concurrent" | "no-ht40minus" | "no-ht40plus" | "no-80mhz" | "no-160mhz" | "no-he" | "no-320mhz" | "no-eht" | "psd" | "dfs-concurrent" | "no-6ghz-vlp-client" | "no-6ghz-afc-client" | "allow-6ghz-vlp-ap" | "allow-20mhz-activity";

/** Access categories: voice, video, best effort and background. */
export type Ac = "vo" | "vi" | "be" | "bk";

/** Our relation to a BSS. */
export type BssStatus = "authenticated" | "associated" | "ibss-joined";

/** The width of a BSS's control channel, which current kernels leave out. */
export type BssScanWidth = "20" | "10" | "5" | "1" | "2";

/** What a BSS is fit for. */
export type BssUseFor = "normal" | "mld-link";

/** Why a BSS is unfit. */
export type BssCannotUseReasons = "nstr-nonprimary" | "6ghz-pwr-mismatch";

/** Whether a channel shared with radar may be used. */
export type DfsState = "usable" | "unavailable" | "available";

/** The state of a station, as bit numbers. */
export type StaFlags = "authorized" | "short-preamble" | "wme" | "mfp" | "authenticated" | "tdls-peer" | "associated" | "spp-amsdu";

/** Whether a pairwise key is also used to send. */
export type KeyMode = "rx-tx" | "no-tx" | "set-tx";

/** The guard interval to force, if any. */
export type TxrateGi = "default-gi" | "force-sgi" | "force-lgi";

/** HE guard intervals, in microseconds. */
export type HeGi = "0-8" | "1-6" | "3-2";

/** Lengths of the HE long training field. */
export type HeLtf = "1xltf" | "2xltf" | "4xltf";

/** Which way the signal crossed its threshold. */
export type CqmRssiThresholdEvent = "low" | "high" | "beacon-loss-event";

/** The quantity that SAR limits are given in. */
export type SarType = "power";

/** Sizes of an HE resource unit, in tones. */
export type HeRuAlloc = "26" | "52" | "106" | "242" | "484" | "996" | "2x996";

/** EHT guard intervals, in microseconds. */
export type EhtGi = "0-8" | "1-6" | "3-2";

/** Sizes of an EHT resource unit, in tones. */
export type EhtRuAlloc = "26" | "52" | "52p26" | "106" | "106p26" | "242" | "484" | "484p242" | "996" | "996p484" | "996p484p242" | "2x996" | "2x996p484" | "3x996" | "3x996p484" | "4x996";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The attributes of every command and event. */
export interface Nl80211Attrs {
  wiphy?: number;
  wiphyName?: string;
  ifindex?: number;
  ifname?: string;
  iftype?: Iftype | number;
  mac?: string;
  keyData?: Uint8Array;
  keyIdx?: number;
  keyCipher?: number;
  keySeq?: Uint8Array;
  keyDefault?: true;
  beaconInterval?: number;
  dtimPeriod?: number;
  beaconHead?: Uint8Array;
  beaconTail?: Uint8Array;
  staAid?: number;
  staFlags?: StaFlagAttrs;
  staListenInterval?: number;
  staSupportedRates?: Uint8Array;
  staVlan?: number;
  staInfo?: StaInfoAttrs;
  wiphyBands?: BandAttrs[];
  mntrFlags?: MntrFlagAttrs;
  meshId?: Uint8Array;
  staPlinkAction?: PlinkAction | number;
  mpathNextHop?: string;
  mpathInfo?: MpathInfoAttrs;
  bssCtsProt?: number;
  bssShortPreamble?: number;
  bssShortSlotTime?: number;
  htCapability?: Uint8Array;
  supportedIftypes?: SupportedIftypes;
  regAlpha2?: string;
  regRules?: RegRuleAttrs[];
  meshConfig?: MeshConfigAttrs;
  bssBasicRates?: Uint8Array;
  wiphyTxqParams?: TxqParamsAttrs[];
  /** MHz. */
  wiphyFreq?: number;
  wiphyChannelType?: ChannelType | number;
  keyDefaultMgmt?: true;
  mgmtSubtype?: number;
  ie?: Uint8Array;
  maxNumScanSsids?: number;
  /** MHz. */
  scanFrequencies?: number[];
  /** An empty one asks for any network. A scan with none is passive. */
  scanSsids?: Uint8Array[];
  generation?: number;
  bss?: BssAttrs;
  regInitiator?: RegInitiator | number;
  regType?: RegType | number;
  supportedCommands?: (Commands | number)[];
  frame?: Uint8Array;
  ssid?: Uint8Array;
  authType?: AuthType | number;
  reasonCode?: number;
  keyType?: KeyType | number;
  maxScanIeLen?: number;
  cipherSuites?: number[];
  freqBefore?: FrequencyAttrs;
  freqAfter?: FrequencyAttrs;
  freqFixed?: true;
  wiphyRetryShort?: number;
  wiphyRetryLong?: number;
  wiphyFragThreshold?: number;
  wiphyRtsThreshold?: number;
  timedOut?: true;
  useMfp?: Mfp | number;
  staFlags2?: StaFlagUpdate;
  controlPort?: true;
  testdata?: Uint8Array;
  privacy?: true;
  disconnectedByAp?: true;
  statusCode?: number;
  cipherSuitesPairwise?: number[];
  cipherSuiteGroup?: number;
  wpaVersions?: (WpaVersions | number)[];
  /** An external-auth event may have its one suite in big-endian order. */
  akmSuites?: number[];
  reqIe?: Uint8Array;
  respIe?: Uint8Array;
  prevBssid?: string;
  key?: KeyAttrs;
  keys?: KeyAttrs[];
  pid?: number;
  "4addr"?: number;
  surveyInfo?: SurveyInfoAttrs;
  pmkid?: Uint8Array;
  maxNumPmkids?: number;
  duration?: number;
  cookie?: bigint;
  wiphyCoverageClass?: number;
  txRates?: TxRateAttrs[];
  frameMatch?: Uint8Array;
  ack?: true;
  psState?: PsState | number;
  cqm?: CqmAttrs;
  localStateChange?: true;
  apIsolate?: number;
  wiphyTxPowerSetting?: TxPowerSetting | number;
  /** Hundredths of a dBm. */
  wiphyTxPowerLevel?: number;
  txFrameTypes?: FrameTypeAttrs[];
  rxFrameTypes?: FrameTypeAttrs[];
  frameType?: number;
  /** The form in which the kernel sends the next attribute. */
  controlPortEthertypeSupported?: true;
  controlPortNoEncrypt?: true;
  supportIbssRsn?: true;
  wiphyAntennaTx?: number;
  wiphyAntennaRx?: number;
  mcastRate?: number;
  offchannelTxOk?: true;
  bssHtOpmode?: number;
  keyDefaultTypes?: KeyDefaultTypeAttrs;
  maxRemainOnChannelDuration?: number;
  meshSetup?: MeshSetupAttrs;
  wiphyAntennaAvailTx?: number;
  wiphyAntennaAvailRx?: number;
  supportMeshAuth?: true;
  staPlinkState?: PlinkState | number;
  wowlanTriggers?: WowlanTriggersAttrs;
  wowlanTriggersSupported?: WowlanSupportAttrs;
  /** Milliseconds, which the kernel rounds up to seconds and caps. */
  schedScanInterval?: number;
  interfaceCombinations?: IfCombinationAttributes[];
  softwareIftypes?: SupportedIftypes;
  rekeyData?: RekeyDataAttrs;
  maxNumSchedScanSsids?: number;
  maxSchedScanIeLen?: number;
  scanSuppRates?: BandRatesAttrs;
  hiddenSsid?: HiddenSsid | number;
  ieProbeResp?: Uint8Array;
  ieAssocResp?: Uint8Array;
  staWme?: StaWmeAttrs;
  supportApUapsd?: true;
  roamSupport?: true;
  schedScanMatch?: SchedScanMatchAttrs[];
  maxMatchSets?: number;
  pmksaCandidate?: PmksaCandidateAttrs;
  txNoCckRate?: true;
  tdlsAction?: number;
  tdlsDialogToken?: number;
  tdlsOperation?: TdlsOperation | number;
  tdlsSupport?: true;
  tdlsExternalSetup?: true;
  deviceApSme?: (ApSmeFeatures | number)[];
  dontWaitForAck?: true;
  featureFlags?: (FeatureFlags | number)[];
  probeRespOffload?: (ProbeRespOffloadSupportAttr | number)[];
  probeResp?: Uint8Array;
  dfsRegion?: DfsRegions | number;
  disableHt?: true;
  htCapabilityMask?: Uint8Array;
  noackMap?: number;
  inactivityTimeout?: number;
  rxSignalDbm?: number;
  bgScanPeriod?: number;
  wdev?: bigint;
  userRegHintType?: UserRegHintType | number;
  connFailedReason?: ConnectFailedReason | number;
  authData?: Uint8Array;
  vhtCapability?: Uint8Array;
  scanFlags?: (ScanFlags | number)[];
  channelWidth?: ChanWidth | number;
  centerFreq1?: number;
  centerFreq2?: number;
  p2pCtwindow?: number;
  p2pOppps?: number;
  localMeshPowerMode?: MeshPowerMode | number;
  aclPolicy?: AclPolicy | number;
  macAddrs?: string[];
  macAclMax?: number;
  radarEvent?: RadarEvent | number;
  extCapa?: Uint8Array;
  extCapaMask?: Uint8Array;
  staCapability?: number;
  staExtCapability?: Uint8Array;
  protocolFeatures?: (ProtocolFeatures | number)[];
  splitWiphyDump?: true;
  disableVht?: true;
  vhtCapabilityMask?: Uint8Array;
  mdid?: number;
  ieRic?: Uint8Array;
  critProtId?: CritProtoId | number;
  maxCritProtDuration?: number;
  peerAid?: number;
  /** A struct of limits in a radio, and nested rules elsewhere. */
  coalesceRule?: Uint8Array;
  chSwitchCount?: number;
  chSwitchBlockTx?: true;
  csaIes?: Nl80211Attrs;
  cntdwnOffsBeacon?: number[];
  cntdwnOffsPresp?: number[];
  rxmgmtFlags?: (RxmgmtFlags | number)[];
  staSupportedChannels?: Uint8Array;
  staSupportedOperClasses?: Uint8Array;
  handleDfs?: true;
  support5Mhz?: true;
  support10Mhz?: true;
  opmodeNotif?: number;
  vendorId?: number;
  vendorSubcmd?: number;
  vendorData?: Uint8Array;
  /** Each is a vendor's id and an event's, as two u32. */
  vendorEvents?: Uint8Array[];
  qosMap?: Uint8Array;
  macHint?: string;
  wiphyFreqHint?: number;
  maxApAssocSta?: number;
  tdlsPeerCapability?: (TdlsPeerCapability | number)[];
  socketOwner?: true;
  csaCOffsetsTx?: number[];
  maxCsaCounters?: number;
  tdlsInitiator?: true;
  useRrm?: true;
  wiphyDynAck?: true;
  tsid?: number;
  userPrio?: number;
  admittedTime?: number;
  smpsMode?: SmpsMode | number;
  operClass?: number;
  macMask?: string;
  wiphySelfManagedReg?: true;
  /** A bitmap, lowest bit first, numbered by ext-feature-index. */
  extFeatures?: Uint8Array;
  surveyRadioStats?: true;
  netnsFd?: number;
  /** Seconds. */
  schedScanDelay?: number;
  regIndoor?: true;
  maxNumSchedScanPlans?: number;
  /** Seconds. */
  maxScanPlanInterval?: number;
  maxScanPlanIterations?: number;
  schedScanPlans?: SchedScanPlanAttrs[];
  pbss?: true;
  bssSelect?: BssSelectAttrs;
  staSupportP2pPs?: StaP2pPsStatus | number;
  iftypeExtCapa?: Nl80211Attrs[];
  muMimoGroupData?: Uint8Array;
  muMimoFollowMacAddr?: string;
  scanStartTimeTsf?: bigint;
  scanStartTimeTsfBssid?: string;
  measurementDuration?: number;
  measurementDurationMandatory?: true;
  meshPeerAid?: number;
  nanMasterPref?: number;
  bands?: (Band | number)[];
  nanFunc?: NanFuncAttrs;
  nanMatch?: NanMatchAttrs;
  filsKek?: Uint8Array;
  filsNonces?: Uint8Array;
  multicastToUnicastEnabled?: true;
  bssid?: string;
  schedScanRelativeRssi?: number;
  schedScanRssiAdjust?: BssSelectRssiAdjust;
  timeoutReason?: TimeoutReason | number;
  filsErpUsername?: Uint8Array;
  filsErpRealm?: Uint8Array;
  filsErpNextSeqNum?: number;
  filsErpRrk?: Uint8Array;
  filsCacheId?: Uint8Array;
  pmk?: Uint8Array;
  schedScanMulti?: true;
  schedScanMaxReqs?: number;
  want1x4wayHs?: true;
  pmkr0Name?: Uint8Array;
  portAuthorized?: true;
  externalAuthAction?: ExternalAuthAction | number;
  externalAuthSupport?: true;
  nss?: number;
  ackSignal?: number;
  controlPortOverNl80211?: true;
  txqStats?: TxqStatsAttrs;
  txqLimit?: number;
  txqMemoryLimit?: number;
  txqQuantum?: number;
  heCapability?: Uint8Array;
  ftmResponder?: FtmResponderAttrs;
  ftmResponderStats?: FtmStatsAttrs;
  timeout?: number;
  peerMeasurements?: PmsrAttrs;
  airtimeWeight?: number;
  staTxPowerSetting?: TxPowerSetting | number;
  staTxPower?: number;
  saePassword?: Uint8Array;
  twtResponder?: true;
  heObssPd?: ObssPdAttrs;
  wiphyEdmgChannels?: number;
  wiphyEdmgBwConfig?: number;
  vlanId?: number;
  heBssColor?: BssColorAttrs;
  iftypeAkmSuites?: IftypeAkmAttrs[];
  /** One nest of limits in a radio, and a list of nests in a request. */
  tidConfig?: Uint8Array;
  controlPortNoPreauth?: true;
  pmkLifetime?: number;
  pmkReauthThreshold?: number;
  receiveMulticast?: true;
  /** kHz above the frequency in MHz. */
  wiphyFreqOffset?: number;
  /** kHz above the frequency in MHz. */
  centerFreq1Offset?: number;
  scanFreqKhz?: number[];
  he6ghzCapability?: Uint8Array;
  filsDiscovery?: FilsDiscoveryAttrs;
  unsolBcastProbeResp?: UnsolBcastProbeRespAttrs;
  s1gCapability?: Uint8Array;
  s1gCapabilityMask?: Uint8Array;
  saePwe?: SaePweMechanism | number;
  reconnectRequested?: true;
  sarSpec?: SarAttributes;
  disableHe?: true;
  obssColorBitmap?: bigint;
  /** The form in which the kernel sends the next attribute. */
  colorChangeCountLeft?: number;
  colorChangeColor?: number;
  colorChangeElems?: Nl80211Attrs;
  mbssidConfig?: MbssidConfigAttrs;
  mbssidElems?: Uint8Array[];
  radarBackground?: true;
  apSettingsFlags?: (ApSettingsFlags | number)[];
  ehtCapability?: Uint8Array;
  disableEht?: true;
  mloLinks?: Nl80211Attrs[];
  mloLinkId?: number;
  mldAddr?: string;
  mloSupport?: true;
  maxNumAkmSuites?: number;
  emlCapability?: number;
  mldCapaAndOps?: number;
  txHwTimestamp?: bigint;
  rxHwTimestamp?: bigint;
  tdBitmap?: Uint8Array;
  punctBitmap?: number;
  maxHwTimestampPeers?: number;
  hwTimestampEnabled?: true;
  emaRnrElems?: Uint8Array[];
  mloLinkDisabled?: true;
  bssDumpIncludeUseData?: true;
  mloTtlmDlink?: Uint8Array;
  mloTtlmUlink?: Uint8Array;
  assocSppAmsdu?: true;
  wiphyRadios?: WiphyRadioAttrs[];
  wiphyInterfaceCombinations?: IfCombinationAttributes[];
  vifRadioMask?: number;
  $unknown?: UnknownAttribute[];
}

/** The attributes of every command and event. */
export interface Nl80211AttrsRequest {
  readonly wiphy?: number | bigint | undefined;
  readonly wiphyName?: string | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly ifname?: string | undefined;
  readonly iftype?: Iftype | number | bigint | undefined;
  readonly mac?: string | Uint8Array | undefined;
  readonly keyData?: Uint8Array | undefined;
  readonly keyIdx?: number | bigint | undefined;
  readonly keyCipher?: number | bigint | undefined;
  readonly keySeq?: Uint8Array | undefined;
  readonly keyDefault?: boolean | undefined;
  readonly beaconInterval?: number | bigint | undefined;
  readonly dtimPeriod?: number | bigint | undefined;
  readonly beaconHead?: Uint8Array | undefined;
  readonly beaconTail?: Uint8Array | undefined;
  readonly staAid?: number | bigint | undefined;
  readonly staFlags?: StaFlagAttrsRequest | undefined;
  readonly staListenInterval?: number | bigint | undefined;
  readonly staSupportedRates?: Uint8Array | undefined;
  readonly staVlan?: number | bigint | undefined;
  readonly staInfo?: StaInfoAttrsRequest | undefined;
  readonly wiphyBands?: readonly BandAttrsRequest[] | undefined;
  readonly mntrFlags?: MntrFlagAttrsRequest | undefined;
  readonly meshId?: Uint8Array | undefined;
  readonly staPlinkAction?: PlinkAction | number | bigint | undefined;
  readonly mpathNextHop?: string | Uint8Array | undefined;
  readonly mpathInfo?: MpathInfoAttrsRequest | undefined;
  readonly bssCtsProt?: number | bigint | undefined;
  readonly bssShortPreamble?: number | bigint | undefined;
  readonly bssShortSlotTime?: number | bigint | undefined;
  readonly htCapability?: Uint8Array | undefined;
  readonly supportedIftypes?: SupportedIftypesRequest | undefined;
  readonly regAlpha2?: string | undefined;
  readonly regRules?: readonly RegRuleAttrsRequest[] | undefined;
  readonly meshConfig?: MeshConfigAttrsRequest | undefined;
  readonly bssBasicRates?: Uint8Array | undefined;
  readonly wiphyTxqParams?: readonly TxqParamsAttrsRequest[] | undefined;
  /** MHz. */
  readonly wiphyFreq?: number | bigint | undefined;
  readonly wiphyChannelType?: ChannelType | number | bigint | undefined;
  readonly keyDefaultMgmt?: boolean | undefined;
  readonly mgmtSubtype?: number | bigint | undefined;
  readonly ie?: Uint8Array | undefined;
  readonly maxNumScanSsids?: number | bigint | undefined;
  /** MHz. */
  readonly scanFrequencies?: readonly (number | bigint)[] | undefined;
  /** An empty one asks for any network. A scan with none is passive. */
  readonly scanSsids?: readonly Uint8Array[] | undefined;
  readonly generation?: number | bigint | undefined;
  readonly bss?: BssAttrsRequest | undefined;
  readonly regInitiator?: RegInitiator | number | bigint | undefined;
  readonly regType?: RegType | number | bigint | undefined;
  readonly supportedCommands?: readonly (Commands | number | bigint)[] | undefined;
  readonly frame?: Uint8Array | undefined;
  readonly ssid?: Uint8Array | undefined;
  readonly authType?: AuthType | number | bigint | undefined;
  readonly reasonCode?: number | bigint | undefined;
  readonly keyType?: KeyType | number | bigint | undefined;
  readonly maxScanIeLen?: number | bigint | undefined;
  readonly cipherSuites?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly freqBefore?: FrequencyAttrsRequest | undefined;
  readonly freqAfter?: FrequencyAttrsRequest | undefined;
  readonly freqFixed?: boolean | undefined;
  readonly wiphyRetryShort?: number | bigint | undefined;
  readonly wiphyRetryLong?: number | bigint | undefined;
  readonly wiphyFragThreshold?: number | bigint | undefined;
  readonly wiphyRtsThreshold?: number | bigint | undefined;
  readonly timedOut?: boolean | undefined;
  readonly useMfp?: Mfp | number | bigint | undefined;
  readonly staFlags2?: StaFlagUpdateRequest | Uint8Array | undefined;
  readonly controlPort?: boolean | undefined;
  readonly testdata?: Uint8Array | undefined;
  readonly privacy?: boolean | undefined;
  readonly disconnectedByAp?: boolean | undefined;
  readonly statusCode?: number | bigint | undefined;
  readonly cipherSuitesPairwise?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly cipherSuiteGroup?: number | bigint | undefined;
  readonly wpaVersions?: readonly (WpaVersions | number | bigint)[] | WpaVersions | number | bigint | undefined;
  /** An external-auth event may have its one suite in big-endian order. */
  readonly akmSuites?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly reqIe?: Uint8Array | undefined;
  readonly respIe?: Uint8Array | undefined;
  readonly prevBssid?: string | Uint8Array | undefined;
  readonly key?: KeyAttrsRequest | undefined;
  readonly keys?: readonly KeyAttrsRequest[] | undefined;
  readonly pid?: number | bigint | undefined;
  readonly "4addr"?: number | bigint | undefined;
  readonly surveyInfo?: SurveyInfoAttrsRequest | undefined;
  readonly pmkid?: Uint8Array | undefined;
  readonly maxNumPmkids?: number | bigint | undefined;
  readonly duration?: number | bigint | undefined;
  readonly cookie?: number | bigint | undefined;
  readonly wiphyCoverageClass?: number | bigint | undefined;
  readonly txRates?: readonly TxRateAttrsRequest[] | undefined;
  readonly frameMatch?: Uint8Array | undefined;
  readonly ack?: boolean | undefined;
  readonly psState?: PsState | number | bigint | undefined;
  readonly cqm?: CqmAttrsRequest | undefined;
  readonly localStateChange?: boolean | undefined;
  readonly apIsolate?: number | bigint | undefined;
  readonly wiphyTxPowerSetting?: TxPowerSetting | number | bigint | undefined;
  /** Hundredths of a dBm. */
  readonly wiphyTxPowerLevel?: number | bigint | undefined;
  readonly txFrameTypes?: readonly FrameTypeAttrsRequest[] | undefined;
  readonly rxFrameTypes?: readonly FrameTypeAttrsRequest[] | undefined;
  readonly frameType?: number | bigint | undefined;
  /** The form in which the kernel sends the next attribute. */
  readonly controlPortEthertypeSupported?: boolean | undefined;
  readonly controlPortEthertype?: number | bigint | undefined;
  readonly controlPortNoEncrypt?: boolean | undefined;
  readonly supportIbssRsn?: boolean | undefined;
  readonly wiphyAntennaTx?: number | bigint | undefined;
  readonly wiphyAntennaRx?: number | bigint | undefined;
  readonly mcastRate?: number | bigint | undefined;
  readonly offchannelTxOk?: boolean | undefined;
  readonly bssHtOpmode?: number | bigint | undefined;
  readonly keyDefaultTypes?: KeyDefaultTypeAttrsRequest | undefined;
  readonly maxRemainOnChannelDuration?: number | bigint | undefined;
  readonly meshSetup?: MeshSetupAttrsRequest | undefined;
  readonly wiphyAntennaAvailTx?: number | bigint | undefined;
  readonly wiphyAntennaAvailRx?: number | bigint | undefined;
  readonly supportMeshAuth?: boolean | undefined;
  readonly staPlinkState?: PlinkState | number | bigint | undefined;
  readonly wowlanTriggers?: WowlanTriggersAttrsRequest | undefined;
  readonly wowlanTriggersSupported?: WowlanSupportAttrsRequest | undefined;
  /** Milliseconds, which the kernel rounds up to seconds and caps. */
  readonly schedScanInterval?: number | bigint | undefined;
  readonly interfaceCombinations?: readonly IfCombinationAttributesRequest[] | undefined;
  readonly softwareIftypes?: SupportedIftypesRequest | undefined;
  readonly rekeyData?: RekeyDataAttrsRequest | undefined;
  readonly maxNumSchedScanSsids?: number | bigint | undefined;
  readonly maxSchedScanIeLen?: number | bigint | undefined;
  readonly scanSuppRates?: BandRatesAttrsRequest | undefined;
  readonly hiddenSsid?: HiddenSsid | number | bigint | undefined;
  readonly ieProbeResp?: Uint8Array | undefined;
  readonly ieAssocResp?: Uint8Array | undefined;
  readonly staWme?: StaWmeAttrsRequest | undefined;
  readonly supportApUapsd?: boolean | undefined;
  readonly roamSupport?: boolean | undefined;
  readonly schedScanMatch?: readonly SchedScanMatchAttrsRequest[] | undefined;
  readonly maxMatchSets?: number | bigint | undefined;
  readonly pmksaCandidate?: PmksaCandidateAttrsRequest | undefined;
  readonly txNoCckRate?: boolean | undefined;
  readonly tdlsAction?: number | bigint | undefined;
  readonly tdlsDialogToken?: number | bigint | undefined;
  readonly tdlsOperation?: TdlsOperation | number | bigint | undefined;
  readonly tdlsSupport?: boolean | undefined;
  readonly tdlsExternalSetup?: boolean | undefined;
  readonly deviceApSme?: readonly (ApSmeFeatures | number | bigint)[] | ApSmeFeatures | number | bigint | undefined;
  readonly dontWaitForAck?: boolean | undefined;
  readonly featureFlags?: readonly (FeatureFlags | number | bigint)[] | FeatureFlags | number | bigint | undefined;
  readonly probeRespOffload?: readonly (ProbeRespOffloadSupportAttr | number | bigint)[] | ProbeRespOffloadSupportAttr | number | bigint | undefined;
  readonly probeResp?: Uint8Array | undefined;
  readonly dfsRegion?: DfsRegions | number | bigint | undefined;
  readonly disableHt?: boolean | undefined;
  readonly htCapabilityMask?: Uint8Array | undefined;
  readonly noackMap?: number | bigint | undefined;
  readonly inactivityTimeout?: number | bigint | undefined;
  readonly rxSignalDbm?: number | bigint | undefined;
  readonly bgScanPeriod?: number | bigint | undefined;
  readonly wdev?: number | bigint | undefined;
  readonly userRegHintType?: UserRegHintType | number | bigint | undefined;
  readonly connFailedReason?: ConnectFailedReason | number | bigint | undefined;
  readonly authData?: Uint8Array | undefined;
  readonly vhtCapability?: Uint8Array | undefined;
  readonly scanFlags?: readonly (ScanFlags | number | bigint)[] | ScanFlags | number | bigint | undefined;
  readonly channelWidth?: ChanWidth | number | bigint | undefined;
  readonly centerFreq1?: number | bigint | undefined;
  readonly centerFreq2?: number | bigint | undefined;
  readonly p2pCtwindow?: number | bigint | undefined;
  readonly p2pOppps?: number | bigint | undefined;
  readonly localMeshPowerMode?: MeshPowerMode | number | bigint | undefined;
  readonly aclPolicy?: AclPolicy | number | bigint | undefined;
  readonly macAddrs?: readonly (string | Uint8Array)[] | undefined;
  readonly macAclMax?: number | bigint | undefined;
  readonly radarEvent?: RadarEvent | number | bigint | undefined;
  readonly extCapa?: Uint8Array | undefined;
  readonly extCapaMask?: Uint8Array | undefined;
  readonly staCapability?: number | bigint | undefined;
  readonly staExtCapability?: Uint8Array | undefined;
  readonly protocolFeatures?: readonly (ProtocolFeatures | number | bigint)[] | ProtocolFeatures | number | bigint | undefined;
  readonly splitWiphyDump?: boolean | undefined;
  readonly disableVht?: boolean | undefined;
  readonly vhtCapabilityMask?: Uint8Array | undefined;
  readonly mdid?: number | bigint | undefined;
  readonly ieRic?: Uint8Array | undefined;
  readonly critProtId?: CritProtoId | number | bigint | undefined;
  readonly maxCritProtDuration?: number | bigint | undefined;
  readonly peerAid?: number | bigint | undefined;
  /** A struct of limits in a radio, and nested rules elsewhere. */
  readonly coalesceRule?: Uint8Array | undefined;
  readonly chSwitchCount?: number | bigint | undefined;
  readonly chSwitchBlockTx?: boolean | undefined;
  readonly csaIes?: Nl80211AttrsRequest | undefined;
  readonly cntdwnOffsBeacon?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly cntdwnOffsPresp?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly rxmgmtFlags?: readonly (RxmgmtFlags | number | bigint)[] | RxmgmtFlags | number | bigint | undefined;
  readonly staSupportedChannels?: Uint8Array | undefined;
  readonly staSupportedOperClasses?: Uint8Array | undefined;
  readonly handleDfs?: boolean | undefined;
  readonly support5Mhz?: boolean | undefined;
  readonly support10Mhz?: boolean | undefined;
  readonly opmodeNotif?: number | bigint | undefined;
  readonly vendorId?: number | bigint | undefined;
  readonly vendorSubcmd?: number | bigint | undefined;
  readonly vendorData?: Uint8Array | undefined;
  /** Each is a vendor's id and an event's, as two u32. */
  readonly vendorEvents?: readonly Uint8Array[] | undefined;
  readonly qosMap?: Uint8Array | undefined;
  readonly macHint?: string | Uint8Array | undefined;
  readonly wiphyFreqHint?: number | bigint | undefined;
  readonly maxApAssocSta?: number | bigint | undefined;
  readonly tdlsPeerCapability?: readonly (TdlsPeerCapability | number | bigint)[] | TdlsPeerCapability | number | bigint | undefined;
  readonly socketOwner?: boolean | undefined;
  readonly csaCOffsetsTx?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly maxCsaCounters?: number | bigint | undefined;
  readonly tdlsInitiator?: boolean | undefined;
  readonly useRrm?: boolean | undefined;
  readonly wiphyDynAck?: boolean | undefined;
  readonly tsid?: number | bigint | undefined;
  readonly userPrio?: number | bigint | undefined;
  readonly admittedTime?: number | bigint | undefined;
  readonly smpsMode?: SmpsMode | number | bigint | undefined;
  readonly operClass?: number | bigint | undefined;
  readonly macMask?: string | Uint8Array | undefined;
  readonly wiphySelfManagedReg?: boolean | undefined;
  /** A bitmap, lowest bit first, numbered by ext-feature-index. */
  readonly extFeatures?: Uint8Array | undefined;
  readonly surveyRadioStats?: boolean | undefined;
  readonly netnsFd?: number | bigint | undefined;
  /** Seconds. */
  readonly schedScanDelay?: number | bigint | undefined;
  readonly regIndoor?: boolean | undefined;
  readonly maxNumSchedScanPlans?: number | bigint | undefined;
  /** Seconds. */
  readonly maxScanPlanInterval?: number | bigint | undefined;
  readonly maxScanPlanIterations?: number | bigint | undefined;
  readonly schedScanPlans?: readonly SchedScanPlanAttrsRequest[] | undefined;
  readonly pbss?: boolean | undefined;
  readonly bssSelect?: BssSelectAttrsRequest | undefined;
  readonly staSupportP2pPs?: StaP2pPsStatus | number | bigint | undefined;
  readonly iftypeExtCapa?: readonly Nl80211AttrsRequest[] | undefined;
  readonly muMimoGroupData?: Uint8Array | undefined;
  readonly muMimoFollowMacAddr?: string | Uint8Array | undefined;
  readonly scanStartTimeTsf?: number | bigint | undefined;
  readonly scanStartTimeTsfBssid?: string | Uint8Array | undefined;
  readonly measurementDuration?: number | bigint | undefined;
  readonly measurementDurationMandatory?: boolean | undefined;
  readonly meshPeerAid?: number | bigint | undefined;
  readonly nanMasterPref?: number | bigint | undefined;
  readonly bands?: readonly (Band | number | bigint)[] | Band | number | bigint | undefined;
  readonly nanFunc?: NanFuncAttrsRequest | undefined;
  readonly nanMatch?: NanMatchAttrsRequest | undefined;
  readonly filsKek?: Uint8Array | undefined;
  readonly filsNonces?: Uint8Array | undefined;
  readonly multicastToUnicastEnabled?: boolean | undefined;
  readonly bssid?: string | Uint8Array | undefined;
  readonly schedScanRelativeRssi?: number | bigint | undefined;
  readonly schedScanRssiAdjust?: BssSelectRssiAdjustRequest | Uint8Array | undefined;
  readonly timeoutReason?: TimeoutReason | number | bigint | undefined;
  readonly filsErpUsername?: Uint8Array | undefined;
  readonly filsErpRealm?: Uint8Array | undefined;
  readonly filsErpNextSeqNum?: number | bigint | undefined;
  readonly filsErpRrk?: Uint8Array | undefined;
  readonly filsCacheId?: Uint8Array | undefined;
  readonly pmk?: Uint8Array | undefined;
  readonly schedScanMulti?: boolean | undefined;
  readonly schedScanMaxReqs?: number | bigint | undefined;
  readonly want1x4wayHs?: boolean | undefined;
  readonly pmkr0Name?: Uint8Array | undefined;
  readonly portAuthorized?: boolean | undefined;
  readonly externalAuthAction?: ExternalAuthAction | number | bigint | undefined;
  readonly externalAuthSupport?: boolean | undefined;
  readonly nss?: number | bigint | undefined;
  readonly ackSignal?: number | bigint | undefined;
  readonly controlPortOverNl80211?: boolean | undefined;
  readonly txqStats?: TxqStatsAttrsRequest | undefined;
  readonly txqLimit?: number | bigint | undefined;
  readonly txqMemoryLimit?: number | bigint | undefined;
  readonly txqQuantum?: number | bigint | undefined;
  readonly heCapability?: Uint8Array | undefined;
  readonly ftmResponder?: FtmResponderAttrsRequest | undefined;
  readonly ftmResponderStats?: FtmStatsAttrsRequest | undefined;
  readonly timeout?: number | bigint | undefined;
  readonly peerMeasurements?: PmsrAttrsRequest | undefined;
  readonly airtimeWeight?: number | bigint | undefined;
  readonly staTxPowerSetting?: TxPowerSetting | number | bigint | undefined;
  readonly staTxPower?: number | bigint | undefined;
  readonly saePassword?: Uint8Array | undefined;
  readonly twtResponder?: boolean | undefined;
  readonly heObssPd?: ObssPdAttrsRequest | undefined;
  readonly wiphyEdmgChannels?: number | bigint | undefined;
  readonly wiphyEdmgBwConfig?: number | bigint | undefined;
  readonly vlanId?: number | bigint | undefined;
  readonly heBssColor?: BssColorAttrsRequest | undefined;
  readonly iftypeAkmSuites?: readonly IftypeAkmAttrsRequest[] | undefined;
  /** One nest of limits in a radio, and a list of nests in a request. */
  readonly tidConfig?: Uint8Array | undefined;
  readonly controlPortNoPreauth?: boolean | undefined;
  readonly pmkLifetime?: number | bigint | undefined;
  readonly pmkReauthThreshold?: number | bigint | undefined;
  readonly receiveMulticast?: boolean | undefined;
  /** kHz above the frequency in MHz. */
  readonly wiphyFreqOffset?: number | bigint | undefined;
  /** kHz above the frequency in MHz. */
  readonly centerFreq1Offset?: number | bigint | undefined;
  readonly scanFreqKhz?: readonly (number | bigint)[] | undefined;
  readonly he6ghzCapability?: Uint8Array | undefined;
  readonly filsDiscovery?: FilsDiscoveryAttrsRequest | undefined;
  readonly unsolBcastProbeResp?: UnsolBcastProbeRespAttrsRequest | undefined;
  readonly s1gCapability?: Uint8Array | undefined;
  readonly s1gCapabilityMask?: Uint8Array | undefined;
  readonly saePwe?: SaePweMechanism | number | bigint | undefined;
  readonly reconnectRequested?: boolean | undefined;
  readonly sarSpec?: SarAttributesRequest | undefined;
  readonly disableHe?: boolean | undefined;
  readonly obssColorBitmap?: number | bigint | undefined;
  /** The form in which the kernel sends the next attribute. */
  readonly colorChangeCountLeft?: number | bigint | undefined;
  readonly colorChangeCount?: number | bigint | undefined;
  readonly colorChangeColor?: number | bigint | undefined;
  readonly colorChangeElems?: Nl80211AttrsRequest | undefined;
  readonly mbssidConfig?: MbssidConfigAttrsRequest | undefined;
  readonly mbssidElems?: readonly Uint8Array[] | undefined;
  readonly radarBackground?: boolean | undefined;
  readonly apSettingsFlags?: readonly (ApSettingsFlags | number | bigint)[] | ApSettingsFlags | number | bigint | undefined;
  readonly ehtCapability?: Uint8Array | undefined;
  readonly disableEht?: boolean | undefined;
  readonly mloLinks?: readonly Nl80211AttrsRequest[] | undefined;
  readonly mloLinkId?: number | bigint | undefined;
  readonly mldAddr?: string | Uint8Array | undefined;
  readonly mloSupport?: boolean | undefined;
  readonly maxNumAkmSuites?: number | bigint | undefined;
  readonly emlCapability?: number | bigint | undefined;
  readonly mldCapaAndOps?: number | bigint | undefined;
  readonly txHwTimestamp?: number | bigint | undefined;
  readonly rxHwTimestamp?: number | bigint | undefined;
  readonly tdBitmap?: Uint8Array | undefined;
  readonly punctBitmap?: number | bigint | undefined;
  readonly maxHwTimestampPeers?: number | bigint | undefined;
  readonly hwTimestampEnabled?: boolean | undefined;
  readonly emaRnrElems?: readonly Uint8Array[] | undefined;
  readonly mloLinkDisabled?: boolean | undefined;
  readonly bssDumpIncludeUseData?: boolean | undefined;
  readonly mloTtlmDlink?: Uint8Array | undefined;
  readonly mloTtlmUlink?: Uint8Array | undefined;
  readonly assocSppAmsdu?: boolean | undefined;
  readonly wiphyRadios?: readonly WiphyRadioAttrsRequest[] | undefined;
  readonly wiphyInterfaceCombinations?: readonly IfCombinationAttributesRequest[] | undefined;
  readonly vifRadioMask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The old form of a station's flags. */
export interface StaFlagAttrs {
  authorized?: true;
  shortPreamble?: true;
  wme?: true;
  mfp?: true;
  authenticated?: true;
  tdlsPeer?: true;
  associated?: true;
  sppAmsdu?: true;
  $unknown?: UnknownAttribute[];
}

/** The old form of a station's flags. */
export interface StaFlagAttrsRequest {
  readonly authorized?: boolean | undefined;
  readonly shortPreamble?: boolean | undefined;
  readonly wme?: boolean | undefined;
  readonly mfp?: boolean | undefined;
  readonly authenticated?: boolean | undefined;
  readonly tdlsPeer?: boolean | undefined;
  readonly associated?: boolean | undefined;
  readonly sppAmsdu?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A station's counters and link. Signals are in dBm. */
export interface StaInfoAttrs {
  /** Milliseconds. */
  inactiveTime?: number;
  rxBytes?: number;
  txBytes?: number;
  llid?: number;
  plid?: number;
  plinkState?: PlinkState | number;
  signal?: number;
  txBitrate?: RateInfoAttrs;
  rxPackets?: number;
  txPackets?: number;
  txRetries?: number;
  txFailed?: number;
  signalAvg?: number;
  rxBitrate?: RateInfoAttrs;
  bssParam?: StaBssParamAttrs;
  /** Seconds. */
  connectedTime?: number;
  staFlags?: StaFlagUpdate;
  beaconLoss?: number;
  tOffset?: bigint;
  localPm?: MeshPowerMode | number;
  peerPm?: MeshPowerMode | number;
  nonpeerPm?: MeshPowerMode | number;
  rxBytes64?: bigint;
  txBytes64?: bigint;
  chainSignal?: number[];
  chainSignalAvg?: number[];
  /** kbit/s. */
  expectedThroughput?: number;
  rxDropMisc?: bigint;
  beaconRx?: bigint;
  beaconSignalAvg?: number;
  /** The index is the traffic identifier plus 1, and 17 for traffic without QoS. */
  tidStats?: TidStatsAttrs[];
  /** Microseconds. */
  rxDuration?: bigint;
  ackSignal?: number;
  ackSignalAvg?: number;
  rxMpdus?: number;
  fcsErrorCount?: number;
  connectedToGate?: number;
  /** Microseconds. */
  txDuration?: bigint;
  airtimeWeight?: number;
  airtimeLinkMetric?: number;
  /** Nanoseconds. */
  assocAtBoottime?: bigint;
  connectedToAs?: number;
  $unknown?: UnknownAttribute[];
}

/** A station's counters and link. Signals are in dBm. */
export interface StaInfoAttrsRequest {
  /** Milliseconds. */
  readonly inactiveTime?: number | bigint | undefined;
  readonly rxBytes?: number | bigint | undefined;
  readonly txBytes?: number | bigint | undefined;
  readonly llid?: number | bigint | undefined;
  readonly plid?: number | bigint | undefined;
  readonly plinkState?: PlinkState | number | bigint | undefined;
  readonly signal?: number | bigint | undefined;
  readonly txBitrate?: RateInfoAttrsRequest | undefined;
  readonly rxPackets?: number | bigint | undefined;
  readonly txPackets?: number | bigint | undefined;
  readonly txRetries?: number | bigint | undefined;
  readonly txFailed?: number | bigint | undefined;
  readonly signalAvg?: number | bigint | undefined;
  readonly rxBitrate?: RateInfoAttrsRequest | undefined;
  readonly bssParam?: StaBssParamAttrsRequest | undefined;
  /** Seconds. */
  readonly connectedTime?: number | bigint | undefined;
  readonly staFlags?: StaFlagUpdateRequest | Uint8Array | undefined;
  readonly beaconLoss?: number | bigint | undefined;
  readonly tOffset?: number | bigint | undefined;
  readonly localPm?: MeshPowerMode | number | bigint | undefined;
  readonly peerPm?: MeshPowerMode | number | bigint | undefined;
  readonly nonpeerPm?: MeshPowerMode | number | bigint | undefined;
  readonly rxBytes64?: number | bigint | undefined;
  readonly txBytes64?: number | bigint | undefined;
  readonly chainSignal?: readonly (number | bigint)[] | undefined;
  readonly chainSignalAvg?: readonly (number | bigint)[] | undefined;
  /** kbit/s. */
  readonly expectedThroughput?: number | bigint | undefined;
  readonly rxDropMisc?: number | bigint | undefined;
  readonly beaconRx?: number | bigint | undefined;
  readonly beaconSignalAvg?: number | bigint | undefined;
  /** The index is the traffic identifier plus 1, and 17 for traffic without QoS. */
  readonly tidStats?: readonly TidStatsAttrsRequest[] | undefined;
  /** Microseconds. */
  readonly rxDuration?: number | bigint | undefined;
  readonly ackSignal?: number | bigint | undefined;
  readonly ackSignalAvg?: number | bigint | undefined;
  readonly rxMpdus?: number | bigint | undefined;
  readonly fcsErrorCount?: number | bigint | undefined;
  readonly connectedToGate?: number | bigint | undefined;
  /** Microseconds. */
  readonly txDuration?: number | bigint | undefined;
  readonly airtimeWeight?: number | bigint | undefined;
  readonly airtimeLinkMetric?: number | bigint | undefined;
  /** Nanoseconds. */
  readonly assocAtBoottime?: number | bigint | undefined;
  readonly connectedToAs?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a radio can do in one band. */
export interface BandAttrs {
  band: Band | number;
  freqs?: FrequencyAttrs2[];
  rates?: BitrateAttrs[];
  htMcsSet?: Uint8Array;
  htCapa?: number;
  htAmpduFactor?: number;
  htAmpduDensity?: number;
  vhtMcsSet?: Uint8Array;
  vhtCapa?: number;
  iftypeData?: IftypeDataAttrs[];
  edmgChannels?: number;
  edmgBwConfig?: number;
  s1gMcsNssSet?: Uint8Array;
  s1gCapa?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** What a radio can do in one band. */
export interface BandAttrsRequest {
  readonly band?: Band | number | bigint | undefined;
  readonly freqs?: readonly FrequencyAttrs2Request[] | undefined;
  readonly rates?: readonly BitrateAttrsRequest[] | undefined;
  readonly htMcsSet?: Uint8Array | undefined;
  readonly htCapa?: number | bigint | undefined;
  readonly htAmpduFactor?: number | bigint | undefined;
  readonly htAmpduDensity?: number | bigint | undefined;
  readonly vhtMcsSet?: Uint8Array | undefined;
  readonly vhtCapa?: number | bigint | undefined;
  readonly iftypeData?: readonly IftypeDataAttrsRequest[] | undefined;
  readonly edmgChannels?: number | bigint | undefined;
  readonly edmgBwConfig?: number | bigint | undefined;
  readonly s1gMcsNssSet?: Uint8Array | undefined;
  readonly s1gCapa?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a monitor interface captures. */
export interface MntrFlagAttrs {
  fcsfail?: true;
  plcpfail?: true;
  control?: true;
  otherBss?: true;
  cookFrames?: true;
  active?: true;
  $unknown?: UnknownAttribute[];
}

/** What a monitor interface captures. */
export interface MntrFlagAttrsRequest {
  readonly fcsfail?: boolean | undefined;
  readonly plcpfail?: boolean | undefined;
  readonly control?: boolean | undefined;
  readonly otherBss?: boolean | undefined;
  readonly cookFrames?: boolean | undefined;
  readonly active?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A path through a mesh. */
export interface MpathInfoAttrs {
  frameQlen?: number;
  sn?: number;
  metric?: number;
  exptime?: number;
  flags?: (MpathFlags | number)[];
  discoveryTimeout?: number;
  discoveryRetries?: number;
  hopCount?: number;
  pathChange?: number;
  $unknown?: UnknownAttribute[];
}

/** A path through a mesh. */
export interface MpathInfoAttrsRequest {
  readonly frameQlen?: number | bigint | undefined;
  readonly sn?: number | bigint | undefined;
  readonly metric?: number | bigint | undefined;
  readonly exptime?: number | bigint | undefined;
  readonly flags?: readonly (MpathFlags | number | bigint)[] | MpathFlags | number | bigint | undefined;
  readonly discoveryTimeout?: number | bigint | undefined;
  readonly discoveryRetries?: number | bigint | undefined;
  readonly hopCount?: number | bigint | undefined;
  readonly pathChange?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A set of interface modes. */
export interface SupportedIftypes {
  unspecified?: true;
  adhoc?: true;
  station?: true;
  ap?: true;
  apVlan?: true;
  wds?: true;
  monitor?: true;
  meshPoint?: true;
  p2pClient?: true;
  p2pGo?: true;
  p2pDevice?: true;
  ocb?: true;
  nan?: true;
  $unknown?: UnknownAttribute[];
}

/** A set of interface modes. */
export interface SupportedIftypesRequest {
  readonly unspecified?: boolean | undefined;
  readonly adhoc?: boolean | undefined;
  readonly station?: boolean | undefined;
  readonly ap?: boolean | undefined;
  readonly apVlan?: boolean | undefined;
  readonly wds?: boolean | undefined;
  readonly monitor?: boolean | undefined;
  readonly meshPoint?: boolean | undefined;
  readonly p2pClient?: boolean | undefined;
  readonly p2pGo?: boolean | undefined;
  readonly p2pDevice?: boolean | undefined;
  readonly ocb?: boolean | undefined;
  readonly nan?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A regulatory rule. Frequencies and widths are in kHz. */
export interface RegRuleAttrs {
  regRuleFlags?: (RegRuleFlags | number)[];
  freqRangeStart?: number;
  freqRangeEnd?: number;
  freqRangeMaxBw?: number;
  /** Hundredths of a dBi. */
  powerRuleMaxAntGain?: number;
  /** Hundredths of a dBm. */
  powerRuleMaxEirp?: number;
  /** Milliseconds. */
  dfsCacTime?: number;
  powerRulePsd?: number;
  $unknown?: UnknownAttribute[];
}

/** A regulatory rule. Frequencies and widths are in kHz. */
export interface RegRuleAttrsRequest {
  readonly regRuleFlags?: readonly (RegRuleFlags | number | bigint)[] | RegRuleFlags | number | bigint | undefined;
  readonly freqRangeStart?: number | bigint | undefined;
  readonly freqRangeEnd?: number | bigint | undefined;
  readonly freqRangeMaxBw?: number | bigint | undefined;
  /** Hundredths of a dBi. */
  readonly powerRuleMaxAntGain?: number | bigint | undefined;
  /** Hundredths of a dBm. */
  readonly powerRuleMaxEirp?: number | bigint | undefined;
  /** Milliseconds. */
  readonly dfsCacTime?: number | bigint | undefined;
  readonly powerRulePsd?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The settings of a mesh that can change while it runs. */
export interface MeshConfigAttrs {
  retryTimeout?: number;
  confirmTimeout?: number;
  holdingTimeout?: number;
  maxPeerLinks?: number;
  maxRetries?: number;
  ttl?: number;
  autoOpenPlinks?: number;
  hwmpMaxPreqRetries?: number;
  pathRefreshTime?: number;
  minDiscoveryTimeout?: number;
  hwmpActivePathTimeout?: number;
  hwmpPreqMinInterval?: number;
  hwmpNetDiamTrvsTime?: number;
  hwmpRootmode?: number;
  elementTtl?: number;
  hwmpRannInterval?: number;
  gateAnnouncements?: number;
  hwmpPerrMinInterval?: number;
  forwarding?: number;
  rssiThreshold?: number;
  syncOffsetMaxNeighbor?: number;
  /** The form in which the kernel sends the next attribute. */
  htOpmodeCurrent?: number;
  hwmpPathToRootTimeout?: number;
  hwmpRootInterval?: number;
  hwmpConfirmationInterval?: number;
  powerMode?: MeshPowerMode | number;
  awakeWindow?: number;
  plinkTimeout?: number;
  connectedToGate?: number;
  nolearn?: number;
  connectedToAs?: number;
  $unknown?: UnknownAttribute[];
}

/** The settings of a mesh that can change while it runs. */
export interface MeshConfigAttrsRequest {
  readonly retryTimeout?: number | bigint | undefined;
  readonly confirmTimeout?: number | bigint | undefined;
  readonly holdingTimeout?: number | bigint | undefined;
  readonly maxPeerLinks?: number | bigint | undefined;
  readonly maxRetries?: number | bigint | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly autoOpenPlinks?: number | bigint | undefined;
  readonly hwmpMaxPreqRetries?: number | bigint | undefined;
  readonly pathRefreshTime?: number | bigint | undefined;
  readonly minDiscoveryTimeout?: number | bigint | undefined;
  readonly hwmpActivePathTimeout?: number | bigint | undefined;
  readonly hwmpPreqMinInterval?: number | bigint | undefined;
  readonly hwmpNetDiamTrvsTime?: number | bigint | undefined;
  readonly hwmpRootmode?: number | bigint | undefined;
  readonly elementTtl?: number | bigint | undefined;
  readonly hwmpRannInterval?: number | bigint | undefined;
  readonly gateAnnouncements?: number | bigint | undefined;
  readonly hwmpPerrMinInterval?: number | bigint | undefined;
  readonly forwarding?: number | bigint | undefined;
  readonly rssiThreshold?: number | bigint | undefined;
  readonly syncOffsetMaxNeighbor?: number | bigint | undefined;
  /** The form in which the kernel sends the next attribute. */
  readonly htOpmodeCurrent?: number | bigint | undefined;
  readonly htOpmode?: number | bigint | undefined;
  readonly hwmpPathToRootTimeout?: number | bigint | undefined;
  readonly hwmpRootInterval?: number | bigint | undefined;
  readonly hwmpConfirmationInterval?: number | bigint | undefined;
  readonly powerMode?: MeshPowerMode | number | bigint | undefined;
  readonly awakeWindow?: number | bigint | undefined;
  readonly plinkTimeout?: number | bigint | undefined;
  readonly connectedToGate?: number | bigint | undefined;
  readonly nolearn?: number | bigint | undefined;
  readonly connectedToAs?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How one access category contends for the air. */
export interface TxqParamsAttrs {
  ac?: Ac | number;
  txop?: number;
  cwmin?: number;
  cwmax?: number;
  aifs?: number;
  $unknown?: UnknownAttribute[];
}

/** How one access category contends for the air. */
export interface TxqParamsAttrsRequest {
  readonly ac?: Ac | number | bigint | undefined;
  readonly txop?: number | bigint | undefined;
  readonly cwmin?: number | bigint | undefined;
  readonly cwmax?: number | bigint | undefined;
  readonly aifs?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A network that a scan found. */
export interface BssAttrs {
  bssid?: string;
  /** MHz. */
  frequency?: number;
  tsf?: bigint;
  /** Units of 1024 microseconds. */
  beaconInterval?: number;
  capability?: number;
  informationElements?: Uint8Array;
  /** Hundredths of a dBm. */
  signalMbm?: number;
  /** From 0 to 100. */
  signalUnspec?: number;
  status?: BssStatus | number;
  seenMsAgo?: number;
  beaconIes?: Uint8Array;
  chanWidth?: BssScanWidth | number;
  beaconTsf?: bigint;
  prespData?: true;
  /** Nanoseconds. */
  lastSeenBoottime?: bigint;
  parentTsf?: bigint;
  parentBssid?: string;
  chainSignal?: number[];
  /** kHz above frequency. */
  frequencyOffset?: number;
  mloLinkId?: number;
  mldAddr?: string;
  useFor?: (BssUseFor | number)[];
  cannotUseReasons?: (BssCannotUseReasons | bigint)[];
  $unknown?: UnknownAttribute[];
}

/** A network that a scan found. */
export interface BssAttrsRequest {
  readonly bssid?: string | Uint8Array | undefined;
  /** MHz. */
  readonly frequency?: number | bigint | undefined;
  readonly tsf?: number | bigint | undefined;
  /** Units of 1024 microseconds. */
  readonly beaconInterval?: number | bigint | undefined;
  readonly capability?: number | bigint | undefined;
  readonly informationElements?: Uint8Array | undefined;
  /** Hundredths of a dBm. */
  readonly signalMbm?: number | bigint | undefined;
  /** From 0 to 100. */
  readonly signalUnspec?: number | bigint | undefined;
  readonly status?: BssStatus | number | bigint | undefined;
  readonly seenMsAgo?: number | bigint | undefined;
  readonly beaconIes?: Uint8Array | undefined;
  readonly chanWidth?: BssScanWidth | number | bigint | undefined;
  readonly beaconTsf?: number | bigint | undefined;
  readonly prespData?: boolean | undefined;
  /** Nanoseconds. */
  readonly lastSeenBoottime?: number | bigint | undefined;
  readonly parentTsf?: number | bigint | undefined;
  readonly parentBssid?: string | Uint8Array | undefined;
  readonly chainSignal?: readonly (number | bigint)[] | undefined;
  /** kHz above frequency. */
  readonly frequencyOffset?: number | bigint | undefined;
  readonly mloLinkId?: number | bigint | undefined;
  readonly mldAddr?: string | Uint8Array | undefined;
  readonly useFor?: readonly (BssUseFor | number | bigint)[] | BssUseFor | number | bigint | undefined;
  readonly cannotUseReasons?: readonly (BssCannotUseReasons | number | bigint)[] | BssCannotUseReasons | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A channel and its restrictions. */
export interface FrequencyAttrs {
  /** MHz. */
  freq?: number;
  disabled?: true;
  noIr?: true;
  noIbss?: true;
  radar?: true;
  /** Hundredths of a dBm. */
  maxTxPower?: number;
  dfsState?: DfsState | number;
  /** Milliseconds. */
  dfsTime?: number;
  noHt40Minus?: true;
  noHt40Plus?: true;
  no80mhz?: true;
  no160mhz?: true;
  /** Milliseconds. */
  dfsCacTime?: number;
  indoorOnly?: true;
  irConcurrent?: true;
  no20mhz?: true;
  no10mhz?: true;
  wmm?: WmmAttrs[];
  noHe?: true;
  /** kHz above freq. */
  offset?: number;
  "1mhz"?: true;
  "2mhz"?: true;
  "4mhz"?: true;
  "8mhz"?: true;
  "16mhz"?: true;
  no320mhz?: true;
  noEht?: true;
  psd?: number;
  dfsConcurrent?: true;
  no6ghzVlpClient?: true;
  no6ghzAfcClient?: true;
  canMonitor?: true;
  allow6ghzVlpAp?: true;
  allow20mhzActivity?: true;
  $unknown?: UnknownAttribute[];
}

/** A channel and its restrictions. */
export interface FrequencyAttrsRequest {
  /** MHz. */
  readonly freq?: number | bigint | undefined;
  readonly disabled?: boolean | undefined;
  readonly noIr?: boolean | undefined;
  readonly noIbss?: boolean | undefined;
  readonly radar?: boolean | undefined;
  /** Hundredths of a dBm. */
  readonly maxTxPower?: number | bigint | undefined;
  readonly dfsState?: DfsState | number | bigint | undefined;
  /** Milliseconds. */
  readonly dfsTime?: number | bigint | undefined;
  readonly noHt40Minus?: boolean | undefined;
  readonly noHt40Plus?: boolean | undefined;
  readonly no80mhz?: boolean | undefined;
  readonly no160mhz?: boolean | undefined;
  /** Milliseconds. */
  readonly dfsCacTime?: number | bigint | undefined;
  readonly indoorOnly?: boolean | undefined;
  readonly irConcurrent?: boolean | undefined;
  readonly no20mhz?: boolean | undefined;
  readonly no10mhz?: boolean | undefined;
  readonly wmm?: readonly WmmAttrsRequest[] | undefined;
  readonly noHe?: boolean | undefined;
  /** kHz above freq. */
  readonly offset?: number | bigint | undefined;
  readonly "1mhz"?: boolean | undefined;
  readonly "2mhz"?: boolean | undefined;
  readonly "4mhz"?: boolean | undefined;
  readonly "8mhz"?: boolean | undefined;
  readonly "16mhz"?: boolean | undefined;
  readonly no320mhz?: boolean | undefined;
  readonly noEht?: boolean | undefined;
  readonly psd?: number | bigint | undefined;
  readonly dfsConcurrent?: boolean | undefined;
  readonly no6ghzVlpClient?: boolean | undefined;
  readonly no6ghzAfcClient?: boolean | undefined;
  readonly canMonitor?: boolean | undefined;
  readonly allow6ghzVlpAp?: boolean | undefined;
  readonly allow20mhzActivity?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The flags of a station that are meant, and those of them that are on. */
export interface StaFlagUpdate {
  mask?: (StaFlags | number)[];
  set?: (StaFlags | number)[];
  $extra?: Uint8Array;
}

/** The flags of a station that are meant, and those of them that are on. */
export interface StaFlagUpdateRequest {
  readonly mask?: readonly (StaFlags | number | bigint)[] | StaFlags | number | bigint | undefined;
  readonly set?: readonly (StaFlags | number | bigint)[] | StaFlags | number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A key and its use. */
export interface KeyAttrs {
  data?: Uint8Array;
  idx?: number;
  cipher?: number;
  seq?: Uint8Array;
  default?: true;
  defaultMgmt?: true;
  type?: KeyType | number;
  defaultTypes?: KeyDefaultTypeAttrs;
  mode?: KeyMode | number;
  defaultBeacon?: true;
  $unknown?: UnknownAttribute[];
}

/** A key and its use. */
export interface KeyAttrsRequest {
  readonly data?: Uint8Array | undefined;
  readonly idx?: number | bigint | undefined;
  readonly cipher?: number | bigint | undefined;
  readonly seq?: Uint8Array | undefined;
  readonly default?: boolean | undefined;
  readonly defaultMgmt?: boolean | undefined;
  readonly type?: KeyType | number | bigint | undefined;
  readonly defaultTypes?: KeyDefaultTypeAttrsRequest | undefined;
  readonly mode?: KeyMode | number | bigint | undefined;
  readonly defaultBeacon?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How busy a channel is. Times are in milliseconds. */
export interface SurveyInfoAttrs {
  /** MHz. */
  frequency?: number;
  /** dBm. */
  noise?: number;
  inUse?: true;
  time?: bigint;
  timeBusy?: bigint;
  timeExtBusy?: bigint;
  timeRx?: bigint;
  timeTx?: bigint;
  timeScan?: bigint;
  timeBssRx?: bigint;
  frequencyOffset?: number;
  $unknown?: UnknownAttribute[];
}

/** How busy a channel is. Times are in milliseconds. */
export interface SurveyInfoAttrsRequest {
  /** MHz. */
  readonly frequency?: number | bigint | undefined;
  /** dBm. */
  readonly noise?: number | bigint | undefined;
  readonly inUse?: boolean | undefined;
  readonly time?: number | bigint | undefined;
  readonly timeBusy?: number | bigint | undefined;
  readonly timeExtBusy?: number | bigint | undefined;
  readonly timeRx?: number | bigint | undefined;
  readonly timeTx?: number | bigint | undefined;
  readonly timeScan?: number | bigint | undefined;
  readonly timeBssRx?: number | bigint | undefined;
  readonly frequencyOffset?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The rates allowed in one band. */
export interface TxRateAttrs {
  band: Band | number;
  legacy?: Uint8Array;
  ht?: Uint8Array;
  vht?: Uint8Array;
  gi?: TxrateGi | number;
  he?: Uint8Array;
  heGi?: HeGi | number;
  heLtf?: HeLtf | number;
  $unknown?: UnknownAttribute[];
}

/** The rates allowed in one band. */
export interface TxRateAttrsRequest {
  readonly band?: Band | number | bigint | undefined;
  readonly legacy?: Uint8Array | undefined;
  readonly ht?: Uint8Array | undefined;
  readonly vht?: Uint8Array | undefined;
  readonly gi?: TxrateGi | number | bigint | undefined;
  readonly he?: Uint8Array | undefined;
  readonly heGi?: HeGi | number | bigint | undefined;
  readonly heLtf?: HeLtf | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Thresholds of link quality, and the events of crossing them. */
export interface CqmAttrs {
  /** dBm, in rising order. */
  rssiThold?: number[];
  rssiHyst?: number;
  rssiThresholdEvent?: CqmRssiThresholdEvent | number;
  pktLossEvent?: number;
  txeRate?: number;
  txePkts?: number;
  txeIntvl?: number;
  beaconLossEvent?: true;
  /** dBm. */
  rssiLevel?: number;
  $unknown?: UnknownAttribute[];
}

/** Thresholds of link quality, and the events of crossing them. */
export interface CqmAttrsRequest {
  /** dBm, in rising order. */
  readonly rssiThold?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly rssiHyst?: number | bigint | undefined;
  readonly rssiThresholdEvent?: CqmRssiThresholdEvent | number | bigint | undefined;
  readonly pktLossEvent?: number | bigint | undefined;
  readonly txeRate?: number | bigint | undefined;
  readonly txePkts?: number | bigint | undefined;
  readonly txeIntvl?: number | bigint | undefined;
  readonly beaconLossEvent?: boolean | undefined;
  /** dBm. */
  readonly rssiLevel?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The management frames that one interface mode can send or receive. */
export interface FrameTypeAttrs {
  iftype: Iftype | number;
  frameType?: number[];
  $unknown?: UnknownAttribute[];
}

/** The management frames that one interface mode can send or receive. */
export interface FrameTypeAttrsRequest {
  readonly iftype?: Iftype | number | bigint | undefined;
  readonly frameType?: readonly (number | bigint)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The traffic that a key is the default for. */
export interface KeyDefaultTypeAttrs {
  unicast?: true;
  multicast?: true;
  $unknown?: UnknownAttribute[];
}

/** The traffic that a key is the default for. */
export interface KeyDefaultTypeAttrsRequest {
  readonly unicast?: boolean | undefined;
  readonly multicast?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The settings of a mesh that are fixed on joining. */
export interface MeshSetupAttrs {
  enableVendorPathSel?: number;
  enableVendorMetric?: number;
  ie?: Uint8Array;
  userspaceAuth?: true;
  userspaceAmpe?: true;
  enableVendorSync?: number;
  userspaceMpm?: true;
  authProtocol?: number;
  $unknown?: UnknownAttribute[];
}

/** The settings of a mesh that are fixed on joining. */
export interface MeshSetupAttrsRequest {
  readonly enableVendorPathSel?: number | bigint | undefined;
  readonly enableVendorMetric?: number | bigint | undefined;
  readonly ie?: Uint8Array | undefined;
  readonly userspaceAuth?: boolean | undefined;
  readonly userspaceAmpe?: boolean | undefined;
  readonly enableVendorSync?: number | bigint | undefined;
  readonly userspaceMpm?: boolean | undefined;
  readonly authProtocol?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What wakes the host, or what woke it. */
export interface WowlanTriggersAttrs {
  any?: true;
  disconnect?: true;
  magicPkt?: true;
  /** Nested patterns, or in an event the u32 number of the one that matched. */
  pktPattern?: Uint8Array;
  gtkRekeySupported?: true;
  gtkRekeyFailure?: true;
  eapIdentRequest?: true;
  "4wayHandshake"?: true;
  rfkillRelease?: true;
  wakeupPkt80211?: Uint8Array;
  wakeupPkt80211Len?: number;
  wakeupPkt8023?: Uint8Array;
  wakeupPkt8023Len?: number;
  tcpConnection?: Uint8Array;
  wakeupTcpMatch?: true;
  wakeupTcpConnlost?: true;
  wakeupTcpNomoretokens?: true;
  netDetect?: Nl80211Attrs;
  netDetectResults?: Nl80211Attrs[];
  unprotectedDeauthDisassoc?: true;
  $unknown?: UnknownAttribute[];
}

/** What wakes the host, or what woke it. */
export interface WowlanTriggersAttrsRequest {
  readonly any?: boolean | undefined;
  readonly disconnect?: boolean | undefined;
  readonly magicPkt?: boolean | undefined;
  /** Nested patterns, or in an event the u32 number of the one that matched. */
  readonly pktPattern?: Uint8Array | undefined;
  readonly gtkRekeySupported?: boolean | undefined;
  readonly gtkRekeyFailure?: boolean | undefined;
  readonly eapIdentRequest?: boolean | undefined;
  readonly "4wayHandshake"?: boolean | undefined;
  readonly rfkillRelease?: boolean | undefined;
  readonly wakeupPkt80211?: Uint8Array | undefined;
  readonly wakeupPkt80211Len?: number | bigint | undefined;
  readonly wakeupPkt8023?: Uint8Array | undefined;
  readonly wakeupPkt8023Len?: number | bigint | undefined;
  readonly tcpConnection?: Uint8Array | undefined;
  readonly wakeupTcpMatch?: boolean | undefined;
  readonly wakeupTcpConnlost?: boolean | undefined;
  readonly wakeupTcpNomoretokens?: boolean | undefined;
  readonly netDetect?: Nl80211AttrsRequest | undefined;
  readonly netDetectResults?: readonly Nl80211AttrsRequest[] | undefined;
  readonly unprotectedDeauthDisassoc?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a radio can wake the host for. */
export interface WowlanSupportAttrs {
  any?: true;
  disconnect?: true;
  magicPkt?: true;
  pktPattern?: Uint8Array;
  gtkRekeySupported?: true;
  gtkRekeyFailure?: true;
  eapIdentRequest?: true;
  "4wayHandshake"?: true;
  rfkillRelease?: true;
  tcpConnection?: Uint8Array;
  /** The most match sets. */
  netDetect?: number;
  unprotectedDeauthDisassoc?: true;
  $unknown?: UnknownAttribute[];
}

/** What a radio can wake the host for. */
export interface WowlanSupportAttrsRequest {
  readonly any?: boolean | undefined;
  readonly disconnect?: boolean | undefined;
  readonly magicPkt?: boolean | undefined;
  readonly pktPattern?: Uint8Array | undefined;
  readonly gtkRekeySupported?: boolean | undefined;
  readonly gtkRekeyFailure?: boolean | undefined;
  readonly eapIdentRequest?: boolean | undefined;
  readonly "4wayHandshake"?: boolean | undefined;
  readonly rfkillRelease?: boolean | undefined;
  readonly tcpConnection?: Uint8Array | undefined;
  /** The most match sets. */
  readonly netDetect?: number | bigint | undefined;
  readonly unprotectedDeauthDisassoc?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Interfaces that a radio can run together. */
export interface IfCombinationAttributes {
  limits?: IfaceLimitAttributes[];
  maxnum?: number;
  staApBiMatch?: true;
  numChannels?: number;
  radarDetectWidths?: (ChanWidth | number)[];
  radarDetectRegions?: (DfsRegions | number)[];
  biMinGcd?: number;
  $unknown?: UnknownAttribute[];
}

/** Interfaces that a radio can run together. */
export interface IfCombinationAttributesRequest {
  readonly limits?: readonly IfaceLimitAttributesRequest[] | undefined;
  readonly maxnum?: number | bigint | undefined;
  readonly staApBiMatch?: boolean | undefined;
  readonly numChannels?: number | bigint | undefined;
  readonly radarDetectWidths?: readonly (ChanWidth | number | bigint)[] | ChanWidth | number | bigint | undefined;
  readonly radarDetectRegions?: readonly (DfsRegions | number | bigint)[] | DfsRegions | number | bigint | undefined;
  readonly biMinGcd?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What the firmware needs to renew group keys by itself. */
export interface RekeyDataAttrs {
  kek?: Uint8Array;
  kck?: Uint8Array;
  replayCtr?: Uint8Array;
  akm?: number;
  $unknown?: UnknownAttribute[];
}

/** What the firmware needs to renew group keys by itself. */
export interface RekeyDataAttrsRequest {
  readonly kek?: Uint8Array | undefined;
  readonly kck?: Uint8Array | undefined;
  readonly replayCtr?: Uint8Array | undefined;
  readonly akm?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The rates to offer in each band, a byte for each, in steps of 500 kbit/s. */
export interface BandRatesAttrs {
  "2ghz"?: Uint8Array;
  "5ghz"?: Uint8Array;
  "60ghz"?: Uint8Array;
  "6ghz"?: Uint8Array;
  s1ghz?: Uint8Array;
  lc?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The rates to offer in each band, a byte for each, in steps of 500 kbit/s. */
export interface BandRatesAttrsRequest {
  readonly "2ghz"?: Uint8Array | undefined;
  readonly "5ghz"?: Uint8Array | undefined;
  readonly "60ghz"?: Uint8Array | undefined;
  readonly "6ghz"?: Uint8Array | undefined;
  readonly s1ghz?: Uint8Array | undefined;
  readonly lc?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A station's WMM power saving. */
export interface StaWmeAttrs {
  uapsdQueues?: number;
  maxSp?: number;
  $unknown?: UnknownAttribute[];
}

/** A station's WMM power saving. */
export interface StaWmeAttrsRequest {
  readonly uapsdQueues?: number | bigint | undefined;
  readonly maxSp?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Networks that a scheduled scan reports, by SSID or by BSSID. */
export interface SchedScanMatchAttrs {
  ssid?: Uint8Array;
  /** dBm. */
  rssi?: number;
  relativeRssi?: true;
  rssiAdjust?: BssSelectRssiAdjust;
  bssid?: string;
  perBandRssi?: BandRssiAttrs;
  $unknown?: UnknownAttribute[];
}

/** Networks that a scheduled scan reports, by SSID or by BSSID. */
export interface SchedScanMatchAttrsRequest {
  readonly ssid?: Uint8Array | undefined;
  /** dBm. */
  readonly rssi?: number | bigint | undefined;
  readonly relativeRssi?: boolean | undefined;
  readonly rssiAdjust?: BssSelectRssiAdjustRequest | Uint8Array | undefined;
  readonly bssid?: string | Uint8Array | undefined;
  readonly perBandRssi?: BandRssiAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An access point worth authenticating with ahead of roaming. */
export interface PmksaCandidateAttrs {
  index?: number;
  bssid?: string;
  preauth?: true;
  $unknown?: UnknownAttribute[];
}

/** An access point worth authenticating with ahead of roaming. */
export interface PmksaCandidateAttrsRequest {
  readonly index?: number | bigint | undefined;
  readonly bssid?: string | Uint8Array | undefined;
  readonly preauth?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** One stage of a scheduled scan. */
export interface SchedScanPlanAttrs {
  /** Seconds. */
  interval?: number;
  /** Every plan but the last needs this, and the last must not have it. */
  iterations?: number;
  $unknown?: UnknownAttribute[];
}

/** One stage of a scheduled scan. */
export interface SchedScanPlanAttrsRequest {
  /** Seconds. */
  readonly interval?: number | bigint | undefined;
  /** Every plan but the last needs this, and the last must not have it. */
  readonly iterations?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How the firmware chooses among access points. */
export interface BssSelectAttrs {
  rssi?: true;
  bandPref?: Band | number;
  rssiAdjust?: BssSelectRssiAdjust;
  $unknown?: UnknownAttribute[];
}

/** How the firmware chooses among access points. */
export interface BssSelectAttrsRequest {
  readonly rssi?: boolean | undefined;
  readonly bandPref?: Band | number | bigint | undefined;
  readonly rssiAdjust?: BssSelectRssiAdjustRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A service that is published or sought by NAN. */
export interface NanFuncAttrs {
  type?: number;
  serviceId?: Uint8Array;
  publishType?: number;
  publishBcast?: true;
  subscribeActive?: true;
  followUpId?: number;
  followUpReqId?: number;
  followUpDest?: string;
  closeRange?: true;
  ttl?: number;
  serviceInfo?: Uint8Array;
  srf?: NanSrfAttrs;
  rxMatchFilter?: Uint8Array[];
  txMatchFilter?: Uint8Array[];
  instanceId?: number;
  termReason?: number;
  $unknown?: UnknownAttribute[];
}

/** A service that is published or sought by NAN. */
export interface NanFuncAttrsRequest {
  readonly type?: number | bigint | undefined;
  readonly serviceId?: Uint8Array | undefined;
  readonly publishType?: number | bigint | undefined;
  readonly publishBcast?: boolean | undefined;
  readonly subscribeActive?: boolean | undefined;
  readonly followUpId?: number | bigint | undefined;
  readonly followUpReqId?: number | bigint | undefined;
  readonly followUpDest?: string | Uint8Array | undefined;
  readonly closeRange?: boolean | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly serviceInfo?: Uint8Array | undefined;
  readonly srf?: NanSrfAttrsRequest | undefined;
  readonly rxMatchFilter?: readonly Uint8Array[] | undefined;
  readonly txMatchFilter?: readonly Uint8Array[] | undefined;
  readonly instanceId?: number | bigint | undefined;
  readonly termReason?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The two sides of a NAN match. */
export interface NanMatchAttrs {
  funcLocal?: Nl80211Attrs;
  funcPeer?: Nl80211Attrs;
  $unknown?: UnknownAttribute[];
}

/** The two sides of a NAN match. */
export interface NanMatchAttrsRequest {
  readonly funcLocal?: Nl80211AttrsRequest | undefined;
  readonly funcPeer?: Nl80211AttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A bonus in dB for the signals of one band. */
export interface BssSelectRssiAdjust {
  band?: Band | number;
  delta?: number;
  $extra?: Uint8Array;
}

/** A bonus in dB for the signals of one band. */
export interface BssSelectRssiAdjustRequest {
  readonly band?: Band | number | bigint | undefined;
  readonly delta?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The counters of a transmit queue. */
export interface TxqStatsAttrs {
  backlogBytes?: number;
  backlogPackets?: number;
  flows?: number;
  drops?: number;
  ecnMarks?: number;
  overlimit?: number;
  overmemory?: number;
  collisions?: number;
  txBytes?: number;
  txPackets?: number;
  maxFlows?: number;
  $unknown?: UnknownAttribute[];
}

/** The counters of a transmit queue. */
export interface TxqStatsAttrsRequest {
  readonly backlogBytes?: number | bigint | undefined;
  readonly backlogPackets?: number | bigint | undefined;
  readonly flows?: number | bigint | undefined;
  readonly drops?: number | bigint | undefined;
  readonly ecnMarks?: number | bigint | undefined;
  readonly overlimit?: number | bigint | undefined;
  readonly overmemory?: number | bigint | undefined;
  readonly collisions?: number | bigint | undefined;
  readonly txBytes?: number | bigint | undefined;
  readonly txPackets?: number | bigint | undefined;
  readonly maxFlows?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How an access point answers timing measurements. */
export interface FtmResponderAttrs {
  enabled?: true;
  lci?: Uint8Array;
  civicloc?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** How an access point answers timing measurements. */
export interface FtmResponderAttrsRequest {
  readonly enabled?: boolean | undefined;
  readonly lci?: Uint8Array | undefined;
  readonly civicloc?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The counters of timing measurements answered. */
export interface FtmStatsAttrs {
  successNum?: number;
  partialNum?: number;
  failedNum?: number;
  asapNum?: number;
  nonAsapNum?: number;
  totalDurationMsec?: bigint;
  unknownTriggersNum?: number;
  rescheduleRequestsNum?: number;
  outOfWindowTriggersNum?: number;
  $unknown?: UnknownAttribute[];
}

/** The counters of timing measurements answered. */
export interface FtmStatsAttrsRequest {
  readonly successNum?: number | bigint | undefined;
  readonly partialNum?: number | bigint | undefined;
  readonly failedNum?: number | bigint | undefined;
  readonly asapNum?: number | bigint | undefined;
  readonly nonAsapNum?: number | bigint | undefined;
  readonly totalDurationMsec?: number | bigint | undefined;
  readonly unknownTriggersNum?: number | bigint | undefined;
  readonly rescheduleRequestsNum?: number | bigint | undefined;
  readonly outOfWindowTriggersNum?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Measurements of the distance to peers. The inner nests are left as bytes. */
export interface PmsrAttrs {
  maxPeers?: number;
  reportApTsf?: true;
  randomizeMacAddr?: true;
  typeCapa?: Uint8Array;
  peers?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** Measurements of the distance to peers. The inner nests are left as bytes. */
export interface PmsrAttrsRequest {
  readonly maxPeers?: number | bigint | undefined;
  readonly reportApTsf?: boolean | undefined;
  readonly randomizeMacAddr?: boolean | undefined;
  readonly typeCapa?: Uint8Array | undefined;
  readonly peers?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** HE spatial reuse. */
export interface ObssPdAttrs {
  minOffset?: number;
  maxOffset?: number;
  nonSrgMaxOffset?: number;
  bssColorBitmap?: Uint8Array;
  partialBssidBitmap?: Uint8Array;
  srCtrl?: number;
  $unknown?: UnknownAttribute[];
}

/** HE spatial reuse. */
export interface ObssPdAttrsRequest {
  readonly minOffset?: number | bigint | undefined;
  readonly maxOffset?: number | bigint | undefined;
  readonly nonSrgMaxOffset?: number | bigint | undefined;
  readonly bssColorBitmap?: Uint8Array | undefined;
  readonly partialBssidBitmap?: Uint8Array | undefined;
  readonly srCtrl?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The colour of an HE network. */
export interface BssColorAttrs {
  color?: number;
  disabled?: true;
  partial?: true;
  $unknown?: UnknownAttribute[];
}

/** The colour of an HE network. */
export interface BssColorAttrsRequest {
  readonly color?: number | bigint | undefined;
  readonly disabled?: boolean | undefined;
  readonly partial?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The key management suites of some interface modes. */
export interface IftypeAkmAttrs {
  iftypes?: SupportedIftypes;
  suites?: number[];
  $unknown?: UnknownAttribute[];
}

/** The key management suites of some interface modes. */
export interface IftypeAkmAttrsRequest {
  readonly iftypes?: SupportedIftypesRequest | undefined;
  readonly suites?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The FILS discovery frames that an access point sends. */
export interface FilsDiscoveryAttrs {
  intMin?: number;
  intMax?: number;
  tmpl?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The FILS discovery frames that an access point sends. */
export interface FilsDiscoveryAttrsRequest {
  readonly intMin?: number | bigint | undefined;
  readonly intMax?: number | bigint | undefined;
  readonly tmpl?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The probe responses that an access point sends unasked. */
export interface UnsolBcastProbeRespAttrs {
  int?: number;
  tmpl?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The probe responses that an access point sends unasked. */
export interface UnsolBcastProbeRespAttrsRequest {
  readonly int?: number | bigint | undefined;
  readonly tmpl?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A radio's SAR ranges, or the limits to set in them. */
export interface SarAttributes {
  type?: SarType | number;
  /** Entries are numbered from 1, so a radio's entry has the range-index of its index minus 1. */
  specs?: SarSpecs[];
  $unknown?: UnknownAttribute[];
}

/** A radio's SAR ranges, or the limits to set in them. */
export interface SarAttributesRequest {
  readonly type?: SarType | number | bigint | undefined;
  /** Entries are numbered from 1, so a radio's entry has the range-index of its index minus 1. */
  readonly specs?: readonly SarSpecsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Networks that share one beacon. */
export interface MbssidConfigAttrs {
  maxInterfaces?: number;
  maxEmaProfilePeriodicity?: number;
  index?: number;
  txIfindex?: number;
  ema?: true;
  $unknown?: UnknownAttribute[];
}

/** Networks that share one beacon. */
export interface MbssidConfigAttrsRequest {
  readonly maxInterfaces?: number | bigint | undefined;
  readonly maxEmaProfilePeriodicity?: number | bigint | undefined;
  readonly index?: number | bigint | undefined;
  readonly txIfindex?: number | bigint | undefined;
  readonly ema?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** One of the transceivers of a radio that has several. */
export interface WiphyRadioAttrs {
  index?: number;
  freqRange?: WiphyRadioFreqAttrs[];
  interfaceCombination?: IfCombinationAttributes[];
  $unknown?: UnknownAttribute[];
}

/** One of the transceivers of a radio that has several. */
export interface WiphyRadioAttrsRequest {
  readonly index?: number | bigint | undefined;
  readonly freqRange?: readonly WiphyRadioFreqAttrsRequest[] | undefined;
  readonly interfaceCombination?: readonly IfCombinationAttributesRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The rate of a frame. With no flag for a width, it is 20 MHz. */
export interface RateInfoAttrs {
  /** Steps of 100 kbit/s. Absent if it does not fit. */
  bitrate?: number;
  mcs?: number;
  "40MhzWidth"?: true;
  shortGi?: true;
  /** Steps of 100 kbit/s. */
  bitrate32?: number;
  vhtMcs?: number;
  vhtNss?: number;
  "80MhzWidth"?: true;
  "80p80MhzWidth"?: true;
  "160MhzWidth"?: true;
  "10MhzWidth"?: true;
  "5MhzWidth"?: true;
  heMcs?: number;
  heNss?: number;
  heGi?: HeGi | number;
  heDcm?: number;
  heRuAlloc?: HeRuAlloc | number;
  "320MhzWidth"?: true;
  ehtMcs?: number;
  ehtNss?: number;
  ehtGi?: EhtGi | number;
  ehtRuAlloc?: EhtRuAlloc | number;
  s1gMcs?: number;
  s1gNss?: number;
  "1MhzWidth"?: true;
  "2MhzWidth"?: true;
  "4MhzWidth"?: true;
  "8MhzWidth"?: true;
  "16MhzWidth"?: true;
  $unknown?: UnknownAttribute[];
}

/** The rate of a frame. With no flag for a width, it is 20 MHz. */
export interface RateInfoAttrsRequest {
  /** Steps of 100 kbit/s. Absent if it does not fit. */
  readonly bitrate?: number | bigint | undefined;
  readonly mcs?: number | bigint | undefined;
  readonly "40MhzWidth"?: boolean | undefined;
  readonly shortGi?: boolean | undefined;
  /** Steps of 100 kbit/s. */
  readonly bitrate32?: number | bigint | undefined;
  readonly vhtMcs?: number | bigint | undefined;
  readonly vhtNss?: number | bigint | undefined;
  readonly "80MhzWidth"?: boolean | undefined;
  readonly "80p80MhzWidth"?: boolean | undefined;
  readonly "160MhzWidth"?: boolean | undefined;
  readonly "10MhzWidth"?: boolean | undefined;
  readonly "5MhzWidth"?: boolean | undefined;
  readonly heMcs?: number | bigint | undefined;
  readonly heNss?: number | bigint | undefined;
  readonly heGi?: HeGi | number | bigint | undefined;
  readonly heDcm?: number | bigint | undefined;
  readonly heRuAlloc?: HeRuAlloc | number | bigint | undefined;
  readonly "320MhzWidth"?: boolean | undefined;
  readonly ehtMcs?: number | bigint | undefined;
  readonly ehtNss?: number | bigint | undefined;
  readonly ehtGi?: EhtGi | number | bigint | undefined;
  readonly ehtRuAlloc?: EhtRuAlloc | number | bigint | undefined;
  readonly s1gMcs?: number | bigint | undefined;
  readonly s1gNss?: number | bigint | undefined;
  readonly "1MhzWidth"?: boolean | undefined;
  readonly "2MhzWidth"?: boolean | undefined;
  readonly "4MhzWidth"?: boolean | undefined;
  readonly "8MhzWidth"?: boolean | undefined;
  readonly "16MhzWidth"?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The settings of the network that a station is in. */
export interface StaBssParamAttrs {
  ctsProt?: true;
  shortPreamble?: true;
  shortSlotTime?: true;
  dtimPeriod?: number;
  beaconInterval?: number;
  $unknown?: UnknownAttribute[];
}

/** The settings of the network that a station is in. */
export interface StaBssParamAttrsRequest {
  readonly ctsProt?: boolean | undefined;
  readonly shortPreamble?: boolean | undefined;
  readonly shortSlotTime?: boolean | undefined;
  readonly dtimPeriod?: number | bigint | undefined;
  readonly beaconInterval?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The counters of one traffic identifier. */
export interface TidStatsAttrs {
  index: number;
  rxMsdu?: bigint;
  txMsdu?: bigint;
  txMsduRetries?: bigint;
  txMsduFailed?: bigint;
  txqStats?: TxqStatsAttrs;
  $unknown?: UnknownAttribute[];
}

/** The counters of one traffic identifier. */
export interface TidStatsAttrsRequest {
  readonly index?: number | bigint | undefined;
  readonly rxMsdu?: number | bigint | undefined;
  readonly txMsdu?: number | bigint | undefined;
  readonly txMsduRetries?: number | bigint | undefined;
  readonly txMsduFailed?: number | bigint | undefined;
  readonly txqStats?: TxqStatsAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A channel and its restrictions. */
export interface FrequencyAttrs2 {
  index: number;
  /** MHz. */
  freq?: number;
  disabled?: true;
  noIr?: true;
  noIbss?: true;
  radar?: true;
  /** Hundredths of a dBm. */
  maxTxPower?: number;
  dfsState?: DfsState | number;
  /** Milliseconds. */
  dfsTime?: number;
  noHt40Minus?: true;
  noHt40Plus?: true;
  no80mhz?: true;
  no160mhz?: true;
  /** Milliseconds. */
  dfsCacTime?: number;
  indoorOnly?: true;
  irConcurrent?: true;
  no20mhz?: true;
  no10mhz?: true;
  wmm?: WmmAttrs[];
  noHe?: true;
  /** kHz above freq. */
  offset?: number;
  "1mhz"?: true;
  "2mhz"?: true;
  "4mhz"?: true;
  "8mhz"?: true;
  "16mhz"?: true;
  no320mhz?: true;
  noEht?: true;
  psd?: number;
  dfsConcurrent?: true;
  no6ghzVlpClient?: true;
  no6ghzAfcClient?: true;
  canMonitor?: true;
  allow6ghzVlpAp?: true;
  allow20mhzActivity?: true;
  $unknown?: UnknownAttribute[];
}

/** A channel and its restrictions. */
export interface FrequencyAttrs2Request {
  readonly index?: number | bigint | undefined;
  /** MHz. */
  readonly freq?: number | bigint | undefined;
  readonly disabled?: boolean | undefined;
  readonly noIr?: boolean | undefined;
  readonly noIbss?: boolean | undefined;
  readonly radar?: boolean | undefined;
  /** Hundredths of a dBm. */
  readonly maxTxPower?: number | bigint | undefined;
  readonly dfsState?: DfsState | number | bigint | undefined;
  /** Milliseconds. */
  readonly dfsTime?: number | bigint | undefined;
  readonly noHt40Minus?: boolean | undefined;
  readonly noHt40Plus?: boolean | undefined;
  readonly no80mhz?: boolean | undefined;
  readonly no160mhz?: boolean | undefined;
  /** Milliseconds. */
  readonly dfsCacTime?: number | bigint | undefined;
  readonly indoorOnly?: boolean | undefined;
  readonly irConcurrent?: boolean | undefined;
  readonly no20mhz?: boolean | undefined;
  readonly no10mhz?: boolean | undefined;
  readonly wmm?: readonly WmmAttrsRequest[] | undefined;
  readonly noHe?: boolean | undefined;
  /** kHz above freq. */
  readonly offset?: number | bigint | undefined;
  readonly "1mhz"?: boolean | undefined;
  readonly "2mhz"?: boolean | undefined;
  readonly "4mhz"?: boolean | undefined;
  readonly "8mhz"?: boolean | undefined;
  readonly "16mhz"?: boolean | undefined;
  readonly no320mhz?: boolean | undefined;
  readonly noEht?: boolean | undefined;
  readonly psd?: number | bigint | undefined;
  readonly dfsConcurrent?: boolean | undefined;
  readonly no6ghzVlpClient?: boolean | undefined;
  readonly no6ghzAfcClient?: boolean | undefined;
  readonly canMonitor?: boolean | undefined;
  readonly allow6ghzVlpAp?: boolean | undefined;
  readonly allow20mhzActivity?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A legacy rate. */
export interface BitrateAttrs {
  /** Steps of 100 kbit/s. */
  rate?: number;
  "2ghzShortpreamble"?: true;
  $unknown?: UnknownAttribute[];
}

/** A legacy rate. */
export interface BitrateAttrsRequest {
  /** Steps of 100 kbit/s. */
  readonly rate?: number | bigint | undefined;
  readonly "2ghzShortpreamble"?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The HE and EHT capabilities of some interface modes in a band. */
export interface IftypeDataAttrs {
  iftypes?: SupportedIftypes;
  heCapMac?: Uint8Array;
  heCapPhy?: Uint8Array;
  heCapMcsSet?: Uint8Array;
  heCapPpe?: Uint8Array;
  he6ghzCapa?: number;
  vendorElems?: Uint8Array;
  ehtCapMac?: Uint8Array;
  ehtCapPhy?: Uint8Array;
  ehtCapMcsSet?: Uint8Array;
  ehtCapPpe?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The HE and EHT capabilities of some interface modes in a band. */
export interface IftypeDataAttrsRequest {
  readonly iftypes?: SupportedIftypesRequest | undefined;
  readonly heCapMac?: Uint8Array | undefined;
  readonly heCapPhy?: Uint8Array | undefined;
  readonly heCapMcsSet?: Uint8Array | undefined;
  readonly heCapPpe?: Uint8Array | undefined;
  readonly he6ghzCapa?: number | bigint | undefined;
  readonly vendorElems?: Uint8Array | undefined;
  readonly ehtCapMac?: Uint8Array | undefined;
  readonly ehtCapPhy?: Uint8Array | undefined;
  readonly ehtCapMcsSet?: Uint8Array | undefined;
  readonly ehtCapPpe?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The regulatory limits on contention for one access category. */
export interface WmmAttrs {
  ac: Ac | number;
  cwMin?: number;
  cwMax?: number;
  aifsn?: number;
  txop?: number;
  $unknown?: UnknownAttribute[];
}

/** The regulatory limits on contention for one access category. */
export interface WmmAttrsRequest {
  readonly ac?: Ac | number | bigint | undefined;
  readonly cwMin?: number | bigint | undefined;
  readonly cwMax?: number | bigint | undefined;
  readonly aifsn?: number | bigint | undefined;
  readonly txop?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How many interfaces of some modes a combination allows. */
export interface IfaceLimitAttributes {
  max?: number;
  types?: SupportedIftypes;
  $unknown?: UnknownAttribute[];
}

/** How many interfaces of some modes a combination allows. */
export interface IfaceLimitAttributesRequest {
  readonly max?: number | bigint | undefined;
  readonly types?: SupportedIftypesRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A signal threshold for each band, in dBm. */
export interface BandRssiAttrs {
  "2ghz"?: number;
  "5ghz"?: number;
  "60ghz"?: number;
  "6ghz"?: number;
  s1ghz?: number;
  lc?: number;
  $unknown?: UnknownAttribute[];
}

/** A signal threshold for each band, in dBm. */
export interface BandRssiAttrsRequest {
  readonly "2ghz"?: number | bigint | undefined;
  readonly "5ghz"?: number | bigint | undefined;
  readonly "60ghz"?: number | bigint | undefined;
  readonly "6ghz"?: number | bigint | undefined;
  readonly s1ghz?: number | bigint | undefined;
  readonly lc?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Which peers should answer a NAN service. */
export interface NanSrfAttrs {
  include?: true;
  bf?: Uint8Array;
  bfIdx?: number;
  macAddrs?: string[];
  $unknown?: UnknownAttribute[];
}

/** Which peers should answer a NAN service. */
export interface NanSrfAttrsRequest {
  readonly include?: boolean | undefined;
  readonly bf?: Uint8Array | undefined;
  readonly bfIdx?: number | bigint | undefined;
  readonly macAddrs?: readonly (string | Uint8Array)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A frequency range in a radio, or a limit in a request. */
export interface SarSpecs {
  index: number;
  /** Steps of 0.25 dBm. */
  power?: number;
  /** From 0. */
  rangeIndex?: number;
  /** kHz by the header, but most drivers give MHz. */
  startFreq?: number;
  /** kHz by the header, but most drivers give MHz. */
  endFreq?: number;
  $unknown?: UnknownAttribute[];
}

/** A frequency range in a radio, or a limit in a request. */
export interface SarSpecsRequest {
  readonly index?: number | bigint | undefined;
  /** Steps of 0.25 dBm. */
  readonly power?: number | bigint | undefined;
  /** From 0. */
  readonly rangeIndex?: number | bigint | undefined;
  /** kHz by the header, but most drivers give MHz. */
  readonly startFreq?: number | bigint | undefined;
  /** kHz by the header, but most drivers give MHz. */
  readonly endFreq?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A range that a transceiver tunes to, in kHz. */
export interface WiphyRadioFreqAttrs {
  start?: number;
  end?: number;
  $unknown?: UnknownAttribute[];
}

/** A range that a transceiver tunes to, in kHz. */
export interface WiphyRadioFreqAttrsRequest {
  readonly start?: number | bigint | undefined;
  readonly end?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type Nl80211AttrsColumns = {
  wiphy: Uint32Array;
  ifindex: Uint32Array;
  iftype: Uint32Array;
  keyIdx: Uint8Array;
  keyCipher: Uint32Array;
  beaconInterval: Uint32Array;
  dtimPeriod: Uint32Array;
  staAid: Uint16Array;
  staListenInterval: Uint16Array;
  staVlan: Uint32Array;
  staPlinkAction: Uint8Array;
  bssCtsProt: Uint8Array;
  bssShortPreamble: Uint8Array;
  bssShortSlotTime: Uint8Array;
  wiphyFreq: Uint32Array;
  wiphyChannelType: Uint32Array;
  mgmtSubtype: Uint8Array;
  maxNumScanSsids: Uint8Array;
  generation: Uint32Array;
  regInitiator: Uint8Array;
  regType: Uint8Array;
  authType: Uint32Array;
  reasonCode: Uint16Array;
  keyType: Uint32Array;
  maxScanIeLen: Uint16Array;
  wiphyRetryShort: Uint8Array;
  wiphyRetryLong: Uint8Array;
  wiphyFragThreshold: Uint32Array;
  wiphyRtsThreshold: Uint32Array;
  useMfp: Uint32Array;
  statusCode: Uint16Array;
  cipherSuiteGroup: Uint32Array;
  wpaVersions: Uint32Array;
  pid: Uint32Array;
  "4addr": Uint8Array;
  maxNumPmkids: Uint8Array;
  duration: Uint32Array;
  cookie: BigUint64Array;
  wiphyCoverageClass: Uint8Array;
  psState: Uint32Array;
  apIsolate: Uint8Array;
  wiphyTxPowerSetting: Uint32Array;
  wiphyTxPowerLevel: Int32Array;
  frameType: Uint16Array;
  controlPortEthertype: Uint16Array;
  wiphyAntennaTx: Uint32Array;
  wiphyAntennaRx: Uint32Array;
  mcastRate: Uint32Array;
  bssHtOpmode: Uint16Array;
  maxRemainOnChannelDuration: Uint32Array;
  wiphyAntennaAvailTx: Uint32Array;
  wiphyAntennaAvailRx: Uint32Array;
  staPlinkState: Uint8Array;
  schedScanInterval: Uint32Array;
  maxNumSchedScanSsids: Uint8Array;
  maxSchedScanIeLen: Uint16Array;
  hiddenSsid: Uint32Array;
  maxMatchSets: Uint8Array;
  tdlsAction: Uint8Array;
  tdlsDialogToken: Uint8Array;
  tdlsOperation: Uint8Array;
  deviceApSme: Uint32Array;
  featureFlags: Uint32Array;
  probeRespOffload: Uint32Array;
  dfsRegion: Uint8Array;
  noackMap: Uint16Array;
  inactivityTimeout: Uint16Array;
  rxSignalDbm: Int32Array;
  bgScanPeriod: Uint16Array;
  wdev: BigUint64Array;
  userRegHintType: Uint32Array;
  connFailedReason: Uint32Array;
  scanFlags: Uint32Array;
  channelWidth: Uint32Array;
  centerFreq1: Uint32Array;
  centerFreq2: Uint32Array;
  p2pCtwindow: Uint8Array;
  p2pOppps: Uint8Array;
  localMeshPowerMode: Uint32Array;
  aclPolicy: Uint32Array;
  macAclMax: Uint32Array;
  radarEvent: Uint32Array;
  staCapability: Uint16Array;
  protocolFeatures: Uint32Array;
  mdid: Uint16Array;
  critProtId: Uint16Array;
  maxCritProtDuration: Uint16Array;
  peerAid: Uint16Array;
  chSwitchCount: Uint32Array;
  rxmgmtFlags: Uint32Array;
  opmodeNotif: Uint8Array;
  vendorId: Uint32Array;
  vendorSubcmd: Uint32Array;
  wiphyFreqHint: Uint32Array;
  maxApAssocSta: Uint32Array;
  tdlsPeerCapability: Uint32Array;
  maxCsaCounters: Uint8Array;
  tsid: Uint8Array;
  userPrio: Uint8Array;
  admittedTime: Uint16Array;
  smpsMode: Uint8Array;
  operClass: Uint8Array;
  netnsFd: Uint32Array;
  schedScanDelay: Uint32Array;
  maxNumSchedScanPlans: Uint32Array;
  maxScanPlanInterval: Uint32Array;
  maxScanPlanIterations: Uint32Array;
  staSupportP2pPs: Uint8Array;
  scanStartTimeTsf: BigUint64Array;
  measurementDuration: Uint16Array;
  meshPeerAid: Uint16Array;
  nanMasterPref: Uint8Array;
  bands: Uint32Array;
  schedScanRelativeRssi: Int8Array;
  timeoutReason: Uint32Array;
  filsErpNextSeqNum: Uint16Array;
  schedScanMaxReqs: Uint32Array;
  externalAuthAction: Uint32Array;
  nss: Uint8Array;
  ackSignal: Int32Array;
  txqLimit: Uint32Array;
  txqMemoryLimit: Uint32Array;
  txqQuantum: Uint32Array;
  timeout: Uint32Array;
  airtimeWeight: Uint16Array;
  staTxPowerSetting: Uint8Array;
  staTxPower: Int16Array;
  wiphyEdmgChannels: Uint8Array;
  wiphyEdmgBwConfig: Uint8Array;
  vlanId: Uint16Array;
  pmkLifetime: Uint32Array;
  pmkReauthThreshold: Uint8Array;
  wiphyFreqOffset: Uint32Array;
  centerFreq1Offset: Uint32Array;
  saePwe: Uint8Array;
  obssColorBitmap: BigUint64Array;
  colorChangeCountLeft: Uint32Array;
  colorChangeCount: Uint8Array;
  colorChangeColor: Uint8Array;
  apSettingsFlags: Uint32Array;
  mloLinkId: Uint8Array;
  maxNumAkmSuites: Uint16Array;
  emlCapability: Uint16Array;
  mldCapaAndOps: Uint16Array;
  txHwTimestamp: BigUint64Array;
  rxHwTimestamp: BigUint64Array;
  punctBitmap: Uint32Array;
  maxHwTimestampPeers: Uint16Array;
  vifRadioMask: Uint32Array;
};

export type Types = {
  do: {
    "get-wiphy": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-wiphy": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-interface": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-interface": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "new-interface": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "del-interface": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-key": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-key": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "new-key": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "del-key": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-beacon": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "start-ap": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "stop-ap": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-station": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-station": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "new-station": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "del-station": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-mpath": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-mpath": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "new-mpath": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "del-mpath": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-bss": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-reg": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "req-set-reg": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-mesh-config": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-mesh-config": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-reg": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "trigger-scan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "join-ibss": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "leave-ibss": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    testmode: { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    connect: { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    disconnect: { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-wiphy-netns": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-pmksa": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "del-pmksa": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "flush-pmksa": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "remain-on-channel": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "cancel-remain-on-channel": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-tx-bitrate-mask": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "register-frame": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    frame: { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-power-save": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-power-save": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-cqm": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-channel": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "frame-wait-cancel": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "join-mesh": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "leave-mesh": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-wowlan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-wowlan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "start-sched-scan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "stop-sched-scan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-rekey-offload": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "tdls-oper": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "tdls-mgmt": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "unexpected-frame": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "probe-client": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "register-beacons": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-noack-map": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "start-p2p-device": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "stop-p2p-device": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-mcast-rate": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-mac-acl": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "radar-detect": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-protocol-features": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "update-ft-ies": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "crit-protocol-start": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "crit-protocol-stop": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-coalesce": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-coalesce": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "channel-switch": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    vendor: { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "set-qos-map": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "add-tx-ts": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "del-tx-ts": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-mpp": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "join-ocb": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "leave-ocb": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "tdls-channel-switch": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "tdls-cancel-channel-switch": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "abort-scan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "start-nan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "stop-nan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "add-nan-function": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "del-nan-function": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "change-nan-config": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-multicast-to-unicast": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "update-connect-params": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-pmk": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "del-pmk": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "reload-regdb": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "external-auth": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "control-port-frame": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "get-ftm-responder-stats": { request: Nl80211AttrsRequest; reply: Nl80211Attrs };
    "peer-measurement-start": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "notify-radar": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "update-owe-info": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "probe-mesh-link": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-tid-config": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-sar-specs": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "color-change-request": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-fils-aad": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "add-link": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "remove-link": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "add-link-sta": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "modify-link-sta": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "remove-link-sta": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-hw-timestamp": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
    "set-tid-to-link-mapping": { request: Nl80211AttrsRequest; reply: Nl80211Attrs | undefined };
  };
  dump: {
    "get-wiphy": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-interface": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-station": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-mpath": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-reg": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-scan": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    testmode: { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-survey": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    vendor: { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
    "get-mpp": { request: Nl80211AttrsRequest; reply: Nl80211Attrs; columns: Nl80211AttrsColumns };
  };
  event:
    | { name: "new-wiphy"; message: Nl80211Attrs }
    | { name: "del-wiphy"; message: Nl80211Attrs }
    | { name: "set-interface"; message: Nl80211Attrs }
    | { name: "new-interface"; message: Nl80211Attrs }
    | { name: "del-interface"; message: Nl80211Attrs }
    | { name: "get-key"; message: Nl80211Attrs }
    | { name: "start-ap"; message: Nl80211Attrs }
    | { name: "stop-ap"; message: Nl80211Attrs }
    | { name: "new-station"; message: Nl80211Attrs }
    | { name: "del-station"; message: Nl80211Attrs }
    | { name: "get-mpath"; message: Nl80211Attrs }
    | { name: "get-mesh-config"; message: Nl80211Attrs }
    | { name: "get-reg"; message: Nl80211Attrs }
    | { name: "trigger-scan"; message: Nl80211Attrs }
    | { name: "new-scan-results"; message: Nl80211Attrs }
    | { name: "scan-aborted"; message: Nl80211Attrs }
    | { name: "reg-change"; message: Nl80211Attrs }
    | { name: "authenticate"; message: Nl80211Attrs }
    | { name: "associate"; message: Nl80211Attrs }
    | { name: "deauthenticate"; message: Nl80211Attrs }
    | { name: "disassociate"; message: Nl80211Attrs }
    | { name: "michael-mic-failure"; message: Nl80211Attrs }
    | { name: "reg-beacon-hint"; message: Nl80211Attrs }
    | { name: "join-ibss"; message: Nl80211Attrs }
    | { name: "testmode"; message: Nl80211Attrs }
    | { name: "connect"; message: Nl80211Attrs }
    | { name: "roam"; message: Nl80211Attrs }
    | { name: "disconnect"; message: Nl80211Attrs }
    | { name: "new-survey-results"; message: Nl80211Attrs }
    | { name: "remain-on-channel"; message: Nl80211Attrs }
    | { name: "cancel-remain-on-channel"; message: Nl80211Attrs }
    | { name: "frame"; message: Nl80211Attrs }
    | { name: "frame-tx-status"; message: Nl80211Attrs }
    | { name: "get-power-save"; message: Nl80211Attrs }
    | { name: "notify-cqm"; message: Nl80211Attrs }
    | { name: "unprot-deauthenticate"; message: Nl80211Attrs }
    | { name: "unprot-disassociate"; message: Nl80211Attrs }
    | { name: "new-peer-candidate"; message: Nl80211Attrs }
    | { name: "get-wowlan"; message: Nl80211Attrs }
    | { name: "set-wowlan"; message: Nl80211Attrs }
    | { name: "start-sched-scan"; message: Nl80211Attrs }
    | { name: "sched-scan-results"; message: Nl80211Attrs }
    | { name: "sched-scan-stopped"; message: Nl80211Attrs }
    | { name: "set-rekey-offload"; message: Nl80211Attrs }
    | { name: "pmksa-candidate"; message: Nl80211Attrs }
    | { name: "tdls-oper"; message: Nl80211Attrs }
    | { name: "unexpected-frame"; message: Nl80211Attrs }
    | { name: "probe-client"; message: Nl80211Attrs }
    | { name: "unexpected-4addr-frame"; message: Nl80211Attrs }
    | { name: "ch-switch-notify"; message: Nl80211Attrs }
    | { name: "conn-failed"; message: Nl80211Attrs }
    | { name: "radar-detect"; message: Nl80211Attrs }
    | { name: "get-protocol-features"; message: Nl80211Attrs }
    | { name: "ft-event"; message: Nl80211Attrs }
    | { name: "crit-protocol-stop"; message: Nl80211Attrs }
    | { name: "get-coalesce"; message: Nl80211Attrs }
    | { name: "vendor"; message: Nl80211Attrs }
    | { name: "ch-switch-started-notify"; message: Nl80211Attrs }
    | { name: "wiphy-reg-change"; message: Nl80211Attrs }
    | { name: "add-nan-function"; message: Nl80211Attrs }
    | { name: "del-nan-function"; message: Nl80211Attrs }
    | { name: "nan-match"; message: Nl80211Attrs }
    | { name: "port-authorized"; message: Nl80211Attrs }
    | { name: "external-auth"; message: Nl80211Attrs }
    | { name: "sta-opmode-changed"; message: Nl80211Attrs }
    | { name: "control-port-frame"; message: Nl80211Attrs }
    | { name: "get-ftm-responder-stats"; message: Nl80211Attrs }
    | { name: "peer-measurement-result"; message: Nl80211Attrs }
    | { name: "peer-measurement-complete"; message: Nl80211Attrs }
    | { name: "update-owe-info"; message: Nl80211Attrs }
    | { name: "unprot-beacon"; message: Nl80211Attrs }
    | { name: "control-port-frame-tx-status"; message: Nl80211Attrs }
    | { name: "obss-color-collision"; message: Nl80211Attrs }
    | { name: "color-change-started"; message: Nl80211Attrs }
    | { name: "color-change-aborted"; message: Nl80211Attrs }
    | { name: "color-change-completed"; message: Nl80211Attrs }
    | { name: "assoc-comeback"; message: Nl80211Attrs }
    | { name: "links-removed"; message: Nl80211Attrs };
  group: "config" | "scan" | "regulatory" | "mlme" | "vendor" | "nan" | "testmode";
};

/** Wi-Fi radios, which the kernel calls wiphys, and their interfaces, scans, stations and regulatory rules. */
const spec: Spec<Types> = {
  name: "nl80211",
  tables: "TkxXVAEAAADY8gAAU8kgDVAAAAAQAAEB8FkAAJgAAADQZQAABwAAAAhmAAA6AAAAeGsAAEUDAAAY1AAAOAAAANjVAAC3AQAASPEAAAwAAAAHAG5sODAyMTEJAGdldC13aXBoeRmAeyJzcGxpdC13aXBoeS1kdW1wIjp0cnVlfQkAc2V0LXdpcGh5AAAJAG5ldy13aXBoeQkAZGVsLXdpcGh5DQBnZXQtaW50ZXJmYWNlDQBzZXQtaW50ZXJmYWNlDQBuZXctaW50ZXJmYWNlDQBkZWwtaW50ZXJmYWNlBwBnZXQta2V5BwBzZXQta2V5BwBuZXcta2V5BwBkZWwta2V5CgBzZXQtYmVhY29uCABzdGFydC1hcAcAc3RvcC1hcAsAZ2V0LXN0YXRpb24LAHNldC1zdGF0aW9uCwBuZXctc3RhdGlvbgsAZGVsLXN0YXRpb24JAGdldC1tcGF0aAkAc2V0LW1wYXRoCQBuZXctbXBhdGgJAGRlbC1tcGF0aAcAc2V0LWJzcwcAc2V0LXJlZwsAcmVxLXNldC1yZWcPAGdldC1tZXNoLWNvbmZpZw8Ac2V0LW1lc2gtY29uZmlnBwBnZXQtcmVnCABnZXQtc2NhbgwAdHJpZ2dlci1zY2FuEABuZXctc2Nhbi1yZXN1bHRzDABzY2FuLWFib3J0ZWQKAHJlZy1jaGFuZ2UMAGF1dGhlbnRpY2F0ZQkAYXNzb2NpYXRlDgBkZWF1dGhlbnRpY2F0ZQwAZGlzYXNzb2NpYXRlEwBtaWNoYWVsLW1pYy1mYWlsdXJlDwByZWctYmVhY29uLWhpbnQJAGpvaW4taWJzcwoAbGVhdmUtaWJzcwgAdGVzdG1vZGUHAGNvbm5lY3QEAHJvYW0KAGRpc2Nvbm5lY3QPAHNldC13aXBoeS1uZXRucwoAZ2V0LXN1cnZleRIAbmV3LXN1cnZleS1yZXN1bHRzCQBzZXQtcG1rc2EJAGRlbC1wbWtzYQsAZmx1c2gtcG1rc2ERAHJlbWFpbi1vbi1jaGFubmVsGABjYW5jZWwtcmVtYWluLW9uLWNoYW5uZWwTAHNldC10eC1iaXRyYXRlLW1hc2sOAHJlZ2lzdGVyLWZyYW1lBQBmcmFtZQ8AZnJhbWUtdHgtc3RhdHVzDgBzZXQtcG93ZXItc2F2ZQ4AZ2V0LXBvd2VyLXNhdmUHAHNldC1jcW0KAG5vdGlmeS1jcW0LAHNldC1jaGFubmVsEQBmcmFtZS13YWl0LWNhbmNlbAkAam9pbi1tZXNoCgBsZWF2ZS1tZXNoFQB1bnByb3QtZGVhdXRoZW50aWNhdGUTAHVucHJvdC1kaXNhc3NvY2lhdGUSAG5ldy1wZWVyLWNhbmRpZGF0ZQoAZ2V0LXdvd2xhbgoAc2V0LXdvd2xhbhAAc3RhcnQtc2NoZWQtc2Nhbg8Ac3RvcC1zY2hlZC1zY2FuEgBzY2hlZC1zY2FuLXJlc3VsdHMSAHNjaGVkLXNjYW4tc3RvcHBlZBEAc2V0LXJla2V5LW9mZmxvYWQPAHBta3NhLWNhbmRpZGF0ZQkAdGRscy1vcGVyCQB0ZGxzLW1nbXQQAHVuZXhwZWN0ZWQtZnJhbWUMAHByb2JlLWNsaWVudBAAcmVnaXN0ZXItYmVhY29ucxYAdW5leHBlY3RlZC00YWRkci1mcmFtZQ0Ac2V0LW5vYWNrLW1hcBAAY2gtc3dpdGNoLW5vdGlmeRAAc3RhcnQtcDJwLWRldmljZQ8Ac3RvcC1wMnAtZGV2aWNlCwBjb25uLWZhaWxlZA4Ac2V0LW1jYXN0LXJhdGULAHNldC1tYWMtYWNsDAByYWRhci1kZXRlY3QVAGdldC1wcm90b2NvbC1mZWF0dXJlcw0AdXBkYXRlLWZ0LWllcwgAZnQtZXZlbnQTAGNyaXQtcHJvdG9jb2wtc3RhcnQSAGNyaXQtcHJvdG9jb2wtc3RvcAwAZ2V0LWNvYWxlc2NlDABzZXQtY29hbGVzY2UOAGNoYW5uZWwtc3dpdGNoBgB2ZW5kb3ILAHNldC1xb3MtbWFwCQBhZGQtdHgtdHMJAGRlbC10eC10cwcAZ2V0LW1wcAgAam9pbi1vY2IJAGxlYXZlLW9jYhgAY2gtc3dpdGNoLXN0YXJ0ZWQtbm90aWZ5EwB0ZGxzLWNoYW5uZWwtc3dpdGNoGgB0ZGxzLWNhbmNlbC1jaGFubmVsLXN3aXRjaBAAd2lwaHktcmVnLWNoYW5nZQoAYWJvcnQtc2NhbgkAc3RhcnQtbmFuCABzdG9wLW5hbhAAYWRkLW5hbi1mdW5jdGlvbhAAZGVsLW5hbi1mdW5jdGlvbhEAY2hhbmdlLW5hbi1jb25maWcJAG5hbi1tYXRjaBgAc2V0LW11bHRpY2FzdC10by11bmljYXN0FQB1cGRhdGUtY29ubmVjdC1wYXJhbXMHAHNldC1wbWsHAGRlbC1wbWsPAHBvcnQtYXV0aG9yaXplZAwAcmVsb2FkLXJlZ2RiDQBleHRlcm5hbC1hdXRoEgBzdGEtb3Btb2RlLWNoYW5nZWQSAGNvbnRyb2wtcG9ydC1mcmFtZRcAZ2V0LWZ0bS1yZXNwb25kZXItc3RhdHMWAHBlZXItbWVhc3VyZW1lbnQtc3RhcnQXAHBlZXItbWVhc3VyZW1lbnQtcmVzdWx0GQBwZWVyLW1lYXN1cmVtZW50LWNvbXBsZXRlDABub3RpZnktcmFkYXIPAHVwZGF0ZS1vd2UtaW5mbw8AcHJvYmUtbWVzaC1saW5rDgBzZXQtdGlkLWNvbmZpZw0AdW5wcm90LWJlYWNvbhwAY29udHJvbC1wb3J0LWZyYW1lLXR4LXN0YXR1cw0Ac2V0LXNhci1zcGVjcxQAb2Jzcy1jb2xvci1jb2xsaXNpb24UAGNvbG9yLWNoYW5nZS1yZXF1ZXN0FABjb2xvci1jaGFuZ2Utc3RhcnRlZBQAY29sb3ItY2hhbmdlLWFib3J0ZWQWAGNvbG9yLWNoYW5nZS1jb21wbGV0ZWQMAHNldC1maWxzLWFhZA4AYXNzb2MtY29tZWJhY2sIAGFkZC1saW5rCwByZW1vdmUtbGluawwAYWRkLWxpbmstc3RhDwBtb2RpZnktbGluay1zdGEPAHJlbW92ZS1saW5rLXN0YRAAc2V0LWh3LXRpbWVzdGFtcA0AbGlua3MtcmVtb3ZlZBcAc2V0LXRpZC10by1saW5rLW1hcHBpbmcGAGNvbmZpZwQAc2NhbgoAcmVndWxhdG9yeQQAbWxtZQMAbmFuBQB3aXBoeQoAd2lwaHktbmFtZQkAd2lwaHlOYW1lBwBpZmluZGV4BgBpZm5hbWUGAGlmdHlwZQsAdW5zcGVjaWZpZWQFAGFkaG9jBwBzdGF0aW9uAgBhcAcAYXAtdmxhbgMAd2RzBwBtb25pdG9yCgBtZXNoLXBvaW50CgBwMnAtY2xpZW50BgBwMnAtZ28KAHAycC1kZXZpY2UDAG9jYgMAbWFjCABrZXktZGF0YQcAa2V5RGF0YQcAa2V5LWlkeAYAa2V5SWR4CgBrZXktY2lwaGVyCQBrZXlDaXBoZXIHAGtleS1zZXEGAGtleVNlcQsAa2V5LWRlZmF1bHQKAGtleURlZmF1bHQPAGJlYWNvbi1pbnRlcnZhbA4AYmVhY29uSW50ZXJ2YWwLAGR0aW0tcGVyaW9kCgBkdGltUGVyaW9kCwBiZWFjb24taGVhZAoAYmVhY29uSGVhZAsAYmVhY29uLXRhaWwKAGJlYWNvblRhaWwHAHN0YS1haWQGAHN0YUFpZAkAc3RhLWZsYWdzCABzdGFGbGFncxMAc3RhLWxpc3Rlbi1pbnRlcnZhbBEAc3RhTGlzdGVuSW50ZXJ2YWwTAHN0YS1zdXBwb3J0ZWQtcmF0ZXMRAHN0YVN1cHBvcnRlZFJhdGVzCABzdGEtdmxhbgcAc3RhVmxhbggAc3RhLWluZm8HAHN0YUluZm8LAHdpcGh5LWJhbmRzCgB3aXBoeUJhbmRzCgBtbnRyLWZsYWdzCQBtbnRyRmxhZ3MHAG1lc2gtaWQGAG1lc2hJZBAAc3RhLXBsaW5rLWFjdGlvbg4Ac3RhUGxpbmtBY3Rpb24JAG5vLWFjdGlvbgQAb3BlbgUAYmxvY2sOAG1wYXRoLW5leHQtaG9wDABtcGF0aE5leHRIb3AKAG1wYXRoLWluZm8JAG1wYXRoSW5mbwwAYnNzLWN0cy1wcm90CgBic3NDdHNQcm90EgBic3Mtc2hvcnQtcHJlYW1ibGUQAGJzc1Nob3J0UHJlYW1ibGUTAGJzcy1zaG9ydC1zbG90LXRpbWUQAGJzc1Nob3J0U2xvdFRpbWUNAGh0LWNhcGFiaWxpdHkMAGh0Q2FwYWJpbGl0eREAc3VwcG9ydGVkLWlmdHlwZXMQAHN1cHBvcnRlZElmdHlwZXMKAHJlZy1hbHBoYTIJAHJlZ0FscGhhMgkAcmVnLXJ1bGVzCAByZWdSdWxlcwsAbWVzaC1jb25maWcKAG1lc2hDb25maWcPAGJzcy1iYXNpYy1yYXRlcw0AYnNzQmFzaWNSYXRlcxAAd2lwaHktdHhxLXBhcmFtcw4Ad2lwaHlUeHFQYXJhbXMKAHdpcGh5LWZyZXEJAHdpcGh5RnJlcRIAd2lwaHktY2hhbm5lbC10eXBlEAB3aXBoeUNoYW5uZWxUeXBlBQBuby1odAQAaHQyMAkAaHQ0MG1pbnVzCABodDQwcGx1cxAAa2V5LWRlZmF1bHQtbWdtdA4Aa2V5RGVmYXVsdE1nbXQMAG1nbXQtc3VidHlwZQsAbWdtdFN1YnR5cGUCAGllEgBtYXgtbnVtLXNjYW4tc3NpZHMPAG1heE51bVNjYW5Tc2lkcxAAc2Nhbi1mcmVxdWVuY2llcw8Ac2NhbkZyZXF1ZW5jaWVzCgBzY2FuLXNzaWRzCQBzY2FuU3NpZHMKAGdlbmVyYXRpb24DAGJzcw0AcmVnLWluaXRpYXRvcgwAcmVnSW5pdGlhdG9yBABjb3JlBAB1c2VyBgBkcml2ZXIKAGNvdW50cnktaWUIAHJlZy10eXBlBwByZWdUeXBlBwBjb3VudHJ5BQB3b3JsZAwAY3VzdG9tLXdvcmxkDABpbnRlcnNlY3Rpb24SAHN1cHBvcnRlZC1jb21tYW5kcxEAc3VwcG9ydGVkQ29tbWFuZHMGAHVuc3BlYwoAZ2V0LWJlYWNvbhEAc2V0LW1nbXQtZXh0cmEtaWUMAHNldC13ZHMtcGVlcgQAc3NpZAkAYXV0aC10eXBlCABhdXRoVHlwZQsAb3Blbi1zeXN0ZW0KAHNoYXJlZC1rZXkCAGZ0CwBuZXR3b3JrLWVhcAMAc2FlBwBmaWxzLXNrCwBmaWxzLXNrLXBmcwcAZmlscy1wawkAYXV0b21hdGljCwByZWFzb24tY29kZQoAcmVhc29uQ29kZQgAa2V5LXR5cGUHAGtleVR5cGUFAGdyb3VwCABwYWlyd2lzZQcAcGVlcmtleQ8AbWF4LXNjYW4taWUtbGVuDABtYXhTY2FuSWVMZW4NAGNpcGhlci1zdWl0ZXMMAGNpcGhlclN1aXRlcwsAZnJlcS1iZWZvcmUKAGZyZXFCZWZvcmUKAGZyZXEtYWZ0ZXIJAGZyZXFBZnRlcgoAZnJlcS1maXhlZAkAZnJlcUZpeGVkEQB3aXBoeS1yZXRyeS1zaG9ydA8Ad2lwaHlSZXRyeVNob3J0EAB3aXBoeS1yZXRyeS1sb25nDgB3aXBoeVJldHJ5TG9uZxQAd2lwaHktZnJhZy10aHJlc2hvbGQSAHdpcGh5RnJhZ1RocmVzaG9sZBMAd2lwaHktcnRzLXRocmVzaG9sZBEAd2lwaHlSdHNUaHJlc2hvbGQJAHRpbWVkLW91dAgAdGltZWRPdXQHAHVzZS1tZnAGAHVzZU1mcAIAbm8IAHJlcXVpcmVkCABvcHRpb25hbAoAc3RhLWZsYWdzMgkAc3RhRmxhZ3MyDABjb250cm9sLXBvcnQLAGNvbnRyb2xQb3J0CAB0ZXN0ZGF0YQcAcHJpdmFjeRIAZGlzY29ubmVjdGVkLWJ5LWFwEABkaXNjb25uZWN0ZWRCeUFwCwBzdGF0dXMtY29kZQoAc3RhdHVzQ29kZRYAY2lwaGVyLXN1aXRlcy1wYWlyd2lzZRQAY2lwaGVyU3VpdGVzUGFpcndpc2USAGNpcGhlci1zdWl0ZS1ncm91cBAAY2lwaGVyU3VpdGVHcm91cAwAd3BhLXZlcnNpb25zCwB3cGFWZXJzaW9ucwEAMQEAMgEAMwoAYWttLXN1aXRlcwkAYWttU3VpdGVzBgByZXEtaWUFAHJlcUllBwByZXNwLWllBgByZXNwSWUKAHByZXYtYnNzaWQJAHByZXZCc3NpZAMAa2V5BABrZXlzAwBwaWQFADRhZGRyCwBzdXJ2ZXktaW5mbwoAc3VydmV5SW5mbwUAcG1raWQOAG1heC1udW0tcG1raWRzDABtYXhOdW1QbWtpZHMIAGR1cmF0aW9uBgBjb29raWUUAHdpcGh5LWNvdmVyYWdlLWNsYXNzEgB3aXBoeUNvdmVyYWdlQ2xhc3MIAHR4LXJhdGVzBwB0eFJhdGVzCwBmcmFtZS1tYXRjaAoAZnJhbWVNYXRjaAMAYWNrCABwcy1zdGF0ZQcAcHNTdGF0ZQgAZGlzYWJsZWQHAGVuYWJsZWQDAGNxbRIAbG9jYWwtc3RhdGUtY2hhbmdlEABsb2NhbFN0YXRlQ2hhbmdlCgBhcC1pc29sYXRlCQBhcElzb2xhdGUWAHdpcGh5LXR4LXBvd2VyLXNldHRpbmcTAHdpcGh5VHhQb3dlclNldHRpbmcHAGxpbWl0ZWQFAGZpeGVkFAB3aXBoeS10eC1wb3dlci1sZXZlbBEAd2lwaHlUeFBvd2VyTGV2ZWwOAHR4LWZyYW1lLXR5cGVzDAB0eEZyYW1lVHlwZXMOAHJ4LWZyYW1lLXR5cGVzDAByeEZyYW1lVHlwZXMKAGZyYW1lLXR5cGUJAGZyYW1lVHlwZSAAY29udHJvbC1wb3J0LWV0aGVydHlwZS1zdXBwb3J0ZWQdAGNvbnRyb2xQb3J0RXRoZXJ0eXBlU3VwcG9ydGVkFgBjb250cm9sLXBvcnQtZXRoZXJ0eXBlFABjb250cm9sUG9ydEV0aGVydHlwZRcAY29udHJvbC1wb3J0LW5vLWVuY3J5cHQUAGNvbnRyb2xQb3J0Tm9FbmNyeXB0EABzdXBwb3J0LWlic3MtcnNuDgBzdXBwb3J0SWJzc1JzbhAAd2lwaHktYW50ZW5uYS10eA4Ad2lwaHlBbnRlbm5hVHgQAHdpcGh5LWFudGVubmEtcngOAHdpcGh5QW50ZW5uYVJ4CgBtY2FzdC1yYXRlCQBtY2FzdFJhdGUQAG9mZmNoYW5uZWwtdHgtb2sOAG9mZmNoYW5uZWxUeE9rDQBic3MtaHQtb3Btb2RlCwBic3NIdE9wbW9kZREAa2V5LWRlZmF1bHQtdHlwZXMPAGtleURlZmF1bHRUeXBlcx4AbWF4LXJlbWFpbi1vbi1jaGFubmVsLWR1cmF0aW9uGgBtYXhSZW1haW5PbkNoYW5uZWxEdXJhdGlvbgoAbWVzaC1zZXR1cAkAbWVzaFNldHVwFgB3aXBoeS1hbnRlbm5hLWF2YWlsLXR4EwB3aXBoeUFudGVubmFBdmFpbFR4FgB3aXBoeS1hbnRlbm5hLWF2YWlsLXJ4EwB3aXBoeUFudGVubmFBdmFpbFJ4EQBzdXBwb3J0LW1lc2gtYXV0aA8Ac3VwcG9ydE1lc2hBdXRoDwBzdGEtcGxpbmstc3RhdGUNAHN0YVBsaW5rU3RhdGUGAGxpc3RlbgcAb3BuLXNudAgAb3BuLXJjdmQIAGNuZi1yY3ZkBQBlc3RhYgcAaG9sZGluZwcAYmxvY2tlZA8Ad293bGFuLXRyaWdnZXJzDgB3b3dsYW5UcmlnZ2VycxkAd293bGFuLXRyaWdnZXJzLXN1cHBvcnRlZBcAd293bGFuVHJpZ2dlcnNTdXBwb3J0ZWQTAHNjaGVkLXNjYW4taW50ZXJ2YWwRAHNjaGVkU2NhbkludGVydmFsFgBpbnRlcmZhY2UtY29tYmluYXRpb25zFQBpbnRlcmZhY2VDb21iaW5hdGlvbnMQAHNvZnR3YXJlLWlmdHlwZXMPAHNvZnR3YXJlSWZ0eXBlcwoAcmVrZXktZGF0YQkAcmVrZXlEYXRhGABtYXgtbnVtLXNjaGVkLXNjYW4tc3NpZHMUAG1heE51bVNjaGVkU2NhblNzaWRzFQBtYXgtc2NoZWQtc2Nhbi1pZS1sZW4RAG1heFNjaGVkU2NhbkllTGVuDwBzY2FuLXN1cHAtcmF0ZXMNAHNjYW5TdXBwUmF0ZXMLAGhpZGRlbi1zc2lkCgBoaWRkZW5Tc2lkCgBub3QtaW4tdXNlCAB6ZXJvLWxlbg0AemVyby1jb250ZW50cw0AaWUtcHJvYmUtcmVzcAsAaWVQcm9iZVJlc3ANAGllLWFzc29jLXJlc3ALAGllQXNzb2NSZXNwBwBzdGEtd21lBgBzdGFXbWUQAHN1cHBvcnQtYXAtdWFwc2QOAHN1cHBvcnRBcFVhcHNkDAByb2FtLXN1cHBvcnQLAHJvYW1TdXBwb3J0EABzY2hlZC1zY2FuLW1hdGNoDgBzY2hlZFNjYW5NYXRjaA4AbWF4LW1hdGNoLXNldHMMAG1heE1hdGNoU2V0cw4AcG1rc2FDYW5kaWRhdGUOAHR4LW5vLWNjay1yYXRlCwB0eE5vQ2NrUmF0ZQsAdGRscy1hY3Rpb24KAHRkbHNBY3Rpb24RAHRkbHMtZGlhbG9nLXRva2VuDwB0ZGxzRGlhbG9nVG9rZW4OAHRkbHMtb3BlcmF0aW9uDQB0ZGxzT3BlcmF0aW9uDQBkaXNjb3ZlcnktcmVxBQBzZXR1cAgAdGVhcmRvd24LAGVuYWJsZS1saW5rDABkaXNhYmxlLWxpbmsMAHRkbHMtc3VwcG9ydAsAdGRsc1N1cHBvcnQTAHRkbHMtZXh0ZXJuYWwtc2V0dXARAHRkbHNFeHRlcm5hbFNldHVwDQBkZXZpY2UtYXAtc21lCwBkZXZpY2VBcFNtZRAAc2EtcXVlcnktb2ZmbG9hZBEAZG9udC13YWl0LWZvci1hY2sOAGRvbnRXYWl0Rm9yQWNrDQBmZWF0dXJlLWZsYWdzDABmZWF0dXJlRmxhZ3MMAHNrLXR4LXN0YXR1cwcAaHQtaWJzcxAAaW5hY3Rpdml0eS10aW1lchMAY2VsbC1iYXNlLXJlZy1oaW50cxgAcDJwLWRldmljZS1uZWVkcy1jaGFubmVsEQBsb3ctcHJpb3JpdHktc2NhbgoAc2Nhbi1mbHVzaAcAYXAtc2NhbgsAdmlmLXR4cG93ZXIOAG5lZWQtb2Jzcy1zY2FuDABwMnAtZ28tY3R3aW4MAHAycC1nby1vcHBwcxUAYWR2ZXJ0aXNlLWNoYW4tbGltaXRzFABmdWxsLWFwLWNsaWVudC1zdGF0ZQ0AdXNlcnNwYWNlLW1wbQ4AYWN0aXZlLW1vbml0b3IZAGFwLW1vZGUtY2hhbi13aWR0aC1jaGFuZ2UZAGRzLXBhcmFtLXNldC1pZS1pbi1wcm9iZXMUAHdmYS10cGMtaWUtaW4tcHJvYmVzBQBxdWlldBIAdHgtcG93ZXItaW5zZXJ0aW9uEABhY2t0by1lc3RpbWF0aW9uCwBzdGF0aWMtc21wcwwAZHluYW1pYy1zbXBzFgBzdXBwb3J0cy13bW0tYWRtaXNzaW9uDQBtYWMtb24tY3JlYXRlFABzY2FuLXJhbmRvbS1tYWMtYWRkchoAc2NoZWQtc2Nhbi1yYW5kb20tbWFjLWFkZHISAG5kLXJhbmRvbS1tYWMtYWRkchIAcHJvYmUtcmVzcC1vZmZsb2FkEABwcm9iZVJlc3BPZmZsb2FkAwB3cHMEAHdwczIDAHAycAYAODAyMTF1CgBwcm9iZS1yZXNwCQBwcm9iZVJlc3AKAGRmcy1yZWdpb24JAGRmc1JlZ2lvbgUAdW5zZXQDAGZjYwQAZXRzaQIAanAKAGRpc2FibGUtaHQJAGRpc2FibGVIdBIAaHQtY2FwYWJpbGl0eS1tYXNrEABodENhcGFiaWxpdHlNYXNrCQBub2Fjay1tYXAIAG5vYWNrTWFwEgBpbmFjdGl2aXR5LXRpbWVvdXQRAGluYWN0aXZpdHlUaW1lb3V0DQByeC1zaWduYWwtZGJtCwByeFNpZ25hbERibQ4AYmctc2Nhbi1wZXJpb2QMAGJnU2NhblBlcmlvZAQAd2RldhIAdXNlci1yZWctaGludC10eXBlDwB1c2VyUmVnSGludFR5cGUJAGNlbGwtYmFzZQYAaW5kb29yEgBjb25uLWZhaWxlZC1yZWFzb24QAGNvbm5GYWlsZWRSZWFzb24LAG1heC1jbGllbnRzDgBibG9ja2VkLWNsaWVudAkAYXV0aC1kYXRhCABhdXRoRGF0YQ4Admh0LWNhcGFiaWxpdHkNAHZodENhcGFiaWxpdHkKAHNjYW4tZmxhZ3MJAHNjYW5GbGFncwwAbG93LXByaW9yaXR5BQBmbHVzaAsAcmFuZG9tLWFkZHIVAGZpbHMtbWF4LWNoYW5uZWwtdGltZRcAYWNjZXB0LWJjYXN0LXByb2JlLXJlc3AaAG9jZS1wcm9iZS1yZXEtaGlnaC10eC1yYXRlIgBvY2UtcHJvYmUtcmVxLWRlZmVycmFsLXN1cHByZXNzaW9uCABsb3ctc3BhbgkAbG93LXBvd2VyDQBoaWdoLWFjY3VyYWN5CQByYW5kb20tc24QAG1pbi1wcmVxLWNvbnRlbnQIAGZyZXEta2h6DgBjb2xvY2F0ZWQtNmdoeg0AY2hhbm5lbC13aWR0aAwAY2hhbm5lbFdpZHRoBwAyMC1ub2h0AgAyMAIANDACADgwBQA4MHA4MAMAMTYwAQA1AgAxMAEANAEAOAIAMTYDADMyMAwAY2VudGVyLWZyZXExCwBjZW50ZXJGcmVxMQwAY2VudGVyLWZyZXEyCwBjZW50ZXJGcmVxMgwAcDJwLWN0d2luZG93CwBwMnBDdHdpbmRvdwkAcDJwLW9wcHBzCABwMnBPcHBwcxUAbG9jYWwtbWVzaC1wb3dlci1tb2RlEgBsb2NhbE1lc2hQb3dlck1vZGUHAHVua25vd24GAGFjdGl2ZQsAbGlnaHQtc2xlZXAKAGRlZXAtc2xlZXAKAGFjbC1wb2xpY3kJAGFjbFBvbGljeRQAYWNjZXB0LXVubGVzcy1saXN0ZWQSAGRlbnktdW5sZXNzLWxpc3RlZAkAbWFjLWFkZHJzCABtYWNBZGRycwsAbWFjLWFjbC1tYXgJAG1hY0FjbE1heAsAcmFkYXItZXZlbnQKAHJhZGFyRXZlbnQIAGRldGVjdGVkDABjYWMtZmluaXNoZWQLAGNhYy1hYm9ydGVkDABub3AtZmluaXNoZWQPAHByZS1jYWMtZXhwaXJlZAsAY2FjLXN0YXJ0ZWQIAGV4dC1jYXBhBwBleHRDYXBhDQBleHQtY2FwYS1tYXNrCwBleHRDYXBhTWFzaw4Ac3RhLWNhcGFiaWxpdHkNAHN0YUNhcGFiaWxpdHkSAHN0YS1leHQtY2FwYWJpbGl0eRAAc3RhRXh0Q2FwYWJpbGl0eREAcHJvdG9jb2wtZmVhdHVyZXMQAHByb3RvY29sRmVhdHVyZXMQAHNwbGl0LXdpcGh5LWR1bXAOAHNwbGl0V2lwaHlEdW1wCwBkaXNhYmxlLXZodAoAZGlzYWJsZVZodBMAdmh0LWNhcGFiaWxpdHktbWFzaxEAdmh0Q2FwYWJpbGl0eU1hc2sEAG1kaWQGAGllLXJpYwUAaWVSaWMMAGNyaXQtcHJvdC1pZAoAY3JpdFByb3RJZAQAZGhjcAUAZWFwb2wFAGFwaXBhFgBtYXgtY3JpdC1wcm90LWR1cmF0aW9uEwBtYXhDcml0UHJvdER1cmF0aW9uCABwZWVyLWFpZAcAcGVlckFpZA0AY29hbGVzY2UtcnVsZQwAY29hbGVzY2VSdWxlDwBjaC1zd2l0Y2gtY291bnQNAGNoU3dpdGNoQ291bnQSAGNoLXN3aXRjaC1ibG9jay10eA8AY2hTd2l0Y2hCbG9ja1R4BwBjc2EtaWVzBgBjc2FJZXMSAGNudGR3bi1vZmZzLWJlYWNvbhAAY250ZHduT2Zmc0JlYWNvbhEAY250ZHduLW9mZnMtcHJlc3APAGNudGR3bk9mZnNQcmVzcAwAcnhtZ210LWZsYWdzCwByeG1nbXRGbGFncwgAYW5zd2VyZWQWAHN0YS1zdXBwb3J0ZWQtY2hhbm5lbHMUAHN0YVN1cHBvcnRlZENoYW5uZWxzGgBzdGEtc3VwcG9ydGVkLW9wZXItY2xhc3NlcxcAc3RhU3VwcG9ydGVkT3BlckNsYXNzZXMKAGhhbmRsZS1kZnMJAGhhbmRsZURmcw0Ac3VwcG9ydC01LW1oegsAc3VwcG9ydDVNaHoOAHN1cHBvcnQtMTAtbWh6DABzdXBwb3J0MTBNaHoMAG9wbW9kZS1ub3RpZgsAb3Btb2RlTm90aWYJAHZlbmRvci1pZAgAdmVuZG9ySWQNAHZlbmRvci1zdWJjbWQMAHZlbmRvclN1YmNtZAsAdmVuZG9yLWRhdGEKAHZlbmRvckRhdGENAHZlbmRvci1ldmVudHMMAHZlbmRvckV2ZW50cwcAcW9zLW1hcAYAcW9zTWFwCABtYWMtaGludAcAbWFjSGludA8Ad2lwaHktZnJlcS1oaW50DQB3aXBoeUZyZXFIaW50EABtYXgtYXAtYXNzb2Mtc3RhDQBtYXhBcEFzc29jU3RhFAB0ZGxzLXBlZXItY2FwYWJpbGl0eRIAdGRsc1BlZXJDYXBhYmlsaXR5AgBodAMAdmh0AwB3bW0CAGhlDABzb2NrZXQtb3duZXILAHNvY2tldE93bmVyEABjc2EtYy1vZmZzZXRzLXR4DQBjc2FDT2Zmc2V0c1R4EABtYXgtY3NhLWNvdW50ZXJzDgBtYXhDc2FDb3VudGVycw4AdGRscy1pbml0aWF0b3INAHRkbHNJbml0aWF0b3IHAHVzZS1ycm0GAHVzZVJybQ0Ad2lwaHktZHluLWFjawsAd2lwaHlEeW5BY2sEAHRzaWQJAHVzZXItcHJpbwgAdXNlclByaW8NAGFkbWl0dGVkLXRpbWUMAGFkbWl0dGVkVGltZQkAc21wcy1tb2RlCABzbXBzTW9kZQMAb2ZmBgBzdGF0aWMHAGR5bmFtaWMKAG9wZXItY2xhc3MJAG9wZXJDbGFzcwgAbWFjLW1hc2sHAG1hY01hc2sWAHdpcGh5LXNlbGYtbWFuYWdlZC1yZWcTAHdpcGh5U2VsZk1hbmFnZWRSZWcMAGV4dC1mZWF0dXJlcwsAZXh0RmVhdHVyZXMSAHN1cnZleS1yYWRpby1zdGF0cxAAc3VydmV5UmFkaW9TdGF0cwgAbmV0bnMtZmQHAG5ldG5zRmQQAHNjaGVkLXNjYW4tZGVsYXkOAHNjaGVkU2NhbkRlbGF5CgByZWctaW5kb29yCQByZWdJbmRvb3IYAG1heC1udW0tc2NoZWQtc2Nhbi1wbGFucxQAbWF4TnVtU2NoZWRTY2FuUGxhbnMWAG1heC1zY2FuLXBsYW4taW50ZXJ2YWwTAG1heFNjYW5QbGFuSW50ZXJ2YWwYAG1heC1zY2FuLXBsYW4taXRlcmF0aW9ucxUAbWF4U2NhblBsYW5JdGVyYXRpb25zEABzY2hlZC1zY2FuLXBsYW5zDgBzY2hlZFNjYW5QbGFucwQAcGJzcwoAYnNzLXNlbGVjdAkAYnNzU2VsZWN0EgBzdGEtc3VwcG9ydC1wMnAtcHMPAHN0YVN1cHBvcnRQMnBQcwsAdW5zdXBwb3J0ZWQJAHN1cHBvcnRlZAMAcGFkDwBpZnR5cGUtZXh0LWNhcGENAGlmdHlwZUV4dENhcGESAG11LW1pbW8tZ3JvdXAtZGF0YQ8AbXVNaW1vR3JvdXBEYXRhFwBtdS1taW1vLWZvbGxvdy1tYWMtYWRkchMAbXVNaW1vRm9sbG93TWFjQWRkchMAc2Nhbi1zdGFydC10aW1lLXRzZhAAc2NhblN0YXJ0VGltZVRzZhkAc2Nhbi1zdGFydC10aW1lLXRzZi1ic3NpZBUAc2NhblN0YXJ0VGltZVRzZkJzc2lkFABtZWFzdXJlbWVudC1kdXJhdGlvbhMAbWVhc3VyZW1lbnREdXJhdGlvbh4AbWVhc3VyZW1lbnQtZHVyYXRpb24tbWFuZGF0b3J5HABtZWFzdXJlbWVudER1cmF0aW9uTWFuZGF0b3J5DQBtZXNoLXBlZXItYWlkCwBtZXNoUGVlckFpZA8AbmFuLW1hc3Rlci1wcmVmDQBuYW5NYXN0ZXJQcmVmBQBiYW5kcwQAMmdoegQANWdoegUANjBnaHoEADZnaHoFAHMxZ2h6AgBsYwgAbmFuLWZ1bmMHAG5hbkZ1bmMIAG5hbk1hdGNoCABmaWxzLWtlawcAZmlsc0tlawsAZmlscy1ub25jZXMKAGZpbHNOb25jZXMcAG11bHRpY2FzdC10by11bmljYXN0LWVuYWJsZWQZAG11bHRpY2FzdFRvVW5pY2FzdEVuYWJsZWQFAGJzc2lkGABzY2hlZC1zY2FuLXJlbGF0aXZlLXJzc2kVAHNjaGVkU2NhblJlbGF0aXZlUnNzaRYAc2NoZWQtc2Nhbi1yc3NpLWFkanVzdBMAc2NoZWRTY2FuUnNzaUFkanVzdA4AdGltZW91dC1yZWFzb24NAHRpbWVvdXRSZWFzb24EAGF1dGgFAGFzc29jEQBmaWxzLWVycC11c2VybmFtZQ8AZmlsc0VycFVzZXJuYW1lDgBmaWxzLWVycC1yZWFsbQwAZmlsc0VycFJlYWxtFQBmaWxzLWVycC1uZXh0LXNlcS1udW0RAGZpbHNFcnBOZXh0U2VxTnVtDABmaWxzLWVycC1ycmsKAGZpbHNFcnBScmsNAGZpbHMtY2FjaGUtaWQLAGZpbHNDYWNoZUlkAwBwbWsQAHNjaGVkLXNjYW4tbXVsdGkOAHNjaGVkU2Nhbk11bHRpEwBzY2hlZC1zY2FuLW1heC1yZXFzEABzY2hlZFNjYW5NYXhSZXFzDwB3YW50LTF4LTR3YXktaHMMAHdhbnQxeDR3YXlIcwoAcG1rcjAtbmFtZQkAcG1rcjBOYW1lDgBwb3J0QXV0aG9yaXplZBQAZXh0ZXJuYWwtYXV0aC1hY3Rpb24SAGV4dGVybmFsQXV0aEFjdGlvbgUAc3RhcnQFAGFib3J0FQBleHRlcm5hbC1hdXRoLXN1cHBvcnQTAGV4dGVybmFsQXV0aFN1cHBvcnQDAG5zcwoAYWNrLXNpZ25hbAkAYWNrU2lnbmFsGQBjb250cm9sLXBvcnQtb3Zlci1ubDgwMjExFgBjb250cm9sUG9ydE92ZXJObDgwMjExCQB0eHEtc3RhdHMIAHR4cVN0YXRzCQB0eHEtbGltaXQIAHR4cUxpbWl0EAB0eHEtbWVtb3J5LWxpbWl0DgB0eHFNZW1vcnlMaW1pdAsAdHhxLXF1YW50dW0KAHR4cVF1YW50dW0NAGhlLWNhcGFiaWxpdHkMAGhlQ2FwYWJpbGl0eQ0AZnRtLXJlc3BvbmRlcgwAZnRtUmVzcG9uZGVyEwBmdG0tcmVzcG9uZGVyLXN0YXRzEQBmdG1SZXNwb25kZXJTdGF0cwcAdGltZW91dBEAcGVlci1tZWFzdXJlbWVudHMQAHBlZXJNZWFzdXJlbWVudHMOAGFpcnRpbWUtd2VpZ2h0DQBhaXJ0aW1lV2VpZ2h0FABzdGEtdHgtcG93ZXItc2V0dGluZxEAc3RhVHhQb3dlclNldHRpbmcMAHN0YS10eC1wb3dlcgoAc3RhVHhQb3dlcgwAc2FlLXBhc3N3b3JkCwBzYWVQYXNzd29yZA0AdHd0LXJlc3BvbmRlcgwAdHd0UmVzcG9uZGVyCgBoZS1vYnNzLXBkCABoZU9ic3NQZBMAd2lwaHktZWRtZy1jaGFubmVscxEAd2lwaHlFZG1nQ2hhbm5lbHMUAHdpcGh5LWVkbWctYnctY29uZmlnEQB3aXBoeUVkbWdCd0NvbmZpZwcAdmxhbi1pZAYAdmxhbklkDABoZS1ic3MtY29sb3IKAGhlQnNzQ29sb3IRAGlmdHlwZS1ha20tc3VpdGVzDwBpZnR5cGVBa21TdWl0ZXMKAHRpZC1jb25maWcJAHRpZENvbmZpZxcAY29udHJvbC1wb3J0LW5vLXByZWF1dGgUAGNvbnRyb2xQb3J0Tm9QcmVhdXRoDABwbWstbGlmZXRpbWULAHBta0xpZmV0aW1lFABwbWstcmVhdXRoLXRocmVzaG9sZBIAcG1rUmVhdXRoVGhyZXNob2xkEQByZWNlaXZlLW11bHRpY2FzdBAAcmVjZWl2ZU11bHRpY2FzdBEAd2lwaHktZnJlcS1vZmZzZXQPAHdpcGh5RnJlcU9mZnNldBMAY2VudGVyLWZyZXExLW9mZnNldBEAY2VudGVyRnJlcTFPZmZzZXQNAHNjYW4tZnJlcS1raHoLAHNjYW5GcmVxS2h6EgBoZS02Z2h6LWNhcGFiaWxpdHkQAGhlNmdoekNhcGFiaWxpdHkOAGZpbHMtZGlzY292ZXJ5DQBmaWxzRGlzY292ZXJ5FgB1bnNvbC1iY2FzdC1wcm9iZS1yZXNwEwB1bnNvbEJjYXN0UHJvYmVSZXNwDgBzMWctY2FwYWJpbGl0eQ0AczFnQ2FwYWJpbGl0eRMAczFnLWNhcGFiaWxpdHktbWFzaxEAczFnQ2FwYWJpbGl0eU1hc2sHAHNhZS1wd2UGAHNhZVB3ZQ0AaHVudC1hbmQtcGVjaw8AaGFzaC10by1lbGVtZW50BABib3RoEwByZWNvbm5lY3QtcmVxdWVzdGVkEgByZWNvbm5lY3RSZXF1ZXN0ZWQIAHNhci1zcGVjBwBzYXJTcGVjCgBkaXNhYmxlLWhlCQBkaXNhYmxlSGURAG9ic3MtY29sb3ItYml0bWFwDwBvYnNzQ29sb3JCaXRtYXAXAGNvbG9yLWNoYW5nZS1jb3VudC1sZWZ0FABjb2xvckNoYW5nZUNvdW50TGVmdBIAY29sb3ItY2hhbmdlLWNvdW50EABjb2xvckNoYW5nZUNvdW50EgBjb2xvci1jaGFuZ2UtY29sb3IQAGNvbG9yQ2hhbmdlQ29sb3ISAGNvbG9yLWNoYW5nZS1lbGVtcxAAY29sb3JDaGFuZ2VFbGVtcw0AbWJzc2lkLWNvbmZpZwwAbWJzc2lkQ29uZmlnDABtYnNzaWQtZWxlbXMLAG1ic3NpZEVsZW1zEAByYWRhci1iYWNrZ3JvdW5kDwByYWRhckJhY2tncm91bmQRAGFwLXNldHRpbmdzLWZsYWdzDwBhcFNldHRpbmdzRmxhZ3MYAHNhLXF1ZXJ5LW9mZmxvYWQtc3VwcG9ydA4AZWh0LWNhcGFiaWxpdHkNAGVodENhcGFiaWxpdHkLAGRpc2FibGUtZWh0CgBkaXNhYmxlRWh0CQBtbG8tbGlua3MIAG1sb0xpbmtzCwBtbG8tbGluay1pZAkAbWxvTGlua0lkCABtbGQtYWRkcgcAbWxkQWRkcgsAbWxvLXN1cHBvcnQKAG1sb1N1cHBvcnQSAG1heC1udW0tYWttLXN1aXRlcw8AbWF4TnVtQWttU3VpdGVzDgBlbWwtY2FwYWJpbGl0eQ0AZW1sQ2FwYWJpbGl0eRAAbWxkLWNhcGEtYW5kLW9wcw0AbWxkQ2FwYUFuZE9wcw8AdHgtaHctdGltZXN0YW1wDQB0eEh3VGltZXN0YW1wDwByeC1ody10aW1lc3RhbXANAHJ4SHdUaW1lc3RhbXAJAHRkLWJpdG1hcAgAdGRCaXRtYXAMAHB1bmN0LWJpdG1hcAsAcHVuY3RCaXRtYXAWAG1heC1ody10aW1lc3RhbXAtcGVlcnMTAG1heEh3VGltZXN0YW1wUGVlcnMUAGh3LXRpbWVzdGFtcC1lbmFibGVkEgBod1RpbWVzdGFtcEVuYWJsZWQNAGVtYS1ybnItZWxlbXMLAGVtYVJuckVsZW1zEQBtbG8tbGluay1kaXNhYmxlZA8AbWxvTGlua0Rpc2FibGVkGQBic3MtZHVtcC1pbmNsdWRlLXVzZS1kYXRhFQBic3NEdW1wSW5jbHVkZVVzZURhdGEOAG1sby10dGxtLWRsaW5rDABtbG9UdGxtRGxpbmsOAG1sby10dGxtLXVsaW5rDABtbG9UdGxtVWxpbmsPAGFzc29jLXNwcC1hbXNkdQ0AYXNzb2NTcHBBbXNkdQwAd2lwaHktcmFkaW9zCwB3aXBoeVJhZGlvcxwAd2lwaHktaW50ZXJmYWNlLWNvbWJpbmF0aW9ucxoAd2lwaHlJbnRlcmZhY2VDb21iaW5hdGlvbnMOAHZpZi1yYWRpby1tYXNrDAB2aWZSYWRpb01hc2sKAGF1dGhvcml6ZWQOAHNob3J0LXByZWFtYmxlDQBzaG9ydFByZWFtYmxlAwB3bWUDAG1mcA0AYXV0aGVudGljYXRlZAkAdGRscy1wZWVyCAB0ZGxzUGVlcgoAYXNzb2NpYXRlZAkAc3BwLWFtc2R1CABzcHBBbXNkdQ0AaW5hY3RpdmUtdGltZQwAaW5hY3RpdmVUaW1lCAByeC1ieXRlcwcAcnhCeXRlcwgAdHgtYnl0ZXMHAHR4Qnl0ZXMEAGxsaWQEAHBsaWQLAHBsaW5rLXN0YXRlCgBwbGlua1N0YXRlBgBzaWduYWwKAHR4LWJpdHJhdGUJAHR4Qml0cmF0ZQoAcngtcGFja2V0cwkAcnhQYWNrZXRzCgB0eC1wYWNrZXRzCQB0eFBhY2tldHMKAHR4LXJldHJpZXMJAHR4UmV0cmllcwkAdHgtZmFpbGVkCAB0eEZhaWxlZAoAc2lnbmFsLWF2ZwkAc2lnbmFsQXZnCgByeC1iaXRyYXRlCQByeEJpdHJhdGUJAGJzcy1wYXJhbQgAYnNzUGFyYW0OAGNvbm5lY3RlZC10aW1lDQBjb25uZWN0ZWRUaW1lCwBiZWFjb24tbG9zcwoAYmVhY29uTG9zcwgAdC1vZmZzZXQHAHRPZmZzZXQIAGxvY2FsLXBtBwBsb2NhbFBtBwBwZWVyLXBtBgBwZWVyUG0KAG5vbnBlZXItcG0JAG5vbnBlZXJQbQoAcngtYnl0ZXM2NAkAcnhCeXRlczY0CgB0eC1ieXRlczY0CQB0eEJ5dGVzNjQMAGNoYWluLXNpZ25hbAsAY2hhaW5TaWduYWwQAGNoYWluLXNpZ25hbC1hdmcOAGNoYWluU2lnbmFsQXZnEwBleHBlY3RlZC10aHJvdWdocHV0EgBleHBlY3RlZFRocm91Z2hwdXQMAHJ4LWRyb3AtbWlzYwoAcnhEcm9wTWlzYwkAYmVhY29uLXJ4CABiZWFjb25SeBEAYmVhY29uLXNpZ25hbC1hdmcPAGJlYWNvblNpZ25hbEF2ZwkAdGlkLXN0YXRzCAB0aWRTdGF0cwsAcngtZHVyYXRpb24KAHJ4RHVyYXRpb24OAGFjay1zaWduYWwtYXZnDABhY2tTaWduYWxBdmcIAHJ4LW1wZHVzBwByeE1wZHVzDwBmY3MtZXJyb3ItY291bnQNAGZjc0Vycm9yQ291bnQRAGNvbm5lY3RlZC10by1nYXRlDwBjb25uZWN0ZWRUb0dhdGULAHR4LWR1cmF0aW9uCgB0eER1cmF0aW9uEwBhaXJ0aW1lLWxpbmstbWV0cmljEQBhaXJ0aW1lTGlua01ldHJpYxEAYXNzb2MtYXQtYm9vdHRpbWUPAGFzc29jQXRCb290dGltZQ8AY29ubmVjdGVkLXRvLWFzDQBjb25uZWN0ZWRUb0FzBABiYW5kBQBmcmVxcwUAcmF0ZXMKAGh0LW1jcy1zZXQIAGh0TWNzU2V0BwBodC1jYXBhBgBodENhcGEPAGh0LWFtcGR1LWZhY3Rvcg0AaHRBbXBkdUZhY3RvchAAaHQtYW1wZHUtZGVuc2l0eQ4AaHRBbXBkdURlbnNpdHkLAHZodC1tY3Mtc2V0CQB2aHRNY3NTZXQIAHZodC1jYXBhBwB2aHRDYXBhCwBpZnR5cGUtZGF0YQoAaWZ0eXBlRGF0YQ0AZWRtZy1jaGFubmVscwwAZWRtZ0NoYW5uZWxzDgBlZG1nLWJ3LWNvbmZpZwwAZWRtZ0J3Q29uZmlnDwBzMWctbWNzLW5zcy1zZXQMAHMxZ01jc05zc1NldAgAczFnLWNhcGEHAHMxZ0NhcGEHAGZjc2ZhaWwIAHBsY3BmYWlsBwBjb250cm9sCQBvdGhlci1ic3MIAG90aGVyQnNzCwBjb29rLWZyYW1lcwoAY29va0ZyYW1lcwoAZnJhbWUtcWxlbgkAZnJhbWVRbGVuAgBzbgYAbWV0cmljBwBleHB0aW1lBQBmbGFncwkAcmVzb2x2aW5nCABzbi12YWxpZAgAcmVzb2x2ZWQRAGRpc2NvdmVyeS10aW1lb3V0EABkaXNjb3ZlcnlUaW1lb3V0EQBkaXNjb3ZlcnktcmV0cmllcxAAZGlzY292ZXJ5UmV0cmllcwkAaG9wLWNvdW50CABob3BDb3VudAsAcGF0aC1jaGFuZ2UKAHBhdGhDaGFuZ2UGAGFwVmxhbgkAbWVzaFBvaW50CQBwMnBDbGllbnQFAHAycEdvCQBwMnBEZXZpY2UOAHJlZy1ydWxlLWZsYWdzDAByZWdSdWxlRmxhZ3MHAG5vLW9mZG0GAG5vLWNjawkAbm8taW5kb29yCgBuby1vdXRkb29yAwBkZnMIAHB0cC1vbmx5CQBwdG1wLW9ubHkFAG5vLWlyBwBhdXRvLWJ3DQBpci1jb25jdXJyZW50DABuby1odDQwbWludXMLAG5vLWh0NDBwbHVzCABuby04MG1oegkAbm8tMTYwbWh6BQBuby1oZQkAbm8tMzIwbWh6BgBuby1laHQDAHBzZA4AZGZzLWNvbmN1cnJlbnQSAG5vLTZnaHotdmxwLWNsaWVudBIAbm8tNmdoei1hZmMtY2xpZW50EQBhbGxvdy02Z2h6LXZscC1hcBQAYWxsb3ctMjBtaHotYWN0aXZpdHkQAGZyZXEtcmFuZ2Utc3RhcnQOAGZyZXFSYW5nZVN0YXJ0DgBmcmVxLXJhbmdlLWVuZAwAZnJlcVJhbmdlRW5kEQBmcmVxLXJhbmdlLW1heC1idw4AZnJlcVJhbmdlTWF4QncXAHBvd2VyLXJ1bGUtbWF4LWFudC1nYWluEwBwb3dlclJ1bGVNYXhBbnRHYWluEwBwb3dlci1ydWxlLW1heC1laXJwEABwb3dlclJ1bGVNYXhFaXJwDABkZnMtY2FjLXRpbWUKAGRmc0NhY1RpbWUOAHBvd2VyLXJ1bGUtcHNkDABwb3dlclJ1bGVQc2QNAHJldHJ5LXRpbWVvdXQMAHJldHJ5VGltZW91dA8AY29uZmlybS10aW1lb3V0DgBjb25maXJtVGltZW91dA8AaG9sZGluZy10aW1lb3V0DgBob2xkaW5nVGltZW91dA4AbWF4LXBlZXItbGlua3MMAG1heFBlZXJMaW5rcwsAbWF4LXJldHJpZXMKAG1heFJldHJpZXMDAHR0bBAAYXV0by1vcGVuLXBsaW5rcw4AYXV0b09wZW5QbGlua3MVAGh3bXAtbWF4LXByZXEtcmV0cmllcxIAaHdtcE1heFByZXFSZXRyaWVzEQBwYXRoLXJlZnJlc2gtdGltZQ8AcGF0aFJlZnJlc2hUaW1lFQBtaW4tZGlzY292ZXJ5LXRpbWVvdXQTAG1pbkRpc2NvdmVyeVRpbWVvdXQYAGh3bXAtYWN0aXZlLXBhdGgtdGltZW91dBUAaHdtcEFjdGl2ZVBhdGhUaW1lb3V0FgBod21wLXByZXEtbWluLWludGVydmFsEwBod21wUHJlcU1pbkludGVydmFsFwBod21wLW5ldC1kaWFtLXRydnMtdGltZRMAaHdtcE5ldERpYW1UcnZzVGltZQ0AaHdtcC1yb290bW9kZQwAaHdtcFJvb3Rtb2RlCwBlbGVtZW50LXR0bAoAZWxlbWVudFR0bBIAaHdtcC1yYW5uLWludGVydmFsEABod21wUmFubkludGVydmFsEgBnYXRlLWFubm91bmNlbWVudHMRAGdhdGVBbm5vdW5jZW1lbnRzFgBod21wLXBlcnItbWluLWludGVydmFsEwBod21wUGVyck1pbkludGVydmFsCgBmb3J3YXJkaW5nDgByc3NpLXRocmVzaG9sZA0AcnNzaVRocmVzaG9sZBgAc3luYy1vZmZzZXQtbWF4LW5laWdoYm9yFQBzeW5jT2Zmc2V0TWF4TmVpZ2hib3IRAGh0LW9wbW9kZS1jdXJyZW50DwBodE9wbW9kZUN1cnJlbnQJAGh0LW9wbW9kZQgAaHRPcG1vZGUZAGh3bXAtcGF0aC10by1yb290LXRpbWVvdXQVAGh3bXBQYXRoVG9Sb290VGltZW91dBIAaHdtcC1yb290LWludGVydmFsEABod21wUm9vdEludGVydmFsGgBod21wLWNvbmZpcm1hdGlvbi1pbnRlcnZhbBgAaHdtcENvbmZpcm1hdGlvbkludGVydmFsCgBwb3dlci1tb2RlCQBwb3dlck1vZGUMAGF3YWtlLXdpbmRvdwsAYXdha2VXaW5kb3cNAHBsaW5rLXRpbWVvdXQMAHBsaW5rVGltZW91dAcAbm9sZWFybgIAYWMCAHZvAgB2aQIAYmUCAGJrBAB0eG9wBQBjd21pbgUAY3dtYXgEAGFpZnMJAGZyZXF1ZW5jeQMAdHNmCgBjYXBhYmlsaXR5FABpbmZvcm1hdGlvbi1lbGVtZW50cxMAaW5mb3JtYXRpb25FbGVtZW50cwoAc2lnbmFsLW1ibQkAc2lnbmFsTWJtDQBzaWduYWwtdW5zcGVjDABzaWduYWxVbnNwZWMGAHN0YXR1cwsAaWJzcy1qb2luZWQLAHNlZW4tbXMtYWdvCQBzZWVuTXNBZ28KAGJlYWNvbi1pZXMJAGJlYWNvbkllcwoAY2hhbi13aWR0aAkAY2hhbldpZHRoCgBiZWFjb24tdHNmCQBiZWFjb25Uc2YKAHByZXNwLWRhdGEJAHByZXNwRGF0YRIAbGFzdC1zZWVuLWJvb3R0aW1lEABsYXN0U2VlbkJvb3R0aW1lCgBwYXJlbnQtdHNmCQBwYXJlbnRUc2YMAHBhcmVudC1ic3NpZAsAcGFyZW50QnNzaWQQAGZyZXF1ZW5jeS1vZmZzZXQPAGZyZXF1ZW5jeU9mZnNldAcAdXNlLWZvcgYAdXNlRm9yBgBub3JtYWwIAG1sZC1saW5rEgBjYW5ub3QtdXNlLXJlYXNvbnMQAGNhbm5vdFVzZVJlYXNvbnMPAG5zdHItbm9ucHJpbWFyeREANmdoei1wd3ItbWlzbWF0Y2gEAGZyZXEEAG5vSXIHAG5vLWlic3MGAG5vSWJzcwUAcmFkYXIMAG1heC10eC1wb3dlcgoAbWF4VHhQb3dlcgkAZGZzLXN0YXRlCABkZnNTdGF0ZQYAdXNhYmxlCwB1bmF2YWlsYWJsZQkAYXZhaWxhYmxlCABkZnMtdGltZQcAZGZzVGltZQ0Abm8taHQ0MC1taW51cwsAbm9IdDQwTWludXMMAG5vLWh0NDAtcGx1cwoAbm9IdDQwUGx1cwcAbm84MG1oeggAbm8xNjBtaHoLAGluZG9vci1vbmx5CgBpbmRvb3JPbmx5DABpckNvbmN1cnJlbnQIAG5vLTIwbWh6BwBubzIwbWh6CABuby0xMG1oegcAbm8xMG1oegQAbm9IZQYAb2Zmc2V0BAAxbWh6BAAybWh6BAA0bWh6BAA4bWh6BQAxNm1oeggAbm8zMjBtaHoFAG5vRWh0DQBkZnNDb25jdXJyZW50DwBubzZnaHpWbHBDbGllbnQPAG5vNmdoekFmY0NsaWVudAsAY2FuLW1vbml0b3IKAGNhbk1vbml0b3IOAGFsbG93NmdoelZscEFwEgBhbGxvdzIwbWh6QWN0aXZpdHkEAG1hc2sDAHNldAQAZGF0YQMAaWR4BgBjaXBoZXIDAHNlcQcAZGVmYXVsdAwAZGVmYXVsdC1tZ210CwBkZWZhdWx0TWdtdAQAdHlwZQ0AZGVmYXVsdC10eXBlcwwAZGVmYXVsdFR5cGVzBABtb2RlBQByeC10eAUAbm8tdHgGAHNldC10eA4AZGVmYXVsdC1iZWFjb24NAGRlZmF1bHRCZWFjb24FAG5vaXNlBgBpbi11c2UFAGluVXNlBAB0aW1lCQB0aW1lLWJ1c3kIAHRpbWVCdXN5DQB0aW1lLWV4dC1idXN5CwB0aW1lRXh0QnVzeQcAdGltZS1yeAYAdGltZVJ4BwB0aW1lLXR4BgB0aW1lVHgJAHRpbWUtc2NhbggAdGltZVNjYW4LAHRpbWUtYnNzLXJ4CQB0aW1lQnNzUngGAGxlZ2FjeQIAZ2kKAGRlZmF1bHQtZ2kJAGZvcmNlLXNnaQkAZm9yY2UtbGdpBQBoZS1naQQAaGVHaQMAMC04AwAxLTYDADMtMgYAaGUtbHRmBQBoZUx0ZgUAMXhsdGYFADJ4bHRmBQA0eGx0ZgoAcnNzaS10aG9sZAkAcnNzaVRob2xkCQByc3NpLWh5c3QIAHJzc2lIeXN0FAByc3NpLXRocmVzaG9sZC1ldmVudBIAcnNzaVRocmVzaG9sZEV2ZW50AwBsb3cEAGhpZ2gRAGJlYWNvbi1sb3NzLWV2ZW50DgBwa3QtbG9zcy1ldmVudAwAcGt0TG9zc0V2ZW50CAB0eGUtcmF0ZQcAdHhlUmF0ZQgAdHhlLXBrdHMHAHR4ZVBrdHMJAHR4ZS1pbnR2bAgAdHhlSW50dmwPAGJlYWNvbkxvc3NFdmVudAoAcnNzaS1sZXZlbAkAcnNzaUxldmVsBwB1bmljYXN0CQBtdWx0aWNhc3QWAGVuYWJsZS12ZW5kb3ItcGF0aC1zZWwTAGVuYWJsZVZlbmRvclBhdGhTZWwUAGVuYWJsZS12ZW5kb3ItbWV0cmljEgBlbmFibGVWZW5kb3JNZXRyaWMOAHVzZXJzcGFjZS1hdXRoDQB1c2Vyc3BhY2VBdXRoDgB1c2Vyc3BhY2UtYW1wZQ0AdXNlcnNwYWNlQW1wZRIAZW5hYmxlLXZlbmRvci1zeW5jEABlbmFibGVWZW5kb3JTeW5jDAB1c2Vyc3BhY2VNcG0NAGF1dGgtcHJvdG9jb2wMAGF1dGhQcm90b2NvbAMAYW55CQBtYWdpYy1wa3QIAG1hZ2ljUGt0CwBwa3QtcGF0dGVybgoAcGt0UGF0dGVybhMAZ3RrLXJla2V5LXN1cHBvcnRlZBEAZ3RrUmVrZXlTdXBwb3J0ZWQRAGd0ay1yZWtleS1mYWlsdXJlDwBndGtSZWtleUZhaWx1cmURAGVhcC1pZGVudC1yZXF1ZXN0DwBlYXBJZGVudFJlcXVlc3QOADR3YXktaGFuZHNoYWtlDQA0d2F5SGFuZHNoYWtlDgByZmtpbGwtcmVsZWFzZQ0AcmZraWxsUmVsZWFzZRAAd2FrZXVwLXBrdC04MDIxMQ4Ad2FrZXVwUGt0ODAyMTEUAHdha2V1cC1wa3QtODAyMTEtbGVuEQB3YWtldXBQa3Q4MDIxMUxlbg8Ad2FrZXVwLXBrdC04MDIzDQB3YWtldXBQa3Q4MDIzEwB3YWtldXAtcGt0LTgwMjMtbGVuEAB3YWtldXBQa3Q4MDIzTGVuDgB0Y3AtY29ubmVjdGlvbg0AdGNwQ29ubmVjdGlvbhAAd2FrZXVwLXRjcC1tYXRjaA4Ad2FrZXVwVGNwTWF0Y2gTAHdha2V1cC10Y3AtY29ubmxvc3QRAHdha2V1cFRjcENvbm5sb3N0FwB3YWtldXAtdGNwLW5vbW9yZXRva2VucxUAd2FrZXVwVGNwTm9tb3JldG9rZW5zCgBuZXQtZGV0ZWN0CQBuZXREZXRlY3QSAG5ldC1kZXRlY3QtcmVzdWx0cxAAbmV0RGV0ZWN0UmVzdWx0cxsAdW5wcm90ZWN0ZWQtZGVhdXRoLWRpc2Fzc29jGQB1bnByb3RlY3RlZERlYXV0aERpc2Fzc29jBgBsaW1pdHMGAG1heG51bQ8Ac3RhLWFwLWJpLW1hdGNoDABzdGFBcEJpTWF0Y2gMAG51bS1jaGFubmVscwsAbnVtQ2hhbm5lbHMTAHJhZGFyLWRldGVjdC13aWR0aHMRAHJhZGFyRGV0ZWN0V2lkdGhzFAByYWRhci1kZXRlY3QtcmVnaW9ucxIAcmFkYXJEZXRlY3RSZWdpb25zCgBiaS1taW4tZ2NkCABiaU1pbkdjZAMAa2VrAwBrY2sKAHJlcGxheS1jdHIJAHJlcGxheUN0cgMAYWttDAB1YXBzZC1xdWV1ZXMLAHVhcHNkUXVldWVzBgBtYXgtc3AFAG1heFNwBAByc3NpDQByZWxhdGl2ZS1yc3NpDAByZWxhdGl2ZVJzc2kLAHJzc2ktYWRqdXN0CgByc3NpQWRqdXN0DQBwZXItYmFuZC1yc3NpCwBwZXJCYW5kUnNzaQUAaW5kZXgHAHByZWF1dGgIAGludGVydmFsCgBpdGVyYXRpb25zCQBiYW5kLXByZWYIAGJhbmRQcmVmCgBzZXJ2aWNlLWlkCQBzZXJ2aWNlSWQMAHB1Ymxpc2gtdHlwZQsAcHVibGlzaFR5cGUNAHB1Ymxpc2gtYmNhc3QMAHB1Ymxpc2hCY2FzdBAAc3Vic2NyaWJlLWFjdGl2ZQ8Ac3Vic2NyaWJlQWN0aXZlDABmb2xsb3ctdXAtaWQKAGZvbGxvd1VwSWQQAGZvbGxvdy11cC1yZXEtaWQNAGZvbGxvd1VwUmVxSWQOAGZvbGxvdy11cC1kZXN0DABmb2xsb3dVcERlc3QLAGNsb3NlLXJhbmdlCgBjbG9zZVJhbmdlDABzZXJ2aWNlLWluZm8LAHNlcnZpY2VJbmZvAwBzcmYPAHJ4LW1hdGNoLWZpbHRlcg0AcnhNYXRjaEZpbHRlcg8AdHgtbWF0Y2gtZmlsdGVyDQB0eE1hdGNoRmlsdGVyCwBpbnN0YW5jZS1pZAoAaW5zdGFuY2VJZAsAdGVybS1yZWFzb24KAHRlcm1SZWFzb24KAGZ1bmMtbG9jYWwJAGZ1bmNMb2NhbAkAZnVuYy1wZWVyCABmdW5jUGVlcgUAZGVsdGENAGJhY2tsb2ctYnl0ZXMMAGJhY2tsb2dCeXRlcw8AYmFja2xvZy1wYWNrZXRzDgBiYWNrbG9nUGFja2V0cwUAZmxvd3MFAGRyb3BzCQBlY24tbWFya3MIAGVjbk1hcmtzCQBvdmVybGltaXQKAG92ZXJtZW1vcnkKAGNvbGxpc2lvbnMJAG1heC1mbG93cwgAbWF4Rmxvd3MDAGxjaQgAY2l2aWNsb2MLAHN1Y2Nlc3MtbnVtCgBzdWNjZXNzTnVtCwBwYXJ0aWFsLW51bQoAcGFydGlhbE51bQoAZmFpbGVkLW51bQkAZmFpbGVkTnVtCABhc2FwLW51bQcAYXNhcE51bQwAbm9uLWFzYXAtbnVtCgBub25Bc2FwTnVtEwB0b3RhbC1kdXJhdGlvbi1tc2VjEQB0b3RhbER1cmF0aW9uTXNlYxQAdW5rbm93bi10cmlnZ2Vycy1udW0SAHVua25vd25UcmlnZ2Vyc051bRcAcmVzY2hlZHVsZS1yZXF1ZXN0cy1udW0VAHJlc2NoZWR1bGVSZXF1ZXN0c051bRoAb3V0LW9mLXdpbmRvdy10cmlnZ2Vycy1udW0WAG91dE9mV2luZG93VHJpZ2dlcnNOdW0JAG1heC1wZWVycwgAbWF4UGVlcnMNAHJlcG9ydC1hcC10c2YLAHJlcG9ydEFwVHNmEgByYW5kb21pemUtbWFjLWFkZHIQAHJhbmRvbWl6ZU1hY0FkZHIJAHR5cGUtY2FwYQgAdHlwZUNhcGEFAHBlZXJzCgBtaW4tb2Zmc2V0CQBtaW5PZmZzZXQKAG1heC1vZmZzZXQJAG1heE9mZnNldBIAbm9uLXNyZy1tYXgtb2Zmc2V0DwBub25TcmdNYXhPZmZzZXQQAGJzcy1jb2xvci1iaXRtYXAOAGJzc0NvbG9yQml0bWFwFABwYXJ0aWFsLWJzc2lkLWJpdG1hcBIAcGFydGlhbEJzc2lkQml0bWFwBwBzci1jdHJsBgBzckN0cmwFAGNvbG9yBwBwYXJ0aWFsBwBpZnR5cGVzBgBzdWl0ZXMHAGludC1taW4GAGludE1pbgcAaW50LW1heAYAaW50TWF4BAB0bXBsAwBpbnQFAHBvd2VyBQBzcGVjcw4AbWF4LWludGVyZmFjZXMNAG1heEludGVyZmFjZXMbAG1heC1lbWEtcHJvZmlsZS1wZXJpb2RpY2l0eRgAbWF4RW1hUHJvZmlsZVBlcmlvZGljaXR5CgB0eC1pZmluZGV4CQB0eElmaW5kZXgDAGVtYQoAZnJlcS1yYW5nZQkAZnJlcVJhbmdlFQBpbnRlcmZhY2UtY29tYmluYXRpb24UAGludGVyZmFjZUNvbWJpbmF0aW9uBwBiaXRyYXRlAwBtY3MMADQwLW1oei13aWR0aAoANDBNaHpXaWR0aAgAc2hvcnQtZ2kHAHNob3J0R2kJAGJpdHJhdGUzMgcAdmh0LW1jcwYAdmh0TWNzBwB2aHQtbnNzBgB2aHROc3MMADgwLW1oei13aWR0aAoAODBNaHpXaWR0aA8AODBwODAtbWh6LXdpZHRoDQA4MHA4ME1oeldpZHRoDQAxNjAtbWh6LXdpZHRoCwAxNjBNaHpXaWR0aAwAMTAtbWh6LXdpZHRoCgAxME1oeldpZHRoCwA1LW1oei13aWR0aAkANU1oeldpZHRoBgBoZS1tY3MFAGhlTWNzBgBoZS1uc3MFAGhlTnNzBgBoZS1kY20FAGhlRGNtCwBoZS1ydS1hbGxvYwkAaGVSdUFsbG9jAgAyNgIANTIDADEwNgMAMjQyAwA0ODQDADk5NgUAMng5OTYNADMyMC1taHotd2lkdGgLADMyME1oeldpZHRoBwBlaHQtbWNzBgBlaHRNY3MHAGVodC1uc3MGAGVodE5zcwYAZWh0LWdpBQBlaHRHaQwAZWh0LXJ1LWFsbG9jCgBlaHRSdUFsbG9jBQA1MnAyNgYAMTA2cDI2BwA0ODRwMjQyBwA5OTZwNDg0CwA5OTZwNDg0cDI0MgkAMng5OTZwNDg0BQAzeDk5NgkAM3g5OTZwNDg0BQA0eDk5NgcAczFnLW1jcwYAczFnTWNzBwBzMWctbnNzBgBzMWdOc3MLADEtbWh6LXdpZHRoCQAxTWh6V2lkdGgLADItbWh6LXdpZHRoCQAyTWh6V2lkdGgLADQtbWh6LXdpZHRoCQA0TWh6V2lkdGgLADgtbWh6LXdpZHRoCQA4TWh6V2lkdGgMADE2LW1oei13aWR0aAoAMTZNaHpXaWR0aAgAY3RzLXByb3QHAGN0c1Byb3QPAHNob3J0LXNsb3QtdGltZQ0Ac2hvcnRTbG90VGltZQcAcngtbXNkdQYAcnhNc2R1BwB0eC1tc2R1BgB0eE1zZHUPAHR4LW1zZHUtcmV0cmllcw0AdHhNc2R1UmV0cmllcw4AdHgtbXNkdS1mYWlsZWQMAHR4TXNkdUZhaWxlZAQAcmF0ZRIAMmdoei1zaG9ydHByZWFtYmxlEQAyZ2h6U2hvcnRwcmVhbWJsZQoAaGUtY2FwLW1hYwgAaGVDYXBNYWMKAGhlLWNhcC1waHkIAGhlQ2FwUGh5DgBoZS1jYXAtbWNzLXNldAsAaGVDYXBNY3NTZXQKAGhlLWNhcC1wcGUIAGhlQ2FwUHBlDABoZS02Z2h6LWNhcGEKAGhlNmdoekNhcGEMAHZlbmRvci1lbGVtcwsAdmVuZG9yRWxlbXMLAGVodC1jYXAtbWFjCQBlaHRDYXBNYWMLAGVodC1jYXAtcGh5CQBlaHRDYXBQaHkPAGVodC1jYXAtbWNzLXNldAwAZWh0Q2FwTWNzU2V0CwBlaHQtY2FwLXBwZQkAZWh0Q2FwUHBlBgBjdy1taW4FAGN3TWluBgBjdy1tYXgFAGN3TWF4BQBhaWZzbgMAbWF4BQB0eXBlcwcAaW5jbHVkZQIAYmYGAGJmLWlkeAUAYmZJZHgLAHJhbmdlLWluZGV4CgByYW5nZUluZGV4CgBzdGFydC1mcmVxCQBzdGFydEZyZXEIAGVuZC1mcmVxBwBlbmRGcmVxAwBlbmRZAAAAZAAAAAEABwABAAEAAAAEAH8AAACKAAAAAQABAAIAAAAAAAAAjAAAAIoAAAABAAgAAAAAAAMAAACXAAAAigAAAAEACAAAAAAABAAAAKIAAACKAAAAAQAHAAUABQAAAAAAsQAAAIoAAAABAAkABgAAAAYAAADAAAAAigAAAAEADQAHAAAABwAAAM8AAACKAAAAAQAJAAgAAAAIAAAA3gAAAIoAAAABAA0ACQAAAAsAAADnAAAAigAAAAEAAQAKAAAAAAAAAPAAAACKAAAAAQABAAsAAAAAAAAA+QAAAIoAAAABAAEADAAAAAAAAAACAQAAigAAAAEAAQAOAAAAAAAAAA4BAACKAAAAAQAJAA8AAAAPAAAAGAEAAIoAAAABAAkAEAAAABAAAAAhAQAAigAAAAEABwARABEAAAAAAC4BAACKAAAAAQABABIAAAAAAAAAOwEAAIoAAAABAAkAEwAAABMAAABIAQAAigAAAAEACQAUAAAAFAAAAFUBAACKAAAAAQAPABUAFQAXAAAAYAEAAIoAAAABAAEAFgAAAAAAAABrAQAAigAAAAEAAQAXAAAAAAAAAHYBAACKAAAAAQABABgAAAAAAAAAgQEAAIoAAAABAAEAGQAAAAAAAACKAQAAigAAAAEAAQAaAAAAAAAAAJMBAACKAAAAAQABABsAAAAAAAAAoAEAAIoAAAABAA0AHAAAABwAAACxAQAAigAAAAEAAQAdAAAAAAAAAMIBAACKAAAAAQAPAB8AHwAfAAAAywEAAIoAAAABAAIAAAAgAAAAAADVAQAAigAAAAEACQAhAAAAIQAAAOMBAACKAAAAAQAIAAAAAAAiAAAA9QEAAIoAAAABAAgAAAAAACMAAAADAgAAigAAAAEACAAAAAAAJAAAAA8CAACKAAAAAQAIAAAAAAAlAAAAHQIAAIoAAAABAAgAAAAAACYAAAAoAgAAigAAAAEACAAAAAAAJwAAADgCAACKAAAAAQAIAAAAAAAoAAAARgIAAIoAAAABAAgAAAAAACkAAABbAgAAigAAAAEACAAAAAAAKgAAAGwCAACKAAAAAQAJACsAAAArAAAAdwIAAIoAAAABAAEALAAAAAAAAACDAgAAigAAAAEADwAtAC0ALQAAAI0CAACKAAAAAQAJAC4AAAAuAAAAlgIAAIoAAAABAAgAAAAAAC8AAACcAgAAigAAAAEACQAwAAAAMAAAAKgCAACKAAAAAQABADEAAAAAAAAAuQIAAIoAAAABAAIAAAAyAAAAAADFAgAAigAAAAEACAAAAAAAMwAAANkCAACKAAAAAQABADQAAAAAAAAA5AIAAIoAAAABAAEANQAAAAAAAADvAgAAigAAAAEAAQA2AAAAAAAAAPwCAACKAAAAAQANADcAAAA3AAAADwMAAIoAAAABAAkAOAAAADgAAAApAwAAigAAAAEAAQA5AAAAAAAAAD4DAACKAAAAAQABADoAAAAAAAAATgMAAIoAAAABAA0AOwAAADsAAABVAwAAigAAAAEACAAAAAAAPAAAAGYDAACKAAAAAQABAD0AAAAAAAAAdgMAAIoAAAABAA0APgAAAD4AAACGAwAAigAAAAEAAQA/AAAAAAAAAI8DAACKAAAAAQAIAAAAAABAAAAAmwMAAIoAAAABAAEAQQAAAAAAAACoAwAAigAAAAEAAQBDAAAAAAAAALsDAACKAAAAAQABAEQAAAAAAAAAxgMAAIoAAAABAAEARQAAAAAAAADSAwAAigAAAAEACAAAAAAARgAAAOkDAACKAAAAAQAIAAAAAABHAAAA/gMAAIoAAAABAAgAAAAAAEgAAAASBAAAigAAAAEADQBJAAAASQAAAB4EAACKAAAAAQAJAEoAAABKAAAAKgQAAIoAAAABAAkASwAAAEsAAAA8BAAAigAAAAEAAQBMAAAAAAAAAE0EAACKAAAAAQAIAAAAAABNAAAAYQQAAIoAAAABAAgAAAAAAE4AAAB1BAAAigAAAAEACQBPAAAATwAAAIgEAACKAAAAAQAIAAAAAABQAAAAmQQAAIoAAAABAAkAUQAAAFEAAACkBAAAigAAAAEAAQBSAAAAAAAAAK8EAACKAAAAAQAJAFMAAABTAAAAwQQAAIoAAAABAA0AVAAAAFQAAADPBAAAigAAAAEAAQBVAAAAAAAAAOEEAACKAAAAAQAIAAAAAABWAAAA+QQAAIoAAAABAAEAVwAAAAAAAAAIBQAAigAAAAEACAAAAAAAWAAAABoFAACKAAAAAQABAFkAAAAAAAAALAUAAIoAAAABAAEAWgAAAAAAAAA9BQAAigAAAAEACAAAAAAAWwAAAEoFAACKAAAAAQABAFwAAAAAAAAAWgUAAIoAAAABAAEAXQAAAAAAAABnBQAAigAAAAEACQBeAAAAXgAAAHUFAACKAAAAAQANAF8AAABfAAAAjAUAAIoAAAABAAEAYAAAAAAAAACbBQAAigAAAAEACAAAAAAAYQAAAKUFAACKAAAAAQABAGIAAAAAAAAAugUAAIoAAAABAAkAYwAAAGMAAADOBQAAigAAAAEADQBkAAAAZAAAANwFAACKAAAAAQABAGUAAAAAAAAA6gUAAIoAAAABAAEAZgAAAAAAAAD6BQAAigAAAAEADwBnAGcAZwAAAAIGAACKAAAAAQABAGgAAAAAAAAADwYAAIoAAAABAAEAaQAAAAAAAAAaBgAAigAAAAEAAQBqAAAAAAAAACUGAACKAAAAAQAHAGsAawAAAAAALgYAAIoAAAABAAEAbAAAAAAAAAA4BgAAigAAAAEAAQBtAAAAAAAAAEMGAACKAAAAAQAIAAAAAABuAAAAXQYAAIoAAAABAAEAbwAAAAAAAAByBgAAigAAAAEAAQBwAAAAAAAAAI4GAACKAAAAAQAIAAAAAABxAAAAoAYAAIoAAAABAAEAcgAAAAAAAACsBgAAigAAAAEAAQBzAAAAAAAAALcGAACKAAAAAQABAHQAAAAAAAAAwQYAAIoAAAABAA0AdQAAAHUAAADTBgAAigAAAAEACQB2AAAAdgAAAOUGAACKAAAAAQABAHcAAAAAAAAA+AYAAIoAAAABAAgAAAAAAHgAAAADBwAAigAAAAEAAQB5AAAAAAAAAB0HAACKAAAAAQABAHoAAAAAAAAANAcAAIoAAAABAAEAewAAAAAAAAA9BwAAigAAAAEAAQB8AAAAAAAAAEYHAACKAAAAAQAIAAAAAAB9AAAAVwcAAIoAAAABAAEAfgAAAAAAAABlBwAAigAAAAEACQB/AAAAfwAAAHQHAACKAAAAAQAIAAAAAACAAAAAiAcAAIoAAAABAAkAgQAAAIEAAACcBwAAigAAAAEADQCCAAAAggAAALUHAACKAAAAAQABAIMAAAAAAAAAzQcAAIoAAAABAAgAAAAAAIQAAADmBwAAigAAAAEACAAAAAAAhQAAAAEIAACKAAAAAQABAIYAAAAAAAAADwgAAIoAAAABAAkAhwAAAIcAAAAgCAAAigAAAAEAAQCIAAAAAAAAADEIAACKAAAAAQABAIkAAAAAAAAAQQgAAIoAAAABAAgAAAAAAIoAAABQCAAAigAAAAEACAAAAAAAiwAAAG4IAACKAAAAAQABAIwAAAAAAAAAfQgAAIoAAAABAAgAAAAAAI0AAACTCAAAigAAAAEAAQCOAAAAAAAAAKkIAACKAAAAAQAIAAAAAACPAAAAvwgAAIoAAAABAAgAAAAAAJAAAADVCAAAigAAAAEACAAAAAAAkQAAAO0IAACKAAAAAQABAJIAAAAAAAAA+wgAAIoAAAABAAgAAAAAAJMAAAALCQAAigAAAAEAAQCUAAAAAAAAABUJAACKAAAAAQABAJUAAAAAAAAAIgkAAIoAAAABAAEAlgAAAAAAAAAwCQAAigAAAAEAAQCXAAAAAAAAAEEJAACKAAAAAQABAJgAAAAAAAAAUgkAAIoAAAABAAEAmQAAAAAAAABkCQAAigAAAAEACAAAAAAAmgAAAHMJAACKAAAAAQABAJsAAAAAAAAAjAkAAAAAAACUCQAAAAAAAJoJAAAAAAAApgkAAAAAAAD6BQAAAAAAAKwJAAAAAAAAgwIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAATwEAAAEAAAAAAAAAAAAAAE8BAAAAAAAACAAAAAEAAAAAAAAAAAAAAFcBAAAAAAAAKwAAAAEAAAAAAAAAAAAAAIIBAAABAAEADgAAAAEAAAAAAAAAAAAAAJABAAAAAAAABgAAAAEAAAAAAAAAAAAAAJYBAAAAAAAACQAAAAEAAAAAAAAAAAAAAJ8BAAAAAAAADQAAAAEAAAAAAAAAAAAAAKwBAAAAAAAACAAAAAEAAAAAAAAAAAAAALQBAAAAAAAAIAAAAAEAAAAAAAAAAAAAANQBAAAAAAAABQAAAAEAAAAAAAAAAAAAANkBAAAAAAAAGAAAAAEAAAAAAAAAAAAAAPEBAAAAAAAAIgAAAAEAAAAAAAAAAAAAABMCAAAAAAIAAgAIAAAAAAAAAAAAAAAAABUCAAAAAAAACgAAAAEAAAAAAAAAAAAAAB8CAAAAAAAADAAAAAEAAAAAAAAAAAAAACsCAAABAAEACAAAAAEAAAAAAAAAAAAAADMCAAAAAAAACQAAAAEAAAAAAAAAAAAAADwCAAABAAEAAgAAAAEAAAAAAAAAAAAAAD4CAAAAAAAAAgAAAAEAAAAAAAAAAAAAAEACAAAAAAAACAAAAAEAAAAAAAAAAAAAAEgCAAAAAAAAFAAAAAEAAAAAAAAAAAAAAFwCAAAAAAAADAAAAAEAAAAAAAAAAAAAAGgCAAAAAAAABwAAAAEAAAAAAAAAAAAAAG8CAAAAAAAABAAAAAEAAAAAAAAAAAAAAHMCAAAAAAAABgAAAAEAAAAAAAAAAAAAAHkCAAAAAAAAAgAAAAEAAAAAAAAAAAAAAHsCAAAAAAAABgAAAAEAAAAAAAAAAAAAAIECAAAAAAAAAwAAAAEAAAAAAAAAAAAAAIQCAAAAAAAAAgAAAAEAAAAAAAAAAAAAAIYCAAAAAAAAAwAAAAEAAAAAAAAAAAAAAIkCAAAAAAAAEAAAAAEAAAAAAAAAAAAAAJkCAAAAAAAAAgAAAAEAAAABAAAAAAAAAJsCAAAAAAIAAgACAAAAAAAAAAAAAAAAAJ0CAAAAAAAACwAAAAEAAAAAAAAAAAAAAKgCAAAAAAAAAwAAAAEAAAAAAAAAAAAAAKsCAAAAAAAACgAAAAEAAAAAAAAAAAAAALUCAAAAAAAABQAAAAEAAAAAAAAAAAAAALoCAAAAAAAABgAAAAEAAAAAAAAAAAAAAMACAAAAAAAAAwAAAAEAAAAAAAAAAAAAAMMCAAAAAAAAAgAAAAEAAAAAAAAAAAAAAMUCAAAAAAAAAwAAAAEAAAAAAAAAAAAAAMgCAAAAAAAAAgAAAAEAAAAAAAAAAAAAAMoCAAAAAAAAAgAAAAEAAAAAAAAAAAAAAMwCAAAAAAAABQAAAAEAAAAAAAAAAAAAANECAAAAAAAAAwAAAAEAAAAAAAAAAAAAANQCAAAAAAAAHQAAAAEAAAAAAAAAAAAAAPECAAAAAAAABQAAAAEAAAAAAAAAAAAAAPYCAAABAAEABwAAAAEAAAAAAAAAAAAAAP0CAAABAAEAIwAAAAEAAAAAAAAAAAAAACADAAAAAAAAAgAAAAEAAAAAAAAAAAAAACIDAAAAAAAACwAAAAEAAAAAAAAAAAAAAC0DAAABAAEABQAAAAEAAAAAAAAAAAAAADIDAAAAAAAAAgAAAAEAAAAAAAAAAAAAADQDAAAAAAAABgAAAAEAAAAAAAAAAAAAADoDAAAAAAAABAAAAAEAAAAAAAAAAAAAAD4DAAABAAEABQAAAAEAAAAAAAAAAAAAAEMDAAAAAAAAAgAAAAEAAACxCQAAsQkAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEALgJAADECQAAAAAAAAIAAAAAAAAAAAAAAAAAAwAAAAAAzwkAAM8JAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADYCQAA2AkAAAAAAAAEAAAAAAABAAAAAAAAAAMAAAAAAOAJAADgCQAAAAAAAAUAAAABAAAAAAAAAAAAAAAABAQAUQoAAFEKAAAAAAAABgAAAAAAAAAAAAAAAAAEAAIAAABWCgAAYAoAAAAAAAAHAAAAAAAAAAAAAAAQAAQAAAAAAGkKAAByCgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAQEAegoAAIYKAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBACRCgAAmgoAAAAAAAAKAAAAAAAAAAAAAAAAAAQAAAAAAKIKAACvCgAAAAAAAAsAAAAAAAAAAAAAAAAAAgAAAAAAuwoAAMwKAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBADcCgAA6QoAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAPUKAAACCwAAAAAAAA4AAAAAAAAAAAAAAAAABAAAAAAADgsAABsLAAAAAAAADwAAAAAAAAAAAAAAAAAEAAAAAAAnCwAAMAsAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAICADgLAABDCwAAAAAAABEAAAACAAAAAAAAAAAABQAAAAAATQsAAGILAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAACAgB1CwAAigsAAAAAAAATAAAAAAAAAAAAAAAAAAQAAAAAAJ0LAACnCwAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQAsAsAALoLAAAAAAAAFQAAAAMAAAAAAAAAAAAFAAAAAADDCwAA0AsAAAAAAAAWAAAABAAAAAAAAgAAAAUBAAAAANwLAADoCwAAAAAAABcAAAAFAAAAAAAAAAAABQAAAAAA8wsAAPwLAAAAAAAAGAAAAAAAAgAAAAAAAAAEAAAAAAAEDAAAFgwAAAAAAAAZAAAAAgAAAAAAAAAAAAAAAAEBAD4MAABODAAAAAAAABoAAAAAAAAAAAAAAAAABAACAAAAXAwAAGgMAAAAAAAAGwAAAAYAAAAAAAAAAAAFAAAAAABzDAAAgQwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAEBAI0MAAChDAAAAAAAAB0AAAAAAAAAAAAAAAAAAAAAAQEAswwAAMgMAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAABAQDaDAAA6QwAAAAAAAAfAAAAAAAAAAAAAAAAAAQAAAAAAPcMAAAKDQAAAAAAACAAAAAHAAAAAAAAAAAABQAAAAAAHA0AACgNAAAAAAAAIQAAAAAAAAAAAAAAAAADAAAAAAAzDQAAPg0AAAAAAAAiAAAACAAAAAAAAAAAAAUBAAAAAEgNAABVDQAAAAAAACMAAAAJAAAAAAAAAAAABQAAAAAAYQ0AAHINAAAAAAAAJAAAAAAAAAAAAAAAAAAEAAAAAACBDQAAkw0AAAAAAAAlAAAACgAAAAAAAAAAAAUBAAAAAKMNAACvDQAAAAAAACYAAAAAAAAAAAAAAAAAAAAABAQAug0AAM4NAAAAAAAAJwAAAAMAAAAAAAAAAAAAAAAEBAACDgAAFA4AAAAAAAAoAAAAAAAAAAAAAAAAAAIAAAAAACQOAAAyDgAAAAAAACkAAAAAAAAAAAAAAAAAAAAAAQEAPw4AAD8OAAAAAAAAKgAAAAAAAAAAAAAAAAAEAAAAAABDDgAAVw4AAAAAAAArAAAAAAAAAAAAAAAAAAAAAAEBAGgOAAB6DgAAAAAAACwAAAAAAAAAAAAAAAAAAAEABAAAiw4AAJcOAAAAAAAALQAAAAAAAAAAAAAAAAAEAQAAAACiDgAAog4AAAAAAAAuAAAAAAAAAAAAAAAAAAAAAAQEAK4OAACuDgAAAAAAAC8AAAALAAAAAAAAAAAABQAAAAAAsw4AAMIOAAAAAAAAMAAAAAQAAAAAAAAAAAAAAAABAQDwDgAA+g4AAAAAAAAxAAAABQAAAAAAAAAAAAAAAAEBAC8PAABDDwAAAAAAADIAAAAGAAAAAAAAAAAAAAEABAAATgMAAE4DAAAAAAAAMwAAAAAAAAAAAAAAAAAEAAAAAACLDwAAiw8AAAAAAAA0AAAAAAADAAAAAAAAAAQAAAAAAJEPAACcDwAAAAAAADUAAAAHAAAAAAAAAAAAAAAABAQA/w8AAAwQAAAAAAAANgAAAAAAAAAAAAAAAAAAAAACAgAYEAAAIhAAAAAAAAA3AAAACAAAAAAAAAAAAAAAAAQEAEUQAABWEAAAAAAAADgAAAAAAAAAAAAAAAAAAAAAAgIAZBAAAHMQAAAAAAAAOQAAAAAAAAAAAAAAAAAAAgAEAACBEAAAjhAAAAAAAAA6AAAADAAAAAAAAAAAAAUAAAAAAJoQAACmEAAAAAAAADsAAAAMAAAAAAAAAAAABQAAAAAAsRAAAL0QAAAAAAAAPAAAAAAAAAAAAAAAAAACAAAAAADIEAAA2xAAAAAAAAA9AAAAAAAAAAAAAAAAAAAAAAEBAOwQAAD+EAAAAAAAAD4AAAAAAAAAAAAAAAAAAAAAAQEADhEAACQRAAAAAAAAPwAAAAAAAAAAAAAAAAAAAAAEBAA4EQAATREAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAQEAGARAABrEQAAAAAAAEEAAAAAAAAAAAAAAAAAAgAAAAAAdREAAH4RAAAAAAAAQgAAAAkAAAAAAAAAAAAAAAAEBACeEQAAqhEAAAAAAABDAAAADQAAAAAAAAAAAAUAAAAAALURAADDEQAAAAAAAEQAAAAAAAAAAAAAAAAAAgAAAAAA0BEAANARAAAAAAAARQAAAAAAAAAAAAAAAAAEAAAAAADaEQAA2hEAAAAAAABGAAAAAAAAAAAAAAAAAAIAAAAAAOMRAAD3EQAAAAAAAEcAAAAAAAAAAAAAAAAAAgAAAAAACRIAABYSAAAAAAAASAAAAAAAAAAAAAAAAAAAAAACAgAiEgAAOhIAAAAAAABJAAAAAAAAAAAAAAAAAAACAAQAAFASAABkEgAAAAAAAEoAAAAAAAAAAAAAAAAAAAAABAQAdhIAAIQSAAAAAAAASwAAAAoAAAAAAAAABAAAAAAEAACaEgAAphIAAAAAAABMAAAAAAAAAAAAAAAAAAACAAQAALESAAC5EgAAAAAAAE0AAAAAAAAAAAAAAAAABAAAAAAAwBIAAMkSAAAAAAAATgAAAAAAAAAAAAAAAAAEAAAAAADREgAA3RIAAAAAAABPAAAAAAAAAAAAAAAAAAQAAgAAAOgSAADoEgAAAAAAAFAAAAAOAAAAAAAAAAAABQAAAAAA7RIAAO0SAAAAAAAAUQAAAA4AAAAAAAAAAAAFAQAAAADzEgAA8xIAAAAAAABSAAAAAAAAAAAAAAAAAAAAAAQEAPgSAAD4EgAAAAAAAFMAAAAAAAAAAAAAAAAAAAAAAQEA/xIAAAwTAAAAAAAAVAAAAA8AAAAAAAAAAAAFAAAAAAAYEwAAGBMAAAAAAABVAAAAAAAAAAAAAAAAAAQAAAAAAB8TAAAvEwAAAAAAAFYAAAAAAAAAAAAAAAAAAAAAAQEAPRMAAD0TAAAAAAAAVwAAAAAAAAAAAAAAAAAAAAAEBABHEwAARxMAAAAAAABYAAAAAAAAAAAAAAAAAAAAAAgIAE8TAABlEwAAAAAAAFkAAAAAAAAAAAAAAAAAAAAAAQEAeRMAAIMTAAAAAAAAWgAAABAAAAAAAAAAAAAFAQAAAACMEwAAmRMAAAAAAABbAAAAAAAAAAAAAAAAAAQAAAAAAKUTAAClEwAAAAAAAFwAAAAAAAAAAAAAAAAAAgAAAAAAqhMAALQTAAAAAAAAXQAAAAsAAAAAAAAAAAAAAAAEBADQEwAA0BMAAAAAAABeAAAAEQAAAAAAAAAAAAUAAAAAANUTAADpEwAAAAAAAF8AAAAAAAAAAAAAAAAAAgAAAAAA+xMAAAcUAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAABAQASFAAAKhQAAAAAAABhAAAADAAAAAAAAAAAAAAAAAQEAE8UAABlFAAAAAAAAGIAAAAAAAAAAAAAAAAAAQAABAAAeBQAAIgUAAAAAAAAYwAAABIAAAAAAAAAAAAFAQAAAACWFAAAphQAAAAAAABkAAAAEgAAAAAAAAAAAAUBAAAAALQUAADAFAAAAAAAAGUAAAAAAAAAAAAAAAAAAAAAAgIAyxQAAO0UAAAAAAAAZgAAAAAAAAAAAAAAAAACAAAAAAAMFQAAJBUAAAAAAABmAAAAAAAAAAAAAACAAAAAAAIAADoVAABTFQAAAAAAAGcAAAAAAAAAAAAAAAAAAgAAAAAAaRUAAHsVAAAAAAAAaAAAAAAAAAAAAAAAAAACAAAAAACLFQAAnRUAAAAAAABpAAAAAAAAAAAAAAAAAAAAAAQEAK0VAAC/FQAAAAAAAGoAAAAAAAAAAAAAAAAAAAAABAQAzxUAANsVAAAAAAAAawAAAAAAAAAAAAAAAAAAAAAEBADmFQAA+BUAAAAAAABsAAAAAAAAAAAAAAAAAAIAAAAAAAgWAAAXFgAAAAAAAG0AAAAAAAAAAAAAAAAAAAAAAgIAJBYAADcWAAAAAAAAbgAAABMAAAAAAAAAAAAFAAAAAABIFgAAaBYAAAAAAABvAAAAAAAAAAAAAAAAAAAAAAQEAIQWAACQFgAAAAAAAHAAAAAUAAAAAAAAAAAABQAAAAAAmxYAALMWAAAAAAAAcQAAAAAAAAAAAAAAAAAAAAAEBADIFgAA4BYAAAAAAAByAAAAAAAAAAAAAAAAAAAAAAQEAPUWAAAIFwAAAAAAAHMAAAAAAAAAAAAAAAAAAgAAAAAAGRcAACoXAAAAAAAAdAAAAA0AAAAAAAAAAAAAAAABAQB3FwAAiBcAAAAAAAB1AAAAFQAAAAAAAAAAAAUAAAAAAJgXAACzFwAAAAAAAHYAAAAWAAAAAAAAAAAABQAAAAAAzBcAAOEXAAAAAAAAdwAAAAAAAAAAAAAAAAAAAAAEBAD0FwAADBgAAAAAAAB4AAAAFwAAAAAAAAAAAAUBAAAAACMYAAA1GAAAAAAAAHkAAAAHAAAAAAAAAAAABQAAAAAARhgAAFIYAAAAAAAAegAAABgAAAAAAAAAAAAFAAAAAABdGAAAdxgAAAAAAAB7AAAAAAAAAAAAAAAAAAAAAAEBAI0YAACkGAAAAAAAAHwAAAAAAAAAAAAAAAAAAAAAAgIAtxgAAMgYAAAAAAAAfQAAABkAAAAAAAAAAAAFAAAAAADXGAAA5BgAAAAAAAB+AAAADgAAAAAAAAAAAAAAAAQEABUZAAAkGQAAAAAAAH8AAAAAAAAAAAAAAAAABAAAAAAAMRkAAEAZAAAAAAAAgAAAAAAAAAAAAAAAAAAEAAAAAABNGQAAVhkAAAAAAACBAAAAGgAAAAAAAAAAAAUAAAAAAF4ZAABwGQAAAAAAAIIAAAAAAAAAAAAAAAAAAgAAAAAAgBkAAI4ZAAAAAAAAgwAAAAAAAAAAAAAAAAACAAAAAACbGQAArRkAAAAAAACEAAAAGwAAAAAAAAAAAAUBAAAAAL0ZAADNGQAAAAAAAIUAAAAAAAAAAAAAAAAAAAAAAQEAiAQAANsZAAAAAAAAhgAAABwAAAAAAAAAAAAFAAAAAADrGQAA+xkAAAAAAACHAAAAAAAAAAAAAAAAAAIAAAAAAAgaAAAVGgAAAAAAAIgAAAAAAAAAAAAAAAAAAAAAAQEAIRoAADQaAAAAAAAAiQAAAAAAAAAAAAAAAAAAAAABAQBFGgAAVRoAAAAAAACKAAAADwAAAAAAAAAAAAAAAAEBAJ8aAACtGgAAAAAAAIsAAAAAAAAAAAAAAAAAAgAAAAAAuhoAAM8aAAAAAAAAjAAAAAAAAAAAAAAAAAACAAAAAADiGgAA8RoAAAAAAACNAAAAEAAAAAAAAAAEAAAAAAQAABAbAAAjGwAAAAAAAI4AAAAAAAAAAAAAAAAAAgAAAAAAMxsAAEIbAAAAAAAAjwAAABEAAAAAAAAABAAAAAAEAABWHQAAah0AAAAAAACQAAAAEgAAAAAAAAAEAAAAAAQAAJQdAACgHQAAAAAAAJEAAAAAAAAAAAAAAAAABAAAAAAAqx0AALcdAAAAAAAAkgAAABMAAAAAAAAAAAAAAAABAQDYHQAA5B0AAAAAAACTAAAAAAAAAAAAAAAAAAIAAAAAAO8dAAADHgAAAAAAAJQAAAAAAAAAAAAAAAAABAAAAAAAFR4AACAeAAAAAAAAlQAAAAAAAAAAAAAAAAAAAAACAgAqHgAAPh4AAAAAAACWAAAAAAAAAAAAAAAAAAAAAAICAFEeAABgHgAAAAAAAJcAAAAAAAAAAAAAAAAAAQAABAAAbR4AAH0eAAAAAAAAmAAAAAAAAAAAAAAAAAAAAAACAgCLHgAAix4AAAAAAACZAAAAAAAAAAAAAAAAAAAAAAgIAJEeAAClHgAAAAAAAJoAAAAUAAAAAAAAAAAAAAAABAQAyR4AAN0eAAAAAAAAmwAAABUAAAAAAAAAAAAAAAAEBAAMHwAAFx8AAAAAAACcAAAAAAAAAAAAAAAAAAQAAAAAACEfAAAxHwAAAAAAAJ0AAAAAAAAAAAAAAAAABAAAAAAAQB8AAEwfAAAAAAAAngAAABYAAAAAAAAABAAAAAAEAABEIAAAUyAAAAAAAACfAAAAFwAAAAAAAAAAAAAAAAQEAJggAACmIAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAABAQAsyAAAMEgAAAAAAAAoQAAAAAAAAAAAAAAAAAAAAAEBADOIAAA3CAAAAAAAACiAAAAAAAAAAAAAAAAAAAAAAEBAOkgAAD0IAAAAAAAAKMAAAAAAAAAAAAAAAAAAAAAAQEA/iAAABUhAAAAAAAApAAAABgAAAAAAAAAAAAAAAAEBABTIQAAXyEAAAAAAAClAAAAGQAAAAAAAAAAAAAAAAQEAJQhAACfIQAAAAAAAKYAAAAAAAAAAAAAAAAABAECAAAAqSEAALYhAAAAAAAApwAAAAAAAAAAAAAAAAAAAAAEBADBIQAAziEAAAAAAACoAAAAGgAAAAAAAAAAAAAAAAQEACsiAAA1IgAAAAAAAKkAAAAAAAAAAAAAAAAABAAAAAAAPiIAAE0iAAAAAAAAqgAAAAAAAAAAAAAAAAAEAAAAAABaIgAAaiIAAAAAAACrAAAAAAAAAAAAAAAAAAAAAAICAHkiAACNIgAAAAAAAKwAAAAAAAAAAAAAAAAABAAAAAAAnyIAALIiAAAAAAAArQAAABsAAAAAAAAABAAAAAAEAADEIgAA1iIAAAAAAACuAAAAAAAAAAAAAAAAAAIAAAAAAOYiAADzIgAAAAAAAK8AAAAAAAAAAAAAAAAAAgAAAAAA/yIAABQjAAAAAAAAsAAAAAAAAAAAAAAAAAAEAAAAAAAnIwAAJyMAAAAAAACxAAAAAAAAAAAAAAAAAAAAAAICAC0jAAA1IwAAAAAAALIAAAAAAAAAAAAAAAAABAAAAAAAPCMAAEojAAAAAAAAswAAABwAAAAAAAAAAAAAAAACAgBqIwAAgiMAAAAAAAC0AAAAAAAAAAAAAAAAAAAAAAICAJcjAAChIwAAAAAAALUAAAAAAAAAAAAAAAAAAAAAAgIAqiMAALkjAAAAAAAAtgAAAAAAAAAAAAAAAAAEAAAAAADHIwAA2CMAAAAAAAC3AAAAAAAAAAAAAAAAAAAAAAQEAOcjAAD7IwAAAAAAALgAAAAAAAAAAAAAAAAAAgAAAAAADCQAABUkAAAAAAAAuQAAAAEAAAAAAAAAAAAFAAAAAAAdJAAAMSQAAAAAAAC6AAAAAAAAAAAAAAAAAAACAAIAAEMkAABWJAAAAAAAALsAAAAAAAAAAAAAAAAAAAIAAgAAZyQAAHUkAAAAAAAAvAAAAB0AAAAAAAAABAAAAAAEAACMJAAApCQAAAAAAAC9AAAAAAAAAAAAAAAAAAQAAAAAALokAADWJAAAAAAAAL4AAAAAAAAAAAAAAAAABAAAAAAA7yQAAPskAAAAAAAAvwAAAAAAAAAAAAAAAAACAAAAAAAGJQAAFSUAAAAAAADAAAAAAAAAAAAAAAAAAAIAAAAAACIlAAAyJQAAAAAAAMEAAAAAAAAAAAAAAAAAAgAAAAAAQCUAAE4lAAAAAAAAwgAAAAAAAAAAAAAAAAAAAAABAQBbJQAAZiUAAAAAAADDAAAAAAAAAAAAAAAAAAAAAAQEAHAlAAB/JQAAAAAAAMQAAAAAAAAAAAAAAAAAAAAABAQAjSUAAJolAAAAAAAAxQAAAAAAAAAAAAAAAAAEAAAAAACmJQAAtSUAAAAAAADGAAAAAAAAAAAAAAAAAAQBAAAAAMMlAADMJQAAAAAAAMcAAAAAAAAAAAAAAAAABAAAAAAA1CUAAN4lAAAAAAAAyAAAAAAAAAAAAAAAAAAEAAIAAADnJQAA+CUAAAAAAADJAAAAAAAAAAAAAAAAAAAAAAQEAAcmAAAZJgAAAAAAAMoAAAAAAAAAAAAAAAAAAAAABAQAKCYAAD4mAAAAAAAAywAAAB4AAAAAAAAABAAAAAAEAABkJgAAciYAAAAAAADMAAAAAAAAAAAAAAAAAAIAAAAAAH8mAACRJgAAAAAAAM0AAAAAAAAAAAAAAAAAAAIAAgAAoCYAALImAAAAAAAAzgAAAAAAAAAAAAAAAAAAAAABAQDCJgAA0iYAAAAAAADPAAAAAAAAAAAAAAAAAAIAAAAAAOEmAADqJgAAAAAAANAAAAAAAAAAAAAAAAAAAgAAAAAA8iYAAAEnAAAAAAAA0QAAAAAAAAAAAAAAAAACAAAAAAAOJwAADicAAAAAAADSAAAAAAAAAAAAAAAAAAAAAAEBABQnAAAfJwAAAAAAANMAAAAAAAAAAAAAAAAAAAAAAQEAKScAADgnAAAAAAAA1AAAAAAAAAAAAAAAAAAAAAACAgBGJwAAUScAAAAAAADVAAAAHwAAAAAAAAAAAAAAAAEBAHEnAAB9JwAAAAAAANYAAAAAAAAAAAAAAAAAAAAAAQEAiCcAAJInAAAAAAAA1wAAAAAAAAAAAAAAAAAEAAIAAACbJwAAsycAAAAAAADYAAAAAAAAAAAAAAAAAAIAAAAAAMgnAADWJwAAAAAAANkAAAAAAAAAAAAAAAAABAAAAAAA4ycAAPcnAAAAAAAA2gAAAAAAAAAAAAAAAAACAAAAAAAJKAAAEygAAAAAAADbAAAAAAAAAAAAAAAAAAAAAAQEABwoAAAuKAAAAAAAANwAAAAAAAAAAAAAAAAAAAAABAQAPigAAEooAAAAAAAA3QAAAAAAAAAAAAAAAAACAAAAAABVKAAAbygAAAAAAADeAAAAAAAAAAAAAAAAAAAAAAQEAIUoAACdKAAAAAAAAN8AAAAAAAAAAAAAAAAAAAAABAQAsigAAMwoAAAAAAAA4AAAAAAAAAAAAAAAAAAAAAAEBADjKAAA9SgAAAAAAADhAAAAHQAAAAAAAAAAAAUBAAAAAAUpAAAFKQAAAAAAAOIAAAAAAAAAAAAAAAAAAgAAAAAACykAABcpAAAAAAAA4wAAAB4AAAAAAAAAAAAFAAAAAAAiKQAANikAAAAAAADkAAAAIAAAAAAAAAAAAAAAAAEBAF8pAABfKQAAAAAAAOUAAAAAAAAAAAAAACAABAAAAAAAZCkAAHUpAAAAAAAA5gAAAAEAAAAAAAEAAAAFAQAAAACEKQAAmCkAAAAAAADnAAAAAAAAAAAAAAAAAAQAAAAAAKkpAADCKQAAAAAAAOgAAAAAAAAAAAAAAAAABAACAAAA1ykAAOwpAAAAAAAA6QAAAAAAAAAAAAAAAAAAAAAICAD+KQAAGSoAAAAAAADqAAAAAAAAAAAAAAAAAAQAAgAAADAqAABGKgAAAAAAAOsAAAAAAAAAAAAAAAAAAAAAAgIAWyoAAHsqAAAAAAAA7AAAAAAAAAAAAAAAAAACAAAAAACZKgAAqCoAAAAAAADtAAAAAAAAAAAAAAAAAAAAAAICALUqAADGKgAAAAAAAO4AAAAAAAAAAAAAAAAAAAAAAQEA1SoAANUqAAAAAAAA7wAAACEAAAAAAAAABAAAAAAEAAAAKwAACisAAAAAAADwAAAAHwAAAAAAAAAAAAUAAAAAAPgGAAATKwAAAAAAAPEAAAAgAAAAAAAAAAAABQAAAAAAHSsAACcrAAAAAAAA8gAAAAAAAAAAAAAAEAAEAAAAAAAwKwAAPSsAAAAAAADzAAAAAAAAAAAAAAAAAAQAAAAAAEkrAABnKwAAAAAAAPQAAAAAAAAAAAAAAAAAAgAAAAAAgisAAIIrAAAAAAAA9QAAAAAAAAAAAAAAAAAEAAIAAACJKwAAoysAAAAAAAD2AAAAAAAAAAAAAAAAAAEAAAEAALorAADSKwAAAAAAAPcAAAAhAAAAAAAAAAAABQAAAAAA5ysAAPcrAAAAAAAA+AAAACIAAAAAAAAAAAAAAAAEBAATLAAAJiwAAAAAAAD5AAAAAAAAAAAAAAAAAAQAAAAAADcsAABHLAAAAAAAAPoAAAAAAAAAAAAAAAAABAAAAAAAVSwAAGwsAAAAAAAA+wAAAAAAAAAAAAAAAAAAAAACAgB/LAAAjSwAAAAAAAD8AAAAAAAAAAAAAAAQAAQAAAAAAJksAACoLAAAAAAAAP0AAAAAAAAAAAAAAAAABAAAAAAAtSwAALUsAAAAAAAA/gAAAAAAAAAAAAAAEAAEAAAAAAC6LAAAzCwAAAAAAAD/AAAAAAAAAAAAAAAAAAIAAAAAANwsAADxLAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABAQAAy0AABQtAAAAAAAAAQEAAAAAAAAAAAAAAAACAAAAAAAiLQAALi0AAAAAAAACAQAAAAAAAAAAAAAAAAQAAAAAAEYHAAA5LQAAAAAAAAMBAAAAAAAAAAAAAAAAAgAAAAAASS0AAF8tAAAAAAAABAEAACMAAAAAAAAAAAAAAAAEBACBLQAAmC0AAAAAAAAFAQAAAAAAAAAAAAAAAAIAAAAAAK0tAACtLQAAAAAAAAYBAAAAAAAAAAAAAAAAAAAAAQEAsi0AAL4tAAAAAAAABwEAAAAAAAAAAAAAAAABAAAEAADJLQAA5C0AAAAAAAAIAQAAAAAAAAAAAAAAAAIAAAAAAPwtAAAHLgAAAAAAAAkBAAAiAAAAAAAAAAAABQAAAAAAES4AABwuAAAAAAAACgEAAAAAAAAAAAAAAAAAAAAEBAAmLgAAOC4AAAAAAAALAQAAAAAAAAAAAAAAAAAAAAQEAEguAABVLgAAAAAAAAwBAAAAAAAAAAAAAAAAAAAABAQAYS4AAHAuAAAAAAAADQEAAAAAAAAAAAAAAAAEAAAAAAB+LgAAjS4AAAAAAAAOAQAAIwAAAAAAAAAAAAUAAAAAAJsuAACwLgAAAAAAAA8BAAAkAAAAAAAAAAAABQAAAAAAwy4AAMMuAAAAAAAAEAEAAAAAAAAAAAAAAAAAAAAEBADMLgAA3y4AAAAAAAARAQAAJQAAAAAAAAAAAAUAAAAAAPEuAAABLwAAAAAAABIBAAAAAAAAAAAAAAAAAAAAAgIAEC8AACYvAAAAAAAAEwEAAAwAAAAAAAAAAAAAAAABAQA5LwAARy8AAAAAAAAUAQAAAAAAAAAAAAAAAAEAAAIAAFMvAABhLwAAAAAAABUBAAAAAAAAAAAAABAABAAAAAAAbi8AAH0vAAAAAAAAFgEAAAAAAAAAAAAAAAACAAAAAACLLwAAly8AAAAAAAAXAQAAJgAAAAAAAAAAAAUAAAAAAKEvAAC2LwAAAAAAABgBAAAAAAAAAAAAAAAAAAAAAQEAyS8AAN8vAAAAAAAAGQEAAAAAAAAAAAAAAAAAAAABAQDyLwAA+y8AAAAAAAAaAQAAAAAAAAAAAAAAAAAAAAICAAMwAAARMAAAAAAAABsBAAAnAAAAAAAAAAAABQAAAAAAHTAAADAwAAAAAAAAHAEAACgAAAAAAAAAAAAFAQAAAABBMAAATTAAAAAAAAAdAQAAAAAAAAAAAAAAAAQAAAAAAFgwAABxMAAAAAAAAB4BAAAAAAAAAAAAAAAAAgAAAAAAhzAAAJUwAAAAAAAAHwEAAAAAAAAAAAAAAAAAAAAEBACiMAAAuDAAAAAAAAAgAQAAAAAAAAAAAAAAAAAAAAEBAMwwAADfMAAAAAAAACEBAAAAAAAAAAAAAAAAAgAAAAAA8TAAAAQxAAAAAAAAIgEAAAAAAAAAAAAAAAAAAAAEBAAVMQAAKjEAAAAAAAAjAQAAAAAAAAAAAAAAAAAAAAQEAD0xAABMMQAAAAAAACQBAAAAAAAAAAAAAAAAAAEABAAAWTEAAG0xAAAAAAAAJQEAAAAAAAAAAAAAAAAEAAAAAAB/MQAAjzEAAAAAAAAmAQAAKQAAAAAAAAAAAAUAAAAAAJ4xAAC2MQAAAAAAACcBAAAqAAAAAAAAAAAABQAAAAAAyzEAANsxAAAAAAAAKAEAAAAAAAAAAAAAAAAEAAAAAADqMQAA/zEAAAAAAAApAQAAAAAAAAAAAAAAAAQAAAAAABIyAAAbMgAAAAAAACoBAAAkAAAAAAAAAAAAAAAAAQEASTIAAF4yAAAAAAAAKwEAAAAAAAAAAAAAAAACAAAAAAByMgAAfDIAAAAAAAAsAQAAKwAAAAAAAAAAAAUAAAAAAIUyAACRMgAAAAAAAC0BAAAAAAAAAAAAAAAAAgAAAAAAnDIAAK8yAAAAAAAALgEAAAAAAAAAAAAAAAAAAAAICADAMgAA2TIAAAAAAAAvAQAAAAAAAAAAAAAAAAAAAAQEAO8yAAADMwAAAAAAAC8BAAAAAAAAAAAAAIAAAAAAAQAAFTMAACkzAAAAAAAAMAEAAAAAAAAAAAAAAAAAAAABAQA7MwAATzMAAAAAAAAxAQAAAQAAAAAAAAAAAAUAAAAAAGEzAABwMwAAAAAAADIBAAAsAAAAAAAAAAAABQAAAAAAfjMAAIwzAAAAAAAAMwEAAAAAAAAAAAAAAAAEAQAAAACZMwAAqzMAAAAAAAA0AQAAAAAAAAAAAAAAAAIAAAAAALwzAADPMwAAAAAAADUBAAAlAAAAAAAAAAQAAAAABAAA+jMAAAo0AAAAAAAANgEAAAAAAAAAAAAAAAAEAAAAAAAZNAAAJjQAAAAAAAA3AQAAAAAAAAAAAAAAAAIAAAAAADI0AAA9NAAAAAAAADgBAAABAAAAAAAAAAAABQEAAAAARzQAAFQ0AAAAAAAAOQEAAAAAAAAAAAAAAAAAAAABAQBfNAAAaTQAAAAAAAA6AQAAAAAAAAAAAAAAAAQAAgAAAHI0AAB/NAAAAAAAADsBAAAAAAAAAAAAAAAAAgAAAAAAizQAAJ80AAAAAAAAPAEAAAAAAAAAAAAAAAAAAAACAgCwNAAAwDQAAAAAAAA9AQAAAAAAAAAAAAAAAAAAAAICAM80AADhNAAAAAAAAD4BAAAAAAAAAAAAAAAAAAAAAgIA8DQAAAE1AAAAAAAAPwEAAAAAAAAAAAAAAAAAAAAICAAQNQAAITUAAAAAAABAAQAAAAAAAAAAAAAAAAAAAAgIADA1AAA7NQAAAAAAAEEBAAAAAAAAAAAAAAAABAAAAAAARTUAAFM1AAAAAAAAQgEAAAAAAAAAAAAAAAAAAAAEBABgNQAAeDUAAAAAAABDAQAAAAAAAAAAAAAAAAAAAAICAI01AACjNQAAAAAAAEQBAAAAAAAAAAAAAAAAAgAAAAAAtzUAAMY1AAAAAAAARQEAAAAAAAAAAAAAAAAEAQAAAADTNQAA5jUAAAAAAABGAQAAAAAAAAAAAAAAAAIAAAAAAPc1AAASNgAAAAAAAEcBAAAAAAAAAAAAAAAAAgAAAAAAKTYAADk2AAAAAAAASAEAAAAAAAAAAAAAAAAEAAAAAABHNgAAVzYAAAAAAABJAQAAAAAAAAAAAAAAAAQAAAAAAGU2AAB2NgAAAAAAAEoBAAAAAAAAAAAAAAAAAgAAAAAAhTYAAJM2AAAAAAAASwEAAC0AAAAAAAAAAAAFAQAAAACgNgAAvjYAAAAAAABMAQAAFwAAAAAAAAAAAAUBAAAAANo2AADqNgAAAAAAAE0BAAAAAAAAAAAAAAAAAAAABAQA+DYAAPg2AAAAAAAAAQAAAAAAAAAAAAAAAAACAAAAAAAENwAAFDcAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAACM3AAAjNwAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAAKDcAACg3AAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAAAtNwAALTcAAAAAAAAFAAAAAAAAAAAAAAAAAAIAAAAAADw3AABHNwAAAAAAAAYAAAAAAAAAAAAAAAAAAgAAAAAAUTcAAFE3AAAAAAAABwAAAAAAAAAAAAAAAAACAAAAAABdNwAAaDcAAAAAAAAIAAAAAAAAAAAAAAAAAAIAAAAAAHI3AACBNwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAjzcAAJk3AAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBACiNwAArDcAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEALU3AAC1NwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAgIAuzcAALs3AAAAAAAABQAAAAAAAAAAAAAAAAAAAAACAgDBNwAAzjcAAAAAAAAGAAAADQAAAAAAAAAAAAAAAAEBANo3AADaNwAAAAAAAAcAAAAAAAAAAAAAAAAAAQAAAQAA4jcAAO43AAAAAAAACAAAAC4AAAAAAAAAAAAFAAAAAAD5NwAABTgAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEABA4AAAcOAAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAJzgAADM4AAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBAA+OAAASTgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAFM4AABfOAAAAAAAAA0AAAAAAAAAAAAAAAAAAQAAAQAAajgAAHY4AAAAAAAADgAAAC4AAAAAAAAAAAAFAAAAAACBOAAAjDgAAAAAAAAPAAAALwAAAAAAAAAAAAUAAAAAAJY4AACmOAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQAOAsAAEMLAAAAAAAAEQAAAA0AAAAAAAAAAAAFAAAAAAC1OAAAwjgAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAQEAM44AADYOAAAAAAAABMAAAAAAAAAAAAAAAAAAQAACAAA4TgAAOs4AAAAAAAAFAAAABgAAAAAAAAAAAAAAAAEBAD0OAAA/TgAAAAAAAAVAAAAGAAAAAAAAAAAAAAAAAQEAAU5AAAROQAAAAAAABYAAAAYAAAAAAAAAAAAAAAABAQAHDkAACg5AAAAAAAAFwAAAAAAAAAAAAAAAAAAAAAICAAzOQAAPzkAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAgIAEo5AABYOQAAAAAAABkAAAAAAAAAAAAAAAAAAQEAAQAAZTkAAHc5AAAAAAAAGgAAAAAAAAAAAAAAAAABAQABAACHOQAAnDkAAAAAAAAbAAAAAAAAAAAAAAAAAAAAAAQEALA5AAC+OQAAAAAAABwAAAAAAAAAAAAAAAAAAAAACAgAyjkAANU5AAAAAAAAHQAAAAAAAAAAAAAAAAAAAAAICADfOQAA8jkAAAAAAAAeAAAAAAAAAAAAAAAAAAEAAAEAAAM6AAAOOgAAAAAAAB8AAAAwAAAAAAAAAAAABQEAAAAAGDoAACU6AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAICABfKQAAXykAAAAAAAAhAAAAAAAAAAAAAAAgAAQAAAAAALItAAC+LQAAAAAAACIAAAAAAAAAAAAAAAAAAQAAAQAAMToAAEE6AAAAAAAAIwAAAAAAAAAAAAAAAAABAAABAABPOgAAWToAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAQEAGI6AABzOgAAAAAAACUAAAAAAAAAAAAAAAAAAAAABAQAgjoAAJU6AAAAAAAAJgAAAAAAAAAAAAAAAAAAAAABAQCmOgAAszoAAAAAAAAnAAAAAAAAAAAAAAAAAAAAAAgIAPEuAAABLwAAAAAAACgAAAAAAAAAAAAAAAAAAAAAAgIAvzoAANQ6AAAAAAAAKQAAAAAAAAAAAAAAAAAAAAAEBADnOgAA+joAAAAAAAAqAAAAAAAAAAAAAAAAAAAAAAgIAAs7AAAcOwAAAAAAACsAAAAAAAAAAAAAAAAAAAAAAQEAKzsAACs7AAAAAAAAAAAAACEABAAAAAAAAAAAAAACAgAxOwAAMTsAAAAAAAABAAAAMQAAAAAAAgAAAAUBAAAAADg7AAA4OwAAAAAAAAIAAAAyAAAAAAAAAAAABQEAAAAAPzsAAEs7AAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAABVOwAAXjsAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICAGY7AAB3OwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAhjsAAJg7AAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQCoOwAAtTsAAAAAAAAHAAAAAAAAAAAAAAAAAAQAAAAAAMA7AADKOwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQA0zsAAOA7AAAAAAAACQAAADMAAAAAAAAAAAAFAQAAAADsOwAA+zsAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAEBAAk8AAAZPAAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEAJzwAADg8AAAAAAAADAAAAAAAAAAAAAAAAAAEAAAAAABGPAAAUDwAAAAAAAANAAAAAAAAAAAAAAAAAAQAAAAAAFk8AABZPAAAAAAAAAEAAAAAAAAAAAAAAAAAAgAAAAAAYjwAAGI8AAAAAAAAAgAAAAAAAAAAAAAAAAACAAAAAABsPAAAbDwAAAAAAAADAAAAAAAAAAAAAAAAAAIAAAAAAHU8AACAPAAAAAAAAAQAAAAAAAAAAAAAAAAAAgAAAAAAijwAAJc8AAAAAAAABQAAAAAAAAAAAAAAAAACAAAAAAAyIQAAMiEAAAAAAAAGAAAAAAAAAAAAAAAAAAIAAAAAAKM8AACvPAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAujwAALo8AAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAC+PAAAvjwAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAMY8AADGPAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAzzwAAM88AAAAAAAABQAAACYAAAAAAAAABAAAAAABAAD1PAAACD0AAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEABo9AAAtPQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAPz0AAEo9AAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQBUPQAAYT0AAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAOgJAADoCQAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAA9QkAAPUJAAAAAAAAAQAAAAAAAAAAAAAAAAACAAAAAAD8CQAA/AkAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAAAUKAAAFCgAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAACQoAAG09AAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAAASCgAAEgoAAAAAAAAFAAAAAAAAAAAAAAAAAAIAAAAAABcKAAAXCgAAAAAAAAYAAAAAAAAAAAAAAAAAAgAAAAAAIAoAAHU9AAAAAAAABwAAAAAAAAAAAAAAAAACAAAAAAAsCgAAgD0AAAAAAAAIAAAAAAAAAAAAAAAAAAIAAAAAADgKAACLPQAAAAAAAAkAAAAAAAAAAAAAAAAAAgAAAAAAQAoAAJI9AAAAAAAACgAAAAAAAAAAAAAAAAACAAAAAABMCgAATAoAAAAAAAALAAAAAAAAAAAAAAAAAAIAAAAAAKwJAACsCQAAAAAAAAwAAAAAAAAAAAAAAAAAAgAAAAAAnT0AAK09AAAAAAAAAQAAACcAAAAAAAAABAAAAAAEAADMPgAA3j4AAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAO4+AAD+PgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQADD8AAB8/AAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAAvPwAASD8AAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAF0/AAByPwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAhD8AAJI/AAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBACePwAArj8AAAAAAAAIAAAAAAAAAAAAAAAAAAEAAAEAALw/AADLPwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIA2T8AAOo/AAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgD6PwAAC0AAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAICABtAAAArQAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAgIAOUAAAEZAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQBSQAAAUkAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAFdAAABpQAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAeUAAAJBAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQCkQAAAt0AAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAMhAAADfQAAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAgIA9EAAAA5BAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBAAlQQAAPUEAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAICAFJBAABrQQAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAgIAgEEAAI9BAAAAAAAADgAAAAAAAAAAAAAAAAAAAAABAQCdQQAAqkEAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAEBALZBAADKQQAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAgIA3EEAAPBBAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAABAQADQgAAG0IAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAICADBCAAAwQgAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAQEAPEIAAExCAAAAAAAAFAAAAAAAAAAAAAAAAAABAAAEAABbQgAAdUIAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAQEAIxCAACfQgAAAAAAABYAAAAAAAAAAAAAAAAAAAAABAQAsEIAALtCAAAAAAAAFgAAAAAAAAAAAAAAgAAAAAACAADFQgAA4EIAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAQEAPdCAAALQwAAAAAAABgAAAAAAAAAAAAAAAAAAAAAAgIAHUMAADlDAAAAAAAAGQAAAAAAAAAAAAAAAAAAAAACAgBTQwAAX0MAAAAAAAAaAAAAGAAAAAAAAAAAAAAAAAQEAGpDAAB4QwAAAAAAABsAAAAAAAAAAAAAAAAAAAAAAgIAhUMAAJRDAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAEBACCOgAAlToAAAAAAAAdAAAAAAAAAAAAAAAAAAAAAAEBAKJDAACiQwAAAAAAAB4AAAAAAAAAAAAAAAAAAAAAAQEACzsAABw7AAAAAAAAHwAAAAAAAAAAAAAAAAAAAAABAQCrQwAAq0MAAAAAAAABAAAAKAAAAAAAAAAAAAAAAAEBAL9DAAC/QwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAxUMAAMVDAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgDMQwAAzEMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICANNDAADTQwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAgisAAIIrAAAAAAAAAQAAAAAAAAAAAAAAAAAEAAIAAADZQwAA2UMAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAORDAADkQwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAACAgAuwoAAMwKAAAAAAAABAAAAAAAAAAAAAAAAAAAAAACAgDpQwAA6UMAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAICAPVDAAALRAAAAAAAAAYAAAAAAAAAAAAAAAAABAAAAAAAIEQAACxEAAAAAAAABwAAAAAAAAAAAAAAAAABAAAEAAA3RAAARkQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBAFREAABURAAAAAAAAAkAAAApAAAAAAAAAAAAAAAABAQAaUQAAHZEAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBACBRAAAjUQAAAAAAAALAAAAAAAAAAAAAAAAAAQAAAAAAJhEAACkRAAAAAAAAAwAAAAqAAAAAAAAAAAAAAAABAQAr0QAALtEAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAICADGRAAA0kQAAAAAAAAOAAAAAAAAAAAAAAAAAAIAAAAAAN1EAADxRAAAAAAAAA8AAAAAAAAAAAAAAAAAAAAACAgAXykAAF8pAAAAAAAAEAAAAAAAAAAAAAAAIAAEAAAAAAADRQAAD0UAAAAAAAARAAAAAAAAAAAAAAAAAAAAAAgIABpFAAAoRQAAAAAAABIAAAAAAAAAAAAAAAAABAACAAAASjkAAFg5AAAAAAAAEwAAAAAAAAAAAAAAAAABAQABAAA1RQAAR0UAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAEc0AABUNAAAAAAAABUAAAAAAAAAAAAAAAAAAAAAAQEAXzQAAGk0AAAAAAAAFgAAAAAAAAAAAAAAAAAEAAIAAABYRQAAYUUAAAAAAAAXAAAAKwAAAAAAAAAEAAAAAAQAAHtFAACPRQAAAAAAABgAAAAsAAAAAAAAAAQAAAAACAAAxUUAAMVFAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAC9EwAAvRMAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAAP09AADLRQAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAA0UUAANpFAAAAAAAABAAAAAAAAAAAAAAAAAACAAAAAADiRQAA4kUAAAAAAAAFAAAAAAAAAAAAAAAAAAIAAAAAAOlFAAD3RQAAAAAAAAYAAAAAAAAAAAAAAAAAAQAABAAAA0YAAA5GAAAAAAAABwAAAC0AAAAAAAAAAAAAAAAEBAA4RgAAQkYAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAEtGAABaRgAAAAAAAAkAAAAAAAAAAAAAAAAAAgAAAAAAZ0YAAHVGAAAAAAAACgAAAAAAAAAAAAAAAAACAAAAAAA3PgAAgUYAAAAAAAALAAAAAAAAAAAAAAAAAAIAAAAAAEE+AACKRgAAAAAAAAwAAAAAAAAAAAAAAAAAAgAAAAAAhD8AAJI/AAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBACURgAAoUYAAAAAAAAOAAAAAAAAAAAAAAAAAAIAAAAAAA0+AACtRgAAAAAAAA8AAAAAAAAAAAAAAAAAAgAAAAAAu0YAAMVGAAAAAAAAEAAAAAAAAAAAAAAAAAACAAAAAADORgAA2EYAAAAAAAARAAAAAAAAAAAAAAAAAAIAAAAAAFsmAABbJgAAAAAAABIAAAA0AAAAAAAAAAAABQEAAAAATD4AAOFGAAAAAAAAEwAAAAAAAAAAAAAAAAACAAAAAADnRgAA50YAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAO9GAADvRgAAAAAAABUAAAAAAAAAAAAAAAAAAgAAAAAA9UYAAPVGAAAAAAAAFgAAAAAAAAAAAAAAAAACAAAAAAD7RgAA+0YAAAAAAAAXAAAAAAAAAAAAAAAAAAIAAAAAAAFHAAABRwAAAAAAABgAAAAAAAAAAAAAAAAAAgAAAAAAB0cAAAdHAAAAAAAAGQAAAAAAAAAAAAAAAAACAAAAAABTPgAADkcAAAAAAAAaAAAAAAAAAAAAAAAAAAIAAAAAAF4+AAAYRwAAAAAAABsAAAAAAAAAAAAAAAAAAgAAAAAAZj4AAGY+AAAAAAAAHAAAAAAAAAAAAAAAAAABAAABAABrPgAAH0cAAAAAAAAdAAAAAAAAAAAAAAAAAAIAAAAAAHs+AAAuRwAAAAAAAB4AAAAAAAAAAAAAAAAAAgAAAAAAjz4AAD9HAAAAAAAAHwAAAAAAAAAAAAAAAAACAAAAAABQRwAAXUcAAAAAAAAgAAAAAAAAAAAAAAAAAAIAAAAAAKM+AABpRwAAAAAAACEAAAAAAAAAAAAAAAAAAgAAAAAAtj4AAHlHAAAAAAAAIgAAAAAAAAAAAAAAAAACAAAAAACNRwAAjUcAAAAAAAAAAAQALgAAAAAAAAAEAAAAAAQAAJNHAACTRwAAAAAAAAQABAAuAAAAAAAAAAQAAAAABAAAmEcAAJhHAAAAAAAAAQAAAAAAAAAAAAAAEAAEAAAAAACeRwAAnkcAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAKNHAACjRwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAq0cAAKtHAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAACwRwAAsEcAAAAAAAAFAAAAAAAAAAAAAAAAAAIAAAAAALlHAADHRwAAAAAAAAYAAAAAAAAAAAAAAAAAAgAAAAAA1EcAANRHAAAAAAAABwAAAAgAAAAAAAAAAAAAAAAEBADaRwAA6UcAAAAAAAAIAAAAEwAAAAAAAAAAAAUAAAAAAPdHAAD3RwAAAAAAAAkAAAAvAAAAAAAAAAAAAAAAAQEAE0gAACNIAAAAAAAACgAAAAAAAAAAAAAAAAACAAAAAADZQwAA2UMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEADJIAAAySAAAAAAAAAIAAAAAAAAAAAAAAAAAAQAAAQAAOUgAAEFIAAAAAAAAAwAAAAAAAAAAAAAAAAACAAAAAABISAAASEgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAE5IAABZSAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAACAgAY0gAAHJIAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAICAB/SAAAiEgAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAgIAJBIAACZSAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAoUgAAKxIAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAICABfKQAAXykAAAAAAAAKAAAAAAAAAAAAAAAgAAQAAAAAALZIAADDSAAAAAAAAAsAAAAAAAAAAAAAAAAAAAAACAgANUUAAEdFAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAArOwAAKzsAAAAAAAAAAAAAIQAFAAAAAAAAAAAAAAICAM5IAADOSAAAAAAAAAEAAAAAAAAAAAAAAAAABAAAAAAAUiYAAFImAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAABWJgAAViYAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAANZIAADWSAAAAAAAAAQAAAAwAAAAAAAAAAAAAAAAAQEAYCYAAGAmAAAAAAAABQAAAAAAAAAAAAAAAAAEAAAAAAD8SAAAA0kAAAAAAAAGAAAAMQAAAAAAAAAAAAAAAAEBABhJAAAgSQAAAAAAAAcAAAAyAAAAAAAAAAAAAAAAAQEAPEkAAEhJAAAAAAAAAQAAAAAAAAAAAAAAAAABAgAEAABTSQAAXkkAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAGhJAAB+SQAAAAAAAAMAAAAzAAAAAAAAAAAAAAAABAQAsEkAAMBJAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADOSQAA2EkAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAOFJAADrSQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQA9EkAAP9JAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBACdSQAACUoAAAAAAAAIAAAAAAAAAAAAAAAAAAIAAAAAABpKAAAmSgAAAAAAAAkAAAAAAAAAAAAAAAAAAQAABAAA4AkAAOAJAAAAAAAAAAAAAAEABgAAAAAAAAAAAAACAgC0FAAAwBQAAAAAAABlAAAAAAAAAAAAAAABAAAAAAIAADFKAAAxSgAAAAAAAAEAAAAAAAAAAAAAAAAAAgAAAAAAOkoAADpKAAAAAAAAAgAAAAAAAAAAAAAAAAACAAAAAABFSgAAXUoAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAHJKAACISgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAPw4AAD8OAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAACcSgAArEoAAAAAAAAEAAAAAAAAAAAAAAAAAAIAAAAAALtKAADLSgAAAAAAAAUAAAAAAAAAAAAAAAAAAgAAAAAA2koAAO5KAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQA2HAAAAEsAAAAAAAAHAAAAAAAAAAAAAAAAAAIAAAAAAA5LAAAdSwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAQEAK0sAACtLAAAAAAAAAQAAAAAAAAAAAAAAAAACAAAAAACcAgAAnAIAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAADBLAAA7SwAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAARUsAAFJLAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAABeSwAAc0sAAAAAAAAFAAAAAAAAAAAAAAAAAAIAAAAAAIZLAACZSwAAAAAAAAYAAAAAAAAAAAAAAAAAAgAAAAAAqksAAL1LAAAAAAAABwAAAAAAAAAAAAAAAAACAAAAAADOSwAA3ksAAAAAAAAIAAAAAAAAAAAAAAAAAAIAAAAAAO1LAAD9SwAAAAAAAAkAAAAAAAAAAAAAAAAAAgAAAAAADEwAAB5MAAAAAAAACgAAAAAAAAAAAAAAAAAEAAAAAAAuTAAAREwAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAFdMAABoTAAAAAAAAAwAAAAAAAAAAAAAAAAABAAAAAAAd0wAAIxMAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBACeTAAArkwAAAAAAAAOAAAAAAAAAAAAAAAAAAQAAAAAAL1MAADPTAAAAAAAAA8AAAAAAAAAAAAAAAAAAgAAAAAA30wAAPRMAAAAAAAAEAAAAAAAAAAAAAAAAAACAAAAAAAHTQAAIE0AAAAAAAARAAAAAAAAAAAAAAAAAAIAAAAAADdNAABDTQAAAAAAABIAAAABAAAAAAAAAAAABQAAAAAATk0AAGJNAAAAAAAAEwAAAAEAAAAAAAAAAAAFAQAAAAB0TQAAkU0AAAAAAAAUAAAAAAAAAAAAAAAAAAIAAAAAACtLAAArSwAAAAAAAAEAAAAAAAAAAAAAAAAAAgAAAAAAnAIAAJwCAAAAAAAAAgAAAAAAAAAAAAAAAAACAAAAAAAwSwAAO0sAAAAAAAADAAAAAAAAAAAAAAAAAAIAAAAAAEVLAABSSwAAAAAAAAQAAAAAAAAAAAAAAAAABAAAAAAAXksAAHNLAAAAAAAABQAAAAAAAAAAAAAAAAACAAAAAACGSwAAmUsAAAAAAAAGAAAAAAAAAAAAAAAAAAIAAAAAAKpLAAC9SwAAAAAAAAcAAAAAAAAAAAAAAAAAAgAAAAAAzksAAN5LAAAAAAAACAAAAAAAAAAAAAAAAAACAAAAAADtSwAA/UsAAAAAAAAJAAAAAAAAAAAAAAAAAAIAAAAAAJ5MAACuTAAAAAAAAA4AAAAAAAAAAAAAAAAABAAAAAAAN00AAENNAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAEBAB0TQAAkU0AAAAAAAAUAAAAAAAAAAAAAAAAAAIAAAAAAKxNAACsTQAAAAAAAAEAAAA1AAAAAAAAAAAABQEAAAAAtE0AALRNAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAC8TQAAzU0AAAAAAAADAAAAAAAAAAAAAAAAAAIAAAAAANtNAADpTQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQA9k0AAAtOAAAAAAAABQAAABcAAAAAAAAABAAAAAAEAAAeTgAANE4AAAAAAAAGAAAAEwAAAAAAAAAEAAAAAAQAAEhOAABUTgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAXk4AAF5OAAAAAAAAAQAAAAAAAAAAAAAAEAAEAAAAAABjTgAAY04AAAAAAAACAAAAAAAAAAAAAAAQAAQAAAAAAGhOAAB0TgAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAAf04AAH9OAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADcKgAA3CoAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAOIqAADiKgAAAAAAAAEAAAAAAAAAAAAAAAAABAAAAAAA6CoAAOgqAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAADvKgAA7yoAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAAPUqAAD1KgAAAAAAAAQAAAAAAAAAAAAAAAAABAAAAAAA/CoAAPwqAAAAAAAABQAAAAAAAAAAAAAAAAAEAAAAAACETgAAkk4AAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAJ9OAACnTgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAiw8AAIsPAAAAAAAAAQAAAAAABwAAAAAAAAAEAAAAAACuTgAArk4AAAAAAAACAAAAAAAAAAAAAAAAAAEAAAQAALROAADDTgAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAA0U4AAN5OAAAAAAAABAAAACEAAAAAAAAAAAAFAAAAAACCKwAAgisAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAgAAAOpOAAD5TgAAAAAAAAYAAAA2AAAAAAAAAAAABQAAAAAABk8AAAZPAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACCKwAAgisAAAAAAAACAAAAAAAAAAAAAAAAAAQAAgAAAA1PAAANTwAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAAFk8AABZPAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAAgTwAAIE8AAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAK5OAACuTgAAAAAAAAEAAAAAAAAAAAAAAAAAAgAAAAAALE8AADdPAAAAAAAAAgAAACEAAAAAAAAAAAAAAAAEBADRTgAA3k4AAAAAAAADAAAAIQAAAAAAAAAAAAUAAAAAANRHAADURwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAQU8AAE1PAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAABYTwAAZk8AAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAHNPAACCTwAAAAAAAAQAAAAAAAAAAAAAAAAAAgAAAAAAkE8AAKJPAAAAAAAABQAAAAAAAAAAAAAAAAACAAAAAACzTwAAwU8AAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAM1PAADfTwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEA7k8AAP5PAAAAAAAACAAAAAAAAAAAAAAAAAAEAAIAAAAMUAAAGVAAAAAAAAAJAAAAAAAAAAAAAAAAAAIAAAAAAFJAAABSQAAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAJVAAADNQAAAAAAAACwAAAAAAAAAAAAAAAAAEAAAAAABAUAAAQFAAAAAAAAAMAAAANwAAAAAAAAAAAAUAAAAAAEVQAABWUAAAAAAAAA0AAAAAAAAAAAAAAAAABAEAAAAAZVAAAHZQAAAAAAAADgAAAAAAAAAAAAAAAAAEAQAAAACFUAAAklAAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAEBAJ5QAACrUAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAQEAt1AAAMNQAAAAAAAAAQAAAAEAAAAAAAAAAAAFAAAAAADOUAAA2VAAAAAAAAACAAAAAQAAAAAAAAAAAAUAAAAAACs7AAArOwAAAAAAAAAAAQAhAAAAAAAAAAAAAAAAAQEA41AAAONQAAAAAAAAAQABAAAAAAAAAAAAAAABAAABAADqUAAA+VAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAAdRAAAYUQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAKFEAAChRAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAAvUQAAL1EAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEADZRAABBUQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAS1EAAEtRAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABWUQAAVlEAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAGJRAABiUQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAojcAAKw3AAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAAQOAAAHDgAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAG5RAAB5UQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQAxxMAAMcTAAAAAAAAAQAAAAAAAAAAAAAAAAACAAAAAACDUQAAg1EAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAIhRAACIUQAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAAklEAAJ9RAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACrUQAAuFEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAMRRAADQUQAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA21EAAOVRAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADuUQAA/FEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAAhSAAAdUgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAACAgAMFIAAEZSAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBABaUgAAc1IAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAIpSAACmUgAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAXykAAF8pAAAAAAAACgAAAAAAAAAAAAAAIAAEAAAAAAC+UgAAyVIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEANNSAADiUgAAAAAAAAIAAAAAAAAAAAAAAAAAAgAAAAAA71IAAANTAAAAAAAAAwAAAAAAAAAAAAAAAAACAAAAAAAVUwAAIFMAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAACpTAAAqUwAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAAMVMAAD1TAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQBIUwAAVFMAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAF9TAABzUwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAhFMAAJZTAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAACmUwAAvFMAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAAAAANBTAADZUwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEA4VMAAOFTAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQC9EwAAvRMAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAAOhTAADoUwAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAA8VMAAPFTAAAAAAAAAQAAAAcAAAAAAAAAAAAFAAAAAAD6UwAA+lMAAAAAAAACAAAAAAAAAAAAAAAAAAACAAQAAAJUAAALVAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAE1QAABxUAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAAkVAAAJFQAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAACpUAAAqVAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAJFQAACRUAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAADURwAA1EcAAAAAAAABAAAANAAAAAAAAAAAAAAAAAQEADZUAAA2VAAAAAAAAAIAAAA4AAAAAAAAAAAABQEAAAAAPVQAAE1UAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQBcVAAAeVQAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAAZPAAAGTwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAk1QAAJ9UAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBACqVAAAqlQAAAAAAAAFAAAAAAAAAAAAAAAAAAIAAAAAAAZPAAAGTwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAr1QAALtUAAAAAAAAAgAAADkAAAAAAAAAAQAFAAAAAADGVAAA3VQAAAAAAAADAAAAFwAAAAAAAAABAAUAAAAAAPNUAADzVAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIA/FQAAPxUAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQABVQAAD1UAAAAAAAADAAAAAAAAAAAAAAAAAAIAAAAAABtVAAAlVQAAAAAAAAQAAAAAAAAAAAAAAAAAAgAAAAAALlUAAC5VAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAA5VQAAQlUAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAEpVAABTVQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAW1UAAGlVAAAAAAAACAAAAAAAAAAAAAAAAAACAAAAAAB1VQAAhlUAAAAAAAAJAAAAAAAAAAAAAAAAAAIAAAAAAJVVAACkVQAAAAAAAAoAAAAAAAAAAAAAAAAAAgAAAAAAsVUAAL9VAAAAAAAACwAAAAAAAAAAAAAAAAACAAAAAADLVQAA2FUAAAAAAAAMAAAAAAAAAAAAAAAAAAIAAAAAAONVAADrVQAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAQEA8lUAAPpVAAAAAAAADgAAAAAAAAAAAAAAAAAAAAABAQD8SAAAA0kAAAAAAAAPAAAAMQAAAAAAAAAAAAAAAAEBAAFWAAAJVgAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAQEAEFYAAB1WAAAAAAAAEQAAADUAAAAAAAAAAAAAAAABAQBLVgAAWlYAAAAAAAASAAAAAAAAAAAAAAAAAAIAAAAAAGdWAABwVgAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAQEAeFYAAIFWAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAABAQCJVgAAkVYAAAAAAAAVAAAANgAAAAAAAAAAAAAAAAEBAJhWAACmVgAAAAAAABYAAAA3AAAAAAAAAAAAAAAAAQEABFcAAA1XAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAABAQAVVwAAHlcAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAEBACZXAAAzVwAAAAAAABkAAAAAAAAAAAAAAAAAAgAAAAAAPlcAAEtXAAAAAAAAGgAAAAAAAAAAAAAAAAACAAAAAABWVwAAY1cAAAAAAAAbAAAAAAAAAAAAAAAAAAIAAAAAAG5XAAB7VwAAAAAAABwAAAAAAAAAAAAAAAAAAgAAAAAAhlcAAJRXAAAAAAAAHQAAAAAAAAAAAAAAAAACAAAAAACgVwAAqlcAAAAAAAABAAAAAAAAAAAAAAAAAAIAAAAAAAQ3AAAUNwAAAAAAAAIAAAAAAAAAAAAAAAAAAgAAAAAAs1cAAMRXAAAAAAAAAwAAAAAAAAAAAAAAAAACAAAAAADcCgAA6QoAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBALsKAADMCgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAgIABk8AAAZPAAAAAAAAAAAAAAAACAAAAAAAAAAAAAACAgDTVwAA3FcAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAgIAORXAADtVwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAACAgA9VcAAAZYAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAICAAVWAAAJVgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAF8pAABfKQAAAAAAAAUAAAAAAAAAAAAAACAABAAAAAAA/C0AAAcuAAAAAAAABgAAACIAAAAAAAAAAAAFAAAAAAAGTwAABk8AAAAAAAAAAAAAAAAJAAAAAAAAAAAAAAICAMVFAADFRQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAvRMAAL0TAAAAAAAAAgAAAAAAAAAAAAAAAAACAAAAAAD9PQAAy0UAAAAAAAADAAAAAAAAAAAAAAAAAAIAAAAAANFFAADaRQAAAAAAAAQAAAAAAAAAAAAAAAAAAgAAAAAA4kUAAOJFAAAAAAAABQAAAAAAAAAAAAAAAAACAAAAAADpRQAA90UAAAAAAAAGAAAAAAAAAAAAAAAAAAEAAAQAAANGAAAORgAAAAAAAAcAAAAtAAAAAAAAAAAAAAAABAQAOEYAAEJGAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBABLRgAAWkYAAAAAAAAJAAAAAAAAAAAAAAAAAAIAAAAAAGdGAAB1RgAAAAAAAAoAAAAAAAAAAAAAAAAAAgAAAAAANz4AAIFGAAAAAAAACwAAAAAAAAAAAAAAAAACAAAAAABBPgAAikYAAAAAAAAMAAAAAAAAAAAAAAAAAAIAAAAAAIQ/AACSPwAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQAlEYAAKFGAAAAAAAADgAAAAAAAAAAAAAAAAACAAAAAAANPgAArUYAAAAAAAAPAAAAAAAAAAAAAAAAAAIAAAAAALtGAADFRgAAAAAAABAAAAAAAAAAAAAAAAAAAgAAAAAAzkYAANhGAAAAAAAAEQAAAAAAAAAAAAAAAAACAAAAAABbJgAAWyYAAAAAAAASAAAANAAAAAAAAAAAAAUBAAAAAEw+AADhRgAAAAAAABMAAAAAAAAAAAAAAAAAAgAAAAAA50YAAOdGAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBADvRgAA70YAAAAAAAAVAAAAAAAAAAAAAAAAAAIAAAAAAPVGAAD1RgAAAAAAABYAAAAAAAAAAAAAAAAAAgAAAAAA+0YAAPtGAAAAAAAAFwAAAAAAAAAAAAAAAAACAAAAAAABRwAAAUcAAAAAAAAYAAAAAAAAAAAAAAAAAAIAAAAAAAdHAAAHRwAAAAAAABkAAAAAAAAAAAAAAAAAAgAAAAAAUz4AAA5HAAAAAAAAGgAAAAAAAAAAAAAAAAACAAAAAABePgAAGEcAAAAAAAAbAAAAAAAAAAAAAAAAAAIAAAAAAGY+AABmPgAAAAAAABwAAAAAAAAAAAAAAAAAAQAAAQAAaz4AAB9HAAAAAAAAHQAAAAAAAAAAAAAAAAACAAAAAAB7PgAALkcAAAAAAAAeAAAAAAAAAAAAAAAAAAIAAAAAAI8+AAA/RwAAAAAAAB8AAAAAAAAAAAAAAAAAAgAAAAAAUEcAAF1HAAAAAAAAIAAAAAAAAAAAAAAAAAACAAAAAACjPgAAaUcAAAAAAAAhAAAAAAAAAAAAAAAAAAIAAAAAALY+AAB5RwAAAAAAACIAAAAAAAAAAAAAAAAAAgAAAAAAM1gAADNYAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAA5WAAATVgAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAAPFTAADxUwAAAAAAAAEAAAAHAAAAAAAAAAAABQAAAAAAYFgAAGxYAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAB2WAAAglgAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAAIxYAACcWAAAAAAAAAQAAAAAAAAAAAAAAAAABAAAAAAAqVgAALVYAAAAAAAABQAAAAAAAAAAAAAAAAAEAAAAAAC/WAAAzVgAAAAAAAAGAAAAAAAAAAAAAAAAAQAAAAIAANlYAADnWAAAAAAAAAcAAAAAAAAAAAAAAAAABAAAAAAA9FgAAAFZAAAAAAAACAAAAAAAAAAAAAAAAAAEAAAAAAAMWQAAGVkAAAAAAAAJAAAAAAAAAAAAAAAAAAQAAAAAACRZAAA1WQAAAAAAAAoAAAAAAAAAAAAAAAAABAAAAAAAQ1kAAFBZAAAAAAAACwAAAAAAAAAAAAAAAAAEAAAAAACrQwAAq0MAAAAAAAAAAAAAKAAKAAAAAAAAAAAAAAICAFtZAABjWQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAalkAAHJZAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgB5WQAAeVkAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAL9DAAC/QwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAgIAgFkAAIBZAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACFWQAAhVkAAAAAAAACAAAABwAAAAAAAAAAAAUAAAAAANwqAADcKgAAAAAAAAAAAAAAAAAAAAAAAAAAAQAABAAA4ioAAOIqAAAAAAAAAQAAAAAAAAAAAAAAAAABAAAEAADoKgAA6CoAAAAAAAACAAAAAAAAAAAAAAAAAAEAAAQAAO8qAADvKgAAAAAAAAMAAAAAAAAAAAAAAAAAAQAABAAA9SoAAPUqAAAAAAAABAAAAAAAAAAAAAAAAAABAAAEAAD8KgAA/CoAAAAAAAAFAAAAAAAAAAAAAAAAAAEAAAQAAIxZAACMWQAAAAAAAAEAAAAAAAAAAAAAAAAAAgAAAAAAlVkAAJVZAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAACZWQAAoVkAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAJQhAACfIQAAAAAAAAQAAAAAAAAAAAAAAAAABAECAAAABk8AAAZPAAAAAAAAAAAAAAAACwAAAAAAAAAAAAACAgAvVAAAL1QAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAQAAKhZAAC1WQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAwVkAAM1ZAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADYWQAA4lkAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAHMtAABzLQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQA61kAAOtZAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAAAAAAAAAAAAAAAAAANAAAADQAAAAMAAAAQAAAABAAAABQAAAAEAAAAGAAAAAQAAAAcAAAAnAAAALgAAAAJAAAAwQAAAAMAAADEAAAAAwAAAMcAAAADAAAAygAAAAIAAADMAAAAAwAAAM8AAAAHAAAA1gAAAAMAAADZAAAABQAAAN4AAAABAAAA3wAAAB8AAAD+AAAABAAAAAIBAAAEAAAABgEAAAMAAAAJAQAAAgAAAAsBAAAPAAAAGgEAAA4AAAAoAQAABAAAACwBAAACAAAALgEAAAYAAAA0AQAAAQAAADUBAAAEAAAAOQEAAAIAAAA7AQAABAAAAD8BAAADAAAAQgEAAAIAAABEAQAABgAAAEoBAAAEAAAATgEAAAIAAABQAQAABAAAAFQBAAACAAAAVgEAAAUAAABbAQAAFwAAAHIBAAAEAAAAdgEAAAMAAAB5AQAABQAAAH4BAAACAAAAgAEAAAIAAACCAQAAAwAAAIUBAAAIAAAAjQEAAAMAAACQAQAAAwAAAJMBAAADAAAAlgEAAAMAAACZAQAAAwAAAJwBAAABAAAAnQEAAAcAAACkAQAAAwAAAKcBAAAQAAAAAAAAAAAAAADoCQAAAAAAAAEAAAAAAAAA9QkAAAAAAAACAAAAAAAAAPwJAAAAAAAAAwAAAAAAAAAFCgAAAAAAAAQAAAAAAAAACQoAAAAAAAAFAAAAAAAAABIKAAAAAAAABgAAAAAAAAAXCgAAAAAAAAcAAAAAAAAAIAoAAAAAAAAIAAAAAAAAACwKAAAAAAAACQAAAAAAAAA4CgAAAAAAAAoAAAAAAAAAQAoAAAAAAAALAAAAAAAAAEwKAAAAAAAADAAAAAAAAACsCQAAAAAAAAAAAAAAAAAAJgwAAAAAAAABAAAAAAAAADEMAAAAAAAAAgAAAAAAAAA3DAAAAAAAAAAAAAAAAAAA4A0AAAAAAAABAAAAAAAAAOcNAAAAAAAAAgAAAAAAAADtDQAAAAAAAAMAAAAAAAAA+A0AAAAAAAAAAAAAAAAAANAOAAAAAAAAAQAAAAAAAADWDgAAAAAAAAIAAAAAAAAA3A4AAAAAAAADAAAAAAAAAOQOAAAAAAAAAAAAAAAAAAADDwAAAAAAAAEAAAAAAAAADA8AAAAAAAACAAAAAAAAABMPAAAAAAAAAwAAAAAAAAAhDwAAAAAAAAAAAAAAAAAAVg8AAAAAAAABAAAAAAAAAFkAAAAAAAAAAgAAAAAAAAB/AAAAAAAAAAMAAAAAAAAAjAAAAAAAAAAEAAAAAAAAAJcAAAAAAAAABQAAAAAAAACiAAAAAAAAAAYAAAAAAAAAsQAAAAAAAAAHAAAAAAAAAMAAAAAAAAAACAAAAAAAAADPAAAAAAAAAAkAAAAAAAAA3gAAAAAAAAAKAAAAAAAAAOcAAAAAAAAACwAAAAAAAADwAAAAAAAAAAwAAAAAAAAA+QAAAAAAAAANAAAAAAAAAF4PAAAAAAAADgAAAAAAAAACAQAAAAAAAA8AAAAAAAAADgEAAAAAAAAQAAAAAAAAABgBAAAAAAAAEQAAAAAAAAAhAQAAAAAAABIAAAAAAAAALgEAAAAAAAATAAAAAAAAADsBAAAAAAAAFAAAAAAAAABIAQAAAAAAABUAAAAAAAAAVQEAAAAAAAAWAAAAAAAAAGABAAAAAAAAFwAAAAAAAABrAQAAAAAAABgAAAAAAAAAdgEAAAAAAAAZAAAAAAAAAIEBAAAAAAAAGgAAAAAAAACKAQAAAAAAABsAAAAAAAAAkwEAAAAAAAAcAAAAAAAAAKABAAAAAAAAHQAAAAAAAACxAQAAAAAAAB4AAAAAAAAAag8AAAAAAAAfAAAAAAAAAMIBAAAAAAAAIAAAAAAAAADLAQAAAAAAACEAAAAAAAAA1QEAAAAAAAAiAAAAAAAAAOMBAAAAAAAAIwAAAAAAAAD1AQAAAAAAACQAAAAAAAAAAwIAAAAAAAAlAAAAAAAAAA8CAAAAAAAAJgAAAAAAAAAdAgAAAAAAACcAAAAAAAAAKAIAAAAAAAAoAAAAAAAAADgCAAAAAAAAKQAAAAAAAABGAgAAAAAAACoAAAAAAAAAWwIAAAAAAAArAAAAAAAAAGwCAAAAAAAALAAAAAAAAAB3AgAAAAAAAC0AAAAAAAAAgwIAAAAAAAAuAAAAAAAAAI0CAAAAAAAALwAAAAAAAACWAgAAAAAAADAAAAAAAAAAnAIAAAAAAAAxAAAAAAAAAKgCAAAAAAAAMgAAAAAAAAC5AgAAAAAAADMAAAAAAAAAxQIAAAAAAAA0AAAAAAAAANkCAAAAAAAANQAAAAAAAADkAgAAAAAAADYAAAAAAAAA7wIAAAAAAAA3AAAAAAAAAPwCAAAAAAAAOAAAAAAAAAAPAwAAAAAAADkAAAAAAAAAKQMAAAAAAAA6AAAAAAAAAD4DAAAAAAAAOwAAAAAAAABOAwAAAAAAADwAAAAAAAAAVQMAAAAAAAA9AAAAAAAAAGYDAAAAAAAAPgAAAAAAAAB2AwAAAAAAAD8AAAAAAAAAhgMAAAAAAABAAAAAAAAAAI8DAAAAAAAAQQAAAAAAAACbAwAAAAAAAEIAAAAAAAAAfQ8AAAAAAABDAAAAAAAAAKgDAAAAAAAARAAAAAAAAAC7AwAAAAAAAEUAAAAAAAAAxgMAAAAAAABGAAAAAAAAANIDAAAAAAAARwAAAAAAAADpAwAAAAAAAEgAAAAAAAAA/gMAAAAAAABJAAAAAAAAABIEAAAAAAAASgAAAAAAAAAeBAAAAAAAAEsAAAAAAAAAKgQAAAAAAABMAAAAAAAAADwEAAAAAAAATQAAAAAAAABNBAAAAAAAAE4AAAAAAAAAYQQAAAAAAABPAAAAAAAAAHUEAAAAAAAAUAAAAAAAAACIBAAAAAAAAFEAAAAAAAAAmQQAAAAAAABSAAAAAAAAAKQEAAAAAAAAUwAAAAAAAACvBAAAAAAAAFQAAAAAAAAAwQQAAAAAAABVAAAAAAAAAM8EAAAAAAAAVgAAAAAAAADhBAAAAAAAAFcAAAAAAAAA+QQAAAAAAABYAAAAAAAAAAgFAAAAAAAAWQAAAAAAAAAaBQAAAAAAAFoAAAAAAAAALAUAAAAAAABbAAAAAAAAAD0FAAAAAAAAXAAAAAAAAABKBQAAAAAAAF0AAAAAAAAAWgUAAAAAAABeAAAAAAAAAGcFAAAAAAAAXwAAAAAAAAB1BQAAAAAAAGAAAAAAAAAAjAUAAAAAAABhAAAAAAAAAJsFAAAAAAAAYgAAAAAAAAClBQAAAAAAAGMAAAAAAAAAugUAAAAAAABkAAAAAAAAAM4FAAAAAAAAZQAAAAAAAADcBQAAAAAAAGYAAAAAAAAA6gUAAAAAAABnAAAAAAAAAPoFAAAAAAAAaAAAAAAAAAACBgAAAAAAAGkAAAAAAAAADwYAAAAAAABqAAAAAAAAABoGAAAAAAAAawAAAAAAAAAlBgAAAAAAAGwAAAAAAAAALgYAAAAAAABtAAAAAAAAADgGAAAAAAAAbgAAAAAAAABDBgAAAAAAAG8AAAAAAAAAXQYAAAAAAABwAAAAAAAAAHIGAAAAAAAAcQAAAAAAAACOBgAAAAAAAHIAAAAAAAAAoAYAAAAAAABzAAAAAAAAAKwGAAAAAAAAdAAAAAAAAAC3BgAAAAAAAHUAAAAAAAAAwQYAAAAAAAB2AAAAAAAAANMGAAAAAAAAdwAAAAAAAADlBgAAAAAAAHgAAAAAAAAA+AYAAAAAAAB5AAAAAAAAAAMHAAAAAAAAegAAAAAAAAAdBwAAAAAAAHsAAAAAAAAANAcAAAAAAAB8AAAAAAAAAD0HAAAAAAAAfQAAAAAAAABGBwAAAAAAAH4AAAAAAAAAVwcAAAAAAAB/AAAAAAAAAGUHAAAAAAAAgAAAAAAAAAB0BwAAAAAAAIEAAAAAAAAAiAcAAAAAAACCAAAAAAAAAJwHAAAAAAAAgwAAAAAAAAC1BwAAAAAAAIQAAAAAAAAAzQcAAAAAAACFAAAAAAAAAOYHAAAAAAAAhgAAAAAAAAABCAAAAAAAAIcAAAAAAAAADwgAAAAAAACIAAAAAAAAACAIAAAAAAAAiQAAAAAAAAAxCAAAAAAAAIoAAAAAAAAAQQgAAAAAAACLAAAAAAAAAFAIAAAAAAAAjAAAAAAAAABuCAAAAAAAAI0AAAAAAAAAfQgAAAAAAACOAAAAAAAAAJMIAAAAAAAAjwAAAAAAAACpCAAAAAAAAJAAAAAAAAAAvwgAAAAAAACRAAAAAAAAANUIAAAAAAAAkgAAAAAAAADtCAAAAAAAAJMAAAAAAAAA+wgAAAAAAACUAAAAAAAAAAsJAAAAAAAAlQAAAAAAAAAVCQAAAAAAAJYAAAAAAAAAIgkAAAAAAACXAAAAAAAAADAJAAAAAAAAmAAAAAAAAABBCQAAAAAAAJkAAAAAAAAAUgkAAAAAAACaAAAAAAAAAGQJAAAAAAAAmwAAAAAAAABzCQAAAAAAAAAAAAAAAAAApg8AAAAAAAABAAAAAAAAALMPAAAAAAAAAgAAAAAAAAC/DwAAAAAAAAMAAAAAAAAAww8AAAAAAAAEAAAAAAAAANAPAAAAAAAABQAAAAAAAADVDwAAAAAAAAYAAAAAAAAA3g8AAAAAAAAHAAAAAAAAAOsPAAAAAAAACAAAAAAAAAD0DwAAAAAAAAAAAAAAAAAAKxAAAAAAAAABAAAAAAAAADIQAAAAAAAAAgAAAAAAAAA8EAAAAAAAAAAAAAAAAAAAhhEAAAAAAAABAAAAAAAAAIoRAAAAAAAAAgAAAAAAAACUEQAAAAAAAAAAAAAAAAAAkRIAAAAAAAABAAAAAAAAAJQSAAAAAAAAAgAAAAAAAACXEgAAAAAAAAAAAAAAAAAAvRMAAAAAAAABAAAAAAAAAMcTAAAAAAAAAAAAAAAAAAD0DwAAAAAAAAEAAAAAAAAAPxQAAAAAAAACAAAAAAAAAEgUAAAAAAAAAAAAAAAAAAA5FwAAAAAAAAEAAAAAAAAAQRcAAAAAAAACAAAAAAAAAEoXAAAAAAAAAwAAAAAAAABUFwAAAAAAAAQAAAAAAAAAXhcAAAAAAAAFAAAAAAAAAGUXAAAAAAAABgAAAAAAAABuFwAAAAAAAAAAAAAAAAAA8BgAAAAAAAABAAAAAAAAAPwYAAAAAAAAAgAAAAAAAAAGGQAAAAAAAAAAAAAAAAAAZBoAAAAAAAABAAAAAAAAAHMaAAAAAAAAAgAAAAAAAAB6GgAAAAAAAAMAAAAAAAAAhBoAAAAAAAAEAAAAAAAAAJEaAAAAAAAAAAAAAAAAAAD+GgAAAAAAAAAAAAAAAAAAUBsAAAAAAAABAAAAAAAAAF4bAAAAAAAAAgAAAAAAAABnGwAAAAAAAAMAAAAAAAAAeRsAAAAAAAAEAAAAAAAAAI4bAAAAAAAABQAAAAAAAADQDwAAAAAAAAYAAAAAAAAAqBsAAAAAAAAHAAAAAAAAALsbAAAAAAAACAAAAAAAAADHGwAAAAAAAAkAAAAAAAAA0BsAAAAAAAAKAAAAAAAAAN0bAAAAAAAACwAAAAAAAADtGwAAAAAAAAwAAAAAAAAA+xsAAAAAAAAOAAAAAAAAAAkcAAAAAAAADwAAAAAAAAAgHAAAAAAAABAAAAAAAAAANhwAAAAAAAARAAAAAAAAAEUcAAAAAAAAEgAAAAAAAABVHAAAAAAAABMAAAAAAAAAcBwAAAAAAAAUAAAAAAAAAIscAAAAAAAAFQAAAAAAAAChHAAAAAAAABYAAAAAAAAAqBwAAAAAAAAXAAAAAAAAALwcAAAAAAAAGAAAAAAAAADOHAAAAAAAABkAAAAAAAAA2xwAAAAAAAAaAAAAAAAAAOkcAAAAAAAAGwAAAAAAAAABHQAAAAAAABwAAAAAAAAAXQYAAAAAAAAdAAAAAAAAABAdAAAAAAAAHgAAAAAAAAAmHQAAAAAAAB8AAAAAAAAAQh0AAAAAAAAAAAAAAAAAAHwdAAAAAAAAAQAAAAAAAACBHQAAAAAAAAIAAAAAAAAAhx0AAAAAAAADAAAAAAAAAIwdAAAAAAAAAAAAAAAAAADCHQAAAAAAAAEAAAAAAAAAyR0AAAAAAAACAAAAAAAAAM4dAAAAAAAAAwAAAAAAAADUHQAAAAAAAAAAAAAAAAAA1g4AAAAAAAABAAAAAAAAALYeAAAAAAAAAgAAAAAAAADBHgAAAAAAAAAAAAAAAAAA7x4AAAAAAAABAAAAAAAAAPweAAAAAAAAAAAAAAAAAABXHwAAAAAAAAEAAAAAAAAAZR8AAAAAAAACAAAAAAAAAAUKAAAAAAAAAwAAAAAAAABsHwAAAAAAAAQAAAAAAAAAeR8AAAAAAAAFAAAAAAAAAJAfAAAAAAAABgAAAAAAAACpHwAAAAAAAAcAAAAAAAAAxR8AAAAAAAAIAAAAAAAAAOkfAAAAAAAACQAAAAAAAADzHwAAAAAAAAoAAAAAAAAA/h8AAAAAAAALAAAAAAAAAA0gAAAAAAAADAAAAAAAAAAYIAAAAAAAAA0AAAAAAAAAKiAAAAAAAAAOAAAAAAAAADQgAAAAAAAAAAAAAAAAAABhIAAAAAAAAAEAAAAAAAAAaiAAAAAAAAACAAAAAAAAAG4gAAAAAAAAAwAAAAAAAAByIAAAAAAAAAQAAAAAAAAAdiAAAAAAAAAFAAAAAAAAAH0gAAAAAAAABgAAAAAAAACCIAAAAAAAAAcAAAAAAAAAhSAAAAAAAAAIAAAAAAAAAJESAAAAAAAACQAAAAAAAACUEgAAAAAAAAoAAAAAAAAAiSAAAAAAAAALAAAAAAAAAIwgAAAAAAAADAAAAAAAAACPIAAAAAAAAA0AAAAAAAAAkyAAAAAAAAAAAAAAAAAAACkhAAAAAAAAAQAAAAAAAAAyIQAAAAAAAAIAAAAAAAAAOiEAAAAAAAADAAAAAAAAAEchAAAAAAAAAAAAAAAAAABqIQAAAAAAAAEAAAAAAAAAgCEAAAAAAAAAAAAAAAAAANohAAAAAAAAAQAAAAAAAADkIQAAAAAAAAIAAAAAAAAA8iEAAAAAAAADAAAAAAAAAP8hAAAAAAAABAAAAAAAAAANIgAAAAAAAAUAAAAAAAAAHiIAAAAAAAAAAAAAAAAAAMQiAAAAAAAAAAAAAAAAAABWDwAAAAAAAAEAAAAAAAAAViMAAAAAAAACAAAAAAAAAFwjAAAAAAAAAwAAAAAAAABjIwAAAAAAAAAAAAAAAAAAgiQAAAAAAAABAAAAAAAAAGUHAAAAAAAAAAAAAAAAAABSJgAAAAAAAAEAAAAAAAAAViYAAAAAAAACAAAAAAAAAFsmAAAAAAAAAwAAAAAAAABgJgAAAAAAAAAAAAAAAAAAWycAAAAAAAABAAAAAAAAAGAnAAAAAAAAAgAAAAAAAABoJwAAAAAAAAAAAAAAAAAARykAAAAAAAABAAAAAAAAAFQpAAAAAAAAAAAAAAAAAADcKgAAAAAAAAEAAAAAAAAA4ioAAAAAAAACAAAAAAAAAOgqAAAAAAAAAwAAAAAAAADvKgAAAAAAAAQAAAAAAAAA9SoAAAAAAAAFAAAAAAAAAPwqAAAAAAAAAAAAAAAAAADoCQAAAAAAAAEAAAAAAAAAlAkAAAAAAAACAAAAAAAAAAYsAAAAAAAAAwAAAAAAAAAMLAAAAAAAAAAAAAAAAAAAcy0AAAAAAAABAAAAAAAAAHotAAAAAAAAAAAAAAAAAADoCQAAAAAAAAEAAAAAAAAAIzIAAAAAAAACAAAAAAAAADIyAAAAAAAAAwAAAAAAAABDMgAAAAAAAAAAAAAAAAAAgS0AAAAAAAABAAAAAAAAAOAzAAAAAAAAAAAAAAAAAAAyIQAAAAAAAAEAAAAAAAAA1jwAAAAAAAACAAAAAAAAAOE8AAAAAAAAAwAAAAAAAABIFAAAAAAAAAQAAAAAAAAA6zwAAAAAAAAAAAAAAAAAALs9AAAAAAAAAQAAAAAAAADEPQAAAAAAAAIAAAAAAAAAzD0AAAAAAAADAAAAAAAAANc9AAAAAAAABAAAAAAAAADjPQAAAAAAAAUAAAAAAAAA6D0AAAAAAAAGAAAAAAAAAPI9AAAAAAAABwAAAAAAAAD9PQAAAAAAAAsAAAAAAAAABD4AAAAAAAAMAAAAAAAAAA0+AAAAAAAADQAAAAAAAAAcPgAAAAAAAA4AAAAAAAAAKj4AAAAAAAAPAAAAAAAAADc+AAAAAAAAEAAAAAAAAABBPgAAAAAAABEAAAAAAAAATD4AAAAAAAASAAAAAAAAAFM+AAAAAAAAEwAAAAAAAABePgAAAAAAABQAAAAAAAAAZj4AAAAAAAAVAAAAAAAAAGs+AAAAAAAAFgAAAAAAAAB7PgAAAAAAABcAAAAAAAAAjz4AAAAAAAAYAAAAAAAAAKM+AAAAAAAAGQAAAAAAAAC2PgAAAAAAAAAAAAAAAAAAr0MAAAAAAAABAAAAAAAAALNDAAAAAAAAAgAAAAAAAAC3QwAAAAAAAAMAAAAAAAAAu0MAAAAAAAAAAAAAAAAAAC03AAAAAAAAAQAAAAAAAABRNwAAAAAAAAIAAAAAAAAAXEQAAAAAAAAAAAAAAAAAAGogAAAAAAAAAQAAAAAAAACFIAAAAAAAAAIAAAAAAAAAgiAAAAAAAAADAAAAAAAAAJESAAAAAAAABAAAAAAAAACUEgAAAAAAAAAAAAAAAAAAaUUAAAAAAAABAAAAAAAAAHFFAAAAAAAAAAAAAAAAAAChRQAAAAAAAAEAAAAAAAAAskUAAAAAAAAAAAAAAAAAABhGAAAAAAAAAQAAAAAAAAAgRgAAAAAAAAIAAAAAAAAALUYAAAAAAAABAAAAAAAAAPg2AAAAAAAAAgAAAAAAAAAENwAAAAAAAAMAAAAAAAAAIzcAAAAAAAAEAAAAAAAAACg3AAAAAAAABQAAAAAAAAAtNwAAAAAAAAYAAAAAAAAAPDcAAAAAAAAHAAAAAAAAAFE3AAAAAAAACAAAAAAAAABdNwAAAAAAAAAAAAAAAAAA/UcAAAAAAAABAAAAAAAAAARIAAAAAAAAAgAAAAAAAAALSAAAAAAAAAAAAAAAAAAA2kgAAAAAAAABAAAAAAAAAOZIAAAAAAAAAgAAAAAAAADxSAAAAAAAAAAAAAAAAAAACUkAAAAAAAABAAAAAAAAAA5JAAAAAAAAAgAAAAAAAAATSQAAAAAAAAAAAAAAAAAAJ0kAAAAAAAABAAAAAAAAAC5JAAAAAAAAAgAAAAAAAAA1SQAAAAAAAAAAAAAAAAAAkkkAAAAAAAABAAAAAAAAAJdJAAAAAAAAAgAAAAAAAACdSQAAAAAAAAAAAAAAAAAAL1QAAAAAAAAAAAAAAAAAAChWAAAAAAAAAQAAAAAAAAAsVgAAAAAAAAIAAAAAAAAAMFYAAAAAAAADAAAAAAAAADVWAAAAAAAABAAAAAAAAAA6VgAAAAAAAAUAAAAAAAAAP1YAAAAAAAAGAAAAAAAAAERWAAAAAAAAAAAAAAAAAAAJSQAAAAAAAAEAAAAAAAAADkkAAAAAAAACAAAAAAAAABNJAAAAAAAAAAAAAAAAAAAoVgAAAAAAAAEAAAAAAAAALFYAAAAAAAACAAAAAAAAALJWAAAAAAAAAwAAAAAAAAAwVgAAAAAAAAQAAAAAAAAAuVYAAAAAAAAFAAAAAAAAADVWAAAAAAAABgAAAAAAAAA6VgAAAAAAAAcAAAAAAAAAwVYAAAAAAAAIAAAAAAAAAD9WAAAAAAAACQAAAAAAAADKVgAAAAAAAAoAAAAAAAAA01YAAAAAAAALAAAAAAAAAERWAAAAAAAADAAAAAAAAADgVgAAAAAAAA0AAAAAAAAA61YAAAAAAAAOAAAAAAAAAPJWAAAAAAAADwAAAAAAAAD9VgAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////////////////////AAAAAA8AAAAAAAAAAAAAAP////////////////////8AAAAAIAAAAAAAAAAAAAAA/////////////////////wAAAAAgAAAAAAAAAAAAAAD/PwAAAAAAAP//////////AAAAAP////8AAAAAAAAAAP8/AAAAAAAA//////////8AAAAA/////wAAAAAAAAAA/z8AAAAAAAD//////////wAAAAD/////AAAAAAAAAAD/////////////////////AAAAACAAAAAAAAAAAAAAAP8/AAAAAAAA//////////8AAAAA/////wAAAAAAAAAA/z8AAAAAAAD//////////wAAAAD/////AAAAAAAAAAD/PwAAAAAAAP//////////AAAAAP////8AAAAAAAAAAP8/AAAAAAAA//////////8AAAAA/////wAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
