#include "tools/common/common_options.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <string>
#include <thread>
#include <vector>

#include "tools/common/choice_option.hpp"

namespace truecurve::tools {
namespace {

constexpr int max_digits = 100'000;
constexpr int max_jobs = 1024;

/// Decimal only: CLI11 would read "010" as octal.
template <class Count>
Count parse_count(const std::string& flag, const std::string& text, Count most) {
  Count count = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, count).ptr != end || count < 1 || count > most) {
    throw CLI::ValidationError(
        flag, fmt::format("expected a count from 1 to {}, found \"{}\"", most, text));
  }
  return count;
}

}  // namespace

void add_numbers_option(CLI::App& command, formats::NumberMode& mode) {
  add_choice(
      command, "--numbers", mode,
      {{"exact", formats::NumberMode::exact}, {"double", formats::NumberMode::nearest_double}},
      "Read SVG and DXF decimals exactly (the default), or as doubles");
}

void add_layer_option(CLI::App& command, std::vector<std::string>& layers, const std::string& flag,
                      const std::string& file) {
  command.add_option(flag, layers, "Read only this layer of " + file + "; repeat it for several")
      ->allow_extra_args(false)
      ->type_name("NAME");
}

void add_lenient_option(CLI::App& command, bool& is_lenient) {
  command.add_flag("--lenient", is_lenient,
                   "Treat a malformed path, transform or entity as a browser or CAD program would");
}

void add_plot_option(CLI::App& command, std::optional<std::string>& path, const std::string& help) {
  command
      .add_option_function<std::string>(
          "--plot", [&path](const std::string& given) { path = given; }, help)
      ->type_name("FILE");
}

void add_common_options(CLI::App& command, CommonOptions& options) {
  command
      .add_option_function<std::string>(
          "--digits",
          [&options](const std::string& text) {
            options.detail.digits = parse_count("--digits", text, max_digits);
          },
          "Also give each value to N significant digits")
      ->type_name("N");
  command.add_flag("--exact", options.detail.exact,
                   "Also give each parameter's polynomial and isolating interval");
  add_numbers_option(command, options.numbers);
  add_choice(command, "--from-stage", options.kernel.from_stage,
             {{"filter", Stage::filter}, {"interval", Stage::interval}, {"exact", Stage::exact}},
             "Skip the earlier stages; the answers stay the same");
  command.add_flag("--stats", options.stats,
                   "Print on standard error what each stage settled, and what rounding needed");
}

void add_timeout_option(CLI::App& command, formats::WorkLimits& limits, const char* subject) {
  const auto set = [&limits](const std::string& text) {
    char* end = nullptr;
    const double seconds = std::strtod(text.c_str(), &end);
    if (*end != '\0' || !(seconds > 0)) {
      throw CLI::ValidationError(
          "--timeout", fmt::format("expected a positive number of seconds, found \"{}\"", text));
    }
    limits.timeout_seconds = seconds;
  };
  command
      .add_option_function<std::string>("--timeout", set,
                                        fmt::format("Give up on {} after this long", subject))
      ->type_name("SECONDS");
}

void add_max_vertices_option(CLI::App& command, formats::WorkLimits& limits) {
  const auto set = [&limits](const std::string& text) {
    limits.max_vertices =
        parse_count("--max-vertices", text, std::numeric_limits<std::size_t>::max());
  };
  command
      .add_option_function<std::string>(
          "--max-vertices", set,
          fmt::format("Refuse outlines and crossings of more vertices (default: {})",
                      Control::default_max_vertices))
      ->type_name("N");
}

void add_jobs_option(CLI::App& command, std::size_t& jobs, const char* usual) {
  const auto set = [&jobs](const std::string& text) {
    jobs = text == "all" ? std::max(1U, std::thread::hardware_concurrency())
                         : static_cast<unsigned>(parse_count("--jobs", text, max_jobs));
  };
  set(usual);
  command
      .add_option_function<std::string>(
          "-j,--jobs", set,
          fmt::format("Use N threads, or one a core; the output stays the same (default: {})",
                      usual))
      ->type_name("N|all");
}

void StageCounts::add(Stage stage, bool rounded_by_big_numbers) {
  ++counts_.at(static_cast<std::size_t>(stage));
  if (rounded_by_big_numbers) ++rounded_by_big_numbers_.at(static_cast<std::size_t>(stage));
}

void StageCounts::add(const StageCounts& other) {
  for (std::size_t i = 0; i < counts_.size(); ++i) {
    counts_[i] += other.counts_[i];
    rounded_by_big_numbers_[i] += other.rounded_by_big_numbers_[i];
  }
}

void StageCounts::print() const {
  const auto sum = [](const auto& counts) { return std::reduce(counts.begin(), counts.end()); };
  const auto line = [total = sum(counts_)](std::string_view name, std::size_t count) {
    const double share = total == 0 ? 0 : static_cast<double>(count) / static_cast<double>(total);
    return fmt::format("{:<8} {:>10} {:>7.2f}%", name, count, 100 * share);
  };
  for (const Stage stage : {Stage::filter, Stage::interval, Stage::exact}) {
    fmt::print(stderr, "{}\n",
               line(formats::name_of(stage), counts_.at(static_cast<std::size_t>(stage))));
  }
  fmt::print(stderr, "{} needed big numbers, {} of them after the filter\n",
             line("rounding", sum(rounded_by_big_numbers_)), rounded_by_big_numbers_.front());
}

}  // namespace truecurve::tools
