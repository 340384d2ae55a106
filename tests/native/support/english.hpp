#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace diskdepth::test {

struct Phrase {
  std::string key;
  std::map<std::string, double> blanks;
};

/// The phrases that the app asks for while `work` runs.
std::vector<Phrase> phrases_said(const std::function<void()>& work);

}  // namespace diskdepth::test
