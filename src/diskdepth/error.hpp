#pragma once

#include <stdexcept>
#include <string>

namespace diskdepth {

/// A refusal. `code()` is stable and listed in docs/api.md; `what()` names the cause.
class Error : public std::runtime_error {
 public:
  Error(const char* code, const std::string& message) : std::runtime_error(message), code_(code) {}
  const char* code() const { return code_; }

 private:
  const char* code_;
};

}  // namespace diskdepth
