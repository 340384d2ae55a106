import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { DiskDepthError } from "../base/error.js";
import { savedText } from "../files/stored/scene.js";
import { numberOption, parseCall } from "./call.js";
import { READING, readInput } from "./files.js";
import { packageFile } from "./package-file.js";

const USUAL_PORT = 4747;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

async function respond(request: IncomingMessage, response: ServerResponse, scene: string | undefined): Promise<void> {
  const send = (status: number, body: string | Buffer, type = "text/plain; charset=utf-8") =>
    void response
      .writeHead(status, { "content-type": type, "cache-control": "no-cache", "x-content-type-options": "nosniff" })
      .end(body);
  // Another site could reach this server by pointing its own name at 127.0.0.1.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ""))
    return send(403, "Use the address that disk-depth printed.");
  const path = (request.url ?? "/").split("?")[0].replace(/^\/$/, "/index.html");
  if (!/^(\/[\w-][\w.-]*)+$/.test(path)) return send(404, "Not found.");
  if (path === "/given-scene.json" && scene) return send(200, scene, TYPES[".json"]);
  const file = await readFile(packageFile(path.startsWith("/dist/") ? path.slice(1) : `site${path}`)).catch(
    () => undefined,
  );
  // A package cannot hold itself.
  if (!file)
    return send(404, path === "/disk-depth.tgz" ? "You have this package: it serves this page." : "Not found.");
  send(
    200,
    path === "/index.html" && scene ? file.toString().replace("<body", '<body data-scene="given-scene.json"') : file,
    TYPES[extname(path)],
  );
}

export async function serveCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseCall(args, { ...READING, port: { type: "string" } }, 0, 1);
  const port = numberOption(
    flags.port,
    "--port",
    (value) => Number.isInteger(value) && value >= 0 && value < 65536,
    "from 0 to 65535",
  );
  const scene = positionals.length > 0 ? savedText(await readInput(positionals[0], flags)) : undefined;
  const server = createServer((request, response) => respond(request, response, scene));
  const listen = (at: number) =>
    new Promise<void>((resolve, reject) => server.once("error", reject).listen(at, "127.0.0.1", resolve));
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new DiskDepthError(
      "unreachable",
      `Cannot serve on port ${port}: ${error.code === "EADDRINUSE" ? "it is in use" : error.message}. --port 0 picks a free one.`,
    );
  });
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  console.error("Disk Depth is running at that address. Ctrl+C stops it.");
}
