/** Starts a compiled module through Emscripten's loader. */
export function instantiate<T>(
  create: (settings: object) => Promise<unknown>,
  module: WebAssembly.Module,
  settings: object = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    create({
      ...settings,
      locateFile: (name: string) => name,
      printErr() {},
      instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      },
    }).then((started) => resolve(started as T), reject);
  });
}
