// What a reader can do to a figure, whether by pointer, key or panel. Each obeys the figure's rules.
#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// Asks the question, by `best` if its own method does not apply, and then says why.
void ask_fittingly(Figure& figure, Question question);

void add_point(Figure& figure, Point at);
void remove_point(Figure& figure, int point);
void clear_points(Figure& figure);
bool move_point(Figure& figure, int point, Point to);
/// Red to blue and back. The first use makes every other point red.
void flip_color(Figure& figure, int point);
/// Turns red-blue pairs on or off, colouring the points if they have no colours.
void set_bichromatic(Figure& figure, bool on);
/// Draws the diagram of this order alone, or for 0 none.
void set_order(Figure& figure, int order);

/// Shows a layer or an aid, or leaves it out.
void switch_layer(Figure& figure, Layer layer, bool on);

/// Takes the point as the first or second of a pair or a link, or selects it, or anchors a mark to it, as the
/// tool says.
void pick(Figure& figure, int point);
/// Anchors the next mark to the position at a pixel, or lets go of the one that is there.
void anchor_at(Figure& figure, Point pixel);
/// What a click on the point does.
void apply_tool(Figure& figure, int point);
/// Goes to the disk that attains the measure, or back to the one that stood in for it.
void toggle_emptiest(Figure& figure);
/// Moves the disk by whole segments.
void step_disk(Figure& figure, int segments);
void slide_disk(Figure& figure, double slide);

bool move_vertex(Figure& figure, int vertex, Point to);
bool insert_vertex(Figure& figure, int after, Point at);
void remove_vertex(Figure& figure, int vertex);
/// Makes the draft the polygon. Points outside it reject that, unless they are to be dropped.
void close_draft(Figure& figure, bool drop_outside);
void remove_polygon(Figure& figure);

/// Replaces the points with a family's, in the plane.
void generate(Figure& figure, std::string_view family, int n, int seed);
/// Replaces the polygon, and scatters points inside it.
void scatter(Figure& figure, std::vector<Point> polygon, int n, int seed);

/// Asks what the diagram shows at a pixel: the edge there, or else the cell.
void probe_diagram(Figure& figure, Point pixel);

}  // namespace diskdepth
