#include "ui/mirror.hpp"

#include <algorithm>

namespace diskdepth {
namespace {

Mirror* active = nullptr;

}  // namespace

Mirror::Mirror(std::string id, int value) : id_(std::move(id)), value_(value) { active = this; }
Mirror::~Mirror() { active = nullptr; }

bool Mirror::is_active() { return active != nullptr; }

bool Mirror::report(Control control, int* value) {
  if (active == nullptr) return false;
  const bool is_worked = control.enabled && !control.id.empty() && control.id == active->id_;
  if (is_worked && value != nullptr) *value = std::clamp(active->value_, control.least, control.most);
  active->controls.push_back(std::move(control));
  return is_worked;
}

void Mirror::stop_at(const Box& place) {
  if (active != nullptr) active->controls.back().place = place;
}

void Mirror::report_text(std::string text) { report({.label = std::move(text)}); }

}  // namespace diskdepth
