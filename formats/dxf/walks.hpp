// Chains, cycles and outer boundaries among some of a graph's links.
#pragma once

#include <vector>

#include "formats/dxf/line_graph.hpp"

namespace truecurve::formats::dxf {

/// A chain runs on wherever exactly two ends meet. Each has the direction of its first link, and
/// starts with it if it is a cycle. They are in the order of those links.
std::vector<Walk> chains(const LineGraph& graph, const Links& links);

/// Those that lie on a cycle: neither dangling ends nor bridges.
Links links_on_cycles(const LineGraph& graph, const Links& links);

/// The connected components.
std::vector<Links> components(const LineGraph& graph, const Links& links);

/// Cycles that pass no junction twice and together use each link once. An even number of the
/// links' ends must meet at every junction.
std::vector<Walk> simple_cycles(const LineGraph& graph, const Links& links);

/// The links that border the unbounded face of their component. An even number meet everywhere.
Links outer_links(const LineGraph& graph, const Links& links);

/// Makes a cycle start with its first link, in that link's direction.
void start_at_first_link(Walk& cycle);

}  // namespace truecurve::formats::dxf
