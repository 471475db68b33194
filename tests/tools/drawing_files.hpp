// A fixture for the commands that read one drawing and write another.
#pragma once

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "tests/formats/dxf/dxf_text.hpp"
#include "tests/formats/json/query_text.hpp"
#include "tests/tools/command_runner.hpp"

namespace truecurve::testing {

inline std::string drawing_of(const std::string& shapes,
                              const std::string& page = R"(viewBox="0 0 20 20")") {
  return "<svg " + page + '>' + shapes + "</svg>";
}

/// The first area in a summary.
inline double area_in(const CommandResult& result) {
  const std::size_t place = result.out.find("area ");
  BOOST_TEST_REQUIRE(place != std::string::npos, result.err);
  return std::stod(result.out.substr(place + 5));
}

/// The proved distance in a note, which shows it rounded up to two digits.
inline double distance_in(const CommandResult& result) {
  const std::size_t place = result.err.find("within ");
  BOOST_TEST_REQUIRE(place != std::string::npos, result.err);
  return std::stod(result.err.substr(place + 7));
}

inline std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

struct DrawingFiles {
  using Arguments = std::vector<std::string>;

  /// Runs the command on `input`, which it reads from standard input.
  [[nodiscard]] CommandResult run(const std::string& input, Arguments arguments,
                                  const std::string& output = "out.svg") const {
    arguments.insert(arguments.end(), {"-", "-o", scratch.path(output)});
    return run_command(arguments, input);
  }

  /// The text of the output.
  [[nodiscard]] std::string written(const std::string& input, const Arguments& arguments,
                                    const std::string& output = "out.svg") const {
    const CommandResult result = run(input, arguments, output);
    BOOST_TEST_REQUIRE(result.status == 0, result.err);
    return scratch.read(output);
  }

  /// The area in which the regions of two drawings differ.
  [[nodiscard]] double difference(const std::string& a, const std::string& b) const {
    return area_in(run(a, {"boolean", "xor", scratch.write("other", b)}, "xor.svg"));
  }

  void check_refused(const std::string& input, const Arguments& arguments,
                     const std::string& cause) const {
    static_cast<void>(scratch.write("out.svg", "as it was"));
    const CommandResult result = run(input, arguments);
    BOOST_TEST(result.status == 2);
    CHECK_CONTAINS(result.err, cause);
    BOOST_TEST(scratch.read("out.svg") == "as it was");
  }

  ScratchDirectory scratch;
};

}  // namespace truecurve::testing
