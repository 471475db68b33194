// The limits that docs/svg.md states.
#pragma once

#include <cstddef>

namespace truecurve::formats::svg {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

inline constexpr std::size_t max_file_bytes = 64 * mebibyte;
inline constexpr std::size_t max_nesting = 256;
/// These two count an element again each time that `use` draws it.
inline constexpr std::size_t max_elements = 1'000'000;
inline constexpr std::size_t max_attribute_bytes = 64 * mebibyte;
inline constexpr std::size_t max_name_bytes = 256 * mebibyte;
inline constexpr std::size_t max_entity_nesting = 16;
inline constexpr std::size_t max_entity_bytes = 16 * mebibyte;
/// Clips of clips, gradients and patterns that build on others, and CSS variables.
inline constexpr std::size_t max_reference_nesting = 16;
/// A step is about one comparison of a selector with an element, or one byte of an attribute.
inline constexpr std::size_t max_style_steps = 200'000'000;
/// Of a CSS value other than a list of dashes.
inline constexpr std::size_t max_value_bytes = 1024;
/// Numerator and denominator together, in each entry of a product of transforms.
inline constexpr std::size_t max_transform_digits = 4000;

}  // namespace truecurve::formats::svg
