#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace truecurve::formats {

/// The names in order, with "-2", "-3" and so on after each that an earlier one has taken. An empty
/// name stays empty.
std::vector<std::string> unique_names(std::span<const std::string> wanted, bool ignores_case);

}  // namespace truecurve::formats
