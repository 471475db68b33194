#pragma once

#include <string>

#include "bench/results.hpp"

namespace truecurve::bench {

/// The tables of docs/benchmarks.md, and the machine.
std::string markdown_report(const Results& results);
/// A line for each workload and peer, which starts with `workload`, `peer` and `speedup`.
std::string json_report(const Results& results);
/// An SVG picture of the speed-ups.
std::string chart(const Results& results);

/// A ratio to two or three digits, such as "0.25x" or "1200x".
std::string ratio_text(double ratio);

}  // namespace truecurve::bench
