#include "plane/voronoi_vertices.hpp"

#include "geometry/compact_sort.hpp"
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

/// A box of a face, by its centre and half-widths.
struct Cell {
  double u;
  double v;
  double reach_u;
  double reach_v;
};

/// Candidates are valid this far around a box, so that rounding rarely leaves a vertex's place in doubt.
constexpr double kPadding = 1.01;

class Subdivision {
 public:
  Subdivision(Plane& plane, int k, Heartbeat& heartbeat,
              const std::function<void(const VoronoiVertex&)>& visit)
      : points_(plane.points()),
        lift_(plane.lift()),
        k_(k),
        heartbeat_(heartbeat),
        visit_(visit),
        levels_(kDeepest + 2) {}

  void run() {
    for (int face = 0; face < 5; ++face) {
      const double sign = face % 2 == 0 ? 1 : -1;
      levels_[0].clear();
      for (int i = 0; i < lift_.size(); ++i) {
        const double x = lift_.x[i];
        const double y = lift_.y[i];
        const double z = lift_.z[i];
        const double slack = 4 * lift_.slack[i];
        levels_[0].push_back(face == 4  ? Sheet{x, y, z, slack, i}
                             : face < 2 ? Sheet{y, z, sign * x, slack, i}
                                        : Sheet{x, z, sign * y, slack, i});
      }
      // Uneven boxes keep the vertices of grids off their walls.
      side_face_ = face < 4;
      const Cell whole =
          side_face_ ? Cell{0.00137, 0.5031, 1.0021, 0.5032} : Cell{0.00137, 0.00071, 1.0021, 1.0013};
      descend(0, whole, 0.2, kInfinity);
    }
  }

 private:
  static constexpr int kDeepest = 44;
  static constexpr int kFewEnough = 14;

  /// Handles one box, unless `work_` passes `deadline` first.
  void descend(int depth, const Cell& cell, double share, double deadline) {
    const std::size_t inherited = inside_.size();
    const std::vector<Sheet>& sheets = levels_[depth + 1];
    narrow(levels_[depth], levels_[depth + 1], cell);
    const double size = count_of(sheets);
    bool split = size > kFewEnough && depth < kDeepest && !is_collinear(sheets);
    const double done_before = done_;
    if (split) {
      // Where splitting separates nothing (tight clusters), trying every triple is the cheaper way.
      const double own_deadline = work_ + size * size * size;
      const double limit = std::min(deadline, own_deadline);
      for (int quarter = 0; quarter < 4 && work_ <= limit; ++quarter) {
        const Cell part{cell.u + cell.reach_u * (quarter % 2 - 0.5),
                        cell.v + cell.reach_v * (quarter < 2 ? -0.5 : 0.5), cell.reach_u / 2,
                        cell.reach_v / 2};
        descend(depth + 1, part, share / 4, limit);
      }
      split = work_ <= own_deadline || work_ > deadline;
    }
    if (!split && !is_collinear(sheets)) try_triples(sheets, cell);
    done_ = done_before + share;
    if (depth < 8) heartbeat_.set_fraction(done_);
    inside_.resize(inherited);
  }

  /// Keeps the sheets whose rank can be k or k + 1 in the box, and moves those always nearer to `inside_`.
  void narrow(const std::vector<Sheet>& sheets, std::vector<Sheet>& kept, const Cell& cell) {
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
    const double reach_u = cell.reach_u * kPadding;
    const double reach_v = cell.reach_v * kPadding;
    lows_.resize(size);
    highs_.resize(size);
    for (int i = 0; i < size; ++i) {
      const Sheet& sheet = sheets[i];
      const double value = sheet.base + cell.u * sheet.du + cell.v * sheet.dv;
      const double spread = reach_u * std::abs(sheet.du - mean_du) + reach_v * std::abs(sheet.dv - mean_dv);
      lows_[i] = value - (spread * 1.000001 + sheet.slack);
      highs_[i] = value + (spread * 1.000001 + sheet.slack);
    }
    const int rank = k_ - count_of(inside_);
    const double floor = select_(lows_, rank - 1);
    const double ceiling = select_(highs_, rank);
    kept.resize(size + 1);
    int nearer = count_of(inside_);
    inside_.resize(nearer + size + 1);
    int count = 0;
    for (int i = 0; i < size; ++i) {
      kept[count] = sheets[i];
      inside_[nearer] = sheets[i].point;
      nearer += static_cast<int>(highs_[i] < floor);
      count += static_cast<int>(highs_[i] >= floor) & static_cast<int>(lows_[i] <= ceiling);
    }
    kept.resize(count);
    inside_.resize(nearer);
    work_ += size;
    heartbeat_.tick(size);
  }

  bool is_collinear(const std::vector<Sheet>& sheets) const {
    const Point p = points_[sheets[0].point];
    Point q = p;
    for (const Sheet& sheet : sheets) {
      const Point x = points_[sheet.point];
      if (p == q) {
        q = x;
      } else if (orientation(p, q, x) != 0) {
        return false;
      }
    }
    return true;
  }

  /// The difference of two sheets on the box, scaled to [-1, 1] both ways: zero on their bisector.
  struct Line {
    double du;
    double dv;
    double base;
    double slack;
    int sheet;

    double size() const { return std::abs(du) + std::abs(dv) + std::abs(base) + slack; }
  };

  /// The box as one sheet sees it.
  struct Outlook {
    int sheet;
    int nearer;
    std::span<const Line> lines;
  };

