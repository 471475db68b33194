// Lines that are drawn twice, exactly or with noise, and perhaps in another form.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "formats/dxf/line_graph.hpp"

namespace truecurve::formats::dxf {

/// Of walks that stay within the weld distance of each other, leaves the first and makes the links
/// of the others duplicates. Their ends go to its junctions. Returns whether there were any.
bool weld_walks(LineGraph& graph, std::span<const Walk> walks);

/// Splits each free link wherever it comes back to its start, in case it then goes round again.
void split_laps(LineGraph& graph);

/// Welds the free links one to one.
void weld_links(LineGraph& graph);

/// Welds the chains of free links, and then the longer chains that this leaves.
void weld_chains(LineGraph& graph);

void note_duplicates(const LineGraph& graph, std::vector<std::string>& notes);

}  // namespace truecurve::formats::dxf
