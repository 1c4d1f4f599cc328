// Generated from specs/rt-nsid.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A namespace and its id. */
export interface NsidAttrs {
  rtgenFamily: number;
  /** -1 in a reply for none, and in a request for any that is free. */
  nsid?: number;
  pid?: number;
  fd?: number;
  targetNsid?: number;
  currentNsid?: number;
  $unknown?: UnknownAttribute[];
}

/** A namespace and its id. */
export interface NsidAttrsRequest {
  readonly rtgenFamily?: number | bigint | undefined;
  /** -1 in a reply for none, and in a request for any that is free. */
  readonly nsid?: number | bigint | undefined;
  readonly pid?: number | bigint | undefined;
  readonly fd?: number | bigint | undefined;
  readonly targetNsid?: number | bigint | undefined;
  readonly currentNsid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type NsidAttrsColumns = {
  rtgenFamily: Uint8Array;
  nsid: Int32Array;
  pid: Uint32Array;
  fd: Uint32Array;
  targetNsid: Int32Array;
  currentNsid: Int32Array;
};

export type Types = {
  do: {
    /** Gives a namespace an id, which it keeps for good. */
    newnsid: { request: NsidAttrsRequest; reply: NsidAttrs | undefined };
    /** Finds a namespace's id, or lists the ids. */
    getnsid: { request: NsidAttrsRequest; reply: NsidAttrs };
  };
  dump: {
    /** Finds a namespace's id, or lists the ids. */
    getnsid: { request: NsidAttrsRequest; reply: NsidAttrs; columns: NsidAttrsColumns };
  };
  event:
    | { name: "newnsid"; message: NsidAttrs };
  group: "rtnlgrp-nsid";
};

/** The ids by which one network namespace knows others. */
const spec: Spec<Types> = {
  name: "rt-nsid",
  tables: "TkxXVAEAAAA4AgAAUjQDcVAAAAAAAAAB4AAAAAIAAAAIAQAAAQAAABABAAACAAAAQAEAAAYAAAAAAgAAAQAAAAgCAAAAAAAACAIAAAEAAAAHAHJ0LW5zaWQHAG5ld25zaWQAAAcAZ2V0bnNpZAwAcnRubGdycC1uc2lkDABydGdlbi1mYW1pbHkLAHJ0Z2VuRmFtaWx5BABuc2lkAwBwaWQCAGZkCwB0YXJnZXQtbnNpZAoAdGFyZ2V0TnNpZAwAY3VycmVudC1uc2lkCwBjdXJyZW50TnNpZAAAAAAAAABZAAAAYgAAAAEACQBYAAAAWAAAAGQAAABiAAAAAQAHAFoAWgAAAAAAbQAAABwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAABAAAAAAAAAAAAAAAAAAEABgABAAEAAAB7AAAAiQAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAJYAAACWAAAAAAAAAAEAAAAAAAAAAAAAAAAAAQAABAAAnAAAAJwAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAChAAAAoQAAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAKUAAACyAAAAAAAAAAQAAAAAAAAAAAAAAAAAAQAABAAAvgAAAMwAAAAAAAAABQAAAAAAAAAAAAAAAAABAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
