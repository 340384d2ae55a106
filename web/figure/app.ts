// The app's WebAssembly module.
import create from "glue:app";
import packedApp from "packed:app";
import packedFont from "packed:font-latin";
import type { ScreenCalls } from "../base/calls.generated.js";
import { DiskDepthError } from "../base/error.js";
import { LETTERS } from "../base/letters.js";
import { SCREEN_CALLS } from "../base/names.generated.js";
import { once } from "../base/once.js";
import { compile, instantiate, isRefusal, unpack } from "../base/wasm.js";
import { type Settings, settingsInApp } from "./settings.js";

const CUTS = {
  "latin-ext": () => import("packed:font-latin-ext"),
  greek: () => import("packed:font-greek"),
  cyrillic: () => import("packed:font-cyrillic"),
};

type Say = (key: string, blanks: Record<string, number>) => string;

/** One figure's state and panels. src/bindings/screen_calls.hpp describes the calls; a refusal is thrown. */
export interface Screen extends Omit<ScreenCalls, "set"> {
  set(settings: Settings): void;
  /** Gives the function that puts the app's phrases into words. */
  speakThrough(say: Say): void;
  close(): void;
}

export interface App {
  /** Makes the WebGL 2 context, and says whether there is one. */
  openWindow(): boolean;
  openScreen(): Screen;
  /** Loads the cuts of the typeface that this text needs. */
  addLetters(text: string): Promise<void>;
}

/** With no canvas the app still keeps state and paints pictures, as the command needs. */
export async function startApp(canvas?: HTMLCanvasElement): Promise<App> {
  const [compiled, typeface] = await Promise.all([compile(packedApp), unpack(packedFont)]);
  const module = await instantiate<Record<string, (first: unknown, second: unknown) => unknown>>(create, compiled, {
    canvas,
  });
  const call = (name: string, first: unknown = null, second: unknown = null) => {
    const outcome = module[name](first, second);
    if (isRefusal(outcome)) throw new DiskDepthError(outcome.refusal.code, outcome.refusal.message);
    return outcome;
  };
  let speaker: Say = (key) => key;
  call("start", typeface, (key: string, blanks: Record<string, number>) => speaker(key, blanks));
  const cuts = Object.entries(CUTS).map(([name, load]) => ({
    letters: new RegExp(`[${LETTERS[name as keyof typeof CUTS]}]`),
    add: once(async () => call("addTypeface", await unpack((await load()).default))),
  }));
  return {
    async addLetters(text) {
      await Promise.all(cuts.filter(({ letters }) => letters.test(text)).map(({ add }) => add()));
    },
    openWindow: () => call("openWindow") === true,
    openScreen() {
      const number = call("openScreen");
      let say = speaker;
      const serve = (name: string) => (given: unknown) => {
        speaker = say;
        return call(name, number, given);
      };
      return {
        ...(Object.fromEntries(SCREEN_CALLS.map((name) => [name, serve(name)])) as unknown as ScreenCalls),
        set: (settings) => serve("set")(settingsInApp(settings)),
        speakThrough(given) {
          say = given;
        },
        close: () => call("closeScreen", number),
      };
    },
  };
}
