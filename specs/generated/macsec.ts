// Generated from specs/macsec.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A MACsec link. */
export interface MacsecAttrs {
  ifindex?: number;
  txsaList?: SaAttrs[];
  rxscList?: RxscAttrs[];
  $unknown?: UnknownAttribute[];
}

/** A MACsec link. */
export interface MacsecAttrsRequest {
  readonly ifindex?: number | bigint | undefined;
  readonly txsaList?: readonly SaAttrsRequest[] | undefined;
  readonly rxscList?: readonly RxscAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A secure association. */
export interface SaAttrs {
  /** Its number in the channel. */
  an?: number;
  active?: number;
  keyid?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A secure association. */
export interface SaAttrsRequest {
  /** Its number in the channel. */
  readonly an?: number | bigint | undefined;
  readonly active?: number | bigint | undefined;
  readonly keyid?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A channel on which a link receives. */
export interface RxscAttrs {
  sci?: bigint;
  active?: number;
  saList?: SaAttrs[];
  $unknown?: UnknownAttribute[];
}

/** A channel on which a link receives. */
export interface RxscAttrsRequest {
  readonly sci?: number | bigint | undefined;
  readonly active?: number | bigint | undefined;
  readonly saList?: readonly SaAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type MacsecAttrsColumns = {
  ifindex: Uint32Array;
};

export type Types = {
  do: {
  };
  dump: {
    /** Lists every MACsec link. */
    "get-txsc": { request: MacsecAttrsRequest; reply: MacsecAttrs; columns: MacsecAttrsColumns };
  };
  event:
    | { name: "get-txsc"; message: MacsecAttrs };
  group: never;
};

/** Lists the secure channels and associations of MACsec links. The kernel never gives their keys. */
const spec: Spec<Types> = {
  name: "macsec",
  tables: "TkxXVAEAAACQAgAA0Vz7JlAAAAAQAAEBwAAAAAEAAADYAAAAAAAAANgAAAAEAAAAOAEAAAkAAABYAgAAAQAAAGACAAAAAAAAYAIAAAEAAAAGAG1hY3NlYwgAZ2V0LXR4c2MAAAcAaWZpbmRleAkAdHhzYS1saXN0CAB0eHNhTGlzdAkAcnhzYy1saXN0CAByeHNjTGlzdAIAYW4GAGFjdGl2ZQUAa2V5aWQDAHNjaQcAc2EtbGlzdAYAc2FMaXN0WAAAAGIAAAABAAoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAMAAAABAAAAAAAAAAAAAAADAAAAAAAAAAMAAAABAAAAAAAAAAAAAAAGAAAAAAAAAAMAAAABAAAAZAAAAGQAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBABtAAAAeAAAAAAAAAAFAAAAAgAAAAAAAAAAAAUBAAAAAIIAAACNAAAAAAAAAAYAAAADAAAAAAAAAAAABQEAAAAAlwAAAJcAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQCbAAAAmwAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAKMAAACjAAAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAAqgAAAKoAAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAIAACbAAAAmwAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAK8AAAC4AAAAAAAAAAMAAAACAAAAAAAAAAAABQEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
