#pragma once

namespace truecurve::formats {

/// What a decimal in path data or a drawing stands for.
enum class NumberMode {
  exact,           ///< Exactly that decimal.
  nearest_double,  ///< The double nearest to it, as most other programs read it.
};

}  // namespace truecurve::formats
