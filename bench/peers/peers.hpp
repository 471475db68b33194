// The other libraries. Each is built only where it is installed.
#pragma once

#include <string>
#include <vector>

#include "bench/contenders.hpp"

namespace truecurve::bench {

struct Peers {
  std::vector<Contender> installed;
  std::vector<std::string> missing;
};

Peers find_peers();

Contender lib2geom_peer();
Contender opencascade_peer();
Contender cgal_bezier_peer();
Contender cgal_algebraic_peer();
Contender kurbo_peer();
Contender linesweeper_peer();
Contender skia_peer();

}  // namespace truecurve::bench
