// The app's WebAssembly module.
import create from "glue:app";
import packedApp from "packed:app";
import packedFont from "packed:font";
import type { Settings as AllSettings, Given, ScreenCalls } from "../base/calls.generated.js";
import { DiskDepthError } from "../base/error.js";
import { SCREEN_CALLS } from "../base/names.generated.js";
import { compile, instantiate, isRefusal, unpack } from "../base/wasm.js";

export type Settings = Given<AllSettings>;

/** One figure's state and panels. src/bindings/screen_calls.hpp describes the calls; a refusal is thrown. */
export interface Screen extends ScreenCalls {
  close(): void;
}

export interface App {
  /** Makes the WebGL 2 context, and says whether there is one. */
  openWindow(): boolean;
  openScreen(): Screen;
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
  call("start", typeface);
  return {
    openWindow: () => call("openWindow") === true,
    openScreen() {
      const number = call("openScreen");
      const calls = SCREEN_CALLS.map((name) => [name, (given: unknown) => call(name, number, given)]);
      return { ...Object.fromEntries(calls), close: () => call("closeScreen", number) };
    },
  };
}
