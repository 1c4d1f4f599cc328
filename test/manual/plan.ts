// Sorts every example of the manual into a scene, on this kernel or in the guest.

import { GUEST_SCENES } from "./guest-scenes.ts";
import { type Example, examplesOf, WRITTEN_PAGES } from "./markdown.ts";
import { type Scene, USUAL_SCENE } from "./scene.ts";
import { COMMAND_SCENES } from "./command-scenes.ts";
import { MODULE_SCENES } from "./module-scenes.ts";
import { SERVER_SCENES } from "./server-scenes.ts";

export interface Act {
  /** A page, or a page and an anchor. */
  name: string;
  scene: Scene;
  examples: Example[];
  isForGuest: boolean;
}

const DATA_LANGUAGES = ["text", "yaml"];
const SCENES = { ...MODULE_SCENES, ...COMMAND_SCENES, ...SERVER_SCENES, ...GUEST_SCENES };

const sceneNameOf = ({ page, anchor }: Example) => `${page}#${anchor}` in SCENES ? `${page}#${anchor}` : page;
const examplesByScene = Object.groupBy(WRITTEN_PAGES.flatMap((page) => examplesOf(page)), sceneNameOf);

export const isData = ({ language }: Example) => DATA_LANGUAGES.includes(language);

/** In the order of the scenes. One whose examples are gone is kept, and fails. */
export const ACTS: Act[] = Object.keys({ ...SCENES, ...examplesByScene })
  .filter((name) => name in SCENES || !examplesByScene[name].every(isData))
  .map((name) => ({
    name,
    scene: SCENES[name] ?? USUAL_SCENE,
    examples: examplesByScene[name] ?? [],
    isForGuest: name in GUEST_SCENES,
  }));
