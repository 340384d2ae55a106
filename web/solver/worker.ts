// Bundled once for each module of the solvers, whose loader "glue:own" then stands for.
import create from "glue:own";
import { createEngine } from "./engine.js";

/** An outcome's arrays are copies that nothing else holds, so they are handed over rather than copied again. */
function buffersOf(outcome: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(outcome)) return [outcome.buffer as ArrayBuffer];
  return typeof outcome === "object" && outcome !== null ? Object.values(outcome).flatMap(buffersOf) : [];
}

const serve = createEngine(create, (reply) =>
  self.postMessage(reply, { transfer: "outcome" in reply ? buffersOf(reply.outcome) : [] }),
);
self.onmessage = (event) => serve(event.data);
