#pragma once

#include "search/trace.hpp"

namespace diskdepth {

/// A position in the steps of a method, or in the segments of a sweep.
class Playback {
 public:
  enum class Subject : std::uint8_t { none, sweep, method };

  Subject subject = Subject::none;
  bool playing = false;
  std::optional<Trace> trace;  ///< Of the method; absent while the solver records it.

  int length() const { return length_; }
  int index() const { return index_; }
  const Step* step() const {
    return subject == Subject::method && trace && length_ > 0 ? &trace->steps[index_] : nullptr;
  }

  void load(int length) {
    length_ = length;
    seek(0);
  }
  void seek(int index) {
    index_ = std::clamp(index, 0, std::max(0, length_ - 1));
    waited_ = 0;
  }
  void toggle() {
    if (!playing && index_ + 1 >= length_) seek(0);
    playing = !playing;
  }

  /// Lets time pass. Milestones stay long enough to read, and a run of routine steps speeds up.
  void advance(double seconds) {
    if (!playing || length_ == 0) return;
    for (waited_ += seconds; index_ + 1 < length_ && waited_ >= dwell(); ++index_) waited_ -= dwell();
    playing = index_ + 1 < length_;
  }

 private:
  double dwell() const {
    if (step() == nullptr) return std::min(0.7, 20.0 / length_);
    int run = 0;
    while (run < std::min(index_, 200) && trace->steps[index_ - run - 1].kind == step()->kind) ++run;
    return std::max(0.008, 1.8 / (1 + 0.25 * run * run / (1 + 0.1 * run)));
  }

  int length_ = 0;
  int index_ = 0;
  double waited_ = 0;
};

}  // namespace diskdepth
