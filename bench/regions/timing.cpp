// Usage: truecurve_region_timing one_pass|regions WORKLOAD SECONDS
// Times truecurve on a file that workload_file.py describes, and answers as compare.py describes.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <limits>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "truecurve/truecurve.hpp"

namespace truecurve::bench {
namespace {

struct Operand {
  std::string data;
  std::vector<double> numbers;
  std::vector<std::size_t> ring_offsets{0};

  void add_rings(const std::string& line) {
    std::istringstream rings(line);
    for (std::string ring; std::getline(rings, ring, ';');) {
      std::istringstream words(ring);
      for (double number = 0; words >> number;) numbers.push_back(number);
      ring_offsets.push_back(numbers.size() / 2);
    }
  }
};

struct Case {
  std::vector<Operand> operands;
  double distance = 0;  ///< Or the width of a stroke.
  double tolerance = 0;
};

struct Workload {
  std::string name;                           ///< Of the operation.
  std::optional<BooleanOperation> operation;  ///< If it is a boolean.
  FillRule rule{};
  std::string form;
  std::vector<Case> cases;
};

/// With `one_pass`, the many polygons of a union become one operand, which the fill rule unites.
Workload read_workload(const std::string& path, bool one_pass) {
  using enum BooleanOperation;
  const std::map<std::string, BooleanOperation> operations{{"union", union_of},
                                                           {"intersection", intersection},
                                                           {"difference", difference},
                                                           {"xor", symmetric_difference}};
  std::ifstream file(path);
  Workload workload;
  std::string rule;
  if (!(file >> workload.name >> rule >> workload.form >> std::ws))
    throw std::runtime_error("cannot read " + path);
  if (workload.name != "offset" && workload.name != "stroke")
    workload.operation = operations.at(workload.name);
  workload.rule = rule == "evenodd" ? FillRule::evenodd : FillRule::nonzero;
  const bool merges = one_pass && workload.operation == union_of && workload.form == "points";
  Case next;
  std::vector<Operand>& operands = next.operands;
  for (std::string line; std::getline(file, line);) {
    if (line.empty()) {
      workload.cases.push_back(std::exchange(next, {}));
    } else if (!workload.operation && next.tolerance == 0) {
      std::istringstream(line) >> next.distance >> next.tolerance;
    } else if (workload.form == "data") {
      operands.emplace_back().data = line;
    } else {
      (merges && !operands.empty() ? operands.back() : operands.emplace_back()).add_rings(line);
    }
  }
  return workload;
}

Path bulge_path(const std::vector<double>& numbers) {
  std::vector<std::vector<Curve>> ring(1);
  for (std::size_t i = 0; i < numbers.size(); i += 3) {
    const std::size_t next = (i + 3) % numbers.size();
    ring[0].push_back(Arc::from_bulge({numbers[i], numbers[i + 1]},
                                      {numbers[next], numbers[next + 1]}, numbers[i + 2]));
  }
  return Path(ring);
}

std::vector<Curve> outlines_of(const std::vector<Operand>& operands, const std::string& form) {
  std::vector<Curve> outlines;
  outlines.reserve(operands.size());
  for (const Operand& operand : operands) {
    if (form == "points") outlines.push_back(polygon_path(operand.numbers, operand.ring_offsets));
    if (form == "bulges") outlines.push_back(bulge_path(operand.numbers));
    if (form == "data") outlines.push_back(from_path_data(operand.data));
  }
  return outlines;
}

Region solve(const Workload& workload, const Case& given, const std::vector<Curve>& outlines,
             bool one_pass) {
  const FillRule rule = workload.rule;
  if (workload.name == "stroke") {
    return stroke(outlines[0], given.distance,
                  {.cap = Cap::round, .join = Join::round, .tolerance = given.tolerance});
  }
  if (!workload.operation)
    return offset(Region(outlines[0], rule), given.distance, {.tolerance = given.tolerance});
  if (outlines.size() == 1) return Region(outlines[0], rule);
  if (one_pass) return combine(*workload.operation, outlines[0], rule, outlines[1], rule);
  std::vector<Region> regions;
  regions.reserve(outlines.size());
  for (const Curve& outline : outlines) regions.emplace_back(outline, rule);
  return regions.size() == 2 ? combine(*workload.operation, regions[0], regions[1])
                             : unite(regions);
}

struct Pass {
  double seconds = std::numeric_limits<double>::infinity();
  std::array<double, 3> phases{};
};

Pass time_pass(const Workload& workload, bool one_pass) {
  // Path data is parsed off the clock, but afresh, so that no pass finds another's lazy tables.
  std::vector<std::vector<Curve>> parsed;
  if (workload.form == "data") {
    for (const Case& given : workload.cases) parsed.push_back(outlines_of(given.operands, "data"));
  }
  Pass pass;
  const std::clock_t start = std::clock();
  for (std::size_t i = 0; i < workload.cases.size(); ++i) {
    auto lap = [&, phase = 0U, last = std::chrono::steady_clock::now()]() mutable {
      const auto now = std::chrono::steady_clock::now();
      pass.phases.at(phase++) += std::chrono::duration<double>(now - last).count();
      last = now;
    };
    const std::vector<Curve> outlines =
        parsed.empty() ? outlines_of(workload.cases[i].operands, workload.form) : parsed[i];
    lap();
    const Region result = solve(workload, workload.cases[i], outlines, one_pass);
    lap();
    const Path written = result.to_path();
    lap();
  }
  pass.seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  return pass;
}

void run(const std::string& contender, const std::string& file, double seconds) {
  const bool one_pass = contender == "one_pass";
  if (!one_pass && contender != "regions") throw std::runtime_error("no contender " + contender);
  const Workload workload = read_workload(file, one_pass);
  Pass best;
  double spent = 0;
  do {
    const Pass pass = time_pass(workload, one_pass);
    spent += pass.seconds;
    best = std::ranges::min(best, pass, {}, &Pass::seconds);
  } while (spent < seconds);
  std::vector<double> areas;
  areas.reserve(workload.cases.size());
  std::size_t pieces = 0;
  for (const Case& given : workload.cases) {
    const Path written =
        solve(workload, given, outlines_of(given.operands, workload.form), one_pass).to_path();
    areas.push_back(Region(written).area());
    for (const std::vector<Curve>& contour : written.subpaths()) pieces += contour.size();
  }
  fmt::print("{} {}\n{}\n{}\n", best.seconds, fmt::join(best.phases, " "), fmt::join(areas, " "),
             pieces);
}

}  // namespace
}  // namespace truecurve::bench

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (words.size() != 3) throw std::runtime_error("expected one_pass|regions WORKLOAD SECONDS");
  truecurve::bench::run(words[0], words[1], std::stod(words[2]));
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench: %s\n", error.what());
  return 2;
}
