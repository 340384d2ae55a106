#pragma once

#include <memory>

#include "diskdepth.hpp"
#include "search/remnant.hpp"

namespace diskdepth {

class Room;

/// Keeps a diagram up with a drag, by making again only the edges that a move has changed.
///
/// Call a centre disturbed if the moved point is one of those that fix it, or has gone into or out of its
/// disk. Any other centre has the same count as before, so it is a vertex now just if it was one. A point
/// crosses the rim only once along a bisector, so an edge between two undisturbed ends stands too. The other
/// edges are dropped, and a walk from the vertices that have lost one finds the new ones.
///
/// The walk rounds, so this is only for show. The diagram is built afresh when the drag ends.
class DraggedDiagram {
 public:
  /// The scene's diagram of order k. It has no cells, and may keep vertices that no edge uses. It is built
  /// afresh unless just one point has moved since the last call, among points in general position.
  const Diagram& follow(const Scene& scene, int k, const ProgressCallback& on_progress = {});
  bool was_repaired() const { return was_repaired_; }

 private:
  bool repair(const Scene& scene, int k, int moved);

  Scene scene_;
  int k_ = 0;  ///< 0 while there is no diagram of `scene_`.
  Diagram diagram_;
  std::optional<std::vector<Triple>> rims_;  ///< Of `diagram_`, if that was repaired.
  std::shared_ptr<Room> room_;               ///< It keeps the path maps of the points that stay.
  bool was_repaired_ = false;
};

}  // namespace diskdepth
