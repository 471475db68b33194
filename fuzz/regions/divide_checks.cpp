#include <algorithm>
#include <cmath>
#include <functional>

#include "fuzz/regions/checks.hpp"
#include "fuzz/support/harness.hpp"
#include "truecurve/divide.hpp"

namespace truecurve::fuzz {
namespace {

Region union_of_faces(const std::vector<DividedFace>& faces,
                      const std::function<bool(const DividedFace&)>& is_wanted) {
  std::vector<Region> regions;
  for (const DividedFace& face : faces) {
    if (is_wanted(face)) regions.push_back(face.region);
  }
  return unite(regions);
}

std::vector<double> sorted_areas(const std::vector<DividedFace>& faces) {
  std::vector<double> areas;
  areas.reserve(faces.size());
  for (const DividedFace& face : faces) areas.push_back(face.region.area());
  std::ranges::sort(areas);
  return areas;
}

}  // namespace

void check_tiling(const std::vector<DividedFace>& faces) {
  double total = 0;
  for (const DividedFace& face : faces) {
    require(face.region.faces().size() == 1, "a divided face to be connected");
    total += face.region.area();
  }
  const Region all = union_of_faces(faces, [](const DividedFace&) { return true; });
  require(std::ranges::all_of(all.faces(), [](const Face& part) { return part.holes.empty(); }),
          "every bounded face to be found");
  if (std::isnormal(total) && total < 1e300) {
    require(std::abs(total - all.area()) <= (0x1p-40 * total) + 0x1p-1060,
            "the divided faces not to overlap");
  }
}

void check_divide(const std::vector<std::vector<Curve>>& outlines, const Curve& cut,
                  FillRule rule) {
  std::vector<Curve> curves;
  std::vector<Curve> loose{cut};
  for (const std::vector<Curve>& pieces : outlines) {
    curves.push_back(Path({pieces}));
    loose.insert(loose.end(), pieces.begin(), pieces.end());
  }
  curves.push_back(cut);
  const std::vector<DividedFace> faces = divide(curves, std::vector(curves.size(), rule));
  check_tiling(faces);
  for (const std::size_t index : {std::size_t{0}, outlines.size() / 2, outlines.size() - 1}) {
    const auto is_filled = [index](const DividedFace& face) {
      return std::ranges::binary_search(face.inside, index);
    };
    require(union_of_faces(faces, is_filled) == Region(curves[index], rule),
            "the faces inside a curve to make up its region");
  }
  const std::vector<DividedFace> of_pieces = divide(loose);
  require(sorted_areas(of_pieces) == sorted_areas(faces), "loose pieces to make the same faces");
  require(std::ranges::all_of(of_pieces, [](const auto& face) { return face.inside.empty(); }),
          "open curves to fill nothing");
}

}  // namespace truecurve::fuzz
