#include "plane/voronoi/vertices.hpp"

#include <cassert>
#include <utility>

#include "geometry/hull.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

/// A point as a linear function on one face of the cube; its value orders the points by distance.
struct Sheet {
  double du;
  double dv;
  double base;
  double slack;
  int point;
};

using Sheets = std::span<const Sheet>;

/// A box of a face, by its centre and half-widths.
struct Cell {
  double u;
  double v;
  double reach_u;
  double reach_v;
};

/// The difference of two sheets on a box, scaled to [-1, 1] both ways: zero on their bisector.
struct Line : Sheet {
  double size;  ///< The sum of the four magnitudes.
};

/// Candidates are valid this far around a box, so that rounding rarely leaves a vertex's place in doubt.
constexpr double kPadding = 1.01;

/// Space for `size` items. Unlike `resize` alone, it clears nothing that an earlier use already had.
template <class Item>
Item* space_for(std::vector<Item>& buffer, std::size_t size) {
  if (buffer.size() < size) buffer.resize(size);
  return buffer.data();
}

class Subdivision {
 public:
  Subdivision(Plane& plane, int k, Heartbeat& heartbeat,
              const std::function<void(const VoronoiVertex&)>& visit)
      : points_(plane.points()),
        lift_(plane.lift()),
        k_(k),
        heartbeat_(heartbeat),
        visit_(visit),
        levels_(kDeepest + 1),
        everyone_(all_indices(plane.size())),
        inside_(plane.size() + 1),
        spare_inside_(plane.size() + 1),
        lows_(plane.size()),
        highs_(plane.size()) {}

  void run() {
    std::vector<Sheet> sheets(lift_.size());
    for (int face = 0; face < 5; ++face) {
      const double sign = face % 2 == 0 ? 1 : -1;
      for (int i = 0; i < lift_.size(); ++i) {
        const double x = lift_.x[i];
        const double y = lift_.y[i];
        const double z = lift_.z[i];
        const double slack = 4 * lift_.slack[i];
        sheets[i] = face == 4  ? Sheet{x, y, z, slack, i}
                    : face < 2 ? Sheet{y, z, sign * x, slack, i}
                               : Sheet{x, z, sign * y, slack, i};
      }
      // Uneven boxes keep the vertices of grids off their walls.
      side_face_ = face < 4;
      const Cell whole =
          side_face_ ? Cell{0.00137, 0.5031, 1.0021, 0.5032} : Cell{0.00137, 0.00071, 1.0021, 1.0013};
      descend({sheets, 0}, 0, whole, 0.2, kInfinity);
    }
  }

 private:
  // These say when a box's triples are tried. They change no vertex.
  static constexpr int kDeepest = 44;    ///< Smaller boxes are lost in the slack.
  static constexpr int kFewEnough = 20;  ///< So few sheets are quicker to try than to part.

  /// What a box knows: the sheets still open in it, and that the first `nearer` of `inside_` are below them.
  struct Candidates {
    Sheets sheets;
    int nearer;
  };

  /// A box as one point sees it: the bisectors with that point that cross it.
  struct Outlook {
    int point;
    int nearer;
    std::span<const Line> lines;
  };

  /// Handles one box, unless `work_` passes `deadline` first.
  void descend(const Candidates& inherited, int depth, const Cell& cell, double share, double deadline) {
    const Candidates own = narrow(inherited, cell, levels_[depth]);
    const double done_before = done_;
    if (!common_line(points_, own.sheets)) {
      const double size = count_of(own.sheets);
      bool split = size > kFewEnough && depth < kDeepest;
      if (split) {
        // Where splitting separates nothing (tight clusters), trying every triple is the cheaper way.
        const double own_deadline = work_ + size * size * size;
        const double limit = std::min(deadline, own_deadline);
        for (int quarter = 0; quarter < 4 && work_ <= limit; ++quarter) {
          const Cell part{cell.u + cell.reach_u * (quarter % 2 - 0.5),
                          cell.v + cell.reach_v * (quarter < 2 ? -0.5 : 0.5), cell.reach_u / 2,
                          cell.reach_v / 2};
          descend(own, depth + 1, part, share / 4, limit);
        }
        split = work_ <= own_deadline || work_ > deadline;
      }
      if (!split) try_triples(own, cell);
    }
    done_ = done_before + share;
    if (depth < 8) heartbeat_.set_fraction(done_);
  }

  /// The end of `inside_`, to be written from position `from` on.
  int* rewrite_inside(int from) {
    unchanged_ = std::min(unchanged_, from);
    return inside_.data();
  }

