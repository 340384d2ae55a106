// The app has no words of its own. It names a phrase of content/languages/en.json, and the page says it.
#pragma once

#include <initializer_list>
#include <span>
#include <string>

namespace diskdepth {

/// What a phrase's placeholder stands for. `p`, `q` and `point` are indices of points, `count` picks the
/// plural, and `x` with `y` make the position `place`. With `lettered` 1, an unnamed pair is called p and q.
struct Blank {
  Blank(const char* name, double value) : name(name), value(value) {}
  Blank(const char* name, int value) : name(name), value(value) {}

  const char* name;
  double value;
};

/// Gives an unknown key back as it is.
using Wording = std::string (*)(const std::string& key, std::span<const Blank> blanks);

void set_wording(Wording wording);
std::string say(const std::string& key, std::initializer_list<Blank> blanks = {});

/// A number as the reader's language writes it.
std::string say_number(double value);

}  // namespace diskdepth
