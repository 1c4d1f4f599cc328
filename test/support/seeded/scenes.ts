// What one seed does. The library and the second writer work in one namespace. Its twin gets only the writer's
// successful commands, and what a confirmed `apply` declared, so the twin is what the first must look like afterwards.

import { NlwasmError, PolicyError, RollbackError } from "nlwasm";
import { setImmediate } from "node:timers/promises";
import { commandsFor, randomSet, sharedSlotsOf } from "./declared.ts";
import { differences, observe } from "./judge.ts";
import { runIp, startingNetwork } from "./network.ts";
import { randomFrom } from "./random.ts";
import { contestedPlaces, disturbedUplinks, perform, randomSteps, REFUSED_STEPS, SHARED_SLOTS } from "./steps.ts";
import { Writer } from "./writer.ts";

const TIMEOUT_MS = 20_000;
const UNREACHABLE_ROUTE = { to: "10.99.0.0/16", via: "198.18.0.1", link: "a0" };

class Planted extends Error {}

const compact = (value) => JSON.stringify(value).replace(/"(\w+)":/g, "$1:");
/** A plan's steps as text, without the seconds that count down between two readings. */
const stepTexts = (steps) =>
  steps.map(({ type, action, object }) => `${action} ${type} ${compact(object)}`.replace(/(LifetimeS:)\d+/g, "$1…"));

/** Starts `work`, and calls `interfere` some turns of the event loop and of promises later, unless it has ended. */
async function interfering({ timing, reached }, work, interfere) {
  const [turns, ticks] = [timing.pick([0, 0, 0, 1, 2, 4]), 2 ** timing.between(2, 9) + timing.between(0, 30)];
  let hasEnded = false;
  const result = work();
  const end = () => hasEnded = true;
  result.then(end, end);
  for (let turn = 0; turn < turns && !hasEnded; turn++) await setImmediate();
  for (let tick = 0; tick < ticks && !hasEnded; tick++) await undefined;
  if (!hasEnded) {
    reached("interference");
    interfere();
  }
  return await result;
}

/** The options that fail a change in the given way, if it has not failed before `confirm`. */
function failingOptions(scene, failure) {
  const controller = new AbortController();
  const abort = () => {
    if (controller.signal.aborted) return;
    scene.log("abort");
    controller.abort(new Planted("aborted"));
  };
  const confirm = async () => {
    scene.log("confirm is asked");
    scene.writer.act(3);
    if (failure === "throwing confirm") throw new Planted("thrown by confirm");
    if (failure === "abort") abort();
    await setImmediate();
    return failure !== "refused confirm";
  };
  return { abort, options: { ...scene.options, signal: controller.signal, confirm } };
}

/** Checks that the change rejects, and with the planted failure or a refusal. */
async function expectUndo({ log, faults, reached }, failure, change, mayBeRefused) {
  const error = await change.then(() => undefined, (error) => error);
  if (!error) return faults.push("the change resolved, and should have been undone");
  log(`rejected: ${error.name} ${error.code ?? ""} ${error.message}`);
  if (error instanceof RollbackError) return faults.push(`the undo failed: ${error.message}`);
  const isPlanted = error instanceof Planted || error.cause instanceof Planted ||
    (failure === "refused confirm" && error.code === "UNCONFIRMED");
  const isRefusal = error instanceof NlwasmError && error.name !== "TimeoutError";
  if (!isPlanted && !(isRefusal && mayBeRefused)) faults.push(`unexpected error: ${error.stack}`);
  if (isPlanted || failure.endsWith("refusal")) reached(failure);
}

async function failedTransaction(scene) {
  const { state, random, writer, log, reached } = scene;
  const failure = random.pick(["throw", "refusal", "caught refusal", "abort", "refused confirm", "throwing confirm"]);
  const steps = [...randomSteps(random), ...failure.endsWith("refusal") ? [random.pick(REFUSED_STEPS)] : []];
  const abortAt = failure === "abort" ? random.between(0, steps.length) : -1;
  const { abort, options } = failingOptions(scene, failure);
  writer.slots = SHARED_SLOTS;
  writer.act(5);
  log(`transaction, to fail by ${failure}`);
  const work = async (tx) => {
    for (const [at, step] of steps.entries()) {
      for (const link of disturbedUplinks(step)) writer.disturbed.add(link);
      log(`tx.${step[0]}(${step.slice(1).map(compact).join(", ")})`);
      const meddle = random.chance(0.5) ? () => writer.act(2, contestedPlaces(step)) : undefined;
      const interfere = at === abortAt ? abort : meddle;
      try {
        await (interfere ? interfering(scene, () => perform(tx, step), interfere) : perform(tx, step));
      } catch (error) {
        if (failure === "caught refusal") return;
        throw error;
      }
      reached(step[0]);
      if (at === abortAt) return abort();
      writer.act(2);
    }
    if (failure === "throw") throw new Planted("thrown by the transaction's function");
  };
  await expectUndo(scene, failure, state.transaction(work, options), true);
}

/** Applies a set while the writer, in half of the seeds, changes objects that share no slot with a declared one. */
function applyBesideWriter(scene, wanted, options, abort?) {
  const { state, random, writer, log } = scene;
  log(`apply(${compact(wanted)})`);
  let hasTakenSteps = false;
  const onApplied = (steps) => {
    hasTakenSteps = true;
    writer.slots = sharedSlotsOf(wanted);
    options.onApplied?.(steps);
  };
  const contested = writer.slots.map(({ to }) => to);
  const meddle = random.chance(0.5) ? () => hasTakenSteps || writer.act(3, contested) : undefined;
  const apply = () => state.apply(wanted, { ...options, onApplied });
  return abort ?? meddle ? interfering(scene, apply, abort ?? meddle) : apply();
}

