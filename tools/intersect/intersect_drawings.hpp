#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "tools/common/common_options.hpp"

namespace truecurve::tools {

struct IntersectArguments {
  std::string a;
  std::optional<std::string> b;
  std::optional<std::string> plot;
  std::vector<std::string> layers;
  bool is_lenient = false;
  bool json = false;
  CommonOptions common;
  std::size_t jobs = 1;
};

/// Does the work of `truecurve intersect`. Throws for bad input, before it prints any result.
void intersect_drawings(const IntersectArguments& arguments);

}  // namespace truecurve::tools