  /// Keeps the sheets whose rank can be k or k + 1 in the box, and moves those always nearer to `inside_`.
  Candidates narrow(const Candidates& inherited, const Cell& cell, std::vector<Sheet>& buffer) {
    const Sheets sheets = inherited.sheets;
    const int size = count_of(sheets);
    // Ranges are measured against the mean slope, which makes them narrow.
    double mean_du = 0;
    double mean_dv = 0;
    for (const Sheet& sheet : sheets) {
      mean_du += sheet.du;
      mean_dv += sheet.dv;
    }
    mean_du /= size;
    mean_dv /= size;
    const auto [u, v, reach_u, reach_v] = cell;
    double* const lows = lows_.data();
    double* const highs = highs_.data();
    for (int i = 0; i < size; ++i) {
      const Sheet& sheet = sheets[i];
      const double value = sheet.base + u * sheet.du + v * sheet.dv;
      const double spread = reach_u * std::abs(sheet.du - mean_du) + reach_v * std::abs(sheet.dv - mean_dv);
      const double reach = spread * (kPadding * 1.000001) + sheet.slack;  // The factor covers its rounding.
      lows[i] = value - reach;
      highs[i] = value + reach;
    }
    int nearer = inherited.nearer;
    const double lowest = select_({lows, sheets.size()}, k_ - nearer - 1);
    const double highest = select_({highs, sheets.size()}, k_ - nearer);
    Sheet* const kept = space_for(buffer, size + 1);
    int* const inside = rewrite_inside(nearer);
    std::size_t count = 0;
    for (int i = 0; i < size; ++i) {
      kept[count] = sheets[i];
      inside[nearer] = sheets[i].point;
      nearer += static_cast<int>(highs[i] < lowest);
      count += static_cast<int>(highs[i] >= lowest) & static_cast<int>(lows[i] <= highest);
    }
    assert(nearer < k_ && k_ < nearer + static_cast<int>(count));  // Ranks k and k + 1 are among the kept.
    work_ += size;
    heartbeat_.tick(size);
    return {{kept, count}, nearer};
  }

  /// Tries each triple from its last point. Signs here are as good as random, so the loops gather what passes
  /// a test instead of branching on it.
  void try_triples(const Candidates& candidates, const Cell& cell) {
    const int size = count_of(candidates.sheets);
    Sheet* const local = space_for(local_, size);
    Line* const lines = space_for(lines_, size + 1);
    int* const partners = space_for(partners_, size + 1);
    int* const has_rank = space_for(has_rank_, size);
    for (int i = 0; i < size; ++i) {
      const Sheet& sheet = candidates.sheets[i];
      local[i] = {sheet.du * cell.reach_u, sheet.dv * cell.reach_v,
                  sheet.base + cell.u * sheet.du + cell.v * sheet.dv, 2 * sheet.slack, sheet.point};
      has_rank[i] = 0;
    }
    for (int a = 0; a < size; ++a) {
      const Sheet own = local[a];
      int nearer = candidates.nearer;
      int* const inside = rewrite_inside(nearer);
      int crossing = 0;
      int partner_count = 0;
      for (int b = 0; b < size; ++b) {
        const double du = local[b].du - own.du;
        const double dv = local[b].dv - own.dv;
        const double base = local[b].base - own.base;
        const double slack = local[b].slack + own.slack;
        const double spread = std::abs(du) + std::abs(dv) + slack;
        const int crosses = static_cast<int>(std::abs(base) <= spread * kPadding) & static_cast<int>(b != a);
        lines[crossing] = {{du, dv, base, slack, local[b].point}, spread + std::abs(base)};
        partners[partner_count] = crossing;
        inside[nearer] = local[b].point;
        partner_count += crosses & has_rank[b];
        crossing += crosses;
        nearer += static_cast<int>(base < -spread * kPadding);
      }
      has_rank[a] = static_cast<int>(nearer < k_) & static_cast<int>(nearer + crossing >= k_);
      if (has_rank[a] * partner_count >= 2)
        try_meetings(cell, {own.point, nearer, std::span(lines, crossing)},
                     std::span(partners, partner_count));
    }
  }

  /// Tries the places in the box where two of the partners' lines may meet.
  void try_meetings(const Cell& cell, const Outlook& outlook, std::span<const int> partners) {
    for (int i = 1; i < count_of(partners); ++i) {
      for (int j = 0; j < i; ++j)
        try_meeting(cell, outlook, outlook.lines[partners[j]], outlook.lines[partners[i]]);
      work_ += i / 2.0;
      heartbeat_.tick(4 * i);
    }
  }

