#pragma once

#include <string_view>

#include "formats/text/number_mode.hpp"
#include "truecurve/number.hpp"

namespace truecurve::formats::svg {

/// The value of a `transform` attribute. It may be singular.
Affine parse_transform_list(std::string_view text, NumberMode mode);

/// `outer * inner`. Throws when its numbers grow past `max_transform_digits`.
Affine compose(const Affine& outer, const Affine& inner);

inline Affine translation(const Number& x, const Number& y) { return {.e = x, .f = y}; }
inline bool is_singular(const Affine& map) { return map.a * map.d == map.b * map.c; }

}  // namespace truecurve::formats::svg
