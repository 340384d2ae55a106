#pragma once

#include <cstdint>
#include <initializer_list>

namespace diskdepth {

/// Requires that the enumeration's values count from 0 and are at most 32.
template <class Enum>
class EnumSet {
 public:
  using Member = Enum;
  static constexpr int kCapacity = 32;

  constexpr EnumSet() = default;
  constexpr EnumSet(std::initializer_list<Enum> members) {
    for (const Enum member : members) insert(member);
  }

  constexpr bool contains(Enum member) const { return (bits_ & bit_of(member)) != 0; }
  constexpr void insert(Enum member) { bits_ |= bit_of(member); }
  constexpr EnumSet with(EnumSet other) const {
    other.bits_ |= bits_;
    return other;
  }
  constexpr EnumSet without(EnumSet other) const {
    other.bits_ = bits_ & ~other.bits_;
    return other;
  }

  friend bool operator==(EnumSet, EnumSet) = default;

 private:
  static constexpr std::uint32_t bit_of(Enum member) { return 1U << static_cast<unsigned>(member); }

  std::uint32_t bits_ = 0;
};

}  // namespace diskdepth
