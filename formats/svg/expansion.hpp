// Which elements an element draws, and limits on the size of a document with each `use` expanded.
#pragma once

#include <vector>

#include "formats/svg/document.hpp"

namespace truecurve::formats::svg {

/// Whether it is a g, a, switch, svg, symbol or use.
bool is_container(const Element& element);

/// Whether it is of a kind that is drawn, and neither `display` nor a condition hides it.
bool is_displayed(const Element& element);

/// What reading it once counts towards `max_attribute_bytes`.
std::size_t attribute_bytes(const Element& element);

/// The elements that this one draws: its children, one child of a switch, or the target of a use.
/// Those that are hidden by `display` or by a condition, or only define something, are left out.
std::vector<const Element*> drawn_children(const Document& document, const Element& element);

/// Each <use> that draws itself, directly or through others. A browser draws none of them.
std::vector<const Element*> uses_in_cycles(const Document& document);

/// Throws for a cycle of `use` or an expansion past the limits, in time linear in the file.
void check_expansion(const Document& document);

}  // namespace truecurve::formats::svg
