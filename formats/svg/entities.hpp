#pragma once

#include <string>

#include "formats/text/warnings.hpp"

namespace truecurve::formats::svg {

/// Replaces references to the entities that the DOCTYPE declares, keeping every line's number.
/// External entities are never opened: they become nothing, with a warning.
std::string expand_entities(std::string xml, Warnings& warnings);

}  // namespace truecurve::formats::svg
