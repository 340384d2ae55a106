// Translation between JavaScript values and ours. Callers get plain values and never free anything.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "geometry/error.hpp"
#include "search/problem.hpp"

namespace diskdepth::js {

using emscripten::val;

inline bool is_given(const val& value) { return !value.isUndefined() && !value.isNull(); }

/// Copies a typed array into items that are made of its elements.
template <class Item, class Element>
std::vector<Item> items_from(const val& array) {
  if (!is_given(array)) return {};
  const auto length = array["length"].as<std::size_t>();
  std::vector<Item> items(length * sizeof(Element) / sizeof(Item));
  val(emscripten::typed_memory_view(length, reinterpret_cast<Element*>(items.data())))
      .call<void>("set", array);
  return items;
}

/// Copies items into a typed array of the elements that they are made of.
template <class Element, class Item>
val typed_array(const std::vector<Item>& items) {
  const std::size_t length = items.size() * sizeof(Item) / sizeof(Element);
  return val(emscripten::typed_memory_view(length, reinterpret_cast<const Element*>(items.data())))
      .call<val>("slice");
}

inline val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val result = val::object();
  for (const auto& [name, value] : fields) result.set(name, value);
  return result;
}

inline val array(std::initializer_list<val> items) {
  val result = val::array();
  int index = 0;
  for (const val& item : items) result.set(index++, item);
  return result;
}

inline val of(Point p) { return array({val(p.x), val(p.y)}); }
inline val of(Pair pair) { return array({val(pair.p), val(pair.q)}); }
inline val of(const Disk& disk) {
  return object({{"center", of(disk.center)}, {"radius", val(disk.radius)}});
}
inline val of(double number) { return val(number); }
template <class T>
val of(const std::optional<T>& value) {
  return value ? of(*value) : val::null();
}

inline Point point_from(const val& v) { return {v[0].as<double>(), v[1].as<double>()}; }
inline std::optional<Pair> pair_from(const val& v) {
  return is_given(v) ? std::optional(Pair{v[0].as<int>(), v[1].as<int>()}) : std::nullopt;
}
template <class T>
std::optional<T> optional_from(const val& v) {
  return is_given(v) ? std::optional(v.as<T>()) : std::nullopt;
}
/// Sets `target` from the object's field, if that is given. Enumerations travel as their numbers.
template <class T>
void read(const val& from, const char* name, T& target) {
  using Wire = std::conditional_t<std::is_enum_v<T>, int, T>;
  if (const val value = from[name]; is_given(value)) target = static_cast<T>(value.as<Wire>());
}

inline Scene scene_from(const val& v) {
  return {items_from<Point, double>(v["points"]), items_from<Color, std::uint8_t>(v["colors"]),
          items_from<Point, double>(v["polygon"])};
}
inline val of(const Scene& scene) {
  return object({{"points", typed_array<double>(scene.points)},
                 {"colors", typed_array<std::uint8_t>(scene.colors)},
                 {"polygon", typed_array<double>(scene.polygon)}});
}

/// The value of `work`, or `{ refusal: { code, message } }`.
template <class Work>
val or_refusal(const Work& work) {
  const auto refusal = [](const char* code, const std::string& message) {
    return object({{"refusal", object({{"code", val(code)}, {"message", val(message)}})}});
  };
  try {
    return work();
  } catch (const Error& error) {
    return refusal(error.code(), error.what());
  } catch (const std::bad_alloc&) {
    return refusal("out-of-memory", "");
  }
}

}  // namespace diskdepth::js
