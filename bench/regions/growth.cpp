// How the time and memory of operations grow from a drawing to one of ten times its size.
// docs/benchmarks.md has the options and the method.
#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "bench/regions/drawings.hpp"
#include "kernel/access.hpp"
#include "kernel/curves/chain.hpp"
#include "truecurve/truecurve.hpp"

namespace truecurve::bench {
namespace {

constexpr std::array<std::string_view, 11> all_operations{
    "region",           "unite",      "clip",      "self_intersect", "check", "intersect_command",
    "simplify_command", "offset_out", "offset_in", "stroke",         "divide"};

bool takes_distance(std::string_view operation) {
  return operation.starts_with("offset") || operation == "stroke";
}

struct Settings {
  std::string command;
  std::string workloads;
  int scale = 1;
  int rounds = 3;
  std::vector<std::string> drawings;
  std::vector<std::string> operations;
};

struct Cost {
  double seconds = 0;
  double mebibytes = 0;
  std::size_t size = 0;  ///< Pieces, and the contacts that are reported.
};

double seconds_of(const timeval& time) {
  return static_cast<double>(time.tv_sec) + (1e-6 * static_cast<double>(time.tv_usec));
}

/// Runs `work` in a process of its own, with 6 GB and five minutes. The cost is that of the
/// process, but for the seconds and the size, where `work` returns them. Nothing if it fails.
template <class Work>
std::optional<Cost> in_child(const Work& work) {
  std::array<int, 2> channel{};
  static_cast<void>(std::fflush(stdout));
  const pid_t child = pipe(channel.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::runtime_error("cannot start a process");
  if (child == 0) {
    const rlimit memory{6'000'000'000, 6'000'000'000};
    setrlimit(RLIMIT_AS, &memory);
    alarm(300);  // A limit on processor time would make that clock advance only in whole ticks.
    try {
      const Cost cost = work();
      _exit(write(channel[1], &cost, sizeof cost) == sizeof cost ? 0 : 1);
    } catch (const std::exception& error) {
      std::fprintf(stderr, "bench: %s\n", error.what());
      _exit(1);
    }
  }
  close(channel[1]);
  Cost cost;
  const bool has_reported = read(channel[0], &cost, sizeof cost) == sizeof cost;
  close(channel[0]);
  int status = 1;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) != child || status != 0) return std::nullopt;
  if (!has_reported) cost.seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
  cost.mebibytes = static_cast<double>(usage.ru_maxrss) / 1024;
  return cost;
}

std::string joined(const Outlines& outlines) { return fmt::format("{}", fmt::join(outlines, "")); }

std::size_t piece_count(const Path& path) { return detail::Access::chain(path)->pieces.size(); }

/// A triangle over about half of the drawing's box, whose long side cuts through the middle.
Path half_of(const Path& path) {
  const detail::Box box = detail::Access::chain(path)->table().bounds;
  const double width = box.max_x - box.min_x;
  const double height = box.max_y - box.min_y;
  const double left = box.min_x - (0.11 * width);
  const double bottom = box.min_y - (0.13 * height);
  return polygon_path(
      std::array{left, bottom, left + (1.3 * width), bottom, left, bottom + (1.2 * height)});
}

/// Returns the number of pieces written.
std::size_t write_offset(std::string_view operation, const Path& path,
                         const DrawingFamily& family) {
  const double tolerance = family.distance / 1000;
  if (operation == "stroke")
    return piece_count(stroke(path, 2 * family.distance, {.tolerance = tolerance}).to_path());
  const double distance = operation == "offset_in" ? -family.distance : family.distance;
  return piece_count(
      offset(Region(path, family.rule), distance, {.tolerance = tolerance}).to_path());
}

/// Returns the number of pieces written, and of the indices of the curves that fill the faces.
std::size_t write_faces(const std::vector<Curve>& curves) {
  std::size_t size = 0;
  for (const auto& [region, inside] : divide(curves))
    size += piece_count(region.to_path()) + inside.size();
  return size;
}

Cost time_call(std::string_view operation, const Outlines& outlines, const DrawingFamily& family) {
  const FillRule rule = family.rule;
  const Path path = from_path_data(joined(outlines));
  const auto timed = [&](const auto& count_contacts) {
    const std::clock_t start = std::clock();
    const std::size_t contacts = count_contacts();
    return Cost{.seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC,
                .size = piece_count(path) + contacts};
  };
  const auto without_contacts = [](const auto& /*result*/) { return std::size_t{0}; };
  if (operation == "region") return timed([&] { return without_contacts(Region(path, rule)); });
  if (operation == "self_intersect") {
    return timed([&] {
      const SelfIntersections found = self_intersect(path);
      return found.points.size() + found.overlaps.size();
    });
  }
  if (takes_distance(operation))
    return timed([&] { return write_offset(operation, path, family); });
  if (operation == "unite" || operation == "divide") {
    std::vector<Curve> parts;
    for (const std::string& outline : outlines) parts.push_back(from_path_data(outline));
    if (operation == "divide") {
      parts.push_back(half_of(path));
      return timed([&] { return write_faces(parts); });
    }
    return timed(
        [&] { return without_contacts(unite(std::vector<Region>(parts.begin(), parts.end()))); });
  }
  const Region region(path, rule);
  if (operation == "check")
    return timed([&] { return without_contacts(region.to_path(ExportOptions{})); });
  const Path half = half_of(path);
  return timed([&] { return clip(path, Region(half)).size() + clip(half, region).size(); });
}

/// `intersect` gets a shape for each outline, and `simplify` one path of them all.
std::optional<Cost> time_command(const Settings& settings, bool intersects,
                                 const DrawingFamily& family, int count) {
  const std::string stem =
      std::filesystem::temp_directory_path() / fmt::format("truecurve-growth-{}", getpid());
  const std::string input = stem + ".svg";
  const std::string output = stem + ".out";
  const std::optional<Cost> drawing = in_child([&] {
    const Outlines outlines = family.draw(count);
    std::ofstream file(input);
    file << R"(<svg xmlns="http://www.w3.org/2000/svg" fill-rule=")"
         << (family.rule == FillRule::evenodd ? "evenodd" : "nonzero") << "\">\n";
    for (const std::string& data : intersects ? outlines : Outlines{joined(outlines)})
      file << "<path d=\"" << data << "\"/>\n";
    file << "</svg>\n";
    return Cost{.size = piece_count(from_path_data(joined(outlines)))};
  });
  std::optional<Cost> cost = in_child([&]() -> Cost {
    dup2(open(output.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    const char* const command = settings.command.c_str();
    if (intersects)
      execl(command, command, "intersect", input.c_str(), "-j", "1", nullptr);
    else
      execl(command, command, "simplify", input.c_str(), "-o", "-", nullptr);
    _exit(1);
  });
  if (cost && drawing) {
    std::ifstream table(output);
    const auto contacts = std::count(std::istreambuf_iterator<char>(table), {}, '\n');
    cost->size = drawing->size + (intersects ? static_cast<std::size_t>(contacts) : 0);
  }
  std::filesystem::remove(input);
  std::filesystem::remove(output);
  return drawing ? cost : std::nullopt;
}

std::optional<Cost> least_cost(const Settings& settings, std::string_view operation,
                               const DrawingFamily& family, int count) {
  std::optional<Cost> least;
  const auto enough =
      std::chrono::steady_clock::now() + (settings.rounds * std::chrono::milliseconds(100));
  for (int round = 0; round < settings.rounds || std::chrono::steady_clock::now() < enough;
       ++round) {
    const std::optional<Cost> cost =
        operation.ends_with("_command")
            ? time_command(settings, operation == "intersect_command", family, count)
            : in_child([&] { return time_call(operation, family.draw(count), family); });
    if (!cost) return std::nullopt;
    if (!least || cost->seconds < least->seconds) least = cost;
  }
  return least;
}

std::string text_of(const std::optional<Cost>& cost) {
  return cost ? fmt::format("{:.1f} ms, {:.0f} MiB", 1e3 * cost->seconds, cost->mebibytes)
              : "failed";
}

/// Prints a row of the table, and returns whether the growth is within the promise.
bool report_growth(const Settings& settings, std::string_view operation,
                   const DrawingFamily& family) {
  const int count = family.count * (family.name == "land" ? 1 : settings.scale);
  const std::optional<Cost> small = least_cost(settings, operation, family, count);
  const std::optional<Cost> large =
      small ? least_cost(settings, operation, family, 10 * count) : small;
  fmt::print("| {:<14} | {:<17} | {:>20} | {:>20} |", family.name, operation, text_of(small),
             text_of(large));
  if (!small || !large) {
    fmt::print(" {0:>6} | {0:>6} | {0:>6} | no    |\n", "-");
    return false;
  }
  const double size = static_cast<double>(large->size) / static_cast<double>(small->size);
  const double time = large->seconds / small->seconds;
  const double memory = large->mebibytes / small->mebibytes;
  const bool holds = time <= 1.5 * size && memory <= 1.2 * size;
  fmt::print(" {:>5.1f}x | {:>5.1f}x | {:>5.1f}x | {:<5} |\n", size, time, memory,
             holds ? "yes" : "no");
  return holds;
}

Settings read_settings(const std::vector<std::string>& words) {
  if (words.size() < 2) throw std::runtime_error("expected the command and the workloads' folder");
  Settings settings;
  settings.command = words[0];
  settings.workloads = words[1];
  std::vector<std::string> names;
  for (const DrawingFamily& family : drawing_families({})) names.emplace_back(family.name);
  for (std::size_t i = 2; i < words.size(); ++i) {
    if (words[i] == "--quick") {
      settings.rounds = 1;
    } else if (words[i] == "--scale" && i + 1 < words.size()) {
      settings.scale = std::clamp(std::stoi(words[++i]), 1, 1000);
    } else if (std::ranges::count(names, words[i]) > 0) {
      settings.drawings.push_back(words[i]);
    } else if (std::ranges::count(all_operations, words[i]) > 0) {
      settings.operations.push_back(words[i]);
    } else {
      throw std::runtime_error(fmt::format(
          "cannot use \"{}\"\nusage: scripts/bench --growth [--quick] [--scale N] [DRAWING...] "
          "[OPERATION...]\ndrawings: {}\noperations: {}",
          words[i], fmt::join(names, " "), fmt::join(all_operations, " ")));
    }
  }
  if (settings.drawings.empty()) settings.drawings = names;
  if (settings.operations.empty())
    settings.operations.assign(all_operations.begin(), all_operations.end());
  return settings;
}

int run(const Settings& settings) {
  fmt::print("| {:<14} | {:<17} | {:>20} | {:>20} | {:>6} | {:>6} | Memory | Holds |\n", "Drawing",
             "Operation", "n", "10 n", "Size", "Time");
  fmt::print("|{0:-<16}|{0:-<19}|{0:-<22}|{0:-<22}|{0:-<8}|{0:-<8}|{0:-<8}|{0:-<7}|\n", "");
  bool all_hold = true;
  for (const DrawingFamily& family : drawing_families(settings.workloads)) {
    if (std::ranges::count(settings.drawings, family.name) == 0) continue;
    for (const std::string& operation : settings.operations) {
      if (takes_distance(operation) && family.distance == 0) continue;
      all_hold = report_growth(settings, operation, family) && all_hold;
    }
  }
  return all_hold ? 0 : 1;
}

}  // namespace
}  // namespace truecurve::bench

int main(int argc, char** argv) try {
  return truecurve::bench::run(truecurve::bench::read_settings({argv + 1, argv + argc}));
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench: %s\n", error.what());
  return 2;
}
