// A route that is added without a link keeps the one that the kernel chose then, though its gateway may move to another.

import { flatMapInSlices, mapInSlices } from "../../../../base/slices.ts";
import type { CheckedAddress } from "../../../../families/route/address/fields.ts";
import { subnetOf } from "../../../../families/route/address/resource.ts";
import { MAIN_TABLE } from "../../../../families/route/names.ts";
import { familyOfText, formatPrefix, networkOf, splitPrefix } from "../../../../model/addresses.ts";
import { staleAddresses } from "../addresses.ts";
import type { Declared } from "../input.ts";
import { findLink, type Network } from "../network.ts";

interface Subnet {
  readonly link: string;
  readonly prefix: string;
  readonly length: number;
}

function subnetsOf(
  addresses: readonly (Pick<CheckedAddress, "address" | "peer" | "noPrefixRoute"> & { link: string })[],
): Promise<Subnet[]> {
  return mapInSlices(
    addresses.filter(({ noPrefixRoute }) => !noPrefixRoute),
    (address) => ({ link: address.link, prefix: subnetOf(address), length: splitPrefix(address.address)[1] }),
  );
}

/** The links of the narrowest subnets that hold the gateway. */
function linksTo(gateway: string, subnets: readonly Subnet[]): string[] {
  const family = familyOfText(gateway);
  const networks: string[] = [];
  const holding = subnets.filter(({ prefix, length }) =>
    familyOfText(prefix) === family &&
    (networks[length] ??= formatPrefix(networkOf({ family, address: gateway, length }))) === prefix
  );
  const longest = Math.max(...holding.map(({ length }) => length));
  return holding.filter(({ length }) => length === longest).map(({ link }) => link);
}

export class Gateways {
  readonly #chosen: Network["gateways"];
  readonly #present: Subnet[];
  readonly #stale: Subnet[];
  readonly #final: Subnet[];
  readonly #known = new Map<string, { final: string[]; addressed: string[]; isMoving: boolean }>();

  /** `doomed` are the links that the plan deletes at its end. */
  static async of(declared: Declared, network: Network, doomed: ReadonlySet<string>): Promise<Gateways> {
    const stale = new Set([
      ...staleAddresses(declared, network),
      ...network.addresses.filter(({ link }) => doomed.has(link)),
    ]);
    const isUp = (link: string) => findLink(network, link)?.up;
    const wanted = declared.addresses.map(({ parsed }) => ({ ...parsed, link: findLink(network, parsed.link)!.name }));
    const devices = await flatMapInSlices(
      declared.routes,
      ({ parsed: { to, via, link, table } }) =>
        via === undefined && link !== undefined && table === MAIN_TABLE && !to.endsWith("/0")
          ? [{ address: to, link: findLink(network, link)?.name ?? "" }]
          : [],
    );
    const final = [...wanted, ...network.addresses.filter((address) => !stale.has(address)), ...devices];
    return new Gateways(
      network.gateways,
      await subnetsOf(network.addresses),
      await subnetsOf([...stale]),
      await subnetsOf(final.filter(({ link }) => isUp(link))),
    );
  }

  private constructor(chosen: Network["gateways"], present: Subnet[], stale: Subnet[], final: Subnet[]) {
    this.#chosen = chosen;
    this.#present = present;
    this.#stale = stale;
    this.#final = final;
  }

  #of(gateway: string) {
    let known = this.#known.get(gateway);
    if (known) return known;
    const final = linksTo(gateway, this.#final);
    const isMoving = final.length > 0 && linksTo(gateway, this.#stale).some((link) => !final.includes(link));
    const addressed = [...Map.groupBy(this.#present, ({ link }) => link).values()].flatMap((own) =>
      linksTo(gateway, own)
    );
    this.#known.set(gateway, known = { final, addressed, isMoving });
    return known;
  }

  /** Whether a path that is on `link` may stay there. Another program's route may lead to the gateway, where no address does. */
  mayStay(gateway: string, link: string): boolean {
    const { final, addressed } = this.#of(gateway);
    return final.length === 0 || final.includes(link) ||
      (this.#chosen.get(gateway) === link && !addressed.includes(link));
  }

  /** The link that a new path must name, where the kernel would choose one that is about to lose the gateway's subnet. */
  linkFor(gateway: string): string | undefined {
    const { final, isMoving } = this.#of(gateway);
    return isMoving ? final[0] : undefined;
  }
}
