// The WebAssembly travels inside JavaScript modules, so that any bundler, origin or offline page can load it.
import { fromBase64, gunzip } from "./bytes.js";
import type { ErrorCode } from "./error.js";

export const unpack = (packed: string): Promise<Uint8Array> => gunzip(fromBase64(packed));

export const compile = async (packed: string): Promise<WebAssembly.Module> =>
  WebAssembly.compile((await unpack(packed)) as BufferSource);

/** What a call into either module gives in place of its outcome. */
export interface Refusal {
  refusal: { code: ErrorCode; message: string };
}

export const isRefusal = (outcome: unknown): outcome is Refusal => Boolean((outcome as Refusal | null)?.refusal);

export type Loader = (settings: object) => Promise<unknown>;

/** Starts a compiled module through Emscripten's loader. */
export function instantiate<T>(create: Loader, module: WebAssembly.Module, settings: object = {}): Promise<T> {
  return new Promise((resolve, reject) => {
    create({
      ...settings,
      locateFile: (name: string) => name,
      printErr() {},
      instantiateWasm(imports: WebAssembly.Imports, receive: (...started: unknown[]) => void) {
        WebAssembly.instantiate(module, imports).then((instance) => receive(instance, module), reject);
        return {};
      },
    }).then((started) => resolve(started as T), reject);
  });
}
