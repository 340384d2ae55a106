#pragma once

#include "app/atlas.hpp"
#include "app/camera.hpp"
#include "app/playback.hpp"

namespace diskdepth {

enum class Controls : std::uint8_t { none, minimal, full };

/// What the reader may do and see. An exercise narrows it.
struct Rules {
  bool move = true;
  bool add = true;  ///< And delete, and edit the walls.
  bool pick = true;
  bool slide = true;
  bool settings = true;
  bool best = true;      ///< The method's pair.
  bool disk = true;      ///< The shown pair's bisector and disk.
  bool values = true;    ///< Its value, and the weights of the other disks.
  bool neutral = false;  ///< Until it slides, the disk is the diametral one, which gives no depth away.
  bool aids = true;      ///< A disk in sight for one too large to see, others of its family, and lenses.
};

/// What is drawn.
struct Layers {
  bool points = true;
  bool labels = true;
  bool pair = true;
  bool disk = true;
  bool bisector = true;
  bool diagram = true;
  bool cells = true;
  bool map = true;

  bool need_a_pair() const { return pair || disk || bisector; }
};

/// How the scene is shown. Its settings are independent, and any values are valid for any scene.
struct View {
  Camera camera;
  bool is_framed =
      false;  ///< Nobody has moved the camera or a point since the load, so it follows the answer.
  Rules rules;
  Layers layers;
  Atlas atlas;
  Controls controls = Controls::minimal;
  int order = 0;
  std::optional<double> slide;
  bool matching = false;
  bool zooming = false;  ///< The wheel and swipes belong to the figure, not to the page.
  bool calm = false;     ///< Nothing plays until the reader presses Play.
  Playback playback;
  /// What an aid points at, in threes: the points of a circle, a pair and -1, or a pair and -2 for its edges
  /// in the diagram.
  std::vector<int> callouts;
};

}  // namespace diskdepth
