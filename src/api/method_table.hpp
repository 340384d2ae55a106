// One row for each method: where it applies, what it promises, and what runs it.
#pragma once

#include <string_view>

#include "api/validation.hpp"
#include "plane/methods.hpp"
#include "polygon/methods.hpp"
#include "search/sampling.hpp"

namespace diskdepth {

/// What keeps a method from applying: the measure, the kind of pairs or the setting.
enum class Obstacle : std::uint8_t { depth, balanced, diametral, bichromatic, geodesic };

struct MethodScope {
  bool depth = false;
  bool balanced = false;
  bool diametral = false;
  bool bichromatic = false;
  int most_points = kMostPoints;
  int most_in_polygon = kMostPoints;
  const char* why_no_polygon = nullptr;  ///< Null if it applies in one.
};

inline int floor_of_some_pair(const Search& search) {
  return floor_for_some_pair(search.population, search.measure());
}

struct MethodRow {
  std::string_view name;
  MethodScope scope;
  int (*floor)(const Search&) = floor_of_some_pair;
  void (*in_plane)(Plane&, Search&) = nullptr;
  void (*in_polygon)(Room&, Search&) = nullptr;
};

/// In the order of `Method`. Read it through `kMethodColumn`.
inline constexpr std::array<MethodRow, kMethodNames.size()> kMethodTable{{
    {.name = "best",
     .scope =
         {.depth = true, .balanced = true, .diametral = true, .bichromatic = true, .most_in_polygon = 20'000},
     .in_plane = search_best,
     .in_polygon = search_best},
    {.name = "brute",
     .scope = {.depth = true,
               .balanced = true,
               .diametral = true,
               .bichromatic = true,
               .most_points = 5'000,
               .most_in_polygon = 2'000},
     .in_plane = search_brute,
     .in_polygon = search_brute},
    {.name = "voronoi",
     .scope = {.depth = true,
               .balanced = true,
               .bichromatic = true,
               .most_points = 20'000,
               .why_no_polygon = "where a bisector can skip weights"},
     .in_plane = search_voronoi},
    {.name = "random",
     .scope = {.depth = true, .balanced = true, .bichromatic = true},
     .floor = [](const Search& s) { return floor_for_share(s.population, s.measure(), s.options.alpha); },
     .in_plane = [](Plane& /*plane*/, Search& search) { search_random(search); },
     .in_polygon = [](Room& /*room*/, Search& search) { search_random(search); }},
    {.name = "convex",
     .scope = {.depth = true},
     .floor = [](const Search& search) { return floor_of_a_third(search.size()); },
     .in_plane = search_convex,
     .in_polygon = search_convex},
    {.name = "enclosing",
     .scope = {.diametral = true},
     .in_plane = search_enclosing,
     .in_polygon = search_enclosing},
    {.name = "pivot",
     .scope = {.depth = true,
               .balanced = true,
               .bichromatic = true,
               .most_points = 1'000'000,
               .why_no_polygon = "which has no inversion"},
     .in_plane = search_pivot},
}};

static_assert(std::equal(kMethodTable.begin(), kMethodTable.end(), kMethodNames.begin(),
                         [](const MethodRow& row, const char* name) { return row.name == name; }));

/// One field of every row, copied at compile time. So a module links only the functions of the columns that
/// it reads.
template <auto Field>
// NOLINTNEXTLINE(*-dynamic-static-initializers): it is constexpr, which the check misses in a template
inline constexpr auto kMethodColumn =
    std::apply([](const auto&... rows) { return std::array{rows.*Field...}; }, kMethodTable);

inline const MethodScope& scope_of(Method method) {
  return kMethodColumn<&MethodRow::scope>[static_cast<int>(method)];
}

inline std::optional<Obstacle> obstacle_to(Method method, Measure measure, bool bichromatic, bool geodesic) {
  const MethodScope& scope = scope_of(method);
  if (measure == Measure::depth && !scope.depth) return Obstacle::depth;
  if (measure == Measure::balanced && !scope.balanced) return Obstacle::balanced;
  if (measure == Measure::diametral && !scope.diametral) return Obstacle::diametral;
  if (bichromatic && !scope.bichromatic) return Obstacle::bichromatic;
  if (geodesic && scope.why_no_polygon != nullptr) return Obstacle::geodesic;
  return std::nullopt;
}

inline int promised_floor(const Search& search) {
  return kMethodColumn<&MethodRow::floor>[static_cast<int>(search.options.method)](search);
}

/// Each runs the method that the search's options name, and requires that it applies.
inline void run_method(Plane& plane, Search& search) {
  kMethodColumn<&MethodRow::in_plane>[static_cast<int>(search.options.method)](plane, search);
}
inline void run_method(Room& room, Search& search) {
  kMethodColumn<&MethodRow::in_polygon>[static_cast<int>(search.options.method)](room, search);
}

}  // namespace diskdepth
