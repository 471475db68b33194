#include "fuzz/support/harness.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <map>
#include <stdexcept>
#include <vector>

namespace truecurve::fuzz {
namespace {

using Totals = std::map<std::string_view, std::uint64_t>;

Totals& totals() {
  static Totals counts;
  return counts;
}

void write_totals() {
  const char* path = std::getenv("TRUECURVE_FUZZ_TALLY");
  if (path == nullptr) return;
  std::ofstream file(path, std::ios::app);
  for (const auto& [event, count] : totals()) file << count << '\t' << event << '\n';
}

}  // namespace

void check_case(const std::function<std::string()>& reproducer,
                const std::function<void()>& check) {
  static const bool show = std::getenv("TRUECURVE_FUZZ_SHOW") != nullptr;
  if (show) std::cerr << "Case:\n" << reproducer() << "\n\n";
  try {
    check();
  } catch (const std::exception& error) {
    std::cerr << "FAILED: " << error.what() << '\n' << reproducer() << "\n\n";
    std::abort();
  }
}

void require(bool holds, std::string_view claim) {
  if (!holds) throw std::logic_error("expected " + std::string(claim));
}

void require_printable_line(std::string_view message) {
  const auto is_control = [](unsigned char c) { return c < ' ' || c == 0x7f; };
  require(!message.empty() && std::ranges::none_of(message, is_control),
          "a message of one printable line");
}

bool is_new(std::uint64_t fingerprint) {
  static std::vector<bool> seen(std::size_t{1} << 29U);
  const std::size_t slot = fingerprint % seen.size();
  if (seen[slot]) return false;
  seen[slot] = true;
  return true;
}

void tally(std::string_view event) {
  ++totals()[event];
  [[maybe_unused]] static const int registered = std::atexit(write_totals);
}

}  // namespace truecurve::fuzz
