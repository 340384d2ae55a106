#pragma once

#include <tuple>
#include <utility>

#include "app/chapters.hpp"

namespace diskdepth {

/// A position in the steps of a method, or in the segments of a sweep. Chapters group the steps.
class Playback {
 public:
  enum class Subject : std::uint8_t { none, sweep, method };

  explicit Playback(Subject subject = Subject::none) : subject_(subject) {}

  Subject subject() const { return subject_; }
  bool is_open() const { return subject_ != Subject::none; }
  bool is_playing() const { return playing_; }
  bool is_looping() const { return is_looping_; }
  /// Of the method; without steps while the solver records it.
  const Trace& trace() const { return trace_; }
  int length() const { return length_; }
  int index() const { return index_; }
  /// The same, or until the steps are there the one that was sought.
  int place() const { return length_ > 0 && !is_provisional_ ? index_ : awaited_; }
  const Step* step() const {
    return subject_ == Subject::method && length_ > 0 ? &trace_.steps[index_] : nullptr;
  }

  int chapters() const { return count_of(ends_); }
  /// The one that holds the current step. While there are no steps, the one that was sought.
  int chapter() const {
    if (length_ == 0) return std::max(awaited_chapter_, 0);
    return static_cast<int>(std::lower_bound(ends_.begin(), ends_.end(), index_) - ends_.begin());
  }
  int chapter_start() const { return chapter() > 0 && length_ > 0 ? ends_[chapter() - 1] + 1 : 0; }
  bool is_at_chapter_end() const { return length_ > 0 && ends_[chapter()] == index_; }

  void receive(Trace trace) {
    trace_ = std::move(trace);
    take(chapter_ends(trace_));
  }
  /// Provisional segments are those of a pair that may yet be replaced. What was sought is then still sought.
  void set_segments(int segments, bool is_provisional = false) {
    if (segments != length_ || (is_provisional_ && !is_provisional))
      take(chapter_ends(segments), is_provisional);
  }
  /// Goes to a step, and pauses there.
  void seek(int index) {
    rewind_to(index);
    awaited_ = length_ == 0 && is_open() ? std::max(index, 0) : 0;
    awaited_chapter_ = -1;
    playing_ = is_provisional_ = false;
  }
  /// Goes to a chapter's last step, which shows what it has done, and pauses there.
  void seek_chapter(int chapter) {
    seek(length_ > 0 ? ends_[std::clamp(chapter, 0, chapters() - 1)] : 0);
    if (length_ == 0) awaited_chapter_ = chapter;
  }
  /// Onwards it first finishes the current chapter.
  void turn(bool onwards) {
    seek_chapter(chapter() + (onwards ? static_cast<int>(is_at_chapter_end()) : -1));
  }
  /// The same subject without its steps, for a scene that has changed. It will open at the same chapter.
  Playback reopened() const {
    Playback next(subject_);
    if (index_ > 0 || awaited_chapter_ >= 0) next.seek_chapter(chapter());
    next.awaited_ = place();
    return next;
  }
  void toggle() {
    if (!playing_ && index_ + 1 >= length_) rewind_to(0);
    playing_ = !playing_;
    is_provisional_ = false;
  }
  /// Starts to play round and round, or stops.
  void loop(bool on) { playing_ = is_looping_ = on; }

  /// Lets time pass. Milestones stay long enough to read, and a run of routine steps speeds up.
  void advance(double seconds) {
    if (!playing_ || length_ == 0) return;
    for (waited_ += seconds; index_ + 1 < length_ && waited_ >= dwell(); ++index_) waited_ -= dwell();
    playing_ = is_looping_ || index_ + 1 < length_;
    constexpr double kRest = 3;
    if (is_looping_ && index_ + 1 == length_ && waited_ >= kRest) rewind_to(0);
  }

 private:
  /// Opens at the step or chapter that was sought while there were no steps, or else at the same chapter.
  void take(std::vector<int> ends, bool is_provisional = false) {
    if (index_ > 0 && !is_provisional_) std::tie(awaited_, awaited_chapter_) = std::pair{index_, chapter()};
    ends_ = std::move(ends);
    length_ = ends_.empty() ? 0 : ends_.back() + 1;
    rewind_to(0);
    if (length_ == 0) return;
    rewind_to(awaited_chapter_ >= 0 ? ends_[std::min(awaited_chapter_, chapters() - 1)] : awaited_);
    is_provisional_ = is_provisional;
    if (!is_provisional) std::tie(awaited_, awaited_chapter_) = std::pair{0, -1};
  }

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
  bool is_looping_ = false;
  bool is_provisional_ = false;
  Trace trace_;
  std::vector<int> ends_;  ///< The last step of each chapter.
  int length_ = 0;
  int index_ = 0;
  int awaited_ = 0;
  int awaited_chapter_ = -1;
  double waited_ = 0;
};

}  // namespace diskdepth
