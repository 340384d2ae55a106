// Gives the app the English catalogue, as a page would. A point is named by its index in braces.
#include "support/english.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "app/wording.hpp"

namespace diskdepth::test {
namespace {

std::vector<Phrase>* listener = nullptr;

std::string in_english(const std::string& key, std::span<const Blank> blanks) {
  static const nlohmann::json catalogue = nlohmann::json::parse(std::ifstream(DISKDEPTH_ENGLISH));
  EXPECT_TRUE(catalogue.contains(key)) << "The catalogue lacks " << key;
  if (!catalogue.contains(key)) return key;
  if (listener != nullptr) listener->push_back({key});
  const nlohmann::json& phrase = catalogue.at(key);
  std::string text = phrase.is_string() ? phrase : phrase.at("other");
  for (const auto& [name, value] : blanks) {
    if (listener != nullptr) listener->back().blanks[name] = value;
    const std::string blank = "{" + std::string(name) + "}";
    const std::string number = nlohmann::json(value).dump();
    const std::string whole = number.ends_with(".0") ? number.substr(0, number.size() - 2) : number;
    const bool is_point = blank == "{p}" || blank == "{q}" || blank == "{point}";
    for (std::size_t at = 0; (at = text.find(blank)) != std::string::npos;)
      text.replace(at, blank.size(), is_point ? "{" + whole + "}" : whole);
  }
  return text;
}

class English : public testing::Environment {
  void SetUp() override { set_wording(in_english); }
};

const testing::Environment* const kEnglish = testing::AddGlobalTestEnvironment(new English);

}  // namespace

std::vector<Phrase> phrases_said(const std::function<void()>& work) {
  std::vector<Phrase> phrases;
  listener = &phrases;
  work();
  listener = nullptr;
  return phrases;
}

}  // namespace diskdepth::test