  void try_triples(const std::vector<Sheet>& sheets, const Cell& cell) {
    const int size = count_of(sheets);
    lines_.resize(size);
    for (int a = 0; a + 2 < size; ++a) {
      // The bisectors with `a` that cross the box. The others are nearer or farther in all of it.
      int nearer = count_of(inside_);
      int first_later = 0;
      int crossing = 0;
      for (int b = 0; b < size; ++b) {
        if (b == a) {
          first_later = crossing;
          continue;
        }
        const double du = sheets[b].du - sheets[a].du;
        const double dv = sheets[b].dv - sheets[a].dv;
        const Line line{du * cell.reach_u, dv * cell.reach_v,
                        sheets[b].base - sheets[a].base + cell.u * du + cell.v * dv,
                        2 * (sheets[a].slack + sheets[b].slack), b};
        const double reach = (std::abs(line.du) + std::abs(line.dv) + line.slack) * kPadding;
        lines_[crossing] = line;
        crossing += static_cast<int>(std::abs(line.base) <= reach);
        nearer += static_cast<int>(line.base < -reach);
      }
      if (nearer >= k_ || nearer + crossing < k_) continue;
      const std::span<const Line> lines(lines_.data(), crossing);
      for (int i = first_later; i < crossing; ++i) {
        for (int j = i + 1; j < crossing; ++j)
          try_crossing(sheets, cell, {a, nearer, lines}, lines[i], lines[j]);
        heartbeat_.tick(crossing);
        work_ += (crossing - i) / 2.0;
      }
    }
  }

  /// Whether the sheet may have rank k or k + 1 at (u, v) / w, each known within `error`.
  bool may_be_vertex(const Outlook& outlook, double u, double v, double w, double error) const {
    const double sign = w < 0 ? -1 : 1;
    const double size = std::abs(u) + std::abs(v) + std::abs(w);
    int nearer = outlook.nearer;
    int not_farther = nearer;
    for (const Line& line : outlook.lines) {
      const double lead = sign * (line.du * u + line.dv * v + line.base * w);
      const double doubt = line.size() * error + line.slack * size;
      nearer += static_cast<int>(lead < -doubt);
      not_farther += static_cast<int>(lead <= doubt);
    }
    return nearer < k_ && not_farther >= k_;
  }

  void try_crossing(const std::vector<Sheet>& sheets, const Cell& cell, const Outlook& outlook, const Line& b,
                    const Line& c) {
    // Cramer's rule puts the crossing at (u, v) / w. `error` bounds the error of all three.
    const double w = b.du * c.dv - b.dv * c.du;
    const double u = b.dv * c.base - b.base * c.dv;
    const double v = b.base * c.du - b.du * c.base;
    const double error = b.slack * c.size() + c.slack * b.size();
    const double offset = std::max(std::abs(u), std::abs(v));
    if (offset - error > std::abs(w) + error) return;
    const std::array<int, 3> name{sheets[outlook.sheet].point, sheets[b.sheet].point, sheets[c.sheet].point};
    const bool surely_in_box = offset + error < (std::abs(w) - error) * kPadding;
    // The lowest boxes of a side face reach past infinity, where the order of distances is reversed.
    const double height = (cell.v * w + cell.reach_v * v) * (w < 0 ? -1 : 1);
    if (side_face_ && std::abs(w) > error && height < -2 * error * (cell.v + cell.reach_v)) return;
    if (surely_in_box && (!side_face_ || height > 2 * error * (cell.v + cell.reach_v))) {
      if (may_be_vertex(outlook, u, v, w, error)) classify(name, sheets, inside_);
    } else {
      std::vector<int> none;
      classify(name, levels_[0], none);
    }
  }

  /// Reports the circle through the named points if it is a vertex and they are its three first positions.
  void classify(const std::array<int, 3>& name, const std::vector<Sheet>& sheets, std::vector<int>& inside) {
    const Point a = points_[name[0]];
    const Point b = points_[name[1]];
    const Point c = points_[name[2]];
    const int turn = orientation(a, b, c);
    if (turn == 0) return;
    work_ += count_of(sheets) / 4.0;
    heartbeat_.tick(count_of(sheets));
    const std::size_t inherited = inside.size();
    rim_.clear();
    bool is_first_name = true;
    for (const Sheet& sheet : sheets) {
      const int i = sheet.point;
      const Point x = points_[i];
      const int where = i == name[0] || i == name[1] || i == name[2] ? 0 : in_circle(a, b, c, x) * turn;
      if (where > 0) inside.push_back(i);
      if (where == 0) {
        rim_.push_back(i);
        is_first_name = i >= (x == a ? name[0] : x == b ? name[1] : name[2]);
      }
      if (!is_first_name || count_of(inside) >= k_) break;
    }
    if (is_first_name && count_of(inside) < k_ && count_of(inside) + count_of(rim_) > k_) {
      if (rim_.size() == 3 && turn < 0) std::swap(rim_[1], rim_[2]);
      if (rim_.size() > 3)
        compact_sort(rim_.begin(), rim_.end(), [&](int i, int j) {
          if (points_[i] == points_[j]) return i < j;
          return points_[i] == a || (points_[j] != a && orientation(a, points_[i], points_[j]) > 0);
        });
      visit_({name, inside, rim_});
    }
    inside.resize(inherited);
  }

  Points points_;
  const Lift& lift_;
  int k_;
  Heartbeat& heartbeat_;
  const std::function<void(const VoronoiVertex&)>& visit_;
  std::vector<std::vector<Sheet>> levels_;
  std::vector<int> inside_;
  std::vector<int> rim_;
  std::vector<Line> lines_;
  std::vector<double> lows_;
  std::vector<double> highs_;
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
