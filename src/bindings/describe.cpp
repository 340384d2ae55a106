// Prints the boundary as TypeScript: with the argument "names" its lists and limits, else its types.
// scripts/boundary.mjs runs it on every build.
#include <cstdio>
#include <map>

#include "api/validation.hpp"
#include "app/generators.hpp"
#include "bindings/screen_calls.hpp"
#include "bindings/solver_calls.hpp"

namespace diskdepth::js {
namespace {

std::map<std::string, std::string> declarations;

std::string quoted(std::string_view words, const char* separator) {
  std::string list = "\"";
  for (const char letter : words)
    list += letter == ' ' ? "\"" + std::string(separator) + "\"" : std::string(1, letter);
  return list + "\"";
}

template <class T>
std::string type_of();

template <class T>
std::string declare_record() {
  std::string name = Record<T>::kName;
  std::erase(name, ':');
  if (IsTable<T>) name += "Columns";
  std::string fields;
  Record<T>::for_each_field([&]<class Cell, class Owner>(const char* field, Cell Owner::* /*member*/) {
    fields += std::string(field) + ": " + type_of<std::conditional_t<IsTable<T>, std::vector<Cell>, Cell>>() +
              ";\n";
  });
  declarations[name] = "export interface " + name + " {\n" + fields + "}\n\n";
  return name;
}

template <class Item>
std::string type_of_vector() {
  if constexpr (IsRecord<Item>) {
    return declare_record<Item>() + (IsTable<Item> ? "" : "[]");
  } else if constexpr (std::is_floating_point_v<Element<Item>>) {
    return sizeof(Element<Item>) == 8 ? "Float64Array" : "Float32Array";
  } else {
    static_assert(std::is_same_v<Element<Item>, int> || std::is_same_v<Element<Item>, std::uint8_t>);
    return sizeof(Element<Item>) == 4 ? "Int32Array" : "Uint8Array";
  }
}

template <class T>
std::string type_of() {
  if constexpr (std::is_same_v<T, Nothing>) {
    return "unknown";
  } else if constexpr (IsRecord<T>) {
    return declare_record<T>();
  } else if constexpr (IsCouple<T>) {
    return "[number, number]";
  } else if constexpr (std::is_same_v<T, Rgba>) {
    return "[number, number, number, number]";
  } else if constexpr (IsOptional<T>) {
    return type_of<typename T::value_type>() + (IsOptional<typename T::value_type> ? "" : " | null");
  } else if constexpr (IsVector<T>) {
    return type_of_vector<typename T::value_type>();
  } else if constexpr (IsEnumSet<T>) {
    return "(" + type_of<typename T::Member>() + ")[]";
  } else if constexpr (std::is_enum_v<T>) {
    return quoted(kEnumerators<T>.data(), " | ");
  } else {
    static_assert(std::is_arithmetic_v<T> || std::is_same_v<T, std::string>);
    return std::is_same_v<T, bool> ? "boolean" : std::is_arithmetic_v<T> ? "number" : "string";
  }
}

template <class Call>
struct Signature;

template <class Outcome, class Subject, class Argument, class... Rest>
struct Signature<Outcome(Subject, Argument, Rest...)> {
  static std::string method(const std::string& name) {
    using Given = std::decay_t<Argument>;
    const std::string argument = std::is_same_v<Given, Nothing> ? ""
                                 : IsRecord<Given>              ? "given: Given<" + type_of<Given>() + ">"
                                                                : "given: " + type_of<Given>();
    return name + "(" + argument + "): " + type_of<Outcome>() + ";\n";
  }
};

std::string calls(const std::string& name, std::initializer_list<std::string> methods) {
  std::string text = "export interface " + name + " {\n";
  for (const std::string& method : methods) text += method;
  return text + "}\n\n";
}

#define SOLVER_METHOD(name) Signature<decltype(solver::name)>::method(#name)
#define SCREEN_METHOD(name) Signature<decltype(screen::name)>::method(kCamelCase<#name>.data())

std::string types() {
  std::string text =
      "/** A field that is left out keeps its default. */\n"
      "export type Given<T> = T extends ArrayBufferView | (number | string)[] ? T : "
      "T extends (infer Item)[] ? Given<Item>[] : { [K in keyof T]?: Given<T[K]> };\n\n";
  text += calls("SolverCalls", {DISKDEPTH_SOLVER_CALLS(SOLVER_METHOD)});
  text += calls("ScreenCalls", {DISKDEPTH_SCREEN_CALLS(SCREEN_METHOD)});
  type_of<Scene>();
  for (const auto& [name, declaration] : declarations) text += declaration;
  return text;
}

std::string list(const std::string& name, std::string_view words) {
  return "export const " + name + " = [" + quoted(words, ", ") + "] as const;\n";
}

std::string constant(const std::string& name, int value) {
  return "export const " + name + " = " + std::to_string(value) + ";\n";
}

std::string joined(const auto& words) {
  std::string text;
  for (const char* word : words) text += (text.empty() ? "" : " ") + std::string(word);
  return text;
}

#define QUOTED(name) #name,
#define NAME_OF(name) kCamelCase<#name>.data()

std::string names() {
  return list("MEASURES", kEnumerators<Measure>.data()) + list("METHODS", kEnumerators<Method>.data()) +
         list("COLORS", kEnumerators<Color>.data()) + list("CONTROLS", kEnumerators<Controls>.data()) +
         list("STEPS", kEnumerators<Playback::Subject>.data()) + list("LAYERS", kEnumerators<Layer>.data()) +
         list("AIDS", joined(std::vector{DISKDEPTH_LAYERS(DISKDEPTH_OMIT, DISKDEPTH_OMIT, DISKDEPTH_OMIT,
                                                          DISKDEPTH_OMIT, QUOTED)})) +
         list("ACTIONS", kEnumerators<Action>.data()) + list("CELLS", kEnumerators<Cell>.data()) +
         list("HUES", kEnumerators<Hue>.data()) + list("MARK_TYPES", kEnumerators<Mark::Type>.data()) +
         constant("DASH_PERIOD", Picture::kDashPeriod) + list("CODE_LINES", kEnumerators<CodeLine>.data()) +
         constant("MOST_FOR_BAND", kMostForBand) + constant("MOST_FOR_TABLE", Trace::kMostTabled) +
         list("DOT_SHAPES", kEnumerators<Picture::Shape>.data()) + list("FAMILIES", joined(kFamilyNames)) +
         list("ROOMS", joined(kRoomNames)) +
         list("SCREEN_CALLS", joined(std::vector{DISKDEPTH_SCREEN_CALLS(NAME_OF)})) +
         constant("MOST_POINTS", kMostPoints) + constant("AUTOMATIC_TRIALS", kAutomaticTrials);
}

}  // namespace
}  // namespace diskdepth::js

int main(int argc, char** argv) {
  using namespace diskdepth;
  // The installed header spells these out, since it may not rest on a compiler's habits.
  if (js::joined(kMeasureNames) != js::kEnumerators<Measure>.data() ||
      js::joined(kMethodNames) != js::kEnumerators<Method>.data()) {
    std::fputs("kMeasureNames or kMethodNames differs from its enumeration.\n", stderr);
    return 1;
  }
  std::puts((argc > 1 && std::string_view(argv[1]) == "names" ? js::names() : js::types()).c_str());
}
