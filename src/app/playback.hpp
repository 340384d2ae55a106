#pragma once

#include <utility>

#include "search/trace.hpp"

namespace diskdepth {

/// A position in the steps of a method, or in the segments of a sweep.
class Playback {
 public:
  enum class Subject : std::uint8_t { none, sweep, method };

  explicit Playback(Subject subject = Subject::none) : subject_(subject) {}

  Subject subject() const { return subject_; }
  bool is_open() const { return subject_ != Subject::none; }
  bool is_playing() const { return playing_; }
  /// Of the method; without steps while the solver records it.
  const Trace& trace() const { return trace_; }
  int length() const { return length_; }
  int index() const { return index_; }
  const Step* step() const {
    return subject_ == Subject::method && length_ > 0 ? &trace_.steps[index_] : nullptr;
  }

  void receive(Trace trace) {
    trace_ = std::move(trace);
    set_length(count_of(trace_.steps));
  }
  /// A new length starts from the first step, or from one that was sought while there were none.
  void set_length(int length) {
    if (std::exchange(length_, length) != length) rewind_to(length > 0 ? std::exchange(awaited_, 0) : 0);
  }
  /// Goes to a step, and pauses there.
  void seek(int index) {
    rewind_to(index);
    awaited_ = length_ == 0 ? index : 0;
    playing_ = false;
  }
  void toggle() {
    if (!playing_ && index_ + 1 >= length_) rewind_to(0);
    playing_ = !playing_;
  }

  /// Lets time pass. Milestones stay long enough to read, and a run of routine steps speeds up.
  void advance(double seconds) {
    if (!playing_ || length_ == 0) return;
    for (waited_ += seconds; index_ + 1 < length_ && waited_ >= dwell(); ++index_) waited_ -= dwell();
    playing_ = index_ + 1 < length_;
  }

 private:
  void rewind_to(int index) {
    index_ = std::clamp(index, 0, std::max(0, length_ - 1));
    waited_ = 0;
  }

  double dwell() const {
    if (step() == nullptr) return std::min(0.7, 20.0 / length_);
    int run = 0;
    while (run < std::min(index_, 200) && trace_.steps[index_ - run - 1].kind == step()->kind) ++run;
    return std::max(0.008, 1.8 / (1 + 0.25 * run * run / (1 + 0.1 * run)));
  }

  Subject subject_;
  bool playing_ = false;
  Trace trace_;
  int length_ = 0;
  int index_ = 0;
  int awaited_ = 0;
  double waited_ = 0;
};

}  // namespace diskdepth
