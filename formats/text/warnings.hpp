#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace truecurve::formats {

/// Gathers warnings, one for each kind, with a count and the first line.
class Warnings {
 public:
  void add(const std::string& kind, std::size_t line);
  /// In order of their first lines.
  [[nodiscard]] std::vector<std::string> messages() const;

 private:
  struct Tally {
    std::size_t first_line = 0;
    std::size_t count = 0;
  };
  std::map<std::string, Tally> kinds_;
};

}  // namespace truecurve::formats
