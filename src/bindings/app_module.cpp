// The app's WebAssembly module. JavaScript calls `name(number, argument)` for the screen with that number.
#include "bindings/screen_calls.hpp"
#include "bindings/wire.hpp"

namespace diskdepth::js {
namespace {

std::optional<Window> window;
std::vector<std::unique_ptr<Screen>> screens;

/// `say(key, blanks)` gives a phrase in the language of the screen that is being served.
val start(const val& typeface, const val& say) {
  static const val page = say;
  set_wording([](const std::string& key, std::span<const Blank> blanks) {
    val values = val::object();
    for (const Blank& blank : blanks) values.set(blank.name, blank.value);
    return page(key, values).as<std::string>();
  });
  window.emplace(from_js<std::vector<std::uint8_t>>(typeface));
  return val::null();
}

val add_typeface(const val& typeface, const val& /*unused*/) {
  if (window) window->fonts.add(from_js<std::vector<std::uint8_t>>(typeface));
  return val::null();
}

val open_window(const val& /*unused*/, const val& /*unused*/) { return val(window && window->open()); }

val open_screen(const val& /*unused*/, const val& /*unused*/) {
  const auto number = static_cast<int>(std::find(screens.begin(), screens.end(), nullptr) - screens.begin());
  if (number == count_of(screens)) screens.emplace_back();
  if (window) screens[number] = std::make_unique<Screen>(*window);
  return val(number);
}

Screen& screen_of(const val& number) {
  const auto index = number.as<std::size_t>();
  if (index >= screens.size() || !screens[index]) throw Error("internal", "The figure has been closed.");
  return *screens[index];
}

val close_screen(const val& number, const val& /*unused*/) {
  screens.at(number.as<int>()).reset();
  return val::null();
}

template <class Outcome, class Self, class Argument>
val run(Outcome (*call)(Self&, Argument), const val& number, const val& argument) {
  return to_js(call(screen_of(number), from_js<std::decay_t<Argument>>(argument)));
}

template <auto call>
val serve(const val& number, const val& argument) {
  return run(call, number, argument);
}

}  // namespace

#define EXPORT(name) export_call<serve<screen::name>>(kCamelCase<#name>.data())
EMSCRIPTEN_BINDINGS(app_module) {
  export_call<start>("start");
  export_call<add_typeface>("addTypeface");
  export_call<open_window>("openWindow");
  export_call<open_screen>("openScreen");
  export_call<close_screen>("closeScreen");
  DISKDEPTH_SCREEN_CALLS(EXPORT);
}

}  // namespace diskdepth::js
