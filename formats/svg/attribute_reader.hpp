// The layers, groups and colours of elements.
#pragma once

#include <memory>

#include "formats/attributes.hpp"
#include "formats/svg/element.hpp"

namespace truecurve::formats::svg {

/// Changes what the element inherits, which may be null, to what it has itself.
void inherit_attributes(const Element& element, std::shared_ptr<const Attributes>& attributes);

}  // namespace truecurve::formats::svg
