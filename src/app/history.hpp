#pragma once

#include <deque>

#include "app/document.hpp"

namespace diskdepth {

/// Undo and redo by whole documents. The oldest go when they hold too many points in all.
class History {
 public:
  void remember(Document document) {
    constexpr std::size_t kMostPointsKept = 4'000'000;
    future_.clear();
    past_.push_back(std::move(document));
    ++revision_;
    // The last scene always stays, however large it is.
    std::size_t kept = 0;
    for (int i = count_of(past_) - 1; i >= 0; --i) {
      const Scene& scene = past_[i].scene->scene;
      const bool is_shared = i + 1 < count_of(past_) && past_[i].scene == past_[i + 1].scene;
      kept +=
          4'000 +
          (is_shared ? 0 : scene.points.size() + scene.polygon.size() + 10 * past_[i].scene->marks.size());
      if (kept > kMostPointsKept && !is_shared && i + 1 < count_of(past_)) {
        past_.erase(past_.begin(), past_.begin() + i + 1);
        return;
      }
    }
  }
  void clear() {
    past_.clear();
    future_.clear();
  }

  bool can_undo() const { return !past_.empty(); }
  bool can_redo() const { return !future_.empty(); }
  /// Changes with every call that moves through the history or adds to it.
  int revision() const { return revision_; }
  /// Each gives the document to open in place of `current`. Requires that there is one.
  Document undo(Document current) { return shift(past_, std::move(current), future_); }
  Document redo(Document current) { return shift(future_, std::move(current), past_); }

 private:
  Document shift(std::deque<Document>& from, Document current, std::deque<Document>& to) {
    ++revision_;
    to.push_back(std::move(current));
    Document next = std::move(from.back());
    from.pop_back();
    return next;
  }

  std::deque<Document> past_;
  std::deque<Document> future_;
  int revision_ = 0;
};

}  // namespace diskdepth
