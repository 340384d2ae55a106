// The SCORM 1.2 run-time interface.

type Call = "Initialize" | "Finish" | "GetValue" | "SetValue" | "Commit" | "GetLastError";
type Api = Record<`LMS${Call}`, (...texts: string[]) => unknown>;

export const GENERAL_ERROR = "101";

export class LmsError extends Error {
  constructor(readonly code: string) {
    super(`The course system answered with error ${code}.`);
  }
}

/** Looks up through the frames, and then through those of whatever opened this window. */
function findApi(): Api | undefined {
  const seen = new Set<Window>();
  for (const pending: (Window | null)[] = [window]; pending.length > 0; ) {
    const frame = pending.shift();
    if (!frame || seen.has(frame) || seen.size > 500) continue;
    seen.add(frame);
    try {
      const api = Reflect.get(frame, "API");
      if (api && "LMSInitialize" in api) return api;
    } catch {} // A frame of another origin.
    pending.unshift(frame.parent);
    pending.push(frame.opener);
  }
}

/** Each call throws an `LmsError` if the system refuses it. */
export class Runtime {
  private constructor(private readonly api: Api) {}

  static find(): Runtime | undefined {
    const api = findApi();
    return api && new Runtime(api);
  }

  call(name: Call, ...texts: string[]): string {
    let [answer, code] = ["", GENERAL_ERROR];
    try {
      answer = String(this.api[`LMS${name}`](...texts) ?? "");
      code = String(this.api.LMSGetLastError());
    } catch {}
    const hasFailed = name === "GetValue" ? Number(code) !== 0 : answer !== "true";
    if (hasFailed) throw new LmsError(Number(code) === 0 ? GENERAL_ERROR : code);
    return answer;
  }

  /** For what a system need not implement. */
  tryTo(name: Call, ...texts: string[]): string {
    try {
      return this.call(name, ...texts);
    } catch {
      return "";
    }
  }
}

const PROBE_MS = 10_000;

/** Whether the server that this page came from answers now. */
export async function isServerUp(): Promise<boolean> {
  try {
    const signal = AbortSignal.timeout(PROBE_MS);
    return (await fetch(location.href, { method: "HEAD", cache: "no-store", redirect: "manual", signal })).status < 500;
  } catch {
    return false;
  }
}
