#pragma once

#include <chrono>
#include <limits>

#include "diskdepth/error.hpp"
#include "diskdepth/problem.hpp"

namespace diskdepth {

/// Passes progress to a callback at a steady rate, and cancels the work when the callback says so.
class Heartbeat {
 public:
  explicit Heartbeat(ProgressCallback callback = {}) : callback_(std::move(callback)) {}

  /// Counts `work`, in units of about one point looked at. A rough figure will do: it only paces the reports.
  void tick(int work) {
    pending_ += work;
    if (pending_ > kWorkPerBeat) beat();
  }

  /// Maps later fractions into the part of the whole that starts at `from` and has `width`.
  void begin_phase(double from, double width) {
    phase_from_ = from;
    phase_width_ = width;
    set_fraction(0);
  }
  void set_fraction(double fraction) {
    progress.fraction = std::clamp(phase_from_ + phase_width_ * fraction, progress.fraction, 1.0);
  }

  Progress progress;
  /// Tightens the bound that is reported, without steering the search.
  int ceiling = std::numeric_limits<int>::max();

 private:
  /// Reading the clock costs nothing beside this much work.
  static constexpr int kWorkPerBeat = 20'000;

  void beat() {
    pending_ = 0;
    if (!callback_) return;
    const auto now = std::chrono::steady_clock::now();
    if (last_report_ && now - *last_report_ < std::chrono::milliseconds(50)) return;
    last_report_ = now;
    Progress reported = progress;
    reported.bound = std::min(reported.bound, ceiling);
    if (!callback_(reported)) throw Error("aborted", "The work was stopped.");
  }

  ProgressCallback callback_;
  std::optional<std::chrono::steady_clock::time_point> last_report_;
  int pending_ = 0;
  double phase_from_ = 0;
  double phase_width_ = 1;
};

}  // namespace diskdepth
