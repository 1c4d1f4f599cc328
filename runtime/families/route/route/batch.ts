// Sends routes many to a system call.

import rtRoute from "../../../../specs/generated/rt-route.ts";
import type { Advice } from "../../../base/errno.ts";
import { prefixText } from "../../../model/addresses.ts";
import { type BatchResult, runBatch } from "../../../socket/batch.ts";
import type { Call } from "../../../socket/call.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import type { RouteContext } from "../context.ts";
import type { WantedRoute } from "./fields.ts";
import { prepareVerify, type Verify } from "./kept.ts";
import { RouteInput } from "./requests.ts";
import { RouteTemplates } from "./templates.ts";
import { routeRequest } from "./write.ts";

/** `route` is that of a template, where `to` differs from its own. */
interface Subject {
  readonly route: WantedRoute;
  readonly to: unknown;
  readonly verify?: Verify;
}

export function addRoutes(
  context: RouteContext,
  call: Call,
  routes: Iterable<unknown> | AsyncIterable<unknown>,
  options: RequestFlags,
  advice?: Advice,
): Promise<BatchResult> {
  const input = new RouteInput(context, "adding", call);
  const templates = new RouteTemplates();
  /** For the item that is being read, if it has `raw`. */
  let prepared: { value: unknown; verify: Verify } | undefined;
  function readDoubted(value: unknown, route: WantedRoute) {
    if (prepared === undefined || prepared.value !== value) {
      return prepareVerify(context, call.about(input.attempt(route)), route, options)
        .then((verify) => void (prepared = { value, verify }));
    }
    const subject = { route, to: route.to, verify: prepared.verify };
    prepared = undefined;
    return { op: "newroute", options: { ...options, echo: true }, request: routeRequest(route), subject };
  }
  return runBatch<unknown, Subject>(context.client(rtRoute).binding, routes, {
    read(value) {
      const to = (value as { to?: unknown } | undefined)?.to;
      const template = templates.fill(value, to);
      if (template) return { op: "newroute", options, bytes: template.bytes, subject: { route: template.route, to } };
      const route = input.read(value);
      if (route instanceof Promise) return route;
      if (route.raw) return readDoubted(value, route);
      const onEncoded = (bytes: Uint8Array) => templates.keep(route, bytes);
      return { op: "newroute", options, request: routeRequest(route), onEncoded, subject: { route, to: route.to } };
    },
    verify: ({ verify }, echo) => verify!(echo),
    explain: ({ route, to }, error) => reword(error, input.attempt({ ...route, to: prefixText(to) }), advice),
  }, call.deadline);
}
