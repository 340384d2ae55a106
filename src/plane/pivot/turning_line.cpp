// The line's direction is the time, and is always an arrow between two images. Images are ordered by how far
// left of the line they lie just after that time, so only copies tie. An image stays ahead of another until
// the line has the direction from the second to the first, which is at most half a turn away.
#include "plane/pivot/turning_line.hpp"

#include <cassert>
#include <utility>

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

class Clock {
 public:
  Clock(const Inversion& images, Arrow start) : images(images), now(start) {}

  /// Whether the arrow's head is ahead of its tail.
  bool is_forward(const Arrow& arrow) const {
    const int side = images.turn(now, arrow);
    return side != 0 ? side > 0 : images.agreement(now, arrow) < 0;
  }
  bool is_ahead(int a, int b) const {
    const Arrow arrow = images.arrow(a, b);
    return arrow.exists() ? is_forward(arrow) : a < b;
  }
  bool is_due(const Arrow& time) const {
    return time.exists() && images.turn(now, time) == 0 && images.agreement(now, time) > 0;
  }
  /// Requires times from now to half a turn later. One that does not exist never comes.
  bool precedes(const Arrow& a, const Arrow& b) const {
    if (!a.exists() || !b.exists()) return a.exists();
    const int side = images.turn(a, b);
    return side != 0 ? side > 0 : images.agreement(now, a) > images.agreement(now, b);
  }

  const Inversion& images;
  Arrow now;
};

/// A kinetic tournament: it keeps the foremost or the hindmost of its images as the line turns. Node i has
/// the children 2i and 2i + 1, and the leaves come last.
class Tournament {
 public:
  Tournament(const Clock& clock, std::span<const int> images, bool seeks_foremost)
      : clock_(clock), seeks_foremost_(seeks_foremost), nodes_(2 * images.size()) {
    const int leaves = count_of(images);
    for (int i = 0; i < leaves; ++i) nodes_[leaves + i] = {.winner = images[i], .leaf = leaves + i};
    for (int node = leaves - 1; node > 0; --node) {
      play(node);
      gather(node);
    }
  }

  int winner() const { return nodes_[1].winner; }
  /// When some match next changes its outcome.
  const Arrow& next_upset() const { return nodes_[1].soonest; }

  /// Plays again the matches whose time has come.
  void catch_up() {
    while (clock_.is_due(next_upset())) replay_from(nodes_[1].soonest_at);
  }
  void replace_winner(int image) {
    const int leaf = nodes_[1].leaf;
    nodes_[leaf].winner = image;
    replay_from(leaf / 2);
  }

 private:
  struct Node {
    int winner = -1;
    int leaf = 0;        ///< The winner's.
    Arrow upset;         ///< When this match changes its outcome.
    Arrow soonest;       ///< The first upset here or below.
    int soonest_at = 0;  ///< Its node.
  };

  /// Says whether the winner has changed.
  bool play(int at) {
    Node& node = nodes_[at];
    const Node* front = &nodes_[2 * static_cast<std::size_t>(at)];
    const Node* back = front + 1;
    node.upset = clock_.images.arrow(front->winner, back->winner);
    if (node.upset.exists() ? !clock_.is_forward(node.upset) : back->winner < front->winner) {
      std::swap(front, back);
      node.upset = {node.upset.tail, node.upset.head, node.upset.rounded * -1, node.upset.error};
    }
    const Node& winning = seeks_foremost_ ? *front : *back;
    node.leaf = winning.leaf;
    return std::exchange(node.winner, winning.winner) != winning.winner;
  }

  void gather(int at) {
    Node& node = nodes_[at];
    node.soonest = node.upset;
    node.soonest_at = at;
    for (const int child : {2 * at, 2 * at + 1}) {
      if (!clock_.precedes(nodes_[child].soonest, node.soonest)) continue;
      node.soonest = nodes_[child].soonest;
      node.soonest_at = nodes_[child].soonest_at;
    }
  }

  void replay_from(int at) {
    for (bool has_changed = true; at > 0; at /= 2) {
      has_changed = has_changed && play(at);
      gather(at);
    }
  }

  const Clock& clock_;
  bool seeks_foremost_;
  std::vector<Node> nodes_;
};

}  // namespace

void turn_line(const Inversion& images, int k, Heartbeat& heartbeat, const SwapListener& on_swap) {
  assert(k >= 1 && k < images.size());
  Arrow start;
  for (int i = 1; i < images.size() && !start.exists(); ++i) start = images.arrow(i, 0);
  if (!start.exists()) return;
  const Clock outset(images, start);
  Clock clock = outset;
  std::vector<int> order = all_indices(images.size());
  std::nth_element(order.begin(), order.begin() + k, order.end(),
                   [&](int a, int b) { return clock.is_ahead(a, b); });
  Tournament first(clock, std::span(order).first(k), false);
  Tournament rest(clock, std::span(order).subspan(k), true);

  // No wait exceeds half a turn, so each half has an event. The turn is over when the first half comes again.
  for (bool is_past_half = false;;) {
    Arrow next = images.arrow(first.winner(), rest.winner());
    for (const Tournament* const side : {&first, &rest}) {
      if (clock.precedes(side->next_upset(), next)) next = side->next_upset();
    }
    const bool is_in_first_half = outset.is_forward(next);
    if (is_in_first_half && is_past_half) return;
    is_past_half = !is_in_first_half;
    clock.now = next;
    first.catch_up();
    rest.catch_up();
    heartbeat.tick(20);
    while (clock.is_ahead(rest.winner(), first.winner())) {
      const int leaving = first.winner();
      const int entering = rest.winner();
      first.replace_winner(entering);
      rest.replace_winner(leaving);
      on_swap(leaving, entering);
    }
  }
}

}  // namespace diskdepth
