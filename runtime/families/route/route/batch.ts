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
import { RouteInput } from "./requests.ts";
import { RouteTemplates } from "./templates.ts";
import { routeRequest } from "./write.ts";

/** `route` is that of a template, where `to` differs from its own. */
interface Subject {
  readonly route: WantedRoute;
  readonly to: unknown;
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
  return runBatch<unknown, Subject>(context.client(rtRoute).binding, routes, {
    read(value) {
      const to = (value as { to?: unknown } | undefined)?.to;
      const template = templates.fill(value, to);
      if (template) return { op: "newroute", options, bytes: template.bytes, subject: { route: template.route, to } };
      const route = input.read(value);
      if (route instanceof Promise) return route;
      const onEncoded = (bytes: Uint8Array) => templates.keep(route, bytes);
      return { op: "newroute", options, request: routeRequest(route), onEncoded, subject: { route, to: route.to } };
    },
    explain: ({ route, to }, error) => reword(error, input.attempt({ ...route, to: prefixText(to) }), advice),
  }, call.deadline);
}
