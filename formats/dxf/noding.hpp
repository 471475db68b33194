#pragma once

#include "formats/dxf/line_graph.hpp"

namespace truecurve::formats::dxf {

/// Gives the free links a junction where they cross, and where one ends within the tolerance of
/// another. Afterwards each of them is one piece.
void node_free_links(LineGraph& graph);

}  // namespace truecurve::formats::dxf
