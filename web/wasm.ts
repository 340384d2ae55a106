// The WebAssembly travels inside JavaScript modules, so that any bundler, origin or offline page can load it.
import { fromBase64, gunzip } from "./bytes.js";

export const unpack = (packed: string): Promise<Uint8Array> => gunzip(fromBase64(packed));

export const compile = async (packed: string): Promise<WebAssembly.Module> =>
  WebAssembly.compile((await unpack(packed)) as BufferSource);

/** Remembers the first success of `make`. A failure is tried again on the next call. */
export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    });
    return made;
  };
}
