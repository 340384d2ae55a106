// Converts between JavaScript values and ours, by the rules in record.hpp. Callers never free anything.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "bindings/record.hpp"
#include "diskdepth/error.hpp"

namespace diskdepth::js {

using emscripten::val;

template <class T>
val to_js(const T& value);
template <class T>
void from_js(const val& value, T& target);

template <class T>
void put(val& object, const char* name, const T& value) {
  object.set(name, to_js(value));
}
template <class T>
void take(const val& object, const char* name, T& target) {
  if (const val value = object[name]; !value.isUndefined()) from_js(value, target);
}

template <class Element>
val view_of(const void* items, std::size_t bytes) {
  return val(emscripten::typed_memory_view(bytes / sizeof(Element), static_cast<const Element*>(items)));
}

template <class Item>
val array_of(const Item* items, int count) {
  val list = val::array();
  for (int i = 0; i < count; ++i) list.set(i, to_js(items[i]));
  return list;
}

inline val split(const char* words) { return val(words).call<val>("split", val(" ")); }

/// One field of each of `count` rows that are `stride` bytes apart.
template <class Cell>
void put_column(val& object, const char* name, const char* first, std::size_t count, std::size_t stride) {
  std::vector<Cell> column(count);
  for (std::size_t i = 0; i < count; ++i) column[i] = *reinterpret_cast<const Cell*>(first + i * stride);
  put(object, name, column);
}

template <class Item>
val vector_to_js(const std::vector<Item>& items) {
  if constexpr (IsTable<Item>) {
    val columns = val::object();
    Record<Item>::for_each_field([&](const char* name, auto field) {
      using Cell = std::remove_cvref_t<decltype(items[0].*field)>;
      put_column<Cell>(columns, name,
                       items.empty() ? nullptr : reinterpret_cast<const char*>(&(items[0].*field)),
                       items.size(), sizeof(Item));
    });
    return columns;
  } else if constexpr (IsRecord<Item>) {
    return array_of(items.data(), count_of(items));
  } else {
    static_assert(std::is_trivially_copyable_v<Item>);
    return view_of<Element<Item>>(items.data(), items.size() * sizeof(Item)).template call<val>("slice");
  }
}

template <class T>
val to_js(const T& value) {
  if constexpr (IsRecord<T>) {
    val object = val::object();
    Record<T>::for_each_field([&](const char* name, auto field) { put(object, name, value.*field); });
    return object;
  } else if constexpr (IsCouple<T> || std::is_same_v<T, Rgba>) {
    return array_of(reinterpret_cast<const Element<T>*>(&value), sizeof value / sizeof(Element<T>));
  } else if constexpr (IsOptional<T>) {
    return value ? to_js(*value) : val::null();
  } else if constexpr (IsVector<T>) {
    return vector_to_js(value);
  } else if constexpr (IsEnumSet<T>) {
    val names = val::array();
    for (int i = 0, count = 0; i < T::kCapacity; ++i) {
      if (const auto member = static_cast<typename T::Member>(i); value.contains(member))
        names.set(count++, to_js(member));
    }
    return names;
  } else if constexpr (std::is_enum_v<T>) {
    // NOLINTNEXTLINE(*-dynamic-static-initializers): a module has one thread
    static const val names = split(kEnumerators<T>.data());
    return names[static_cast<int>(value)];
  } else {
    return val(value);
  }
}

template <class T>
void from_js(const val& value, T& target) {
  if constexpr (IsOptional<T>) {
    // To an optional within an optional, null is a value that was given.
    if (value.isNull() && !IsOptional<typename T::value_type>) return target.reset();
    from_js(value, target.emplace());
  } else if (value.isNull()) {
    return;
  } else if constexpr (IsRecord<T>) {
    Record<T>::for_each_field([&](const char* name, auto field) { take(value, name, target.*field); });
  } else if constexpr (IsCouple<T> || std::is_same_v<T, Rgba>) {
    view_of<Element<T>>(&target, sizeof target).template call<void>("set", value);
  } else if constexpr (IsVector<T>) {
    using Item = typename T::value_type;
    // NOLINTNEXTLINE(bugprone-sizeof-expression): a plain number is its own one element
    constexpr std::size_t kElements = IsRecord<Item> ? 1 : sizeof(Item) / sizeof(Element<Item>);
    target.resize(value["length"].as<std::size_t>() / kElements);
    if constexpr (IsRecord<Item>) {
      for (int i = 0; i < count_of(target); ++i) from_js(value[i], target[i]);
    } else {
      static_assert(std::is_trivially_copyable_v<Item>);
      view_of<Element<Item>>(target.data(), target.size() * sizeof(Item)).template call<void>("set", value);
    }
  } else if constexpr (IsEnumSet<T>) {
    for (int i = 0; i < value["length"].as<int>(); ++i) {
      typename T::Member member{};
      from_js(value[i], member);
      target.insert(member);
    }
  } else if constexpr (std::is_enum_v<T>) {
    const int index = split(kEnumerators<T>.data()).template call<int>("indexOf", value);
    if (index < 0) throw Error("internal", "An enumeration got an unknown name.");
    target = static_cast<T>(index);
  } else if constexpr (std::is_same_v<T, std::uint64_t>) {
    target = static_cast<std::uint64_t>(static_cast<std::int64_t>(value.as<double>()));
  } else {
    target = value.as<T>();
  }
}

template <class T>
T from_js(const val& value) {
  T target{};
  from_js(value, target);
  return target;
}

/// The value of `work(first, second)`, or `{ refusal: { code, message } }`.
inline val or_refusal(val (*work)(const val&, const val&), const val& first, const val& second) {
  val refusal = val::object();
  try {
    return work(first, second);
  } catch (const Error& error) {
    refusal.set("code", error.code());
    refusal.set("message", std::string(error.what()));
  } catch (const std::bad_alloc&) {
    refusal.set("code", "out-of-memory");
    refusal.set("message", "There is not enough memory for this scene.");
  }
  val outcome = val::object();
  outcome.set("refusal", refusal);
  return outcome;
}

/// Exports `work` under a name. All exports have one signature, so embind makes one invoker.
template <val (*work)(const val&, const val&)>
void export_call(const char* name) {
  emscripten::function(
      name, +[](const val& first, const val& second) { return or_refusal(work, first, second); });
}

}  // namespace diskdepth::js