/** Applies a first set, lets the writer join it, and gives a second set, which always needs a step. */
async function prepareApply({ state, random, writer, log, options }, sources) {
  const earlier = randomSet(random);
  log(`set-up: apply(${compact(earlier)})`);
  for (const source of sources) await state.apply(earlier, { ...options, source });
  writer.slots = sharedSlotsOf(earlier);
  writer.act(5);
  const wanted = randomSet(random);
  wanted.routes.push({ to: "10.24.0.0/16", type: "blackhole" });
  try {
    await state.plan(wanted, options);
  } catch (error) {
    // A plan may refuse to change a route whose slot another program has joined. Those routes then stay as they were.
    const isJoined = ({ to, table }) => table !== undefined && writer.sharedPrefixes.has(to);
    if (!(error instanceof PolicyError) || !wanted.routes.some(isJoined)) throw error;
    log(`a set that changes a shared slot was refused: ${error.message}`);
    wanted.routes = [...wanted.routes.filter((route) => !isJoined(route)), ...earlier.routes.filter(isJoined)];
  }
  return wanted;
}

async function failedApply(scene) {
  const { state, random, writer, log, faults, twin } = scene;
  await using _ = await mirrored(state, twin);
  const wanted = await prepareApply(scene, [scene.options.source, twin]);
  const failure = random.pick(["refusal", "abort", "refused confirm", "throwing confirm", "throwing onApplied"]);
  if (failure === "refusal") wanted.routes.splice(random.between(0, wanted.routes.length), 0, UNREACHABLE_ROUTE);
  const takesLinkDown = random.chance(0.2);
  if (random.chance(0.3)) wanted.links.push({ name: "a1", mtu: 1400, master: "br0" });
  if (takesLinkDown) {
    const [name, uplink] = random.pick([["m0", "a0"], ["b1", "b0"], ["br0", "br0"]]);
    wanted.links.push({ name, up: false });
    writer.disturbed.add(uplink);
  }
  const { abort, options } = failingOptions(scene, failure);
  const onApplied = () => {
    if (failure !== "throwing onApplied") return;
    writer.act(3);
    throw new Planted("thrown by onApplied");
  };
  log(`to fail by ${failure}:`);
  const change = applyBesideWriter(scene, wanted, { ...options, onApplied }, failure === "abort" ? abort : undefined);
  await expectUndo(scene, failure, change, failure === "refusal" || takesLinkDown);
  // An old `ip` does not show an address's protocol, which is the mark of its owner.
  const [owned, ownedInTwin] = await Promise.all([scene.options.source, twin].map(async (source) => {
    const steps = await state.plan({}, { source });
    return steps.filter(({ type }) => type === "address").map(({ object }) => object.address).sort().join(" ");
  }));
  if (owned !== ownedInTwin) faults.push(`the owned addresses are [${owned}], not [${ownedInTwin}]`);
}

async function confirmedApply(scene) {
  const { state, writer, faults, options, reached } = scene;
  const wanted = await prepareApply(scene, [options.source]);
  const planned = stepTexts(await state.plan(wanted, options));
  const actsBefore = writer.done.length;
  let isUndisturbed;
  const confirm = () => {
    scene.log("confirm is asked, and agrees");
    isUndisturbed = writer.done.length === actsBefore;
    writer.act(3);
    return true;
  };
  const taken = stepTexts(await applyBesideWriter(scene, wanted, { ...options, confirm }));
  if (isUndisturbed === undefined) faults.push("confirm was not asked");
  if (isUndisturbed) {
    reached("comparison with the plan");
    const at = [...planned, "no step"].findIndex((text, at) => text !== (taken[at] ?? "no step"));
    if (at >= 0) faults.push(`step ${at + 1} was ${taken[at] ?? "not taken"}; plan showed ${planned[at] ?? "none"}`);
  }
  faults.push(...stepTexts(await state.plan(wanted, options)).map((text) => `a second plan has: ${text}`));
  runIp(scene.twin, commandsFor(wanted));
  return wanted;
}

async function mirrored(state, netns) {
  await state.sources.add({ name: netns, netns });
  return { [Symbol.asyncDispose]: () => state.sources.delete(netns) };
}

const SCENES = [failedTransaction, failedTransaction, failedTransaction, failedApply, confirmedApply];

/** Gives what happened and what is wrong, as lines. `reached` hears of each kind of step and failure that took place. */
export async function runSeed(state, seed: number, reached: (what: string) => void) {
  const [script, faults] = [[], []];
  const log = (line) => script.push(line);
  using space = startingNetwork(`seed${seed}`);
  using twinSpace = startingNetwork(`twin${seed}`);
  const [{ netns }, { netns: twin }] = [space, twinSpace];
  await using _ = await mirrored(state, netns);
  const [random, timing] = [randomFrom(seed, "steps"), randomFrom(seed, "timing")];
  const writer = new Writer(netns, randomFrom(seed, "writer"), log);
  const options = { source: netns, timeoutMs: TIMEOUT_MS };
  const play = SCENES[seed % SCENES.length];
  try {
    const declared = await play({ state, random, timing, writer, twin, options, log, faults, reached });
    runIp(twin, writer.done);
    const judging = { declared, sharedPrefixes: writer.sharedPrefixes };
    faults.push(...differences(observe(twin, judging), observe(netns, judging)));
  } catch (error) {
    faults.push(`${play.name} threw ${error instanceof NlwasmError ? `${error.name}: ${error.message}` : error.stack}`);
  }
  return { script, faults };
}
