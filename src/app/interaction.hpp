#pragma once

#include <utility>

#include "app/editor.hpp"

namespace diskdepth {

enum class Tool : std::uint8_t { move, pair, erase, color, draw, link, select, mark, edge };

/// A disk that the pointer asks about: a cell's k sites, or an edge's pair.
struct Probe {
  std::vector<int> sites;
  std::optional<Pair> pair;
  Disk disk;
  std::vector<OutlinePiece> outline;
};

/// What the reader is in the middle of: the tool, and what it points at, has marked or has half made.
/// An index is -1 for none.
class Interaction {
 public:
  Tool tool() const { return tool_; }
  bool is_linking() const { return tool_ == Tool::link || tool_ == Tool::edge; }
  /// The point that keys act on, or else the polygon's vertex; never both.
  int chosen() const { return chosen_; }
  int chosen_vertex() const { return chosen_vertex_; }
  int hovered() const { return hovered_; }
  bool is_inquiring() const { return is_inquiring_ && hovered_ >= 0; }
  /// Of a pair or a link in the making.
  int first_pick() const { return first_pick_; }
  const std::vector<int>& selected() const { return selected_; }
  const std::vector<Pair>& links() const { return links_; }
  /// Of a mark in the making: points and positions.
  const std::vector<Mark::Anchor>& anchors() const { return anchors_; }
  /// A polygon being drawn.
  const std::vector<Point>& draft() const { return draft_; }
  const std::optional<Probe>& probe() const { return probe_; }
  const std::optional<Rejection>& rejection() const { return rejection_; }
  /// What a key just did, for those who cannot see it.
  const std::string& notice() const { return notice_; }

  /// Drops what the last tool had half made.
  void take(Tool tool) {
    tool_ = tool;
    first_pick_ = -1;
    draft_.clear();
    anchors_.clear();
  }
  void choose(int point) { std::tie(chosen_, chosen_vertex_) = std::pair{point, -1}; }
  void choose_vertex(int vertex) { std::tie(chosen_, chosen_vertex_) = std::pair{-1, vertex}; }
  void hover(int point) {
    if (std::exchange(hovered_, point) != point) is_inquiring_ = true;
  }
  /// After a click the words tell its outcome, though the pointer is still on the point.
  void end_inquiry() { is_inquiring_ = false; }
  void set_probe(std::optional<Probe> probe) { probe_ = std::move(probe); }
  void set_rejection(std::optional<Rejection> rejection) { rejection_ = std::move(rejection); }
  void set_notice(std::string notice) { notice_ = std::move(notice); }

  /// Takes one end of a pair. Returns the pair when this is its second.
  std::optional<Pair> pick(int point) {
    const int first = std::exchange(first_pick_, first_pick_ < 0 ? point : -1);
    return first < 0 ? std::nullopt : std::optional(Pair{first, point});
  }
  void drop_pick() { first_pick_ = -1; }
  void set_selected(std::vector<int> points) { selected_ = std::move(points); }
  void toggle_selected(int point) {
    if (std::erase(selected_, point) == 0) selected_.push_back(point);
  }
  void set_links(std::vector<Pair> links) { links_ = std::move(links); }
  /// In a matching, a new link replaces those that share a point with it.
  void toggle_link(Pair link) {
    if (std::erase(links_, link) > 0) return;
    const auto meets = [&](Pair l) {
      return l.p == link.p || l.p == link.q || l.q == link.p || l.q == link.q;
    };
    if (tool_ == Tool::link) std::erase_if(links_, meets);
    links_.push_back(link);
  }
  void toggle_anchor(const Mark::Anchor& anchor) {
    if (std::erase(anchors_, anchor) == 0) anchors_.push_back(anchor);
  }
  void extend_draft(Point vertex) { draft_.push_back(vertex); }
  void shorten_draft() { draft_.pop_back(); }

  /// Lets go of whatever belonged to the scene before this one.
  void follow(const Scene& scene) {
    if (chosen_ >= count_of(scene.points)) chosen_ = -1;
    if (chosen_vertex_ >= count_of(scene.polygon)) chosen_vertex_ = -1;
    hovered_ = first_pick_ = -1;
    selected_.clear();
    links_.clear();
    anchors_.clear();
    rejection_.reset();
    notice_.clear();
  }

 private:
  Tool tool_ = Tool::move;
  int chosen_ = -1;
  int chosen_vertex_ = -1;
  int hovered_ = -1;
  bool is_inquiring_ = false;
  int first_pick_ = -1;
  std::vector<int> selected_;
  std::vector<Pair> links_;
  std::vector<Mark::Anchor> anchors_;
  std::vector<Point> draft_;
  std::optional<Probe> probe_;
  std::optional<Rejection> rejection_;
  std::string notice_;
};

}  // namespace diskdepth