  void try_meeting(const Cell& cell, const Outlook& outlook, const Line& b, const Line& c) {
    // The lines meet at (u, v) / w. Each of the three is known within `error` (bound 9 of docs/rounding.md).
    const double turn = b.du * c.dv - b.dv * c.du;
    const double u = (b.dv * c.base - b.base * c.dv) * std::copysign(1.0, turn);
    const double v = (b.base * c.du - b.du * c.base) * std::copysign(1.0, turn);
    const double w = std::abs(turn);
    const double error = b.slack * c.size + c.slack * b.size;
    if (!(std::abs(u) - error <= w + error && std::abs(v) - error <= w + error)) return;
    const std::array<int, 3> name{b.point, c.point, outlook.point};
    // The lowest boxes of a side face reach past infinity, where the order of distances is reversed.
    const double height = side_face_ ? cell.v * w + cell.reach_v * v : kInfinity;
    const double height_error = 2 * error * std::abs(cell.v + cell.reach_v);
    if (height < -height_error && w > error) return;
    const double reach = (w - error) * kPadding;
    if (!(std::abs(u) + error < reach && std::abs(v) + error < reach && height > height_error)) {
      unchanged_ = 0;
      classify(name, everyone_, spare_inside_.data(), 0);
      unchanged_ = 0;
      return;
    }
    const double size = std::abs(u) + std::abs(v) + w;
    int nearer = outlook.nearer;
    int* const inside = rewrite_inside(nearer);
    int* const doubtful = space_for(doubtful_, outlook.lines.size() + 1);
    int doubts = 0;
    for (const Line& line : outlook.lines) {
      const double lead = line.du * u + line.dv * v + line.base * w;
      const double doubt = line.size * error + line.slack * size;
      inside[nearer] = doubtful[doubts] = line.point;
      nearer += static_cast<int>(lead < -doubt);
      doubts += static_cast<int>(std::abs(lead) <= doubt);
    }
    // The two lines that meet here are always in doubt.
    if ((static_cast<int>(nearer < k_) & static_cast<int>(nearer + doubts >= k_)) != 0)
      classify(name, std::span(doubtful, doubts > 2 ? doubts : 0), inside, nearer);
  }

  /// Reports the circle through the named points if it is a vertex and they are its three first positions.
  /// The first `nearer` of `inside` are in it, and only the `doubtful` may also be in or on it.
  void classify(const std::array<int, 3>& name, std::span<const int> doubtful, int* inside, int nearer) {
    const Point a = points_[name[0]];
    const Point b = points_[name[1]];
    const Point c = points_[name[2]];
    const int turn = orientation(a, b, c);
    if (turn == 0) return;
    work_ += 3 + count_of(doubtful) / 4.0;
    heartbeat_.tick(count_of(doubtful));
    const int clockwise = static_cast<int>(turn < 0);
    int* const rim = space_for(rim_, doubtful.size() + 3);
    rim[0] = name[0];
    rim[1 + clockwise] = name[1];
    rim[2 - clockwise] = name[2];
    int on_rim = 3;
    for (const int i : doubtful) {
      if (i == name[0] || i == name[1] || i == name[2]) continue;
      const Point x = points_[i];
      const int where = in_circle(a, b, c, x) * turn;
      if (where > 0) inside[nearer++] = i;
      if (where == 0) rim[on_rim++] = i;
      if (nearer >= k_ || (where == 0 && i < (x == a ? name[0] : x == b ? name[1] : name[2]))) return;
    }
    if (nearer + on_rim <= k_) return;
    if (on_rim > 3)
      std::sort(rim, rim + on_rim, [&](int i, int j) {
        if (points_[i] == points_[j]) return i < j;
        return points_[i] == a || (points_[j] != a && orientation(a, points_[i], points_[j]) > 0);
      });
    visit_({name, std::span(inside, nearer), std::exchange(unchanged_, nearer), std::span(rim, on_rim)});
  }

  Points points_;
  const Lift& lift_;
  int k_;
  Heartbeat& heartbeat_;
  const std::function<void(const VoronoiVertex&)>& visit_;
  std::vector<std::vector<Sheet>> levels_;
  std::vector<int> everyone_;
  std::vector<int> inside_;
  std::vector<int> spare_inside_;
  int unchanged_ = 0;  ///< How much of `inside_` the last vertex reported still shares.
  std::vector<double> lows_;
  std::vector<double> highs_;
  std::vector<Sheet> local_;
  std::vector<Line> lines_;
  std::vector<int> partners_;
  std::vector<int> has_rank_;
  std::vector<int> doubtful_;
  std::vector<int> rim_;
  Selector select_;
  bool side_face_ = false;
  double work_ = 0;
  double done_ = 0;
};

}  // namespace

void for_each_voronoi_vertex(Plane& plane, int k, Heartbeat& heartbeat,
                             const std::function<void(const VoronoiVertex&)>& visit) {
  Subdivision(plane, k, heartbeat, visit).run();
}

}  // namespace diskdepth
