#include "bench/peers/peers.hpp"

#include <algorithm>

namespace truecurve::bench {

Peers find_peers() {
  // CMake lists the calls for the peers that it found.
  Peers peers{.installed = {TRUECURVE_INSTALLED_PEERS}, .missing = {}};
  for (const std::string_view name : {"lib2geom", "opencascade", "cgal_bezier", "cgal_algebraic",
                                      "kurbo", "linesweeper", "skia"}) {
    if (std::ranges::find(peers.installed, name, &Contender::name) == peers.installed.end()) {
      peers.missing.emplace_back(name);
    }
  }
  return peers;
}

}  // namespace truecurve::bench
