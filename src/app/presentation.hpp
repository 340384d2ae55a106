#pragma once

#include "app/atlas.hpp"
#include "app/mark.hpp"

namespace diskdepth {

enum class Controls : std::uint8_t { none, minimal, full };

/// What the reader may do and see. An exercise narrows it, and so does the document's `allow`.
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
  bool extras = true;    ///< A stand-in for a disk too large to see, others of its family, and lenses.
};

/// What the page around a figure decides or supplies. None of it is saved.
struct Presentation {
  Rules rules;
  Atlas atlas;
  Controls controls = Controls::minimal;
  bool zooming = false;        ///< The wheel and swipes belong to the figure, not to the page.
  bool calm = false;           ///< Nothing plays until the reader presses Play.
  std::vector<Mark> callouts;  ///< What an aid or an exercise points at.
};

}  // namespace diskdepth
