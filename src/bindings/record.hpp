// How C++ types look from JavaScript. wire.hpp converts values by these rules, and describe.cpp writes them
// as TypeScript, so names and layouts are stated in C++ alone.
//
//   an enumeration        its enumerator's name
//   an EnumSet            a list of such names
//   std::optional         the value or null. Coming in, an absent field leaves the C++ default
//   Point, Pair           a list of two
//   a RECORD              an object, with its fields' names in camel case
//   a vector of numbers, points, pairs or colours    one flat typed array
//   a vector of a TABLE   an object with a typed array for each field
//   a vector of a RECORD  a list
//   any other vector      bytes, which only the other module reads
#pragma once

#include <string_view>
#include <type_traits>

#include "app/enum_set.hpp"
#include "app/palette.hpp"
#include "diskdepth/problem.hpp"

namespace diskdepth::js {

template <class T>
struct Record;

#define DISKDEPTH_FIELDS(table, Type, ...)                                 \
  template <>                                                              \
  struct Record<Type> {                                                    \
    using Self = Type;                                                     \
    static constexpr const char* kName = #Type;                            \
    static constexpr bool kIsTable = table;                                \
    static void for_each_field(const auto& visit) { (void)(__VA_ARGS__); } \
  }
#define RECORD(Type, ...) DISKDEPTH_FIELDS(false, Type, __VA_ARGS__)
#define TABLE(Type, ...) DISKDEPTH_FIELDS(true, Type, __VA_ARGS__)
#define FIELD(name) visit(kCamelCase<#name>.data(), &Self::name)

template <std::size_t size>
struct Name {
  std::array<char, size> letters{};
  constexpr Name(const char (&snake)[size]) {
    for (std::size_t from = 0, to = 0; from < size; ++from, ++to)
      letters[to] = snake[from] == '_' ? static_cast<char>(snake[++from] - 'a' + 'A') : snake[from];
  }
};
template <Name name>
inline constexpr auto kCamelCase = name.letters;  // NOLINT(*-dynamic-static-initializers): it is constant

template <class T>
concept IsRecord = std::is_class_v<typename Record<T>::Self>;
template <class T>
concept IsTable = IsRecord<T> && Record<T>::kIsTable;
template <class T>
concept IsCouple = std::is_same_v<T, Point> || std::is_same_v<T, Pair>;
template <class T>
concept IsOptional = std::is_same_v<T, std::optional<typename T::value_type>>;
template <class T>
concept IsEnumSet = std::is_same_v<T, EnumSet<typename T::Member>>;
template <class T>
concept IsVector = std::is_same_v<T, std::vector<typename T::value_type>>;

/// What the typed array for a vector of T is made of.
template <class T>
using Element = std::conditional_t<
    std::is_arithmetic_v<T>, T,
    std::conditional_t<std::is_same_v<T, Point>, double,
                       std::conditional_t<std::is_same_v<T, Pair> || std::is_same_v<T, std::array<int, 2>>,
                                          int, std::uint8_t>>>;

/// The compiler spells out a template's argument as "[value = diskdepth::Tool::move]", and one that is no
/// enumerator as "[value = (diskdepth::Tool)9]".
template <auto value>
constexpr std::string_view enumerator_name() {
  constexpr std::string_view kSignature = __PRETTY_FUNCTION__;
  constexpr std::string_view kValue = kSignature.substr(0, kSignature.rfind(']'));
  constexpr std::string_view kName = kValue.substr(kValue.find_last_of(":) ") + 1);
  return kName[0] >= 'a' ? kName : "";
}

template <class Enum, int index = 0>
constexpr void append_enumerators(char* to) {
  constexpr std::string_view kName = enumerator_name<static_cast<Enum>(index)>();
  if constexpr (!kName.empty()) {
    if (index > 0) *to++ = ' ';
    for (const char letter : kName) *to++ = letter;
    append_enumerators<Enum, index + 1>(to);
  }
}

/// An enumeration's names, with spaces between. Requires that its values count from 0.
template <class Enum>
inline constexpr auto kEnumerators = [] {  // NOLINT(*-dynamic-static-initializers): it is constant
  std::array<char, 320> names{};
  append_enumerators<Enum>(names.data());
  return names;
}();

}  // namespace diskdepth::js
