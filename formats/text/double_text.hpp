#pragma once

#include <string>

namespace truecurve::formats {

/// The shortest text that reads back to the same bits: "2", "0.1", "1e+30". Negative zero is
/// "-0.0", because many readers take "-0" for an integer. The infinities are "Infinity" and
/// "-Infinity".
std::string format_double(double value);
void append_double(std::string& out, double value);

}  // namespace truecurve::formats
