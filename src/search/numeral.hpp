#pragma once

#include <cstdint>
#include <string>

namespace diskdepth {

/// A whole number with its thousands marked.
inline std::string numeral(std::int64_t number) {
  std::string digits = std::to_string(number);
  for (int at = static_cast<int>(digits.size()) - 3; at > (number < 0 ? 1 : 0); at -= 3)
    digits.insert(at, ",");
  return digits;
}

}  // namespace diskdepth
