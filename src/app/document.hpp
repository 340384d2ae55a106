// One value describes a figure. Saving, opening and undo all go through it, and the screen follows from it.
#pragma once

#include <memory>

#include "app/inquiry.hpp"
#include "app/layer_list.hpp"
#include "app/mark.hpp"
#include "app/playback.hpp"

namespace diskdepth {

struct NamedScene {
  Scene scene;
  std::vector<int> ids;  ///< Lasting names of the points, by which the page keeps their labels; -1 for none.
  std::optional<Point> projection;  ///< The longitude and latitude of the origin, if the scene is a map.
  std::vector<Mark> marks;
};

enum class Action : std::uint8_t { move, add, pick, slide };

/// The part of a view whose every change can be undone. Any values are valid for any scene.
struct Choices : Question {
  std::optional<Layers> show;  ///< Without it, the usual layers and the aids that a step-through brings.
  Layers hide;
  std::optional<EnumSet<Action>> allow;  ///< Without it, everything.
  std::vector<int> fixed;                ///< The points that the reader can neither move nor delete.
  bool autoplay = false;
  int order = 0;
  std::vector<int> more_orders;  ///< Drawn with that one, each in its own colour.
  bool matching = false;
  std::optional<Pair> pair;  ///< Shown instead of the method's.

  friend bool operator==(const Choices&, const Choices&) = default;
};

struct Region {
  Point center;
  Point half_size;

  friend bool operator==(const Region&, const Region&) = default;
};

/// How a scene is shown, as a file has it.
struct View : Choices {
  std::optional<Pair> tie;  ///< The pair that `best` answers with, unless another is better.
  std::optional<double> slide;
  Playback::Subject steps = Playback::Subject::none;
  int step = 0;
  Region camera;

  friend bool operator==(const View&, const View&) = default;
};

/// It is cheap to copy, since a scene is never changed once it is made.
struct Document {
  std::shared_ptr<const NamedScene> scene;
  View view;

  /// Whether the two differ only in where the reader is looking: by the camera, the slide or the step.
  bool is_same_work(const Document& other) const {
    return scene == other.scene && view.steps == other.view.steps &&
           static_cast<const Choices&>(view) == static_cast<const Choices&>(other.view);
  }
};

/// A scene in the making, with the choices that must follow its points.
struct Edit : NamedScene {
  std::optional<Pair> pair;
  std::vector<int> fixed;

  int size() const { return count_of(scene.points); }

  void add_point(Point p, std::optional<Color> color) {
    scene.points.push_back(p);
    ids.push_back(-1);
    if (color) scene.colors.push_back(*color);
  }

  void remove_point(int i) {
    scene.points.erase(scene.points.begin() + i);
    ids.erase(ids.begin() + i);
    if (!scene.colors.empty()) scene.colors.erase(scene.colors.begin() + i);
    marks = without_point(std::move(marks), i);
    std::erase(fixed, i);
    for (int& point : fixed) point -= static_cast<int>(point > i);
    if (pair && (pair->p == i || pair->q == i)) pair.reset();
    if (pair) pair = Pair{pair->p - static_cast<int>(pair->p > i), pair->q - static_cast<int>(pair->q > i)};
  }

  void replace_points(std::vector<Point> points) {
    scene.points = std::move(points);
    scene.colors.clear();
    ids.assign(scene.points.size(), -1);
    marks.clear();
    fixed.clear();
    pair.reset();
  }
};

}  // namespace diskdepth
