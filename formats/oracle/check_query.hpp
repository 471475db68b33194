// One line of `truecurve check`, from text to text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "formats/text/number_mode.hpp"
#include "truecurve/check.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

struct CheckAnswer {
  std::string json;              ///< One object, on one line, with no line ending.
  Verdict verdict{};             ///< If there is no error.
  std::optional<Error> error{};  ///< What `json` reports, if the line was refused.
};

/// Bad input gives an error answer, not an exception. `usual` is for a line with no tolerance.
CheckAnswer answer_check(std::string_view line, std::size_t line_number, const CheckOptions& usual,
                         NumberMode mode);

}  // namespace truecurve::formats
