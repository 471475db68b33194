#pragma once

#include <string>
#include <vector>

#include "formats/oracle/corpus.hpp"

namespace truecurve::tools {

/// From an SVG or DXF file: each pair of pieces whose boxes meet, each piece that could cross
/// itself, and a boolean operation on each pair of closed shapes whose boxes meet. Offsets and
/// strokes of its shapes are added only if `ops` names them.
void add_drawing_cases(const std::string& path, const std::vector<std::string>& ops,
                       std::vector<formats::AuditCase>& cases);

}  // namespace truecurve::tools
