// What the subcommands share.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/json/answer_writer.hpp"
#include "formats/json/work_limits.hpp"
#include "formats/text/number_mode.hpp"
#include "truecurve/intersect.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace truecurve::tools {

/// The exit status for bad input or usage. `main` also gives it to any `Error` that escapes.
constexpr int exit_bad_input = 2;
/// The exit status of a command that --timeout has stopped.
constexpr int exit_timed_out = 3;

struct CommonOptions {
  Options kernel;                                            ///< --from-stage
  formats::AnswerDetail detail;                              ///< --digits, --exact
  formats::NumberMode numbers = formats::NumberMode::exact;  ///< --numbers
  bool stats = false;                                        ///< --stats
  formats::WorkLimits limits;                                ///< --timeout, --max-vertices
};

// These functions bind options to variables, which must outlive the parsing of the command line.
void add_numbers_option(CLI::App& command, formats::NumberMode& mode);
void add_layer_option(CLI::App& command, std::vector<std::string>& layers,
                      const std::string& flag = "--layer", const std::string& file = "a DXF file");
void add_lenient_option(CLI::App& command, bool& is_lenient);
void add_plot_option(CLI::App& command, std::optional<std::string>& path, const std::string& help);
void add_common_options(CLI::App& command, CommonOptions& options);
/// --timeout. `subject` is what it stops, such as "each query".
void add_timeout_option(CLI::App& command, formats::WorkLimits& limits, const char* subject);
void add_max_vertices_option(CLI::App& command, formats::WorkLimits& limits);
/// --jobs, which takes a count or "all", as does `usual`.
void add_jobs_option(CLI::App& command, std::size_t& jobs, const char* usual);

/// How many queries each stage settled, and how many needed big numbers to round, for --stats.
class StageCounts {
 public:
  void add(Stage stage, bool rounded_by_big_numbers);
  void add(const StageCounts& other);
  /// Prints a line for each stage, and one for rounding, to standard error.
  void print() const;

 private:
  std::array<std::size_t, 3> counts_{};
  std::array<std::size_t, 3> rounded_by_big_numbers_{};
};

}  // namespace truecurve::tools
