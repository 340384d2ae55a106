// The solvers' WebAssembly module. JavaScript calls `name({ scene, ...job }, report)`.
#include "bindings/solver_calls.hpp"
#include "bindings/wire.hpp"

namespace diskdepth::js {
namespace {

ProgressCallback callback_from(const val& report) {
  return [&report](const Progress& progress) {
    report(to_js(progress));
    return true;
  };
}

template <class Outcome, class Job>
val run(Outcome (*call)(const Scene&, Job, solver::Report), const val& job, const val& report) {
  Scene scene;
  take(job, "scene", scene);
  return to_js(call(scene, from_js<std::decay_t<Job>>(job), callback_from(report)));
}

template <auto call>
val serve(const val& job, const val& report) {
  return run(call, job, report);
}

}  // namespace

#define EXPORT(name) export_call<serve<solver::name>>(#name)
EMSCRIPTEN_BINDINGS(solver_module) { DISKDEPTH_SOLVER_CALLS(EXPORT); }

}  // namespace diskdepth::js
