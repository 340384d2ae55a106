// Which part of a scene to open on.
#pragma once

#include "diskdepth/point.hpp"

namespace diskdepth {

/// The box around the points, less those so far out that the rest would be a speck.
Box bulk_box(Points points);

Box with_disk(Box box, const Disk& disk);

/// The bulk with the pair. It takes in the disk too, unless that would shrink the points too far.
Box frame_for(Box bulk, Point p, Point q, const Disk* disk);

}  // namespace diskdepth
