#include "shallow/excess.hpp"

#include <utility>

namespace diskdepth {
namespace {

constexpr float kFar = 1e30F;

/// Where a point stands to the disks through a pair.
struct Standing {
  double power;
  double side;

  Standing(Point p, Point q, Point x) : power(dot(x - p, x - q)), side(cross(q - p, x - p)) {}
  int is_inside(double position) const { return static_cast<int>(power < position * side); }
};

}  // namespace

Excess::Excess(std::vector<Point> points, Measure measure, int target)
    : points_(std::move(points)),
      balanced_(measure == Measure::balanced),
      target_(target),
      has_moved_(points_.size()),
      keys_((points_.size() + 7) / 8 * 8),
      changes_(keys_.size()) {
  for (int p = 0; p < count_of(points_); ++p) {
    for (int q = 0; q < p; ++q) sweep(disks_.emplace_back(KeptDisk{{p, q}}));
  }
  next_ = disks_;
  weights_.assign(disks_.size(), 1);
  take_stock();
}

int Excess::excess_of(const KeptDisk& disk) const {
  const int value = balanced_ ? std::min(disk.inside, count_of(points_) - 2 - disk.inside) : disk.inside;
  return std::max(0, value - target_);
}

bool Excess::recount(KeptDisk& disk) const {
  const Point p = points_[disk.pair.p];
  const Point q = points_[disk.pair.q];
  int inside = 0;
  int on_line = 0;
  for (const Point x : points_) {
    const Standing standing(p, q, x);
    inside += standing.is_inside(disk.position);
    on_line += static_cast<int>(standing.side == 0);
  }
  disk.inside = inside;
  return on_line == 2;
}

/// Counts the changes up to each centre. For so few points that beats a sort: it has no branch.
void Excess::sweep(KeptDisk& disk) {
  const int n = count_of(points_);
  const int padded = count_of(keys_);
  const Point p = points_[disk.pair.p];
  const Point q = points_[disk.pair.q];
  float* const keys = keys_.data();
  int* const changes = changes_.data();
  int on_the_right = 0;
  for (int i = 0; i < n; ++i) {
    const Standing standing(p, q, points_[i]);
    keys[i] = static_cast<float>(standing.power / (standing.side + 1e-30));
    changes[i] = static_cast<int>(standing.side > 0) - static_cast<int>(standing.side < 0);
    on_the_right += static_cast<int>(standing.side < 0);
  }
  if (n < 2) return;
  keys[disk.pair.p] = keys[disk.pair.q] = -kFar;
  int best = n * n;
  for (int i = 0; i < n; ++i) {
    const float key = keys[i];
    int inside = on_the_right;
    for (int j = 0; j < padded; ++j) inside += changes[j] & -static_cast<int>(keys[j] <= key);
    best = std::min(best, (balanced_ ? std::min(inside, n - 2 - inside) : inside) * n + i);
  }
  const float from = keys[best % n];
  float to = kFar;
  for (int i = 0; i < n; ++i) to = std::min(to, keys[i] > from ? keys[i] : kFar);
  disk.position = from / 2 + to / 2;
  recount(disk);
}

void Excess::take_stock() {
  offenders_.clear();
  total_ = 0;
  for (int i = 0; i < count_of(disks_); ++i) {
    const int excess = excess_of(disks_[i]);
    total_ += excess;
    if (excess > 0) offenders_.push_back(i);
  }
}

bool Excess::try_moves(std::span<const Move> moves, double allowed) {
  undo_.clear();
  for (const auto [point, to] : moves) {
    undo_.push_back({point, std::exchange(points_[point], to)});
    has_moved_[point] = 1;
  }
  const bool is_taken = judge_moves(moves, allowed);
  for (const auto [point, back] : undo_) {
    has_moved_[point] = 0;
    if (!is_taken) points_[point] = back;
  }
  if (is_taken) {
    disks_.swap(next_);
    take_stock();
  }
  return is_taken;
}

bool Excess::judge_moves(std::span<const Move> moves, double allowed) {
  // Brings a pair up to date, and takes its excess from what is allowed.
  const auto update = [&](int i, bool was_offender) {
    KeptDisk& disk = next_[i] = disks_[i];
    const Point p = points_[disk.pair.p];
    const Point q = points_[disk.pair.q];
    if ((has_moved_[disk.pair.p] | has_moved_[disk.pair.q]) != 0) {
      if (!recount(disk)) return false;
    } else {
      for (int m = 0; m < count_of(moves); ++m) {
        const Standing before(p, q, undo_[m].to);
        const Standing after(p, q, moves[m].to);
        disk.inside += after.is_inside(disk.position) - before.is_inside(disk.position);
      }
    }
    if (excess_of(disk) == 0) return true;
    sweep(disk);
    allowed -= static_cast<double>(weights_[i]) * excess_of(disk);
    return was_offender || allowed >= 0;
  };
  // Only the offenders can lower the total, so after them a bad move shows early.
  for (const int i : offenders_) {
    allowed += static_cast<double>(weights_[i]) * excess_of(disks_[i]);
    if (!update(i, true)) return false;
  }
  if (allowed < 0) return false;
  for (int i = 0; i < count_of(disks_); ++i) {
    if (excess_of(disks_[i]) == 0 && !update(i, false)) return false;
  }
  return true;
}

void Excess::blame_offenders() {
  for (float& weight : weights_) weight = 1 + (weight - 1) * 0.97F;
  for (const int i : offenders_) weights_[i] += 0.08F;
}

}  // namespace diskdepth
