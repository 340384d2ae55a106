// What both modules send or take.
#pragma once

#include "bindings/record.hpp"
#include "search/sampling.hpp"
#include "search/stroke.hpp"
#include "search/trace.hpp"

namespace diskdepth::js {

/// The argument of a call that needs none, or the outcome of one that has none.
struct Nothing {};

RECORD(Nothing, visit);
RECORD(Disk, FIELD(center), FIELD(radius));
RECORD(Scene, FIELD(points), FIELD(colors), FIELD(polygon));
RECORD(Progress, FIELD(fraction), FIELD(pair), FIELD(value), FIELD(bound));
RECORD(Paths, FIELD(corners), FIELD(ends));
RECORD(DrawnDiagram, FIELD(order), FIELD(strokes), FIELD(cells), FIELD(shades), FIELD(refusal));
RECORD(Trace, FIELD(steps), FIELD(struck_at), FIELD(omitted));
RECORD(Histogram, FIELD(counts), FIELD(sampled));

/// A `Step`, as a record.
struct ShownStep : Step {};
RECORD(ShownStep, FIELD(kind), FIELD(rule), FIELD(pair), FIELD(third), FIELD(value), FIELD(bar), FIELD(low),
       FIELD(high), FIELD(bound));

}  // namespace diskdepth::js
