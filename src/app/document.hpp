#pragma once

#include <deque>

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// What an edit changes and an undo restores.
struct Document {
  Scene scene;
  std::vector<int> ids;  ///< Lasting names of the points, by which the page keeps their labels; -1 for none.
  std::optional<Pair> pair;         ///< The reader's own pair, shown instead of the method's.
  std::optional<Point> projection;  ///< The longitude and latitude of the origin, if the scene is a map.

  int size() const { return count_of(scene.points); }

  void add_point(Point p, Color color) {
    scene.points.push_back(p);
    ids.push_back(-1);
    if (!scene.colors.empty()) scene.colors.push_back(color);
  }

  void remove_point(int i) {
    scene.points.erase(scene.points.begin() + i);
    ids.erase(ids.begin() + i);
    if (!scene.colors.empty()) scene.colors.erase(scene.colors.begin() + i);
    if (pair && (pair->p == i || pair->q == i)) pair.reset();
    if (pair) pair = Pair{pair->p - static_cast<int>(pair->p > i), pair->q - static_cast<int>(pair->q > i)};
  }

  void replace_points(std::vector<Point> points) {
    scene.points = std::move(points);
    scene.colors.clear();
    ids.assign(scene.points.size(), -1);
    pair.reset();
  }
};

/// Undo and redo by snapshots. The oldest go when they hold too many points in all.
class History {
 public:
  void remember(Document document) {
    constexpr std::size_t kMostPointsKept = 4'000'000;
    future_.clear();
    past_.push_back(std::move(document));
    std::size_t kept = 0;
    for (const Document& old : past_) kept += weight(old);
    for (; kept > kMostPointsKept && past_.size() > 1; past_.pop_front()) kept -= weight(past_.front());
  }

  bool can_undo() const { return !past_.empty(); }
  bool can_redo() const { return !future_.empty(); }
  void undo(Document& current) { shift(past_, current, future_); }
  void redo(Document& current) { shift(future_, current, past_); }

 private:
  static std::size_t weight(const Document& d) {
    return d.scene.points.size() + d.scene.polygon.size() + 4'000;
  }

  static void shift(std::deque<Document>& from, Document& current, std::deque<Document>& to) {
    if (from.empty()) return;
    to.push_back(std::move(current));
    current = std::move(from.back());
    from.pop_back();
  }

  std::deque<Document> past_;
  std::deque<Document> future_;
};

}  // namespace diskdepth
