#include "app/wording.hpp"

namespace diskdepth {
namespace {

Wording current = [](const std::string& key, std::span<const Blank> /*blanks*/) { return key; };

}  // namespace

void set_wording(Wording wording) { current = wording; }

std::string say(const std::string& key, std::initializer_list<Blank> blanks) { return current(key, blanks); }

std::string say_number(double value) { return say("number", {{"value", value}}); }

}  // namespace diskdepth
