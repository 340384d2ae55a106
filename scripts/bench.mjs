// `npm run bench` prints all the tables; `npm run bench -- peers page` prints those sections.
import { run, say } from "./run.mjs";
import { buildPreset, setUp } from "./setup.mjs";

setUp("build", "bench");
run(process.execPath, ["scripts/build.mjs"]);
say("Compiling the benchmarks");
const options = ["-DDISKDEPTH_BENCHMARKS=ON", "-DDISKDEPTH_TESTS=OFF"];
buildPreset("release", { folder: "build/bench", options });
buildPreset("wasm", { folder: "build/bench-wasm", options, target: "bench" });
run(process.execPath, ["tests/bench/report.mjs", ...process.argv.slice(2)], { stdio: "inherit" });
