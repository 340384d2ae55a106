import { createEngine } from "./engine.js";

const serve = createEngine((reply) => self.postMessage(reply));
self.onmessage = (event) => serve(event.data);
