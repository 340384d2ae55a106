// All that a figure can show, from the back to the front. A new layer is a row here, and a file in layers/
// with its function paint_NAME. The names that `show` and `hide` take follow from this list.
#pragma once

#include "app/enum_set.hpp"

namespace diskdepth {

/// A LAYER is shown unless it is left out, and an EXTRA only if it is asked for. A FIXTURE is painted
/// whenever it has something to show. The page draws the TEXT above the picture, and each AID beside it.
#define DISKDEPTH_LAYERS(LAYER, EXTRA, FIXTURE, TEXT, AID) \
  TEXT(words)                                              \
  LAYER(map)                                               \
  FIXTURE(polygon)                                         \
  LAYER(cells)                                             \
  EXTRA(hull)                                              \
  EXTRA(enclosing)                                         \
  LAYER(diagram)                                           \
  EXTRA(delaunay)                                          \
  FIXTURE(probe)                                           \
  FIXTURE(step)                                            \
  LAYER(family)                                            \
  LAYER(disk)                                              \
  LAYER(bisector)                                          \
  FIXTURE(matching)                                        \
  LAYER(pair)                                              \
  FIXTURE(callouts)                                        \
  LAYER(points)                                            \
  FIXTURE(emphasis)                                        \
  FIXTURE(marks)                                           \
  EXTRA(weights)                                           \
  LAYER(labels)                                            \
  FIXTURE(lenses)                                          \
  FIXTURE(edits)                                           \
  FIXTURE(margins)                                         \
  LAYER(key)                                               \
  FIXTURE(tags)                                            \
  AID(code)                                                \
  AID(table)                                               \
  AID(band)                                                \
  AID(circles)                                             \
  AID(lift)

#define DISKDEPTH_OMIT(name)
#define DISKDEPTH_NAME(name) name,
#define DISKDEPTH_MEMBER(name) Layer::name,

enum class Layer : std::uint8_t {
  DISKDEPTH_LAYERS(DISKDEPTH_NAME, DISKDEPTH_NAME, DISKDEPTH_OMIT, DISKDEPTH_NAME, DISKDEPTH_NAME)
};
/// The rows that are painted.
enum class Coat : std::uint8_t {
  DISKDEPTH_LAYERS(DISKDEPTH_NAME, DISKDEPTH_NAME, DISKDEPTH_NAME, DISKDEPTH_OMIT, DISKDEPTH_OMIT)
};
using Layers = EnumSet<Layer>;

inline constexpr Layers kAids{
    DISKDEPTH_LAYERS(DISKDEPTH_OMIT, DISKDEPTH_OMIT, DISKDEPTH_OMIT, DISKDEPTH_OMIT, DISKDEPTH_MEMBER)};
inline constexpr Layers kUsualLayers{
    DISKDEPTH_LAYERS(DISKDEPTH_MEMBER, DISKDEPTH_OMIT, DISKDEPTH_OMIT, DISKDEPTH_MEMBER, DISKDEPTH_OMIT)};

}  // namespace diskdepth
