// The requests about links that one call makes, with errors that say what the call was for.

import type { IfinfoFlags, LinkAttrs, LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { type Advice, ENODEV, refusal } from "../../../base/errno.ts";
import type { CallOptions } from "../../../socket/options.ts";
import type { Namespace } from "../../../transport/transport.ts";
import { quote } from "../../../base/wording.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Values } from "../../../model/legacy-map.ts";
import { check } from "../../../base/input.ts";
import { selectLink } from "../../common/legacy-lookup.ts";
import type { RouteContext } from "../context.ts";
import type { LinkInput, Target } from "./input.ts";
import type { LinkKindDefinition } from "./kinds/definition.ts";
import type { BriefLink } from "./fields.ts";

const FLAGS = [
  { key: "up", flag: "up", mask: 0x1, setWhen: true },
  { key: "arp", flag: "no-arp", mask: 0x80, setWhen: false },
  { key: "promiscuous", flag: "promisc", mask: 0x100, setWhen: true },
  { key: "allMulticast", flag: "all-multi", mask: 0x200, setWhen: true },
  { key: "multicast", flag: "multicast", mask: 0x1000, setWhen: true },
] as const;

/** With the mask, without which the kernel would replace every flag. */
export function flagsRequest(wanted: Partial<Pick<LinkInput, typeof FLAGS[number]["key"]>>): LinkAttrsRequest {
  const given = FLAGS.filter(({ key }) => wanted[key] !== undefined);
  const ifiFlags: IfinfoFlags[] = given.filter(({ key, setWhen }) => wanted[key] === setWhen).map(({ flag }) => flag);
  return { ifiFlags, ifiChange: given.reduce((all, { mask }) => all | mask, 0) };
}

export function undefinedIfGone(error: unknown): undefined {
  if (error instanceof NetlinkError && error.code === "ENODEV") return undefined;
  throw error;
}

export class LinkRequests {
  readonly context: RouteContext;
  readonly attempt: string;
  readonly options: CallOptions;

  constructor(context: RouteContext, attempt: string, options: CallOptions) {
    this.context = context;
    this.attempt = attempt;
    this.options = options;
  }

  /** Turns what `work` refuses into a PolicyError. */
  check<T>(work: () => T, name = ""): T {
    return check(this.attempt, undefined, work, name);
  }

  get(link: LinkReference, client = this.context.links): Promise<LinkAttrs> {
    const advice = { ENODEV: `there is no link ${typeof link === "string" ? quote(link) : link}` };
    return client.get(this.attempt, "getlink", selectLink(link), this.options, advice);
  }

  getBrief(link: LinkReference): Promise<BriefLink> {
    return this.get(link, this.context.briefLinks);
  }

  async find({ reference, listed }: Target): Promise<LinkAttrs> {
    const found = await this.get(reference);
    if (!listed || (found.ifname === listed.name && found.linkinfo?.kind === listed.kind)) return found;
    const explanation = `index ${reference} now belongs to ${quote(found.ifname ?? "")}, of another name or kind`;
    throw refusal(this.attempt, { errno: ENODEV, operation: "getlink", explanation });
  }

  /** `field` is named in a refusal. */
  async send(
    field: string,
    operation: "newlink" | "newlinkprop" | "dellinkprop",
    request: LinkAttrsRequest,
    advice?: Advice,
  ): Promise<void> {
    const fullAdvice = { EOPNOTSUPP: "this link or this kernel does not allow it", ...advice };
    await this.context.links.do(`${this.attempt}, ${field}`, operation, request, this.options, fullAdvice);
  }

  /** Replaces the options that name a link with its index. */
  async withIndexes(kind: LinkKindDefinition | undefined, values: Values): Promise<Values> {
    const resolved = { ...values };
    for (const key of kind?.links ?? []) {
      // An index is looked up too: a bond takes a missing primary for none.
      if (values[key]) resolved[key] = (await this.get(values[key] as LinkReference)).ifiIndex;
    }
    return resolved;
  }

  /** `use` gets the attributes that put a link in the namespace, which hold only while it runs. */
  inNamespace<T>(netns: Namespace | undefined, use: (place: LinkAttrsRequest) => Promise<T>): Promise<T> {
    if (netns === undefined) return use({});
    if (typeof netns === "number") return use({ netNsPid: netns });
    return this.context.connection.withNamespaceFile(
      netns,
      this.context.connection.deadline(this.attempt, this.options),
      (netNsFd) => use({ netNsFd }),
    );
  }
}
