#include "formats/text/unique_names.hpp"

#include <map>

#include "formats/text/strings.hpp"

namespace truecurve::formats {

std::vector<std::string> unique_names(std::span<const std::string> wanted, bool ignores_case) {
  const auto key = [&](const std::string& name) { return ignores_case ? to_lower(name) : name; };
  // All are entered first, so that a numbered name takes none that is wanted later.
  std::map<std::string, std::size_t> uses;
  for (const std::string& name : wanted) uses[key(name)] = 0;
  std::vector<std::string> names;
  for (const std::string& name : wanted) {
    std::string& unique = names.emplace_back(name);
    std::size_t& count = uses[key(name)];
    if (name.empty() || ++count == 1) continue;
    for (;; ++count) {
      unique = name + '-' + std::to_string(count);
      if (uses.try_emplace(key(unique), 1).second) break;
    }
  }
  return names;
}

}  // namespace truecurve::formats
