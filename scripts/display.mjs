import { spawn } from "node:child_process";
import { once } from "node:events";
import { which } from "./run.mjs";

/** A virtual display where the system has Xvfb, and else its own. `env` is for the programs that use it. */
export async function openDisplay() {
  if (!which("Xvfb")) return { env: process.env, close() {} };
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const close = () => void server.kill();
  process.once("exit", close);
  const [number] = await once(server.stdout, "data");
  return { env: { ...process.env, DISPLAY: `:${String(number).trim()}` }, close };
}
