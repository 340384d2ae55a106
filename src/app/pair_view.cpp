#include "app/pair_view.hpp"

#include "polygon/paper/sweep.hpp"

namespace diskdepth {

PairView::PairView(Setting& setting, Room* room, Pair pair)
    : setting_(setting),
      room_(room),
      profile_(setting.profile(pair)),
      least_(*std::min_element(profile_.weights.begin(), profile_.weights.end())),
      greatest_(*std::max_element(profile_.weights.begin(), profile_.weights.end())) {
  for (const Measure measure : {Measure::depth, Measure::balanced, Measure::diametral})
    attaining_positions_[static_cast<int>(measure)] = profile_.attaining_position(measure);
  if (room_ == nullptr) return;
  path_ = room_->path(pair);
  trace_course();
}

int PairView::value(Measure measure) const {
  if (measure == Measure::diametral) return profile_.diametral;
  return measure == Measure::depth ? least_ : std::min(least_, setting_.size() - 2 - greatest_);
}

const std::vector<Pair>& PairView::matching() const {
  if (!matching_) matching_ = profile_.matching();
  return *matching_;
}

/// A scale on which sliding feels even. In the plane it is the angle at which the rim meets the pair's line.
double PairView::even(double position) const { return room_ != nullptr ? position : std::atan(position); }

double PairView::position_at(double slide) const {
  const int segment = std::clamp(static_cast<int>(slide), 0, profile_.segments() - 1);
  const double from = even(profile_.cuts[segment]);
  const double at =
      from + (even(profile_.cuts[segment + 1]) - from) * std::clamp(slide - segment, 0.002, 0.998);
  return room_ != nullptr ? at : std::tan(at);
}

double PairView::slide_at(double position) const {
  const int segment = profile_.segment_at(position);
  const double from = even(profile_.cuts[segment]);
  const double width = even(profile_.cuts[segment + 1]) - from;
  return segment + (width > 0 ? std::clamp((even(position) - from) / width, 0.0, 0.999) : 0.5);
}

double PairView::slide_between(double from, double to, double share) const {
  const double at = (1 - share) * even(position_at(from)) + share * even(position_at(to));
  return slide_at(room_ != nullptr ? at : std::tan(at));
}

Point PairView::center_at(double slide) const { return setting_.disk_at(pair(), position_at(slide)).center; }

void PairView::trace_course() {
  const Bisector& bisector = room_->bisector(pair());
  std::vector<double> positions = profile_.cuts;
  for (int i = 1; i < bisector.size(); ++i) positions.push_back(bisector.arc(i).start);
  constexpr int kSteps = 200;
  for (int i = 1; i < kSteps; ++i) positions.push_back(profile_.cuts.back() * i / kSteps);
  std::sort(positions.begin(), positions.end());
  for (const double position : positions)
    course_.push_back({room_->disk_at(pair(), position).center, slide_at(position)});
}

double PairView::slide_near(Point x) const {
  if (room_ == nullptr) {
    const Point middle = setting_.disk_at(pair(), 0).center;
    const Point step = setting_.disk_at(pair(), 1).center - middle;
    const double position = dot((x - middle) / length(step), step / length(step));
    return slide_at(std::isfinite(position) ? position : 0);
  }
  double nearest = kInfinity;
  double slide = 0;
  for (int i = 1; i < count_of(course_); ++i) {
    const Waypoint& from = course_[i - 1];
    const double t = nearest_on_segment(from.at, course_[i].at, x);
    const double gap = distance(lerp(from.at, course_[i].at, t), x);
    if (gap < nearest)
      std::tie(nearest, slide) = std::pair{gap, from.slide + t * (course_[i].slide - from.slide)};
  }
  return slide;
}

double PairView::attaining_slide(Measure measure) const {
  if (measure == Measure::diametral) return slide_at(profile_.middle);
  return profile_.attaining_segment(measure) + 0.5;
}

bool PairView::hides_attaining_disk(Measure measure, double largest) const {
  const double position = attaining_positions_[static_cast<int>(measure)];
  return room_ == nullptr && std::abs(position) > 1.2 && disk_at(position).radius > largest;
}

double PairView::position_in_sight(Measure measure) const {
  constexpr double kReach = 0.7;  // Such a disk is a fifth wider than the pair.
  const int first = profile_.segment_at(-kReach);
  const auto middle_of = [&](int segment) {
    return (std::max(profile_.cuts[segment], -kReach) + std::min(profile_.cuts[segment + 1], kReach)) / 2;
  };
  const auto rank = [&](int segment) {
    return std::pair{profile_.value_at(segment, measure), std::abs(middle_of(segment))};
  };
  int best = first;
  for (int segment = first, last = profile_.segment_at(kReach); segment <= last; ++segment) {
    if (rank(segment) < rank(best)) best = segment;
  }
  return middle_of(best);
}

bool PairView::attains_in_sight(Measure measure) const {
  return room_ == nullptr && measure != Measure::diametral &&
         profile_.value_at(profile_.segment_at(position_in_sight(measure)), measure) == value(measure);
}

const PairView::Moment& PairView::moment(std::optional<double> slide, Measure measure, double largest) const {
  if (asked_ == std::tuple{slide, measure, largest}) return moment_;
  asked_ = {slide, measure, largest};
  moment_.stands_in = !slide && hides_attaining_disk(measure, largest);
  const bool is_diametral = !slide && measure == Measure::diametral;
  if (slide) slide = std::clamp(*slide, 0.0, profile_.segments() - 0.001);
  const double position = slide               ? position_at(*slide)
                          : moment_.stands_in ? position_in_sight(measure)
                                              : attaining_positions_[static_cast<int>(measure)];
  moment_.segment = slide                               ? static_cast<int>(*slide)
                    : is_diametral || moment_.stands_in ? profile_.segment_at(position)
                                                        : profile_.attaining_segment(measure);
  moment_.slide =
      slide.value_or(std::clamp(slide_at(position), 1.0 * moment_.segment, moment_.segment + 0.999));
  moment_.count = is_diametral ? profile_.diametral : profile_.weights[moment_.segment];
  moment_.disk = setting_.disk_at(pair(), position);
  if (room_ != nullptr) moment_.outline = room_->outline_at(pair(), position);

  const Points points = setting_.points();
  std::optional<Viewpoint> middle;
  if (is_diametral && room_ != nullptr)
    middle.emplace(*room_, room_->bisector(pair()), room_->bisector(pair()).middle());
  moment_.inside.resize(points.size());
  for (int x = 0; x < count_of(points); ++x) {
    moment_.inside[x] = x != pair().p && x != pair().q &&
                        (!is_diametral ? profile_.stays[x].includes(moment_.segment)
                         : middle      ? middle->holds(x)
                                       : diametral(points[pair().p], points[pair().q], points[x]) >= 0);
  }
  return moment_;
}

}  // namespace diskdepth
