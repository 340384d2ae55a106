import { cppFiles } from "./lint.mjs";
import { run } from "./run.mjs";

run("clang-format", ["-i", ...cppFiles()]);
run("npx", ["biome", "check", "--write"]);
