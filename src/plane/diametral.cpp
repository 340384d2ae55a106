#include "geometry/kd_tree.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

struct Range {
  double low;
  double high;
};

/// The range of (x - p)(x - q) for p and q in two intervals. It is bilinear, so the corners decide.
Range product_range(double x, Range p, Range q) {
  const double a = (x - p.low) * (x - q.low);
  const double b = (x - p.low) * (x - q.high);
  const double c = (x - p.high) * (x - q.low);
  const double d = (x - p.high) * (x - q.high);
  return {std::min(std::min(a, b), std::min(c, d)), std::max(std::max(a, b), std::max(c, d))};
}

/// For a pair of boxes, each point is in all their diametral disks, in none, or open. Only open points are
/// passed down, and a pair of boxes is dropped when too many points are in none.
class FullestDiametral {
 public:
  FullestDiametral(Plane& plane, Search& search) : points_(plane.points()), search_(search) {
    firsts_ = KdTree(points_, search.firsts());
    if (search.options.bichromatic) blues_ = KdTree(points_, search.seconds());
    filters_apply_ = max_norm(bounds(points_).half_size()) < 1e150;
  }

  void run() {
    const Boxes all{&firsts_.root(), &seconds().root(), 0, {points_.begin(), points_.end()}};
    branch(all, 1);
    if (!search_.is_satisfied()) search_.conclude();
  }

 private:
  struct Boxes {
    const KdTree::Node* first;
    const KdTree::Node* second;
    int inside;
    std::vector<Point> open;

    int bound() const { return inside + count_of(open) - 2; }
  };

  const KdTree& seconds() const { return search_.options.bichromatic ? blues_ : firsts_; }

  Boxes narrow(const Boxes& parent, const KdTree::Node& first, const KdTree::Node& second) {
    Boxes boxes{&first, &second, parent.inside, parent.open};
    if (!filters_apply_) return boxes;
    const Box p = first.box;
    const Box q = second.box;
    int kept = 0;
    for (const Point x : parent.open) {
      const Range across = product_range(x.x, {p.low.x, p.high.x}, {q.low.x, q.high.x});
      const Range up = product_range(x.y, {p.low.y, p.high.y}, {q.low.y, q.high.y});
      const auto margin = [](double a, double b) {
        return Term{0, std::abs(a) + std::abs(b) + kUnderflow}.error();
      };
      const int in_all = static_cast<int>(across.high + up.high < -margin(across.high, up.high));
      const int in_none = static_cast<int>(across.low + up.low > margin(across.low, up.low));
      boxes.open[kept] = x;
      boxes.inside += in_all;
      kept += 1 - in_all - in_none;
    }
    boxes.open.resize(kept);
    search_.heartbeat.tick(count_of(parent.open));
    return boxes;
  }

  void branch(const Boxes& boxes, double share) {
    const KdTree::Node& p = *boxes.first;
    const KdTree::Node& q = *boxes.second;
    const bool single = p.box.low == p.box.high && q.box.low == q.box.high;
    if (boxes.bound() <= search_.bar() || search_.is_done() || single) {
      if (single && boxes.bound() > search_.bar() && !search_.is_done()) count_exactly(boxes);
      search_.heartbeat.set_fraction(done_ += share);
      return;
    }
    std::vector<Boxes> children;
    if (&p == &q) {
      children.push_back(narrow(boxes, firsts_[p.first], firsts_[p.second]));
      for (const int half : {p.first, p.second})
        children.push_back(narrow(boxes, firsts_[half], firsts_[half]));
    } else if (max_norm(p.box.high - p.box.low) >= max_norm(q.box.high - q.box.low)) {
      for (const int half : {p.first, p.second}) children.push_back(narrow(boxes, firsts_[half], q));
    } else {
      for (const int half : {q.first, q.second}) children.push_back(narrow(boxes, p, seconds()[half]));
    }
    const auto promise = [](const Boxes& b) { return b.bound() + b.inside; };
    if (promise(children[1]) > promise(children[0])) std::swap(children[0], children[1]);
    for (const Boxes& child : children) branch(child, share / count_of(children));
  }

  /// Both boxes are single positions.
  void count_exactly(const Boxes& boxes) {
    const auto item_of = [](const KdTree& tree, const KdTree::Node* node) {
      while (!node->is_leaf()) node = &tree[node->first];
      return node->second;
    };
    const Pair pair{item_of(firsts_, boxes.first), item_of(seconds(), boxes.second)};
    if (!search_.admits(pair)) return;
    int value = boxes.inside - 2;
    for (const Point x : boxes.open)
      value += static_cast<int>(diametral(points_[pair.p], points_[pair.q], x) >= 0);
    search_.record({.kind = StepKind::tried, .pair = pair, .value = value, .bar = search_.best_value()});
    search_.offer(pair, value);
  }

  Points points_;
  Search& search_;
  KdTree firsts_;
  KdTree blues_;
  bool filters_apply_ = true;
  double done_ = 0;
};

}  // namespace

void search_fullest_diametral(Plane& plane, Search& search) {
  if (goes_round_a_circle(plane)) return search_fullest_diametral_on_circle(plane, search);
  FullestDiametral(plane, search).run();
}

}  // namespace diskdepth
