// What every harness is made of.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace truecurve::fuzz {

/// Each harness defines this. It returns only if it finds nothing wrong.
void run_harness(std::span<const std::uint8_t> input);

/// Runs `check`. If that throws, prints the cause and `reproducer()`, and aborts. With
/// TRUECURVE_FUZZ_SHOW set it prints the reproducer first, for failures that throw nothing.
void check_case(const std::function<std::string()>& reproducer, const std::function<void()>& check);

/// Throws unless the claim holds.
void require(bool holds, std::string_view claim);
/// Throws if the message is empty or holds a control character.
void require_printable_line(std::string_view message);

/// Whether this process has yet to see the case. Dropping repeats keeps the counts honest.
bool is_new(std::uint64_t fingerprint);

/// Counts an event. The totals are appended, at exit, to the file that TRUECURVE_FUZZ_TALLY names.
/// `event` must be a literal.
void tally(std::string_view event);

}  // namespace truecurve::fuzz
