#include "plane/best/wedge.hpp"

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

constexpr double kSteepest = 1e100;
/// Slopes this close for their size may be one centre that rounding has parted.
constexpr double kSlopeBlur = 0x1p-40;
/// A sample of m nodes miscounts by about this many nodes for each square root of m.
constexpr double kLikelyError = 0.3;

/// The planes between two slopes.
struct Wedge {
  Interval slopes;
  int level;
  std::vector<int> nodes;  ///< Of that level: all that those planes may cut.
  int inside;              ///< The points of other nodes that are behind all those planes.
};

/// Planes that part a sample alike.
struct Stretch {
  Interval slopes;
  int held;  ///< The points that the sample puts on the emptier side that counts, or on the pair.
  bool is_outside;
};

/// Towards a steep end the planes hardly turn, so the middle leans to the other.
double middle_of(Interval slopes) {
  const double low_weight = 1 / (1 + std::abs(slopes.low));
  const double high_weight = 1 / (1 + std::abs(slopes.high));
  return (slopes.low * low_weight + slopes.high * high_weight) / (low_weight + high_weight);
}

class WedgeSearch {
 public:
  WedgeSearch(const SpaceTree& tree, const Pencil& pencil, bool is_balanced, int most)
      : tree_(tree), pencil_(pencil), is_balanced_(is_balanced), most_(most) {}

  /// Follows the sample's best stretch down the tree, and then the best outside that wedge, `tries` in all.
  std::optional<Vector> descend(const Wedge& wedge, int tries) const {
    std::vector<Stretch> stretches = sweep(wedge);
    const double root = std::sqrt(wedge.nodes.size());
    const double error = wedge.level > 0 ? kLikelyError * root * weight_of(wedge.level, 0) : 0;
    for (; tries > 0 && !stretches.empty(); --tries) {
      const auto best = std::min_element(stretches.begin(), stretches.end(),
                                         [](const Stretch& a, const Stretch& b) { return a.held < b.held; });
      if (best->held - error > most_) break;
      if (wedge.level == 0) return normal_at(middle_of(best->slopes)) * (best->is_outside ? -1 : 1);
      const int at = static_cast<int>(best - stretches.begin());
      const int reach = static_cast<int>(root) + 1;
      const int first = std::max(0, at - reach);
      const auto around =
          std::span(stretches).subspan(first, std::min(at + reach + 1, count_of(stretches)) - first);
      const Interval slopes{around.front().slopes.low, around.back().slopes.high};
      if (const std::optional<Vector> normal = descend(narrowed(wedge, slopes), 1)) return normal;
      for (Stretch& tried : around) tried.held = std::numeric_limits<int>::max();
    }
    return std::nullopt;
  }

 private:
  struct Event {
    double slope;
    int change;
  };

  int size() const { return tree_[0].sample.size(); }
  int weight_of(int level, int node) const {
    const int span = 1 << (2 * level);
    return std::min(span, size() - node * span);
  }
  Vector normal_at(double slope) const { return normalized(pencil_.up - pencil_.side * slope); }

  std::vector<Stretch> sweep(const Wedge& wedge) const {
    int inside = wedge.inside;
    int on_pair = 0;
    std::vector<Event> events(wedge.nodes.size() + 1);
    int count = 0;
    for (const int node : wedge.nodes) {
      const Vector at = tree_[wedge.level].sample[node];
      const int weight = weight_of(wedge.level, node);
      if (pencil_.is_end(at)) {
        on_pair += weight;
        continue;
      }
      const double across = dot(pencil_.side, at - pencil_.p);
      const double slope = dot(pencil_.up, at - pencil_.p) / (across + std::copysign(kUnderflow, across));
      const bool leaves = std::signbit(across);
      const bool is_past = slope <= wedge.slopes.low;
      inside += weight * static_cast<int>(leaves != is_past);
      events[count] = {slope, leaves ? -weight : weight};
      count += static_cast<int>(!is_past) & static_cast<int>(slope < wedge.slopes.high);
    }
    events.resize(count);
    std::sort(events.begin(), events.end(), [](const Event& a, const Event& b) { return a.slope < b.slope; });
    events.push_back({wedge.slopes.high, 0});
    std::vector<Stretch> stretches;
    stretches.reserve(events.size());
    double from = wedge.slopes.low;
    for (const auto [to, change] : events) {
      const bool is_outside = is_balanced_ && size() - inside < inside + on_pair;
      if (to - from > kSlopeBlur * (1 + std::abs(from) + std::abs(to)))
        stretches.push_back({{from, to}, is_outside ? size() - inside : inside + on_pair, is_outside});
      from = to;
      inside += change;
    }
    return stretches;
  }

  /// The part between these slopes, one level down.
  Wedge narrowed(const Wedge& wedge, Interval slopes) const {
    Wedge part{slopes, wedge.level - 1, {}, wedge.inside};
    part.nodes.reserve(4 * wedge.nodes.size());
    const Vector first = normal_at(slopes.low);
    const Vector last = normal_at(slopes.high);
    const double first_height = dot(first, pencil_.p);
    const double last_height = dot(last, pencil_.p);
    const int children = tree_[part.level].sample.size();
    for (const int node : wedge.nodes) {
      const Interval along_first = tree_[wedge.level].range(node, first);
      const Interval along_last = tree_[wedge.level].range(node, last);
      if (along_first.high < first_height && along_last.high < last_height) {
        part.inside += weight_of(wedge.level, node);
      } else if (along_first.low <= first_height || along_last.low <= last_height) {
        for (int child = 4 * node; child < std::min(4 * node + 4, children); ++child)
          part.nodes.push_back(child);
      }
    }
    return part;
  }

  const SpaceTree& tree_;
  const Pencil& pencil_;
  bool is_balanced_;
  int most_;
};

}  // namespace

std::optional<Vector> search_wedges(const SpaceTree& tree, const Pencil& pencil, bool is_balanced, int most,
                                    const Tuning& tuning) {
  int top = tree.height();
  while (top > 0 && 4 * tree[top].sample.size() < tuning.least_sample) --top;
  const Wedge whole{{-kSteepest, kSteepest}, top, all_indices(tree[top].sample.size()), 0};
  return WedgeSearch(tree, pencil, is_balanced, most).descend(whole, tuning.wedges);
}

}  // namespace diskdepth
